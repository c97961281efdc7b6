//! Decides what suits the target: which back ends of `src/moves` are compiled, the two questions of
//! `src/tuning.rs`, and which hints the compiler is new enough for.

use std::env;
use std::process::Command;

/// The releases of Rust 1 that brought something which the crate uses where it can.
const NEWER_RELEASES: [u32; 3] = [86, 88, 95];

/// Operating systems, or their absence, that mean a microcontroller on a 32-bit target.
const SMALL_SYSTEMS: [&str; 7] =
    ["none", "espidf", "nuttx", "rtems", "solid_asp3", "xous", "zephyr"];

/// The systems whose AArch64 targets forbid unaligned access.
const ALIGNED_AARCH64_SYSTEMS: [&str; 4] = ["none", "hermit", "nuttx", "teeos"];

/// The processors without a cache that load a word from any address in one instruction. With
/// `+strict-align` the compiler splits such a load, so this is only a matter of speed.
const UNALIGNED_PROCESSORS: [&str; 6] = ["v7m", "v7em", "v8m.main", "v8.1m.main", "v7r", "v8r"];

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

/// A variable of the environment, or an empty string.
fn setting(name: &str) -> String {
    println!("cargo::rerun-if-env-changed={name}");
    env::var_os(name).unwrap_or_default().to_string_lossy().into_owned()
}

fn set_cfg(name: &str, is_set: bool) {
    println!("cargo::rustc-check-cfg=cfg(tiered_vec_{name})");
    if is_set {
        println!("cargo::rustc-cfg=tiered_vec_{name}");
    }
}

/// This repository's tests and fuzzers run another target's paths by naming it: `thumbv6m`, `thumbv7m`,
/// `wasm32`, or `kernel` for a build that counts its code and has a cache.
fn imitated() -> Option<String> {
    let name = setting("TIERED_VEC_IMITATE");
    (!name.is_empty() && env::var_os("CARGO_FEATURE___INTERNALS").is_some()).then_some(name)
}

fn is_microcontroller(name: &str) -> bool {
    let has_cache = ["wasm32", "x86"].contains(&&*target("ARCH"))
        || name.contains("v7a")
        || name.starts_with("armv7-");
    target("POINTER_WIDTH") == "32" && SMALL_SYSTEMS.contains(&&*target("OS")) && !has_cache
}

fn main() {
    println!("cargo::rustc-check-cfg=cfg(fuzzing)");
    println!("cargo::rerun-if-changed=build.rs");

    let release = release().expect("`rustc --version` names a release");
    for newer in NEWER_RELEASES {
        set_cfg(&format!("rust_1_{newer}"), release >= newer);
    }

    let imitated = imitated();
    let name = imitated.clone().or(env::var("TARGET").ok()).unwrap_or_default();
    let is_cacheless =
        if imitated.is_some() { name.starts_with("thumb") } else { is_microcontroller(&name) };
    set_cfg("cacheless", is_cacheless);
    let is_unaligned = UNALIGNED_PROCESSORS.iter().any(|processor| name.contains(processor));
    set_cfg("unaligned_words", is_cacheless && is_unaligned);
    set_cfg("wide_registers", target("POINTER_WIDTH") == "64" || name.starts_with("wasm32"));

    let opt_level = env::var("OPT_LEVEL").unwrap_or_default();
    let counts_code = is_cacheless || name == "kernel" || ["s", "z"].contains(&&*opt_level);
    set_cfg("counts_code", counts_code);
    // Without optimisation, forced inlining only makes frames large, and the fuzzers would instrument
    // every copy.
    let inlines = !counts_code && opt_level != "0" && env::var_os("CARGO_CFG_FUZZING").is_none();
    set_cfg("inlines", inlines);
    // A function with one caller takes less code inside that caller too.
    set_cfg("inlines_single_calls", inlines || counts_code);

    // Only this repository's tests look at it.
    set_cfg("thorough", !setting("TIERED_VEC_THOROUGH").is_empty());

    let backend = setting("TIERED_VEC_BACKEND");
    if !["", "scalar"].contains(&&*backend) {
        println!(
            "cargo::error=TIERED_VEC_BACKEND is {backend:?}; set it to \"scalar\" or unset it"
        );
    }

    // Where a target forbids unaligned access, a lane would move byte by byte.
    let arch = target("ARCH");
    let has_lanes =
        arch == "x86_64" || arch == "aarch64" && !ALIGNED_AARCH64_SYSTEMS.contains(&&*target("OS"));
    set_cfg("lanes", has_lanes && !is_cacheless);

    // A target without SSE2 is a kernel or firmware that has not saved the vector registers.
    let has = |feature| arch == "x86_64" && target("FEATURE").split(',').any(|it| it == feature);
    set_cfg("prefetches", has("sse2") && !is_cacheless);
    // Only std knows that it may ask the processor, and use what that has. A Windows driver has SSE2
    // but must not touch the AVX registers, and an enclave cannot execute `cpuid`.
    let may_use_avx2 = has("avx2") || has("sse2") && env::var_os("CARGO_FEATURE_STD").is_some();
    set_cfg("avx2", may_use_avx2 && backend.is_empty() && !is_cacheless);
}
