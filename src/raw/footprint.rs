//! What lies where in a vector's one allocation.
//!
//! ```text
//! a row:            | slots |
//! one block:        | slots | tables | up to a whole element |
//! separate leaves:  | tables | a count for each leaf |
//! an elastic root:  | tables |
//! ```
//!
//! A block has its elements' alignment and a whole number of them, so it can come from a `Vec` and
//! go back to one.

use core::alloc::Layout;

use super::{Dims, Slots};
use crate::storage::Storage;
use crate::storage::pool::MaybePool;
use crate::storage::tables::Tables;

#[derive(Clone, Copy)]
pub(super) struct Footprint {
    pub(super) layout: Layout,
    /// Where the tables behind a block start, or the counts behind the tables.
    pub(super) second_part: usize,
}

/// `Layout::array`, for an element that is known at run time.
#[inline(always)]
pub(super) fn array(element: Layout, len: usize) -> Option<Layout> {
    Layout::from_size_align(element.size().checked_mul(len)?, element.align()).ok()
}

impl<S: Storage> Slots<S> {
    /// `None` if the slots or the allocation would exceed `isize::MAX` bytes.
    #[inline]
    pub(super) fn footprint(dims: &Dims<S>, element: Layout) -> Option<Footprint> {
        let slots = array(element, dims.reach())?;
        if element.size() == 0 || !dims.has_nodes() {
            return Some(Footprint { layout: slots, second_part: slots.size() });
        }
        Self::footprint_with_tables(dims, element)
    }

    #[inline(never)]
    fn footprint_with_tables(dims: &Dims<S>, element: Layout) -> Option<Footprint> {
        let tables = S::Tables::layout(dims).ok()?;
        if Self::COUNTS_CLAIMS {
            let counts = Layout::array::<u32>(dims.nodes(0)).ok()?;
            let (layout, second_part) = tables.extend(counts).ok()?;
            return Some(Footprint { layout, second_part });
        }
        if S::Pool::EXISTS {
            return Some(Footprint { layout: tables, second_part: tables.size() });
        }
        debug_assert_eq!(tables.align(), 1);
        let len = dims.places() + tables.size().div_ceil(element.size().max(1));
        Some(Footprint {
            layout: array(element, len)?,
            second_part: dims.places() * element.size(),
        })
    }

    /// The footprint of the present dimensions.
    ///
    /// # Safety
    /// `element` must be the layout of the elements.
    #[inline]
    pub(super) unsafe fn own_footprint(&self, element: Layout) -> Footprint {
        // SAFETY: a rebuild computes the footprint before it installs dimensions. Any others have
        // no slots, or are a row over a block that exists.
        unsafe { Self::footprint(self.dims(), element).unwrap_unchecked() }
    }
}
