//! Edits of elements of many sizes, in memory that is no more aligned than they need.
//!
//! The firmware in `tests/firmware/heap` runs this too, on a Cortex-M0, which faults on an unaligned
//! access. So it uses neither `std` nor much memory.

use core::alloc::Layout;
use core::ptr::NonNull;

use tiered_vec::allocator_api2::alloc::{AllocError, Allocator};
use tiered_vec::storage::{Elastic, Implicit, Lazy, Storage, Tiers};
use tiered_vec::{Shape, TieredVec};

const LEN: usize = 70;
/// No profile makes a gap of this many slots by single edits.
const WIDE: usize = 10;

/// Gives each block an address that is an odd multiple of its alignment.
#[derive(Clone, Copy)]
struct Skewed<A>(A);

fn padded(layout: Layout) -> Layout {
    Layout::from_size_align(layout.size() + layout.align(), 2 * layout.align()).unwrap()
}

// SAFETY: each block lies inside one of the inner allocator's, which is freed with it.
unsafe impl<A: Allocator> Allocator for Skewed<A> {
    fn allocate(&self, layout: Layout) -> Result<NonNull<[u8]>, AllocError> {
        // SAFETY: the padded block has that many bytes more.
        let start = unsafe { self.0.allocate(padded(layout))?.cast::<u8>().add(layout.align()) };
        Ok(NonNull::slice_from_raw_parts(start, layout.size()))
    }

    unsafe fn deallocate(&self, start: NonNull<u8>, layout: Layout) {
        // SAFETY: this undoes `allocate`.
        unsafe { self.0.deallocate(start.sub(layout.align()), padded(layout)) }
    }
}

/// An element in which every lane differs from the others, and from those of its neighbours.
fn element<L: From<u8>, const N: usize>(number: u8) -> [L; N] {
    core::array::from_fn(|lane| number.wrapping_add(71_u8.wrapping_mul(lane as u8)).into())
}

#[inline(never)]
fn edit<L: From<u8> + PartialEq, const N: usize, S: Storage>(
    heap: impl Allocator,
    widths: &[usize],
) {
    let mut vector = TieredVec::<[L; N], _, S>::with_storage_in(Skewed(heap));
    vector.reshape(Shape::new(widths).unwrap());
    let mut numbers: [u8; LEN] = core::array::from_fn(|index| index as u8);
    vector.extend(numbers.map(element));
    for step in 0..2 * LEN {
        let (from, to) = (step * 37 % LEN, step * step % (LEN - 1));
        let moved = vector.remove(from);
        vector.insert(to, moved);
        match from < to {
            true => numbers[from..=to].rotate_left(1),
            false => numbers[to..=from].rotate_right(1),
        }
        if step % 16 == 0 {
            // A wide gap, which comes and goes in the same place.
            let gap = from.min(LEN - WIDE)..(from + WIDE).min(LEN);
            vector.drain(gap.clone());
            vector.splice(gap.start..gap.start, numbers[gap].iter().map(|&n| element(n)));
        }
        assert!(vector.iter().zip(numbers).all(|(found, number)| *found == element(number)));
    }
    // A rebuild turns every leaf back.
    vector.reserve_exact(vector.capacity() + 1 - LEN);
    assert!((0..LEN).all(|index| vector[index] == element(numbers[index])));
}

fn in_each_layout<L: From<u8> + PartialEq, const N: usize>(heap: impl Allocator + Copy) {
    edit::<L, N, Implicit<Tiers<2>>>(heap, &[LEN + 1, 1]);
    edit::<L, N, Implicit<Tiers<2>>>(heap, &[3, 32]);
    edit::<L, N, Implicit<Tiers<2>>>(heap, &[9, 8]);
    edit::<L, N, Lazy<Tiers<2>>>(heap, &[9, 8]);
    edit::<L, N, Elastic>(heap, &[3, 16, 4]);
}

pub fn edit_at_each_alignment(heap: impl Allocator + Copy) {
    in_each_layout::<u8, 1>(heap);
    in_each_layout::<u8, 4>(heap);
    in_each_layout::<u8, 7>(heap);
    in_each_layout::<u16, 1>(heap);
    in_each_layout::<u16, 2>(heap);
    in_each_layout::<u16, 3>(heap);
    in_each_layout::<u32, 3>(heap);
}

#[test]
fn elements_need_only_their_own_alignment() {
    use tiered_vec::allocator_api2::alloc::Global;

    edit_at_each_alignment(Global);
    in_each_layout::<u8, 32>(Global);
    in_each_layout::<u8, 37>(Global);
    in_each_layout::<u32, 15>(Global);
}
