//! The harness for case files: split one, run it on a Prolog, and judge the transcript.

pub mod case_file;
mod process;
pub mod system;
pub mod verdict;
