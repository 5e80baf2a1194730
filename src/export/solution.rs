//! A walkthrough as a model solution: the task, the method, each step with its reason, the
//! working, and the answer with its check. It streams, so memory does not grow with the steps.

use std::mem::discriminant;

use super::page::Document;
use super::paper;
use super::room::Room;
use super::selection::{Limit, Selection};
use super::trace::Tracer;
use super::{Failure, Options, reason, working};
use crate::course::{Course, Slide};
use crate::i18n::{Language, say};
use crate::scene::{Narration, Piece, Role, Text};
use crate::view::Look;
use crate::walkthrough::{Beat, Run, Walkthrough};

const MINOR_STEPS_A_PARAGRAPH: usize = 200;
const LONGEST_IN_TITLE: usize = 40;
const MOST_PRINTED_ROWS: usize = 2000;
/// The pictures on the way to the answer take about this many rows of type, which is a sheet.
const ROWS_FOR_PICTURES: u16 = 64;
const ROWS_OF_SMALL_PICTURE: u16 = 21;

pub struct Solution<'a> {
    course: &'a Course,
    options: &'a Options,
    /// For each slide. Without one, every step is written and none is drawn.
    selections: Vec<Option<Selection>>,
}

impl<'a> Solution<'a> {
    /// Of any length, and without pictures on the way.
    pub fn streamed(course: &'a Course, options: &'a Options) -> Self {
        Self { course, options, selections: course.slides.iter().map(|_| None).collect() }
    }

    /// Refuses a course that is too long before a word is written.
    pub fn printed(course: &'a Course, options: &'a Options) -> Result<Self, Failure> {
        let select = |slide: &Slide| {
            Some(Selection::of(slide.run.as_ref()?, 0, Limit::USUAL, &options.for_slide(slide)))
        };
        let runs = course.slides.iter().map(select).map(Option::transpose);
        Ok(Self { course, options, selections: runs.collect::<Result<_, _>>()? })
    }

    pub fn slides(&self) -> impl Iterator<Item = (&Slide, Option<&Selection>)> {
        self.course.slides.iter().zip(self.selections.iter().map(Option::as_ref))
    }

    pub fn write(&self, page: &mut Document) -> Result<(), Failure> {
        let Self { course, options, .. } = self;
        let level = if course.title.is_empty() { 1 } else { 2 };
        if !course.title.is_empty() {
            page.heading(1, &course.title)?;
        }
        for (slide, selection) in self.slides() {
            let task = slide.run.as_ref().map(|run| title(run, options.look.lang));
            let mut titles =
                [slide.title.clone()].into_iter().chain(task).filter(|it| !it.is_empty());
            if let Some(title) = titles.next() {
                page.heading(level, &title)?;
            }
            for paragraph in [slide.opening()].into_iter().chain(titles) {
                if !paragraph.is_empty() {
                    page.paragraph(&paragraph)?;
                }
            }
            if let Some(run) = &slide.run {
                write_run(page, run, selection, level + 1, &options.for_slide(slide))?;
            }
            if !slide.answer.is_empty() {
                page.paragraph(&say!("course-answer", answer = slide.answer))?;
            }
        }
        Ok(page.finish()?)
    }
}

/// `Euclid's algorithm, by division: gcd(44, 12)`.
pub fn title(run: &Run, lang: Language) -> Text {
    let heading = run.heading();
    let name = [heading.title, heading.method].into_iter().filter(|part| !part.is_empty());
    Text::join(name, ", ") + Text::words(": ") + shortened(&heading.task, lang)
}

/// Shortens only long numbers, so that the rest keeps its meaning as notation.
pub fn shortened(text: &Text, lang: Language) -> Text {
    let piece = |piece: &Piece| match Text::from(piece.clone()) {
        long if long.width() > LONGEST_IN_TITLE => {
            Look { lang, ..Look::default() }.set(&long, LONGEST_IN_TITLE)
        }
        short => short,
    };
    lang.translate(text).pieces().iter().map(piece).collect()
}

/// The title of a course, or else that of its first walkthrough.
pub fn name(course: &Course, lang: Language) -> Text {
    let first = course.slides.iter().find_map(|slide| slide.run.as_ref());
    first.filter(|_| course.title.is_empty()).map_or(course.title.clone(), |run| title(run, lang))
}

fn write_run(
    page: &mut Document,
    run: &Run,
    selection: Option<&Selection>,
    level: u8,
    options: &Options,
) -> Result<(), Failure> {
    let lang = options.look.lang;
    if run.is_reason {
        return Ok(reason::write(page, run, level, lang)?);
    }
    let drawn = selection.map(|selection| drawn_steps(run, selection, lang)).unwrap_or_default();
    page.paragraph(&both(run.start.narration()))?;
    run.request.remarks.all().iter().try_for_each(|remark| page.paragraph(remark))?;
    if drawn.contains(&0) {
        page.picture(&run.start.picture())?;
    }
    page.heading(level, &say!("panel-algorithm"))?;
    page.code(&run.start.code_in(options.dialect).source)?;

    if options.detailed || run.start.onwards().nth(2).is_some() {
        page.heading(level, &say!("solution-steps"))?;
    }
    if let Some(note) = selection.and_then(Selection::note) {
        page.paragraph(&note)?;
    }
    let (end, rows) = write_steps(page, run, selection, &drawn, options)?;
    if rows > 0 {
        page.heading(level, &say!("panel-working"))?;
    }
    if selection.is_some() && rows > MOST_PRINTED_ROWS {
        page.paragraph(&say!("export-no-working", rows))?;
    } else {
        working::each_part(
            run,
            &options.budget,
            |rows| Ok(page.table(run.start.columns(), rows)?),
        )?;
    }
    page.heading(level, &say!("solution-answer"))?;
    page.paragraph(&both(end.narration()))?;
    Ok(page.picture(&end.picture())?)
}

/// The steps before the last whose pictures are shown: the task if its picture is small, and the
/// first rounds. If the answer has a picture of another kind, the last round shows the work finished.
fn drawn_steps(run: &Run, selection: &Selection, lang: Language) -> Vec<usize> {
    let opening = run.start.picture();
    let closing = selection.end.picture();
    let rows = Room::of(&opening).size.height.max(12);
    let room = usize::from(ROWS_FOR_PICTURES / rows);
    let is_small = rows <= ROWS_OF_SMALL_PICTURE;
    let mut rounds = selection.rounds.clone();
    let finished = rounds.pop_if(|_| discriminant(&opening) != discriminant(&closing));
    if !is_small {
        // After a single step a large picture has too little to show.
        rounds.retain(|&round| round > 1);
    }
    let task = is_small && selection.last > 0 && paper::graphic(&opening, lang).elements.len() > 1;
    let early = task.then_some(0).into_iter().chain(rounds);
    finished.into_iter().chain(early).take(room.max(finished.iter().len())).collect()
}

fn both(narration: Narration) -> Text {
    narration.what + Text::words(" ") + narration.why
}

/// Writes every step, but for the last unless it is opened. Gives the last, and the number of rows.
fn write_steps(
    page: &mut Document,
    run: &Run,
    selection: Option<&Selection>,
    drawn: &[usize],
    options: &Options,
) -> Result<(Walkthrough, usize), Failure> {
    let lang = options.look.lang;
    let columns = run.start.columns();
    let is_equation = columns.iter().any(|column| column.role == Role::Sign);
    let is_opened = options.detailed && !run.is_reason;
    let mut tracer = is_opened.then(|| Tracer::new(run, options.dialect, options.look));
    let mut state = run.start.clone();
    let mut ahead = run.start.clone();
    let mut minor = Vec::new();
    let mut last_reason = Text::default();
    let mut rows = state.writing().added.len();
    ahead.step();
    for number in 1.. {
        options.budget.check()?;
        let is_last = !(state.step() && ahead.step());
        let is_minor = state.beat() == Beat::Minor && !is_opened;
        let new_rows = state.writing().added;
        rows += new_rows.len();
        if !minor.is_empty() && (is_last || !is_minor || minor.len() == MINOR_STEPS_A_PARAGRAPH) {
            page.paragraph(&Text::join(minor.drain(..), " "))?;
        }
        if is_last && !is_opened {
            break;
        }
        if selection.is_some_and(|selection| !selection.keeps(number, &state)) {
            continue;
        }
        let mut narration = state.narration();
        if is_minor {
            minor.push(narration.what);
            continue;
        }
        // A reason that was just given is not given again.
        let reason = lang.translate(&narration.why);
        if std::mem::replace(&mut last_reason, reason.clone()) == reason {
            narration.why = Text::default();
        }
        let line = new_rows.last().filter(|_| is_equation).map(|row| row.line(columns));
        page.step(number, &line.unwrap_or_default(), &narration)?;
        if let Some(tracer) = &mut tracer {
            page.table(&Tracer::columns(), &tracer.rows(&state.parts()))?;
        }
        if is_last {
            break;
        }
        let elements = |state: &Walkthrough| paper::graphic(&state.picture(), lang).elements;
        let is_new = |selection: &Selection| elements(&state) != elements(&selection.end);
        if drawn.contains(&number) && selection.is_some_and(is_new) {
            page.picture(&state.picture())?;
        }
    }
    Ok((state, rows))
}
