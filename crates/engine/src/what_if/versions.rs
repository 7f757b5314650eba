//! Holds another version of a screen against today's, pixel by pixel.

use rustc_hash::FxHashMap;
use subpixel_color::Codes;
use subpixel_jobs::what_if::Contrast;
use subpixel_whatif::Differences;
use subpixel_whatif::letters::Text;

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
    // A colour's commonest new one, and how many of its pixels take that.
    let new_of = |old: Codes| {
        let all = today.histogram.position(old).map_or(0, |it| today.histogram.colours()[it].1);
        let changed =
            before.iter().zip(&after).filter(|it| it.0.0 == old).map(|it| (it.0.1, *it.1));
        let unchanged = all - changed.clone().map(|it| it.0).sum::<u32>();
        let (count, new) =
            changed.fold((unchanged, old), |most, it| std::cmp::max_by_key(most, it, |it| it.0));
        (new, f64::from(count) / f64::from(all))
    };
    let text = today.text.texts.iter().filter_map(|&Text { ink, surface }| {
        let [(new_ink, share), (new_surface, _)] = [ink, surface].map(new_of);
        // Otherwise the text has moved, or its colour is also another part's. Text that stays may have kept its surface too.
        let is_redrawn =
            share >= 0.9 && ![ink, new_surface, version.text.background].contains(&new_ink);
        is_redrawn.then(|| contrast([ink, new_ink], [surface, new_surface]))
    });
    let text = text.collect();
    (differences.finish(), text)
}
