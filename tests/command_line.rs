//! The command line as scripts and pipes see it.

use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

use serde_json::{Value, json};

fn numstep(line: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_numstep"));
    command
        .args(shlex::split(line).unwrap())
        .env("LC_ALL", "C")
        .env_remove("LANGUAGE")
        .stdin(Stdio::null());
    command
}

/// The exit status, standard output and standard error.
fn run(line: &str) -> (i32, String, String) {
    let output = numstep(line).output().unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8(output.stdout).unwrap(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

#[test]
fn a_pipe_gets_a_model_solution() {
    insta::assert_snapshot!("english", run("gcd 1071 1029").1);
    insta::assert_snapshot!("german", run("sieve 20 --lang de").1);
}

#[test]
fn json_is_the_same_in_every_language_and_holds_numbers_as_strings() {
    let (_, english, _) = run("heron 6,25 --steps 1 --format json");
    assert_eq!(english, run("heron 6,25 --steps 1 --format json --lang de").1);
    let events: Vec<Value> =
        english.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert_eq!(
        events[0],
        json!({"event": "start", "version": 1, "lesson": "heron", "method": null})
    );
    assert_eq!(events[1], json!({"event": "rectangle", "x": "25/4", "y": "1"}));
    assert_eq!(
        events[5],
        json!({"event": "result", "value": "3.62500000", "iterations": "1", "fraction": "29/8"})
    );
}

#[test]
fn the_result_stands_alone() {
    for (line, result) in [
        ("gcd -12 18", "6"),
        ("--lang de ggT 1.071 1.029", "21"),
        ("heron 2 --lang=de", "1,41421356"),
        ("divide -17 5", "-4 remainder 3"),
        ("sieve 12", "2 3 5 7 11"),
        ("gcd", "21"),
    ] {
        assert_eq!(run(&format!("{line} --result")), (0, format!("{result}\n"), String::new()));
    }
}

#[test]
fn bad_input_is_pointed_at_and_gets_a_form_that_works() {
    let refused = [
        "gcd 12 twelve",
        "heron 1,414",
        "heron 2 --epsilon 0 --lang de",
        "gdc 4 6",
        "gcd 4 6 --metod divide",
        "gcd 4 6 --method magic",
        "sieve 10^7",
        "gcd 4 6 --size 9x9",
    ];
    let report = |line: &str| {
        let (status, output, error) = run(line);
        assert_eq!((status, output.as_str()), (2, ""), "{line}");
        format!("$ numstep {line}\n{error}")
    };
    insta::assert_snapshot!(refused.map(report).join("\n"));
}

#[test]
fn a_users_escape_sequences_never_reach_the_terminal() {
    for line in [
        "gcd '\x1b[2J' 4",
        "'\x1b[2J'",
        "gcd 4 6 '--x\x1b[2J'",
        "gcd 4 6 --method '\x1b[2J'",
        "course '\x1b[2J.toml'",
        "gcd 4 6 -o '\x1b[2J'",
    ] {
        let (status, _, error) = run(line);
        assert!(status == 2 && !error.contains('\x1b'), "{error:?}");
    }
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    let mut child = numstep("sieve 10^6 --format json")
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    BufReader::new(child.stdout.take().unwrap()).read_line(&mut String::new()).unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty());
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_a_failure_with_a_message() {
    let output =
        numstep("gcd 4 6").stdout(std::fs::File::create("/dev/full").unwrap()).output().unwrap();
    assert_eq!(output.status.code(), Some(1));
    assert!(String::from_utf8_lossy(&output.stderr).contains("disk is full"));
}

#[test]
fn an_existing_file_needs_force() {
    let folder = tempfile::tempdir().unwrap();
    let write =
        |line: &str| numstep(line).current_dir(folder.path()).output().unwrap().status.success();
    assert!(write("gcd 4 6 -o out.txt") && !write("gcd 9 6 -o out.txt"));
    assert!(std::fs::read_to_string(folder.path().join("out.txt")).unwrap().contains("gcd(4, 6)"));
    assert!(write("gcd 9 6 -o out.txt --force"));
    assert!(std::fs::read_to_string(folder.path().join("out.txt")).unwrap().contains("gcd(9, 6)"));
}

#[test]
fn every_command_has_help_with_examples_in_both_languages() {
    let (_, overview, _) = run("--help");
    let listed = overview
        .lines()
        .skip_while(|line| *line != "Commands:")
        .skip(1)
        .take_while(|line| !line.is_empty());
    let commands: Vec<&str> = listed
        .filter(|line| !line.starts_with("   "))
        .filter_map(|line| line.split_whitespace().next())
        .collect();
    assert!(commands.contains(&"gcd") && commands.contains(&"man"));
    for command in commands {
        assert!(
            run(&format!("{command} --help"))
                .1
                .contains(&format!("Examples:\n  numstep {command}")),
            "{command}"
        );
        assert!(run(&format!("help {command} --lang de")).1.contains("Beispiele:"), "{command}");
    }
}

#[test]
fn completions_and_the_manual_know_the_options() {
    for line in
        ["completions bash", "completions zsh", "completions fish", "completions powershell", "man"]
    {
        let (status, output, _) = run(line);
        assert!(status == 0 && output.contains("epsilon") && output.contains("theme"), "{line}");
    }
}

#[test]
fn every_listed_example_runs_as_it_is_printed() {
    for line in run("list --format json").1.lines() {
        let lesson: Value = serde_json::from_str(line).unwrap();
        let (status, output, error) = run(&format!(
            "{} --result",
            &lesson["examples"][0].as_str().unwrap()["numstep".len()..]
        ));
        assert!(status == 0 && !output.is_empty(), "{lesson}: {error}");
    }
}

#[test]
fn every_lesson_refuses_oversized_input_by_naming_a_limit() {
    for line in run("list --format json").1.lines() {
        let lesson: Value = serde_json::from_str(line).unwrap();
        let words = shlex::split(lesson["examples"][0].as_str().unwrap()).unwrap();
        let Some(place) =
            words.iter().position(|word| word.contains(|letter: char| letter.is_ascii_digit()))
        else {
            continue;
        };
        for (huge, mode) in [("9^9^9", ""), ("1e999999999", "--result"), ("(10^9)!", "--result")] {
            let mut words = words.clone();
            let start = usize::from(words[place].starts_with('['));
            let digits = words[place][start..].bytes().take_while(u8::is_ascii_digit).count();
            words[place].replace_range(
                start..start + digits,
                &if digits == 0 { format!("{huge}*") } else { huge.to_owned() },
            );
            let (status, output, error) = run(&format!(
                "{} {mode}",
                shlex::try_join(words[1..].iter().map(String::as_str)).unwrap()
            ));
            assert!(
                status == 2 && output.is_empty() && error.contains("The limit is"),
                "{words:?}: {error}"
            );
        }
    }
}

#[test]
fn a_file_may_be_attached_to_its_option_and_a_polynomial_stays_an_input() {
    let folder = tempfile::tempdir().unwrap();
    for line in ["gcd 44 12 --result -oone.txt", "-otwo.txt gcd 44 12 --result"] {
        assert!(numstep(line).current_dir(folder.path()).status().unwrap().success(), "{line}");
    }
    assert_eq!(
        ["one.txt", "two.txt"]
            .map(|name| std::fs::read_to_string(folder.path().join(name)).unwrap()),
        ["4\n"; 2]
    );
    assert_eq!(run("gcd -o^2+1 o+1 --result").1, "o + 1\n");
}

#[cfg(unix)]
#[test]
fn writing_to_dev_stdout_keeps_the_log_behind_it() {
    let log = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(log.path(), "earlier\n").unwrap();
    let appending = std::fs::OpenOptions::new().append(true).open(log.path()).unwrap();
    numstep("gcd 44 12 --result --format text -o /dev/stdout --force")
        .stdout(appending)
        .status()
        .unwrap();
    assert_eq!(std::fs::read_to_string(log.path()).unwrap(), "earlier\n4\n");
}

#[cfg(unix)]
#[test]
fn a_signal_leaves_no_draft_behind() {
    use std::os::unix::process::ExitStatusExt;

    use rustix::process::{Pid, Signal, kill_process};

    for signal in [Signal::TERM, Signal::HUP] {
        let folder = tempfile::tempdir().unwrap();
        let files = || folder.path().read_dir().unwrap().count();
        let mut child =
            numstep("primes 1e13 -o primes.txt").current_dir(folder.path()).spawn().unwrap();
        while files() == 0 {
            assert!(child.try_wait().unwrap().is_none());
            std::thread::yield_now();
        }
        kill_process(Pid::from_child(&child), signal).unwrap();
        assert_eq!(child.wait().unwrap().signal(), Some(signal.as_raw()));
        assert_eq!(files(), 0);
    }
}

#[test]
fn completions_go_on_after_an_input_and_know_courses_and_german_names() {
    let zsh = run("completions zsh").1;
    let section = |name: &str| {
        zsh.split(&format!("\n({name})\n")).nth(1).unwrap().split(";;").next().unwrap().to_owned()
    };
    assert!(section("gcd").contains("'*::inputs") && section("course").contains("historical"));
    assert!(section("ggt").contains("subtract"));
}
