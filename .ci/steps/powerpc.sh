# Runs the models of the default vector and of `Elastic` on 32-bit big-endian PowerPC, in QEMU.
emulate powerpc ppc powerpc --test model -- plain:: plain_elastic::tiny_shapes
