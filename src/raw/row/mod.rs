//! The row: one block that is a plain ring of slots, as in a `VecDeque`. Every vector starts as one.
//!
//! ```text
//! slots    [ d  e  .  .  .  a  b  c ]
//!                           ^ head, the place of index 0
//! ```
//!
//! A place is the number of its slot, so nothing is translated. A tree in one block is in this layout
//! too while it is *flat*. Its tables then wait behind the slots, and nothing here reads them.
//!
//! Read `lookup`, `search`, `edit` and `resize`, in that order.

mod edit;
mod lookup;
mod resize;
mod search;

pub(super) use search::search_two_runs;
