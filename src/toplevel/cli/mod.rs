//! A run of the `ponens` command: files, goals, and then queries.

mod answer;
mod batch;
mod editor;
mod prompt;
mod query;
mod terminal;

use std::io::{self, IsTerminal};
use std::ops::ControlFlow::{self, Break, Continue};

use super::messages::brief_text;
use super::{Console, Interrupts, Report};
use crate::host::Host;
use crate::machine::{Machine, Outcome};
use crate::platform::{signals, slashed};
use crate::store::{Cell, Result, Store, default_limit};
use crate::stream::{Mirror, StreamError, StreamId};
use crate::term::Atom;
use query::{Query, Step};

const FAILURE: i32 = 1;
const ERROR: i32 = 2;

/// What the command line asks for.
pub struct Invocation {
    /// `-f`
    pub init: Option<String>,
    /// Each `-s` and `-l`.
    pub scripts: Vec<String>,
    /// Whether there is a `-l`.
    pub skips_main: bool,
    /// Each `-p`: an alias, and its directories as in `PATH`.
    pub search_paths: Vec<(String, String)>,
    /// `-O`
    pub optimise: bool,
    /// The programs to consult.
    pub files: Vec<String>,
    /// What follows `--`.
    pub arguments: Vec<String>,
    /// Each `-g`.
    pub goals: Vec<String>,
    /// Each `-e`.
    pub queries: Vec<String>,
    /// `-t`
    pub toplevel: Option<String>,
    /// `-q`
    pub quiet: bool,
    /// `--iso`
    pub iso: bool,
    /// `--no-native`
    pub no_native: bool,
    /// `--stack-limit`, in bytes.
    pub memory_limit: Option<usize>,
}

/// Why a run goes no further.
enum Stop {
    /// `halt/1` is still to be called, with this status.
    Exit(i32),
    /// `halt/1` has been called.
    Halted(i32),
    Aborted,
}

impl Invocation {
    /// Does it all, and gives the exit status.
    pub fn run(&self) -> io::Result<i32> {
        let limit = self.memory_limit.unwrap_or_else(default_limit);
        let mut machine = super::boot(Store::for_process(limit)?, self.iso)?;
        let m = &mut machine;
        m.allow_native_code(!self.no_native);
        m.extensions.get::<Console>().is_quiet = self.quiet;
        let status = match self.perform(m)? {
            Stop::Halted(status) => status,
            Stop::Exit(status) => halt(m, status),
            Stop::Aborted => halt(m, FAILURE),
        };
        let status = match m.streams.flush_all() {
            Ok(()) | Err(StreamError::BrokenPipe) => status,
            Err(error) => {
                Report::error(format!("Output was lost: {error}")).print(m);
                if status == 0 { FAILURE } else { status }
            }
        };
        m.extensions.get::<Host>().remove_temporary_files();
        // The system takes back a large database much sooner than it could be freed.
        std::mem::forget(machine);
        Ok(status)
    }

    fn perform(&self, m: &mut Machine) -> io::Result<Stop> {
        let toplevel = self.toplevel.as_deref().filter(|&goal| goal != "prolog");
        let may_converse =
            self.queries.is_empty() && toplevel.is_none() && io::stdin().is_terminal();
        m.streams.writer(StreamId::STDOUT).map_err(io::Error::other)?.mirror_in(&UNSENT);
        signals::end_on_termination(unsent_byte)?;
        m.extensions.get::<Interrupts>().soften = Some(signals::soften_interrupt);
        if may_converse {
            prompt::prepare(m)?;
        } else {
            signals::end_on_interrupt()?;
        }
        match self.start(m) {
            Break(Stop::Aborted) if may_converse => return prompt::converse(m),
            Break(stop) => return Ok(stop),
            Continue(()) => {}
        }
        if !self.queries.is_empty() {
            return Ok(batch::answer_queries(m, &self.queries));
        }
        let main = m.solve(|store| {
            let goal = store.new_var()?;
            store.new_term("$main_goal", &[goal])
        });
        let ending = if matches!(main, Outcome::Solved) && !self.skips_main {
            if may_converse {
                signals::end_on_interrupt()?;
            }
            run_main(m)
        } else if let Some(goal) = toplevel {
            run_goal(m, goal)
        } else if may_converse {
            return prompt::converse(m);
        } else {
            batch::answer_input(m)
        };
        Ok(ending
            .break_value()
            .unwrap_or_else(|| Stop::Exit(m.extensions.get::<Console>().spoils_run().into())))
    }

    /// Consults the files, and runs the goals.
    fn start(&self, m: &mut Machine) -> ControlFlow<Stop> {
        // As in `./script a b`, what follows a script is meant for it.
        let is_script = self.arguments.is_empty()
            && self.files.len() > 1
            && starts_as_script(&self.files[0])
            && !self.files[1].ends_with(".pl");
        let (files, arguments) =
            if is_script { self.files.split_at(1) } else { (&self.files[..], &self.arguments[..]) };
        if !arguments.is_empty() {
            run_once(m, |store| {
                let atoms: Result<Vec<_>> = arguments.iter().map(|a| store.new_atom(a)).collect();
                let args = [store.atom("argv"), store.new_list(&atoms?)?];
                store.new_term("set_prolog_flag", &args)
            })?;
        }
        if self.optimise {
            run_once(m, |store| {
                let args = [store.atom("optimise"), true.into()];
                store.new_term("set_prolog_flag", &args)
            })?;
        }
        for (alias, folders) in &self.search_paths {
            for folder in std::env::split_paths(folders) {
                run_once(m, |store| {
                    let args = [store.new_atom(alias)?, store.new_atom(&slashed(&folder))?];
                    let fact = store.new_term("file_search_path", &args)?;
                    let fact = store.new_qualified(Atom::USER, fact)?;
                    store.new_term("assertz", &[fact])
                })?;
            }
        }
        m.extensions.get::<Console>().is_loading = true;
        let scripts = self.scripts.iter().map(|file| ("$load_script", file));
        let consult = |file| ("consult", file);
        for (loader, file) in
            self.init.iter().map(consult).chain(scripts).chain(files.iter().map(consult))
        {
            run_once(m, |store| {
                let file = store.new_atom(file)?;
                let file = store.new_qualified(Atom::USER, file)?;
                store.new_term(loader, &[file])
            })?;
        }
        m.extensions.get::<Console>().is_loading = false;
        self.goals.iter().try_for_each(|goal| run_goal(m, goal))
    }
}

/// Like standard output, it is the process's own.
static UNSENT: Mirror = Mirror::new();

/// What a dying process has yet to write: the end of an open answer, and then its buffer.
fn unsent_byte(index: usize) -> Option<u8> {
    let ending = UNSENT.byte(0).map_or("", |_| batch::Ending::owed());
    ending.as_bytes().get(index).copied().or_else(|| UNSENT.byte(index - ending.len()))
}

fn starts_as_script(file: &str) -> bool {
    let mut start = [0; 2];
    // Reading from a pipe would take the bytes away.
    std::path::Path::new(file).is_file()
        && std::fs::File::open(file)
            .and_then(|mut f| io::Read::read_exact(&mut f, &mut start))
            .is_ok()
        && &start == b"#!"
}

/// Runs the goal of `initialization(Goal, main)`, which the query in progress has just found.
fn run_main(m: &mut Machine) -> ControlFlow<Stop> {
    let found = m.store.compound(m.query_goal()).map_or(Cell::NIL, |fact| m.store.arg(fact, 0));
    let name = brief_text(m, found);
    let outcome = m.solve(|store| {
        let goal = store.new_var()?;
        let lookup = store.new_term("$main_goal", &[goal])?;
        let parts = [store.new_term("once", &[lookup])?, store.new_term("call", &[goal])?];
        store.new_term(",", &parts)
    });
    conclude(m, outcome, &name)
}

fn run_goal(m: &mut Machine, text: &str) -> ControlFlow<Stop> {
    let Some(query) = Query::read(m, text) else { return Break(Stop::Exit(ERROR)) };
    let outcome = m.solve(|store| query.goal(store));
    conclude(m, outcome, text.trim())
}

fn run_once(m: &mut Machine, build: impl FnOnce(&mut Store) -> Result<Cell>) -> ControlFlow<Stop> {
    let outcome = m.solve(build);
    conclude(m, outcome, "loading")
}

fn conclude(m: &mut Machine, outcome: Outcome, goal: &str) -> ControlFlow<Stop> {
    match Step::from(m, outcome) {
        Step::Answer => Continue(()),
        Step::NoMore => {
            Report::error(format!("Goal failed: {goal}")).print(m);
            Console::note_refused_cycles(m, 0);
            Break(Stop::Exit(FAILURE))
        }
        Step::Error => Break(Stop::Exit(ERROR)),
        Step::Stop(stop) => Break(stop),
    }
}

/// Ends through `halt/1`, so that the program's `at_halt/1` goals run.
fn halt(m: &mut Machine, status: i32) -> i32 {
    let outcome = m.solve(|store| {
        let status = store.new_int(status.into())?;
        store.new_term("halt", &[status])
    });
    match outcome {
        Outcome::Halted(status) if !Interrupts::take_abort(m) => status,
        _ => status,
    }
}
