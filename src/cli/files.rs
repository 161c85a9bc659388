//! Replaces a file whole or not at all.

use std::fs::{self, File, Metadata, OpenOptions};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf, is_separator};

use tempfile::{Builder, TempPath};

/// As many symbolic links as Linux follows.
const MAX_LINKS: usize = 40;

/// New content that waits beside its file. Dropping it leaves no trace.
pub struct Staged {
    temporary: TempPath,
    target: PathBuf,
}

impl Staged {
    /// `precious` content reaches the disk before it replaces the old.
    pub fn new(path: &Path, bytes: &[u8], precious: bool) -> io::Result<Self> {
        let target = resolve(path)?;
        // A rename would replace even a file that is protected against writing.
        let old = match OpenOptions::new().write(true).open(&target) {
            Ok(file) => Some(file.metadata()?),
            Err(error) if error.kind() == ErrorKind::NotFound => None,
            Err(error) => return Err(error),
        };
        let folder = target.parent().ok_or(ErrorKind::IsADirectory)?;
        let temporary = Builder::new()
            .prefix(".hilbertex-")
            .make_in(folder, |path| File::create_new(path))?;
        let (mut file, temporary) = temporary.into_parts();
        if let Some(old) = old {
            inherit(&file, &old)?;
        }
        file.write_all(bytes)?;
        if precious {
            file.sync_all()?;
        }
        Ok(Self { temporary, target })
    }

    pub fn commit(self) -> io::Result<()> {
        self.temporary
            .persist(self.target)
            .map_err(|failure| failure.error)
    }
}

fn inherit(file: &File, old: &Metadata) -> io::Result<()> {
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        // Only root may give a file away, and only a member may give it to a group.
        let _ = fchown(file, Some(old.uid()), Some(old.gid()))
            .or_else(|_| fchown(file, None, Some(old.gid())));
    }
    file.set_permissions(old.permissions())
}

/// The one absolute name of the file behind `path`, which need not exist yet.
pub fn resolve(path: &Path) -> io::Result<PathBuf> {
    if path.to_string_lossy().ends_with(is_separator) {
        return Err(ErrorKind::IsADirectory.into());
    }
    let mut path = Path::new(".").join(path);
    for _ in 0..MAX_LINKS {
        if let Ok(resolved) = path.canonicalize() {
            return Ok(resolved);
        }
        let (folder, name) = path
            .parent()
            .zip(path.file_name())
            .ok_or(ErrorKind::NotFound)?;
        match fs::read_link(&path) {
            Ok(link) => path = folder.join(link),
            Err(_) => return Ok(folder.canonicalize()?.join(name)),
        }
    }
    Err(io::Error::other("its symbolic links form a loop"))
}

/// A device or a named pipe, which is written to and never replaced.
pub fn is_stream(path: &Path) -> bool {
    fs::metadata(path).is_ok_and(|metadata| !metadata.is_file() && !metadata.is_dir())
}

/// The system's words for an error, without its number.
pub fn reason(error: &io::Error) -> String {
    let text = error.to_string().to_lowercase();
    text.split(" (os error").next().unwrap_or_default().into()
}
