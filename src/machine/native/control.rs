//! Native code for each instruction, and in particular for calls, choice points and cuts.

use super::shortcuts::Shortcut;
use super::terms::Structure;
use super::translator::{Guard, Translator};
use super::x64::{
    ALARM, BOUNDARY, CALL_COUNTS, CLEAN_UP, FUEL, GUARD_ALTERNATIVE, GUARD_CHOICE, GUARD_RETRY,
    GUARD_TRAIL, RAX, RCX, STACK_FLOOR, TRAIL_LENGTH, field, set_boundary, words, x64,
};
use crate::code::{Ending, Instruction, NewFrame, Operation, Place, Probe, Step};
use crate::machine::stack::{Field, Frame};
use crate::store::{Tag, WORD};

impl<'a> Translator<'a> {
    /// Whether native code has a common case for it.
    pub fn translates(&self, instruction: &Instruction) -> bool {
        match instruction {
            Instruction::Fetch { .. } | Instruction::SoftCut { .. } => false,
            Instruction::Evaluate { function, .. } => {
                !matches!(function, Some((Operation::Divide | Operation::Other, _)))
            }
            Instruction::Builtin { id, args } => {
                Shortcut::of(self.builtins[id.0 as usize].name(), args).is_some()
            }
            _ => true,
        }
    }

    pub fn step(&mut self, step: &'a Step, next: Option<&Step>) {
        match step.instruction {
            Instruction::Unify { sides, is_output } => self.unify(sides, is_output),
            Instruction::UnifyPair { list, head, tail, is_output } => {
                self.unify_pair(list, [head, tail], is_output)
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
                let (cells, outputs) = (template.cells.clone(), template.outputs.clone());
                let is_flat = matches!(next, Some(&Step { instruction: Instruction::Label(label), .. }) if label == done);
                let structure = Structure { cells, outputs, root: built };
                self.match_compound((term, functor, args), structure, (done, is_flat), is_output);
            }
            Instruction::Unpack { term, functor, ref args } => {
                let register = self.read(term, RAX);
                self.load_arguments(register, functor, args);
            }
            Instruction::Move { from, to } => self.copy(from, to),
            Instruction::Build(ref template) => self.build(template),
            Instruction::Test { test, ref args, otherwise } => {
                self.expect_no_wakeups();
                if let Some(label) = otherwise {
                    self.enter_guard();
                    self.test(test, args, |t| t.label(label));
                } else {
                    self.test(test, args, Translator::failure);
                }
            }
            Instruction::Evaluate { function, ref args, to } => {
                self.evaluate(function.map(|(operation, _)| operation), args, to)
            }
            Instruction::Builtin { id, ref args } => {
                let shortcut = Shortcut::of(self.builtins[id.0 as usize].name(), args);
                self.shortcut(shortcut.expect("it translates"), args);
            }
            Instruction::Probe(probe) => self.probe(probe),
            _ => self.control(step),
        }
    }

    fn control(&mut self, step: &Step) {
        match step.instruction {
            Instruction::Allocate(ref frame) => {
                self.enter_guard();
                self.reserve_stack(Frame::bytes(frame.size));
                self.push_frame(frame);
            }
            Instruction::Call { ref frame, ref moves, .. } => {
                frame.iter().for_each(|frame| self.reserve_stack(Frame::bytes(frame.size)));
                self.count_call();
                frame.iter().for_each(|frame| self.push_frame(frame));
                moves.iter().for_each(|&(from, to)| self.copy(from, to));
                let next = self.places[self.at.index + 1].start;
                x64!(self.asm; mov continuation, QWORD next.0 as i64);
                self.jump_through(self.word(0));
            }
            Instruction::Execute { ref moves, .. } => {
                self.count_call();
                moves.iter().for_each(|&(from, to)| self.copy(from, to));
                if step.framed {
                    self.pop_frame();
                }
                self.jump_through(self.word(0));
            }
            Instruction::Proceed => {
                if step.framed {
                    self.expect_no_alarm();
                    self.pop_frame();
                }
                x64!(self.asm; mov rax, continuation; jmp QWORD [continuation + 8]);
            }
            Instruction::Jump(label) => {
                self.enter_guard();
                let label = self.label(label);
                x64!(self.asm; jmp =>label);
            }
            Instruction::Trust => self.pop_choice(),
            Instruction::Level { to, skip_newest } => {
                match skip_newest {
                    true => x64!(self.asm; mov rax, [BYTE choice + field(Field::Previous)]),
                    false => x64!(self.asm; mov rax, choice),
                }
                self.store(to, RAX, Some(Tag::Int));
            }
            _ => {
                self.expect_no_wakeups();
                self.waking_control(&step.instruction);
            }
        }
    }

    fn waking_control(&mut self, instruction: &Instruction) {
        match *instruction {
            Instruction::Wake => {}
            Instruction::Fail => {
                let fail = self.failure();
                x64!(self.asm; jmp =>fail);
            }
            Instruction::Try { alternative, level } => {
                let alternative = self.operation_of(alternative);
                self.enter_guard();
                self.reserve_choice(0);
                x64!(self.asm; mov continuation, QWORD alternative.0 as i64; mov rcx, continuation);
                self.push_choice(0);
                self.store(level, RAX, Some(Tag::Int));
            }
            Instruction::Cut { level, inclusive } => self.cut(level, inclusive),
            Instruction::Guard { otherwise } => self.defer_guard(Guard::InClause(otherwise)),
            Instruction::Commit { ending, ref keep, .. } => self.commit(ending, keep.len()),
            _ => unreachable!("{instruction:?} is translated elsewhere"),
        }
    }

    pub fn defer_guard(&mut self, guard: Guard) {
        let facts = &mut self.at.facts;
        (facts.deferred, facts.may_have_wakeups, facts.may_be_paused) = (Some(guard), false, false);
        self.may_backtrack = true;
    }

    fn expect_no_alarm(&mut self) {
        let exit = self.exit();
        x64!(self.asm; cmp heap, [machine + ALARM]; ja =>exit);
    }

    fn count_call(&mut self) {
        self.expect_no_alarm();
        let empty = self.cold(|t| {
            x64!(t.asm; add QWORD [machine + FUEL], 1);
            t.exit_here();
        });
        x64!(self.asm; sub QWORD [machine + FUEL], 1; js =>empty);
    }

    /// Puts the address of so many new bytes of the stack in `rax`.
    fn reserve_stack(&mut self, bytes: usize) {
        let exit = self.exit();
        x64!(self.asm
            ; mov rax, frame
            ; cmp rax, choice
            ; cmova rax, choice
            ; sub rax, bytes as i32
            ; cmp rax, [machine + STACK_FLOOR]
            ; jb =>exit
        );
    }

    fn push_frame(&mut self, frame: &NewFrame) {
        x64!(self.asm; mov [rax], frame; mov [rax + 8], continuation; mov frame, rax);
        self.at.facts.tags.retain(|known| !matches!(known.0, Place::Slot(_)));
        for (slot, &register) in frame.saves.iter().enumerate() {
            self.copy(register, Place::Slot(slot));
        }
    }

    fn pop_frame(&mut self) {
        x64!(self.asm; mov continuation, [frame + 8]; mov frame, [frame]);
    }

    pub fn reserve_choice(&mut self, count: usize) {
        self.reserve_stack((Field::Saved as usize + count) * WORD);
    }

    /// Pushes a choice point at `rax`, with the alternative in `rcx` and the store as it is now.
    pub fn push_choice(&mut self, count: usize) {
        x64!(self.asm
            ; mov rdx, [machine + TRAIL_LENGTH]
            ; mov [BYTE rax + field(Field::Heap)], heap
            ; mov [machine + BOUNDARY], heap
        );
        self.fill_choice(count);
    }

    /// The same, where the heap's field is filled already and `rdx` has the trail's.
    fn fill_choice(&mut self, count: usize) {
        x64!(self.asm
            ; mov [BYTE rax + field(Field::Previous)], choice
            ; mov [BYTE rax + field(Field::Alternative)], rcx
            ; mov [BYTE rax + field(Field::Frame)], frame
            ; mov [BYTE rax + field(Field::Continuation)], continuation
            ; mov [BYTE rax + field(Field::Trail)], rdx
            ; mov QWORD [BYTE rax + field(Field::Count)], count as i32
            ; mov choice, rax
        );
        for index in 0..count {
            let register = self.read(Place::Register(index), RCX);
            x64!(self.asm; mov [rax + words(Field::Saved as usize + index)], Rq(register));
        }
        self.may_backtrack = true;
    }

    pub fn pop_choice(&mut self) {
        x64!(self.asm; mov choice, [BYTE choice + field(Field::Previous)]);
        set_boundary(&mut self.asm);
    }

    fn cut(&mut self, level: Place, is_inclusive: bool) {
        self.enter_guard();
        let (exit, again, done) = (self.exit(), self.new_label(), self.new_label());
        self.load(RAX, level);
        if is_inclusive {
            x64!(self.asm; add rax, words(1));
        }
        x64!(self.asm
            ; cmp choice, rax
            ; jae BYTE =>done
            ; mov rcx, choice
            ; mov rdx, [machine + CLEAN_UP]
            ; =>again
            ; cmp rdx, [BYTE rcx + field(Field::Alternative)]
            ; je =>exit
            ; mov rcx, [BYTE rcx + field(Field::Previous)]
            ; cmp rcx, rax
            ; jb BYTE =>again
            ; mov choice, rcx
            ; =>done
        );
        set_boundary(&mut self.asm);
    }

    fn commit(&mut self, ending: Ending, arity: usize) {
        if std::mem::take(&mut self.at.facts.may_be_paused) {
            let exit = self.exit();
            x64!(self.asm; cmp QWORD [machine + GUARD_CHOICE], 0; jne =>exit);
        }
        if ending == Ending::Kept {
            self.reserve_choice(arity);
        }
        match (ending, self.at.facts.deferred.take()) {
            (Ending::Kept, Some(Guard::Clause(_, Some(retry)))) => {
                self.load_word(retry);
                self.push_choice(arity);
            }
            (Ending::Kept, _) => {
                x64!(self.asm
                    ; mov rcx, [machine + BOUNDARY]
                    ; mov [BYTE rax + field(Field::Heap)], rcx
                    ; mov rcx, [machine + GUARD_RETRY]
                    ; mov rdx, [machine + GUARD_TRAIL]
                    ; mov QWORD [machine + GUARD_ALTERNATIVE], 0
                );
                self.fill_choice(arity);
            }
            (Ending::Dropped, None) => {
                x64!(self.asm; mov QWORD [machine + GUARD_ALTERNATIVE], 0);
                set_boundary(&mut self.asm);
                self.may_backtrack = false;
            }
            (Ending::Dropped | Ending::Absent, _) => self.may_backtrack = false,
        }
    }

    pub fn probe(&mut self, probe: Probe) {
        let (exit, alarm) = (self.exit(), self.profile_alarm);
        x64!(self.asm; mov rax, QWORD alarm as i64; cmp BYTE [rax], 0; jne =>exit);
        if probe.is_call {
            x64!(self.asm; mov rax, [machine + CALL_COUNTS]; add QWORD [rax + words(probe.predicate.0 as usize)], 1);
        }
    }
}
