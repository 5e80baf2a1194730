//! One exercise, and the sequence of different ones that a seed stands for.
//!
//! Teachers keep seeds, and the progress file keeps tickets, so what either gives must never change.

use std::collections::HashSet;

use super::Seed;
use crate::i18n::Language;
use crate::lessons::CATALOGUE;
use crate::walkthrough::notebook::{Mistake, Notebook};
use crate::walkthrough::{Dice, Lesson, Level, Purpose, Question, Request, Run, Walkthrough};

/// After this many draws without a new exercise, a lesson is taken to have no more.
const MOST_REPEATS: usize = 2000;
/// After this many, a kind of exercise is.
const MOST_REPEATS_OF_A_KIND: usize = 60;
/// Not every slip changes the answer, so several are tried.
const SLIPS_TRIED: usize = 24;

/// Which generator a ticket is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Series {
    /// The lesson's `exercise`.
    Numbered,
    /// The kinds of its book. The ticket modulo their number is the kind.
    Book,
}

#[derive(Clone)]
pub struct Exercise {
    pub level: Level,
    pub series: Series,
    /// With the lesson, the level and the series, this gives the exercise again.
    pub ticket: u32,
    pub run: Run,
}

impl Exercise {
    pub fn new(lesson: &'static Lesson, level: Level, series: Series, ticket: u32) -> Option<Self> {
        let request = CATALOGUE.typed(
            lesson.command,
            &input(lesson, level, series, ticket)?,
            Language::English,
        );
        let run = Run::open(Request { purpose: Purpose::Print, ..request.ok()? }).ok()?;
        Some(Self { level, series, ticket, run })
    }

    /// Each question with the step that answers it.
    pub fn questions(&self) -> impl Iterator<Item = (usize, Question)> + use<> {
        let steps = std::iter::successors(Some(self.run.start.clone()), Walkthrough::following);
        steps.enumerate().skip(1).filter_map(move |(step, state)| Some((step, state.question()?)))
    }

    pub fn question_count(&self) -> usize {
        self.questions().count()
    }
}

/// The empty page for a run, if its lesson has a book and its input suits that.
pub fn notebook(run: &Run) -> Option<Notebook> {
    Notebook::new((run.lesson.book?.open)(run)?)
}

pub fn mistake(run: &Run, dice: &mut Dice) -> Option<Mistake> {
    let notebook = notebook(run)?;
    (0..SLIPS_TRIED).find_map(|_| notebook.mistake(dice))
}

/// A page that holds a word problem.
pub fn story(lesson: &Lesson, level: Level, dice: &mut Dice) -> Option<Notebook> {
    let stories = lesson.book?.stories;
    let story = stories[dice.roll(0..=stories.len() as i64 - 1) as usize];
    Notebook::new(Box::new(story(dice, level).into_working()))
}

fn input(lesson: &Lesson, level: Level, series: Series, ticket: u32) -> Option<String> {
    let generator = match series {
        Series::Numbered => lesson.exercise?,
        Series::Book => lesson.book.map(|book| book.kinds[ticket as usize % book.kinds.len()])?,
    };
    Some(generator(&mut Dice::new(ticket.into()), level))
}

/// A lesson's exercises, none of them twice.
pub struct Deck {
    lesson: &'static Lesson,
    level: Level,
    series: Series,
    dice: Dice,
    dealt: HashSet<String>,
}

impl Deck {
    pub fn new(lesson: &'static Lesson, level: Level, seed: &Seed) -> Self {
        let is_numbered = matches!(seed, Seed::Number(_)) && lesson.exercise.is_some();
        let series =
            if is_numbered || lesson.book.is_none() { Series::Numbered } else { Series::Book };
        Self { lesson, level, series, dice: seed.dice(lesson.id), dealt: HashSet::new() }
    }

    pub fn has_book(&self) -> bool {
        self.lesson.book.is_some()
    }

    /// The kinds come in turn, and one that is used up gives way to the next.
    fn ticket(&mut self, draw: usize) -> u32 {
        let drawn = (self.dice.bits() >> 32) as u32;
        match self.lesson.book.filter(|_| self.series == Series::Book) {
            Some(book) => {
                let kinds = book.kinds.len();
                let kind = (self.dealt.len() + draw / MOST_REPEATS_OF_A_KIND) % kinds;
                drawn / 2 / kinds as u32 * kinds as u32 + kind as u32
            }
            None => drawn,
        }
    }
}

/// What makes two inputs one exercise: the same numbers, in any order and with any options.
pub fn substance(input: &str) -> String {
    let mut values: Vec<&str> =
        input.split_whitespace().take_while(|word| !word.starts_with("--")).collect();
    values.sort_unstable();
    values.join(" ")
}

impl Iterator for Deck {
    type Item = Exercise;

    fn next(&mut self) -> Option<Exercise> {
        (0..MOST_REPEATS).find_map(|draw| {
            let ticket = self.ticket(draw);
            let input = input(self.lesson, self.level, self.series, ticket)?;
            let is_new = self.dealt.insert(if self.series == Series::Book {
                substance(&input)
            } else {
                input
            });
            is_new.then(|| Exercise::new(self.lesson, self.level, self.series, ticket))?
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::practice::named;

    #[test]
    fn a_deck_deals_each_exercise_once_and_then_ends() {
        let deck = Deck::new(named("sieve").unwrap(), Level::Easy, &Seed::Number(7));
        let mut inputs: Vec<String> = deck.map(|exercise| exercise.run.request.text()).collect();
        inputs.sort();
        assert_eq!(inputs, (15..=24).map(|last| last.to_string()).collect::<Vec<_>>());
    }

    fn first_exercises(mut lessons: Vec<&'static Lesson>, seed: &Seed) -> String {
        lessons.sort_by_key(|lesson| lesson.id);
        let mut lines = Vec::new();
        for (lesson, level) in lessons.iter().flat_map(|it| Level::ALL.map(|level| (it, level))) {
            let count = if matches!(seed, Seed::Code(_)) { 4 } else { 3 };
            let deck = Deck::new(lesson, level, seed).take(count);
            let inputs: Vec<String> = deck.map(|exercise| exercise.run.request.text()).collect();
            lines.push(format!("{} {}: {}", lesson.id, level.number(), inputs.join(" | ")));
        }
        lines.join("\n")
    }

    /// A new lesson adds its lines. No line that is there may change.
    #[test]
    fn a_seed_gives_the_same_exercises_in_every_release() {
        let all = || crate::practice::lessons().into_iter();
        let numbered = all().filter(|lesson| lesson.exercise.is_some()).collect();
        insta::assert_snapshot!("seed_1071", first_exercises(numbered, &Seed::Number(1071)));
        let with_books = all().filter(|lesson| lesson.book.is_some()).collect();
        insta::assert_snapshot!("code_b7", first_exercises(with_books, &Seed::code("B7").unwrap()));
    }

    #[test]
    fn a_ticket_gives_its_exercise_again() {
        let lesson = named("gcd").unwrap();
        for seed in [Seed::Number(1), Seed::code("b1").unwrap()] {
            for dealt in Deck::new(lesson, Level::Hard, &seed).take(5) {
                let again = Exercise::new(lesson, Level::Hard, dealt.series, dealt.ticket).unwrap();
                assert_eq!(again.run.request.text(), dealt.run.request.text());
            }
        }
    }

    #[test]
    fn a_code_deals_the_edge_cases_and_no_root_twice() {
        use num_integer::Integer;
        let numbers = |name, code: u32, count| -> Vec<Vec<i64>> {
            let deck =
                Deck::new(named(name).unwrap(), Level::Easy, &Seed::Code(format!("b{code}")));
            let read = |it: Exercise| {
                substance(&it.run.request.text()).split(' ').flat_map(str::parse).collect()
            };
            deck.take(count).map(read).collect()
        };
        for code in 0..10 {
            for pairs in ["gcd", "lcm", "gcd-factors"].map(|name| numbers(name, code, 4)) {
                assert!(pairs.iter().any(|pair| pair[0].gcd(&pair[1]) == 1));
                assert!(pairs.iter().any(|pair| pair.contains(&pair[0].gcd(&pair[1]))));
            }
            let factored = numbers("factor", code, 4).concat();
            assert!(factored.iter().any(|&number| primal::is_prime(number as u64)));
            assert!(factored.iter().any(|number| number.isqrt().pow(2) == *number));
            let areas = numbers("heron", code, 12).concat();
            assert_eq!(areas.iter().collect::<HashSet<_>>().len(), areas.len());
        }
    }
}
