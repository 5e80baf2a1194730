//! Vector graphics as SVG, for a file of its own or inside a web page.

use super::paper::rounded;
use crate::scene::picture::Point;
use crate::view::graphic::{BASELINE, Colour, DASH, Element, Graphic};
use crate::view::theme::rgb;

/// Units for the width of a character. Browsers draw very small type badly, however it is scaled.
const UNIT: f64 = 10.0;
const FONTS: &str = "'DejaVu Sans Mono',Menlo,Consolas,monospace";

/// Text as it can stand in XML or HTML, between tags or in quotes.
pub fn escaped(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for letter in text.chars() {
        match letter {
            '&' => escaped += "&amp;",
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '"' => escaped += "&quot;",
            '\u{fffe}' | '\u{ffff}' => escaped.push('�'),
            _ => escaped.push(letter),
        }
    }
    escaped
}

pub fn hex(colour: Colour) -> String {
    let [red, green, blue] = rgb(colour);
    format!("#{red:02x}{green:02x}{blue:02x}")
}

/// The `<svg>` element, a tag at a time. `title` is what a screen reader says, and is escaped already.
pub fn tags(graphic: &Graphic, title: &str) -> Vec<String> {
    let frame = graphic.frame;
    let [x, y, width, height] = [frame.x, frame.y, frame.width, frame.height].map(units);
    let opening = format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" role="img" viewBox="{x} {y} {width} {height}" width="{width}" height="{height}" font-family="{FONTS}" font-size="16.6" stroke-linejoin="round">"#
    );
    let title = format!("<title>{title}</title>");
    let ground = tag(&Element::Block { frame, fill: graphic.background, edge: None });
    let elements = graphic.elements.iter().map(tag);
    [opening, title, ground].into_iter().chain(elements).chain(["</svg>".to_owned()]).collect()
}

fn units(length: f64) -> f64 {
    (rounded(length) * UNIT * 10.0).round() / 10.0
}

fn listed(points: &[Point]) -> String {
    points.iter().map(|(x, y)| format!("{},{}", units(*x), units(*y))).collect::<Vec<_>>().join(" ")
}

fn dashes() -> String {
    format!(r#" stroke-dasharray="{} {}""#, units(DASH[0]), units(DASH[1]))
}

/// The attribute for letters whose cell is so high, unless that is the usual size.
fn font_size(height: f64) -> String {
    if rounded(height) == 2.0 {
        String::new()
    } else {
        format!(r#" font-size="{}""#, units(0.83 * height))
    }
}

fn tag(element: &Element) -> String {
    match element {
        Element::Block { frame, fill, edge } => {
            let [x, y, width, height] = [frame.x, frame.y, frame.width, frame.height].map(units);
            let edge = match edge {
                Some(edge) => format!(r#"stroke="{}""#, hex(*edge)),
                None if width.min(height) >= UNIT / 2.0 => r#"shape-rendering="crispEdges""#.into(),
                None => String::new(),
            };
            let fill = hex(*fill);
            format!(
                r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" fill="{fill}" {edge}/>"#
            )
        }
        Element::Polygon { corners, fill } => {
            format!(r#"<polygon points="{}" fill="{}"/>"#, listed(corners), hex(*fill))
        }
        Element::Line { points, colour, width, dashed } => format!(
            r#"<polyline points="{}" fill="none" stroke="{}" stroke-width="{}"{}/>"#,
            listed(points),
            hex(*colour),
            units(*width),
            if *dashed { dashes() } else { String::new() }
        ),
        Element::Disc { centre, radius, fill, edge } => {
            let [x, y, radius] = [centre.0, centre.1, *radius].map(units);
            let [fill, edge] = [*fill, *edge].map(hex);
            format!(r#"<circle cx="{x}" cy="{y}" r="{radius}" fill="{fill}" stroke="{edge}"/>"#)
        }
        Element::Letters { frame, letters, colour, bold } => format!(
            r#"<text x="{}" y="{}" textLength="{}" fill="{}"{}{}>{}</text>"#,
            units(frame.x),
            units(frame.y + BASELINE * frame.height / 2.0),
            units(frame.width),
            hex(*colour),
            font_size(frame.height),
            if *bold { r#" font-weight="bold""# } else { "" },
            escaped(letters)
        ),
    }
}
