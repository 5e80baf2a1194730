//! A line that a pupil wrote: its shape, its numbers, and whether it is true.

use num_integer::Integer;
use num_traits::Zero;

use super::Objection;
use super::token::{Token, tokens};
use crate::i18n::{Language, say};
use crate::input::{Line, NumberKind};
use crate::math::{BigInt, BigRational};
use crate::scene::{Content, Sign, Text, ToText, formula};
use crate::walkthrough::numbers::raised;

pub const LONGEST: usize = 400;
/// The product of two such numbers, and the sum of many products, still fits 64 bits.
const LARGEST: i64 = 100_000_000;

#[derive(Clone, Debug)]
pub struct Statement {
    /// Without words, and without the names before a `=`.
    tokens: Vec<Token>,
    is_rounded: bool,
    /// The line as it was typed, if it has words.
    sentence: Option<String>,
}

/// Numbers in a row, perhaps after a label as in `3: 9, 15, …, 27`.
pub struct List {
    pub label: Option<i64>,
    /// `None` is an ellipsis.
    pub entries: Vec<Option<i64>>,
}

impl Statement {
    pub fn read(typed: &str, kind: NumberKind, lang: Language) -> Result<Self, Objection> {
        if typed.chars().count() > LONGEST {
            return Err(Objection::Unclear(say!("notebook-too-long")));
        }
        let unknown =
            |sign: char| Objection::Unclear(say!("notebook-unknown-sign", sign = sign.to_string()));
        let mut kept = Vec::new();
        let all = tokens(typed, kind, lang).map_err(unknown)?;
        let mut rest = &all[..];
        while let Some((first, after)) = rest.split_first() {
            rest = match rest {
                [Token::Word, Token::Sign('=' | ':'), after @ ..]
                    if kept.last().is_none_or(is_comma) =>
                {
                    after
                }
                [Token::Word, ..] | [Token::Sign(','), Token::Sign('R'), ..] => after,
                [Token::Sign('R'), Token::Sign('='), after @ ..] => {
                    kept.push(first.clone());
                    after
                }
                [Token::Sign('('), number @ Token::Number(_), Token::Sign(')'), after @ ..] => {
                    kept.push(number.clone());
                    after
                }
                _ => {
                    kept.push(first.clone());
                    after
                }
            };
        }
        let sentence = all.contains(&Token::Word).then(|| typed.trim().to_owned());
        let mut statement =
            Self { tokens: kept, is_rounded: typed.contains(['≈', '~']), sentence };
        if statement.has_word(&["coprime", "teilerfremd"]) {
            statement.tokens = vec![Token::Sign('G'), Token::Sign('='), Token::Number("1".into())];
        }
        Ok(statement)
    }

    fn part(tokens: &[Token]) -> Self {
        Self { tokens: tokens.to_vec(), is_rounded: false, sentence: None }
    }

    fn has_word(&self, wanted: &[&str]) -> bool {
        let mut words = self.sentence.iter().flat_map(|it| it.split([' ', '.', ',', '!']));
        words.any(|word| wanted.contains(&word.to_lowercase().as_str()))
    }

    /// Whether it says that something is not so, as in `193 is not divisible by 7`.
    pub fn denies(&self) -> bool {
        self.has_word(&["not", "no", "nicht", "kein", "keine"])
    }

    /// As it stands in the exercise book. Words stay as they were typed.
    pub fn echo(&self) -> Text {
        self.sentence.as_ref().map_or_else(|| self.text(), |typed| typed.text().quoted())
    }

    /// A `#` for each number, between the signs: `44 = 3 · 12 + 8` has the shape `#=#*#+#`.
    /// Both signs of division are a `/`.
    pub fn shape(&self) -> String {
        let letter = |token: &Token| match token {
            Token::Sign(':') => '/',
            Token::Sign(sign) => *sign,
            _ => '#',
        };
        self.tokens.iter().map(letter).collect()
    }

    pub fn numerals(&self) -> Vec<String> {
        let numeral =
            |token: &Token| if let Token::Number(it) = token { Some(it.clone()) } else { None };
        self.tokens.iter().filter_map(numeral).collect()
    }

    /// All its numbers, if they are whole and small.
    pub fn wholes(&self) -> Option<Vec<i64>> {
        self.numerals().iter().map(|numeral| small(numeral)).collect()
    }

    /// What stands between the equals signs.
    pub fn sides(&self) -> Vec<Self> {
        let sides = self.tokens.split(|token| *token == Token::Sign('='));
        sides.map(Self::part).collect()
    }

    pub fn last_side(&self) -> Self {
        self.sides().pop().expect("even an empty line has a side")
    }

    /// Whether it is a number and no calculation.
    pub fn is_worked_out(&self) -> bool {
        matches!(self.shape().as_str(), "#" | "#/#" | "##/#")
            && !self.tokens.contains(&Token::Sign(':'))
    }

    /// Of one side.
    pub fn value(&self) -> Option<BigRational> {
        let part = |tokens: &[Token]| Self::part(tokens).value();
        match &self.tokens[..] {
            [Token::Sign(name @ ('G' | 'L')), Token::Sign('('), inside @ .., Token::Sign(')')] => {
                let values = inside.split(is_comma).map(part).collect::<Option<Vec<_>>>()?;
                values.into_iter().reduce(|one, other| common(*name, &one, &other))
            }
            [Token::Number(a), Token::Sign('%'), Token::Number(b)] => {
                Some(BigInt::from(small(a)?.checked_rem_euclid(small(b)?)?).into())
            }
            [Token::Number(_), Token::Number(_), Token::Sign('/'), Token::Number(_)] => {
                Some(part(&self.tokens[..1])? + part(&self.tokens[1..])?)
            }
            _ => {
                let reading = Language::English.reading(NumberKind::Decimal);
                let [value] = Line::typed(&self.arithmetic()?).fixed(reading).ok()?;
                value.rational().ok()
            }
        }
    }

    pub fn whole_value(&self) -> Option<i64> {
        small(&self.value()?.to_string())
    }

    /// For the usual reader. A fraction binds more tightly than a colon.
    fn arithmetic(&self) -> Option<String> {
        let mut written = String::new();
        let mut rest = &self.tokens[..];
        while !rest.is_empty() {
            let (next, taken) = match rest {
                [Token::Number(_), Token::Number(_), ..] => return None,
                [
                    Token::Sign(':'),
                    Token::Number(above),
                    Token::Sign('/'),
                    Token::Number(below),
                    ..,
                ] => (format!("/({above}/{below})"), 4),
                [Token::Number(number), ..] => (format!("({number})"), 1),
                [Token::Sign(':'), ..] => ("/".to_owned(), 1),
                [Token::Sign(sign @ ('+' | '-' | '*' | '/' | '^' | '(' | ')')), ..] => {
                    (sign.to_string(), 1)
                }
                _ => return None,
            };
            written += &next;
            rest = &rest[taken..];
        }
        Some(written)
    }

    /// The factors of a side that is a product of whole numbers and their powers.
    pub fn factors(&self) -> Option<Vec<i64>> {
        const HIGHEST_POWER: usize = 64;
        let mut factors = Vec::new();
        for power in self.tokens.split(|token| *token == Token::Sign('*')) {
            let (base, exponent) = match power {
                [Token::Number(base)] => (base, 1),
                [Token::Number(base), Token::Sign('^'), Token::Number(exponent)] => {
                    (base, exponent.parse().ok().filter(|it| *it <= HIGHEST_POWER)?)
                }
                _ => return None,
            };
            factors.extend(vec![small(base)?; exponent]);
        }
        Some(factors)
    }

    pub fn list(&self) -> Option<List> {
        let (label, rest) = match &self.tokens[..] {
            [Token::Number(label), Token::Sign(':' | '='), rest @ ..] => {
                (Some(small(label)?), rest)
            }
            all => (None, all),
        };
        let mut entries = Vec::new();
        for token in rest {
            match token {
                Token::Number(number) => entries.push(Some(small(number)?)),
                Token::Sign('…') => entries.push(None),
                Token::Sign(',' | '(' | ')') => {}
                _ => return None,
            }
        }
        entries.first()?.map(|_| List { label, entries })
    }

    /// A line that belongs to no method stands if it is a true equation.
    pub fn check(&self) -> Result<(), Objection> {
        if let ("#/#=#R#", Some(&[a, b, q, r])) = (self.shape().as_str(), self.wholes().as_deref())
        {
            let exact = (b != 0).then(|| (a.div_euclid(b), a.rem_euclid(b)));
            let wrong = || Objection::Wrong(say!("notebook-false-division", a, b));
            return if exact == Some((q, r)) { Ok(()) } else { Err(wrong()) };
        }
        let sides = self.sides();
        let values =
            sides.iter().map(Self::value).collect::<Option<Vec<_>>>().filter(|it| it.len() > 1);
        let values = values.ok_or_else(|| Objection::Unclear(say!("notebook-no-line")))?;
        match (1..sides.len()).find(|&at| values[at] != values[at - 1]) {
            Some(at) => Err(sides[at - 1].differs_from(&sides[at])),
            None => Ok(()),
        }
    }

    pub fn differs_from(&self, other: &Self) -> Objection {
        Objection::Wrong(say!("notebook-false", left = self.text(), right = other.text()))
    }

    /// As it would be printed.
    pub fn text(&self) -> Text {
        let is_list = self.list().is_some();
        let mut text = Text::default();
        let mut before = &Token::Word;
        for token in &self.tokens {
            text += match (before, token) {
                (Token::Sign('^'), Token::Number(exponent)) if !exponent.contains('.') => {
                    raised(exponent)
                }
                (Token::Sign('^'), other) => Text::symbols("^") + written(other),
                (Token::Number(_), Token::Number(_) | Token::Sign('…'))
                | (Token::Sign('…'), Token::Number(_)) => Text::symbols(" ") + written(token),
                (Token::Sign('+' | '-' | '*'), Token::Number(number))
                    if number.starts_with('-') =>
                {
                    Text::symbols("(") + written(token) + Text::symbols(")")
                }
                (_, Token::Sign(':')) if is_list => Text::symbols(": "),
                (_, Token::Sign('=')) if self.is_rounded => Text::symbols(" ≈ "),
                (_, Token::Sign('(')) if is_list => Text::symbols("{"),
                (_, Token::Sign(')')) if is_list => Text::symbols("}"),
                _ => written(token),
            };
            before = token;
        }
        text
    }
}

fn written(token: &Token) -> Text {
    match token {
        Token::Number(number) => Text::number(number),
        Token::Sign('^') | Token::Word => Text::default(),
        Token::Sign(',') => Content::Sign(Sign::Separator).into(),
        Token::Sign(':') => formula!(" ÷ "),
        Token::Sign('*') => Text::symbols(" · "),
        Token::Sign('-') => Text::symbols(" − "),
        Token::Sign(sign @ ('=' | '+')) => Text::symbols(format!(" {sign} ")),
        Token::Sign('%') => Text::symbols(" mod "),
        Token::Sign('R') => " ".text() + say!("notebook-remainder") + " ".text(),
        Token::Sign('G') => say!("notebook-gcd"),
        Token::Sign('L') => say!("notebook-lcm"),
        Token::Sign(sign) => Text::symbols(*sign),
    }
}

fn is_comma(token: &Token) -> bool {
    *token == Token::Sign(',')
}

fn small(numeral: &str) -> Option<i64> {
    numeral.parse().ok().filter(|number| (-LARGEST..=LARGEST).contains(number))
}

/// The gcd or the lcm of two fractions.
fn common(name: char, one: &BigRational, other: &BigRational) -> BigRational {
    match name {
        'G' => BigRational::new(one.numer().gcd(other.numer()), one.denom().lcm(other.denom())),
        _ if one.is_zero() || other.is_zero() => BigRational::zero(),
        _ => BigRational::new(one.numer().lcm(other.numer()), one.denom().gcd(other.denom())),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(typed: &str) -> Statement {
        Statement::read(typed, NumberKind::Whole, Language::German).unwrap()
    }

    #[test]
    fn spellings_of_one_line_have_one_shape() {
        for typed in ["17 : 5 = 3 Rest 2", "17/5=3r2", "17 ÷ 5 = 3, r = 2."] {
            assert_eq!(read(typed).shape(), "#/#=#R#", "{typed}");
        }
        for typed in ["−17 = (−4)·5 + 3", "-17=-4x5+3", "a = -17 = -4 * 5 + 3"] {
            assert_eq!(read(typed).wholes().unwrap(), [-17, -4, 5, 3], "{typed}");
            assert_eq!(read(typed).shape(), "#=#*#+#", "{typed}");
        }
        assert_eq!(read("2²·3^2 x 7").factors().unwrap(), [2, 2, 3, 3, 7]);
        assert_eq!(read("1.071 = 1.029 + 42").check(), Ok(()));
    }

    #[test]
    fn a_comma_is_a_decimal_mark_only_where_decimals_are_wanted() {
        let decimal =
            |typed| Statement::read(typed, NumberKind::Decimal, Language::English).unwrap();
        assert_eq!(read("6,12").list().unwrap().entries, [Some(6), Some(12)]);
        assert_eq!(decimal("x1 = 3,5").value(), decimal("3 1/2").value());
        assert_eq!(decimal("kgV(4,6) = 12,0").check(), Ok(()));
        assert_eq!(decimal("12 : 7/2 = 24/7").check(), Ok(()));
    }

    #[test]
    fn a_false_equation_names_the_sides_that_differ() {
        let Err(Objection::Wrong(diagnosis)) = read("2*3*7 = 6*7 = 43").check() else { panic!() };
        assert!(diagnosis.english().contains("6 · 7 is not 43"), "{diagnosis:?}");
        assert!(matches!(read("1/0 = 2").check(), Err(Objection::Unclear(_))));
    }
}
