{header}
// Run: cc -std=c99 rgb_to_rgbw_tb.c -o rgb_to_rgbw_tb && ./rgb_to_rgbw_tb

#include <stdio.h>
#include <stdlib.h>

#include "rgb_to_rgbw.h"

/* Each is r, g and b, and then the engine's R, G, B and W. */
static const uint8_t vectors[][7] = {{
{vectors}
}};

int main(void) {{
  const size_t count = sizeof vectors / sizeof vectors[0];
  for (size_t at = 0; at < 4 * count; at++) {{
    uint8_t rgbw[4];
    rgb_to_rgbw(vectors[at / 4], rgbw);
    if (abs(rgbw[at % 4] - vectors[at / 4][3 + at % 4]) > {slack}) {{
      printf("FAILED at vector %zu\n", at / 4);
      return 1;
    }}
  }}
  printf("PASSED %zu vectors\n", count);
  return 0;
}}
