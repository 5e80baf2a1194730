//! Command lines that sh, cmd.exe and PowerShell all read alike.

/// `numstep factor "2^64-1"`.
pub fn command_line<'a>(words: impl IntoIterator<Item = &'a str>) -> String {
    format!("numstep {}", arguments(words))
}

/// Double quotes are the only kind that all three know.
pub fn arguments<'a>(words: impl IntoIterator<Item = &'a str>) -> String {
    let quoted = |word: &str| if is_plain(word) { word.to_owned() } else { format!("\"{word}\"") };
    words.into_iter().map(quoted).collect::<Vec<_>>().join(" ")
}

/// cmd.exe drops a `^`, and PowerShell makes a list at a comma and cuts `-x.y` in two.
fn is_plain(word: &str) -> bool {
    let is_harmless = |letter: char| letter.is_alphanumeric() || "/.+-√".contains(letter);
    !word.is_empty()
        && word.chars().all(is_harmless)
        && !(word.starts_with('-') && word.contains('.'))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_some_shell_would_change_is_quoted() {
        assert_eq!(
            command_line(["gcd", "-7/3", "2^64-1", "5,3", "2 mod 3", "-0.5", "--over", "Z"]),
            r#"numstep gcd -7/3 "2^64-1" "5,3" "2 mod 3" "-0.5" --over Z"#
        );
    }
}
