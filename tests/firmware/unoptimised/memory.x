/* The micro:bit's Cortex-M0. The LM3S6965's Cortex-M3 has the same map, with more RAM. */
MEMORY
{
  FLASH : ORIGIN = 0x00000000, LENGTH = 256K
  RAM   : ORIGIN = 0x20000000, LENGTH = 16K
}
