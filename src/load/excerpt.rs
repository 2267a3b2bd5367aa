//! Quoting the source that is being loaded, for a message.

use super::loader::Loader;
use crate::machine::{Machine, builtins};
use crate::store::{Cell, Result};
use crate::syntax::{LineIndex, Position, Span};
use crate::term::{Name, Term};

/// How many bytes of a long line are quoted on each side of the place of interest.
const CONTEXT: usize = 200;

builtins!(
    /// Excerpt is `excerpt(File, Line, Column, Text, From, To)` for the bytes from Start to End of the
    /// current source, or for its latest term if they are unbound. They are From to To in Text.
    #[predicate = "'$source_excerpt'(?Start, ?End, -Excerpt) is semidet"]
    fn source_excerpt(
        m: &mut Machine,
        start: Option<usize>,
        end: Option<usize>,
        excerpt: Cell,
    ) -> Result<bool> {
        let Some(source) = m.extensions.get::<Loader>().source() else { return Ok(false) };
        let given = start.zip(end).map(|(start, end)| Span::new(start, end));
        let Some(span) = given.or(source.latest.as_ref().map(|parsed| parsed.span)) else {
            return Ok(false);
        };
        let found =
            excerpt_term(m.db.file_name(source.file), source.text.text(), &source.lines, span);
        let found = m.store.import(&found, &mut Vec::new())?;
        m.store.unify(excerpt, found)
    }
);

pub(super) fn excerpt_term(file: &Name, text: &str, lines: &LineIndex, span: Span) -> Term {
    let boundary = |offset| text.floor_char_boundary(offset);
    let start = boundary(span.start);
    let (from, to) = (boundary(start.saturating_sub(CONTEXT)), boundary(start + CONTEXT));
    let Position { line, column } = lines.position(text, start);
    let number = |value: usize| Term::Number((value as i64).into());
    let parts = vec![
        Term::Atom(file.clone()),
        number(line),
        number(column),
        Term::String(text[from..to].into()),
        number(start - from),
        number(span.end.clamp(start, to) - from),
    ];
    Term::compound("excerpt", parts)
}
