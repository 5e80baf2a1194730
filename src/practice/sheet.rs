//! What stands on a worksheet and in its key, apart from how a format sets it.

use super::exercise::{mistake, notebook, story, substance};
use super::{Deck, Seed};
use crate::i18n::{Language, say};
use crate::lessons::CATALOGUE;
use crate::refusal::{Refusal, refuse};
use crate::scene::{Picture, Text, formula};
use crate::walkthrough::notebook::Notebook;
use crate::walkthrough::{Lesson, Level, Run};

/// Exercises of each lesson. A sheet does not print its count, so these must never change.
const USUAL_COUNT_OF_A_NUMBER: usize = 4;
const USUAL_COUNT_OF_A_CODE: usize = 3;
/// A longer working is left out of an example and of the key.
const MOST_LINES: usize = 12;
/// So many further exercises are tried for one that is no task of the sheet, or that can hide a mistake.
const SPARE_EXERCISES: usize = 40;

const LARGEST_GRID: u64 = 200;

/// What the teacher asked for.
pub struct Order {
    pub sources: Vec<Source>,
    pub count: Option<usize>,
    pub level: Level,
    pub seed: Seed,
    pub groups: usize,
    pub method: Option<String>,
}

pub enum Source {
    Lesson(&'static Lesson),
    Own(Box<Run>),
}

/// One group's sheet.
pub struct Sheet {
    pub parts: Vec<Part>,
    pub story: Option<Story>,
    pub mistake: Option<Mistake>,
}

/// The exercises of one method.
pub struct Part {
    pub instruction: Text,
    pub example: Option<Solved>,
    pub exercises: Vec<Solved>,
}

#[derive(Clone)]
pub struct Solved {
    pub task: Text,
    /// What is asked, where the part's instruction does not say.
    pub question: Text,
    /// Empty if it is too long.
    pub working: Vec<Text>,
    pub answer: Text,
    /// The last number of a grid that is worked on.
    pub grid: Option<u64>,
    pub run: Run,
}

pub struct Story {
    pub text: Text,
    pub answer: Text,
}

pub struct Mistake {
    pub lines: Vec<Text>,
    /// From 0.
    pub wrong: usize,
    pub diagnosis: Text,
    pub right: Solved,
}

impl Order {
    /// A sheet for each group. No exercise stands on two of them, or in an example.
    pub fn sheets(&self) -> Result<Vec<Sheet>, Refusal> {
        let groups = self.deal()?;
        let mut used: Vec<String> = groups.iter().flatten().map(identity).collect();
        let mut sheets = Vec::new();
        let mut examples: Vec<Run> = Vec::new();
        for runs in &groups {
            let mut parts = Vec::new();
            for runs in by_method(runs) {
                if !examples.iter().any(|example| has_method_of(example, &runs[0])) {
                    examples.extend(self.spare(&runs[0], &mut used, |run| Some(run.clone())));
                }
                let example = examples.iter().find(|example| has_method_of(example, &runs[0]));
                parts.push(Part {
                    instruction: instruction(&runs[0]),
                    example: example.map(Solved::of).transpose()?,
                    exercises: runs.iter().map(Solved::of).collect::<Result<_, _>>()?,
                });
            }
            sheets.push(Sheet { parts, story: None, mistake: None });
        }
        if self.sources.iter().any(|source| matches!(source, Source::Lesson(_))) {
            self.add_extras(&mut sheets, &groups, &mut used)?;
        }
        Ok(sheets)
    }

    /// The runs of each group. The teacher's own go to the groups in turn.
    fn deal(&self) -> Result<Vec<Vec<Run>>, Refusal> {
        let usual = if matches!(self.seed, Seed::Number(_)) {
            USUAL_COUNT_OF_A_NUMBER
        } else {
            USUAL_COUNT_OF_A_CODE
        };
        let mut groups = vec![Vec::new(); self.groups];
        let own = self
            .sources
            .iter()
            .filter_map(|it| if let Source::Own(run) = it { Some(identity(run)) } else { None });
        let own: Vec<String> = own.collect();
        let mut turns = (0..self.groups).cycle();
        for source in &self.sources {
            let lesson = match source {
                Source::Lesson(lesson) => self.lesson_for(lesson),
                Source::Own(run) => {
                    groups[turns.next().unwrap_or(0)].push(self.with_method(run)?);
                    continue;
                }
            };
            let deck = Deck::new(lesson, self.level, &self.seed)
                .filter(|it| !own.contains(&identity(&it.run)));
            let dealt: Vec<_> = deck.take(self.count.unwrap_or(usual) * self.groups).collect();
            let each = dealt.len() / self.groups;
            if each < self.count.unwrap_or(1) {
                return Err(refuse!(
                    "worksheet-too-few",
                    name = lesson.id,
                    level = self.level.number(),
                    most = each
                ));
            }
            for (group, exercises) in groups.iter_mut().zip(dealt.chunks(each)) {
                group.extend(
                    exercises
                        .iter()
                        .map(|it| self.with_method(&it.run))
                        .collect::<Result<Vec<_>, _>>()?,
                );
            }
        }
        if groups.iter().any(Vec::is_empty) {
            return Err(refuse!("worksheet-empty-group", groups = self.groups));
        }
        match &self.method {
            Some(method) if !groups.iter().flatten().any(|run| run.method() == Some(method)) => {
                let known = groups[0].iter().flat_map(|run| CATALOGUE.methods(run.lesson.command));
                let known: std::collections::BTreeSet<_> = known.collect();
                Err(refuse!("worksheet-no-such-method", method, known = Text::join(known, ", ")))
            }
            _ => Ok(groups),
        }
    }

    /// A method may be a lesson of its own, with exercises that suit it.
    fn lesson_for(&self, named: &'static Lesson) -> &'static Lesson {
        let teaches = |lesson: &&Lesson| {
            lesson.has_exercises() && lesson.methods.first().copied() == self.method.as_deref()
        };
        CATALOGUE
            .sharing(named.command)
            .into_iter()
            .find(teaches)
            .filter(|_| self.method.is_some())
            .unwrap_or(named)
    }

    fn with_method(&self, run: &Run) -> Result<Run, Refusal> {
        let methods = CATALOGUE.methods_for(&run.request);
        match self.method.as_deref().filter(|method| methods.contains(method)) {
            Some(method) => Run::open(run.request.clone().with("method", method)),
            None => Ok(run.clone()),
        }
    }

    /// What `make` gives for the first unused exercise that is like `model`.
    fn spare<T>(
        &self,
        model: &Run,
        used: &mut Vec<String>,
        mut make: impl FnMut(&Run) -> Option<T>,
    ) -> Option<T> {
        let seed = self.seed.for_spares();
        let levels = [self.level].into_iter().chain(Level::ALL);
        levels
            .flat_map(|level| Deck::new(model.lesson, level, &seed).take(SPARE_EXERCISES))
            .find_map(|exercise| {
                let run = match model.method().filter(|_| model.method() != exercise.run.method()) {
                    Some(method) => Run::open(exercise.run.request.with("method", method)).ok()?,
                    None => exercise.run,
                };
                let made = (!used.contains(&identity(&run))).then(|| make(&run))??;
                used.push(identity(&run));
                Some(made)
            })
    }

    /// The word problem is of a sheet's first school lesson, and the mistake of its last.
    fn add_extras(
        &self,
        sheets: &mut [Sheet],
        groups: &[Vec<Run>],
        used: &mut Vec<String>,
    ) -> Result<(), Refusal> {
        let dice = &mut self.seed.dice("extras");
        let mut told = Vec::new();
        for (sheet, runs) in sheets.iter_mut().zip(groups) {
            let draws =
                runs.iter().flat_map(|run| std::iter::repeat_n(run.lesson, SPARE_EXERCISES));
            let mut stories = draws.filter_map(|lesson| story(lesson, self.level, dice));
            sheet.story =
                stories.find(|page| !told.contains(&page.working.instruction())).map(Story::of);
            told.extend(sheet.story.as_ref().map(|story| story.text.clone()));

            let mut hide = |model: &Run| {
                self.spare(model, used, |run| Some((mistake(run, dice)?, run.clone())))
            };
            if let Some((found, run)) =
                runs.iter().rev().filter(|run| run.lesson.book.is_some()).find_map(&mut hide)
            {
                let right = Solved::of(&run)?;
                sheet.mistake = Some(Mistake {
                    lines: found.lines,
                    wrong: found.wrong,
                    diagnosis: found.diagnosis,
                    right,
                });
            }
        }
        Ok(())
    }
}

fn identity(run: &Run) -> String {
    format!("{} {}", run.lesson.command, substance(&run.request.text()))
}

fn has_method_of(one: &Run, other: &Run) -> bool {
    (one.lesson.id, one.method()) == (other.lesson.id, other.method())
}

/// In the order in which the methods first come. A run that suits no book gets its own part.
fn by_method(runs: &[Run]) -> Vec<Vec<Run>> {
    let mut parts: Vec<Vec<Run>> = Vec::new();
    for run in runs {
        match parts
            .iter_mut()
            .find(|part| has_method_of(&part[0], run) && instruction(&part[0]) == instruction(run))
        {
            Some(part) => part.push(run.clone()),
            None => parts.push(vec![run.clone()]),
        }
    }
    parts
}

fn instruction(run: &Run) -> Text {
    let heading = run.heading();
    let name =
        || Text::join([heading.title, heading.method].iter().filter(|it| !it.is_empty()), ", ");
    notebook(run).map_or_else(name, |page| page.working.instruction())
}

impl Story {
    fn of(page: Notebook) -> Self {
        Self { text: page.working.instruction(), answer: page.working.model().filled() }
    }
}

impl Solved {
    fn of(run: &Run) -> Result<Self, Refusal> {
        let Some(page) = notebook(run) else { return Self::from_walkthrough(run) };
        let mut working = page.worked().lines;
        let answer = working.pop().expect("a notebook can be finished");
        let grid = page
            .working
            .picture()
            .and_then(|it| if let Picture::Grid(grid) = it { Some(grid.last) } else { None });
        Ok(Self {
            task: page.working.task(),
            question: Text::default(),
            working,
            answer,
            grid,
            run: run.clone(),
        })
    }

    fn from_walkthrough(run: &Run) -> Result<Self, Refusal> {
        let end = run.end()?;
        let (rows, is_longer) = end.last_rows(MOST_LINES);
        let lines = rows.iter().filter(|_| !is_longer).map(|row| row.line(run.start.columns()));
        let given = run.request.settings.names().filter_map(|name| {
            let key = format!("worksheet-given-{name}");
            let value = Text::number(run.request.settings.get(name)?);
            Language::English.has(&key).then(|| formula!(" {}", say!(&key, value)))
        });
        let grid = (run.lesson.command == "sieve")
            .then(|| u64::try_from(run.start.numbers().first()?).ok());
        Ok(Self {
            task: run.start.task(),
            question: run.start.narration().what + given.collect(),
            working: lines.filter(|line| !line.is_empty()).collect(),
            answer: end.narration().what,
            grid: grid.flatten().filter(|&last| last <= LARGEST_GRID),
            run: run.clone(),
        })
    }
}
