//! The promises about terminals, each in a real pseudo-terminal.
#![cfg(unix)]

pub mod support;

use support::{PROGRAM, RIGHT, Terminal};
use vt100::Color;

const GCD: [&str; 3] = ["gcd", "1071", "1029"];

fn background(screen: &vt100::Screen) -> Color {
    screen.cell(12, 0).map_or(Color::Default, vt100::Cell::bgcolor)
}

#[test]
fn a_newcomer_picks_a_lesson_and_steps_to_its_end() {
    let mut terminal = Terminal::start(&[]);
    terminal
        .shows("Euclid's algorithm")
        .send("jj\r")
        .shows("gcd(44, 12)")
        .send(RIGHT)
        .shows("44 = 3 · 12 + 8");
    terminal.send("G").shows("Check: 44 = 11 · 4").send("\x1b").shows("Start here").send("q");
    assert_eq!(terminal.finish(), 0);
}

#[test]
fn the_terminal_is_restored_after_ctrl_c_and_after_signals() {
    assert_eq!(Terminal::start(&GCD).shows("Working").send("e\x03").finish(), 0);
    for (signal, status) in [("HUP", 129), ("INT", 130), ("TERM", 143)] {
        assert_eq!(Terminal::start(&GCD).shows("Working").signal(signal).finish(), status);
    }
}

#[test]
fn ctrl_z_gives_the_terminal_back_until_fg() {
    let mut terminal = Terminal::run("sh", &["-i"], &[("PS1", "ready> "), ("ENV", "")]);
    terminal
        .shows("ready>")
        .send(&format!("'{PROGRAM}' gcd 1071 1029\r"))
        .shows("Working")
        .send(RIGHT)
        .shows("1 / 4");
    terminal.send("\x1a").shows("Stopped").assert_restored();
    terminal
        .send("fg\r")
        .shows("1 / 4")
        .send(RIGHT)
        .shows("2 / 4")
        .send("q")
        .until("a third prompt", |screen| screen.contents().matches("ready>").count() == 3);
    assert_eq!(terminal.send("exit\r").finish(), 0);
}

#[test]
fn any_size_will_do_down_to_nothing() {
    let mut terminal = Terminal::start(&GCD);
    terminal
        .shows("Working")
        .resize(30, 5)
        .shows("More room")
        .resize(0, 0)
        .resize(1, 1)
        .resize(100, 30)
        .send(RIGHT)
        .shows("1 / 4");
    assert_eq!(terminal.send("q").finish(), 0);
}

#[test]
fn no_color_sets_no_colour_and_keeps_bold() {
    let mut terminal = Terminal::run(PROGRAM, &GCD, &[("NO_COLOR", "1")]);
    terminal.shows("Working").send(RIGHT).shows("1 / 4");
    assert!(terminal.screen().cell(0, 1).is_some_and(|title| title.bold() && title.inverse()));
    let bytes = String::from_utf8_lossy(&terminal.bytes);
    assert!(!bytes.contains("38;5") && !bytes.contains("48;5") && !bytes.contains("\x1b[;m"));
}

#[test]
fn a_light_background_is_noticed_however_late_the_terminal_answers() {
    let mut terminal = Terminal::start(&GCD);
    terminal.shows("0 / 4").until("dark", |screen| background(screen) == Color::Idx(234));
    terminal
        .send("\x1b]11;rgb:ffff/ffff/eeee\x1b\\")
        .until("light", |screen| background(screen) == Color::Idx(231));
    terminal.send(RIGHT).shows("1 / 4");
}

#[test]
fn sixteen_colours_are_enough() {
    let mut terminal = Terminal::run(PROGRAM, &GCD, &[("TERM", "xterm")]);
    terminal.shows("Working").send(RIGHT).shows("1 / 4");
    let bytes = String::from_utf8_lossy(&terminal.bytes);
    assert!(!bytes.contains("8;5;") && background(terminal.screen()) == Color::Idx(0));
}

#[test]
fn ascii_draws_with_ascii_alone() {
    let mut terminal = Terminal::start(&["heron", "2", "--ascii", "--lang", "de"]);
    terminal
        .shows("Flaeche")
        .send("G")
        .shows("1,41421356")
        .send("i")
        .shows("denselben Flaecheninhalt");
    assert!(terminal.bytes.is_ascii());
}

#[test]
fn pasted_text_goes_into_the_field_and_is_never_taken_for_keys() {
    let mut terminal = Terminal::start(&GCD);
    terminal
        .shows("Working")
        .send("\x1b[200~qqq\x1b[201~e\x15\x1b[200~44,\n12\n\x1b[201~")
        .shows("gcd 44, 12")
        .send("\r")
        .shows("gcd(44, 12)");
}

#[test]
fn the_mouse_steps_and_seeks() {
    let mut terminal = Terminal::start(&GCD);
    terminal
        .shows("0 / 4")
        .send("\x1b[<65;10;10M")
        .shows("1 / 4")
        .send("\x1b[<0;72;23M")
        .shows("4 / 4");
}

#[test]
fn a_dumb_terminal_gets_the_text() {
    let mut terminal = Terminal::run(PROGRAM, &GCD, &[("TERM", "dumb")]);
    assert_eq!(terminal.finish(), 0);
    assert!(
        terminal.screen().contents().contains("Check: 1071 = 51 · 21")
            && !terminal.bytes.contains(&0x1b)
    );
}

#[test]
fn the_language_comes_from_the_locale() {
    Terminal::run(PROGRAM, &GCD, &[("LC_ALL", "de_DE.UTF-8")])
        .shows("ggT(1071; 1029)")
        .send("L")
        .shows("gcd(1071, 1029)");
}

#[test]
fn ctrl_z_stops_a_script_with_the_program_and_is_ignored_without_a_shell() {
    let mut terminal = Terminal::run("sh", &["-i"], &[("PS1", "ready> "), ("ENV", "")]);
    terminal
        .shows("ready>")
        .send(&format!("sh -c '\"{PROGRAM}\" gcd 1071 1029; echo aft\"\"er'\r"))
        .shows("Working");
    terminal.send("\x1a").shows("Stopped").assert_restored();
    terminal.send("fg\r").shows("0 / 4").send("q").shows("after");
    assert_eq!(terminal.send("exit\r").finish(), 0);

    let mut leader = Terminal::start(&GCD);
    assert_eq!(
        leader.shows("Working").send("\x1a").send(RIGHT).shows("1 / 4").send("q").finish(),
        0
    );
}

#[test]
fn a_reply_that_ends_in_a_bare_escape_is_no_key() {
    let mut terminal = Terminal::start(&GCD);
    terminal
        .shows("0 / 4")
        .send("\x1b]11;rgb:ffff/ffff/ffff\x1b")
        .until("light", |screen| background(screen) == Color::Idx(231));
    terminal.send("\\").send(RIGHT).shows("1 / 4");
}

#[test]
fn a_late_reply_leaves_the_theme_that_was_chosen() {
    let mut terminal = Terminal::start(&GCD);
    terminal.shows("0 / 4").send("t\x1b]11;rgb:0000/0000/0000\x1b\\").send(RIGHT).shows("1 / 4");
    assert_eq!(background(terminal.screen()), Color::Idx(231));
}

#[test]
fn keys_are_read_although_standard_input_is_redirected() {
    let command = format!("'{PROGRAM}' gcd 1071 1029 </dev/null");
    Terminal::run("sh", &["-c", &command], &[])
        .shows("0 / 4")
        .send(RIGHT)
        .shows("1 / 4")
        .send("q")
        .finish();
}

#[test]
fn stock_xterm_gets_no_bold_black_and_no_underline_colour() {
    let mut terminal = Terminal::run(PROGRAM, &["gcd", "--theme", "light"], &[("TERM", "xterm")]);
    terminal.shows("more");
    let title = terminal.screen().cell(0, 1).unwrap();
    assert!(title.fgcolor() == Color::Idx(0) && !title.bold());
    assert!(!String::from_utf8_lossy(&terminal.bytes).contains("[59m"));
}

#[test]
fn a_latin_1_terminal_gets_ascii() {
    let mut terminal = Terminal::run(PROGRAM, &GCD, &[("LC_ALL", "de_DE.ISO-8859-1")]);
    assert!(terminal.shows("0 / 4").bytes.is_ascii());
}
