//! What native code keeps in each register, and where it finds the rest of the machine.
//!
//! `rax`, `rcx` and `rdx` are scratch. At an entry, `rax` has the address of the operation.

use std::mem::offset_of;

use dynasmrt::VecAssembler;
use dynasmrt::x64::X64Relocation;

use crate::machine::Machine;
use crate::machine::stack::Field;
use crate::store::{WORD, layout};

pub type Assembler = VecAssembler<X64Relocation>;

macro_rules! x64 {
    ($asm:expr $(; $($code:tt)*)?) => {{
        #[allow(unused_imports, reason = "not every piece of code has a label")]
        use dynasmrt::{DynasmApi as _, DynasmLabelApi as _};
        dynasmrt::dynasm!($asm
            ; .arch x64
            ; .alias machine, rbx
            ; .alias heap, r12
            ; .alias frame, r13
            ; .alias choice, r14
            ; .alias registers, r15
            ; .alias continuation, rbp
            ; $($($code)*)?
        )
    }};
}

pub(super) use x64;

/// A machine register, by its number in the encoding.
pub type Register = u8;

pub const RAX: Register = 0;
pub const RCX: Register = 1;
pub const RDX: Register = 2;

/// Where the first of Prolog's registers are: `rsi`, `rdi`, and `r8` to `r11`. Their words in memory
/// are out of date while native code runs.
pub const ARGUMENTS: [Register; 6] = [6, 7, 8, 9, 10, 11];

/// So many words, as a displacement.
pub const fn words(count: usize) -> i32 {
    (count * WORD) as i32
}

const fn in_store(offset: usize) -> i32 {
    (offset_of!(Machine, store) + offset) as i32
}

// From `machine`.
pub const TOP: i32 = in_store(layout::TOP);
pub const BOUNDARY: i32 = in_store(layout::BOUNDARY);
pub const FIXED_END: i32 = in_store(layout::FIXED_END);
pub const ALARM: i32 = in_store(layout::ALARM);
pub const STACK_FLOOR: i32 = in_store(layout::STACK_FLOOR);
pub const REGISTERS: i32 = in_store(layout::REGISTERS);
pub const TRAIL_START: i32 = in_store(layout::TRAIL_START);
pub const TRAIL_LENGTH: i32 = in_store(layout::TRAIL_LENGTH);
pub const RANKS_END: i32 = in_store(layout::RANKS_END);
pub const RANKS_BIAS: i32 = in_store(layout::RANKS_BIAS);
pub const FRAME: i32 = offset_of!(Machine, frame) as i32;
pub const CHOICE: i32 = offset_of!(Machine, choice) as i32;
pub const CONTINUATION: i32 = offset_of!(Machine, continuation) as i32;
pub const FUEL: i32 = offset_of!(Machine, limits.fuel) as i32;
pub const GUARD_ALTERNATIVE: i32 = offset_of!(Machine, guard.alternative) as i32;
pub const GUARD_TRAIL: i32 = offset_of!(Machine, guard.trail) as i32;
pub const GUARD_RETRY: i32 = offset_of!(Machine, guard.retry) as i32;
pub const GUARD_CHOICE: i32 = offset_of!(Machine, guard.choice) as i32;
pub const CLEAN_UP: i32 = offset_of!(Machine, stubs.clean_up) as i32;
pub const CALL_COUNTS: i32 = offset_of!(Machine, profile.counts_start) as i32;
pub const COUNTDOWN: i32 = offset_of!(Machine, native.countdown) as i32;
pub const UNCOUNTED: i32 = offset_of!(Machine, native.routines.uncounted) as i32;
pub const COUNTED: i32 = offset_of!(Machine, native.routines.counted) as i32;

/// From `choice`.
pub const fn field(field: Field) -> i8 {
    words(field as usize) as i8
}

/// Sets the trail's boundary for the choice point that is now the newest. It uses `rcx`.
pub fn set_boundary(asm: &mut Assembler) {
    x64!(asm
        ; mov rcx, [BYTE choice + field(Field::Heap)]
        ; cmp rcx, [machine + FIXED_END]
        ; cmovb rcx, [machine + FIXED_END]
        ; mov [machine + BOUNDARY], rcx
    );
}

/// Records that the variable in `rax` has been bound. It uses `rcx` and `rdx`.
pub fn push_trail(asm: &mut Assembler) {
    x64!(asm
        ; mov rcx, [machine + TRAIL_LENGTH]
        ; mov rdx, [machine + TRAIL_START]
        ; mov [rdx + rcx * 8], rax
        ; add rcx, 1
        ; mov [machine + TRAIL_LENGTH], rcx
    );
}

/// Puts the rank's byte of the cell that `pointer` points at in `ecx`.
pub fn load_rank(asm: &mut Assembler, pointer: Register) {
    x64!(asm
        ; mov rcx, Rq(pointer)
        ; shr rcx, 3
        ; add rcx, [machine + RANKS_BIAS]
        ; movzx ecx, BYTE [rcx]
    );
}
