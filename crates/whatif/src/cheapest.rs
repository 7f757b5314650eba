//! The cheapest look-alike of a colour.

use subpixel_color::Codes;
use subpixel_color::srgb_pairs::delta_e2000;

use crate::power::ColourPower;

/// In CIEDE2000. The colours within a distance are not always neighbours of each other, since codes
/// are coarse and the formula jumps at opposite hues. So the search crosses this much beyond it.
const MARGIN: f64 = 1.5;

/// The 8-bit colour that draws least within a CIEDE2000 distance. Of equals, the nearest wins.
pub fn cheapest(colour: Codes, distance: f64, power: &ColourPower) -> Codes {
    let mut best = ((power.of(colour), 0.0), colour);
    each_within(colour, distance, |other, apart| {
        if (power.of(other), apart) < best.0 {
            best = ((power.of(other), apart), other);
        }
    });
    best.1
}

/// Visits the 8-bit colours within a CIEDE2000 distance, each with its own.
pub(crate) fn each_within(colour: Codes, distance: f64, mut visit: impl FnMut(Codes, f64)) {
    let mut seen = vec![0_u64; 1 << 18];
    let mut is_new = |codes: &Codes| {
        let (word, bit) = (&mut seen[codes.packed() as usize >> 6], 1 << (codes.packed() & 63));
        std::mem::replace(word, *word | bit) & bit == 0
    };
    is_new(&colour);
    let mut waiting: Vec<Codes> = neighbours(colour).filter(&mut is_new).collect();
    while !waiting.is_empty() {
        let pairs: Vec<[Codes; 2]> = waiting.drain(..).map(|it| [colour, it]).collect();
        for (&[_, other], apart) in pairs.iter().zip(delta_e2000(&pairs)) {
            if apart <= distance {
                visit(other, apart);
            }
            if apart <= distance + MARGIN {
                waiting.extend(neighbours(other).filter(&mut is_new));
            }
        }
    }
}

/// One code away in one channel.
fn neighbours(colour: Codes) -> impl Iterator<Item = Codes> {
    [(0, 1), (0, -1), (1, 1), (1, -1), (2, 1), (2, -1)].into_iter().filter_map(move |(c, step)| {
        let mut next = colour;
        next.0[c] = next.0[c].checked_add_signed(step)?;
        Some(next)
    })
}
