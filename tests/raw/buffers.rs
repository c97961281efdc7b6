//! The widths and the capacity that a borrowed buffer gets.

use tiered_vec::__internals::check_invariants;
use tiered_vec::{Growth, TieredVec, buffer_len};

#[test]
fn buffer_len_gives_the_capacity_and_wastes_little() {
    fn check<T>() {
        let most = if cfg!(miri) { 300 } else { 6000 }.min((1 << 16) / size_of::<T>());
        let mut buffer = Box::<[T]>::new_uninit_slice(buffer_len::<T>(most));
        let mut last_len = 0;
        for capacity in 0..=most {
            let len = buffer_len::<T>(capacity);
            assert!(
                len >= last_len && (capacity < 256 || len <= capacity + capacity / 4),
                "{len} for {capacity}"
            );
            // A buffer of any length has the room of the greatest `buffer_len` that it reaches.
            for len in last_len.max(1) - 1..=len {
                let room = TieredVec::in_buffer(&mut buffer[..len]).capacity();
                assert!(
                    buffer_len::<T>(room) <= len && len < buffer_len::<T>(room + 1),
                    "{room} in {len}"
                );
            }
            last_len = len;
        }
        assert_eq!(buffer_len::<T>(usize::MAX), usize::MAX);
    }
    check::<u8>();
    check::<[u8; 3]>();
    check::<u32>();
    check::<[u64; 5]>();
    check::<[u8; 1000]>();
}

/// Wider leaves have a smaller table, which must never outweigh the rounding to a whole leaf.
#[test]
fn buffer_len_rises_wherever_the_leaves_widen() {
    for bits in 4..usize::BITS - 12 {
        for capacity in [1 << bits, 5 << bits] {
            for len in [
                buffer_len::<u8>,
                buffer_len::<[u8; 3]>,
                buffer_len::<u32>,
                buffer_len::<[u8; 300]>,
            ] {
                assert!(len(capacity) < len(capacity + 1), "at {capacity}");
            }
        }
    }
}

#[test]
fn leaves_widen_with_the_capacity() {
    let shapes = [100, 600, 1100, 2561, 20_000, 1_000_000].map(|capacity| {
        let mut buffer = Box::<[u32]>::new_uninit_slice(buffer_len::<u32>(capacity));
        TieredVec::in_buffer(&mut buffer).shape().to_string()
    });
    assert_eq!(
        shapes.join(" "),
        if cfg!(tiered_vec_profile = "micro") {
            "100-1 10-64 9-128 21-128 79-256 489-2048"
        } else {
            "100-1 600-1 9-128 6-512 20-1024 123-8192"
        }
    );
}

/// The buffer starts out with ones in it, so a table that was not cleared would show.
#[test]
fn a_buffer_keeps_its_room_whatever_is_asked() {
    for capacity in [10, 1500] {
        let mut buffer = vec![std::mem::MaybeUninit::new(u32::MAX); buffer_len::<u32>(capacity)];
        let mut vector = TieredVec::in_buffer(&mut buffer);
        let room = vector.capacity();
        vector.set_growth(Growth::default().shrinking(true));
        let refused = vector.try_extend((0..).filter(|_| true)).unwrap_err().into_inner();
        assert!(refused as usize == room && vector.try_reserve(1).is_err());
        assert_eq!(vector.remove(room / 2) as usize, room / 2);
        check_invariants(&vector);
        vector.truncate(1);
        vector.shrink_to_fit();
        assert!(vector.try_reserve(room - 1).is_ok() && vector.capacity() == room);
    }
}
