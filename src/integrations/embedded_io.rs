//! A vector of bytes as a queue: writes append, and reads consume the front. Nothing blocks.

use embedded_io_07::{BufRead, Error, ErrorKind, ErrorType, Read, ReadReady, Write, WriteReady};

use crate::allocation::Allocator;
use crate::error::TryReserveError;
use crate::storage::Storage;
use crate::vector::TieredVec;

impl Error for TryReserveError {
    fn kind(&self) -> ErrorKind {
        ErrorKind::OutOfMemory
    }
}

impl<A: Allocator, S: Storage> ErrorType for TieredVec<u8, A, S> {
    type Error = TryReserveError;
}

/// An empty vector is at the end of its input, as an empty `VecDeque` is.
impl<A: Allocator, S: Storage> Read for TieredVec<u8, A, S> {
    #[inline]
    fn read(&mut self, buf: &mut [u8]) -> Result<usize, TryReserveError> {
        Ok(self.dequeue_into(buf))
    }
}

impl<A: Allocator, S: Storage> BufRead for TieredVec<u8, A, S> {
    #[inline]
    fn fill_buf(&mut self) -> Result<&[u8], TryReserveError> {
        Ok(self.view(..).first_run())
    }

    #[inline]
    fn consume(&mut self, amount: usize) {
        self.drain(..amount);
    }
}

/// On a full heap, `write` takes the bytes that fit, and `write_all` takes all or none.
///
/// If no byte fits, the error has the kind `OutOfMemory`, where the trait asks for `WriteZero`.
impl<A: Allocator, S: Storage> Write for TieredVec<u8, A, S> {
    #[inline]
    fn write(&mut self, buf: &[u8]) -> Result<usize, TryReserveError> {
        self.enqueue(buf)
    }

    #[inline]
    fn write_all(&mut self, buf: &[u8]) -> Result<(), TryReserveError> {
        self.try_extend_from_slice(buf)
    }

    fn flush(&mut self) -> Result<(), TryReserveError> {
        Ok(())
    }
}

impl<A: Allocator, S: Storage> ReadReady for TieredVec<u8, A, S> {
    fn read_ready(&mut self) -> Result<bool, TryReserveError> {
        Ok(true)
    }
}

impl<A: Allocator, S: Storage> WriteReady for TieredVec<u8, A, S> {
    fn write_ready(&mut self) -> Result<bool, TryReserveError> {
        Ok(true)
    }
}
