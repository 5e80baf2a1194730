//! asciicast v2: a header, then a line for each change of the screen and for each marker.

use std::io::Write;
use std::time::Duration;

use ratatui::buffer::{Buffer, Cell};
use ratatui::style::{Color, Modifier};
use serde_json::json;

use super::camera::Camera;
use super::film::Film;
use crate::course::Course;
use crate::export::selection::Limit;
use crate::export::solution::name;
use crate::export::{Failure, Options};
use crate::scene::Text;
use crate::view::typeset::cells;

const BEGIN: &str = "\x1b[?25l\x1b[0m\x1b[2J";
const LONGEST_LABEL: usize = 120;
const ATTRIBUTES: [(Modifier, &str); 4] = [
    (Modifier::BOLD, ";1"),
    (Modifier::UNDERLINED, ";4"),
    (Modifier::REVERSED, ";7"),
    (Modifier::CROSSED_OUT, ";9"),
];

pub fn write(course: &Course, options: &Options, out: &mut dyn Write) -> Result<(), Failure> {
    let camera = Camera::for_cells(options);
    let film = Film::plan(course, Limit::USUAL, &camera)?;
    let size = camera.size;
    let look = options.look;
    let label = |text: &Text| look.fit(text, LONGEST_LABEL).to_string().replace('\n', " ");
    let header = json!({
        "version": 2,
        "width": size.width,
        "height": size.height,
        "title": label(&name(course, look.lang)),
        "env": {"TERM": "xterm-256color"},
    });
    writeln!(out, "{header}")?;
    let mut event = |time: Duration, kind: &str, data: &str| {
        writeln!(out, "[{:.3}, \"{kind}\", {}]", time.as_secs_f64(), json!(data))
    };
    let mut shown = None;
    let mut now = Duration::ZERO;
    film.shoot(&mut |shot| {
        let output = match &shown {
            Some(shown) => changes(shown, &shot.photo.cells),
            None => {
                BEGIN.to_owned()
                    + &changes(&Buffer::empty(shot.photo.cells.area), &shot.photo.cells)
            }
        };
        if !output.is_empty() {
            event(now, "o", &output)?;
        }
        if let Some(marker) = &shot.marker {
            event(now, "m", &label(marker))?;
        }
        (shown, now) = (Some(shot.photo.cells), now + shot.held);
        Ok(())
    })?;
    // This holds the last screen for its time and leaves the terminal as it was found.
    Ok(event(now, "o", &format!("\x1b[0m\x1b[{};{}H\x1b[?25h", size.height, size.width))?)
}

/// Written here because crossterm's escape sequences depend on the environment.
fn changes(before: &Buffer, after: &Buffer) -> String {
    let mut output = String::new();
    let mut cursor = None;
    let mut rendition = String::new();
    for (x, y, cell) in before.diff(after) {
        if cursor != Some((x, y)) {
            output += &format!("\x1b[{};{}H", y + 1, x + 1);
        }
        let wanted = rendition_of(cell);
        if wanted != rendition {
            output += &wanted;
            rendition = wanted;
        }
        output += cell.symbol();
        cursor = Some((x + cells(cell.symbol()), y));
    }
    output
}

fn rendition_of(cell: &Cell) -> String {
    let colour = |colour: Color, layer: u8| match colour {
        Color::Indexed(index) => format!(";{layer};5;{index}"),
        _ => String::new(),
    };
    let set = ATTRIBUTES.iter().filter(|(modifier, _)| cell.modifier.contains(*modifier));
    let attributes: String = set.map(|(_, code)| *code).collect();
    format!("\x1b[0{attributes}{}{}m", colour(cell.fg, 38), colour(cell.bg, 48))
}
