//! Vector graphics as TikZ.

use std::collections::BTreeSet;

use super::letters::typewritten;
use crate::export::paper::rounded;
use crate::scene::picture::Point;
use crate::view::graphic::{BASELINE, Colour, Element, Graphic};
use crate::view::theme::rgb;

/// The width in points of a character of the typewriter type in pictures.
const UNIT: f64 = 5.25;
/// How many characters fit across the page. A wider picture is scaled down.
const PAGE_WIDTH: f64 = 90.0;

/// For each pair, defines `c` and the first number as the second colour.
pub fn definitions(colours: impl IntoIterator<Item = (Colour, Colour)>) -> String {
    let define = |(colour, printed): (Colour, Colour)| {
        let [red, green, blue] = rgb(printed);
        format!("\\definecolor{{c{colour}}}{{RGB}}{{{red},{green},{blue}}}%\n")
    };
    colours.into_iter().map(define).collect()
}

pub fn picture(graphic: &Graphic) -> String {
    let mut colours = BTreeSet::new();
    let mut name = |colour: Colour| {
        colours.insert(colour);
        format!("c{colour}")
    };
    let commands: String =
        graphic.elements.iter().map(|it| command(it, &mut name) + ";\n").collect();
    let frame = graphic.frame;
    format!(
        "{{{}\\scalebox{{{}}}{{\\begin{{tikzpicture}}[x={UNIT}pt,y=-{UNIT}pt,line join=round]\n\
         \\clip {};\n{commands}\\end{{tikzpicture}}}}}}",
        definitions(colours.into_iter().map(|colour| (colour, colour))),
        ((PAGE_WIDTH / frame.width).min(1.0) * 100.0).floor() / 100.0,
        path(&[(frame.x, frame.y), (frame.right(), frame.bottom())], " rectangle "),
    )
}

fn path(points: &[Point], link: &str) -> String {
    let point = |(x, y): &Point| format!("({},{})", rounded(*x), rounded(*y));
    points.iter().map(point).collect::<Vec<_>>().join(link)
}

fn command(element: &Element, name: &mut impl FnMut(Colour) -> String) -> String {
    match element {
        Element::Block { frame, fill, edge } => format!(
            r"\path[fill={},draw={}] {}",
            name(*fill),
            edge.map_or("none".to_owned(), name),
            path(&[(frame.x, frame.y), (frame.right(), frame.bottom())], " rectangle ")
        ),
        Element::Polygon { corners, fill } => {
            format!(r"\fill[{}] {}", name(*fill), path(corners, "--"))
        }
        Element::Line { points, colour, width, dashed } => format!(
            r"\draw[{},line width={}pt{}] {}",
            name(*colour),
            rounded(width * UNIT),
            if *dashed { ",dashed" } else { "" },
            path(points, "--")
        ),
        Element::Disc { centre, radius, fill, edge } => format!(
            r"\path[fill={},draw={}] {} circle[radius={}pt]",
            name(*fill),
            name(*edge),
            path(&[*centre], ""),
            rounded(radius * UNIT)
        ),
        Element::Letters { frame, letters, colour, .. } => format!(
            r"\letters{{{}}}{{{}}}{{{}}}{{{}}}{{{}}}",
            rounded(frame.x),
            rounded(frame.y + BASELINE * frame.height / 2.0),
            rounded(frame.height / 2.0),
            name(*colour),
            typewritten(letters)
        ),
    }
}
