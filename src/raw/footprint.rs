//! What lies where in a vector's block. A row's has only the slots.

use core::alloc::Layout;

use super::storage::Memory;
use super::{Dims, RawStorage, Slots};

#[derive(Clone, Copy)]
pub(crate) struct Footprint {
    pub(super) layout: Layout,
    /// Where the tables start, or the layout's size if there are none.
    pub(super) tables_start: usize,
}

/// `Layout::array`, for an element that is known at run time.
#[inline]
pub(super) fn array(element: Layout, len: usize) -> Option<Layout> {
    Layout::from_size_align(element.size().checked_mul(len)?, element.align()).ok()
}

impl<S: RawStorage> Slots<S> {
    /// `None` if the slots or the allocation would exceed `isize::MAX` bytes.
    #[inline]
    pub(super) fn footprint(dims: &Dims<S>, element: Layout) -> Option<Footprint> {
        let slots = array(element, dims.reach())?;
        if element.size() == 0 || !dims.has_nodes() {
            return Some(Footprint { layout: slots, tables_start: slots.size() });
        }
        S::Memory::footprint(dims, element)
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
