//! `ponens --check FILE...`

use std::io::{self, IsTerminal, Write};
use std::path::Path;

use indexmap::IndexSet;
use rustc_hash::FxHashSet;

use super::survey::{Findings, Setting, absolute};
use crate::Invocation;
use crate::load::LIBRARIES;
use crate::platform::slashed;
use crate::syntax::Severity;
use crate::toplevel::Report;
use crate::toplevel::messages::is_colour_welcome;

/// Prints the mistakes in the files, and gives the exit status.
///
/// Each file is a program of its own, unless another loads it. They may also be meant to be consulted together,
/// so what one defines in `user` is not missed in another, and its operators serve one that has errors without them.
pub fn check(invocation: &Invocation) -> io::Result<i32> {
    let colour = io::stderr().is_terminal() && is_colour_welcome();
    let mut files = IndexSet::new();
    for file in invocation.scripts.iter().chain(&invocation.files) {
        let Some(found) = find(file) else {
            eprintln!("{}", Report::error(format!("There is no file {file}")).render(colour));
            return Ok(2);
        };
        files.insert(found);
    }
    let folders = invocation.search_paths.iter().flat_map(|(alias, folders)| {
        std::env::split_paths(folders).map(|folder| (alias.clone(), slashed(&folder).into_owned()))
    });
    let setting =
        Setting { iso: invocation.iso, search_paths: folders.collect(), ..Setting::default() };

    let mut programs: Vec<(&String, Findings)> = Vec::new();
    for file in &files {
        if !programs.iter().any(|(_, earlier)| earlier.loaded.contains(file)) {
            let findings = setting.findings(file);
            programs.retain(|(earlier, _)| !findings.loaded.contains(earlier));
            programs.push((file, findings));
        }
    }
    let operators = programs.iter().flat_map(|(_, findings)| findings.operators.clone()).collect();
    let together = Setting { operators, ..setting };
    for (file, findings) in &mut programs {
        if together.operators.len() > findings.operators.len() && errors(findings) > 0 {
            let again = together.findings(file);
            if errors(&again) < errors(findings) {
                *findings = again;
            }
        }
    }
    let defined: FxHashSet<_> =
        programs.iter().flat_map(|(_, findings)| &findings.defined).collect();
    let mut texts = IndexSet::new();
    for (_, Findings { reports, defined: own, .. }) in &programs {
        let is_elsewhere = |key| defined.contains(key) && !own.contains(key);
        let kept = reports.iter().filter(|(_, key)| !key.as_ref().is_some_and(is_elsewhere));
        let mut kept: Vec<_> = kept.map(|(report, _)| report).collect();
        kept.sort_by_key(|report| {
            report
                .place
                .as_ref()
                .map(|place| (&place.file, place.position.line, place.position.column))
        });
        texts.extend(kept.into_iter().map(|report| report.render(colour)));
    }
    // The status stands even if nobody reads the reports.
    let _ = texts.iter().try_for_each(|text| writeln!(io::stderr(), "{text}"));
    Ok((!texts.is_empty()).into())
}

/// The source of an embedded library is checked as that library, since no program may define its module.
fn find(file: &str) -> Option<String> {
    let found = [file.to_owned(), format!("{file}.pl")]
        .into_iter()
        .find(|name| Path::new(name).is_file())?;
    let path = absolute(&found);
    let same = LIBRARIES.iter().find(|library| {
        Path::new(&path).ends_with(library.file)
            && std::fs::read(&path).is_ok_and(|text| text == library.text.as_bytes())
    });
    let whole = same.map(|library| {
        library.owner().filter(|_| !library.text.contains(":- module(")).unwrap_or(library)
    });
    Some(whole.map_or(path, |library| library.file.to_owned()))
}

fn errors(findings: &Findings) -> usize {
    findings.reports.iter().filter(|(report, _)| report.severity == Severity::Error).count()
}
