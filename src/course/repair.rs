//! Undoing what a word processor does to a course file.

const CURLY_DOUBLE: [char; 5] = ['“', '”', '„', '«', '»'];
const CURLY_SINGLE: [char; 3] = ['‘', '’', '‚'];

pub fn has_curly_quotes(line: &str) -> bool {
    line.contains(CURLY_DOUBLE) || line.contains(CURLY_SINGLE)
}

/// Straightens the quotes around each value and the spaces around its key. Quotes inside a value
/// are the teacher's own, and so is every line of a long text. Lines stay where they are.
pub fn straightened(source: &str) -> String {
    let mut in_long_text = false;
    let straighten = |line: &str| {
        let line = triple_quotes_straightened(line);
        let marks = line.matches("\"\"\"").count() + line.matches("'''").count();
        let was_in_long_text = in_long_text;
        in_long_text ^= marks % 2 == 1;
        if was_in_long_text {
            line
        } else {
            match line.split_once('=') {
                Some((key, value)) => format!(
                    "{} = {}",
                    key.trim(),
                    if marks > 0 {
                        value.trim().to_owned()
                    } else {
                        value_straightened(value.trim())
                    }
                ),
                None => line.trim().to_owned(),
            }
        }
    };
    source.lines().map(straighten).collect::<Vec<_>>().join("\n")
}

fn triple_quotes_straightened(line: &str) -> String {
    let letters: Vec<char> = line.chars().collect();
    let is_quote = |letter: &char| CURLY_DOUBLE.contains(letter) || *letter == '"';
    let runs = letters.chunk_by(|one, next| is_quote(one) && is_quote(next));
    runs.map(|run| if run.len() == 3 { "\"\"\"".to_owned() } else { run.iter().collect() })
        .collect()
}

fn value_straightened(value: &str) -> String {
    let quotes: &[char] =
        if value.starts_with(CURLY_SINGLE) { &CURLY_SINGLE } else { &CURLY_DOUBLE };
    let is_quote = |letter: char| quotes.contains(&letter) || letter == '"';
    let Some(rest) = value.strip_prefix(is_quote) else { return value.to_owned() };
    let ends_value = |(at, quote): &(usize, &str)| {
        rest[at + quote.len()..].trim_start().chars().next().is_none_or(|next| next == '#')
    };
    match rest.match_indices(is_quote).find(ends_value) {
        Some((end, _)) => format!("\"{}\"", &rest[..end]),
        None => value.to_owned(),
    }
}
