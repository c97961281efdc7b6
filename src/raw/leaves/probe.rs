//! Finds out whether a heap has the memory for many separate leaves, before any is allocated.
//!
//! A spare leaf is written to. So a reservation that cannot succeed would first fill all the memory
//! that there is, where a `Vec`'s one request is refused at once.

use core::alloc::Layout;
use core::ptr::NonNull;

use super::Separate;
use crate::allocation::Allocator;
use crate::error::TryReserveError::{self, AllocError, CapacityOverflow};
use crate::raw::footprint::array;
use crate::raw::{Dims, Slots};
use crate::scope_guard::ScopeGuard;
use crate::tuning::{IS_MICRO, LEAST_PROBED_BYTES};

/// A system that overcommits refuses one block beyond its memory, but grants any number of smaller ones.
/// A 64-bit program's own heap that has a block this large is not fragmented, so the refusal stands.
const UNFRAGMENTED_BYTES: usize = (256_u32 << 20) as usize;

/// A piece that is held starts with the address and the layout of the one before, at any alignment.
type Held = Option<(NonNull<u8>, Layout)>;

impl<S: Separate> Slots<S> {
    /// Fails at once if `dims` has leaves, and the heap too little memory to give them `room`.
    #[inline]
    pub(super) fn probe(
        &self,
        dims: &Dims<S>,
        room: usize,
        element: Layout,
        alloc: &impl Allocator,
    ) -> Result<(), TryReserveError> {
        if const { IS_MICRO } || !dims.has_nodes() {
            return Ok(());
        }
        let added = room.saturating_sub(self.capacity(element.size()));
        let whole = array(element, added).ok_or(CapacityOverflow)?;
        if whole.size() < LEAST_PROBED_BYTES {
            return Ok(());
        }
        probe(whole, dims.tier(0).places().saturating_mul(element.size()), alloc)
    }
}

/// Fails if the heap lacks the bytes of `whole`, even in pieces as small as `leaf_bytes`.
///
/// It asks for them in one piece, and halves the pieces at each refusal. Of each it writes only the
/// first few bytes, and it frees them all again.
fn probe<A: Allocator>(whole: Layout, leaf_bytes: usize, alloc: &A) -> Result<(), TryReserveError> {
    let may_overcommit = cfg!(all(unix, target_pointer_width = "64")) && size_of::<A>() == 0;
    let mut last = ScopeGuard::new(None, |last: &mut Held| {
        while let Some((piece, layout)) = *last {
            // SAFETY: the piece came from `alloc` with this layout, and starts with the link below.
            unsafe {
                *last = piece.cast::<Held>().read_unaligned();
                alloc.deallocate(piece, layout);
            }
        }
    });
    let least = leaf_bytes.max(size_of::<Held>());
    let mut missing = whole.size() / least;
    let mut leaves_in_piece = missing;
    while missing != 0 {
        leaves_in_piece = leaves_in_piece.min(missing);
        let layout = Layout::from_size_align(leaves_in_piece * least, whole.align())
            .map_err(TryReserveError::overflow)?;
        match alloc.allocate(layout).map(NonNull::cast::<u8>) {
            Ok(piece) => {
                // SAFETY: the piece is new, and has at least the size of a link.
                unsafe { piece.cast::<Held>().write_unaligned(last.replace((piece, layout))) };
                missing -= leaves_in_piece;
                if may_overcommit && missing != 0 && layout.size() >= UNFRAGMENTED_BYTES {
                    return Err(AllocError { layout: whole });
                }
            }
            Err(_) if leaves_in_piece == 1 => return Err(AllocError { layout: whole }),
            Err(_) => leaves_in_piece /= 2,
        }
    }
    Ok(())
}
