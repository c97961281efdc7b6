//! Makes a slide's moves: at once, or listed first so that their cache and TLB misses overlap.

use core::marker::PhantomData;
use core::mem::MaybeUninit;
use core::ptr::NonNull;

use super::{CACHE_LINE, Class, Mover, prefetch, words};
use crate::tuning::{IS_CACHELESS, threshold};

/// Carries out moves of slots in the order given, at once or later.
pub(crate) trait Moves {
    /// Whether `size` is a constant.
    const KNOWS_SIZE: bool;
    /// Whether the moves are only listed, and made later.
    const WAITS: bool;

    /// The bytes in a slot, which are not zero.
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
    #[inline(always)]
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
pub(crate) struct Direct<C> {
    mover: Mover,
    /// The size, unless the class knows it.
    size: usize,
    class: PhantomData<C>,
}

impl<C: Class> Direct<C> {
    #[inline(always)]
    pub(crate) fn new(size: usize) -> Self {
        debug_assert!(C::SIZE.is_none_or(|known| known == size));
        Self { mover: Mover::best(), size, class: PhantomData }
    }
}

/// Copies from 1 to 2 lanes' worth of bytes, with two lanes that may overlap.
///
/// # Safety
/// `from` must be valid for reads, and `to` for writes, of `size` bytes.
#[inline(always)]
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

impl<C: Class> Moves for Direct<C> {
    const KNOWS_SIZE: bool = C::SIZE.is_some();
    const WAITS: bool = false;

    #[inline(always)]
    fn size(&self) -> usize {
        C::SIZE.unwrap_or(self.size)
    }

    #[inline(always)]
    unsafe fn run(&mut self, from: NonNull<u8>, to: NonNull<u8>, bytes: usize) {
        // SAFETY: the same contract.
        unsafe { self.mover.copy(from, to, bytes) }
    }

    #[inline(always)]
    unsafe fn shift(&mut self, from: NonNull<u8>, to: NonNull<u8>, bytes: usize, lowers: bool) {
        // SAFETY: both ranges are valid, and are whole slots for the class.
        unsafe {
            if const { IS_CACHELESS && Self::KNOWS_SIZE } {
                words::shift::<C>(from, to, bytes, lowers)
            } else {
                self.run(from, to, bytes)
            }
        }
    }

    /// The size is the same throughout, so these branches are always predicted.
    #[cfg_attr(any(tiered_vec_inlines, tiered_vec_cacheless), inline(always))]
    unsafe fn one(&mut self, from: NonNull<u8>, to: NonNull<u8>) {
        // SAFETY: the caller vouches for room that is apart, and each arm suits its sizes.
        unsafe {
            match self.size() {
                size if const { IS_CACHELESS && Self::KNOWS_SIZE } => {
                    words::one::<C>(from, to, size)
                }
                size if Self::KNOWS_SIZE => from.copy_to_nonoverlapping(to, size),
                size if !cfg!(tiered_vec_lanes) => self.run(from, to, size),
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

/// About what a single edit of 10^8 elements needs.
const QUEUE_LEN: usize = threshold(128, 4);

/// Of a longer run only the two ends are asked for, and the processor finds the rest.
const MOST_PREFETCHED_BYTES: usize = 8192;

/// Source, target and bytes.
type Move = (NonNull<u8>, NonNull<u8>, usize);

/// Moves that wait for `flush`.
///
/// Between two translations, few misses fit in the processor's window. In a tight loop, all do.
pub(crate) struct Queue<C> {
    direct: Direct<C>,
    len: usize,
    /// The first `len` are initialised.
    waiting: [MaybeUninit<Move>; QUEUE_LEN],
}

impl<C: Class> Queue<C> {
    #[inline(always)]
    pub(crate) fn new(size: usize) -> Self {
        Self {
            direct: Direct::new(size),
            len: 0,
            waiting: [const { MaybeUninit::uninit() }; QUEUE_LEN],
        }
    }

    pub(crate) fn flush(&mut self) {
        let mut direct = Direct::<C> { ..self.direct };
        for waiting in &self.waiting[..self.len] {
            // SAFETY: the entry is initialised, and its caller vouched for it until now. A run of one
            // slot has the contract of `one`.
            unsafe {
                match waiting.assume_init() {
                    (from, to, bytes) if bytes == direct.size() => direct.one(from, to),
                    (from, to, bytes) => direct.run(from, to, bytes),
                }
            }
        }
        self.len = 0;
    }

    #[inline(always)]
    fn push(&mut self, waiting: Move) {
        if self.len >= QUEUE_LEN {
            self.flush();
        }
        self.waiting[self.len].write(waiting);
        self.len += 1;
    }
}

impl<C: Class> Moves for Queue<C> {
    const KNOWS_SIZE: bool = C::SIZE.is_some();
    const WAITS: bool = true;

    #[inline(always)]
    fn size(&self) -> usize {
        self.direct.size()
    }

    // Only sources are prefetched: in a slide, each move's target is an earlier one's source.
    #[inline(always)]
    unsafe fn run(&mut self, from: NonNull<u8>, to: NonNull<u8>, bytes: usize) {
        let mut at = 0;
        while 2 * at < bytes.min(MOST_PREFETCHED_BYTES) {
            prefetch(from.as_ptr().wrapping_add(at));
            prefetch(from.as_ptr().wrapping_add(bytes - 1 - at));
            at += CACHE_LINE;
        }
        self.push((from, to, bytes));
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn one(&mut self, from: NonNull<u8>, to: NonNull<u8>) {
        prefetch(from.as_ptr());
        self.push((from, to, self.size()));
    }
}
