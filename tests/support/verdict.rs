//! Judges the transcript of a run, whose records `runner.pl` describes.

use std::fs;
use std::path::Path;

use super::case_file::{Case, CaseFile};
use super::process::Transcript;
use super::system::System;

const RECORD_START: &str = "<<case-runner ";
const RECORD_END: &str = " case-runner>>\n";
const CASE_RECORD: &str = "<<case-runner case  case-runner>>\n";
const MAX_SHOWN_CHARS: usize = 2000;

#[derive(Default)]
pub struct Verdict {
    pub passed: usize,
    /// Cases that are known to differ on this oracle.
    pub skipped: usize,
    /// A report on each case that failed.
    pub failures: Vec<String>,
    /// What went wrong with the file as a whole.
    pub faults: Vec<String>,
}

pub fn check(path: &Path, system: System) -> Verdict {
    try_check(path, system).unwrap_or_else(|fault| Verdict {
        faults: vec![format!("{}:{fault}", path.display())],
        ..Verdict::default()
    })
}

fn try_check(path: &Path, system: System) -> Result<Verdict, String> {
    let file = CaseFile::parse(&fs::read_to_string(path).map_err(|error| format!(" {error}"))?)?;
    if file.cases.is_empty() {
        return Err(" the file has no cases".to_owned());
    }
    let applies = |case: &&Case| !system.is_among(&file.differs) && !system.is_among(&case.differs);
    let cases: Vec<&Case> = file.cases.iter().filter(applies).collect();
    let mut verdict = Verdict { skipped: file.cases.len() - cases.len(), ..Verdict::default() };
    if cases.is_empty() {
        return Ok(verdict);
    }
    let transcript = system.run(path, &file, &cases).map_err(|error| format!(" {error}"))?;
    let path = path.display();

    let complaints = load_complaints(&transcript, system);
    if !complaints.is_empty() {
        verdict.faults.push(format!("{path}: loading printed\n{}", clipped(&complaints)));
    }
    for (case, text) in cases.iter().zip(transcript.stdout.split(CASE_RECORD).skip(1)) {
        match judge(text) {
            Ok(()) => verdict.passed += 1,
            Err(actual) => verdict.failures.push(format!(
                "{path}:{}\n  ?- {}\n  expected: {}\n  actual:   {}",
                case.line,
                case.query,
                case.answers,
                clipped(&actual)
            )),
        }
    }
    let unreported = cases.len() - verdict.passed - verdict.failures.len();
    if unreported > 0 || !transcript.status.is_some_and(|status| status.success()) {
        let killed = "killed, as it hung or flooded its output".to_owned();
        let ending = transcript.status.map_or(killed, |status| status.to_string());
        let stderr = transcript.stderr.split_once(CASE_RECORD).unwrap_or_default().1;
        let stderr = clipped(stderr);
        verdict.faults.push(format!("{path}: {ending}, with {unreported} cases not run\n{stderr}"));
    }
    Ok(verdict)
}

fn load_complaints(transcript: &Transcript, system: System) -> String {
    let while_loading = |text: &str| text.split(CASE_RECORD).next().unwrap_or_default().to_owned();
    let mut complaints = while_loading(&transcript.stderr);
    if system == System::Gprolog {
        // It complains on standard output, among its progress messages.
        let stdout = while_loading(&transcript.stdout);
        let complains = |line: &&str| line.contains("warning") || line.contains("error:");
        complaints.extend(stdout.split_inclusive('\n').filter(complains));
    }
    complaints
}

/// Reads the transcript of one case. The error says what happened in place of the expected.
fn judge(mut text: &str) -> Result<(), String> {
    let mut outcomes = 0;
    let mut problems = Vec::new();
    loop {
        let next = text.split_once(RECORD_START).and_then(|(written, rest)| {
            let (record, rest) = rest.split_once(RECORD_END)?;
            Some((written, record.split_once(' ')?, rest))
        });
        let Some((written, record, rest)) = next else {
            return Err(format!("the process ended in this case, having written {text:?}"));
        };
        match record {
            ("output", expected) => {
                outcomes += 1;
                if written != expected {
                    problems.push((outcomes, format!("output({written:?})")));
                }
            }
            ("wrong", actual) => problems.push((outcomes, actual.to_owned())),
            ("end", _) => break,
            (_, reason) => return Err(format!("the expected answers are invalid: {reason}")),
        }
        text = rest;
    }
    let Some(&(first, _)) = problems.first() else { return Ok(()) };
    let parts = problems.iter().filter(|(outcome, _)| *outcome == first);
    let actual = parts.map(|(_, part)| part.as_str()).collect::<Vec<_>>().join(", ");
    Err(match first {
        0 | 1 => actual,
        _ => format!("{actual}   (after {} as expected)", first - 1),
    })
}

fn clipped(text: &str) -> String {
    match text.char_indices().nth(MAX_SHOWN_CHARS) {
        Some((end, _)) => format!("{} ...", &text[..end]),
        None => text.trim_end().to_owned(),
    }
}
