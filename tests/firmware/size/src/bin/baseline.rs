//! Start-up code and a heap, without the crate.

#![no_std]
#![no_main]

size::program!({
    let heap = size::heap();
    loop {
        core::hint::black_box(heap);
    }
});
