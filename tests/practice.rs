//! Practice in a real pseudo-terminal, and worksheets as a teacher prints them.
#![cfg(unix)]

pub mod support;

use std::path::Path;
use std::process::{Command, Stdio};

use support::{PROGRAM, RIGHT, Terminal};

/// The exit status, standard output and standard error.
fn run(line: &str, home: &Path) -> (i32, String, String) {
    let mut command = Command::new(PROGRAM);
    command.args(line.split(' ')).env_clear().env("HOME", home).stdin(Stdio::null());
    let output = command.output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}

fn print(line: &str) -> (i32, String, String) {
    run(line, tempfile::tempdir().unwrap().path())
}

/// The whole numbers in the first line of the screen that holds `mark`.
fn numbers_beside(mark: &str, screen: &vt100::Screen) -> Vec<i64> {
    let contents = screen.contents();
    let line = contents.lines().find(|line| line.contains(mark)).unwrap();
    line.split(' ').filter_map(|word| word.parse().ok()).collect()
}

/// Works out the division that the heading names, line by line, and goes on.
fn divide(terminal: &mut Terminal, from_line: usize) {
    let [.., a, b] = numbers_beside("exercise", terminal.screen())[..] else { panic!("no task") };
    let (q, r) = (a / b, a % b);
    let lines =
        [format!("{q}*{b}={}", q * b), format!("{a}-{}={r}", q * b), format!("{a}:{b}={q}R{r}")];
    for line in &lines[from_line..] {
        terminal.send(line).send("\r");
    }
    terminal.shows("all by yourself").send("\r");
}

/// The product is checked first, and if that is right the slip is in the difference.
fn correct_the_mistake(terminal: &mut Terminal) {
    terminal.shows("Find the mistake").shows("choose");
    let [.., q, b, product] = numbers_beside(" 1  ", terminal.screen())[..] else { panic!() };
    let wrong = usize::from(q * b == product);
    terminal.send(&format!("{}\r", wrong + 1)).shows("Found it");
    divide(terminal, wrong);
}

#[test]
fn a_student_plays_a_round_finds_it_remembered_and_starts_afresh() {
    let mut terminal = Terminal::start(&["practice", "divide", "--seed", "1", "--no-animation"]);
    for number in 1..=5 {
        terminal.shows(&format!("exercise {number}/7"));
        if number == 3 { correct_the_mistake(&mut terminal) } else { divide(&mut terminal, 0) }
    }
    terminal.shows("26 eggs are packed in boxes of 4").send("6 2\r\r");
    terminal
        .shows("why it works")
        .shows("(1) Otherwise 8 would fit")
        .send("1\r")
        .shows("Right")
        .send(RIGHT);
    terminal.shows("Level 1: 7 of 7").send("q");
    assert_eq!(terminal.finish(), 0);

    let home = terminal.home.path();
    assert!(run("practice divide", home).1.contains("level 2"));
    assert_eq!(run("practice divide --reset", home).0, 2);
    assert!(run("practice --reset", home).1.contains("progress-old-1.json"));
    assert!(run("practice divide", home).1.contains("level 1"));
}

#[test]
fn only_practising_writes_to_the_home_folder() {
    let home = tempfile::tempdir().unwrap();
    for line in ["gcd", "worksheet gcd", "practice", "practice --reset"] {
        assert_eq!(run(line, home.path()).0, 0, "{line}");
    }
    assert_eq!(home.path().read_dir().unwrap().count(), 0);
}

#[test]
fn a_sheet_and_its_solutions_read_well_in_both_languages() {
    let sheet = "worksheet ggt heron sieve --count 1 --seed 7";
    insta::assert_snapshot!("sheet", print(sheet).1);
    insta::assert_snapshot!(
        "solutions",
        print("worksheet ggt --count 1 --seed 7 --solutions --lang de").1
    );
}

/// What stands in the brackets of each `a) gcd(…)`.
fn exercises(sheet: &str) -> Vec<String> {
    let inside = |rest: &str| Some(rest.split_once(')')?.0.to_owned());
    sheet.split(") gcd(").skip(1).filter_map(inside).collect()
}

#[test]
fn one_command_writes_groups_that_share_nothing_and_their_key() {
    let folder = tempfile::tempdir().unwrap();
    let [sheet, key] = ["sheet.txt", "key.txt"].map(|name| folder.path().join(name));
    let mut command = Command::new(PROGRAM);
    command.args(["worksheet", "gcd", "gcd 84 60", "gcd 91 35", "--title", "Class 6b"]);
    command.args(["--groups", "2", "--count", "8", "--seed", "b7", "--lang", "en"]);
    assert!(
        command.arg("-o").arg(&sheet).arg("--key").arg(&key).output().unwrap().status.success()
    );

    let [sheet, key] = [sheet, key].map(|path| std::fs::read_to_string(path).unwrap());
    let (first, second) = sheet.split_once("Class 6b – Group B").unwrap();
    let [first, second] = [first, second].map(exercises);
    assert_eq!([first.len(), second.len()], [9, 9]);
    assert!(first.iter().all(|exercise| !second.contains(exercise)));
    assert_eq!([&first[8], &second[8]], ["84, 60", "91, 35"]);
    assert_eq!(
        [sheet.matches("Word problem").count(), sheet.matches("Find the mistake").count()],
        [2, 2]
    );

    let key = key.split_whitespace().collect::<Vec<_>>().join(" ");
    for exercise in first.iter().chain(&second) {
        let (a, b) = exercise.split_once(", ").unwrap();
        let gcd = num_integer::gcd::<u32>(a.parse().unwrap(), b.parse().unwrap());
        assert!(key.contains(&format!("gcd({exercise}) = {gcd} ")), "{exercise}");
    }
}

#[test]
fn the_key_gives_what_was_asked() {
    let key = |line: &str| print(&format!("worksheet {line} --count 1 --seed 7 --solutions")).1;
    assert!(key("sieve").contains("Primes: 2, 3, 5, 7, 11, 13"));
    assert!(key("heron").contains("= 3.5 ≈ √12"));
}

#[test]
fn a_lessons_exercises_depend_on_neither_its_neighbours_nor_the_count() {
    let tasks = |line: &str| -> Vec<String> {
        let sheet = print(&format!("worksheet {line}")).1;
        exercises(&sheet)
    };
    let group_a = tasks("gcd --seed 1 --count 3");
    assert_eq!(group_a.len(), 3);
    assert_eq!(group_a, tasks("sieve gcd --seed 1 --count 5")[..3]);
    assert_ne!(group_a, tasks("gcd --seed 2 --count 3"));
}

#[test]
fn what_cannot_be_printed_is_refused_with_its_cause() {
    for (line, cause) in [
        ("worksheet", "These have exercises"),
        ("worksheet gcd --count 101", "100"),
        ("worksheet sieve --count 11 --seed 7", "only 10 different"),
        ("worksheet gcd 84 60", "quotes"),
        ("worksheet gcd --groups 9", "--groups"),
        ("worksheet gcd --seed b-7", "letter"),
        ("worksheet gcd --method newton", "newton"),
        ("worksheet gcd --key key.gif", "text, markdown, latex or html"),
        ("worksheet gcd --format gif", "text, markdown, latex or html"),
        ("practice gcd --level 4", "--level"),
        ("practice nothing", "gcd"),
    ] {
        let (status, output, error) = print(line);
        assert!(status == 2 && output.is_empty() && error.contains(cause), "{line}: {error}");
    }
}
