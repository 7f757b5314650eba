//! The answer to a what-if question. Its serialised form is the command line's JSON.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use subpixel_color::Codes;
use subpixel_rgbw::Shift;
use subpixel_whatif::Hex;
use subpixel_whatif::tokens::Tie;

/// Today, and each option against it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Answer {
    /// The device's id.
    pub device: String,
    /// Its panel's name.
    pub panel: String,
    /// In percent.
    pub screen_brightness: f64,
    /// The two brightnesses of each option's range.
    pub brightness_range: [f64; 2],
    /// 0 on the mains.
    pub battery_wh: f64,
    /// All but the display. It follows from `charge-hours`, if that is given.
    pub rest_mw: f64,
    /// How long the screens are on each day.
    pub app_minutes: f64,
    /// The model's held-out error as a share of display power; `None` if the display is not the measured one.
    pub model_error_percent: Option<f64>,
    /// The device as it is sold, showing the screens as they are.
    pub baseline: Baseline,
    /// In the question's order.
    pub options: Vec<Outcome>,
    /// What the user has to settle before these figures hold, each with the place of its option.
    pub ties: Vec<(usize, Tie)>,
}

impl Answer {
    /// The place of the `chosen` option, or else of the best. A real one comes before a hypothetical one, the
    /// user's before one that was suggested, and one that keeps its contrast before one that draws less.
    pub fn shown(&self, chosen: Option<usize>) -> Option<usize> {
        let key = |place: usize| {
            let own = &self.options[place];
            (own.hypothetical, own.suggested, own.loses_contrast(), own.display_mw)
        };
        let better = |best, other| if key(other) < key(best) { other } else { best };
        chosen.filter(|&it| it < self.options.len()).or((0..self.options.len()).reduce(better))
    }
}

/// Today's screens, averaged over their screen time.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Baseline {
    /// The display's power.
    pub display_mw: f64,
    /// The part of that which it draws whatever the picture.
    pub idle_mw: f64,
    /// The display's power for a white screen.
    pub white_mw: f64,
    /// The display's share of the whole device's power.
    pub display_percent: f64,
    /// Screen time on one charge; `None` on the mains.
    pub minutes: Option<f64>,
    /// The light that the panel's load limit leaves on the screen that it dims most.
    pub load_limited_percent: f64,
    /// The costliest colours, the costliest first.
    pub colours: Vec<CostlyColour>,
    /// Each by itself.
    pub screens: Vec<ScreenPower>,
    /// The colours of the tokens that the screens have, the costliest first.
    pub tokens: Vec<CostlyColour>,
    /// The share of the pixels that is drawn in those; `None` without tokens.
    pub interface_percent: Option<f64>,
}

/// What the display draws for one screen.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ScreenPower {
    /// Its file's.
    pub name: String,
    /// The display's power.
    pub display_mw: f64,
}

/// One token under an option.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct TokenChange {
    /// As today's file has it.
    pub name: String,
    /// Its colour today.
    pub from: Hex,
    /// Its colour with the option.
    pub to: Hex,
    /// The colour that its pixels get. That is another only if they follow a token that shares its colour today.
    pub shown: Hex,
}

/// The distinct colours of today's tokens, in rising order of their packed codes, and then what each becomes.
pub type Recoloured = [Rc<[Codes]>; 2];

/// One exact colour of today's screens.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CostlyColour {
    /// The colour.
    pub colour: Hex,
    /// Those of the tokens that have it.
    pub names: Vec<String>,
    /// Its share of the power above idle.
    pub power_percent: f64,
    /// Its share of the pixels.
    pub area_percent: f64,
}

/// One option.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Outcome {
    /// What the user calls it; or else its changes as a link has them, or a name for its images.
    pub name: String,
    /// The display's power.
    pub display_mw: f64,
    /// The display's share of the whole device's power.
    pub display_percent: f64,
    /// The share of the display's power that it saves.
    pub display_saving_percent: f64,
    /// The share of the whole device's power that it saves.
    pub device_saving_percent: f64,
    /// Screen time on one charge; `None` on the mains.
    pub minutes: Option<f64>,
    /// That, less today's.
    pub minutes_gained: Option<f64>,
    /// The same at the two ends of the brightness range.
    pub minutes_gained_range: Option<[f64; 2]>,
    /// The display power that it saves there.
    pub saved_mw_range: [f64; 2],
    /// The share of a charge that it saves in a day's use.
    pub battery_percent_a_day: Option<f64>,
    /// The energy that it saves all users in a year, at the socket; `None` without `users`.
    pub kwh_a_year: Option<f64>,
    /// The same as carbon dioxide.
    pub co2_kg_a_year: Option<f64>,
    /// Whether its gain or its cost counts.
    pub gain: Gain,
    /// The light that the panel's load limit leaves on the screen that it dims most.
    pub load_limited_percent: f64,
    /// The share of pixels that change. This and the next three are `None` for a version that
    /// has an image of another size than today's.
    pub changed_percent: Option<f64>,
    /// The 95th percentile of CIEDE2000 over all pixels, on the worst screen.
    pub delta_e2000_p95: Option<f64>,
    /// The same over the pixels that change.
    pub changed_delta_e2000_p95: Option<f64>,
    /// The verdict from that, so that a small button in a new colour is not called invisible.
    pub shift: Option<Shift>,
    /// The cheapest look-alike, if the option asks for one; of several, the first.
    pub colour: Option<Hex>,
    /// The colours that it names and those that look like text, the most telling first.
    pub contrasts: Vec<Contrast>,
    /// If it adds a white sub-pixel, which is hypothetical: how many times as efficient as the
    /// device's R, G and B that has to be for the display to draw what it does without.
    pub break_even_efficiency: Option<f64>,
    /// Whether it rests on hardware that does not exist.
    pub hypothetical: bool,
    /// Whether it is only the page's idea.
    pub suggested: bool,
    /// What it shows in place of each of today's.
    pub screens: Vec<ScreenPower>,
    /// Each of today's tokens, if it changes any.
    pub tokens: Vec<TokenChange>,
}

impl Outcome {
    /// Whether any text becomes too faint.
    pub fn loses_contrast(&self) -> bool {
        self.contrasts.iter().any(Contrast::is_lost)
    }

    /// What it does to today's tokens, if anything.
    pub fn recoloured(&self) -> Option<Recoloured> {
        let mut pairs: Vec<[Codes; 2]> =
            self.tokens.iter().map(|it| [it.from.0, it.shown.0]).collect();
        pairs.sort_unstable_by_key(|it| it[0].packed());
        pairs.dedup();
        (!pairs.is_empty()).then(|| [0, 1].map(|side| pairs.iter().map(|it| it[side]).collect()))
    }
}

/// How much an option changes the power, either way.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Gain {
    /// Not at all.
    None,
    /// By under a minute a charge.
    UnderAMinute,
    /// By less than the model's error.
    WithinError,
    /// By more.
    Clear,
}

/// A colour against the commonest colour of its screen: today, then with the option.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Contrast {
    /// The colour.
    pub colour: [Hex; 2],
    /// The commonest colour.
    pub background: [Hex; 2],
    /// WCAG 2's contrast ratio.
    pub ratio: [f64; 2],
}

impl Contrast {
    /// Whether either colour changes.
    pub fn changes(&self) -> bool {
        self.colour[0] != self.colour[1] || self.background[0] != self.background[1]
    }

    /// Whether it was enough for ordinary text, and no longer is.
    pub fn is_lost(&self) -> bool {
        self.ratio.map(|it| it >= subpixel_whatif::contrast::READABLE) == [true, false]
    }
}

/// The heat map's colour for a share of white's power above idle.
pub fn heat(share: f64) -> Codes {
    Codes(colorous::INFERNO.eval_continuous(0.95 * share.min(1.0)).into_array())
}
