//! The samples that are drawn, not photographed.

pub mod neon;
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
        Sample::LightApp => app([0xF3_F4F6, 0xFF_FFFF, 0x1F_2328, 0x65_6D76, 0x25_63EB]),
        Sample::DarkApp => app([0x12_1212, 0x1E_1E20, 0xE8_E8EA, 0x9A_A0A6, 0x8A_B4F8]),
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

fn app([paper, card, ink, faint, accent]: [u32; 5]) -> Sheet {
    const TASKS: [(&str, &str, u32); 4] = [
        ("Water the tomatoes", "08:00", 0x2D_A44E),
        ("Return library books", "12:30", 0xF5_9E0B),
        ("Pay the power bill", "15:00", 0xE5_484D),
        ("Evening run, 5 km", "18:45", 0x8B_5CF6),
    ];
    let mut sheet = Sheet::new(paper);
    sheet.fill([0, 0, 168, 512], card);
    sheet.fill([0, 86, 4, 32], accent);
    sheet.write([20, 22], Size32, ink, "Planner");
    for (index, name) in (0..).zip(["Today", "Week", "Notes", "Archive", "Settings"]) {
        sheet.write([20, 92 + 40 * index], Size20, if index == 0 { accent } else { faint }, name);
    }
    sheet.write([192, 22], Size32, ink, "Today");
    sheet.fill([628, 22, 116, 36], accent);
    sheet.write([648, 30], Size20, card, "New task");
    sheet.fill([192, 78, 552, 164], card);
    sheet.write([208, 88], Size20, faint, "Done in the last two weeks");
    for (index, tasks) in (0..).zip([4, 6, 5, 8, 7, 3, 2, 6, 9, 7, 10, 8, 4, 5]) {
        sheet.fill([212 + 37 * index, 228 - 10 * tasks, 26, 10 * tasks], accent);
    }
    for (index, (task, time, tag)) in (0..).zip(TASKS) {
        let top = 258 + 60 * index;
        sheet.fill([192, top, 552, 50], card);
        sheet.fill([208, top + 15, 20, 20], tag);
        sheet.write([244, top + 15], Size20, ink, task);
        sheet.write([680, top + 15], Size20, faint, time);
    }
    sheet
}
