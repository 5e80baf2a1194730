//! Column sums are coefficients, values multiply one by one, and each split can be undone.

use super::picture::{self, Block, list};
use crate::engine::fft::Fourier;
use crate::lessons::parts::matrices::cells;
use crate::lessons::parts::product::{Given, TONES};
use crate::lessons::prelude::*;
use crate::scene::picture::{Bar, Bars};
use crate::walkthrough::numbers::power;

pub fn reason(given: &Given) -> Reason {
    let mut engine = Fourier::new(&given.0[0], &given.0[1]);
    engine.by_ref().for_each(drop);
    let Fourier { points, tables, .. } = engine;
    let digits = given.digits();
    let columns = &tables[2][0][..digits[0].len() + digits[1].len() - 1];
    let p = points.prime;
    let half = points.length / 2;
    let whole = Some(Block { start: 0, half });
    let levels = |table: usize, name, top| {
        picture::beside(name, picture::levels(&tables[table], points, whole, top), points, whole)
    };
    let values = picture::values(&tables, points, [TONES[0], TONES[1], Tone::Focus]);
    let [a, b, c] = tables.each_ref().map(|table| table.last().expect("the values")[0]);
    let power = power(Text::symbols("x"), half as u64);

    Reason::above()
        .slide(narrate!("fft-reason-columns"), column_sums(&digits, columns))
        .writing(say!("fft-reason-line-columns", columns = list(columns).toned(Tone::Focus)))
        .slide(
            narrate!("fft-reason-values"),
            picture::beside(say!("fft-values"), values, points, None),
        )
        .writing(formula!("c(1) ≡ {} · {} ≡ {} (mod {})", a, b, c, p))
        .slide(
            narrate!("fft-reason-split", power),
            levels(0, Text::symbols("a"), say!("fft-digits")),
        )
        .writing(formula!("L + {}·H  →  U = L + w·H,  V = L − w·H", power))
        .slide(narrate!("fft-reason-join"), levels(2, say!("fft-product"), say!("fft-columns")))
        .writing(formula!("U + V = 2·L,  U − V = 2·w·H"))
        .slide(narrate!("fft-reason-prime", p, bound = points.bound), below_prime(columns, p))
        .asking(quiz!("fft-reason-ask"))
}

/// The rows of long multiplication without any carry, and their sums.
fn column_sums([a, b]: &[Vec<u8>; 2], columns: &[u64]) -> Picture {
    let line = |label: Text, entry: &dyn Fn(usize) -> Text| {
        cells([label].into_iter().chain((0..columns.len()).rev().map(entry)))
    };
    let x = Text::symbols("x");
    let head = line(Text::default(), &|place| match place {
        0 => 1.text(),
        _ => power(&x, place as u64),
    });
    let rows = b.iter().enumerate().rev().map(|(shift, d)| {
        line(Text::default(), &|place| {
            let e = place.checked_sub(shift).and_then(|place| a.get(place));
            e.map(|e| formula!("{}·{}", d.toned(TONES[1]), e.toned(TONES[0]))).unwrap_or_default()
        })
    });
    let sums = line(Text::symbols("c(x)"), &|place| columns[place].toned(Tone::Focus).bold());
    Picture::statement([head.toned(Tone::Faint)].into_iter().chain(rows).chain([sums]))
}

fn below_prime(columns: &[u64], prime: u64) -> Picture {
    let bar = |label, value: u64, tone| Bar::new(label, value as f64, value.text(), tone);
    let sums = columns.iter().map(|&sum| bar(Text::default(), sum, Tone::Focus));
    let bars = [bar(Text::symbols("p"), prime, Tone::Good)].into_iter().chain(sums).collect();
    Picture::Bars(Bars { bars, caption: say!("fft-columns"), ..Bars::default() })
}
