//! Heron's method as a program: in Python with decimals as long as it takes, in C with doubles.

use num_traits::{ToPrimitive, Zero};

use crate::engine::heron::Event;
use crate::lessons::parts::heron::Problem;
use crate::lessons::parts::programs::literal;
use crate::lessons::prelude::*;
use crate::math::{big, fraction_log10};

/// No loop that ends in doubles takes so many.
const MOST_ITERATIONS: u64 = 5000;
/// A `long long` holds every number of so many digits.
const MOST_C_DECIMALS: u32 = 18;

pub fn values(problem: &Problem, dialect: Dialect) -> Result<ProgramValues, Refusal> {
    let Problem { area, start, goal, .. } = problem;
    let Some(Event::Root { x, .. }) = problem.engine.clone().last() else {
        unreachable!("the root comes last")
    };
    let wanted = problem.value(Some(&x));
    if problem.stopped_short(&x, Text::default()).is_some() {
        return Err(refuse!("heron-program-short"));
    }
    if dialect == Dialect::C && in_doubles(problem) != Some(wanted) {
        return Err(refuse!("heron-program-doubles"));
    }

    let delta = goal
        .digits
        .filter(|_| goal.steps.is_none())
        .map(|digits| BigRational::new_raw(1.into(), big::ten_to(digits)));
    let guess = start.as_ref().filter(|_| !area.is_zero());
    let reals = [
        ("a", Some(area)),
        ("x", guess),
        ("epsilon", goal.epsilon.as_ref()),
        ("delta", delta.as_ref()),
    ];
    let mut parameters = Vec::new();
    let mut arguments = Vec::new();
    let mut locals = Vec::new();
    let typed = |kind: &str, name: &str| {
        if dialect == Dialect::C { format!("{kind} {name}") } else { name.to_owned() }
    };
    for (name, value) in reals.into_iter().filter_map(|(name, value)| Some((name, value?))) {
        parameters.push(typed("double", name));
        arguments.push(real(value, dialect)?);
    }
    if let Some(steps) = goal.steps {
        parameters.push(typed("int", "steps"));
        arguments.push(steps.to_string());
        locals.push(if dialect == Dialect::C { "int n = 0;" } else { "n = 0" });
    }

    let start_digits = guess.map_or(0.0, |start| fraction_log10(start).abs());
    let precision = 2 * goal.working_places(area) + start_digits as u32;
    let finish = match (dialect, goal.digits) {
        (Dialect::C, None) => "long long scaled = (long long)(x * unit + 0.5);",
        (Dialect::C, Some(_)) => "long long scaled = (long long)(x * unit);",
        (_, None) => "value = x.quantize(unit, ROUND_HALF_UP)",
        (_, Some(_)) => {
            "value = x.quantize(unit, ROUND_CEILING)\nwhile value * value > a:\n    value = value - unit"
        }
    };
    let print = if goal.decimals == 0 {
        r#"printf("%lld\n", scaled);"#.text()
    } else {
        let format = format!(r#"%0{}lld\n", scaled / unit, scaled % unit);"#, goal.decimals);
        r#"printf("%lld"#.text() + Text::number(".") + format.text()
    };
    Ok(vec![
        ("parameters", parameters.join(", ").text()),
        ("area", arguments.remove(0).text()),
        ("arguments", arguments.join(", ").text()),
        ("locals", locals.concat().text()),
        ("precision", precision.text()),
        ("decimals", goal.decimals.text()),
        ("unit", big::ten_to(goal.decimals.min(MOST_C_DECIMALS)).text()),
        ("finish", finish.text()),
        ("print", print),
        ("comma", say!("heron-program-comma")),
    ])
}

fn real(value: &BigRational, dialect: Dialect) -> Result<String, Refusal> {
    if dialect == Dialect::C {
        return Ok(format!("{:?}", value.to_f64().expect("a ratio is never NaN")));
    }
    let tens = big::digit_count(value.denom()) as u32 - 1;
    let above = literal(value.numer(), dialect)?;
    Ok(if value.is_integer() {
        format!("Decimal({above})")
    } else if *value.denom() == big::ten_to(tens) {
        format!("Decimal(\"{above}e-{tens}\")")
    } else {
        format!("Decimal({above}) / {}", literal(value.denom(), dialect)?)
    })
}

/// What the C program would print, in units of its last decimal, if it ends.
fn in_doubles(Problem { area, start, goal, .. }: &Problem) -> Option<BigInt> {
    let double = |value: &BigRational| value.to_f64().filter(|double| double.is_finite());
    let a = double(area)?;
    let unit = 10_f64.powi(goal.decimals.min(MOST_C_DECIMALS) as i32);
    let epsilon = goal.epsilon.as_ref().map_or(Some(0.0), double)?;
    let delta = if goal.digits.is_some() && goal.steps.is_none() {
        format!("1e-{}", goal.decimals).parse().ok()?
    } else {
        0.0
    };
    let mut x = start.as_ref().filter(|_| !area.is_zero()).map_or(Some(a), double)?;
    let mut y = if start.is_some() { a / x } else { 1.0 };
    let mut n = 0;
    let is_stopped = |x: f64, y: f64, n| {
        goal.steps.is_some_and(|steps| n >= steps || (goal.epsilon.is_none() && x == y))
    };
    while !area.is_zero()
        && (x * x - a).abs() >= epsilon
        && (x - y).abs() >= delta
        && !is_stopped(x, y, n)
    {
        n += 1;
        if n > MOST_ITERATIONS {
            return None;
        }
        x = (x + y) / 2.0;
        y = a / x;
    }
    let scaled = x * unit + if goal.digits.is_some() { 0.0 } else { 0.5 };
    (goal.decimals <= MOST_C_DECIMALS && scaled < 1e18).then(|| (scaled as i64).into())
}
