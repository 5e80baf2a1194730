//! Why an input is refused, and where.

use std::ops::Range;

use super::text::visible;

/// A refusal. The span is a range of bytes in the text of the line, and is empty where something
/// is missing.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    pub kind: ErrorKind,
    pub span: Range<usize>,
}

/// Declares each kind once, with the id of its message. Its fields are the message's arguments.
macro_rules! kinds {
    ($($name:ident $({ $($field:ident: $type:ty),+ })? = $key:literal,)+) => {
        /// The cause of a refusal. `assets/*/input.ftl` puts each into words.
        #[derive(Clone, Debug, PartialEq, Eq)]
        pub enum ErrorKind {
            $($name $({ $($field: $type),+ })?,)+
        }

        impl ErrorKind {
            /// The id of the Fluent message.
            pub fn key(&self) -> &'static str {
                match self {
                    $(Self::$name { .. } => concat!("input-", $key),)+
                }
            }

            /// The arguments of the message, short and safe to print.
            pub fn details(&self) -> Vec<(&'static str, String)> {
                match self {
                    $(Self::$name $({ $($field),+ })? => {
                        vec![$($((stringify!($field), excerpt(&$field.to_string()))),+)?]
                    })+
                }
            }

            #[cfg(test)]
            pub(super) fn one_of_each() -> Vec<Self> {
                vec![$(Self::$name $({ $($field: Default::default()),+ })?,)+]
            }
        }
    };
}

kinds! {
    Empty = "empty",
    TooFewValues { wanted: usize, found: usize, fitting: String } = "too-few-values",
    TooManyValues { wanted: usize, found: usize, fitting: String } = "too-many-values",
    OneValueOnly { fitting: String } = "one-value-only",

    Unexpected { text: String } = "unexpected",
    MissingValue = "missing-value",
    MissingOperator = "missing-operator",
    Unclosed { text: String } = "unclosed",
    Unopened { text: String } = "unopened",
    UnknownName { name: String } = "unknown-name",
    Misspelt { name: String, nearest: String } = "misspelt",
    MalformedNumber { text: String } = "malformed-number",
    Ambiguous { text: String, whole: String, decimal: String } = "ambiguous",
    DoubleFactorial = "double-factorial",

    Letter { name: char } = "letter",
    NotWhole = "not-whole",
    DecimalForWhole { text: String, whole: String } = "decimal-for-whole",
    NotRational = "not-rational",
    NotNatural = "not-natural",
    DivisionByZero = "division-by-zero",
    NegativeRoot = "negative-root",
    TooSmall { limit: u64 } = "too-small",
    TooLarge { limit: u64 } = "too-large",

    UnitMissing { fitting: String } = "unit-missing",
    UnitsDiffer { one: String, other: String } = "units-differ",
    UnitNotTaken { fitting: String } = "unit-not-taken",

    NotCongruence = "not-congruence",
    NotLinear = "not-linear",
    TwoUnknowns { one: char, other: char } = "two-unknowns",
    TermNotPositive = "term-not-positive",
    UnequalVectors { wanted: usize, found: usize } = "unequal-vectors",
    LogarithmNotPositive = "logarithm-not-positive",
    NearZero = "near-zero",
    Imprecise { limit: u64 } = "imprecise",

    MixedRings { name: char, other: char } = "mixed-rings",
    NotInChosenRing { name: char } = "not-in-chosen-ring",
    ConflictingRingOptions = "conflicting-ring-options",
    SecondVariable { name: char } = "second-variable",
    ThirdVariable { name: char } = "third-variable",
    DegreeTooHigh { limit: usize } = "degree-too-high",
    ExponentOfLetter = "exponent-of-letter",
    DivisionByLetter = "division-by-letter",
    FractionOverIntegers = "fraction-over-integers",
    NotInvertible { modulus: String } = "not-invertible",
    NotLatticePoint { name: char } = "not-lattice-point",
    NotHurwitz = "not-hurwitz",
    ModulusHasFactor { factor: String } = "modulus-has-factor",
    ModulusNotPrime = "modulus-not-prime",

    TooManyDigits { limit: usize } = "too-many-digits",
    TooDeep { limit: usize } = "too-deep",
    TooLong { limit: usize } = "too-long",
    TooManyFiles { limit: usize } = "too-many-files",
    TooMuchWork = "too-much-work",

    FilesNotAllowed = "files-not-allowed",
    FileNameMissing = "file-name-missing",
    FileNotFound { path: String } = "file-not-found",
    FileIsFolder { path: String } = "file-is-folder",
    FileForbidden { path: String } = "file-forbidden",
    FileUnreadable { path: String, reason: String } = "file-unreadable",
    FileTooLarge { limit: usize } = "file-too-large",
    FileNotOneValue { found: usize } = "file-not-one-value",
    MixedEncodings { line: usize } = "mixed-encodings",
    BinaryFile = "binary-file",
    DocumentFile { format: String } = "document-file",
}

impl ErrorKind {
    /// This refusal at a place in the line.
    pub fn at(self, span: &Range<usize>) -> Error {
        Error { kind: self, span: span.clone() }
    }
}

/// The user's text as a message may quote it: a long one loses its middle.
pub(super) fn excerpt(text: &str) -> String {
    const KEPT_AT_EACH_END: usize = 40;
    let length = text.chars().count();
    let shown = text.chars().map(visible);
    if length <= 2 * KEPT_AT_EACH_END {
        return shown.collect();
    }
    let end = shown.clone().skip(length - KEPT_AT_EACH_END);
    shown.take(KEPT_AT_EACH_END).chain(['…']).chain(end).collect()
}
