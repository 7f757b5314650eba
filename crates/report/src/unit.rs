//! How a number is printed.

/// How a number is printed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    /// With this many decimals. Nothing short of 100% is rounded up to it.
    Percent(u8),
    /// A saving below zero, as the whole percentage that is spent on top.
    PercentMore,
    /// With one decimal and no unit.
    Tenths,
    /// A ratio.
    Times,
    /// A distance in u′v′.
    Shift,
    /// With two decimals and no unit.
    Plain,
    /// With no decimals and no unit.
    Whole,
    /// Power, in watts from 10 W up.
    Milliwatts,
    /// Current.
    Milliamps,
    /// Current, in milliamps from 1 mA up.
    Microamps,
    /// With three figures or more, and this unit.
    Of(&'static str),
    /// Whole minutes.
    Minutes,
    /// Energy.
    KilowattHours,
    /// An amount of any currency.
    Money,
}

impl Unit {
    /// A number with its unit, or “none”.
    pub fn show(self, value: Option<f64>) -> String {
        let Some(value) = value else { return "none".into() };
        let three_figures = |value: f64| match value.abs() {
            99.95.. => fixed(value, 0),
            9.995.. => fixed(value, 1),
            0.9995.. | 0.0 => fixed(value, 2),
            _ => fixed(value, 3),
        };
        match self {
            Self::Percent(decimals) => {
                let highest_short = 100.0 - 0.1_f64.powi(decimals.into());
                let value = if value < 100.0 - 1e-9 { value.min(highest_short) } else { value };
                fixed(value, decimals.into()) + "%"
            }
            Self::PercentMore => fixed(-value, 0) + "%",
            Self::Tenths => fixed(value, 1),
            Self::Times => fixed(value, 2) + "×",
            Self::Shift => fixed(value, 4),
            Self::Whole => fixed(value, 0),
            Self::Plain => fixed(value, 2),
            Self::Milliwatts if value >= 9999.5 => three_figures(value / 1000.0) + " W",
            Self::Milliwatts => three_figures(value) + " mW",
            Self::Microamps if value >= 999.5 => Self::Milliamps.show(Some(value / 1000.0)),
            Self::Microamps => three_figures(value) + " µA",
            Self::Of(unit) => format!("{} {unit}", three_figures(value)),
            Self::Minutes => fixed(value, usize::from(value.abs() < 9.5)) + " min",
            Self::KilowattHours => three_figures(value) + " kWh",
            Self::Money => fixed(value, if value.abs() < 0.0995 { 3 } else { 2 }),
            Self::Milliamps => three_figures(value) + " mA",
        }
    }
}

/// With a true minus sign, and none before a zero.
fn fixed(value: f64, decimals: usize) -> String {
    let digits = format!("{:.decimals$}", value.abs());
    let negative = value < 0.0 && digits.contains(|digit| ('1'..='9').contains(&digit));
    if negative { format!("−{digits}") } else { digits }
}

/// With a no-break space between each number and its unit, for a page. Files and terminals keep plain spaces.
pub fn with_units_tied(text: &str) -> String {
    const UNITS: &str = "W mW Wh kWh A mA µA V mV nC µC µs ms s Hz nm nits ppi cm K KB MB min minutes hours bits levels entries kg t g kW MW";
    let (mut tied, mut follows_number) = (String::with_capacity(text.len()), false);
    for (index, word) in text.split(' ').enumerate() {
        let unit = word.trim_end_matches(['.', ',', ';', ':', ')', '?']);
        let is_unit = follows_number && UNITS.split(' ').any(|it| it == unit);
        tied.extend((index > 0).then_some(if is_unit { '\u{a0}' } else { ' ' }));
        tied += word;
        follows_number = word.ends_with(|it: char| it.is_ascii_digit());
    }
    tied
}
