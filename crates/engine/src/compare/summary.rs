//! Adds up images by their screen time.

use std::rc::Rc;
use subpixel_rgbw::PowerSplit;

use subpixel_jobs::compare::Summary;
use subpixel_rgbw::saving_percent;
use subpixel_rgbw::tally::{Spread, Tally};
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::compare::{BRIGHTNESS_TOLERANCE, KEEP};

use super::item::Item;
use crate::device::{Device, for_light, ratio};

/// An image, and one converter on it.
pub type Counted<'a> = (&'a Item, Rc<Tally>);

/// Rounding error in a sum of percentages.
pub const SLACK: f64 = 1e-9;

/// Each image's part of the screen time. Images that have none between them count alike.
fn weights<'a>(images: &'a [Counted]) -> impl Iterator<Item = f64> + 'a {
    let total: f64 = images.iter().map(|(item, _)| item.share).sum();
    let alike = (images.len() as f64).recip();
    images.iter().map(move |(item, _)| if total > 0.0 { item.share / total } else { alike })
}

/// The mean over screen time.
pub fn mean(images: &[Counted], value: impl Fn(&Item, &Tally) -> f64) -> f64 {
    images.iter().zip(weights(images)).map(|((item, it), weight)| weight * value(item, it)).sum()
}

pub fn of(images: &[Counted], scenario: &Scenario) -> Summary {
    let (device, keep) = (Device::of(scenario), scenario.get(&KEEP));
    let read =
        |image: &Tally, power: &PowerSplit| device.display_mw(for_light(power), image.load());
    let mean = |value: &dyn Fn(&Tally) -> f64| mean(images, |_, tally| value(tally));
    let (power_mw, reference_power_mw) =
        (mean(&|it| read(it, &it.power)), mean(&|it| read(it, &it.reference)));
    let (lit, luminance) = (mean(&|it| it.lit), mean(&|it| it.reference_luminance));
    let can_save = luminance > 0.0 && scenario.panel().has_white();
    let saving = |spent| saving_percent(spent, reference_power_mw).filter(|_| can_save);
    let unrounded_within_percent = ratio(100.0 * mean(&|it| it.unrounded_within), lit);
    let holds_colour = unrounded_within_percent.is_none_or(|within| within >= keep - SLACK);
    let brightness_error_percent =
        bound(images, keep, |it| &it.brightness_errors).map(|error| 100.0 * error);
    let colour_error = bound(images, keep, |it| &it.shifts);
    Summary {
        saving_percent: saving(power_mw),
        unrounded_saving_percent: saving(mean(&|it| read(it, &it.unrounded_power))),
        power_mw,
        reference_power_mw,
        luminance_gain: ratio(mean(&|it| it.luminance), luminance),
        within_tolerance_percent: ratio(100.0 * mean(&|it| it.within), lit),
        unrounded_within_percent,
        // The bound is a bin's largest value, and the tolerance may lie inside that bin.
        colour_error: colour_error
            .map(|error| if holds_colour { error.min(scenario.tolerance()) } else { error }),
        brightness_error_percent,
        holds_colour,
        holds_brightness: brightness_error_percent
            .is_none_or(|error| error <= scenario.get(&BRIGHTNESS_TOLERANCE)),
    }
}

/// The value that `percent` of the lit pixels do not exceed.
fn bound(images: &[Counted], percent: f64, spread: fn(&Tally) -> &Spread) -> Option<f64> {
    let mut values = Vec::new();
    for ((_, tally), weight) in images.iter().zip(weights(images)).filter(|it| it.1 > 0.0) {
        values
            .extend(spread(tally).iter().map(|&(value, share)| (value, weight * f64::from(share))));
    }
    values.sort_unstable_by(|a, b| b.0.total_cmp(&a.0));
    let mut spare = (1.0 - percent / 100.0) * values.iter().map(|it| it.1).sum::<f64>();
    let first_needed = values.into_iter().find(|(_, share)| {
        spare -= share;
        spare < 0.0
    });
    first_needed.map(|(value, _)| value.into())
}
