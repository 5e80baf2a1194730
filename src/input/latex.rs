//! The LaTeX of exercise sheets and forums, as plain text. An unknown command stays, to be refused.

use super::MAX_NESTING;

const SIGNS: &[(&str, &str)] = &[
    ("cdot", "·"),
    ("times", "×"),
    ("div", "÷"),
    ("colon", ":"),
    ("equiv", "≡"),
    ("mod", " mod "),
    ("bmod", " mod "),
    ("le", "≤"),
    ("leq", "≤"),
    ("dots", "…"),
    ("ldots", "…"),
    ("pi", "π"),
    ("phi", "φ"),
    ("varphi", "φ"),
    ("omega", "ω"),
    ("euro", "€"),
    ("gcd", "gcd"),
    ("lcm", "lcm"),
    ("ggT", "ggT"),
    ("kgV", "kgV"),
    ("log", "log"),
    ("ln", "ln"),
    ("exp", "exp"),
    ("arctan", "arctan"),
    ("land", ";"),
    ("wedge", ";"),
    ("approx", "≈"),
    ("rm", ""),
    ("left", ""),
    ("right", ""),
    ("big", ""),
    ("bigl", ""),
    ("bigr", ""),
    ("displaystyle", ""),
    ("quad", " "),
    ("qquad", " "),
    // A thin space groups digits.
    (",", "\u{2009}"),
    (";", " "),
    (" ", " "),
    ("!", ""),
    ("(", ""),
    (")", ""),
    ("[", ""),
    ("]", ""),
    ("{", "{"),
    ("}", "}"),
    ("$", "$"),
    ("\\", ";"),
];

pub fn as_plain(text: &str) -> String {
    // The backslashes of a file's name are no commands.
    if text.contains('@') {
        return text.to_owned();
    }
    let is_formula = text.trim().starts_with('$') && text.trim().ends_with('$');
    let formula = if is_formula { text.trim().trim_matches('$') } else { text };
    // Within an environment, `&` only aligns.
    let formula = if formula.contains("\\begin") { &formula.replace('&', "") } else { formula };
    translated(&formula.replace("{,}", ","), 0)
}

fn translated(latex: &str, depth: usize) -> String {
    let mut plain = String::new();
    let mut rest = latex;
    while let Some((before, after)) = rest.split_once('\\').filter(|_| depth < MAX_NESTING) {
        plain += before;
        let mut command = Command { rest: after, depth };
        if command.write(&mut plain).is_none() {
            return plain + "\\" + after;
        }
        rest = command.rest;
    }
    plain + rest
}

struct Command<'a> {
    /// What has not been read, at first from the name on.
    rest: &'a str,
    depth: usize,
}

impl Command<'_> {
    fn write(&mut self, plain: &mut String) -> Option<()> {
        let letters = self.rest.bytes().take_while(u8::is_ascii_alphabetic).count();
        let (name, rest) = self.rest.split_at_checked(letters.max(1))?;
        self.rest = rest;
        let written = match name {
            "frac" | "dfrac" | "tfrac" | "cfrac" => return self.write_fraction(plain),
            "begin" | "end" => self.argument().map(|_| String::new())?,
            "sqrt" => self.root()?,
            "pmod" => format!(" (mod {})", self.argument()?),
            "overline" => format!("({})", self.argument()?),
            "text" | "textrm" | "mathrm" | "operatorname" | "mbox" => self.argument()?,
            _ => SIGNS.iter().find(|(known, _)| *known == name)?.1.to_owned(),
        };
        *plain += &written;
        Some(())
    }

    /// A fraction of two numbers right after a whole number makes a mixed number with it.
    fn write_fraction(&mut self, plain: &mut String) -> Option<()> {
        let parts = [self.argument()?, self.argument()?];
        let is_number = |part: &String| part.bytes().all(|byte| byte.is_ascii_digit());
        let before = plain.trim_end_matches(|letter: char| letter.is_ascii_digit());
        let is_mixed = parts.iter().all(is_number) && !before.ends_with(['^', '.']);
        let whole = plain.split_off(if is_mixed { before.len() } else { plain.len() });
        let [above, below] = parts.map(|it| if is_number(&it) { it } else { format!("({it})") });
        *plain += &format!("({})", format!("{whole} {above}/{below}").trim_start());
        Some(())
    }

    fn root(&mut self) -> Option<String> {
        let mut degree = "2";
        if let Some(after) = self.rest.strip_prefix('[') {
            (degree, self.rest) = after.split_once(']')?;
        }
        let radicand = self.argument()?;
        Some(match degree {
            "2" => format!("√({radicand})"),
            "3" => format!("∛({radicand})"),
            _ => format!("({radicand})^(1/{degree})"),
        })
    }

    /// A group in braces, or else one character.
    fn argument(&mut self) -> Option<String> {
        let text = self.rest.trim_start();
        let mut open = 0;
        let (last, letter) = text.char_indices().find(|(_, letter)| {
            open += i32::from(*letter == '{') - i32::from(*letter == '}');
            open <= 0
        })?;
        let (group, rest) = text.split_at(last + letter.len_utf8());
        self.rest = rest;
        let inner = group.strip_prefix('{').and_then(|it| it.strip_suffix('}')).unwrap_or(group);
        Some(translated(inner, self.depth + 1))
    }
}
