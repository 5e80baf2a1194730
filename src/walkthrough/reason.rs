//! Why a method works: a few slides on the learner's numbers, a question, then cost and history.

use std::sync::Arc;

use serde_json::json;

use super::question::Wording;
use super::state::{State, Task, Writing};
use super::{Answer, Beat, Dice, Lesson, Question, Walkthrough};
use crate::i18n::{Language, Values, attribute, narrate, say};
use crate::scene::{Arrangement, Column, Narration, Picture, Row, Text, formula};

pub struct Reason {
    pub(super) arrangement: Arrangement,
    slides: Vec<Slide>,
}

struct Slide {
    narration: Narration,
    picture: Picture,
    /// The lines of the argument so far.
    lines: Vec<Text>,
    /// The question that this slide answers.
    question: Option<Question>,
}

/// `quiz!("key", name = value, …)` takes a question with the attributes `.idea`, the choices
/// `.right`, `.wrong` and `.other`, and for each of those its explanation, such as `.right-why`.
macro_rules! quiz {
    ($key:literal $(, $($values:tt)*)?) => {
        $crate::walkthrough::reason::Quiz { key: $key, values: $crate::i18n::owned($crate::i18n::values!($($($values)*)?)) }
    };
}
pub(crate) use quiz;

pub struct Quiz {
    pub key: &'static str,
    pub values: Values,
}

impl Reason {
    /// The pictures stand above the lines of the argument.
    pub fn above() -> Self {
        Self { arrangement: Arrangement::Above, slides: Vec::new() }
    }

    /// The pictures stand on the left, with this share of the width.
    pub fn beside(percent: u16) -> Self {
        Self { arrangement: Arrangement::Beside { percent }, slides: Vec::new() }
    }

    pub fn slide(mut self, narration: Narration, picture: Picture) -> Self {
        let lines = self.slides.last().map_or(Vec::new(), |last| last.lines.clone());
        self.slides.push(Slide { narration, picture, lines, question: None });
        self
    }

    /// Writes a line of the argument on the latest slide. It stays for those that follow.
    pub fn writing(mut self, line: Text) -> Self {
        self.slides.last_mut().expect("a slide to write on").lines.push(line);
        self
    }

    /// Ends the argument with its question, over the latest picture.
    pub fn asking(self, quiz: Quiz) -> Self {
        let picture = self.slides.last().expect("a slide before the question").picture.clone();
        let question = quiz.question();
        let numbered = question
            .choices
            .iter()
            .zip(1_u32..)
            .map(|(it, number)| formula!("({}) {}", number, it));
        let posed = Narration { what: question.prompt.clone(), why: Text::join(numbered, "  ") };
        let answered = Narration { what: quiz.part("right"), why: quiz.part("right-why") };
        let mut reason = self.slide(posed, picture.clone()).slide(answered, picture);
        reason.slides.last_mut().expect("the slide just added").question = Some(question);
        reason
    }

    /// Says first that the numbers are not the learner's.
    pub(super) fn standing_in(mut self, own: Text, example: Text) -> Self {
        let picture = self.slides[0].picture.clone();
        let narration = narrate!("reason-on-example", own, example);
        self.slides.insert(0, Slide { narration, picture, lines: Vec::new(), question: None });
        self
    }

    pub(super) fn with_background(self, lesson: &Lesson) -> Self {
        self.prose(lesson, "cost").prose(lesson, "history")
    }

    fn prose(mut self, lesson: &Lesson, part: &str) -> Self {
        let narration =
            Narration { what: say!(format!("about-{part}")).bold(), why: Text::default() };
        let picture = Picture::Prose(say!(format!("lesson-{}.{part}", lesson.id)));
        self.slides.push(Slide { narration, picture, lines: Vec::new(), question: None });
        self
    }

    /// `subject` is step 0 of the run that is explained.
    pub(super) fn into_walkthrough(self, subject: Walkthrough) -> Walkthrough {
        let slides = self.slides.into();
        let task =
            Task { text: subject.task(), columns: vec![Column::left("")], ..Task::default() };
        Walkthrough::of(task, Showing { slides, place: 0, subject })
    }
}

impl Quiz {
    fn part(&self, name: &str) -> Text {
        attribute(self.key, name, &self.values)
    }

    fn question(&self) -> Question {
        // The right choice is not always in one place, and stays where it is for one question.
        let mut dice = Dice::new(self.key.bytes().map(u64::from).sum());
        let mut choices = ["right", "wrong", "other"];
        choices.rotate_right(dice.roll(0..=2) as usize);
        let prompt = Text::message(self.key, self.values.clone());
        let wording = Wording { prompt, hints: [self.part("idea"), say!("reason-look-back")] };
        let number_of =
            |name| 1 + choices.iter().take_while(|choice| **choice != name).count() as u64;
        Question::choice(wording, choices.map(|name| self.part(name)).into(), number_of("right"))
            .slip([number_of("wrong")], self.part("wrong-why"))
            .slip([number_of("other")], self.part("other-why"))
    }
}

#[derive(Clone)]
struct Showing {
    slides: Arc<[Slide]>,
    place: usize,
    subject: Walkthrough,
}

impl Showing {
    fn slide(&self) -> &Slide {
        &self.slides[self.place]
    }

    fn rows_from(&self, first: usize) -> Vec<Row> {
        self.slide().lines.iter().skip(first).cloned().map(Row::Note).collect()
    }
}

/// A slide without its picture: its two sentences, and the lines that it adds to the argument.
pub fn in_words(slide: &dyn State) -> (Text, Text, Vec<Text>) {
    let Narration { what, why } = slide.narration();
    let why = if let Picture::Prose(prose) = slide.picture() { prose } else { why };
    (what, why, slide.writing().added.iter().map(|row| row.line(&[])).collect())
}

/// A slide as JSON, in English.
pub fn event(slide: &dyn State) -> serde_json::Value {
    let english = |text: &Text| Language::English.write(text);
    let (what, why, lines) = in_words(slide);
    let lines: Vec<String> = lines.iter().map(english).collect();
    json!({"event": "reason", "what": english(&what), "why": english(&why), "lines": lines})
}

impl State for Showing {
    fn duplicate(&self) -> Box<dyn State> {
        Box::new(self.clone())
    }

    fn step(&mut self) -> bool {
        let goes_on = self.place + 1 < self.slides.len();
        self.place += usize::from(goes_on);
        goes_on
    }

    fn step_as_json(&mut self) -> Option<serde_json::Result<String>> {
        self.step().then(|| serde_json::to_string(&event(self)))
    }

    fn beat(&self) -> Beat {
        Beat::Round
    }

    fn narration(&self) -> Narration {
        self.slide().narration.clone()
    }

    fn picture(&self) -> Picture {
        self.slide().picture.clone()
    }

    fn last_rows(&self, most: usize) -> (Vec<Row>, bool) {
        let earlier = self.slide().lines.len().saturating_sub(most);
        (self.rows_from(earlier), earlier > 0)
    }

    fn writing(&self) -> Writing {
        let before = self.place.checked_sub(1).map_or(0, |place| self.slides[place].lines.len());
        Writing { amended: None, added: self.rows_from(before) }
    }

    fn answer(&self) -> Answer {
        let mut end = self.subject.clone();
        while end.step() {}
        end.answer()
    }

    fn question(&self) -> Option<Question> {
        self.slide().question.clone()
    }
}
