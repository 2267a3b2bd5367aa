//! Which code a call runs.
//!
//! Nothing is compiled until it is called. Each predicate has an [`EntryPoint`], and every call
//! holds the entry's current code, at first a stub that links it. A change to the program resets the
//! entries that it affects and retires their code, which lives on until no frame or choice point
//! needs it.

mod closures;
mod intercept;
mod recipe;
mod reclaim;
mod scope;
mod selection;
mod selector;
mod unit;

use std::num::NonZeroU32;

use rustc_hash::{FxHashMap, FxHashSet};

pub(super) use recipe::Recipe;
pub(super) use reclaim::RetiredCode;
#[cfg(native)]
pub(super) use selector::Selector;
use unit::{Part, Unit};

use super::Machine;
use super::assembler::{Assembler, Target, assemble};
use super::ops::{self, Run};
use super::threaded::{Block, Flow, Pc};
use crate::code::select::Node;
use crate::code::{self, PredicateId};
use crate::database::{Definition, Predicate};
use crate::store::{Error, Functor};
use crate::term::Atom;

/// A static predicate with more clauses is searched through hash indexes, like a dynamic one.
const MAX_COMPILED_CLAUSES: usize = 400;

/// So at first is a table of more facts than this, whose code would take several times their room.
const MAX_SMALL_TABLE: usize = 32;

/// A dynamic predicate or a table is compiled once it has been searched this often for each clause
/// with no change. Searching has then cost about what compiling will.
const STEADY_SEARCHES: usize = 128;

/// A unit's place in the linker, counting from 1.
pub(super) type UnitId = NonZeroU32;

#[derive(Default)]
pub(super) struct Linker {
    /// By predicate.
    entries: Vec<EntryPoint>,
    units: Vec<Option<Box<Unit>>>,
    vacant: Vec<UnitId>,
    retired: Vec<UnitId>,
    closures: closures::Closures,
    retired_bytes: usize,
    program_changes: usize,
    /// Roughly what all units take, retired or not.
    pub code_bytes: usize,
    /// The predicates that have been linked since their namesakes were last unlinked. One that is
    /// imported under another name is a namesake of its origin too.
    linked: FxHashMap<Functor, Vec<PredicateId>>,
    /// The predicates for which some caller keeps its frame, on the assumption that they are no
    /// part of the program.
    assumed_leaves: FxHashMap<Functor, FxHashSet<PredicateId>>,
    /// The predicates whose code has built in what a name means now, and makes no call that
    /// relinking would redirect.
    dependents: FxHashMap<Functor, FxHashSet<PredicateId>>,
}

#[derive(Default)]
struct EntryPoint {
    /// `None` until it is linked.
    code: Option<Pc>,
    stub: Option<Block>,
    unit: Option<UnitId>,
    /// Whether the code searches the database, and so stays valid when clauses come and go.
    searches: bool,
    /// Whether its clauses are compiled into the code of another module, as it is transparent.
    is_copied: bool,
    /// How often it has been searched since its clauses changed.
    search_count: usize,
    /// Whether calls go to the tracer.
    is_intercepted: bool,
    /// The trailer words that hold the code, and the units that they are in.
    callers: FxHashMap<Pc, UnitId>,
}

impl Linker {
    fn entry(&mut self, id: PredicateId) -> &mut EntryPoint {
        let index = id.0 as usize;
        if self.entries.len() <= index {
            self.entries.resize_with(index + 1, EntryPoint::default);
        }
        &mut self.entries[index]
    }

    fn unit(&mut self, id: UnitId) -> &mut Unit {
        self.units[id.get() as usize - 1].as_mut().expect("a unit outlives the ways into it")
    }

    fn add_unit(&mut self, unit: Unit) -> UnitId {
        let id = self.vacant.pop().unwrap_or_else(|| {
            self.units.push(None);
            UnitId::MIN.saturating_add(self.units.len() as u32 - 1)
        });
        self.units[id.get() as usize - 1] = Some(Box::new(unit));
        id
    }

    #[inline(always)]
    pub fn linked_code(&self, id: PredicateId) -> Option<Pc> {
        self.entries.get(id.0 as usize)?.code
    }

    /// The predicate whose own code starts at `code`. It looks at them all.
    pub fn predicate_at(&self, code: Pc) -> Option<PredicateId> {
        let starts_there = |entry: &EntryPoint| entry.code == Some(code) && entry.unit.is_some();
        self.entries.iter().position(starts_there).map(|index| PredicateId(index as u32))
    }

    /// Has the code of `id` discarded when any predicate with this name and arity is redefined.
    fn depend(&mut self, id: PredicateId, functor: Functor) {
        self.dependents.entry(functor).or_default().insert(id);
    }

    pub fn retire(&mut self, id: UnitId) {
        self.retired_bytes += self.unit(id).bytes();
        self.retired.push(id);
    }
}

fn starts_by_searching(predicate: &Predicate) -> bool {
    let clauses = &predicate.clauses;
    let is_fact = |slot| clauses.clause(slot).is_fact();
    predicate.definition == Definition::Dynamic
        || clauses.len() > MAX_COMPILED_CLAUSES
        || clauses.len() > MAX_SMALL_TABLE && clauses.iter().all(is_fact)
}

impl Machine {
    /// The code that a call to the predicate runs now.
    #[inline]
    pub(super) fn code_of(&mut self, id: PredicateId) -> Pc {
        self.linker.linked_code(id).unwrap_or_else(|| self.stub_of(id))
    }

    fn stub_of(&mut self, id: PredicateId) -> Pc {
        let registers = self.store.registers();
        let emit = |asm: &mut Assembler| {
            asm.op(Run(|m, [id, _]| m.link_and_enter(PredicateId(id)), [id.0, 0]), &[]);
        };
        self.linker.entry(id).stub.get_or_insert_with(|| assemble(registers, 0, emit).block).start()
    }

    fn set_code(&mut self, id: PredicateId, code: Option<Pc>) {
        self.linker.entry(id).code = code;
        if code.is_some() {
            let Predicate { module, functor, .. } = *self.db.predicate(id);
            self.linker.linked.entry(functor).or_default().push(id);
            for name in self.db.other_names(module, functor) {
                let namesakes = self.linker.linked.entry(name).or_default();
                namesakes.extend((!namesakes.contains(&id)).then_some(id));
            }
        }
        let code = self.code_of(id);
        self.linker.entry(id).callers.keys().for_each(|word| word.patch(code));
    }

    fn link_and_enter(&mut self, id: PredicateId) -> Flow {
        let predicate = self.db.predicate(id);
        let (module, functor) = (predicate.module, predicate.functor);
        match self.db.resolve(module, functor) {
            Some(definition) => {
                self.adopt_inherited(id, definition);
                Flow::Jump(self.link(id, definition))
            }
            None if functor.name() == Atom::UNDEFINED => {
                self.raise(Error::existence("procedure", functor), None)
            }
            None => self.hand_over(id, Atom::UNDEFINED),
        }
    }

    /// As in SWI-Prolog, a module whose clauses call a dynamic predicate that it inherits can also
    /// change it from then on.
    fn adopt_inherited(&mut self, id: PredicateId, definition: PredicateId) {
        let inherited = self.db.predicate(definition);
        if inherited.definition == Definition::Dynamic
            && self.db.predicate(id).definition == Definition::Undefined
            && !self.db.is_library(inherited.module)
            && !self.linker.entry(id).callers.is_empty()
        {
            self.db.predicate_mut(id).definition = Definition::Import(definition);
        }
    }

    /// Makes calls to `id` run `definition`. The arguments of the first call are in the registers.
    fn link(&mut self, id: PredicateId, definition: PredicateId) -> Pc {
        if let Some(code) = self.linker.entry(id).code {
            return code;
        }
        if self.linker.entry(id).is_intercepted && id == definition {
            return self.link_to_tracer(id);
        }
        let (caller, callee) = (self.db.predicate(id), self.db.predicate(definition));
        let (module, functor) = (caller.module, caller.functor);
        let qualify = (callee.meta_arguments != 0)
            .then_some(ops::Qualify { module, arguments: callee.meta_arguments });
        let searches = starts_by_searching(callee) && !self.is_steady(definition);
        // Code that depends on the caller's module is made once for each.
        let is_builtin = matches!(callee.definition, Definition::Builtin(_));
        let has_own_code = id == definition || is_builtin || callee.transparent && !searches;
        if !has_own_code && qualify.is_none() && callee.functor == functor {
            let code = self.link(definition, definition);
            self.set_code(id, Some(code));
            return code;
        }

        let compiled = callee.clauses.iter().take_while(|_| has_own_code && !searches);
        let clauses = compiled.map(|slot| callee.clauses.clause(slot).clone()).collect();
        let unit = self.linker.add_unit(Unit::new(definition, module, clauses));
        let is_wrapped = (callee.is_det || callee.is_wrapped) && has_own_code;
        let body = match callee.definition {
            _ if !has_own_code => Target::Predicate(definition),
            Definition::Builtin(builtin) => {
                let code = code::wrap_builtin(builtin, functor, module);
                Target::At(self.assemble_code(unit, &[], &code, None).0)
            }
            _ if searches => {
                Target::At(self.assemble_stub(unit, Run(super::search::call, [id.0, 0])))
            }
            _ => {
                let root = Part::Select(Node::root(callee.clauses.len()));
                let root = self.linker.unit(unit).part(root);
                Target::At(self.compile_part(unit, root))
            }
        };
        let is_counted_here = self.profile.is_on() && has_own_code && (searches || is_builtin);
        let probe = is_counted_here.then(|| self.profile.call_probe(definition));
        let code = match body {
            Target::At(code) if qualify.is_none() && !is_wrapped && probe.is_none() => code,
            _ => self.assemble_in(unit, 0, |asm| {
                probe.map(|probe| asm.op(probe, &[]));
                qualify.map(|qualify| asm.op(qualify, &[]));
                is_wrapped.then(|| asm.op(Run(Machine::enter_wrapped, [id.0, 0]), &[]));
                asm.op(ops::Jump, &[body]);
            }),
        };
        self.linker.entry(definition).is_copied |= has_own_code && id != definition;
        let entry = self.linker.entry(id);
        (entry.unit, entry.searches) = (Some(unit), searches);
        self.set_code(id, Some(code));
        code
    }

    /// Whether a predicate that is searched has been called often enough to be worth compiling.
    #[inline]
    fn is_steady(&self, id: PredicateId) -> bool {
        let (predicate, entry) = (self.db.predicate(id), self.linker.entries.get(id.0 as usize));
        let clauses = predicate.clauses.len();
        let searches = if self.collector.runs_often { 1 } else { STEADY_SEARCHES * (1 + clauses) };
        // Linking it, and unlinking it at its next change, both patch all its callers.
        entry.is_some_and(|entry| entry.search_count > searches + entry.callers.len())
            && clauses <= MAX_COMPILED_CLAUSES
            && !predicate.transparent
            && !self.flags.is_unindexed
    }

    /// Counts a search for a clause to call, be it the first or one more.
    #[inline]
    pub(super) fn count_search(&mut self, id: PredicateId) {
        self.linker.entry(id).search_count += 1;
    }

    /// The code to run in place of a search, if the predicate has become worth compiling.
    #[inline]
    pub(super) fn code_if_steady(&mut self, id: PredicateId) -> Option<Pc> {
        self.is_steady(id).then(|| {
            self.unlink_namesakes(self.db.predicate(id).functor);
            self.code_of(id)
        })
    }

    fn unlink(&mut self, id: PredicateId) {
        let Some(entry) = self.linker.entries.get_mut(id.0 as usize).filter(|e| e.code.is_some())
        else {
            return;
        };
        if let Some(unit) = entry.unit.take() {
            self.linker.retire(unit);
        }
        self.set_code(id, None);
    }

    /// Unlinks every predicate with this name and arity, since any may lead to one that changed.
    fn unlink_namesakes(&mut self, functor: Functor) {
        for id in self.linker.linked.remove(&functor).unwrap_or_default() {
            self.unlink(id);
        }
    }

    /// Call after a clause is added to the predicate or erased from it.
    #[inline]
    pub(super) fn clauses_changed(&mut self, id: PredicateId) {
        self.linker.program_changes +=
            usize::from(self.db.predicate(id).definition == Definition::Static);
        let Some(entry) = self.linker.entries.get_mut(id.0 as usize) else { return };
        entry.search_count = 0;
        if std::mem::take(&mut entry.is_copied) || entry.code.is_some() && !entry.searches {
            self.unlink_namesakes(self.db.predicate(id).functor);
        }
    }

    /// How often a static predicate or the meaning of a name has changed, internal names aside.
    #[inline]
    pub fn program_changes(&self) -> usize {
        self.linker.program_changes
    }

    /// Call after any other change to what a predicate is: its definition, or its meta-arguments.
    pub fn definition_changed(&mut self, id: PredicateId) {
        let (module, functor) = (self.db.predicate(id).module, self.db.predicate(id).functor);
        self.linker.program_changes +=
            usize::from(!self.store.name(functor.name()).starts_with('$'));
        let system = self.db.find(Atom::SYSTEM, functor).map(|id| self.db.predicate(id));
        let is_inlined =
            |p: &Predicate| p.intrinsic.is_some() || matches!(p.definition, Definition::Builtin(_));
        if module != Atom::SYSTEM && system.is_some_and(is_inlined) {
            return self.discard_all_code();
        }
        self.unlink_namesakes(functor);
        for dependent in self.linker.dependents.remove(&functor).unwrap_or_default() {
            self.discard_code(dependent);
        }
        let Some(mut leaves) = self.linker.assumed_leaves.remove(&functor) else { return };
        for id in leaves.extract_if(|&id| !self.is_leaf(id)).collect::<Vec<_>>() {
            let callers: Vec<_> = self.linker.entry(id).callers.values().copied().collect();
            for unit in callers {
                let caller = self.linker.unit(unit).predicate;
                self.discard_code(caller);
            }
        }
        self.linker.assumed_leaves.insert(functor, leaves);
    }

    fn discard_code(&mut self, id: PredicateId) {
        self.unlink_namesakes(self.db.predicate(id).functor);
        for unit in self.db.predicate_mut(id).clauses.take_code() {
            self.linker.retire(unit);
        }
    }

    /// Makes everything compile afresh, after a change to what the compiler assumes.
    pub fn discard_all_code(&mut self) {
        for id in 0..self.linker.entries.len() {
            self.discard_code(PredicateId(id as u32));
        }
    }
}
