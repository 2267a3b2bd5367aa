//! Choosing an operation for each instruction.

use std::marker::PhantomData;

use super::assembler::{Assembler, Section, Target, specialised, unrolled};
use super::builtin::Builtin;
use super::ops::{self, Apply, Piece};
use super::site::{Layout, Provenance};
use super::stack::Frame;
use super::threaded::{Anywhere, Fixed, InFrame, Operand, Pc};
use crate::arith::Function;
use crate::code::{
    Binding, Code, Comparison, DISCARD, Ending, Instruction, Label, NewFrame, Operation, Part,
    Place, PredicateId, SCRATCH, Step, Template, Test, TypeSet,
};
use crate::database::Clause;
use crate::store::{Cell, Functor, WORD};

/// Binds `$operand` to `$place` as the quickest kind of operand for it, and evaluates `$body`.
macro_rules! with_operand {
    ($assembler:expr, $place:expr, |$operand:ident| $body:expr) => {
        if is_slot(&$place) {
            let $operand: InFrame = $assembler.operand($place);
            $body
        } else {
            let $operand: Fixed = $assembler.operand($place);
            $body
        }
    };
}

pub(super) struct Emitter<'a> {
    pub asm: &'a mut Assembler,
    pub builtins: &'a [&'static Builtin],
    pub predicate: PredicateId,
    pub clause: Option<&'a Clause>,
    pub fail: Pc,
}

impl Emitter<'_> {
    pub fn code(&mut self, code: &Code) {
        self.asm.layout = Some(self.layout(code));
        for (index, step) in code.steps.iter().enumerate() {
            // A choice point's alternative is a continuation, whose site goes before the label.
            if let Some(next) = code.steps.get(index + 1)
                && matches!(next.instruction, Instruction::Trust)
            {
                let site = self.site(next);
                self.asm.before_continuation(site);
            }
            self.asm.mark();
            if step.uses_slots { self.step::<Anywhere>(step) } else { self.step::<Fixed>(step) }
        }
    }

    fn layout(&mut self, code: &Code) -> Layout {
        let (mut size, mut cuts, mut soft_cuts) = (0, Vec::new(), Vec::new());
        for step in &code.steps {
            match step.instruction {
                Instruction::Allocate(ref frame)
                | Instruction::Call { frame: Some(ref frame), .. } => size = frame.size,
                Instruction::Cut { level: Place::Slot(slot), .. } => cuts.push(slot as u16),
                Instruction::SoftCut { level: Place::Slot(slot) } => soft_cuts.push(slot as u16),
                _ => {}
            }
        }
        let [cut_levels, soft_cut_levels] = [cuts, soft_cuts].map(|slots| self.asm.data(&slots));
        Layout { size, cut_levels, soft_cut_levels }
    }

    fn site(&mut self, step: &Step) -> Target {
        let location = self.clause.and_then(|clause| clause.location_of(step.origin.position));
        let source = Provenance { predicate: self.predicate, goal: step.origin, location };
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
            Instruction::Unify { sides: [term, Place::Constant(constant)], is_output } => {
                let term: P = self.asm.operand(term);
                match is_output {
                    true => self.op(ops::UnifyConstant::<P, true> { term, constant }, &[]),
                    false => self.op(ops::UnifyConstant::<P, false> { term, constant }, &[]),
                }
            }
            Instruction::Unify { sides: [a, b], is_output } => {
                let unify = ops::Unify::<P>(self.asm.operand(a), self.asm.operand(b));
                if is_output { self.op(ops::Bind(unify), &[]) } else { self.op(unify, &[]) }
            }
            Instruction::UnifyPair { list, head, tail, is_output: true } => {
                self.unify_pair::<P, true>(list, head, tail)
            }
            Instruction::UnifyPair { list, head, tail, .. } => {
                self.unify_pair::<P, false>(list, head, tail)
            }
            Instruction::Match {
                term,
                functor,
                ref args,
                ref template,
                built,
                done,
                is_output,
            } => {
                self.asm.section = if is_output { Section::Main } else { Section::OutOfLine };
                let builder = Target::At(self.asm.here());
                self.bind_built::<P>(term, template, built, done);
                self.asm.section = Section::Main;
                let (term, args): (P, Vec<P>) =
                    (self.asm.operand(term), self.operands(used(functor, args)));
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
            Instruction::Unpack { term, functor, ref args } => {
                let (term, args): (P, Vec<P>) =
                    (self.asm.operand(term), self.operands(used(functor, args)));
                if let (Functor::LIST, &[head, tail]) = (functor, &args[..]) {
                    self.op(ops::Unpack::<P, _, true> { term, args: [head, tail] }, &[]);
                } else {
                    unrolled!(self.asm, args, [1 2 3 4 5], |args| {
                        self.op(ops::Unpack::<P, _, false> { term, args }, &[]);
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
            Instruction::Test { test, ref args, otherwise } if args.iter().all(is_slot) => {
                self.test::<InFrame>(step, test, args, otherwise)
            }
            Instruction::Test { test, ref args, otherwise } => {
                self.test::<P>(step, test, args, otherwise)
            }
            Instruction::Evaluate { function, ref args, to } => {
                self.evaluate::<P>(step, function, args, to)
            }
            Instruction::Builtin { id, ref args } => {
                self.builtin::<P>(step, self.builtins[id.0 as usize], args)
            }
            _ if step.uses_slots => self.control::<InFrame>(step),
            _ => self.control::<Fixed>(step),
        }
    }

    fn evaluate<P: Operand>(
        &mut self,
        step: &Step,
        function: Option<(Operation, Function)>,
        args: &[Place],
        to: Place,
    ) {
        let (operation, function) = function.unzip();
        let site = self.anchor(step);
        let (&[a, b], Some(operation)) = (args, operation.filter(|&o| o != Operation::Other))
        else {
            let (args, to) = (self.operands::<P>(args), self.asm.operand(to));
            if let [a] = args[..] {
                let apply = Apply { args: [a], to, function, site };
                return self.op(ops::Unary { apply, operation }, &[]);
            }
            let args = self.asm.data(&args);
            return self.op(Apply { args, to, function, site }, &[]);
        };
        let constant =
            if let Place::Constant(cell) = b { cell.as_int().map(|_| cell) } else { None };
        let by = constant.and_then(|Cell(bits)| match operation {
            Operation::Add => Some(bits as i64),
            Operation::Subtract => (bits as i64).checked_neg(),
            _ => None,
        });
        if let Some(by) = by {
            let apply = self.apply([a, b, to], function, site);
            return with_operand!(self.asm, a, |from| with_operand!(self.asm, to, |to| {
                self.op(ops::Increment { from, to, by, operation, apply }, &[])
            }));
        }
        let apply = self.apply::<P>([a, b, to], function, site);
        match (operation, constant.and_then(ops::Divisor::of)) {
            (Operation::Modulo, Some(by)) => {
                self.op(ops::DivideByConstant::<P, true>(by, apply), &[])
            }
            (Operation::Quotient, Some(by)) => {
                self.op(ops::DivideByConstant::<P, false>(by, apply), &[])
            }
            _ => {
                specialised!(operation as usize, [0 1 2 3 4 5 6 7 8 9 10 11] else 12, |OPERATION| {
                    self.op(ops::Binary::<P, OPERATION>(apply), &[]);
                })
            }
        }
    }

    fn apply<P: Operand>(
        &mut self,
        places: [Place; 3],
        function: Option<Function>,
        site: Pc,
    ) -> Apply<P, [P; 2]> {
        let [a, b, to] = places.map(|place| self.asm.operand(place));
        Apply { args: [a, b], to, function, site }
    }

    /// These have one operand at most, apart from the moves of a call.
    fn control<P: Operand>(&mut self, step: &Step) {
        match step.instruction {
            Instruction::Allocate(ref frame) => self.allocate(frame),
            Instruction::Call { ref moves, .. } | Instruction::Execute { ref moves, .. } => {
                match moves.iter().filter(|(from, _)| is_slot(from)).count() {
                    0 => self.call::<Fixed>(step, moves),
                    slots if slots == moves.len() => self.call::<InFrame>(step, moves),
                    _ => self.call::<Anywhere>(step, moves),
                }
            }
            Instruction::Proceed if step.framed => self.op(ops::Proceed::<true>, &[]),
            Instruction::Proceed => self.op(ops::Proceed::<false>, &[]),
            Instruction::Jump(label) => self.op(ops::Jump, &[Target::Label(label)]),
            Instruction::Label(label) => self.asm.place_label(label),
            Instruction::Trust => self.op(ops::TrustHere, &[]),
            Instruction::Probe(probe) => self.op(probe, &[]),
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
            Instruction::Wake => self.op(ops::Wake { site }, &[]),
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
            Instruction::Commit { ending, ref keep, .. } => match ending {
                Ending::Dropped => self.op(ops::Commit::<true> { site }, &[]),
                Ending::Absent => self.op(ops::Commit::<false> { site }, &[]),
                Ending::Kept => {
                    specialised!(keep.len(), [1 2 3 4 5 6] else ops::ANY_ARITY, |ARITY| {
                        self.op(ops::KeepAlternative::<ARITY> { arity: keep.len(), site }, &[]);
                    })
                }
            },
            _ => unreachable!("{instruction:?} is emitted elsewhere"),
        }
    }

    fn op(&mut self, op: impl super::threaded::Op, targets: &[Target]) {
        self.asm.op(op, targets);
    }

    fn unify_pair<P: Operand, const IS_OUTPUT: bool>(
        &mut self,
        list: Place,
        head: Binding,
        tail: Binding,
    ) {
        let new = usize::from(head.is_new()) + 2 * usize::from(tail.is_new());
        let [list, head, tail]: [P; 3] =
            [list, head.place(), tail.place()].map(|place| self.asm.operand(place));
        specialised!(new, [0 1 2] else 3, |NEW| {
            let pair = ops::Pair::<P, { NEW & 1 != 0 }, { NEW & 2 != 0 }> { list, head, tail };
            self.op(ops::UnifyPair::<_, IS_OUTPUT>(pair), &[]);
        });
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
        let Template { cells, outputs } = template;
        if cells.len() == outputs.len() && outputs.iter().all(|(_, cell)| cell.is_var()) {
            let places: Vec<_> = outputs.iter().map(|&(place, _)| place).collect();
            return match places.iter().all(is_slot) {
                true => self.new_variables::<InFrame>(&places),
                false => self.new_variables::<P>(&places),
            };
        }
        let [cells, outputs] = self.pieces::<P>(template);
        unrolled!(self.asm, cells, [2 3 4 5 6 7 8], |cells| {
            unrolled!(self.asm, &outputs, [1 2 3], |outputs| {
                self.op(ops::Build { cells, outputs, operand: PhantomData::<P> }, &[]);
            })
        });
    }

    fn new_variables<P: Operand>(&mut self, places: &[Place]) {
        unrolled!(self.asm, self.operands::<P>(places), [1 2 3 4], |places| {
            self.op(ops::NewVariables(places, PhantomData::<P>), &[]);
        });
    }

    /// Emits what a `Match` does with an unbound term.
    fn bind_built<P: Operand>(&mut self, var: Place, template: &Template, root: Cell, done: Label) {
        let [cells, outputs] = self.pieces::<P>(template);
        let var: P = self.asm.operand(var);
        unrolled!(self.asm, cells, [2 3 4 5 6 7 8], |cells| {
            unrolled!(self.asm, &outputs, [0 1 2 3], |outputs| {
                let build = ops::Build { cells, outputs, operand: PhantomData };
                self.op(ops::BindBuilt { var, root: root.0, build }, &[Target::Label(done)]);
            })
        });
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
            Test::Type(test) => self
                .op(ops::TestType { term: args[0], accepted: TypeSet::of(test), site }, otherwise),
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

    fn builtin<P: Operand>(&mut self, step: &Step, builtin: &Builtin, args: &[Binding]) {
        let new =
            args.iter().enumerate().map(|(index, arg)| u32::from(arg.is_new()) << index).sum();
        let args: Vec<P> = args.iter().map(|arg| self.asm.operand(arg.place())).collect();
        let (code, module, site) = (builtin.code, step.origin.module, self.anchor(step));
        let operand = PhantomData::<P>;
        if builtin.name() == "call" && args.len() <= 5 {
            specialised!(args.len() - 1, [0 1 2 3] else 4, |EXTRA| {
                self.op(ops::CallGoal::<EXTRA> { module }, &[]);
            });
        }
        if let Ok(args) = args[..].try_into() {
            let call = ops::CallBuiltin { args, new, module, code, site, operand };
            return match (builtin.name(), new) {
                ("arg", 0b100) => self.op(ops::WithShortcut(call, ops::GetArgument), &[]),
                ("functor", 0b110) => self.op(ops::WithShortcut(call, ops::GetFunctor), &[]),
                ("functor", 0b001) => self.op(ops::WithShortcut(call, ops::MakeStructure), &[]),
                ("compare", 0b001) => self.op(ops::WithShortcut(call, ops::CompareIntegers), &[]),
                _ => self.op(call, &[]),
            };
        }
        unrolled!(self.asm, args, [1 2], |args| {
            self.op(ops::CallBuiltin { args, new, module, code, site, operand }, &[]);
        });
    }

    fn allocate(&mut self, frame: &NewFrame) {
        let saves = self.operands::<Fixed>(&frame.saves);
        unrolled!(self.asm, saves, [0 1 2 3 4 5 6 7 8 9 10], |saves| {
            self.op(ops::Allocate { bytes: Frame::bytes(frame.size), saves }, &[]);
        });
    }

    fn call<P: Operand>(&mut self, step: &Step, moves: &[(Place, Place)]) {
        let operand = PhantomData::<P>;
        let moves = moves.iter().map(|&(from, to)| (self.asm.operand(from), self.asm.operand(to)));
        let moves: Vec<(P, Fixed)> = moves.collect();
        unrolled!(self.asm, moves, [0 1 2 3 4 5 6 7 8 9 10], |moves| match step.instruction {
            Instruction::Call { ref frame, callee, arity, .. } => {
                frame.iter().for_each(|frame| self.allocate(frame));
                let targets = [Target::Predicate(callee), self.site(step)];
                self.op(ops::Call(ops::Execute { moves, arity, operand }), &targets);
            }
            Instruction::Execute { callee, arity, .. } if step.framed => {
                self.op(ops::Execute::<P, _, true> { moves, arity, operand }, &[Target::Predicate(callee)]);
            }
            Instruction::Execute { callee, arity, .. } => {
                self.op(ops::Execute::<P, _, false> { moves, arity, operand }, &[Target::Predicate(callee)]);
            }
            _ => unreachable!("only calls have moves"),
        });
    }
}

/// The places for the arguments of a structure, up to the last that is read afterwards.
fn used(functor: Functor, args: &[Place]) -> &[Place] {
    let unused = args.iter().rev().take_while(|&&place| place == Place::Register(DISCARD)).count();
    if functor == Functor::LIST { args } else { &args[..(args.len() - unused).max(1)] }
}

fn is_slot(place: &Place) -> bool {
    matches!(place, Place::Slot(_))
}
