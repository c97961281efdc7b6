//! The back ends for every short length, alignment and overlap.

use crate::moves::check_move;

fn lengths() -> impl Iterator<Item = usize> {
    (0..=600).step_by(if cfg!(miri) { 149 } else { 1 })
}

fn noise() -> Vec<u8> {
    let mut bytes = vec![0; 1400];
    fastrand::Rng::with_seed(1).fill(&mut bytes);
    bytes
}

#[test]
fn every_length_and_overlap() {
    let bytes = noise();
    for len in lengths() {
        for distance in lengths().take_while(|&distance| distance <= len + 1) {
            let low = (len + distance / 32) % 32;
            check_move(&bytes, low, low + distance, len);
            check_move(&bytes, low + distance, low, len);
        }
    }
}

#[test]
fn every_length_and_alignment() {
    let bytes = noise();
    for len in lengths() {
        for low in 0..32 {
            for distance in [1, 4, 31, 32, 33, 640 + len % 32] {
                check_move(&bytes, low, low + distance, len);
                check_move(&bytes, low + distance, low, len);
            }
        }
    }
}
