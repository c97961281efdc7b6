//! Binary search beside `Vec`'s, from sizes that fit the cache to those that do not.

use std::hint::black_box;

use tiered_vec::storage::Implicit;

use crate::Options;
use crate::common::indexes::Indexes;
use crate::common::measure::{Job, medians};
use crate::common::power_of_ten;
use crate::common::sequence::Element;
use crate::common::workload::{repeat, scrambled};
use crate::page::{Table, duration, ratio};

/// The same source text for both types. The key is the first word, so comparing hides nothing.
macro_rules! search_job {
    ($vector:expr) => {{
        let (mut vector, mut indexes) = ($vector, Indexes::new(1));
        vector.iter_mut().zip(0..).for_each(|(element, number)| *element = E::new(number));
        Box::new(move |times| {
            let vector = black_box(&vector);
            repeat(times, |_| {
                let wanted = indexes.below(vector.len());
                assert!(
                    vector.binary_search_by_key(&(wanted as u32), |it| it.number()) == Ok(wanted)
                );
                0
            })
        }) as Job<'_>
    }};
}
pub(crate) use search_job;

fn row<E: Element>(len: usize) -> [String; 5] {
    let ours = search_job!(scrambled::<E, Implicit>(len).sequence);
    let times = medians(vec![ours, search_job!(vec![E::new(0); len])], 1);
    let [ours, theirs] = [times[0], times[1]].map(duration);
    [power_of_ten(len), size_of::<E>().to_string(), ours, theirs, ratio(times[0] / times[1])]
}

pub fn table(options: &Options) -> Table {
    let mut table = Table::new(["elements", "bytes each", "ours", "`Vec`", "ratio"]);
    table.row(row::<[u32; 4]>(100));
    table.row(row::<[u32; 4]>(10_000));
    table.row(row::<[u32; 8]>(20_000));
    for len in [30_000, 100_000, 1_000_000, options.largest / 10] {
        table.row(row::<u32>(len));
    }
    table
}
