# Runs the models of the default vector and of `Elastic` on 32-bit big-endian PowerPC, in QEMU.
emulate powerpc ppc powerpc --test model -- plain:: plain_elastic::tiny_shapes
# Again with the paths for microcontrollers, whose words must not depend on the order of bytes.
export TIERED_VEC_IMITATE=thumbv7m
emulate powerpc ppc powerpc --test model -- plain::tiny_shapes three_bytes_any_widths::tiny_shapes \
    plain_elastic::tiny_shapes
# Again with WebAssembly's, the only ones in which rotated offsets meet a 32-bit `usize`.
export TIERED_VEC_IMITATE=wasm32
emulate powerpc ppc powerpc --test raw -- constants:: searches::
