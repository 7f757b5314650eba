//! The least power that keeps a colour's luminance and stays within tolerance.
//!
//! For one chromaticity the cheapest mix has as much W as fits (or as little, if W is wasteful),
//! so one of the four drives is at a limit. With that drive pinned, each of the others times v′ is
//! linear in the chromaticity, and so is the power. The best chromaticity is then where a line of
//! equal power touches the tolerance circle, or on a chord where a second drive is at a limit.

use glam::{DVec3, DVec4};
use subpixel_color::{Uv, Xyz};

use super::{Converter, Family, Fidelity, Mix, Operations, Rule, Setup};
use crate::driver::TOLERANCE;
use crate::steps::step;

/// A yardstick rather than a circuit.
pub static OPTIMAL: Converter = Converter {
    id: "optimal",
    name: "Least power",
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

/// On the shortest way through the solver, where no second limit is met. The multipliers are 9 for XYZ, 4 for
/// u′v′, 4 to find the first limit, 12 for the tangent, 15 for the three free drives and 3 to scale those.
/// The dividers are two for u′v′, the tangent's root, and 1 ÷ v′.
pub(super) const OPERATIONS: Operations = Operations {
    multipliers: 9 + 4 + 4 + 12 + 15 + 3,
    dividers: 2 + 1 + 1,
    is_lower_bound: true,
    ..Operations::NONE
};

/// Rounding error, on numbers near 1.
const SLACK: f64 = 1e-11;

/// Limits 0 to 3 keep R, G, B and W above 0, and limits 4 to 7 keep them below 1.
const LIMITS: usize = 8;

/// A bit for each limit.
type Limits = u32;

struct Solver {
    power_mw: DVec4,
    radius: f64,
    /// For each limit that stops a move toward the cheaper mix of one colour.
    facets: [Option<Facet>; LIMITS],
    /// By drive: the limit that stops that move, where it lies, and 1 ÷ the drive's speed.
    stops: Vec<(usize, f64, f64)>,
}

/// The mixes that have one drive at a limit: Y·(`by_u`·u′ + `by_v`·v′ + `constant`) ÷ v′ + `offset`.
struct Facet {
    by_u: DVec4,
    by_v: DVec4,
    constant: DVec4,
    offset: DVec4,
    /// The power of `by_u` and of `constant`.
    power: [f64; 2],
}

/// The light that is wanted.
#[derive(Clone, Copy)]
struct Target {
    uv: Uv,
    luminance: f64,
}

fn prepare(setup: &Setup) -> Rule {
    let (primaries, solver) = (*setup.panel.primaries(), Solver::new(setup));
    Rule::new(move |input, steps| {
        let reference = primaries.xyz(input.c);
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
        let panel = setup.panel;
        let power_mw = DVec4::from(panel.curves().each_ref().map(|curve| curve.full().power_mw));
        let more_white = (-panel.white_as_rgb()).extend(1.0);
        let cheaper = if more_white.dot(power_mw) <= 0.0 { more_white } else { -more_white };
        // X = Y·9u′ ÷ 4v′ and Z = Y·(12 − 3u′ − 20v′) ÷ 4v′.
        let terms = [(2.25, 0.0, -0.75), (0.0, 1.0, -5.0), (0.0, 0.0, 3.0)]
            .map(|(x, y, z)| panel.primaries().rgb(Xyz::new(x, y, z)).extend(0.0));
        let (mut facets, mut stops) = <([_; LIMITS], Vec<_>)>::default();
        for drive in (0..4).filter(|&drive| cheaper[drive].abs() > 1e-9) {
            let (rises, along) = (cheaper[drive] > 0.0, cheaper / cheaper[drive]);
            let (limit, bound) = (drive + 4 * usize::from(rises), f64::from(rises));
            let [by_u, by_v, constant] = terms.map(|term| term - along * term[drive]);
            let power = [by_u.dot(power_mw), constant.dot(power_mw)];
            facets[limit] = Some(Facet { by_u, by_v, constant, offset: along * bound, power });
            stops.push((limit, bound, cheaper[drive].recip()));
        }
        // Just inside, so that rounding error cannot put a result outside.
        Self { power_mw, radius: setup.values.get(&TOLERANCE) * (1.0 - 1e-7), facets, stops }
    }

    /// `plain` is the mix without W.
    #[inline(always)]
    fn solve(&self, reference: Xyz, plain: DVec4) -> DVec4 {
        let Some(uv) = reference.uv() else { return plain };
        let target = Target { uv, luminance: reference.luminance() };
        self.by_adding_limits(target, plain).unwrap_or_else(|| {
            let best = (0..LIMITS).filter_map(|limit| self.best_at(target, limit, 0xff));
            best.fold(plain, |best, mix| self.cheaper(best, mix))
        })
    }

    /// Heeds only the limits that get broken. The best mix under one more lies on that one.
    #[inline(always)]
    fn by_adding_limits(&self, target: Target, plain: DVec4) -> Option<DVec4> {
        // A circle that reaches v′ = 0 holds infinite lights, so it needs all the limits.
        if self.radius >= target.uv.v {
            return None;
        }
        let (mut first, mut nearest, plain) = (0, f64::INFINITY, plain.to_array());
        for &(stop, bound, slowness) in &self.stops {
            let room = (bound - plain[stop % 4]) * slowness;
            (first, nearest) = if room < nearest { (stop, room) } else { (first, nearest) };
        }
        let mut mix = self.facets[first].as_ref()?.touch(target, self.radius)?;
        let mut heeded = 1 << first;
        while let Some(limit) = members(broken(mix)).next() {
            heeded |= 1 << limit;
            mix = self.best_at(target, limit, heeded)?;
        }
        Some(mix)
    }

    /// The cheapest mix that is at `limit` and breaks none of `heeded`.
    #[inline(never)]
    fn best_at(&self, target: Target, limit: usize, heeded: Limits) -> Option<DVec4> {
        let own = self.facets[limit].as_ref();
        let touch = own.and_then(|facet| facet.touch(target, self.radius));
        touch.filter(|&mix| broken(mix) & heeded == 0).or_else(|| {
            let others = members(heeded & !(0x11 << (limit % 4)));
            let ends = others.filter_map(|other| match own {
                Some(facet) => self.chord(target, facet, other, heeded),
                None => self.chord(target, self.facets[other].as_ref()?, limit, heeded),
            });
            ends.reduce(|best, mix| self.cheaper(best, mix))
        })
    }

    /// The cheapest mix of a facet that is at a second limit too, and breaks none of `heeded`.
    fn chord(&self, target: Target, facet: &Facet, limit: usize, heeded: Limits) -> Option<DVec4> {
        let (Target { uv: Uv { u, v }, luminance }, drive) = (target, limit % 4);
        // The limit's line is x·Δu′ + y·Δv′ + z = 0.
        let x = luminance * facet.by_u[drive];
        let y = luminance * facet.by_v[drive] + facet.offset[drive] - f64::from(limit >= 4);
        let (z, steepness) = (x * u + y * v + luminance * facet.constant[drive], x * x + y * y);
        let half = self.radius * self.radius * steepness - z * z;
        if half <= 0.0 {
            return None;
        }
        let middle = DVec3::new(u * steepness - z * x, v * steepness - z * y, steepness);
        let along = DVec3::new(-y, x, 0.0) * half.sqrt();
        let end = |at: DVec3| (facet.times_v(luminance, at), at.y);
        let (mut from, mut to) = (end(middle - along), end(middle + along));
        if from.0.dot(self.power_mw) * to.1 > to.0.dot(self.power_mw) * from.1 {
            (from, to) = (to, from);
        }
        let mut share = 0.0;
        for limit in members(heeded) {
            let [first, last] =
                [from, to].map(|(mix, v)| if limit < 4 { mix[limit] } else { v - mix[limit % 4] });
            if first < -SLACK * from.1.abs() {
                share = f64::max(share, (last > first).then(|| first / (first - last))?);
            }
        }
        let v = from.1 + (to.1 - from.1) * share;
        let mix = from.0.lerp(to.0, share) * v.recip();
        (v > 0.0 && share <= 1.0 + SLACK && broken(mix) & heeded == 0).then_some(mix)
    }

    fn cheaper(&self, one: DVec4, other: DVec4) -> DVec4 {
        if other.dot(self.power_mw) < one.dot(self.power_mw) { other } else { one }
    }
}

impl Facet {
    /// The drives times `at.y`, for the chromaticity (`at.x`, `at.y`) ÷ `at.z`.
    #[inline(always)]
    fn times_v(&self, luminance: f64, at: DVec3) -> DVec4 {
        (self.by_u * at.x + self.by_v * at.y + self.constant * at.z) * luminance
            + self.offset * at.y
    }

    /// The cheapest mix on the circle. All lines of equal power meet in one point of v′ = 0, so it
    /// is where a tangent from that point touches.
    #[inline(always)]
    fn touch(&self, Target { uv: Uv { u, v }, luminance }: Target, radius: f64) -> Option<DVec4> {
        let (slope, height) = (self.power[0], self.power[0] * u + self.power[1]);
        let distance = height * height + (slope * v).powi(2);
        let tangent = (distance - (slope * radius).powi(2)).sqrt();
        let at = DVec3::new(
            u * distance - radius * slope * (radius * height + tangent * v),
            v * distance + radius * (tangent * height - radius * v * slope * slope),
            distance,
        );
        (at.y > 0.0).then(|| self.times_v(luminance, at) * at.y.recip())
    }
}

#[inline(always)]
fn broken(mix: DVec4) -> Limits {
    mix.cmplt(DVec4::splat(-SLACK)).bitmask() | mix.cmpgt(DVec4::splat(1.0 + SLACK)).bitmask() << 4
}

#[inline(always)]
fn members(mut limits: Limits) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (limits != 0).then(|| limits.trailing_zeros() as usize)?;
        limits &= limits - 1;
        Some(lowest)
    })
}
