//! The code that all blocks share: the loop that runs threaded code, backtracking and unification.

use dynasmrt::DynasmApi;

use super::arena::Arena;
use super::unifier::{excludes, unify};
use super::x64::{
    ARGUMENTS, Assembler, BOUNDARY, CHOICE, CONTINUATION, COUNTDOWN, FIXED_END, FRAME,
    GUARD_ALTERNATIVE, GUARD_TRAIL, RANKS_BIAS, RANKS_END, REGISTERS, TOP, TRAIL_LENGTH,
    TRAIL_START, field, set_boundary, words, x64,
};
use super::{VISITS_PER_COUNT, raw};
use crate::machine::Machine;
use crate::machine::stack::Field;
use crate::machine::threaded::{Handler, Pc};
use crate::store::layout::RANKS_OVERHANG;

/// Their addresses.
#[derive(Default)]
pub struct Routines {
    /// A handler that runs code until it stops.
    pub enter: usize,
    /// Counts a visit to the operation in `rax`, runs it, and goes on wherever that leads.
    pub counted: usize,
    /// The same with no count.
    pub uncounted: usize,
    /// The same with the handler in `rcx`.
    pub exit: usize,
    pub fail: usize,
    /// Called to unify `rax` with `rdx`. It sets the zero flag if they do, and the carry flag if the
    /// operation must decide.
    pub unify: usize,
    /// Called to set the zero flag if the term in `rdx` does not hold the unseen variable in `rax`.
    /// It keeps both.
    pub excludes: usize,
}

impl Routines {
    pub fn install(arena: &mut Arena, fail: Pc) -> Option<Routines> {
        let mut asm = Assembler::new(0);
        let [enter, counted, uncounted, exit] = dispatch(&mut asm);
        let called = [backtrack(&mut asm, fail), unify(&mut asm), excludes(&mut asm)];
        let (_, start) = arena.install(asm.offset().0, |_| asm.finalize().ok())?;
        let [enter, counted, uncounted, exit] =
            [enter, counted, uncounted, exit].map(|at| start + at);
        let [backtrack, unify, excludes] = called.map(|at| start + at);
        raw::set_native_entry(fail, backtrack);
        Some(Routines { enter, counted, uncounted, exit, fail: backtrack, unify, excludes })
    }
}

pub fn start(asm: &mut Assembler) -> usize {
    asm.align(32, 0xCC);
    asm.offset().0
}

fn dispatch(asm: &mut Assembler) -> [usize; 4] {
    extern "C-unwind" fn count(m: &mut Machine, pc: Pc) -> Pc {
        m.native.countdown = VISITS_PER_COUNT - 1;
        if !m.count_visits(pc, VISITS_PER_COUNT) {
            raw::stop_counting(pc);
        }
        pc.read::<Handler>()(m, pc)
    }
    let enter = start(asm);
    x64!(asm
        ; push rbx; push rbp; push r12; push r13; push r14; push r15
        // So that the stack is aligned for calls.
        ; push rax
        ; mov machine, rdi
        ; mov registers, [machine + REGISTERS]
        ; mov rax, rsi
        ; jmp ->resume
        ; ->count:
        ; mov rcx, QWORD count as Handler as usize as i64
        ; jmp ->exit
    );
    let counted = start(asm);
    x64!(asm; sub DWORD [machine + COUNTDOWN], 1; jb ->count);
    let uncounted = asm.offset().0;
    x64!(asm; ->threaded:; mov rcx, [rax]);
    let exit = asm.offset().0;
    x64!(asm
        ; ->exit:
        ; mov [machine + TOP], heap
        ; mov [machine + FRAME], frame
        ; mov [machine + CHOICE], choice
        ; mov [machine + CONTINUATION], continuation
    );
    for (index, register) in ARGUMENTS.into_iter().enumerate() {
        x64!(asm; mov [BYTE registers + words(index) as i8], Rq(register));
    }
    x64!(asm
        ; mov rdi, machine
        ; mov rsi, rax
        ; call rcx
        ; test rax, rax
        ; jz >stop
        ; ->resume:
        ; mov heap, [machine + TOP]
        ; mov frame, [machine + FRAME]
        ; mov choice, [machine + CHOICE]
        ; mov continuation, [machine + CONTINUATION]
    );
    for (index, register) in ARGUMENTS.into_iter().enumerate() {
        x64!(asm; mov Rq(register), [BYTE registers + words(index) as i8]);
    }
    x64!(asm
        ; jmp QWORD [rax + 8]
        ; stop:
        ; pop rcx; pop r15; pop r14; pop r13; pop r12; pop rbp; pop rbx
        ; ret
    );
    [enter, counted, uncounted, exit]
}

/// Undoes the trail down to the length in `rdx`, and lowers the heap's top to the guard's or the choice
/// point's. It leaves to `->slowly` all that `Store::try_rewind` does. Only a guard needs the arguments kept.
fn rewind(asm: &mut Assembler, is_guard: bool, done: impl Fn(&mut Assembler)) {
    let finish_trail = |asm: &mut Assembler| {
        x64!(asm; mov [machine + TRAIL_LENGTH], rcx);
        if is_guard {
            x64!(asm; pop rdi; pop rsi);
        }
    };
    x64!(asm; mov rcx, [machine + TRAIL_LENGTH]; cmp rcx, rdx; jbe BYTE >undone);
    if is_guard {
        x64!(asm; push rsi; push rdi);
    }
    x64!(asm
        ; mov rsi, [machine + TRAIL_START]
        ; entry:
        ; mov rax, [rsi + rcx * 8 - 8]
        ; lea edi, [rax - 1]
        ; test dil, 7
        ; jnz >other
        ; mov [rax - 1], rax
        ; sub rcx, 1
        ; cmp rcx, rdx
        ; ja BYTE <entry
    );
    finish_trail(asm);
    match is_guard {
        true => x64!(asm; undone:; mov rdx, [machine + BOUNDARY]),
        false => x64!(asm; undone:; mov rdx, [BYTE choice + field(Field::Heap)]),
    }
    x64!(asm; cmp rdx, [machine + RANKS_END]; jb >ranked; mov heap, rdx);
    done(asm);
    x64!(asm; other:);
    finish_trail(asm);
    x64!(asm
        ; jmp ->slowly
        ; ranked:
        ; lea rax, [rdx + words(RANKS_OVERHANG)]
        ; cmp rax, [machine + RANKS_END]
        ; jb ->slowly
        ; cmp rdx, [machine + FIXED_END]
        ; jb ->slowly
        ; mov heap, rdx
        ; shr rdx, 3
        ; add rdx, [machine + RANKS_BIAS]
        ; xorps xmm0, xmm0
    );
    for offset in (0..RANKS_OVERHANG as i32).step_by(16) {
        x64!(asm; movups [rdx + offset], xmm0);
    }
    x64!(asm; mov [machine + RANKS_END], heap);
    done(asm);
}

fn backtrack(asm: &mut Assembler, operation: Pc) -> usize {
    let fail = start(asm);
    x64!(asm
        ; cmp QWORD [machine + GUARD_ALTERNATIVE], 0
        ; jne ->guarded
        ; mov rdx, [BYTE choice + field(Field::Trail)]
    );
    rewind(asm, false, |asm| {
        x64!(asm
            ; mov rax, [BYTE choice + field(Field::Alternative)]
            ; mov frame, [BYTE choice + field(Field::Frame)]
            ; mov continuation, [BYTE choice + field(Field::Continuation)]
            ; jmp QWORD [rax + 8]
        );
    });
    x64!(asm; ->guarded:; mov rdx, [machine + GUARD_TRAIL]);
    rewind(asm, true, |asm| {
        set_boundary(asm);
        x64!(asm
            ; mov rax, [machine + GUARD_ALTERNATIVE]
            ; mov QWORD [machine + GUARD_ALTERNATIVE], 0
            ; jmp QWORD [rax + 8]
        );
    });
    x64!(asm
        ; ->slowly:
        ; mov rax, QWORD operation.0 as i64
        ; jmp ->threaded
    );
    fail
}
