//! Sentences, tables and pseudocode as HTML. Formulas need neither a script nor a special font.

use crate::export::notation::{Atom, LONGEST_UNBROKEN, Passage, Token, is_degree, passages};
use crate::export::page::{Cell, Layout};
use crate::export::paper;
use crate::export::svg::escaped;
use crate::i18n::Language;
use crate::scene::{Align, Code, Column, Role, Row, Style, Text, Tone, Variable};

/// A formula of up to this many atoms is kept on one line.
const SHORT_FORMULA: usize = 15;

pub fn text(text: &Text, lang: Language) -> String {
    let passage = |passage: Passage| match passage {
        Passage::Prose(words, style) => marked(escaped(&words).replace('\n', "<br>"), style),
        Passage::Formula(tokens) if tokens.len() <= SHORT_FORMULA => {
            format!(r#"<span class="whole">{}</span>"#, formula(&tokens, lang))
        }
        Passage::Formula(tokens) => formula(&tokens, lang),
    };
    passages(&lang.translated(text)).into_iter().map(passage).collect()
}

/// What a screen reader should say for a text, where there can be no markup.
pub fn spoken(words: &Text, lang: Language) -> String {
    let html = text(words, lang);
    let outside_tags =
        html.split('<').map(|part| part.split_once('>').map_or(part, |(_, after)| after));
    outside_tags.collect::<Vec<_>>().concat()
}

fn formula(tokens: &[Token], lang: Language) -> String {
    // A screen reader passes over raising, lowering and bars, and would read 10⁻⁸ as 10 − 8.
    let said = |key: &str| format!("<i> {} </i>", lang.plain(key));
    let atom = |index: usize| match &tokens[index].0 {
        Atom::Space => " ".to_owned(),
        Atom::Prose(letters) | Atom::Number(letters) | Atom::Name(letters) => escaped(letters),
        Atom::Variable(name) => format!("<var>{name}</var>"),
        Atom::Operator(sign) | Atom::Fence(sign) => escaped(&sign.to_string()),
        Atom::Raised(prime) if prime == "′" => prime.clone(),
        Atom::Raised(degree) if is_degree(tokens, index) => {
            format!("{}<sup>{degree}</sup>{}", said("spoken-degree"), said("spoken-of"))
        }
        Atom::Raised(letters) => {
            format!("{}<sup>{}</sup><i> </i>", said("spoken-power"), letters.replace('-', "−"))
        }
        Atom::Lowered(letters) => {
            format!("<i> </i><sub>{}</sub><i> </i>", letters.replace('-', "−"))
        }
        Atom::Fraction(above, below) => {
            let over = said("spoken-over");
            format!(
                r#"<span class="fraction"><span>{above}</span>{over}<span>{below}</span></span>"#
            )
        }
        Atom::Root(radicand) => {
            let end = if radicand.len() > 1 { said("spoken-end-of-root") } else { String::new() };
            let has_degree = index > 0 && is_degree(tokens, index - 1);
            let name = if has_degree { String::new() } else { said("spoken-root") };
            let radicand = formula(radicand, lang);
            format!(r#"<span class="root">{name}<span>{radicand}</span>{end}</span>"#)
        }
    };
    let places: Vec<usize> = (0..tokens.len()).collect();
    let run = |run: &[usize]| marked(run.iter().copied().map(atom).collect(), tokens[run[0]].1);
    places.chunk_by(|&one, &next| tokens[one].1 == tokens[next].1).map(run).collect()
}

fn marked(mut html: String, style: Style) -> String {
    for (wanted, tag) in [(style.bold, "b"), (style.underlined, "u"), (style.struck, "s")] {
        if wanted {
            html = format!("<{tag}>{html}</{tag}>");
        }
    }
    match style.tone {
        Tone::Plain => html,
        tone => format!(r#"<span class="c{}">{html}</span>"#, paper::palette().ink(tone)),
    }
}

/// The `<table>` element, a row at a time.
pub fn table(columns: &[Column], rows: &[Row], lang: Language) -> Vec<String> {
    let layout = Layout::new(columns, rows);
    let cell = |tag: &str, column: &Column, content: &Text| {
        let align = match (column.role, column.align) {
            (Role::Sign, _) => "sign",
            (_, Align::Left) => "left",
            (_, Align::Centre) => "centre",
            (_, Align::Right) => "right",
        };
        let kind = if content.width() > LONGEST_UNBROKEN { " long" } else { "" };
        format!(r#"<{tag} class="{align}{kind}">{}</{tag}>"#, text(content, lang))
    };
    let headers: String =
        layout.columns().map(|(_, column)| cell("th", column, &column.header)).collect();
    let head = layout.has_headers().then(|| format!("<thead><tr>{headers}</tr></thead>"));
    let row = |row: &Row| {
        let cells = match row {
            Row::Cells(cells) => layout.cells(cells).map(|(at, it)| cell("td", at, it)).collect(),
            Row::Note(note) => {
                let span = layout.columns().count().max(1);
                format!(r#"<td class="long" colspan="{span}">{}</td>"#, text(note, lang))
            }
        };
        format!("<tr>{cells}</tr>")
    };
    let opening = format!("<table>{}<tbody>", head.unwrap_or_default());
    [opening].into_iter().chain(rows.iter().map(row)).chain(["</tbody></table>".into()]).collect()
}

/// The listing with the marks and notes of `code`, and its variables above it.
pub fn code(lines: &[String], code: &Code, lang: Language) -> String {
    let line = |(index, line): (usize, &String)| {
        let tag = if code.active == Some(index) { "mark" } else { "span" };
        let class = if code.ran.contains(&index) { r#" class="ran""# } else { "" };
        let note = code.notes.iter().rfind(|(noted, _)| *noted == index);
        let note = note.map(|(_, note)| format!("<small>{}</small>", text(note, lang)));
        format!("<{tag}{class}>{}{}\n</{tag}>", escaped(line), note.unwrap_or_default())
    };
    let variable = |variable: &Variable| {
        let tag = if variable.has_changed { "b" } else { "span" };
        format!("<{tag}>{}</{tag}> ", text(&variable.text, lang))
    };
    let listing = format!("<pre>{}</pre>", lines.iter().enumerate().map(line).collect::<String>());
    match code.variables.iter().map(variable).collect::<String>() {
        variables if variables.is_empty() => listing,
        variables => format!(r#"<p class="variables">{variables}</p>{listing}"#),
    }
}

pub fn cell(cell: &Cell, lang: Language) -> String {
    let paragraph = |line: &Text| format!("<p>{}</p>", text(line, lang));
    let lines: String = [&cell.head].into_iter().chain(&cell.lines).map(paragraph).collect();
    let numbers: String =
        (1..=cell.grid.unwrap_or(0)).map(|number| format!("<span>{number}</span>")).collect();
    let grid = if numbers.is_empty() {
        numbers
    } else {
        format!(r#"<div class="numbers">{numbers}</div>"#)
    };
    let class = if cell.is_example { r#" class="example""# } else { "" };
    format!("<div{class}>{lines}{grid}{}</div>", "<hr>".repeat(cell.blank_lines))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_screen_reader_hears_powers_and_roots() {
        let heard = |words: &str| {
            let heard = spoken(&Text::words(words), Language::English);
            heard.split_whitespace().collect::<Vec<_>>().join(" ")
        };
        assert_eq!(heard("10⁻⁸"), "10 to the power −8");
        assert_eq!(heard("³√5"), "root of degree 3 of 5");
        assert_eq!(heard("√(x + 1) + 2"), "root of x + 1 end of root + 2");
    }
}
