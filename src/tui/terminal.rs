//! The real terminal: taking it over, waiting for events, and always giving it back.

use std::convert::Infallible;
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
use super::windows_keys::WindowsKeys;
use crate::view::{Look, Theme};

/// A terminal on this machine answers well within this, and a later answer is used as well.
const WAIT_FOR_BACKGROUND: Duration = Duration::from_millis(10);

/// Over a slow line it may take this long. Quitting sooner waits, or the reply would reach the shell.
const LATEST_REPLY: Duration = Duration::from_millis(500);
/// For so long after the question, an Esc may be the first half of the reply.
const REPLY_IS_AWAITED: Duration = Duration::from_secs(10);
const WAIT_AFTER_ESCAPE: Duration = Duration::from_millis(100);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    Quit,
    /// Ended from outside, by the signal with this number.
    #[cfg(unix)]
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
    let asks_background = asks_background && cfg!(unix);
    std::thread::spawn(move || {
        let Err(error) = forward_events(&sender, asks_background);
        sender.send(Message::Failed(error)).ok();
    });
    if asks_background {
        execute!(io::stdout(), Print(background::QUERY))?;
    }
    let ending = converse(&mut app, &mut display, &messages, asks_background);
    app.wind_up();
    ending
}

fn converse(
    app: &mut App,
    display: &mut Display,
    messages: &Receiver<Message>,
    mut awaits_reply: bool,
) -> io::Result<Ending> {
    let started = Instant::now();
    let mut wait = Some(if awaits_reply { WAIT_FOR_BACKGROUND } else { Duration::ZERO });
    loop {
        let flow = match receive(messages, wait) {
            Some(Message::Event(event)) => app.handle(event, started.elapsed()),
            Some(Message::Background(theme)) => {
                awaits_reply = false;
                app.suit_background(theme);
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
            Flow::Quit => {
                while awaits_reply && let Some(left) = LATEST_REPLY.checked_sub(started.elapsed()) {
                    awaits_reply = matches!(receive(messages, Some(left)), Some(Message::Event(_)));
                }
                return Ok(Ending::Quit);
            }
            Flow::Suspend => suspend_job(display, app.look())?,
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

/// Ends only with an error, which may be that nobody listens any more.
fn forward_events(sender: &Sender<Message>, mut awaits_reply: bool) -> io::Result<Infallible> {
    let started = Instant::now();
    let mut listener = Listener::default();
    let mut windows_keys = WindowsKeys::default();
    loop {
        awaits_reply &= started.elapsed() < REPLY_IS_AWAITED;
        let heard = if cfg!(windows) {
            windows_keys.mend(waiting_events()?).into_iter().map(Heard::Other).collect()
        } else if listener.holds_escape() && !event::poll(WAIT_AFTER_ESCAPE)? {
            Vec::from_iter(listener.release())
        } else {
            listener.hear(event::read()?, awaits_reply)
        };
        for heard in heard {
            let message = match heard {
                Heard::Other(Event::Mouse(mouse)) if mouse.kind == event::MouseEventKind::Moved => {
                    continue;
                }
                Heard::Other(event) => Message::Event(event),
                Heard::Background(theme) => {
                    awaits_reply = false;
                    Message::Background(theme)
                }
            };
            sender.send(message).map_err(|_| io::ErrorKind::BrokenPipe)?;
        }
    }
}

/// The next event, and all that come right behind it.
fn waiting_events() -> io::Result<Vec<Event>> {
    const GAP: Duration = Duration::from_millis(1);
    let mut events = vec![event::read()?];
    while event::poll(GAP)? {
        events.push(event::read()?);
    }
    Ok(events)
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

/// Stops the whole job, so that a script around the program stops too, and returns after `fg`.
/// One signal stops all at once. With two, a quick `fg` could come between them and be lost.
/// A job that leads its terminal has no shell that could bring it back, and so goes on.
#[cfg(unix)]
fn suspend_job(display: &mut Display, look: Look) -> io::Result<()> {
    use rustix::process::{Signal, getpgrp, getsid, kill_current_process_group};
    if getsid(None)? != getpgrp() {
        display.show_cursor()?;
        give_back();
        kill_current_process_group(Signal::STOP)?;
        *display = take_over(look)?;
    }
    Ok(())
}

#[cfg(not(unix))]
fn suspend_job(_: &mut Display, _: Look) -> io::Result<()> {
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
