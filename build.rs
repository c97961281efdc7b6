//! Picks the build's profile, which `src/tuning.rs` describes. Also finds out which back ends of
//! `src/moves` the target can run, and which hints the compiler is new enough for.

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

/// This repository's tests and fuzzers take the paths of an optimised build, unless they name others:
/// those of `thumbv6m`, `thumbv7m` or `wasm32`, the profile `small`, or a user's `debug` build.
fn imitated() -> Option<String> {
    env::var_os("CARGO_FEATURE___INTERNALS").map(|_| setting("TIERED_VEC_IMITATE"))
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
    let real_name = env::var("TARGET").unwrap_or_default();
    let name = imitated.as_deref().filter(|name| !name.is_empty()).unwrap_or(&real_name);
    let opt_level = env::var("OPT_LEVEL").unwrap_or_default();
    // `OPT_LEVEL` cannot tell, because generic code is compiled at the level of the user's crate.
    let is_debug_profile = env::var("PROFILE").is_ok_and(|profile| profile == "debug");
    let is_debug = if imitated.is_some() { name == "debug" } else { is_debug_profile };
    let is_micro = name.starts_with("thumb") && name != real_name || is_microcontroller(&real_name);
    let is_small = is_debug || name == "small" || ["s", "z"].contains(&&*opt_level);
    let profile = match (is_micro, is_small) {
        (true, _) => "micro",
        (false, true) => "small",
        (false, false) => "fast",
    };
    println!(r#"cargo::rustc-check-cfg=cfg(tiered_vec_profile, values("fast", "small", "micro"))"#);
    println!(r#"cargo::rustc-cfg=tiered_vec_profile="{profile}""#);

    // Without optimisation, forced inlining only makes frames large, and the fuzzers would instrument
    // every copy. Large functions are forced inline only where the size of the code does not count.
    println!(r#"cargo::rustc-check-cfg=cfg(tiered_vec_inlines, values(none(), "large"))"#);
    if !is_debug_profile && opt_level != "0" && env::var_os("CARGO_CFG_FUZZING").is_none() {
        println!("cargo::rustc-cfg=tiered_vec_inlines");
        if profile == "fast" {
            println!(r#"cargo::rustc-cfg=tiered_vec_inlines="large""#);
        }
    }

    let is_unaligned = UNALIGNED_PROCESSORS.iter().any(|processor| name.contains(processor));
    set_cfg("unaligned_words", is_micro && is_unaligned);
    set_cfg("wide_registers", target("POINTER_WIDTH") == "64" || name.starts_with("wasm32"));
    // Unoptimised, the crate's own moves take many times as long as `ptr::copy`.
    set_cfg("words", is_micro && !is_debug);

    // Only this repository's tests look at it. A build script is the one way to give them a cfg.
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
    set_cfg("lanes", has_lanes && !is_micro && !is_debug);

    // A target without SSE2 is a kernel or firmware that has not saved the vector registers.
    let has = |feature| arch == "x86_64" && target("FEATURE").split(',').any(|it| it == feature);
    set_cfg("prefetches", has("sse2") && profile == "fast");
    // Only std knows that it may ask the processor, and use what that has. A Windows driver has SSE2
    // but must not touch the AVX registers, and an enclave cannot execute `cpuid`.
    let may_use_avx2 = has("avx2") || has("sse2") && env::var_os("CARGO_FEATURE_STD").is_some();
    set_cfg("avx2", may_use_avx2 && backend.is_empty() && !is_micro && !is_debug);
}
