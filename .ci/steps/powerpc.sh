# Runs the model of the default vector on 32-bit big-endian PowerPC, in QEMU.
emulate powerpc ppc powerpc --test model plain::
