//! The part of a page that steps: every screen as data, and the script that shows one at a time.

use std::collections::HashMap;

use serde::Serialize;

use super::markup::text;
use super::question::Asked;
use super::screen;
use crate::course::{Course, Slide};
use crate::export::screens::of_step;
use crate::export::selection::Selection;
use crate::export::solution::{Solution, title};
use crate::export::{Failure, Options, has_card, place, svg};
use crate::i18n::Language;
use crate::scene::Text;
use crate::walkthrough::{Beat, Run};

const SCRIPTS: [&str; 2] = [
    include_str!("../../../assets/export/answers.js"),
    include_str!("../../../assets/export/player.js"),
];
const STYLE: &str = include_str!("../../../assets/export/player.css");
const ROWS_OF_WORKING: usize = 7;

/// Neighbouring steps differ in little, so each scrap of HTML is stored once.
#[derive(Default, Serialize)]
struct Screens {
    scraps: Vec<String>,
    screens: Vec<Screen>,
    start: usize,
    /// The first screen of each slide.
    slides: Vec<usize>,
    #[serde(skip)]
    known: HashMap<String, usize>,
}

#[derive(Serialize)]
struct Screen {
    /// Whether the keys for a round stop here.
    stop: bool,
    scraps: Vec<usize>,
    /// It is put before this screen is shown.
    #[serde(skip_serializing_if = "Option::is_none")]
    question: Option<Asked>,
}

/// The player for the steps that the solution has selected.
pub fn html(course: &Course, solution: &Solution, options: &Options) -> Result<String, Failure> {
    let lang = options.look.lang;
    let mut screens = Screens::default();
    let mut start = options.step;
    for (index, (slide, selection)) in solution.slides().enumerate() {
        let place = place(course, index, options);
        let card =
            |words: &Text| screen::of_slide([&course.title, &place, &slide.title, words], lang);
        screens.slides.push(screens.screens.len());
        if has_card(slide) {
            screens.add(true, card(&slide.opening()), None);
        }
        if let Some((run, selection)) = slide.run.as_ref().zip(selection) {
            screens.add_steps(run, selection, start.take(), &place, &options.for_slide(slide))?;
        }
        if let Some(closing) = slide.closing() {
            screens.add(true, card(&closing), None);
        }
    }
    // Without a `<` nothing in the data can end its element.
    let data =
        serde_json::to_string(&screens).map_err(std::io::Error::from)?.replace('<', "\\u003c");
    let [back, on, how, steps, whole, print, keys, check, hint, unreadable, places] = [
        "back",
        "on",
        "how",
        "steps",
        "whole",
        "print",
        "keys",
        "check",
        "hint",
        "unreadable",
        "places",
    ]
    .map(|name| svg::escaped(&lang.plain(&format!("export-player-{name}"))));
    let contents = contents(course, lang);
    let class = if options.predicting { "predicting" } else { "" };
    let script = SCRIPTS.concat();
    Ok(format!(
        r#"<style>
{STYLE}</style>
<main id="player" class="{class}" hidden>
{contents}<div id="screen"></div>
<p id="spoken" aria-live="polite"></p>
<nav>
<button id="back">← {back}</button>
<button id="on">{on} →</button>
<button id="how" aria-expanded="false">{how}</button>
<input id="timeline" type="range" min="0" aria-label="{steps}">
<button id="whole" aria-expanded="false">{whole}</button>
<button id="print">{print}</button>
<small>{keys}</small>
</nav>
</main>
<template id="asking" data-unreadable="{unreadable}" data-places="{places}">
<form class="narration told" novalidate><div></div>
<p><button>{check}</button> <button type="button" class="hint">{hint}</button> <output></output></p></form>
</template>
<script id="screens" type="application/json">{data}</script>
<script>
{script}</script>
"#
    ))
}

/// A link to each slide of a course.
fn contents(course: &Course, lang: Language) -> String {
    if course.slides.len() < 2 {
        return String::new();
    }
    let link = |(slide, number): (&Slide, usize)| {
        let lesson =
            slide.run.as_ref().filter(|_| slide.title.is_empty()).map(|run| title(run, lang));
        let name = [lesson.unwrap_or(slide.title.clone()), slide.question.clone()]
            .into_iter()
            .find(|it| !it.is_empty());
        format!(
            r##"<li><a href="#slide-{number}">{}</a></li>"##,
            name.map_or("…".to_owned(), |it| text(&it, lang))
        )
    };
    let links: String = course.slides.iter().zip(1..).map(link).collect();
    let name = svg::escaped(&lang.plain("export-player-contents"));
    format!("<details id=\"contents\"><summary>{name}</summary><ol>{links}</ol></details>\n")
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
        let mut last_shown = 0;
        selection.each_step(run, options, |number, before, state| {
            if start.is_some_and(|start| number <= start) {
                self.start = self.screens.len();
            }
            let ends_round = number == 0 || number == selection.last || state.beat() >= Beat::Round;
            let parts = state.parts();
            // A question speaks of the step before it, so that must be on the page.
            let asks =
                options.predicting && number == std::mem::replace(&mut last_shown, number) + 1;
            for shown in of_step(run, before, state, ROWS_OF_WORKING, options) {
                let question = match shown.part {
                    Some((part, _)) => parts[part - 1].question.clone(),
                    None => state.question().filter(|_| before.is_none() || parts.is_empty()),
                };
                let question =
                    question.filter(|_| asks).map(|it| Asked::new(&it, options.look.lang));
                let stop = ends_round && shown.part.is_none();
                let opens_into = if shown.part.is_none() { &parts[..] } else { &[] };
                self.add(
                    stop,
                    screen::of_step(shown, opens_into, selection, number, place, options.look),
                    question,
                );
            }
            Ok(())
        })
    }

    fn add(&mut self, stop: bool, scraps: Vec<String>, question: Option<Asked>) {
        let store = |scrap: String| {
            *self.known.entry(scrap).or_insert_with_key(|scrap| {
                self.scraps.push(scrap.clone());
                self.scraps.len() - 1
            })
        };
        let scraps = scraps.into_iter().map(store).collect();
        self.screens.push(Screen { stop, scraps, question });
    }
}
