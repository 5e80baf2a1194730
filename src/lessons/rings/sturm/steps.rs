//! The chain, the sign table, and the halving of intervals.

use crate::lessons::parts::squares::tone;
use std::sync::Arc;

use num_traits::Signed;

use super::chain::{self, name, sign, signs_in_a_row};
use super::{graph, questions, why};
use crate::engine::replay::Replay;
use crate::engine::sturm::{BOUND, ENDS, EXTEND, Event, HALVE, REPEATED, START};
use crate::lessons::parts::rings::member::polynomials::is_written_out;
use crate::lessons::parts::rings::member::{Divided, Member};
use crate::lessons::parts::rings::notation::{self, Notation};
use crate::lessons::parts::rings::{limits, scraps};
use crate::lessons::prelude::*;
use crate::math::Euclidean;
use crate::math::rings::Scaled;

/// The signs of a longer chain share one column.
const MOST_SIGN_COLUMNS: usize = 10;

pub fn start(
    ends: [Option<BigRational>; 2],
    chain: Vec<Scaled>,
    replay: Replay<Event>,
) -> Walkthrough {
    let work = Arc::new(Work { ends, chain, replay: replay.clone() });
    Walkthrough::new(SturmLesson { work, done: 0 }, replay)
}

#[derive(Clone)]
struct SturmLesson {
    work: Arc<Work>,
    /// A step that extends the chain finds the member of this number.
    done: usize,
}

struct Work {
    ends: [Option<BigRational>; 2],
    /// With any repeated factor still in it.
    chain: Vec<Scaled>,
    replay: Replay<Event>,
}

fn interval(from: &BigRational, to: &BigRational) -> Text {
    if from == to { from.text() } else { formula!("[{}]", Text::list([from, to])) }
}

fn roots(count: usize) -> Text {
    say!("sturm-roots", count)
}

impl Work {
    /// The chain whose signs count.
    fn reduced(&self) -> &[Scaled] {
        let reduced = self.replay.events().find_map(|event| match event {
            Event::Repeated { reduced, .. } => Some(&reduced[..]),
            _ => None,
        });
        reduced.unwrap_or(&self.chain)
    }

    /// The interval that is searched.
    fn whole(&self) -> [&BigRational; 2] {
        let whole = self.replay.events().find_map(|event| match event {
            Event::Count { from, to, .. } => Some([from, to]),
            _ => None,
        });
        whole.expect("every run counts")
    }

    fn isolated(&self) -> Vec<[&BigRational; 2]> {
        let ends = self.replay.events().filter_map(|event| match event {
            Event::Isolate { from, to } => Some([from, to]),
            _ => None,
        });
        ends.collect()
    }

    fn summary(&self) -> Text {
        let isolated = self.isolated();
        let places = isolated.iter().map(|[from, to]| interval(from, to).toned(Tone::Good));
        say!(
            "sturm-answer",
            count = isolated.len().toned(Tone::Good),
            places = Text::join(places, "  ")
        )
    }
}

impl SturmLesson {
    fn polynomial(&self) -> &Scaled {
        &self.work.chain[0]
    }

    fn division(&self, event: &Event) -> Option<Divided<Scaled>> {
        let Event::Divide { dividend, divisor, quotient, remainder } = event.clone() else {
            return None;
        };
        Some(Divided { dividend, divisor, quotient, remainder, generation: self.done - 2 })
    }

    fn derive(&self, derivative: &Scaled) -> Step<'_> {
        if derivative.vanishes() {
            return Step::new(narrate!("sturm-constant"));
        }
        let line = formula!("{} = {}", name(1), derivative.ample().toned(tone(1)));
        let rule = formula!("({})′ = {}", self.polynomial().brief(), derivative.brief());
        Step::new(narrate!("sturm-derive", line))
            .row(Row::Note(line))
            .works_out(START, || Scrap::of([Calculation::states(rule, say!("sturm-scrap-derive"))]))
    }

    fn extend<'a>(&'a self, event: &'a Event, remainder: &Scaled) -> Step<'a> {
        let [a, b, new] = [2, 1, 0].map(|back| name(self.done - back));
        let division = move || self.division(event).expect("a division");
        let step = if remainder.vanishes() {
            Step::new(narrate!("sturm-complete", a, b))
        } else {
            let member = remainder.negated().ample().toned(tone(self.done));
            Step::new(narrate!("sturm-divide", a, b, new, r = remainder.brief()))
                .row(Row::Note(formula!("{} = {}", new, member)))
                .asks(move || questions::member(&division(), self.done))
        };
        step.works_out(EXTEND, move || division().worked_out())
    }

    fn repeated<'a>(&'a self, factor: &'a Scaled, reduced: &'a [Scaled]) -> Step<'a> {
        Step::new(narrate!("sturm-repeated", factor = factor.brief().toned(Tone::Focus)))
            .row(Row::Note(say!("sturm-row-repeated", factor = factor.brief())))
            .works_out(REPEATED, move || {
                let members =
                    self.work.chain.iter().zip(reduced).filter(|_| chain::is_short(reduced));
                Scrap::of(members.map(|(member, quotient)| {
                    let line =
                        formula!("{} ÷ {} = {}", member.brief(), factor.brief(), quotient.brief());
                    let inner = scraps::inner_division(member, factor, &factor.choice());
                    Calculation::states(line, say!("sturm-scrap-reduce")).opening(inner)
                }))
            })
    }

    fn bound(&self, bound: &BigRational) -> Step<'_> {
        let mut narration = narrate!("sturm-bound", low = -bound, high = bound);
        let first = &self.work.reduced()[..1];
        if !chain::is_short(first) || first[0].length() == 0 {
            return Step::new(narration);
        }
        let sizes = first[0].expanded().map(BigRational::abs);
        let leading = sizes.leading_term();
        let others = sizes.minus(&leading);
        let [leading, others] = [leading, others].map(|part| match part.vanishes() {
            true => 0.text(),
            false => chain::inserted(&Scaled::from(&part), bound),
        });
        let comparison = formula!("{} > {}", leading, others);
        narration.why = say!("sturm-bound-shown", comparison);
        Step::new(narration).works_out(BOUND, || {
            Scrap::of([Calculation::states(comparison, say!("sturm-scrap-bound"))])
        })
    }

    fn signs<'a>(&'a self, at: &'a BigRational, signs: &'a [i8], changes: usize) -> Step<'a> {
        let count = changes.toned(Tone::Focus);
        let is_end = self.work.whole().contains(&at);
        let shown = signs_in_a_row(signs).bold();
        let what = match is_end {
            true => say!("sturm-signs", at, signs = shown, changes = count),
            false => say!("sturm-signs-middle", at, signs = shown, changes = count),
        };
        let why =
            if signs.contains(&0) { say!("sturm-signs-zero") } else { say!("sturm-signs-why") };
        let mut cells: Vec<Text> = signs.iter().copied().map(sign).collect();
        if cells.len() > MOST_SIGN_COLUMNS {
            cells = vec![cells.into_iter().collect()];
        }
        let line = if is_end { ENDS } else { HALVE };
        Step::new(Narration { what, why })
            .headline(formula!("V({}) = {}", at, count))
            .row(Row::Cells([at.text()].into_iter().chain(cells).chain([count]).collect()))
            .works_out(line, || chain::values_worked_out(self.work.reduced(), at))
            .asks(move || questions::changes(at, signs, changes))
    }

    fn isolate(&self, from: &BigRational, to: &BigRational) -> Step<'_> {
        let place = interval(from, to).toned(Tone::Good);
        let narration = if self.done == self.work.replay.events().count() {
            narrate!("sturm-end", summary = self.work.summary())
        } else if from == to {
            narrate!("sturm-exact", place)
        } else {
            narrate!("sturm-isolate", place, from, to)
        };
        Step::new(narration).row(Row::Note(say!("sturm-row-root", place))).headline(place)
    }

    fn with_graph(&self, board: Picture, caption: Text) -> Picture {
        let events: Vec<&Event> = self.work.replay.events().collect();
        let graph = graph::draw(self.polynomial(), self.work.whole(), &events, self.done);
        Picture::Beside(vec![graph.captioned(say!("sturm-graph"), 1), board.captioned(caption, 1)])
    }
}

impl Explain for SturmLesson {
    type Engine = Replay<Event>;

    fn opening(&self, _: &Replay<Event>) -> Opening {
        let polynomial = self.polynomial();
        let letter = Text::symbols(polynomial.primitive().variable());
        let range = match &self.work.ends {
            [None, None] => None,
            [Some(from), None] => Some(formula!("{} ≥ {}", letter, from)),
            [None, Some(to)] => Some(formula!("{} ≤ {}", letter, to)),
            [Some(from), Some(to)] => Some(formula!("{} ≤ {} ≤ {}", from, letter, to)),
        };
        let f = polynomial.brief().toned(tone(0));
        let narration = match &range {
            Some(range) => narrate!("sturm-intro-range", f, range),
            None => narrate!("sturm-intro", f),
        };
        let task =
            Text::join([formula!("{} = 0", polynomial.ample())].into_iter().chain(range), ",  ");
        let mut columns = vec![Column::right(letter)];
        match self.work.chain.len() {
            length @ ..=MOST_SIGN_COLUMNS => {
                columns.extend((0..length).map(|place| Column::right(name(place))))
            }
            length => columns.push(Column::left(formula!("{} … {}", name(0), name(length - 1)))),
        }
        columns.push(Column::right(Text::symbols("V")));
        let picture = self.with_graph(chain::board(&self.work.chain[..1]), say!("sturm-chain"));
        Opening::new(task, narration, picture, columns)
    }

    fn follow(&mut self, event: &Event, _: &Replay<Event>) -> Beat {
        self.done += 1;
        if matches!(event, Event::Signs { .. }) { Beat::Step } else { Beat::Round }
    }

    fn step<'a>(&'a self, event: &'a Event) -> Step<'a> {
        match event {
            Event::Derive { derivative, .. } => self.derive(derivative),
            Event::Divide { remainder, .. } => self.extend(event, remainder),
            Event::Repeated { factor, reduced } => self.repeated(factor, reduced),
            Event::Bound { bound } => self.bound(bound),
            Event::Signs { at, signs, changes } => self.signs(at, signs, *changes),
            Event::Count { from, to, changes: changes @ [left, right], root_at_from, count } => {
                let found = roots(*count).toned(Tone::Good);
                let (narration, sum) = match root_at_from {
                    true => (
                        narrate!("sturm-count-end", from, to, left, right, roots = found),
                        "{} − {} + 1 = {}",
                    ),
                    false => (
                        narrate!("sturm-count", from, to, left, right, roots = found),
                        "{} − {} = {}",
                    ),
                };
                Step::new(narration)
                    .row(Row::Note(formula!(sum, left, right, found)))
                    .asks(|| questions::count([from, to], *changes, *count))
            }
            Event::Bisect { from, middle, to, roots: counts, root_at_middle } => {
                let [left, right] = counts.map(roots);
                let middle = middle.toned(Tone::Focus);
                let interval = interval(from, to);
                let narration = match root_at_middle {
                    true => narrate!("sturm-bisect-hit", middle, left, right),
                    false => narrate!("sturm-bisect", interval, middle, left, right),
                };
                Step::new(narration).headline(interval)
            }
            Event::Isolate { from, to } => self.isolate(from, to),
        }
    }

    fn picture(&self, now: &Moment<Self>) -> Picture {
        let so_far = &self.work.chain[..self.work.chain.len().min(self.done + 1)];
        let members = match now.event {
            Event::Derive { .. } | Event::Divide { .. } => so_far,
            _ => self.work.reduced(),
        };
        if let Some(division) = self.division(now.event).filter(is_written_out) {
            return Picture::Beside(vec![
                Scaled::draw_division(&division).captioned(Text::default(), 3),
                chain::board(members).captioned(say!("sturm-chain"), 2),
            ]);
        }
        match now.event {
            Event::Signs { at, signs, .. } => {
                self.with_graph(chain::board_at(members, at, signs), say!("sturm-chain-at", at))
            }
            _ => self.with_graph(chain::board(members), say!("sturm-chain")),
        }
    }

    fn answer(&self, _: &Moment<Self>) -> Answer {
        let intervals: Vec<_> =
            self.work.isolated().iter().map(|ends| ends.map(BigRational::clone)).collect();
        let work = Arc::clone(&self.work);
        Answer::new(self.work.summary())
            .with("count", &intervals.len())
            .with_later("chain", move || {
                limits::can_be_listed(&work.chain).then(|| work.chain.clone())
            })
            .with("intervals", &intervals)
    }

    fn reason(&self) -> Option<Reason> {
        why::reason(self.work.reduced(), self.work.whole())
    }

    fn variable(&self, _: &str, value: &Value) -> Written {
        notation::variable::<Scaled>(value).unwrap_or_else(|| Written::of(value))
    }
}
