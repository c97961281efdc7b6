//! Decides which back ends of `src/moves` are compiled, and what the compiler is new enough for.

use std::env;
use std::process::Command;

/// The releases of Rust 1 that brought something which the crate uses where it can.
const NEWER_RELEASES: [u32; 3] = [86, 88, 95];

/// The last stable release whose features the compiler has.
fn release() -> Option<u32> {
    let output = Command::new(env::var_os("RUSTC")?).arg("--version").output().ok()?;
    let version = String::from_utf8(output.stdout).ok()?;
    let minor: u32 = version.split('.').nth(1)?.parse().ok()?;
    // An early nightly lacks what its release will stabilise.
    Some(minor - u32::from(version.contains("nightly")))
}

fn target(key: &str) -> String {
    env::var(format!("CARGO_CFG_TARGET_{key}")).unwrap_or_default()
}

fn main() {
    println!("cargo::rustc-check-cfg=cfg(tiered_vec_avx2)");
    println!("cargo::rustc-check-cfg=cfg(fuzzing)");
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rerun-if-env-changed=TIERED_VEC_BACKEND");

    // Without optimisation, forced inlining only makes frames large. Smaller processors count flash,
    // and the fuzzers would instrument every copy.
    println!("cargo::rustc-check-cfg=cfg(tiered_vec_inlines)");
    let is_optimised = env::var("OPT_LEVEL").is_ok_and(|level| level != "0");
    if is_optimised && target("POINTER_WIDTH") == "64" && env::var_os("CARGO_CFG_FUZZING").is_none()
    {
        println!("cargo::rustc-cfg=tiered_vec_inlines");
    }

    let release = release().expect("`rustc --version` names a release");
    for newer in NEWER_RELEASES {
        println!("cargo::rustc-check-cfg=cfg(tiered_vec_rust_1_{newer})");
        if release >= newer {
            println!("cargo::rustc-cfg=tiered_vec_rust_1_{newer}");
        }
    }

    let forced_scalar = match env::var_os("TIERED_VEC_BACKEND") {
        None => false,
        Some(name) if name.is_empty() => false,
        Some(name) if name == "scalar" => true,
        Some(name) => {
            println!(
                "cargo::error=TIERED_VEC_BACKEND is {name:?}; set it to \"scalar\" or unset it"
            );
            return;
        }
    };

    // Lanes need unaligned access. Bare AArch64 forbids that, and would move them byte by byte.
    println!("cargo::rustc-check-cfg=cfg(tiered_vec_lanes)");
    if target("ARCH") == "x86_64" || target("ARCH") == "aarch64" && target("OS") != "none" {
        println!("cargo::rustc-cfg=tiered_vec_lanes");
    }

    // A target without SSE2 is a kernel or firmware that has not saved the vector registers.
    let has_vector_registers =
        target("ARCH") == "x86_64" && target("FEATURE").split(',').any(|name| name == "sse2");
    // Neither an SGX enclave nor Miri can execute `cpuid`.
    let has_cpuid = target("ENV") != "sgx" && env::var_os("CARGO_CFG_MIRI").is_none();

    if has_vector_registers && has_cpuid && !forced_scalar {
        println!("cargo::rustc-cfg=tiered_vec_avx2");
    }
}
