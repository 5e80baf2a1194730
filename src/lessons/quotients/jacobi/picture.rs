//! The symbol being rewritten, beside the table or the lengths that decide the rule.

use super::rules::{Rewrite, Rule, Symbol};
use crate::engine::jacobi::modulo_8;
use crate::lessons::prelude::*;
use crate::scene::picture::{Figure, Item, Lane, Lanes, Place, Shade, Span, Window};

/// Longer numbers stand in one line, where they can be shortened.
const TALL_BITS: u64 = 32;
const DRAWN_COPIES: f64 = 9.0;

/// The symbols with `=` between them, in tall brackets where the numbers are short.
pub fn chain(symbols: &[&Symbol], value: Option<Text>) -> Picture {
    let value = value.map_or(Text::default(), |value| formula!(" = {}", value));
    if symbols.iter().any(|symbol| symbol.top.bits().max(symbol.bottom.bits()) > TALL_BITS) {
        let lines = symbols
            .iter()
            .enumerate()
            .map(|(index, symbol)| formula!(if index == 0 { "   {}" } else { " = {}" }, symbol));
        return Picture::statement(lines.chain([value]));
    }
    let mut lines = [const { Vec::new() }; 3];
    for (index, symbol) in symbols.iter().enumerate() {
        let lead = Text::symbols(if index == 0 { "" } else { " = " }) + symbol.minus().bold();
        let [top, bottom] = symbol.parts().map(Text::bold);
        let width = top.width().max(bottom.width()) + 2;
        let spaces = |count: usize| Text::symbols(" ".repeat(count));
        let centred = |part: Text| {
            let spare = width - part.width();
            spaces(spare - spare / 2) + part + spaces(spare / 2)
        };
        lines[0].push(formula!("{}╭{}╮", spaces(lead.width()), centred(top)));
        lines[2].push(formula!("{}╰{}╯", spaces(lead.width()), centred(bottom)));
        lines[1].push(formula!("{}│ {} │", lead, Text::symbols("─".repeat(width - 2))));
    }
    lines[1].push(value);
    Picture::statement(lines.map(Text::from_iter))
}

pub fn rewrite(step: &Rewrite) -> Picture {
    let top = modulo_8(&step.before.top);
    let bottom = modulo_8(&step.before.bottom);
    let rule = match step.rule {
        Rule::Minus => table(4, &[None], (None, bottom % 4), |_, n| n == 3),
        Rule::Twos(_) => table(8, &[None], (None, bottom), |_, n| n == 3 || n == 5),
        Rule::Flip => table(4, &[Some(1), Some(3)], (Some(top % 4), bottom % 4), |a, n| {
            a == Some(3) && n == 3
        }),
        Rule::Reduce => remainder(&step.before, &step.after),
    };
    Picture::Beside(vec![
        chain(&[&step.before, &step.after], None).captioned(step.rule.name(), 1),
        rule.captioned(step.rule.caption(), 1),
    ])
}

/// The sign for each odd remainder of n, and of a where it matters, with the case at hand lit.
fn table(
    modulus: u32,
    rows: &[Option<u32>],
    case: (Option<u32>, u32),
    is_minus: fn(Option<u32>, u32) -> bool,
) -> Picture {
    let columns = f64::from(modulus / 2);
    let left = if rows.len() > 1 { -0.7 } else { 0.0 };
    let spare = 0.5 * (2 - rows.len()) as f64;
    let window = Window { lower_left: (left, -2.0 + spare), upper_right: (columns, 0.5 + spare) };
    let mut figure = Figure::new(window, false);
    let heading = |name: &str, residue: u32, lit: bool| {
        formula!("{} ≡ {}", Text::symbols(name), residue).toned(if lit {
            Tone::Focus
        } else {
            Tone::Faint
        })
    };
    for (row, &a) in rows.iter().enumerate() {
        let y = -(row as f64);
        figure.items.extend(a.map(|a| {
            Item::Label((-0.35, y - 0.45), heading("a", a, case.0 == Some(a)), Place::On)
        }));
        for n in (1..modulus).step_by(2) {
            let x = f64::from(n / 2);
            let lit = (a, n) == case;
            let (tone, sign) =
                if is_minus(a, n) { (Tone::Bad, " −1 ") } else { (Tone::Good, " +1 ") };
            let corners = vec![(x, y), (x + 0.9, y), (x + 0.9, y - 0.88), (x, y - 0.88)];
            figure.items.push(Item::Polygon(
                corners,
                tone,
                if lit { Shade::Bright } else { Shade::Pale },
            ));
            figure.items.push(Item::Label(
                (x + 0.45, y - 0.45),
                Text::symbols(sign).bold(),
                Place::On,
            ));
            figure
                .items
                .extend((row == 0).then(|| {
                    Item::Label((x + 0.45, 0.3), heading("n", n, n == case.1), Place::On)
                }));
        }
    }
    Picture::Figure(figure)
}

/// The top as copies of the bottom, which do not count, and the remainder, which does.
fn remainder(before: &Symbol, after: &Symbol) -> Picture {
    let [a, n] = before.parts();
    let [a_tone, n_tone] = before.tones;
    let quotient = &before.top / &before.bottom;
    let rest = ratio(&after.top, &before.bottom);
    let copies = ratio(&quotient, &BigInt::ONE);
    let end = copies.min(DRAWN_COPIES);
    let copy = |index: u8| {
        Span::new(
            index.into(),
            f64::from(index + 1),
            n.clone(),
            n_tone,
            Shade::alternating(index.into(), false),
        )
    };
    let mut parts: Vec<Span> = match copies > DRAWN_COPIES {
        true => vec![Span::new(0.0, end, formula!("{} · {}", quotient, n), n_tone, Shade::Deep)],
        false => (0..copies as u8).map(copy).collect(),
    };
    parts.push(Span::new(end, end + rest, after.top.text(), a_tone, Shade::Bright).fresh(true));
    let whole = vec![Span::new(0.0, end + rest, a, a_tone, Shade::Solid)];
    let lanes = [whole, parts].map(|spans| Lane { label: Text::default(), spans });
    Picture::Lanes(Lanes { range: (0.0, end + rest), lanes: lanes.into(), ..Lanes::default() })
}
