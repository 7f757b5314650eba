//! Every setting in one value that can always be run.

mod changes;

use std::fmt;
use std::rc::Rc;

use subpixel_color::Codes;
use subpixel_pmoled::Display;
use subpixel_rgbw::cil::{Shape, WeightTable};
use subpixel_rgbw::converters::ce_rrc::{self, CE_RRC, ROUNDING, WEIGHTS, Weights};
use subpixel_rgbw::converters::optimal::OPTIMAL;
use subpixel_rgbw::converters::{CONVERTERS, Converter};
use subpixel_rgbw::driver::{DOMAIN, Domain, Driver, TOLERANCE};
use subpixel_rgbw::panel::{PRESETS, Panel, Preset};
use subpixel_rgbw::setting::{Named, Setting, Value, Values};

use crate::compare::device::{DEVICE, Device};
use crate::intake::BACKDROP;
use crate::settings::{self, CONVERTER, PANEL};
use crate::wall;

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
    panel: Rc<Panel>,
    /// The passive OLED, with any measured tables.
    pub(crate) display: Rc<Display>,
    // The user's own panel and table are kept while others are chosen, so that nothing is lost.
    pub(crate) own_panel: Option<Rc<Panel>>,
    pub(crate) own_weights: Option<Rc<WeightTable>>,
}

/// Why a setting was refused. It prints as a sentence that names the setting.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(pub(crate) String);

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Error {}

impl Default for Scenario {
    fn default() -> Self {
        let panel = Rc::new(PRESETS[0].panel());
        let display = Rc::new(Display::osram());
        Self { values: Values::default(), panel, display, own_panel: None, own_weights: None }
    }
}

#[doc(hidden)]
impl Scenario {
    /// The values that differ from their defaults.
    pub fn values(&self) -> &Values {
        &self.values
    }

    /// A setting's value, whether set or default.
    pub fn value(&self, setting: &Setting) -> Value {
        self.values.get(setting).unwrap_or_else(|| self.default_of(setting))
    }

    fn default_of(&self, setting: &Setting) -> Value {
        if setting.name == PANEL.name {
            return Value::Word(self.device().panel());
        }
        if setting.name == wall::COLOUR.name {
            return wall::WHITE;
        }
        let preset = self.device().preset(setting).or_else(|| self.passive_default(setting));
        preset.map_or_else(|| setting.default(&self.panel), Value::Number)
    }

    /// A number setting's value.
    pub fn number(&self, setting: &Setting) -> f64 {
        match self.value(setting) {
            Value::Number(number) => number,
            _ => f64::NAN,
        }
    }

    /// Why a setting has no effect on the chosen converter, if it has none.
    pub fn idle_because(&self, setting: &Setting) -> Option<String> {
        if let Some(owner) = settings::owner(setting).filter(|&it| it != self.converter()) {
            Some(format!("it belongs to the converter {}", owner.id))
        } else if setting.name == ROUNDING.name && self.domain() != Domain::Code {
            Some("it needs the domain code".into())
        } else if setting.name == DOMAIN.name && *self.converter() == OPTIMAL {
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
        match self.value(&BACKDROP) {
            Value::Colour(codes) => codes,
            _ => Codes::default(),
        }
    }

    /// The product around the panel.
    pub fn device(&self) -> Device {
        self.values.choice(&DEVICE)
    }

    /// The panel with its drive electronics.
    pub fn driver(&self) -> Driver {
        let mut values = self.values.clone();
        values.put(&DOMAIN, Some(Value::Word(self.domain().choice().id)));
        Driver::new(&self.panel, &values)
    }

    /// The chosen panel.
    pub fn panel(&self) -> &Rc<Panel> {
        &self.panel
    }

    /// The chosen preset; `None` for the user's own panel.
    pub fn preset(&self) -> Option<&'static Preset> {
        Preset::find(&self.value(&PANEL).to_string())
    }

    /// The user's own panel, chosen or not.
    pub fn own_panel(&self) -> Option<&Panel> {
        self.own_panel.as_deref()
    }

    /// The user's own table, chosen or not.
    pub fn own_weights(&self) -> Option<&WeightTable> {
        self.own_weights.as_deref()
    }

    /// The user's own table, if it is chosen.
    pub fn edited_weights(&self) -> Option<&WeightTable> {
        self.own_weights().filter(|_| self.weights() == Weights::Edited)
    }

    /// The chosen converter.
    pub fn converter(&self) -> &'static Converter {
        Converter::find(&self.value(&CONVERTER).to_string()).unwrap_or(CONVERTERS[0])
    }

    /// What the converter works on.
    pub fn domain(&self) -> Domain {
        if *self.converter() == OPTIMAL { Domain::Linear } else { self.values.choice(&DOMAIN) }
    }

    /// The accepted Δu′v′.
    pub fn tolerance(&self) -> f64 {
        self.number(&TOLERANCE)
    }

    /// Where CE-RRC's table comes from.
    pub fn weights(&self) -> Weights {
        self.values.choice(&WEIGHTS)
    }

    /// The table's shape, if the converter is CE-RRC.
    pub fn shape(&self) -> Option<Shape> {
        ce_rrc::shape(&self.values, &self.panel).ok().filter(|_| *self.converter() == CE_RRC)
    }
}
