/* Counts the steps between codes that a light has reached. */
static inline uint8_t rgbw_encode(uint32_t fine) {
  unsigned code = 0, bit;
  for (bit = 128; bit > 0; bit >>= 1) {
    if (fine >= RGBW_READ_32(rgbw_steps[code + bit - 1])) code += bit;
  }
  return (uint8_t)code;
}
