{tables}static inline uint8_t rgbw_code_of_sum(int64_t sum) {{
  if (sum <= 0) return 0;
  return sum >= (int64_t)RGBW_ONE << (6 + {shift}) ? 255 : rgbw_encode((uint32_t)(sum >> {shift}));
}}

/* Colour management: the code of the panel's R, G or B for an sRGB colour. */
static inline uint8_t rgbw_code(const uint8_t rgb[3], uint8_t row) {{
  int64_t sum = 0;
  uint8_t at;
  for (at = 0; at < 3; at++) {{
    sum += (int64_t)(int32_t)RGBW_READ_32(rgbw_srgb[rgb[at]]) * (int32_t)RGBW_READ_32(rgbw_matrix[3 * row + at]);
  }}
  uint8_t code = rgbw_code_of_sum(sum + 8589934592);
  if (code == rgbw_code_of_sum(sum - 8589934592)) return code;

  /* For a few colours in a million, the next bits of each factor decide the rounding. */
  int64_t rest = 0;
  for (at = 0; at < 3; at++) {{
    rest += (int64_t)RGBW_READ_16(rgbw_srgb_rest[rgb[at]]) * (int32_t)RGBW_READ_32(rgbw_matrix[3 * row + at]);
    rest += (int64_t)RGBW_READ_16(rgbw_matrix_rest[3 * row + at]) * (int32_t)RGBW_READ_32(rgbw_srgb[rgb[at]]);
  }}
  sum += rest / 65536;
  while (code > 0 && sum <= ({step}) << ({shift} - 8)) code--;
  return code;
}}
