//! Timing and weighing whole processes.

use std::io;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

/// The program that is measured.
pub const PROGRAM: &str = env!("CARGO_BIN_EXE_numstep");

const MOST_RUNS: usize = 9;
const ENOUGH: Duration = Duration::from_secs(4);

/// The words given after `cargo bench --bench NAME --` choose the rows that contain one of them.
pub fn is_chosen(row: &str) -> bool {
    let words: Vec<_> = std::env::args().skip(1).filter(|word| !word.starts_with("--")).collect();
    words.is_empty() || words.iter().any(|word| row.contains(word))
}

/// The median seconds from start to exit, with the output thrown away.
pub fn seconds(command: impl Fn() -> io::Result<Command>) -> io::Result<f64> {
    let mut times = Vec::new();
    let first_start = Instant::now();
    while times.len() < MOST_RUNS && first_start.elapsed() < ENOUGH {
        let mut command = command()?;
        let started = Instant::now();
        let status = command.stdout(Stdio::null()).status()?;
        times.push(started.elapsed().as_secs_f64());
        if !status.success() {
            return Err(io::Error::other(status.to_string()));
        }
    }
    Ok(percentile(&mut times, 50))
}

/// The least value that this many percent of the values do not exceed.
pub fn percentile(values: &mut [f64], percent: usize) -> f64 {
    values.sort_by(f64::total_cmp);
    let rank = (values.len() * percent).div_ceil(100);
    values.get(rank.saturating_sub(1)).copied().unwrap_or(f64::NAN)
}

/// The most memory that a running process has held so far, such as `12 MB`. Only Linux tells.
pub fn peak_memory(process: u32) -> Option<String> {
    let status = std::fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    let kibibytes: f64 = line.split_whitespace().next()?.parse().ok()?;
    Some(format!("{:.0} MB", kibibytes * 1024.0 / 1e6))
}
