//! The whole interactive state. It knows no terminal: events and the time go in, frames come out.

use std::collections::VecDeque;
use std::time::Duration;

use crossterm::event::{Event, KeyEventKind, MouseButton, MouseEvent, MouseEventKind};
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Size};

use super::course::CourseScreen;
use super::effect::{Context, Effect, Input, Preferences};
use super::job::Job;
use super::keys::Command;
use super::menu::Menu;
use super::overlay::Overlay;
use super::player::Player;
use super::practice;
use super::screen::Screen;
use crate::course::{BuiltIn, Course};
use crate::export::{self, Format, Options};
use crate::i18n::say;
use crate::math::Budget;
use crate::refusal::{Refusal, refuse};
use crate::view::{Drawn, Inset, Look, Pen, Target, Theme, footer};
use crate::walkthrough::{Purpose, Request, Run};

/// Most jobs end within this, and then no progress needs to be shown.
const PATIENCE: Duration = Duration::from_millis(40);

/// On a projector, a terminal with so many columns cannot be read from the back row.
const WIDTH_OF_SMALL_TYPE: u16 = 100;

pub struct App {
    context: Context,
    menu: Menu,
    /// Without one, the menu shows.
    screen: Option<Box<dyn Screen>>,
    overlay: Option<Overlay>,
    job: Option<Job<Outcome>>,
    /// What was typed while a job ran.
    typed_ahead: VecDeque<Input>,
    /// Whether the latest job writes a file.
    is_saving: bool,
    has_chosen_theme: bool,
    /// `q` was pressed, and has to be pressed again.
    is_about_to_quit: bool,
    font_advice: Advice,
}

/// It stands on one screen, until the next key.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Advice {
    Due,
    Shown,
    Given,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flow {
    GoOn,
    Suspend,
    Quit,
}

enum Outcome {
    Opened(Run),
    Descended(Run),
    Course(Course, &'static BuiltIn),
    Refused(Option<Request>, Refusal),
    Saved(Result<String, Refusal>),
}

impl App {
    pub fn new(look: Look, preferences: Preferences, screen: Option<Box<dyn Screen>>) -> Self {
        let context = Context { look, preferences, now: Duration::ZERO, drawn: Drawn::default() };
        Self {
            context,
            menu: Menu::new(),
            screen,
            overlay: None,
            job: None,
            typed_ahead: VecDeque::new(),
            is_saving: false,
            has_chosen_theme: false,
            is_about_to_quit: false,
            font_advice: Advice::Due,
        }
    }

    pub fn look(&self) -> Look {
        self.context.look
    }

    /// Takes the theme that suits the terminal, unless the user has chosen one meanwhile.
    pub fn suit_background(&mut self, theme: Theme) {
        if !self.has_chosen_theme {
            self.context.look.theme = theme;
        }
    }

    /// Takes the size of a cell in pixels, if the terminal shows images.
    pub fn draw_in_pixels(&mut self, cell: Option<Size>) {
        let look = &mut self.context.look;
        // Mono and ASCII promise that only characters are sent.
        look.pixels = cell.filter(|_| look.theme != Theme::Mono && !look.ascii);
        // A terminal that shows images has 256 colours, whatever it calls itself.
        look.sixteen_colours &= cell.is_none();
    }

    /// Those of the last frame.
    pub fn insets(&self) -> &[Inset] {
        &self.context.drawn.insets
    }

    /// A file that is being saved must not be left as a draft.
    pub fn wind_up(&self) {
        self.job.iter().filter(|_| self.is_saving).for_each(Job::stop);
    }

    pub fn is_busy(&self) -> bool {
        self.job.is_some()
    }

    pub fn handle(&mut self, event: Event, now: Duration) -> Flow {
        self.context.now = now;
        let input = match event {
            Event::Key(key) if key.kind != KeyEventKind::Release => Some(Input::Key(key)),
            Event::Paste(text) => Some(Input::Paste(text)),
            Event::Mouse(mouse) => self.pointed(mouse),
            _ => None,
        };
        input.map_or(Flow::GoOn, |input| self.update(input))
    }

    fn pointed(&self, mouse: MouseEvent) -> Option<Input> {
        let target = self.context.drawn.target_at(Position { x: mouse.column, y: mouse.row });
        let (area, target) = match mouse.kind {
            MouseEventKind::ScrollDown => return Some(Input::Wheel { down: true }),
            MouseEventKind::ScrollUp => return Some(Input::Wheel { down: false }),
            MouseEventKind::Down(MouseButton::Left) => target?,
            MouseEventKind::Drag(MouseButton::Left) => {
                target.filter(|(_, target)| *target == Target::Timeline)?
            }
            _ => return None,
        };
        Some(Input::Click(
            target,
            f64::from(mouse.column - area.x) / f64::from(area.width.max(2) - 1),
        ))
    }

    fn update(&mut self, input: Input) -> Flow {
        let screen = self.screen.as_deref_mut().unwrap_or(&mut self.menu);
        let typing =
            self.overlay.is_none() && self.job.is_none() && screen.is_typing(&self.context);
        let is_asking = screen.player().is_some_and(|player| player.innermost().is_asking());
        let look = &mut self.context.look;
        let was_about_to_quit = std::mem::take(&mut self.is_about_to_quit);
        if self.font_advice == Advice::Shown {
            self.font_advice = Advice::Given;
        }
        match (input.command(), &self.job) {
            (Some(Command::Escape | Command::Interrupt), Some(job))
                if job.budget.check().is_ok() =>
            {
                job.budget.cancel()
            }
            (Some(Command::Escape), Some(_)) => self.job = None,
            (Some(Command::Interrupt), _) => return Flow::Quit,
            (Some(Command::Suspend), _) => return Flow::Suspend,
            (Some(Command::Quit), _) if !typing => {
                if was_about_to_quit || !screen.asks_before_quitting() {
                    return Flow::Quit;
                }
                self.is_about_to_quit = true;
            }
            (Some(Command::Escape), _) if was_about_to_quit => {}
            (_, Some(_)) => self.typed_ahead.push_back(input),
            (Some(Command::Language), _) if !typing => look.lang = look.lang.other(),
            (Some(Command::Theme), _) if !typing => {
                look.theme = look.theme.next();
                self.has_chosen_theme = true;
            }
            (Some(Command::Help), _) if self.overlay.is_none() && (!typing || is_asking) => {
                self.overlay = Some(Overlay::help())
            }
            _ => {
                let effect = match &mut self.overlay {
                    Some(overlay) => {
                        overlay.update(&input, &self.context).inspect(|_| self.overlay = None)
                    }
                    None => Some(screen.update(input, &mut self.context)),
                };
                effect.into_iter().for_each(|effect| self.perform(effect));
            }
        }
        Flow::GoOn
    }

    fn perform(&mut self, effect: Effect) {
        self.is_saving = matches!(effect, Effect::Save { .. });
        match effect {
            Effect::Nothing | Effect::PastEnd | Effect::BeforeStart => {}
            Effect::ShowCard(card) => self.overlay = Some(Overlay::card(card)),
            Effect::ShowValues(card) => self.overlay = Some(Overlay::whole_values(card)),
            Effect::OfferLessons(lessons) => self.overlay = Some(Overlay::lessons(lessons)),
            Effect::Practise(lesson) => self.screen = Some(practice::screen(lesson)),
            Effect::Leave => {
                self.screen = None;
                self.menu.refresh();
            }
            Effect::Open(requests) => {
                self.start(Job::start(move |budget| open_first(&requests, &budget)))
            }
            Effect::Descend(open) => self.start(Job::start(move |budget| {
                open(&budget)
                    .map_or_else(|refusal| Outcome::Refused(None, refusal), Outcome::Descended)
            })),
            Effect::OpenCourse(built_in) => {
                let lang = self.context.look.lang;
                self.start(Job::start(move |budget| {
                    match built_in
                        .outline(lang)
                        .and_then(|outline| outline.open(Purpose::Interact, &budget))
                    {
                        Ok(course) => Outcome::Course(course, built_in),
                        Err(fault) => Outcome::Refused(None, *fault.refusal),
                    }
                }));
            }
            Effect::Save { run, step, is_opened, path, force } => {
                let Preferences { speed, animated, presenting, predicting, detailed, dialect } =
                    self.context.preferences;
                let options = Options {
                    speed,
                    animated,
                    presenting,
                    predicting,
                    detailed: detailed || is_opened,
                    dialect,
                    ..Options::new(self.context.look)
                };
                self.start(Job::start(move |budget| {
                    let saved = Format::of_file(&path).and_then(|format| {
                        let options =
                            Options { budget, step: format.is_still().then_some(step), ..options };
                        let written = export::file::write_whole(&path, force, |out| {
                            export::write(format, &(*run).into(), &options, out)
                        });
                        written.map_err(export::Failure::into_refusal)
                    });
                    Outcome::Saved(saved.map(|()| path.display().to_string()))
                }));
            }
        }
    }

    fn start(&mut self, job: Job<Outcome>) {
        self.job = Some(job);
        self.collect(PATIENCE);
    }

    fn collect(&mut self, patience: Duration) {
        let Some(outcome) = self.job.as_ref().and_then(|job| job.finished(patience)) else {
            return;
        };
        self.job = None;
        match (
            outcome,
            self.screen.as_mut().and_then(|screen| screen.player()).map(Player::innermost),
        ) {
            (Outcome::Course(course, built_in), _) => {
                self.screen = Some(Box::new(CourseScreen::new(course, Some(built_in))))
            }
            (Outcome::Opened(run), Some(player)) => player.replace(run, &self.context),
            (Outcome::Descended(run), Some(player)) => player.descend(run),
            (Outcome::Opened(run) | Outcome::Descended(run), None) => {
                self.screen = Some(Box::new(Player::new(run)))
            }
            (Outcome::Refused(request, refusal), Some(player)) => {
                player.refused(request.as_ref(), refusal)
            }
            (Outcome::Saved(saved), Some(player)) => player.saved(saved),
            (Outcome::Refused(_, refusal), None) => self.menu.refused(refusal),
            (Outcome::Saved(_), None) => {}
        }
    }

    /// Moves on with time, and says how soon it wants to again. At rest it does not.
    pub fn tick(&mut self, now: Duration) -> Option<Duration> {
        self.context.now = now;
        self.collect(Duration::ZERO);
        while self.job.is_none()
            && let Some(input) = self.typed_ahead.pop_front()
        {
            self.update(input);
        }
        if self.is_busy() {
            return Some(PATIENCE);
        }
        let screen = self.screen.as_deref_mut().unwrap_or(&mut self.menu);
        if self.overlay.is_some() { None } else { screen.tick(&mut self.context) }
    }

    /// Does a moment's work that shows nowhere and speeds up a later key. Says whether there was any.
    pub fn prepare(&mut self) -> bool {
        self.screen.as_mut().and_then(|screen| screen.player()).is_some_and(|it| it.prepare())
    }

    pub fn draw(&mut self, buffer: &mut Buffer) -> &Drawn {
        let context = &self.context;
        let is_presenting = context.preferences.presenting && self.screen.is_some();
        let has_small_type =
            context.look.pixels.is_none() && buffer.area.width >= WIDTH_OF_SMALL_TYPE;
        let advises = is_presenting && has_small_type && self.font_advice != Advice::Given;
        let screen = |pen: &mut Pen| {
            match &self.overlay {
                Some(overlay) => overlay.draw(pen),
                None => self.screen.as_deref().unwrap_or(&self.menu).draw(pen, context),
            }
            if let Some(job) = &self.job {
                footer::draw_busy(pen, job.budget.share(), context.now);
            }
            if self.is_about_to_quit {
                footer::draw_notice(pen, pen.area().height - 1, &say!("course-quit"));
            }
            if advises {
                footer::draw_notice(pen, 1, &say!("font-advice"));
            }
        };
        self.context.drawn = match is_presenting {
            true => context.look.render_scaled(buffer, screen),
            false => context.look.render(buffer, screen),
        };
        if advises {
            self.font_advice = Advice::Shown;
        }
        &self.context.drawn
    }
}

/// If none is accepted, the refusal of the first says why.
fn open_first(requests: &[Request], budget: &Budget) -> Outcome {
    let mut outcome = None;
    for request in requests {
        match Run::open_within(request, budget) {
            Ok(run) => return Outcome::Opened(run),
            Err(refusal) => {
                outcome = outcome.or(Some(Outcome::Refused(Some(request.clone()), refusal)))
            }
        }
    }
    outcome.unwrap_or_else(|| Outcome::Refused(None, refuse!("no-other-method")))
}
