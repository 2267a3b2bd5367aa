//! The code of one predicate, or of one clause that a search finds, compiled part by part.

use std::sync::Arc;

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashSet};

use super::UnitId;
use super::recipe::{ClauseRecipe, Recipe};
use super::scope::ClauseScope;
use super::selection::{Entrance, Shape};
use super::selector::Selector;
use crate::code::select::Node;
use crate::code::{self, Code, EntryMode, Modes, Parsed, PredicateId, Sample};
use crate::database::{Clause, SlotId};
use crate::machine::Machine;
use crate::machine::assembler::{Assembler, Target, assemble};
use crate::machine::emit::Emitter;
use crate::machine::native::Extent;
use crate::machine::ops::Run;
use crate::machine::threaded::{Block, Flow, Pc};
use crate::store::StoredTerm;
use crate::term::Atom;

pub(super) struct Unit {
    pub predicate: PredicateId,
    /// The module that its goals run in.
    context: Atom,
    /// As they were when the unit was made, which is what its running calls go on seeing.
    pub clauses: Vec<Clause>,
    /// Those that it has compiled with calls to hidden predicates, in that form.
    pub rewritten: FxHashSet<StoredTerm>,
    /// What each clause does about cuts, once that has been needed.
    pub shapes: Vec<Option<Shape>>,
    parts: IndexMap<Part, PartState, FxBuildHasher>,
    /// For a clause that searches find, its code as the last that is found and as any other.
    found: [Option<Pc>; 2],
    pub blocks: Vec<Block>,
    pub native: Vec<Extent>,
    /// The trailer words that hold other predicates' code.
    pub calls: Vec<(PredicateId, Pc)>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Part {
    Select(Node),
    /// The same, for calls that bind a position which the first call left unbound.
    Bound(Node),
    /// The alternative of a choice point, which stays for the candidates after the first.
    Retry(Node),
    /// The alternative of a choice point, which goes.
    Trust(Node),
    Clause(Entrance),
}

#[derive(Default)]
struct PartState {
    code: Option<Pc>,
    stub: Option<Pc>,
    /// The trailer words that hold the stub.
    waiting: Vec<Pc>,
}

impl PartState {
    /// Gives the part its code, unless it has some.
    fn resolve(&mut self, code: Pc) {
        let code = *self.code.get_or_insert(code);
        std::mem::take(&mut self.waiting).into_iter().for_each(|word| word.patch(code));
    }
}

/// Roughly what a block takes, with its share of the tables that lead to it.
pub(super) fn footprint(block: &Block) -> usize {
    const BOOKKEEPING: usize = 1024;
    BOOKKEEPING + (block.end().0 - block.start().0)
}

impl Unit {
    pub fn new(predicate: PredicateId, context: Atom, clauses: Vec<Clause>) -> Unit {
        let shapes = vec![None; clauses.len()];
        Unit {
            predicate,
            context,
            clauses,
            rewritten: FxHashSet::default(),
            shapes,
            parts: IndexMap::default(),
            found: [None; 2],
            blocks: Vec::new(),
            native: Vec::new(),
            calls: Vec::new(),
        }
    }

    pub fn bytes(&self) -> usize {
        let code: usize = self.blocks.iter().map(|block| block.end().0 - block.start().0).sum();
        size_of::<Unit>() + code + self.clauses.iter().map(Clause::bytes).sum::<usize>()
    }

    pub fn part_at(&self, index: usize) -> &Part {
        self.parts.get_index(index).expect("parts stay").0
    }

    pub fn part(&mut self, part: Part) -> usize {
        let entry = self.parts.entry(part);
        let index = entry.index();
        entry.or_default();
        index
    }
}

impl Machine {
    /// The code of a clause that a search of the database has found.
    pub(in crate::engine::machine) fn code_of_clause(
        &mut self,
        id: PredicateId,
        slot: SlotId,
        entry: EntryMode,
    ) -> Pc {
        let predicate = self.db.predicate_mut(id);
        let (module, clauses) = (predicate.module, &mut predicate.clauses);
        let unit = match *clauses.code_mut(slot) {
            Some(unit) => unit,
            None => {
                let unit =
                    self.linker.add_unit(Unit::new(id, module, vec![clauses.clause(slot).clone()]));
                *clauses.code_mut(slot).insert(unit)
            }
        };
        let index = usize::from(entry != EntryMode::Last);
        self.linker.unit(unit).found[index].unwrap_or_else(|| {
            let entrance = self.entrance(unit, &Node::root(1), entry);
            let part = self.linker.unit(unit).part(Part::Clause(entrance));
            let code = self.compile_part(unit, part);
            *self.linker.unit(unit).found[index].insert(code)
        })
    }

    pub(super) fn parse_clause(&mut self, unit: UnitId, clause: usize) -> (Clause, Parsed) {
        let Unit { predicate, context, ref clauses, .. } = *self.linker.unit(unit);
        let clause = clauses[clause].clone();
        let rewritten = self.with_closures_compiled(predicate, &clause);
        let term = rewritten.as_ref().unwrap_or(&clause.term);
        let parsed = code::parse(term, context, &mut ClauseScope::new(self, predicate, context));
        self.linker.unit(unit).rewritten.extend(rewritten);
        (clause, parsed)
    }

    /// The code of a part. The arguments of a call that needs it are in the registers.
    pub(super) fn compile_part(&mut self, unit: UnitId, index: usize) -> Pc {
        let (part, state) = self.linker.unit(unit).parts.get_index(index).expect("parts stay");
        if let Some(code) = state.code {
            return code;
        }
        let part = part.clone();
        let code = self.compile_path(unit, part);
        self.linker.unit(unit).parts[index].resolve(code);
        code
    }

    /// The code of some selectors, and of the clause that they lead to if they lead to one.
    pub(super) fn compile_block(
        &mut self,
        unit: UnitId,
        selectors: Vec<Selector>,
        entrance: Option<Entrance>,
    ) -> Pc {
        let (clause, code) =
            entrance.as_ref().map(|entrance| self.compile_clause(unit, entrance)).unzip();
        let code = code.unwrap_or_default();
        let (start, clause_start) = self.assemble_code(unit, &selectors, &code, clause.as_ref());
        let known = self.linker.unit(unit);
        let part = entrance.map(|entrance| known.part(Part::Clause(entrance)));
        part.inspect(|&part| known.parts[part].resolve(clause_start));
        if let Some(end) = known.blocks.last().map(Block::end).filter(|_| self.native.is_allowed())
        {
            let clause = part.map(|part| ClauseRecipe::of(part, &code));
            self.offer_block(start..end, clause_start, Recipe { unit, selectors, clause });
        }
        start
    }

    fn compile_clause(&mut self, unit: UnitId, entrance: &Entrance) -> (Clause, Code) {
        let (clause, parsed) = self.parse_clause(unit, entrance.clause);
        let arity = self.arity_of(unit);
        let sample =
            Sample { store: &self.store, args: self.store.words(self.store.registers(), arity) };
        let modes =
            if self.flags.is_unindexed { Modes::Guessed(0) } else { Modes::Sampled(sample) };
        let mut code = parsed.compile(entrance.entry, &entrance.known, modes);
        self.add_probes(&mut code, unit);
        (clause, code)
    }

    /// The predicate that the unit is part of, as far as people are concerned.
    pub(in crate::engine::machine) fn author_of(&mut self, unit: UnitId) -> PredicateId {
        let predicate = self.linker.unit(unit).predicate;
        self.linker.closures.author(predicate)
    }

    pub(super) fn arity_of(&mut self, unit: UnitId) -> usize {
        self.db.predicate(self.linker.unit(unit).predicate).functor.arity()
    }

    /// A function that emits a block, and returns where the code starts after the selectors.
    pub(super) fn emitter<'a>(
        &mut self,
        unit: UnitId,
        selectors: &'a [Selector],
        code: &'a Code,
        clause: Option<&'a Clause>,
    ) -> impl Fn(&mut Assembler) -> Pc + use<'a> {
        let (predicate, fail, builtins) =
            (self.author_of(unit), self.stubs.fail, Arc::clone(&self.builtins));
        move |asm| {
            for selector in selectors {
                asm.mark();
                selector.emit(asm);
            }
            let code_start = asm.here();
            Emitter { asm, builtins: &builtins, predicate, clause, fail }.code(code);
            code_start
        }
    }

    /// Returns where the selectors start, and where the code does.
    pub(super) fn assemble_code(
        &mut self,
        unit: UnitId,
        selectors: &[Selector],
        code: &Code,
        clause: Option<&Clause>,
    ) -> (Pc, Pc) {
        let (emit, mut code_start) = (self.emitter(unit, selectors, code, clause), Pc::STOP);
        let start = self.assemble_in(unit, code.labels, |asm| code_start = emit(asm));
        (start, code_start)
    }

    /// Adds a block to a unit, and connects it to the code that it refers to.
    pub(super) fn assemble_in(
        &mut self,
        unit: UnitId,
        labels: usize,
        emit: impl FnMut(&mut Assembler),
    ) -> Pc {
        let assembled = assemble(self.store.registers(), labels, emit);
        for (word, target) in assembled.references {
            match target {
                Target::Predicate(callee) => {
                    word.patch(self.code_of(callee));
                    self.linker.entry(callee).callers.insert(word, unit);
                    self.linker.unit(unit).calls.push((callee, word));
                }
                Target::Part(part) => word.patch(self.refer_to_part(unit, part, word)),
                Target::At(_) | Target::Label(_) => {}
            }
        }
        let start = assembled.block.start();
        self.linker.code_bytes += footprint(&assembled.block);
        self.linker.unit(unit).blocks.push(assembled.block);
        start
    }

    /// The code of a part for the trailer word `word`, or a stub that compiles it and patches that.
    fn refer_to_part(&mut self, unit: UnitId, part: usize, word: Pc) -> Pc {
        fn compile(m: &mut Machine, [unit, part]: [u32; 2]) -> Flow {
            Flow::Jump(m.compile_part(UnitId::MIN.saturating_add(unit - 1), part as usize))
        }
        let state = &mut self.linker.unit(unit).parts[part];
        if let Some(code) = state.code {
            return code;
        }
        state.waiting.push(word);
        state.stub.unwrap_or_else(|| {
            let stub = self.assemble_stub(unit, Run(compile, [unit.get(), part as u32]));
            *self.linker.unit(unit).parts[part].stub.insert(stub)
        })
    }

    pub(super) fn assemble_stub(&mut self, unit: UnitId, stub: Run) -> Pc {
        self.assemble_in(unit, 0, |asm| {
            asm.op(stub, &[]);
        })
    }
}
