//! A light of one wavelength: what the cones make of it, and what three lamps match it.

use std::sync::LazyLock;

use glam::{DMat2, DMat3, DVec2, DVec3};
use serde::{Deserialize, Serialize};

use crate::Xyz;
use crate::table::numeric_rows;

/// The shortest and the longest wavelength, and the step between two, in nm.
pub const RANGE: [u16; 3] = [400, 700, 5];

/// The wavelengths of the green and the red light that an anomaloscope mixes, in nm.
pub const RAYLEIGH: [u16; 2] = [545, 670];

type Table = LazyLock<Vec<[f64; 3]>>;

static CONES: Table =
    LazyLock::new(|| numeric_rows(include_str!("../../data/cones.csv"), 1).collect());
static MATCHES: Table =
    LazyLock::new(|| numeric_rows(include_str!("../../data/rgb-matches.csv"), 1).collect());

/// All that the tables have.
pub fn wavelengths() -> impl Iterator<Item = u16> + Clone {
    (RANGE[0]..=RANGE[1]).step_by(RANGE[2].into())
}

fn place(nm: u16) -> usize {
    ((nm.clamp(RANGE[0], RANGE[1]) - RANGE[0]) / RANGE[2]).into()
}

/// The L, M and S cones' responses to a unit of power, each with its peak at 1 (Stockman and Sharpe, 2°).
pub fn cones(nm: u16) -> [f64; 3] {
    CONES[place(nm)]
}

/// The amounts of the lamps of 700, 546.1 and 435.8 nm that match a unit of power (Wright and Guild).
pub fn amounts(nm: u16) -> [f64; 3] {
    MATCHES[place(nm)]
}

/// The CIE's definition of X, Y and Z from those amounts.
pub fn xyz(amounts: [f64; 3]) -> Xyz {
    let rows = [[0.49, 0.31, 0.2], [0.17697, 0.8124, 0.01063], [0.0, 0.01, 0.99]];
    Xyz(DMat3::from_cols_array_2d(&rows).transpose() * DVec3::from(amounts) / 0.17697)
}

/// The powers of the two [`RAYLEIGH`] lights that give the L and M responses of a wavelength between them.
pub fn metamer(nm: u16) -> Option<[f64; 2]> {
    let responses = |nm| DVec2::from_slice(&cones(nm));
    let [green, red] = RAYLEIGH.map(responses);
    (RAYLEIGH[0] < nm && nm < RAYLEIGH[1])
        .then(|| (DMat2::from_cols(green, red).inverse() * responses(nm)).into())
}

/// The light, and a student's try at matching it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Spectral {
    /// One of the [`wavelengths`].
    pub nm: u16,
    /// The three lamps' amounts, in hundredths. Below 0, red shines on the light's side.
    pub lamps: [f64; 3],
    /// A bit for each of the [`wavelengths`] that has been matched.
    matched: u64,
}

impl Default for Spectral {
    fn default() -> Self {
        Self::new(580, [10.0; 3], &[])
    }
}

impl Spectral {
    /// With those that have been matched.
    pub fn new(nm: u16, lamps: [f64; 3], matched: &[u16]) -> Self {
        Self { nm, lamps, matched: matched.iter().fold(0, |all, &it| all | 1 << place(it)) }
    }

    /// In nm.
    pub fn matched(self) -> impl Iterator<Item = u16> {
        wavelengths().filter(move |&it| self.matched >> place(it) & 1 == 1)
    }

    /// The lamps that match, to a tenth. Green and blue are never far below 0, and stay on their side.
    pub fn solution(self) -> [f64; 3] {
        let [red, green, blue] = amounts(self.nm).map(|it| (1000.0 * it).round() / 10.0 + 0.0);
        [red, green.max(0.0), blue.max(0.0)]
    }

    /// Whether each lamp is right to a tenth of the strongest.
    pub fn is_match(self) -> bool {
        let wanted = 100.0 * DVec3::from(amounts(self.nm));
        (DVec3::from(self.lamps) - wanted).abs().max_element()
            <= (0.1 * wanted.max_element()).max(0.05)
    }

    /// Sets the lamps, and remembers a match.
    pub fn try_lamps(&mut self, lamps: [f64; 3]) {
        self.lamps = lamps;
        self.matched |= u64::from(self.is_match()) << place(self.nm);
    }
}
