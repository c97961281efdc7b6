//! Guards that run while a panic unwinds, and guards that never run.

use std::mem;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::rc::Rc;

use tiered_vec::__internals::check_invariants;
use tiered_vec::storage::Storage;

use crate::{LEN, Vector, scrambled};

/// Its count of references shows whether it was dropped once.
struct Fragile(Rc<()>, bool);

impl Drop for Fragile {
    fn drop(&mut self) {
        if self.1 {
            resume_unwind(Box::new("it broke"));
        }
    }
}

impl Clone for Fragile {
    fn clone(&self) -> Self {
        if self.1 {
            resume_unwind(Box::new("it broke"));
        }
        Self(Rc::clone(&self.0), false)
    }
}

pub fn panics<S: Storage>(widths: &[usize]) {
    let calls: [fn(&mut Vector<Fragile, S>); 7] = [
        |vector| vector.truncate(4),
        |vector| drop(vector.drain(10..30)),
        |vector| vector.retain(|_| false),
        |vector| vector.cursor_mut(10).discard_next(20),
        |vector| vector.extend_from_within(10..30),
        |vector| drop(vector.clone()),
        |vector| drop(mem::take(vector).into_iter()),
    ];
    for call in calls {
        let owner = Rc::new(());
        let mut vector = scrambled::<_, S>(widths, |_| Fragile(Rc::new(()), false)).0;
        vector.iter_mut().for_each(|element| element.0 = Rc::clone(&owner));
        vector[17].1 = true;
        assert!(catch_unwind(AssertUnwindSafe(|| call(&mut vector))).is_err());
        check_invariants(&vector);
        assert_eq!(Rc::strong_count(&owner), 1 + vector.len());
        vector.iter_mut().for_each(|element| element.1 = false);
    }
}

/// These elements own nothing, as Miri would report the ones that leak.
pub fn leaks<S: Storage>(widths: &[usize]) {
    let (mut vector, model) = scrambled::<_, S>(widths, |value| value);
    mem::forget(vector.drain(30..33));
    assert_eq!(vector, model[..30]);
    let mut cursor = vector.cursor_mut(9);
    cursor.insert_before(1);
    mem::forget(cursor);
    vector.extend(0..LEN);
    check_invariants(&vector);
    assert!(vector.into_iter().eq(0..LEN));
}
