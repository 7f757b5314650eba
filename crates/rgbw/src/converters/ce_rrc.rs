//! The compact and efficient RGB-to-RGBW conversion (§3.3).

use glam::DVec3;
use subpixel_color::Codes;
use subpixel_color::quantize::round_u8;
use subpixel_settings::{Values, choice_settings, choices, number_settings};

use super::rule::{grey_part, subtract};
use super::{Converter, Family, Fidelity, Mix, Operations, Rule, Setup};
use crate::cil::{Grouping, Shape, ShapeError, WeightTable, WeightsByColour};
use crate::driver::{Domain, Input};
use crate::hardware::Cost;
use crate::steps::{Steps, step};

/// One multiplier and a small table, and gamma tables if it is to work on light.
pub static CE_RRC: Converter = Converter {
    id: "ce-rrc",
    name: "CE-RRC",
    family: Family::Main,
    fidelity: Fidelity::Exact,
    summary: "“Compact and efficient”: a small table sets how much of each colour's grey part \
              moves to white.",
    formula: "band = code × levels >> 8\nk = table(three bands)\nW = m·k/255\nC = c − W",
    source: "Chi Can, “A Compact and Efficient Method of RGB to RGBW Data Conversion for OLED \
             Microdisplays”, University of Edinburgh, 2011.",
    parameters: &[&WEIGHTS, &GROUPING, &LEVELS, &ROUNDING],
    table_entries: 0,
    prepare,
};

/// One multiplier gives m·k. Comparators find the bands, and exact greys have one more entry for each band.
pub(super) fn operations(shape: Shape) -> Operations {
    Operations { multipliers: 1, table_entries: Cost::of(shape).entries, ..Operations::NONE }
}

choices! {
    /// Where the table comes from.
    Weights {
        Published = "published", "Published";
        Tuned = "tuned", "Tuned to panel";
        Edited = "edited", "Yours";
    }
}

choices! {
    /// Can's three integer arithmetics.
    Rounding {
        Hardware = "hardware", "Hardware";
        Fixed = "fixed", "Fixed";
        Percent = "percent", "Percent";
    }
}

number_settings! {
    LEVELS = "levels", 4.0, 2.0..16.0 by 1.0, "Colour intensity levels (CIL)",
    "How many bands each of red, green and blue is cut into. More bands give a finer table of \
     weights, but a larger one.";
}

choice_settings! {
    GROUPING: Grouping = "grouping", "Grouping",
    "Whether colours that differ only in channel order share one weight. Sharing (LUT+Addition) \
     makes the table smaller. Keeping the order (MSB Concatenation) needs 2, 4, 8 or 16 levels.";
    WEIGHTS: Weights = "weights", "Weights",
    "Where the table of white shares comes from. The published table is Chi Can's, for 4 levels, \
     and is resampled for other numbers. A tuned table uses as much white as the tolerance allows.";
    ROUNDING: Rounding = "rounding", "Rounding",
    "How white is rounded when the converter works on code values. With a grey part m and a \
     weight k, hardware takes m·k >> 8, fixed takes ⌊m·k/255⌋, and percent first rounds k to a \
     whole percent.";
}

/// The shape that [`LEVELS`] and [`GROUPING`] ask for.
///
/// # Errors
/// If they do not go together.
pub fn shape(values: &Values) -> Result<Shape, ShapeError> {
    Shape::new(round_u8(values.get(&LEVELS)), values.get(&GROUPING))
}

fn prepare(setup: &Setup) -> Rule {
    let table = setup.weights.cloned().unwrap_or_else(|| {
        WeightTable::published(shape(setup.values).expect("scenarios check the shape"))
    });
    let rounding = setup.values.get(&ROUNDING).in_domain(setup.driver.domain());
    let weights = table.by_colour();
    Rule::new(move |input, steps| mix(input, weight(&weights, input.codes, steps), rounding, steps))
}

/// One colour at the weight `k`: on its codes with a `rounding`, or without one on its light.
#[inline(always)]
pub(crate) fn mix(input: Input, k: u8, rounding: Option<Rounding>, steps: &mut Steps) -> Mix {
    let Some(rounding) = rounding else {
        let m = grey_part(input.c, steps);
        let white = m * f64::from(k) / 255.0;
        step!(steps, "Move that share to white", "W = m·k/255 = {m:.4} × {k}/255 = {white:.4}");
        return subtract(input.c, "W", DVec3::splat(white), white, steps);
    };
    let codes = input.codes;
    step!(steps, "Find the grey part", "m = min({codes}) = {}", codes.min());
    let white = rounding.white(codes.min(), k, steps);
    let rgb = codes.0.map(|code| code - white);
    step!(steps, "Take it out of R, G and B", "C = ({codes}) − {white} = {rgb:?}");
    Mix::from_bytes(rgb, white)
}

#[inline(always)]
fn weight(weights: &WeightsByColour, codes: Codes, steps: &mut Steps) -> u8 {
    let (shape, k) = (weights.shape(), weights.get(codes));
    let bands = move || codes.0.map(|code| shape.band(code));
    step!(
        steps,
        "Find each code's band, where 0 is A, 1 is B and so on",
        "({codes}) × {} >> 8 = {:?}: group {}",
        shape.levels(),
        bands(),
        shape.group(codes)
    );
    step!(steps, "Look up the group's weight", "k = {k}, or {:.0}%", f64::from(k) / 2.55);
    k
}

impl Rounding {
    pub(crate) fn in_domain(self, domain: Domain) -> Option<Self> {
        (domain == Domain::Code).then_some(self)
    }

    #[inline(always)]
    pub(crate) fn white(self, m: u8, k: u8, steps: &mut Steps) -> u8 {
        let (m, k) = (u16::from(m), u16::from(k));
        let (factor, divisor) = match self {
            Self::Hardware => (k, 256),
            Self::Fixed => (k, 255),
            Self::Percent => ((200 * k + 255) / 510, 100),
        };
        let white = m * factor / divisor;
        step!(steps, "Move that share to white", "W = ⌊{m} × {factor} ÷ {divisor}⌋ = {white}");
        u8::try_from(white).expect("at most m")
    }
}
