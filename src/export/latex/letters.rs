//! Characters as TeX that needs no more than the fonts which every installation has.

use crate::scene::scripts::{unlowered, unraised};
use crate::view::ascii;

/// LaTeX builds these from its own accents, whatever the font encoding.
const ACCENTED: &str = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ\
    ĀāĂăĆćČčĎďĒēĖėĚěĞğĪīİıŁłŃńŇňŌōŐőŒœŘřŚśŞşŠšŤťŪūŮůŰűŸŹźŻżŽž¡¿";

/// Each word is a character followed by the name of its command in math mode.
const SYMBOLS: &str = "αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa \
    λlambda μmu µmu νnu ξxi πpi ρrho ςvarsigma σsigma τtau υupsilon φvarphi χchi ψpsi ωomega \
    ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega ∑sum ∏prod ∫int ∂partial \
    ·cdot ∙cdot ⋅cdot ×times ✕times ✗times ÷div ±pm ∓mp ≤le ≥ge ≠ne ≈approx ∼sim ≡equiv \
    ≢not\\equiv ≪ll ≫gg ∣mid ∤nmid |vert ‖Vert ⊥perp ∈in ∉notin ⊂subset ⊆subseteq ∩cap ∪cup \
    ∅emptyset ∀forall ∃exists ¬neg ∧wedge ∨vee ∞infty √surd ′prime ″prime\\prime ∠angle \
    ←leftarrow →rightarrow ↑uparrow ↓downarrow ↔leftrightarrow ⇄rightleftarrows ↦mapsto \
    ⇒Rightarrow ⇐Leftarrow ⇔Leftrightarrow ↖nwarrow ↗nearrow ↘searrow ↙swarrow \
    ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil ⟨langle ⟩rangle ‹langle ›rangle «ll »gg ⋯cdots ⋮vdots ⋱ddots \
    •bullet ●bullet ○circ ◦circ ■blacksquare █blacksquare □square ◆blacklozenge ★bigstar \
    ▲blacktriangle ▴blacktriangle ▼blacktriangledown ▾blacktriangledown ╱diagup ╲diagdown \
    ▶blacktriangleright ▸blacktriangleright ►blacktriangleright ✓checkmark §mathsection \
    ◀blacktriangleleft ◂blacktriangleleft ◄blacktriangleleft ½frac12 ¼frac14 ¾frac34 ℓell \
    ℕmathbb{N} ℤmathbb{Z} ℚmathbb{Q} ℝmathbb{R} ℂmathbb{C}";

/// A character in math mode, if there is a symbol for it.
pub fn symbol(letter: char) -> Option<String> {
    match letter {
        '−' => Some("-".to_owned()),
        'ο' => Some("o".to_owned()),
        '°' => Some(r"{}^\circ".to_owned()),
        _ if letter.is_ascii() && letter != '|' => None,
        _ => SYMBOLS
            .split(' ')
            .find_map(|entry| entry.strip_prefix(letter))
            .map(|command| format!("\\{command}")),
    }
}

/// A character in text mode. One that pdflatex cannot set is written as its code point.
pub fn letter(letter: char) -> String {
    let command = match letter {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => return format!("\\{letter}"),
        // Braces keep these from forming a ligature or an argument of the command before them.
        '[' | ']' | '*' | '`' | '-' => return format!("{{{letter}}}"),
        '\\' => r"\textbackslash{}",
        '^' => r"\textasciicircum{}",
        '~' => r"\textasciitilde{}",
        '<' => r"\textless{}",
        '>' => r"\textgreater{}",
        '|' => r"\textbar{}",
        '\n' => "\\leavevmode\\newline\n",
        '\u{a0}' => "~",
        '\u{202f}' | '\u{2009}' => r"\,",
        '\u{ad}' | '\u{200b}' | '\u{feff}' => "",
        '–' => "{--}",
        '—' => "{---}",
        '…' => r"\dots{}",
        '“' => "{``}",
        '”' => "{''}",
        '„' => r"{,\kern-.1em,}",
        '‘' => "{`}",
        '’' => "{'}",
        '€' => "EUR",
        'ṭ' => r"\d{t}",
        ' '..='~' => return letter.to_string(),
        _ if ACCENTED.contains(letter) => return letter.to_string(),
        _ => return borrowed(letter),
    };
    command.to_owned()
}

fn borrowed(other: char) -> String {
    let raised = unraised(other).map(|plain| format!("{{}}^{{{plain}}}"));
    let lowered = unlowered(other).map(|plain| format!("{{}}_{{{plain}}}"));
    match (raised.or(lowered).or_else(|| symbol(other)), ascii::glyph(other)) {
        (Some(math), _) => format!("${math}$"),
        (None, stand_in) if stand_in != '?' && !stand_in.is_control() => letter(stand_in),
        _ => format!(r"\unset{{{:04X}}}", u32::from(other)),
    }
}

/// A character a cell, for typewriter type.
pub fn typewritten(text: &str) -> String {
    let cell = |plain: char| match plain {
        ' ' => "~".to_owned(),
        _ if plain.is_ascii_alphanumeric() || "().,:;=+/".contains(plain) => plain.to_string(),
        _ if plain.is_alphabetic() && ACCENTED.contains(plain) => plain.to_string(),
        _ => format!(r"\cell{{{}}}", letter(plain)),
    };
    text.chars().map(cell).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_character_that_has_an_ascii_spelling_can_be_set() {
        let spelled = ('\u{a0}'..'\u{3000}').filter(|it| ascii::spell(&it.to_string()) != "?");
        let unset: String = spelled.filter(|&it| letter(it).contains("unset")).collect();
        assert_eq!(unset, "");
        assert_eq!(letter('語'), r"\unset{8A9E}");
    }
}
