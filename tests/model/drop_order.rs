//! Differences from `Vec`'s drop order that only long runs of the model reach.

use tiered_vec::storage::Implicit;

use crate::support::{Event, Tracked, fuse, ledger, rotated};

fn drops_in_interrupted_rfold(items: impl DoubleEndedIterator, survivors: usize) -> Vec<u32> {
    ledger::take_drops();
    assert_eq!(fuse::with(Event::Drop, survivors, || items.rev().for_each(drop)), None);
    ledger::take_drops()
}

#[test]
fn an_interrupted_rfold_drops_the_rest_from_the_front() {
    for survivors in 0..20 {
        let mut tiered = rotated::<_, Implicit>(20, Tracked::new);
        let mut reference: Vec<_> = (0..20).map(Tracked::new).collect();
        assert_eq!(
            drops_in_interrupted_rfold(tiered.drain(..), survivors),
            drops_in_interrupted_rfold(reference.drain(..), survivors),
        );
    }
}
