//! All that the tutor waits for comes through one channel: keys, replies and signals.

use std::io;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::time::Duration;

use crossterm::event::{Event, MouseEventKind};

use super::replies::Reply;

#[cfg_attr(not(unix), expect(dead_code, reason = "only Unix terminals are asked"))]
pub enum Message {
    Event(Event),
    Reply(Reply),
    Failed(io::Error),
    #[cfg(unix)]
    Signal(i32),
}

pub struct Messages {
    sender: Sender<Message>,
    receiver: Receiver<Message>,
    /// One that was looked at and is still to be handed out.
    next: Option<Message>,
}

impl Messages {
    /// From here on a signal is a message, and does not end the program.
    pub fn new() -> io::Result<Self> {
        let (sender, receiver) = mpsc::channel();
        #[cfg(unix)]
        unix::forward_signals(sender.clone())?;
        Ok(Self { sender, receiver, next: None })
    }

    /// The terminal must be in raw mode by now.
    pub fn listen(&self, awaits_reply: bool) {
        let sender = self.sender.clone();
        std::thread::spawn(move || {
            let Err(error) = forward_events(&sender, awaits_reply);
            sender.send(Message::Failed(error)).ok();
        });
    }

    /// Without a time, it waits for as long as it takes.
    pub fn receive(&mut self, wait: Option<Duration>) -> Option<Message> {
        self.next.take().or_else(|| {
            match self.receiver.recv_timeout(wait.unwrap_or(Duration::MAX)) {
                Ok(message) => Some(message),
                Err(RecvTimeoutError::Timeout) => None,
                Err(RecvTimeoutError::Disconnected) => unreachable!("it holds a sender itself"),
            }
        })
    }

    pub fn has_more(&mut self) -> bool {
        self.next = self.receive(Some(Duration::ZERO));
        self.next.is_some()
    }
}

/// A mouse that only moves would wake the tutor for nothing.
fn forward(sender: &Sender<Message>, message: Message) -> io::Result<()> {
    match message {
        Message::Event(Event::Mouse(mouse)) if mouse.kind == MouseEventKind::Moved => Ok(()),
        message => sender.send(message).map_err(|_| io::ErrorKind::BrokenPipe.into()),
    }
}

#[cfg(unix)]
use unix::forward_events;

/// Ends only with an error, which may be that nobody listens any more.
#[cfg(not(unix))]
fn forward_events(sender: &Sender<Message>, _: bool) -> io::Result<std::convert::Infallible> {
    use crossterm::event::{poll, read};
    const GAP: Duration = Duration::from_millis(1);
    let mut keys = super::windows_keys::WindowsKeys::default();
    loop {
        let mut events = vec![read()?];
        while poll(GAP)? {
            events.push(read()?);
        }
        keys.mend(events)
            .into_iter()
            .try_for_each(|event| forward(sender, Message::Event(event)))?;
    }
}

#[cfg(unix)]
mod unix {
    use std::convert::Infallible;
    use std::fs::File;
    use std::io::{self, IsTerminal, Read};
    use std::os::fd::AsFd;
    use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
    use std::time::{Duration, Instant};

    use rustix::event::{PollFd, PollFlags, poll};
    use rustix::io::retry_on_intr;

    use crossterm::event::Event;
    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGWINCH};

    use super::{Message, Reply, forward};
    use crate::tui::decoder::{Decoder, Heard};

    /// For so long after the questions, an Esc may be the first half of a reply.
    const REPLY_IS_AWAITED: Duration = Duration::from_secs(10);
    const WAIT_AFTER_ESCAPE: Duration = Duration::from_millis(100);

    pub fn forward_signals(sender: Sender<Message>) -> io::Result<()> {
        let handled = [SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGWINCH];
        let mut signals = signal_hook::iterator::Signals::new(handled)?;
        let message = |signal| match signal {
            // Each frame measures the terminal anew, so the size is not needed.
            SIGWINCH => Message::Event(Event::Resize(0, 0)),
            signal => Message::Signal(signal),
        };
        std::thread::spawn(move || {
            signals.forever().map(message).try_for_each(|it| sender.send(it)).ok()
        });
        Ok(())
    }

    /// Ends only with an error, which may be that nobody listens any more.
    pub fn forward_events(
        sender: &Sender<Message>,
        mut awaits_reply: bool,
    ) -> io::Result<Infallible> {
        let started = Instant::now();
        let chunks = read_keyboard()?;
        let mut decoder = Decoder::default();
        loop {
            let wait = if decoder.holds_escape() { WAIT_AFTER_ESCAPE } else { Duration::MAX };
            let chunk = chunks.recv_timeout(wait);
            awaits_reply &= started.elapsed() < REPLY_IS_AWAITED;
            let heard = match chunk {
                Ok(bytes) => {
                    let bytes = bytes?;
                    // A chunk that fills the buffer may end in the middle of a key.
                    decoder.decode(&bytes, awaits_reply || bytes.len() == CHUNK)
                }
                Err(RecvTimeoutError::Timeout) => decoder.release(),
                Err(RecvTimeoutError::Disconnected) => {
                    return Err(io::ErrorKind::UnexpectedEof.into());
                }
            };
            for heard in heard {
                awaits_reply &= !matches!(heard, Heard::Reply(Reply::Attributes { .. }));
                match heard {
                    Heard::Event(event) => forward(sender, Message::Event(event))?,
                    Heard::Reply(reply) => forward(sender, Message::Reply(reply))?,
                }
            }
        }
    }

    const CHUNK: usize = 1024;

    /// A thread of its own reads, since macOS cannot wait for `/dev/tty` with a time limit.
    fn read_keyboard() -> io::Result<Receiver<io::Result<Vec<u8>>>> {
        // As a file it has no buffer, in which keys could wait unseen.
        let mut keyboard = match io::stdin().is_terminal() {
            true => File::from(io::stdin().as_fd().try_clone_to_owned()?),
            false => File::open("/dev/tty")?,
        };
        let (sender, chunks) = mpsc::sync_channel(0);
        std::thread::spawn(move || {
            let mut buffer = [0; CHUNK];
            loop {
                // A thread that is stopped inside `read` may still take what is typed for the shell.
                if cfg!(target_os = "linux") {
                    let _ =
                        retry_on_intr(|| poll(&mut [PollFd::new(&keyboard, PollFlags::IN)], None));
                }
                let chunk = match keyboard.read(&mut buffer) {
                    Ok(0) => return,
                    Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
                    read => read.map(|length| buffer[..length].to_vec()),
                };
                if sender.send(chunk).is_err() {
                    return;
                }
            }
        });
        Ok(chunks)
    }
}
