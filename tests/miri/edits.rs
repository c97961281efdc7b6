//! Calls that move elements.

use tiered_vec::Growth;
use tiered_vec::storage::Storage;

use crate::{LEN, Vector, assert_same, scrambled};

pub fn single_elements<S: Storage>(widths: &[usize]) {
    let (mut vector, mut model) = scrambled::<_, S>(widths, Box::new);
    for value in 0..12 {
        vector.push_front(Box::new(value));
        model.insert(0, Box::new(value));
        assert_eq!(vector.pop(), model.pop());
    }
    for value in 0..12 {
        vector.push(Box::new(value));
        model.push(Box::new(value));
        assert_eq!(vector.pop_front(), Some(model.remove(0)));
    }
    vector.swap(3, 30);
    model.swap(3, 30);
    assert_eq!(vector.swap_remove(7), model.swap_remove(7));
    assert_same(&vector, &model);

    // Emptying it from the middle makes an elastic root merge its children.
    while !model.is_empty() {
        let index = model.len() / 2;
        assert_eq!(vector.remove(index), model.remove(index));
    }
    assert_same(&vector, &model);
}

pub fn ranges<S: Storage>(widths: &[usize]) {
    let (mut vector, mut model) = scrambled::<_, S>(widths, Box::new);
    for (range, count) in [(5..8, 7), (30..39, 2), (11..12, 35), (6..50, 3)] {
        // The filter hides the count, so the gap has to widen as it goes.
        let new = || (0..count).map(Box::new).filter(|_| true);
        assert!(vector.splice(range.clone(), new()).eq(model.splice(range, new())));
        assert_same(&vector, &model);
    }
    let block = Vec::from_iter((0..30).map(Box::new));
    vector.insert_slice(9, &block);
    model.splice(9..9, block);
    assert_eq!(vector.drain(4..17).nth_back(10), model.drain(4..17).nth_back(10));

    vector.retain(|value| **value % 5 != 0);
    model.retain(|value| **value % 5 != 0);
    let is_odd = |value: &mut Box<u32>| **value % 2 == 1;
    assert!(vector.extract_if(3..20, is_odd).take(3).eq(model.extract_if(3..20, is_odd).take(3)));
    vector.dedup_by_key(|value| **value / 4);
    model.dedup_by_key(|value| **value / 4);
    vector.rotate_left(7);
    model.rotate_left(7);
    vector.truncate(9);
    model.truncate(9);
    assert_same(&vector, &model);
}

pub fn a_cursor<S: Storage>(widths: &[usize]) {
    let (mut vector, mut model) = scrambled::<_, S>(widths, Box::new);
    let mut cursor = vector.cursor_mut(0);
    for index in [20, 22, 3, 38, 12] {
        cursor.seek(index);
        cursor.insert_before(Box::new(1));
        cursor.insert_slice_before(&[Box::new(2), Box::new(3)]);
        cursor.insert_after(Box::new(4));
        model.splice(index..index, [1, 2, 3, 4].map(Box::new));
        assert_eq!(cursor.remove_prev(), Some(model.remove(index + 2)));
        assert_eq!(cursor.remove_next(), Some(model.remove(index + 2)));
        cursor.discard_next(1);
        cursor.discard_prev(1);
        model.drain(index + 1..index + 3);
        assert_eq!(cursor.peek_next().as_deref(), model.get(index + 1));
        assert_eq!(cursor.get(0), model.first());
    }
    drop(cursor);
    assert_same(&vector, &model);
}

pub fn splits_and_joins<S: Storage>(widths: &[usize]) {
    let (mut vector, model) = scrambled::<_, S>(widths, Box::new);
    for index in [3, 21, 37] {
        let mut tail = vector.split_off(index);
        assert_same(&vector, &model[..index]);
        assert_same(&tail, &model[index..]);
        vector.append(&mut tail);
        assert_same(&vector, &model);
        assert_same(&tail, &[]);
    }
    let mut short = Vector::<_, S>::default();
    short.push(vector.remove(0));
    short.append(&mut vector);
    assert_same(&short, &model);
}

pub fn rebuilds<S: Storage>(widths: &[usize]) {
    let (mut vector, mut model) = scrambled::<_, S>(widths, Box::new);
    for room in [30, 200, 1000] {
        vector.reserve(room);
        assert_eq!(vector.remove(17), model.remove(17));
        assert_eq!(vector[25], model[25]);
        assert_same(&vector, &model);
    }
    vector.shrink_to_fit();
    assert_same(&vector, &model);

    vector.set_growth(Growth::default().shrinking(true));
    while model.len() > 2 {
        assert_eq!(vector.pop(), model.pop());
    }
    assert_same(&vector, &model);
    vector.clear();
    vector.shrink_to_fit();
    assert_eq!(vector.allocation_size(), 0);
}

pub fn elements_of_no_size<S: Storage>(widths: &[usize]) {
    let mut vector: Vector<(), S> = scrambled(widths, drop).0;
    vector.splice(3..9, [(); 2]);
    vector.remove(5);
    vector.cursor_mut(7).insert_before(());
    assert_eq!(vector.iter_mut().rev().count(), LEN as usize - 4);
    assert_eq!(vector.into_iter().count(), LEN as usize - 4);
}
