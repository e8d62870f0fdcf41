//! Writing files without losing any.

use std::fs::{self, File};
use std::io::ErrorKind::{InvalidInput, PermissionDenied};
use std::io::{self, Write};
use std::path::Path;

use same_file::Handle;

/// A regular file, whatever name or descriptor leads to it.
#[derive(PartialEq)]
pub struct Identity(Handle);

impl Identity {
    /// `None` unless a regular file is there. Nothing else is opened, since a pipe could wait.
    pub fn of_path(path: &Path) -> Option<Self> {
        path.is_file().then(|| Self::of(Handle::from_path(path)))?
    }

    /// The file at `path`, or else standard input.
    pub fn of_input(path: Option<&Path>) -> Option<Self> {
        path.map_or_else(|| Self::of(Handle::stdin()), Self::of_path)
    }

    pub fn is_standard_output(&self) -> bool {
        Self::of(Handle::stdout()).as_ref() == Some(self)
    }

    fn of(handle: io::Result<Handle>) -> Option<Self> {
        let is_regular = |own: &Handle| own.as_file().metadata().is_ok_and(|data| data.is_file());
        handle.ok().filter(is_regular).map(Self)
    }
}

/// Gives `path` new contents in one step, so that a failed write, a kill or a power cut leaves
/// either the old file or the new one. An old file keeps its permissions and its symbolic links.
pub fn replace(path: &Path, contents: &[u8]) -> io::Result<()> {
    let is_old = path.exists();
    let path = if is_old { fs::canonicalize(path)? } else { std::path::absolute(path)? };
    let folder = path.parent().unwrap_or(&path);
    let mut draft = tempfile::Builder::new()
        .prefix(".nsfact-")
        .make_in(folder, |draft| File::create_new(draft))?;
    if is_old {
        draft.as_file().set_permissions(fs::metadata(&path)?.permissions())?;
    }
    draft.as_file_mut().write_all(contents)?;
    draft.as_file().sync_all()?;
    draft.persist(&path)?;
    // The new name is on the disk only once its folder is. Some file systems cannot sync one.
    match File::open(folder).and_then(|folder| folder.sync_all()) {
        Err(error) if matches!(error.kind(), InvalidInput | PermissionDenied) => Ok(()),
        outcome => outcome,
    }
}

/// As [`replace`], for a path that may also be a device or a pipe.
pub fn write(path: &Path, contents: &[u8]) -> io::Result<()> {
    let mut file = File::options().write(true).create(true).truncate(false).open(path)?;
    if file.metadata()?.is_file() { replace(path, contents) } else { file.write_all(contents) }
}
