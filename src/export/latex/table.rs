//! Tables that stay within the margins. A long one is set in blocks, between which a page can
//! break and which stand side by side if they are narrow. `longtable` would need a second run.

use super::text::text;
use crate::export::page::Layout;
use crate::scene::{Align, Column, Role, Row, Text};

/// How many digits fit across the page.
const PAGE_WIDTH: usize = 84;
const GAP: usize = 2;
const NARROWEST: usize = 8;
/// A table with a taller row is easier to read as paragraphs.
const MOST_LINES_A_ROW: usize = 6;
const MOST_LINES_A_BLOCK: usize = 18;
/// So many stay in one block, even where there is room beside it.
const FEW_ROWS: usize = 12;

pub fn table(columns: &[Column], rows: &[Row]) -> String {
    let layout = Layout::new(columns, rows);
    let natural: Vec<usize> = layout.columns().map(|(index, _)| width(&layout, index)).collect();
    let Some(cap) = widest_column(&natural).filter(|_| !natural.is_empty()) else {
        return rows.iter().map(|row| text(&whole_line(row, columns)) + "\\par\n").collect();
    };
    let line = |cells: Vec<String>| cells.join(" & ") + " \\tabularnewline\n";
    let mut head = format!("\\begin{{tabular}}[t]{{{}}}\n", format(&layout, &natural, cap));
    if layout.has_headers() {
        head += &line(layout.columns().map(|(_, column)| text(&column.header)).collect());
        head += "\\hline\n";
    }
    let row = |row: &Row| match row {
        Row::Note(note) => line(vec![format!(
            r"\multicolumn{{{}}}{{l}}{{\note{{{}}}}}",
            natural.len(),
            text(note)
        )]),
        Row::Cells(cells) => line(layout.cells(cells).map(|(_, cell)| text(cell)).collect()),
    };

    let has_notes = rows.iter().any(|row| matches!(row, Row::Note(_)));
    let abreast =
        if has_notes { 1 } else { (PAGE_WIDTH / (total(&natural, cap) + 2 * GAP)).max(1) };
    let lines_a_row = natural.iter().map(|width| width.div_ceil(cap)).fold(1, usize::max);
    let bands = rows.len().div_ceil(abreast * (MOST_LINES_A_BLOCK / lines_a_row)).max(1);
    let blocks = if rows.len() <= FEW_ROWS { bands } else { bands * abreast };
    let block = |rows: &[Row]| {
        format!("{head}{}\\end{{tabular}}", rows.iter().map(row).collect::<String>())
    };
    let blocks: Vec<String> = rows.chunks(rows.len().div_ceil(blocks).max(1)).map(block).collect();
    blocks.chunks(abreast).map(|band| band.join("\\qquad\n") + "\\par\n").collect()
}

fn format(layout: &Layout, natural: &[usize], cap: usize) -> String {
    let mut format = String::new();
    let mut after_sign = false;
    for ((_, column), width) in layout.columns().zip(natural) {
        if after_sign || column.role == Role::Sign {
            format += r"@{\hspace{.4em}}";
        }
        after_sign = column.role == Role::Sign;
        format += &if *width > cap {
            format!(r">{{\raggedright}}p{{{}em}}", cap as f64 / 2.0)
        } else {
            match column.align {
                Align::Left => "l".to_owned(),
                Align::Centre => "c".to_owned(),
                Align::Right => "r".to_owned(),
            }
        };
    }
    format
}

fn total(natural: &[usize], cap: usize) -> usize {
    natural.iter().map(|width| cap.min(*width) + GAP).sum()
}

fn width(layout: &Layout, index: usize) -> usize {
    layout.column(index).map(Text::width).max().unwrap_or(0)
}

/// The width at which wider columns wrap, if there is one with which the table fits.
fn widest_column(natural: &[usize]) -> Option<usize> {
    let cap = (NARROWEST..=PAGE_WIDTH).rev().find(|&cap| total(natural, cap) <= PAGE_WIDTH)?;
    natural.iter().all(|width| *width <= cap * MOST_LINES_A_ROW).then_some(cap)
}

fn whole_line(row: &Row, columns: &[Column]) -> Text {
    let with_asides = |column: &Column| match column.role {
        Role::Aside => Column { role: Role::Value, ..column.clone() },
        _ => column.clone(),
    };
    row.line(&columns.iter().map(with_asides).collect::<Vec<_>>())
}
