//! One column: a capacitor across a diode with a series resistor, fed by a current source.
//!
//! `C dV/dt = I − i` and `V = i·Rs + N·VT·ln(i/Is + 1)`.

use crate::{Coulombs, Volts};

/// Halley's method needs about three steps here; the cap only rules out an endless loop.
const MAX_STEPS: usize = 100;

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
        // Solves for x = ln(i/Is + 1). Each term alone bounds x.
        let start = (volts / self.slope_voltage).min((volts / ohmic).ln_1p());
        let x = halley(start, |x| {
            let grown = x.exp_m1();
            let bend = ohmic * (grown + 1.0);
            [ohmic * grown + self.slope_voltage * x - volts, bend + self.slope_voltage, bend]
        });
        self.saturation_current * x.exp_m1()
    }

    /// Feeds `source` amperes (0 floats the anode) for `seconds`.
    pub(crate) fn run(&self, start: Volts, source: f64, seconds: f64) -> Phase {
        self.run_from((start, self.current_at(start)), source, seconds).0
    }

    /// The same from a voltage and the diode's current at it, with that current afterwards.
    ///
    /// The equation separates, so its integral is exact. With z = ln((I − i₀)/(I − i)) and
    /// ρ = (I + Is)/(i₀ + Is), `t/C = Rs·z + N·VT/(I + Is) · ln(1 + ρ(eᶻ − 1))`.
    pub(crate) fn run_from(
        &self,
        (start, initial): (Volts, f64),
        source: f64,
        seconds: f64,
    ) -> (Phase, f64) {
        if seconds <= 0.0 {
            return (Phase { light: Coulombs(0.0), end: start }, initial);
        }
        let rho = (source + self.saturation_current) / (initial + self.saturation_current);
        let junction_ohms = self.slope_voltage / (source + self.saturation_current);
        let ohms = seconds / self.capacitance;
        let guess = if rho > 1.0 {
            // The logarithm nears z + ln ρ from below.
            (ohms - junction_ohms * rho.ln()).max(0.0) / (self.resistance + junction_ohms)
        } else {
            0.0
        };
        let z = halley(guess, |z| {
            // Two forms of one logarithm: the first keeps its digits, the second cannot overflow.
            let (log, slope) = if z < 30.0 {
                let grown = rho * z.exp_m1();
                (grown.ln_1p(), (grown + rho) / (grown + 1.0))
            } else {
                let mix = rho + (1.0 - rho) * (-z).exp();
                (z + mix.ln(), rho / mix)
            };
            let excess = self.resistance * z + junction_ohms * log - ohms;
            [excess, self.resistance + junction_ohms * slope, junction_ohms * slope * (1.0 - slope)]
        });
        // Two forms of one value, each free of cancellation on its side.
        let current = if initial > source {
            source + (initial - source) * (-z).exp()
        } else {
            initial - (source - initial) * (-z).exp_m1()
        };
        let end = self.voltage_at(current);
        // Eq. 4.13.
        let light = Coulombs(source * seconds + self.capacitance * (start.0 - end.0));
        (Phase { light, end }, current)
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

/// The root, at 0 or above, of a rising function that gives its value and two derivatives.
fn halley(mut x: f64, function: impl Fn(f64) -> [f64; 3]) -> f64 {
    let (mut low, mut high) = (0.0, f64::INFINITY);
    for _ in 0..MAX_STEPS {
        let [value, slope, bend] = function(x);
        let newton = value / slope;
        // Far from the root, the bend misleads.
        let step = newton / (1.0 - 0.5 * newton * bend / slope).clamp(0.5, 2.0);
        // The next error is about the cube of this one.
        if step.abs() <= 1e-5 * x.min(1.0) {
            return x - step;
        }
        *if value < 0.0 { &mut low } else { &mut high } = x;
        x = if (low..=high).contains(&(x - step)) { x - step } else { low.midpoint(high) };
    }
    x
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Over the whole range of every setting, and beyond.
    #[test]
    fn two_stretches_of_time_equal_their_sum() {
        let mut random = fastrand::Rng::with_seed(2);
        let mut between = |low: f64, high: f64| low * (high / low).powf(random.f64());
        for case in 0..200_000 {
            let circuit = Circuit {
                capacitance: between(1e-13, 1e-4),
                resistance: between(10.0, 1e6),
                saturation_current: between(1e-15, 1e-5),
                slope_voltage: between(0.02, 5.0),
            };
            let (start, seconds) = (Volts(between(1e-3, 40.0)), between(1e-8, 1e-1));
            let source = if case % 2 == 0 { 0.0 } else { between(1e-9, 1e-1) };
            let about = (circuit, start, source, seconds);
            reference::assert_near(
                circuit.voltage_at(circuit.current_at(start)).0,
                start.0,
                1e-11,
                about,
            );
            let whole = circuit.run(start, source, seconds).end.0;
            let part = circuit.run(start, source, 0.3 * seconds).end;
            reference::assert_near(
                circuit.run(part, source, 0.7 * seconds).end.0,
                whole,
                1e-6 * whole.max(1.0),
                about,
            );
        }
    }
}
