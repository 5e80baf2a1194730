//! Images in a pseudo-terminal that answers as real ones do.
#![cfg(unix)]

pub mod support;

use base64::Engine;
use support::{PROGRAM, RIGHT, Terminal};

const GCD: [&str; 3] = ["gcd", "44", "12"];
const LAST_QUESTION: &str = "\x1b[c";
const AS_KITTY: &str = "\x1b_Gi=31;OK\x1b\\\x1b[6;20;10t\x1b[?62;c";
const AS_XTERM: &str = "\x1b[6;20;10t\x1b[?1;0;16S\x1b[?63;1;2;4c";
const KITTY_IMAGE: &str = "\x1b_Ga=T";
const SIXEL_IMAGE: &str = "\x1bP0;1;0q";
const ITERM_IMAGE: &str = "\x1b]1337;File=";
const END: &str = "\x1b\\";

fn answering(replies: &str) -> Terminal {
    let mut terminal = Terminal::start(&[&GCD[..], &["--no-animation"]].concat());
    terminal.receives(LAST_QUESTION);
    terminal.send(replies);
    terminal
}

fn sent_images(terminal: &Terminal) -> bool {
    let bytes = String::from_utf8_lossy(&terminal.bytes);
    [KITTY_IMAGE, SIXEL_IMAGE, ITERM_IMAGE].iter().any(|start| bytes.contains(start))
}

fn size_of_png(base64: &str) -> (u32, u32) {
    let bytes = base64::engine::general_purpose::STANDARD.decode(base64).unwrap();
    let mut reader = png::Decoder::new(std::io::Cursor::new(bytes)).read_info().unwrap();
    let frame = reader.next_frame(&mut vec![0; reader.output_buffer_size().unwrap()]).unwrap();
    (frame.width, frame.height)
}

/// The keys of the next image, and its data.
fn kitty_image(terminal: &mut Terminal) -> (String, String) {
    terminal.receives(KITTY_IMAGE);
    let keys = terminal.receives(";");
    let mut data = terminal.receives(END);
    let mut goes_on = keys.ends_with("m=1");
    while goes_on {
        goes_on = terminal.receives(";").ends_with("m=1");
        let chunk = terminal.receives(END);
        assert!(chunk.len() <= 4096);
        data += &chunk;
    }
    (keys, data)
}

fn key<'a>(keys: &'a str, name: &str) -> &'a str {
    keys.split(',').find_map(|pair| pair.strip_prefix(name)).unwrap()
}

#[test]
fn kitty_gets_each_picture_before_the_last_one_goes_and_keeps_none() {
    let mut terminal = answering(AS_KITTY);
    let (first, data) = kitty_image(&mut terminal);
    let cells = ["c=", "r="].map(|name| key(&first, name).parse::<u32>().unwrap());
    assert_eq!(size_of_png(&data), (10 * cells[0], 20 * cells[1]));
    let deletion = |keys: &str| format!("\x1b_Ga=d,d=I,i={},", key(keys, "i="));

    let (second, _) = kitty_image(terminal.send(RIGHT));
    terminal.receives(&deletion(&first));
    assert_ne!(key(&first, "i="), key(&second, "i="));
    terminal.send("?").receives(&deletion(&second));
    kitty_image(terminal.send("\r"));
    kitty_image(terminal.resize(100, 30));
    terminal.send("q").receives("\x1b_Ga=d,d=A");
    assert_eq!(terminal.finish(), 0);
    assert!(!sent_images(&terminal));
}

#[test]
fn a_sixel_image_keeps_to_the_colours_that_the_terminal_has() {
    let mut terminal = answering(AS_XTERM);
    terminal.receives(SIXEL_IMAGE);
    assert_eq!(terminal.receives(END).matches(";2;").count(), 16);
}

#[test]
fn a_picture_that_stays_the_same_is_not_sent_again() {
    let mut terminal = answering(AS_XTERM);
    terminal.receives(SIXEL_IMAGE);
    terminal.send("+").shows("×1.5").send("q");
    assert_eq!(terminal.finish(), 0);
    assert!(!sent_images(&terminal));
}

#[test]
fn ctrl_z_takes_the_image_away_and_fg_brings_it_back() {
    let mut terminal = Terminal::run("sh", &["-i"], &[("PS1", "ready> "), ("ENV", "")]);
    terminal.shows("ready>").send(&format!("'{PROGRAM}' gcd 44 12 --graphics kitty\r"));
    kitty_image(&mut terminal);
    terminal.send("\x1a").receives("\x1b_Ga=d,d=A");
    terminal.shows("Stopped").assert_restored();
    kitty_image(terminal.send("fg\r"));
    terminal.send("q").receives("\x1b_Ga=d,d=A");
}

#[test]
fn iterm_is_known_by_its_name() {
    let mut terminal = Terminal::run(PROGRAM, &GCD, &[("TERM_PROGRAM", "iTerm.app")]);
    terminal.receives(ITERM_IMAGE);
    assert!(terminal.receives(":").contains("width=78;"));
    assert_eq!(size_of_png(&terminal.receives("\x07")).0, 780);
}

#[test]
fn a_late_reply_still_brings_images_and_no_key_is_lost() {
    let mut terminal = Terminal::start(&GCD);
    terminal.shows("0 / 4").send(RIGHT).shows("1 / 4");
    assert!(!sent_images(&terminal));
    kitty_image(terminal.send(AS_KITTY).send(RIGHT));
    terminal.shows("2 / 4");
}

#[test]
fn cells_remain_where_images_are_not_safe_or_not_wanted() {
    let variables = [
        ("TMUX", "/tmp/tmux-1000/default,1,0"),
        ("TERM", "screen-256color"),
        ("NUMSTEP_GRAPHICS", "off"),
        ("NO_COLOR", "1"),
    ];
    let runs = variables.map(|variable| (Terminal::run(PROGRAM, &GCD, &[variable]), AS_KITTY));
    let unknown_cell = (Terminal::start(&GCD), "\x1b[?63;4c");
    for (mut terminal, replies) in runs.into_iter().chain([unknown_cell]) {
        terminal.shows("0 / 4").send(replies).send("G").shows("4 / 4").send("q");
        assert_eq!(terminal.finish(), 0);
        assert!(!sent_images(&terminal));
    }
}

#[test]
fn a_wrong_default_is_named() {
    let mut terminal = Terminal::run(PROGRAM, &GCD, &[("NUMSTEP_GRAPHICS", "yes")]);
    assert_eq!(terminal.shows("NUMSTEP_GRAPHICS cannot be “yes”").finish(), 2);
}
