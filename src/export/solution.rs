//! A walkthrough as a model solution: the task, the method, each step with its reason, the
//! working, and the answer with its check. It streams, so memory does not grow with the steps.

use std::io;
use std::mem::discriminant;

use super::page::Document;
use super::paper;
use super::room::Room;
use super::selection::{Limit, Selection};
use super::trace::Tracer;
use super::{Failure, Options, reason, working};
use crate::course::{Course, Slide};
use crate::i18n::{Language, say};
use crate::scene::{Narration, Piece, Role, Row, Text};
use crate::view::Look;
use crate::walkthrough::{Beat, Run, Walkthrough};

const MINOR_STEPS_A_PARAGRAPH: usize = 200;
const LONGEST_IN_TITLE: usize = 40;
const MOST_PRINTED_ROWS: usize = 2000;
/// The pictures on the way to the answer take about this many rows of type, which is a sheet.
const ROWS_FOR_PICTURES: u16 = 64;
const ROWS_OF_SMALL_PICTURE: u16 = 23;
const MOST_SUMMARY_PICTURES: usize = 6;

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
    if run.is_reason {
        return Ok(reason::write(page, run, level, options.look)?);
    }
    let is_brief = selection.is_some() && !options.detailed;
    let drawn = match selection {
        Some(selection) if is_brief => Vec::from_iter(finished_round(run, selection)),
        Some(selection) => drawn_steps(run, selection, options.look),
        None => Vec::new(),
    };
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
    let written = write_steps(page, run, selection, &drawn, options)?;
    if let Some(note) = selection.and_then(Selection::note).filter(|_| !written.is_summed_up) {
        page.paragraph(&note)?;
    }
    if !(is_brief && written.has_whole_working) {
        write_working(page, run, written.rows, selection.is_some(), level, options)?;
    }
    page.heading(level, &say!("solution-answer"))?;
    page.paragraph(&both(written.end.narration()))?;
    if is_brief && !drawn.is_empty() { Ok(()) } else { Ok(page.picture(&written.end.picture())?) }
}

fn write_working(
    page: &mut Document,
    run: &Run,
    rows: usize,
    is_printed: bool,
    level: u8,
    options: &Options,
) -> Result<(), Failure> {
    if rows > 0 {
        page.heading(level, &say!("panel-working"))?;
    }
    if is_printed && rows > MOST_PRINTED_ROWS {
        return Ok(page.paragraph(&say!("export-no-working", rows))?);
    }
    working::each_part(run, &options.budget, |rows| Ok(page.table(run.start.columns(), rows)?))
}

/// If the answer has a picture of another kind, the last round shows the work finished.
fn finished_round(run: &Run, selection: &Selection) -> Option<usize> {
    let is_other = discriminant(&run.start.picture()) != discriminant(&selection.end.picture());
    selection.rounds.last().copied().filter(|_| is_other)
}

/// With `--detail`, the steps before the last whose pictures are shown: the task if its picture is
/// small, the first rounds, and the finished one.
fn drawn_steps(run: &Run, selection: &Selection, look: Look) -> Vec<usize> {
    let opening = run.start.picture();
    let rows = Room::of(&opening).size.height.max(12);
    let room = usize::from(ROWS_FOR_PICTURES / rows);
    let is_small = rows <= ROWS_OF_SMALL_PICTURE;
    let mut rounds = selection.rounds.clone();
    let finished = finished_round(run, selection);
    rounds.retain(|round| Some(*round) != finished);
    if !is_small {
        // After a single step a large picture has too little to show.
        rounds.retain(|&round| round > 1);
    }
    let task = is_small && selection.last > 0 && paper::graphic(&opening, look).elements.len() > 1;
    let early = task.then_some(0).into_iter().chain(rounds);
    finished.into_iter().chain(early).take(room.max(finished.iter().len())).collect()
}

fn both(narration: Narration) -> Text {
    narration.what + Text::words(" ") + narration.why
}

struct WrittenSteps {
    end: Walkthrough,
    /// Of the working.
    rows: usize,
    /// Whether each row stands with its step, so that a table would only repeat them.
    has_whole_working: bool,
    /// Whether each round got one sentence.
    is_summed_up: bool,
}

/// Writes the steps, but for the last unless it is opened. A handout without `--detail` leaves the
/// minor ones to the working.
fn write_steps(
    page: &mut Document,
    run: &Run,
    selection: Option<&Selection>,
    drawn: &[usize],
    options: &Options,
) -> Result<WrittenSteps, Failure> {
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
    let is_brief = selection.is_some() && !is_opened;
    let mut has_whole_working = is_equation && rows == 0;
    let mut summaries = 0;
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
        if let Some(summary) = state.summary().filter(|_| is_brief) {
            summaries += usize::from(!summary.is_empty());
            write_summary(page, &summary, &state, summaries)?;
            continue;
        }
        let is_left_out =
            selection.is_some_and(|it| !it.keeps(number, &state)) || (is_minor && is_brief);
        has_whole_working &= !is_left_out
            && matches!(new_rows[..], [] | [Row::Cells(_)])
            && state.writing().amended.is_none();
        if is_left_out {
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
        let elements =
            |state: &Walkthrough| paper::graphic(&state.picture(), options.look).elements;
        let is_new = |selection: &Selection| elements(&state) != elements(&selection.end);
        if drawn.contains(&number) && (is_brief || selection.is_some_and(is_new)) {
            page.picture(&state.picture())?;
        }
    }
    let is_summed_up = summaries > 0;
    Ok(WrittenSteps {
        end: state,
        rows,
        has_whole_working: has_whole_working || is_summed_up,
        is_summed_up,
    })
}

/// A round that only remarks on the working changes nothing that a picture would show.
fn write_summary(
    page: &mut Document,
    summary: &Text,
    state: &Walkthrough,
    count: usize,
) -> io::Result<()> {
    if summary.is_empty() {
        return Ok(());
    }
    page.paragraph(summary)?;
    let picture = state.picture();
    let is_small = Room::of(&picture).size.height <= ROWS_OF_SMALL_PICTURE;
    if is_small && count <= MOST_SUMMARY_PICTURES && state.writing().amended.is_some() {
        page.picture(&picture)?;
    }
    Ok(())
}
