//! The calls that are promised to link no panic. `.ci/run no-panic` links each entry point by itself.
//!
//! The panic handler calls a symbol that nothing defines, so linking fails if a panic can be reached.
//! Every argument and every collection is hidden from the optimiser, so no path is left out.

#![no_std]

use core::alloc::GlobalAlloc;
use core::cell::RefCell;
use core::hint::black_box;
use core::mem::MaybeUninit;
use core::panic::PanicInfo;

use critical_section::{CriticalSection, Mutex};
use tiered_vec::adapter::FromGlobalAlloc;
use tiered_vec::allocator_api2::alloc::Allocator;
use tiered_vec::sorted_map::Entry;
use tiered_vec::storage::{Elastic, Implicit, Storage, TwoTiers};
use tiered_vec::{SortedMap, SortedSet, SortedVec, TieredVec, buffer_len, fixed, in_static};

#[panic_handler]
fn panic(_: &PanicInfo) -> ! {
    unsafe extern "C" {
        safe fn a_panic_is_linked() -> !;
    }
    a_panic_is_linked()
}

/// An element with a destructor, and a size that has no code of its own.
#[derive(Default, PartialEq, Eq, PartialOrd, Ord)]
struct Owner([u16; 7]);

impl Drop for Owner {
    fn drop(&mut self) {
        black_box(self);
    }
}

fn any<T: Default>() -> T {
    black_box(T::default())
}

/// Makes each call on the collection, which is hidden anew before each.
macro_rules! calls {
    ($collection:ident: $($call:expr),+ $(,)?) => {$({
        let $collection = black_box(&mut $collection);
        _ = black_box($call);
    })+};
}

fn vector<T: Default + Ord, A: Allocator, S: Storage>(mut v: TieredVec<T, A, S>) {
    calls!(v:
        (v.len(), v.capacity()),
        v.try_reserve(any()),
        v.try_reserve_exact(any()),
        v.try_push(any()),
        v.try_push_front(any()),
        v.try_insert(any(), any()),
        v.push_within_capacity(any()),
        v.insert_within_capacity(any(), any()),
        v.try_remove(any()),
        (v.pop(), v.pop_back(), v.pop_front()),
        (v.pop_if(|_| any()), v.pop_front_if(|_| any())),
        (v.get(any()), v.first(), v.last()),
        v.get_mut(any()),
        v.iter().for_each(|element| _ = black_box(element)),
        v.iter().rev().for_each(|element| _ = black_box(element)),
        (v.iter().nth(any()), v.iter().nth_back(any())),
        for element in v.iter_mut() {
            black_box(element);
        },
        v.slices(..).for_each(|run| _ = black_box(run)),
        (v.binary_search(&any()), v.partition_point(|_| any()), v.contains(&any())),
        v.binary_search_by_key(&any::<u8>(), |_| any()),
        v.truncate(any()),
        v.clear(),
    );
    if any() {
        black_box(v).into_iter().for_each(|element| _ = black_box(element));
    }
}

fn sorted<T: Default + Ord, A: Allocator, S: Storage>(mut s: SortedVec<T, A, S>) {
    calls!(s:
        s.try_reserve(any()),
        s.try_insert(any()),
        s.try_insert_unique(any()),
        (s.get(&any()), s.get_index(any()), s.contains(&any()), s.rank(&any())),
        (s.floor(&any()), s.ceiling(&any())),
        (s.remove(&any()), s.take(&any()), s.try_remove_index(any())),
        (s.pop_first(), s.pop_last(), s.pop_first_if(|_| any())),
        s.iter().for_each(|element| _ = black_box(element)),
        s.clear(),
    );
}

fn map<K: Default + Ord, A: Allocator, S: Storage>(mut m: SortedMap<K, u32, A, S>) {
    calls!(m:
        m.try_reserve(any()),
        m.try_insert(any(), any()),
        (m.get(&any()), m.get_index(any()), m.contains_key(&any()), m.rank(&any())),
        (m.floor(&any()), m.ceiling(&any())),
        m.get_mut(&any()),
        (m.remove(&any()), m.remove_entry(&any()), m.try_remove_index(any())),
        (m.pop_first(), m.pop_last()),
        match m.entry(any()).and_modify(|value| *value = any()) {
            Entry::Vacant(entry) => entry.try_insert(any()).ok(),
            Entry::Occupied(entry) => Some(entry.into_mut()),
        },
        m.first_entry().map(|mut entry| (entry.insert(any()), entry.remove())),
        m.iter_mut().for_each(|entry| _ = black_box(entry)),
        m.clear(),
    );
}

fn set<T: Default + Ord, A: Allocator, S: Storage>(mut s: SortedSet<T, A, S>) {
    calls!(s:
        s.try_reserve(any()),
        s.try_insert(any()),
        (s.get(&any()), s.get_index(any()), s.contains(&any()), s.rank(&any())),
        (s.remove(&any()), s.take(&any()), s.try_remove_index(any())),
        (s.pop_first(), s.pop_last()),
        s.iter().for_each(|element| _ = black_box(element)),
        s.clear(),
    );
}

fn in_buffers<T: Default + Ord>(
    buffer: &mut [MaybeUninit<T>],
    pairs: &mut [MaybeUninit<(T, u32)>],
) {
    black_box(buffer_len::<T>(any()));
    vector(TieredVec::in_buffer(buffer));
    sorted(SortedVec::in_buffer(buffer));
    set(SortedSet::in_buffer(buffer));
    map(SortedMap::in_buffer(pairs));
}

fn on_a_heap<T: Default + Ord, S: Storage>(heap: &dyn GlobalAlloc) {
    let heap = FromGlobalAlloc(heap);
    vector(TieredVec::<T, _, S>::with_storage_in(heap));
    sorted(SortedVec::<T, _, S>::with_storage_in(heap));
    map(SortedMap::<T, _, _, S>::with_storage_in(heap));
}

/// The sorted types are safe code on the vector, so further sizes of element need only that.
fn vector_on_a_heap<T: Default + Ord, S: Storage>(heap: &dyn GlobalAlloc) {
    vector(TieredVec::<T, _, S>::with_storage_in(FromGlobalAlloc(heap)));
}

in_static! {
    static SHARED: Mutex<RefCell<fixed::SortedMap<'static, u32, u32>>> =
        |buffer: [(u32, u32); 1000]| Mutex::new(RefCell::new(SortedMap::in_buffer(buffer)));
}

macro_rules! entry_points {
    ($($name:ident($($parameter:ident: $type:ty),*) $body:block)+) => {$(
        // SAFETY: nothing else is linked that has this name.
        #[unsafe(no_mangle)]
        pub fn $name($($parameter: $type),*) $body
    )+};
}

entry_points! {
    buffer() {
        in_buffers::<u32>(any(), any());
        in_buffers::<Owner>(any(), any());
        in_buffers::<()>(any(), any());
    }
    shared(cs: CriticalSection<'_>) {
        if let Ok(mut m) = SHARED.borrow(cs).try_borrow_mut() {
            calls!(m: m.try_insert(any(), any()), m.get(&any()), m.remove(&any()), m.pop_first());
        }
    }
    implicit(heap: &dyn GlobalAlloc) {
        on_a_heap::<u32, Implicit>(heap);
        vector_on_a_heap::<Owner, Implicit>(heap);
        vector_on_a_heap::<(), Implicit>(heap);
        vector_on_a_heap::<u8, TwoTiers>(heap);
        set(SortedSet::<u32, _, Implicit>::with_storage_in(FromGlobalAlloc(heap)));
        _ = black_box(TieredVec::<u32, _>::try_with_capacity_in(any(), FromGlobalAlloc(heap)));
    }
    elastic(heap: &dyn GlobalAlloc) {
        on_a_heap::<u32, Elastic>(heap);
        vector_on_a_heap::<Owner, Elastic>(heap);
        vector_on_a_heap::<(), Elastic>(heap);
        set(SortedSet::<u32, _>::new_in(FromGlobalAlloc(heap)));
    }
    control() {
        black_box(TieredVec::<u32, _, _>::in_buffer(any())[any()]);
    }
}
