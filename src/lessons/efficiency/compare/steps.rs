//! A contest, shown moment by moment.

use std::cmp::Reverse;
use std::sync::Arc;

use super::contest::{Contest, Runner, essence};
use super::engine::{ADVANCE, COMPARE, Clock, Event, entries};
use super::growth::Growth;
use super::{picture, why};
use crate::lessons::prelude::*;

const LONGEST_QUOTED_ANSWER: usize = 30;

pub fn start(contest: Contest) -> Walkthrough {
    let contest = Arc::new(contest);
    Walkthrough::new(Stepping { contest: contest.clone(), moment: 0 }, Clock::new(contest))
}

#[derive(Clone)]
struct Stepping {
    contest: Arc<Contest>,
    /// One past the last moment is the verdict.
    moment: usize,
}

fn labels<'a>(runners: impl Iterator<Item = &'a Runner>) -> Text {
    Text::join(runners.map(Runner::label), ", ")
}

impl Stepping {
    fn runners(&self) -> impl Iterator<Item = &Runner> + Clone {
        self.contest.runners.iter()
    }

    fn moving(&self) -> impl Iterator<Item = &Runner> + Clone {
        self.runners().filter(|runner| runner.moved_at(self.moment))
    }

    fn finishing(&self) -> impl Iterator<Item = &Runner> + Clone {
        self.runners().filter(|runner| runner.finish() == self.moment)
    }

    fn running(&self) -> impl Iterator<Item = &Runner> + Clone {
        self.runners().filter(|runner| runner.finish() > self.moment)
    }

    fn is_decided(&self) -> bool {
        self.running().count() < self.contest.runners.len()
    }

    /// Of those that move, the one that has furthest to go.
    fn followed(&self) -> &Runner {
        self.moving()
            .min_by_key(|runner| Reverse(runner.finish()))
            .expect("somebody moves at each moment")
    }

    fn told(&self, runner: &Runner) -> Text {
        runner.label()
            + Text::words(": ")
            + runner.at(self.moment, |now| now.state.narration().what)
    }

    fn progress(&self) -> Narration {
        let count = self.running().count();
        let Some(first) = self.finishing().next() else {
            let clock = self.contest.moments[self.moment].toned(Tone::Focus);
            let what = match self.contest.counts_work {
                true => say!("compare-clock-work", clock, count),
                false => say!("compare-clock-steps", clock, count),
            };
            return Narration { what, why: self.told(self.followed()) };
        };
        let methods = labels(self.finishing());
        let what = match self.finishing().count() {
            1 => say!("compare-finished", methods, cost = first.final_cost().label),
            _ => say!("compare-finished-together", methods),
        };
        let odd = labels(self.finishing().filter(|runner| !runner.agrees));
        let why = if odd.is_empty() {
            say!("compare-still-running", count)
        } else {
            say!("compare-odd", methods = odd)
        };
        Narration { what, why }
    }

    fn advance(&self) -> Step<'_> {
        let row = |runner: &Runner| {
            let line = runner.at(self.moment, |now| now.line()) + runner.mark(self.moment);
            Row::Cells(vec![runner.label(), line])
        };
        let is_first_finish = self.finishing().count() == 1
            && self.running().count() + 1 == self.contest.runners.len();
        let mut step = self.moving().map(row).fold(Step::new(self.progress()), Step::row);
        if self.is_decided() && self.running().any(|runner| runner.finish() > self.moment + 1) {
            step = step.tip(say!("compare-tip-decided"));
        }
        step.works_out(ADVANCE, || self.moves()).asks_if(is_first_finish, || self.question())
    }

    /// What each method has spent, and the lesson of one of them.
    fn moves(&self) -> Scrap {
        let spent = |runner: &Runner| {
            let cost = runner.at(self.moment, |now| now.cost().label);
            Calculation::states(
                formula!("{}: {}", runner.label(), cost),
                runner.at(self.moment, |now| now.state.narration().what),
            )
        };
        let followed = self.finishing().next().unwrap_or_else(|| self.followed());
        Scrap::of(self.moving().map(spent))
            .opening(Inner { task: followed.label(), args: followed.args.clone() })
    }

    fn question(&self) -> Question {
        let numbered = || (1_u64..).zip(self.runners());
        let (winner, _) =
            numbered().find(|(_, runner)| runner.finish() == self.moment).expect("one finishes");
        let question = Question::choice(
            ask!("compare-ask"),
            self.runners().map(Runner::label).collect(),
            winner,
        );
        numbered().fold(question, |question, (number, runner)| {
            question.slip([number], say!("compare-slip", cost = runner.final_cost().label))
        })
    }

    fn verdict(&self) -> Step<'_> {
        let standing =
            |runner: &Runner| formula!("{} ({})", runner.final_cost().label, runner.label());
        let [least, most] = self.contest.extremes().map(standing);
        let odd = labels(self.runners().filter(|runner| !runner.agrees));
        let answer = self.contest.runners[0].at(self.moment, |end| essence(end.state.answer()));
        let why = if !odd.is_empty() {
            say!("compare-odd", methods = odd)
        } else if let Some(growth) = Growth::of(&self.contest) {
            say!("compare-growth", factors = growth.factors())
        } else if (1..=LONGEST_QUOTED_ANSWER).contains(&answer.len()) {
            say!("compare-agree-on", answer = answer.toned(Tone::Good))
        } else {
            say!("compare-agree")
        };
        let checked = |runner: &Runner| {
            let purpose = if runner.agrees {
                say!("compare-scrap-agrees")
            } else {
                say!("compare-scrap-differs")
            };
            Calculation::states(runner.label() + runner.mark(self.moment), purpose)
        };
        Step::new(Narration { what: say!("compare-end", least, most), why })
            .works_out(COMPARE, move || Scrap::of(self.runners().map(checked)))
    }
}

impl Explain for Stepping {
    type Engine = Clock;

    fn opening(&self, _: &Clock) -> Opening {
        let Contest { runners, too_slow, counts_work, .. } = &*self.contest;
        let (task, numbers) =
            runners[0].at(0, |start| (start.state.task(), start.state.numbers().to_vec()));
        let why = if !too_slow.is_empty() {
            say!("compare-left-out", methods = Text::join(too_slow, ", "))
        } else if *counts_work {
            say!("compare-pace-work")
        } else {
            say!("compare-pace-steps")
        };
        let narration = Narration { what: say!("compare-intro", count = runners.len(), task), why };
        let columns = vec![Column::left(""), Column::left("")];
        Opening { numbers, ..Opening::new(task, narration, picture::of(&self.contest, 0), columns) }
    }

    fn follow(&mut self, event: &Event, _: &Clock) -> Beat {
        self.moment += 1;
        if matches!(event, Event::Finish { .. }) || self.finishing().next().is_some() {
            Beat::Round
        } else if self.is_decided() {
            Beat::Minor
        } else {
            Beat::Step
        }
    }

    fn step<'a>(&'a self, event: &'a Event) -> Step<'a> {
        let amount = |runner: &Runner| {
            runner.at(self.moment, |now| now.amount()).toned(runner.label().tone())
        };
        let step = match event {
            Event::Advance { .. } => self.advance(),
            Event::Finish { .. } => self.verdict(),
        };
        step.headline(Text::join(self.runners().map(amount), " : "))
    }

    fn picture(&self, now: &Moment<Self>) -> Picture {
        let growth =
            Growth::of(&self.contest).filter(|_| matches!(now.event, Event::Finish { .. }));
        growth.map_or_else(|| picture::of(&self.contest, self.moment), |growth| growth.chart())
    }

    fn answer(&self, _: &Moment<Self>) -> Answer {
        let line = |runner: &Runner| {
            let method = runner.name();
            let cost = runner.final_cost().label;
            if runner.agrees {
                say!("compare-answer", method, cost)
            } else {
                say!("compare-answer-odd", method, cost)
            }
        };
        Answer::new(Text::join(self.runners().map(line), "\n"))
            .with("methods", &entries(&self.contest, self.moment))
    }

    fn reason(&self) -> Option<Reason> {
        Some(why::reason(&self.contest))
    }
}
