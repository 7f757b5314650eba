// Steps a strip through Subpixel Lab's patches. Install the library "Adafruit NeoPixel".
// Open the serial monitor at 9600 baud, with "Newline". Each line that you send shows the next patch.

#include <Adafruit_NeoPixel.h>

// Your supply has to feed this many at full drive. The page divides each reading by it.
const uint16_t LEDS = {leds};
// Above 0, it also moves on by itself, for a board without a computer.
const uint32_t SECONDS = 0;

{strip}
const struct {{
  uint8_t r, g, b, w;
  const char *name;
}} PATCHES[] = {{
{patches}
}};

void loop() {{
  for (const auto &patch : PATCHES) {{
    strip.fill(strip.Color(patch.r, patch.g, patch.b, patch.w));
    strip.show();
    Serial.println(patch.name);
    const uint32_t start = millis();
    while (Serial.read() != '\n' && (SECONDS == 0 || millis() - start < 1000 * SECONDS)) delay(1);
  }}
}}
