//! Driving the app in tests, without a terminal or a clock.

use std::time::Duration;

use crossterm::event::{Event, KeyCode};
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::{App, Player, Preferences, Screen};
use crate::view::{Drawn, Look, characters};
use crate::walkthrough::{Purpose, Request, Run};

pub struct Driver {
    pub app: App,
    pub area: Rect,
    pub now: Duration,
}

impl Driver {
    /// At 80×24 and without animation. Without a screen, the menu shows.
    pub fn new(look: Look, screen: Option<Box<dyn Screen>>) -> Self {
        let app = App::new(look, Preferences { animated: false, ..Preferences::default() }, screen);
        let mut driver = Self { app, area: Rect::new(0, 0, 80, 24), now: Duration::ZERO };
        driver.settle();
        driver
    }

    pub fn lesson(command: &str) -> Self {
        let run = Run::open(Request {
            purpose: Purpose::Interact,
            ..crate::testing::commands::request(command)
        })
        .unwrap();
        Self::new(Look::default(), Some(Box::new(Player::new(run))))
    }

    pub fn send(&mut self, event: Event) -> &mut Self {
        self.app.handle(event, self.now);
        self.settle();
        self
    }

    pub fn press(&mut self, key: KeyCode) -> &mut Self {
        self.send(Event::Key(key.into()))
    }

    /// A line break is Enter.
    pub fn type_in(&mut self, text: &str) -> &mut Self {
        text.chars().fold(self, |driver, letter| {
            driver.press(if letter == '\n' { KeyCode::Enter } else { KeyCode::Char(letter) })
        })
    }

    pub fn wait(&mut self, time: Duration) -> &mut Self {
        self.now += time;
        self.settle();
        self
    }

    /// Lets jobs and seeks finish, then draws as the terminal loop would.
    fn settle(&mut self) {
        while self.app.tick(self.now) == Some(Duration::ZERO) || self.app.is_busy() {}
        self.frame();
    }

    pub fn frame(&mut self) -> (Buffer, Drawn) {
        let mut buffer = Buffer::empty(self.area);
        let drawn = self.app.draw(&mut buffer).clone();
        (buffer, drawn)
    }

    pub fn screen(&mut self) -> String {
        characters(&self.frame().0)
    }

    #[track_caller]
    pub fn shows(&mut self, wanted: &str) -> &mut Self {
        let screen = self.screen();
        assert!(screen.contains(wanted), "no {wanted:?} in\n{screen}");
        self
    }
}
