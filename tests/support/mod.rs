//! Running the real program, in a pipe or in a pseudo-terminal.

use std::io::{Read, Write};
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize};

/// Only a hang takes this long, so it is no measure of speed.
const PATIENCE: Duration = Duration::from_secs(60);
/// What the terminal that runs the tests must not pass on.
const INHERITED: [&str; 10] = [
    "NO_COLOR",
    "COLORTERM",
    "COLORFGBG",
    "LANGUAGE",
    "XDG_DATA_HOME",
    "TMUX",
    "STY",
    "ZELLIJ",
    "TERM_PROGRAM",
    "NUMSTEP_GRAPHICS",
];
/// The program under test.
pub const PROGRAM: &str = env!("CARGO_BIN_EXE_numstep");
/// The right arrow key.
pub const RIGHT: &str = "\x1b[C";

/// A program in a pseudo-terminal of 80×24, with a home folder of its own.
pub struct Terminal {
    child: Box<dyn Child + Send + Sync>,
    master: Box<dyn MasterPty + Send>,
    keyboard: Box<dyn Write + Send>,
    output: Receiver<Vec<u8>>,
    emulator: vt100::Parser,
    /// Every byte that the program has written.
    pub bytes: Vec<u8>,
    /// Its home and working folder.
    pub home: tempfile::TempDir,
}

impl Terminal {
    /// Runs numstep with these arguments.
    pub fn start(arguments: &[&str]) -> Self {
        Self::run(PROGRAM, arguments, &[])
    }

    /// Runs any program, with more environment variables.
    pub fn run(program: &str, arguments: &[&str], variables: &[(&str, &str)]) -> Self {
        let home = tempfile::tempdir().unwrap();
        let pair = portable_pty::native_pty_system().openpty(PtySize::default()).unwrap();
        let mut command = CommandBuilder::new(program);
        command.args(arguments);
        command.cwd(home.path());
        for name in INHERITED {
            command.env_remove(name);
        }
        command.env("HOME", home.path());
        for (name, value) in
            [("TERM", "xterm-256color"), ("LC_ALL", "C.UTF-8")].iter().chain(variables)
        {
            command.env(name, value);
        }
        let child = pair.slave.spawn_command(command).unwrap();
        let mut reader = pair.master.try_clone_reader().unwrap();
        let (sender, output) = mpsc::channel();
        std::thread::spawn(move || {
            let mut buffer = [0; 8192];
            while let Ok(length @ 1..) = reader.read(&mut buffer) {
                sender.send(buffer[..length].to_vec()).ok();
            }
        });
        let keyboard = pair.master.take_writer().unwrap();
        Self {
            child,
            master: pair.master,
            keyboard,
            output,
            emulator: vt100::Parser::default(),
            bytes: Vec::new(),
            home,
        }
    }

    /// Types these bytes.
    pub fn send(&mut self, keys: &str) -> &mut Self {
        self.keyboard.write_all(keys.as_bytes()).and_then(|()| self.keyboard.flush()).unwrap();
        self
    }

    /// Changes the size of the window.
    pub fn resize(&mut self, cols: u16, rows: u16) -> &mut Self {
        self.emulator.set_size(rows.max(24).try_into().unwrap(), cols.max(80).try_into().unwrap());
        self.master.resize(PtySize { rows, cols, ..PtySize::default() }).unwrap();
        self
    }

    /// The screen as far as it has been read.
    pub fn screen(&self) -> &vt100::Screen {
        self.emulator.screen()
    }

    /// Reads output until the screen shows this text.
    #[track_caller]
    pub fn shows(&mut self, text: &str) -> &mut Self {
        self.until(text, |screen| screen.contents().contains(text))
    }

    /// Reads output until the screen is as wanted.
    #[track_caller]
    pub fn until(&mut self, wanted: &str, holds: impl Fn(&vt100::Screen) -> bool) -> &mut Self {
        let deadline = Instant::now() + PATIENCE;
        while !holds(self.screen()) {
            assert!(self.read(deadline), "waited for {wanted:?} on\n{}", self.screen().contents());
        }
        self
    }

    /// Reads output until these bytes come, and forgets all up to their end. Returns what came before.
    #[track_caller]
    pub fn receives(&mut self, wanted: &str) -> String {
        let deadline = Instant::now() + PATIENCE;
        loop {
            if let Some(at) =
                self.bytes.windows(wanted.len()).position(|it| it == wanted.as_bytes())
            {
                let taken: Vec<u8> = self.bytes.drain(..at + wanted.len()).take(at).collect();
                return String::from_utf8_lossy(&taken).into_owned();
            }
            assert!(self.read(deadline), "waited for {wanted:?}");
        }
    }

    fn read(&mut self, deadline: Instant) -> bool {
        let Ok(bytes) =
            self.output.recv_timeout(deadline.saturating_duration_since(Instant::now()))
        else {
            return false;
        };
        self.emulator.process(&bytes);
        self.bytes.extend(bytes);
        true
    }

    /// Sends a signal such as `TERM` to the program.
    #[cfg(unix)]
    pub fn signal(&mut self, name: &str) -> &mut Self {
        let kill = format!("kill -{name} {}", self.child.process_id().unwrap());
        assert!(std::process::Command::new("sh").args(["-c", &kill]).status().unwrap().success());
        self
    }

    /// Waits for the end, checks that the terminal is as it was, and gives the exit status.
    #[track_caller]
    pub fn finish(&mut self) -> u32 {
        let deadline = Instant::now() + PATIENCE;
        while self.read(deadline) {}
        assert!(Instant::now() < deadline, "still running on\n{}", self.screen().contents());
        self.assert_restored();
        self.child.wait().unwrap().exit_code()
    }

    /// Checks that the terminal is as a shell expects it.
    #[track_caller]
    pub fn assert_restored(&self) {
        let screen = self.screen();
        assert!(!screen.alternate_screen() && !screen.hide_cursor() && !screen.bracketed_paste());
        assert_eq!(screen.mouse_protocol_mode(), vt100::MouseProtocolMode::None);
        #[cfg(unix)]
        if let Some(termios) = self.master.get_termios() {
            assert!(
                format!("{:?}", termios.local_flags).contains("ICANON"),
                "the terminal is still raw"
            );
        }
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        if matches!(self.child.try_wait(), Ok(None)) {
            self.child.kill().ok();
        }
    }
}
