//! A congruence as it was typed, which may have a factor before x, and as the methods need it.

use num_integer::Integer;
use num_traits::One;

use crate::engine::crt::Congruence;
use crate::engine::inverse::inverse;
use crate::input::LinearCongruence;
use crate::lessons::parts::congruence;
use crate::lessons::prelude::*;

pub type Given = (LinearCongruence, Congruence);

pub fn has_factor((typed, _): &Given) -> bool {
    !typed.factor.is_one()
}

/// `2x ≡ 3 ⇒ x ≡ 4 (mod 5)`, with both moduli where they differ.
pub fn solving((typed, solved): &Given) -> Text {
    let from = if typed.modulus == *solved.modulus() {
        formula!("{} ≡ {}", congruence::left_side(typed), typed.target)
    } else {
        congruence::written(typed)
    };
    formula!("{} ⇒ x ≡ {} (mod {})", from, solved.remainder(), solved.modulus())
}

/// How x is freed from its factor, if it has one.
pub fn worked_out(given @ (typed, solved): &Given) -> Scrap {
    let m = solved.modulus();
    let gcd = typed.factor.gcd(&typed.modulus);
    let [a, b] = [&typed.factor, &typed.target].map(|it| it / &gcd);
    let Some(k) = inverse(&a, m).filter(|_| has_factor(given)) else { return Scrap::default() };
    let cancelled = formula!("{}x ≡ {} (mod {})", a, b, m);
    let cancelled =
        (!gcd.is_one()).then(|| Calculation::states(cancelled, say!("crt-scrap-cancel", gcd)));
    let freed = [
        Calculation::states(
            formula!("{} · {} ≡ 1 (mod {})", k, a, m),
            say!("crt-scrap-undoes", k, a),
        ),
        Calculation::equals(
            formula!("({} · {}) mod {}", b, k, m),
            solved.remainder(),
            say!("crt-scrap-freed", k),
        ),
    ];
    Scrap::of(cancelled.into_iter().chain(freed)).opening(congruence::inner(typed))
}
