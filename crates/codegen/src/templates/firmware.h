{header}

#ifndef RGB_TO_RGBW_H
#define RGB_TO_RGBW_H

#include <stdint.h>

/* An AVR would otherwise copy the tables into its RAM. */
#ifdef __AVR__
#include <avr/pgmspace.h>
#define RGBW_TABLE PROGMEM
#define RGBW_READ_32(entry) pgm_read_dword(&(entry))
#define RGBW_READ_16(entry) pgm_read_word(&(entry))
#define RGBW_READ_8(entry) pgm_read_byte(&(entry))
#else
#define RGBW_TABLE
#define RGBW_READ_32(entry) (entry)
#define RGBW_READ_16(entry) (entry)
#define RGBW_READ_8(entry) (entry)
#endif

/* Full light. "Fine" light has six more bits. */
#define RGBW_ONE ((int32_t){one})

static inline int32_t rgbw_min(int32_t a, int32_t b) {{ return a < b ? a : b; }}
static inline int32_t rgbw_max(int32_t a, int32_t b) {{ return a > b ? a : b; }}
static inline int32_t rgbw_least(const int32_t c[3]) {{ return rgbw_min(rgbw_min(c[0], c[1]), c[2]); }}
static inline int32_t rgbw_peak(const int32_t c[3]) {{ return rgbw_max(rgbw_max(c[0], c[1]), c[2]); }}

/* value * factor / 2^shift, held below overflow. Neither is negative. */
static inline int32_t rgbw_times(int32_t value, int32_t factor, uint8_t shift) {{
  const int64_t product = ((int64_t)value * factor) >> shift;
  return product > 120 * RGBW_ONE ? 120 * RGBW_ONE : (int32_t)product;
}}

{response}
{matching}
/* rgb and rgbw may be the same array. */
static inline void rgb_to_rgbw(const uint8_t rgb[3], uint8_t rgbw[4]) {{
  int32_t c[3], white;
  uint8_t at;
  for (at = 0; at < 3; at++) c[at] = rgbw_input(rgbw_code(rgb, at));

{rule}

  for (at = 0; at < 3; at++) rgbw[at] = rgbw_level(c[at]);
  rgbw[3] = rgbw_level(white);
}}

#endif
