//! Every setting in one value that can always be run.

use std::sync::{Arc, LazyLock};

use subpixel_color::Codes;
use subpixel_color::quantize::{round_u8, round_u32};
use subpixel_pmoled::Display;
use subpixel_pmoled::design::Design;
use subpixel_rgbw::cil::{Shape, WeightTable};
use subpixel_rgbw::converters::ce_rrc::{self, CE_RRC, ROUNDING, WEIGHTS, Weights};
use subpixel_rgbw::converters::optimal::OPTIMAL;
use subpixel_rgbw::converters::rgb_only::PLAIN_RGB;
use subpixel_rgbw::converters::{Converter, kind_on};
use subpixel_rgbw::driver::{DOMAIN, Domain, Driver, TOLERANCE};
use subpixel_rgbw::panel::{PRESETS, Panel, Preset};
use subpixel_settings::{Kind, Setting, Typed, Value, ValueType, Values};

use crate::own_data::OwnData;
use crate::settings::device::{DEVICE, Device};
use crate::settings::versus::{BEYOND, SDR_NITS, SIGNAL, Signal};
use crate::settings::{self, BACKDROP, CONVERTER, EDITED, PANEL, passive as oled};

/// A panel, a converter and all their settings.
///
/// ```
/// let mut scenario = subpixel_scenario::Scenario::default();
/// scenario.set("converter", "kodak")?;
/// assert_eq!(scenario.to_link(), "v=1&converter=kodak");
/// # Ok::<(), subpixel_scenario::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Scenario {
    pub(crate) values: Values,
    pub(crate) panel: Arc<Panel>,
    /// The passive OLED, with any measured tables.
    pub(crate) display: Arc<Display>,
    pub(crate) own: OwnData,
}

impl Default for Scenario {
    fn default() -> Self {
        static DEFAULT: LazyLock<Scenario> = LazyLock::new(|| {
            let panel = Arc::new(PRESETS[0].panel());
            let display = Arc::new(Display::osram());
            Scenario { values: Values::default(), panel, display, own: OwnData::default() }
        });
        DEFAULT.clone()
    }
}

#[doc(hidden)]
impl Scenario {
    /// The values that differ from their defaults.
    pub fn values(&self) -> &Values {
        &self.values
    }

    /// A setting's value, whether set or default.
    pub fn get<V: ValueType + 'static>(&self, setting: &Typed<V>) -> V {
        setting.typed(self.value(setting))
    }

    /// The same for one of a list of unlike settings.
    pub fn value(&self, setting: &Setting) -> Value {
        self.values.given(setting).unwrap_or_else(|| self.default_of(setting))
    }

    /// What a setting accepts on this panel.
    pub fn kind(&self, setting: &Setting) -> Kind {
        kind_on(&self.panel, setting)
    }

    pub(crate) fn default_of(&self, setting: &Setting) -> Value {
        if *setting == PANEL {
            return Value::Word(self.device().panel());
        }
        let own =
            Some(&*self.panel).filter(|_| self.values.given(&PANEL) == Some(Value::Word(EDITED)));
        let preset = self.device().preset(setting, own).or_else(|| self.passive_default(setting));
        let preset =
            preset.or_else(|| self.what_if_default(setting)).or_else(|| self.wall_default(setting));
        let preset = preset.or_else(|| self.video_default(setting));
        preset.map_or_else(|| self.kind(setting).default(), Value::Number)
    }

    /// A number setting's value.
    pub fn number(&self, setting: &Setting) -> f64 {
        match self.value(setting) {
            Value::Number(number) => number,
            _ => f64::NAN,
        }
    }

    /// Those of `settings` that are not at their defaults, each as `Frame rate: 60 Hz`.
    pub fn changed_in_words(
        &self,
        settings: impl IntoIterator<Item = &'static Setting>,
    ) -> Vec<String> {
        let words =
            |it: &Setting| Some(format!("{}: {}", it.title(), it.in_words(self.values.given(it)?)));
        settings.into_iter().filter_map(words).collect()
    }

    /// Why a setting has no effect on the chosen converter, if it has none.
    pub fn idle_because(&self, setting: &Setting) -> Option<String> {
        let owner = settings::owner(setting);
        let converts =
            owner.is_some() || *setting == CONVERTER || *setting == DOMAIN || *setting == TOLERANCE;
        let is_source = self.get(&SIGNAL) == Signal::Source;
        if converts && !self.panel.has_white() {
            Some("this panel has no white sub-pixel".into())
        } else if (*setting == SDR_NITS || *setting == BEYOND) && !is_source {
            Some("it needs the signal source".into())
        } else if let Some(owner) = owner.filter(|&it| it != self.converter()) {
            Some(format!("it belongs to the converter {}", owner.id))
        } else if *setting == ROUNDING && self.domain() != Domain::Code {
            Some("it needs the domain code".into())
        } else if *setting == DOMAIN && *self.converter() == OPTIMAL {
            Some("optimal always works on light".into())
        } else {
            None
        }
    }

    /// Whether a setting has any effect on the chosen converter.
    pub fn applies(&self, setting: &Setting) -> bool {
        self.idle_because(setting).is_none()
    }

    /// What shows through transparent areas.
    pub fn backdrop(&self) -> Codes {
        self.get(&BACKDROP)
    }

    /// Whether someone chose the backdrop, even if they chose black.
    #[doc(hidden)]
    pub fn has_backdrop(&self) -> bool {
        self.values.given(&BACKDROP).is_some()
    }

    /// The product around the panel.
    pub fn device(&self) -> Device {
        self.values.get(&DEVICE)
    }

    /// The panel with its drive electronics.
    pub fn driver(&self) -> Driver {
        let mut values = self.values.clone();
        values.put(&DOMAIN, Some(self.domain().to_value()));
        Driver::new(&self.panel, &values)
    }

    /// The chosen panel.
    pub fn panel(&self) -> &Arc<Panel> {
        &self.panel
    }

    /// The chosen preset; `None` for the user's own panel.
    pub fn preset(&self) -> Option<&'static Preset> {
        Preset::find(self.get(&PANEL))
    }

    /// Whether it holds a panel, weights or tables of the user's.
    pub fn has_own_data(&self) -> bool {
        self.own != OwnData::default()
    }

    /// The user's own table, chosen or not.
    pub fn own_weights(&self) -> Option<&WeightTable> {
        self.own.weights.as_ref().map(|it| &*it.value)
    }

    /// The user's own table, if it is chosen.
    pub fn edited_weights(&self) -> Option<&WeightTable> {
        self.own_weights().filter(|_| self.weights() == Weights::Edited)
    }

    /// The converter that acts. On a panel with no white emitter it is plain RGB, and the chosen
    /// one is kept for the next panel.
    pub fn converter(&self) -> &'static Converter {
        if self.panel.has_white() { self.values.get(&CONVERTER) } else { &PLAIN_RGB }
    }

    /// What the converter works on.
    pub fn domain(&self) -> Domain {
        if *self.converter() == OPTIMAL { Domain::Linear } else { self.values.get(&DOMAIN) }
    }

    /// The accepted Δu′v′.
    pub fn tolerance(&self) -> f64 {
        self.get(&TOLERANCE)
    }

    /// Where CE-RRC's table comes from.
    pub fn weights(&self) -> Weights {
        self.values.get(&WEIGHTS)
    }

    /// The table's shape, if the converter is CE-RRC.
    pub fn shape(&self) -> Option<Shape> {
        ce_rrc::shape(&self.values).ok().filter(|_| *self.converter() == CE_RRC)
    }

    /// The default of a setting that follows the chosen display.
    fn passive_default(&self, setting: &Setting) -> Option<f64> {
        if *setting == oled::GREY_BITS {
            return Some(self.values.get(&oled::DISPLAY).design().grey_bits.into());
        }
        let index = oled::SET_BY_DISPLAY.iter().position(|it| *it == setting)?;
        let model = self.values.get(&oled::DISPLAY).design();
        let own = [model.columns.into(), model.rows.into(), model.series_ohms, model.pixel_pf];
        Some(own.get(index).copied().unwrap_or_else(|| self.design().usual_current_ua()))
    }

    pub(crate) fn design(&self) -> Design {
        let count =
            |setting: &Setting| u16::try_from(round_u32(self.number(setting))).unwrap_or(u16::MAX);
        Design {
            columns: count(&oled::COLUMNS),
            rows: count(&oled::ROWS),
            grey_bits: round_u8(self.get(&oled::GREY_BITS)),
            frame_hz: self.get(&oled::FRAME_RATE),
            current_ua: self.values.given(&oled::CURRENT).map(|_| self.get(&oled::CURRENT)),
            brightness_percent: self.get(&oled::BRIGHTNESS),
            series_ohms: self.get(&oled::SERIES_OHMS),
            pixel_pf: self.get(&oled::PIXEL_PF),
            saturation_na: self.get(&oled::SATURATION),
            emission: self.get(&oled::EMISSION),
            thermal_mv: self.get(&oled::THERMAL),
            threshold_v: self.get(&oled::THRESHOLD),
            supply_v: self.get(&oled::SUPPLY),
            anode_ohms: self.get(&oled::ANODE_OHMS),
            cathode_ohms: self.get(&oled::CATHODE_OHMS),
        }
    }
}
