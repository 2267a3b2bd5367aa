//! The abstract machine.
//!
//! - [`threaded`] is the code format and the dispatch, and [`ops`] the operations.
//! - [`emit`] and [`assembler`] turn instructions into operations; [`link`] decides when.
//! - [`native`] is machine code for the operations that are hot.
//! - [`stack`] has the frames and choice points, and [`search`] runs dynamic predicates.
//! - [`events`] is all that happens between calls, such as [`limits`], [`wake`] and the [`collector`].
//!
//! Prolog never calls Prolog through Rust. A builtin that needs a goal run ends by transferring
//! control to it, so the native stack stays flat and the collector sees every root.

mod assembler;
mod builtin;
mod call;
mod collector;
mod continuations;
mod emit;
mod evaluate;
mod events;
mod exceptions;
mod fusion;
mod limits;
mod link;
#[cfg_attr(not(native), path = "native/absent.rs")]
mod native;
mod ops;
mod profile;
mod query;
mod search;
mod site;
mod stack;
mod state;
mod stubs;
#[allow(unsafe_code)]
mod threaded;
mod update;
mod wake;

use std::cmp::Ordering;
use std::io;
use std::sync::Arc;

use rustc_hash::FxHashMap;

pub use builtin::arguments::{Argument, Head, Indicator, Qualified, expect_result_list};
pub use builtin::declare::Conclusion;
pub(crate) use builtin::declare::builtins;
pub use builtin::{Builtin, MAX_BUILTIN_ARITY, Transfer};
pub use exceptions::Activation;
pub use limits::Limits;
pub use query::Outcome;
pub use search::Purpose;
pub use state::Extension;

use crate::arith::{self, Function};
use crate::code::{BuiltinId, INTRINSICS};
use crate::database::{Database, Definition};
use crate::store::{Cell, Functor, Store, StoredTerm};
use crate::stream::Streams;
use crate::term::Atom;
use call::RecentGoals;
use collector::Collector;
use continuations::Captured;
use link::Linker;
use native::Native;
use profile::Profile;
use stack::{Choice, Frame, Guard};
use state::{Bag, Extensions, Flags, Globals};
use stubs::Stubs;
use threaded::Pc;

pub struct Machine {
    pub store: Store,
    frame: Frame,
    /// Where the current predicate returns to, until its clause has a frame to keep that in.
    continuation: Pc,
    choice: Choice,
    /// The choice point of the query, which is never popped.
    bottom: Choice,
    guard: Guard,
    pub limits: Limits,
    stubs: Stubs,
    linker: Linker,
    native: Native,
    pub profile: Profile,
    recent_goals: RecentGoals,
    builtins: Arc<Vec<&'static Builtin>>,
    /// The builtins that can start over after they run out of memory.
    pub repeatable: &'static [&'static [Builtin]],
    outcome: Outcome,

    /// The dereferenced arguments of the running builtin.
    pub arguments: [Cell; MAX_BUILTIN_ARITY],
    /// The module that it was called in.
    pub context: Atom,
    /// The module that clauses and operators go to: that of the file being loaded, or else `user`.
    pub source_module: Atom,
    pub db: Database,
    pub streams: Streams,
    pub flags: Flags,
    pub arithmetic: arith::Context,
    pub collector: Collector,
    pub extensions: Extensions,
    /// Where the latest exception was thrown, innermost first.
    pub backtrace: Vec<Activation>,
    /// The module of the library that is being loaded, in which reserved names may be defined.
    pub open_library: Option<Atom>,
    evaluables: FxHashMap<Functor, Function>,
    /// Working space for big integers.
    digits: Vec<u64>,
    globals: Globals,
    bags: Vec<Bag>,
    captured: Captured,
    out_of_memory: StoredTerm,
    is_rethrowing: bool,
    /// Whether the call that comes next has been through its wrappers.
    pub is_unwrapping: bool,
}

impl Machine {
    /// A machine with no predicates. It can run nothing until the boot library is loaded.
    pub fn new(mut store: Store, iso: bool) -> io::Result<Machine> {
        let out_of_memory =
            exceptions::out_of_memory_ball(&mut store).map_err(|_| io::ErrorKind::OutOfMemory)?;
        let (frame, choice) = Machine::stack_base(&store);
        let mut machine = Machine {
            stubs: Stubs::new(store.registers()),
            store,
            frame,
            continuation: Pc::STOP,
            choice,
            bottom: choice,
            guard: Guard::NONE,
            limits: Limits::default(),
            linker: Linker::default(),
            native: Native::default(),
            profile: Profile::default(),
            recent_goals: RecentGoals::new(),
            builtins: Arc::default(),
            repeatable: &[],
            outcome: Outcome::Failed,
            arguments: [Cell::NIL; MAX_BUILTIN_ARITY],
            context: Atom::USER,
            source_module: Atom::USER,
            db: Database::new(iso),
            streams: Streams::new(),
            flags: Flags::new(iso),
            arithmetic: arith::Context { iso, ..arith::Context::default() },
            collector: Collector::default(),
            extensions: Extensions::default(),
            backtrace: Vec::new(),
            open_library: None,
            evaluables: FxHashMap::default(),
            digits: Vec::new(),
            globals: Globals::default(),
            bags: Vec::new(),
            captured: Captured::default(),
            out_of_memory,
            is_rethrowing: false,
            is_unwrapping: false,
        };
        machine.push_bottom();
        for &(name, arity, intrinsic) in INTRINSICS {
            machine.system_predicate(name, arity).intrinsic = Some(intrinsic);
        }
        Ok(machine)
    }

    pub fn define_builtins(&mut self, builtins: &'static [Builtin]) {
        let first = self.builtins.len() as u32;
        Arc::make_mut(&mut self.builtins).extend(builtins);
        for (id, builtin) in (first..).map(BuiltinId).zip(builtins) {
            let predicate = self.system_predicate(builtin.name(), builtin.arity);
            debug_assert!(!predicate.is_defined(), "{} is declared twice", builtin.signature);
            predicate.definition = Definition::Builtin(id);
        }
    }

    pub fn builtins(&self) -> &[&'static Builtin] {
        &self.builtins
    }

    fn system_predicate(&mut self, name: &str, arity: usize) -> &mut crate::database::Predicate {
        let functor = Functor::new(self.store.atoms.intern(name), arity);
        let id = self.predicate(Atom::SYSTEM, functor);
        self.db.predicate_mut(id)
    }

    /// The standard order of two dereferenced terms, in this machine's dialect.
    #[inline]
    pub fn compare(&mut self, a: Cell, b: Cell) -> Ordering {
        self.store.compare(a, b, self.flags.iso)
    }

    /// The module whose operators the running builtin reads with. A library asks for the program.
    pub fn syntax_module(&self) -> Atom {
        let is_callers = self.source_module == Atom::USER && !self.db.is_library(self.context);
        if is_callers { self.context } else { self.source_module }
    }

    /// Whether the running builtin takes only what the standard allows. Libraries are written in the
    /// default dialect, so their calls are never held to it.
    #[inline]
    pub fn is_strict(&self) -> bool {
        self.flags.iso && !self.db.is_library(self.context)
    }
}
