# What the steps share. They start in the repository's root.
shopt -s inherit_errexit

# Debian's compiler installs /usr/bin/rustc, which must not shadow rustup's.
PATH=${CARGO_HOME:-$HOME/.cargo}/bin:$PATH

root=$PWD
export CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$root/target}
# A run from cold gains nothing from either, and both slow the compiler.
export CARGO_INCREMENTAL=0 CARGO_PROFILE_DEV_DEBUG=0
host=$(rustc --print host-tuple)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

fail() {
    echo "error: $*" >&2
    exit 1
}

# need PROGRAM...
need() {
    local program
    for program; do
        command -v "$program" >/dev/null || fail "$program is missing; run .ci/run install"
    done
}

has_target() {
    [[ -d $(rustc --print target-libdir --target "$1") ]]
}

has_package() {
    [[ $(dpkg-query -Wf '${db:Status-Status}' "$1" 2>/dev/null) == installed ]]
}

# install_packages DEBIAN_PACKAGE...
install_packages() {
    local package missing=() compiler
    for package; do
        has_package "$package" || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    ((EUID == 0)) && command -v apt-get >/dev/null ||
        fail "install these Debian packages, or their equivalents: ${missing[*]}"
    compiler=$(rustc --version)
    apt-get update -qq
    DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "${missing[@]}"
    hash -r
    [[ $(rustc --version) == "$compiler" ]] || fail "Debian's rustc now shadows $compiler"
}

# install_tool NAME: a subcommand of cargo. Unoptimised, because it mostly starts other programs.
install_tool() {
    cargo "$1" --version 2>/dev/null ||
        cargo install "cargo-$1" --locked --debug --target-dir "$scratch/tool"
}

# new_package NAME: starts a scratch package and enters it. Standard input is its dependencies.
new_package() {
    mkdir -p "$scratch/$1/src"
    cd "$scratch/$1"
    { printf '[package]\nname = "%s"\nedition = "2024"\n\n' "$1" && cat; } >Cargo.toml
}

# Debian's compiler comes with the source of the standard library.
debian_rustc() {
    dpkg -L rustc-web 2>/dev/null | grep 'bin/rustc$' || fail "rustc-web is missing; run .ci/run install"
}

# cross TARGET SUBCOMMAND ARGUMENT...
# Runs cargo for another target: rustup's if that is installed, else with Debian's compiler.
cross() {
    local target=$1 subcommand=$2 compiler options=(-Zbuild-std)
    shift 2
    if has_target "$target"; then
        cargo "$subcommand" --locked --target "$target" "$@"
        return
    fi
    compiler=$(debian_rustc)
    if [[ $target == *-none* ]]; then
        need ld.lld
        options=(-Zbuild-std=core,alloc --config "target.$target.linker='ld.lld'")
    elif [[ $target == wasm32-* ]]; then
        need wasm-ld
        options=(-Zbuild-std=std,panic_abort --config "target.$target.linker='wasm-ld'")
    fi
    RUSTC=$compiler RUSTC_BOOTSTRAP=1 cargo "$subcommand" --locked --target "$target" "${options[@]}" "$@"
}

# cross_debug TARGET ARGUMENT...: builds in the dev profile. A user's `core` comes optimised, so one that
# is built from source is optimised too.
cross_debug() {
    local target=$1 package setting options=()
    shift
    has_target "$target" || for package in core alloc compiler_builtins; do
        for setting in opt-level=3 debug-assertions=false overflow-checks=false; do
            options+=(--config "profile.dev.package.$package.$setting")
        done
    done
    cross "$target" build "${options[@]}" "$@"
}

# run_firmware TARGET ELF QEMU_ARGUMENT...: the exit status is the firmware's.
run_firmware() {
    local qemu=(qemu-system-arm) program=$2
    [[ $1 != riscv32* ]] || qemu=(qemu-system-riscv32 -bios none)
    shift 2
    need "${qemu[0]}"
    timeout 300 "${qemu[@]}" "$@" -nographic -semihosting-config enable=on,target=native \
        -kernel "$program" </dev/null || fail "$program failed or hung"
}

# flash ELF: in bytes.
flash() { llvm-size "$1" | awk 'NR == 2 { print $1 + $2 }'; }

# emulate ARCHITECTURE QEMU DEBIAN_ARCHITECTURE TEST_ARGUMENT...
emulate() {
    local target=$1-unknown-linux-gnu gnu=$1-linux-gnu qemu=qemu-$2
    command -v "$gnu-gcc" >/dev/null || install_packages "gcc-$gnu" "libc6-dev-$3-cross"
    need "$qemu"
    shift 3
    cross "$target" test --config "target.$target.linker='$gnu-gcc'" \
        --config "target.$target.runner='$qemu -L /usr/$gnu'" "$@" | expect_tests
}

# Passes the output of `cargo test` on, and fails if a filter has left no test to run.
expect_tests() {
    tee "$scratch/tests"
    grep -q 'test result: ok. [1-9]' "$scratch/tests" || fail "no test passed"
}

# under_asan TEST_ARGUMENT...
# An explicit target keeps the sanitizer out of build scripts and procedural macros. Tests of
# impossible capacities need the allocator to refuse, not to abort.
under_asan() {
    RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Zsanitizer=address ASAN_OPTIONS=detect_leaks=1:allocator_may_return_null=1 \
        cargo test --locked --target "$host" "$@" | expect_tests
}

# sanitize SANITIZER RUNTIME TEST_ARGUMENT...
# For the sanitizers that have to see the standard library too. Debian's compiler can build that,
# and rustup's has the runtime.
sanitize() {
    local compiler runtimes=("$(rustc --print target-libdir)"/librustc-*_rt."$2".a)
    local flags="-Zsanitizer=$1 -Zexternal-clangrt"
    compiler=$(debian_rustc)
    shift 2
    RUSTC=$compiler RUSTC_BOOTSTRAP=1 \
        RUSTFLAGS="$flags -Zpre-link-arg=-Wl,--whole-archive,${runtimes[0]},--no-whole-archive" \
        cargo test --locked -Zbuild-std --target "$host" "$@" | expect_tests
}

# publish TABLES PAGE: if PUBLISH is set, puts each table that follows a line "# name" between the page's
# lines "<!-- name -->" and "<!-- end -->". A table that the page has no place for is left out.
publish() {
    [[ ${PUBLISH:-} ]] || return 0
    awk 'NR == FNR { if (/^# /) name = $2; else tables[name] = tables[name] $0 "\n"; next }
        /^<!-- end -->/ { skips = 0 }
        !skips { print }
        /^<!-- / && $2 in tables { printf "%s", tables[$2]; skips = 1 }' "$1" "$root/$2" >"$scratch/page"
    cp "$scratch/page" "$root/$2"
}

fuzz_targets=(operations hostile_elements hostile_allocators sorted map set buffer moves)
fuzz_corpus=$CARGO_TARGET_DIR/fuzz/corpus
