//! The reason on paper: each slide with its picture, then cost and history.

use std::io;

use super::page::Document;
use super::paper;
use crate::scene::{Picture, Text};
use crate::view::Look;
use crate::walkthrough::Run;

pub fn write(page: &mut Document, run: &Run, level: u8, look: Look) -> io::Result<()> {
    let mut drawn = Vec::new();
    for (slide, number) in run.start.onwards().zip(1..) {
        let picture = slide.picture();
        if let Picture::Prose(prose) = &picture {
            page.heading(level, &slide.narration().what)?;
            page.paragraph(prose)?;
            continue;
        }
        let lines = slide.writing().added.into_iter().map(|row| row.line(&[]));
        page.step(number, &Text::join(lines, "\n"), &slide.narration())?;
        let elements = paper::graphic(&picture, look).elements;
        if elements != drawn {
            page.picture(&picture)?;
            drawn = elements;
        }
    }
    Ok(())
}
