//! A vector of bytes as a queue: writes append, and reads consume the front, as in `VecDeque`.

use std::io::{self, BufRead, IoSlice, Read, Write};
use std::vec::Vec;

use crate::allocation::Allocator;
use crate::error::TryReserveError;
use crate::storage::Storage;
use crate::vector::TieredVec;

/// As for the standard library's error of that name, so that `?` works on `try_reserve`.
impl From<TryReserveError> for io::Error {
    fn from(_: TryReserveError) -> Self {
        // No message, because that would allocate.
        io::ErrorKind::OutOfMemory.into()
    }
}

impl<A: Allocator, S: Storage> Read for TieredVec<u8, A, S> {
    #[inline]
    fn read(&mut self, buf: &mut [u8]) -> io::Result<usize> {
        Ok(self.dequeue_into(buf))
    }

    /// As in `VecDeque`, too short a vector is emptied.
    #[inline]
    fn read_exact(&mut self, buf: &mut [u8]) -> io::Result<()> {
        if self.read(buf)? == buf.len() {
            return Ok(());
        }
        io::empty().read_exact(&mut [0])
    }

    fn read_to_end(&mut self, buf: &mut Vec<u8>) -> io::Result<usize> {
        let count = self.len();
        buf.try_reserve(count)?;
        self.slices(..).for_each(|run| buf.extend_from_slice(run));
        self.clear();
        Ok(count)
    }
}

impl<A: Allocator, S: Storage> BufRead for TieredVec<u8, A, S> {
    #[inline]
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        Ok(self.view(..).first_run())
    }

    #[inline]
    fn consume(&mut self, amount: usize) {
        self.drain(..amount);
    }
}

/// If memory runs short, a write takes the bytes that fit. Once none fits, it returns `Ok(0)` in a
/// buffer, as `&mut [u8]` does, and on a heap the error `OutOfMemory`.
impl<A: Allocator, S: Storage> Write for TieredVec<u8, A, S> {
    #[inline]
    fn write(&mut self, buf: &[u8]) -> io::Result<usize> {
        match self.enqueue(buf) {
            Err(TryReserveError::BUFFER_IS_FULL) => Ok(0),
            result => Ok(result?),
        }
    }

    fn write_vectored(&mut self, bufs: &[IoSlice<'_>]) -> io::Result<usize> {
        let mut total = 0;
        for buf in bufs {
            match self.write(buf) {
                Ok(count) if count == buf.len() => total += count,
                // An error must mean that nothing was written.
                Err(error) if total == 0 => return Err(error),
                short => return Ok(total + short.unwrap_or(0)),
            }
        }
        Ok(total)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
