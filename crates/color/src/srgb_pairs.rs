//! CIEDE2000 between many pairs of sRGB colours, beside sRGB's white.

use std::array::from_fn;
use std::sync::LazyLock;

use glam::DVec3;
use wide::f32x8;

use crate::quad::{LabQuad, PairQuad, XyzQuad};
use crate::quantize::single;
use crate::{Codes, Primaries, Xyz, srgb_light};

/// No estimate is further than this from the exact difference.
pub const ESTIMATE_ERROR: f64 = 1.0 / 256.0;

/// Single precision moves a\* and b\* by less than this.
const CHROMA_ERROR: f64 = 2e-3;

/// Pairs that go through one stage of the arithmetic together, so that the processor overlaps them.
const BLOCK: usize = 64;

static SRGB: LazyLock<Primaries> = LazyLock::new(Primaries::srgb);

/// The difference within each pair.
pub fn delta_e2000(pairs: &[[Codes; 2]]) -> Vec<f64> {
    let (srgb, white) = (&*SRGB, SRGB.white());
    let (mut all, mut labs, mut halfway) = (Vec::new(), Vec::new(), Vec::new());
    for block in pairs.chunks(BLOCK) {
        labs.clear();
        for four in block.chunks(4) {
            let mut sides = [[Xyz::default(); 4]; 2];
            for (lane, pair) in four.iter().enumerate() {
                for (side, &Codes([r, g, b])) in sides.iter_mut().zip(pair) {
                    side[lane] = srgb.xyz(DVec3::new(srgb_light(r), srgb_light(g), srgb_light(b)));
                }
            }
            for lights in sides {
                labs.push(XyzQuad::from(lights).lab(white));
            }
        }
        halfway.clear();
        halfway.extend(labs.as_chunks().0.iter().map(|[before, after]| before.against(after)));
        all.extend(halfway.iter().flat_map(PairQuad::delta_e2000));
    }
    all.truncate(pairs.len());
    all
}

/// The same to within [`ESTIMATE_ERROR`], in single precision, which is far quicker.
pub fn estimate_delta_e2000(pairs: &[[Codes; 2]]) -> Vec<f32> {
    let lights: [f32; 256] = from_fn(|code| single(srgb_light(code.to_le_bytes()[0])));
    // Each of X, Y and Z is green's light plus shares of how far red's and blue's are from it. So greys have no hue at all.
    let [of_red, of_blue] = [DVec3::X, DVec3::Z]
        .map(|primary| (SRGB.xyz(primary).0 / SRGB.white().0).to_array().map(single));
    let (mut all, mut labs, mut halfway) = (Vec::new(), Vec::new(), Vec::new());
    for block in pairs.chunks(BLOCK) {
        let mut channels = [[[0.0; BLOCK]; 3]; 2];
        for (at, pair) in block.iter().enumerate() {
            for (side, colour) in channels.iter_mut().zip(pair) {
                for (channel, code) in side.iter_mut().zip(colour.0) {
                    channel[at] = lights[usize::from(code)];
                }
            }
        }
        labs.clear();
        for eight in 0..block.len().div_ceil(8) {
            for side in &channels {
                let light = |channel: usize| f32x8::from(side[channel].as_chunks::<8>().0[eight]);
                let (green, red, blue) = (light(1), light(0) - light(1), light(2) - light(1));
                let share = |axis: usize| green + red * of_red[axis] + blue * of_blue[axis];
                labs.push(LabQuad::of_shares(share(0), share(1), share(2)));
            }
        }
        let sides = labs.as_chunks().0;
        halfway.clear();
        halfway.extend(sides.iter().map(|[before, after]| before.against(after)));
        for ((pair, [before, after]), eight) in halfway.iter().zip(sides).zip(block.chunks(8)) {
            if before.is_any_opposite(after, CHROMA_ERROR) {
                all.extend(delta_e2000(eight).into_iter().map(single));
            } else {
                all.extend(pair.differences().to_array());
            }
        }
    }
    all.truncate(pairs.len());
    all
}
