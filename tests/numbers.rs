//! `factor` on many numbers, and `primes`, as a shell runs them.

use std::io::{BufRead, BufReader, Write};
use std::process::{self, Stdio};

use assert_cmd::Command;

const PROGRAM: &str = env!("CARGO_BIN_EXE_numstep");

/// The exit status, standard output and standard error.
fn run(arguments: &str, input: impl Into<Vec<u8>>) -> (i32, String, String) {
    let mut command = Command::new(PROGRAM);
    let output = command
        .args(arguments.split(' '))
        .args(["--lang", "en"])
        .write_stdin(input)
        .output()
        .unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}

fn printed(arguments: &str, input: impl Into<Vec<u8>>) -> String {
    let (status, out, errors) = run(arguments, input);
    assert_eq!((status, errors.as_str()), (0, ""), "{arguments}");
    out
}

fn refusal(arguments: &str) -> String {
    let (status, out, errors) = run(arguments, "");
    assert_eq!((status, out.as_str()), (2, ""), "{arguments}");
    errors
}

#[test]
fn arguments_are_printed_as_gnu_factor_prints_them() {
    assert_eq!(printed("factor 330 --result", ""), "330: 2 3 5 11\n");
    assert_eq!(
        printed("factor 0 1 12 345 -4 --result", ""),
        "0:\n1:\n12: 2 2 3\n345: 3 5 23\n-4: -1 2 2\n"
    );
    assert_eq!(
        printed("factor 6 2^64+1 7 --result", ""),
        "6: 2 3\n18446744073709551617: 274177 67280421310721\n7: 7\n"
    );
    assert_eq!(printed("factor 1 001 --result", ""), "1001: 7 11 13\n");
    assert!(refusal("factor 0 --result").contains("Every prime divides 0"));
}

#[test]
fn a_range_may_start_at_zero_and_end_at_the_largest_word() {
    assert_eq!(printed("factor --from 0 --to 4", ""), "0:\n1:\n2: 2\n3: 3\n4: 2 2\n");
    let top = printed("factor --from 2^64-2 --to 2^64-1", "");
    assert_eq!(top.lines().nth(1), Some("18446744073709551615: 3 5 17 257 641 65537 6700417"));
    assert!(refusal("factor --from 5").contains("--to"));
    assert!(refusal("factor --from 5 --to 4").contains("backwards"));
    assert!(refusal("factor 3 --to 4").contains("not both"));
    assert!(refusal("factor --to 2^64").contains("18446744073709551615"));
}

#[test]
fn every_route_gives_the_same_result_event() {
    let event = "{\"event\":\"result\",\"number\":\"12\",\"factors\":[\"2\",\"2\",\"3\"]}\n";
    assert_eq!(printed("factor 12 --result --format json", ""), event);
    assert_eq!(printed("factor --from 12 --to 12 --format json", ""), event);
    assert_eq!(printed("factor --format json", "12\n12"), event.repeat(2));
}

#[test]
fn lists_are_read_as_editors_and_shells_save_them() {
    let text = "\u{feff}12  100\r\n\r\n1 000\r1\u{a0}001\n2^5\t+7";
    let utf16 = |order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect::<Vec<_>>();
    for bytes in [text.into(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)] {
        let out = printed("factor", bytes);
        let numbers: Vec<_> = out.lines().filter_map(|line| line.split(':').next()).collect();
        assert_eq!(numbers, ["12", "100", "1000", "1001", "32", "7"]);
    }
}

#[test]
fn spaces_part_numbers_with_a_warning_where_they_might_group_digits() {
    let (status, out, errors) = run("factor", "7\n12 345\n");
    assert_eq!((status, out.as_str()), (0, "7: 7\n12: 2 2 3\n345: 3 5 23\n"));
    assert!(errors.starts_with("numstep: line 2: “12 345” is read as several numbers"), "{errors}");
}

#[test]
fn a_bad_line_is_named_and_the_rest_still_done() {
    let long = "7".repeat(2_100_000);
    let (status, out, errors) =
        run("factor", format!("6\r\nsix\r\n2.5\r\n@Cargo.toml\r\n{long}\r\n10\r\n"));
    assert_eq!((status, out.as_str()), (2, "6: 2 3\n10: 2 5\n"));
    let places: Vec<_> = errors
        .lines()
        .filter_map(|line| line.strip_prefix("numstep: ")?.split(':').next())
        .collect();
    assert_eq!(places, ["line 2", "line 3", "line 4", "line 5"]);
    let (status, out, _) = run("factor 6 six 10 --result", "");
    assert_eq!((status, out.as_str()), (2, "6: 2 3\n10: 2 5\n"));
    assert!(run("factor", b"PK\x03\x04\x14\0\n12\n".to_vec()).2.contains("binary"));
}

#[test]
fn no_number_of_a_very_long_line_is_cut_in_two() {
    let numbers: Vec<_> = (1..=40_000).map(|number| number.to_string()).collect();
    assert_eq!(printed("factor", numbers.join(" ")), printed("factor --from 1 --to 40000", ""));
}

#[test]
fn each_line_is_answered_before_the_next_comes() {
    let mut program = process::Command::new(PROGRAM);
    let mut child =
        program.arg("factor").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let mut input = child.stdin.take().unwrap();
    let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
    for (number, answer) in [(6, "6: 2 3"), (49, "49: 7 7")] {
        writeln!(input, "{number}").unwrap();
        assert_eq!(answers.next().unwrap().unwrap(), answer);
    }
    drop(input);
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_search_that_is_stopped_gives_what_it_has_and_fails() {
    let hard = "4*(2^521-1)*(2^607-1)";
    for (arguments, input) in [(format!("factor {hard} --result"), ""), ("factor".to_owned(), hard)]
    {
        let (status, out, errors) = run(&format!("{arguments} --timeout 0.05"), input);
        assert!(
            status == 1 && out.contains(": 2 2 [") && errors.contains("340 digits"),
            "{out}{errors}"
        );
    }
}

#[test]
fn primes_are_listed_and_counted_with_both_ends() {
    assert_eq!(printed("primes 11", ""), "2\n3\n5\n7\n11\n");
    assert_eq!(printed("primes 101 107", ""), "101\n103\n107\n");
    assert_eq!(printed("primes 1e6 --count --threads 1", ""), "78498\n");
    assert_eq!(printed("primes 2^64-60 2^64-1", ""), "18446744073709551557\n");
    assert_eq!(
        printed("primes 3 4 --format json", ""),
        "{\"event\":\"prime\",\"number\":\"3\"}\n{\"event\":\"result\",\"count\":\"1\"}\n"
    );
}

#[test]
fn primes_refuses_what_is_no_range() {
    assert!(refusal("primes 20 10").contains("backwards"));
    assert!(refusal("primes 2^64").contains("18446744073709551615"));
    assert!(refusal("primes 10 --threads 0").contains("--threads"));
    assert!(refusal("primes").contains("numstep primes 100 200"));
}

#[test]
fn a_rising_pair_with_a_dash_is_a_range_and_a_falling_one_a_difference() {
    assert_eq!(printed("primes 100-200 --count", ""), "21\n");
    assert_eq!(printed("primzahlen von 100 bis 200 --count", ""), "21\n");
    assert_eq!(printed("primes 12-1", ""), "2\n3\n5\n7\n11\n");
}

#[test]
fn digits_that_may_be_several_numbers_are_said_to_be_read_as_one() {
    for (arguments, input, other) in
        [("primes 100,200 --count", "", "100; 200"), ("factor", "5 100 003", "5; 100; 3")]
    {
        let (status, _, errors) = run(arguments, input);
        assert!(status == 0 && errors.contains(other), "{errors}");
    }
}
