//! What fills the gaps of a rung's program.

use crate::engine::ladder::Rung;
use crate::lessons::parts::programs::limit_passes;
use crate::lessons::parts::rungs::FIRST_ESCAPE;
use crate::lessons::parts::sieve::MOST_LISTED;
use crate::lessons::prelude::*;
use crate::math::ladder::segment_length;

pub fn values(rung: Rung, last: u64, dialect: Dialect) -> Result<ProgramValues, Refusal> {
    if rung == Rung::Naive {
        limit_passes(&(last * last).into(), dialect)?;
    }
    let is_c = dialect == Dialect::C;
    let code = |start: &str, text: Text, end: &str| Text::words(start) + text + Text::words(end);
    let is_wrong = rung == Rung::Flawed && last >= FIRST_ESCAPE;
    let label = match is_wrong {
        true => say!("ladder-answer-left", last, count = ""),
        false => say!("sieve-answer", last, count = ""),
    };
    let output = match (last <= MOST_LISTED, is_c) {
        (true, false) => Text::words("print(*left)"),
        (true, true) => Text::words("print_listed();"),
        (false, false) => code("print(\"", label, "\" + str(len(left)))"),
        (false, true) => code("printf(\"", label, "%lld\\n\", count_listed());"),
    };
    let warning = match (is_wrong, is_c) {
        (false, _) => Text::default(),
        (true, false) => code("print(\"", say!("ladder-warning"), "\")"),
        (true, true) => code("puts(\"", say!("ladder-warning"), "\");"),
    };
    let length = match (rung == Rung::Segmented, is_c) {
        (false, _) => String::new(),
        (true, false) => format!("{SEGMENTS_IN_PYTHON}\n\nLENGTH = {}\n\n", segment_length(last)),
        (true, true) => format!("#define LENGTH {}\n\n{SEGMENTS_IN_C}", segment_length(last)),
    };
    let last = Text::words(&last.to_string());
    Ok(vec![
        ("last", last),
        ("output", output),
        ("warning", warning),
        ("segments", Text::words(&length)),
    ])
}

const SEGMENTS_IN_PYTHON: &str = "\
def segments(n):
    for s in range(1, n + 1, LENGTH):
        yield s, min(s + LENGTH - 1, n)
";

const SEGMENTS_IN_C: &str = "\
number s, e;

bool next_segment(void) {
    s = e + 1;
    e = e + LENGTH < n ? e + LENGTH : n;
    return s <= n;
}

/* The first k from i on for which i * k lies in the segment. */
number first(number i) {
    return i * i >= s ? i : (s + i - 1) / i;
}
";
