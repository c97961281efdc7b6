//! A stable sort with no memory but the vector's allocator's.

use core::cmp::Ordering;

use allocator_api2::alloc::Allocator;

use crate::error::infallible;
use crate::geometry::End;
use crate::halving::halve;
use crate::storage::Storage;
use crate::typed::Editor;
use crate::vector::TieredVec;

/// So few elements out of order are not worth a request.
const FEW: usize = 20;

/// Sorts in scratch room, or by insertion if that is refused. A panic may drop the elements.
pub(crate) fn sort_in_own_heap<T, A: Allocator, S: Storage>(
    elements: &mut TieredVec<T, A, S>,
    mut compare: impl FnMut(&T, &T) -> Ordering,
) {
    let rising = elements.array_windows().take_while(|[a, b]| compare(a, b).is_le()).count() + 1;
    let by_number = |numbered: &mut [(T, usize)]| {
        // The slice sort would miss that these fall, because the numbers of equal ones rise.
        if numbered.is_sorted_by(|a, b| compare(&a.0, &b.0).is_ge()) {
            numbered.reverse();
            return numbered
                .chunk_by_mut(|a, b| compare(&a.0, &b.0).is_eq())
                .for_each(<[_]>::reverse);
        }
        numbered.sort_unstable_by(|a, b| compare(&a.0, &b.0).then(a.1.cmp(&b.1)));
    };
    if elements.len() > rising + FEW && elements.buffer.with_numbered(by_number).is_ok() {
        return;
    }
    // An editor keeps the slot of an element that it takes out, so nothing here allocates.
    let mut editor = Editor::new(&mut elements.buffer);
    for sorted in rising..editor.len() {
        let mut is_above = |index: usize| {
            editor.get(index).zip(editor.get(sorted)).is_some_and(|(a, b)| compare(a, b).is_gt())
        };
        if is_above(sorted - 1) {
            let place = halve(0, sorted, |place| is_above(place - 1));
            let element = editor.remove(sorted).expect("the index is below the length");
            infallible(editor.open(place)).put(End::Front, element);
        }
    }
}
