//! The code of one static predicate or one dynamic clause, compiled part by part as it is reached.

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::UnitId;
use crate::code::select::{Node, Switch};
use crate::code::{self, Code, Entry, Parsed, Place, PredicateId, split_clause};
use crate::database::{Clause, SlotId};
use crate::machine::Machine;
use crate::machine::assembler::{Assembler, Target, assemble, specialised, unrolled};
use crate::machine::emit::Emitter;
use crate::machine::ops::{self, ANY_ARITY, HashedKeys, ListedKeys, Run};
use crate::machine::threaded::{Block, Flow, Pc};
use crate::store::{Cell, Key};
use crate::term::Atom;

pub(super) struct Unit {
    pub predicate: PredicateId,
    /// The module that its goals run in.
    context: Atom,
    /// As they were when the unit was made, which is what its running calls go on seeing.
    pub clauses: Vec<Clause>,
    /// What each clause does about cuts, once that has been needed.
    shapes: Vec<Option<Shape>>,
    parts: IndexMap<Part, PartState, FxBuildHasher>,
    pub blocks: Vec<Block>,
    /// The trailer words that hold other predicates' code.
    pub calls: Vec<(PredicateId, Pc)>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
enum Part {
    Select(Node),
    Clause(usize, Entry),
}

#[derive(Default)]
struct PartState {
    code: Option<Pc>,
    stub: Option<Pc>,
    /// The trailer words that hold the stub.
    waiting: Vec<Pc>,
}

#[derive(Clone, Copy)]
struct Shape {
    cuts: bool,
    is_guarded: bool,
}

impl Unit {
    pub fn new(predicate: PredicateId, context: Atom, clauses: Vec<Clause>) -> Unit {
        let shapes = vec![None; clauses.len()];
        Unit {
            predicate,
            context,
            clauses,
            shapes,
            parts: IndexMap::default(),
            blocks: Vec::new(),
            calls: Vec::new(),
        }
    }

    pub fn bytes(&self) -> usize {
        let code: usize = self.blocks.iter().map(|block| block.end().0 - block.start().0).sum();
        size_of::<Unit>() + code + self.clauses.iter().map(Clause::bytes).sum::<usize>()
    }

    fn part(&mut self, part: Part) -> usize {
        let entry = self.parts.entry(part);
        let index = entry.index();
        entry.or_default();
        index
    }
}

impl Machine {
    pub(super) fn compile_root(&mut self, unit: UnitId) -> Pc {
        let root = Node::root(self.linker.unit(unit).clauses.len());
        match self.selection(unit, root) {
            Target::Part(part) => self.compile_part(unit, part),
            _ => self.stubs.fail,
        }
    }

    /// The code of a clause that a search of the database has found.
    pub(in crate::machine) fn code_of_clause(
        &mut self,
        id: PredicateId,
        slot: SlotId,
        entry: Entry,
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
        let part = self.clause_part(unit, 0, entry);
        self.compile_part(unit, part)
    }

    fn parse_clause(&mut self, unit: UnitId, clause: usize) -> (Clause, Parsed) {
        let unit = self.linker.unit(unit);
        let (clause, context) = (unit.clauses[clause].clone(), unit.context);
        let home = self.db.predicate(unit.predicate).module;
        let parsed = code::parse(
            &clause.term,
            context,
            &mut super::scope::ClauseScope::new(self, home, context),
        );
        (clause, parsed)
    }

    fn shape(&mut self, unit: UnitId, clause: usize) -> Shape {
        let known = self.linker.unit(unit);
        if split_clause(&known.clauses[clause].term).1.is_none() {
            return Shape { cuts: false, is_guarded: false };
        }
        known.shapes[clause].unwrap_or_else(|| {
            let (_, parsed) = self.parse_clause(unit, clause);
            let shape = Shape { cuts: parsed.cuts(), is_guarded: parsed.is_guarded() };
            *self.linker.unit(unit).shapes[clause].insert(shape)
        })
    }

    /// A clause without a cut needs only one version.
    fn clause_part(&mut self, unit: UnitId, clause: usize, entry: Entry) -> usize {
        let entry =
            if entry == Entry::Last || self.shape(unit, clause).cuts { entry } else { Entry::Last };
        self.linker.unit(unit).part(Part::Clause(clause, entry))
    }

    /// Where to go to try the candidates of `node`.
    fn selection(&mut self, unit: UnitId, node: Node) -> Target {
        match node.candidates[..] {
            [] => Target::At(self.stubs.fail),
            [only] => Target::Part(self.clause_part(unit, only, Entry::Last)),
            _ => Target::Part(self.linker.unit(unit).part(Part::Select(node))),
        }
    }

    /// The code of a part. The arguments of a call that needs it are in the registers.
    fn compile_part(&mut self, unit: UnitId, index: usize) -> Pc {
        let (part, state) = self.linker.unit(unit).parts.get_index(index).expect("parts stay");
        if let Some(code) = state.code {
            return code;
        }
        let code = match part.clone() {
            Part::Select(node) => self.compile_selection(unit, &node),
            Part::Clause(clause, entry) => {
                let (clause, parsed) = self.parse_clause(unit, clause);
                self.assemble_code(unit, &parsed.compile(entry), Some(&clause))
            }
        };
        let state = &mut self.linker.unit(unit).parts[index];
        state.code = Some(code);
        std::mem::take(&mut state.waiting).into_iter().for_each(|word| word.patch(code));
        code
    }

    fn compile_selection(&mut self, unit: UnitId, node: &Node) -> Pc {
        let first = node.candidates[0];
        let is_guarded = self.shape(unit, first).is_guarded;
        let known = self.linker.unit(unit);
        let arity = self.db.predicate(known.predicate).functor.arity();
        let clauses: Vec<_> = known.clauses.iter().map(|clause| &clause.term).collect();
        let args = self.store.words(self.store.registers(), arity);
        // A guard costs no more than a switch, and leaves no choice point either.
        if let Some(switch) = node.switch(&clauses, &self.store, args, is_guarded) {
            return self.compile_switch(unit, switch);
        }
        if is_guarded {
            let clause = Target::Part(self.clause_part(unit, first, Entry::Guarded));
            let targets = [clause, self.selection(unit, node.without_first())];
            return self.assemble_in(unit, 0, |asm| {
                asm.op(ops::TryGuarded, &targets);
            });
        }

        // A choice point lasts up to the next guarded clause, or else up to the last.
        let (mut tried, mut rest) = (Vec::new(), node.clone());
        while rest.candidates.len() > 1 && !self.shape(unit, rest.candidates[0]).is_guarded {
            tried.push(Target::Part(self.clause_part(
                unit,
                rest.candidates[0],
                Entry::Alternative,
            )));
            rest = rest.without_first();
        }
        let rest = self.selection(unit, rest);
        self.assemble_in(unit, 0, |asm| {
            specialised!(arity, [0 1 2 3 4 5 6] else ANY_ARITY, |ARITY| {
                asm.op(ops::Try::<ARITY>(arity), &tried[..1]);
                for &clause in &tried[1..] {
                    asm.op(ops::Retry::<ARITY>(arity), &[clause]);
                }
                asm.op(ops::Trust::<ARITY>(arity), &[rest]);
            });
        })
    }

    fn compile_switch(&mut self, unit: UnitId, switch: Switch) -> Pc {
        const LISTED: usize = 5;
        const NIL: Key = Key::of_immediate(Cell::NIL);
        let Switch { position, cases, other, unbound } = switch;
        let other = self.selection(unit, other);
        let cases: Vec<_> =
            cases.into_iter().map(|(key, node)| (key, self.selection(unit, node))).collect();
        let is_list =
            position.path.is_empty() && cases.iter().all(|(key, _)| [Key::LIST, NIL].contains(key));
        let target_of = |key| cases.iter().find(|case| case.0 == key).map_or(other, |case| case.1);
        let keys = if is_list {
            vec![Key::LIST, NIL]
        } else if cases.len() <= LISTED {
            cases.iter().map(|case| case.0).collect()
        } else {
            let mut table = vec![Key::NONE; (2 * cases.len()).next_power_of_two()];
            for &(key, _) in &cases {
                let (Ok(index) | Err(index)) = HashedKeys::probe(&table, key);
                table[index] = key;
            }
            table
        };
        let mut targets = vec![self.selection(unit, unbound), other];
        targets.extend(
            keys.iter()
                .map(|&key| if key == Key::NONE { Target::At(Pc::STOP) } else { target_of(key) }),
        );

        macro_rules! switch_on {
            ($asm:expr, $subject:expr) => {
                if keys.len() > LISTED {
                    let keys = HashedKeys($asm.data(&keys));
                    $asm.op(ops::Switch($subject, keys), &targets);
                } else {
                    unrolled!($asm, &keys, [1 2 3 4], |keys| $asm.op(ops::Switch($subject, ListedKeys(keys)), &targets));
                }
            };
        }
        self.assemble_in(unit, 0, |asm| {
            let argument = asm.operand(Place::Register(position.argument));
            if is_list {
                asm.op(ops::SwitchList(ops::Argument(argument)), &targets);
            } else if position.path.is_empty() {
                switch_on!(asm, ops::Argument(argument));
            } else {
                unrolled!(asm, &position.path, [1], |path| switch_on!(
                    asm,
                    ops::Subterm { argument, path }
                ));
            }
        })
    }

    pub(super) fn assemble_code(
        &mut self,
        unit: UnitId,
        code: &Code,
        clause: Option<&Clause>,
    ) -> Pc {
        let (predicate, fail) = (self.linker.unit(unit).predicate, self.stubs.fail);
        let builtins = std::mem::take(&mut self.builtins);
        let start = self.assemble_in(unit, code.labels, |asm| {
            Emitter { asm, builtins: &builtins, predicate, clause, fail }.code(code);
        });
        self.builtins = builtins;
        start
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
