//! How quickly the tutor answers, through a pseudo-terminal: `cargo bench --bench tutor`.
//!
//! A key counts as answered when the bytes arrive that put the new step or part on the timeline.
//! That is the last row but one of a frame. Animation is off, so that → takes the rest of a run of
//! like steps at once. With images it counts as answered when the frame has ended, image and all.

mod support;

use std::error::Error;
use std::io::{Read, Write};
use std::process::{Command, ExitCode};
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize};
use support::{PROGRAM, is_chosen, peak_memory, percentile, seconds};

type Outcome<T> = Result<T, Box<dyn Error>>;

const CELLS: Screen = Screen { columns: 160, rows: 48, graphics: "off" };
const PROTOCOLS: [&str; 3] = ["kitty", "sixel", "iterm"];
const END_OF_FRAME: &[u8] = b"\x1b[?2026l";
const RIGHT: &str = "\x1b[C";
const LEFT: &str = "\x1b[D";
const DETAIL: &str = "O";
const PATIENCE: Duration = Duration::from_secs(30);
/// A seek that has drawn nothing for so long is over.
const QUIET: Duration = Duration::from_millis(200);
/// How many steps are taken forwards, and then back, from each place.
const STRETCH: usize = 50;
/// Neighbouring Fibonacci numbers of 10,000 digits take the most divisions.
const LONG_WALKS: [&str; 3] =
    ["sieve 10^6", "sieve 10^6 --method eratosthenes", "gcd fib(47849) fib(47848)"];

#[derive(Clone, Copy)]
struct Screen {
    columns: u16,
    rows: u16,
    graphics: &'static str,
}

/// What the timeline shows.
#[derive(Clone, Copy)]
struct Place {
    step: usize,
    part: Option<usize>,
    last: Option<usize>,
}

struct Tutor {
    screen: Screen,
    child: Box<dyn Child + Send + Sync>,
    _terminal: Box<dyn MasterPty + Send>,
    _home: tempfile::TempDir,
    keyboard: Box<dyn Write + Send>,
    /// Stamped on arrival, so that the emulator's own time is not counted.
    output: Receiver<(Instant, Vec<u8>)>,
    emulator: vt100::Parser,
    started: Instant,
}

impl Tutor {
    fn start(arguments: &[String], screen: Screen) -> Outcome<Self> {
        let Screen { columns, rows, graphics } = screen;
        let size =
            PtySize { rows, cols: columns, pixel_width: 10 * columns, pixel_height: 20 * rows };
        let pair = portable_pty::native_pty_system().openpty(size)?;
        let home = tempfile::tempdir()?;
        let mut command = CommandBuilder::new(PROGRAM);
        command.args(arguments);
        command.args(["--no-animation", "--graphics", graphics]);
        command.env_clear();
        command.env("HOME", home.path());
        command.env("TERM", "xterm-256color");
        command.env("LC_ALL", "C.UTF-8");
        let mut reader = pair.master.try_clone_reader()?;
        let (sender, output) = mpsc::channel();
        std::thread::spawn(move || {
            let mut buffer = vec![0; 1 << 16];
            while let Ok(length @ 1..) = reader.read(&mut buffer) {
                sender.send((Instant::now(), buffer[..length].to_vec())).ok();
            }
        });
        Ok(Self {
            screen,
            keyboard: pair.master.take_writer()?,
            emulator: vt100::Parser::new(rows.try_into()?, columns.try_into()?, 0),
            started: Instant::now(),
            child: pair.slave.spawn_command(command)?,
            _terminal: pair.master,
            _home: home,
            output,
        })
    }

    fn timeline(&self) -> Option<Place> {
        let row = self
            .emulator
            .screen()
            .rows(0, self.screen.columns)
            .nth(usize::from(self.screen.rows) - 2)?;
        let (step, rest) = row.split_once(" / ")?;
        let (last, part) = rest.split_once("part").unwrap_or((rest, ""));
        Some(Place {
            step: step.rsplit(' ').next()?.parse().ok()?,
            part: part.split('/').next()?.trim().parse().ok(),
            last: last.trim().parse().ok(),
        })
    }

    /// Reads until the timeline is as wanted, and gives the milliseconds from `since` to then.
    fn wait(&mut self, since: Instant, wanted: impl Fn(Place) -> bool) -> Outcome<f64> {
        let mut arrived = since;
        while !self.timeline().is_some_and(&wanted) {
            let bytes;
            (arrived, bytes) = self.receive(since)?;
            self.emulator.process(&bytes);
        }
        Ok(arrived.saturating_duration_since(since).as_secs_f64() * 1e3)
    }

    fn receive(&mut self, since: Instant) -> Outcome<(Instant, Vec<u8>)> {
        let (arrived, bytes) =
            self.output.recv_timeout(PATIENCE.saturating_sub(since.elapsed()))?;
        // A real terminal answers when it is asked for its background and its attributes.
        if bytes.windows(5).any(|window| window == b"]11;?") {
            self.send("\x1b]11;rgb:0000/0000/0000\x1b\\\x1b[?62c")?;
        }
        Ok((arrived, bytes))
    }

    /// Reads to the end of a frame with images. Gives the milliseconds from `since`, and its bytes.
    fn frame(&mut self, since: Instant) -> Outcome<(f64, usize)> {
        let mut frame = Vec::new();
        let mut arrived = since;
        while !frame.ends_with(END_OF_FRAME) {
            let bytes;
            (arrived, bytes) = self.receive(since)?;
            frame.extend(bytes);
        }
        Ok((arrived.saturating_duration_since(since).as_secs_f64() * 1e3, frame.len()))
    }

    /// Reads until nothing has come for so long, and says how many bytes that were.
    fn rest(&mut self, quiet: Duration) -> usize {
        std::iter::from_fn(|| self.output.recv_timeout(quiet).ok())
            .map(|(_, bytes)| bytes.len())
            .sum()
    }

    fn send(&mut self, keys: &str) -> Outcome<()> {
        self.keyboard.write_all(keys.as_bytes())?;
        Ok(self.keyboard.flush()?)
    }

    fn place(&self) -> Outcome<Place> {
        Ok(self.timeline().ok_or("no timeline on the screen")?)
    }

    fn press(&mut self, keys: &str) -> Outcome<f64> {
        let before = self.place()?;
        let pressed = Instant::now();
        self.send(keys)?;
        let time = self.wait(pressed, |now| (now.step, now.part) != (before.step, before.part))?;
        if self.place()?.step.abs_diff(before.step) > 1 {
            self.read_until_quiet(QUIET);
        }
        Ok(time)
    }

    fn read_until_quiet(&mut self, quiet: Duration) {
        while let Ok((_, bytes)) = self.output.recv_timeout(quiet) {
            self.emulator.process(&bytes);
        }
    }

    /// Waits for its frame, which would otherwise be counted with the next key.
    fn switch_detail(&mut self) -> Outcome<()> {
        self.send(DETAIL)?;
        self.read_until_quiet(Duration::from_millis(20));
        Ok(())
    }

    /// Presses a key until the stretch or the walkthrough is over.
    fn repeat(&mut self, key: &str, end: usize) -> Outcome<Vec<f64>> {
        let mut times = Vec::new();
        while times.len() < STRETCH && (self.place()?.step != end || self.place()?.part.is_some()) {
            times.push(self.press(key)?);
        }
        Ok(times)
    }

    fn go_to(&mut self, step: usize) -> Outcome<()> {
        self.send(&format!("{step}\r"))?;
        self.wait(Instant::now(), |now| now.step == step && now.part.is_none()).map(drop)
    }
}

impl Drop for Tutor {
    fn drop(&mut self) {
        self.child.kill().ok();
        self.child.wait().ok();
    }
}

/// In milliseconds.
#[derive(Default)]
struct Times {
    first_frame: f64,
    forwards: Vec<f64>,
    backwards: Vec<f64>,
    /// Forwards through the parts of opened steps.
    opened: Vec<f64>,
    memory: String,
}

/// Steps forwards, back, and forwards in detail from each place, which is given in percent.
fn walk(arguments: &[String], places: &[usize]) -> Outcome<Times> {
    let mut tutor = Tutor::start(arguments, CELLS)?;
    let mut times = Times { first_frame: tutor.wait(tutor.started, |_| true)?, ..Times::default() };
    tutor.wait(tutor.started, |now| now.last.is_some())?;
    let last = tutor.place()?.last.ok_or("no last step")?;
    for from in places.iter().map(|percent| last * percent / 100) {
        tutor.go_to(from)?;
        times.forwards.extend(tutor.repeat(RIGHT, last)?);
        times.backwards.extend(tutor.repeat(LEFT, 0)?);
        tutor.go_to(from)?;
        tutor.switch_detail()?;
        times.opened.extend(tutor.repeat(RIGHT, last)?);
        tutor.switch_detail()?;
    }
    times.memory = tutor.child.process_id().and_then(peak_memory).unwrap_or_default();
    Ok(times)
}

fn print_row(name: &str, times: &mut Times) {
    let [forwards, backwards, opened] =
        [&mut times.forwards, &mut times.backwards, &mut times.opened].map(|keys| {
            [50, 99, 100].map(|percent| format!("{:6.1}", percentile(keys, percent))).concat()
        });
    println!(
        "{name:<44.44} {:7.1} {forwards} {backwards} {opened} {:>7}",
        times.first_frame, times.memory
    );
}

/// The examples of each lesson, as they would be typed after the program's name.
fn examples() -> Outcome<Vec<Vec<String>>> {
    let listed = Command::new(PROGRAM).args(["list", "--format", "json"]).output()?.stdout;
    let mut examples = Vec::new();
    for line in String::from_utf8(listed)?.lines() {
        let lesson: serde_json::Value = serde_json::from_str(line)?;
        let all = lesson["examples"].as_array().ok_or("a lesson without examples")?;
        let commands = all.iter().filter_map(|example| example.as_str()?.strip_prefix("numstep "));
        examples.push(commands.map(str::to_owned).collect());
    }
    Ok(examples)
}

/// Prints a row, or else why there is none.
fn measure(command: &str, places: &[usize]) -> Option<Times> {
    walk(&shlex::split(command)?, places)
        .map(|mut times| {
            print_row(command, &mut times);
            times
        })
        .inspect_err(|error| println!("{command:<44.44} failed: {error}"))
        .ok()
}

/// The first steps of each lesson's first example, with pictures in pixels.
fn measure_images(graphics: &'static str, presenting: bool) -> Outcome<()> {
    const STEPS: usize = 4;
    let mut times = Vec::new();
    let mut sizes = Vec::new();
    let mut at_rest = 0;
    for examples in examples()? {
        let mut arguments = shlex::split(&examples[0]).ok_or("an unclosed quote")?;
        arguments.extend(presenting.then(|| "--present".to_owned()));
        let mut tutor = Tutor::start(&arguments, Screen { columns: 120, rows: 36, graphics })?;
        tutor.frame(tutor.started)?;
        for key in [[RIGHT; STEPS], [LEFT; STEPS]].concat() {
            tutor.rest(Duration::from_millis(30));
            let pressed = Instant::now();
            tutor.send(key)?;
            let (time, size) = tutor.frame(pressed)?;
            times.push(time);
            sizes.push(size as f64 / 1e3);
        }
        at_rest += tutor.rest(QUIET);
    }
    let name = format!("{graphics}{}", if presenting { ", presenting" } else { "" });
    let [median, slow, most] = [50, 99, 100].map(|percent| percentile(&mut times, percent));
    let size = percentile(&mut sizes, 50);
    println!("{name:<26} {median:6.1}{slow:6.1}{most:6.1} {size:9.0} {at_rest:13}");
    Ok(())
}

fn measure_exports() -> Outcome<()> {
    println!("\n{:<16} {:>10} {:>10} {:>6}", "", "sieve 10^4", "sieve 10^5", "ratio");
    for format in ["text", "json", "markdown", "latex", "csv", "html"] {
        let export = |last: &str| {
            seconds(|| {
                let mut command = Command::new(PROGRAM);
                command.args(["sieve", last, "--format", format]);
                Ok(command)
            })
        };
        let short = export("10^4")?;
        let long = export("10^5")?;
        println!("export {format:<9} {short:8.3} s {long:8.3} s {:6.1}", long / short);
    }
    Ok(())
}

fn main() -> Outcome<ExitCode> {
    println!(
        "{:<44} {:>7} {:>18} {:>18} {:>18}",
        "milliseconds at 160×48", "first", "forwards", "backwards", "opened"
    );
    println!(
        "{0:<44} {1:>7} {2:>18} {2:>18} {2:>18} {3:>7}",
        "", "frame", "50%   99%  most", "memory"
    );
    let mut all = Times::default();
    let mut first_frames = Vec::new();
    let mut failed = false;
    for example in examples()?.iter().flatten().filter(|example| is_chosen(example)) {
        let Some(times) = measure(example, &[0]) else {
            failed = true;
            continue;
        };
        first_frames.push(times.first_frame);
        all.forwards.extend(times.forwards);
        all.backwards.extend(times.backwards);
        all.opened.extend(times.opened);
    }
    if !first_frames.is_empty() {
        all.first_frame = percentile(&mut first_frames, 50);
        print_row("all examples (median first frame)", &mut all);
    }
    for command in LONG_WALKS.into_iter().filter(|command| is_chosen(command)) {
        failed |= measure(command, &[0, 37, 71, 99]).is_none();
    }
    if is_chosen("images") {
        println!(
            "\n{:<26} {:>18} kB a frame bytes at rest",
            "milliseconds at 120×36", "50%   99%  most"
        );
        for presenting in [false, true] {
            PROTOCOLS.into_iter().try_for_each(|graphics| measure_images(graphics, presenting))?;
        }
    }
    if is_chosen("export") {
        measure_exports()?;
    }
    Ok(if failed { ExitCode::FAILURE } else { ExitCode::SUCCESS })
}
