//! One screen as SVG or PNG. Of a course it shows the chosen slide, or else the first walkthrough.

use std::io::Write;

use ratatui::layout::Size;

use super::camera::{Camera, Photo};
use crate::course::Course;
use crate::export::solution::name;
use crate::export::{Failure, Options, place, screens, svg};
use crate::scene::Text;
use crate::view::footer::Progress;
use crate::view::graphic::Graphic;
use crate::view::pixels::{Indexed, Painter};
use crate::walkthrough::Run;

/// Pixels for the width of a cell: twice those of a screen, so that it stays sharp on a slide.
const UNIT: f64 = 20.0;

pub fn write_svg(course: &Course, options: &Options, out: &mut dyn Write) -> Result<(), Failure> {
    const LONGEST_TITLE: usize = 80;
    let title = options.look.fit(&name(course, options.look.lang), LONGEST_TITLE).to_string();
    Ok(writeln!(
        out,
        "{}",
        svg::tags(&graphic(course, options)?, &svg::escaped(&title)).join("\n")
    )?)
}

pub fn write_png(course: &Course, options: &Options, out: &mut dyn Write) -> Result<(), Failure> {
    let graphic = graphic(course, options)?;
    let [width, height] =
        [graphic.frame.width, graphic.frame.height].map(|it| (it * UNIT).round() as u16);
    let image = Painter::default().paint(&graphic, Size { width, height });
    Ok(out.write_all(&Indexed::new(&image, 256).png(png::Compression::Balanced))?)
}

fn graphic(course: &Course, options: &Options) -> Result<Graphic, Failure> {
    let camera = Camera::for_graphics(options);
    let among = if options.slide.is_some() { 1 } else { course.slides.len() };
    let lesson =
        course.slides.iter().take(among).find_map(|slide| Some((slide, slide.run.as_ref()?)));
    let photo = match lesson {
        Some((slide, run)) => chosen_step(run, &camera, &options.for_slide(slide))?,
        None => {
            let slide = course.slides.first().cloned().unwrap_or_default();
            camera.slide(
                &course.title,
                &slide.title,
                &slide.opening(),
                &place(course, 0, options),
                0,
            )
        }
    };
    let graphic = camera.develop(&photo);
    Ok(if options.is_figure { graphic.cropped().with_margin(1.0) } else { graphic })
}

/// An opened step is shown at its last part, where every line has its note.
fn chosen_step(run: &Run, camera: &Camera, options: &Options) -> Result<Photo, Failure> {
    let mut end = run.start.clone();
    let mut last = 0;
    while end.step() {
        options.budget.check()?;
        last += 1;
    }
    let step = options.step.map_or(last, |step| step.min(last));
    let mut before = run.start.clone();
    for _ in 1..step {
        options.budget.check()?;
        before.step();
    }
    let state = before.following().filter(|_| step > 0).unwrap_or_else(|| before.clone());
    let before = Some(&before).filter(|_| options.detailed && step > 0);
    let screens = screens::of_step(run, before, &state, camera.size.height.into(), options);
    let shown = &screens[screens.len().saturating_sub(2)];
    let progress = Progress { step, last: Some(last), part: shown.part, status: Text::default() };
    Ok(camera.step(&shown.scene, &progress, 1.0))
}
