//! The state of the loader: the files that are being read, and what each file has added.

use std::ops::RangeInclusive;
use std::time::SystemTime;

use rustc_hash::FxHashMap;

use super::reload::Previous;
use super::survey::{Purpose, Survey};
use crate::code::PredicateId;
use crate::database::FileId;
use crate::machine::Extension;
use crate::store::{Error, Result};
use crate::stream::SourceText;
use crate::syntax::{LineIndex, Parsed};
use crate::term::Atom;

/// A text that is being read.
pub(super) struct SourceFile {
    pub file: FileId,
    pub text: SourceText,
    pub lines: LineIndex,
    pub offset: usize,
    /// The term that was read last.
    pub latest: Option<Parsed>,
    pub is_library: bool,
}

/// A file that is being loaded, with the files that it is including.
pub(super) struct Load {
    /// Never empty.
    pub sources: Vec<SourceFile>,
    /// The predicates that it has given clauses to, each with the line of the latest.
    pub defined: FxHashMap<PredicateId, usize>,
    pub latest_predicate: Option<PredicateId>,
    pub previous: Previous,
    /// What to put back at the end: the source module, the style checks and the open library.
    pub outer: (Atom, StyleChecks, Option<Atom>),
}

impl Load {
    pub fn file(&self) -> FileId {
        self.sources[0].file
    }

    pub fn program_file(&self) -> Option<FileId> {
        (!self.sources[0].is_library).then(|| self.file())
    }
}

/// Which warnings are wanted: see `style_check/1`.
#[derive(Clone, Copy)]
pub(super) struct StyleChecks {
    pub singleton: bool,
    pub discontiguous: bool,
}

pub(super) struct Loader {
    pub loads: Vec<Load>,
    pub style: StyleChecks,
    pub contributions: FxHashMap<FileId, Contribution>,
    pub survey: Option<Survey>,
}

impl Default for Loader {
    fn default() -> Loader {
        Loader {
            loads: Vec::new(),
            style: StyleChecks { singleton: true, discontiguous: true },
            contributions: FxHashMap::default(),
            survey: None,
        }
    }
}

impl Extension for Loader {}

impl Loader {
    pub fn load(&mut self) -> Result<&mut Load> {
        self.loads.last_mut().ok_or_else(|| {
            Error::permission("use", "directive", "outside_file").because("no file is being loaded")
        })
    }

    pub fn source(&mut self) -> Option<&mut SourceFile> {
        self.loads.last_mut()?.sources.last_mut()
    }

    pub fn is_loading_library(&self) -> bool {
        self.loads.last().is_some_and(|load| load.sources[0].is_library)
    }

    pub fn is_indexing(&self) -> bool {
        self.survey.as_ref().is_some_and(|survey| survey.purpose == Purpose::Index)
            && !self.is_loading_library()
    }

    pub fn contribution(&mut self, file: FileId) -> &mut Contribution {
        self.contributions.entry(file).or_default()
    }
}

/// What loading a file has added to the program.
#[derive(Default)]
pub(super) struct Contribution {
    /// Its clauses, as runs of serial numbers.
    pub clauses: Vec<(PredicateId, RangeInclusive<u64>)>,
    /// The predicates whose clauses it has diverted.
    pub diverted: Vec<PredicateId>,
    /// The file and those it includes, each with its time of modification when it was read.
    pub read: Vec<(FileId, SystemTime)>,
}

impl Contribution {
    pub fn add_clause(&mut self, id: PredicateId, serial: u64) {
        match self.clauses.last_mut() {
            Some((latest, run)) if *latest == id && run.end() + 1 == serial => {
                *run = *run.start()..=serial;
            }
            _ => self.clauses.push((id, serial..=serial)),
        }
    }

    pub fn has_clause(&self, id: PredicateId, serial: u64) -> bool {
        self.clauses.iter().any(|(other, run)| *other == id && run.contains(&serial))
    }

    pub fn predicates(&self) -> impl Iterator<Item = PredicateId> {
        self.clauses.iter().map(|&(id, _)| id)
    }
}
