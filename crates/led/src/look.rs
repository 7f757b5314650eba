//! Draws a wall on a monitor, whose primaries stand in for the LEDs'.

use subpixel_color::quantize::round_u8;
use subpixel_color::{Codes, Primaries, srgb_code};
use subpixel_rgbw::panel::Panel;

/// Leaves the monitor room for a white that is tinted beyond the RGB white.
const HEADROOM: f64 = 0.8;

/// About how wide a picture of bare LEDs is, in the monitor's pixels.
const BARE_SIDE: u32 = 640;

/// An LED that is off.
const UNLIT: u8 = 22;

/// The colour of a pixel behind a diffuser. Each drive is on 0..1.
pub fn mixed(panel: &Panel, drives: [f64; 4]) -> Codes {
    on_monitor(panel.primaries(), panel, drives)
}

fn on_monitor(primaries: &Primaries, panel: &Panel, drives: [f64; 4]) -> Codes {
    Codes((HEADROOM * primaries.rgb(panel.light(drives))).to_array().map(srgb_code))
}

/// One colour for each pixel, as opaque RGBA. Colour management aims at sRGB, so its light is drawn as it is.
pub fn diffused(panel: &Panel, is_managed: bool, pixels: &[[f64; 4]]) -> Vec<u8> {
    let srgb = Primaries::srgb();
    let primaries = if is_managed { &srgb } else { panel.primaries() };
    pixels
        .iter()
        .map(|&drives| on_monitor(primaries, panel, drives))
        .flat_map(|Codes([r, g, b])| [r, g, b, 255])
        .collect()
}

/// Four round LEDs for each pixel: red and green above white and blue. Gives the size and the RGBA.
pub fn bare(panel: &Panel, size: [u32; 2], pixels: &[[f64; 4]]) -> ([u32; 2], Vec<u8>) {
    /// Red and white share a chain, and so a column, as do green and blue.
    const SQUARE: [[usize; 2]; 2] = [[0, 1], [3, 2]];
    let cell = (BARE_SIDE / 2 / size[0].max(size[1])).clamp(2, 40) as usize;
    let radius = |at: usize| (at as f64 + 0.5) - cell as f64 / 2.0;
    let cover = |at: usize| {
        (0.38 * cell as f64 + 0.5 - radius(at % cell).hypot(radius(at / cell))).clamp(0.0, 1.0)
    };
    // Dots of a few pixels would only make moiré.
    let dot: Vec<u16> = (0..cell * cell)
        .map(|at| if cell < 5 { 255 } else { round_u8(255.0 * cover(at)).into() })
        .collect();
    let [columns, rows] = size.map(|side| 2 * side as usize);
    let mut rgba = vec![[0, 0, 0, 255]; columns * rows * cell * cell];
    for (column, row) in (0..rows).flat_map(|row| (0..columns).map(move |column| (column, row))) {
        let (emitter, mut alone) = (SQUARE[row % 2][column % 2], [0.0; 4]);
        alone[emitter] = pixels[row / 2 * (columns / 2) + column / 2][emitter];
        let colour = mixed(panel, alone).0.map(|code| u16::from(code.max(UNLIT)));
        for (y, line) in dot.chunks(cell).enumerate() {
            for (pixel, cover) in
                rgba[((row * cell + y) * columns + column) * cell..].iter_mut().zip(line)
            {
                let dimmed = |channel: usize| (colour[channel] * cover / 255).to_le_bytes()[0];
                *pixel = [dimmed(0), dimmed(1), dimmed(2), 255];
            }
        }
    }
    (size.map(|side| 2 * side * u32::try_from(cell).unwrap_or(1)), rgba.into_flattened())
}
