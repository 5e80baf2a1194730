//! The basis as it is being reduced, and what there is to say about each step.

use std::sync::Arc;

use num_traits::{One, Signed};

use super::picture::{self, Plane, View};
use crate::engine::lll::reduction::dot;
use crate::engine::lll::{Event, Lll};
use crate::lessons::parts::matrices::{indexed, is_tie, row_operation, vector};
use crate::lessons::prelude::*;
use crate::math::big::digit_count;
use crate::walkthrough::numbers::{decimal, fraction_ratio, lowered, rough};

#[derive(Clone)]
pub struct Reducing {
    engine: Lll,
    delta: BigRational,
    /// The squared lengths of the vectors that were given.
    given_lengths: Arc<[BigInt]>,
    plane: Option<Arc<Plane>>,
    /// A vector keeps its colour when it changes places.
    tones: Vec<Tone>,
    steps: Recent<Step>,
    finished: bool,
}

/// An event with the names of the earlier and the later row in it, as they were before it.
struct Step {
    event: Event,
    names: [Text; 2],
}

impl Reducing {
    pub fn new(engine: Lll, delta: BigRational) -> Self {
        let basis = engine.basis();
        Self {
            given_lengths: squared_lengths(basis).collect(),
            plane: Plane::of(basis).map(Arc::new),
            tones: (0..basis.len()).map(Tone::Series).collect(),
            steps: Recent::default(),
            finished: false,
            engine,
            delta,
        }
    }

    fn current(&self) -> Option<&Step> {
        self.steps.last().filter(|_| !self.finished)
    }

    fn name(&self, row: usize) -> Text {
        indexed("b", row).toned(self.tones[row])
    }

    fn introduction(&self) -> Narration {
        let key = match self.tones.len() {
            1 => "lll-intro-one",
            _ if self.plane.is_some() => "lll-intro-plane",
            _ => "lll-intro",
        };
        narrate!(key, count = self.tones.len())
    }

    fn conclusion(&self) -> Narration {
        let basis = self.engine.basis();
        let now = squared_lengths(basis).zip(&self.tones).map(|(length, &tone)| length.toned(tone));
        let what = say!(
            "lll-end",
            now = shortlist(now),
            before = shortlist(self.given_lengths.iter().map(ToText::text))
        );
        let why = match (&self.plane, basis) {
            (Some(plane), [a, b]) => {
                let [p, q, r, s] = [&a[0], &b[1], &a[1], &b[0]].map(signed);
                let area = formula!("|{}·{} − {}·{}| = {}", p, q, r, s, plane.area);
                say!("lll-check-area", area = area)
            }
            _ => say!("lll-check-volume", volume = self.engine.squared_volume()),
        };
        Narration { what, why }
    }
}

fn squared_lengths(basis: &[Vec<BigInt>]) -> impl ExactSizeIterator<Item = BigInt> {
    basis.iter().map(|vector| dot(vector, vector))
}

fn shortlist(items: impl ExactSizeIterator<Item = Text>) -> Text {
    const LISTED: usize = 4;
    let more = (items.len() > LISTED).then(|| Text::symbols("…"));
    Text::list(items.take(LISTED).chain(more))
}

fn is_short(value: &BigRational) -> bool {
    let above = digit_count(value.numer());
    let below = digit_count(value.denom());
    above + below <= 5 || (value.is_integer() && above <= 9)
}

/// A fraction as it is if it is short, and else rounded.
fn readable(value: &BigRational) -> Text {
    if is_short(value) {
        value.text()
    } else {
        match fraction_ratio(value, &BigRational::one()).abs() {
            0.1..1e6 => decimal(value, 2),
            _ => rough(value),
        }
    }
}

/// Like [`readable`], with `≈` before a rounded value.
pub fn brief(value: &BigRational) -> Text {
    Text::symbols(if is_short(value) { "" } else { "≈" }) + readable(value)
}

/// `|b₁*|²`, for the place before `row`.
fn height_before(row: usize) -> Text {
    formula!("|b{}*|²", lowered(row))
}

impl Fold for Reducing {
    type Event = Event;

    fn advance(&mut self) -> Option<Event> {
        let event = self.engine.next()?;
        let rows = match event {
            Event::Reduce { row, by, .. } => [by, row],
            Event::Swap { row, .. } | Event::Keep { row, .. } => [row - 1, row],
            Event::Reduced { .. } => {
                self.finished = true;
                return Some(event);
            }
        };
        self.steps.push(Step { event: event.clone(), names: rows.map(|row| self.name(row)) });
        if let Event::Swap { row, .. } = event {
            self.tones.swap(row - 1, row);
        }
        Some(event)
    }
}

impl Describe for Reducing {
    fn task(&self) -> Text {
        let coordinates = self.engine.basis().first().map_or(0, Vec::len);
        say!("lll-task", count = self.tones.len(), coordinates = coordinates, delta = self.delta)
    }

    fn narration(&self) -> Narration {
        let Some(Step { event, names: [earlier, later] }) = self.current() else {
            return if self.finished { self.conclusion() } else { self.introduction() };
        };
        let place = if self.plane.is_some() { "-plane" } else { "" };
        match event {
            Event::Reduce { coefficient, times, .. } => narrate!(
                &format!("lll-reduce{place}"),
                later = later,
                earlier = earlier,
                mu = brief(coefficient),
                times = times.toned(Tone::Focus),
                operation = row_operation(later, times, earlier)
            ),
            Event::Swap { row, length, swapped } | Event::Keep { row, length, swapped } => {
                let verdict = if matches!(event, Event::Swap { .. }) { "swap" } else { "keep" };
                narrate!(
                    &format!("lll-{verdict}{place}"),
                    later = later,
                    earlier = earlier,
                    height = height_before(*row),
                    length = brief(length),
                    swapped = brief(swapped),
                    delta = self.delta
                )
            }
            Event::Reduced { .. } => self.conclusion(),
        }
    }

    fn picture(&self) -> Picture {
        let event = self.current().map(|step| &step.event);
        let view = View { engine: &self.engine, tones: &self.tones, event };
        match &self.plane {
            Some(plane) => plane.picture(&view),
            None => picture::in_space(&view),
        }
    }

    fn code(&self) -> Code {
        let line = self.current().map(|step| match step.event {
            Event::Reduce { row, by, .. } if by + 1 == row => 1,
            Event::Reduce { .. } => 5,
            Event::Swap { .. } => 3,
            _ => 4,
        });
        Code::new(say!("lll-code"), line.or(self.finished.then_some(7)))
    }

    fn columns(&self) -> Vec<Column> {
        vec![Column::left(""), Column::left("")]
    }

    fn row_count(&self) -> usize {
        self.steps.count()
    }

    fn row(&self, index: usize) -> Option<Row> {
        let Step { event, names: [earlier, later] } = self.steps.get(index)?;
        let test = |swapped, sign, length| {
            formula!("{} {} δ·{}", readable(swapped), Text::symbols(sign), readable(length))
        };
        Some(Row::Cells(match event {
            Event::Reduce { times, vector: entries, .. } => {
                vec![row_operation(later, times, earlier), vector(entries).toned(later.tone())]
            }
            Event::Swap { length, swapped, .. } => {
                vec![formula!("{} ↔ {}", earlier, later), test(swapped, "<", length)]
            }
            Event::Keep { length, swapped, .. } => {
                vec![say!("lll-stays", later = later), test(swapped, "≥", length)]
            }
            Event::Reduced { .. } => return None,
        }))
    }

    fn answer(&self) -> Answer {
        super::answer(self.engine.basis().to_vec())
    }

    fn beat(&self) -> Beat {
        match self.current().map(|step| &step.event) {
            Some(Event::Reduce { .. }) => Beat::Step,
            _ => Beat::Round,
        }
    }

    fn question(&self) -> Option<Question> {
        let Step { event, names: [earlier, later] } = self.current()?;
        match event {
            Event::Reduce { coefficient: mu, times, .. } if !is_tie(mu.numer(), mu.denom()) => {
                let wording = ask!(
                    "lll-ask-reduce",
                    later = later,
                    earlier = earlier,
                    mu = mu,
                    about = decimal(mu, 3)
                );
                let line = formula!("{} ← {} − {}·{}", later, later, blank(), earlier);
                let beyond = times * mu.denom() - mu.numer();
                let question = Question::numbers(wording, line, [times])
                    .slip([-times], say!("lll-slip-sign"))
                    .slip([times - beyond.signum()], say!("lll-slip-farther"))
                    .slip([mu], say!("lll-slip-fraction"));
                Some(question)
            }
            Event::Swap { row, length, swapped } | Event::Keep { row, length, swapped } => {
                let length = brief(length);
                let swapped = brief(swapped);
                let wording = ask!(
                    "lll-ask-swap",
                    height = height_before(*row),
                    length = length,
                    swapped = swapped,
                    delta = self.delta
                );
                let choices = vec![say!("lll-choice-swap"), say!("lll-choice-keep")];
                let right = if matches!(event, Event::Swap { .. }) { 1 } else { 2 };
                let question = Question::choice(wording, choices, right)
                    .slip([1], say!("lll-slip-swap"))
                    .slip([2], say!("lll-slip-keep"));
                Some(question)
            }
            _ => None,
        }
    }

    fn headline(&self) -> Option<Text> {
        let rows = if self.plane.is_some() {
            0..2
        } else {
            match self.current().map(|step| &step.event) {
                Some(&Event::Reduce { row, .. }) => row..row + 1,
                Some(&(Event::Swap { row, .. } | Event::Keep { row, .. })) => row - 1..row + 1,
                _ => 0..1,
            }
        };
        let shown = rows.map(|row| vector(&self.engine.basis()[row]).toned(self.tones[row]));
        Some(Text::join(shown, " "))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::testing::seeded(24))]

        #[test]
        fn each_step_in_the_plane_keeps_the_area_and_no_vector_grows(entries: [[i16; 2]; 2]) {
            let vectors = entries.map(|vector| vector.map(BigInt::from).to_vec()).to_vec();
            let delta = BigRational::new(3.into(), 4.into());
            let mut state = Reducing::new(Lll::new(vectors, delta.clone())?, delta);
            let area = state.plane.as_ref().unwrap().area.clone();
            let total = |state: &Reducing| squared_lengths(state.engine.basis()).sum::<BigInt>();
            let mut before = total(&state);
            while state.advance().is_some() {
                prop_assert_eq!(&Plane::of(state.engine.basis()).unwrap().area, &area);
                prop_assert!(total(&state) <= std::mem::replace(&mut before, total(&state)));
            }
            let check = state.narration().why.english();
            prop_assert!(check.contains(&format!("| = {area}")), "{}", check);
        }
    }
}
