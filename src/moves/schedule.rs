//! When the moves of a slide are made, and the schedule that makes each at once.

use core::marker::PhantomData;
use core::mem::MaybeUninit;
use core::ptr::NonNull;

use super::{Backend, Class, words};

/// Carries out moves of slots in the order given, at once or later.
pub(crate) trait Schedule {
    /// A schedule for slots of `size` bytes, which are not zero.
    fn new(size: usize) -> Self;

    /// Carries out any moves that are still waiting.
    #[inline]
    fn flush(&mut self) {}

    /// The bytes in a slot.
    fn size(&self) -> usize;

    /// Copies some slots, which may overlap their target.
    ///
    /// # Safety
    /// `from` must be valid for reads, and `to` for writes, of `bytes`, until the move has been
    /// carried out. Unless that is no bytes, the two must be different slots, and `bytes` whole
    /// slots.
    unsafe fn run(&mut self, from: NonNull<u8>, to: NonNull<u8>, bytes: usize);

    /// As `run`, for slots that move by one: to lower addresses if `lowers`, and else to higher ones.
    ///
    /// # Safety
    /// The conditions of `run` must hold, and `lowers` be true to the two addresses.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn shift(&mut self, from: NonNull<u8>, to: NonNull<u8>, bytes: usize, _lowers: bool) {
        // SAFETY: the same contract.
        unsafe { self.run(from, to, bytes) }
    }

    /// Copies one slot.
    ///
    /// # Safety
    /// `from` and `to` must be apart. Each must have the room and the alignment of an element, and be
    /// valid until the move has been carried out.
    unsafe fn one(&mut self, from: NonNull<u8>, to: NonNull<u8>);
}

/// Moves slots of the class `C` at once.
pub(crate) struct AtOnce<C> {
    backend: Backend,
    /// The size, unless the class knows it.
    size: usize,
    class: PhantomData<C>,
}

/// Copies from 1 to 2 lanes' worth of bytes, with two lanes that may overlap.
///
/// # Safety
/// `from` must be valid for reads, and `to` for writes, of `size` bytes.
#[cfg_attr(tiered_vec_inlines, inline(always))]
unsafe fn copy_by_two<Lane>(from: NonNull<u8>, to: NonNull<u8>, size: usize) {
    let last = size - size_of::<Lane>();
    // SAFETY: both lanes lie within `size`, and `MaybeUninit` carries any byte.
    unsafe {
        let load = |at| from.add(at).cast::<MaybeUninit<Lane>>().read_unaligned();
        let (front, back) = (load(0), load(last));
        to.cast::<MaybeUninit<Lane>>().write_unaligned(front);
        to.add(last).cast::<MaybeUninit<Lane>>().write_unaligned(back);
    }
}

impl<C: Class> Schedule for AtOnce<C> {
    #[inline]
    fn new(size: usize) -> Self {
        debug_assert!(C::SIZE.is_none_or(|known| known == size));
        Self { backend: Backend::best(), size, class: PhantomData }
    }

    #[inline]
    fn size(&self) -> usize {
        C::SIZE.unwrap_or(self.size)
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn run(&mut self, from: NonNull<u8>, to: NonNull<u8>, bytes: usize) {
        // SAFETY: the same contract.
        unsafe { self.backend.copy(from, to, bytes) }
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn shift(&mut self, from: NonNull<u8>, to: NonNull<u8>, bytes: usize, lowers: bool) {
        // SAFETY: both ranges are valid, and are whole slots for the class.
        unsafe {
            if const { cfg!(tiered_vec_words) && C::SIZE.is_some() } {
                words::shift::<C>(from, to, bytes, lowers)
            } else {
                self.run(from, to, bytes)
            }
        }
    }

    /// The size is the same throughout, so these branches are always predicted.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn one(&mut self, from: NonNull<u8>, to: NonNull<u8>) {
        // SAFETY: the caller vouches for room that is apart, and each arm suits its sizes.
        unsafe {
            match self.size() {
                size if const { cfg!(tiered_vec_words) && C::SIZE.is_some() } => {
                    words::one::<C>(from, to, size)
                }
                size if const { C::SIZE.is_some() } => from.copy_to_nonoverlapping(to, size),
                size if const { !cfg!(tiered_vec_lanes) } => self.run(from, to, size),
                size @ 4..=8 => copy_by_two::<u32>(from, to, size),
                size @ 9..=16 => copy_by_two::<u64>(from, to, size),
                size @ 17..=32 => copy_by_two::<u128>(from, to, size),
                size @ 33..=64 => copy_by_two::<[u128; 2]>(from, to, size),
                size @ 1..=2 => copy_by_two::<u8>(from, to, size),
                size => self.run(from, to, size),
            }
        }
    }
}
