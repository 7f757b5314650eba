//! Compiles the C of the six converters beside CE-RRC, with cc and with avr-gcc, and holds it to the engine.

use std::fs;
use std::path::Path;
use std::process::Command;

use subpixel_codegen::arduino::{self, ByteOrder};
use subpixel_color::{Codes, Lab};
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

/// Over all 2²⁴ colours: the largest difference from the engine, in levels and in CIEDE2000.
fn worst(link: &str) -> (u16, f64) {
    let (folder, scenario) = (with_header(link), Scenario::from_link(link).0);
    fs::write(folder.path().join("all.c"), EVERY_COLOUR).unwrap();
    let printed = shell(folder.path(), "cc -O2 all.c -o all && ./all");
    let (engine, driver, mut worst) = (Engine::default(), scenario.driver(), (0, 0.0_f64));
    let lab = |levels| Lab::of(driver.light(levels), driver.light([255, 255, 255, 0]));
    assert_eq!(printed.len(), 4 << 24);
    for (part, own) in (0..16).zip(printed.as_chunks::<4>().0.chunks(1 << 20)) {
        let colours: Vec<Codes> = (part << 20..(part + 1) << 20).map(Codes::from_packed).collect();
        let pairs = own.iter().map(|it| it.map(u16::from)).zip(engine.convert(&colours, &scenario));
        for (own, expected) in pairs.filter(|it| it.0 != it.1) {
            let levels = (0..4).map(|at| own[at].abs_diff(expected[at])).max().unwrap();
            worst = (worst.0.max(levels), worst.1.max(lab(own).delta_e2000(lab(expected))));
        }
    }
    println!("{link}: {worst:?}");
    worst
}

#[test]
fn on_a_linear_panel_it_is_within_one_level_on_all_colours() {
    let links = CONVERTERS.map(|it| format!("panel=sk6812&manage=on&converter={it}"));
    let others = [
        "panel=led-wall&converter=canon&threshold=0.2",
        "panel=led-wall&converter=kodak&ratio=0.7",
    ];
    for link in links.iter().map(String::as_str).chain(others) {
        assert!(worst(link).0 <= 1, "{link}");
    }
}

#[test]
fn on_a_panel_with_gamma_it_is_within_the_stated_difference_on_all_colours() {
    let panels = [
        "led-strip-warm&manage=on",
        "ideal",
        "microoled&manage=on",
        "led-strip",
        "woled-tv&manage=on",
        "led-strip&manage=on",
    ];
    for (converter, panel) in CONVERTERS.into_iter().zip(panels) {
        let (levels, difference) = worst(&format!("converter={converter}&panel={panel}"));
        assert!(levels <= 1 && difference <= 1.7, "{converter}");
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

/// What the sketches use of Arduino and of Adafruit NeoPixel.
const LIBRARY: &str = "
#include <stdint.h>
enum { NEO_WRGB, NEO_RGB, NEO_KHZ800 = 0 };
struct Adafruit_NeoPixel {
  Adafruit_NeoPixel(uint16_t, int16_t, uint16_t);
  void begin(), show(), fill(uint32_t), setPixelColor(uint16_t, uint8_t, uint8_t, uint8_t, uint8_t);
  static uint32_t Color(uint8_t, uint8_t, uint8_t, uint8_t), ColorHSV(uint16_t, uint8_t, uint8_t);
};
extern struct Port { void begin(unsigned long), println(const char *); int read(); } Serial;
unsigned long millis();
void delay(unsigned long);
";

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

#[test]
fn the_sketches_compile_for_an_avr_in_their_byte_order() {
    let folder = with_header("panel=sk6812&converter=kodak&manage=on");
    fs::write(folder.path().join("Adafruit_NeoPixel.h"), LIBRARY).unwrap();
    fs::write(
        folder.path().join("patches.ino"),
        arduino::patches(&[("Red", [255, 0, 0, 0])], 8, ByteOrder::Wrgb),
    )
    .unwrap();
    shell(folder.path(), "$SUBPIXEL export arduino --converter kodak --order WRGB > example.ino");
    shell(
        folder.path(),
        "avr-g++ -mmcu=atmega328p -std=gnu++11 -Os -Wall -Werror -I. -x c++ -c example.ino patches.ino",
    );
}
