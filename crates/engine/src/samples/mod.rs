//! The samples that are drawn, not photographed.

pub mod neon;
mod planner;
mod sheet;

use image::RgbImage;
use noto_sans_mono_bitmap::RasterHeight::{Size20, Size32};
use subpixel_color::Codes;
use subpixel_formats::Sample;
use subpixel_rgbw::checker;

use sheet::{Sheet, mix};

/// `None` for a photograph. Of the HDR sample it is only a thumbnail.
pub fn draw(sample: Sample) -> Option<RgbImage> {
    let sheet = match sample {
        Sample::Checker => colour_checker(),
        Sample::Ramps => ramps(),
        Sample::Text => text_page(),
        Sample::LightApp => planner::desktop(planner::LIGHT),
        Sample::DarkApp => planner::desktop(planner::DARK),
        Sample::LightPhone => planner::phone(planner::LIGHT),
        Sample::DarkPhone => planner::phone(planner::DARK),
        Sample::Hdr => return Some(neon::clipped()),
        Sample::Astronaut | Sample::Coffee | Sample::Cat | Sample::Galaxies => return None,
    };
    Some(sheet.0)
}

fn colour_checker() -> Sheet {
    let mut sheet = Sheet::new(0);
    for (index, patch) in (0..).zip(checker::patches()) {
        sheet.fill([18 + index % 6 * 124, 14 + index / 6 * 124, 112, 112], patch.codes.packed());
    }
    sheet
}

fn ramps() -> Sheet {
    const WHITE: u32 = 0xFF_FFFF;
    const STOPS: [&[u32]; 8] = [
        &[0, WHITE],
        &[0, 0xFF_0000, WHITE],
        &[0, 0x00_FF00, WHITE],
        &[0, 0x00_00FF, WHITE],
        &[0, 0xFF_FF00, WHITE],
        &[0x2B_160C, 0xC6_8863, 0xFF_EEE0],
        &[0xFF_0000, 0xFF_FF00, 0x00_FF00, 0x00_FFFF, 0x00_00FF, 0xFF_00FF, 0xFF_0000],
        &[0xFF_9999, 0xFF_FF99, 0x99_FF99, 0x99_FFFF, 0x99_99FF, 0xFF_99FF, 0xFF_9999],
    ];
    let mut sheet = Sheet::new(0);
    for (index, stops) in (0..).zip(STOPS) {
        sheet.fill_with([0, 64 * index, 768, 64], |x, _| {
            let spans = stops.len() - 1;
            let span = x as usize * spans / 768;
            let share = f64::from(x) * spans as f64 / 767.0 - span as f64;
            mix(Codes::from_packed(stops[span]), Codes::from_packed(stops[span + 1]), share)
        });
    }
    sheet
}

fn text_page() -> Sheet {
    const LINES: [&str; 13] = [
        "A page like this one is mostly paper. On a screen, paper is",
        "white light, and an RGB panel makes it with all three of its",
        "sub-pixels at full drive.",
        "",
        "A fourth, white sub-pixel can do that work alone. It needs no",
        "colour filter, so little of its light is lost on the way out.",
        "",
        "The catch is that its white is seldom the white that red,",
        "green and blue mix. Move too much of the picture onto it, and",
        "the paper takes on a tint.",
        "",
        "How much to move is the whole question. Each converter in the",
        "list gives a different answer.",
    ];
    let mut sheet = Sheet::new(0xFF_FFFF);
    sheet.write([96, 36], Size32, 0x11_1111, "Why white costs the most");
    for (index, line) in (0..).zip(LINES) {
        sheet.write([96, 96 + 27 * index], Size20, 0x22_2222, line);
    }
    sheet.write([96, 462], Size20, 0x1A_56DB, "Next: the two whites that do not match");
    sheet
}
