//! Random indexes from a few instructions, which hide none of the cost of a read.

/// A linear congruential generator.
#[derive(Clone, Copy)]
pub struct Indexes(u64);

impl Indexes {
    pub fn new(seed: u64) -> Self {
        Self(seed)
    }

    /// `len` must be at most 2^32.
    #[inline(always)]
    pub fn below(&mut self, len: usize) -> usize {
        self.below_after(0, len)
    }

    /// As `below`, and cannot be computed before `last` is known.
    #[inline(always)]
    pub fn below_after(&mut self, last: u32, len: usize) -> usize {
        self.0 =
            self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        ((((self.0 >> 32) ^ u64::from(last)) * len as u64) >> 32) as usize
    }
}
