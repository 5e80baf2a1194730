//! Each row is the one before last minus the quotient times the last, until r is a number.

use std::sync::Arc;

use super::picture::{self, TableRow};
use super::why;
use crate::engine::ring_inverse::{Event, NEXT_T, QUOTIENT, RETURN, RingInverse, TABLE};
use crate::lessons::parts::bezout::next_entry;
use crate::lessons::parts::rings::member::questions::{self, reply};
use crate::lessons::parts::rings::member::{Divided, Member, factored};
use crate::lessons::parts::rings::notation::{self, factor};
use crate::lessons::parts::rings::{choice, scraps};
use crate::lessons::parts::squares::tone;
use crate::lessons::prelude::*;

pub fn start<R: Member>(a: R, m: R, engine: RingInverse<R>) -> Walkthrough {
    let first = Arc::new(TableRow { r: m.clone(), t: m.zero_of_ring(), place: 0 });
    let second = Arc::new(TableRow { r: a.clone(), t: a.one_of_ring(), place: 1 });
    Walkthrough::new(
        InverseLesson { given: [a, m].into(), rows: [first.clone(), first, second] },
        engine,
    )
}

#[derive(Clone)]
struct InverseLesson<R> {
    /// a and m.
    given: Arc<[R; 2]>,
    /// The row before last, the last, and the one that was made from them.
    rows: [Arc<TableRow<R>>; 3],
}

fn written<R: Member>(row: &TableRow<R>, quotient: Option<&R>) -> Row {
    let quotient = quotient.map(|quotient| quotient.tight().toned(Tone::Focus));
    Row::Cells(
        [&row.r, &row.t]
            .map(|it| it.tight().toned(tone(row.place)))
            .into_iter()
            .chain(quotient)
            .collect(),
    )
}

impl<R: Member> InverseLesson<R> {
    fn rows(&self) -> [&TableRow<R>; 3] {
        self.rows.each_ref().map(|row| &**row)
    }

    fn table(&self) -> Step<'_> {
        let [a, m] = &*self.given;
        let [_, first, second] = self.rows();
        let step = match second.r == *a {
            true => Step::new(narrate!("polynomial-inverse-table")),
            false => {
                Step::new(narrate!("polynomial-inverse-table-reduced", rest = second.r.brief()))
                    .works_out(TABLE, || {
                        Divided::new(a.clone(), m.clone())
                            .expect("the modulus is not zero")
                            .worked_out()
                    })
            }
        };
        step.row(written(first, None)).row(written(second, None)).headline(second.statement())
    }

    fn new_row<'a>(&'a self, quotient: &'a R) -> Step<'a> {
        let [above, last, new] = self.rows();
        let q = quotient.brief().toned(Tone::Focus);
        let sum = next_entry(above.t.brief(), &q, last.t.brief());
        let wording = ask!("polynomial-inverse-ask", q, sum);
        let narration = narrate!(
            "polynomial-inverse-row",
            q,
            r = new.r.brief().toned(tone(new.place)),
            t = new.t.brief()
        );
        Step::new(narration)
            .row(written(new, Some(quotient)))
            .headline(formula!("t = {}", new.t.tight().toned(tone(new.place))))
            .works_out(QUOTIENT, || {
                Divided::new(above.r.clone(), last.r.clone())
                    .expect("the last r is not zero")
                    .worked_out()
            })
            .works_out(NEXT_T, move || {
                scraps::table_entry([&above.t, &last.t, &new.t], quotient, R::product_rule())
            })
            .asks(move || {
                let line = formula!("{} · a ≡ {}", blank(), blank());
                questions::members(wording, line, [&new.t, &new.r], quotient.choice()).written_slip(
                    reply([&above.t.plus(&quotient.times(&last.t)), &new.r]),
                    say!("ring-bezout-slip-added"),
                )
            })
    }

    fn found<'a>(&'a self, inverse: &'a R) -> Step<'a> {
        let [.., last] = self.rows();
        let found = inverse.brief().toned(Tone::Good);
        let unit = last.r.standard_unit();
        let is_one = last.r == last.r.one_of_ring();
        let narration = match is_one {
            true => narrate!("polynomial-inverse-end", found),
            false => narrate!(
                "polynomial-inverse-end-scaled",
                r = last.r.brief(),
                unit = unit.brief(),
                found
            ),
        };
        let statement = formula!("a⁻¹ ≡ {}", inverse.tight().toned(Tone::Good));
        Step::new(narration)
            .row(Row::Note(statement))
            .works_out(RETURN, move || {
                if is_one {
                    Scrap::default()
                } else {
                    Scrap::of(scraps::product(&unit, &last.t, inverse, R::product_rule()))
                }
            })
            .asks_if(!is_one, move || {
                let wording =
                    ask!("polynomial-inverse-ask-end", r = last.r.brief(), t = last.t.brief());
                questions::members(
                    wording,
                    formula!("a⁻¹ ≡ {}", blank()),
                    [inverse],
                    inverse.choice(),
                )
                .written_slip(
                    reply([&last.t]),
                    say!("polynomial-inverse-slip-unscaled", r = last.r.brief()),
                )
            })
    }
}

impl<R: Member> Explain for InverseLesson<R> {
    type Engine = RingInverse<R>;

    fn opening(&self, _: &RingInverse<R>) -> Opening {
        let [a, m] = &*self.given;
        let [_, first, second] = self.rows();
        let task =
            choice::with_ring(formula!("{}⁻¹ mod {}", a.tight(), factor(m.tight())), &a.choice());
        let narration = narrate!(
            "polynomial-inverse-intro",
            a = a.brief().toned(tone(1)),
            m = m.brief().toned(tone(0))
        );
        let [r, t, q] = ["r", "t", "q"].map(|name| Column::right(Text::symbols(name)));
        Opening::new(task, narration, picture::rows(&[first, second], None), vec![r, t, q.aside()])
    }

    fn follow(&mut self, event: &Event<R>, _: &RingInverse<R>) -> Beat {
        match event.clone() {
            Event::Table { reduced } => {
                self.rows[2] = TableRow { t: reduced.one_of_ring(), r: reduced, place: 1 }.into()
            }
            Event::Divide { remainder: r, t, .. } => {
                self.rows.rotate_left(1);
                self.rows[2] = TableRow { r, t, place: self.rows[1].place + 1 }.into();
            }
            Event::Inverse { .. } => {}
        }
        Beat::Round
    }

    fn step<'a>(&'a self, event: &'a Event<R>) -> Step<'a> {
        match event {
            Event::Table { .. } => self.table(),
            Event::Divide { quotient, .. } => self.new_row(quotient),
            Event::Inverse { inverse: Some(inverse), .. } => self.found(inverse),
            Event::Inverse { inverse: None, gcd } => {
                let narration =
                    narrate!("polynomial-inverse-none", gcd = gcd.brief().toned(Tone::Bad));
                Step::new(narration).row(Row::Note(say!("inverse-answer-none", gcd = gcd.tight())))
            }
        }
    }

    fn picture(&self, now: &Moment<Self>) -> Picture {
        let [a, m] = &*self.given;
        match now.event {
            Event::Table { .. } => picture::rows(&self.rows()[1..], None),
            Event::Divide { quotient, .. } => picture::rows(&self.rows(), Some(quotient)),
            Event::Inverse { inverse: Some(inverse), .. } => picture::check(a, m, inverse),
            Event::Inverse { inverse: None, gcd } => {
                Picture::statement(factored(&*self.given, gcd))
            }
        }
    }

    fn answer(&self, now: &Moment<Self>) -> Answer {
        let Event::Inverse { inverse, gcd } = now.event else {
            unreachable!("the verdict is last")
        };
        let plain = inverse.as_ref().map_or_else(
            || say!("inverse-answer-none", gcd = gcd.to_string()),
            |it| it.to_string().text(),
        );
        Answer::new(plain).with("inverse", inverse).with("gcd", gcd)
    }

    fn reason(&self) -> Option<Reason> {
        why::reason(&self.given)
    }

    fn variable(&self, _: &str, value: &Value) -> Written {
        notation::variable::<R>(value).unwrap_or_else(|| Written::of(value))
    }
}
