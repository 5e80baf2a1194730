//! The working as a workbook, with a sheet for each walkthrough. Unlike CSV it says which cells are
//! numbers, so no spreadsheet takes 3/2 for a date or cuts a long number short.

use std::io::{self, Write};

use rust_xlsxwriter::{
    DocProperties, ExcelDateTime, Format, FormatAlign, Workbook, Worksheet, XlsxError,
};

use super::solution::title;
use super::{Failure, Options, records};
use crate::course::Course;
use crate::i18n::Language;
use crate::refusal::refuse;
use crate::scene::Text;
use crate::view::Look;
use crate::walkthrough::Run;

/// A spreadsheet keeps no more digits of a number.
const MOST_DIGITS: usize = 15;
/// A workbook is built in memory.
const MOST_ROWS: u32 = 100_000;
/// In characters.
const WIDTHS: std::ops::RangeInclusive<usize> = 8..=60;

pub fn write(course: &Course, options: &Options, out: &mut dyn Write) -> Result<(), Failure> {
    let mut workbook = Workbook::new();
    // Without a date of its own it would take the clock's, and differ each time.
    let date = ExcelDateTime::from_ymd(2000, 1, 1)?;
    workbook.set_properties(&DocProperties::new().set_creation_datetime(&date));
    for (slide, number) in course.slides.iter().zip(1..) {
        let Some(run) = &slide.run else { continue };
        let command = run.lesson.command;
        let name = if course.slides.len() > 1 {
            format!("{number} {command}")
        } else {
            command.to_owned()
        };
        fill(workbook.add_worksheet().set_name(name)?, run, &options.for_slide(slide))?;
    }
    Ok(out.write_all(&workbook.save_to_buffer()?)?)
}

/// The title has the first row, and the records start in the third.
fn fill(sheet: &mut Worksheet, run: &Run, options: &Options) -> Result<(), Failure> {
    let look = Look { ascii: false, ..options.look };
    let bold = Format::new().set_bold();
    sheet.write_string_with_format(0, 0, look.lang.write(&title(run, look.lang)), &bold)?;
    let mut widths: Vec<usize> = Vec::new();
    let mut row = 1;
    records::write(run, options, &mut |cells| {
        row += 1;
        if row > MOST_ROWS {
            return Err(refuse!("export-too-many-rows", most = MOST_ROWS).into());
        }
        widths.resize(widths.len().max(cells.len()), *WIDTHS.start());
        for ((cell, width), column) in cells.iter().zip(&mut widths).zip(0..) {
            let written = look.set(cell, usize::MAX).to_string();
            *width = written.chars().count().clamp(*width, *WIDTHS.end());
            write_cell(sheet, (row, column), cell, written.trim())?;
        }
        Ok(())
    })?;
    for (width, column) in widths.into_iter().zip(0..) {
        sheet.set_column_width(column, width as f64 + 2.0)?;
    }
    Ok(())
}

fn write_cell(
    sheet: &mut Worksheet,
    (row, column): (u32, u16),
    cell: &Text,
    written: &str,
) -> Result<(), XlsxError> {
    let number = records::number(&Language::English.write(cell));
    match number.as_deref().and_then(exact_float) {
        Some((value, pattern)) => sheet.write_number_with_format(
            row,
            column,
            value,
            &Format::new().set_num_format(pattern),
        ),
        None => {
            let align = if number.is_some() { FormatAlign::Right } else { FormatAlign::General };
            let text = records::number(written).unwrap_or_else(|| written.to_owned());
            sheet.write_string_with_format(
                row,
                column,
                text,
                &Format::new().set_num_format("@").set_align(align),
            )
        }
    }
    .map(drop)
}

/// The value, if a spreadsheet keeps all its digits, and the pattern that shows just those.
fn exact_float(number: &str) -> Option<(f64, String)> {
    let (digits, exponent) =
        number.split_once('e').map_or((number, ""), |(digits, _)| (digits, "E+00"));
    let significant =
        digits.trim_start_matches(['-', '0', '.']).bytes().filter(u8::is_ascii_digit).count();
    let value: f64 = number.parse().ok().filter(|it: &f64| it.is_normal() || significant == 0)?;
    let decimals = digits
        .split_once('.')
        .map_or(String::new(), |(_, after)| format!(".{}", "0".repeat(after.len())));
    (significant <= MOST_DIGITS && decimals.len() <= 2 * MOST_DIGITS)
        .then(|| (value, format!("0{decimals}{exponent}")))
}

impl From<XlsxError> for Failure {
    fn from(error: XlsxError) -> Self {
        match error {
            XlsxError::MaxStringLengthExceeded => refuse!("export-long-cell").into(),
            error => io::Error::other(error.to_string()).into(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_fraction_and_a_long_number_are_text_cells() {
        let part = |line: &str, name: &str| {
            let mut bytes = Vec::new();
            write(
                &crate::testing::commands::open(line).into(),
                &Options::new(Look::default()),
                &mut bytes,
            )
            .ok()
            .unwrap();
            let mut archive = zip::ZipArchive::new(io::Cursor::new(bytes)).unwrap();
            io::read_to_string(archive.by_name(name).unwrap()).unwrap()
        };
        let texts = |line| part(line, "xl/sharedStrings.xml");
        assert!(texts("cf 3/2").contains("<t>3/2</t>"));
        assert!(texts("gcd 2^70 3").contains("<t>1180591620717411303424</t>"));
        assert!(part("xgcd 240 46", "xl/worksheets/sheet1.xml").contains("<v>-26</v>"));
    }

    #[test]
    fn only_what_a_spreadsheet_keeps_whole_is_a_number() {
        assert_eq!(exact_float("-1.50000000"), Some((-1.5, "0.00000000".into())));
        assert_eq!(exact_float("4.5e-12"), Some((4.5e-12, "0.0E+00".into())));
        assert_eq!(exact_float("999999999999999"), Some((999_999_999_999_999.0, "0".into())));
        assert_eq!(
            ["3/2", "1234567890123456", "1.0e-400", "1,2"].map(exact_float),
            [None, None, None, None]
        );
    }
}
