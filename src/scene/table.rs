//! The written working.

use super::{Text, ToText, brackets};

/// The latest rows of the working. The last is the current one.
#[derive(Clone, Debug, Default)]
pub struct Table {
    pub title: Text,
    pub columns: Vec<Column>,
    pub rows: Vec<Row>,
    pub has_earlier_rows: bool,
}

#[derive(Clone, Debug)]
pub struct Column {
    pub header: Text,
    pub align: Align,
    pub role: Role,
    /// The column of the row above whose value moves down into this one.
    pub carried_from: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Align {
    Left,
    Centre,
    Right,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Value,
    /// An `=` or `+` between two values, which sits close to them.
    Sign,
    /// A remark that gives way when room is short.
    Aside,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Row {
    Cells(Vec<Text>),
    /// A line across all columns.
    Note(Text),
}

impl Column {
    /// A column of numbers.
    pub fn right(header: impl ToText) -> Self {
        Self { header: header.text(), align: Align::Right, role: Role::Value, carried_from: None }
    }

    pub fn left(header: impl ToText) -> Self {
        Self { align: Align::Left, ..Self::right(header) }
    }

    pub fn sign() -> Self {
        Self { align: Align::Centre, role: Role::Sign, ..Self::right("") }
    }

    pub fn aside(self) -> Self {
        Self { role: Role::Aside, ..self }
    }
}

impl Row {
    /// Cells for values with signs between them: `Row::equation([a, b, c], ["−", "="])`.
    /// Values beyond the last sign follow in cells of their own.
    pub fn equation<'a>(
        values: impl IntoIterator<Item = Text>,
        signs: impl IntoIterator<Item = &'a str>,
    ) -> Self {
        let mut signs = signs.into_iter();
        let mut cells = Vec::new();
        let mut before = "";
        for value in values {
            let after = signs.next();
            cells.push(brackets::fitted(before, value, after.unwrap_or("")));
            cells.extend(after.map(Text::symbols));
            before = after.unwrap_or("");
        }
        Self::Cells(cells)
    }

    pub fn map(&self, change: impl Fn(&Text) -> Text) -> Self {
        match self {
            Self::Cells(cells) => Self::Cells(cells.iter().map(change).collect()),
            Self::Note(note) => Self::Note(change(note)),
        }
    }

    /// The row as one line, without its asides. In a table without signs, headers name the values.
    pub fn line(&self, columns: &[Column]) -> Text {
        let cells = match self {
            Self::Note(note) => return note.clone(),
            Self::Cells(cells) => cells,
        };
        let is_shown =
            |(column, cell): &(&Column, &Text)| column.role != Role::Aside && !cell.is_empty();
        let named = |(column, cell): (&Column, &Text)| match column.header.is_empty() {
            true => cell.clone(),
            false => Text::join([&column.header, cell], ": "),
        };
        if let Some(last_sign) = columns.iter().rposition(|column| column.role == Role::Sign) {
            // What follows the value after the last sign is no part of the equation.
            let all = || columns.iter().zip(cells);
            let equation = all().take(last_sign + 2).filter(is_shown).map(|(_, cell)| cell);
            let further = all().skip(last_sign + 2).filter(is_shown).map(named);
            return Text::join([Text::join(equation, " ")].into_iter().chain(further), "   ");
        }
        Text::join(columns.iter().zip(cells).filter(is_shown).map(named), "   ")
    }
}

impl Table {
    pub fn has_headers(&self) -> bool {
        self.columns.iter().any(|column| !column.header.is_empty())
    }
}
