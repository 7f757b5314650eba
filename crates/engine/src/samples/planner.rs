//! A to-do app, as a desktop window and as a phone's screen.

use noto_sans_mono_bitmap::RasterHeight::{Size20, Size32};

use super::sheet::Sheet;

/// The colours of its paper, its cards, its text, its faint text and its accent.
pub type Theme = [u32; 5];

pub const LIGHT: Theme = [0xF3_F4F6, 0xFF_FFFF, 0x1F_2328, 0x65_6D76, 0x25_63EB];
pub const DARK: Theme = [0x12_1212, 0x1E_1E20, 0xE8_E8EA, 0x9A_A0A6, 0x8A_B4F8];

const TASKS: [(&str, &str, u32); 4] = [
    ("Water the tomatoes", "08:00", 0x2D_A44E),
    ("Return library books", "12:30", 0xF5_9E0B),
    ("Pay the power bill", "15:00", 0xE5_484D),
    ("Evening run, 5 km", "18:45", 0x8B_5CF6),
];

const DONE: [u32; 14] = [4, 6, 5, 8, 7, 3, 2, 6, 9, 7, 10, 8, 4, 5];

pub fn desktop([paper, card, ink, faint, accent]: Theme) -> Sheet {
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
    for (index, tasks) in (0..).zip(DONE) {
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

/// In the proportions of 1080 × 2400.
pub fn phone([paper, card, ink, faint, accent]: Theme) -> Sheet {
    let mut sheet = Sheet::of_size([360, 800], paper);
    sheet.write([20, 8], Size20, ink, "9:41");
    sheet.fill([312, 13, 24, 11], ink);
    sheet.write([20, 54], Size32, ink, "Today");
    sheet.fill([16, 104, 328, 176], card);
    sheet.write([32, 116], Size20, faint, "Done in the last two weeks");
    for (index, tasks) in (0..).zip(DONE) {
        sheet.fill([34 + 21 * index, 264 - 11 * tasks, 15, 11 * tasks], accent);
    }
    for (index, (task, time, tag)) in (0..).zip(TASKS) {
        let top = 296 + 86 * index;
        sheet.fill([16, top, 328, 76], card);
        sheet.fill([32, top + 26, 24, 24], tag);
        sheet.write([72, top + 15], Size20, ink, task);
        sheet.write([72, top + 41], Size20, faint, time);
    }
    sheet.fill([16, 652, 328, 52], accent);
    sheet.write([144, 668], Size20, card, "New task");
    sheet.fill([0, 724, 360, 76], card);
    sheet.fill([28, 724, 64, 4], accent);
    for (left, name, colour) in [(38, "Today", accent), (162, "Week", faint), (278, "Notes", faint)]
    {
        sheet.write([left, 744], Size20, colour, name);
    }
    sheet.fill([124, 786, 112, 4], faint);
    sheet
}
