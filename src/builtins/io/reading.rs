//! Reading terms (ISO 8.14.1), from streams and from text.

use super::handle::{Handle, new_stream};
use super::positions::{new_comments, new_subterm_positions};
use super::stream_properties::new_position;
use super::write_options::TermWriter;
use crate::builtins::options::{each_option, one_of};
use crate::builtins::text::{Text, unify_text};
use crate::machine::{Argument, Machine, builtins};
use crate::platform::slashed;
use crate::store::{Cell, Error, Result, Store};
use crate::stream::{ClauseText, Encoding, StreamPosition, StreamType};
use crate::syntax::{
    Parsed, Quotes, ReadOptions, SyntaxError, Variable, WriteOptions, subterm_layout,
};
use crate::term::Atom;

builtins!(
    /// read/2 on the current input.
    #[predicate = "read(?Term) is semidet"]
    fn read_current(m: &mut Machine, term: Cell) -> Result<bool> {
        read(m, Handle::current_input(m), term)
    }

    /// Reads a term and its full stop, or `end_of_file`.
    #[predicate = "read(+Stream, ?Term) is semidet"]
    fn read(m: &mut Machine, stream: Handle, term: Cell) -> Result<bool> {
        read_term(m, stream, term, Cell::NIL)
    }

    /// read_term/3 on the current input.
    #[predicate = "read_term(?Term, +Options) is semidet"]
    fn read_term_current(m: &mut Machine, term: Cell, options: Cell) -> Result<bool> {
        read_term(m, Handle::current_input(m), term, options)
    }

    /// Like read/2. The options `variables/1`, `variable_names/1`, `singletons/1`,
    /// `term_position/1`, `subterm_positions/1` and `comments/1` tell more about the term, and
    /// `module/1`, `double_quotes/1`, `back_quotes/1` and `syntax_errors/1` say how to read it.
    #[predicate = "read_term(+Stream, ?Term, +Options) is semidet"]
    fn read_term(m: &mut Machine, stream: Handle, term: Cell, options: Cell) -> Result<bool> {
        let request = Request::new(m, options, OnError::Raise)?;
        request.read_stream(m, stream, term)
    }

    /// Like read_term/3, but by default reports a syntax error and goes on to the next term.
    #[predicate = "read_clause(+Stream, ?Term, +Options) is semidet"]
    fn read_clause(m: &mut Machine, stream: Handle, term: Cell, options: Cell) -> Result<bool> {
        let request = Request::new(m, options, OnError::Skip)?;
        request.read_stream(m, stream, term)
    }

    /// Reads the first term of Text, which needs no full stop, with the options of read_term/2.
    #[predicate = "read_term_from_atom(+Text, ?Term, +Options) is semidet"]
    fn read_term_from_atom(m: &mut Machine, text: Text, term: Cell, options: Cell) -> Result<bool> {
        let request = Request::new(m, options, OnError::Raise)?;
        request.read_text(m, &text.0, term)
    }

    /// Text reads as Term, and Bindings has a `Name = Variable` for each named variable.
    #[predicate = "atom_to_term(+Text, ?Term, -Bindings) is semidet"]
    fn atom_to_term(m: &mut Machine, text: Text, term: Cell, bindings: Cell) -> Result<bool> {
        let mut request = Request::new(m, Cell::NIL, OnError::Raise)?;
        request.reports.push((Report::VariableNames, bindings));
        request.read_text(m, &text.0, term)
    }

    /// Atom reads as Term. If Atom is unbound, it is Term written with quotes.
    #[predicate = "term_to_atom(?Term, ?Atom) is semidet"]
    fn term_to_atom(m: &mut Machine, term: Cell, atom: Cell) -> Result<bool> {
        convert(m, term, atom, Quotes::Atom)
    }

    /// Like term_to_atom/2, for a string.
    #[predicate = "term_string(?Term, ?String) is semidet"]
    fn term_string(m: &mut Machine, term: Cell, string: Cell) -> Result<bool> {
        convert(m, term, string, Quotes::String)
    }
);

fn convert(m: &mut Machine, term: Cell, text: Cell, form: Quotes) -> Result<bool> {
    if !text.is_var() {
        let text = Text::read(m, text)?;
        return read_term_from_atom(m, text, term, Cell::NIL);
    }
    let writer = TermWriter::new(m, |iso| WriteOptions { quoted: true, ..WriteOptions::new(iso) });
    let written = writer.text(m, term)?;
    unify_text(&mut m.store, text, &written, form)
}

/// The values of the option `syntax_errors/1`.
#[derive(Clone, Copy, PartialEq)]
enum OnError {
    Raise,
    /// Reports it, and fails.
    Fail,
    Quiet,
    /// Reports it, and reads the next term.
    Skip,
}

/// An option that asks about the term.
#[derive(Clone, Copy)]
enum Report {
    Variables,
    VariableNames,
    Singletons,
    Position,
    SubtermPositions,
    Comments,
}

/// The options of `read_term/2`.
struct Request {
    list: Cell,
    module: Atom,
    double_quotes: Quotes,
    back_quotes: Quotes,
    on_error: OnError,
    /// Whether to warn about singleton variables.
    warns: bool,
    reports: Vec<(Report, Cell)>,
}

impl Request {
    fn new(m: &mut Machine, list: Cell, on_error: OnError) -> Result<Request> {
        let mut request = Request {
            list,
            // A library reads on behalf of the program.
            module: m.syntax_module(),
            double_quotes: m.flags.double_quotes,
            back_quotes: m.flags.back_quotes,
            on_error,
            warns: false,
            reports: Vec::new(),
        };
        each_option(m, list, "read_option", |m, name, value| request.set(m, name, value))?;
        Ok(request)
    }

    /// Obeys one option, and tells whether it is one.
    fn set(&mut self, m: &mut Machine, name: &str, value: Cell) -> Result<bool> {
        match name {
            "variables" => self.reports.push((Report::Variables, value)),
            "variable_names" => self.reports.push((Report::VariableNames, value)),
            "singletons" if value == m.store.atom("warning") && !m.flags.iso => self.warns = true,
            "singletons" => self.reports.push((Report::Singletons, value)),
            "term_position" => self.reports.push((Report::Position, value)),
            "subterm_positions" => self.reports.push((Report::SubtermPositions, value)),
            "comments" => self.reports.push((Report::Comments, value)),
            "module" => self.module = Atom::read(m, value)?,
            "double_quotes" => self.double_quotes = one_of(m, value, name, Quotes::from_name)?,
            "back_quotes" => self.back_quotes = one_of(m, value, name, Quotes::from_name)?,
            "syntax_errors" => {
                self.on_error = one_of(m, value, name, |name| match name {
                    "error" => Some(OnError::Raise),
                    "fail" => Some(OnError::Fail),
                    "quiet" => Some(OnError::Quiet),
                    "dec10" => Some(OnError::Skip),
                    _ => None,
                })?
            }
            // No term is cyclic, and `'.'/2` is always a list.
            "cycles" | "dotlists" => {}
            _ => return Ok(false),
        }
        Ok(true)
    }

    fn options<'m>(&self, m: &'m Machine) -> ReadOptions<'m> {
        let Request { double_quotes, back_quotes, .. } = *self;
        ReadOptions { double_quotes, back_quotes, ..m.flags.read_options() }
    }

    fn read_stream(&self, m: &mut Machine, stream: Handle, term: Cell) -> Result<bool> {
        let (iso, operators) = (m.flags.iso, m.db.operators(self.module));
        let conversion = m.flags.char_conversion.then(|| m.flags.conversions.clone());
        let scanning =
            ReadOptions { char_conversion: conversion.as_ref(), ..ReadOptions::new(iso) };
        let (clause, encoding) = stream.input(m, StreamType::Text, |reader| {
            Ok((reader.read_clause(&scanning)?, reader.format().encoding))
        })?;
        let error = match clause.parse(&operators, &self.options(m)) {
            Ok(parsed) => {
                return self.answer(m, parsed, term, &clause, encoding);
            }
            Err(error) => error,
        };
        let StreamPosition { line, column, chars, .. } =
            clause.position_at(error.span.start, encoding);
        let handle = new_stream(&mut m.store, stream.id)?;
        let (kind, origin) = match stream.stream(m)?.file_name.clone() {
            Some(path) => ("file", m.store.new_atom(&slashed(&path))?),
            None => ("stream", handle),
        };
        let [line, column, chars] =
            [line, column, chars].map(|count| m.store.new_int(count as i64));
        let context = m.store.new_term(kind, &[origin, line?, column?, chars?])?;
        let retry = match self.on_error {
            OnError::Skip => m.store.new_term("read_clause", &[handle, term, self.list])?,
            _ => Atom::FAIL.into(),
        };
        self.complain(m, &error, context, retry)
    }

    fn read_text(&self, m: &mut Machine, text: &str, term: Cell) -> Result<bool> {
        let operators = m.db.operators(self.module);
        let options = ReadOptions { optional_full_stop: true, ..self.options(m) };
        let clause = ClauseText { text: text.into(), start: StreamPosition::START };
        match clause.parse(&operators, &options) {
            Ok(parsed) => self.answer(m, parsed, term, &clause, Encoding::Utf8),
            Err(error) => {
                let offset = Cell::count(text[..error.span.start].chars().count());
                let args = [m.store.new_string(&format!("{text} . "))?, offset];
                let context = m.store.new_term("string", &args)?;
                self.complain(m, &error, context, Atom::FAIL.into())
            }
        }
    }

    /// Raises a syntax error, or reports it and goes on with the goal `then`.
    fn complain(&self, m: &mut Machine, error: &SyntaxError, at: Cell, then: Cell) -> Result<bool> {
        let cause = m.store.import(&error.formal(), &mut Vec::new())?;
        let formal = m.store.new_term("syntax_error", &[cause])?;
        let ball = m.store.new_compound(Atom::ERROR, &[formal, at])?;
        match self.on_error {
            OnError::Raise => Err(Error::ball(ball)),
            OnError::Quiet => Ok(false),
            OnError::Fail | OnError::Skip => {
                let report = m.store.new_term("print_message", &[Atom::ERROR.into(), ball])?;
                let goal = m.store.new_compound(Atom::COMMA, &[report, then])?;
                m.call_next(goal);
                Ok(true)
            }
        }
    }

    fn answer(
        &self,
        m: &mut Machine,
        parsed: Option<Parsed>,
        term: Cell,
        clause: &ClauseText,
        encoding: Encoding,
    ) -> Result<bool> {
        let mut cells = Vec::new();
        let (read, variables, start) = match &parsed {
            Some(parsed) => (
                m.store.import(&parsed.term, &mut cells)?,
                &parsed.variables[..],
                parsed.span.start,
            ),
            None => (Atom::END_OF_FILE.into(), &[][..], clause.text.len()),
        };
        let cells: Vec<Cell> = cells.into_iter().flatten().collect();
        let variables = || variables.iter().zip(cells.iter().copied());
        for &(report, wanted) in &self.reports {
            let store = &mut m.store;
            let value = match report {
                Report::Variables => store.new_list(&cells)?,
                Report::VariableNames => new_bindings(store, variables())?,
                Report::Singletons => {
                    new_bindings(store, variables().filter(|(v, _)| v.occurrences == 1))?
                }
                Report::Position => new_position(store, clause.position_at(start, encoding))?,
                Report::Comments => new_comments(store, clause, encoding, m.flags.iso)?,
                Report::SubtermPositions => {
                    let operators = m.db.operators(self.module);
                    let options = ReadOptions { optional_full_stop: true, ..self.options(m) };
                    let layout = subterm_layout(&clause.text, &operators, &options);
                    new_subterm_positions(&mut m.store, clause, &layout)?
                }
            };
            if !m.store.unify(wanted, value)? {
                return Ok(false);
            }
        }
        if self.warns {
            warn_of_singletons(m, read, variables().map(|(variable, _)| variable))?;
        }
        m.store.unify(term, read)
    }
}

fn warn_of_singletons<'v>(
    m: &mut Machine,
    term: Cell,
    variables: impl Iterator<Item = &'v Variable>,
) -> Result<()> {
    let lonely = variables.filter(|v| v.occurrences == 1 && !v.name.starts_with('_'));
    let names = lonely.map(|variable| m.store.new_atom(&variable.name));
    let names = names.collect::<Result<Vec<_>>>()?;
    if !names.is_empty() {
        let details = [term, m.store.new_list(&names)?];
        let args = [m.store.atom("warning"), m.store.new_term("singletons", &details)?];
        let goal = m.store.new_term("print_message", &args)?;
        m.call_next(goal);
    }
    Ok(())
}

/// A list with `Name = Variable` for each of `variables` that has a name.
fn new_bindings<'v>(
    store: &mut Store,
    variables: impl Iterator<Item = (&'v Variable, Cell)>,
) -> Result<Cell> {
    let bindings = variables.filter(|(variable, _)| !variable.is_anonymous()).map(|(v, cell)| {
        let name = store.new_atom(&v.name)?;
        store.new_compound(Atom::EQUALS, &[name, cell])
    });
    let bindings = bindings.collect::<Result<Vec<_>>>()?;
    store.new_list(&bindings)
}
