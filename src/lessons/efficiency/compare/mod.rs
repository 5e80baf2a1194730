//! The methods of any lesson on one input, side by side.

mod contest;
mod engine;
mod entrant;
mod growth;
mod picture;
mod steps;
mod why;

use contest::Contest;
use entrant::Entrant;

use super::{METHODS, chosen_methods};
use crate::lessons::prelude::*;
use crate::refusal::Cause;
use crate::walkthrough::Purpose;

pub static LESSON: Lesson = Lesson {
    aliases: &["vergleiche"],
    usage: "LESSON INPUT…",
    takes_lesson: true,
    settings: &[METHODS],
    examples: &[
        Example("gcd", "gcd 1071 1029 --methods subtract,divide"),
        Example("ladder", "sieve 100"),
        Example("fibonacci", "gcd 89 55 --methods subtract,divide"),
        Example("flawed", "sieve 30 --methods flawed,backward"),
        Example("growth", "gcd x^8+x^6-3x^4-3x^3+8x^2+2x-5 3x^6+5x^4-4x^2-9x+21"),
        Example("products", "multiply 31415926 27182818"),
        Example("multipliers", "xgcd 883  637  901  131  536"),
    ],
    ..Lesson::new("compare", Topic::Efficiency, open)
};

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    let known =
        request.subject.map(|subject| request.catalogue.methods(subject)).unwrap_or_default();
    let Some(command) = request.subject.filter(|_| known.len() > 1) else {
        let commands = request.catalogue.commands().map(|lesson| lesson.command);
        let others =
            Text::join(commands.filter(|name| request.catalogue.methods(name).len() > 1), ", ");
        return Err(match request.subject {
            Some(name) => refuse!("compare-one-method", name = name, others = others),
            None => refuse!("compare-no-lesson", others = others),
        });
    };
    let mut subject =
        Request { command, subject: None, purpose: Purpose::Print, ..request.clone() };
    subject.settings.remove(METHODS.name);

    let (entrants, too_slow) = match chosen_methods(request, &known)? {
        Some(places) => (named(&subject, places.iter().map(|&place| known[place]))?, Vec::new()),
        None => willing(&subject, &known)?,
    };
    let contest = Contest::hold(&subject, entrants, too_slow)?;
    Ok(steps::start(contest))
}

/// Methods that were asked for by name must all take part.
fn named(
    subject: &Request,
    methods: impl ExactSizeIterator<Item = &'static str>,
) -> Result<Vec<Entrant>, Refusal> {
    if methods.len() < 2 {
        return Err(refuse!("compare-needs-two").in_setting(METHODS.name));
    }
    let enter = |method| {
        Entrant::enter(subject, method)?.map_err(|refusal| match refusal.setting {
            Some("method") => refusal.in_setting(METHODS.name),
            _ => refusal,
        })
    };
    methods.map(enter).collect()
}

/// The methods that take this input and end soon, and the names of those that do not end soon.
fn willing(
    subject: &Request,
    methods: &[&'static str],
) -> Result<(Vec<Entrant>, Vec<&'static str>), Refusal> {
    let mut entrants = Vec::new();
    let mut too_slow = Vec::new();
    let mut reasons = Vec::new();
    for (done, &method) in methods.iter().enumerate() {
        subject.budget.report(done as u64, methods.len() as u64)?;
        match Entrant::enter(subject, method)? {
            Ok(entrant) if entrants.iter().any(|earlier| entrant.is_same(earlier)) => {}
            Ok(entrant) => entrants.push(entrant),
            Err(refusal) if refusal.cause == Cause::UnknownMethod => {}
            Err(refusal) => {
                too_slow.extend((refusal.cause == Cause::TooSlow).then_some(method));
                reasons.push(refusal);
            }
        }
    }
    if entrants.len() > 1 {
        return Ok((alike(entrants), too_slow));
    }
    let reason = reasons.into_iter().min_by_key(|refusal| refusal.cause != Cause::TooSlow);
    Err(match (entrants.first(), reason) {
        (Some(only), _) if too_slow.is_empty() => refuse!("compare-one-fits", method = only.method),
        (_, reason) => reason.unwrap_or_else(|| refuse!("compare-none-fits")),
    })
}

/// Work and size do not belong on one chart, so the first method's kind of cost prevails if it
/// has a rival.
fn alike(mut entrants: Vec<Entrant>) -> Vec<Entrant> {
    let kind = entrants.first().map(|first| first.counts_work);
    let is_alike = |entrant: &Entrant| Some(entrant.counts_work) == kind;
    if entrants.iter().filter(|entrant| is_alike(entrant)).count() > 1 {
        entrants.retain(is_alike);
    }
    entrants
}

#[cfg(test)]
mod tests {
    use crate::testing::commands::{open, refusal, result, steps};
    use crate::walkthrough::Beat;

    fn column(command: &str, field: &str) -> Vec<serde_json::Value> {
        let result = result(command);
        result["methods"].as_array().unwrap().iter().map(|entry| entry[field].clone()).collect()
    }

    #[test]
    fn division_finishes_long_before_subtraction() {
        let command = "compare gcd 1071 1029 --methods subtract,divide";
        assert_eq!(column(command, "cost"), ["27", "3"]);
        let third = steps(&open(command)).nth(3).unwrap().narration();
        assert_eq!(third.what.english(), "Finished: by division, with 3 divisions.");
        let notable = steps(&open(command)).skip(4).filter(|step| step.beat() > Beat::Minor);
        assert_eq!(notable.count(), 2, "once it is decided, only the last finish and the verdict");
    }

    #[test]
    fn the_ladder_is_compared_in_few_steps_and_its_flaw_is_marked() {
        let command = "compare sieve 100";
        assert_eq!(column(command, "cost"), ["75", "9801", "146", "104", "67", "74", "104"]);
        assert_eq!(column(command, "agrees"), [true, true, true, true, false, true, true]);
        assert!(steps(&open(command)).count() < 64);
        assert_eq!(column("compare sieve 30 --methods flawed,backward", "agrees"), [false, true]);
    }

    #[test]
    fn work_is_compared_with_work_and_size_with_size() {
        let pseudo = serde_json::Value::from("pseudo");
        let for_numbers = column("compare gcd 1071 1029", "method");
        assert!(for_numbers.contains(&"subtract".into()) && !for_numbers.contains(&pseudo));
        assert!(column("compare gcd x^4-1; 3x^2-3", "method").contains(&pseudo));
    }

    #[test]
    fn products_end_on_how_their_work_grows() {
        let verdict = open("compare multiply 1234 5678").end().unwrap().narration().why.english();
        assert!(verdict.contains("4 (as at school), 3 (by three products), 2.1 (by"), "{verdict}");
    }

    #[test]
    fn different_multipliers_agree_and_no_method_runs_twice() {
        let command = "compare xgcd 883  637  901  131  536";
        assert_eq!(column(command, "method"), ["table", "lll", "shortest"]);
        assert_eq!(column(command, "agrees"), [true; 3]);
        assert_eq!(column("compare xgcd 99 78", "method"), ["table", "backward"]);
    }

    #[test]
    fn no_work_and_endless_work_are_both_compared() {
        assert_eq!(column("compare gcd 0 0 --methods subtract,divide", "cost"), ["0", "0"]);
        let command = "compare gcd 10^400 1 --methods subtract,divide";
        assert_eq!(column(command, "agrees"), [true, true]);
        assert!(steps(&open(command)).count() < 64);
    }

    #[test]
    fn a_comparison_that_cannot_be_made_gives_the_reason() {
        assert!(refusal("compare jacobi 17 5").contains("only one method"));
        assert!(refusal("compare gcd 4 6 --methods divide,divide").contains("two"));
        assert_eq!(refusal("compare sieve -5"), refusal("sieve -5"));
    }
}
