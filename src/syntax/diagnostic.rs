//! Messages that show the source line they are about.

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};

use super::span::{Position, Span};

/// How many bytes of a long line are shown on each side of the place of interest.
const CONTEXT: usize = 120;

/// How grave a report is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    /// What it is about was left out.
    Error,
    /// It is likely to be a mistake.
    Warning,
}

#[derive(Clone, Copy, Debug)]
pub struct Diagnostic<'a> {
    pub severity: Severity,
    pub message: &'a str,
    pub hint: Option<&'a str>,
    pub file: &'a str,
    /// Where `span` starts in the file.
    pub position: Position,
    /// The text that `span` refers to: the file, or a part of it.
    pub source: &'a str,
    pub span: Span,
}

impl Diagnostic<'_> {
    /// The message over several lines, without a final line end.
    pub fn render(&self, colour: bool) -> String {
        let level = match self.severity {
            Severity::Error => Level::ERROR,
            Severity::Warning => Level::WARNING,
        };
        let Position { line, column } = self.position;
        let (excerpt, marked) = self.excerpt();
        let snippet = Snippet::source(excerpt)
            .path(self.file)
            .line_start(line)
            .annotation(AnnotationKind::Primary.span(marked.start..marked.end));
        let mut group = Group::with_title(level.primary_title(self.message)).element(snippet);
        if let Some(hint) = self.hint {
            group = group.element(Level::HELP.message(hint));
        }
        let renderer = if colour { Renderer::styled() } else { Renderer::plain() };
        // The renderer counts columns from the start of the excerpt, which may be in mid-line.
        let place = |column: usize| format!("{}:{line}:{column}", self.file);
        let counted = excerpt[..marked.start].chars().count() + 1;
        renderer.render(&[group]).replacen(&place(counted), &place(column), 1)
    }

    /// The part of the span's first line that is worth showing, and the span within it.
    fn excerpt(&self) -> (&str, Span) {
        let source = self.source;
        let start = source.floor_char_boundary(self.span.start);
        let from = source.floor_char_boundary(start.saturating_sub(CONTEXT));
        let from = source[from..start].rfind('\n').map_or(from, |newline| from + newline + 1);
        let to = source.floor_char_boundary(start + CONTEXT);
        let to = source[start..to].find(['\r', '\n']).map_or(to, |newline| start + newline);
        let end = source.floor_char_boundary(self.span.end.clamp(start, to));
        (&source[from..to], Span::new(start - from, end - from))
    }
}
