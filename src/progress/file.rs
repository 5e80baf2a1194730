//! The progress file. It is replaced whole, under a lock, and only if it could be read.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use etcetera::BaseStrategy;
use serde::{Deserialize, Serialize};

use super::Records;
use crate::export::file::write_whole;
use crate::refusal::{Refusal, refuse};

const NAME: &str = "progress.json";
/// The file itself is swapped for another on each write, so it cannot carry the lock.
const LOCK: &str = "progress.lock";
const VERSION: u64 = 1;
/// Far more than practice ever writes.
const MOST_BYTES: u64 = 1 << 20;

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Contents {
    version: u64,
    lessons: Records,
}

/// What every version of the file has.
#[derive(Deserialize)]
struct Versioned {
    version: u64,
}

/// Unit tests get none, so that they cannot touch anybody's progress.
pub fn data_folder() -> Option<PathBuf> {
    let platform =
        etcetera::base_strategy::choose_native_strategy().ok().filter(|_| !cfg!(test))?;
    Some(platform.data_dir().join("numstep"))
}

fn problem(key: &'static str, path: &Path) -> Refusal {
    refuse!(key, file = path.display().to_string()).circumstantial()
}

pub fn read(folder: &Path) -> Result<Records, Refusal> {
    let path = folder.join(NAME);
    let mut bytes = Vec::new();
    match File::open(&path).and_then(|file| file.take(MOST_BYTES).read_to_end(&mut bytes)) {
        Err(error) if is_absence(&error) => return Ok(Records::new()),
        Err(_) => return Err(problem("progress-unreadable", &path)),
        Ok(_) => {}
    }
    if serde_json::from_slice(&bytes).is_ok_and(|Versioned { version }| version > VERSION) {
        return Err(problem("progress-newer", &path));
    }
    match serde_json::from_slice(&bytes) {
        Ok(Contents { version: VERSION, lessons }) => Ok(lessons),
        _ => Err(problem("progress-damaged", &path)),
    }
}

fn is_absence(error: &io::Error) -> bool {
    matches!(error.kind(), io::ErrorKind::NotFound | io::ErrorKind::NotADirectory)
}

/// Other copies of the program wait until the returned file is dropped.
fn lock(folder: &Path) -> io::Result<File> {
    fs::create_dir_all(folder)?;
    let lock = File::options().create(true).write(true).truncate(false).open(folder.join(LOCK))?;
    lock.lock()?;
    Ok(lock)
}

/// Changes what the file holds at this moment, so that nothing another copy wrote is lost.
pub fn update(folder: &Path, change: impl FnOnce(&mut Records)) -> Result<Records, Refusal> {
    let path = folder.join(NAME);
    let _lock = lock(folder).map_err(|_| problem("progress-unwritable", &path))?;
    let mut contents = Contents { version: VERSION, lessons: read(folder)? };
    change(&mut contents.lessons);
    write_whole(&path, true, |out| {
        serde_json::to_writer_pretty(&mut *out, &contents).map_err(io::Error::from)?;
        Ok(writeln!(out)?)
    })
    .map_err(|_| problem("progress-unwritable", &path))?;
    Ok(contents.lessons)
}

/// Renames the file to a name that is still free, whatever it holds.
pub fn set_aside(folder: &Path) -> Result<Option<PathBuf>, Refusal> {
    let path = folder.join(NAME);
    if path.symlink_metadata().is_err_and(|error| is_absence(&error)) {
        return Ok(None);
    }
    let rename = || {
        let _lock = lock(folder)?;
        let mut names =
            (1..u32::MAX).map(|number| folder.join(format!("progress-old-{number}.json")));
        let kept = names.find(|name| name.symlink_metadata().is_err());
        let kept = kept.ok_or(io::ErrorKind::AlreadyExists)?;
        fs::rename(&path, &kept).map(|()| Some(kept))
    };
    rename().map_err(|_| problem("progress-not-reset", &path))
}
