//! The first screen: lessons by topic, each with a preview that plays by itself.

use std::time::Duration;

mod pages;
mod typing;

use pages::{Line, PAGES, Page};
use typing::Typing;

use super::effect::{Context, Effect, Input};
use super::job::Job;
use super::keys::Command;
use super::player::{Motion, Player};
use super::screen::Screen;
use crate::i18n::{Language, say};
use crate::lessons::CATALOGUE;
use crate::progress::Progress;
use crate::refusal::Refusal;
use crate::scene::{Heading, Picture, Text, ToText, Tone, formula};
use crate::shell;
use crate::view::footer::hints;
use crate::view::menu::{MenuLine, MenuView};
use crate::view::{Pen, Target};
use crate::walkthrough::Example;
use crate::walkthrough::{Beat, Lesson, Request, Run, Walkthrough};

const PREVIEW_PACE: Duration = Duration::from_millis(800);
/// The preview rests after this many steps, so that an idle menu uses no processor.
const PREVIEW_STEPS: usize = 14;

pub struct Menu {
    page: Page,
    lines: Vec<Line>,
    chosen: usize,
    example: usize,
    preview: Preview,
    progress: Progress,
    typing: Typing,
}

#[derive(Default)]
enum Preview {
    #[default]
    Wanted,
    Opening(Job<Option<Walkthrough>>),
    Playing {
        state: Walkthrough,
        steps: usize,
        motion: Motion,
        due: Option<Duration>,
    },
    Nothing,
}

impl Menu {
    pub fn new() -> Self {
        Self::at(Page::School)
    }

    fn at(page: Page) -> Self {
        let lines = page.lines();
        Self {
            page,
            lines,
            chosen: 1,
            example: 0,
            preview: Preview::Wanted,
            progress: Progress::load(),
            typing: Typing::default(),
        }
    }

    fn turn_page(&mut self, by: usize) {
        *self = Self::at(PAGES[(self.page as usize + by) % PAGES.len()]);
    }

    /// Called on coming back to the menu.
    pub fn refresh(&mut self) {
        self.preview = Preview::Wanted;
        self.progress = Progress::load();
        self.typing = Typing::default();
    }

    /// The task that was typed could not be opened.
    pub fn refused(&mut self, refusal: Refusal) {
        if let Some(prompt) = &mut self.typing.prompt {
            prompt.refuse(refusal, None);
        }
    }

    fn lesson(&self) -> Option<&'static Lesson> {
        self.lines[self.chosen].lesson()
    }

    fn can_practise(&self) -> bool {
        self.lesson().is_some_and(|lesson| lesson.has_exercises())
    }

    fn request(&self) -> Option<Request> {
        let lesson = self.lesson()?;
        CATALOGUE.example(lesson, lesson.examples.get(self.example)?).ok()
    }

    fn choose(&mut self, line: usize, example: usize) {
        if (line, example) != (self.chosen, self.example) {
            (self.chosen, self.example, self.preview) = (line, example, Preview::Wanted);
        }
    }

    /// The arrows alone reach everything, since past the end of a page comes the next.
    fn move_on(&mut self, down: bool) {
        let is_entry =
            |line: &usize| !matches!(self.lines[*line], Line::Topic(_) | Line::Heading(_));
        match (
            down,
            (self.chosen + 1..self.lines.len()).find(is_entry),
            (0..self.chosen).rfind(is_entry),
        ) {
            (true, Some(line), _) | (false, _, Some(line)) => self.choose(line, 0),
            (true, None, _) if self.page != Page::Advanced => self.turn_page(1),
            (false, _, None) if self.page != Page::School => {
                self.turn_page(PAGES.len() - 1);
                self.chosen = self.lines.len() - 1;
            }
            _ => {}
        }
    }

    fn turn_example(&mut self, by: isize) {
        let count = self.lesson().map_or(1, |lesson| lesson.examples.len().max(1));
        self.choose(self.chosen, (self.example + count).saturating_add_signed(by) % count);
    }

    fn open(&self) -> Effect {
        match self.lines[self.chosen] {
            Line::Practice => Effect::Practise(None),
            Line::Course(course) => Effect::OpenCourse(course),
            _ => Effect::Open(self.request().into_iter().collect()),
        }
    }

    fn summary(&self) -> Text {
        let line = self.lines[self.chosen];
        let problem = self.progress.problem().filter(|_| matches!(line, Line::Practice));
        problem.map_or_else(|| line.summary(), |problem| problem.message().toned(Tone::Bad))
    }
}

impl Screen for Menu {
    fn update(&mut self, input: Input, context: &mut Context) -> Effect {
        if let Some(effect) = self.typing.update(&input, context) {
            return effect;
        }
        match (&input, input.command()) {
            (Input::Click(Target::Item(line), _), _) if *line == self.chosen => return self.open(),
            (Input::Click(Target::Item(line), _), _) if *line < self.lines.len() => {
                self.choose(*line, 0)
            }
            (Input::Click(Target::Example(example), _), _) => {
                self.choose(self.chosen, *example);
                return self.open();
            }
            (_, Some(Command::Enter | Command::Play | Command::Show)) => return self.open(),
            (Input::Wheel { down: true }, _) | (_, Some(Command::Down | Command::PageDown)) => {
                self.move_on(true)
            }
            (Input::Wheel { down: false }, _) | (_, Some(Command::Up | Command::PageUp)) => {
                self.move_on(false)
            }
            (_, Some(Command::Digit(digit))) => {
                let number = digit.to_digit(10).map(|number| number as usize);
                if let Some(line) = number.and_then(|line| self.page.number_on_path(line)) {
                    self.choose(line, 0);
                }
            }
            (_, Some(Command::First)) => self.choose(1, 0),
            (_, Some(Command::Last)) => self.choose(self.lines.len() - 1, 0),
            (_, Some(Command::Right | Command::Example)) => self.turn_example(1),
            (_, Some(Command::Left)) => self.turn_example(-1),
            (_, Some(Command::Tab)) => self.turn_page(1),
            (_, Some(Command::Escape)) if self.page != Page::School => *self = Self::new(),
            (Input::Click(Target::Page(page), _), _) => *self = Self::at(PAGES[page % PAGES.len()]),
            (_, Some(Command::Practise)) if self.can_practise() => {
                return Effect::Practise(self.lesson());
            }
            (_, Some(Command::Predict)) if self.lesson().is_some() => {
                context.preferences.predicting ^= true;
                return self.open();
            }
            (_, Some(Command::Why)) => {
                if let Some(request) = self.request() {
                    return Effect::Descend(Box::new(move |budget| {
                        Run::open_within(&request, budget)?.reason(budget)
                    }));
                }
            }
            _ => {}
        }
        Effect::Nothing
    }

    fn tick(&mut self, context: &mut Context) -> Option<Duration> {
        if let Preview::Wanted = self.preview {
            let open = |request: Request| {
                Job::start(move |budget| {
                    Run::open_within(&request, &budget).ok().map(|run| run.start)
                })
            };
            self.preview =
                self.request().map_or(Preview::Nothing, |request| Preview::Opening(open(request)));
        }
        if let Preview::Opening(job) = &self.preview {
            let Some(opened) = job.finished(Duration::from_millis(3)) else {
                return Some(Duration::from_millis(30));
            };
            let due = context.preferences.animated.then_some(context.now + PREVIEW_PACE / 2);
            self.preview = opened.map_or(Preview::Nothing, |state| Preview::Playing {
                state,
                steps: 0,
                motion: Motion::default(),
                due,
            });
        }
        let Preview::Playing { state, steps, motion, due } = &mut self.preview else { return None };
        if due.is_some_and(|due| due <= context.now) {
            let moved = state.step();
            *steps += 1;
            *motion = if moved { Motion::start(context) } else { Motion::default() };
            *due = (moved && *steps < PREVIEW_STEPS).then_some(
                context.now + PREVIEW_PACE / if state.beat() == Beat::Minor { 3 } else { 1 },
            );
        }
        motion.next_frame(context.now).or(due.map(|due| due.saturating_sub(context.now)))
    }

    fn draw(&self, pen: &mut Pen, context: &Context) {
        let lang = pen.look.lang;
        let line = |(index, &line): (usize, &Line)| {
            let badge = line.lesson().map(|lesson| self.progress.badge(lesson)).unwrap_or_default();
            match (line, self.page.number_on_path(index)) {
                (Line::Topic(_) | Line::Heading(_), _) => MenuLine::Topic(line.name()),
                (_, Some(number)) => {
                    MenuLine::Entry { title: formula!("{} {}", number, line.name()), badge }
                }
                (_, None) => MenuLine::Entry { title: line.name(), badge },
            }
        };
        let examples = self.lesson().map_or(Vec::new(), |lesson| {
            let input = |example: &Example| {
                shell::arguments(example.arguments().take_while(|word| *word != "--method")).text()
            };
            lesson
                .examples
                .iter()
                .map(|example| (lesson.example_name(example), input(example)))
                .collect()
        });
        let (picture, phase) = match &self.preview {
            Preview::Playing { state, motion, .. } => {
                (Some(state.picture()), motion.phase(context.now))
            }
            _ => (contents(self.lines[self.chosen], lang), 1.0),
        };
        let keys = [
            "choose", "open", "task", "page", "examples", "practise", "language", "quit", "why",
            "help",
        ];
        let keys: Vec<_> = keys
            .into_iter()
            .filter(|&key| {
                (key != "practise" || self.can_practise())
                    && (key != "examples" || self.lesson().is_some())
            })
            .collect();
        let view = MenuView {
            heading: Heading {
                title: "numstep".text(),
                method: say!("tagline"),
                task: Text::default(),
            },
            pages: PAGES.map(Page::name).into(),
            chosen_page: self.page as usize,
            lines: self.lines.iter().enumerate().map(line).collect(),
            chosen_line: self.chosen,
            summary: self.summary(),
            examples,
            chosen_example: self.example,
            preview: picture.as_ref(),
            phase,
            keys: hints(if self.typing.prompt.is_some() { &["confirm", "cancel"] } else { &keys }),
            task: self
                .typing
                .prompt
                .as_ref()
                .map(|prompt| prompt.dialogue(say!("menu-task"), say!("menu-task-advice"))),
        };
        view.draw(pen);
    }

    fn is_typing(&mut self, _: &Context) -> bool {
        self.typing.prompt.is_some()
    }

    fn player(&mut self) -> Option<&mut Player> {
        None
    }
}

/// A course's preview is the titles of its slides.
fn contents(line: Line, lang: Language) -> Option<Picture> {
    let Line::Course(course) = line else { return None };
    let titles = course
        .outline(lang)
        .ok()?
        .slides
        .into_iter()
        .map(|slide| slide.title)
        .filter(|title| !title.is_empty());
    Some(Picture::statement(titles.map(|title| (Text::symbols("· ") + title).toned(Tone::Faint))))
}
