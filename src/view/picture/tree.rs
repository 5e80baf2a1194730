//! A tree, packed level by level and scrolled to keep its focus in view.

use super::board::window_start;
use super::{Canvas, Frame, Shape, between, clip};
use crate::scene::picture::{Node, Place, Point, Stroke, Tree, along};
use crate::scene::{Align, Text, ToText, Tone};

/// The cells between neighbours and the share of the width for a label, tried until the tree fits.
const SPACINGS: [(i64, f64); 7] =
    [(14, 0.5), (10, 0.5), (6, 0.5), (4, 0.5), (2, 0.5), (1, 0.4), (1, 0.25)];
const TALLEST_LEVEL: usize = 4;
/// A fresh node gets its label when its branch has grown this far.
const GROWN: f64 = 0.7;

struct Placed {
    label: Text,
    /// The column that branches meet in.
    middle: i64,
    level: usize,
}

impl Placed {
    /// The first column of the label and the one after its last.
    fn extent(&self) -> (i64, i64) {
        let width = self.label.width() as i64;
        (self.middle - width / 2, self.middle - width / 2 + width)
    }
}

pub fn draw(tree: &Tree, canvas: &mut Canvas, frame: Frame) {
    let mut placed = Vec::new();
    for (gap, share) in SPACINGS {
        let label = |node: &Node| {
            let set = canvas.look.fit(&node.label.toned(node.tone), (frame.width * share) as usize);
            let margin = || Text::symbols(if node.marked { " " } else { "" });
            margin() + set + margin()
        };
        placed = arrange(tree, tree.nodes.iter().map(label), gap);
        if breadth(&placed) <= frame.width as usize {
            break;
        }
    }
    let Some(focus) = placed.get(tree.focus).or(placed.last()) else { return };
    let levels = placed.iter().map(|node| node.level + 1).max().unwrap_or(1);
    let rows = frame.rows() as usize;
    let pitch = (rows.saturating_sub(1) / (levels - 1).max(1)).clamp(2, TALLEST_LEVEL);
    let width = breadth(&placed);
    let height = (levels - 1) * pitch + 1;

    let view = window(frame, width, height);
    let first_column = window_start(focus.middle as usize, width, view.width as usize);
    let first_row = window_start(focus.level * pitch, height, view.rows() as usize);
    let corner = (view.x - first_column as f64, view.y - 2.0 * first_row as f64);
    let centre = |node: &Placed| {
        (corner.0 + node.middle as f64 + 0.5, corner.1 + (2 * node.level * pitch) as f64 + 1.0)
    };
    let mut cut_labels = Vec::new();
    for (node, place) in tree.nodes.iter().zip(&placed) {
        let growth = if node.fresh { canvas.viewpoint.phase } else { 1.0 };
        if let Some(parent) = node.parent.and_then(|parent| placed.get(parent)) {
            let tone = node.fresh.then_some(node.tone);
            let way = if canvas.is_sharp() { straight_branch } else { branch };
            for stretch in clip::path(view, &way(centre(parent), centre(place), growth)) {
                canvas.add(Shape::Path(stretch, tone, Stroke::Thin));
            }
        }
        let left = corner.0 + place.extent().0 as f64;
        let y = centre(place).1;
        let room = Frame::new(left, y - 1.0, place.label.width() as f64, 2.0);
        if growth < GROWN || !view.contains((view.x, y)) {
            continue;
        }
        if room.x < view.x || room.right() > view.right() {
            cut_labels.push((if room.x < view.x { frame.x } else { frame.right() }, y));
            continue;
        }
        if node.marked {
            canvas.add(Shape::Highlight(room, node.tone));
        }
        canvas.write(room, &place.label, Align::Left);
    }
    for point in cut_labels {
        canvas.label(point, Place::On, &"…".toned(Tone::Faint));
    }
    let hides_below = first_row + (view.rows() as usize) < height;
    for (hides, row) in [(first_row > 0, 0), (hides_below, rows.saturating_sub(1))] {
        if hides && rows >= 3 {
            canvas.write(frame.row(row), &"⋮".toned(Tone::Faint), Align::Centre);
        }
    }
}

/// The part of the frame that shows the tree. Where it does not fit, edges are kept for the marks.
fn window(frame: Frame, width: usize, height: usize) -> Frame {
    let shown = |wanted: usize, room: f64, edges: f64| {
        if wanted as f64 <= room { wanted as f64 } else { (room - edges).max(1.0) }
    };
    frame.centred(shown(width, frame.width, 2.0), 2.0 * shown(height, frame.rows(), 2.0))
}

/// From below the parent's label to above the child's.
fn straight_branch(parent: Point, child: Point, growth: f64) -> Vec<Point> {
    let start = (parent.0, parent.1 + 1.0);
    vec![start, along(start, (child.0, child.1 - 1.0), (growth / GROWN).min(1.0))]
}

/// Down from the parent, across, and down to the child.
fn branch(parent: Point, child: Point, growth: f64) -> Vec<Point> {
    let fork = parent.1 + 2.0 * ((child.1 - parent.1) / 4.0).floor();
    let across = between(parent.0, child.0, (growth / GROWN).min(1.0));
    let mut points = vec![parent, (parent.0, fork), (across, fork)];
    points.extend((growth >= GROWN).then_some(child));
    points.dedup();
    points
}

fn breadth(placed: &[Placed]) -> usize {
    placed.iter().map(|node| node.extent().1).max().unwrap_or(0) as usize
}

/// Pushes each subtree as close to its left siblings as their outlines allow, and centres the
/// parent above them. The leftmost label starts in column 0.
fn arrange(tree: &Tree, labels: impl Iterator<Item = Text>, gap: i64) -> Vec<Placed> {
    let mut placed: Vec<_> = labels.map(|label| Placed { label, middle: 0, level: 0 }).collect();
    let mut children = vec![Vec::new(); placed.len()];
    for (index, node) in tree.nodes.iter().enumerate() {
        if let Some(parent) = node.parent.filter(|&parent| parent < index) {
            children[parent].push(index);
        }
    }
    // For each subtree and level, the columns that it takes up, counted from its root.
    let mut outlines = vec![Vec::new(); placed.len()];
    for index in (0..placed.len()).rev() {
        let mut below: Vec<(i64, i64)> = Vec::new();
        let mut shift = 0;
        for &child in &children[index] {
            let outline: Vec<(i64, i64)> = std::mem::take(&mut outlines[child]);
            let clearances = below.iter().zip(&outline).map(|(left, own)| left.1 + gap - own.0);
            // An even distance puts the parent exactly in the middle.
            shift = (clearances.max().unwrap_or(0) + 1) / 2 * 2;
            placed[child].middle = shift;
            for (level, (from, to)) in outline.into_iter().enumerate() {
                match below.get_mut(level) {
                    Some(taken) => taken.1 = to + shift,
                    None => below.push((from + shift, to + shift)),
                }
            }
        }
        children[index].iter().for_each(|&child| placed[child].middle -= shift / 2);
        let centred = below.iter().map(|(from, to)| (from - shift / 2, to - shift / 2));
        outlines[index] = [placed[index].extent()].into_iter().chain(centred).collect();
    }
    for (index, children) in children.iter().enumerate() {
        for &child in children {
            placed[child].middle += placed[index].middle;
            placed[child].level = placed[index].level + 1;
        }
    }
    let left = placed.iter().map(|node| node.extent().0).min().unwrap_or(0);
    placed.iter_mut().for_each(|node| node.middle -= left);
    placed
}
