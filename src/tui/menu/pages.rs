//! What stands on each page of the menu.

use crate::course::{BUILT_IN, BuiltIn};
use crate::i18n::say;
use crate::lessons::CATALOGUE;
use crate::scene::Text;
use crate::walkthrough::{Lesson, Topic};

/// After the tour, a beginner takes these in their order.
const PATH: [&str; 6] = ["divide", "gcd", "lcm", "sieve", "factor", "heron"];
const BESIDE_THE_PATH: [&str; 5] =
    ["gcd-factors", "lcm-factors", "lcm-fractions", "higher-root", "game"];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Page {
    School,
    Programmers,
    Courses,
    Advanced,
}

pub const PAGES: [Page; 4] = [Page::School, Page::Programmers, Page::Courses, Page::Advanced];

#[derive(Clone, Copy)]
pub enum Line {
    Topic(Topic),
    Heading(fn() -> Text),
    Lesson(&'static Lesson),
    Course(&'static BuiltIn),
    Practice,
}

impl Page {
    pub fn name(self) -> Text {
        match self {
            Self::School => say!("menu-school"),
            Self::Programmers => say!("menu-programmers"),
            Self::Courses => say!("menu-page-courses"),
            Self::Advanced => say!("menu-advanced"),
        }
    }

    /// The first is a heading.
    pub fn lines(self) -> Vec<Line> {
        let lessons = |ids: &'static [&str]| {
            ids.iter().filter_map(|id| CATALOGUE.lesson(id)).map(Line::Lesson)
        };
        match self {
            Self::School => {
                let mut lines = vec![Line::Heading(|| say!("menu-path"))];
                lines.extend(BuiltIn::named("tour").map(Line::Course));
                lines.extend(lessons(&PATH));
                lines.push(Line::Heading(|| say!("menu-more")));
                lines.extend(lessons(&BESIDE_THE_PATH));
                lines.push(Line::Practice);
                lines
            }
            Self::Programmers => by_topic(Topic::is_for_programmers),
            Self::Courses => {
                let heading = Line::Heading(|| say!("menu-courses"));
                [heading].into_iter().chain(BUILT_IN.iter().map(Line::Course)).collect()
            }
            Self::Advanced => by_topic(Topic::is_advanced),
        }
    }

    /// The tour is the first.
    pub fn number_on_path(self, line: usize) -> Option<usize> {
        (self == Self::School && (1..=1 + PATH.len()).contains(&line)).then_some(line)
    }
}

fn by_topic(is_wanted: fn(Topic) -> bool) -> Vec<Line> {
    let lessons: Vec<_> = CATALOGUE.lessons().filter(|lesson| is_wanted(lesson.topic)).collect();
    let mut lines = Vec::new();
    for topic in lessons.chunk_by(|one, next| one.topic == next.topic) {
        lines.push(Line::Topic(topic[0].topic));
        lines.extend(topic.iter().copied().map(Line::Lesson));
    }
    lines
}

impl Line {
    pub fn lesson(self) -> Option<&'static Lesson> {
        if let Self::Lesson(lesson) = self { Some(lesson) } else { None }
    }

    pub fn name(self) -> Text {
        match self {
            Self::Topic(topic) => topic.name(),
            Self::Heading(name) => name(),
            Self::Lesson(lesson) => lesson.title(),
            Self::Course(course) => say!(format!("course-{}", course.name)),
            Self::Practice => say!("menu-practice"),
        }
    }

    pub fn summary(self) -> Text {
        match self {
            Self::Topic(_) | Self::Heading(_) => Text::default(),
            Self::Lesson(lesson) => lesson.summary(),
            Self::Course(course) => say!(format!("course-{}.summary", course.name)),
            Self::Practice => say!("menu-practice.summary"),
        }
    }
}
