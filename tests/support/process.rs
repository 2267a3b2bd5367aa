//! Runs a child process in bounded time and space.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{self, Command, ExitStatus, Stdio};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::{Duration, Instant};
use std::{env, io, thread};

const DEFAULT_SECONDS: u64 = 120;
const MAX_OUTPUT_BYTES: u64 = 64 << 20;

/// A folder that is removed with this value.
pub struct Scratch(PathBuf);

impl Scratch {
    pub fn new() -> io::Result<Scratch> {
        static COUNT: AtomicUsize = AtomicUsize::new(0);
        let count = COUNT.fetch_add(1, Ordering::Relaxed);
        let path = env::temp_dir().join(format!("ponens-cases-{}-{count}", process::id()));
        fs::create_dir_all(&path)?;
        Ok(Scratch(path))
    }

    pub fn write(&self, name: &str, text: &str) -> io::Result<PathBuf> {
        let path = self.0.join(name);
        fs::write(&path, text)?;
        Ok(path)
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        // A folder left behind is no reason to fail a test.
        let _ = fs::remove_dir_all(&self.0);
    }
}

pub struct Transcript {
    pub stdout: String,
    pub stderr: String,
    /// `None` if the process had to be killed.
    pub status: Option<ExitStatus>,
}

pub fn run(command: &mut Command, scratch: &Scratch) -> io::Result<Transcript> {
    let seconds = env::var("PONENS_TIMEOUT").ok().and_then(|text| text.parse().ok());
    let deadline = Instant::now() + Duration::from_secs(seconds.unwrap_or(DEFAULT_SECONDS));
    let (stdout, stderr) = (scratch.0.join("stdout"), scratch.0.join("stderr"));
    command.stdin(Stdio::null()).stdout(File::create(&stdout)?).stderr(File::create(&stderr)?);
    let mut child = command.spawn()?;
    let floods = |path: &Path| fs::metadata(path).is_ok_and(|file| file.len() > MAX_OUTPUT_BYTES);
    let status = loop {
        if let Some(status) = child.try_wait()? {
            break Some(status);
        }
        if Instant::now() > deadline || floods(&stdout) || floods(&stderr) {
            child.kill()?;
            child.wait()?;
            break None;
        }
        thread::sleep(Duration::from_millis(5));
    };
    let read = |path| fs::read(path).map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
    Ok(Transcript { stdout: read(&stdout)?, stderr: read(&stderr)?, status })
}
