//! The map of how long Euclid's algorithm takes, and its worst cases.

use num_integer::Integer;
use num_traits::{Signed, ToPrimitive};

use super::PHI;
use crate::engine::stepmap::{Event, Records, divisions};
use crate::lessons::prelude::*;
use crate::math::big;
use crate::scene::picture::Heat;
use crate::walkthrough::Inspection;
use crate::walkthrough::numbers::decimal;

pub static LESSON: Lesson = Lesson {
    usage: "N",
    arrangement: Arrangement::Beside { percent: 60 },
    examples: &[Example("hundred", "100"), Example("small", "14"), Example("million", "10^6")],
    solve: Some(solve),
    adopt: Some(|numbers| {
        numbers.iter().map(BigInt::abs).max().filter(|n| n.bits() > 1).map(|n| n.to_string())
    }),
    ..Lesson::new("stepmap", Topic::Quotients, |request| {
        Ok(Walkthrough::flat(Mapping::new(bound(request)?, Records::new)))
    })
};

/// Of a larger map the picture shows this corner.
const LARGEST_MAP: u64 = 1_000_000_000;

fn bound(request: &Request) -> Result<BigInt, Refusal> {
    let [value] = request.values(NumberKind::Whole)?;
    Some(value.integer()?)
        .filter(BigInt::is_positive)
        .ok_or_else(|| refuse!("stepmap-not-positive").at(value.span()))
}

fn solve(request: &Request) -> Result<Answer, Refusal> {
    let near_the_end = Walkthrough::flat(Mapping::new(bound(request)?, Records::near_the_end));
    Ok(near_the_end.finish(&request.budget)?.answer())
}

#[derive(Clone)]
struct Mapping {
    engine: Records,
    bound: BigInt,
    records: Recent<([BigInt; 2], u64)>,
    /// The first record that is out of bounds, once it is reached.
    beyond: Option<BigInt>,
}

fn pair_text(pair: [impl ToText; 2]) -> Text {
    formula!("({})", Text::list(pair))
}

fn ratio_text([a, b]: &[BigInt; 2]) -> Text {
    decimal(&BigRational::new_raw(a.clone(), b.clone()), 3)
}

impl Mapping {
    fn new(bound: BigInt, engine: fn(BigInt) -> Records) -> Self {
        Self { engine: engine(bound.clone()), bound, records: Recent::default(), beyond: None }
    }

    /// The whole map at the start and the end. In between it grows with the records.
    fn heat(&self) -> Heat {
        let reach = match self.records.last().filter(|_| self.beyond.is_none()) {
            Some(([a, _], _)) => (a + a / 14_u8).min(self.bound.clone()),
            None => self.bound.clone(),
        };
        let last = reach.to_u64().unwrap_or(u64::MAX).min(LARGEST_MAP);
        let marks = self.records.iter().filter_map(|(_, ([a, b], _))| b.to_u64().zip(a.to_u64()));
        Heat {
            last,
            count: divisions,
            caption: say!(if reach > last.into() {
                "stepmap-caption-corner"
            } else {
                "stepmap-caption"
            }),
            axes: ["b", "a"].map(Text::symbols),
            marks: marks.filter(|(_, a)| *a <= last).collect(),
            ray: self.records.last().map(|_| (PHI, Text::symbols("φ"))),
        }
    }
}

impl Fold for Mapping {
    type Event = Event;

    fn advance(&mut self) -> Option<Event> {
        let event = self.engine.next()?;
        match event.clone() {
            Event::Record { pair, divisions } => self.records.push((pair, divisions)),
            Event::Beyond { next } => self.beyond = Some(next),
        }
        Some(event)
    }
}

impl Describe for Mapping {
    fn task(&self) -> Text {
        formula!("{} ≤ {}", Text::list(["a", "b"].map(Text::symbols)), self.bound)
    }

    fn narration(&self) -> Narration {
        let Some((record @ [a, b], count)) = self.records.last() else {
            let key = if self.beyond.is_some() { "stepmap-end-none" } else { "stepmap-intro" };
            return narrate!(key, n = self.bound);
        };
        let key = if self.beyond.is_some() {
            "stepmap-end"
        } else {
            match count {
                1 => "stepmap-first",
                2..=3 => "stepmap-record",
                4..=5 => "stepmap-fibonacci",
                _ => "stepmap-golden",
            }
        };
        narrate!(
            key,
            n = self.bound,
            pair = pair_text([a, b]).toned(Tone::Bad),
            before = pair_text([b, &(a - b)]),
            count = count.toned(Tone::Focus),
            ratio = ratio_text(record),
            sum = formula!("{} + {} = {}", a, b, a + b),
        )
    }

    fn picture(&self) -> Picture {
        Picture::Heat(self.heat())
    }

    fn code(&self) -> Code {
        let line = if self.beyond.is_some() {
            Some(3)
        } else {
            match self.records.count() {
                0 => None,
                1 => Some(0),
                _ => Some(2),
            }
        };
        Code::new(say!("stepmap-code"), line)
    }

    fn columns(&self) -> Vec<Column> {
        let [a, b, ratio] = ["a", "b", "a/b"].map(|header| Column::right(Text::symbols(header)));
        vec![Column::right(say!("stepmap-count")), a, b, ratio.aside()]
    }

    fn row_count(&self) -> usize {
        self.records.count()
    }

    fn row(&self, index: usize) -> Option<Row> {
        let (pair @ [a, b], count) = self.records.get(index)?;
        let ratio = ratio_text(pair).toned(Tone::Faint);
        Some(Row::Cells(vec![
            count.toned(Tone::Focus),
            a.toned(Tone::Bad),
            b.toned(Tone::Bad),
            ratio,
        ]))
    }

    fn answer(&self) -> Answer {
        let worst = self.records.last().map(|(pair, _)| pair.each_ref().map(big::to_decimal));
        let count = self.records.last().map_or(0, |(_, count)| *count);
        let plain = match &worst {
            Some([a, b]) => format!("({a}, {b}): ").text() + say!("cost-divisions", count = count),
            None => say!("stepmap-end-none"),
        };
        Answer::new(plain).with("worst", &worst).with("divisions", &count)
    }

    fn question(&self) -> Option<Question> {
        let ([a, b], count) =
            self.records.last().filter(|(_, count)| *count > 1 && self.beyond.is_none())?;
        let rest = a - b;
        let wording =
            ask!("stepmap-ask", count = count, before = pair_text([b, &rest]), b = b, rest = rest);
        let question = Question::numbers(wording, pair_text([blank(), blank()]), [a, b])
            .slip([b, a], say!("stepmap-slip-order"))
            .slip([&(a + b), b], say!("stepmap-slip-quotient"))
            .slip([a, &rest], say!("stepmap-slip-divisor"));
        Some(question)
    }

    fn headline(&self) -> Option<Text> {
        let ([a, b], count) = self.records.last()?;
        Some(formula!("{}: {}", pair_text([a, b]).toned(Tone::Bad), count.toned(Tone::Focus)))
    }

    fn numbers(&self) -> Vec<BigInt> {
        let worst = Records::near_the_end(self.bound.clone()).filter_map(|event| match event {
            Event::Record { pair, .. } => Some(pair.to_vec()),
            Event::Beyond { .. } => None,
        });
        worst.last().unwrap_or_default()
    }

    fn inspect(&self, spot: u64) -> Option<Inspection> {
        let (x, y) = self.heat().pair(spot)?;
        let a = x.max(y);
        let b = x.min(y);
        let narration = narrate!(
            if y < x { "stepmap-mirrored" } else { "stepmap-spot" },
            pair = pair_text([y, x]).toned(Tone::Focus),
            count = divisions(a, b).toned(Tone::Focus),
            gcd = a.gcd(&b).toned(Tone::Good),
        );
        Some(Inspection {
            narration,
            leads_to: Some(vec!["gcd".into(), a.to_string(), b.to_string()]),
        })
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use crate::testing::commands::{open, result};

    #[test]
    fn the_smallest_maps_and_a_vast_one_have_their_worst_pairs() {
        assert_eq!(result("stepmap 1"), json!({"worst": null, "divisions": "0"}));
        assert_eq!(result("stepmap 2"), json!({"worst": ["2", "1"], "divisions": "1"}));
        assert_eq!(result("stepmap fib(300)")["divisions"], "298");
    }

    #[test]
    fn a_spot_opens_the_walkthrough_whose_divisions_it_counts() {
        let inspection = open("stepmap 100").start.inspect(88 * 100 + 55).unwrap();
        assert!(inspection.narration.what.english().starts_with("(89, 55) takes 9 divisions"));
        assert_eq!(inspection.leads_to.unwrap(), ["gcd", "89", "55"]);
    }
}
