//! Linux, macOS and the BSDs.

mod cgroup;
mod pages;
#[cfg(feature = "cli")]
pub mod signals;
mod terminal;

use std::fs::{self, OpenOptions};
use std::io;
use std::os::unix::fs::{MetadataExt, OpenOptionsExt};
use std::os::unix::process::ExitStatusExt;
use std::path::Path;
use std::process::{Child, ExitStatus};
use std::sync::LazyLock;

use nix::sys::resource::{Resource, getrlimit};
use nix::sys::signal::{Signal, kill};
use nix::unistd::{AccessFlags, Pid, access};

pub use pages::Pages;
pub use terminal::Keyboard;
#[cfg(feature = "cli")]
pub use terminal::read_keys;

use super::Use;

/// The Prolog flags that are `true` on this system.
pub const FLAGS: &[&str] =
    if cfg!(target_vendor = "apple") { &["unix", "apple"] } else { &["unix"] };

/// The shell, and its option for running a line.
pub const SHELL: (&str, &str) = ("/bin/sh", "-c");

/// The lower of the caps that `ulimit -d` and `ulimit -v` set.
pub fn process_cap() -> usize {
    let cap = |resource| getrlimit(resource).ok().and_then(|(soft, _)| soft.try_into().ok());
    let caps = [
        Resource::RLIMIT_DATA,
        #[cfg(not(any(target_os = "freebsd", target_os = "netbsd", target_os = "openbsd")))]
        Resource::RLIMIT_AS,
    ];
    caps.into_iter().filter_map(cap).min().unwrap_or(usize::MAX)
}

/// The memory of the container that the process is in, if it is in one.
pub fn container_limit() -> Option<usize> {
    static LIMIT: LazyLock<Option<usize>> = LazyLock::new(|| {
        cfg!(target_os = "linux").then(|| cgroup::memory_limit(Path::new("/"))).flatten()
    });
    *LIMIT
}

pub fn allows(path: &Path, wanted: Use) -> bool {
    let flags = match wanted {
        Use::Read => AccessFlags::R_OK,
        Use::Write => AccessFlags::W_OK,
        Use::Execute => AccessFlags::X_OK,
    };
    access(path, flags).is_ok()
}

/// What all the names of one file have in common.
pub fn identity(path: &Path) -> Option<(u64, u64)> {
    fs::metadata(path).ok().map(|file| (file.dev(), file.ino()))
}

/// Options for creating a file that only its owner may read.
pub fn private_file() -> OpenOptions {
    let mut options = OpenOptions::new();
    options.mode(0o600);
    options
}

/// The signal that ended a process, or 0.
pub fn signal_of(status: ExitStatus) -> i32 {
    status.signal().unwrap_or(0)
}

/// `None` if there is no signal with this name or number.
pub fn send_signal(child: &mut Child, name: &str) -> Option<io::Result<()>> {
    let signal = name.parse::<i32>().map_or_else(|_| name.parse(), Signal::try_from).ok()?;
    Some(kill(Pid::from_raw(child.id() as i32), signal).map_err(io::Error::from))
}
