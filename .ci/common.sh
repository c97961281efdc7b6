# What the steps share. They start in the repository's root.
shopt -s inherit_errexit

# Debian's compiler installs /usr/bin/rustc, which must not shadow rustup's.
PATH=${CARGO_HOME:-$HOME/.cargo}/bin:$PATH

root=$PWD
export CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$root/target}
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

# cross TARGET SUBCOMMAND ARGUMENT...
# Runs cargo for a bare-metal target: rustup's if that is installed, else with Debian's compiler,
# which comes with the source of `core` and `alloc`.
cross() {
    local target=$1 subcommand=$2 compiler
    shift 2
    if has_target "$target"; then
        cargo "$subcommand" --locked --target "$target" "$@"
        return
    fi
    compiler=$(dpkg -L rustc-web 2>/dev/null | grep 'bin/rustc$') ||
        fail "no $target; run rustup target add $target, or .ci/run install"
    need ld.lld
    RUSTC=$compiler RUSTC_BOOTSTRAP=1 cargo "$subcommand" --locked --target "$target" \
        -Zbuild-std=core,alloc --config "target.$target.linker='ld.lld'" "$@"
}

bare_targets=(thumbv6m-none-eabi thumbv7m-none-eabi riscv32imc-unknown-none-elf x86_64-unknown-none
    aarch64-unknown-none)
