//! Writing terms.

use super::builtins;
use crate::machine::Machine;
use crate::store::{Cell, Error, Result};
use crate::syntax::{WriteOptions, write_term};

builtins!(
    /// Writes Term without quotes.
    #[predicate = "write(@Term) is det"]
    fn write(m: &mut Machine, term: Cell) -> Result<()> {
        let (operators, id) = (m.db.operators(m.context), m.streams.current_output());
        let options = WriteOptions::write(m.flags.iso);
        let written = m.streams.writer(id).and_then(|out| {
            out.write_with(|sink| write_term(sink, &m.store, term, &operators, &options))
        });
        written
            .map_err(|error| Error::formal("system_error", Vec::new()).because(error.to_string()))
    }

    /// Ends the line.
    #[predicate = "nl is det"]
    fn nl(m: &mut Machine) -> Result<()> {
        let newline = m.store.atom("\n");
        write(m, newline)
    }
);
