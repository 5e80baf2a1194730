//! Handouts and recordings, as the real program writes them.

use std::path::Path;
use std::process::Output;

use assert_cmd::Command;

const FILES: [(&str, &str); 8] = [
    ("a.md", "# "),
    ("a.tex", r"\documentclass"),
    ("a.csv", "a,q,b,r\n"),
    ("a.xlsx", "PK"),
    ("a.html", "<!DOCTYPE html>"),
    ("a.svg", "<svg "),
    ("a.cast", r#"{"version":2,"width":60,"height":18,"#),
    ("a.gif", "GIF89a"),
];

fn numstep(folder: &Path, arguments: &str, variables: &[(&str, &str)]) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_numstep"));
    command.current_dir(folder).args(arguments.split(' ')).env("LC_ALL", "C.UTF-8");
    command.envs(variables.iter().copied()).output().unwrap()
}

#[test]
fn the_extension_gives_the_format_and_the_terminal_changes_no_byte() {
    let folder = tempfile::tempdir().unwrap();
    for (name, opening) in FILES {
        let arguments = format!("gcd 12 8 --size 60x18 --no-animation --lang en --force -o {name}");
        let written = |variables| {
            assert!(numstep(folder.path(), &arguments, variables).status.success(), "{name}");
            std::fs::read(folder.path().join(name)).unwrap()
        };
        let usual = written(&[]);
        assert!(usual.starts_with(opening.as_bytes()), "{name}");
        assert!(usual == written(&[("NO_COLOR", "1"), ("TERM", "dumb")]), "{name}");
    }
}

#[test]
fn a_still_shows_the_chosen_step_in_the_chosen_language_and_theme() {
    let still = |options: &str| {
        let arguments = format!("gcd 44 12 --format svg {options}");
        String::from_utf8(numstep(Path::new("."), &arguments, &[]).stdout).unwrap()
    };
    assert!(still("--lang en").contains(">Check:<"));
    assert!(!still("--lang en --step 1").contains(">Check:<"));
    assert!(still("--lang de").contains(">Probe:<"));
    assert!(
        still("--theme light --size 100x30").contains(r##""1030" height="630" fill="#ffffff""##)
    );
    assert!(!still("--lang en --present").contains(">Algorithm<"));
}

#[test]
fn a_walkthrough_too_long_to_record_is_refused_with_advice_and_leaves_no_file() {
    let folder = tempfile::tempdir().unwrap();
    let output = numstep(folder.path(), "gcd fib(400) fib(399) --lang en -o long.gif", &[]);
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains("more than 300 rounds"));
    assert_eq!(folder.path().read_dir().unwrap().count(), 0);
}
