# Installs the tools that are missing (with apt, as root). Steps with tools of their own fetch those.
packages=()
want() { command -v "$1" >/dev/null || packages+=("$2"); }
want c++ g++
want git git
want llvm-objdump llvm
want qemu-system-arm qemu-system-arm
want qemu-system-riscv32 qemu-system-misc
want qemu-x86_64 qemu-user

for target in thumbv{6,7}m-none-eabi riscv32imc-unknown-none-elf {x86_64,aarch64}-unknown-none \
    msp430-none-elf \
    powerpc-unknown-linux-gnu; do
    if ! has_target "$target"; then
        want ld.lld lld
        packages+=(rustc-web rust-web-src)
        break
    fi
done
install_packages "${packages[@]}"

cargo fmt --version || rustup component add rustfmt
cargo clippy --version || rustup component add clippy
install_tool fuzz
