{header}

#ifndef CE_RRC_H
#define CE_RRC_H

#include <stdint.h>

/* An AVR would otherwise copy the tables into its RAM. */
#ifdef __AVR__
#include <avr/pgmspace.h>
#define CE_RRC_TABLE PROGMEM
#define CE_RRC_READ(entry) pgm_read_byte(&(entry))
#else
#define CE_RRC_TABLE
#define CE_RRC_READ(entry) (entry)
#endif

#define CE_RRC_LEVELS {levels}u

static const uint8_t ce_rrc_colour_weights[] CE_RRC_TABLE = {{
{colours}
}};

static const uint8_t ce_rrc_grey_weights[CE_RRC_LEVELS] CE_RRC_TABLE = {{
{greys}
}};

/* rgb and rgbw may be the same array. */
static inline void rgb_to_rgbw(const uint8_t rgb[3], uint8_t rgbw[4]) {{
  const unsigned r = rgb[0] * CE_RRC_LEVELS >> 8;
  const unsigned g = rgb[1] * CE_RRC_LEVELS >> 8;
  const unsigned b = rgb[2] * CE_RRC_LEVELS >> 8;
{index}  const int is_grey = rgb[0] == rgb[1] && rgb[1] == rgb[2];
  const unsigned weight = is_grey ? CE_RRC_READ(ce_rrc_grey_weights[r]) : CE_RRC_READ(ce_rrc_colour_weights[index]);
  const uint8_t lesser = rgb[0] < rgb[1] ? rgb[0] : rgb[1];
  const unsigned least = lesser < rgb[2] ? lesser : rgb[2];
  const uint8_t white = (uint8_t)(least * weight >> 8);
  rgbw[0] = (uint8_t)(rgb[0] - white);
  rgbw[1] = (uint8_t)(rgb[1] - white);
  rgbw[2] = (uint8_t)(rgb[2] - white);
  rgbw[3] = white;
}}

#endif
