//! Choosing an operation for each instruction.

use std::marker::PhantomData;

use super::assembler::{Assembler, Section, Target, specialised, unrolled};
use super::builtin::Builtin;
use super::ops::{self, Apply, Piece};
use super::site::Source;
use super::threaded::{Anywhere, Fixed, Operand, Pc};
use crate::code::{
    Binding, Code, Comparison, Instruction, Label, NewFrame, Operation, Part, Place, PredicateId,
    SCRATCH, Step, Template, Test,
};
use crate::database::Clause;
use crate::store::{Cell, Functor, Tag, WORD};

pub(super) struct Emitter<'a> {
    pub asm: &'a mut Assembler,
    pub builtins: &'a [&'static Builtin],
    pub predicate: PredicateId,
    pub clause: Option<&'a Clause>,
    pub fail: Pc,
}

impl Emitter<'_> {
    pub fn code(&mut self, code: &Code) {
        for (index, step) in code.steps.iter().enumerate() {
            // A choice point's alternative is a continuation, whose site goes before the label.
            if let Some(next) = code.steps.get(index + 1)
                && matches!(next.instruction, Instruction::Trust)
            {
                let site = self.site(next);
                self.asm.before_continuation(site);
            }
            if step.framed { self.step::<Anywhere>(step) } else { self.step::<Fixed>(step) }
        }
    }

    fn site(&mut self, step: &Step) -> Target {
        let location = self.clause.and_then(|clause| clause.location_of(step.origin.position));
        let source = Source { predicate: self.predicate, goal: step.origin, location };
        self.asm.site(&step.live, step.framed, step.guarded, Some(source))
    }

    fn anchor(&mut self, step: &Step) -> Pc {
        let site = self.site(step);
        self.asm.anchor(site)
    }

    fn operands<P: Operand>(&mut self, places: &[Place]) -> Vec<P> {
        places.iter().map(|&place| self.asm.operand(place)).collect()
    }

    fn step<P: Operand>(&mut self, step: &Step) {
        match step.instruction {
            Instruction::Unify(term, Place::Constant(constant))
            | Instruction::Unify(Place::Constant(constant), term) => {
                let term: P = self.asm.operand(term);
                self.op(ops::UnifyConstant { term, constant }, &[]);
            }
            Instruction::Unify(a, b) => {
                let unify = ops::Unify::<P>(self.asm.operand(a), self.asm.operand(b));
                self.op(unify, &[]);
            }
            Instruction::UnifyPair { list, head, tail } => self.unify_pair::<P>(list, head, tail),
            Instruction::Match { term, functor, ref args, ref template, built, done } => {
                let builder = Target::At(self.bind_built::<P>(term, template, built, done));
                let (term, args): (P, Vec<P>) = (self.asm.operand(term), self.operands(args));
                if let (Functor::LIST, &[head, tail]) = (functor, &args[..]) {
                    self.op(
                        ops::Match::<P, _, true> { term, functor, args: [head, tail] },
                        &[builder],
                    );
                } else {
                    unrolled!(self.asm, args, [1 2 3 4 5], |args| {
                        self.op(ops::Match::<P, _, false> { term, functor, args }, &[builder]);
                    });
                }
            }
            Instruction::Move { from, to } => {
                let op = ops::Move::<P> { from: self.asm.operand(from), to: self.asm.operand(to) };
                self.op(op, &[]);
            }
            Instruction::Build(ref template) => self.build::<P>(template),
            Instruction::Fetch { ref term, to } => {
                let (term, site) = (self.asm.data(term.cells()), self.anchor(step));
                let to: P = self.asm.operand(to);
                self.op(ops::Fetch { term, to, site }, &[]);
            }
            Instruction::Test { test, ref args, otherwise } => {
                self.test::<P>(step, test, args, otherwise)
            }
            Instruction::Evaluate { function, ref args, to } => {
                let (operation, function) = function.unzip();
                let (args, to, site) =
                    (self.operands::<P>(args), self.asm.operand(to), self.anchor(step));
                match (&args[..], operation) {
                    (&[a], _) => {
                        let apply = Apply { args: [a], to, function, site };
                        self.op(ops::Unary { apply, operation }, &[]);
                    }
                    (&[a, b], Some(operation)) if operation != Operation::Other => {
                        let apply = Apply { args: [a, b], to, function, site };
                        specialised!(operation as usize, [0 1 2 3 4 5 6 7 8 9 10 11] else 12, |OPERATION| {
                            self.op(ops::Binary::<P, OPERATION>(apply), &[]);
                        });
                    }
                    _ => {
                        let apply = Apply { args: self.asm.data(&args), to, function, site };
                        self.op(apply, &[]);
                    }
                }
            }
            Instruction::Builtin { id, ref args } => {
                let (code, module) = (self.builtins[id.0 as usize].code, step.origin.module);
                let site = self.anchor(step);
                unrolled!(self.asm, self.operands::<P>(args), [1 2 3], |args| {
                    self.op(ops::CallBuiltin { code, args, module, site, operand: PhantomData::<P> }, &[]);
                });
            }
            _ => self.control::<P>(step),
        }
    }

    fn control<P: Operand>(&mut self, step: &Step) {
        match step.instruction {
            Instruction::Allocate(ref frame) => self.allocate(frame),
            Instruction::Call { ref frame, callee, arity, ref moves } => {
                frame.iter().for_each(|frame| self.allocate(frame));
                let targets = [Target::Predicate(callee), self.site(step)];
                unrolled!(self.asm, self.moves::<P>(moves), [0 1 2 3 4 5 6], |moves| {
                    self.op(ops::Call(ops::Execute { moves, arity, operand: PhantomData::<P> }), &targets);
                });
            }
            Instruction::Execute { callee, arity, ref moves } if step.framed => {
                self.execute::<Anywhere, true>(callee, arity, moves);
            }
            Instruction::Execute { callee, arity, ref moves } => {
                self.execute::<Fixed, false>(callee, arity, moves);
            }
            Instruction::Proceed if step.framed => self.op(ops::Proceed::<true>, &[]),
            Instruction::Proceed => self.op(ops::Proceed::<false>, &[]),
            Instruction::Jump(label) => self.op(ops::Jump, &[Target::Label(label)]),
            Instruction::Label(label) => self.asm.place_label(label),
            Instruction::Trust => self.op(ops::TrustHere, &[]),
            Instruction::Level { to, skip_newest } => {
                let to: P = self.asm.operand(to);
                self.op(ops::Level { to, skip_newest }, &[]);
            }
            _ => {
                let site = self.anchor(step);
                self.waking_control::<P>(&step.instruction, site);
            }
        }
    }

    /// The control instructions that let woken goals run first.
    fn waking_control<P: Operand>(&mut self, instruction: &Instruction, site: Pc) {
        match *instruction {
            Instruction::Fail => self.op(ops::Fail { site }, &[]),
            Instruction::Try { alternative, level } => {
                let level: P = self.asm.operand(level);
                self.op(ops::TryHere { level, site }, &[Target::Label(alternative)]);
            }
            Instruction::Cut { level, inclusive } => {
                let level: P = self.asm.operand(level);
                self.op(ops::Cut { level, beyond: u64::from(inclusive) * WORD as u64, site }, &[]);
            }
            Instruction::SoftCut { level } => {
                let level: P = self.asm.operand(level);
                self.op(ops::SoftCut { level, site }, &[]);
            }
            Instruction::Guard { otherwise } => {
                self.op(ops::EnterGuard { site }, &[Target::Label(otherwise)])
            }
            Instruction::Commit { entered: true, .. } => self.op(ops::Commit::<true> { site }, &[]),
            Instruction::Commit { entered: false, .. } => {
                self.op(ops::Commit::<false> { site }, &[])
            }
            _ => unreachable!("{instruction:?} is emitted elsewhere"),
        }
    }

    fn op(&mut self, op: impl super::threaded::Op, targets: &[Target]) {
        self.asm.op(op, targets);
    }

    fn unify_pair<P: Operand>(&mut self, list: Place, head: Binding, tail: Binding) {
        let [(new_head, head), (new_tail, tail)] = [head, tail].map(|binding| match binding {
            Binding::New(place) => (true, place),
            Binding::Known(place) => (false, place),
        });
        let [list, head, tail]: [P; 3] = [list, head, tail].map(|place| self.asm.operand(place));
        match (new_head, new_tail) {
            (true, true) => self.op(ops::UnifyPair::<P, true, true> { list, head, tail }, &[]),
            (true, false) => self.op(ops::UnifyPair::<P, true, false> { list, head, tail }, &[]),
            (false, true) => self.op(ops::UnifyPair::<P, false, true> { list, head, tail }, &[]),
            (false, false) => self.op(ops::UnifyPair::<P, false, false> { list, head, tail }, &[]),
        }
    }

    /// The cells and the outputs of a template.
    fn pieces<P: Operand>(&mut self, template: &Template) -> [Vec<Piece<P>>; 2] {
        let cells = template.cells.iter().map(|part| match *part {
            Part::Value(place) => (place, Cell::ZERO),
            Part::Raw(cell) => (Place::Constant(Cell::ZERO), cell),
            Part::Relative(cell) => (Place::Register(SCRATCH), cell),
        });
        let mut piece = |(place, offset): (Place, Cell)| Piece {
            place: self.asm.operand(place),
            offset: offset.0,
        };
        [cells.map(&mut piece).collect(), template.outputs.iter().copied().map(piece).collect()]
    }

    fn build<P: Operand>(&mut self, template: &Template) {
        let [cells, outputs] = self.pieces::<P>(template);
        if let ([_], [output]) = (&cells[..], &outputs[..])
            && output.offset == Tag::Ref as u64
        {
            return self.op(ops::NewVariable(output.place), &[]);
        }
        unrolled!(self.asm, cells, [2 3 4 5], |cells| unrolled!(self.asm, &outputs, [1 2], |outputs| {
            self.op(ops::Build { cells, outputs, operand: PhantomData::<P> }, &[]);
        }));
    }

    /// Emits out of line what a `Match` does with an unbound term, and returns its address.
    fn bind_built<P: Operand>(
        &mut self,
        var: Place,
        template: &Template,
        root: Cell,
        done: Label,
    ) -> Pc {
        let [cells, outputs] = self.pieces::<P>(template);
        let var: P = self.asm.operand(var);
        self.asm.section = Section::OutOfLine;
        let start = self.asm.here();
        unrolled!(self.asm, cells, [2 3 4 5], |cells| unrolled!(self.asm, &outputs, [0 1 2], |outputs| {
            let build = ops::Build { cells, outputs, operand: PhantomData };
            self.op(ops::BindBuilt { var, root: root.0, build }, &[Target::Label(done)]);
        }));
        self.asm.section = Section::Main;
        start
    }

    fn test<P: Operand>(
        &mut self,
        step: &Step,
        test: Test,
        args: &[Place],
        otherwise: Option<Label>,
    ) {
        let (site, otherwise) =
            (self.anchor(step), &[otherwise.map_or(Target::At(self.fail), Target::Label)]);
        let args: [P; 2] = [args[0], args[args.len() - 1]].map(|place| self.asm.operand(place));
        match test {
            Test::Type(test) => self.op(ops::TestType::new(test, args[0], site), otherwise),
            Test::Order(Comparison::Equal) => {
                self.op(ops::Identical::<P, true> { args, site }, otherwise)
            }
            Test::Order(Comparison::NotEqual) => {
                self.op(ops::Identical::<P, false> { args, site }, otherwise)
            }
            Test::Order(comparison) => self.op(ops::Ordered { args, comparison, site }, otherwise),
            Test::Arithmetic(comparison) => {
                specialised!(comparison as usize, [0 1 2 3 4] else 5, |COMPARISON| {
                    self.op(ops::Compare::<P, COMPARISON> { args, site }, otherwise);
                })
            }
        }
    }

    fn allocate(&mut self, frame: &NewFrame) {
        let saves = frame.saves.iter().filter_map(|&(from, to)| match to {
            Place::Slot(slot) => Some((self.asm.operand::<Fixed>(from), slot)),
            _ => None,
        });
        unrolled!(self.asm, saves.collect::<Vec<_>>(), [0 1 2 3 4 5 6], |saves| {
            self.op(ops::Allocate { size: frame.size, saves }, &[]);
        });
    }

    fn moves<P: Operand>(&mut self, moves: &[(Place, Place)]) -> Vec<(P, Fixed)> {
        moves.iter().map(|&(from, to)| (self.asm.operand(from), self.asm.operand(to))).collect()
    }

    fn execute<P: Operand, const POP: bool>(
        &mut self,
        callee: PredicateId,
        arity: usize,
        moves: &[(Place, Place)],
    ) {
        unrolled!(self.asm, self.moves::<P>(moves), [0 1 2 3 4 5 6], |moves| {
            let execute = ops::Execute::<P, _, POP> { moves, arity, operand: PhantomData };
            self.op(execute, &[Target::Predicate(callee)]);
        });
    }
}
