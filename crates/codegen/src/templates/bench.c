{header}
// Run: cc -std=c99 ce_rrc_tb.c -o ce_rrc_tb && ./ce_rrc_tb

#include <stdio.h>
#include <string.h>

#include "ce_rrc.h"

/* Each is r, g and b, and then the expected R, G, B and W. */
static const uint8_t vectors[][7] = {{
{vectors}
}};

int main(void) {{
  const size_t count = sizeof vectors / sizeof vectors[0];
  for (size_t at = 0; at < count; at++) {{
    uint8_t rgbw[4];
    rgb_to_rgbw(vectors[at], rgbw);
    if (memcmp(rgbw, vectors[at] + 3, 4) != 0) {{
      printf("FAILED at vector %zu\n", at);
      return 1;
    }}
  }}
  printf("PASSED %zu vectors\n", count);
  return 0;
}}
