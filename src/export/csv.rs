//! The working as a table for a spreadsheet. In a course each table stands under its title, with
//! an empty line before the next.

use std::io::{self, Write};

use super::solution::title;
use super::{Failure, Options, records};
use crate::course::Course;
use crate::scene::Text;
use crate::view::Look;

pub fn write(course: &Course, options: &Options, out: &mut dyn Write) -> Result<(), Failure> {
    let is_course = course.slides.len() > 1 || !course.title.is_empty();
    let parts = course.slides.iter().filter_map(|slide| Some((slide, slide.run.as_ref()?)));
    for (index, (slide, run)) in parts.enumerate() {
        if index > 0 {
            writeln!(out)?;
        }
        if is_course {
            let names = [slide.title.clone(), title(run, options.look.lang)];
            // In quotes, a title stays one cell for a spreadsheet that splits at semicolons too.
            let mut table = csv::WriterBuilder::new()
                .quote_style(csv::QuoteStyle::Always)
                .from_writer(&mut *out);
            record(&mut table, names.iter().filter(|name| !name.is_empty()), options.look)?;
            table.flush()?;
        }
        let table = &mut csv::Writer::from_writer(&mut *out);
        records::write(run, &options.for_slide(slide), &mut |cells| {
            Ok(record(table, cells.iter().copied(), options.look)?)
        })?;
        table.flush()?;
    }
    Ok(())
}

fn record<'a>(
    table: &mut csv::Writer<impl Write>,
    cells: impl Iterator<Item = &'a Text>,
    look: Look,
) -> io::Result<()> {
    let written = table.write_record(cells.map(|cell| field(&look.set(cell, usize::MAX))));
    // The kind of error tells a closed pipe from a full disk.
    written.map_err(|error| match error.into_kind() {
        csv::ErrorKind::Io(error) => error,
        _ => io::ErrorKind::InvalidData.into(),
    })
}

/// What a spreadsheet would run as a formula gets an apostrophe, unless it is a negative number.
fn field(cell: &Text) -> String {
    let plain = cell.to_string().trim().replace('−', "-").replace('\n', " ");
    if let Some(number) = records::number(&plain) {
        return number;
    }
    let is_formula =
        plain.len() > 1 && plain.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    if is_formula { format!("'{plain}") } else { plain }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_numbers_may_begin_with_a_sign() {
        let fields =
            ["−17/12", "−x + 1", " =1+1", "@A1", "−6.5·10⁻¹²"].map(|it| field(&Text::words(it)));
        assert_eq!(fields, ["-17/12", "'-x + 1", "'=1+1", "'@A1", "-6.5e-12"]);
        assert_eq!(
            ["(−1)", "+0,067", "(1,2)"].map(|it| field(&Text::words(it))),
            ["-1", "0,067", "(1,2)"]
        );
    }
}
