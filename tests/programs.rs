//! The programs that numstep writes, run by Python and compiled by a C compiler.
//!
//! Where `python3` or `cc` is missing its test is passed over, unless `NUMSTEP_NEEDS_COMPILERS` is set.

use std::path::Path;
use std::process::{Command, Output};

const IN_BOTH: [&str; 34] = [
    "gcd 1071 1029",
    "gcd 0 0",
    "gcd -12 18 0 45",
    "gcd 2^64-1 2^48-1",
    "gcd 44 12 --method subtract",
    "gcd 0 5 --method subtract",
    "gcd 6 15 --recursive",
    "gcd 44 12 30 --recursive --method subtract",
    "gcd 180 168 --method binary",
    "gcd 0 12 18 --method binary",
    "heron 2",
    "heron 2 --lang de",
    "heron 0",
    "heron 1/4 --epsilon 0.01",
    "heron 10 --start 3 --steps 2",
    "heron 2 --digits 10",
    "heron 49 --steps 3 --epsilon 0.5",
    "factor 360",
    "factor 1",
    "factor -45",
    "factor 2^64-1",
    "factor 2431 --method primes",
    "sieve 30 --method naive",
    "sieve 0 --method bounded",
    "sieve 100 --method bounded",
    "sieve 100 --method eratosthenes",
    "sieve 7 --method flawed",
    "sieve 100 --method flawed",
    "sieve 20000 --method flawed --lang de",
    "sieve 100 --method backward",
    "sieve 20000 --method backward",
    "sieve 1 --method segmented",
    "sieve 121 --method segmented",
    "sieve 20000 --method segmented",
];

const TOO_MUCH_FOR_C: [&str; 6] = [
    "gcd 2^64 6",
    "gcd 3/4 1/6",
    "gcd 2^99-1 2^60-1 --recursive",
    "gcd 3*2^70 9*2^30 --method binary",
    "factor 6^40",
    "heron 2 --digits 50",
];

fn numstep(arguments: &str, last: &[&str]) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_numstep"));
    command.args(arguments.split(' ')).args(last).env("LC_ALL", "C.UTF-8").output().unwrap()
}

#[track_caller]
fn printed(output: Output, about: &str) -> String {
    assert!(output.status.success(), "{about}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn is_installed(tool: &str) -> bool {
    let is_there = Command::new(tool).arg("--version").output().is_ok_and(|it| it.status.success());
    assert!(is_there || std::env::var_os("NUMSTEP_NEEDS_COMPILERS").is_none(), "{tool} is missing");
    is_there
}

fn assert_prints_the_result(arguments: &str, file_name: &str, run: impl Fn(&Path) -> Output) {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join(file_name);
    printed(numstep(arguments, &["-o", file.to_str().unwrap()]), arguments);
    let result = printed(numstep(arguments, &["--result"]), arguments);
    assert_eq!(printed(run(&file), arguments), result, "{arguments}");
}

#[test]
fn python_prints_what_result_prints() {
    if !is_installed("python3") {
        return;
    }
    let run =
        |file: &Path| Command::new("python3").arg(file).env("PYTHONUTF8", "1").output().unwrap();
    for arguments in IN_BOTH.iter().chain(&TOO_MUCH_FOR_C) {
        assert_prints_the_result(arguments, "program.py", run);
    }
}

#[test]
fn c_compiles_without_a_warning_and_prints_what_result_prints() {
    if !is_installed("cc") {
        return;
    }
    let run = |file: &Path| {
        let binary = file.with_extension("out");
        let mut compiler = Command::new("cc");
        compiler.args(["-std=c99", "-Wall", "-Wextra", "-Werror", "-o"]).arg(&binary).arg(file);
        printed(compiler.output().unwrap(), &std::fs::read_to_string(file).unwrap());
        Command::new(binary).output().unwrap()
    };
    for arguments in IN_BOTH {
        assert_prints_the_result(arguments, "program.c", run);
    }
}

#[test]
fn what_a_program_could_not_do_is_refused_and_leaves_no_file() {
    let folder = tempfile::tempdir().unwrap();
    let in_c = TOO_MUCH_FOR_C.map(|arguments| (arguments, "a.c", "FILE.py"));
    let others = [
        ("gcd 10^18 1 --method subtract", "a.py", "very long time"),
        ("gcd 10^6 1 --recursive --method subtract", "a.py", "overflow the stack"),
        ("lcm 4 6", "a.py", "no program"),
    ];
    for (arguments, name, cause) in in_c.into_iter().chain(others) {
        let file = folder.path().join(name);
        let output = numstep(arguments, &["-o", file.to_str().unwrap()]);
        let message = String::from_utf8(output.stderr).unwrap();
        assert!(
            output.status.code() == Some(2) && message.contains(cause),
            "{arguments}: {message}"
        );
        assert!(!file.exists(), "{arguments}");
    }
}
