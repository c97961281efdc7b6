//! `Debug`, `Clone` and `Default` of the iterators.

use tiered_vec::storage::Lazy;
use tiered_vec::{IntoIter, Iter, IterMut, Slices, SlicesMut, tiered_vec};

use crate::support::rotated;

fn trimmed<I: DoubleEndedIterator>(mut items: I) -> I {
    items.next();
    items.next_back();
    items
}

#[test]
fn debug_shows_what_is_left() {
    let make = || rotated::<_, Lazy>(4, |value| value);
    assert_eq!(format!("{:#?}", make()), format!("{:#?}", [0, 1, 2, 3]));
    assert_eq!(format!("{:?}", trimmed(make().iter())), "Iter([1, 2])");
    assert_eq!(format!("{:?}", trimmed(make().iter_mut())), "IterMut([1, 2])");
    assert_eq!(format!("{:?}", trimmed(make().into_iter())), "IntoIter([1, 2])");
    assert_eq!(format!("{:?}", trimmed(make().drain(..))), "Drain([1, 2])");
    assert_eq!(format!("{:?}", make().slices(1..2)), "Slices([[1]])");
    assert_eq!(format!("{:?}", make().slices_mut(1..2)), "SlicesMut([[1]])");
    assert_eq!(
        format!("{:?}", trimmed(make().chunks(1))),
        "Chunks { elements: Iter([1, 2]), size: 1 }"
    );
    assert_eq!(format!("{:?}", trimmed(make().array_windows::<2>())), "ArrayWindows([[1, 2]])");
    assert_eq!(
        format!("{:?}", make().splice(1..3, 7..9)),
        "Splice { drain: Drain([1, 2]), replace_with: 7..9 }"
    );
    assert_eq!(
        format!("{:?}", make().extract_if(2.., |_| true)),
        "ExtractIf { peek: Some(2), .. }"
    );
}

#[test]
fn clones_advance_on_their_own() {
    let vector = rotated::<_, Lazy>(20, |value| value);
    let mut elements = trimmed(vector.iter());
    let copy = elements.clone();
    assert_eq!(elements.nth(9), Some(&10));
    assert!(copy.copied().eq(1..19));
    assert!(elements.copied().eq(11..19));

    let mut runs = vector.slices(..);
    let copy = runs.clone();
    assert!(runs.by_ref().flatten().eq(&vector));
    assert!(copy.flatten().eq(&vector));
}

#[test]
fn defaults_are_empty() {
    fn assert_empty(mut items: impl DoubleEndedIterator) {
        assert_eq!(items.size_hint(), (0, Some(0)));
        assert!(items.next().is_none() && items.next_back().is_none() && items.nth(3).is_none());
    }
    assert_empty(Iter::<u8>::default());
    assert_empty(IterMut::<u8>::default());
    assert_empty(Slices::<u8>::default());
    assert_empty(SlicesMut::<u8>::default());
    assert_empty(IntoIter::<u8>::default());
}

#[test]
fn skipping_past_the_end_exhausts_for_good() {
    let mut vector = tiered_vec![1, 2, 3];
    let mut elements = vector.iter();
    assert_eq!((elements.nth(usize::MAX), elements.next_back(), elements.len()), (None, None, 0));
    let mut drained = vector.drain(1..);
    assert_eq!((drained.nth_back(usize::MAX), drained.next(), drained.len()), (None, None, 0));
}
