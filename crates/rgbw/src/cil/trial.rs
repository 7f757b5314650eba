//! Whether a weight keeps a colour within tolerance, and a proof of that for a block of colours.

use std::cell::Cell;
use std::sync::Arc;

use glam::DVec3;
use subpixel_color::quantize::floor_index;
use subpixel_color::{Codes, Response};

use super::affine::Affine;
use crate::driver::Domain;
use crate::panel::{Curve, Panel};

/// The first and last code of each channel.
pub(super) type Block = [[u8; 2]; 3];

/// A light as its u′v′ terms U, V and S.
type Terms = DVec3;

/// 255ths of a code in a full drive. Each output of CE-RRC is a whole number of them.
const FINE: usize = 255 * 255;

#[derive(Debug)]
pub(super) struct Trial {
    tolerance: f64,
    /// The least V of a lit colour.
    lit_from: f64,
    /// By code: its nominal light, or in the code domain its 255ths of a code.
    inputs: [f64; 256],
    /// In the code domain, nominal light by 255ths of a code.
    fine_lights: Option<Arc<[f64]>>,
    emitters: [Pieces; 4],
    /// The light of each of R, G and B by code. R's includes that of W at no drive.
    references: [[Terms; 256]; 3],
}

/// An emitter's straight pieces: where each ends, its light at no drive, and its slope.
#[derive(Debug)]
struct Pieces(Vec<(f64, Terms, Terms)>);

impl Trial {
    pub(super) fn new(panel: &Panel, domain: Domain, tolerance: f64) -> Self {
        let light = |drive: f64| panel.response().light(drive);
        let lights: [f64; 256] = std::array::from_fn(|code| light(code as f64 / 255.0));
        let emitters = panel.curves().each_ref().map(Pieces::of);
        let mut references = [0, 1, 2].map(|index| lights.map(|light| emitters[index].at(light)));
        references[0] = references[0].map(|red| red + emitters[3].at(0.0));
        let on_codes = domain == Domain::Code;
        Self {
            tolerance,
            lit_from: 9.0 * panel.lit_luminance(),
            inputs: if on_codes { std::array::from_fn(|code| 255.0 * code as f64) } else { lights },
            fine_lights: on_codes.then(|| fine_lights(panel.response())),
            emitters,
            references,
        }
    }

    /// The largest weight up to `weight` at which the colour holds.
    #[inline]
    pub(super) fn lower(&self, codes: Codes, mut weight: u8) -> u8 {
        let reference = self.reference(codes.0);
        if reference.y < self.lit_from {
            return weight;
        }
        let input = |code: u8| self.inputs[usize::from(code)];
        let ([r, g, b], grey) = (codes.0, input(codes.min()) / 255.0);
        while weight > 0 {
            let white = grey * f64::from(weight);
            let lit = |emitter: usize, output: f64| {
                let fine = self.fine_lights.as_ref();
                self.emitters[emitter].at(fine.map_or(output, |it| it[floor_index(output)]))
            };
            let light = lit(0, input(r) - white)
                + lit(1, input(g) - white)
                + lit(2, input(b) - white)
                + lit(3, white);
            // Δu′v′ ≤ tolerance, multiplied out so that it needs no division or root.
            let pull = light.truncate() * reference.z - reference.truncate() * light.z;
            let limit = self.tolerance * light.z * reference.z;
            if light.z > 0.0 && pull.length_squared() <= limit * limit {
                break;
            }
            weight -= 1;
        }
        weight
    }

    /// Whether bounds show that all of the block holds. If they do not, it still may.
    pub(super) fn proves(&self, block: Block, weight: u8) -> bool {
        if self.reference(block.map(|side| side[1])).y < self.lit_from {
            return true;
        }
        let most_grey = block[0][1].min(block[1][1]).min(block[2][1]);
        (0..3).filter(|&least| block[least][0] <= most_grey).all(|least| {
            let mut part = block.map(|[first, last]| [first.max(block[least][0]), last]);
            part[least][1] = most_grey;
            self.proves_with_least(part, least, weight)
        })
    }

    /// The same for the colours in which one channel is the least.
    fn proves_with_least(&self, block: Block, least: usize, weight: u8) -> bool {
        /// Keeps rounding error from proving what the colours themselves would refuse.
        const MARGIN: f64 = 1.0 - 1e-9;
        // Chromaticity is measured from the block's own, which keeps the products' errors small.
        let middle = self.reference(block.map(|[first, last]| first.midpoint(last)));
        let origin = (middle.truncate() / middle.z).extend(0.0);
        let input = |axis: usize| {
            let [low, high] = block[axis].map(|code| self.inputs[usize::from(code)]);
            Affine::along(axis, low, high)
        };
        let (inputs, share) = ([input(0), input(1), input(2)], f64::from(weight) / 255.0);
        let light = |white: Affine| {
            let mut sum = [Affine::default(); 3];
            for (index, emitter) in self.emitters.iter().enumerate() {
                let output = inputs.get(index).map_or(white, |&input| input - white);
                let (nominal, range) = self.nominal(output);
                emitter.add_bounds(&mut sum, nominal, range, origin);
            }
            sum
        };
        let ([u, v, s], [new_u, new_v, new_s]) =
            (light(Affine::default()), light(inputs[least] * share));
        let pull = |old: Affine, new: Affine| s * (new - old) - (new_s - s) * old;
        let (u, v, limit) = (pull(u, new_u), pull(v, new_v), s * new_s * (MARGIN * self.tolerance));
        // The colours that pass form a convex set here, so the corners speak for the rest.
        let mut corners = u.corners().into_iter().zip(v.corners()).zip(limit.corners());
        corners.all(|((at_u, at_v), at_limit)| {
            let squared = (at_u.abs() + u.error).powi(2) + (at_v.abs() + v.error).powi(2);
            at_limit > limit.error && squared <= (at_limit - limit.error).powi(2)
        })
    }

    /// An output's nominal light, and its least and greatest.
    #[inline(always)]
    fn nominal(&self, output: Affine) -> (Affine, [f64; 2]) {
        /// The two parts of the sRGB curve miss each other by less than this.
        const GAP: f64 = 1e-8;
        let [low, high] =
            [(output.centre - output.radius()).max(0.0), output.centre + output.radius()];
        let Some(fine) = &self.fine_lights else { return (output, [low, high]) };
        let first = floor_index(low).min(FINE - 2);
        let last = (floor_index(high) + 2).min(FINE);
        let (span, middle) = ((last - first) as f64, first.midpoint(last));
        let slope = (fine[last] - fine[first]) / span;
        let chord = |at: usize| fine[first] + slope * (at as f64 - first as f64);
        // A response bends one way, so it strays from its chord at most this many times as far as
        // it does at `middle`.
        let furthest = (fine[middle] - chord(middle)) * span / (middle - first) as f64;
        let straying = Affine::between(chord(0), chord(0) + furthest) + Affine::between(-GAP, GAP);
        (output * slope + straying, [fine[first], fine[last]])
    }

    #[inline]
    fn reference(&self, [r, g, b]: [u8; 3]) -> Terms {
        let [reds, greens, blues] = &self.references;
        reds[usize::from(r)] + greens[usize::from(g)] + blues[usize::from(b)]
    }
}

/// Nominal light by 255ths of a code. Each step of a dragged tolerance asks for the same.
fn fine_lights(response: Response) -> Arc<[f64]> {
    thread_local!(static LAST: Cell<Option<(Response, Arc<[f64]>)>> = const { Cell::new(None) });
    let work_out = || (0..=FINE).map(|fine| response.light(fine as f64 / FINE as f64)).collect();
    let lights = LAST.take().filter(|it| it.0 == response).map_or_else(work_out, |it| it.1);
    LAST.set(Some((response, Arc::clone(&lights))));
    lights
}

impl Pieces {
    fn of(curve: &Curve) -> Self {
        let pieces = curve.knots().array_windows().map(|[low, high]| {
            let [from, to] = [low, high].map(|knot| Terms::from(knot.light.uv_terms()));
            let slope = (to - from) / (high.nominal - low.nominal);
            (high.nominal, from - slope * low.nominal, slope)
        });
        Self(pieces.collect())
    }

    #[inline]
    fn index(&self, nominal: f64) -> usize {
        self.0[..self.0.len() - 1].partition_point(|piece| piece.0 < nominal)
    }

    #[inline]
    fn at(&self, nominal: f64) -> Terms {
        let (_, base, slope) = self.0[self.index(nominal)];
        base + slope * nominal
    }

    /// Adds its light to `sum`, with chromaticity measured from `origin`.
    #[inline(always)]
    fn add_bounds(
        &self,
        sum: &mut [Affine; 3],
        nominal: Affine,
        [low, high]: [f64; 2],
        origin: Terms,
    ) {
        let moved = |terms: Terms| terms - origin * terms.z;
        let crossed = &self.0[self.index(low)..=self.index(high)];
        let (mut least, mut slope) = (moved(crossed[0].1), moved(crossed[0].2));
        let mut most = least;
        if crossed.len() > 1 {
            let start = least + slope * low;
            slope = (moved(self.at(high)) - start) / (high - low);
            least = start - slope * low;
            most = least;
            for &(end, base, own_slope) in &crossed[..crossed.len() - 1] {
                let offset = moved(base + own_slope * end) - slope * end;
                (least, most) = (least.min(offset), most.max(offset));
            }
        }
        for (term, sum) in sum.iter_mut().enumerate() {
            *sum = *sum + nominal * slope[term] + Affine::between(least[term], most[term]);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::panel::{Measurement, Preset};

    /// Every emitter drifts in colour and strays from the response.
    fn measured(response: Response, random: &mut fastrand::Rng) -> Panel {
        let mut panel = Preset::find("microoled").unwrap().panel().description().clone();
        (panel.response, panel.balanced_to) = (response, None);
        for emitter in panel.emitters_mut() {
            let row = |drive: f64| Measurement {
                drive,
                x: emitter.x + 0.02 * (random.f64() - 0.5),
                y: emitter.y + 0.02 * (random.f64() - 0.5),
                luminance: emitter.luminance * response.light(drive) * (0.95 + 0.1 * random.f64()),
                power_mw: drive,
            };
            emitter.table = [0.1, 0.3, 0.5, 0.7, 1.0].map(row).into();
        }
        Panel::new(panel).unwrap()
    }

    #[test]
    fn no_block_is_proved_at_a_weight_that_one_of_its_colours_fails() {
        let mut random = fastrand::Rng::with_seed(13);
        for response in [Response::Gamma(2.2), Response::Srgb, Response::Linear] {
            for domain in [Domain::Linear, Domain::Code] {
                let trial = Trial::new(&measured(response, &mut random), domain, 0.01);
                let mut proved = 0;
                for _ in 0..1500 {
                    let block = [(); 3]
                        .map(|()| random.u8(..))
                        .map(|it| [it.saturating_sub(random.u8(..12)), it]);
                    let [r, g, b] = block.map(|[first, last]| first..=last);
                    let colours = r.flat_map(|r| g.clone().map(move |g| [r, g]));
                    let colours =
                        colours.flat_map(|[r, g]| b.clone().map(move |b| Codes([r, g, b])));
                    let lowered = colours.fold(255, |weight, codes| trial.lower(codes, weight));
                    // The last colour that lowered the weight fails just above it.
                    assert!(lowered == 255 || !trial.proves(block, lowered + 1), "{block:?}");
                    proved += usize::from(trial.proves(block, lowered / 2));
                }
                assert!(proved > 750, "{proved} on {response:?}, {domain:?}");
            }
        }
    }
}
