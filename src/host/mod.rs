//! The one way from a program to files, the environment and the shell.
//!
//! The working directory and the environment belong to a machine, and not to the process.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::hash::{BuildHasher, RandomState};
use std::path::{Component, Path, PathBuf};
use std::process::Command;

use crate::machine::{Extension, Machine};
use crate::store::{Culprit, Error, Result};
use crate::term::Name;

#[derive(Default)]
pub struct Host {
    /// `None` until the program chooses one.
    directory: Option<PathBuf>,
    /// The variables that the program has set or removed.
    changes: BTreeMap<Name, Option<Name>>,
    /// Files to remove when the machine is dropped.
    temporary: Vec<PathBuf>,
}

impl Drop for Host {
    fn drop(&mut self) {
        self.remove_temporary_files();
    }
}

impl Extension for Host {}

impl Host {
    /// Raises a permission error about the `culprit`, a thing of this `kind`, if access is off.
    pub fn access<'m>(
        m: &'m mut Machine,
        kind: &str,
        culprit: impl Into<Culprit>,
    ) -> Result<&'m mut Host> {
        if !m.flags.may_use_host {
            return Err(Error::permission("access", kind, culprit)
                .because("files, the environment and the shell are switched off"));
        }
        Ok(m.extensions.get())
    }

    /// The path under which the process finds what the program calls `name`.
    pub fn locate(&self, name: &str) -> PathBuf {
        let home = name.strip_prefix('~').filter(|rest| rest.is_empty() || rest.starts_with('/'));
        match (home.and_then(|rest| self.variable("HOME").zip(Some(rest))), &self.directory) {
            (Some((home, rest)), _) => Path::new(&home).join(rest.trim_start_matches('/')),
            (None, Some(directory)) if !name.is_empty() => directory.join(name),
            (None, _) => name.into(),
        }
    }

    /// The absolute path of `name`, without `.` and `..`. Links are not followed.
    pub fn absolute(&self, name: &str) -> PathBuf {
        let located = self.locate(if name.is_empty() { "." } else { name });
        let mut path = PathBuf::new();
        for component in std::path::absolute(&located).unwrap_or(located).components() {
            match component {
                Component::ParentDir => drop(path.pop()),
                other => path.push(other),
            }
        }
        path
    }

    pub fn set_directory(&mut self, directory: PathBuf) {
        self.directory = Some(directory);
    }

    pub fn variable(&self, name: &str) -> Option<OsString> {
        match self.changes.get(name) {
            Some(changed) => changed.as_deref().map(OsString::from),
            None => std::env::var_os(name),
        }
    }

    pub fn set_variable(&mut self, name: Name, value: Option<Name>) {
        self.changes.insert(name, value);
    }

    /// A name in the directory for temporary files that nobody can guess.
    pub fn temporary_path(&mut self, base: &str, extension: &str) -> PathBuf {
        let folder = self.variable("TMPDIR").map_or_else(std::env::temp_dir, PathBuf::from);
        let unique = RandomState::new().hash_one(self.temporary.len());
        let dot = if extension.is_empty() { "" } else { "." };
        let path = folder.join(format!("ponens_{base}_{unique:x}{dot}{extension}"));
        self.temporary.push(path.clone());
        path
    }

    pub fn remove_temporary_files(&mut self) {
        for path in self.temporary.drain(..) {
            // The program may have removed it, or never made it.
            let _ = std::fs::remove_file(path);
        }
    }

    /// A shell that will run `line` in this directory and environment.
    pub fn shell(&self, line: &str) -> Command {
        let (program, option) = crate::platform::SHELL;
        let mut command = self.command(program);
        command.args([option, line]);
        command
    }

    /// A program that will run in this directory and environment.
    pub fn command(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command.current_dir(self.locate("."));
        for (name, value) in &self.changes {
            match value {
                Some(value) => command.env(name, value),
                None => command.env_remove(name),
            };
        }
        command
    }
}
