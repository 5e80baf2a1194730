//! Keys, clicks and resizes at random, on every screen. Nothing may panic.

use std::time::Duration;

use crossterm::event::{Event, KeyCode, KeyModifiers, MouseButton, MouseEvent, MouseEventKind};
use ratatui::layout::Rect;

use super::lessons;
use crate::course::BUILT_IN;
use crate::lessons::CATALOGUE;
use crate::math::Budget;
use crate::progress::Progress;
use crate::tui::practice::{Practice, RoundRequest};
use crate::tui::testing::Driver;
use crate::tui::{App, CourseScreen, Player, Preferences, Screen};
use crate::view::Look;
use crate::walkthrough::{Dice, Purpose, Run};

/// There is no `s`, which writes files, and no `^` or `!`, with which a monkey asks for hours of work.
const LETTERS: &str = "lllhjkgGexmrpivwcCPLtHnN?. +-0123,/ä²";
const KEYS: [KeyCode; 12] = [
    KeyCode::Right,
    KeyCode::Right,
    KeyCode::Left,
    KeyCode::Down,
    KeyCode::Up,
    KeyCode::PageDown,
    KeyCode::PageUp,
    KeyCode::Enter,
    KeyCode::Esc,
    KeyCode::Tab,
    KeyCode::Backspace,
    KeyCode::F(5),
];

fn event(dice: &mut Dice, area: Rect) -> Event {
    match dice.roll(0..=9) {
        0 => {
            let kind = dice.choose([
                MouseEventKind::Down(MouseButton::Left),
                MouseEventKind::Drag(MouseButton::Left),
                MouseEventKind::ScrollDown,
            ]);
            let [column, row] =
                [area.width, area.height].map(|side| dice.roll(0..=side.into()) as u16);
            Event::Mouse(MouseEvent { kind, column, row, modifiers: KeyModifiers::NONE })
        }
        1..=4 => Event::Key(dice.choose(KEYS).into()),
        _ => match LETTERS.chars().nth(dice.roll(0..=LETTERS.chars().count() as i64) as usize) {
            Some(letter) => Event::Key(KeyCode::Char(letter).into()),
            None => Event::Paste("7 \u{1b}[2J\n漢".into()),
        },
    }
}

fn let_loose(screen: Option<Box<dyn Screen>>, seed: u64, events: usize) {
    let mut dice = Dice::new(seed);
    let look = Look {
        ascii: dice.roll(0..=3) == 0,
        sixteen_colours: dice.roll(0..=3) == 0,
        ..Look::default()
    };
    let mut driver = Driver::new(look, None);
    driver.app = App::new(look, Preferences::default(), screen);
    for _ in 0..events {
        if dice.roll(0..=5) == 0 {
            let (least, most) =
                dice.choose([((0, 0), (45, 14)), ((40, 12), (80, 24)), ((76, 22), (130, 45))]);
            driver.area = Rect::new(
                0,
                0,
                dice.roll(least.0..=most.0) as u16,
                dice.roll(least.1..=most.1) as u16,
            );
        }
        driver.now += Duration::from_millis(dice.choose([0, 20, 100, 3000]));
        let event = event(&mut dice, driver.area);
        driver.send(event);
    }
    driver.area = Rect::new(0, 0, 80, 24);
    assert!(!driver.type_in("0").screen().trim().is_empty(), "seed {seed}");
}

/// `NUMSTEP_MONKEY=50` lets it loose fifty times as often.
fn seeds() -> std::ops::Range<u64> {
    0..std::env::var("NUMSTEP_MONKEY").ok().and_then(|rounds| rounds.parse().ok()).unwrap_or(1)
}

#[test]
fn every_lesson_survives() {
    for (seed, (lesson, index)) in
        seeds().flat_map(|seed| lessons().zip(0..).map(move |lesson| (seed, lesson)))
    {
        let example = &lesson.examples[seed as usize % lesson.examples.len()];
        let_loose(
            Some(Box::new(Player::new(
                Run::open(CATALOGUE.example(lesson, example).unwrap()).unwrap(),
            ))),
            1000 * seed + index,
            120,
        );
    }
}

#[test]
fn the_menu_the_courses_and_practice_survive() {
    for seed in seeds() {
        let_loose(None, seed, 400);
        let wish = RoundRequest {
            lesson: None,
            level: None,
            seed: Some(crate::practice::Seed::Number(seed)),
        };
        let_loose(Some(Box::new(Practice::new(wish, Progress::load()))), seed, 200);
        for built_in in &BUILT_IN {
            let course = built_in
                .outline(Default::default())
                .unwrap()
                .open(Purpose::Interact, &Budget::default())
                .unwrap();
            let_loose(Some(Box::new(CourseScreen::new(course, Some(built_in)))), seed, 150);
        }
    }
}
