//! The written form of numbers, atoms and strings.

use std::fmt::{self, Write};

use super::chars;
use crate::term::Number;

/// The shortest text that reads back as `value`, such as `0.1`, `1.0e+22` or `1.0Inf`.
pub fn format_float(value: f64) -> String {
    if value.is_nan() {
        return "1.5NaN".into();
    }
    if value.is_infinite() {
        return if value < 0.0 { "-1.0Inf" } else { "1.0Inf" }.into();
    }
    let point = |digits: &str| if digits.contains('.') { "" } else { ".0" };
    if value == 0.0 || (1e-4..1e15).contains(&value.abs()) {
        let digits = value.to_string();
        return format!("{digits}{}", point(&digits));
    }
    let scientific = format!("{value:e}");
    let (digits, exponent) = scientific.split_once('e').unwrap_or((&scientific, "0"));
    let sign = if exponent.starts_with('-') { "" } else { "+" };
    format!("{digits}{}e{sign}{exponent}", point(digits))
}

pub fn format_number(number: &Number) -> String {
    match number {
        Number::Int(value) => value.to_string(),
        Number::Big(value) => value.to_string(),
        Number::Rational(value) => format!("{}r{}", value.numerator(), value.denominator()),
        Number::Float(value) => format_float(*value),
    }
}

/// Whether `name` must be quoted to read back as an atom.
pub fn atom_needs_quotes(name: &str) -> bool {
    match name.chars().next() {
        Some(first) if chars::starts_name(first) => {
            !name.chars().all(|c| chars::is_alphanumeric(c) && !chars::is_script_digit(c))
        }
        Some(first) if chars::is_symbol(first) => {
            name == "." || name.starts_with("/*") || !name.chars().all(chars::is_symbol)
        }
        _ => !matches!(name, "[]" | "{}" | "!" | ";"),
    }
}

/// How to write the characters that cannot stand for themselves between quotes.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Escapes {
    /// `\33\`, and a quote is doubled.
    Iso,
    /// `\x1B\`
    Hexadecimal,
    /// `\u001B`
    Unicode,
}

pub(super) fn write_quoted(
    out: &mut dyn Write,
    text: &str,
    quote: char,
    escapes: Escapes,
    highest: char,
) -> fmt::Result {
    out.write_char(quote)?;
    let mut written = 0;
    for (index, special) in
        text.match_indices(|c| c == quote || c == '\\' || c > highest || !chars::is_printable(c))
    {
        out.write_str(&text[written..index])?;
        special.chars().try_for_each(|c| write_escape(out, c, escapes))?;
        written = index + special.len();
    }
    out.write_str(&text[written..])?;
    out.write_char(quote)
}

fn write_escape(out: &mut dyn Write, c: char, escapes: Escapes) -> fmt::Result {
    let code = u32::from(c);
    match (c, escapes) {
        ('\'' | '"', Escapes::Iso) => write!(out, "{c}{c}"),
        ('\'' | '"' | '\\', _) => write!(out, "\\{c}"),
        ('\x07'..='\r', _) => write!(out, "\\{}", char::from(b"abtnvfr"[code as usize - 7])),
        (_, Escapes::Iso) => write!(out, "\\{code:o}\\"),
        (_, Escapes::Hexadecimal) => write!(out, "\\x{code:X}\\"),
        (..='\u{ffff}', Escapes::Unicode) => write!(out, "\\u{code:04X}"),
        (_, Escapes::Unicode) => write!(out, "\\U{code:08X}"),
    }
}
