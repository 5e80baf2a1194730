use crossterm::event::KeyCode;
use ratatui::layout::Rect;

use crate::i18n::Language;
use crate::scene::Text;
use crate::testing::commands::steps;
use crate::testing::examples;
use crate::tui::Player;
use crate::tui::testing::Driver;
use crate::view::Look;
use crate::walkthrough::{Goal, Question};

fn predicting(command: &str) -> Driver {
    let mut driver = Driver::lesson(command);
    driver.type_in("p");
    driver
}

#[test]
fn a_slip_is_diagnosed_and_a_right_answer_gets_its_reason() {
    let mut driver = predicting("gcd 17 5");
    driver.type_in("l").shows("17 = ? · 5 + ?");
    assert!(!driver.screen().contains("3 · 5"));
    driver.type_in("2 3\n").shows("The other way round");
    driver.type_in("2 7\n").shows("smaller than 5");
    driver.type_in("3 R 2\n").shows("✓ Right!").shows("1 / 4");
}

#[test]
fn hints_come_in_stages_and_the_summary_follows_the_language() {
    let mut driver = predicting("gcd 12 4");
    driver.type_in("lH").shows("Hint: Find the greatest multiple");
    driver.type_in("H").shows("Hint: The quotient says");
    driver.type_in("H").shows("The answer is 12 = 3 · 4 + 0");
    driver.type_in("\nl0\n").shows("0 only says").type_in("4\n").shows("the last step");
    driver.type_in("l").shows("0 of 2").shows("0 only says");
    assert!(!driver.screen().contains("Well done"));
    assert!(!driver.type_in("L").shows("0 von 2").screen().contains("0 only says"));
}

#[test]
fn putting_a_question_aside_does_not_wipe_out_its_hints() {
    let mut driver = predicting("gcd 12 4");
    driver.type_in("lHHH").press(KeyCode::Esc).type_in("l3 0\nl4\nl");
    driver.shows("1 of 2").shows("This needed a hint").shows("✓ gcd(12, 4) = 4");
}

#[test]
fn a_number_can_be_picked_in_the_grid() {
    let mut driver = predicting("sieve 30");
    driver.type_in("ll").shows("underlined next").press(KeyCode::Right);
    driver.type_in("\n").shows("✓ Right!").type_in("l2\n").shows("✗ 2");
}

#[test]
fn a_class_sees_the_answer_at_a_click_and_is_not_scored() {
    let mut driver = predicting("gcd 12 4");
    driver.type_in("P").press(KeyCode::PageDown).shows("Divide 12 by 4");
    assert_eq!(driver.type_in(".").screen().trim(), "");
    for _ in 0..4 {
        driver.press(KeyCode::PageDown);
    }
    driver.shows("2 / 2").press(KeyCode::PageDown).shows("why it works");
}

/// Line breaks aside, the screen holds all of the text.
#[track_caller]
fn assert_whole(driver: &mut Driver, text: &Text, lang: Language, about: &str) {
    let squeezed = |text: &str| text.split_whitespace().collect::<String>();
    let screen = driver.screen();
    let text = lang.write(text);
    assert!(squeezed(&screen).contains(&squeezed(&text)), "{about}: {text}\n{screen}");
}

fn has_long_numbers(question: &Question) -> bool {
    let told = format!("{} {}", question.prompt.english(), question.solution().english());
    told.split(|letter: char| !letter.is_ascii_digit()).any(|digits| digits.len() > 6)
}

#[test]
fn the_first_question_of_each_lesson_stays_readable_beside_its_replies_at_40_by_12() {
    let mut seen = std::collections::HashSet::new();
    for (name, run) in examples().filter(|(_, run)| seen.insert(run.lesson.id)) {
        for lang in Language::ALL {
            let mut asked = steps(&run).skip(1).enumerate();
            let first = asked.find_map(|(step, next)| Some((step, next.question()?)));
            let Some((step, question)) = first.filter(|it| !has_long_numbers(&it.1)) else {
                continue;
            };
            let mut player = Player::new(run.clone());
            player.start_at(Goal::Step(step), false);
            let mut driver = Driver::new(Look { lang, ..Look::default() }, Some(Box::new(player)));
            driver.area = Rect::new(0, 0, 40, 12);
            assert_whole(driver.type_in("pl"), &question.prompt, lang, &name);
            let slips =
                question.slips.iter().map(|it| (it.reply.typed.clone() + "\n", &it.diagnosis));
            let hints = question.hints.iter().map(|hint| ("H".to_owned(), hint));
            for (keys, reply) in slips.chain(hints) {
                assert_whole(driver.type_in(&keys), reply, lang, &name);
                assert_whole(
                    &mut driver,
                    question.choices.last().unwrap_or(&question.line),
                    lang,
                    &name,
                );
            }
            driver.type_in(&question.right.typed).type_in("\n").shows("✓");
        }
    }
}
