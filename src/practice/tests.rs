//! The exercise books. The slips in these tables were worked out apart from the code that is to
//! recognise them.

use proptest::prelude::*;

use super::exercise::{mistake, story};
use super::*;
use crate::i18n::Language;
use crate::testing::commands::{open, steps};
use crate::testing::seeded;
use crate::walkthrough::notebook::{Entry, Notebook, Objection};
use crate::walkthrough::{Dice, Run, Verdict};

/// Writes the lines, which are parted by `|`. One that starts with `!` is given as the answer.
fn written(command: &str, lines: &str, lang: Language) -> Result<Notebook, Objection> {
    let mut page = notebook(&open(command)).unwrap();
    for line in lines.split('|') {
        assert!(!page.is_finished, "{command} ends before {line}");
        let entry = if line.starts_with('!') { Entry::Answer } else { Entry::Line };
        page.write(line.trim_start_matches('!'), entry, lang)?;
    }
    Ok(page)
}

fn exercises() -> impl Iterator<Item = Exercise> {
    let lessons = crate::testing::lessons().filter(|lesson| lesson.book.is_some());
    let decks = lessons.flat_map(|lesson| Level::ALL.map(|level| (lesson, level)));
    decks.flat_map(|(lesson, level)| {
        [Seed::Number(5), Seed::Code("b5".into())]
            .into_iter()
            .flat_map(move |seed| Deck::new(lesson, level, &seed).take(9))
    })
}

#[test]
fn a_lesson_is_named_by_id_or_alias_and_others_are_refused_with_the_choice() {
    assert_eq!(named("GGT").map(|lesson| lesson.id).ok(), Some("gcd"));
    for lesson in CATALOGUE.lessons() {
        match named(lesson.id) {
            Ok(found) => assert!(found.id == lesson.id && lesson.has_exercises()),
            Err(refusal) => {
                assert!(!lesson.has_exercises() && refusal.message().english().contains("gcd, "))
            }
        }
    }
}

#[test]
fn any_valid_way_counts() {
    for (command, lines) in [
        ("gcd 44 12", "44 = 3*12+8|12=1x8+4|8 = 2·4|gcd = 4"),
        ("gcd 44 12", "44:12 = 3 R 8|12 mod 8 = 4|8/4=2|4"),
        ("gcd 44 12", "3*12 = 36|44-36 = 8|44 = 12*3 + 8|12 - 8 = 4|ggT(44; 12) = 4"),
        ("gcd 44 12", "44 = 4*12 - 4|12 = 3*4 + 0|!4"),
        ("gcd 12 44", "12 = 0*44 + 12|44-12=32|gcd(32,12) = gcd(12,8)|12-8=4|!4"),
        ("divide 47 6", "6*8 = 48|6*7=42|47 = 7*6+5"),
        ("divide 47 6", "7 Rest 5"),
        ("divide -83 18", "-83 = -5*18 + 7"),
        ("divide 42 6", "!7"),
        ("lcm 6 8", "6 12 18 24 30|8, 16, 24, ...|lcm(6,8) = 24"),
        ("lcm 6 8", "8: 8, 16|8: 24|24"),
        ("lcm 6 8", "gcd(6,8) = 2|6*8/2 = 24|kgV = 24"),
        ("factor 84", "84 = 4*21|21 = 7*3|4=2^2|84 = 2²·3·7"),
        ("factor 84", "84 : 2 = 42|42 = 6*7|!7*2*3*2"),
        ("factor 97", "97 : 7 = 13 R 6|!prime"),
        ("gcd 12 18 --method factors", "18 = 2*9|9=3*3|12 = 2*6 = 2*2*3|gcd = 2*3 = 6"),
        ("sieve 30", "2: 4, 6, ..., 30|3: 6 9 12 15 18 21 24 27 30|25|2 3 5 7 11 13 17 19 23 29"),
        ("gcd 44 12", "44=3*12+8; 12=1*8+4; 8=2*4|Der ggT ist 4."),
        ("gcd 9 4", "9=2*4+1|4=4*1|teilerfremd"),
        ("lcm 6 8", "V(8) = {8; 16; 24}|The lcm is 24"),
        ("lcm 3/8 5/9", "Hauptnenner: 72|3/8=27/72; 5/9=40/72|15"),
        ("lcm 24 264 --method factors", "24=2^3*3|264=24*11|264"),
        ("lcm 80 225 --method factors", "80=2^4*5|225=15^2|15=3*5|3600"),
        ("factor 193", "193 is not divisible by 7|11 ist kein Teiler von 193|193:13=14 R 11|prime"),
        ("heron 19 --start 4 --steps 2", "19/4=4.75|4.375|19/4.375=4.3429|4.3590"),
        ("heron 19 --start 4 --steps 2", "19/4=4.75|4.375|(4.375+19/4.375)/2=4.3589"),
        ("sieve 20", "2 4 6 ...|9 15|!2,3,5,7,11,13,17,19"),
        ("heron 12 --start 3 --steps 2", "y = 12/3 = 4|3+4=7|7/2|12 : 7/2 = 24/7|x2 = 97/28"),
        ("heron 12 --start 3 --steps 2", "(3 + 12/3)/2 = 3,5|(3,5 + 3,4286) : 2 = 3,4643"),
        ("heron 5 --degree 3 --start 2 --steps 1", "2^2 = 4|5/4 = 1.25|(2+2+1.25)/3 = 1.75"),
        ("lcm 3/4 5/6", "3/4 = 18/24|5/6 = 20/24|lcm(18, 20) = 180|7 1/2"),
    ] {
        let page = written(command, lines, Language::German);
        assert!(page.as_ref().is_ok_and(|page| page.is_finished), "{lines}: {:?}", page.err());
    }
}

#[test]
fn each_slip_gets_its_diagnosis() {
    for (command, lines, words) in [
        ("divide 47 6", "6 R 11", "smaller than 6"),
        ("divide 47 6", "47 = 8*6 - 1", "never negative"),
        ("divide -47 6", "-7 R -5", "never negative"),
        ("divide 47 6", "5 R 7", "other way round"),
        ("divide 47 6", "7 R 4", "47 − 42"),
        ("divide 47 6", "8 R 1", "8 · 6 is 48"),
        ("divide 47 6", "7*6 = 44", "7 · 6 is not 44"),
        ("gcd 44 12", "44 = 3*12+8|12 = 4*3+0", "quotient only counts"),
        ("gcd 44 12", "44 = 3*12+8|44 = 5*8+4", "44 is used up"),
        ("gcd 44 12", "44 = 4*10+4", "now 44 and 12"),
        ("gcd 44 12", "44 = 2*12+20", "smaller than 12"),
        ("gcd 44 12", "44=3*12+8|12=1*8+4|8=2*4+0|0", "0 only says"),
        ("gcd 44 12", "44=3*12+8|12=1*8+4|8=2*4+0|2", "how often it went in"),
        ("gcd 44 12", "44=3*12+8|12=1*8+4|8", "8 does not divide 44"),
        ("gcd 44 12", "44=3*12+8|12=1*8+4|132", "least common multiple"),
        ("lcm 6 8", "8 16 26", "16 + 8"),
        ("lcm 6 8", "6: 14, 20", "14 is not a multiple of 6"),
        ("lcm 6 8", "8 16|16", "16 is not a multiple of 6"),
        ("lcm 6 8", "8 16|48", "smaller one"),
        ("lcm 6 8", "8 16|2", "greatest common divisor"),
        ("factor 84", "84 = 2*44", "makes 88"),
        ("factor 84", "!4*3*7", "4 is not a prime"),
        ("factor 84", "!1*2*2*3*7", "1 is not a prime"),
        ("factor 84", "!2*3*7", "makes 42"),
        ("factor 91", "91:3 = 30 R 1|!prime", "7 goes into it"),
        ("factor 91", "91:7 = 12 R 5", "Multiply back"),
        ("gcd 12 18 --method factors", "12=2*2*3|18=2*3*3|36", "least common multiple"),
        ("gcd 12 18 --method factors", "12=2*2*3|18=2*3*3|3", "greater one"),
        ("lcm 12 18 --method factors", "12=2*2*3|18=2*3*3|lcm = 2^2*3^2 = 24", "is not 24"),
        ("sieve 30", "2: 2 4 6 ...", "2 itself"),
        ("sieve 30", "2: 4 ...|3: 9 15 21", "27 is still standing"),
        ("sieve 30", "2: 4 ...|3: 9 13", "13 is not a multiple of 3"),
        ("sieve 30", "2: 4 ...|4: 8 12", "Only primes strike"),
        ("sieve 10", "2: 4 ...|3: 9|1 2 3 5 7", "start at 2"),
        ("sieve 10", "2: 4 ...|2 3 5 7 9", "9 is not a prime"),
        ("sieve 10", "2: 4 ...|3: 9|3 5 7", "2 is missing"),
        ("sieve 10", "2: 4 ...|3: 9|2 3 5 7 11", "beyond the list"),
        ("heron 12 --start 3", "3/12 = 0.25", "it is 12 that is divided"),
        ("heron 12 --start 3", "4|7", "sum of the sides"),
        ("heron 12 --start 3", "4|3 + 4/2 = 5", "Only the last side"),
        ("heron 12 --start 3", "4|3.5|(3.5+4)/2 = 3.75", "old x"),
        ("heron 5 --degree 3 --start 2", "1.25|(2+1.25)/2 = 1.625", "there are 3"),
        ("heron 34 --start 5", "6.8|5.9|34/5.9=5.7625", "Check the rounding"),
        ("heron 34 --start 5", "6.8|5.9|5.7627|34/5.9=5.7640", "is not 5.7640"),
        ("heron 21 --degree 3 --start 3", "21/9 = 2.3334", "2.333333"),
        ("heron 21 --degree 3 --start 3", "21/9 = 2.34", "is not 2.34"),
        ("lcm 5 8", "8 16|13", "the sum"),
        ("factor 91", "7 does not divide 91", "7 · 13"),
        ("lcm 3/4 5/6", "90", "over the denominator 12"),
        ("lcm 3/4 5/6", "15/24", "not a multiple of 3/4"),
        ("lcm 3/4 5/6", "15", "smaller one"),
    ] {
        match written(command, lines, Language::English).err() {
            Some(Objection::Wrong(diagnosis)) => {
                assert!(diagnosis.english().contains(words), "{lines}: {}", diagnosis.english())
            }
            other => panic!("{lines}: {other:?}"),
        }
    }
}

#[test]
fn the_questions_of_the_steps_diagnose_slips_too() {
    for (command, question, typed, words) in [
        ("lcm 6 8", 0, "16", "ahead already"),
        ("lcm 6 8", 0, "14", "steps of 6"),
        ("lcm 6 8", 3, "48", "The product"),
        ("lcm 6 8", 3, "16", "not of 6"),
        ("factor 84", 0, "4 21", "not a prime"),
        ("factor 84", 0, "3 28", "smaller prime"),
        ("factor 84", 0, "2 41", "Check your division"),
        ("divide 47 6", 0, "6", "how far the jumps reach"),
        ("divide 47 6", 2, "6 11", "smaller than 6"),
        ("gcd 44 12", 0, "8 3", "other way round"),
        ("gcd 44 12", 3, "2", "how often it went in"),
        ("heron 2", 0, "3", "sum of the sides"),
        ("heron 2", 0, "2.5", "Only the second side"),
        ("heron 2", 1, "3/4", "other way round"),
        ("gcd 12 18 --method factors", 0, "2", "belongs to the lcm"),
    ] {
        let asked = steps(&open(command)).filter_map(|step| step.question()).nth(question).unwrap();
        match asked.judge(typed, Language::English) {
            Verdict::Wrong(Some(diagnosis)) => assert!(
                diagnosis.english().contains(words),
                "{command} {typed}: {}",
                diagnosis.english()
            ),
            other => panic!("{command} {typed}: {other:?}"),
        }
    }
}

#[test]
fn an_answer_without_its_working_or_a_copied_task_is_sent_back_without_blame() {
    for (command, lines) in [
        ("gcd 44 12", "4"),
        ("gcd 44 12", "44 = 3*12+8|7"),
        ("lcm 6 8", "24"),
        ("gcd 12 18 --method factors", "12 = 4*3|18=2*3*3|6"),
        ("factor 97", "97"),
        ("factor 193", "193:2=96 R 1|prime"),
        ("lcm 40 48", "40,80|240"),
        ("sieve 30", "4 6 8"),
        ("heron 34 --start 5", "x1=5.9"),
        ("heron 100 --start 12", "8.3333|x=12+8.3333/2=10.1667"),
        ("sieve 10", "2 3 5 7"),
        ("heron 12 --start 3", "12 : 3"),
        ("heron 12 --start 3", "4|(3+4)/2"),
        ("heron 12 --start 3", "4|3.5|3.43"),
        ("heron 12 --start 3", "!3.4643"),
    ] {
        let objection = written(command, lines, Language::English).err();
        assert!(matches!(objection, Some(Objection::Unclear(_))), "{lines}: {objection:?}");
    }
}

#[test]
fn what_is_shown_can_be_typed_whole_or_into_its_blanks_and_ends_at_the_engines_answer() {
    for (exercise, lang) in exercises().flat_map(|it| Language::ALL.map(|lang| (it.clone(), lang)))
    {
        let name = exercise.run.request.text();
        let empty = notebook(&exercise.run).unwrap_or_else(|| panic!("{name} has no page"));
        for entry in [Entry::Line, Entry::Blanks] {
            let mut page = empty.clone();
            while !page.is_finished {
                let model = page.working.model();
                assert!(page.lines.len() < 30, "{name} stays at {}", lang.write(&model.filled()));
                let typed = lang.write(&if entry == Entry::Line {
                    model.filled()
                } else {
                    Text::join(&model.values, " ")
                });
                page.write(&typed, entry, lang)
                    .unwrap_or_else(|it| panic!("{name}: {typed}: {it:?}"));
                let explanation = page.working.explanation();
                let request =
                    CATALOGUE.typed(explanation.command, &explanation.input, Language::English);
                assert!(
                    page.is_finished || request.and_then(Run::open).is_ok(),
                    "{}",
                    explanation.input
                );
            }
        }
        let answer = empty.worked().lines.last().unwrap().english();
        let engine = exercise.run.end().unwrap().answer().plain.english();
        let is_comparable = ["gcd", "lcm"].contains(&exercise.run.lesson.command);
        assert!(!is_comparable || answer.ends_with(&format!("= {engine}")), "{answer}, {engine}");
    }
}

#[test]
fn a_mistake_changes_the_answer_and_can_be_corrected() {
    let mut dice = Dice::new(3);
    for exercise in exercises() {
        let Some(mistake) = mistake(&exercise.run, &mut dice) else { continue };
        let right = mistake.notebook.worked();
        assert!(
            right.is_finished && mistake.wrong + 1 < mistake.lines.len(),
            "{:?}",
            mistake.lines
        );
        assert_ne!(right.lines.last().map(Text::english), mistake.lines.last().map(Text::english));
    }
}

#[test]
fn euclid_goes_on_correctly_from_its_slip() {
    let mistake = mistake(&open("gcd 550 130"), &mut Dice::new(1)).unwrap();
    let numbers =
        |line: &Text| -> Vec<i64> { line.english().split(' ').flat_map(str::parse).collect() };
    let divisions: Vec<Vec<i64>> =
        mistake.lines.iter().map(numbers).filter(|it| it.len() == 4).collect();
    assert_eq!(divisions.iter().filter(|it| it[0] != it[1] * it[2] + it[3]).count(), 1);
    assert!(divisions.windows(2).all(|two| (two[1][0], two[1][2]) == (two[0][2], two[0][3])));
}

#[test]
fn a_word_problem_has_the_answer_that_its_numbers_give() {
    use num_integer::Integer;
    let mut dice = Dice::new(9);
    let numbers = |text: Text| -> Vec<i64> {
        text.english().split(|it: char| !it.is_ascii_digit()).flat_map(str::parse).collect()
    };
    for (lesson, level) in
        Plan::scope(None).into_iter().flat_map(|it| Level::ALL.map(|level| (it, level)))
    {
        for page in (0..8).map(|_| story(lesson, level, &mut dice).unwrap()) {
            let text = page.working.instruction().english();
            let given = numbers(page.working.instruction());
            let nearest = |power: u32, volume: i64| {
                (1..).find(|side: &i64| (2 * side + 1).pow(power) > volume << power).unwrap()
            };
            let wanted = match (text.split(' ').nth(1).unwrap(), &given[..]) {
                ("floor", &[a, b]) => vec![a.gcd(&b)],
                ("the", &[whole, part]) => vec![part / whole.gcd(&part), whole / whole.gcd(&part)],
                ("buses", &[a, b]) | ("guest", &[1, a, 1, b]) => vec![a.lcm(&b)],
                ("toy", &[a, b, c, d]) => {
                    vec![(1..).find(|laps| laps * a * d % (b * c) == 0).unwrap()]
                }
                ("eggs", &[eggs, size]) => vec![eggs / size, eggs % size],
                ("people", &[people, seats]) => vec![(people + seats - 1) / seats],
                ("chairs", &[chairs]) => vec![(2..).find(|rows| chairs % rows == 0).unwrap()],
                ("choir", &[least, most]) => {
                    (least..=most).filter(|&it| primal::is_prime(it as u64)).collect()
                }
                ("garden", &[long, wide]) => vec![nearest(2, long * wide)],
                ("tank", &[litres, 1]) => vec![nearest(3, litres)],
                _ => panic!("{text}"),
            };
            assert_eq!(numbers(page.working.model().filled()), wanted, "{text}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn no_line_makes_a_page_panic(
        command in prop::sample::select(&["gcd 44 12", "divide 47 6", "lcm 6 8", "factor 84", "sieve 30", "heron 12", "lcm 3/4 5/6", "lcm 12 18 --method factors"][..]),
        lines in prop::collection::vec("((0|1|2|3|-1|4|8|12|44|84|-?100000000|1\\.5|gcd\\()( |=|=|\\*|\\*|\\+|-|/|:|R|,|\\^| mod |\\.\\.\\.|\\)|²|x)?){1,6}", 1..6),
    ) {
        let mut page = notebook(&open(command)).unwrap();
        for (line, entry) in lines.iter().flat_map(|line| [Entry::Blanks, Entry::Line, Entry::Answer].map(|it| (line, it))) {
            if !page.is_finished {
                page.write(line, entry, Language::English).ok();
                prop_assert!(page.worked().is_finished, "{line}");
            }
        }
    }
}
