//! The real terminal: taking it over, waiting for events, and always giving it back.

use std::io::{self, Write};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::time::{Duration, Instant};

use crossterm::event::{self, Event};
use crossterm::style::Print;
use crossterm::{cursor, execute, terminal};
use ratatui::Terminal;
use ratatui::backend::CrosstermBackend;

use super::App;
use super::app::Flow;
use super::background::{self, Heard, Listener};
use super::output::Output;
use crate::view::{Look, Theme};

/// A terminal on this machine answers well within this, and a later answer is used as well.
const WAIT_FOR_BACKGROUND: Duration = Duration::from_millis(10);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    Quit,
    /// Ended from outside, by the signal with this number.
    Signal(u8),
}

enum Message {
    Event(Event),
    Background(Theme),
    Failed(io::Error),
    #[cfg(unix)]
    Signal(i32),
}

type Display = Terminal<CrosstermBackend<Output>>;

/// Gives the terminal back when dropped.
struct Takeover;

impl Drop for Takeover {
    fn drop(&mut self) {
        give_back();
    }
}

pub fn run(mut app: App, asks_background: bool) -> io::Result<Ending> {
    let report_panic = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        give_back();
        report_panic(panic);
    }));
    let (sender, messages) = mpsc::channel();
    #[cfg(unix)]
    forward_signals(sender.clone())?;
    let _takeover = Takeover;
    let mut display = take_over(app.look())?;
    std::thread::spawn(move || forward_events(&sender));

    let mut wait = Some(Duration::ZERO);
    if asks_background && cfg!(unix) {
        execute!(io::stdout(), Print(background::QUERY))?;
        wait = Some(WAIT_FOR_BACKGROUND);
    }
    let started = Instant::now();
    loop {
        let flow = match receive(&messages, wait) {
            Some(Message::Event(event)) => app.handle(event, started.elapsed()),
            Some(Message::Background(theme)) => {
                app.set_theme(theme);
                Flow::GoOn
            }
            Some(Message::Failed(error)) => return Err(error),
            #[cfg(unix)]
            Some(Message::Signal(signal_hook::consts::SIGTSTP)) => Flow::Suspend,
            #[cfg(unix)]
            Some(Message::Signal(signal)) => return Ok(Ending::Signal(signal as u8)),
            None => Flow::GoOn,
        };
        match flow {
            Flow::Quit => return Ok(Ending::Quit),
            Flow::Suspend => suspend(&mut display, app.look())?,
            Flow::GoOn => {}
        }
        wait = app.tick(started.elapsed());
        display.draw(|frame| _ = app.draw(frame.buffer_mut()))?;
    }
}

fn receive(messages: &Receiver<Message>, wait: Option<Duration>) -> Option<Message> {
    match messages.recv_timeout(wait.unwrap_or(Duration::MAX)) {
        Ok(message) => Some(message),
        Err(RecvTimeoutError::Timeout) => None,
        Err(RecvTimeoutError::Disconnected) => {
            Some(Message::Failed(io::ErrorKind::UnexpectedEof.into()))
        }
    }
}

fn take_over(look: Look) -> io::Result<Display> {
    terminal::enable_raw_mode()?;
    // The theme decides about colour, and `NO_COLOR` has had its say in that.
    crossterm::style::force_color_output(true);
    execute!(
        io::stdout(),
        terminal::EnterAlternateScreen,
        terminal::Clear(terminal::ClearType::All),
        event::EnableMouseCapture
    )?;
    // Old Windows consoles cannot mark pasted text, and work without.
    execute!(io::stdout(), event::EnableBracketedPaste).ok();
    Terminal::new(CrosstermBackend::new(Output::new(look.sixteen_colours)))
}

/// Each part is tried whatever became of the one before, since the terminal may be half gone.
fn give_back() {
    if terminal::is_raw_mode_enabled().unwrap_or(true) {
        let mut out = io::stdout();
        execute!(out, event::DisableBracketedPaste).ok();
        execute!(out, event::DisableMouseCapture).ok();
        execute!(out, terminal::LeaveAlternateScreen, cursor::Show).ok();
        terminal::disable_raw_mode().ok();
        out.flush().ok();
    }
}

fn forward_events(sender: &Sender<Message>) {
    let mut listener = Listener::default();
    loop {
        let message = match event::read().map(|event| listener.hear(event)) {
            Ok(Heard::Part) => continue,
            Ok(Heard::Other(Event::Mouse(mouse))) if mouse.kind == event::MouseEventKind::Moved => {
                continue;
            }
            Ok(Heard::Other(event)) => Message::Event(event),
            Ok(Heard::Background(theme)) => Message::Background(theme),
            Err(error) => Message::Failed(error),
        };
        let failed = matches!(message, Message::Failed(_));
        if sender.send(message).is_err() || failed {
            return;
        }
    }
}

#[cfg(unix)]
fn forward_signals(sender: Sender<Message>) -> io::Result<()> {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP};
    let mut signals =
        signal_hook::iterator::Signals::new([SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP])?;
    std::thread::spawn(move || {
        signals.forever().try_for_each(|signal| sender.send(Message::Signal(signal))).ok()
    });
    Ok(())
}

/// Stops as Ctrl-Z does in the shell, and returns after `fg`.
fn suspend(display: &mut Display, look: Look) -> io::Result<()> {
    #[cfg(unix)]
    {
        display.show_cursor()?;
        give_back();
        signal_hook::low_level::raise(signal_hook::consts::SIGSTOP)?;
    }
    *display = take_over(look)?;
    Ok(())
}

#[cfg(all(test, unix))]
mod tests {
    use std::io::Read;

    use portable_pty::{CommandBuilder, PtySize, native_pty_system};

    use super::*;
    use crate::tui::effect::{Context, Effect, Input};
    use crate::tui::{Player, Screen};
    use crate::view::Pen;

    struct Broken;

    impl Screen for Broken {
        fn update(&mut self, _: Input, _: &mut Context) -> Effect {
            Effect::Nothing
        }

        fn draw(&self, _: &mut Pen, _: &Context) {
            panic!("a broken screen");
        }

        fn player(&mut self) -> Option<&mut Player> {
            None
        }
    }

    /// No input makes the program panic, so the test runs itself again, in a terminal, on a broken screen.
    #[test]
    fn the_terminal_is_restored_before_a_panic_is_told() {
        if std::env::var_os("NUMSTEP_BROKEN_SCREEN").is_some() {
            run(App::new(Default::default(), Default::default(), Some(Box::new(Broken))), false)
                .unwrap();
        }
        let pair = native_pty_system().openpty(PtySize::default()).unwrap();
        let mut again = CommandBuilder::new(std::env::current_exe().unwrap());
        again.args(["--nocapture", "the_terminal_is_restored_before_a_panic_is_told"]);
        again.env("NUMSTEP_BROKEN_SCREEN", "1");
        let mut child = pair.slave.spawn_command(again).unwrap();
        drop(pair.slave);
        let mut output = Vec::new();
        pair.master.try_clone_reader().unwrap().read_to_end(&mut output).ok();
        let output = String::from_utf8_lossy(&output);
        let (_, after_leaving) =
            output.split_once("\x1b[?1049l").expect("the alternate screen is left");
        assert!(
            after_leaving.contains("a broken screen\r\n") && !child.wait().unwrap().success(),
            "{output}"
        );
    }
}
