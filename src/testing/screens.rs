//! Whole screens as they are drawn, and what the keys do to them.

use std::time::Duration;

use crossterm::event::{Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers};
use ratatui::layout::Rect;

use crate::course::BUILT_IN;
use crate::i18n::Language;
use crate::lessons::CATALOGUE;
use crate::tui::testing::Driver;
use crate::tui::{App, Player, Preferences};
use crate::view::{Look, Theme};

/// Without colour the pictures are drawn in characters, so a snapshot shows them.
fn in_mono(command: &str, lang: Language) -> Driver {
    Driver::new(
        Look { lang, theme: Theme::Mono, ..Look::default() },
        Some(Box::new(Player::new(crate::testing::commands::open(command)))),
    )
}

#[test]
fn the_school_lessons_look_as_they_were_approved() {
    let screens = [
        ("subtraction", "gcd 44 12 --method subtract", "4\n", Language::English),
        ("zoom", "gcd 1071 1029", "3\n", Language::English),
        ("paving", "gcd 44 12", "G", Language::German),
        ("number_line", "divide 17 5", "G", Language::English),
        ("heron", "heron 2", "3\n", Language::German),
        ("hairline", "heron 10^6", "3\n", Language::English),
        ("sieve", "sieve 100", "58\n", Language::English),
        ("presenter", "gcd 1071 1029", "2\nP", Language::English),
    ];
    for (name, command, keys, lang) in screens {
        insta::assert_snapshot!(name, in_mono(command, lang).type_in(keys).screen());
    }
}

#[test]
fn bad_input_is_marked_at_the_spot_and_the_walkthrough_is_kept() {
    let mut driver = Driver::lesson("gcd 44 12");
    driver
        .type_in("le")
        .press(KeyCode::End)
        .type_in(" twelve\n")
        .shows("gcd 44 12 twelve\n           ^^^^^^")
        .press(KeyCode::Esc)
        .shows("1 / 4");
    driver
        .type_in("e")
        .press(KeyCode::End)
        .type_in(" 30 --method subtract\n")
        .shows("by subtraction")
        .shows("gcd(44, 12, 30)");
}

#[test]
fn method_example_and_related_lessons_keep_or_change_the_numbers() {
    let mut driver = Driver::lesson("gcd 44 12");
    driver
        .type_in("m")
        .shows("by subtraction")
        .shows("gcd(44, 12)")
        .type_in("x")
        .shows("gcd(35, 24)");
    driver.type_in("r").shows("divide 35 24").type_in("\n").shows("35 ÷ 24");
}

#[test]
fn x_moves_on_from_an_example_however_it_was_typed() {
    Driver::lesson("gcd 7 1+2i+3j").type_in("x").shows("gcd(1+i+j+k, 2)");
    let mut by_another_method = Driver::lesson("gcd 35 24 --method subtract");
    by_another_method.type_in("x").shows("gcd(1071, 1029)");
}

#[test]
fn o_goes_down_to_a_lesson_within_the_step_and_esc_leads_back_to_the_same_place() {
    let mut driver = Driver::lesson("gcd 44 12");
    driver.type_in("llo").shows("part 1/7").type_in("llll").shows("part 5/7");
    driver.type_in("o").shows("Euclid's algorithm › 12 ÷ 8");
    driver.press(KeyCode::Esc).shows("2 / 4  part 5/7").press(KeyCode::Esc).shows("2 / 4");
    assert!(!driver.screen().contains("part "));
}

#[test]
fn an_esc_after_the_last_part_does_not_end_the_lesson() {
    let mut driver = Driver::lesson("gcd 44 12");
    driver.type_in("lolllllll").press(KeyCode::Esc).shows("1 / 4");
    driver.press(KeyCode::Esc).shows("Start here");
}

#[test]
fn predict_mode_asks_within_an_opened_step() {
    let mut driver = Driver::lesson("gcd 44 12");
    driver.type_in("lopl").shows("3 · 12 = ").type_in("36\n").shows("✓");
}

#[test]
fn o_works_out_the_step_that_is_asked_for() {
    Driver::lesson("gcd 44 12").type_in("plo").shows("1 / 4  part 1/7");
}

#[test]
fn an_answer_without_a_question_skips_no_step() {
    Driver::lesson("gcd 44 12").type_in("Gp3\n").shows("No question is open").shows("4 / 4");
}

#[test]
fn an_answer_that_is_typed_early_opens_its_question() {
    Driver::lesson("gcd 44 12").type_in("p3 R 8\n").shows("1 / 4");
}

#[test]
fn a_task_can_be_typed_into_the_menu_and_into_another_lesson() {
    Driver::new(Default::default(), None)
        .type_in("ggT(48; 18)\n")
        .shows("gcd(48, 18)")
        .type_in("e√7\n")
        .shows("Heron");
    Driver::new(Default::default(), None).type_in("e44 12\n").shows("gcd 44 12 or lcm 44 12");
}

#[test]
fn a_fraction_that_divides_stands_in_brackets() {
    Driver::lesson("heron 2")
        .type_in("lll")
        .shows("2 ÷ (3/2) = 4/3")
        .type_in("L")
        .shows("2 : (3/2) = 4/3");
}

#[test]
fn i_shows_the_reason_and_leaves_the_step_where_it_was() {
    let mut driver = Driver::lesson("gcd 30 18");
    driver.type_in("li").shows("divisors of 30").press(KeyCode::Esc).shows("1 / 4");
}

#[test]
fn a_long_number_is_shortened_and_can_be_seen_whole() {
    let mut driver = Driver::lesson("gcd 10^300+1 3");
    driver.shows("(301 digits)").type_in("v");
    assert!(driver.screen().matches('0').count() >= 2 * 299);
}

#[test]
fn the_cursor_asks_who_struck_a_number_and_the_columns_change() {
    let mut driver = Driver::lesson("sieve 100");
    driver
        .type_in("Gwjjjjjjjjj")
        .shows("91 was struck by 7")
        .type_in("CCCCk")
        .shows("85 was struck by 5");
}

#[test]
fn playing_waits_for_the_reader_and_stops_at_the_end() {
    let mut driver = Driver::lesson("gcd 44 12");
    driver.type_in(" ").shows("1 / 4").wait(Duration::from_secs(1)).shows("1 / 4");
    (0..9).for_each(|_| _ = driver.wait(Duration::from_secs(8)));
    driver.shows("4 / 4");
    assert_eq!(driver.app.tick(driver.now), None, "at rest nothing is due");
}

#[test]
fn a_key_ends_an_animation_and_is_not_lost() {
    let mut driver = Driver::lesson("sieve 100");
    driver.app = App::new(
        Look::default(),
        Preferences::default(),
        Some(Box::new(Player::new(crate::testing::commands::open("sieve 100")))),
    );
    driver
        .type_in("jj")
        .wait(Duration::from_millis(500))
        .shows("  4 / 101")
        .type_in("l")
        .shows(" 52 / 101");
}

#[test]
fn a_key_release_does_nothing_and_altgr_types() {
    let mut driver = Driver::lesson("gcd 44 12");
    driver
        .send(Event::Key(KeyEvent::new_with_kind(
            KeyCode::Right,
            KeyModifiers::NONE,
            KeyEventKind::Release,
        )))
        .shows("0 / 4");
    driver.type_in("e").press(KeyCode::End).send(Event::Key(KeyEvent::new(
        KeyCode::Char('²'),
        KeyModifiers::CONTROL | KeyModifiers::ALT,
    )));
    driver.type_in("\n").shows("gcd(44, 144)");
}

#[test]
fn saving_asks_before_it_replaces_a_file() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("gcd.txt");
    std::fs::write(&file, "mine").unwrap();
    let mut driver = Driver::lesson("gcd 44 12");
    driver.type_in("s").send(Event::Key(KeyEvent::new(KeyCode::Char('u'), KeyModifiers::CONTROL)));
    driver.send(Event::Paste(file.display().to_string())).type_in("\n").shows("That file exists");
    assert_eq!(std::fs::read_to_string(&file).unwrap(), "mine");
    driver.type_in("\n").shows("Saved as");
    assert!(std::fs::read_to_string(&file).unwrap().contains("44 = 3 · 12 + 8"));
}

#[test]
fn the_arrows_reach_every_entry_of_the_menu_and_each_fits() {
    for (lang, (width, height)) in
        Language::ALL.into_iter().flat_map(|lang| [(80, 24), (40, 12)].map(|size| (lang, size)))
    {
        let mut driver = Driver::new(Look { lang, ..Look::default() }, None);
        driver.area = Rect::new(0, 0, width, height);
        let mut chosen = String::new();
        // The tour and the game stand on two pages each, and practice is an entry too.
        for _ in 0..CATALOGUE.lessons().count() + BUILT_IN.len() + 3 {
            assert_eq!(driver.frame().1.clipped, [""; 0], "{}", driver.screen());
            chosen.extend(driver.screen().lines().filter(|line| line.starts_with(" ▸")));
            driver.type_in("j");
        }
        assert!(
            CATALOGUE.lessons().all(|lesson| chosen.contains(&lang.write(&lesson.title()))),
            "{chosen}"
        );
    }
}

#[test]
fn new_numbers_keep_the_method_if_it_takes_them() {
    let mut driver = Driver::lesson("gcd 44 12 --method subtract");
    driver.type_in("e").type_in("90 12\n").shows("by subtraction").shows("gcd(90, 12)");
    driver.type_in("e").type_in("x^2-1; x+1\n").shows("polynomials");
    driver.type_in("e").type_in("heron 3\n").shows("√3");
    Driver::lesson("gcd 6 15 --recursive")
        .type_in("e6 150\n")
        .shows("recursively")
        .shows("gcd(6, 150)");
}

#[test]
fn the_edit_field_means_the_same_after_a_change_of_language() {
    Driver::lesson("gcd 1,071 1,029")
        .type_in("Le")
        .shows("1.071 1.029")
        .type_in("\n")
        .shows("ggT(1071; 1029)");
}
