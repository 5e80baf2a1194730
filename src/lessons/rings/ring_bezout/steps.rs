//! Each row is the one before last, minus the quotient times the last.

use std::sync::Arc;

use super::picture::{self, entries, identity};
use super::why;
use crate::engine::bezout::{self, Bezout, Event, NEXT_S, NEXT_T, QUOTIENT};
use crate::engine::trace::Line;
use crate::lessons::parts::bezout::next_entry;
use crate::lessons::parts::gcd;
use crate::lessons::parts::rings::member::questions::{self, reply};
use crate::lessons::parts::rings::member::{Divided, Member};
use crate::lessons::parts::rings::{choice, notation, scraps};
use crate::lessons::parts::squares::tone;
use crate::lessons::prelude::*;

const RETURN: Line = Line::new(0, "ring-bezout-line-return");

/// Takes two or more members.
pub fn start<R: Member>(given: Vec<R>) -> Walkthrough {
    let [a, b] = [0, 1].map(|place| given[place].clone());
    let engine = Bezout::of_all(a.clone(), b.clone(), given[2..].to_vec()).ending_with(RETURN);
    let lesson = TableLesson {
        multipliers: Arc::new([a.one_of_ring()]),
        given: given.into(),
        rows: first_rows(&a, &b),
        pair: Arc::new([a, b]),
        found: None,
        divisions: 0,
    };
    Walkthrough::new(lesson, engine)
}

fn first_rows<R: Member>(a: &R, b: &R) -> [Arc<bezout::Row<R>>; 3] {
    let [first, second] = bezout::Row::first(a, b).map(Arc::new);
    [first.clone(), first, second]
}

#[derive(Clone)]
struct TableLesson<R> {
    given: Arc<[R]>,
    /// The a and b of the current table.
    pair: Arc<[R; 2]>,
    /// The row before last, the last, and the one that was made from them.
    rows: [Arc<bezout::Row<R>>; 3],
    divisions: usize,
    /// The row of the gcd, if this step found one.
    found: Option<Arc<bezout::Row<R>>>,
    /// What the members before b are multiplied by to make a. Once the gcd is found, to make that.
    multipliers: Arc<[R]>,
}

fn written<R: Member>(row: &bezout::Row<R>, tone: Tone, quotient: Option<&R>) -> Row {
    let quotient = quotient.map(|quotient| quotient.tight().toned(Tone::Focus));
    Row::Cells(
        entries(row).map(|entry| entry.tight().toned(tone)).into_iter().chain(quotient).collect(),
    )
}

fn first_written<R: Member>(a: &R, b: &R) -> [Row; 2] {
    let rows = bezout::Row::first(a, b);
    [0, 1].map(|place| written(&rows[place], tone(place), None))
}

impl<R: Member> TableLesson<R> {
    fn rows(&self) -> [&bezout::Row<R>; 3] {
        self.rows.each_ref().map(|row| &**row)
    }

    fn new_row<'a>(&'a self, quotient: &'a R) -> Step<'a> {
        let rows @ [.., new] = self.rows();
        let q = quotient.brief().toned(Tone::Focus);
        let narration = match new.value.vanishes() {
            true => narrate!("ring-bezout-zero", q),
            false => narrate!("ring-bezout-line", q),
        };
        let new_tone = tone(self.divisions + 1);
        Step::new(narration)
            .row(written(new, new_tone, Some(quotient)))
            .headline(formula!("r = {}", new.value.tight().toned(new_tone)))
            .works_out(QUOTIENT, move || {
                let [dividend, divisor, remainder] = rows.map(|row| row.value.clone());
                Divided { dividend, divisor, quotient: quotient.clone(), remainder, generation: 0 }
                    .worked_out()
            })
            .works_out(NEXT_S, move || {
                scraps::table_entry(rows.map(|row| &row.s), quotient, R::product_rule())
            })
            .works_out(NEXT_T, move || {
                scraps::table_entry(rows.map(|row| &row.t), quotient, R::product_rule())
            })
            .asks(|| self.question(quotient))
    }

    fn question(&self, quotient: &R) -> Question {
        let [above, below, new] = self.rows();
        let q = quotient.brief();
        let s = next_entry(above.s.brief(), &q, below.s.brief());
        let t = next_entry(above.t.brief(), &q, below.t.brief());
        let line = formula!("{} = {} · a + {} · b", new.value.brief(), blank(), blank());
        let added =
            [above.s.plus(&quotient.times(&below.s)), above.t.plus(&quotient.times(&below.t))];
        let pair = self.pair.clone();
        let value = new.value.clone();
        let holds = move |[s, t]: &[R; 2]| {
            !s.vanishes() && s.times(&pair[0]).plus(&t.times(&pair[1])) == value
        };
        questions::any_valid(ask!("ring-bezout-ask", q, s, t), line, [&new.s, &new.t], holds)
            .written_slip(reply(added.each_ref()), say!("ring-bezout-slip-added"))
            .written_slip(reply([&new.t, &new.s]), say!("ring-bezout-slip-swapped"))
    }

    fn found(&self) -> &bezout::Row<R> {
        self.found.as_ref().expect("a step that found a gcd")
    }

    /// The member that joins the gcd that this step found, if one is left.
    fn next_member(&self) -> Option<&R> {
        self.given.get(self.multipliers.len())
    }

    fn end(&self, unit: &R) -> Step<'_> {
        let row = self.found();
        let identity = identity(row, Tone::Good);
        let gcd = row.value.tight().toned(Tone::Good);
        let narration = if let Some(next) = self.next_member() {
            narrate!("ring-bezout-go-on", identity, next = next.brief())
        } else if self.given.len() > 2 {
            narrate!(
                "ring-bezout-end-many",
                gcd,
                multipliers = Text::list(self.multipliers.iter().map(R::tight))
            )
        } else if *unit == unit.one_of_ring() {
            narrate!("ring-bezout-end", identity)
        } else {
            narrate!("ring-bezout-end-unit", identity, unit = unit.brief(), rule = R::usual_form())
        };
        let step = Step::new(narration)
            .row(written(row, Tone::Good, None))
            .headline(say!("ring-gcd-is", gcd));
        self.next_member()
            .into_iter()
            .flat_map(|next| first_written(&row.value, next))
            .fold(step, Step::row)
    }
}

impl<R: Member> Explain for TableLesson<R> {
    type Engine = Bezout<R>;

    fn opening(&self, _: &Bezout<R>) -> Opening {
        let [first, second] = &*self.pair;
        let a = first.brief().toned(tone(0));
        let b = second.brief().toned(tone(1));
        let narration = match self.given.len() {
            2 => narrate!("ring-bezout-intro", a, b),
            _ => narrate!("ring-bezout-intro-many", a, b),
        };
        let task = choice::with_ring(gcd::task(self.given.iter().map(R::tight)), &first.choice());
        let [r, s, t, q] = ["r", "s", "t", "q"].map(|name| Column::right(Text::symbols(name)));
        Opening {
            rows: first_written(first, second).into(),
            ..Opening::new(
                task,
                narration,
                picture::first_rows(first, second),
                vec![r, s, t, q.aside()],
            )
        }
    }

    fn follow(&mut self, event: &Event<R>, _: &Bezout<R>) -> Beat {
        if let Some((found, next)) = self.found.take().zip(self.next_member().cloned()) {
            self.rows = first_rows(&found.value, &next);
            self.pair = Arc::new([found.value.clone(), next]);
            self.divisions = 0;
        }
        match event.clone() {
            Event::Divide { remainder: value, s, t, .. } => {
                self.rows.rotate_left(1);
                self.rows[2] = bezout::Row { value, s, t }.into();
                self.divisions += 1;
            }
            Event::Gcd { gcd: value, s, t, .. } => {
                let earlier = self.multipliers.iter().map(|multiplier| s.times(multiplier));
                self.multipliers = earlier.chain([t.clone()]).collect();
                self.found = Some(bezout::Row { value, s, t }.into());
            }
        }
        Beat::Round
    }

    fn step<'a>(&'a self, event: &'a Event<R>) -> Step<'a> {
        match event {
            Event::Divide { quotient, .. } => self.new_row(quotient),
            Event::Gcd { unit, .. } => self.end(unit),
        }
    }

    fn picture(&self, now: &Moment<Self>) -> Picture {
        match now.event {
            Event::Divide { quotient, .. } => {
                picture::subtractions(self.rows(), quotient, self.divisions - 1)
            }
            Event::Gcd { .. } => picture::check(self.found(), &self.pair),
        }
    }

    fn answer(&self, _: &Moment<Self>) -> Answer {
        let gcd = &self.found().value;
        let product = |(multiplier, member)| format!("({multiplier})*({member})");
        let products: Vec<_> = self.multipliers.iter().zip(&*self.given).map(product).collect();
        Answer::new(format!("{gcd} = {}", products.join(" + ")))
            .with("gcd", gcd)
            .with("coefficients", &self.multipliers.to_vec())
    }

    fn reason(&self) -> Option<Reason> {
        why::reason(&self.pair)
    }

    fn variable(&self, _: &str, value: &Value) -> Written {
        notation::variable::<R>(value).unwrap_or_else(|| Written::of(value))
    }
}
