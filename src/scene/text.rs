//! Text tagged by meaning, so that one sentence serves the terminal, a page and a LaTeX file.

use std::borrow::Cow;
use std::fmt;
use std::ops::{Add, AddAssign};
use std::sync::Arc;

use unicode_width::UnicodeWidthStr;

use super::{Numeral, brackets};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Text {
    pieces: Vec<Piece>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Piece {
    pub content: Content,
    pub style: Style,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Content {
    Words(String),
    /// Mathematical notation in Unicode, such as `x² − 2`.
    Symbols(String),
    Number(Numeral),
    Fraction(Numeral, Numeral),
    Sign(Sign),
    Message(Arc<Message>),
}

/// Notation that differs between the languages.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sign {
    /// Between the arguments of a function or the parts of a point.
    Separator,
    DividedBy,
}

/// Words that have no language yet. They get one when they are drawn or printed.
#[derive(Clone, Debug, PartialEq)]
pub struct Message {
    pub key: Cow<'static, str>,
    pub values: Vec<(&'static str, Text)>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Style {
    pub tone: Tone,
    pub bold: bool,
    pub underlined: bool,
    pub struck: bool,
    /// A user's own words, in which a letter on its own is no variable.
    pub quoted: bool,
}

/// What a value means in its step. The theme turns that into a colour.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Tone {
    #[default]
    Plain,
    Faint,
    /// What this step works on.
    Focus,
    /// A result.
    Good,
    /// A mistake or a dead end.
    Bad,
    /// One of several values that need telling apart. The colours repeat after a few.
    Series(usize),
}

/// `formula!("{} = {} · {}", a, q, b)` puts values that are [`ToText`] between symbols, in
/// brackets where they need them.
macro_rules! formula {
    ($template:expr $(, $value:expr)* $(,)?) => {
        $crate::scene::Text::formula($template, &[$(&&$value),*])
    };
}
pub(crate) use formula;

impl Text {
    /// Control characters become `�`, so that nobody's text can steer the terminal.
    pub fn words(words: &str) -> Self {
        let harmless = words.chars().map(|letter| match letter {
            '\n' => '\n',
            '\t' => ' ',
            '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => '�',
            _ if letter.is_control() => '�',
            _ => letter,
        });
        Content::Words(harmless.collect()).into()
    }

    pub fn symbols(symbols: impl Into<String>) -> Self {
        Content::Symbols(symbols.into()).into()
    }

    /// A number that is already written out, with `-` for its sign and `.` for its decimal mark.
    pub fn number(written: &str) -> Self {
        Content::Number(Numeral::Written(written.replace('-', "−"))).into()
    }

    // Inlined into its many callers, this and `message` would lengthen the build.
    #[inline(never)]
    pub fn formula(template: &str, values: &[&dyn ToText]) -> Self {
        let mut values = values.iter().map(|value| value.text());
        let mut formula = Self::default();
        let mut between = template.split("{}").peekable();
        while let Some(before) = between.next() {
            for (index, symbols) in before.split('÷').enumerate() {
                if index > 0 {
                    formula += Content::Sign(Sign::DividedBy).into();
                }
                formula += Self::symbols(symbols);
            }
            if let Some((after, value)) = between.peek().zip(values.next()) {
                formula += brackets::fitted(before, value, after);
            }
        }
        formula
    }

    /// A message whose key is worked out. `say!` is for one whose key can be written down.
    #[inline(never)]
    pub fn message(key: impl Into<Cow<'static, str>>, values: Vec<(&'static str, Text)>) -> Self {
        Content::Message(Arc::new(Message { key: key.into(), values })).into()
    }

    /// The arguments of a function or the parts of a point: `44, 12`, in German `44; 12`.
    pub fn list(items: impl IntoIterator<Item = impl ToText>) -> Self {
        Self::parted_by(&mut items.into_iter().map(|it| it.text()), Content::Sign(Sign::Separator))
    }

    pub fn join(items: impl IntoIterator<Item = impl ToText>, separator: &str) -> Self {
        Self::parted_by(
            &mut items.into_iter().map(|it| it.text()),
            Content::Symbols(separator.to_owned()),
        )
    }

    #[inline(never)]
    fn parted_by(items: &mut dyn Iterator<Item = Text>, separator: Content) -> Self {
        let mut joined = Self::default();
        for (index, item) in items.enumerate() {
            if index > 0 {
                joined += separator.clone().into();
            }
            joined += item;
        }
        joined
    }

    pub fn pieces(&self) -> &[Piece] {
        &self.pieces
    }

    /// The tone that the text starts in.
    pub fn tone(&self) -> Tone {
        self.pieces.first().map_or(Tone::Plain, |piece| piece.style.tone)
    }

    pub fn is_empty(&self) -> bool {
        self.pieces.is_empty()
    }

    /// The width in terminal cells of a translated text, with every number written whole.
    pub fn width(&self) -> usize {
        let width = |letters: &str| match letters.bytes().all(|byte| (b' '..=b'~').contains(&byte))
        {
            true => letters.len(),
            false => letters.width(),
        };
        self.pieces.iter().map(|piece| width(&piece.content.written())).sum()
    }

    /// Whether shortening the numbers of a translated text to this width may change it.
    pub fn has_number_wider_than(&self, width: usize) -> bool {
        self.pieces.iter().any(|piece| match &piece.content {
            Content::Number(number) => number.is_wider_than(width),
            Content::Fraction(above, below) => {
                above.is_wider_than(width) || below.is_wider_than(width)
            }
            _ => false,
        })
    }

    pub fn restyled(mut self, change: impl Fn(&mut Style)) -> Self {
        self.restyle(&change);
        self
    }

    fn restyle(&mut self, change: &dyn Fn(&mut Style)) {
        for piece in &mut self.pieces {
            change(&mut piece.style);
            if let Content::Message(message) = &mut piece.content {
                Arc::make_mut(message)
                    .values
                    .iter_mut()
                    .for_each(|(_, value)| value.restyle(change));
            }
        }
    }

    pub fn bold(self) -> Self {
        self.restyled(|style| style.bold = true)
    }

    pub fn underlined(self) -> Self {
        self.restyled(|style| style.underlined = true)
    }

    pub fn uncoloured(&self) -> Self {
        self.clone().restyled(|style| style.tone = Tone::Plain)
    }

    pub fn quoted(self) -> Self {
        self.restyled(|style| style.quoted = true)
    }

    pub fn struck(self) -> Self {
        self.restyled(|style| style.struck = true)
    }
}

/// Whatever can stand in a sentence, a formula or a table.
pub trait ToText {
    fn text(&self) -> Text;

    /// Parts that have a tone of their own keep it.
    fn toned(&self, tone: Tone) -> Text {
        self.text().restyled(|style| {
            if style.tone == Tone::Plain {
                style.tone = tone;
            }
        })
    }
}

impl ToText for Text {
    fn text(&self) -> Text {
        self.clone()
    }
}

impl ToText for str {
    fn text(&self) -> Text {
        Text::words(self)
    }
}

impl ToText for String {
    fn text(&self) -> Text {
        Text::words(self)
    }
}

impl<T: ToText + ?Sized> ToText for &T {
    fn text(&self) -> Text {
        T::text(self)
    }
}

macro_rules! integers_as_text {
    ($($kind:ty),*) => {$(
        impl ToText for $kind {
            fn text(&self) -> Text {
                Text::number(&self.to_string())
            }
        }
    )*};
}

integers_as_text!(i8, i32, i64, i128, u8, u32, u64, u128, usize);

impl From<Piece> for Text {
    fn from(piece: Piece) -> Self {
        if piece.content.is_empty() { Self::default() } else { Self { pieces: vec![piece] } }
    }
}

impl From<Content> for Text {
    fn from(content: Content) -> Self {
        Piece { content, style: Style::default() }.into()
    }
}

impl AddAssign for Text {
    fn add_assign(&mut self, other: Self) {
        if self.pieces.is_empty() {
            *self = other;
        } else {
            self.pieces.extend(other.pieces);
        }
    }
}

impl Add for Text {
    type Output = Self;

    fn add(mut self, other: Self) -> Self {
        self += other;
        self
    }
}

impl FromIterator<Text> for Text {
    fn from_iter<I: IntoIterator<Item = Text>>(texts: I) -> Self {
        texts.into_iter().fold(Self::default(), Add::add)
    }
}

impl FromIterator<Piece> for Text {
    fn from_iter<I: IntoIterator<Item = Piece>>(pieces: I) -> Self {
        Self { pieces: pieces.into_iter().filter(|piece| !piece.content.is_empty()).collect() }
    }
}

impl Content {
    fn is_empty(&self) -> bool {
        matches!(self, Self::Words(letters) | Self::Symbols(letters) if letters.is_empty())
    }

    /// With every number whole.
    pub fn written(&self) -> Cow<'_, str> {
        match self {
            Self::Words(letters) | Self::Symbols(letters) => letters.into(),
            Self::Number(number) => number.whole(),
            Self::Fraction(above, below) => format!("{}/{}", above.whole(), below.whole()).into(),
            Self::Sign(Sign::Separator) => ", ".into(),
            Self::Sign(Sign::DividedBy) => "÷".into(),
            Self::Message(message) => {
                debug_assert!(false, "{} is written before it is translated", message.key);
                message.key.as_ref().into()
            }
        }
    }
}

impl fmt::Display for Content {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.written())
    }
}

impl fmt::Display for Text {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.pieces.iter().try_for_each(|piece| piece.content.fmt(out))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_formula_keeps_the_tones_of_its_values() {
        let sum = formula!("{} + {}", 3.toned(Tone::Focus), -4).toned(Tone::Faint);
        assert_eq!(sum.to_string(), "3 + (−4)");
        let tones: Vec<_> = sum.pieces().iter().map(|piece| piece.style.tone).collect();
        assert_eq!(tones, [Tone::Focus, Tone::Faint, Tone::Faint, Tone::Faint, Tone::Faint]);
    }

    #[test]
    fn escape_sequences_do_not_survive_in_words() {
        assert_eq!(Text::words("a\u{1b}[2Jb\u{9b}").to_string(), "a�[2Jb�");
    }
}
