//! Opening lessons in tests as a user would name them.

use crate::i18n::Language;
use crate::lessons::CATALOGUE;
use crate::refusal::Refusal;
use crate::walkthrough::{Beat, Purpose, Question, Request, Run, Walkthrough};

/// Reads a whole command without the program's name, such as `gcd 44 12 --method subtract`.
pub fn command_line(text: &str, lang: Language) -> Result<Request, Refusal> {
    let (name, rest) = text.split_once(' ').unwrap_or((text, ""));
    CATALOGUE.typed(CATALOGUE.named(name)?.command, rest, lang)?.or_example()
}

pub fn request(command: &str) -> Request {
    let request = command_line(command, Language::English)
        .unwrap_or_else(|refusal| panic!("{command}: {refusal:?}"));
    Request { purpose: Purpose::Print, ..request }
}

pub fn open(command: &str) -> Run {
    Run::open(request(command)).unwrap_or_else(|refusal| panic!("{command}: {refusal:?}"))
}

/// Every step, from step 0.
pub fn steps(run: &Run) -> impl Iterator<Item = Walkthrough> + use<> {
    run.start.onwards()
}

/// The steps with their numbers, but of a run of like ones only the first few.
pub fn unlike_steps(run: &Run) -> impl Iterator<Item = (usize, Walkthrough)> + use<> {
    let mut alike = 0;
    steps(run).enumerate().filter(move |(_, step)| {
        alike = if step.beat() == Beat::Minor { alike + 1 } else { 0 };
        alike <= 3
    })
}

pub fn step_at(command: &str, step: usize) -> Walkthrough {
    steps(&open(command)).nth(step).expect("so many steps")
}

pub fn question_at(command: &str, step: usize) -> Question {
    step_at(command, step).question().expect("a question at that step")
}

/// Both sentences of a step, in English.
pub fn told(step: &Walkthrough) -> String {
    let narration = step.narration();
    format!("{} {}", narration.what.english(), narration.why.english())
}

/// The latest rows of the working, each as one line.
pub fn working(step: &Walkthrough, lang: Language) -> Vec<String> {
    step.last_rows(64).0.iter().map(|row| lang.write(&row.line(step.columns()))).collect()
}

/// What each part of a step notes, in English.
pub fn notes(step: &Walkthrough) -> Vec<String> {
    step.parts().iter().map(|part| part.note.english()).collect()
}

/// The lines of the reason's argument, in English.
pub fn argument(command: &str) -> Vec<String> {
    let reason = open(command).reason(&Default::default()).unwrap();
    let rows = steps(&reason).flat_map(|slide| slide.writing().added);
    rows.map(|row| row.line(&[]).english()).collect()
}

/// The result as JSON, after checking that stepping and `--result` agree on it.
pub fn result(command: &str) -> serde_json::Value {
    let stepped = open(command).end().unwrap().answer();
    let solved = Run::solve(request(command)).unwrap();
    assert_eq!(stepped.plain.english(), solved.plain.english(), "{command}");
    let fields = solved.into_fields();
    assert_eq!(stepped.into_fields(), fields, "{command}");
    fields.into()
}

/// The English message with which a command is refused.
pub fn refusal(command: &str) -> String {
    let refusal = command_line(command, Language::English).and_then(Run::open).err();
    refusal.unwrap_or_else(|| panic!("{command} is accepted")).message().english()
}
