//! What the benchmarks time.

use subpixel_pmoled::design::Design;
use subpixel_pmoled::frame::Frame;
use subpixel_pmoled::scan::{Faults, Scan};
use subpixel_pmoled::tables::Measured;
use subpixel_pmoled::{Display, Level, Levels, Scheme};
use subpixel_rgbw::cil::{Grouping, Shape, WeightTable};
use subpixel_rgbw::hardware::Stream;
use wasm_bindgen::prelude::*;

/// An RGB picture, and room for it as RGBW.
#[wasm_bindgen]
pub struct Pixels {
    rgb: Vec<u8>,
    rgbw: Vec<u8>,
    spare: Vec<u8>,
}

#[wasm_bindgen]
impl Pixels {
    #[wasm_bindgen(constructor)]
    pub fn new(rgb: Vec<u8>) -> Self {
        let rgbw = vec![1; rgb.len() / 3 * 4];
        Self { rgb, spare: rgbw.clone(), rgbw }
    }

    /// Through CE-RRC with the published weights.
    pub fn convert(&mut self, levels: u8) -> Result<(), JsError> {
        let table = WeightTable::published(Shape::new(levels, Grouping::Adder)?);
        Stream::new(&table).convert(self.rgb.as_chunks().0, self.rgbw.as_chunks_mut().0);
        Ok(())
    }

    /// Copies as many bytes as a conversion writes.
    pub fn copy(&mut self) {
        self.spare.copy_from_slice(&self.rgbw);
    }

    pub fn rgbw(&self) -> Vec<u8> {
        self.rgbw.clone()
    }
}

/// SQC's injection times for grey levels on Codrea's display, row by row. It simulates the
/// tables, drives two frames, and integrates the circuit under that drive.
#[wasm_bindgen]
pub fn sqc(levels: &[u8]) -> Result<Vec<u16>, JsError> {
    let display = Display::new(Design::OSRAM, Measured::default())?;
    let columns = usize::from(display.size()[0]);
    let level = |column, row| Level(levels[usize::from(row) * columns + usize::from(column)]);
    let scan = Scan::new(&display, Scheme::Sqc1d, Faults::NONE);
    let frame = Frame::of(&scan, &Levels::from_fn(&display, level));
    Ok(frame.drive.injection.iter().map(|ticks| ticks.0).collect())
}
