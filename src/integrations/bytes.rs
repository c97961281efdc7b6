//! A vector of bytes as a `Buf`: a chunk is a run, and advancing consumes the front.

#[cfg(feature = "std")]
use std::io::IoSlice;

use bytes::Buf;

use crate::allocation::Allocator;
use crate::storage::Storage;
use crate::vector::TieredVec;

impl<A: Allocator, S: Storage> Buf for TieredVec<u8, A, S> {
    #[inline]
    fn remaining(&self) -> usize {
        self.len()
    }

    #[inline]
    fn chunk(&self) -> &[u8] {
        self.view(..).first_run()
    }

    #[cfg(feature = "std")]
    fn chunks_vectored<'a>(&'a self, chunks: &mut [IoSlice<'a>]) -> usize {
        chunks
            .iter_mut()
            .zip(self.slices(..))
            .map(|(chunk, run)| *chunk = IoSlice::new(run))
            .count()
    }

    #[inline]
    fn advance(&mut self, count: usize) {
        self.drain(..count);
    }
}
