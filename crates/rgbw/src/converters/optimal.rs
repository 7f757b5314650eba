//! The least power that keeps a colour's luminance and stays within tolerance.
//!
//! For one chromaticity the cheapest mix has as much W as fits (or as little, if W is wasteful),
//! so one of the four drives is at a limit. With that drive pinned, each of the others is a
//! [`Form`] of the chromaticity, and so is the power. The best chromaticity is then where a line of
//! equal power touches the tolerance circle, or at the end of a chord on which a second drive is
//! at a limit.

use glam::{DMat3, DVec2, DVec3, DVec4, Vec3Swizzles};
use subpixel_color::Xyz;

use super::{Converter, Family, Fidelity, Mix, Rule, Setup};
use crate::driver::TOLERANCE;
use crate::steps::step;

/// A yardstick rather than a circuit.
pub static OPTIMAL: Converter = Converter {
    id: "optimal",
    name: "Optimal",
    family: Family::Main,
    fidelity: Fidelity::Ours,
    summary: "The yardstick: the least power for each colour that keeps its brightness and the \
              tolerance. It uses all of the tolerance, so rounding to drive levels tips about half \
              of the pixels just over it.",
    formula: "least emitter power, such that\nY = the reference's Y\nΔu′v′ ≤ tolerance\n\
              0 ≤ R, G, B, W ≤ 1",
    source: "Solved exactly for each colour, in linear light, on emissive panels. Of measured \
             tables it knows only the full drive.",
    parameters: &[],
    table_entries: 0,
    prepare,
};

/// A quantity times v′, as a linear function of (Δu′, Δv′, 1).
type Form = DVec3;

/// Rounding error, on numbers near 1.
const SLACK: f64 = 1e-11;

struct Solver {
    /// From XYZ to the R, G and B that mix it.
    to_rgb: DMat3,
    a: DVec3,
    power_mw: DVec4,
    radius: f64,
    /// The drives that stop a move toward the cheaper mix of one colour, each with its limit.
    stops: Vec<(usize, f64)>,
}

/// The mixes that have one drive at a limit.
struct Facet {
    drives: [Form; 4],
    power: Form,
    /// The form of the constant 1, which is v′ itself.
    one: Form,
}

fn prepare(setup: &Setup) -> Rule {
    let (panel, solver) = (setup.panel.clone(), Solver::new(setup));
    Rule::new(move |input, steps| {
        let reference = panel.primaries().xyz(input.c);
        let plain = input.c.extend(0.0);
        let best = solver.solve(reference, plain).clamp(DVec4::ZERO, DVec4::ONE);
        step!(steps, "Hold the luminance", "Y = {:.4}", reference.luminance());
        step!(steps, "Let the colour move", "Δu′v′ ≤ {:.4}", solver.radius);
        step!(
            steps,
            "Take the cheapest such mix",
            "{best:.4} draws {:.3} mW, against {:.3} mW",
            best.dot(solver.power_mw),
            plain.dot(solver.power_mw)
        );
        Mix { rgb: best.truncate(), white: best.w }
    })
}

impl Solver {
    fn new(setup: &Setup) -> Self {
        let (panel, a) = (setup.panel, setup.panel.white_as_rgb());
        let power_mw = DVec4::from(panel.curves().each_ref().map(|curve| curve.full().power_mw));
        let [x, y, z] = DVec3::AXES.map(|it| panel.primaries().rgb(Xyz::new(it.x, it.y, it.z)));
        let more_white = (-a).extend(1.0);
        let cheaper = if more_white.dot(power_mw) <= 0.0 { more_white } else { -more_white };
        let stops = (0..4).filter(|&drive| cheaper[drive].abs() > 1e-9);
        Self {
            to_rgb: DMat3::from_cols(x, y, z),
            a,
            power_mw,
            // Just inside, so that rounding error cannot put a result outside.
            radius: setup.values.get(&TOLERANCE) * (1.0 - 1e-7),
            stops: stops.map(|drive| (drive, f64::from(cheaper[drive] > 0.0))).collect(),
        }
    }

    /// `plain` is the mix without W.
    fn solve(&self, reference: Xyz, plain: DVec4) -> DVec4 {
        let Some(uv) = reference.uv() else { return plain };
        let (u, v) = (Form::new(1.0, 0.0, uv.u), Form::new(0.0, 1.0, uv.v));
        // X = Y·9u′ ÷ 4v′ and Z = Y·(12 − 3u′ − 20v′) ÷ 4v′.
        let xyz = DMat3::from_cols(2.25 * u, v, 3.0 * Form::Z - 0.75 * u - 5.0 * v);
        let rgb = xyz * self.to_rgb.transpose() * reference.luminance();
        let facets = self.stops.iter().map(|&stop| self.facet(&rgb, v, stop));
        // No mix is cheaper than a facet's, so one that can be driven at its touch is the best.
        if let Some(touch) = facets.clone().find_map(|facet| facet.touch(self.radius)) {
            return touch;
        }
        let mut best = plain;
        for facet in facets {
            let limits = facet.limits();
            let ends = limits.iter().filter_map(|&line| chord(line, &limits, self.radius));
            for mix in ends.flatten().filter_map(|shift| facet.mix(shift)) {
                if mix.dot(self.power_mw) < best.dot(self.power_mw) {
                    best = mix;
                }
            }
        }
        best
    }

    fn facet(&self, rgb: &DMat3, one: Form, (pinned, limit): (usize, f64)) -> Facet {
        let white = if pinned == 3 {
            limit * one
        } else {
            (rgb.col(pinned) - limit * one) / self.a[pinned]
        };
        let [r, g, b] = [0, 1, 2].map(|index| rgb.col(index) - self.a[index] * white);
        let mut drives = [r, g, b, white];
        drives[pinned] = limit * one;
        let power = (0..4).map(|index| drives[index] * self.power_mw[index]).sum();
        Facet { drives, power, one }
    }
}

impl Facet {
    /// The drives at a shift of chromaticity, if they are all in range.
    fn mix(&self, shift: DVec2) -> Option<DVec4> {
        let at = shift.extend(1.0);
        let v = self.one.dot(at);
        let mix = DVec4::from(self.drives.map(|drive| drive.dot(at))) / v;
        let in_range = mix.cmpge(DVec4::splat(-SLACK)) & mix.cmple(DVec4::splat(1.0 + SLACK));
        (v > 0.0 && in_range.all()).then_some(mix)
    }

    /// The mix where power = λ touches the circle: `power` − λ·`one` has 0 as its least there.
    fn touch(&self, radius: f64) -> Option<DVec4> {
        let product = |a: Form, b: Form| a.z * b.z - radius * radius * a.xy().dot(b.xy());
        let (square, mixed) = (product(self.power, self.power), product(self.power, self.one));
        let root = (mixed * mixed - square * product(self.one, self.one)).sqrt();
        let excess = self.power - square / (mixed + root) * self.one;
        self.mix(-radius * excess.xy().try_normalize().filter(|_| excess.z > 0.0)?)
    }

    /// Forms that are negative where a drive is out of range.
    fn limits(&self) -> [Form; 8] {
        std::array::from_fn(|index| {
            if index < 4 { self.drives[index] } else { self.one - self.drives[index - 4] }
        })
    }
}

/// The ends of the part of the circle's chord on which `line` is 0 and no limit is negative.
fn chord(line: Form, limits: &[Form; 8], radius: f64) -> Option<[DVec2; 2]> {
    let steepness = line.xy().length_squared();
    if line.z * line.z >= radius * radius * steepness {
        return None;
    }
    let (middle, along) = (line.xy() * (-line.z / steepness), line.xy().perp() / steepness.sqrt());
    let half = (radius * radius - middle.length_squared()).sqrt();
    let (mut from, mut to) = (-half, half);
    for limit in limits {
        let (value, slope) = (limit.dot(middle.extend(1.0)), limit.xy().dot(along));
        // A limit that runs along the chord cuts nothing off it.
        if slope * slope > 1e-20 * limit.xy().length_squared() {
            let crossing = -value / slope;
            (from, to) =
                if slope > 0.0 { (from.max(crossing), to) } else { (from, to.min(crossing)) };
        }
    }
    (from <= to + SLACK).then(|| [from, to].map(|distance| middle + distance * along))
}
