//! The part of the web page that steps. Every screen is worked out here; the script only swaps them.

use std::collections::HashMap;

use serde::Serialize;

use super::markup;
use crate::course::Course;
use crate::export::page::translated;
use crate::export::paper;
use crate::export::screens::{self, of_step};
use crate::export::selection::Selection;
use crate::export::solution::{Solution, shortened};
use crate::export::{Failure, Options, has_card, place, svg};
use crate::i18n::{Language, say};
use crate::scene::{Picture, Text, ToText, Tone};
use crate::walkthrough::{Beat, Run};

const SCRIPT: &str = include_str!("../../../assets/export/player.js");
const STYLE: &str = include_str!("../../../assets/export/player.css");
const ROWS_OF_WORKING: usize = 7;

/// Neighbouring steps differ in little, so each scrap of HTML is stored once.
#[derive(Default, Serialize)]
struct Screens {
    scraps: Vec<String>,
    screens: Vec<Screen>,
    start: usize,
    #[serde(skip)]
    known: HashMap<String, usize>,
}

#[derive(Serialize)]
struct Screen {
    /// Whether the keys for a round stop here.
    stop: bool,
    scraps: Vec<usize>,
}

/// The player for the steps that the solution has selected.
pub fn html(course: &Course, solution: &Solution, options: &Options) -> Result<String, Failure> {
    let lang = options.look.lang;
    let mut screens = Screens::default();
    let mut start = options.step;
    for (index, (slide, selection)) in solution.slides().enumerate() {
        let place = place(course, index, options);
        let card =
            |text: &Text| vec![slide_screen([&course.title, &place, &slide.title, text], lang)];
        if has_card(slide) {
            screens.add(true, card(&slide.opening()));
        }
        if let Some((run, selection)) = slide.run.as_ref().zip(selection) {
            screens.add_steps(run, selection, start.take(), &place, &options.for_slide(slide))?;
        }
        if let Some(closing) = slide.closing() {
            screens.add(true, card(&closing));
        }
    }
    // Without a `<` nothing in the data can end its element.
    let data =
        serde_json::to_string(&screens).map_err(std::io::Error::from)?.replace('<', "\\u003c");
    let [back, on, steps, whole, print, keys] = ["back", "on", "steps", "whole", "print", "keys"]
        .map(|name| svg::escaped(&lang.plain(&format!("export-player-{name}"))));
    Ok(format!(
        r#"<style>
{STYLE}</style>
<main id="player" hidden>
<div id="screen"></div>
<p id="spoken" aria-live="polite"></p>
<nav>
<button id="back">← {back}</button>
<button id="on">{on} →</button>
<input id="timeline" type="range" min="0" aria-label="{steps}">
<button id="whole" aria-expanded="false">{whole}</button>
<button id="print">{print}</button>
<small>{keys}</small>
</nav>
</main>
<script id="screens" type="application/json">{data}</script>
<script>
{SCRIPT}</script>
"#
    ))
}

impl Screens {
    /// The page opens at the step `start`, if that is given.
    fn add_steps(
        &mut self,
        run: &Run,
        selection: &Selection,
        start: Option<usize>,
        place: &Text,
        options: &Options,
    ) -> Result<(), Failure> {
        selection.each_step(run, options, |number, before, state| {
            if start.is_some_and(|start| number <= start) {
                self.start = self.screens.len();
            }
            let ends_round = number == 0 || number == selection.last || state.beat() >= Beat::Round;
            for screen in of_step(run, before, state, ROWS_OF_WORKING, options) {
                let stop = ends_round && screen.part.is_none();
                self.add(stop, step_screen(screen, selection, number, place, options.look.lang));
            }
            Ok(())
        })
    }

    fn add(&mut self, stop: bool, scraps: Vec<String>) {
        let store = |scrap: String| {
            *self.known.entry(scrap).or_insert_with_key(|scrap| {
                self.scraps.push(scrap.clone());
                self.scraps.len() - 1
            })
        };
        let scraps = scraps.into_iter().map(store).collect();
        self.screens.push(Screen { stop, scraps });
    }
}

fn slide_screen(texts: [&Text; 4], lang: Language) -> String {
    let [course_title, place, title, words] = texts.map(|it| markup::text(&lang.translate(it)));
    format!(
        r#"<header><b>{course_title}</b><span>{place}</span></header><section class="slide told"><h1>{title}</h1> <p>{words}</p></section>"#
    )
}

fn step_screen(
    screens::Screen { scene, part, .. }: screens::Screen,
    selection: &Selection,
    number: usize,
    place: &Text,
    lang: Language,
) -> Vec<String> {
    let text = |text: &Text| markup::text(&lang.translate(text));
    let heading = scene.heading;
    let title = text(&heading.title);
    let method = text(&heading.method.toned(Tone::Faint));
    let task = text(&shortened(&heading.task, lang).toned(Tone::Focus));
    let mut scraps = vec![format!(
        "<header><span><b>{title}</b> {method}</span> <span>{task}</span> <span>{}</span></header>",
        text(&place.toned(Tone::Faint))
    )];
    let [what, why] = [&scene.narration.what, &scene.narration.why].map(text);
    if let Picture::Prose(prose) = &scene.picture {
        scraps.push(format!(
            r#"<section class="slide told"><h1>{what}</h1> <p>{}</p></section>"#,
            text(prose)
        ));
        return scraps;
    }
    scraps.push("<figure>".to_owned());
    scraps.extend(svg::tags(&paper::graphic(&scene.picture, lang), &lang.plain("export-picture")));
    let earlier = if scene.working.has_earlier_rows { " ⋮" } else { "" };
    let working = text(&scene.working.title);
    scraps.push(format!(r#"</figure><section class="working"><h2>{working}{earlier}</h2>"#));
    let (columns, rows) = translated(&scene.working.columns, &scene.working.rows, lang);
    scraps.extend(markup::table(&columns, &rows));
    scraps.push(r#"</section><section class="code">"#.to_owned());
    let lines: Vec<String> = lang.write(&scene.code.source).lines().map(str::to_owned).collect();
    if !lines.is_empty() {
        let algorithm = text(&say!("panel-algorithm"));
        let code = markup::code(&lines, &scene.code, lang);
        scraps.push(format!("<h2>{algorithm}</h2>{code}"));
    }
    let count = say!("export-player-step", step = number, last = selection.last);
    let part = part.map(|(part, parts)| say!("timeline-part", part, parts));
    let count = text(&Text::join([count].into_iter().chain(part).chain(selection.note()), " · "));
    scraps.push(format!(
        r#"</section><section class="narration told"><small>{count}</small> <p>{what}</p> <p>{why}</p></section>"#
    ));
    scraps
}
