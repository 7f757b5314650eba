//! Compiles the C of the six converters beside CE-RRC, with cc and with avr-gcc, and holds it to the engine.

use std::fs;
use std::path::Path;
use std::process::Command;
use std::sync::LazyLock;

use subpixel_codegen::arduino::{self, ByteOrder};
use subpixel_color::Codes;
use subpixel_engine::Engine;
use subpixel_scenario::Scenario;

const CONVERTERS: [&str; 6] = ["kodak", "canon", "canon-lut", "canon-matrix", "philips", "samsung"];
const STRICT: &str = "-pedantic -Wall -Wextra -Wconversion -Werror";

fn shell(folder: &Path, command: &str) -> Vec<u8> {
    let mut shell = Command::new("sh");
    let output = shell
        .current_dir(folder)
        .env("SUBPIXEL", env!("CARGO_BIN_EXE_subpixel"))
        .args(["-c", command])
        .output()
        .unwrap();
    assert!(
        output.status.success(),
        "{command}: {}",
        String::from_utf8_lossy(&[output.stdout, output.stderr].concat())
    );
    output.stdout
}

fn with_header(link: &str) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    shell(folder.path(), &format!("$SUBPIXEL export c --scenario '{link}' > rgb_to_rgbw.h"));
    folder
}

const EVERY_COLOUR: &str = r#"
#include <stdio.h>
#include "rgb_to_rgbw.h"
static uint8_t all[1L << 24][4];
int main(void) {
  for (long at = 0; at < 1L << 24; at++) {
    for (int own = 0; own < 3; own++) all[at][own] = (uint8_t)(at >> (16 - 8 * own));
    rgb_to_rgbw(all[at], all[at]);
  }
  return fwrite(all, sizeof all, 1, stdout) != 1;
}
"#;

/// Over all 2²⁴ colours: the largest difference from the engine, in levels.
fn worst(link: &str) -> u16 {
    let (folder, scenario) = (with_header(link), Scenario::from_link(link).0);
    fs::write(folder.path().join("all.c"), EVERY_COLOUR).unwrap();
    let printed = shell(folder.path(), "cc -O2 all.c -o all && ./all");
    largest_difference(&printed, &scenario)
}

/// `printed` has R, G, B and W for each of the 2²⁴ colours.
pub fn largest_difference(printed: &[u8], scenario: &Scenario) -> u16 {
    static ALL: LazyLock<Vec<Codes>> =
        LazyLock::new(|| (0..1 << 24).map(Codes::from_packed).collect());
    assert_eq!(printed.len(), 4 << 24);
    let engine = Engine::default();
    let of_part = |(colours, own): (&[Codes], &[u8])| {
        reference::largest_difference(own, engine.convert(colours, scenario).as_flattened())
    };
    ALL.chunks(1 << 18).zip(printed.chunks(4 << 18)).map(of_part).max().unwrap()
}

#[test]
fn on_a_linear_panel_it_is_within_one_level_on_all_colours() {
    let links = CONVERTERS.map(|it| format!("panel=sk6812&manage=on&converter={it}"));
    let others = [
        "panel=led-wall&converter=canon&threshold=0.2",
        "panel=led-wall&converter=kodak&ratio=0.7",
    ];
    for link in links.iter().map(String::as_str).chain(others) {
        assert!(worst(link) <= 1, "{link}");
    }
}

#[test]
fn on_a_panel_with_gamma_it_is_within_one_level_on_all_colours() {
    let panels = [
        "led-strip-warm&manage=on",
        "ideal",
        "microoled&manage=on",
        "led-strip",
        "woled-tv&manage=on",
        "led-strip&manage=on",
    ];
    for (converter, panel) in CONVERTERS.into_iter().zip(panels) {
        assert!(worst(&format!("converter={converter}&panel={panel}")) <= 1, "{converter}");
    }
}

#[test]
fn each_header_compiles_strictly_and_passes_its_own_bench_but_not_another_s() {
    let bench = |link: &str| {
        format!(
            "$SUBPIXEL export c --testbench --scenario '{link}' > tb.c && cc -std=c99 {STRICT} -fsanitize=undefined -fno-sanitize-recover tb.c -o tb"
        )
    };
    for settings in ["panel=sk6812", "panel=led-strip-warm&manage=on", "domain=code&manage=on"] {
        for link in CONVERTERS.map(|it| format!("{settings}&converter={it}")) {
            shell(with_header(&link).path(), &format!("{} && ./tb", bench(&link)));
        }
    }
    shell(
        with_header("converter=kodak").path(),
        &format!("{} && ! ./tb", bench("converter=canon")),
    );
}

/// What the sketches use of Arduino and of Adafruit NeoPixel, whose `updateLength` leaves no pixels if
/// `malloc` fails. Here it fails above `MEMORY` bytes, and the first line that is printed ends the program.
const LIBRARY: &str = r#"
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#define F(text) text
#define LED_BUILTIN 13
enum { NEO_WRGB, NEO_RGB, NEO_GRBW, OUTPUT, NEO_KHZ800 = 0 };
struct Adafruit_NeoPixel {
  uint16_t count;
  int16_t pin;
  Adafruit_NeoPixel(uint16_t n, int16_t p, uint16_t) : count(4L * n > MEMORY ? 0 : n), pin(p) {}
  uint16_t numPixels() const { return count; }
  void begin() {}
  void show() { printf("Shown on pin %d", pin); exit(0); }
  void fill(uint32_t) {}
  void setPixelColor(uint16_t, uint8_t r, uint8_t g, uint8_t b, uint8_t w) { pin = (int16_t)(pin + !(r | g | b | w)); }
  static uint32_t Color(uint8_t, uint8_t, uint8_t, uint8_t) { return 0; }
  static uint32_t ColorHSV(uint16_t hue, uint8_t, uint8_t) { return 0x808000UL | hue; }
};
static struct {
  void begin(unsigned long) {}
  void println(const char *text) { printf("%s", text); exit(0); }
  int read() { return 0; }
} Serial;
inline unsigned long millis() { return 0; }
inline void delay(unsigned long) {}
inline void pinMode(int, int) {}
inline void digitalWrite(int, unsigned long) {}
void setup(), loop();
int main() { setup(); loop(); }
"#;

/// Run with `--nocapture`, it reports each header's flash and RAM.
#[test]
fn on_an_avr_it_needs_no_floating_point_no_static_ram_and_under_4_kb_of_tables() {
    let main = "#include \"rgb_to_rgbw.h\"\nvoid convert(uint8_t *pixel) { rgb_to_rgbw(pixel, pixel); }\nint main(void) { return 0; }\n";
    for settings in ["panel=sk6812", "panel=sk6812&manage=on", "panel=led-strip&manage=on"] {
        for link in CONVERTERS.map(|it| format!("{settings}&converter={it}")) {
            let folder = with_header(&link);
            let text = |command: &str| String::from_utf8(shell(folder.path(), command)).unwrap();
            fs::write(folder.path().join("main.c"), main).unwrap();
            let sizes = text(&format!(
                "avr-gcc -mmcu=atmega328p -std=c99 -Os {STRICT} -fstack-usage main.c -o main && avr-size main | tail -1"
            ));
            let [flash, data, zeroed] = [0, 1, 2]
                .map(|at| sizes.split_whitespace().nth(at).unwrap().parse::<u32>().unwrap());
            let symbols = text("avr-nm --size-sort --radix=d main");
            let own = symbols.lines().filter(|it| {
                ["steps", "lights", "srgb", "matrix"]
                    .iter()
                    .any(|name| it.contains(&format!("rgbw_{name}")))
            });
            let tables: u32 = own.map(|it| it[..8].parse::<u32>().unwrap()).sum();
            let stack: u32 =
                text("cut -f2 *.su").lines().map(|it| it.parse::<u32>().unwrap()).sum();
            println!(
                "{link}: {flash} bytes of flash, {tables} of them tables; {} of static RAM, and at most {stack} of stack",
                data + zeroed
            );
            assert!(
                data + zeroed == 0 && tables < 4096 && (tables > 0) == link.contains("manage"),
                "{link}"
            );
            assert!(!["sf3", "malloc"].iter().any(|it| text("avr-nm main").contains(it)), "{link}");
        }
    }
}

/// A folder with the library, a header under its `stem`, and both sketches.
fn with_sketches(flags: &str, stem: &str) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("Adafruit_NeoPixel.h"), LIBRARY).unwrap();
    let patches = arduino::patches(&[("Red", [255, 0, 0, 0])], 400, ByteOrder::Wrgb);
    fs::write(folder.path().join("patches.ino"), patches).unwrap();
    shell(
        folder.path(),
        &format!(
            "$SUBPIXEL export c {flags} > {stem}.h && $SUBPIXEL export arduino {flags} --order WRGB > example.ino"
        ),
    );
    folder
}

#[test]
fn the_sketches_link_for_an_uno_even_with_the_largest_table() {
    for (flags, stem) in [
        ("--panel sk6812 --converter kodak --manage on", "rgb_to_rgbw"),
        ("--levels 16 --grouping concat", "ce_rrc"),
    ] {
        let folder = with_sketches(flags, stem);
        for sketch in ["example", "patches"] {
            let build = format!(
                "avr-g++ -mmcu=atmega328p -std=gnu++11 -Os -Wall -Werror -DMEMORY=2048 -I. -x c++ {sketch}.ino -o built"
            );
            let sizes = shell(folder.path(), &format!("{build} && avr-size built | tail -1"));
            let sizes = String::from_utf8(sizes).unwrap();
            let in_ram: u32 =
                sizes.split_whitespace().skip(1).take(2).map(|it| it.parse::<u32>().unwrap()).sum();
            assert!(in_ram < 256, "{flags}: {sizes}");
        }
    }
}

#[test]
fn the_sketches_keep_off_an_esp32_s_flash_pins_and_say_if_memory_is_short() {
    let folder = with_sketches("", "ce_rrc");
    for sketch in ["example", "patches"] {
        for (board, words) in [
            ("-DMEMORY=2048", "Shown on pin 6"),
            ("-DMEMORY=2048 -DESP32", "Shown on pin 4"),
            ("-DMEMORY=100", "This board has too little memory"),
        ] {
            let run = format!("c++ {board} -I. -x c++ {sketch}.ino -o built && ./built");
            let printed = String::from_utf8(shell(folder.path(), &run)).unwrap();
            assert!(printed.starts_with(words), "{sketch}: {printed}");
        }
    }
}
