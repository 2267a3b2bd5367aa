//! The table of `char_conversion/2`, and its application to a clause.

use std::collections::BTreeMap;

use super::error::SyntaxError;
use super::reader::Parsed;
use super::scanner::ClauseScanner;
use super::span::Span;

/// Replacements for characters that are read outside quotes.
#[derive(Clone, Debug, Default)]
pub struct CharConversion {
    table: BTreeMap<char, char>,
}

impl CharConversion {
    pub fn set(&mut self, from: char, to: char) {
        if from == to {
            self.table.remove(&from);
        } else {
            self.table.insert(from, to);
        }
    }

    pub fn get(&self, from: char) -> char {
        self.table.get(&from).copied().unwrap_or(from)
    }

    pub fn is_empty(&self) -> bool {
        self.table.is_empty()
    }

    /// The characters that convert to something else, in order, each with its replacement.
    pub fn iter(&self) -> impl Iterator<Item = (char, char)> {
        self.table.iter().map(|(&from, &to)| (from, to))
    }

    /// What `c` reads as at the place that `scanner` has reached.
    pub fn apply(&self, c: char, scanner: &ClauseScanner) -> char {
        if scanner.in_quotes() { c } else { self.get(c) }
    }
}

/// One clause after conversion.
pub(super) struct Converted {
    pub text: String,
    /// For each offset into `text`, its end included, the offset into the original.
    origins: Vec<usize>,
}

impl Converted {
    pub fn clause(source: &str, mut offset: usize, table: &CharConversion, iso: bool) -> Converted {
        let mut scanner = ClauseScanner::new(iso);
        let (mut text, mut origins) = (String::new(), Vec::new());
        for original in source[offset..].chars() {
            let c = table.apply(original, &scanner);
            if scanner.ends_before(c) {
                break;
            }
            text.push(c);
            origins.resize(text.len(), offset);
            offset += original.len_utf8();
        }
        origins.push(offset);
        Converted { text, origins }
    }

    /// Makes the offsets in the outcome of reading `self.text` refer to the original.
    pub fn relocate(
        &self,
        mut outcome: Result<Option<Parsed>, SyntaxError>,
    ) -> Result<Option<Parsed>, SyntaxError> {
        let relocate =
            |span: &mut Span| *span = Span::new(self.origins[span.start], self.origins[span.end]);
        match &mut outcome {
            Ok(None) => {}
            Ok(Some(parsed)) => {
                parsed.end = self.origins[parsed.end];
                relocate(&mut parsed.span);
                parsed.goal_spans.iter_mut().for_each(relocate);
                parsed.variables.iter_mut().for_each(|variable| relocate(&mut variable.span));
            }
            Err(error) => {
                error.resume = self.origins[error.resume];
                relocate(&mut error.span);
            }
        }
        outcome
    }
}
