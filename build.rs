//! Decides which back ends of `src/moves` are compiled.

use std::env;

fn target(key: &str) -> String {
    env::var(format!("CARGO_CFG_TARGET_{key}")).unwrap_or_default()
}

fn main() {
    println!("cargo::rustc-check-cfg=cfg(tiered_vec_avx2)");
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rerun-if-env-changed=TIERED_VEC_BACKEND");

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

    // A target without SSE2 is a kernel or firmware that has not saved the vector registers.
    let has_vector_registers =
        target("ARCH") == "x86_64" && target("FEATURE").split(',').any(|name| name == "sse2");
    // Neither an SGX enclave nor Miri can execute `cpuid`.
    let has_cpuid = target("ENV") != "sgx" && env::var_os("CARGO_CFG_MIRI").is_none();

    if has_vector_registers && has_cpuid && !forced_scalar {
        println!("cargo::rustc-cfg=tiered_vec_avx2");
    }
}
