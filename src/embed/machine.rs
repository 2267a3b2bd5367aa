//! A machine, as an embedding program sees it.

use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::{fmt, io};

use super::answers::Goal;
use super::host::{self, Capture};
use super::transfer::Exporter;
use super::{Answers, Diagnostic, Error, Options, Severity, Term};
use crate::load::abandon_loads;
use crate::machine::{Machine as Engine, Outcome};
use crate::platform::slashed;
use crate::store::{self, Cell, Store, StoredTerm};
use crate::stream::{Buffering, SourceText, StreamId};
use crate::term::Atom;
use crate::toplevel::{self, Console, Interrupts};

/// The inferences that the program gets to describe an exception, or to clean up after an interrupt.
const AFTERMATH: u64 = 1_000_000;

/// A Prolog system: a program, its flags and its streams.
///
/// Machines share nothing, and can move between threads. Each runs one query at a time.
pub struct Machine {
    pub(crate) engine: Engine,
    inference_limit: Option<u64>,
    /// Whether the query that has yet to be ended was interrupted.
    was_interrupted: bool,
    output: Option<Capture>,
}

/// Stops the query of a [`Machine`] from any thread.
///
/// ```
/// use ponens::{Error, Machine};
///
/// let mut machine = Machine::new()?;
/// let interrupter = machine.interrupter();
/// let worker = std::thread::spawn(move || machine.query("repeat, fail").first());
/// while !worker.is_finished() {
///     interrupter.interrupt();
///     std::thread::yield_now();
/// }
/// assert!(matches!(worker.join(), Ok(Err(Error::Interrupted))));
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Interrupter(Arc<AtomicBool>);

impl Interrupter {
    /// Makes the query or consult in progress end soon with [`Error::Interrupted`], which no program
    /// can catch. If there is none, it does nothing.
    pub fn interrupt(&self) {
        self.0.store(true, Ordering::Relaxed);
    }
}

impl Machine {
    /// A machine with the default [`Options`].
    pub fn new() -> Result<Machine, Error> {
        Machine::with_options(&Options::new())
    }

    /// A machine with no program yet.
    pub fn with_options(options: &Options) -> Result<Machine, Error> {
        let store = Store::new(options.memory_limit).map_err(Error::Io)?;
        let mut engine = toplevel::boot(store, options.iso).map_err(Error::Io)?;
        engine.define_builtins(host::BUILTINS);
        engine.allow_native_code(options.native_code);
        engine.flags.may_use_host = options.host_access;
        if !options.host_access {
            engine.streams.replace_stdin(Box::new(io::empty()));
        }
        let output = options.capture_output.then(|| Capture::new(options.memory_limit));
        if let Some(capture) = &output {
            engine.streams.replace_stdout(Box::new(capture.clone()));
            engine.streams.replace_stderr(Box::new(capture.clone()));
        }
        Ok(Machine {
            engine,
            inference_limit: options.inference_limit,
            was_interrupted: false,
            output,
        })
    }

    /// Loads a file in place of what it defined before, and gives its warnings.
    ///
    /// If it has errors the result is [`Error::Source`], and the rest of it is loaded all the same.
    /// This reads the file even without [`Options::host_access`].
    pub fn consult_file(&mut self, path: impl AsRef<Path>) -> Result<Vec<Diagnostic>, Error> {
        let named = |error: io::Error| {
            Error::Io(io::Error::new(error.kind(), format!("{}: {error}", path.as_ref().display())))
        };
        let path = path.as_ref().canonicalize().map_err(named)?;
        let source = SourceText::decode(std::fs::read(&path).map_err(named)?);
        self.consult_text(&slashed(&path), source.text())
    }

    /// Like [`Machine::consult_file`], for a text that goes by the file name `name`.
    pub fn consult_text(&mut self, name: &str, text: &str) -> Result<Vec<Diagnostic>, Error> {
        self.engine.extensions.get::<Console>().collected = Some(Vec::new());
        let loaded = self.solve(|store| {
            let args = [store.new_atom(name)?, store.new_string(text)?, Atom::USER.into()];
            store.new_term("$load_text", &args)
        });
        self.end_query();
        let reports = self.engine.extensions.get::<Console>().collected.take();
        loaded?;
        let diagnostics: Vec<_> = reports.into_iter().flatten().map(Diagnostic).collect();
        match diagnostics.iter().any(|each| each.severity() == Severity::Error) {
            true => Err(Error::Source(diagnostics)),
            false => Ok(diagnostics),
        }
    }

    /// The answers to a query, which needs no full stop. A syntax error is the first item.
    pub fn query(&mut self, text: &str) -> Answers<'_> {
        let parsed = toplevel::read_query(&mut self.engine, text);
        let goal =
            parsed.map(Goal::Read).map_err(|report| Error::Source(vec![Diagnostic(*report)]));
        Answers::new(self, goal)
    }

    /// The answers to a goal that is built as a term.
    ///
    /// ```
    /// # use ponens::{Machine, Term};
    /// # let mut machine = Machine::new()?;
    /// let goal = Term::compound("between", [1.into(), 3.into(), Term::var("N")]);
    /// let numbers = machine.query_term(&goal).map(|answer| answer?.get("N"));
    /// assert_eq!(numbers.collect::<Result<Vec<i32>, _>>()?, [1, 2, 3]);
    /// # Ok::<(), ponens::Error>(())
    /// ```
    pub fn query_term(&mut self, goal: &Term) -> Answers<'_> {
        Answers::new(self, Ok(Goal::Built(goal.clone())))
    }

    /// Makes a closure the predicate `name/N` of module `user`, in place of any that it had.
    ///
    /// The closure gets the arguments of a call. It returns the solutions, such as an `Option` or a
    /// `Vec` of them, and the call's arguments are unified with each in turn. They are all taken at
    /// once. An `Err` is thrown, and a panic becomes a `system_error`.
    ///
    /// ```
    /// # use ponens::{Machine, Term};
    /// # let mut machine = Machine::new()?;
    /// machine.define("word", |[text, _]| {
    ///     let sentence: String = text.to().map_err(|_| Term::atom("text_expected"))?;
    ///     let words = sentence.split(' ').map(|word| [text.clone(), Term::atom(word)]);
    ///     Ok(words.collect::<Vec<_>>())
    /// })?;
    /// assert_eq!(machine.query("word('to be or not', W)").count(), 4);
    /// # Ok::<(), ponens::Error>(())
    /// ```
    pub fn define<const N: usize, S: IntoIterator<Item = [Term; N]>>(
        &mut self,
        name: &str,
        mut closure: impl FnMut([Term; N]) -> Result<S, Term> + Send + 'static,
    ) -> Result<(), Error> {
        let closure: host::Closure = Box::new(move |arguments, add| {
            let solutions = arguments.try_into().ok().map(&mut closure).transpose()?;
            solutions.into_iter().flatten().all(|solution| add(Term::list(solution)));
            Ok(())
        });
        let indicator = Term::compound("/", [Term::atom(name), N.into()]);
        self.query_term(&Term::compound("$define_host", [indicator])).first()?;
        host::attach(&mut self.engine, name, N, closure);
        Ok(())
    }

    /// What the program has written since the last call, if [`Options::capture_output`] is set.
    ///
    /// ```
    /// # use ponens::{Machine, Options};
    /// let mut machine = Machine::with_options(&Options::new().capture_output(true))?;
    /// machine.query("write(hello)").first()?;
    /// assert_eq!(machine.take_output(), "hello");
    /// # Ok::<(), ponens::Error>(())
    /// ```
    pub fn take_output(&mut self) -> String {
        self.output.as_ref().map_or_else(String::new, Capture::take)
    }

    /// Sends standard output and standard error to these from now on, a line at a time.
    pub fn set_output(
        &mut self,
        output: impl io::Write + Send + 'static,
        error: impl io::Write + Send + 'static,
    ) {
        self.flush();
        self.engine.streams.replace_stdout(Box::new(output));
        self.engine.streams.replace_stderr(Box::new(error));
        if let Ok(output) = self.engine.streams.writer(StreamId::STDOUT) {
            output.buffering = Buffering::Line;
        }
    }

    /// A handle that stops this machine's queries.
    pub fn interrupter(&self) -> Interrupter {
        Interrupter(Arc::clone(&self.engine.limits.interrupt))
    }

    /// Starts a query, and tells whether it has a solution.
    pub(super) fn solve(
        &mut self,
        build: impl FnOnce(&mut Store) -> store::Result<Cell>,
    ) -> Result<bool, Error> {
        self.renew_limits();
        let outcome = self.engine.solve(build);
        self.conclude(outcome)
    }

    pub(super) fn solve_again(&mut self) -> Result<bool, Error> {
        let outcome = self.engine.solve_again();
        self.conclude(outcome)
    }

    pub(super) fn end_query(&mut self) {
        // Clean-up handlers must be able to run after a limit, but not for ever.
        self.renew_limits();
        if std::mem::take(&mut self.was_interrupted) {
            self.engine.limits.set_budget(self.inference_limit.or(Some(AFTERMATH)));
        }
        self.engine.end_query();
        abandon_loads(&mut self.engine, 0);
        Interrupts::take_abort(&mut self.engine);
        self.flush();
    }

    fn renew_limits(&mut self) {
        self.engine.limits.interrupt.store(false, Ordering::Relaxed);
        self.engine.limits.set_budget(self.inference_limit);
    }

    fn flush(&mut self) {
        // A failure stays on its stream, for the program's next `flush_output/1` or `close/1`.
        let _ = self.engine.streams.flush_all();
    }

    fn conclude(&mut self, outcome: Outcome) -> Result<bool, Error> {
        self.flush();
        match outcome {
            Outcome::Solved => Ok(true),
            Outcome::Failed => Ok(false),
            Outcome::Threw(ball) => Err(self.exception(&ball)),
            Outcome::Halted(_) if Interrupts::take_abort(&mut self.engine) => {
                self.was_interrupted = true;
                Err(Error::Interrupted)
            }
            Outcome::Halted(_) if self.engine.limits.is_over_budget() => Err(Error::InferenceLimit),
            Outcome::Halted(status) => Err(Error::Halted(status)),
        }
    }

    fn exception(&mut self, stored: &StoredTerm) -> Error {
        let store = &mut self.engine.store;
        let ball = match store.fetch(stored) {
            Ok(ball) => Exporter::new(store, &[]).export(ball),
            Err(_) => {
                let formal = Term::compound("resource_error", [Term::atom("memory")]);
                Term::compound("error", [formal, Term::var("_")])
            }
        };
        // The program's rules for messages run too, so there is a limit, but not a tight one.
        self.engine.limits.set_budget(Some(AFTERMATH));
        let message = Console::describe_uncaught(&mut self.engine, stored);
        Error::Exception { ball, message }
    }
}

impl fmt::Debug for Machine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Machine").finish_non_exhaustive()
    }
}
