//! The source of the generator's decisions.

/// Takes each decision from the next byte of a script, and from a seeded sequence once that ends.
/// A fuzzer supplies the script, so that a small change to it is a small change to the program.
pub struct Choices<'a> {
    script: std::slice::Iter<'a, u8>,
    state: u64,
}

impl<'a> Choices<'a> {
    pub fn new(seed: u64, script: &'a [u8]) -> Choices<'a> {
        Choices { script: script.iter(), state: seed }
    }

    /// A number under `bound`, which is at most 256.
    pub fn below(&mut self, bound: usize) -> usize {
        self.script.next().map_or_else(|| self.split_mix() as usize, |&byte| byte.into()) % bound
    }

    pub fn one_in(&mut self, odds: usize) -> bool {
        self.below(odds) == 0
    }

    pub fn pick<T: Clone>(&mut self, options: &[T]) -> T {
        options[self.below(options.len())].clone()
    }

    fn split_mix(&mut self) -> u32 {
        self.state = self.state.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.state ^ (self.state >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        (mixed ^ (mixed >> 31)) as u32
    }
}
