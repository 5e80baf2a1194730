//! Standard input, cut into lines as it arrives. A thread reads ahead, so that a file is factored
//! in large batches while a slow writer gets each answer as soon as its line is complete.

use std::io::{self, BufRead, Write};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::Duration;

use super::listing::Listing;
use crate::export::Failure;
use crate::input::{ErrorKind, RESULT_DIGITS, text};
use crate::math::Budget;
use crate::refusal::{Refusal, refuse};

const CHUNKS_AHEAD: usize = 64;
/// How soon Ctrl-C is noticed while nothing comes.
const PATIENCE: Duration = Duration::from_millis(100);
/// A longer line of nothing but numbers and spaces is taken in parts, so it may be endless.
const PART: usize = 1 << 16;
/// Room for the longest number, grouped. A longer line is skipped.
const LONGEST_LINE: usize = 2 * RESULT_DIGITS;
/// A skipped line that goes on for this long is taken to be endless, and ends the reading.
const LONGEST_SKIP: usize = 16 * LONGEST_LINE;

pub fn read_standard_input(
    listing: &mut Listing,
    budget: &Budget,
    out: &mut dyn Write,
) -> Result<(), Failure> {
    let chunks = read_ahead();
    let mut lines = Lines { unfinished: Vec::new(), number: 1, skipped: 0, follows_return: false };
    loop {
        budget.check()?;
        let chunk = match chunks.try_recv() {
            Ok(chunk) => Ok(chunk),
            Err(_) => listing.flush(out).map(|()| chunks.recv_timeout(PATIENCE))?,
        };
        let fault = match chunk {
            Ok(Ok(chunk)) if chunk.contains(&0) => ErrorKind::BinaryFile.into(),
            Ok(Ok(chunk)) => {
                lines.take(&chunk, listing, out)?;
                if lines.skipped > LONGEST_SKIP {
                    return Ok(());
                }
                continue;
            }
            Ok(Err(error)) => {
                refuse!("numbers-unreadable", reason = error.to_string()).circumstantial()
            }
            Err(RecvTimeoutError::Timeout) => continue,
            Err(RecvTimeoutError::Disconnected) => return lines.end_line(listing, out),
        };
        listing.flush(out)?;
        return Err(Failure::Refused(fault));
    }
}

/// The thread is never joined, since it may wait for input for ever.
fn read_ahead() -> Receiver<io::Result<Vec<u8>>> {
    let (sender, chunks) = mpsc::sync_channel(CHUNKS_AHEAD);
    std::thread::spawn(move || {
        let mut input = text::reader(io::stdin().lock());
        loop {
            match input.fill_buf().map(<[u8]>::to_vec) {
                Ok(chunk) if chunk.is_empty() => return Ok(()),
                Ok(chunk) => {
                    input.consume(chunk.len());
                    sender.send(Ok(chunk))?;
                }
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => return sender.send(Err(error)),
            }
        }
    });
    chunks
}

struct Lines {
    unfinished: Vec<u8>,
    number: u64,
    /// The bytes of this line that were dropped because it is too long.
    skipped: usize,
    follows_return: bool,
}

impl Lines {
    /// A line ends with a line feed, a carriage return, or both.
    fn take(
        &mut self,
        chunk: &[u8],
        listing: &mut Listing,
        out: &mut dyn Write,
    ) -> Result<(), Failure> {
        for piece in chunk.split_inclusive(|byte| b"\r\n".contains(byte)) {
            let completes_pair = self.follows_return && piece == b"\n";
            self.follows_return = piece.ends_with(b"\r");
            if completes_pair {
                continue;
            }
            self.extend(piece, listing, out)?;
            if self.follows_return || piece.ends_with(b"\n") {
                self.end_line(listing, out)?;
            }
        }
        Ok(())
    }

    fn extend(
        &mut self,
        piece: &[u8],
        listing: &mut Listing,
        out: &mut dyn Write,
    ) -> Result<(), Failure> {
        if self.skipped > 0 {
            self.skipped += piece.len();
            return Ok(());
        }
        self.unfinished.extend_from_slice(piece);
        if self.unfinished.len() > PART
            && piece.iter().any(u8::is_ascii_whitespace)
            && let Some(cut) = end_of_whole_numbers(&self.unfinished)
        {
            listing.take_line(
                &String::from_utf8_lossy(&self.unfinished[..cut]),
                self.number,
                out,
            )?;
            self.unfinished.drain(..cut);
        }
        if self.unfinished.len() <= LONGEST_LINE {
            return Ok(());
        }
        self.skipped = std::mem::take(&mut self.unfinished).len();
        let refusal: Refusal = refuse!("numbers-long-line", limit = LONGEST_LINE);
        listing.complain(refusal.into(), Some(self.number), out)
    }

    fn end_line(&mut self, listing: &mut Listing, out: &mut dyn Write) -> Result<(), Failure> {
        listing.take_line(&String::from_utf8_lossy(&self.unfinished), self.number, out)?;
        self.unfinished.clear();
        (self.number, self.skipped) = (self.number + 1, 0);
        Ok(())
    }
}

/// Where a line can be cut without parting a number from its groups or its operator: before the
/// last of its numbers, if it holds nothing else.
fn end_of_whole_numbers(line: &[u8]) -> Option<usize> {
    let is_list = line.iter().all(|byte| byte.is_ascii_digit() || byte.is_ascii_whitespace());
    let mut starts = line
        .windows(2)
        .enumerate()
        .filter(|(_, pair)| pair[0].is_ascii_whitespace() && pair[1].is_ascii_digit());
    let is_grouped = starts
        .clone()
        .any(|(at, pair)| pair[1] == b'0' && line.get(at + 2).is_some_and(u8::is_ascii_digit));
    starts.next_back().filter(|_| is_list && !is_grouped).map(|(at, _)| at + 1)
}
