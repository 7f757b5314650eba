//! CE-RRC's saving under several tables at once, without converting each colour under each.
//!
//! An emitter's level follows from its own code, the least code and the weight. So take a line of
//! colours along a channel that is not the least: within one band, every level stays the same but
//! that channel's own. Each colour lies on two such lines, which between them cover its four levels.

use subpixel_color::Codes;

use super::table::{WeightTable, WeightsByColour};
use crate::converters::ce_rrc::Rounding;
use crate::driver::Driver;
use crate::level_counts::LevelCounts;
use crate::steps::Steps;

/// The most tables in a sweep.
const TABLES: usize = 16;

/// An image's light and power under each of some tables.
#[derive(Debug)]
pub struct Sweep<'a> {
    counter: LevelCounter<'a>,
    inputs: LevelCounts,
    /// By code: its band in each table, in four bits each.
    bands: [u64; 256],
    /// By the channel that a line runs along and the other two codes: its place in `lines`, from 1.
    places: Vec<u32>,
    lines: Vec<Line>,
}

#[derive(Debug)]
struct LevelCounter<'a> {
    driver: &'a Driver,
    rounding: Option<Rounding>,
    tables: Vec<(WeightsByColour, LevelCounts)>,
}

#[derive(Debug)]
struct Line {
    /// The latest of its colours.
    codes: Codes,
    /// The least channel, then the one that is neither that nor the one it runs along.
    channels: [u8; 2],
    /// The codes of those two, and the second again.
    fixed: Codes,
    pixels: u32,
    /// By table: how many of those pixels it has counted.
    counted: [u32; TABLES],
}

impl<'a> Sweep<'a> {
    /// With nothing counted.
    ///
    /// # Panics
    /// If there are more than sixteen tables.
    pub fn new(driver: &'a Driver, rounding: Rounding, tables: &[WeightTable]) -> Self {
        assert!(tables.len() <= TABLES, "a sweep has at most {TABLES} tables");
        let bands = std::array::from_fn(|code| {
            let band = |table: &WeightTable| table.shape().band(code.to_le_bytes()[0]);
            tables.iter().rfold(0, |bands, table| bands << 4 | u64::from(band(table)))
        });
        let tables =
            tables.iter().map(|table| (table.by_colour(), LevelCounts::new(driver))).collect();
        Self {
            counter: LevelCounter { driver, rounding: rounding.in_domain(driver.domain()), tables },
            inputs: LevelCounts::new(driver),
            bands,
            places: vec![0; 3 << 16],
            lines: Vec::new(),
        }
    }

    /// Adds some of a histogram's entries. Any order will do, and the histogram's is quickest.
    #[inline(never)]
    pub fn add(&mut self, colours: &[(Codes, u32)]) {
        for &(image, count) in colours {
            let codes = self.counter.driver.panel_codes(image);
            self.inputs.add_input(codes, count);
            let least = least_channel(codes);
            for along in [(least + 1) % 3, (least + 2) % 3] {
                if codes.is_grey() {
                    // Greys have weights of their own, so each is a line by itself.
                    self.counter.finish(&Line::new(codes, along, count));
                } else {
                    self.extend_line(codes, along, count);
                }
            }
        }
    }

    /// The saving under each table, once every colour is added.
    pub fn savings_percent(mut self) -> Vec<Option<f64>> {
        for line in &self.lines {
            self.counter.finish(line);
        }
        let LevelCounter { driver, tables, .. } = self.counter;
        let saving = |counts: LevelCounts| {
            counts.with_inputs_of(&self.inputs).figures(driver).saving_percent
        };
        tables.into_iter().map(|table| saving(table.1)).collect()
    }

    #[inline(always)]
    fn extend_line(&mut self, codes: Codes, along: u8, count: u32) {
        let ([r, g, b], axis) = (codes.0.map(usize::from), usize::from(along));
        let place = &mut self.places[axis << 16 | [g << 8 | b, r << 8 | b, r << 8 | g][axis]];
        let Some(line) = self.lines.get_mut((*place as usize).wrapping_sub(1)) else {
            self.lines.push(Line::new(codes, along, count));
            *place = u32::try_from(self.lines.len()).expect("one line for each place");
            return;
        };
        let bands = |codes: Codes| self.bands[usize::from(codes.0[axis])];
        let mut changed = bands(line.codes) ^ bands(codes);
        while changed != 0 {
            let table = changed.trailing_zeros() as usize / 4;
            changed &= !(0xF << (4 * table));
            self.counter.count(line, table);
            line.counted[table] = line.pixels;
        }
        (line.codes, line.pixels) = (codes, line.pixels + count);
    }
}

impl Line {
    fn new(codes: Codes, along: u8, pixels: u32) -> Self {
        let least = least_channel(codes);
        let channels = [least, 3 - least - along];
        let [m, c] = channels.map(|channel| codes.0[usize::from(channel)]);
        Self { codes, channels, fixed: Codes([m, c, c]), pixels, counted: [0; TABLES] }
    }
}

impl LevelCounter<'_> {
    fn finish(&mut self, line: &Line) {
        for table in 0..self.tables.len() {
            self.count(line, table);
        }
    }

    /// Counts the pixels that a line has gathered in its latest band of a table.
    #[inline(always)]
    fn count(&mut self, line: &Line, table: usize) {
        let (driver, (weights, counts)) = (self.driver, &mut self.tables[table]);
        let (k, count) = (weights.get(line.codes), line.pixels - line.counted[table]);
        // This is CE-RRC's rule, with the grey part known.
        let [m, c, white] = if let Some(rounding) = self.rounding {
            let Codes([m, c, _]) = line.fixed;
            let white = rounding.white(m, k, &mut { Steps::IGNORED });
            driver.panel_input(Codes([m - white, c - white, white])).c.to_array()
        } else {
            let [m, c, _] = driver.panel_input(line.fixed).c.to_array();
            let white = m * f64::from(k) / 255.0;
            [m - white, c - white, white]
        };
        let [least, other] = line.channels;
        counts.add_level(other.into(), driver.level(c), count);
        // Of a colour's two lines, exactly one has these channels in this order.
        if matches!([least, other], [0, 1] | [1, 2] | [2, 0]) {
            counts.add_level(least.into(), driver.level(m), count);
            counts.add_level(3, driver.level(white), count);
        }
    }
}

/// The first of them, if several have the least code.
#[inline]
fn least_channel(Codes([r, g, b]): Codes) -> u8 {
    if b < r.min(g) { 2 } else { u8::from(g < r) }
}
