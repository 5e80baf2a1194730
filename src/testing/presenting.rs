//! Presenter mode and courses, as a teacher with a clicker meets them.

use crossterm::event::{Event, KeyCode};
use ratatui::layout::Rect;

use crate::course::{BUILT_IN, Outline};
use crate::i18n::Language;
use crate::math::Budget;
use crate::tui::testing::Driver;
use crate::tui::{CourseScreen, Flow};
use crate::view::{Look, USUAL_CELL};
use crate::walkthrough::Purpose;

fn screen_of(source: &str, lang: Language) -> CourseScreen {
    let outline = Outline::parse(source, lang).unwrap();
    CourseScreen::new(outline.open(Purpose::Interact, &Budget::default()).unwrap(), None)
}

fn presenting(source: &str, lang: Language) -> Driver {
    let mut driver =
        Driver::new(Look { lang, ..Look::default() }, Some(Box::new(screen_of(source, lang))));
    driver.area = Rect::new(0, 0, 60, 18);
    driver.type_in("P");
    driver
}

/// The screens up to the end of the course, without the timeline.
fn clicked_through(driver: &mut Driver) -> Vec<String> {
    let mut screens: Vec<String> = Vec::new();
    loop {
        let (_, drawn) = driver.frame();
        let whole = driver.screen();
        assert!(
            drawn.clipped.is_empty() && drawn.scroll_limit == 0,
            "{:?}\n{whole}",
            drawn.clipped
        );
        if whole.contains("last slide") || whole.contains("letzte Folie") {
            return screens;
        }
        let screen: String = whole.lines().take(17).flat_map(|line| [line, "\n"]).collect();
        assert!(screens.last() != Some(&screen), "a dead click on\n{whole}");
        screens.push(screen);
        driver.press(KeyCode::PageDown);
    }
}

#[test]
fn no_click_of_a_built_in_course_is_dead_or_cut_off() {
    for (course, lang) in BUILT_IN.iter().flat_map(|it| Language::ALL.map(|lang| (it, lang))) {
        let screens = clicked_through(&mut presenting(course.source(lang), lang));
        assert!(
            screens.iter().all(|screen| !screen.contains("Type ") && !screen.contains("Tippe"))
        );
    }
}

#[test]
fn the_clicks_show_the_reason_once_and_the_lines_that_changed() {
    let source = "[[slide]]\nrun = 'gcd 44 12'\n[[slide]]\nrun = 'gcd 30 12'\n\
                  [[slide]]\nrun = 'sieve 12 --method eratosthenes'\nreason = false";
    let screens = clicked_through(&mut presenting(source, Language::English));
    let count = |words: &str| screens.iter().filter(|screen| screen.contains(words)).count();
    assert!(count("divisors of 44") > 0 && count("divisors of 30") == 0);
    assert_eq!(
        screens
            .iter()
            .filter(|screen| screen.contains("Algorithm") && screen.contains(" +"))
            .count(),
        1
    );
    assert!(screens.last().unwrap().contains("primes are left"));
}

#[test]
fn a_click_back_from_the_reason_and_on_again_leads_into_it_again() {
    let mut driver = Driver::lesson("gcd 44 12");
    driver.type_in("PG").press(KeyCode::PageDown).shows("divisors of 44");
    driver.press(KeyCode::PageUp).shows("4 / 4").press(KeyCode::PageDown).shows("divisors of 44");
}

#[test]
fn a_clicker_plays_the_game_to_its_end() {
    let screens = clicked_through(&mut presenting(
        "[[slide]]\nrun = 'game 25 7'\nreason = false",
        Language::English,
    ));
    assert!(screens.len() > 3 && !screens.last().unwrap().contains("Your turn"));
}

#[test]
fn the_blackboard_has_the_table_that_its_sentence_speaks_of() {
    let mut driver = Driver::lesson("xgcd 99 78");
    driver.area = Rect::new(0, 0, 60, 18);
    let screen = driver.type_in("P3\n").shows("the row of 21").screen();
    let rows: Vec<String> =
        screen.lines().map(|it| it.split_whitespace().collect::<Vec<_>>().join(" ")).collect();
    for wanted in ["21 = 1 · 99", "15 = −3 · 99", "6 = 4 · 99"] {
        assert!(rows.iter().any(|row| row.contains(wanted)), "{screen}");
    }
}

#[test]
fn a_teachers_question_is_answered_after_the_walkthrough() {
    let source = "[[slide]]\nquestion = 'Which tile?'\nanswer = 'Side 4.'\nrun = 'gcd 44 12'\nreason = false";
    let mut driver = presenting(source, Language::English);
    assert!(!driver.shows("Which tile?").screen().contains("Side 4."));
    driver.press(KeyCode::PageDown).shows("0 / 4").type_in("G").press(KeyCode::PageDown);
    driver.shows("Which tile?").shows("Side 4.").type_in("..").shows("Side 4.");
    driver.press(KeyCode::PageUp).shows("4 / 4");
}

#[test]
fn a_course_starts_at_the_chosen_slide_and_step() {
    let start = |slide, step| {
        let screen = screen_of(BUILT_IN[0].source(Language::English), Language::English);
        Driver::new(Look::default(), Some(Box::new(screen.starting_at(slide, step))))
    };
    start(4, None).shows("slide 5/7").shows("0 / 10");
    start(0, Some(3)).shows("slide 2/7").shows("3 / 7").type_in("n").shows("0 / 4");
}

#[test]
fn q_asks_before_it_ends_a_course() {
    let mut driver = presenting("[[slide]]\ntitle = 'One'", Language::English);
    driver.type_in("q").shows("End the course?").press(KeyCode::Esc);
    assert!(!driver.screen().contains("End the course?"));
    let mut quit = || driver.app.handle(Event::Key(KeyCode::Char('q').into()), driver.now);
    assert_eq!([quit(), quit()], [Flow::GoOn, Flow::Quit]);
}

#[test]
fn small_type_is_pointed_out_once() {
    let mut driver = Driver::lesson("gcd 44 12");
    driver.area = Rect::new(0, 0, 160, 45);
    driver.type_in("P").shows("enlarge the terminal's font");
    assert!(!driver.type_in("lPP").screen().contains("font"));
}

#[test]
fn with_pixels_the_whole_slide_is_one_picture_whatever_the_window() {
    for (width, height) in [(60, 18), (160, 45)] {
        let mut driver = Driver::lesson("gcd 44 12");
        driver.app.draw_in_pixels(Some(USUAL_CELL));
        driver.area = Rect::new(0, 0, width, height);
        let (_, drawn) = driver.type_in("P").frame();
        assert_eq!(driver.screen().trim(), "");
        assert_eq!(drawn.insets[0].area, Rect::new(0, 0, width, height - 1));
        assert!(drawn.insets[0].graphic.frame.height < 48.0);
    }
}

#[test]
fn a_clicker_alone_steps_asks_and_blanks_and_never_leaves() {
    let mut driver = Driver::lesson("gcd 44 12");
    driver.area = Rect::new(0, 0, 60, 18);
    driver
        .press(KeyCode::F(5))
        .press(KeyCode::PageDown)
        .shows("1 / 4")
        .press(KeyCode::Esc)
        .shows("1 / 4");
    driver
        .press(KeyCode::F(5))
        .shows("Divide 12 by 8")
        .shows("1 / 4")
        .press(KeyCode::PageDown)
        .shows("2 / 4");
    assert_eq!(driver.type_in(".").screen().trim(), "");
    driver.press(KeyCode::PageDown).shows("2 / 4").press(KeyCode::PageUp).shows("1 / 4");
}

#[test]
fn every_built_in_course_runs_the_same_lessons_in_both_languages_and_fits_the_projector() {
    for built_in in &BUILT_IN {
        let [english, german] = Language::ALL.map(|lang| {
            let course = built_in
                .outline(lang)
                .unwrap()
                .open(Purpose::Interact, &Budget::default())
                .unwrap();
            let tasks: Vec<_> = course
                .slides
                .iter()
                .map(|slide| slide.run.as_ref().map(|run| (run.lesson.id, run.start.task())))
                .collect();
            let mut driver = Driver::new(
                Look { lang, ..Look::default() },
                Some(Box::new(CourseScreen::new(course, Some(built_in)))),
            );
            driver.area = Rect::new(0, 0, 60, 18);
            driver.type_in("P");
            for _ in &tasks {
                let (_, drawn) = driver.frame();
                assert!(drawn.clipped.is_empty() && drawn.scroll_limit == 0, "{}", driver.screen());
                driver.type_in("n");
            }
            tasks
        });
        assert_eq!(english, german);
    }
}

#[test]
fn a_course_goes_on_and_back_across_slides_and_follows_the_language() {
    let course = BUILT_IN[0]
        .outline(Language::English)
        .unwrap()
        .open(Purpose::Interact, &Budget::default())
        .unwrap();
    let mut driver =
        Driver::new(Look::default(), Some(Box::new(CourseScreen::new(course, Some(&BUILT_IN[0])))));
    driver
        .shows("slide 1/")
        .type_in("l")
        .shows("Which square tile")
        .type_in("L")
        .shows("Welche quadratische Fliese")
        .type_in("L");
    driver
        .type_in("Gl")
        .shows("slide 3/")
        .type_in("Gl")
        .shows("predict")
        .type_in("h")
        .shows("slide 3/")
        .shows("4 / 4");
    assert!(!driver.screen().contains("predict  4"));
}

#[test]
fn a_question_to_the_class_survives_blanking_and_a_stray_key() {
    let mut driver = Driver::lesson("gcd 44 12");
    driver
        .type_in("P")
        .press(KeyCode::F(5))
        .type_in("..")
        .shows("Divide 44 by 12")
        .type_in("b")
        .press(KeyCode::PageDown)
        .shows("1 / 4");
}
