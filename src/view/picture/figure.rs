//! A drawing in the plane, scaled into its frame.

use super::{Canvas, Frame, Shape, clip};
use crate::scene::picture::{Axes, Dot, Figure, Item, Place, Point, Stroke, Window, along};
use crate::scene::{ToText, Tone};

/// How far a tick reaches to each side of its axis.
const TICK: f64 = 0.3;

pub fn draw(figure: &Figure, canvas: &mut Canvas, frame: Frame) {
    let phase = canvas.viewpoint.phase;
    let before = figure.window_before.unwrap_or(figure.window);
    let window = Window {
        lower_left: along(before.lower_left, figure.window.lower_left, phase),
        upper_right: along(before.upper_right, figure.window.upper_right, phase),
    };
    let projection = Projection::new(window, frame, figure.true_shape);
    let grown = figure
        .items
        .iter()
        .map(|item| (item, 1.0))
        .chain(figure.fresh.iter().map(|item| (item, phase)));
    figure.axes.iter().for_each(|axes| projection.draw_axes(axes, canvas));
    for (item, growth) in grown {
        projection.draw(item, growth, canvas);
    }
    // Last, so that the labels of the axes give way to the points and to their labels.
    for item in figure.items.iter().chain(&figure.fresh) {
        if let Item::Dot(point, _, Dot::Full | Dot::Hollow | Dot::Cross)
        | Item::Arrow(_, point, _) = item
        {
            canvas.keep_clear(projection.place(*point));
        }
    }
    figure.axes.iter().for_each(|axes| projection.label_axes(axes, canvas));
}

struct Projection {
    frame: Frame,
    centre: Point,
    scale: (f64, f64),
}

impl Projection {
    fn new(Window { lower_left, upper_right }: Window, frame: Frame, true_shape: bool) -> Self {
        let across = (frame.width - 1.0) / (upper_right.0 - lower_left.0);
        let up = (frame.height - 1.0) / (upper_right.1 - lower_left.1);
        let scale = if true_shape { (across.min(up), across.min(up)) } else { (across, up) };
        Self { frame, centre: along(lower_left, upper_right, 0.5), scale }
    }

    fn place(&self, (x, y): Point) -> Point {
        let middle = self.frame.centre();
        (
            middle.0 + (x - self.centre.0) * self.scale.0,
            middle.1 - (y - self.centre.1) * self.scale.1,
        )
    }

    fn draw_axes(&self, axes: &Axes, canvas: &mut Canvas) {
        let frame = self.frame;
        let (x, y) = self.place(axes.origin);
        for (from, to) in [((frame.x, y), (frame.right(), y)), ((x, frame.y), (x, frame.bottom()))]
        {
            if let Some((from, to)) = clip::segment(frame, from, to) {
                canvas.line(from, to, None, Stroke::Thin);
            }
        }
    }

    fn label_axes(&self, axes: &Axes, canvas: &mut Canvas) {
        let frame = self.frame;
        let origin = self.place(axes.origin);
        let x = origin.0.max(frame.x).min(frame.right() - 1.0);
        let y = origin.1.max(frame.y).min(frame.bottom() - 1.0);
        let [across, up] = axes.names.each_ref().map(|name| name.toned(Tone::Faint));
        // In cells a label is its own tick, and stands on the axis.
        let [below, left, above, right] = [Place::Below, Place::Left, Place::Above, Place::Right]
            .map(|place| if canvas.is_sharp() { place } else { Place::On });
        canvas.label((frame.right(), y), above, &across);
        canvas.label((x, frame.y), right, &up);
        let on_x =
            axes.ticks[0].iter().map(|(at, label)| ((self.place((*at, 0.0)).0, y), label, below));
        let on_y =
            axes.ticks[1].iter().map(|(at, label)| ((x, self.place((0.0, *at)).1), label, left));
        for ((x, y), label, place) in on_x.chain(on_y).filter(|(point, ..)| frame.contains(*point))
        {
            // A label at the edge is pushed onto its tick, which would then read as a minus.
            let has_room = match place {
                Place::Below => y == origin.1 && y + 2.2 <= frame.bottom(),
                Place::Left => {
                    x == origin.0 && x - canvas.width_of(label, frame.width) - 0.8 >= frame.x
                }
                _ => false,
            };
            if canvas.label((x, y), place, &label.toned(Tone::Faint)) && has_room {
                let (across, down) = if place == Place::Below { (0.0, TICK) } else { (TICK, 0.0) };
                canvas.line((x - across, y - down), (x + across, y + down), None, Stroke::Thin);
            }
        }
    }

    fn draw(&self, item: &Item, growth: f64, canvas: &mut Canvas) {
        let frame = self.frame;
        let placed =
            |points: &[Point]| points.iter().map(|&point| self.place(point)).collect::<Vec<_>>();
        let shows = |point: Point| growth >= 0.7 && frame.contains(self.place(point));
        match item {
            Item::Path(points, tone, stroke) => {
                for stretch in clip::path(frame, &first_part(placed(points), growth)) {
                    canvas.add(Shape::Path(stretch, Some(*tone), *stroke));
                }
            }
            Item::Arrow(from, to, tone) => {
                let from = self.place(*from);
                let to = self.place(*to);
                if let Some((from, to)) =
                    clip::segment(frame, from, along(from, to, growth)).filter(|_| from != to)
                {
                    canvas.add(Shape::Arrow(from, to, *tone));
                }
            }
            Item::Polygon(corners, tone, shade) => {
                let corners = placed(corners);
                let grown =
                    corners.iter().map(|&corner| along(corners[0], corner, growth)).collect();
                let inside = clip::polygon(frame, grown);
                if inside.len() >= 3 {
                    canvas.add(Shape::Polygon(inside, *tone, *shade));
                }
            }
            Item::Dot(point, tone, dot) if shows(*point) => {
                canvas.add(Shape::Dot(self.place(*point), *tone, *dot))
            }
            Item::Label(point, text, place) if shows(*point) => {
                _ = canvas.label(self.place(*point), *place, text)
            }
            Item::Dot(..) | Item::Label(..) => {}
        }
    }
}

fn first_part(mut points: Vec<Point>, share: f64) -> Vec<Point> {
    let reach = share * points.len().saturating_sub(1) as f64;
    let passed = reach as usize;
    if let Some(&[from, to]) = points.get(passed..passed + 2) {
        points.truncate(passed + 1);
        points.push(along(from, to, reach.fract()));
    }
    points
}
