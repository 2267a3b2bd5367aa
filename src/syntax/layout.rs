//! Where the parts of a term and the comments around them stand, for programs that ask.

use super::lexer::{Kind, Lexer, comment};
use super::operators::Operators;
use super::parser::Parser;
use super::reader::ReadOptions;
use super::span::Span;

/// How a subterm is written.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Form {
    /// An atom, a number or a variable.
    Simple,
    /// In double or back quotes.
    Text,
    Compound {
        functor: Span,
        arity: usize,
    },
    Braces,
    Parentheses,
    List {
        elements: usize,
        has_tail: bool,
    },
}

/// The subterms of the first term of `text`, each after its own parts. An invalid term has none.
pub fn subterm_layout(
    text: &str,
    operators: &Operators,
    options: &ReadOptions,
) -> Vec<(Form, Span)> {
    let mut parser = Parser::new(text, 0, operators, options);
    parser.layout = Some(Vec::new());
    parser.clause().ok().and(parser.layout).unwrap_or_default()
}

/// The comments of `text` up to its first full stop. Those of successive lines count as one.
pub fn comments(text: &str, iso: bool) -> Vec<Span> {
    let (mut lexer, mut found, mut offset) = (Lexer::new(text, 0, iso), Vec::<Span>::new(), 0);
    while let Ok(token) = lexer.token() {
        while let Some(skipped) = text[offset..token.span.start].find(['%', '/']) {
            let start = offset + skipped;
            let Some(Ok((rest, ()))) = comment(&text[start..], iso) else { break };
            offset = text.len() - rest.len();
            let continues = |last: &Span| {
                last.of(text).starts_with('%')
                    && text[last.end..].starts_with("\n%")
                    && skipped == 1
            };
            let start = found.pop_if(|last| continues(last)).map_or(start, |last| last.start);
            found.push(Span::new(start, offset));
        }
        if matches!(token.kind, Kind::FullStop | Kind::EndOfText) {
            break;
        }
        offset = token.span.end;
    }
    found
}
