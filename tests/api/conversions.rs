//! Conversions, comparisons and hashing see the contents and nothing else.

use std::borrow::Cow;
use std::collections::{BinaryHeap, VecDeque};
use std::hash::{Hash, Hasher};
use std::rc::Rc;
use std::sync::Arc;

use tiered_vec::storage::{Implicit, Lazy, Storage};
use tiered_vec::{TieredVec, tiered_vec};

use crate::scaled;
use crate::support::{TestAllocator, TestVec, on_every_storage, rotated, rotated_in, tiny_shape};

on_every_storage!(into_std_collections, equal_contents_hash_alike);

#[test]
fn from_std_collections() {
    let mut wrapped = VecDeque::from([2, 3]);
    wrapped.push_front(1);
    let converted: [TieredVec<u8>; 13] = [
        vec![1, 2, 3].into(),
        wrapped.into(),
        Box::<[u8]>::from([1, 2, 3]).into(),
        [1, 2, 3].into(),
        (&[1, 2, 3]).into(),
        (&mut [1, 2, 3]).into(),
        [1, 2, 3].as_slice().into(),
        [1, 2, 3].as_mut_slice().into(),
        Cow::Borrowed([1, 2, 3].as_slice()).into(),
        "\x01\x02\x03".into(),
        String::from("\x01\x02\x03").into(),
        (1..=3).collect(),
        tiered_vec![1, 2, 3,],
    ];
    converted.iter().for_each(|vector| assert_eq!(*vector, [1, 2, 3]));
    let heap = BinaryHeap::from([1, 3, 2]);
    assert_eq!(TieredVec::from(heap.clone()), heap.into_vec());
    assert_eq!(tiered_vec![String::from("a"); 2], ["a", "a"]);
}

#[test]
fn a_vec_of_any_capacity_is_editable_after_conversion() {
    for (len, capacity) in [(0, 0), (0, 7), (5, 5), (600, 1001), (scaled(70_001, 900), 70_003)] {
        let mut expected = Vec::with_capacity(capacity);
        expected.extend(0..len);
        let mut source = Vec::with_capacity(capacity);
        source.extend(0..len);
        let mut vector = TieredVec::from(source);
        for index in [len / 3, 0, len, len / 2] {
            vector.insert(index, 7);
            expected.insert(index, 7);
        }
        tiered_vec::__internals::check_invariants(&vector);
        assert_eq!(Vec::from(vector), expected);
    }
}

fn into_std_collections<S: Storage>() {
    let make = || rotated::<_, S>(20, Box::new);
    let expected: Vec<_> = (0..20).map(Box::new).collect();
    assert_eq!(make().to_vec(), expected);
    assert_eq!(Vec::from(make()), expected);
    assert_eq!(VecDeque::from(make()), expected);
    assert_eq!(BinaryHeap::from(make()).into_sorted_vec(), expected);
    assert_eq!(*Box::<[_]>::from(make()), *expected);
    assert_eq!(*Rc::<[_]>::from(make()), *expected);
    assert_eq!(*Arc::<[_]>::from(make()), *expected);
    assert_eq!(<[_; 20]>::try_from(make()).unwrap(), *expected);
    assert_eq!(<[_; 19]>::try_from(make()).unwrap_err(), expected);
}

#[test]
fn equality_with_slices_arrays_and_vecs_in_both_directions() {
    let vector = rotated::<_, Lazy>(9, |value| value);
    macro_rules! assert_equality {
        ($expected:expr; $($other:expr),+) => {$(
            assert_eq!([vector == $other, $other == vector], [$expected; 2], stringify!($other));
        )+};
    }
    for changed in 0..=9 {
        let mut array: [u32; 9] = std::array::from_fn(|at| at as u32 + u32::from(at == changed));
        let vec = Vec::from(array);
        assert_equality!(changed == 9; array, &array, &mut array, vec);
        assert_equality!(changed == 9; array[..], &array[..], &mut array[..]);
        assert_equality!(false; array[..8]);
    }
}

#[test]
fn order_is_that_of_slices_across_storages() {
    let samples: [&[f32]; 6] = [&[], &[1.0], &[1.0, 2.0], &[1.0, 3.0], &[2.0], &[1.0, f32::NAN]];
    for (left, right) in samples.iter().flat_map(|&a| samples.map(|b| (a, b))) {
        let a = rotated::<_, Implicit>(left.len(), |at| left[at as usize]);
        let b = rotated::<_, Lazy>(right.len(), |at| right[at as usize]);
        assert_eq!((a.partial_cmp(&b), a == b), (left.partial_cmp(right), left == right));
        let bits = |values: &[f32]| values.iter().map(|it| it.to_bits()).collect::<Vec<_>>();
        let order = TieredVec::from(bits(left)).cmp(&bits(right).into());
        assert_eq!(order, bits(left).cmp(&bits(right)));
    }
}

/// Tells `write(ab)` from `write(a); write(b)`, as a hasher may.
fn writes(value: &impl Hash) -> Vec<Vec<u8>> {
    struct Recorder(Vec<Vec<u8>>);
    impl Hasher for Recorder {
        fn write(&mut self, bytes: &[u8]) {
            self.0.push(bytes.to_vec());
        }
        fn finish(&self) -> u64 {
            0
        }
    }
    let mut recorder = Recorder(Vec::new());
    value.hash(&mut recorder);
    recorder.0
}

fn equal_contents_hash_alike<S: Storage>() {
    let expected = writes(&(0..27).collect::<TieredVec<u32>>());
    for seed in 0..8 {
        let vector: TestVec<_, S> =
            rotated_in(TestAllocator::new(), tiny_shape::<S>(), 27, seed, |value| value);
        assert_eq!(writes(&vector), expected);
    }
}

#[test]
fn the_hash_marks_where_a_vector_ends() {
    assert_ne!(
        writes(&(tiered_vec![1], tiered_vec![2, 3])),
        writes(&(tiered_vec![1, 2], tiered_vec![3]))
    );
}
