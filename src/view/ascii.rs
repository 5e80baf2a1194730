//! Stand-ins for every character that is not ASCII.

use crate::scene::scripts::{unlowered, unraised};

/// Spells text in ASCII, which may make it longer: `x² ≤ √a` becomes `x^2 <= sqrt a`.
pub fn spell(text: &str) -> String {
    let mut spelled = String::with_capacity(text.len());
    let mut raised = false;
    for letter in text.replace("³√", "cbrt ").chars() {
        let exponent = unraised(letter);
        if exponent.is_some() && !raised {
            spelled.push('^');
        }
        raised = exponent.is_some();
        match exponent.or(unlowered(letter)) {
            Some(plain) => spelled.push(plain),
            None if letter.is_ascii() => spelled.push(letter),
            None => match word_for(letter) {
                Some(word) => spelled.push_str(word),
                None => spelled.push(glyph(letter)),
            },
        }
    }
    spelled
}

fn word_for(letter: char) -> Option<&'static str> {
    Some(match letter {
        'ä' => "ae",
        'ö' => "oe",
        'ü' => "ue",
        'Ä' => "Ae",
        'Ö' => "Oe",
        'Ü' => "Ue",
        'ß' => "ss",
        'É' => "E",
        '←' => "<-",
        '→' => "->",
        '↔' | '⇄' => "<->",
        '⇒' => "=>",
        '⇔' => "<=>",
        '≤' => "<=",
        '≥' => ">=",
        '≠' | '≢' => "!=",
        '≡' => "==",
        '±' => "+-",
        '∤' => "!|",
        '…' | '⋯' => "...",
        '√' => "sqrt ",
        '∞' => "inf",
        '½' => "1/2",
        '¼' => "1/4",
        '¾' => "3/4",
        'π' => "pi",
        'φ' => "phi",
        'ε' => "eps",
        'ρ' => "rho",
        'δ' => "delta",
        'μ' | 'µ' => "mu",
        'λ' => "lambda",
        'γ' => "gamma",
        'Σ' | '∑' => "sum",
        '‖' => "||",
        '°' => "deg",
        '✓' => "ok",
        _ => return None,
    })
}

/// A stand-in that is one cell wide, for characters that are part of a drawing.
pub fn glyph(letter: char) -> char {
    const STAND_INS: [(&str, char); 29] = [
        ("\u{a0}\u{202f}\u{2009}", ' '),
        ("−–—─╌┄╶╴‾▔", '-'),
        ("━═", '='),
        ("│┃╎┆∣▌▐", '|'),
        ("┌┐└┘├┤┬┴┼╭╮╰╯┿╋", '+'),
        ("·●•■", '*'),
        ("×✗✕", 'x'),
        ("÷╱↙↗▞◣◥", '/'),
        ("╲↘↖⋱▚◢◤", '\\'),
        ("≈∼", '~'),
        ("▸▶►›»⟩→", '>'),
        ("◂◀◄‹«⟨←", '<'),
        ("▲▴↑", '^'),
        ("▼▾↓", 'v'),
        ("○◦", 'o'),
        ("█▓▉▊▋▛▜▙▟", '#'),
        ("▒⋮", ':'),
        ("░▄∙▖▗", '.'),
        ("▀’‘‚′▘▝˙", '\''),
        ("“”„″", '"'),
        ("⌊⌈", '['),
        ("⌋⌉", ']'),
        ("éèêě", 'e'),
        ("āáàâå", 'a'),
        ("óōô", 'o'),
        ("ω", 'w'),
        ("▁", '_'),
        ("ṭ", 't'),
        ("▍▎▏", '|'),
    ];
    match letter.is_ascii() {
        true => letter,
        false => STAND_INS
            .iter()
            .find(|(letters, _)| letters.contains(letter))
            .map_or('?', |stand_in| stand_in.1),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn formulas_and_umlauts_are_spelled_out() {
        assert_eq!(spell("³√5"), "cbrt 5");
        assert_eq!(spell("x₁¹² − 2·π ≤ Größe"), "x1^12 - 2*pi <= Groesse");
    }
}
