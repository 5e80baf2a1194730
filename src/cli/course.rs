//! `course NAME|FILE`: presenting, exporting or checking a course.

use std::path::Path;

use super::report::Report;
use super::{Command, Exit, Invocation, lesson};
use crate::course::{BUILT_IN, BuiltIn, Fault, MOST_BYTES, Outline};
use crate::i18n::say;
use crate::input::text;
use crate::refusal::refuse;
use crate::scene::{Text, ToText};
use crate::settings::{Setting, nearest};
use crate::tui::CourseScreen;
use crate::walkthrough::Purpose;

pub(super) const COMMANDS: &[Command] = &[Command {
    name: "course",
    usage: "NAME|FILE",
    settings: &[Setting::flag("check"), Setting::value("slide", "N")],
    claims: None,
    run,
}];

fn run(invocation: &Invocation) -> Result<(), Exit> {
    let known = Text::join(BUILT_IN.iter().map(|course| course.name), ", ");
    let [name] = &invocation.inputs[..] else {
        return Err(refuse!("course-which", known = known).into());
    };
    let located = |fault: Fault| Report {
        origin: say!("course-place", file = name, line = fault.line),
        quote: fault.quote,
        ..(*fault.refusal).into()
    };
    let built_in = BuiltIn::named(name);
    if let Some(course) = built_in.filter(|_| wants_source(invocation)) {
        let lang = invocation.lang();
        let advice = lang.write(&say!("course-source-advice"));
        return invocation.print(|out| {
            advice.lines().try_for_each(|line| writeln!(out, "# {line}"))?;
            Ok(write!(out, "\n{}", course.source(lang))?)
        });
    }
    let outline = match (built_in, Path::new(name)) {
        (Some(course), _) => course.outline(invocation.lang()),
        (None, path) if !path.exists() && path.extension().is_none() => {
            let meant = nearest(name, BUILT_IN.iter().map(|course| course.name))
                .map_or(known, |name| name.text());
            return Err(refuse!("course-unknown", name = name, known = meant).into());
        }
        (None, path) => {
            let source = text::read(path, MOST_BYTES).map_err(|kind| Report {
                origin: name.text(),
                ..crate::refusal::Refusal::from(kind).into()
            })?;
            Outline::parse(&source, invocation.lang())
        }
    };
    let checking = invocation.settings.has("check");
    let purpose =
        if invocation.is_interactive() && !checking { Purpose::Interact } else { Purpose::Print };
    let mut course = invocation
        .watched(|| outline?.open(purpose, &invocation.options.budget))
        .map_err(located)?;
    if checking {
        let verdict = say!("course-is-fine", file = name, slides = course.slides.len());
        return invocation.print(|out| {
            Ok(writeln!(out, "{}", invocation.options.look.set(&verdict, usize::MAX))?)
        });
    }

    if invocation.common.has("why") {
        for run in course.slides.iter_mut().filter_map(|slide| slide.run.as_mut()) {
            *run = run.reason(&invocation.options.budget)?;
        }
    }
    let mut invocation = invocation.clone();
    if let Some(language) = course.language.filter(|_| !invocation.common.has("lang")) {
        invocation.options.look.lang = language;
    }
    let slides = course.slides.len() as u64;
    let chosen = invocation.settings.count("slide", 1..=slides, invocation.lang())?;
    let first = chosen.map_or(0, |number| number as usize - 1);
    if purpose == Purpose::Interact {
        let screen =
            CourseScreen::new(course, built_in).starting_at(first, invocation.options.step);
        return invocation.interact(Some(Box::new(screen)));
    }
    course.slides.drain(..first);
    invocation.options.slide = chosen.map(|_| first);
    lesson::export(&course, &invocation)
}

fn wants_source(invocation: &Invocation) -> bool {
    let ending = invocation.common.get("output").and_then(|file| Path::new(file).extension());
    ending.is_some_and(|ending| ending.eq_ignore_ascii_case("toml"))
        && !invocation.common.has("format")
}
