//! One column: a capacitor across a diode with a series resistor, fed by a current source.
//!
//! `C dV/dt = I − i` and `V = i·Rs + N·VT·ln(i/Is + 1)`.

use crate::{Coulombs, Volts};

/// Newton's method needs about ten steps here; the cap only rules out an endless loop.
const MAX_NEWTON_STEPS: usize = 100;

/// The equivalent circuit of a column with one row selected.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Circuit {
    /// C, all the column's pixels together, in farads.
    pub(crate) capacitance: f64,
    /// Rs, in ohms.
    pub(crate) resistance: f64,
    /// Is, in amperes.
    pub(crate) saturation_current: f64,
    /// N·VT, in volts.
    pub(crate) slope_voltage: f64,
}

/// What a stretch of time gave.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Phase {
    /// The charge that became light.
    pub light: Coulombs,
    /// The voltage left on the column.
    pub end: Volts,
}

impl Circuit {
    /// The voltage at which the diode carries `current`, in amperes.
    pub(crate) fn voltage_at(&self, current: f64) -> Volts {
        let junction = self.slope_voltage * (current / self.saturation_current).ln_1p();
        Volts(current * self.resistance + junction)
    }

    /// The diode's current at a voltage of 0 or more, in amperes.
    pub(crate) fn current_at(&self, Volts(volts): Volts) -> f64 {
        let ohmic = self.resistance * self.saturation_current;
        // Solves for x = ln(i/Is + 1). Each term alone bounds x, and the sum is convex, so the
        // steps descend steadily from the lower of those bounds.
        let start = (volts / self.slope_voltage).min((volts / ohmic).ln_1p());
        let x = newton(start, |x| {
            let grown = x.exp_m1();
            let excess = ohmic * grown + self.slope_voltage * x - volts;
            excess / (ohmic * (grown + 1.0) + self.slope_voltage)
        });
        self.saturation_current * x.exp_m1()
    }

    /// Feeds `source` amperes (0 floats the anode) for `seconds`.
    ///
    /// The equation separates, so its integral is exact. With z = ln((I − i₀)/(I − i)) and
    /// ρ = (I + Is)/(i₀ + Is), `t/C = Rs·z + N·VT/(I + Is) · ln(1 + ρ(eᶻ − 1))`.
    pub(crate) fn run(&self, start: Volts, source: f64, seconds: f64) -> Phase {
        if seconds <= 0.0 {
            return Phase { light: Coulombs(0.0), end: start };
        }
        let initial = self.current_at(start);
        let rho = (source + self.saturation_current) / (initial + self.saturation_current);
        let junction_ohms = self.slope_voltage / (source + self.saturation_current);
        let z = newton(0.0, |z| {
            let mix = rho + (1.0 - rho) * (-z).exp();
            // Two forms of one logarithm: the first keeps its digits, the second cannot overflow.
            let log = if z < 30.0 { (rho * z.exp_m1()).ln_1p() } else { z + mix.ln() };
            let excess = self.resistance * z + junction_ohms * log - seconds / self.capacitance;
            excess / (self.resistance + junction_ohms * rho / mix)
        });
        let end = self.voltage_at(initial - (source - initial) * (-z).exp_m1());
        // Eq. 4.13.
        Phase { light: Coulombs(source * seconds + self.capacitance * (start.0 - end.0)), end }
    }

    /// The source, in amperes, that gives `light` within `seconds`.
    pub(crate) fn source_for(&self, light: Coulombs, start: Volts, seconds: f64) -> f64 {
        // From a picoampere to a kiloampere; each step halves the logarithm of that range.
        let (mut low, mut high) = (1e-12_f64, 1e3);
        for _ in 0..48 {
            let middle = (low * high).sqrt();
            if self.run(start, middle, seconds).light < light {
                low = middle;
            } else {
                high = middle;
            }
        }
        high
    }

    /// The energy that `source` delivers in `seconds`, in joules.
    ///
    /// This is four-point Gauss quadrature over √time, since the voltage bends most at the start.
    pub(crate) fn delivered(&self, start: Volts, source: f64, seconds: f64) -> f64 {
        const NODES: [(f64, f64); 2] =
            [(0.169_990_522, 0.326_072_577), (0.430_568_156, 0.173_927_423)];
        let settled = self.voltage_at(source).0;
        // The climb, and then seven time constants.
        let ohms = (settled - start.0).abs() / source
            + 7.0 * (self.resistance + self.slope_voltage / source);
        let bending = seconds.min(ohms * self.capacitance);
        let term = |root: f64| 2.0 * root * self.run(start, source, root * root * bending).end.0;
        let volts = NODES.map(|(side, weight)| weight * (term(0.5 - side) + term(0.5 + side)));
        source * (bending * (volts[0] + volts[1]) + (seconds - bending) * settled)
    }

    /// The energy in the column, in joules.
    pub(crate) fn stored(&self, Volts(volts): Volts) -> f64 {
        0.5 * self.capacitance * volts * volts
    }
}

/// Subtracts `correction(x)` from x until it no longer matters.
fn newton(mut x: f64, correction: impl Fn(f64) -> f64) -> f64 {
    for _ in 0..MAX_NEWTON_STEPS {
        let step = correction(x);
        x -= step;
        if step.abs() <= 1e-10 * x.abs() {
            break;
        }
    }
    x
}
