//! Round after round, the same figure returns smaller.

use std::f64::consts::SQRT_2;
use std::sync::Arc;

use super::super::PHI;
use super::super::cf::Expansion;
use super::figure::{self, Names, Stage};
use crate::engine::incommensurable::{Descent, Event, Segment, Shape};
use crate::lessons::prelude::*;
use crate::walkthrough::numbers::lowered;

#[derive(Clone)]
pub struct Descending {
    engine: Descent,
    shape: Shape,
    expansion: Arc<Expansion>,
    /// The longer length, the shorter and their difference, two for each round.
    subtractions: Vec<[Segment; 3]>,
    round: usize,
    ended: bool,
}

/// `3s − 2d`.
fn written(segment: Segment) -> Text {
    Text::symbols(segment.to_string().replace('*', "").replace('-', "−"))
}

impl Descending {
    pub fn new(shape: Shape, expansion: Expansion) -> Self {
        let expansion = Arc::new(expansion);
        Self {
            engine: Descent::new(shape),
            shape,
            expansion,
            subtractions: Vec::new(),
            round: 0,
            ended: false,
        }
    }

    fn stage(&self) -> Stage {
        match self.subtractions.len() - 2 * self.round {
            0 => Stage::Whole,
            1 => Stage::FirstRest,
            _ => Stage::SecondRest,
        }
    }

    fn names(&self, round: usize) -> Names {
        let pair = |round: usize| {
            let index = if round == 0 { Text::default() } else { lowered(round) };
            let tones = [[0, 4], [2, 3]][round % 2].map(Tone::Series);
            [formula!("d{}", index).toned(tones[0]), formula!("s{}", index).toned(tones[1])]
        };
        let [diagonal, side] = pair(round);
        let [next_diagonal, next_side] = pair(round + 1);
        let rests = match self.shape {
            Shape::Square => [next_side, next_diagonal],
            Shape::Pentagon => [next_diagonal, next_side],
        };
        Names { diagonal, side, rests }
    }

    /// The names of the three lengths of a subtraction.
    fn named(&self, index: usize) -> [Text; 3] {
        let Names { diagonal, side, rests: [first, second] } = self.names(index / 2);
        if index.is_multiple_of(2) { [diagonal, side, first] } else { [side, first, second] }
    }

    /// A message of this figure's own.
    fn key(&self, part: &str) -> String {
        format!("incommensurable-{:?}{part}", self.shape).to_lowercase()
    }

    /// The length in sides of the first figure.
    fn size(&self, segment: Segment) -> Text {
        let ratio = if self.shape == Shape::Square { SQRT_2 } else { PHI };
        Text::number(&format!(
            "{:.3}",
            f64::from(segment.sides) + f64::from(segment.diagonals) * ratio
        ))
    }

    fn statement(&self) -> Text {
        formula!(
            "d/s = {}",
            self.expansion.written(|terms| Text::join(terms, ", ")).toned(Tone::Good)
        )
    }
}

impl Fold for Descending {
    type Event = Event;

    fn advance(&mut self) -> Option<Event> {
        let event = self.engine.next()?;
        match event {
            Event::LayOff { from, amount, difference } => {
                self.subtractions.push([from, amount, difference])
            }
            Event::Smaller { .. } => self.round += 1,
            Event::Endless { .. } => self.ended = true,
        }
        Some(event)
    }
}

impl Describe for Descending {
    fn task(&self) -> Text {
        say!(&self.key(""))
    }

    fn narration(&self) -> Narration {
        let Names { diagonal, side, rests: [first, second] } = self.names(self.round);
        let key = if self.ended {
            "incommensurable-end".to_owned()
        } else {
            match (self.stage(), self.round) {
                (Stage::Whole, 0) => "incommensurable-intro".to_owned(),
                (Stage::Whole, _) => self.key("-zoom"),
                (Stage::FirstRest, _) => self.key("-first"),
                (Stage::SecondRest, 0) => self.key("-second"),
                (Stage::SecondRest, _) => self.key("-again"),
            }
        };
        narrate!(
            &key,
            d = diagonal,
            s = side,
            first = first,
            second = second,
            statement = self.statement()
        )
    }

    fn picture(&self) -> Picture {
        match self.ended {
            true => figure::nested(self.shape, self.round),
            false => figure::draw(self.shape, self.round, self.stage(), &self.names(self.round)),
        }
    }

    fn code(&self) -> Code {
        let line = if self.ended {
            Some(0)
        } else {
            match self.stage() {
                Stage::Whole => (self.round > 0).then_some(3),
                Stage::FirstRest => Some(1),
                Stage::SecondRest => Some(2),
            }
        };
        Code::new(say!(&self.key(".code")), line)
    }

    fn columns(&self) -> Vec<Column> {
        let value = || Column::left("");
        vec![value(), Column::sign(), value(), Column::sign(), value(), value().aside()]
    }

    fn row_count(&self) -> usize {
        self.subtractions.len()
    }

    fn row(&self, index: usize) -> Option<Row> {
        let [.., difference] = *self.subtractions.get(index)?;
        let [from, amount, name] = self.named(index);
        let size = self.size(difference).toned(Tone::Faint);
        // The first difference is in s and d as it stands.
        let (sign, plainly) =
            if index == 0 { ("", Text::default()) } else { ("=", written(difference)) };
        Some(Row::equation([name, formula!("{} − {}", from, amount), plainly, size], ["=", sign]))
    }

    fn answer(&self) -> Answer {
        self.expansion.answer()
    }

    fn beat(&self) -> Beat {
        if self.stage() == Stage::Whole { Beat::Round } else { Beat::Step }
    }

    fn question(&self) -> Option<Question> {
        let [from, amount, difference] =
            *self.subtractions.last().filter(|_| self.stage() != Stage::Whole)?;
        let [longer, shorter, name] = self.named(self.subtractions.len() - 1);
        let setup = formula!("({}) − ({})", written(from), written(amount));
        let wording =
            ask!("incommensurable-ask", longer = longer, shorter = shorter, setup = setup);
        let line = formula!("{} = {} · s + {} · d", name, blank(), blank());
        let counts = |segment: Segment| [segment.sides, segment.diagonals];
        let question = Question::numbers(wording, line, counts(difference))
            .slip(counts(amount - from), say!("incommensurable-slip-order"))
            .slip(
                [from.sides - amount.sides.abs(), from.diagonals - amount.diagonals.abs()],
                say!("incommensurable-slip-bracket"),
            );
        Some(question)
    }

    fn headline(&self) -> Option<Text> {
        if self.ended {
            return Some(self.statement());
        }
        let [.., difference] = *self.subtractions.last()?;
        let [.., name] = self.named(self.subtractions.len() - 1);
        Some(formula!("{} = {}", name, written(difference)))
    }
}
