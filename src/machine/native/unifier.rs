//! The shared routines that unify two terms, and that make the occurs check for a new structure.

use super::routines::start;
use super::x64::{Assembler, BOUNDARY, RAX, RDX, TOP, load_rank, push_trail, x64};
use crate::machine::Machine;
use crate::store::{Cell, Tag};

/// Calls a C function of the machine, `rax`, `rdx` and `rcx`, which leaves the heap's top alone. It then compares
/// the result with 1, and has kept every register but `rcx`.
fn call_keeping_registers(asm: &mut Assembler, function: *const ()) {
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

/// After the variables in `rax` and `rdx` are compared, puts the younger in `rax`. The zero flag is
/// then set if it can be bound, since it has no rank to pass on.
fn choose_younger(asm: &mut Assembler) {
    x64!(asm; mov rcx, rax; cmovb rax, rdx; cmovb rdx, rcx);
    load_rank(asm, RAX);
    x64!(asm; test ecx, ecx);
}

/// The number that sets the flags for [`unify`], when it is compared with 1.
#[inline(always)]
fn verdict(m: &Machine, unifies: bool) -> u32 {
    if unifies { 1 } else { 2 * u32::from(!m.store.cycles_are_errors) }
}

pub fn unify(asm: &mut Assembler) -> usize {
    extern "C" fn in_full(m: &mut Machine, a: Cell, b: Cell) -> u32 {
        let unifies = m.store.unifies(a, b);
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
        ; cmp rax, rdx
        ; je <done
    );
    choose_younger(asm);
    x64!(asm; jz <bind; general:);
    call_keeping_registers(asm, in_full as *const ());
    x64!(asm
        ; pointers:
        ; lea ecx, [rax - Tag::Struct as i32]
        ; test cl, 7
        ; jnz <general
        ; lea ecx, [rdx - Tag::Struct as i32]
        ; test cl, 7
        ; jnz <general
        ; mov rcx, [rax - Tag::Struct as i32]
        ; cmp rcx, [rdx - Tag::Struct as i32]
        ; je ->structures
        ; ret
    );
    x64!(asm; check:);
    call_keeping_registers(asm, with_check as *const ());
    unify_structures(asm);
    unify
}

/// Goes on with two structures of one functor. It pairs constants and plain variables, and leaves the
/// arguments from the first harder pair on to the store.
fn unify_structures(asm: &mut Assembler) {
    extern "C" fn rest(m: &mut Machine, left: Cell, right: Cell, count: u32) -> u32 {
        let unifies = m.store.unify_deeply(left.addr(), right.addr(), count);
        verdict(m, unifies)
    }
    start(asm);
    x64!(asm
        ; ->structures:
        ; push rsi; push rdi; push r8
        ; mov r8d, ecx
        ; shr r8d, 6
        ; lea rsi, [rax - Tag::Struct as i32]
        ; lea rdi, [rdx - Tag::Struct as i32]
        ; next:
        ; sub r8d, 1
        ; jb >unified
        ; add rsi, 8
        ; add rdi, 8
        ; mov rdx, [rdi]
        ; mov rax, [rsi]
    );
    dereference(asm, RDX);
    dereference(asm, RAX);
    x64!(asm
        ; jz >variable
        ; cmp rax, rdx
        ; je <next
        ; test al, 3
        ; jnz >hard
        ; xchg rax, rdx
        ; lea ecx, [rax - 1]
        ; test cl, 7
        ; jz >bind
        ; test cl, 3
        ; jz >hard
        ; pop r8; pop rdi; pop rsi
        ; ret

        ; variable:
        ; test dl, 3
        ; jz >bind
        ; lea ecx, [rdx - 1]
        ; test cl, 7
        ; jnz >hard
        ; cmp rax, rdx
        ; je <next
    );
    choose_younger(asm);
    x64!(asm
        ; jnz >hard
        ; bind:
        ; mov [rax - 1], rdx
        ; cmp rax, [machine + BOUNDARY]
        ; jae <next
    );
    push_trail(asm);
    x64!(asm
        ; jmp <next

        ; unified:
        ; xor ecx, ecx
        ; pop r8; pop rdi; pop rsi
        ; ret

        ; hard:
        ; mov rax, rsi
        ; mov rdx, rdi
        ; lea ecx, [r8 + 1]
        ; pop r8; pop rdi; pop rsi
    );
    call_keeping_registers(asm, rest as *const ());
}

pub fn excludes(asm: &mut Assembler) -> usize {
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
    call_keeping_registers(asm, in_full as *const ());
    excludes
}
