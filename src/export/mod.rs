//! One file a format. Each works from scenes, so it holds for every lesson.

mod csv;
pub mod file;
mod html;
pub mod json;
mod latex;
mod markdown;
mod notation;
pub mod page;
mod paper;
mod program;
mod reason;
mod recording;
mod records;
mod room;
mod screens;
mod selection;
mod solution;
mod svg;
#[cfg(test)]
mod tests;
mod text;
mod trace;
mod working;
pub mod worksheet;
mod xlsx;

use std::io::{self, Write};
use std::path::Path;

use ratatui::layout::Size;

use self::page::{Document, Page};
use self::solution::Solution;
use crate::course::{Course, Slide};
use crate::math::{Budget, Cancelled};
use crate::refusal::{Cause, Refusal, refuse};
use crate::scene::{Text, formula};
use crate::view::Look;
use crate::walkthrough::Dialect;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Text,
    Json,
    Markdown,
    Latex,
    Csv,
    Xlsx,
    Html,
    Svg,
    Png,
    Cast,
    Gif,
    Python,
    C,
}

impl Format {
    pub const NAMES: [&str; 13] = [
        "text", "json", "markdown", "latex", "csv", "xlsx", "html", "svg", "png", "cast", "gif",
        "python", "c",
    ];
    pub const ALL: [Self; 13] = [
        Self::Text,
        Self::Json,
        Self::Markdown,
        Self::Latex,
        Self::Csv,
        Self::Xlsx,
        Self::Html,
        Self::Svg,
        Self::Png,
        Self::Cast,
        Self::Gif,
        Self::Python,
        Self::C,
    ];

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|format| format.name() == name)
    }

    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize]
    }

    /// Whether it shows one step only.
    pub fn is_still(self) -> bool {
        matches!(self, Self::Svg | Self::Png)
    }

    pub fn shows_screen(self) -> bool {
        self.is_still() || matches!(self, Self::Cast | Self::Gif)
    }

    pub fn is_binary(self) -> bool {
        matches!(self, Self::Png | Self::Gif | Self::Xlsx)
    }

    pub fn of_file(path: &Path) -> Result<Self, Refusal> {
        let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
        match extension.as_str() {
            "txt" => Ok(Self::Text),
            "jsonl" | "ndjson" => Ok(Self::Json),
            "md" => Ok(Self::Markdown),
            "tex" => Ok(Self::Latex),
            "htm" => Ok(Self::Html),
            "py" => Ok(Self::Python),
            name => Self::named(name)
                .ok_or_else(|| refuse!("unknown-extension", file = path.display().to_string())),
        }
    }
}

/// What the user chose, of which each format takes what applies to it.
#[derive(Clone, Debug)]
pub struct Options {
    pub look: Look,
    pub size: Option<Size>,
    /// The step of a still, or the one at which a recording starts.
    pub step: Option<usize>,
    /// The slide at which a course was chosen to start, from 0. Those before it are left out.
    pub slide: Option<usize>,
    pub speed: f64,
    pub animated: bool,
    pub presenting: bool,
    /// Whether a web page asks before it shows.
    pub predicting: bool,
    /// Whether every step is opened one level.
    pub detailed: bool,
    /// Whether a still or a recording shows the picture alone.
    pub is_figure: bool,
    /// Whether it draws pictures in pixels, where its format can, and not in cells.
    pub is_sharp: bool,
    pub dialect: Dialect,
    pub budget: Budget,
}

impl Options {
    pub fn new(look: Look) -> Self {
        Self {
            look: Look { pixels: None, ..look },
            size: None,
            step: None,
            slide: None,
            speed: 1.0,
            animated: true,
            presenting: false,
            predicting: false,
            detailed: false,
            is_figure: false,
            is_sharp: true,
            dialect: Dialect::Pseudo,
            budget: Budget::default(),
        }
    }

    fn for_slide(&self, slide: &Slide) -> Self {
        Self {
            detailed: self.detailed || slide.manner.detailed,
            predicting: self.predicting || slide.manner.predict,
            ..self.clone()
        }
    }
}

#[derive(Debug)]
pub enum Failure {
    Refused(Refusal),
    Output(io::Error),
}

impl From<Refusal> for Failure {
    fn from(refusal: Refusal) -> Self {
        Self::Refused(refusal)
    }
}

impl From<Cancelled> for Failure {
    fn from(cancelled: Cancelled) -> Self {
        Self::Refused(cancelled.into())
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        if error.kind() == io::ErrorKind::Interrupted {
            Cancelled.into()
        } else {
            Self::Output(error)
        }
    }
}

impl Failure {
    pub fn into_refusal(self) -> Refusal {
        match self {
            Self::Refused(refusal) => refusal,
            Self::Output(error) => unwritable(&error, "stdout"),
        }
    }
}

/// The system's own words are English, so the usual causes have ours.
pub fn unwritable(error: &io::Error, file: &str) -> Refusal {
    let refusal = match error.kind() {
        io::ErrorKind::StorageFull | io::ErrorKind::QuotaExceeded => refuse!("disk-full", file),
        io::ErrorKind::NotFound | io::ErrorKind::NotADirectory => refuse!("no-such-folder", file),
        io::ErrorKind::PermissionDenied | io::ErrorKind::ReadOnlyFilesystem => {
            refuse!("no-permission", file)
        }
        io::ErrorKind::AlreadyExists => refuse!("file-exists", file),
        _ => refuse!("cannot-write", file, reason = error.kind().to_string()),
    };
    let exists = error.kind() == io::ErrorKind::AlreadyExists;
    refusal.because(if exists { Cause::FileExists } else { Cause::Circumstances })
}

/// Writes a walkthrough, or a whole course.
pub fn write(
    format: Format,
    course: &Course,
    options: &Options,
    out: &mut dyn Write,
) -> Result<(), Failure> {
    let title = solution::name(course, options.look.lang);
    let solution = match format {
        Format::Json => return json::write(course, options, out),
        Format::Csv => return csv::write(course, options, out),
        Format::Xlsx => return xlsx::write(course, options, out),
        Format::Html => return html::write(course, options, out),
        Format::Svg => return recording::still::write_svg(course, options, out),
        Format::Png => return recording::still::write_png(course, options, out),
        Format::Cast => return recording::cast::write(course, options, out),
        Format::Gif => return recording::gif::write(course, options, out),
        Format::Python => return program::write(course, Dialect::Python, options, out),
        Format::C => return program::write(course, Dialect::C, options, out),
        Format::Text => Solution::streamed(course, options),
        Format::Markdown | Format::Latex => Solution::printed(course, options)?,
    };
    solution.write(&mut open_page(format, &title, options.look, out)?)
}

/// Starts a document. `title` names it where the format has a place for that, and is not written.
fn open_page<'a>(
    format: Format,
    title: &Text,
    look: Look,
    out: &'a mut dyn Write,
) -> io::Result<Document<'a>> {
    let page: Box<dyn Page + 'a> = match format {
        Format::Markdown => Box::new(markdown::MarkdownPage::new(look, out)),
        Format::Latex => Box::new(latex::LatexPage::begin(look, out)?),
        Format::Html => Box::new(html::HtmlPage::begin(title, "", look, out)?),
        _ => Box::new(text::TextPage::new(look, out)),
    };
    Ok(Document::new(page, look.lang))
}

/// Whether a slide has words of its own, which get a screen before its walkthrough.
fn has_card(slide: &Slide) -> bool {
    slide.run.is_none() || !slide.title.is_empty() || !slide.opening().is_empty()
}

/// Such as `3 / 12`, and nothing for a single slide.
fn place(course: &Course, index: usize, options: &Options) -> Text {
    let left_out = options.slide.unwrap_or(0);
    match left_out + course.slides.len() {
        ..=1 => Text::default(),
        slides => formula!("{} / {}", left_out + index + 1, slides),
    }
}
