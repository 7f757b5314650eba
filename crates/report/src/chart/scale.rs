//! Ranges of values, their round ticks, and their places along an axis.

use subpixel_color::quantize::floor_index;

/// At most about `most` round values from `low` to `high`, with their labels.
pub fn ticks(low: f64, high: f64, most: f64) -> Vec<(f64, String)> {
    let rough = (high - low) / most;
    let decade = 10.0_f64.powf(rough.log10().floor());
    let mut steps = [1.0, 2.0, 5.0].map(|factor| factor * decade).into_iter();
    let step = steps.find(|&step| step >= rough * 0.999).unwrap_or(10.0 * decade);
    let decimals = floor_index(-(step * 1.001).log10().floor());
    let first = (low / step - 1e-9).ceil();
    let values = (0..20).map(|index| (first + f64::from(index)) * step + 0.0);
    let within = values.take_while(|&value| value <= high + 1e-9 * step);
    within.map(|value| (value, format!("{value:.decimals$}").replace('-', "−"))).collect()
}

/// The same with the axis's title. Milliwatts are labelled as watts from 10 W up, as figures are.
pub(crate) fn titled_ticks(
    [low, high]: [f64; 2],
    most: f64,
    title: &str,
) -> (Vec<(f64, String)>, String) {
    let Some(quantity) = title.strip_suffix(", mW").filter(|_| high.max(-low) >= 10_000.0) else {
        return (ticks(low, high, most), title.into());
    };
    let in_watts = ticks(low / 1000.0, high / 1000.0, most).into_iter();
    (in_watts.map(|(watts, label)| (1000.0 * watts, label)).collect(), format!("{quantity}, W"))
}

/// A range that holds 0 and all `values`, and is not empty.
pub(crate) fn span(values: impl IntoIterator<Item = f64>) -> [f64; 2] {
    let [low, high] =
        values.into_iter().fold([0.0_f64; 2], |[low, high], it| [low.min(it), high.max(it)]);
    [low, if high - low < 1e-9 { low + 1.0 } else { high }]
}

/// Where `value` lies if `from` is laid along `to`.
pub fn along(value: f64, from: [f64; 2], to: [f64; 2]) -> f64 {
    to[0] + (value - from[0]) / (from[1] - from[0]) * (to[1] - to[0])
}

#[cfg(test)]
mod tests {
    fn labels(low: f64, high: f64, most: f64) -> String {
        super::ticks(low, high, most).into_iter().map(|tick| tick.1).collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn ticks_are_round_and_within_the_range() {
        assert_eq!(labels(-0.02, 0.65, 9.0), "0.0 0.1 0.2 0.3 0.4 0.5 0.6");
        assert_eq!(labels(0.0, 255.0, 6.0), "0 50 100 150 200 250");
        assert_eq!(labels(0.2312, 0.2412, 4.0), "0.235 0.240");
    }

    #[test]
    fn a_television_s_power_is_labelled_in_watts() {
        let (ticks, title) = super::titled_ticks([0.0, 170_000.0], 2.0, "Power, mW");
        assert_eq!((ticks.last(), &*title), (Some(&(100_000.0, "100".into())), "Power, W"));
        assert_eq!(super::titled_ticks([0.0, 900.0], 2.0, "Power, mW").1, "Power, mW");
    }
}
