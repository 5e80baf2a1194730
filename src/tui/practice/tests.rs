use crossterm::event::{Event, KeyCode};
use ratatui::layout::Rect;
use tempfile::TempDir;

use super::*;
use crate::i18n::Language;
use crate::practice::named;
use crate::tui::testing::Driver;
use crate::view::Look;
use crate::walkthrough::Run;
use crate::walkthrough::notebook::Notebook;

/// A round on the screen, and beside it the same round to read the answers from.
struct Student {
    driver: Driver,
    round: Round,
    lang: Language,
}

fn progress(folder: &TempDir) -> Progress {
    Progress::in_folder(Some(folder.path().to_owned()))
}

fn gcd(seed: Option<u64>) -> RoundRequest {
    RoundRequest { lesson: named("gcd").ok(), level: None, seed: seed.map(Seed::Number) }
}

impl Student {
    fn new(wish: RoundRequest, folder: &TempDir, lang: Language) -> Self {
        let practice = Box::new(Practice::new(wish.clone(), progress(folder)));
        let driver = Driver::new(Look { lang, ..Look::default() }, Some(practice));
        Self { driver, round: wish.round(&progress(folder)), lang }
    }

    fn at_level(name: &str, level: Level, folder: &TempDir) -> Self {
        let wish = RoundRequest {
            lesson: named(name).ok(),
            level: Some(level),
            seed: Some(Seed::Number(1071)),
        };
        Self::new(wish, folder, Language::English)
    }

    fn press_on_until(&mut self, wanted: impl Fn(&str) -> bool) {
        for _ in 0..200 {
            if wanted(&self.driver.screen()) {
                return assert_eq!(self.driver.frame().1.clipped, [""; 0]);
            }
            self.driver.press(KeyCode::Right);
        }
        panic!("stuck on\n{}", self.driver.screen());
    }

    fn write_out(&mut self, mut page: Notebook, slipping: bool) {
        if slipping {
            self.driver.press(KeyCode::Tab);
        }
        while !page.is_finished {
            assert_eq!(self.driver.frame().1.clipped, [""; 0], "{}", self.driver.screen());
            let line = self.lang.write(&page.working.model().filled());
            self.driver.send(Event::Paste(line)).type_in("\n");
            page.write_model().unwrap();
        }
        // At the top level it is still to be handed in.
        if self.driver.screen().contains(&self.lang.plain("notebook-line")) {
            self.driver.type_in("\n");
        }
    }

    fn answer(&mut self, run: &Run, slipping: bool) {
        let asking = self.lang.plain("quiz-answer");
        for question in run.start.onwards().filter_map(|step| step.question()) {
            self.press_on_until(|screen| screen.contains(&asking));
            self.driver.type_in(if slipping { "H" } else { "" });
            self.driver.type_in(&question.right.typed).type_in("\n").shows("✓");
        }
    }

    /// Works the current task, asking for a hint first if `slipping`.
    fn work(&mut self, slipping: bool) {
        match self.round.task().unwrap().activity.clone() {
            Activity::Write(page) | Activity::Story(page) => self.write_out(page, slipping),
            Activity::Correct(mistake) => {
                self.driver.type_in(&format!("{}\n", mistake.wrong + 1)).shows("✓");
                self.write_out(mistake.notebook, slipping);
            }
            Activity::Step(run) | Activity::Reason(run) => self.answer(&run, slipping),
        }
        let before = self.driver.screen();
        let place =
            self.lang.write(&say!("practice-place", number = self.round.place().0, total = ""));
        self.driver.press(KeyCode::Right);
        assert_ne!(before, self.driver.screen());
        self.press_on_until(|screen| !screen.contains(&place));
        self.round.go_on(slipping);
    }
}

#[test]
fn a_clean_round_masters_its_level() {
    let folder = tempfile::tempdir().unwrap();
    let mut student = Student::new(gcd(Some(1)), &folder, Language::English);
    while student.round.task().is_some() {
        student.work(false);
    }
    student.driver.shows("Level 1: 7 of 7").shows("at level 2").shows("gcd --level 1 --seed 1");
    assert_eq!(gcd(None).round(&progress(&folder)).plan.level, Level::Medium);
    assert_eq!(gcd(Some(1)).round(&progress(&folder)).plan.level, Level::Easy);
    student.driver.type_in("n").shows("exercise 1/");
}

#[test]
fn help_fades_with_the_level() {
    let folder = tempfile::tempdir().unwrap();
    let mut easy = Student::at_level("gcd", Level::Easy, &folder).driver;
    easy.shows("65 = ? · ? + ?").shows("Example").type_in("4 15 5\n").shows("✓  65 = 4 · 15 + 5");

    let mut medium = Student::at_level("gcd", Level::Medium, &folder).driver;
    assert!(!medium.shows("Example").screen().contains("550 ="));
    medium.type_in("550:130=4r30\n").shows("✓  550 ÷ 130 = 4 remainder 30");

    let mut hard = Student::at_level("gcd", Level::Hard, &folder).driver;
    let screen = hard.type_in("1520=860+660\n860=1*660+220\n660=3*220\n").screen();
    assert!(!screen.contains("Example") && !screen.contains(['✓', '✗']), "{screen}");
    hard.type_in("\n").shows("✗ 860=1*660+220");
}

#[test]
fn a_wrong_line_opens_the_step_that_explains_it_and_can_be_written_again() {
    let folder = tempfile::tempdir().unwrap();
    let mut driver = Student::at_level("gcd", Level::Medium, &folder).driver;
    driver
        .type_in("550=4*130+30\n550=18*30+10\n")
        .shows("550 is used up")
        .shows("gcd(130, 30)")
        .shows("1 / ");
    driver
        .type_in("o")
        .shows("part 1/")
        .press(KeyCode::Esc)
        .press(KeyCode::Esc)
        .shows("550 is used up");
    driver
        .type_in("130=4*30+20\n")
        .shows("gcd(130, 30)")
        .type_in("130=4*30+10\n")
        .shows("✓  130 = 4 · 30 + 10");
    driver.type_in("\n10\n").shows("Now it is right");
}

#[test]
fn h_alone_asks_for_a_hint_and_may_also_begin_a_line() {
    let folder = tempfile::tempdir().unwrap();
    let mut driver = Student::at_level("gcd", Level::Medium, &folder).driver;
    assert!(!driver.type_in("HCF").shows("HCF").screen().contains("Hint:"));
    driver.press(KeyCode::Backspace).press(KeyCode::Backspace).type_in("\n").shows("Hint:");
}

#[test]
fn a_line_that_only_carries_the_slip_on_is_not_the_mistake() {
    let folder = tempfile::tempdir().unwrap();
    let mut student = Student::at_level("gcd", Level::Medium, &folder);
    while !matches!(student.round.task().unwrap().activity, Activity::Correct(_)) {
        student.work(false);
    }
    student.driver.shows("Find the mistake").type_in("jjjjjjjjj\n").shows("The slip is earlier");
}

#[test]
fn what_was_missed_comes_back_in_the_round_and_in_the_next() {
    let folder = tempfile::tempdir().unwrap();
    let mut student = Student::new(gcd(Some(1)), &folder, Language::English);
    let task = student.round.task().unwrap().exercise.as_ref().unwrap().run.start.task();
    student.work(true);
    while !student.round.task().unwrap().is_retry {
        student.work(false);
    }
    student.driver.shows("exercise 8/8").shows("Once more").shows(&task.english());
    student.driver.press(KeyCode::Esc).shows("6 of 7").shows("This needed a hint");
    let mut next_day = Student::new(gcd(None), &folder, Language::English);
    next_day.driver.shows("exercise 1/").shows(&task.english());
}

#[test]
fn no_key_shows_the_answers_or_swaps_the_exercise() {
    let folder = tempfile::tempdir().unwrap();
    let mut driver = Student::at_level("xgcd", Level::Easy, &folder).driver;
    let locked = driver.press(KeyCode::End).shows("No shortcuts").shows(" 0 / ").screen();
    for key in "G pxmerswH".chars() {
        driver.press(KeyCode::Char(key)).wait(Duration::from_secs(60));
        assert_eq!(driver.screen(), locked, "{key}");
    }
    // A number is the start of an answer, and no step to go to.
    driver.type_in("3\n").shows("Your answer").shows(" 0 / ");
}

#[test]
fn an_answer_shown_to_the_class_earns_nothing_afterwards() {
    let folder = tempfile::tempdir().unwrap();
    let mut student = Student::at_level("xgcd", Level::Easy, &folder);
    student.driver.type_in("Pl").press(KeyCode::PageDown).type_in("hP");
    student.work(false);
    student.driver.shows("exercise 2/7");
}

#[test]
fn every_school_round_can_be_played_in_german_in_a_usual_and_a_small_window() {
    for (lesson, level) in Plan::scope(None).into_iter().zip(Level::ALL.into_iter().cycle()) {
        for (width, height) in [(80, 24), (40, 12)] {
            let folder = tempfile::tempdir().unwrap();
            let wish =
                RoundRequest { lesson: Some(lesson), level: Some(level), seed: Seed::code("b2") };
            let mut student = Student::new(wish, &folder, Language::German);
            student.driver.area = Rect::new(0, 0, width, height);
            while student.round.task().is_some() {
                student.work(false);
            }
            assert!(!student.driver.shows("So ist die Runde gelaufen").screen().contains('✗'));
        }
    }
}

#[test]
fn a_damaged_file_is_reported_and_practice_goes_on() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("progress.json"), "{").unwrap();
    let mut student = Student::new(gcd(Some(1)), &folder, Language::English);
    student.driver.shows("Progress is not saved");
    student.work(false);
    student.driver.press(KeyCode::Esc).shows("1 of 1").shows("Progress is not saved");
}
