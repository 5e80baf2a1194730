//! Reads every equation that a lesson prints, in both languages, and works it out.
//!
//! It sees only the finished sentences, as a learner does. So it notices a missing bracket, an `=`
//! before a rounded value, and a translation that has its values in the wrong places.

mod parser;
mod token;
mod value;

use std::collections::BTreeSet;

use num_integer::Integer;
use num_traits::{Signed, Zero};

use self::parser::evaluate;
use self::token::{Token, tokens};
use self::value::{Algebra, Value};
use super::commands::unlike_steps;
use super::lessons;
use crate::i18n::Language;
use crate::lessons::CATALOGUE;
use crate::math::{BigInt, BigRational};
use crate::scene::{Picture, Text};
use crate::walkthrough::{Dice, Lesson, Level, Purpose, Request, Run, Walkthrough};

/// Of a run so many steps are read, and the last.
const STEPS: usize = 12;

/// What is needed to read the formulas of one run.
#[derive(Clone)]
struct Reader {
    algebra: Algebra,
    /// That of `--mod`, under which every equation is meant.
    modulus: Option<BigInt>,
    estimates_roots: bool,
}

impl Reader {
    fn of(run: &Run, input: &str) -> Self {
        let task = run.start.task().english();
        let algebra = match run.lesson.id {
            "jacobi" => Algebra::Symbols,
            "polynomial-division" | "polynomial-gcd" | "pseudo-remainders" | "sturm" => {
                Algebra::Polynomials
            }
            "ring-bezout" if task.contains('x') => Algebra::Polynomials,
            _ if task.contains('ω')
                || input.contains('w') && run.lesson.id.starts_with("lattice") =>
            {
                Algebra::Eisenstein
            }
            "lattice-division" | "lattice-gcd" | "hurwitz" | "ring-bezout" | "two-squares" => {
                Algebra::Quaternions
            }
            _ => Algebra::Numbers,
        };
        let modulus = input.split_once("--mod ").map(|(_, prime)| prime.trim().parse().unwrap());
        Self { algebra, modulus, estimates_roots: run.lesson.id.contains("heron") }
    }

    /// For each relation whose two sides have a value, whether it holds.
    fn verdicts(&self, sentence: &str, lang: Language) -> Vec<bool> {
        let tokens = tokens(sentence, lang);
        let mut verdicts = Vec::new();
        for (place, token) in tokens.iter().enumerate() {
            let Token::Relation(relation) = *token else { continue };
            let ends_side = |token: &Token| {
                matches!(token, Token::Relation(_) | Token::Prose | Token::Remainder)
            };
            let left = tokens[..place].rsplit(ends_side).next().unwrap();
            let after = &tokens[place + 1..];
            let right = after.split(ends_side).next().unwrap();
            verdicts.extend(match &after[right.len()..] {
                [Token::Remainder, rest @ ..] => {
                    self.division(left, right, rest.split(ends_side).next().unwrap())
                }
                _ => self.relation(left, relation, right, modulus_in(after)),
            });
        }
        verdicts
    }

    /// `17 ÷ 5 = 3 remainder 2`.
    fn division(&self, task: &[Token], quotient: &[Token], remainder: &[Token]) -> Option<bool> {
        let sign = task.iter().rposition(|token| *token == Token::Sign('÷'))?;
        let [a, b, q, r] = [&task[..sign], &task[sign + 1..], quotient, remainder]
            .map(|it| evaluate(it, self.algebra));
        self.is_equal(&a?, &q?.times(&b?, self.algebra)?.plus(&r?))
    }

    fn relation(
        &self,
        left: &[Token],
        relation: char,
        right: &[Token],
        modulus: Option<BigInt>,
    ) -> Option<bool> {
        let right = right.windows(2).position(opens_modulus).map_or(right, |end| &right[..end]);
        let has_letter =
            |side: &[Token]| side.iter().any(|token| matches!(token, Token::Letter(_)));
        // `x = 2`, `f = 0` and `x ≤ 3` are conditions on x, and no identities.
        let is_condition = match self.algebra {
            Algebra::Polynomials => {
                has_letter(left)
                    && (left.len() == 1
                        || !has_letter(right) && !is_worked(left)
                        || relation != '=')
            }
            _ => matches!(left, [Token::Letter(_)]),
        };
        // `√2 ≈ 1.5` names Heron's estimate, however far off that still is.
        let is_estimate =
            relation == '≈' && self.estimates_roots && left.first() == Some(&Token::Sign('√'));
        if is_condition || is_estimate || relation == '≤' && has_letter(right) {
            return None;
        }
        let [a, b] = [evaluate(left, self.algebra)?, evaluate(right, self.algebra)?];
        let gap = a.plus(&b.clone().negated());
        match relation {
            '=' => self.is_equal(&a, &b),
            '≠' => self.is_equal(&a, &b).map(|is_equal| !is_equal),
            // A whole number may have been rounded to a unit, or to two digits.
            '≈' => Some(
                gap.size()
                    <= gap.slack
                        + if b.slack == 0.0 {
                            0.5_f64.min(a.size() / 2.0).max(0.05 * b.size())
                        } else {
                            1e-15 * b.size()
                        },
            ),
            '≡' => is_multiple(gap.number()?, &modulus.or(self.modulus.clone())?),
            '<' => Some(gap.number()?.is_negative()),
            '>' => Some(gap.number()?.is_positive()),
            '≤' => Some(!gap.number()?.is_positive()),
            _ => Some(!gap.number()?.is_negative()),
        }
    }

    fn is_equal(&self, a: &Value, b: &Value) -> Option<bool> {
        let gap = a.plus(&b.clone().negated());
        match &self.modulus {
            Some(modulus) => is_multiple(gap.number()?, modulus),
            None if gap.is_irrational => Some(gap.size() < 1e-80),
            None => Some(gap.parts.iter().all(Zero::is_zero)),
        }
    }
}

/// Whether an expression is a calculation with polynomials, rather than one polynomial.
fn is_worked(side: &[Token]) -> bool {
    side.iter().any(|token| matches!(token, Token::Sign('(' | '÷')))
}

fn is_multiple(number: &BigRational, modulus: &BigInt) -> Option<bool> {
    (!modulus.is_zero() && number.denom().gcd(modulus) == 1.into())
        .then(|| number.numer().is_multiple_of(modulus))
}

fn opens_modulus(two: &[Token]) -> bool {
    two == [Token::Sign('('), Token::Mod]
}

/// The m of the next `(mod m)`.
fn modulus_in(tokens: &[Token]) -> Option<BigInt> {
    let inside = &tokens[tokens.windows(2).position(opens_modulus)? + 2..];
    evaluate(inside.split(|token| *token == Token::Sign(')')).next()?, Algebra::Numbers)?.whole()
}

fn lines_of(picture: Picture, texts: &mut Vec<Text>) {
    match picture {
        Picture::Board(board) => texts.extend(board.lines),
        Picture::Paving(paving) => texts.extend(paving.lengths.into_iter().map(|it| it.label)),
        Picture::Above { main, below, .. } => {
            [main, below].into_iter().for_each(|it| lines_of(*it, texts))
        }
        Picture::Beside(panels) => {
            for panel in panels {
                texts.push(panel.caption);
                lines_of(panel.picture, texts);
            }
        }
        _ => {}
    }
}

/// All that a step prints, closed and opened.
fn texts_of(step: &Walkthrough) -> Vec<Text> {
    let narration = step.narration();
    let mut texts = vec![narration.what, narration.why];
    let writing = step.writing();
    texts.extend(writing.added.iter().chain(&writing.amended).map(|row| row.line(step.columns())));
    texts.extend(step.headline());
    texts.extend(step.question().map(|question| question.solution()));
    texts.extend(step.parts().into_iter().flat_map(|part| [part.note, part.narration.why]));
    lines_of(step.picture(), &mut texts);
    texts
}

/// An example with other numbers of the same length, among them 0 and 1. Exponents and options stay.
fn varied(example: &str, dice: &mut Dice) -> String {
    let (input, options) = example.split_at(example.find("--").unwrap_or(example.len()));
    let mut is_exponent = false;
    let vary = |letter: char| {
        is_exponent = letter == '^' || is_exponent && letter.is_ascii_digit();
        match letter {
            '0'..='9' if !is_exponent => char::from(b'0' + dice.roll(0..=9) as u8),
            '+' if dice.roll(0..=2) == 0 => '-',
            other => other,
        }
    };
    input.chars().map(vary).chain(options.chars()).collect()
}

/// `NUMSTEP_EQUATIONS=20` tries twenty times as many.
fn inputs(lesson: &Lesson) -> Vec<String> {
    let rounds = std::env::var("NUMSTEP_EQUATIONS").map_or(1, |rounds| rounds.parse().unwrap());
    let mut inputs: Vec<String> =
        lesson.examples.iter().map(|example| example.1.to_owned()).collect();
    for seed in 0..rounds {
        let dice = &mut Dice::new(seed);
        inputs.extend(lesson.examples.iter().map(|example| varied(example.1, dice)));
        inputs.extend(lesson.exercise.map(|exercise| exercise(dice, Level::Hard)));
        for count in 1..=3 {
            let numbers: Vec<BigInt> =
                (0..count).map(|_| BigInt::from(dice.roll(0..=40)) - 12).collect();
            inputs.extend(lesson.adopt.and_then(|adopt| adopt(&numbers)));
        }
    }
    inputs
}

#[test]
fn every_printed_equation_is_true() {
    let mut faults = BTreeSet::new();
    // A race prints times that it measures, and no equation.
    for lesson in lessons().filter(|lesson| lesson.id != "race") {
        let mut checked = 0;
        for input in inputs(lesson) {
            let request = CATALOGUE.typed(lesson.command, &input, Language::English);
            let Ok(run) =
                request.and_then(|it| Run::open(Request { purpose: Purpose::Print, ..it }))
            else {
                continue;
            };
            let reader = Reader::of(&run, &input);
            let reason = run.start.reason().map(|_| run.reason(&Default::default()).unwrap());
            let slides = reason.iter().flat_map(|reason| reason.start.onwards());
            let steps = unlike_steps(&run).map(|(_, step)| step).take(STEPS).chain(run.end());
            let texts: Vec<Text> = steps.chain(slides).flat_map(|step| texts_of(&step)).collect();
            for lang in Language::ALL {
                for sentence in texts.iter().map(|text| lang.write(text)).collect::<BTreeSet<_>>() {
                    let verdicts = reader.verdicts(&sentence, lang);
                    checked += verdicts.len();
                    if verdicts.contains(&false) {
                        faults.insert(format!("{} {input}:  {sentence}", lesson.command));
                    }
                }
            }
        }
        // The lengths of its figures have only names.

        if checked == 0 && lesson.id != "incommensurable" {
            faults.insert(format!("no equation of {} was read", lesson.id));
        }
    }
    assert!(faults.is_empty(), "{}", Vec::from_iter(faults).join("\n"));
}

#[test]
fn the_reader_tells_true_from_false() {
    let verdicts = |algebra, lang, sentence| {
        Reader { algebra, modulus: None, estimates_roots: false }.verdicts(sentence, lang)
    };
    for (algebra, right, wrong) in [
        (Algebra::Numbers, "So (−3)² = 9.", "So −3² = 9."),
        (Algebra::Numbers, "17/12 ≈ 1.417", "17/12 = 1.417"),
        (Algebra::Numbers, "√2 ≈ 1.414", "√2 ≈ 1.42001"),
        (Algebra::Numbers, "17 ÷ 5 = 3 remainder 2", "17 ÷ 5 = 3 remainder 1"),
        (Algebra::Numbers, "7 · 15 ≡ 1 (mod 26)", "7 · 14 ≡ 1 (mod 26)"),
        (Algebra::Numbers, "gcd(44, 12) = 4", "lcm(4, 6) = 24"),
        (Algebra::Numbers, "(6, 5) − 1·(5, 3) = (1, 2)", "(6, 5) − 1·(5, 3) = (1, 3)"),
        (Algebra::Symbols, "(2/15) = 1", "(7/15) = 1"),
        (Algebra::Polynomials, "(2y)² = 4y²", "2y² = 4y²"),
        (Algebra::Eisenstein, "(4+ω) · (3−ω) = 13", "(4+ω) · (4−ω) = 17"),
        (Algebra::Quaternions, "ij = k", "ji = k"),
    ] {
        assert_eq!(
            [right, wrong].map(|it| verdicts(algebra, Language::English, it)),
            [[true], [false]],
            "{right}"
        );
    }
    assert_eq!(
        verdicts(Algebra::Numbers, Language::German, "Probe: 3 : 2 = 1,5, und ggT(4; 6) = 3."),
        [true, false]
    );
}
