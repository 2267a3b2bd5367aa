//! Finds the end of a clause in text that arrives piece by piece.
//!
//! This automaton follows the lexer just far enough to know which dots are full stops.

use super::chars;
use super::lexer::{Comment, follows_full_stop};

#[derive(Clone, Copy, Debug, PartialEq)]
enum State {
    BetweenTokens,
    Word,
    Symbols,
    /// After a `.` or a `/` that starts a token.
    Dot,
    Slash,
    LineComment,
    BlockComment(Comment),
    /// In digits that may yet be a radix. The value saturates.
    Digits(u32),
    /// After `0`, after `16'`, after `0'` and after `0''`.
    Zero,
    Radix(u32),
    CharCode,
    CharCodeQuote,
    /// Escape sequences remember their quote, which is `None` after `0'`.
    Quoted(char),
    Escape(Option<char>),
    NumericEscape(Option<char>, u32),
    /// After a backslash and a carriage return.
    Continuation(char),
}

#[derive(Clone, Debug)]
pub struct ClauseScanner {
    state: State,
    iso: bool,
    scanned: usize,
    has_tokens: bool,
}

impl ClauseScanner {
    pub fn new(iso: bool) -> ClauseScanner {
        ClauseScanner { state: State::BetweenTokens, iso, scanned: 0, has_tokens: false }
    }

    /// The offset just after the first full stop of `text`, once the character that follows it has
    /// arrived. Each call passes the text of the last one with more appended; only that is examined.
    pub fn scan(&mut self, text: &str) -> Option<usize> {
        for c in text[self.scanned..].chars() {
            if self.ends_before(c) {
                return Some(self.scanned);
            }
            self.scanned += c.len_utf8();
        }
        None
    }

    /// Whether all so far was layout and finished comments.
    pub fn is_blank(&self) -> bool {
        !self.has_tokens && matches!(self.state, State::BetweenTokens | State::LineComment)
    }

    /// Whether the next character is quoted, and so exempt from conversion.
    pub(super) fn in_quotes(&self) -> bool {
        matches!(
            self.state,
            State::Quoted(_)
                | State::Escape(_)
                | State::NumericEscape(Some(_), _)
                | State::CharCode
                | State::Continuation(_)
        )
    }

    /// Consumes `c`, unless the clause ended just before it.
    pub fn ends_before(&mut self, c: char) -> bool {
        if self.state == State::Dot && follows_full_stop(c) {
            return true;
        }
        let next = self.successor(self.state, c);
        self.has_tokens |= match next {
            State::BetweenTokens => {
                self.state == State::Slash || !(chars::is_layout(c) || c == '/')
            }
            State::LineComment => self.state == State::Slash,
            State::Slash | State::BlockComment(_) => false,
            _ => true,
        };
        self.state = next;
        false
    }

    fn successor(&self, state: State, c: char) -> State {
        let resume = |quote: Option<char>| quote.map_or(State::BetweenTokens, State::Quoted);
        match (state, c) {
            (State::LineComment, '\n') => State::BetweenTokens,
            (State::LineComment, _) => state,
            (State::Slash, '*') => State::BlockComment(Comment::OPENED),
            (State::BlockComment(comment), _) => {
                comment.after(c, self.iso).map_or(State::BetweenTokens, State::BlockComment)
            }
            (State::Dot | State::Slash | State::Symbols, _) if chars::is_symbol(c) => {
                State::Symbols
            }

            (State::Zero, '\'') => State::CharCode,
            (State::Digits(radix @ 2..=36), '\'') if !self.iso => State::Radix(radix),
            (State::Zero, '0'..='9') => State::Digits(c as u32 - '0' as u32),
            (State::Digits(value), '0'..='9') => {
                State::Digits(value.saturating_mul(10).saturating_add(c as u32 - '0' as u32))
            }
            (State::Word | State::Zero | State::Digits(_), _) if chars::is_alphanumeric(c) => {
                State::Word
            }
            (State::Radix(radix), _) if c.is_digit(radix) => State::Word,
            (State::Radix(_), _) => self.successor(State::Quoted('\''), c),
            (State::CharCode, '\\') => State::Escape(None),
            (State::CharCode, '\'') => State::CharCodeQuote,
            (State::CharCode, _) | (State::CharCodeQuote, '\'') => State::BetweenTokens,

            (State::Quoted(quote), '\\') => State::Escape(Some(quote)),
            (State::Quoted(quote), _) if c == quote || (self.iso && c == '\n') => {
                State::BetweenTokens
            }
            (State::Quoted(_), _) => state,
            (State::Escape(quote), 'x') => State::NumericEscape(quote, 16),
            (State::Escape(quote), '0'..='7') => State::NumericEscape(quote, 8),
            (State::Escape(quote), '\r') => State::Continuation(quote.unwrap_or('\'')),
            (State::Escape(None), '\n') => State::Quoted('\''),
            (State::Continuation(quote), '\n') => State::Quoted(quote),
            (State::Continuation(quote), _) => self.successor(State::Quoted(quote), c),
            (State::Escape(quote), _) | (State::NumericEscape(quote, _), '\\') => resume(quote),
            (State::NumericEscape(_, radix), _) if c.is_digit(radix) => state,
            (State::NumericEscape(quote, _), _) => self.successor(resume(quote), c),

            (_, '%') => State::LineComment,
            (_, '.') => State::Dot,
            (_, '/') => State::Slash,
            (_, '\'' | '"' | '`') => State::Quoted(c),
            (_, '0') => State::Zero,
            (_, '1'..='9') => State::Digits(c as u32 - '0' as u32),
            _ if chars::is_symbol(c) => State::Symbols,
            _ if chars::is_alphanumeric(c) => State::Word,
            _ => State::BetweenTokens,
        }
    }
}
