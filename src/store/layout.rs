//! Where native code finds the fields of a store, in bytes from its start.

use std::mem::offset_of;

use super::Store;

pub const TOP: usize = offset_of!(Store, top);
pub const BOUNDARY: usize = offset_of!(Store, boundary);
pub const FIXED_END: usize = offset_of!(Store, fixed_end);
pub const ALARM: usize = offset_of!(Store, space.alarm);
pub const STACK_FLOOR: usize = offset_of!(Store, space.stack_floor);
pub const REGISTERS: usize = offset_of!(Store, space.stack_base);
pub const TRAIL_START: usize = offset_of!(Store, trail.start);
pub const TRAIL_LENGTH: usize = offset_of!(Store, trail.length);
pub const RANKS_END: usize = offset_of!(Store, ranks.end);
pub const RANKS_BIAS: usize = offset_of!(Store, ranks.bytes.bias);

/// How many cells' ranks may be cleared at once, from any cell of the heap.
pub const RANKS_OVERHANG: usize = super::memory::ByteMap::OVERHANG;
