//! The mistakes in an open document.

use std::path::Path;

use gen_lsp_types::{Diagnostic, DiagnosticSeverity, Message, PublishDiagnosticsParams};
use ponens::tools::{Findings, Report, Severity, Span, shown_path};

use super::documents::Workspace;
use super::text::{Text, file_of};

/// How many of its neighbours are tried, for one that loads a file.
const MOST_LOADERS: usize = 3;

impl Workspace {
    /// Those of the next document whose diagnostics are out of date.
    pub fn next_diagnostics(&mut self) -> Option<PublishDiagnosticsParams> {
        let uri = self.stale.shift_remove_index(0)?;
        let file = file_of(&uri.0);
        let findings = self.documents.contains_key(&file).then(|| self.findings(&file));
        let Some((document, findings)) = self.documents.get_mut(&file).zip(findings) else {
            return Some(PublishDiagnosticsParams { uri, version: None, diagnostics: Vec::new() });
        };
        let shown = shown_path(&file);
        let own = findings.reports.iter().map(|(report, _)| report);
        let own =
            own.filter(|report| report.place.as_ref().is_none_or(|place| place.file == shown));
        let diagnostics = own.map(|report| diagnostic(report, &document.text)).collect();
        document.loaded = findings.loaded;
        Some(PublishDiagnosticsParams { uri, version: document.version, diagnostics })
    }

    /// A file that has mistakes by itself may be a part of a program beside it, and have none there.
    fn findings(&self, file: &str) -> Findings {
        let (setting, stem) =
            (self.setting(), Path::new(file).file_stem().unwrap_or_default().to_string_lossy());
        let alone = setting.findings(file);
        if alone.reports.is_empty() {
            return alone;
        }
        let may_load = |text: &Text| {
            text.text.lines().any(|line| line.starts_with(":-") && line.contains(&*stem))
        };
        let neighbours = self.mentioning(&stem, file, false).into_iter();
        let loaders = neighbours
            .filter(|other| other != file && self.text(other).is_some_and(|text| may_load(&text)));
        let mut programs = loaders.take(MOST_LOADERS).map(|other| setting.findings(&other));
        programs.find(|program| program.loaded.iter().any(|own| own == file)).unwrap_or(alone)
    }
}

fn diagnostic(report: &Report, text: &Text) -> Diagnostic {
    let span = report.place.as_ref().map_or(text.line(0), |place| {
        let line = text.line(place.position.line.saturating_sub(1));
        let skipped = line.of(&text.text).chars().take(place.position.column.saturating_sub(1));
        let start = line.start + skipped.map(char::len_utf8).sum::<usize>();
        if place.excerpt.is_empty() {
            line
        } else {
            Span::new(start, start + place.span.end - place.span.start)
        }
    });
    Diagnostic {
        range: text.range(span),
        severity: Some(match report.severity {
            Severity::Error => DiagnosticSeverity::Error,
            Severity::Warning => DiagnosticSeverity::Warning,
        }),
        source: Some("ponens".into()),
        message: Message::String(
            report.notes.iter().fold(report.text.clone(), |text, note| text + "\n" + note),
        ),
        ..Diagnostic::default()
    }
}
