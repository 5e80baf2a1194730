//! One term for each congruence, which the other moduli do not notice.

use std::sync::Arc;

use num_integer::Integer;

use super::given::{self, Given};
use super::picture::{self, written};
use super::substitution::inverse_checked;
use crate::engine::crt::Congruence;
use crate::engine::crt_formula::{ADD, EACH, Event, Formula, INVERSE, RETURN};
use crate::lessons::parts::division;
use crate::lessons::parts::lists::{LISTED, abridged};
use crate::lessons::prelude::*;
use crate::scene::picture::tab;
use crate::walkthrough::numbers::lowered;

/// Longer moduli make the lines of the argument too long.
const MOST_BITS: u64 = 8;

pub fn start(given: Vec<Given>, engine: Formula) -> Walkthrough {
    let lesson = FormulaLesson {
        given: given.into(),
        product: Arc::default(),
        terms: Recent::default(),
        sum: Arc::default(),
    };
    Walkthrough::new(lesson, engine)
}

#[derive(Clone)]
struct FormulaLesson {
    given: Arc<[Given]>,
    product: Arc<BigInt>,
    terms: Recent<Term>,
    sum: Arc<BigInt>,
}

/// `remainder · others · inverse`.
struct Term {
    congruence: Congruence,
    others: BigInt,
    inverse: BigInt,
    tone: Tone,
}

impl Term {
    fn value(&self) -> BigInt {
        self.congruence.remainder() * &self.others * &self.inverse
    }

    fn product(&self) -> Text {
        formula!("{} · {} · {}", self.congruence.remainder(), self.others, self.inverse)
    }

    fn row(&self, value: Text) -> Row {
        let Self { congruence, others, inverse, tone } = self;
        let [r, m] = [congruence.remainder(), congruence.modulus()].map(|it| it.toned(*tone));
        Row::Cells(vec![r, m, others.text(), inverse.toned(Tone::Focus), value])
    }

    /// The numbers on the way to the term, each with how it is made.
    fn stages(&self) -> [(Text, BigInt); 3] {
        let unit = &self.others * &self.inverse;
        [
            (self.others.text(), self.others.clone()),
            (formula!("{} · {} = {}", self.others, self.inverse, unit), unit),
            (formula!("{} = {}", self.product(), self.value()), self.value()),
        ]
    }

    fn question(&self) -> Question {
        let m = self.congruence.modulus().clone();
        let small = self.others.mod_floor(&m);
        let wording = ask!("crt-ask-inverse", m, others = self.others, small);
        let line = formula!("{} · {} ≡ 1 (mod {})", blank(), blank(), m);
        let others = self.others.clone();
        let inverse = self.inverse.clone();
        Question::numbers(wording, line, [&self.others, &self.inverse])
            .accepting_whole(move |it| it[0] == others && it[1].mod_floor(&m) == inverse)
            .slip([&self.others, &small], say!("crt-slip-remainder", others = self.others))
    }
}

impl FormulaLesson {
    fn latest(&self) -> &Term {
        self.terms.last().expect("a congruence has been taken up")
    }

    fn moduli(&self) -> impl Iterator<Item = Text> {
        self.given
            .iter()
            .enumerate()
            .map(|(index, (_, it))| it.modulus().toned(Tone::Series(index)))
    }

    /// What each number leaves on division by each modulus near the latest.
    fn remainders(&self, numbers: impl IntoIterator<Item = (Text, BigInt)>) -> Picture {
        let first = self.terms.count().saturating_sub(LISTED);
        let shown = || self.given.iter().map(|(_, it)| it).enumerate().skip(first).take(LISTED);
        let line = |label: Text, cell: &dyn Fn(Tone, &Congruence) -> Text| {
            let cells = shown()
                .map(|(index, it)| formula!("   {}{}", cell(Tone::Series(index), it), tab()));
            formula!("{} │{}", label, tab()) + cells.collect()
        };
        let header =
            line(Text::default(), &|tone, it| formula!("mod {}", it.modulus()).toned(tone));
        let wanted = line(say!("crt-wanted"), &|tone, it| it.remainder().toned(tone)).bold();
        let row = |(label, number): (Text, BigInt)| {
            line(label, &|tone, it| match number.mod_floor(it.modulus()) {
                left if left == *it.remainder() => left.toned(tone).bold(),
                left => left.toned(if left == BigInt::ZERO { Tone::Faint } else { Tone::Plain }),
            })
        };
        Picture::statement(
            [header, wanted.underlined()].into_iter().chain(numbers.into_iter().map(row)),
        )
    }

    fn finished_terms(&self) -> impl Iterator<Item = (Text, BigInt)> {
        let skipped = self.terms.iter().count().saturating_sub(LISTED);
        self.terms.iter().skip(skipped).map(|(_, term)| term.stages()[2].clone())
    }

    fn with_sum(&self) -> Picture {
        let sum = (say!("crt-sum", sum = *self.sum).toned(Tone::Good), (*self.sum).clone());
        self.remainders(self.finished_terms().chain([sum]))
    }

    /// `140 + 63 + 30 = 233`.
    fn addition(&self) -> Text {
        match self.terms.count() {
            2..=LISTED => {
                let terms = self.terms.iter().map(|(_, term)| term.value().toned(term.tone));
                formula!("{} = {}", Text::join(terms, " + "), *self.sum)
            }
            _ => self.sum.text(),
        }
    }

    fn invert(&self) -> Step<'_> {
        let term @ Term { congruence, others, inverse, tone } = self.latest();
        let m = congruence.modulus();
        let small = others.mod_floor(m);
        let i = lowered(self.terms.count());
        let quotient = formula!("M{} = {} ÷ {} = {}", i, *self.product, m.toned(*tone), others);
        let check = formula!("{} · {} ≡ 1 (mod {})", small, inverse.toned(Tone::Focus), m);
        let y = formula!("y{} = {}", i, inverse.toned(Tone::Focus));
        Step::new(narrate!("crt-others", quotient, m = m.toned(*tone), small, y, check))
            .row(term.row(Text::default()))
            .works_out(EACH, || given::worked_out(&self.given[self.terms.count() - 1]))
            .works_out(INVERSE, move || {
                division::worked_out(others, m)
                    .then(Scrap::of([inverse_checked(&small, inverse, m)]))
            })
            .asks_if(m.bits() > 1, || term.question())
    }

    fn add<'a>(&'a self, value: &'a BigInt) -> Step<'a> {
        let term @ Term { congruence, tone, .. } = self.latest();
        let r = congruence.remainder().toned(*tone);
        let m = congruence.modulus().toned(*tone);
        let shown = value.toned(*tone);
        Step::new(narrate!("crt-term", product = term.product(), term = shown, r, m))
            .amending(term.row(shown))
            .works_out(ADD, || {
                Scrap::of([Calculation::equals(term.product(), value, say!("crt-scrap-term"))])
            })
    }

    fn end(&self, least: &BigInt) -> Step<'_> {
        let product = &*self.product;
        let all = Congruence::new(least, product.clone()).expect("the product is positive");
        let both = written(&all, Tone::Good);
        let line =
            formula!("x ≡ {} ≡ {} (mod {})", self.addition(), least.toned(Tone::Good), product);
        Step::new(narrate!("crt-formula-end", both, sum = *self.sum, product))
            .row(Row::Note(line))
            .headline(both)
            .works_out(RETURN, || division::worked_out(&*self.sum, product))
            .asks(move || {
                let wording = ask!("crt-ask-sum", sum = self.addition(), product);
                let line = formula!("x ≡ {} (mod {})", blank(), product);
                Question::numbers(wording, line, [all.remainder()])
                    .accepting_whole(move |it| it[0].mod_floor(all.modulus()) == *all.remainder())
            })
    }
}

impl Explain for FormulaLesson {
    type Engine = Formula;

    fn opening(&self, _: &Formula) -> Opening {
        let headers = ["rᵢ", "mᵢ", "Mᵢ", "yᵢ", "rᵢ·Mᵢ·yᵢ"];
        picture::opening(&self.given, headers.map(|it| Column::right(Text::symbols(it))).into())
    }

    fn follow(&mut self, event: &Event, _: &Formula) -> Beat {
        match event.clone() {
            Event::Product { modulus } => self.product = modulus.into(),
            Event::Inverse { others, inverse } => {
                let index = self.terms.count();
                let congruence = self.given[index].1.clone();
                self.terms.push(Term { congruence, others, inverse, tone: Tone::Series(index) });
                return Beat::Step;
            }
            Event::Term { sum, .. } => self.sum = sum.into(),
            Event::Sum { .. } => {}
        }
        Beat::Round
    }

    fn step<'a>(&'a self, event: &'a Event) -> Step<'a> {
        match event {
            Event::Product { modulus } => {
                let product =
                    formula!("M = {} = {}", Text::join(abridged(self.moduli()), " · "), modulus);
                Step::new(narrate!("crt-product", product)).row(Row::Note(product))
            }
            Event::Inverse { .. } => self.invert(),
            Event::Term { term, .. } => self.add(term),
            Event::Sum { remainder, .. } => self.end(remainder),
        }
    }

    fn picture(&self, now: &Moment<Self>) -> Picture {
        match now.event {
            Event::Product { modulus } => {
                self.remainders([(formula!("M = {}", modulus), modulus.clone())])
            }
            Event::Inverse { .. } => self.remainders(self.latest().stages().into_iter().take(2)),
            Event::Term { .. } => self.remainders(self.finished_terms()),
            Event::Sum { .. } => self.with_sum(),
        }
    }

    fn answer(&self, _: &Moment<Self>) -> Answer {
        super::answer(Congruence::new(&self.sum, (*self.product).clone()).as_ref())
    }

    fn reason(&self) -> Option<Reason> {
        let engine = Formula::new(self.given.iter().map(|(_, it)| it.clone()))?;
        let mut end = self.clone();
        let is_plain = |(_, it): &Given| (2..=MOST_BITS).contains(&it.modulus().bits());
        if !(2..=4).contains(&self.given.len()) || !self.given.iter().all(is_plain) {
            return None;
        }
        engine.clone().for_each(|event| _ = end.follow(&event, &engine));
        let first = end.terms.get(0)?;
        let [others, unit, term] = first.stages();
        let m = first.congruence.modulus().toned(first.tone);
        let r = first.congruence.remainder().toned(first.tone);
        let product = &*end.product;
        let reason = Reason::above()
            .slide(
                narrate!("crt-why-others", others = first.others, m),
                end.remainders([others.clone()]),
            )
            .slide(narrate!("crt-why-unit", m, r), end.remainders([others, unit, term]))
            .writing(say!("crt-why-line-term"))
            .slide(narrate!("crt-why-sum"), end.with_sum())
            .writing(formula!("x = {}", end.addition()))
            .slide(narrate!("crt-why-unique", product), end.with_sum())
            .writing(formula!("x ≡ {} (mod {})", end.sum.mod_floor(product), product));
        Some(reason.asking(quiz!("crt-why-ask-formula")))
    }
}
