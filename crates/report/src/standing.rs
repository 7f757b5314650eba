//! What a converter's figures come to, in words that cannot be read in two ways.

use subpixel_jobs::compare::Summary;

use crate::glossary::Unit;

/// Savings within this many points count as equal, and one that is no larger as none.
pub const TIE: f64 = 0.5;

/// A saving in percent as a change of power, such as `10% less` or `22% more`.
pub fn change(saving: f64) -> String {
    if saving.abs() <= TIE {
        return "the same".into();
    }
    let way = if saving > 0.0 { "less" } else { "more" };
    format!("{} {way}", Unit::Percent(0).show(Some(saving.abs())))
}

/// The tolerance that a converter fails, to follow “but”; `None` if it keeps both.
pub fn fault(figures: &Summary) -> Option<String> {
    let percent = |value| Unit::Percent(0).show(value);
    if !figures.holds_colour {
        let outside = percent(figures.unrounded_within_percent.map(|within| 100.0 - within));
        Some(format!("leaves {outside} of lit pixels outside your colour tolerance"))
    } else if !figures.holds_brightness {
        let error = percent(figures.brightness_error_percent);
        Some(format!("puts some pixels' brightness {error} off, beyond your brightness tolerance"))
    } else {
        None
    }
}
