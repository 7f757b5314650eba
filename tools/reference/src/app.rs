//! A screenshot of a made-up app, drawn as a browser would: soft edges are blends of two colours' codes.

/// Its paper, cards, text and buttons.
pub type Theme = [[u8; 3]; 4];

/// A light theme.
pub const LIGHT: Theme = [[0xF6, 0xF7, 0xF9], [255; 3], [0x1F, 0x29, 0x37], [0x25, 0x63, 0xEB]];

/// A dark one.
pub const DARK: Theme = [[0x12; 3], [0x1E, 0x1F, 0x24], [0xE5, 0xE7, 0xEB], [0x60, 0xA5, 0xFA]];

/// Width and height.
pub const SIZE: [u32; 2] = [120, 240];

/// The columns and rows of its photograph, which is the same in every theme.
pub const PHOTOGRAPH: [std::ops::Range<u32>; 2] = [10..110, 190..230];

/// Three codes for each pixel, row by row. Each `layout` has its own cards and lines of text.
pub fn screenshot(layout: u32, [paper, card, ink, button]: Theme) -> Vec<u8> {
    let random = |a: u32, b: u32| {
        let mixed = (a.wrapping_mul(0x9E37_79B1)
            ^ b.wrapping_mul(0x85EB_CA6B)
            ^ layout.wrapping_mul(0xC2B2_AE35))
        .wrapping_mul(0x27D4_EB2F);
        (mixed ^ mixed >> 15).wrapping_mul(0x2C1B_3C6D) >> 16
    };
    let pixel = |x: u32, y: u32| {
        if PHOTOGRAPH[0].contains(&x) && PHOTOGRAPH[1].contains(&y) {
            // It has specks of the tokens' own colours.
            return if (x + 3 * y).is_multiple_of(17) {
                LIGHT[1]
            } else {
                [0, 1, 2].map(|c| random(x + 999 * c, y).to_le_bytes()[0])
            };
        }
        let (band, left) = (y / 20, 8 + random(y / 20, 1) % 50);
        let surface = match random(band, 0) % 3 {
            _ if y >= 180 || y % 20 < 2 => return paper,
            _ if band == 0 => button,
            0 => paper,
            _ => card,
        };
        let is_letter = band > 0
            && (8..14).contains(&(y % 20))
            && (left..left + 20 + random(band, 2) % 35).contains(&x);
        let cover = if is_letter {
            [0, random(x, y) % 256, 255, random(y, x) % 256, 0, 0][(x % 6) as usize]
        } else {
            0
        };
        [0, 1, 2].map(|c| {
            ((u32::from(surface[c]) * (255 - cover) + u32::from(ink[c]) * cover + 127) / 255)
                .to_le_bytes()[0]
        })
    };
    (0..SIZE[1]).flat_map(|y| (0..SIZE[0]).flat_map(move |x| pixel(x, y))).collect()
}

/// A theme as CSS custom properties under this selector.
pub fn css(selector: &str, theme: Theme) -> String {
    let property =
        |(name, [r, g, b]): (&str, [u8; 3])| format!("  --{name}: #{r:02x}{g:02x}{b:02x};\n");
    let properties: String =
        ["paper", "card", "ink", "button"].into_iter().zip(theme).map(property).collect();
    format!("{selector} {{\n{properties}}}\n")
}
