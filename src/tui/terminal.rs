//! The real terminal: taking it over, waiting for events, and always giving it back.

use std::io::{self, Write};
use std::time::{Duration, Instant};

use crossterm::event::{self, Event};
use crossterm::style::Print;
use crossterm::{cursor, execute, queue, terminal};
use ratatui::Terminal;
use ratatui::backend::{Backend, CrosstermBackend};

use super::App;
use super::app::Flow;
use super::images::{self, Graphics, Images};
use super::messages::{Message, Messages};
use super::output::Output;
use super::replies::{self, Reply};
use super::smudges::Smudges;
use crate::view::Look;

/// A terminal on this machine answers well within this, and a later answer is used as well.
const WAIT_FOR_REPLIES: Duration = Duration::from_millis(10);
/// Over a slow line it may take this long. Quitting sooner waits, or a reply would reach the shell.
const LATEST_REPLY: Duration = Duration::from_millis(500);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    Quit,
    /// Ended from outside, by the signal with this number.
    #[cfg(unix)]
    Signal(u8),
}

/// What is left to find out about the terminal.
#[derive(Clone, Copy)]
pub struct Inquiry {
    pub asks_background: bool,
    pub graphics: Graphics,
}

impl Inquiry {
    /// The console of Windows would hand a reply over as keys.
    fn questions(self) -> Option<String> {
        let background = self.asks_background.then_some(replies::ASK_BACKGROUND);
        let images = (self.graphics != Graphics::Off).then_some(replies::ASK_IMAGES);
        let questions: String = background.into_iter().chain(images).collect();
        (cfg!(unix) && !questions.is_empty()).then(|| questions + replies::ASK_ATTRIBUTES)
    }
}

type Display = Terminal<CrosstermBackend<Output>>;

/// Gives the terminal back when dropped.
struct Takeover;

impl Drop for Takeover {
    fn drop(&mut self) {
        give_back();
    }
}

pub fn run(app: App, inquiry: Inquiry) -> io::Result<Ending> {
    let report_panic = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        give_back();
        report_panic(panic);
    }));
    let messages = Messages::new()?;
    let _takeover = Takeover;
    let questions = inquiry.questions();
    let display = take_over(app.look(), questions.as_deref().unwrap_or(""))?;
    messages.listen(questions.is_some());
    let mut conversation = Conversation {
        app,
        display,
        messages,
        images: Images::new(inquiry.graphics),
        smudges: Smudges::default(),
        started: Instant::now(),
        awaits_reply: questions.is_some(),
    };
    let ending = conversation.hold();
    conversation.app.wind_up();
    ending
}

struct Conversation {
    app: App,
    display: Display,
    messages: Messages,
    images: Images,
    smudges: Smudges,
    started: Instant,
    awaits_reply: bool,
}

impl Conversation {
    fn hold(&mut self) -> io::Result<Ending> {
        let mut wait = Some(if self.awaits_reply { WAIT_FOR_REPLIES } else { Duration::ZERO });
        loop {
            let flow = match self.messages.receive(wait) {
                Some(Message::Event(event)) => {
                    if matches!(event, Event::Resize(..)) {
                        self.images.forget();
                    }
                    self.app.handle(event, self.started.elapsed())
                }
                Some(Message::Reply(reply)) => {
                    self.learn(reply);
                    // The first frame waits for the other replies, so that it need not be replaced.
                    let left = WAIT_FOR_REPLIES.checked_sub(self.started.elapsed());
                    if self.awaits_reply && left.is_some() {
                        wait = left;
                        continue;
                    }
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
                    self.await_replies();
                    return Ok(Ending::Quit);
                }
                Flow::Suspend => self.suspend_job()?,
                Flow::GoOn => {}
            }
            let now = self.started.elapsed();
            let due = self.app.tick(now);
            self.draw()?;
            let started = self.started;
            let left = || due.map(|due| due.saturating_sub(started.elapsed() - now));
            while left() != Some(Duration::ZERO) && !self.messages.has_more() && self.app.prepare()
            {
            }
            wait = left();
        }
    }

    fn learn(&mut self, reply: Reply) {
        self.images.learn(reply);
        match reply {
            Reply::Background(theme) => self.app.suit_background(theme),
            Reply::Attributes { .. } => self.awaits_reply = false,
            _ => {}
        }
    }

    fn await_replies(&mut self) {
        while self.awaits_reply
            && let Some(left) = LATEST_REPLY.checked_sub(self.started.elapsed())
        {
            match self.messages.receive(Some(left)) {
                Some(Message::Reply(reply)) => self.learn(reply),
                Some(Message::Event(_)) => {}
                _ => return,
            }
        }
    }

    /// Cells are always drawn, since keys act on what the last frame found out. Images take longer,
    /// and are left out while a key is waiting.
    fn draw(&mut self) -> io::Result<()> {
        let cell = self.images.cell();
        self.app.draw_in_pixels(cell);
        let has_images = cell.is_some();
        if has_images {
            queue!(self.display.backend_mut(), terminal::BeginSynchronizedUpdate)?;
        }
        let frame = self.display.draw(|frame| _ = self.app.draw(frame.buffer_mut()))?;
        let smudged = self.smudges.left_in(frame.buffer);
        if !smudged.is_empty() {
            let backend = self.display.backend_mut();
            backend.draw(smudged.iter().map(|(at, cell)| (at.x, at.y, cell)))?;
            Write::flush(backend)?;
        }
        let mut out = io::stdout().lock();
        if self.messages.has_more() {
            self.images.forget();
        } else {
            out.write_all(self.images.update(self.app.insets(), cell).as_bytes())?;
        }
        if has_images {
            queue!(out, terminal::EndSynchronizedUpdate)?;
        }
        out.flush()
    }

    /// Stops the whole job, so that a script around the program stops too, and returns after `fg`.
    /// One signal stops all at once. With two, a quick `fg` could come between them and be lost.
    /// A job that leads its terminal has no shell that could bring it back, and so goes on.
    #[cfg(unix)]
    fn suspend_job(&mut self) -> io::Result<()> {
        use rustix::process::{Signal, getpgrp, getsid, kill_current_process_group};
        if getsid(None)? != getpgrp() {
            self.display.show_cursor()?;
            give_back();
            kill_current_process_group(Signal::STOP)?;
            self.display = take_over(self.app.look(), "")?;
            self.images.forget();
        }
        Ok(())
    }

    #[cfg(not(unix))]
    fn suspend_job(&mut self) -> io::Result<()> {
        Ok(())
    }
}

fn take_over(look: Look, questions: &str) -> io::Result<Display> {
    terminal::enable_raw_mode()?;
    // The theme decides about colour, and `NO_COLOR` has had its say in that.
    crossterm::style::force_color_output(true);
    execute!(
        io::stdout(),
        terminal::EnterAlternateScreen,
        // Some terminals print a question that they do not know, so the screen is cleared after them.
        Print(questions),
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
        execute!(out, Print(images::take_all_away())).ok();
        execute!(out, terminal::LeaveAlternateScreen, cursor::Show).ok();
        terminal::disable_raw_mode().ok();
        out.flush().ok();
    }
}

#[cfg(all(test, unix))]
mod tests {
    use std::io::Read;

    use portable_pty::{CommandBuilder, PtySize, native_pty_system};

    use super::*;
    use crate::scene::{Picture, Text};
    use crate::tui::effect::{Context, Effect, Input};
    use crate::tui::{Player, Screen};
    use crate::view::{Pen, picture};

    /// It draws one frame, with an image.
    #[derive(Default)]
    struct Broken {
        frames: usize,
    }

    impl Screen for Broken {
        fn update(&mut self, _: Input, _: &mut Context) -> Effect {
            Effect::Nothing
        }

        fn tick(&mut self, _: &mut Context) -> Option<Duration> {
            self.frames += 1;
            Some(Duration::ZERO)
        }

        fn draw(&self, pen: &mut Pen, _: &Context) {
            assert!(self.frames < 10, "a broken screen");
            let area = ratatui::layout::Rect::new(0, 0, 20, 4);
            picture::draw(pen, area, &Picture::statement([Text::symbols("1")]), Default::default());
        }

        fn player(&mut self) -> Option<&mut Player> {
            None
        }
    }

    /// No input makes the program panic, so the test runs itself again, in a terminal, on a broken screen.
    #[test]
    fn the_terminal_is_restored_before_a_panic_is_told() {
        if std::env::var_os("NUMSTEP_BROKEN_SCREEN").is_some() {
            let app =
                App::new(Default::default(), Default::default(), Some(Box::new(Broken::default())));
            let graphics = Graphics::By(images::Protocol::Kitty);
            run(app, Inquiry { asks_background: false, graphics }).unwrap();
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
        let (before_leaving, after_leaving) =
            output.split_once("\x1b[?1049l").expect("the alternate screen is left");
        let (_, after_image) = before_leaving.rsplit_once("a=T").expect("an image is shown");
        assert!(after_image.contains("\x1b_Ga=d,d=A"), "{output}");
        assert!(
            after_leaving.contains("a broken screen\r\n") && !child.wait().unwrap().success(),
            "{output}"
        );
    }
}
