//! Raised and lowered characters.

const SUPERSCRIPTS: (&str, &str) = ("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿⁱᵏᵐ", "0123456789+-nikm");
const SUBSCRIPTS: (&str, &str) = ("₀₁₂₃₄₅₆₇₈₉₊₋ₙᵢⱼₖ", "0123456789+-nijk");

/// The plain character behind a raised one, such as `2` for `²`.
pub fn unraised(letter: char) -> Option<char> {
    look_up(SUPERSCRIPTS, letter)
}

/// The plain character behind a lowered one, such as `1` for `₁`.
pub fn unlowered(letter: char) -> Option<char> {
    look_up(SUBSCRIPTS, letter)
}

fn look_up((from, to): (&str, &str), letter: char) -> Option<char> {
    from.chars().zip(to.chars()).find(|pair| pair.0 == letter).map(|pair| pair.1)
}
