//! When a collection's borrows end, and as which type its elements are dropped.

use std::any::TypeId;
use std::cell::RefCell;

use tiered_vec::{ElasticVec, SortedMap, SortedSet, SortedVec, TieredVec, tiered_vec};

#[test]
fn a_borrow_ends_at_the_last_use_of_its_collection() {
    let mut names = vec![String::from("b"), String::from("a")];
    let vector = TieredVec::<_>::from_iter(&names);
    let elastic = ElasticVec::<_>::from_iter(&names);
    let sorted = SortedVec::<_>::from_iter(&names);
    let set = SortedSet::<_>::from_iter(&names);
    let map = SortedMap::<_, _>::from_iter(names.iter().zip(&names));
    let mut iterators =
        (vector.clone().into_iter(), set.clone().into_iter(), map.clone().into_keys());
    let firsts = [iterators.0.next(), iterators.1.next(), iterators.2.next()];
    assert_eq!(firsts.map(|first| first.unwrap().as_str()), ["b", "a", "a"]);
    assert_eq!([vector.len(), elastic.len(), sorted.len(), set.len(), map.len()], [2; 5]);
    names.clear();
}

#[test]
fn elements_with_a_dangling_reference_are_still_dropped() {
    let counter = std::rc::Rc::new(());
    {
        let (_vector, _iterator);
        let text = String::new();
        _vector = tiered_vec![(&text, counter.clone())];
        _iterator = tiered_vec![(&text, counter.clone()); 2].into_iter();
        assert_eq!(std::rc::Rc::strong_count(&counter), 4);
    }
    assert_eq!(std::rc::Rc::strong_count(&counter), 1);
}

type General = for<'a> fn(&'a u8);
type Special = fn(&'static u8);

thread_local! {
    static DROPPED_AS: RefCell<Vec<TypeId>> = const { RefCell::new(Vec::new()) };
}

/// A `Drop` that took a `Special` for a `General` could call it with a reference that does not last.
struct Witness<F: 'static>(F);

impl<F> Drop for Witness<F> {
    fn drop(&mut self) {
        DROPPED_AS.with_borrow_mut(|types| types.push(TypeId::of::<F>()));
    }
}

#[test]
fn an_element_of_a_supertype_is_not_dropped_as_the_type_that_the_vector_had() {
    fn special() -> Witness<Special> {
        Witness(|_| {})
    }
    let writes: [fn(&mut TieredVec<Witness<Special>>); 12] = [
        |vector| vector.push(special()),
        |vector| vector.insert(1, special()),
        |vector| vector.extend([special()]),
        |vector| drop(vector.splice(1..1, [special()])),
        |vector| vector[0] = special(),
        |vector| vector.view_mut(..)[0] = special(),
        |vector| vector.iter_mut().for_each(|element| *element = special()),
        |vector| vector.make_contiguous()[0] = special(),
        |vector| *vector.get_disjoint_mut([0]).unwrap()[0] = special(),
        |vector| vector.cursor_mut(1).insert_before(special()),
        |vector| vector.retain_mut(|element| std::mem::replace(element, special()).0 as usize != 0),
        // SAFETY: the vector has two elements.
        |vector| *unsafe { vector.get_unchecked_mut(0) } = special(),
    ];
    for (number, write) in writes.into_iter().enumerate() {
        let mut general = TieredVec::<Witness<General>>::with_capacity(4);
        general.extend([Witness::<General>(|_| {}), Witness(|_| {})]);
        let mut vector: TieredVec<Witness<Special>> = general;
        write(&mut vector);
        drop(vector);
        let types = DROPPED_AS.take();
        assert!(types.len() >= 2 && !types.contains(&TypeId::of::<General>()), "write {number}");
    }
}
