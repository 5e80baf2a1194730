//! The rows as statements about multiples of a, above their falling degrees.

use crate::lessons::parts::rings::member::{Member, sizes};
use crate::lessons::parts::rings::notation::{cells, factor};
use crate::lessons::parts::squares::tone;
use crate::lessons::prelude::*;

/// `t · a ≡ r`.
#[derive(Clone)]
pub struct TableRow<R> {
    pub r: R,
    pub t: R,
    /// Its place in the table, which decides its colour.
    pub place: usize,
}

impl<R: Member> TableRow<R> {
    pub fn statement(&self) -> Text {
        formula!("{} · a ≡ {}", factor(self.t.tight()), self.r.tight()).toned(tone(self.place))
    }
}

/// The last is the new row, made with `quotient` from the two before it.
pub fn rows<R: Member>(rows: &[&TableRow<R>], quotient: Option<&R>) -> Picture {
    let line = |(index, row): (usize, &&TableRow<R>)| {
        let sign = quotient.filter(|_| index == 1).map(|q| {
            say!("polynomial-inverse-minus", q = factor(q.tight())).toned(Tone::Focus)
                + Text::symbols("  ")
        });
        let [t, r] = [factor(row.t.tight()), row.r.tight()].map(|it| it.toned(tone(row.place)));
        let line = cells([sign.unwrap_or_default(), t, Text::symbols(" · a ≡ ")], r);
        if quotient.is_some() && index == 1 { line.underlined() } else { line }
    };
    let degrees: Vec<_> =
        rows.iter().map(|row| (Text::symbols("r"), &row.r, tone(row.place))).collect();
    Picture::statement(rows.iter().enumerate().map(line))
        .above(Picture::Bars(sizes(&degrees)), rows.len() as u16)
}

/// The product with the inverse, as a multiple of m and 1.
pub fn check<R: Member>(a: &R, m: &R, inverse: &R) -> Picture {
    let product = inverse.times(a);
    let turns = product.divide(m).expect("the modulus is not zero").quotient;
    let equation = |left: Text, right: Text| cells([left, Text::symbols(" = ")], right);
    Picture::statement([
        equation(
            formula!("{} · {}", inverse.tight().toned(Tone::Good), a.tight()),
            product.tight(),
        ),
        equation(
            Text::default(),
            formula!("{} · {} + {}", turns.tight(), m.tight(), 1.toned(Tone::Good)),
        ),
    ])
}
