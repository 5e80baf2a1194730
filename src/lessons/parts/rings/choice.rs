//! Which ring a request means, and its values as members of that ring.

use std::ops::{Range, RangeInclusive};

use num_traits::{One, Signed};

use super::limits;
use super::notation::Notation;
use crate::input::{Elements, Over, Reading, Ring, RingChoice, STEPPING_DIGITS, Value};
use crate::lessons::prelude::*;
use crate::math::rings::Scaled;
use crate::walkthrough::Purpose;

pub const SETTINGS: &[Setting] = &[
    Setting::one_of("ring", &["gaussian", "eisenstein", "hurwitz"]),
    Setting::one_of("over", &["Q", "Z"]),
    Setting::value("mod", "P"),
];

/// For a lesson on polynomials over a field.
pub const FIELD_SETTINGS: &[Setting] = &[Setting::one_of("over", &["Q"]), SETTINGS[2]];

/// The ring that the options name, or else the one that the letters suggest.
pub fn ring(request: &Request) -> Ring {
    let has_coefficients = request.settings.has("over") || request.settings.has("mod");
    named_ring(request)
        .or(has_coefficients.then_some(Ring::Polynomials))
        .unwrap_or_else(|| request.line.ring_hint())
}

fn named_ring(request: &Request) -> Option<Ring> {
    Some(match request.settings.get("ring")? {
        "gaussian" => Ring::Gaussian,
        "eisenstein" => Ring::Eisenstein,
        _ => Ring::Hurwitz,
    })
}

pub fn of(request: &Request) -> Result<RingChoice, Refusal> {
    let over = |name| if name == "Z" { Over::Integers } else { Over::Rationals };
    Ok(RingChoice {
        ring: named_ring(request),
        over: request.settings.get("over").map(over),
        modulus: request.setting("mod", NumberKind::Whole, |value| Ok(value.prime_field()?))?,
    })
}

/// No ring has a fast route for a million digits, so `--result` has the limit of stepping.
pub fn values(request: &Request, count: RangeInclusive<usize>) -> Result<Vec<Value>, Refusal> {
    let reading = Reading { max_digits: STEPPING_DIGITS, ..request.reading(NumberKind::Whole) };
    let values = request.list_as(reading, count)?;
    if request.settings.get("mod") == Some("2") {
        doubt_about_bits(&values).into_iter().for_each(|doubt| request.remarks.doubt(doubt));
    }
    Ok(values)
}

/// Digits without `0x` before them are coefficients only if all the values are bits.
fn doubt_about_bits(values: &[Value]) -> Option<Text> {
    let digits = || values.iter().map(|value| value.source().trim_matches(['{', '}']));
    let is_bare = |it: &&str| {
        it.len() > 1
            && it.starts_with(char::is_numeric)
            && it.chars().all(|digit| digit.is_ascii_hexdigit())
    };
    let bare = digits().filter(|it| !it.starts_with("0b")).find(is_bare)?;
    let are_all_bits = digits().all(|it| {
        it.starts_with("0x") || it.chars().all(|digit| "01b".contains(digit)) && !it.ends_with('b')
    });
    Some(if are_all_bits { say!("doubt-bits") } else { say!("doubt-not-bits", typed = bare) })
}

/// The members, and the place of the last in the input.
pub fn read(
    request: &Request,
    count: RangeInclusive<usize>,
) -> Result<(Elements, Range<usize>), Refusal> {
    let choice = of(request)?;
    let values = values(request, count)?;
    let elements = choice.elements(&values)?;
    if let Elements::Modular(polynomials) = &elements
        && request.purpose != Purpose::Result
    {
        polynomials.iter().try_for_each(limits::admit_modular_steps)?;
    }
    Ok((elements, values.last().expect("at least one value").span()))
}

/// `task (mod 7)`, or another note on the ring where the letters do not tell it.
pub fn with_ring(task: Text, choice: &RingChoice) -> Text {
    match (&choice.modulus, choice.over) {
        (Some(field), _) => formula!("{} mod {}", task, field.modulus()),
        (_, Some(Over::Integers)) => say!("ring-over-integers", task = task),
        _ => task,
    }
}

pub fn over(over: Over) -> RingChoice {
    RingChoice { over: Some(over), ..RingChoice::default() }
}

/// Whether the coefficients of polynomials are whole numbers even if no method says so.
pub fn is_over_integers(request: &Request) -> bool {
    match request.settings.get("over") {
        Some(over) => over == "Z",
        None => !request.settings.has("mod") && request.line.letters().len() > 1,
    }
}

/// The options that make a command read its input in this ring.
pub fn options(choice: &RingChoice) -> [String; 2] {
    let [name, value] = match (choice.ring, &choice.modulus, choice.over) {
        (_, Some(field), _) => return ["--mod".into(), field.modulus().to_string()],
        (Some(Ring::Gaussian), ..) => ["--ring", "gaussian"],
        (Some(Ring::Eisenstein), ..) => ["--ring", "eisenstein"],
        (Some(Ring::Hurwitz), ..) => ["--ring", "hurwitz"],
        (.., Some(Over::Integers)) => ["--over", "Z"],
        _ => ["--over", "Q"],
    };
    [name.into(), value.into()]
}

/// Evaluates `$work` with `$members` as the polynomials over whichever field was read.
macro_rules! over_a_field {
    ($elements:expr, |$members:ident| $work:expr, else $other:expr) => {
        match $elements {
            $crate::input::Elements::OverRationals(polynomials) => {
                let $members: Vec<_> =
                    polynomials.iter().map($crate::math::rings::Scaled::from).collect();
                $work
            }
            $crate::input::Elements::Modular($members) => $work,
            _ => $other,
        }
    };
}
pub(crate) use over_a_field;

/// The same for the members of any Euclidean ring.
macro_rules! in_any_ring {
    ($elements:expr, |$members:ident| $work:expr, else $other:expr) => {
        match $elements {
            $crate::input::Elements::Gaussian($members) => $work,
            $crate::input::Elements::Eisenstein($members) => $work,
            $crate::input::Elements::Hurwitz($members) => $work,
            rest => $crate::lessons::parts::rings::choice::over_a_field!(rest, |$members| $work, else $other),
        }
    };
}
pub(crate) use in_any_ring;

/// At school, number factors count in a gcd or an lcm. Where that makes a difference, this says
/// what the answer would be. `join` is the gcd or the lcm of numbers, and `monic` the answer over Q.
pub fn remark_on_number_factors(
    request: &Request,
    join: fn(&BigInt, &BigInt) -> BigInt,
    monic: impl FnOnce(&[Scaled]) -> Result<Scaled, Refusal>,
) -> Result<(), Refusal> {
    const MOST_LETTERS: usize = 200;
    if request.settings.names().any(|name| name != "method")
        || request.line.text().len() > MOST_LETTERS
    {
        return Ok(());
    }
    let Elements::OverRationals(given) = read(request, 2..=usize::MAX)?.0 else { return Ok(()) };
    let given: Vec<Scaled> = given.iter().map(Scaled::from).collect();
    let factors = given.iter().map(|it| it.scale().is_integer().then(|| it.scale().numer().abs()));
    let factor = factors
        .collect::<Option<Vec<_>>>()
        .and_then(|all| all.into_iter().reduce(|a, b| join(&a, &b)));
    if let Some(factor) = factor.filter(|factor| *factor > BigInt::one()) {
        let primitive = monic(&given)?.primitive().clone();
        let answer = primitive.scaled(&(factor * primitive.leading().signum()));
        request.remarks.doubt(say!("doubt-over-q", answer = answer.brief()));
    }
    Ok(())
}
