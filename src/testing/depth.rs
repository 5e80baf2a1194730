//! What must hold for the parts of every step, and for every reason.

use std::collections::{BTreeMap, BTreeSet};

use super::commands::steps;
use super::examples;
use super::fitting::Setup;
use crate::i18n::Language;
use crate::lessons::CATALOGUE;
use crate::math::Budget;
use crate::walkthrough::{Dialect, Opened, Run, Verdict};

/// Of an example's steps so many are opened, and the last.
const OPENED_STEPS: usize = 16;

fn opened_steps(run: &Run) -> impl Iterator<Item = Opened> {
    let states: Vec<_> = steps(run).collect();
    let last = states.len() - 1;
    (1..=last)
        .filter(move |&step| step <= OPENED_STEPS || step == last)
        .filter_map(move |step| Opened::new(states[step - 1].clone(), states[step].clone()))
}

#[test]
fn each_line_of_each_listing_runs_in_some_example() {
    let mut has_run = BTreeMap::new();
    for (_, run) in examples() {
        let ran: BTreeSet<usize> = steps(&run).flat_map(|step| step.code().ran).collect();
        for (place, line) in run.start.lines().iter().enumerate() {
            *has_run.entry((run.lesson.id, line.name)).or_default() |= ran.contains(&place);
        }
    }
    assert!(!has_run.is_empty());
    has_run.retain(|_, has_run: &mut bool| !*has_run);
    assert_eq!(has_run, BTreeMap::new());
}

#[test]
fn every_part_fits_in_every_dialect() {
    for (name, run) in examples() {
        for mut opened in opened_steps(&run) {
            for place in 0..opened.parts().len() {
                opened.place = place;
                let dialect = Dialect::ALL[place % Dialect::ALL.len()];
                for setup in
                    Setup::usual().chain((place == 0).then(|| Setup::wall(Language::German)))
                {
                    setup.draw(&name, &opened.scene(&run, setup.size.1.into(), dialect), place);
                }
            }
        }
    }
}

#[test]
fn every_part_takes_its_own_answer_and_every_inner_lesson_opens() {
    for (name, run) in examples() {
        for part in opened_steps(&run).flat_map(|opened| opened.parts().to_vec()) {
            if let Some(question) = &part.question {
                let verdict = question.judge(&question.right.typed, Language::English);
                assert_eq!(verdict, Verdict::Right, "{name}: {}", question.prompt.english());
            }
            if let Some(inner) = &part.inner {
                let opened = CATALOGUE.command_line(&inner.args).and_then(Run::open);
                assert!(opened.is_ok(), "{name}: {:?}", inner.args);
            }
        }
    }
}

#[test]
fn every_reason_fits_and_asks_a_question() {
    for (name, run) in examples() {
        let reason = run.reason(&Budget::default()).unwrap();
        for (step, slide) in steps(&reason).enumerate() {
            Setup::usual()
                .chain([Setup::wall(Language::German)])
                .for_each(|setup| _ = setup.render(&name, &reason, &slide, step));
        }
        let asks = steps(&reason).any(|slide| slide.question().is_some());
        assert!(asks, "{name}");
    }
}
