//! Sentences, tables and pseudocode as HTML. Formulas need neither a script nor a special font.

use crate::export::notation::{Atom, LONGEST_UNBROKEN, Passage, Token, passages};
use crate::export::page::Layout;
use crate::export::paper;
use crate::export::svg::escaped;
use crate::i18n::Language;
use crate::scene::{Align, Code, Column, Role, Row, Style, Text, Tone, Variable};

/// A formula of up to this many atoms is kept on one line.
const SHORT_FORMULA: usize = 15;

pub fn text(text: &Text) -> String {
    let passage = |passage: Passage| match passage {
        Passage::Prose(words, style) => marked(escaped(&words).replace('\n', "<br>"), style),
        Passage::Formula(tokens) if tokens.len() <= SHORT_FORMULA => {
            format!(r#"<span class="whole">{}</span>"#, formula(&tokens))
        }
        Passage::Formula(tokens) => formula(&tokens),
    };
    passages(text).into_iter().map(passage).collect()
}

fn formula(tokens: &[Token]) -> String {
    let atom = |atom: &Atom| match atom {
        Atom::Space => " ".to_owned(),
        Atom::Prose(letters) | Atom::Number(letters) => escaped(letters),
        Atom::Variable(name) => format!("<var>{name}</var>"),
        Atom::Operator(sign) | Atom::Fence(sign) => escaped(&sign.to_string()),
        Atom::Raised(prime) if prime == "′" => prime.clone(),
        Atom::Raised(letters) => format!("<sup>{}</sup>", letters.replace('-', "−")),
        Atom::Lowered(letters) => format!("<sub>{}</sub>", letters.replace('-', "−")),
        // The hidden slash and brackets are for screen readers and for copying.
        Atom::Fraction(above, below) => format!(
            r#"<span class="fraction"><span>{above}</span><i>/</i><span>{below}</span></span>"#
        ),
        Atom::Root(radicand) if radicand.len() > 1 => {
            format!(r#"√<span class="radicand"><i>(</i>{}<i>)</i></span>"#, formula(radicand))
        }
        Atom::Root(radicand) => format!(r#"√<span class="radicand">{}</span>"#, formula(radicand)),
    };
    let run = |run: &[Token]| marked(run.iter().map(|token| atom(&token.0)).collect(), run[0].1);
    tokens.chunk_by(|one, next| one.1 == next.1).map(run).collect()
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
pub fn table(columns: &[Column], rows: &[Row]) -> Vec<String> {
    let layout = Layout::new(columns, rows);
    let cell = |tag: &str, column: &Column, content: Option<&Text>| {
        let align = match (column.role, column.align) {
            (Role::Sign, _) => "sign",
            (_, Align::Left) => "left",
            (_, Align::Centre) => "centre",
            (_, Align::Right) => "right",
        };
        let kind = match content {
            None => " blank",
            Some(long) if long.width() > LONGEST_UNBROKEN => " long",
            Some(_) => "",
        };
        format!(r#"<{tag} class="{align}{kind}">{}</{tag}>"#, content.map(text).unwrap_or_default())
    };
    let headers: String =
        layout.columns().map(|(_, column)| cell("th", column, Some(&column.header))).collect();
    let head = layout.has_headers().then(|| format!("<thead><tr>{headers}</tr></thead>"));
    let row = |row: &Row| {
        let cells = match row {
            Row::Cells(cells) => layout.cells(cells).map(|(at, it)| cell("td", at, it)).collect(),
            Row::Note(note) => {
                let span = layout.columns().count().max(1);
                format!(r#"<td class="long" colspan="{span}">{}</td>"#, text(note))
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
        let note = note.map(|(_, note)| format!("<small>{}</small>", text(&lang.translate(note))));
        format!("<{tag}{class}>{}{}\n</{tag}>", escaped(line), note.unwrap_or_default())
    };
    let variable = |variable: &Variable| {
        let tag = if variable.has_changed { "b" } else { "span" };
        format!("<{tag}>{}</{tag}> ", text(&lang.translate(&variable.text)))
    };
    let listing = format!("<pre>{}</pre>", lines.iter().enumerate().map(line).collect::<String>());
    match code.variables.iter().map(variable).collect::<String>() {
        variables if variables.is_empty() => listing,
        variables => format!(r#"<p class="variables">{variables}</p>{listing}"#),
    }
}
