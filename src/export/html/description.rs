//! What a picture shows, in words, for those who cannot see it.

use crate::i18n::{Language, say};
use crate::scene::picture::{Grid, Item, Lane, Mark, Picture, Run, Tree};
use crate::scene::{Text, ToText, Tone, formula};

/// A longer list is cut short.
const MOST_ITEMS: usize = 12;
/// Of a larger grid only so many numbers are looked at.
const LARGEST_GRID: u64 = 1200;

pub fn describe(picture: &Picture, lang: Language) -> Text {
    match picture {
        Picture::Bars(chart) => {
            let bars = chart.bars.iter().map(|bar| formula!("{}: {}", bar.label, bar.value));
            sentences([say!("picture-bars", bars = listed(bars)), chart.caption.clone()])
        }
        Picture::Board(board) => say!("picture-board", lines = listed(board.lines.iter().cloned())),
        Picture::Figure(figure) => {
            let label = |item: &Item| {
                if let Item::Label(_, text, _) = item { Some(text.clone()) } else { None }
            };
            let labels = listed(figure.fresh.iter().chain(&figure.items).filter_map(label));
            match &figure.axes {
                Some(axes) => say!("picture-plane", x = axes.names[0], y = axes.names[1], labels),
                None => say!("picture-figure", labels),
            }
        }
        Picture::Grid(grid) => describe_grid(grid),
        Picture::Heat(heat) => {
            say!("picture-heat", caption = heat.caption, last = heat.last, most = heat.most)
        }
        Picture::Lanes(lanes) => {
            let ticks = listed(
                lanes.ticks.iter().filter(|it| it.tone != Tone::Faint).map(|it| it.label.clone()),
            );
            let marked = (!ticks.is_empty()).then(|| say!("picture-ticks", ticks));
            sentences(lanes.lanes.iter().map(describe_lane).chain(marked))
        }
        Picture::Paving(paving) => {
            say!(
                "picture-paving",
                tile = paving.tile,
                lengths = listed(paving.lengths.iter().map(|it| it.label.clone()))
            )
        }
        Picture::Prose(text) => text.clone(),
        Picture::Rectangle(it) => {
            say!(
                "picture-rectangle",
                width = it.width_label,
                height = it.height_label,
                area = it.area_label
            )
        }
        Picture::Stack(stack) => {
            say!(
                "picture-stack",
                calls = listed(
                    stack.calls.iter().rev().map(|it| formula!("{} {}", it.name, it.remark))
                )
            )
        }
        Picture::Tiling(tiling) => sentences(tiling.runs.iter().map(describe_run)),
        Picture::Tree(tree) => describe_tree(tree),
        Picture::ByLanguage { english, german } => {
            describe(if lang == Language::German { german } else { english }, lang)
        }
        Picture::Beside(panels) => {
            let panel = |caption: &Text, picture| {
                Text::join([caption.clone(), describe(picture, lang)], ": ")
            };
            sentences(panels.iter().map(|it| {
                if it.caption.is_empty() {
                    describe(&it.picture, lang)
                } else {
                    panel(&it.caption, &it.picture)
                }
            }))
        }
        Picture::Above { main, below, .. } => {
            sentences([describe(main, lang), describe(below, lang)])
        }
    }
}

fn sentences(all: impl IntoIterator<Item = Text>) -> Text {
    Text::join(all.into_iter().filter(|it| !it.is_empty()).take(MOST_ITEMS), " ")
}

fn listed(items: impl Iterator<Item = Text>) -> Text {
    let mut items: Vec<Text> = items.filter(|it| !it.is_empty()).take(MOST_ITEMS + 1).collect();
    if items.len() > MOST_ITEMS {
        items[MOST_ITEMS] = "…".text();
    }
    Text::join(items, "; ")
}

fn describe_run(run: &Run) -> Text {
    let Run { length, side, .. } = run;
    if run.count == 0.0 {
        say!("picture-uncut", length, side)
    } else if run.leftover == 0.0 {
        say!("picture-squares-exactly", length, side, count = run.count_label)
    } else {
        say!("picture-squares", length, side, count = run.count_label, rest = run.leftover_label)
    }
}

fn describe_lane(lane: &Lane) -> Text {
    let pieces = listed(lane.spans.iter().map(|span| span.label.clone()));
    let about = Text::join([&lane.label, &pieces].into_iter().filter(|it| !it.is_empty()), ": ");
    say!(
        "picture-lane",
        count = lane.spans.len(),
        about = if about.is_empty() { about } else { formula!(" ({})", about) }
    )
}

fn describe_grid(grid: &Grid) -> Text {
    let with = |wanted: &'static [Mark]| {
        (1..=grid.last.min(LARGEST_GRID)).filter(move |it| wanted.contains(&(grid.cell)(*it).mark))
    };
    let standing =
        listed(with(&[Mark::Underlined, Mark::Free, Mark::Wrong]).map(|number| number.text()));
    say!("picture-grid", last = grid.last, standing)
}

fn describe_tree(tree: &Tree) -> Text {
    let branch = |(index, parent): (usize, &crate::scene::picture::Node)| {
        let children = listed(
            tree.nodes.iter().filter(|it| it.parent == Some(index)).map(|it| it.label.clone()),
        );
        if children.is_empty() {
            children
        } else {
            say!("picture-branch", parent = parent.label, children)
        }
    };
    let root = tree.nodes.first().map(|root| say!("picture-tree", root = root.label));
    sentences(root.into_iter().chain(tree.nodes.iter().enumerate().map(branch)))
}
