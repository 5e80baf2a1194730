use std::fs;

use tempfile::TempDir;

use super::*;
use crate::practice::named;

/// Every later release must open this.
const VERSION_1: &str = r#"{
  "version": 1,
  "lessons": {
    "gcd": { "solved": [4, 1, 0], "missed": [{ "level": 2, "ticket": 77 }] },
    "of-another-release": { "solved": [9, 9, 9], "missed": [] }
  }
}"#;

fn folder_with(contents: &str) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("progress.json"), contents).unwrap();
    folder
}

fn open(folder: &TempDir) -> Progress {
    Progress::in_folder(Some(folder.path().to_owned()))
}

fn contents(folder: &TempDir) -> String {
    fs::read_to_string(folder.path().join("progress.json")).unwrap()
}

fn gcd() -> &'static Lesson {
    named("gcd").unwrap()
}

fn exercise(ticket: u32) -> Exercise {
    Exercise::new(gcd(), Level::Medium, Series::Numbered, ticket).unwrap()
}

#[test]
fn version_1_is_read_and_unknown_lessons_are_kept() {
    let folder = folder_with(VERSION_1);
    let mut progress = open(&folder);
    assert_eq!(progress.badge(gcd()).to_string(), "●○○");
    assert!(progress.badge(named("sieve").unwrap()).is_empty());
    assert_eq!(progress.level(&[gcd()]), Level::Medium);
    assert_eq!(progress.missed(gcd()).map(|it| it.ticket).collect::<Vec<_>>(), [77]);
    progress.record(&exercise(77), Outcome::Solved);
    assert_eq!(open(&folder).missed(gcd()).count(), 0);
    assert!(contents(&folder).contains("of-another-release"));
}

#[test]
fn a_miss_from_a_book_comes_back_as_itself_and_the_file_stays_version_1() {
    let folder = folder_with(VERSION_1);
    let missed = Exercise::new(gcd(), Level::Medium, Series::Book, 77).unwrap();
    open(&folder).record(&missed, Outcome::Missed);
    let inputs: Vec<String> = open(&folder).missed(gcd()).map(|it| it.run.request.text()).collect();
    assert_eq!(inputs, [exercise(77), missed].map(|it| it.run.request.text()));
    assert!(inputs[0] != inputs[1] && contents(&folder).contains("\"version\": 1"));
}

#[test]
fn a_retry_clears_the_miss_but_earns_nothing() {
    let folder = tempfile::tempdir().unwrap();
    open(&folder).record(&exercise(1), Outcome::Missed);
    assert_eq!(open(&folder).missed(gcd()).count(), 1);
    open(&folder).record(&exercise(1), Outcome::SolvedOnRetry);
    let record = &open(&folder).records["gcd"];
    assert_eq!((record.solved, record.missed.len()), ([0; 3], 0));
}

#[test]
fn copies_that_run_at_once_lose_nothing() {
    let folder = tempfile::tempdir().unwrap();
    std::thread::scope(|scope| {
        for _ in 0..4 {
            scope.spawn(|| {
                let mut progress = open(&folder);
                (0..5).for_each(|ticket| progress.record(&exercise(ticket), Outcome::Solved));
            });
        }
    });
    assert_eq!(open(&folder).records["gcd"].solved, [0, 20, 0]);
}

#[test]
fn a_damaged_or_newer_file_is_reported_and_left_alone() {
    for (written, key) in [
        ("", "progress-damaged"),
        (&VERSION_1[..60], "progress-damaged"),
        (r#"{"version": 1, "lessons": {}, "more": 1}"#, "progress-damaged"),
        (r#"{"version": 2, "pupils": []}"#, "progress-newer"),
    ] {
        let folder = folder_with(written);
        let mut progress = open(&folder);
        assert!(progress.problem().unwrap().is(key), "{written}");
        progress.record(&exercise(1), Outcome::Solved);
        assert!(progress.problem().unwrap().is(key), "{written}");
        assert_eq!(contents(&folder), written);
    }
}

#[test]
fn without_a_place_to_write_progress_lasts_for_the_session() {
    let blocked = folder_with("");
    for folder in [None, Some(blocked.path().join("progress.json/numstep"))] {
        let mut progress = Progress::in_folder(folder);
        assert!(progress.problem().is_none());
        progress.record(&exercise(1), Outcome::Missed);
        assert!(progress.problem().is_some());
        assert_eq!(progress.missed(gcd()).count(), 1);
    }
}

#[test]
fn each_reset_keeps_the_old_file() {
    let folder = folder_with("damaged");
    let first = open(&folder).reset().unwrap().unwrap();
    assert_eq!(open(&folder).reset().unwrap(), None);
    open(&folder).record(&exercise(1), Outcome::Solved);
    assert_ne!(open(&folder).reset().unwrap().unwrap(), first);
    assert_eq!(fs::read_to_string(first).unwrap(), "damaged");
    assert!(open(&folder).records.is_empty());
}
