//! What must hold for every lesson. A missing message fails wherever it is asked for.

use ratatui::buffer::Buffer;

use super::fitting::Setup;
use super::{examples, lessons};
use crate::i18n::Language;
use crate::lessons::CATALOGUE;
use crate::math::{BigInt, big};
use crate::scene::Text;
use crate::testing::commands::{steps, unlike_steps};
use crate::view::{Look, Theme, characters};
use crate::walkthrough::{Dialect, Dice, Goal, Level, Opened, Run, Timeline, Verdict};

fn render_every_step(setups: impl Fn(Language) -> Vec<Setup>) {
    for (name, run) in examples() {
        for (step, state) in unlike_steps(&run) {
            Language::ALL
                .into_iter()
                .flat_map(&setups)
                .for_each(|setup| _ = setup.render(&name, &run, &state, step));
        }
    }
}

#[test]
fn every_step_fits_80_by_24() {
    render_every_step(|lang| vec![Setup::at((80, 24), lang)]);
}

#[test]
fn every_step_fits_40_by_12_in_each_panel() {
    render_every_step(|lang| {
        (0..4).map(|panel| Setup { panel, ..Setup::at((40, 12), lang) }).collect()
    });
}

#[test]
fn every_step_fits_200_by_60() {
    render_every_step(|lang| vec![Setup::at((200, 60), lang)]);
}

#[test]
fn every_step_fits_the_projector_while_it_moves() {
    render_every_step(|lang| {
        vec![Setup { presenting: true, phase: 0.5, ..Setup::at((60, 18), lang) }]
    });
}

#[test]
fn every_step_fits_the_wall_and_can_be_painted() {
    render_every_step(|lang| {
        let phase = if lang == Language::German { 1.0 } else { 0.5 };
        vec![Setup { phase, ..Setup::wall(lang) }]
    });
}

#[test]
fn odd_and_long_numbers_fit_too() {
    let long = |exponent: u32, plus: i32| big::power(&7.into(), exponent) + plus;
    let small = [
        &[0][..],
        &[1],
        &[-12],
        &[0, 0],
        &[0, 5],
        &[5, 0],
        &[1, 1],
        &[7, 7],
        &[-12, 18],
        &[12, -18],
        &[1, 1000],
        &[0, -4, 6],
    ];
    let small =
        small.map(|numbers| numbers.iter().map(|&number| BigInt::from(number)).collect::<Vec<_>>());
    let long = [
        vec![long(21, 0)],
        vec![long(300, 0)],
        vec![long(30, 1), long(25, 4)],
        vec![long(300, 0) * 6, long(290, 0) * 5],
    ];
    for (lesson, numbers) in
        lessons().flat_map(|lesson| small.iter().chain(&long).map(move |numbers| (lesson, numbers)))
    {
        let Some(input) = lesson.adopt.and_then(|adopt| adopt(numbers)) else { continue };
        let name = format!("{} {input}", lesson.command);
        let Ok(run) =
            CATALOGUE.typed(lesson.command, &input, Language::English).and_then(Run::open)
        else {
            continue;
        };
        for (step, state) in steps(&run).take(6).chain(run.end()).enumerate() {
            let compact =
                (0..4).map(|panel| Setup { panel, ..Setup::at((40, 12), Language::German) });
            let full = Language::ALL.map(|lang| Setup::at((80, 24), lang));
            for setup in compact.chain(full).chain([Setup::wall(Language::English)]) {
                setup.render(&name, &run, &state, step);
            }
            if let Some(mut opened) = state.following().and_then(|next| Opened::new(state, next)) {
                for place in 0..opened.parts().len() {
                    opened.place = place;
                    let scene = opened.scene(&run, 24, Dialect::Pseudo);
                    Setup::at((80, 24), Language::German).draw(&name, &scene, step);
                }
            }
        }
        let reason = run.reason(&Default::default()).unwrap();
        for (step, slide) in steps(&reason).enumerate() {
            Setup::at((80, 24), Language::German).render(&name, &reason, &slide, step);
        }
    }
}

#[test]
fn ascii_has_a_stand_in_for_every_character() {
    let with_reason = |(name, run): (String, Run)| {
        [(name.clone(), run.reason(&Default::default()).unwrap()), (name, run)]
    };
    for (name, run) in examples().flat_map(with_reason) {
        for ((step, state), lang) in
            unlike_steps(&run).flat_map(|step| Language::ALL.map(|lang| (step.clone(), lang)))
        {
            let drawn = |ascii| {
                let look =
                    Look { lang, ascii, theme: Theme::Mono, sixteen_colours: false, pixels: None };
                characters(
                    &Setup { look, ..Setup::at((80, 24), lang) }.render(&name, &run, &state, step),
                )
            };
            let plain = drawn(true);
            let marks = |screen: &str| screen.matches('?').count();
            assert!(plain.is_ascii() && marks(&plain) <= marks(&drawn(false)), "{name}\n{plain}");
        }
    }
}

#[test]
fn going_back_restores_each_screen() {
    let setup = Setup::at((80, 24), Language::English);
    for (name, run) in examples() {
        let forwards: Vec<Buffer> = steps(&run)
            .enumerate()
            .map(|(step, state)| setup.render(&name, &run, &state, step))
            .collect();
        let mut timeline = Timeline::new(run.start.clone());
        for (step, screen) in forwards.iter().enumerate().rev() {
            timeline.reach(Goal::Step(step));
            assert_eq!(
                &setup.render(&name, &run, timeline.state(), step),
                screen,
                "{name}, step {step}"
            );
        }
    }
}

#[test]
fn every_lesson_has_its_texts() {
    for (lesson, lang) in lessons().flat_map(|lesson| Language::ALL.map(|lang| (lesson, lang))) {
        let width = |text: Text| lang.translate(&text).width();
        assert!(
            lesson.examples.len() >= 2 && CATALOGUE.command(lesson.command).is_some(),
            "{}",
            lesson.id
        );
        assert!(width(lesson.title()) <= 27, "{}: the title does not fit the menu", lesson.id);
        assert!(width(lesson.summary()) <= 120, "{}: the summary does not fit the menu", lesson.id);
        assert!(
            lesson.examples.iter().all(|example| width(lesson.example_name(example)) <= 34),
            "{}",
            lesson.id
        );
        assert!(lesson.methods.iter().all(|method| width(lesson.method_name(method)) > 0));
    }
}

#[test]
fn every_question_knows_its_answer_and_each_of_its_slips() {
    let mut asking = std::collections::HashSet::new();
    for (name, run) in examples() {
        for (state, lang) in
            steps(&run).flat_map(|state| Language::ALL.map(|lang| (state.clone(), lang)))
        {
            let Some(question) = state.question() else { continue };
            asking.insert(run.lesson.id);
            let about = format!("{name}: {}", lang.write(&question.prompt));
            assert_eq!(question.judge(&question.right.typed, lang), Verdict::Right, "{about}");
            assert_ne!(question.filled(&question.right), question.line, "{about} has no blank");
            for slip in &question.slips {
                assert_eq!(
                    question.judge(&slip.reply.typed, lang),
                    Verdict::Wrong(Some(slip.diagnosis.clone())),
                    "{about}"
                );
            }
            let far_off = vec!["987654321"; question.right.shown.len()].join("; ");
            assert_ne!(question.judge(&far_off, lang), Verdict::Right, "{about}");
        }
    }
    assert_eq!(
        lessons().map(|lesson| lesson.id).filter(|id| !asking.contains(id)).collect::<Vec<_>>(),
        [""; 0],
        "lessons without a question"
    );
}

#[test]
fn exercises_are_short_and_have_questions() {
    for (lesson, exercise) in lessons().filter_map(|lesson| Some((lesson, lesson.exercise?))) {
        for (level, seed) in [Level::Easy, Level::Medium, Level::Hard]
            .into_iter()
            .flat_map(|level| (0..10).map(move |seed| (level, seed)))
        {
            let input = exercise(&mut Dice::new(seed), level);
            let run = CATALOGUE
                .typed(lesson.command, &input, Language::English)
                .and_then(Run::open)
                .unwrap_or_else(|refusal| panic!("{input}: {refusal:?}"));
            let questions = steps(&run).filter(|state| state.question().is_some()).count();
            assert!(
                run.lesson.id == lesson.id && (1..=40).contains(&questions),
                "{} {input} has {questions} questions",
                lesson.command
            );
        }
    }
}
