//! An allocator that keeps accounts, and uses every freedom that the `Allocator` contract gives.

use std::alloc::{self, Layout};
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::marker::PhantomData;
use std::ptr::NonNull;
use std::rc::Rc;

use tiered_vec::allocator_api2::alloc::{AllocError, Allocator};

use super::fuse;

const FRESH: u8 = 0xA5;
const FREED: u8 = 0xDD;
/// Larger requests fail, so that a test can ask for absurd capacities.
const LARGEST_BLOCK: usize = 1 << 30;

/// How a request is turned down.
#[derive(Clone, Copy, Debug, PartialEq, Eq, arbitrary::Arbitrary)]
pub enum Refusal {
    Fail,
    /// With a panic that [`fuse::catch`] stops.
    Panic,
}

#[derive(Debug)]
struct Block {
    start: NonNull<u8>,
    asked: usize,
    given: Layout,
}

#[derive(Debug, Default)]
struct State {
    blocks: BTreeMap<usize, Block>,
    calls: usize,
    live_bytes: usize,
    peak_bytes: usize,
    refusals: usize,
    planned_refusal: Option<(Refusal, usize)>,
    refuses_all: bool,
    excess: usize,
    always_moves: bool,
    most_live_bytes: Option<usize>,
    largest_block: Option<usize>,
}

/// Clones share their accounts. Fresh and freed memory is always poisoned. Freeing a block with a
/// layout that does not fit it panics, and so does dropping the last handle while a block is live.
#[derive(Clone, Debug, Default)]
pub struct TestAllocator(Rc<RefCell<State>>);

impl TestAllocator {
    pub fn new() -> Self {
        Self::default()
    }

    /// Makes every block `bytes` larger than was asked.
    pub fn over_allocating(self, bytes: usize) -> Self {
        self.0.borrow_mut().excess = bytes;
        self
    }

    /// Makes `grow` and `shrink` move the block, even when it could stay.
    pub fn always_moving(self) -> Self {
        self.0.borrow_mut().always_moves = true;
        self
    }

    /// Fails any request that, on top of what is live, would exceed `bytes`.
    pub fn holding_at_most(self, bytes: usize) -> Self {
        self.0.borrow_mut().most_live_bytes = Some(bytes);
        self
    }

    /// Fails any request for more than `bytes`, as a fragmented heap does.
    pub fn with_largest_block(self, bytes: usize) -> Self {
        self.0.borrow_mut().largest_block = Some(bytes);
        self
    }

    /// Sets whether every request fails, as on a full heap.
    pub fn refuse_all(&self, refuses: bool) {
        self.0.borrow_mut().refuses_all = refuses;
    }

    /// Grants `survivors` more requests (to allocate, grow or shrink) and refuses the next, once.
    pub fn refuse_after(&self, survivors: usize, refusal: Refusal) {
        self.0.borrow_mut().planned_refusal = Some((refusal, survivors));
    }

    pub fn stop_refusing(&self) {
        self.0.borrow_mut().planned_refusal = None;
    }

    /// How many planned refusals have happened.
    pub fn refusals(&self) -> usize {
        self.0.borrow().refusals
    }

    /// Calls of any kind, frees included.
    pub fn calls(&self) -> usize {
        self.0.borrow().calls
    }

    /// Bytes asked for and not yet freed.
    pub fn live_bytes(&self) -> usize {
        self.0.borrow().live_bytes
    }

    pub fn live_blocks(&self) -> usize {
        self.0.borrow().blocks.len()
    }

    /// The most bytes that were live since the last call. A resize counts as done in place.
    pub fn take_peak_bytes(&self) -> usize {
        let state = &mut *self.0.borrow_mut();
        std::mem::replace(&mut state.peak_bytes, state.live_bytes)
    }

    /// The number of clones of this allocator that exist, this one included.
    pub fn handles(&self) -> usize {
        Rc::strong_count(&self.0)
    }

    /// # Safety
    /// As for `Allocator::grow` or `Allocator::shrink`.
    unsafe fn resize(
        &self,
        start: NonNull<u8>,
        old: Layout,
        new: Layout,
    ) -> Result<NonNull<[u8]>, AllocError> {
        let state = &mut *self.0.borrow_mut();
        state.admit(new)?;
        let block = state.withdraw(start, old);
        let fits = new.align() == old.align() && new.size() <= block.given.size();
        if fits && !state.always_moves {
            return Ok(state.enter(Block { asked: new.size(), ..block }));
        }
        let moved = state.obtain(new);
        // SAFETY: the two blocks are distinct, and each holds at least this many bytes.
        unsafe { start.copy_to_nonoverlapping(moved.start, old.size().min(new.size())) };
        block.free();
        Ok(state.enter(moved))
    }
}

impl State {
    fn admit(&mut self, layout: Layout) -> Result<(), AllocError> {
        self.calls += 1;
        if let Some((refusal, survivors)) = self.planned_refusal {
            self.planned_refusal = survivors.checked_sub(1).map(|survivors| (refusal, survivors));
            if survivors == 0 {
                self.refusals += 1;
                match refusal {
                    Refusal::Fail => return Err(AllocError),
                    Refusal::Panic => fuse::inject_panic(),
                }
            }
        }
        let room = self.most_live_bytes.map_or(LARGEST_BLOCK, |most| most - self.live_bytes);
        let room = room.min(self.largest_block.unwrap_or(room));
        if self.refuses_all || layout.size() > room { Err(AllocError) } else { Ok(()) }
    }

    fn obtain(&self, layout: Layout) -> Block {
        let size = (layout.size() + self.excess).max(1);
        let given = Layout::from_size_align(size, layout.align()).unwrap();
        // SAFETY: the size is not zero.
        let start = NonNull::new(unsafe { alloc::alloc(given) }).expect("the system has memory");
        // SAFETY: the block has `size` bytes.
        unsafe { start.write_bytes(FRESH, size) };
        Block { start, asked: layout.size(), given }
    }

    fn enter(&mut self, block: Block) -> NonNull<[u8]> {
        self.live_bytes += block.asked;
        self.peak_bytes = self.peak_bytes.max(self.live_bytes);
        let memory = NonNull::slice_from_raw_parts(block.start, block.given.size());
        self.blocks.insert(block.start.addr().get(), block);
        memory
    }

    fn withdraw(&mut self, start: NonNull<u8>, layout: Layout) -> Block {
        let block =
            self.blocks.remove(&start.addr().get()).expect("a live block of this allocator");
        let fits = layout.align() == block.given.align()
            && (block.asked..=block.given.size()).contains(&layout.size());
        assert!(fits, "{layout:?} does not fit {block:?}");
        self.live_bytes -= block.asked;
        block
    }
}

impl Drop for State {
    fn drop(&mut self) {
        assert!(self.blocks.is_empty() || std::thread::panicking(), "leaked: {:?}", self.blocks);
    }
}

impl Block {
    fn free(self) {
        // SAFETY: `obtain` allocated the block with this layout, and `self` is its only record.
        unsafe {
            self.start.write_bytes(FREED, self.given.size());
            alloc::dealloc(self.start.as_ptr(), self.given);
        }
    }
}

// SAFETY: blocks come from the global allocator, fit their layouts, and stay valid until they are
// freed or resized through any clone.
unsafe impl Allocator for TestAllocator {
    fn allocate(&self, layout: Layout) -> Result<NonNull<[u8]>, AllocError> {
        let state = &mut *self.0.borrow_mut();
        state.admit(layout)?;
        let block = state.obtain(layout);
        Ok(state.enter(block))
    }

    unsafe fn deallocate(&self, start: NonNull<u8>, layout: Layout) {
        let state = &mut *self.0.borrow_mut();
        state.calls += 1;
        state.withdraw(start, layout).free();
    }

    unsafe fn grow(
        &self,
        start: NonNull<u8>,
        old: Layout,
        new: Layout,
    ) -> Result<NonNull<[u8]>, AllocError> {
        assert!(new.size() >= old.size(), "`grow` to a smaller size");
        // SAFETY: the same contract.
        unsafe { self.resize(start, old, new) }
    }

    unsafe fn shrink(
        &self,
        start: NonNull<u8>,
        old: Layout,
        new: Layout,
    ) -> Result<NonNull<[u8]>, AllocError> {
        assert!(new.size() <= old.size(), "`shrink` to a larger size");
        // SAFETY: the same contract.
        unsafe { self.resize(start, old, new) }
    }
}

thread_local! {
    static THREAD_HEAP: TestAllocator = TestAllocator::new();
}

/// A zero-sized allocator with accounts: those of its thread, which it cannot leave.
#[derive(Clone, Copy, Debug, Default)]
pub struct ThreadHeap(PhantomData<*const ()>);

impl ThreadHeap {
    pub fn accounts() -> TestAllocator {
        THREAD_HEAP.with(TestAllocator::clone)
    }
}

// SAFETY: all values on one thread forward to one allocator, which lives as long as the thread.
unsafe impl Allocator for ThreadHeap {
    fn allocate(&self, layout: Layout) -> Result<NonNull<[u8]>, AllocError> {
        Self::accounts().allocate(layout)
    }

    unsafe fn deallocate(&self, start: NonNull<u8>, layout: Layout) {
        // SAFETY: the same contract.
        unsafe { Self::accounts().deallocate(start, layout) }
    }
}
