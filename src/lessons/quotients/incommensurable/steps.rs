//! Round after round, the same figure returns smaller.

use std::f64::consts::SQRT_2;
use std::sync::Arc;

use super::figure::{self, Names, Stage};
use super::why;
use crate::engine::incommensurable::{Descent, Event, Segment, Shape};
use crate::lessons::parts::expansion::Expansion;
use crate::lessons::parts::squares::PHI;
use crate::lessons::prelude::*;

pub fn start(shape: Shape, expansion: Expansion) -> Walkthrough {
    let lesson =
        DescentLesson { shape, expansion: expansion.into(), round: 0, stage: Stage::Whole };
    Walkthrough::new(lesson, Descent::new(shape))
}

#[derive(Clone)]
struct DescentLesson {
    shape: Shape,
    expansion: Arc<Expansion>,
    round: usize,
    stage: Stage,
}

/// `3s − 2d`.
fn written(segment: Segment) -> Text {
    Text::symbols(segment.to_string().replace('*', "").replace('-', "−"))
}

impl DescentLesson {
    fn lay_off(&self, [from, amount, difference]: [Segment; 3]) -> Step<'_> {
        let Names { diagonal: d, side: s, rests: [first, second] } =
            Names::of(self.shape, self.round);
        let narration = match (self.shape, self.stage) {
            (Shape::Square, Stage::FirstRest) => {
                narrate!("incommensurable-square-first", d, s, first)
            }
            (Shape::Square, _) => narrate!("incommensurable-square-second", s, first, second),
            (_, Stage::FirstRest) => narrate!("incommensurable-pentagon-first", d, s, first),
            _ => narrate!("incommensurable-pentagon-second", s, first, second),
        };
        let is_first = self.stage == Stage::FirstRest;
        let [longer, shorter, name] = if is_first { [d, s, first] } else { [s, first, second] };
        let ratio = if self.shape == Shape::Square { SQRT_2 } else { PHI };
        let size = f64::from(difference.sides) + f64::from(difference.diagonals) * ratio;
        let size = formula!("≈ {} s", Text::number(&format!("{size:.3}"))).toned(Tone::Faint);
        // The very first difference is in s and d as it stands.
        let is_plain = is_first && self.round == 0;
        let plainly = if is_plain { Text::default() } else { written(difference) };
        let cells = [name.clone(), formula!("{} − {}", longer, shorter), plainly, size];

        let setup = formula!("{} − {}", written(from), written(amount));
        let simplified = formula!("{} = {}", setup, written(difference));
        let simplified = (!is_plain)
            .then(|| Calculation::states(simplified, say!("incommensurable-scrap-simplify")));
        let (line, _) = self.shape.subtractions()[usize::from(!is_first)];
        Step::new(narration)
            .row(Row::equation(cells, ["=", if is_plain { "" } else { "=" }]))
            .headline(formula!("{} = {}", name, written(difference)))
            .drawn_first()
            .works_out(line, || Scrap::of(self.geometry().into_iter().chain(simplified)))
            .asks(move || {
                let wording = ask!("incommensurable-ask", longer, shorter, setup);
                let line = formula!("{} = {} · s + {} · d", name, blank(), blank());
                let counts = |segment: Segment| [segment.sides, segment.diagonals];
                let unsigned =
                    [from.sides - amount.sides.abs(), from.diagonals - amount.diagonals.abs()];
                Question::numbers(wording, line, counts(difference))
                    .slip(counts(amount - from), say!("incommensurable-slip-order"))
                    .slip(unsigned, say!("incommensurable-slip-bracket"))
            })
    }

    /// Why the pieces of the picture have the lengths that stand at them.
    fn geometry(&self) -> Vec<Calculation> {
        let claim = |line: &str, why| Calculation::states(Text::symbols(line), why);
        match (self.shape, self.stage) {
            (Shape::Square, Stage::FirstRest) => {
                vec![claim("AE = AB", say!("incommensurable-scrap-arc"))]
            }
            (Shape::Square, _) => vec![
                claim("EF = EC", say!("incommensurable-scrap-half-square")),
                claim("BF = EF", say!("incommensurable-scrap-congruent")),
                claim("FC = BC − BF", say!("incommensurable-scrap-diagonal")),
            ],
            (_, Stage::FirstRest) => vec![claim("AE = AB", say!("incommensurable-scrap-angles"))],
            _ => vec![
                claim("AF = EC", say!("incommensurable-scrap-mirror")),
                claim("FG = AF", say!("incommensurable-scrap-inner-diagonal")),
                claim("FE = AE − AF", say!("incommensurable-scrap-inner-side")),
            ],
        }
    }

    fn end(&self) -> Step<'_> {
        let ratio = Text::symbols(if self.shape == Shape::Square { "√2" } else { "φ" });
        let terms = self.expansion.written(|terms| Text::join(terms, ", ")).toned(Tone::Good);
        let statement = formula!("d/s = {} = {}", ratio, terms);
        Step::new(narrate!("incommensurable-end", ratio))
            .row(Row::Note(statement.clone()))
            .headline(statement)
    }
}

impl Explain for DescentLesson {
    type Engine = Descent;

    fn opening(&self, _: &Descent) -> Opening {
        let task = match self.shape {
            Shape::Square => say!("incommensurable-square"),
            _ => say!("incommensurable-pentagon"),
        };
        let Names { diagonal: d, side: s, .. } = Names::of(self.shape, 0);
        let value = || Column::left("");
        let columns =
            vec![value(), Column::sign(), value(), Column::sign(), value(), value().aside()];
        let picture = figure::draw(self.shape, 0, Stage::Whole);
        Opening::new(task, narrate!("incommensurable-intro", d, s), picture, columns)
    }

    fn follow(&mut self, event: &Event, _: &Descent) -> Beat {
        self.stage = match (event, self.stage) {
            (Event::LayOff { .. }, Stage::Whole) => Stage::FirstRest,
            (Event::LayOff { .. }, _) => Stage::SecondRest,
            _ => Stage::Whole,
        };
        self.round += usize::from(matches!(event, Event::Smaller { .. }));
        if self.stage == Stage::Whole { Beat::Round } else { Beat::Step }
    }

    fn step<'a>(&'a self, event: &'a Event) -> Step<'a> {
        match *event {
            Event::LayOff { from, amount, difference } => self.lay_off([from, amount, difference]),
            Event::Smaller { .. } => {
                let Names { diagonal: d, side: s, .. } = Names::of(self.shape, self.round);
                Step::new(narrate!("incommensurable-zoom", d, s))
            }
            Event::Endless { .. } => self.end(),
        }
    }

    fn picture(&self, now: &Moment<Self>) -> Picture {
        match now.event {
            Event::Endless { .. } => figure::nested(self.shape, self.round),
            _ => figure::draw(self.shape, self.round, self.stage),
        }
    }

    fn answer(&self, _: &Moment<Self>) -> Answer {
        self.expansion.answer()
    }

    fn reason(&self) -> Option<Reason> {
        Some(why::reason(self.shape))
    }

    fn variable(&self, _: &str, value: &Value) -> Written {
        value.element().map_or_else(|| Written::of(value), |it| Written::exact(written(*it)))
    }
}
