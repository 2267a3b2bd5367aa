//! Text between quotes, and its escape sequences.

use std::borrow::Cow;

use nom::branch::alt;
use nom::bytes::complete::{take_while, take_while_m_n};
use nom::character::complete::{char, hex_digit1, oct_digit1};
use nom::combinator::{opt, value};
use nom::sequence::{preceded, terminated};
use nom::{IResult, Parser};

use super::chars;
use super::error::Problem;

/// Reads what follows a backslash. Some sequences, such as a continued line, stand for nothing.
pub(super) fn escape(input: &str, iso: bool) -> (&str, Result<Option<char>, Problem>) {
    if let Ok((rest, ())) = continuation(input, iso) {
        return (rest, Ok(None));
    }
    if let Ok((rest, (digits, radix))) = numeric_escape(input, iso) {
        let code = u32::from_str_radix(digits, radix).ok().and_then(char::from_u32);
        return (rest, code.map(Some).ok_or(Problem::IllegalCharacterCode));
    }
    let mut rest = input.chars();
    let meaning = match rest.next() {
        None => return (input, Ok(None)),
        Some('a') => '\x07',
        Some('b') => '\x08',
        Some('f') => '\x0c',
        Some('n') => '\n',
        Some('r') => '\r',
        Some('t') => '\t',
        Some('v') => '\x0b',
        Some('e') if !iso => '\x1b',
        Some('s') if !iso => ' ',
        Some(c @ ('\\' | '\'' | '"' | '`')) => c,
        Some(c) => return (rest.as_str(), Err(Problem::UnknownEscape(c))),
    };
    (rest.as_str(), Ok(Some(meaning)))
}

fn continuation(input: &str, iso: bool) -> IResult<&str, (), ()> {
    let mut newline = value((), (opt(char('\r')), char('\n')));
    if iso {
        return newline.parse(input);
    }
    let indentation = take_while(|c| c != '\n' && chars::is_layout(c));
    alt((value((), (newline, indentation)), value((), (char('c'), take_while(chars::is_layout)))))
        .parse(input)
}

/// The digits and the radix of a character code.
fn numeric_escape(input: &str, iso: bool) -> IResult<&str, (&str, u32), ()> {
    let hexadecimal = preceded(char('x'), hex_digit1).map(|digits| (digits, 16));
    let code = alt((hexadecimal, oct_digit1.map(|digits| (digits, 8))));
    if iso {
        return terminated(code, char('\\')).parse(input);
    }
    let unicode = |letter, width| {
        let digits = take_while_m_n(width, width, |c: char| c.is_ascii_hexdigit());
        preceded(char(letter), digits).map(|digits| (digits, 16))
    };
    alt((terminated(code, opt(char('\\'))), unicode('u', 4), unicode('U', 8))).parse(input)
}

/// Quoted text as read up to its closing quote, even if it is faulty on the way.
pub(super) struct Quoted<'a> {
    pub rest: &'a str,
    /// The text, or the first problem and the input that starts with it.
    pub content: Result<Cow<'a, str>, (Problem, &'a str)>,
    /// Whether a line ends inside it without a backslash.
    pub spans_lines: bool,
}

/// Reads `input`, which starts with the ASCII character `quote`.
pub(super) fn quoted(input: &str, quote: char, iso: bool) -> Quoted<'_> {
    let mut rest = &input[1..];
    let mut text = String::new();
    let mut first_problem = None;
    let mut spans_lines = false;
    loop {
        let is_special = |byte: u8| byte == quote as u8 || byte == b'\\' || byte.is_ascii_control();
        let (plain, here) = rest.split_at(rest.bytes().position(is_special).unwrap_or(rest.len()));
        let Some(special) = here.chars().next().filter(|&c| !(iso && c == '\n')) else {
            let content = Err((Problem::UnclosedQuote(quote), input));
            return Quoted { rest: here, content, spans_lines: true };
        };
        rest = &here[1..];
        if special == quote && !rest.starts_with(quote) {
            let text =
                if text.is_empty() { Cow::Borrowed(plain) } else { Cow::Owned(text + plain) };
            return Quoted { rest, content: first_problem.map_or(Ok(text), Err), spans_lines };
        }
        text.push_str(plain);
        let meaning;
        (rest, meaning) = match special {
            '\\' => escape(rest, iso),
            _ if special == quote => (&rest[1..], Ok(Some(quote))),
            _ if iso => (rest, Err(Problem::ControlInQuotes)),
            _ => (rest, Ok(Some(special))),
        };
        spans_lines |= special == '\n';
        match meaning {
            Ok(meaning) => text.extend(meaning),
            Err(problem) => first_problem = first_problem.or(Some((problem, here))),
        }
    }
}
