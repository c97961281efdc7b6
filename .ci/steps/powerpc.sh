# Walks the unsafe paths of every storage on 32-bit big-endian PowerPC, in QEMU.
emulate powerpc ppc powerpc --test miri
# Again with the paths for microcontrollers, whose words must not depend on the order of bytes.
TIERED_VEC_IMITATE=thumbv7m emulate powerpc ppc powerpc --test raw -- alignments:: buffers:: cursors::
