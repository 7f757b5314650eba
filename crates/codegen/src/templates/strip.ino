// Pins 6 to 11 of a classic ESP32 or an ESP8266 go to its flash memory.
#if defined(ESP32) || defined(ESP8266)
const int16_t DATA_PIN = 4;
#else
const int16_t DATA_PIN = 6;
#endif

// {hint}, your strip has another byte order.
Adafruit_NeoPixel strip(LEDS, DATA_PIN, NEO_{order} + NEO_KHZ800);

void setup() {{
  Serial.begin(9600);
  // The library has no pixels if it found no memory for them.
  while (strip.numPixels() != LEDS) {{
    Serial.println(F("This board has too little memory for that many LEDs. Lower LEDS."));
#ifdef LED_BUILTIN
    pinMode(LED_BUILTIN, OUTPUT);
    digitalWrite(LED_BUILTIN, millis() / 500 % 2);
#endif
    delay(500);
  }}
  strip.begin();
}}
