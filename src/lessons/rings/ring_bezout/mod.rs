//! The extended algorithm in any ring: every remainder written as `s·a + t·b`. With more than two
//! members, each gcd and the next member become the new a and b.

use std::sync::Arc;

use super::choice;
use super::gcd::{admit, in_any_ring};
use super::member::{Member, Step, sizes};
use super::notation::{cells, factor};
use super::questions::{self, reply};
use crate::engine::bezout::{Bezout, Event, Row as Line};
use crate::input::{Elements, Ring};
use crate::lessons::parts::gcd;
use crate::lessons::parts::gcd::MOST_NUMBERS;
use crate::lessons::parts::squares::tone;
use crate::lessons::prelude::*;
use crate::math::rings::Scaled;

pub static LESSON: Lesson = Lesson {
    command: "xgcd",
    usage: "A B [C…]",
    methods: &["table"],
    settings: choice::SETTINGS,
    examples: &[
        Example("polynomials", "x^4+x^3+x+1; x^2-1"),
        Example("root", "x^3-2; x^2+x+1"),
        Example("aes", "x^8+x^4+x^3+x+1; x^6+x^4+x+1 --mod 2"),
        Example("gaussian", "11+3i; 1+8i"),
        Example("hurwitz", "7; 1+2i+3j"),
    ],
    claims: Some(|request| choice::ring(request) != Ring::Numbers),
    ..Lesson::new("ring-bezout", Topic::Rings, open)
};

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    let walkthrough = in_any_ring!(choice::read(request, 2..=MOST_NUMBERS)?.0, |given| {
        admit(&given, request)?;
        Table::new(given).map(Walkthrough::flat)
    }, else None);
    walkthrough.ok_or_else(|| refuse!("ring-bezout-over-integers"))
}

#[derive(Clone)]
struct Table<R> {
    engine: Bezout<R>,
    /// Two or more.
    given: Arc<[R]>,
    /// The a and b of the lines from `start` on.
    pair: Arc<[R; 2]>,
    start: usize,
    entries: Recent<Entry<R>>,
    /// What the members before b are multiplied by to make a. Once the gcd is found, to make that.
    multipliers: Arc<[R]>,
}

struct Entry<R> {
    line: Line<R>,
    origin: Origin<R>,
}

enum Origin<R> {
    Given,
    Quotient(R),
    /// The line of the gcd, which this unit brought into its usual form.
    Unit(R),
}

fn parts<R>(line: &Line<R>) -> [&R; 3] {
    [&line.value, &line.s, &line.t]
}

impl<R: Member> Table<R> {
    /// Gives `None` for fewer than two members.
    fn new(given: Vec<R>) -> Option<Self> {
        let [a, b] = given.first_chunk()?.clone();
        let mut table = Self {
            engine: Bezout::new(a.clone(), b.clone()),
            multipliers: Arc::new([a.one_of_ring()]),
            given: given.into(),
            pair: Arc::new([a, b]),
            start: 0,
            entries: Recent::default(),
        };
        table.write_first_lines();
        Some(table)
    }

    fn write_first_lines(&mut self) {
        self.start = self.entries.count();
        for line in self.engine.rows() {
            self.entries.push(Entry { line: line.clone(), origin: Origin::Given });
        }
    }

    /// The line of the gcd that this step found, and its unit.
    fn found(&self) -> Option<(&Line<R>, &R)> {
        let Entry { line, origin: Origin::Unit(unit) } = self.entries.last()? else { return None };
        Some((line, unit))
    }

    /// The gcd that this step found and the member that joins it, if one is left.
    fn next_pair(&self) -> Option<[R; 2]> {
        Some([self.found()?.0.value.clone(), self.given.get(self.multipliers.len())?.clone()])
    }

    /// The two lines that this step's line was made from, that line, and the quotient.
    fn current(&self) -> Option<([&Line<R>; 3], &R)> {
        let Origin::Quotient(quotient) = &self.entries.last()?.origin else { return None };
        let first = self.entries.count().checked_sub(3)?;
        let [above, below, new] = [0, 1, 2].map(|later| self.entries.get(first + later));
        Some(([&above?.line, &below?.line, &new?.line], quotient))
    }

    /// The division that gave this step's line.
    fn step(&self) -> Option<Step<R>> {
        let (lines, quotient) = self.current()?;
        let [dividend, divisor, remainder] = lines.map(|line| line.value.clone());
        let generation = self.entries.count() - 3;
        Some(Step { dividend, divisor, quotient: quotient.clone(), remainder, generation })
    }

    fn letters(&self) -> [Text; 2] {
        [("a", 0), ("b", 1)]
            .map(|(name, place)| Text::symbols(name).toned(tone(self.start + place)))
    }

    /// `value = s · a + t · b`, with the letters a and b.
    fn identity(&self, line: &Line<R>, value_tone: Tone) -> Text {
        let [a, b] = self.letters();
        let [s, t] = [&line.s, &line.t].map(|cofactor| factor(cofactor.brief()));
        formula!("{} = {} · {} + {} · {}", line.value.brief().toned(value_tone), s, a, t, b)
    }

    fn conclusion(&self, line: &Line<R>, unit: &R) -> Narration {
        let next = self.next_pair().map(|[_, next]| next.brief());
        let key = match next {
            Some(_) => "ring-bezout-go-on",
            None if self.given.len() > 2 => "ring-bezout-end-many",
            None if *unit == unit.one_of_ring() => "ring-bezout-end",
            None => "ring-bezout-end-unit",
        };
        narrate!(
            key,
            identity = self.identity(line, Tone::Good),
            unit = unit.brief(),
            next = next.unwrap_or_default(),
            gcd = line.value.brief().toned(Tone::Good),
            multipliers = Text::list(self.multipliers.iter().map(R::tight))
        )
    }

    /// The same subtraction in each of the three columns.
    fn subtractions(&self, [above, below, new]: [&Line<R>; 3], quotient: &R) -> Vec<Text> {
        let first = self.entries.count() - 3;
        let quotient = factor(quotient.brief().toned(Tone::Focus));
        let line = |(column, name): (usize, &str)| {
            let [above, below, new] = [(above, 0), (below, 1), (new, 2)]
                .map(|(line, later)| parts(line)[column].brief().toned(tone(first + later)));
            let name = Text::symbols(format!("{name}:  ")).toned(Tone::Faint);
            cells(
                [name, above, formula!(" − {} · ", quotient), factor(below)],
                formula!(" = {}", new.bold()),
            )
        };
        ["r", "s", "t"]
            .into_iter()
            .enumerate()
            .map(line)
            .flat_map(|line| [Text::default(), line])
            .collect()
    }

    /// The cofactors, and their two products, which add up to the value of the line.
    fn check(&self, line: &Line<R>) -> Vec<Text> {
        let equation =
            |left: Text, right: Text| cells([left, formula!(" = "), right], Text::default());
        let [a, b] = &*self.pair;
        let [a_letter, b_letter] = self.letters();
        vec![
            equation(formula!("s"), line.s.brief()),
            equation(formula!("t"), line.t.brief()),
            Text::default(),
            equation(formula!("s · {}", a_letter), line.s.times(a).brief()),
            equation(formula!("+  t · {}", b_letter), line.t.times(b).brief()).underlined(),
            cells(
                [Text::default(), Text::default(), line.value.brief().toned(Tone::Good).bold()],
                Text::default(),
            ),
        ]
    }
}

impl<R: Member> Fold for Table<R> {
    type Event = Event<R>;

    fn advance(&mut self) -> Option<Event<R>> {
        if let Some([a, b]) = self.next_pair() {
            self.engine = Bezout::new(a.clone(), b.clone());
            self.pair = Arc::new([a, b]);
            self.write_first_lines();
        }
        let event = self.engine.next()?;
        self.entries.push(match event.clone() {
            Event::Divide { quotient, remainder: value, s, t, .. } => {
                Entry { line: Line { value, s, t }, origin: Origin::Quotient(quotient) }
            }
            Event::Gcd { gcd: value, s, t, unit } => {
                let earlier = self.multipliers.iter().map(|multiplier| s.times(multiplier));
                self.multipliers = earlier.chain([t.clone()]).collect();
                Entry { line: Line { value, s, t }, origin: Origin::Unit(unit) }
            }
        });
        Some(event)
    }
}

impl<R: Member> Describe for Table<R> {
    fn task(&self) -> Text {
        let task = gcd::task(self.given.iter().map(R::tight));
        choice::with_ring(task, &self.given[0].choice())
    }

    fn narration(&self) -> Narration {
        if let Some((line, unit)) = self.found() {
            return self.conclusion(line, unit);
        }
        let Some(step) = self.step() else {
            let [a, b] = [0, 1].map(|place| self.given[place].brief().toned(tone(place)));
            let key =
                if self.given.len() > 2 { "ring-bezout-intro-many" } else { "ring-bezout-intro" };
            return narrate!(key, a = a, b = b);
        };
        step.narration(if step.remainder.vanishes() {
            "ring-bezout-zero"
        } else {
            "ring-bezout-line"
        })
    }

    fn picture(&self) -> Picture {
        if let Some((line, _)) = self.found() {
            return Picture::statement(self.check(line));
        }
        let Some((lines @ [.., new], quotient)) = self.current() else {
            let [first, second] = self.engine.rows();
            let identities =
                [self.identity(first, tone(0)), Text::default(), self.identity(second, tone(1))];
            return Picture::statement(identities);
        };
        let named = ["r", "s", "t"].into_iter().zip(parts(new));
        let named =
            named.map(|(name, part)| (Text::symbols(name), part, tone(self.entries.count() - 1)));
        let bars = Picture::Bars(sizes(&named.collect::<Vec<_>>()));
        Picture::statement(self.subtractions(lines, quotient)).above(bars, 3)
    }

    fn code(&self) -> Code {
        let line = self.found().map(|_| 5).or(self.current().map(|_| 4));
        Code::new(say!("xgcd-code-table"), line.unwrap_or(0))
    }

    fn columns(&self) -> Vec<Column> {
        let [r, s, t, q] = ["r", "s", "t", "q"].map(|name| Column::right(Text::symbols(name)));
        vec![r, s, t, q.aside()]
    }

    fn row_count(&self) -> usize {
        self.entries.count()
    }

    fn row(&self, index: usize) -> Option<Row> {
        let Entry { line, origin } = self.entries.get(index)?;
        let (quotient, tone) = match origin {
            Origin::Given => (None, tone(index)),
            Origin::Quotient(quotient) => (Some(quotient.tight().toned(Tone::Focus)), tone(index)),
            Origin::Unit(_) => (None, Tone::Good),
        };
        Some(Row::Cells(
            parts(line).map(|part| part.tight().toned(tone)).into_iter().chain(quotient).collect(),
        ))
    }

    fn answer(&self) -> Answer {
        let gcd = self.found().map_or(&self.given[0], |(line, _)| &line.value);
        let product = |(multiplier, member)| format!("({multiplier})*({member})");
        let products: Vec<_> = self.multipliers.iter().zip(&*self.given).map(product).collect();
        Answer::new(format!("{gcd} = {}", products.join(" + ")))
            .with("gcd", gcd)
            .with("coefficients", &self.multipliers.to_vec())
    }

    fn question(&self) -> Option<Question> {
        let ([above, below, new], quotient) = self.current()?;
        let set_up = |above: &R, below: &R| {
            formula!("{} − {} · {}", above.brief(), factor(quotient.brief()), factor(below.brief()))
        };
        let s = set_up(&above.s, &below.s);
        let t = set_up(&above.t, &below.t);
        let wording = ask!("ring-bezout-ask", q = quotient.brief(), s = s, t = t);
        let line = formula!("{} = {} · a + {} · b", new.value.brief(), blank(), blank());
        let added =
            [above.s.plus(&quotient.times(&below.s)), above.t.plus(&quotient.times(&below.t))];
        let question = questions::members((wording, line), [&new.s, &new.t], |_| false)
            .written_slip(reply(added.each_ref()), say!("ring-bezout-slip-added"))
            .written_slip(reply([&new.t, &new.s]), say!("ring-bezout-slip-swapped"));
        Some(question)
    }

    fn headline(&self) -> Option<Text> {
        if let Some((line, _)) = self.found() {
            return Some(say!("ring-gcd-is", gcd = line.value.tight().toned(Tone::Good)));
        }
        Some(self.step()?.headline())
    }
}
