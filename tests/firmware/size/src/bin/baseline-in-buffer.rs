//! Start-up code alone.

#![no_std]
#![no_main]

size::program!(loop {
    core::hint::black_box(());
});
