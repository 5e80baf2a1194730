//! A question for the page's script, which compares what is typed with answers that were judged here.

use serde::Serialize;

use super::markup::text;
use crate::i18n::{Language, say};
use crate::scene::Text;
use crate::walkthrough::{Question, Reply, Verdict};

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Asked {
    /// The prompt, and the line with a field for each blank or else the choices.
    form: String,
    /// The last gives the solution.
    hints: [String; 3],
    asks_for_numbers: bool,
    places: Option<u32>,
    /// What is said to an answer that is not among the outcomes.
    otherwise: String,
    outcomes: Vec<Outcome>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Outcome {
    is_right: bool,
    told: String,
    /// Each with its values parted by semicolons.
    answers: Vec<String>,
}

impl Asked {
    pub fn new(question: &Question, lang: Language) -> Self {
        let html = |words: Text| text(&words, lang);
        let mut outcomes: Vec<Outcome> = Vec::new();
        for (reply, verdict) in question.known_answers() {
            let (is_right, told) = match verdict {
                Verdict::Right => (true, html(say!("export-right"))),
                Verdict::RightToo => (true, html(say!("quiz-right-too"))),
                Verdict::Wrong(Some(diagnosis)) => (false, html(diagnosis)),
                Verdict::Wrong(None) | Verdict::Unreadable(_) => continue,
            };
            let answers = spellings(question, reply, lang);
            match outcomes.iter_mut().find(|outcome| outcome.told == told) {
                Some(outcome) => outcome.answers.extend(answers),
                None => outcomes.push(Outcome { is_right, told, answers }),
            }
        }
        let is_sure = question.asks_for_numbers() && !question.has_other_answers();
        let [idea, setup] = question.hints.clone().map(|hint| html(say!("quiz-hint", hint)));
        Self {
            form: format!(
                "<p>{}</p><p>{}</p>",
                text(&question.prompt, lang),
                fields(question, lang)
            ),
            hints: [idea, setup, html(say!("export-solution", line = question.solution()))],
            asks_for_numbers: question.asks_for_numbers(),
            places: question.places(),
            otherwise: html(if is_sure { say!("export-wrong") } else { say!("export-unknown") }),
            outcomes,
        }
    }
}

fn spellings(question: &Question, reply: Reply, lang: Language) -> Vec<String> {
    let shown = (!question.asks_for_numbers()).then(|| lang.write(&Text::join(&reply.shown, ";")));
    [reply.typed].into_iter().chain(shown).collect()
}

fn fields(question: &Question, lang: Language) -> String {
    if !question.choices.is_empty() {
        let option = |(choice, number): (&Text, usize)| {
            format!(
                r#"<label><input type="radio" name="choice" value="{number}"> {}</label>"#,
                text(choice, lang)
            )
        };
        return question.choices.iter().zip(1..).map(option).collect();
    }
    let count = question.right.shown.len();
    let size = if question.asks_for_numbers() { 4 } else { 12 };
    let field = |number: usize| {
        let name = lang.write(&say!("export-field", number, count));
        format!(
            r#"<input size="{size}" autocomplete="off" autocapitalize="off" spellcheck="false" aria-label="{name}">"#
        )
    };
    let line = text(&question.line, lang);
    match line.matches('?').count() == count {
        true => (1..=count).fold(line, |line, number| line.replacen('?', &field(number), 1)),
        false => format!("{line}<br>{}", (1..=count).map(field).collect::<Vec<_>>().join(" ")),
    }
}
