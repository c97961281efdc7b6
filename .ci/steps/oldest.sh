# Builds the library with Rust 1.85, with no feature and with all, and runs a program on it.
if ! compiler=$(RUSTUP_AUTO_INSTALL=0 rustup which --toolchain 1.85 rustc 2>/dev/null); then
    # Debian 12 has it beside the newer rustc-web. Unpacked, the two do not conflict.
    folder=$CARGO_TARGET_DIR/rust-1.85
    if [[ ! -d $folder ]]; then
        listed() { apt-cache madison rustc-web | awk '$3 ~ /^1\.85\./ { print $3; exit }'; }
        [[ $(listed) ]] || apt-get update -qq || true
        version=$(listed)
        [[ $version ]] || fail "no Rust 1.85; run rustup toolchain install 1.85"
        (cd "$scratch" && apt-get download -qq {rustc-web,libstd-rust-web-{1.85,dev}}="$version" libllvm19)
        for package in "$scratch"/*.deb; do dpkg -x "$package" "$scratch/unpacked"; done
        mkdir -p "$CARGO_TARGET_DIR" && mv "$scratch/unpacked" "$folder"
    fi
    compiler=$folder/usr/bin/rustc
    export LD_LIBRARY_PATH=$folder/usr/lib/$(uname -m)-linux-gnu
fi
"$compiler" --version | grep '^rustc 1\.85\.' || fail "$compiler is not Rust 1.85"
export RUSTC=$compiler RUSTFLAGS=-Dwarnings

cargo build --locked --package tiered-vec --no-default-features
new_package oldest <<END
[dependencies.tiered-vec]
path = "$root"
features = ["serde", "rayon", "arbitrary", "bytes", "defmt", "embedded-io-07", "paper",
    "allocator-api2-02", "allocator-api2-03"]
END
cp "$root/.ci/consumer.rs" src/main.rs
cp "$root/Cargo.lock" .
cargo run --release

# No doctest can check this, because the attribute is unstable.
cat >src/main.rs <<'END'
#![feature(thread_local)]
tiered_vec::in_static! {
    #[thread_local]
    static _LEN: usize = |buffer: [u8; 4]| buffer.len();
}
fn main() {}
END
! RUSTC_BOOTSTRAP=oldest cargo build --release 2>"$scratch/errors" && grep -q E0625 "$scratch/errors" ||
    fail "in_static! does not refuse a thread-local static:"$'\n'"$(cat "$scratch/errors")"
