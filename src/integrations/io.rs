//! A vector of bytes as a queue: writes append, and reads consume the front, as in `VecDeque`.

use std::io::{self, BufRead, IoSlice, Read, Write};

use allocator_api2::alloc::Allocator;

use crate::storage::Storage;
use crate::vector::TieredVec;

impl<A: Allocator, S: Storage> Read for TieredVec<u8, A, S> {
    fn read(&mut self, buf: &mut [u8]) -> io::Result<usize> {
        let count = buf.len().min(self.len());
        self.copy_out(0, &mut buf[..count]);
        self.consume(count);
        Ok(count)
    }
}

impl<A: Allocator, S: Storage> BufRead for TieredVec<u8, A, S> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        Ok(self.slices(..).next().unwrap_or_default())
    }

    fn consume(&mut self, amount: usize) {
        self.drain(..amount);
    }
}

impl<A: Allocator, S: Storage> Write for TieredVec<u8, A, S> {
    fn write(&mut self, buf: &[u8]) -> io::Result<usize> {
        self.extend_from_slice(buf);
        Ok(buf.len())
    }

    fn write_vectored(&mut self, bufs: &[IoSlice<'_>]) -> io::Result<usize> {
        bufs.iter().map(|buf| self.write(buf)).sum()
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
