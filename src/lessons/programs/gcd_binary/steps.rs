//! The steps of the binary algorithm, each with the pair before and after it.

use num_traits::{One, Zero};

use super::bits::{self, Bits};
use crate::engine::gcd_binary::{BinaryGcd, Event};
use crate::lessons::parts::gcd::Problem;
use crate::lessons::parts::squares::tone;
use crate::lessons::prelude::*;
use crate::walkthrough::numbers::power;

#[derive(Clone)]
pub struct Halving {
    engine: BinaryGcd,
    problem: Problem<BigInt>,
    /// The bits of the longest number.
    room: u64,
    tones: [Tone; 2],
    steps: Recent<Step>,
}

/// Any event but the gcd, with the pair on either side of it.
struct Step {
    event: Event,
    before: [BigInt; 2],
    after: [BigInt; 2],
}

impl Step {
    /// The number that changed and the other one, as indices into the pair.
    fn sides(&self) -> [usize; 2] {
        if self.before[0] == self.after[0] { [1, 0] } else { [0, 1] }
    }

    fn twos(&self) -> u64 {
        match self.event {
            Event::HalveBoth { times }
            | Event::Halve { times, .. }
            | Event::Double { times, .. } => times,
            _ => 0,
        }
    }

    /// `2` or `2³`.
    fn power(&self) -> Text {
        power(2, self.twos()).toned(Tone::Focus)
    }
}

impl Halving {
    pub fn new(numbers: Vec<BigInt>) -> Self {
        let room = numbers.iter().map(BigInt::bits).max().unwrap_or(0);
        let problem = Problem::new(numbers);
        let (a, b, further) = problem.sizes();
        let tones = [b > a, b <= a].map(|is_shorter| tone(is_shorter.into()));
        Self {
            engine: BinaryGcd::new(a, b, further),
            problem,
            room,
            tones,
            steps: Recent::default(),
        }
    }

    fn current(&self) -> Option<&Step> {
        self.steps.last().filter(|_| self.problem.found().is_none())
    }

    fn pair(&self) -> Option<[BigInt; 2]> {
        self.engine.pair().cloned().map(Into::into)
    }

    /// What the step did, unless it changed both numbers.
    fn equation(&self, step: &Step) -> Option<Text> {
        let ([from, to, other], power) = (self.values(step), step.power());
        Some(match step.event {
            Event::HalveBoth { .. } => return None,
            Event::Halve { .. } => formula!("{} = {} · {}", from, power, to),
            Event::Subtract { .. } => formula!("{} − {} = {}", from, other, to),
            _ => formula!("{} · {} = {}", from, power, to),
        })
    }

    /// The number that the step changed, what became of it, and the other number.
    fn values(&self, step: &Step) -> [Text; 3] {
        let [changed, other] = step.sides();
        let tone = if matches!(step.event, Event::Double { .. }) {
            Tone::Good
        } else {
            self.tones[changed]
        };
        [
            step.before[changed].toned(self.tones[changed]),
            step.after[changed].toned(tone),
            step.before[other].toned(self.tones[other]),
        ]
    }

    fn bits<'a>(&self, pair: &'a [BigInt; 2], side: usize, sign: &str, marked: u64) -> Bits<'a> {
        let (number, tone) = (&pair[side], self.tones[side]);
        Bits { label: Text::symbols(sign) + number.toned(tone), number, tone, marked, fresh: false }
    }
}

impl Fold for Halving {
    type Event = Event;

    fn advance(&mut self) -> Option<Event> {
        let before = self.pair()?;
        let event = self.engine.next()?;
        if let Event::Gcd { gcd } = &event {
            self.problem.record(Some(gcd));
        } else {
            self.problem.record(None);
            self.steps.push(Step { event: event.clone(), before, after: self.pair()? });
        }
        Some(event)
    }
}

impl Describe for Halving {
    fn task(&self) -> Text {
        self.problem.task()
    }

    fn narration(&self) -> Narration {
        let Some(step) = self.current() else {
            let Some(mut narration) = self.problem.conclusion() else {
                return self.problem.introduction(say!("gcd-binary-idea"));
            };
            if self.engine.pair().is_none() && self.problem.found() > Some(&BigInt::one()) {
                let statement = self.problem.statement().unwrap_or_default();
                narration.what = say!("gcd-binary-end", statement = statement);
            }
            return narration;
        };
        let key = match &step.event {
            Event::HalveBoth { .. } => "gcd-binary-halve-both",
            Event::Halve { .. } => "gcd-binary-halve",
            Event::Subtract { difference, .. } if difference.is_zero() => "gcd-binary-equal",
            Event::Subtract { .. } => "gcd-binary-subtract",
            _ => "gcd-binary-double",
        };
        let [from, to, other] = self.values(step);
        narrate!(
            key,
            from = from,
            to = to,
            other = other,
            times = step.twos(),
            power = step.power()
        )
    }

    fn picture(&self) -> Picture {
        let Some(step) = self.current() else {
            let pair = self.pair().unwrap_or_default();
            let start =
                || bits::picture(&[0, 1].map(|side| self.bits(&pair, side, "", 0)), self.room);
            return self.problem.paving().unwrap_or_else(start);
        };
        let ([changed, other], twos) = (step.sides(), step.twos());
        let old = |side, sign, marked| self.bits(&step.before, side, sign, marked);
        let new =
            |side, sign, marked| Bits { fresh: true, ..self.bits(&step.after, side, sign, marked) };
        let rows = match step.event {
            Event::HalveBoth { .. } => {
                vec![old(0, "", twos), old(1, "", twos), new(0, "→ ", 0), new(1, "→ ", 0)]
            }
            Event::Halve { .. } => {
                vec![old(other, "", 0), old(changed, "", twos), new(changed, "→ ", 0)]
            }
            Event::Subtract { .. } => {
                vec![old(changed, "", 0), old(other, "− ", 0), new(changed, "= ", 0)]
            }
            _ => {
                let label = formula!("→ {}", step.after[changed].toned(Tone::Good));
                vec![
                    old(changed, "", 0),
                    Bits { label, tone: Tone::Good, ..new(changed, "", twos) },
                ]
            }
        };
        bits::picture(&rows, self.room)
    }

    fn code(&self) -> Code {
        let line = self.current().map(|step| match step.event {
            Event::HalveBoth { .. } => 0,
            Event::Halve { .. } => 2,
            Event::Subtract { .. } => 3,
            _ => 4,
        });
        Code::new(say!("gcd-binary-code"), line.or(self.problem.found().map(|_| 4)))
    }

    fn columns(&self) -> Vec<Column> {
        let [a, b] = ["a", "b"].map(|name| Column::right(Text::symbols(name)));
        vec![a, b, Column::left("").aside()]
    }

    fn row_count(&self) -> usize {
        1 + self.steps.count()
    }

    fn row(&self, index: usize) -> Option<Row> {
        let Some(index) = index.checked_sub(1) else {
            let (a, b, _) = self.problem.sizes();
            return Some(Row::Cells(vec![
                a.toned(self.tones[0]),
                b.toned(self.tones[1]),
                Text::default(),
            ]));
        };
        let step = self.steps.get(index)?;
        let remark = self
            .equation(step)
            .unwrap_or_else(|| say!("gcd-binary-set-aside", power = step.power()));
        let [a, b] = [0, 1].map(|side| step.after[side].toned(self.tones[side]));
        Some(Row::Cells(vec![a, b, remark.toned(Tone::Faint)]))
    }

    fn answer(&self) -> Answer {
        self.problem.answer()
    }

    fn beat(&self) -> Beat {
        match self.current().map(|step| &step.event) {
            Some(Event::Halve { .. }) => Beat::Step,
            _ => Beat::Round,
        }
    }

    fn question(&self) -> Option<Question> {
        let step = self.current()?;
        let ([shown, _, other], twos) = (self.values(step), step.twos());
        Some(match &step.event {
            Event::HalveBoth { times } => {
                let [a, b] = &step.before;
                let most = a.trailing_zeros().max(b.trailing_zeros());
                Question::numbers(
                    ask!("gcd-binary-ask-both", a = a, b = b),
                    formula!("k = {}", blank()),
                    [*times],
                )
                .slip(most, say!("gcd-binary-slip-one-even"))
                .slip([BigInt::one() << twos], say!("gcd-binary-slip-power"))
            }
            Event::Halve { from, to, .. } => Question::numbers(
                ask!("gcd-binary-ask-halve", from = shown),
                formula!("{} → {}", shown, blank()),
                [to],
            )
            .slip([from >> 1], say!("gcd-binary-slip-still-even")),
            Event::Subtract { from, amount, difference, .. } => {
                let wording = ask!("gcd-binary-ask-subtract", from = shown, other = other);
                Question::numbers(wording, formula!("{} → {}", shown, blank()), [difference])
                    .slip([-difference], say!("gcd-slip-order"))
                    .slip([from % amount], say!("gcd-binary-slip-remainder", other = other))
            }
            Event::Double { from, to, .. } => {
                let wording = ask!("gcd-binary-ask-double", from = shown, power = step.power());
                Question::numbers(wording, formula!("{} → {}", shown, blank()), [to])
                    .slip([from], say!("gcd-binary-slip-forgot"))
                    .slip([from * 2 * twos], say!("gcd-binary-slip-times", times = twos))
                    .slip([0], say!("gcd-slip-zero"))
            }
            Event::Gcd { .. } => return None,
        })
    }

    fn headline(&self) -> Option<Text> {
        let Some(step) = self.current() else { return self.problem.statement() };
        let pair = Text::list([0, 1].map(|side| step.after[side].toned(self.tones[side])));
        self.equation(step).or(Some(formula!("{} · ({})", step.power(), pair)))
    }

    fn cost(&self) -> Option<Cost> {
        let count = self.steps.count();
        Some(Cost { amount: count.into(), label: say!("gcd-binary-cost", count = count) })
    }

    fn numbers(&self) -> Vec<BigInt> {
        self.problem.numbers()
    }
}
