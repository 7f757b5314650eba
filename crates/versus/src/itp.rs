//! The PQ curve (ITU-R BT.2100) and the colour difference ΔE ITP (ITU-R BT.2124).

use std::sync::LazyLock;

use glam::DVec3;
use subpixel_color::quantize::single;
use subpixel_color::{Primaries, Xy, Xyz};

use crate::gamut::BT_2020;

/// The signal, 0..1, for up to 10,000 nits. BT.2100, Table 4.
pub fn pq_signal(nits: f64) -> f64 {
    let power = (nits / 10_000.0).powf(2610.0 / 16_384.0);
    ((3424.0 + 77_216.0 * power) / (4096.0 + 76_544.0 * power)).powf(2523.0 / 32.0)
}

/// The nits of a signal, 0..1: the inverse of [`pq_signal`].
pub fn pq_nits(signal: f64) -> f64 {
    let power = signal.powf(32.0 / 2523.0);
    let ratio = (4096.0 * power - 3424.0).max(0.0) / (77_216.0 - 76_544.0 * power);
    10_000.0 * ratio.powf(16_384.0 / 2610.0)
}

/// The low bits of an `f32` that lie between two entries of the table: it has 128 to an octave.
const BETWEEN: u32 = 16;

/// Finds colours' places in ITP. Six powers a colour would take most of a picture's time, so it has a table.
pub struct Itp {
    bt_2020: Primaries,
    signals: Vec<f64>,
}

impl Itp {
    pub fn shared() -> &'static Self {
        static SHARED: LazyLock<Itp> = LazyLock::new(|| {
            let shares = Primaries::balance(BT_2020, Xy::D65).expect("a triangle");
            let lights = [0, 1, 2].map(|at| BT_2020[at].with_luminance(shares[at]));
            let entries = 0..=(1e9_f32.to_bits() >> BETWEEN) + 1;
            let signals = entries.map(|it| pq_signal(f32::from_bits(it << BETWEEN).into()));
            Itp { bt_2020: Primaries::new(lights).expect("a triangle"), signals: signals.collect() }
        });
        &SHARED
    }

    #[inline]
    fn signal(&self, nits: f64) -> f64 {
        let bits = if nits > 0.0 { single(nits.min(1e9)).to_bits() } else { 0 };
        let (entry, rest) = ((bits >> BETWEEN) as usize, bits & ((1 << BETWEEN) - 1));
        let (low, high) = (self.signals[entry], self.signals[entry + 1]);
        low + (high - low) * f64::from(rest) / f64::from(1 << BETWEEN)
    }

    /// I, T and P of a light in nits, times 720, so that the distance of two is their ΔE ITP.
    #[inline]
    pub fn place(&self, light: Xyz) -> DVec3 {
        let rgb = self.bt_2020.rgb(light) / 4096.0;
        let cone = |r, g, b| self.signal(rgb.dot(DVec3::new(r, g, b)));
        let (l, m, s) =
            (cone(1688.0, 2146.0, 262.0), cone(683.0, 2951.0, 462.0), cone(99.0, 309.0, 3688.0));
        let ct = (6610.0 * l - 13_613.0 * m + 7003.0 * s) / 4096.0;
        let cp = (17_933.0 * l - 17_390.0 * m - 543.0 * s) / 4096.0;
        720.0 * DVec3::new(l.midpoint(m), 0.5 * ct, cp)
    }
}
