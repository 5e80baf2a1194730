use crossterm::event::KeyCode;
use ratatui::layout::Rect;
use tempfile::TempDir;

use super::*;
use crate::i18n::Language;
use crate::practice::named;
use crate::tui::testing::Driver;
use crate::view::Look;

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
    RoundRequest { lesson: named("gcd").ok(), level: None, seed }
}

impl Student {
    fn new(wish: RoundRequest, folder: &TempDir, lang: Language) -> Self {
        let practice = Box::new(Practice::new(wish, progress(folder)));
        let driver = Driver::new(Look { lang, ..Look::default() }, Some(practice));
        Self { driver, round: wish.round(&progress(folder)), lang }
    }

    fn press_on_until(&mut self, wanted: impl Fn(&str) -> bool) {
        for _ in 0..200 {
            if wanted(&self.driver.screen()) {
                return assert_eq!(self.driver.frame().1.clipped, [""; 0]);
            }
            self.driver.type_in("l");
        }
        panic!("stuck on\n{}", self.driver.screen());
    }

    /// Works the current task, asking for a hint or blaming a right line first if `slipping`.
    fn work(&mut self, slipping: bool) {
        let asking = self.lang.plain("quiz-answer");
        let number = self.round.place().0;
        match self.round.task().unwrap().clone() {
            Task::FindMistake(working) => {
                if slipping {
                    self.driver.type_in(if working.wrong == 0 { "2\n" } else { "1\n" }).shows("✗");
                }
                self.driver.type_in(&format!("{}\n", working.wrong + 1)).shows("✓");
            }
            task => {
                for (_, question) in task.exercise().questions() {
                    self.press_on_until(|screen| screen.contains(&asking));
                    self.driver.type_in(if slipping { "H" } else { "" });
                    self.driver.type_in(&question.right.typed).type_in("\n").shows("✓");
                }
            }
        }
        let place = self.lang.write(&say!("practice-place", number, total = ""));
        self.press_on_until(|screen| !screen.contains(&place));
        self.round.go_on(slipping);
    }
}

#[test]
fn a_clean_round_masters_its_level() {
    let folder = tempfile::tempdir().unwrap();
    let mut student = Student::new(gcd(Some(1)), &folder, Language::English);
    (0..5).for_each(|_| student.work(false));
    student.driver.shows("Level 1: 5 of 5").shows("at level 2").shows("gcd --level 1 --seed 1");
    assert_eq!(gcd(None).round(&progress(&folder)).plan.level, Level::Medium);
    assert_eq!(gcd(Some(1)).round(&progress(&folder)).plan.level, Level::Easy);
    student.driver.type_in("n").shows("exercise 1/5");
}

#[test]
fn what_was_missed_comes_back_in_the_round_and_in_the_next() {
    let folder = tempfile::tempdir().unwrap();
    let mut student = Student::new(gcd(Some(1)), &folder, Language::English);
    let task = student.round.task().unwrap().exercise().run.start.task();
    [true, false, true, false, false].into_iter().for_each(|slipping| student.work(slipping));
    student.driver.shows("exercise 6/7").shows("Once more").shows(&task.english());
    student.driver.press(KeyCode::Esc).shows("3 of 5").shows("This needed a hint");
    let mut next_day = Student::new(gcd(None), &folder, Language::English);
    next_day.driver.shows("exercise 1/7").shows(&task.english());
}

#[test]
fn no_key_shows_the_answers_or_swaps_the_exercise() {
    let folder = tempfile::tempdir().unwrap();
    let mut driver = Student::new(gcd(Some(1)), &folder, Language::English).driver;
    let locked = driver.press(KeyCode::End).shows("No shortcuts").shows(" 0 / ").screen();
    for key in "G3 pxmerswH".chars() {
        driver.press(KeyCode::Char(key)).wait(Duration::from_secs(60));
        assert_eq!(driver.screen(), locked, "{key}");
    }
}

#[test]
fn an_answer_shown_to_the_class_earns_nothing_afterwards() {
    let folder = tempfile::tempdir().unwrap();
    let mut student = Student::new(gcd(Some(1)), &folder, Language::English);
    student.driver.type_in("Pl").press(KeyCode::PageDown).type_in("hP");
    student.work(false);
    student.driver.shows("exercise 2/6");
}

#[test]
fn a_mixed_round_fits_40_by_12_in_german() {
    let folder = tempfile::tempdir().unwrap();
    let wish = RoundRequest { lesson: None, level: None, seed: Some(2) };
    let mut student = Student::new(wish, &folder, Language::German);
    student.driver.area = Rect::new(0, 0, 40, 12);
    while student.round.task().is_some() {
        student.work(false);
    }
    student.driver.shows("So ist die Runde gelaufen");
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
