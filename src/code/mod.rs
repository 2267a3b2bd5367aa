//! The instruction set, and the compiler from clauses to it.
//!
//! A clause goes through three passes:
//! 1. [`parse`] turns the stored term into patterns and goals, and resolves what each goal calls.
//! 2. [`lower`] emits instructions over an unlimited supply of variables.
//! 3. [`allocate`] finds where each variable is live, and gives it a register or a frame slot.
//!
//! [`select`] plans how a predicate picks its clauses.
//!
//! The passes recurse, and compiled code allocates without testing, so they refuse a clause that is
//! very deep or very large. The machine interprets such a clause instead.

mod allocate;
mod instruction;
mod intrinsic;
mod liveness;
mod lower;
mod parse;
pub mod select;
mod template;
mod type_test;

pub use instruction::{
    Binding, Code, Comparison, Ending, Instruction, Label, NewFrame, Operation, Origin, Part,
    Place, Probe, Step, Template, Test,
};
pub use intrinsic::{INTRINSICS, Intrinsic};
pub use parse::{Parsed, split_clause};
pub use type_test::{TypeSet, TypeTest};

use crate::arith::Function;
use crate::store::{Cell, Functor, Key, REGISTERS, Store, StoredTerm};
use crate::term::Atom;

/// The most arguments that a predicate may have.
pub const MAX_ARITY: usize = 1024;

/// Takes values that are never read.
pub const DISCARD: usize = REGISTERS - 1;
/// Breaks cycles among the moves before a call.
const SPARE: usize = REGISTERS - 2;
/// The compiler leaves this register to the machine.
pub const SCRATCH: usize = REGISTERS - 3;

/// A predicate's place in the database.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct PredicateId(pub u32);

/// A builtin's place in the machine's table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct BuiltinId(pub u32);

/// What a goal calls.
#[derive(Clone, Copy, Debug)]
pub enum Callee {
    /// With `keep_frame`, the call is never a last call, so that an error can name its caller.
    Predicate {
        id: PredicateId,
        keep_frame: bool,
    },
    /// Runs in line, leaves the registers alone and makes no choice point.
    Builtin(BuiltinId),
    Intrinsic(Intrinsic),
}

/// What the compiler needs to know about the program around a clause.
pub trait Scope {
    fn callee(&mut self, module: Atom, functor: Functor) -> Callee;
    fn predicate(&mut self, module: Atom, functor: Functor) -> PredicateId;
    fn system(&mut self, name: &str, arity: usize) -> Callee;
    fn evaluable(&mut self, functor: Functor) -> Option<(Operation, Function)>;
    /// Whether each unification must be one instruction, so that it can tell a cycle from a clash.
    fn unifies_whole(&self) -> bool;
}

/// What the predicate has done about its other clauses when this one starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum EntryMode {
    /// Nothing: no other is left.
    Last,
    /// It has pushed a choice point.
    Alternative,
    /// It has only noted where to go on failure. For a clause with [`Parsed::is_guarded`].
    Guarded,
    /// Likewise, for any clause. It pushes the choice point once its head and first tests hold.
    Tentative,
}

/// What is known of a clause's arguments, by position.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Arguments {
    /// Those whose keys the predicate has checked, and which it has dereferenced.
    pub matched: Vec<(usize, Key)>,
    /// Whether the predicate has made the test that the body starts with, and it held.
    pub first_test_holds: bool,
}

/// The call that a clause is compiled for. The code is quickest for calls that leave the same parts
/// unbound, and right for all.
#[derive(Clone, Copy)]
pub struct Sample<'a> {
    pub store: &'a Store,
    pub args: &'a [Cell],
}

/// Where the guesses about unbound arguments come from.
#[derive(Clone, Copy)]
pub enum Modes<'a> {
    Sampled(Sample<'a>),
    /// Those of earlier [`Code`]. With 0, everything is taken for bound.
    Guessed(u64),
}

impl<'a> Modes<'a> {
    fn sample(self) -> Option<Sample<'a>> {
        if let Modes::Sampled(sample) = self { Some(sample) } else { None }
    }
}

impl Parsed {
    pub fn compile(&self, entry: EntryMode, known: &Arguments, modes: Modes) -> Code {
        allocate::allocate(lower::lower(self, entry, known, modes))
    }
}

/// Reads a stored clause of a predicate in `module`, ready to compile.
pub fn parse(clause: &StoredTerm, module: Atom, scope: &mut dyn Scope) -> Parsed {
    parse::parse(clause, module, scope)
}

/// The code of a predicate that only calls a builtin.
pub fn wrap_builtin(id: BuiltinId, functor: Functor, module: Atom) -> Code {
    Parsed::calling(id, functor, module).compile(
        EntryMode::Last,
        &Arguments::default(),
        Modes::Guessed(0),
    )
}
