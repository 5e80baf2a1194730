//! One screen as SVG. Of a course it shows the first walkthrough, or else the first slide.

use std::io::Write;

use ratatui::buffer::{Buffer, Cell};
use ratatui::style::Modifier;

use super::{colours, plain_colours, screen, size, step_screen};
use crate::course::Course;
use crate::export::graphic::Graphic;
use crate::export::solution::name;
use crate::export::{Failure, Options, place, screens, svg};
use crate::scene::{Style, Text};
use crate::view::footer::Progress;
use crate::view::picture::Frame;
use crate::view::typeset::cells;
use crate::view::{Look, slide};
use crate::walkthrough::Run;

pub fn write(course: &Course, options: &Options, out: &mut dyn Write) -> Result<(), Failure> {
    let look = options.look;
    let shown = match course.slides.iter().find_map(|slide| slide.run.as_ref()) {
        Some(run) => chosen_step(run, options)?,
        None => {
            let card = course.slides.first().cloned().unwrap_or_default();
            let place = place(course, 0);
            screen(options, |pen| slide::draw(pen, &course.title, &card.title, &card.text, place)).0
        }
    };
    let title = look.fit(&name(course, look.lang), shown.area.width.into()).to_string();
    Ok(writeln!(out, "{}", svg::tags(&graphic(&shown, look), &title).join("\n"))?)
}

/// An opened step is shown at its last part, where every line has its note.
fn chosen_step(run: &Run, options: &Options) -> Result<Buffer, Failure> {
    let mut end = run.start.clone();
    let mut last = 0;
    while end.step() {
        options.budget.check()?;
        last += 1;
    }
    let step = options.step.map_or(last, |step| step.min(last));
    let mut before = run.start.clone();
    for _ in 1..step {
        options.budget.check()?;
        before.step();
    }
    let state = before.following().filter(|_| step > 0).unwrap_or_else(|| before.clone());
    let before = Some(&before).filter(|_| options.detailed && step > 0);
    let screens = screens::of_step(run, before, &state, size(options).height.into(), options);
    let shown = &screens[screens.len().saturating_sub(2)];
    let progress = Progress { step, last: Some(last), part: shown.part, status: Text::default() };
    Ok(step_screen(&shown.scene, &progress, 1.0, options))
}

fn graphic(screen: &Buffer, look: Look) -> Graphic {
    let width = f64::from(screen.area.width);
    let height = 2.0 * f64::from(screen.area.height);
    let frame = Frame::new(0.0, 0.0, width, height);
    let background = plain_colours(look).1;
    let mut graphic = Graphic { frame, elements: Vec::new() };
    graphic.add_block(frame, background);
    for (row, line) in screen.content.chunks(screen.area.width.into()).enumerate() {
        let y = 2.0 * row as f64;
        for (column, cell) in line.iter().enumerate() {
            let ground = colours(cell, look).1;
            if ground != background {
                graphic.add_block(Frame::new(column as f64, y, 1.0, 2.0), ground);
            }
        }
        let mut column = 0;
        // The cell after a wide character lies under it, so a run ends there.
        let alike =
            |one: &Cell, next: &Cell| one.style() == next.style() && cells(one.symbol()) == 1;
        for run in line.chunk_by(alike) {
            let has = |modifier| run[0].modifier.contains(modifier);
            let style = Style {
                bold: has(Modifier::BOLD),
                underlined: has(Modifier::UNDERLINED),
                struck: has(Modifier::CROSSED_OUT),
                ..Style::default()
            };
            let letters: String = run.iter().map(Cell::symbol).collect();
            graphic.add_letters((column as f64, y), &letters, colours(&run[0], look).0, style);
            column += run.len();
        }
    }
    graphic
}
