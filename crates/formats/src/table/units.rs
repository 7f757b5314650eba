//! The units that a heading, a row of units or a cell may state.

/// Each unit's spellings, and how many of a column's own unit it is. That one comes first.
pub type Units = &'static [(&'static [&'static str], f64)];

pub const POWER: Units = &[
    (&["mW", "milliwatt", "milliwatts"], 1.0),
    (&["W", "watt", "watts"], 1e3),
    (&["µW", "microwatt", "microwatts"], 1e-3),
    (&["kW"], 1e6),
];
pub const TIME: Units = &[
    (&["µs", "µsec", "microseconds"], 1.0),
    (&["ms", "msec", "milliseconds"], 1e3),
    (&["s", "sec", "seconds"], 1e6),
    (&["ns", "nanoseconds"], 1e-3),
];
pub const CURRENT: Units = &[
    (&["mA", "milliamps", "milliamperes"], 1.0),
    (&["A", "amp", "amps", "amperes"], 1e3),
    (&["µA", "microamps"], 1e-3),
];
pub const VOLTAGE: Units = &[(&["V", "volt", "volts"], 1.0), (&["mV", "millivolts"], 1e-3)];

/// The emitters only have to share a scale, so intensity and flux serve too.
pub const LUMINANCE: Units = &[
    (&["cd/m²", "cd_m2", "cdm2", "nit", "nits", "cd", "lm", "lx", "lux"], 1.0),
    (&["fL", "ftL"], 3.426_259),
    (&["mcd", "mcd/m²", "mlm"], 1e-3),
];

/// Those of them that are a luminance.
pub const NITS: Units = &[
    (&["cd/m²", "cd_m2", "cdm2", "nit", "nits"], 1.0),
    (&["fL", "ftL"], 3.426_259),
    (&["mcd/m²"], 1e-3),
];

/// Whatever grows with light. Only the columns of one table have to agree.
pub const LIGHT: Units = &[
    (&["nC", "µA", "cd/m²", "nit", "nits", "lx", "lux", "counts", "µW", "V"], 1.0),
    (&["µC", "mA", "mW"], 1e3),
    (&["pC", "nA", "mV"], 1e-3),
    (&["A", "W"], 1e6),
];
pub const CODES: Units = &[(&["lsb", "code", "codes", "counts", "DN"], 1.0)];

/// Units that no column is converted from.
const OTHERS: Units = &[(&["dBm", "J", "mJ", "Wh", "mWh", "Hz", "min", "ticks"], 1.0)];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unit {
    /// This many of the column's own.
    Times(f64),
    /// A share, of which this number is all: 100 for a percentage.
    FullScale(f64),
    /// A share in video levels, of which these are none and all: 16 and 235 at 8 bits.
    Video([f64; 2]),
}

impl Unit {
    /// One of `units`, or a scale such as `%`, `0–1023` or `10-bit`.
    pub fn parse(text: &str, units: Units) -> Option<Self> {
        let text = plain(text);
        let is_it = |spellings: &[&str]| spellings.iter().any(|it| plain(it) == text);
        if let Some(&(_, times)) = units.iter().find(|unit| is_it(unit.0)) {
            return Some(Self::Times(times));
        }
        match &*text {
            "16-235" | "16..235" | "16to235" => return Some(Self::Video([16.0, 235.0])),
            "64-940" | "64..940" | "64to940" => return Some(Self::Video([64.0, 940.0])),
            _ => {}
        }
        let number = |text: &str| text.parse().ok().filter(|it| (1.0..=65_535.0).contains(it));
        let top = || {
            ["0-", "0..", "0to", "0.0-", "0,", "0;", "/", "of", "max"]
                .iter()
                .find_map(|it| number(text.strip_prefix(it)?))
        };
        let bits = || number(text.trim_end_matches('s').strip_suffix("bit")?.trim_end_matches('-'));
        let percent = ["%", "percent", "pct"].contains(&&*text).then_some(100.0);
        let of_bits = || bits().filter(|&it| it <= 16.0).map(|it| f64::exp2(it) - 1.0);
        percent.or_else(top).or_else(of_bits).map(Self::FullScale)
    }
}

/// Whether it is a unit of anything.
pub fn is_unit(text: &str) -> bool {
    [POWER, CURRENT, TIME, VOLTAGE, LUMINANCE, LIGHT, CODES, OTHERS]
        .into_iter()
        .any(|units| Unit::parse(text, units).is_some())
}

/// In lower-case ASCII, without spaces. Outside UTF-8, µ and ² arrive as the replacement character.
fn plain(text: &str) -> String {
    let ascii = |(place, own): (usize, char)| match own {
        'µ' | 'μ' | 'Μ' => Some('u'),
        char::REPLACEMENT_CHARACTER if place == 0 => Some('u'),
        '²' | char::REPLACEMENT_CHARACTER => Some('2'),
        '–' | '−' | '…' => Some('-'),
        ' ' | '^' => None,
        _ => Some(own.to_ascii_lowercase()),
    };
    text.trim().char_indices().filter_map(ascii).collect()
}
