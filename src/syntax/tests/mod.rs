//! Tests of the reader and the writer, through their public interface.

mod errors;
mod iso;
pub mod owned;
mod reading;
mod round_trip;
mod writing;

use super::{Operators, Parsed, ReadOptions, Specifier, SyntaxError, WriteOptions, read_term};
use owned::term_to_string;

/// An operator table with the options that go with it.
struct Dialect {
    iso: bool,
    operators: Operators,
}

impl Dialect {
    fn new(iso: bool) -> Dialect {
        Dialect { iso, operators: Operators::new(iso) }
    }

    fn op(mut self, priority: i64, specifier: &str, name: &str) -> Dialect {
        self.operators.define(priority, Specifier::from_name(specifier).unwrap(), name).unwrap();
        self
    }

    fn read(&self, text: &str) -> Result<Parsed, SyntaxError> {
        let options = ReadOptions { optional_full_stop: true, ..ReadOptions::new(self.iso) };
        read_term(text, 0, &self.operators, &options).map(Option::unwrap)
    }

    fn rewrite(&self, text: &str, options: &WriteOptions) -> String {
        match self.read(text) {
            Ok(parsed) => term_to_string(&parsed.term, &self.operators, options),
            Err(_) => "error".into(),
        }
    }

    /// Checks a table with a line `source ==> output` for each case. `⏎` stands for a line end.
    #[track_caller]
    fn check(&self, options: WriteOptions, table: &str) {
        let mut failures = Vec::new();
        for line in table.lines().filter(|line| !line.trim().is_empty()) {
            let (source, expected) = line.trim().split_once(" ==> ").unwrap();
            let actual = self.rewrite(&source.replace('⏎', "\n"), &options);
            if actual != expected {
                failures.push(format!("{source} gave {actual} and not {expected}"));
            }
        }
        assert!(failures.is_empty(), "\n{}", failures.join("\n"));
    }

    #[track_caller]
    fn writeq(&self, table: &str) {
        self.check(WriteOptions::writeq(self.iso), table);
    }

    #[track_caller]
    fn canonical(&self, table: &str) {
        self.check(WriteOptions::canonical(self.iso), table);
    }
}
