{encode}
{lights}static inline int32_t rgbw_input(uint8_t code) {{ return {input}; }}

static inline uint8_t rgbw_level(int32_t output) {{
  const int32_t light = rgbw_min(rgbw_max(output, 0), RGBW_ONE);
  return {level};
}}
