//! Holds another version of a screen against today's, pixel by pixel.

use rustc_hash::FxHashMap;
use subpixel_color::Codes;
use subpixel_jobs::what_if::Contrast;
use subpixel_whatif::Differences;

use super::contrasts::contrast;
use super::packed_screen::PackedScreen;

/// As [`Differences::finish`] gives it.
pub type Difference = (f64, [f64; 2]);

/// A version's difference, and the contrast of each of today's text colours that it draws in one colour.
pub type Compared = (Difference, Vec<Contrast>);

pub fn compare(today: &PackedScreen, version: &PackedScreen) -> Compared {
    let mut pairs = FxHashMap::<[[u8; 3]; 2], u32>::default();
    today.runs().beside(&version.runs(), |span, old, new| {
        if old != new {
            *pairs.entry([old.0, new.0]).or_default() += u32::try_from(span.len()).unwrap_or(0);
        }
    });
    let (before, after): (Vec<_>, Vec<_>) =
        pairs.into_iter().map(|([old, new], count)| ((Codes(old), count), Codes(new))).unzip();
    let mut differences = Differences::new(today.histogram.pixels());
    differences.add(&before, &after);
    let inks = &today.text.inks;
    let mut commonest = vec![(0, Codes::default()); inks.len()];
    for ((old, count), new) in before.into_iter().zip(after) {
        if let Some(at) = inks.iter().position(|&it| it == old) {
            commonest[at] = std::cmp::max_by_key(commonest[at], (count, new), |it| it.0);
        }
    }
    let backgrounds = [today, version].map(|it| it.text.background);
    let text = inks.iter().zip(commonest).filter_map(|(&ink, (count, new))| {
        let all = today.histogram.colours().iter().find(|it| it.0 == ink)?.1;
        // Otherwise the text has moved, or it is a photograph's colour, which stays.
        let is_redrawn = u64::from(count) * 10 >= u64::from(all) * 9 && new != backgrounds[1];
        is_redrawn.then(|| contrast([ink, new], backgrounds))
    });
    let text = text.collect();
    (differences.finish(), text)
}
