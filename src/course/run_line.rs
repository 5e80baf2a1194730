//! The `run` of a slide: our own command line, without a shell and without files.

use super::Manner;
use crate::i18n::Language;
use crate::lessons::CATALOGUE;
use crate::refusal::{Refusal, refuse};
use crate::settings::{Setting, Settings};
use crate::walkthrough::Request;

const OWN: [Setting; 4] = [
    Setting::flag("predict"),
    Setting::flag("detail"),
    Setting::flag("why"),
    Setting::value("step", "N"),
];

/// Options of the program that a slide has no say in. They are known so as to be refused by name.
const FORBIDDEN: [Setting; 15] = [
    Setting::value("output", "").or_short('o'),
    Setting::value("format", ""),
    Setting::value("lang", ""),
    Setting::value("theme", ""),
    Setting::value("speed", ""),
    Setting::value("size", ""),
    Setting::value("code", ""),
    Setting::value("graphics", ""),
    Setting::flag("figure"),
    Setting::flag("force"),
    Setting::flag("result"),
    Setting::flag("present"),
    Setting::flag("play"),
    Setting::flag("ascii"),
    Setting::flag("no-animation"),
];

pub struct RunLine {
    pub request: Request,
    pub why: bool,
    pub manner: Manner,
}

pub fn parse(line: &str, lang: Language) -> Result<RunLine, Refusal> {
    let words = words(line)?;
    let words = match &words[..] {
        [program, rest @ ..] if program == "numstep" && !rest.is_empty() => rest,
        all => all,
    };
    let (name, rest) = words.split_first().ok_or_else(|| refuse!("course-empty-run"))?;
    let (command, words) = match CATALOGUE.named(name) {
        Ok(lesson) => (lesson.command, rest.to_vec()),
        Err(refusal) => {
            let all = [&OWN[..], &FORBIDDEN, &[Setting::METHOD]].concat();
            let words: Vec<String> =
                words.iter().map(|word| with_double_dash(word, &all)).collect();
            CATALOGUE.command_for_words(&words).ok_or(refusal)?
        }
    };
    let subject =
        words.first().and_then(|word| CATALOGUE.command(word)).map(|lesson| lesson.command);
    let known = [&CATALOGUE.known_settings(command, subject)[..], &OWN, &FORBIDDEN].concat();
    let words: Vec<String> = words.iter().map(|word| with_double_dash(word, &known)).collect();
    let (inputs, mut settings) = Settings::parse(&words, &known)?;
    if let Some(name) = settings.take(&FORBIDDEN).names().next() {
        return Err(refuse!("course-forbidden-setting", setting = name));
    }
    let own = settings.take(&OWN);
    let step = own.count("step", 0..=u32::MAX.into(), lang)?.unwrap_or(0) as usize;
    Ok(RunLine {
        request: CATALOGUE.request(command, &inputs, settings, lang)?,
        why: own.has("why"),
        manner: Manner {
            predict: own.has("predict"),
            detailed: own.has("detail"),
            step,
            skips_reason: false,
        },
    })
}

/// Cuts at spaces outside quotes, straight or curly. A mark inside a word, as in `1'000`, is no quote.
fn words(line: &str) -> Result<Vec<String>, Refusal> {
    const QUOTES: [&[char]; 2] = [&['"', '“', '”', '„'], &['\'', '‘', '’', '‚']];
    let mut words = Vec::new();
    let mut rest = line.trim();
    while !rest.is_empty() {
        let quoted = QUOTES.iter().find_map(|quotes| Some((rest.strip_prefix(*quotes)?, *quotes)));
        let (word, after) = match quoted {
            Some((inside, quotes)) => {
                inside.split_once(quotes).ok_or_else(|| refuse!("unclosed-quote"))?
            }
            None => rest.split_once([' ', '\t', '\n']).unwrap_or((rest, "")),
        };
        words.push(word.to_owned());
        rest = after.trim_start();
    }
    Ok(words)
}

/// A word processor makes a dash of `--`.
fn with_double_dash(word: &str, known: &[Setting]) -> String {
    let is_known =
        |rest: &&str| known.iter().any(|setting| rest.split('=').next() == Some(setting.name));
    word.strip_prefix(['–', '—'])
        .filter(is_known)
        .map_or(word.to_owned(), |rest| format!("--{rest}"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_task_picks_its_lesson_and_keeps_its_options() {
        let slide = parse("17x ≡ 3 (mod 210) --step 2", Language::English).unwrap();
        assert_eq!((slide.request.command, slide.manner.step), ("congruence", 2));
    }
}
