//! The code that all blocks share: the loop that runs threaded code, backtracking and unification.

use dynasmrt::DynasmApi;

use super::arena::Arena;
use super::x64::{
    ARGUMENTS, Assembler, BOUNDARY, CHOICE, CONTINUATION, COUNTDOWN, FIXED_END, FRAME,
    GUARD_ALTERNATIVE, GUARD_TRAIL, RANKS_BIAS, RANKS_END, RAX, RDX, REGISTERS, TOP, TRAIL_LENGTH,
    TRAIL_START, field, load_rank, push_trail, set_boundary, words, x64,
};
use super::{VISITS_PER_COUNT, raw};
use crate::machine::Machine;
use crate::machine::stack::Field;
use crate::machine::threaded::{Handler, Pc};
use crate::store::layout::RANKS_OVERHANG;
use crate::store::{Cell, Functor, Tag};

/// Their addresses.
#[derive(Default)]
pub struct Routines {
    /// A handler that runs code until it stops.
    pub enter: usize,
    /// Counts a visit to the operation in `rax`, runs it, and goes on wherever that leads.
    pub counted: usize,
    /// The same with the handler in `rcx`, and no count.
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
        let [enter, counted, exit] = dispatch(&mut asm);
        let offsets =
            [enter, counted, exit, backtrack(&mut asm, fail), unify(&mut asm), excludes(&mut asm)];
        let (_, start) = arena.install(asm.offset().0, |_| asm.finalize().ok())?;
        let [enter, counted, exit, backtrack, unify, excludes] =
            offsets.map(|offset| start + offset);
        raw::set_native_entry(fail, backtrack);
        Some(Routines { enter, counted, exit, fail: backtrack, unify, excludes })
    }
}

fn start(asm: &mut Assembler) -> usize {
    asm.align(32, 0xCC);
    asm.offset().0
}

fn dispatch(asm: &mut Assembler) -> [usize; 3] {
    extern "C-unwind" fn count(m: &mut Machine, pc: Pc) -> Pc {
        m.native.countdown = VISITS_PER_COUNT - 1;
        m.count_visits(pc, VISITS_PER_COUNT);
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
    [enter, counted, exit]
}

/// Undoes the trail down to the length in `rdx`, and lowers the heap's top to the address at
/// `[base + offset]`. It leaves to `->slowly` all that `Store::try_rewind` does.
fn rewind(asm: &mut Assembler, base: u8, offset: i32, done: impl Fn(&mut Assembler)) {
    x64!(asm
        ; mov rcx, [machine + TRAIL_LENGTH]
        ; cmp rcx, rdx
        ; jbe >undone
        ; movq xmm1, rsi
        ; mov rsi, [machine + TRAIL_START]
        ; entry:
        ; mov rax, [rsi + rcx * 8 - 8]
        ; sub rax, 1
        ; test al, 7
        ; jnz >other
        ; lea heap, [rax + 1]
        ; mov [rax], heap
        ; sub rcx, 1
        ; cmp rcx, rdx
        ; ja <entry
        ; movq rsi, xmm1
        ; mov [machine + TRAIL_LENGTH], rcx
        ; undone:
        ; mov heap, [Rq(base) + offset]
        ; cmp heap, [machine + RANKS_END]
        ; jb >ranked
    );
    done(asm);
    x64!(asm
        ; other:
        ; movq rsi, xmm1
        ; mov [machine + TRAIL_LENGTH], rcx
        ; jmp ->slowly
        ; ranked:
        ; lea rax, [heap + words(RANKS_OVERHANG)]
        ; cmp rax, [machine + RANKS_END]
        ; jb ->slowly
        ; cmp heap, [machine + FIXED_END]
        ; jb ->slowly
        ; mov rax, heap
        ; shr rax, 3
        ; add rax, [machine + RANKS_BIAS]
        ; xorps xmm0, xmm0
    );
    for offset in (0..RANKS_OVERHANG as i32).step_by(16) {
        x64!(asm; movups [rax + offset], xmm0);
    }
    x64!(asm; mov [machine + RANKS_END], heap);
    done(asm);
}

fn backtrack(asm: &mut Assembler, operation: Pc) -> usize {
    const MACHINE: u8 = 3;
    const NEWEST: u8 = 14;
    let fail = start(asm);
    x64!(asm
        // Rewinding uses `heap` for scratch.
        ; movq xmm2, heap
        ; cmp QWORD [machine + GUARD_ALTERNATIVE], 0
        ; jne ->guarded
        ; mov rdx, [BYTE choice + field(Field::Trail)]
    );
    rewind(asm, NEWEST, field(Field::Heap).into(), |asm| {
        x64!(asm
            ; mov rax, [BYTE choice + field(Field::Alternative)]
            ; mov frame, [BYTE choice + field(Field::Frame)]
            ; mov continuation, [BYTE choice + field(Field::Continuation)]
            ; jmp QWORD [rax + 8]
        );
    });
    x64!(asm; ->guarded:; mov rdx, [machine + GUARD_TRAIL]);
    rewind(asm, MACHINE, BOUNDARY, |asm| {
        set_boundary(asm);
        x64!(asm
            ; mov rax, [machine + GUARD_ALTERNATIVE]
            ; mov QWORD [machine + GUARD_ALTERNATIVE], 0
            ; jmp QWORD [rax + 8]
        );
    });
    x64!(asm
        ; ->slowly:
        ; movq heap, xmm2
        ; mov rax, QWORD operation.0 as i64
        ; jmp ->threaded
    );
    fail
}

/// Calls a function of the machine, `rax` and `rdx`, which leaves the heap's top alone. It then compares
/// the result with 1, and has kept every register but `rcx`.
fn call_keeping_registers(
    asm: &mut Assembler,
    function: extern "C" fn(&mut Machine, Cell, Cell) -> u32,
) {
    x64!(asm
        ; push rsi; push rdi; push r8; push r9; push r10; push r11; push rax; push rdx
        // So that the stack is aligned for the call.
        ; push rcx
        ; mov [machine + TOP], heap
        ; mov rdi, machine
        ; mov rsi, rax
        ; mov rax, QWORD function as usize as i64
        ; call rax
        ; cmp eax, 1
        ; pop rcx; pop rdx; pop rax; pop r11; pop r10; pop r9; pop r8; pop rdi; pop rsi
        ; ret
    );
}

/// Follows the bindings of plain variables. The zero flag is then set if `register` has an unbound one.
fn dereference(asm: &mut Assembler, register: u8) {
    x64!(asm
        ; again:
        ; lea ecx, [Rq(register) - 1]
        ; test cl, 7
        ; jnz >done
        ; mov rcx, [BYTE Rq(register) - 1]
        ; cmp rcx, Rq(register)
        ; mov Rq(register), rcx
        ; jne <again
        ; done:
    );
}

/// The number that sets the flags for [`Routines::unify`], when it is compared with 1.
#[inline(always)]
fn verdict(m: &Machine, unifies: bool) -> u32 {
    if unifies { 1 } else { 2 * u32::from(!m.store.cycles_are_errors) }
}

fn unify(asm: &mut Assembler) -> usize {
    extern "C" fn in_full(m: &mut Machine, a: Cell, b: Cell) -> u32 {
        let unifies = m.store.unifies(a, b);
        verdict(m, unifies)
    }
    extern "C" fn arguments(m: &mut Machine, a: Cell, b: Cell) -> u32 {
        let [a, b] = [a, b].map(|term| term.untag(Tag::Struct));
        let count = Functor::from_header(m.store.get(a)).arity() as u32;
        let unifies = m.store.unify_args(a.plus(1), b.plus(1), count);
        verdict(m, unifies)
    }
    extern "C" fn with_check(m: &mut Machine, var: Cell, compound: Cell) -> u32 {
        let is_bound = m.store.bind_to_compound(var, compound);
        verdict(m, is_bound)
    }
    let unify = start(asm);
    dereference(asm, RDX);
    dereference(asm, RAX);
    x64!(asm
        ; jz >variable
        ; xchg rax, rdx
        ; lea ecx, [rax - 1]
        ; test cl, 7
        ; jz >variable
        ; cmp rax, rdx
        ; je >done
        // A constant differs from all but a variable with attributes.
        ; test al, 3
        ; cmovz rcx, rdx
        ; cmovnz rcx, rax
        ; jz >constant
        ; test dl, 3
        ; jnz >pointers
        ; constant:
        ; sub ecx, 1
        ; test cl, 3
        ; jz >general
        ; ret

        ; variable:
        ; test dl, 1
        ; jnz >alias_or_box
        ; test dl, 2
        ; jz >bind
    );
    load_rank(asm, RDX);
    x64!(asm; and ecx, edx; test cl, 3; jz >check);
    load_rank(asm, RAX);
    x64!(asm
        ; test ecx, ecx
        ; jnz >check
        ; bind:
        ; mov [rax - 1], rdx
        ; cmp rax, [machine + BOUNDARY]
        ; jae >bound
    );
    push_trail(asm);
    x64!(asm
        ; bound:
        ; xor ecx, ecx
        ; done:
        ; ret

        ; alias_or_box:
        ; test dl, 2
        ; jnz <bind
        ; test dl, 4
        ; jnz >general
        // The younger variable is bound, unless its rank would have to be passed on.
        ; cmp rax, rdx
        ; je <done
        ; mov rcx, rax
        ; cmovb rax, rdx
        ; cmovb rdx, rcx
    );
    load_rank(asm, RAX);
    x64!(asm; test ecx, ecx; jz <bind; general:);
    call_keeping_registers(asm, in_full);
    x64!(asm
        ; pointers:
        ; lea ecx, [rax - 2]
        ; test cl, 7
        ; jnz <general
        ; lea ecx, [rdx - 2]
        ; test cl, 7
        ; jnz <general
        ; mov rcx, [rax - 2]
        ; xor rcx, [rdx - 2]
        ; jz >structures
        ; ret
        ; structures:
    );
    call_keeping_registers(asm, arguments);
    x64!(asm; check:);
    call_keeping_registers(asm, with_check);
    unify
}

fn excludes(asm: &mut Assembler) -> usize {
    extern "C" fn in_full(m: &mut Machine, var: Cell, value: Cell) -> u32 {
        m.store.excludes(value, var).into()
    }
    let excludes = start(asm);
    x64!(asm
        ; lea ecx, [rdx - 1]
        ; test cl, 7
        ; jnz >general
        ; mov rcx, [rdx - 1]
        ; test cl, 3
        ; jz >done
        ; cmp rcx, rdx
        ; jne >general
        ; cmp rcx, rax
        ; je >general
        ; xor ecx, ecx
        ; done:
        ; ret
        ; general:
    );
    call_keeping_registers(asm, in_full);
    excludes
}
