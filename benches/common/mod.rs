//! The contenders and the workloads, shared by criterion and the report.

#![allow(dead_code, reason = "each benchmark uses a part")]

pub mod ballast;
pub mod bulk;
pub mod counted;
pub mod heap;
pub mod indexes;
pub mod measure;
pub mod moves;
pub mod peers;
pub mod sequence;
pub mod workload;

/// Writes 1000 as `10^3`.
pub fn power_of_ten(len: usize) -> String {
    match len.ilog10() {
        exponent if 10_usize.pow(exponent) == len => format!("10^{exponent}"),
        _ => len.to_string(),
    }
}
