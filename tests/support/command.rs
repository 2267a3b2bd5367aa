//! Runs the `ponens` command in a folder of its own, as a person would.

use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{fs, process};

pub const PONENS: &str = env!("CARGO_BIN_EXE_ponens");

/// A working directory that is removed with this value.
pub struct Folder(pub PathBuf);

#[derive(Debug)]
pub struct Run {
    pub stdout: String,
    pub stderr: String,
    pub status: Option<i32>,
}

impl Folder {
    pub fn new() -> Folder {
        static COUNT: AtomicUsize = AtomicUsize::new(0);
        let name = format!("run-{}-{}", process::id(), COUNT.fetch_add(1, Ordering::Relaxed));
        let path = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name);
        fs::create_dir_all(&path).expect("the folder can be made");
        Folder(path)
    }

    pub fn with(self, name: &str, content: impl AsRef<[u8]>) -> Folder {
        let path = self.0.join(name);
        fs::create_dir_all(path.parent().unwrap_or(&self.0)).expect("the folder can be made");
        fs::write(path, content).expect("the file can be written");
        self
    }

    pub fn run(&self, arguments: &[&str]) -> Run {
        self.pipe(arguments, "")
    }

    /// Runs with a short text as standard input.
    pub fn pipe(&self, arguments: &[&str], input: &str) -> Run {
        let mut command = Command::new(PONENS);
        command.args(arguments).current_dir(&self.0);
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut child = command.spawn().expect("ponens starts");
        // It may exit without reading.
        let _ = child.stdin.take().map(|mut stdin| stdin.write_all(input.as_bytes()));
        let output = child.wait_with_output().expect("ponens ends");
        let text = |bytes| String::from_utf8(bytes).expect("the output is UTF-8");
        Run {
            stdout: text(output.stdout),
            stderr: text(output.stderr),
            status: output.status.code(),
        }
    }
}

impl Drop for Folder {
    fn drop(&mut self) {
        // A folder left behind is no reason to fail a test.
        let _ = fs::remove_dir_all(&self.0);
    }
}

impl Run {
    /// Checks the exit status, and all of standard output.
    #[track_caller]
    pub fn gives(&self, status: i32, stdout: &str) -> &Run {
        assert_eq!((self.status, &*self.stdout), (Some(status), stdout), "\n{}", self.stderr);
        self
    }

    /// Checks that standard error has these texts in this order, or is empty if there are none.
    #[track_caller]
    pub fn reports(&self, texts: &[&str]) -> &Run {
        assert_eq!(texts.is_empty(), self.stderr.is_empty(), "\n{}", self.stderr);
        let mut rest = &*self.stderr;
        for text in texts {
            let found = rest.split_once(text);
            rest = found.unwrap_or_else(|| panic!("{text:?} is missing from\n{}", self.stderr)).1;
        }
        self
    }
}
