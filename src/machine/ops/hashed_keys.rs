//! The table of a switch with many keys.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

use crate::machine::threaded::{Data, unlikely};
use crate::store::Key;

/// An open-addressed table, with a multiplier that was chosen to spread its keys.
#[derive(Clone, Copy)]
pub struct HashedKeys<Table = Data<Key>> {
    /// It ends in an empty place, so probing need not wrap around.
    pub table: Table,
    pub multiplier: u64,
    pub shift: u32,
}

impl HashedKeys<Vec<Key>> {
    pub fn new(keys: &[Key]) -> Self {
        const ATTEMPTS: u64 = 16;
        let size = (3 * keys.len()).next_power_of_two();
        let attempt = |number: u64| {
            let multiplier = FxBuildHasher.hash_one(number).wrapping_mul(0x9E37_79B9_7F4A_7C15) | 1;
            let mut hashed = HashedKeys {
                table: vec![Key::NONE; size + 1],
                multiplier,
                shift: 64 - size.ilog2(),
            };
            let mut probes = 0;
            for &key in keys {
                let (Ok(index) | Err(index)) = hashed.probe(key);
                probes += index - hashed.home(key);
                hashed.table[index] = key;
                hashed.table.resize(hashed.table.len().max(index + 2), Key::NONE);
            }
            (probes, hashed)
        };
        (2..=ATTEMPTS)
            .map(attempt)
            .fold(attempt(1), |best, next| if next.0 < best.0 { next } else { best })
            .1
    }
}

impl<Table: AsRef<[Key]>> HashedKeys<Table> {
    #[inline(always)]
    fn home(&self, key: Key) -> usize {
        (key.bits().wrapping_mul(self.multiplier) >> self.shift) as usize
    }

    /// Where `key` is, or the empty place where it belongs.
    #[inline(always)]
    pub(super) fn probe(&self, key: Key) -> Result<usize, usize> {
        let (table, mut index) = (self.table.as_ref(), self.home(key));
        while unlikely(table.get(index) != Some(&key)) {
            if matches!(table.get(index), Some(&Key::NONE) | None) {
                return Err(index);
            }
            index += 1;
        }
        Ok(index)
    }
}
