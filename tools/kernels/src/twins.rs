//! Holds vector code against its scalar twin, on all 2^24 colours.

use subpixel_color::quad::XyzQuad;
use subpixel_color::{Codes, Lab, Primaries, Xyz, srgb_light};
use subpixel_rgbw::cil::{Grouping, Shape, WeightTable};
use subpixel_rgbw::hardware::Stream;
use wasm_bindgen::prelude::*;

/// On how many colours CE-RRC's two forms differ, under seeded weights.
///
/// # Errors
/// If there is no such table.
#[wasm_bindgen]
pub fn stream_mismatches(levels: u8, keeps_order: bool) -> Result<usize, JsError> {
    let shape = Shape::new(levels, if keeps_order { Grouping::Concat } else { Grouping::Adder })?;
    let mut random = fastrand::Rng::with_seed(levels.into());
    let stream = Stream::new(&WeightTable::from_fn(shape, |_| random.u8(..)));
    // An odd stride mixes the bands within a vector, and a few more pixels leave a part of one.
    let colour = |index: u32| Codes::from_packed(index.wrapping_mul(0x9E_3779)).0;
    let rgb: Vec<[u8; 3]> = (0..(1 << 24) + 7).map(colour).collect();
    let mut rgbw = vec![[0; 4]; rgb.len()];
    stream.convert(&rgb, &mut rgbw);
    Ok(rgb.into_iter().zip(rgbw).filter(|&(pixel, own)| own != stream.pixel(Codes(pixel))).count())
}

/// The most that CIEDE2000's two forms differ, from each colour to a near or a far one.
#[wasm_bindgen]
pub fn largest_delta_e_gap() -> f64 {
    let (srgb, mut random) = (Primaries::srgb(), fastrand::Rng::with_seed(2000));
    let light = |packed: u32| srgb.xyz(Codes::from_packed(packed).0.map(srgb_light).into());
    let (white, mut largest) = (srgb.white(), 0.0_f64);
    for first in (0..1 << 24).step_by(4) {
        let own = [0, 1, 2, 3].map(|lane| first + lane);
        let changed_bits = if random.bool() { 0x07_0707 } else { 0xFF_FFFF };
        // The cast takes greys off the axis, where rounding alone would choose their hue.
        let cast = Xyz::new(1e-5, 0.0, 0.0);
        let others = own.map(|packed| light(packed ^ random.u32(..) & changed_bits) + cast);
        let own = own.map(|packed| light(packed) + cast);
        let [first, second] = [own, others].map(|lights| XyzQuad::from(lights).lab(white));
        let in_vectors = first.against(&second).delta_e2000();
        for (lane, in_vectors) in in_vectors.into_iter().enumerate() {
            let alone = Lab::of(own[lane], white).delta_e2000(Lab::of(others[lane], white));
            largest = std::cmp::max_by(largest, (in_vectors - alone).abs(), f64::total_cmp);
        }
    }
    largest
}

#[cfg(test)]
mod tests {
    /// The host's vector code. `tests/kernels.spec.js` holds WebAssembly's to the same.
    #[test]
    fn ciede2000_in_vectors_equals_its_scalar_twin_on_all_colours() {
        // Cube roots differ in their last digits, and the hue of a near grey magnifies that.
        let gap = super::largest_delta_e_gap();
        assert!(gap < 1e-8, "{gap}");
    }
}
