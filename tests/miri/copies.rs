//! Calls that copy or clone elements, or hand them to another owner.

use tiered_vec::TieredVec;
use tiered_vec::storage::Storage;

use crate::{Vector, assert_same, scrambled};

pub fn plain_data<S: Storage>(widths: &[usize]) {
    let (mut vector, mut model) = scrambled::<_, S>(widths, |value| value);
    let mut taken = [0; 19];
    vector.copy_out(6, &mut taken);
    assert_eq!(taken, model[6..25]);
    vector.copy_in(20, &taken);
    model[20..39].copy_from_slice(&taken);
    for (from, to) in [(2..23, 9), (15..38, 4)] {
        vector.copy_within(from.clone(), to);
        model.copy_within(from, to);
    }
    vector.gather(&[39, 0, 17], &mut taken[..3]);
    assert_eq!(taken[..3], [39, 0, 17].map(|index| model[index]));

    let mut bytes = [0; 36];
    vector.copy_out_bytes(3, &mut bytes);
    vector.copy_in_bytes(21, &bytes);
    model.copy_within(3..12, 21);
    assert_same(&vector, &model);
    assert_eq!(TieredVec::<u32>::zeroed(9), [0; 9]);

    // A pair has padding, which no copy may read as a number.
    let (mut vector, model) = scrambled::<_, S>(widths, |value| (value as u8, value));
    vector.copy_within(1..30, 1);
    assert_eq!(vector.to_vec(), model);
}

pub fn clones_and_conversions<S: Storage>(widths: &[usize]) {
    let (mut vector, mut model) = scrambled::<_, S>(widths, Box::new);
    vector.extend_from_within(5..14);
    model.extend_from_within(5..14);
    vector.resize(55, Box::new(7));
    model.resize(55, Box::new(7));
    let mut copy: Vector<_, S> = model[..9].iter().cloned().collect();
    copy.clone_from(&vector);
    assert_same(&copy, &model);

    let mut rest = copy.into_iter();
    assert_eq!(rest.nth(3).as_ref(), model.get(3));
    assert_eq!(rest.nth_back(20).as_ref(), model.get(34));
    assert!(rest.clone().eq(model[4..34].iter().cloned()));
    drop(rest);

    assert_eq!(vector.into_vec(), model);
    let mut adopted = TieredVec::from(model.clone());
    adopted.rotate_right(3);
    model.rotate_right(3);
    for index in [20, 30] {
        assert_eq!(adopted.make_contiguous(), model);
        assert_eq!(adopted.remove(index), model.remove(index));
    }
}
