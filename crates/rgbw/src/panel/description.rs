//! A panel's numbers as a person gives them, before they are checked.

use std::collections::BTreeSet;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use subpixel_color::{Primaries, Response, Xy};
use subpixel_settings::Named;

use crate::layout::Layout;

/// The emitters' names, in the order of every four-element array.
pub const EMITTERS: [&str; 4] = ["red", "green", "blue", "white"];

/// Everything that defines a panel. Its serialised form is the body of a panel file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Description {
    /// As shown.
    pub name: String,
    /// How light and power follow drive.
    pub response: Response,
    /// If set, the luminances of R, G and B are solved so that they add up to this white, at a
    /// luminance of 1.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub balanced_to: Option<Xy>,
    /// Drawn whatever the picture.
    #[serde(default)]
    pub idle_mw: f64,
    /// If set, the panel is backlit and its emitters' powers do not count.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub backlight_mw: Option<f64>,
    /// If set, a picture whose emitters would draw more is dimmed until they draw this.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub load_limit_mw: Option<f64>,
    /// In place of that cap: percentages of the screen that are lit, in rising order, each with white's nits.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub windows: Vec<[f64; 2]>,
    /// The luminance of R+G+B at full drive, in cd/m², before any load limit.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub nits: Option<f64>,
    /// If set, it shows no colour brighter than this, in cd/m², though its four emitters could.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub peak_nits: Option<f64>,
    /// Its pixels an inch.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub ppi: Option<f64>,
    /// If set, its milliwatts are for this many pixels of an LED strip or wall.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub leds: Option<u32>,
    /// The voltage of that strip's supply.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub volts: Option<f64>,
    /// Whether its idle power holds the rest of the device, so that nothing is added for that.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub whole_device: Option<bool>,
    /// Whether its milliwatts follow a brightness setting. If not, they stay as they were read.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub brightness: Option<bool>,
    /// How its sub-pixels are arranged, if not as a quad or, without W, as stripes.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[serde(serialize_with = "write_layout", deserialize_with = "read_layout")]
    pub layout: Option<Layout>,
    /// The red emitter.
    pub red: Emitter,
    /// The green emitter.
    pub green: Emitter,
    /// The blue emitter.
    pub blue: Emitter,
    /// The white emitter, which a plain RGB panel lacks.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub white: Option<Emitter>,
    /// The keys of the numbers that were measured, such as `red.x`.
    #[serde(default)]
    pub measured: BTreeSet<String>,
    /// The keys of those that the maker states. The rest are assumed.
    #[serde(default, skip_serializing_if = "BTreeSet::is_empty")]
    pub declared: BTreeSet<String>,
    /// Who measured or declared them, of what, and when.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub source: String,
}

#[expect(clippy::ref_option, clippy::trivially_copy_pass_by_ref, reason = "serde calls it so")]
fn write_layout<S: Serializer>(layout: &Option<Layout>, to: S) -> Result<S::Ok, S::Error> {
    layout.map(|it| it.choice().id).serialize(to)
}

fn read_layout<'de, D: Deserializer<'de>>(from: D) -> Result<Option<Layout>, D::Error> {
    let id = Option::<String>::deserialize(from)?;
    id.map(|id| Layout::parse("layout", &id).map_err(de::Error::custom)).transpose()
}

/// One sub-pixel at full drive. With a table, its last row supplies the four numbers.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Emitter {
    /// CIE 1931 x.
    pub x: f64,
    /// CIE 1931 y.
    pub y: f64,
    /// On a scale that all the emitters share.
    #[serde(default)]
    pub luminance: f64,
    /// With every such sub-pixel of the panel at full drive.
    #[serde(default)]
    pub power_mw: f64,
    /// Measurements by rising drive; empty if the emitter follows the response.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub table: Vec<Measurement>,
}

/// One emitter at one drive.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Measurement {
    /// The share of full scale, 0..1.
    pub drive: f64,
    /// CIE 1931 x.
    pub x: f64,
    /// CIE 1931 y.
    pub y: f64,
    /// On the emitters' scale.
    pub luminance: f64,
    /// As [`Emitter::power_mw`].
    pub power_mw: f64,
}

impl Emitter {
    /// Its chromaticity at full drive.
    pub fn xy(&self) -> Xy {
        Xy::new(self.x, self.y)
    }
}

impl Description {
    /// Red, green and blue, then white if there is one.
    pub fn emitters(&self) -> Vec<&Emitter> {
        [&self.red, &self.green, &self.blue].into_iter().chain(&self.white).collect()
    }

    /// Red, green and blue, then white if there is one.
    pub fn emitters_mut(&mut self) -> Vec<&mut Emitter> {
        [&mut self.red, &mut self.green, &mut self.blue]
            .into_iter()
            .chain(&mut self.white)
            .collect()
    }

    /// The chromaticities of red, green and blue.
    pub fn corners(&self) -> [Xy; 3] {
        [self.red.xy(), self.green.xy(), self.blue.xy()]
    }

    /// Has R, G and B add up to this white, and keeps W's luminance beside theirs.
    pub fn balance_to(&mut self, white: Xy) {
        let sum = self.red.luminance + self.green.luminance + self.blue.luminance;
        if let Some(own) = self.white.as_mut().filter(|_| sum > 0.0) {
            own.luminance /= sum;
            own.table.iter_mut().for_each(|row| row.luminance /= sum);
        }
        self.balanced_to = Some(white);
    }

    /// The number under a key such as `red.x`, `balanced_to.y` or `idle_mw`, if the panel has it.
    pub fn number_mut(&mut self, key: &str) -> Option<&mut f64> {
        match key {
            "idle_mw" => Some(&mut self.idle_mw),
            "backlight_mw" => self.backlight_mw.as_mut(),
            "load_limit_mw" => self.load_limit_mw.as_mut(),
            "nits" => self.nits.as_mut(),
            "peak_nits" => self.peak_nits.as_mut(),
            "ppi" => self.ppi.as_mut(),
            "balanced_to.x" => self.balanced_to.as_mut().map(|white| &mut white.x),
            "balanced_to.y" => self.balanced_to.as_mut().map(|white| &mut white.y),
            "response" => match &mut self.response {
                Response::Gamma(gamma) => Some(gamma),
                _ => None,
            },
            _ => {
                let (name, part) = key.split_once('.')?;
                let index = EMITTERS.iter().position(|&emitter| emitter == name)?;
                let emitter = self.emitters_mut().into_iter().nth(index)?;
                match part {
                    "x" => Some(&mut emitter.x),
                    "y" => Some(&mut emitter.y),
                    "luminance" => Some(&mut emitter.luminance),
                    "power_mw" => Some(&mut emitter.power_mw),
                    _ => None,
                }
            }
        }
    }

    /// Whether there is something under this key that could be measured.
    pub fn has(&mut self, key: &str) -> bool {
        key == "response"
            || key == "windows" && !self.windows.is_empty()
            || self.number_mut(key).is_some()
    }

    /// Whether it dims bright pictures, by a cap on its power or by a table of windows.
    pub fn has_limiter(&self) -> bool {
        self.load_limit_mw.is_some() || !self.windows.is_empty()
    }

    /// The most that R, G and B alone give at a chromaticity, on the emitters' scale.
    pub fn rgb_luminance_at(&self, at: Xy) -> f64 {
        let shares = Primaries::balance(self.corners(), at).unwrap_or_default();
        let reach = self.emitters().into_iter().zip(shares).filter(|it| it.1 > 0.0);
        reach.map(|(emitter, share)| emitter.luminance / share).reduce(f64::min).unwrap_or(0.0)
    }

    /// Gives emitters their measured tables; an empty table leaves its emitter as it is.
    ///
    /// Tables for only some emitters say nothing of how bright they are beside the others, so one
    /// factor brings them to the luminance that their emitters had together. A table for a white
    /// emitter that the panel lacks is left out.
    pub fn load_tables(&mut self, tables: [Vec<Measurement>; 4]) {
        let tables: Vec<_> = tables.into_iter().take(self.emitters().len()).collect();
        let (mut had, mut given) = (0.0, 0.0);
        for (emitter, table) in self.emitters().iter().zip(&tables) {
            if let Some(top) = table.last() {
                had += emitter.luminance;
                given += top.luminance;
            }
        }
        let has_all = tables.iter().all(|table| !table.is_empty());
        let factor = if has_all || given <= 0.0 { 1.0 } else { had / given };
        if tables[..3].iter().any(|table| !table.is_empty()) {
            self.balanced_to = None;
        }
        for (index, mut table) in tables.into_iter().enumerate().filter(|(_, t)| !t.is_empty()) {
            for row in &mut table {
                row.luminance *= factor;
            }
            self.emitters_mut()[index].table = table;
            let parts = ["x", "y", "power_mw"].into_iter().chain(has_all.then_some("luminance"));
            self.measured.extend(parts.map(|part| format!("{}.{part}", EMITTERS[index])));
        }
    }
}
