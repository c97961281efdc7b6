/* QEMU's mps2-an385, a Cortex-M3 that also runs the code of a Cortex-M0. */
MEMORY
{
  FLASH : ORIGIN = 0x00000000, LENGTH = 4M
  RAM   : ORIGIN = 0x20000000, LENGTH = 4M
}
