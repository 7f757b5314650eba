//! Where a picture's power goes (§3.3 and §3.4).

use serde::{Deserialize, Serialize};

use crate::scan::{Pixel, Scan};
use crate::{Drive, Ticks};

/// The power that the panel itself takes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Split {
    /// In the lit pixels, with their series resistance.
    pub light_mw: f64,
    /// In the anode traces.
    pub anode_mw: f64,
    /// In the cathode traces.
    pub cathode_mw: f64,
    /// Stored in the columns, and then discharged.
    pub capacitance_mw: f64,
}

impl Split {
    /// The traces' losses under a drive. They take its currents as rectangles, as §3.3 does.
    pub fn of_traces(scan: &Scan, drive: &Drive) -> Self {
        let (display, design) = (&scan.display, scan.display.design());
        let rows = || drive.injection.chunks(design.columns.into());
        let ticks = |row: &[Ticks]| row.iter().map(|it| f64::from(it.0)).sum::<f64>();
        // Eq. 3.15: a row's current passes the traces of all rows before it.
        let anode: f64 =
            rows().zip(1_u16..).map(|(row, passed)| f64::from(passed) * ticks(row)).sum();
        let cathode: u64 = rows().map(cathode_sum).sum();
        let per_ohm = display.milliamps(scan.hardware.current.powi(2) * display.seconds(Ticks(1)));
        Self {
            anode_mw: per_ohm * design.anode_ohms * anode,
            cathode_mw: per_ohm * design.cathode_ohms * cathode as f64,
            ..Self::default()
        }
    }

    /// Adds the light and the discharges of some pixels.
    pub fn add(&mut self, scan: &Scan, pixels: &[Pixel]) {
        let milliwatts = |joules: f64| 1000.0 * joules * scan.display.design().frame_hz;
        for [pixel, discharged] in pixels.iter().map(|it| scan.hardware.energies(&it.row)) {
            self.light_mw += milliwatts(pixel);
            self.capacitance_mw += milliwatts(discharged);
        }
    }

    /// The four parts, in the order of the fields.
    pub fn parts(&self) -> [f64; 4] {
        [self.light_mw, self.anode_mw, self.cathode_mw, self.capacitance_mw]
    }

    /// Their sum.
    pub fn total_mw(&self) -> f64 {
        self.parts().iter().sum()
    }
}

/// Eq. 3.16 to 3.19 for one row: over each tick and each stretch of the cathode, the square of the
/// number of sources that feed it.
pub fn cathode_sum(row: &[Ticks]) -> u64 {
    let mut feeding = vec![0_u32; row.iter().max().map_or(0, |it| it.0.into())];
    let (mut squares, mut sum) = (0, 0);
    for ticks in row.iter().rev() {
        for count in &mut feeding[..ticks.0.into()] {
            squares += u64::from(2 * *count + 1);
            *count += 1;
        }
        sum += squares;
    }
    sum
}
