# Installs the tools that are missing (with apt, as root).
packages=()
want() { command -v "$1" >/dev/null || packages+=("$2"); }
want c++ g++
want git git
want llvm-objdump llvm
want qemu-system-arm qemu-system-arm
want qemu-x86_64 qemu-user

for target in "${bare_targets[@]}"; do
    if ! has_target "$target"; then
        want ld.lld lld
        for package in rustc-web rust-web-src; do
            [[ $(dpkg-query -Wf '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] ||
                packages+=("$package")
        done
        break
    fi
done

if ((${#packages[@]})); then
    ((EUID == 0)) && command -v apt-get >/dev/null ||
        fail "install these Debian packages, or their equivalents: ${packages[*]}"
    compiler=$(rustc --version)
    apt-get update -qq
    DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "${packages[@]}"
    hash -r
    [[ $(rustc --version) == "$compiler" ]] || fail "Debian's rustc now shadows $compiler"
fi

cargo fmt --version || rustup component add rustfmt
cargo clippy --version || rustup component add clippy
# Unoptimised, because it only starts other programs.
cargo fuzz --version 2>/dev/null || cargo install cargo-fuzz --locked --debug --target-dir "$scratch"
