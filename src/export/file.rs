//! Files are written whole or not at all.

use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use super::{Failure, unwritable};

type Writer<'a> = Box<dyn FnOnce(&mut dyn Write) -> Result<(), Failure> + 'a>;

/// Writes beside the target and renames at the end. An existing file is replaced only with `force`.
pub fn write_whole(
    path: &Path,
    force: bool,
    write: impl FnOnce(&mut dyn Write) -> Result<(), Failure>,
) -> Result<(), Failure> {
    let name = path.display().to_string();
    check_target(path, force).map_err(|error| unwritable(&error, &name))?;
    let named = |failure: Failure| match failure {
        Failure::Output(error) => unwritable(&error, &name).into(),
        refused => refused,
    };
    match destination(path) {
        Destination::File(target) => replace(&target, force, Box::new(write)),
        Destination::Stream => append(path, Box::new(write)),
    }
    .map_err(named)
}

/// The usual reasons why a file cannot be written, found without touching anything.
pub fn check_target(path: &Path, force: bool) -> io::Result<()> {
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
    if !force && path.symlink_metadata().is_ok() {
        Err(io::ErrorKind::AlreadyExists.into())
    } else {
        folder.map_or(Ok(()), |folder| folder.metadata().map(drop))
    }
}

enum Destination {
    /// Where the links lead, which need not exist yet.
    File(PathBuf),
    /// A device, a pipe, or something that a process has open. It cannot be swapped for a file.
    Stream,
}

fn destination(path: &Path) -> Destination {
    /// Opening reports a longer chain of links as the loop that it is.
    const MOST_LINKS: usize = 40;
    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        let is_descriptor = ["/dev/stdout", "/dev/stderr", "/dev/fd", "/proc"]
            .iter()
            .any(|it| path.starts_with(it));
        if is_descriptor || path.metadata().is_ok_and(|existing| !existing.is_file()) {
            break;
        }
        match path.read_link() {
            Ok(target) => path = path.with_file_name("").join(target),
            Err(_) => return Destination::File(path),
        }
    }
    Destination::Stream
}

/// Behind `/dev/stdout` there may be a log, whose earlier lines must stay.
fn append(path: &Path, write: Writer) -> Result<(), Failure> {
    let mut out = BufWriter::new(std::fs::OpenOptions::new().append(true).open(path)?);
    write(&mut out)?;
    Ok(out.flush()?)
}

fn replace(path: &Path, force: bool, write: Writer) -> Result<(), Failure> {
    let existing = path.metadata().ok();
    // Renaming asks only the folder for permission.
    if existing.as_ref().is_some_and(|existing| existing.permissions().readonly()) {
        return Err(io::Error::from(io::ErrorKind::PermissionDenied).into());
    }
    let folder =
        path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let draft = tempfile::Builder::new()
        .prefix(".numstep")
        .make_in(folder, |path| std::fs::File::create_new(path))?;
    if let Some(existing) = existing {
        draft.as_file().set_permissions(existing.permissions())?;
    }
    let mut out = BufWriter::new(draft);
    write(&mut out)?;
    let draft = out.into_inner().map_err(io::IntoInnerError::into_error)?;
    draft.as_file().sync_all()?;
    let placed = if force { draft.persist(path) } else { draft.persist_noclobber(path) };
    placed.map(drop).map_err(|failure| failure.error.into())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_failed_write_leaves_the_old_file_and_nothing_else() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("sheet.txt");
        write_whole(&path, false, |out| Ok(out.write_all(b"old")?)).unwrap();
        assert!(write_whole(&path, false, |out| Ok(out.write_all(b"new")?)).is_err());
        let half_way = |out: &mut dyn Write| {
            out.write_all(b"ne").and(Err(io::ErrorKind::StorageFull.into())).map_err(Failure::from)
        };
        assert!(write_whole(&path, true, half_way).is_err());
        assert_eq!(std::fs::read_to_string(&path).unwrap(), "old");
        assert_eq!(folder.path().read_dir().unwrap().count(), 1);
    }

    #[test]
    fn a_read_only_file_stays_even_with_force() {
        let file = tempfile::NamedTempFile::new().unwrap();
        let mut permissions = file.as_file().metadata().unwrap().permissions();
        permissions.set_readonly(true);
        std::fs::set_permissions(file.path(), permissions).unwrap();
        assert!(write_whole(file.path(), true, |out| Ok(out.write_all(b"new")?)).is_err());
        assert_eq!(std::fs::read_to_string(file.path()).unwrap(), "");
    }

    #[cfg(unix)]
    #[test]
    fn a_dangling_link_stays_and_gets_its_file() {
        let folder = tempfile::tempdir().unwrap();
        let link = folder.path().join("link.txt");
        std::os::unix::fs::symlink("sheet.txt", &link).unwrap();
        write_whole(&link, true, |out| Ok(out.write_all(b"new")?)).unwrap();
        assert!(link.is_symlink());
        assert_eq!(std::fs::read_to_string(folder.path().join("sheet.txt")).unwrap(), "new");
    }
}
