//! One screen of the player, as scraps of HTML. Neighbouring screens share most of theirs.

use super::markup::{self, text};
use super::picture;
use crate::export::page::translated;
use crate::export::room::Room;
use crate::export::selection::Selection;
use crate::export::solution::shortened;
use crate::export::{paper, screens};
use crate::i18n::{Language, say};
use crate::scene::{Picture, Scene, Text, ToText, Tone};
use crate::view::Look;
use crate::walkthrough::{Part, PartKind};

pub fn of_slide(texts: [&Text; 4], lang: Language) -> Vec<String> {
    let [course_title, place, title, words] = texts.map(|it| text(it, lang));
    vec![format!(
        r#"<header><b>{course_title}</b><span>{place}</span></header><section class="slide told"><h1>{title}</h1> <p>{words}</p></section>"#
    )]
}

/// `parts` are those that the step opens into.
pub fn of_step(
    screens::Screen { scene, part, .. }: screens::Screen,
    parts: &[Part],
    selection: &Selection,
    number: usize,
    place: &Text,
    look: Look,
) -> Vec<String> {
    let lang = look.lang;
    let mut scraps = vec![header(&scene, place, lang)];
    let [what, why] = [&scene.narration.what, &scene.narration.why].map(|it| text(it, lang));
    if let Picture::Prose(prose) = &scene.picture {
        scraps.push(format!(
            r#"<section class="slide told"><h1>{what}</h1> <p>{}</p></section>"#,
            text(prose, lang)
        ));
        return scraps;
    }
    scraps.extend(figure(&scene.picture, look));
    let count = say!("export-player-step", step = number, last = selection.last);
    let part = part.map(|(part, parts)| say!("timeline-part", part, parts));
    let count =
        text(&Text::join([count].into_iter().chain(part).chain(selection.note()), " · "), lang);
    scraps.push(format!(r#"<section class="narration told"><small>{count}</small> <p>{what}</p> <p>{why}</p></section>"#));

    let earlier = if scene.working.has_earlier_rows { " ⋮" } else { "" };
    scraps.push(format!(
        r#"<section class="working"><h2>{}{earlier}</h2>"#,
        text(&scene.working.title, lang)
    ));
    let (columns, rows) = translated(&scene.working.columns, &scene.working.rows, lang);
    scraps.extend(markup::table(&columns, &rows, lang));
    scraps.push(r#"</section><section class="code">"#.to_owned());
    let lines: Vec<String> = lang.write(&scene.code.source).lines().map(str::to_owned).collect();
    if !lines.is_empty() {
        let algorithm = text(&say!("panel-algorithm"), lang);
        scraps.push(format!("<h2>{algorithm}</h2>{}", markup::code(&lines, &scene.code, lang)));
    }
    scraps.push("</section>".to_owned());
    scraps.extend(opened(parts, &lines, lang));
    scraps
}

fn header(scene: &Scene, place: &Text, lang: Language) -> String {
    let heading = &scene.heading;
    let [title, method, task, place] = [
        heading.title.clone(),
        heading.method.toned(Tone::Faint),
        shortened(&heading.task, lang).toned(Tone::Focus),
        place.toned(Tone::Faint),
    ]
    .map(|it| text(&it, lang));
    format!(
        "<header><span><b>{title}</b> {method}</span> <span>{task}</span> <span>{place}</span></header>"
    )
}

/// Shrunk to a phone, the labels of the usual picture could not be read, so a phone gets its own.
fn figure(shown: &Picture, look: Look) -> Vec<String> {
    let wide = paper::graphic(shown, look);
    let narrow = Room::narrow(shown).and_then(|room| paper::whole_graphic(shown, &room, look));
    let mut scraps =
        vec![format!(r#"<figure class="{}">"#, if narrow.is_some() { "wide" } else { "" })];
    scraps.extend(picture(&if narrow.is_some() { wide } else { wide.cropped() }, shown, look.lang));
    if let Some(narrow) = narrow {
        scraps.push(r#"</figure><figure class="narrow">"#.to_owned());
        scraps.extend(picture(&narrow, shown, look.lang));
    }
    scraps.push("</figure>".to_owned());
    scraps
}

fn opened(parts: &[Part], lines: &[String], lang: Language) -> Vec<String> {
    if parts.is_empty() {
        return Vec::new();
    }
    let item = |part: &Part| {
        let name = match part.kind {
            PartKind::Calculation => text(&say!("panel-scrap"), lang),
            PartKind::Line => {
                format!("<code>{}</code>", crate::export::svg::escaped(lines[part.line].trim()))
            }
        };
        let [note, why] = [&part.note, &part.narration.why].map(|it| text(it, lang));
        format!("<li>{name}<br><b>{note}</b> <small>{why}</small></li>")
    };
    let opening = format!(
        r#"<section class="parts" tabindex="-1"><h2>{}</h2><ol>"#,
        text(&say!("export-player-parts"), lang)
    );
    [opening]
        .into_iter()
        .chain(parts.iter().map(item))
        .chain(["</ol></section>".to_owned()])
        .collect()
}
