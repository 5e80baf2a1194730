//! The ladder of sieves: one idea at a time makes a hopeless algorithm fast.

mod picture;
mod program;
mod questions;
mod state;
mod steps;
mod tally;
mod why;
mod words;

use crate::engine::ladder::Rung;
use crate::lessons::parts::rungs::{FIRST_ESCAPE, NAMES, name};
use crate::lessons::parts::sieve;
use crate::lessons::parts::sieve::{MOST_LISTED, MOST_SOLVED, MOST_STEPPED, read_last};
use crate::lessons::prelude::*;
use crate::math::ladder::{self, Failure};

pub static LESSON: Lesson = Lesson {
    command: "sieve",
    usage: "N",
    arrangement: Arrangement::Beside { percent: 70 },
    methods: &NAMES,
    examples: &[
        Example("naive", "20 --method naive"),
        Example("bounded", "40 --method bounded"),
        Example("eratosthenes", "40 --method eratosthenes"),
        Example("flawed", "40 --method flawed"),
        Example("backward", "40 --method backward"),
        Example("segmented", "40 --method segmented"),
    ],
    solve: Some(solve),
    adopt: Some(|numbers| Some(format!("{} --method naive", sieve::adopt(numbers)?))),
    exercise: Some(|dice, level| {
        let last = dice.roll(level.pick([16..=24, 25..=40, 30..=50]));
        format!("{last} --method {}", level.pick(["bounded", "eratosthenes", "backward"]))
    }),
    ..Lesson::new("ladder", Topic::Efficiency, open)
};

/// Ten thousand million strikes.
const MOST_NAIVE: u64 = 100_000;

fn rung(request: &Request) -> Rung {
    let named = Rung::ALL.into_iter().find(|&rung| request.method() == Some(name(rung)));
    named.unwrap_or(Rung::Naive)
}

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    let last = read_last(request, MOST_STEPPED)?;
    Ok(steps::start(rung(request), last as u32)?)
}

fn solve(request: &Request) -> Result<Answer, Refusal> {
    let rung = rung(request);
    let last = read_last(request, MOST_SOLVED)?;
    if rung == Rung::Naive && last > MOST_NAIVE {
        let [value] = request.values(NumberKind::Whole)?;
        return Err(refuse!("ladder-naive-limit", limit = MOST_NAIVE).at(value.span()));
    }
    let outcome = ladder::run(rung, last, &request.budget)?;
    let left = || outcome.numbers().collect();
    let answer = sieve::answer(last, outcome.count, outcome.strikes, left);
    Ok(with_warning(answer, rung, last, outcome.count))
}

/// The rung that this one is a change to.
fn parent(rung: Rung) -> Rung {
    match rung {
        Rung::Naive | Rung::Bounded => Rung::Naive,
        Rung::Eratosthenes => Rung::Bounded,
        Rung::Flawed | Rung::Segmented => Rung::Eratosthenes,
        Rung::Backward => Rung::Flawed,
    }
}

fn with_warning(mut answer: Answer, rung: Rung, last: u64, count: u64) -> Answer {
    if rung == Rung::Flawed && last >= FIRST_ESCAPE {
        if last > MOST_LISTED {
            answer.plain = say!("ladder-answer-left", last = last, count = count);
        }
        answer.plain += formula!("\n{}", say!("ladder-warning"));
    }
    answer
}

impl From<Failure> for Refusal {
    fn from(failure: Failure) -> Self {
        match failure {
            Failure::Cancelled => crate::math::Cancelled.into(),
            Failure::OutOfMemory => refuse!("out-of-memory").circumstantial(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::scene::picture::Mark;
    use crate::testing::commands::{open, request, result, steps};
    use crate::walkthrough::Run;

    #[test]
    fn stepping_and_the_real_loops_agree() {
        for (method, strikes) in NAMES.into_iter().zip(["9801", "146", "104", "67", "74", "104"]) {
            assert_eq!(result(&format!("sieve 100 --method {method}"))["strikes"], strikes);
            for (last, count) in [(0, "0"), (1, "0"), (2, "1"), (4, "2")] {
                assert_eq!(result(&format!("sieve {last} --method {method}"))["count"], count);
            }
        }
    }

    #[test]
    fn the_flawed_rung_halts_once_and_ends_by_marking_its_false_primes() {
        let run = open("sieve 40 --method flawed");
        let halts: Vec<_> = steps(&run).filter(|step| step.beat() == Beat::Halt).collect();
        let [halt] = &halts[..] else { panic!("{} halts", halts.len()) };
        assert!(halt.narration().what.english().contains("8 escapes"));

        let Picture::Above { main, .. } = run.end().unwrap().picture() else { panic!("no tally") };
        let Picture::Grid(grid) = *main else { panic!("no grid") };
        let marked: Vec<_> = (1..=40).filter(|&n| (grid.cell)(n).mark == Mark::Wrong).collect();
        assert_eq!(marked, [8, 12, 20, 27, 28, 32]);
    }

    #[test]
    fn each_rung_marks_what_it_changes_and_names_the_next() {
        let runs = NAMES.map(|name| open(&format!("sieve 20 --method {name}")));
        let changed = runs.each_ref().map(|run| run.start.code().changed);
        assert_eq!(changed, [vec![], vec![1, 2], vec![2], vec![4], vec![3], vec![1, 2, 4]]);
        for pair in runs.windows(2) {
            let tip = pair[0].end().unwrap().tip().unwrap().english();
            assert!(tip.contains(&pair[1].heading().method.english()), "{tip}");
            assert_eq!(pair[0].other_methods()[0].method(), pair[1].method());
        }
    }

    #[test]
    fn what_the_flawed_rung_leaves_is_not_called_primes() {
        let solved = Run::solve(request("sieve 10001 --method flawed"));
        assert!(solved.is_ok_and(|answer| {
            answer.printed(crate::i18n::Language::English).starts_with("Numbers left up to 10001: ")
        }));
    }

    #[test]
    fn the_naive_loops_are_not_started_on_a_hopeless_list() {
        let solved = Run::solve(request("sieve 100001 --method naive"));
        assert!(solved.is_err_and(|refusal| refusal.is("ladder-naive-limit")));
    }
}
