//! The ladder beside the tree, and below them the divisors that are still to be tried.

use num_traits::One;

use crate::engine::factor::Event;
use crate::lessons::parts::factors::{PRIME, REST, ask_for_factors};
use crate::lessons::parts::trials::{BOUND, DIVISOR, Trial};
use crate::lessons::prelude::*;
use crate::scene::picture::{Board, Lane, Lanes, Node, Shade, Span, Tick, Tree};

/// A longer number leaves no room for the ladder, whose columns the working has too.
const LADDER_BITS: u64 = 34;
/// A longer number may have too many factors for a chain of products.
const CHAIN_BITS: u64 = 12;

/// A number and the factor that was split off it.
pub struct Rung {
    pub number: Text,
    pub factor: Text,
}

pub fn of(trial: &Trial, rungs: &Recent<Rung>, old_bound: &BigInt) -> Picture {
    let factored = &trial.factored;
    let is_over =
        matches!(trial.event, Some(Event::Prime { .. } | Event::GiveUp { .. } | Event::Done));
    let rest_tone = match factored.known.rest {
        Some(_) if is_over => Tone::Bad,
        None if is_over && !trial.rest.is_one() => PRIME,
        _ => REST,
    };
    let tree = tree(trial, rungs, rest_tone).captioned(say!("factor-tree"), 4);
    let ladder = (factored.number.bits() <= LADDER_BITS).then(|| {
        let english = ladder(trial, rungs, rest_tone);
        let german = if factored.number.bits() <= CHAIN_BITS {
            chain(trial, rungs, rest_tone)
        } else {
            english.clone()
        };
        let written = Picture::ByLanguage { english: english.into(), german: german.into() };
        written.captioned(say!("factor-ladder"), 3)
    });
    let below = match trial.event {
        Some(Event::Done) if factored.known.primes.len() <= 4 && ladder.is_some() => {
            Picture::statement([factored.statement().bold()])
        }
        _ => bound(trial, old_bound),
    };
    let both = Picture::Beside([tree].into_iter().chain(ladder).collect());
    if factored.known.rest.is_some() { both } else { both.above(below, 4) }
}

fn tree(trial: &Trial, rungs: &Recent<Rung>, rest_tone: Tone) -> Picture {
    let mut tree = Tree::default();
    let mut parent = (rungs.count() > 0 && rungs.get(0).is_none())
        .then(|| tree.add(Node::new(None, Text::symbols("⋮"), Tone::Faint)));
    let has_grown = trial.factor().is_some();
    for (index, rung) in rungs.iter() {
        let number = tree.add(Node::new(parent, rung.number.clone(), Tone::Plain));
        let is_fresh = has_grown && index + 1 == rungs.count();
        tree.add(Node::new(number, rung.factor.clone(), PRIME).marked(true).fresh(is_fresh));
        parent = Some(number);
    }
    let rest = Node::new(parent, trial.rest.text().bold(), rest_tone);
    tree.focus = tree.add(rest.marked(rest_tone == PRIME).fresh(has_grown));
    if trial.event.is_none() && trial.rest.bits() > 1 {
        ask_for_factors(&mut tree);
    }
    Picture::Tree(tree)
}

fn ladder(trial: &Trial, rungs: &Recent<Rung>, rest_tone: Tone) -> Picture {
    let width = trial.factored.number.text().width();
    let line = |number: Text, factor: Text| {
        let indent = Text::symbols(" ".repeat(width.saturating_sub(number.width())));
        indent + number + Text::symbols(" │ ").toned(Tone::Faint) + factor
    };
    let mut lines: Vec<_> =
        rungs.iter().map(|(_, rung)| line(rung.number.clone(), rung.factor.clone())).collect();
    let rest = trial.rest.text();
    if rest_tone == PRIME {
        lines.extend([line(rest.clone(), rest.toned(PRIME)), line(1.text(), Text::default())]);
    } else {
        match &trial.event {
            Some(Event::Divide { divisor, .. }) if trial.factor().is_none() => {
                lines.push(line(rest.toned(REST), formula!("{} ✗", divisor).toned(DIVISOR)));
            }
            _ => lines.push(line(rest.toned(rest_tone), Text::default())),
        }
    }
    Picture::Board(Board { focus: (lines.len(), 0), lines })
}

/// `360 = 2·180`, then `= 2·2·90` and so on, as German schools write it.
fn chain(trial: &Trial, rungs: &Recent<Rung>, rest_tone: Tone) -> Picture {
    let rests = rungs
        .iter()
        .skip(1)
        .map(|(_, rung)| rung.number.clone())
        .chain([trial.rest.toned(rest_tone)]);
    let mut lines = vec![trial.factored.number.text()];
    let mut factors = Text::default();
    for ((_, rung), rest) in rungs.iter().zip(rests) {
        factors += formula!("{}·", rung.factor);
        lines.push(formula!("= {}{}", factors, rest));
    }
    Picture::Board(Board { focus: (lines.len(), 0), lines })
}

/// The line reaches to the bound before the last factor was found, so that the shrinking shows.
fn bound(trial: &Trial, old_bound: &BigInt) -> Picture {
    let reached = trial.reached();
    let tenths_tried = reached * 10_u8;
    let place = |tenths: &BigInt| ratio(&(tenths - 10), &(old_bound.max(&tenths_tried) - 10));
    let tried = place(&tenths_tried);
    let bound = place(&trial.root_in_tenths());
    let spared = say!("factor-spared");
    let spans = vec![
        Span::new(1.0, bound.max(tried), spared, Tone::Faint, Shade::Pale)
            .fresh(trial.factor().is_some()),
        Span::new(0.0, tried, Text::default(), DIVISOR, Shade::Solid),
        Span::new(tried, bound.max(tried), say!("factor-to-try"), BOUND, Shade::Deep),
    ];
    let mut ticks = vec![Tick::new(bound, trial.root(), BOUND)];
    ticks.extend(
        (!reached.is_one()).then(|| Tick::new(tried, say!("factor-tried", d = reached), DIVISOR)),
    );
    let lanes = vec![Lane { label: Text::default(), spans }];
    Picture::Lanes(Lanes { range: (0.0, 1.0), lanes, ticks, gap: None })
}
