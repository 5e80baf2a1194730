//! The words around a task, in either language: `Find the HCF of …`, `Wurzel aus …`, `a = 48, b = 18`.

use super::numeral::Commas;
use super::token::{self, Bracket, Kind};
use super::{Line, split};

/// Each with what it comes to. A phrase stands before any that it starts with.
const PHRASES: &[(&str, &[&str])] = &[
    ("gcd", &["greatest common divisor", "greatest common factor", "highest common factor"]),
    (
        "gcd",
        &["größter gemeinsamer teiler", "größten gemeinsamen teiler", "größte gemeinsame teiler"],
    ),
    ("gcd", &["g.c.d.", "h.c.f.", "g.g.t.", "pgcd", "mcd"]),
    (
        "lcm",
        &["least common multiple", "lowest common multiple", "l.c.m.", "k.g.v.", "ppcm", "mcm"],
    ),
    ("lcm", &["kleinstes gemeinsames vielfaches", "kleinste gemeinsame vielfache"]),
    ("∛", &["cube root", "cubic root", "third root", "kubikwurzel", "dritte wurzel"]),
    ("∜", &["fourth root", "vierte wurzel"]),
    ("⁵√", &["fifth root", "fünfte wurzel"]),
    ("√", &["square root", "quadratwurzel", "root"]),
    ("factor", &["prime factorisation", "prime factorization", "prime factors"]),
    ("sieve", &["prime numbers up to", "primes up to", "primzahlen bis"]),
    ("inverse", &["multiplicative inverse", "modular inverse", "multiplikative inverse"]),
    ("cf", &["continued fraction", "kettenbruchentwicklung"]),
    ("game", &["piles", "haufen zu"]),
    ("sturm", &["counting roots:", "nullstellen zählen:"]),
    (":", &["divided by", "geteilt durch", "dividiert durch", "by"]),
    (
        "",
        &[
            "use euclid's division algorithm to",
            "use euclid's algorithm to",
            "using euclid's algorithm",
        ],
    ),
    ("", &["mit dem euklidischen algorithmus", "in integers", "in ganzen zahlen", "solve for x:"]),
    ("h", &["std.", "hrs.", "hr."]),
    ("min", &["min."]),
    ("₹", &["rs."]),
    (
        "",
        &["find", "what is", "calculate", "compute", "determine", "work out", "solve", "the", "of"],
    ),
    (
        "",
        &["bestimme", "berechne", "ermittle", "finde", "löse", "was ist", "der zahlen", "numbers"],
    ),
    ("", &["der", "die", "das", "den", "von", "aus"]),
];

/// Other marks, and what they come to.
const MARKS: [(&str, &str); 8] = [
    (", and ", "; "),
    (",- €", " €"),
    ("3. Wurzel", "∛"),
    ("4. Wurzel", "∜"),
    ("5. Wurzel", "⁵√"),
    ("≈", "="),
    ("□", "?"),
    ("__", "?"),
];

impl Line {
    /// The line with phrases shortened to a name or a sign, and without quotes around it all or a
    /// closing `= ?`.
    pub fn bare(&self) -> Self {
        let tokens = token::tokens(self.text(), Commas::InNumbers).unwrap_or_default();
        let is_quoted = tokens.first().is_some_and(|it| it.kind == Kind::Open(Bracket::Quote));
        let text = match split::inside(&tokens).filter(|_| is_quoted) {
            Some(inner) => &self.text()[token::span_of(inner)],
            None if tokens.is_empty() => self.text().trim_matches('"'),
            None => self.text(),
        };
        if text.contains('@') {
            return Self::typed(text);
        }
        let marked =
            MARKS.iter().fold(text.to_owned(), |text, (mark, meaning)| text.replace(mark, meaning));
        let shortened = without_phrases(without_numbering(&marked));
        let stop = shortened.strip_suffix('.').filter(|before| !before.ends_with('.'));
        Self::typed(stop.unwrap_or(&shortened).trim_end_matches([' ', '=', '?', '_']).trim_start())
    }

    /// The word that the line starts with, and what follows it.
    pub fn leading_word(&self) -> (&str, Self) {
        let is_part = char::is_alphabetic;
        let text = self.text();
        let hyphenated =
            text.trim_start_matches(is_part).strip_prefix('-').filter(|it| it.starts_with(is_part));
        let rest = hyphenated.unwrap_or(text).trim_start_matches(is_part);
        (&text[..text.len() - rest.len()], Self::typed(rest.trim_start_matches([' ', ':'])))
    }

    /// `b = 18, a = 48` as `48; 18`, in the order of `names` if those are its labels.
    pub fn without_labels(&self, names: &str) -> Option<Self> {
        let tokens = token::tokens(self.text(), Commas::InNumbers).ok()?;
        let labels: Vec<_> =
            tokens.windows(2).filter(|pair| pair[1].kind == Kind::Congruent).collect();
        let ends =
            labels.iter().skip(1).map(|label| label[0].span.start).chain([self.text().len()]);
        let mut values = Vec::new();
        for (label, end) in labels.iter().zip(ends) {
            let Kind::Letter(name) = label[0].kind else { return None };
            let value = self.text().get(label[1].span.end..end)?.trim_matches([' ', ',', ';', '"']);
            let value = value.strip_suffix(" and").or(value.strip_suffix(" und")).unwrap_or(value);
            values.push((names.to_lowercase().find(name), value));
        }
        let starts_with_label =
            self.text()[..labels.first()?[0].span.start].trim_matches('"').is_empty();
        if values.iter().all(|(place, _)| place.is_some()) {
            values.sort_by_key(|(place, _)| *place);
        }
        let values: Vec<&str> = values.into_iter().map(|(_, value)| value).collect();
        starts_with_label.then(|| Self::typed(&values.join("; ")))
    }
}

/// Without the `a)`, `(ii)` or `3.` of an exercise sheet.
fn without_numbering(text: &str) -> &str {
    let Some((label, task)) = text.trim_start().split_once(' ') else { return text };
    let counter = label.trim_start_matches('(').trim_end_matches([')', '.']);
    let is_counter = (1..=3).contains(&counter.len()) && counter.chars().all(char::is_alphanumeric);
    // `(i) 5` may be two values, but no value stands before a word.
    let is_before_word = task.chars().take_while(|letter| letter.is_alphabetic()).count() > 2;
    let is_unopened = label.ends_with(')') && !label.starts_with('(');
    let is_label = is_unopened || (label.ends_with([')', '.']) && is_before_word);
    if is_counter && is_label && !task.starts_with("mod") { task } else { text }
}

fn without_phrases(text: &str) -> String {
    let mut short = String::new();
    let mut rest = text;
    while let Some(start) = rest.find(char::is_alphabetic) {
        let (before, from_word) = rest.split_at(start);
        let after_word = from_word.trim_start_matches(char::is_alphabetic);
        let word = &from_word[..from_word.len() - after_word.len()];
        // The `by` of `ax + by` is no word.
        let phrase = leading_phrase(from_word).filter(|_| !before.trim_end().ends_with(['+', '-']));
        let (meaning, after) = phrase.unwrap_or((word, after_word));
        short.extend([before, meaning]);
        rest = if meaning.is_empty() { after.trim_start() } else { after };
    }
    short + rest
}

/// What the phrase at the start of the text comes to, and what follows it.
fn leading_phrase(text: &str) -> Option<(&'static str, &str)> {
    PHRASES.iter().find_map(|(meaning, phrases)| {
        phrases.iter().find_map(|phrase| {
            let (start, rest) = text.split_at_checked(phrase.len())?;
            let is_whole = !rest.starts_with(char::is_alphabetic);
            (is_whole && start.to_lowercase() == *phrase).then_some((*meaning, rest))
        })
    })
}
