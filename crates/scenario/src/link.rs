//! Scenarios as links: `v=1&converter=kodak&panel=ideal`. What is omitted is at its default.

use std::sync::Arc;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use subpixel_formats::{FileError, panel};
use subpixel_rgbw::panel::{Description, Panel};
use subpixel_settings::{Change, Named, ValueError};

use crate::error::Error;
use crate::fields::{Fields, LINK_LIMIT, VERSION};
use crate::own_data::{Damaged, PANEL_KEYS, TABLE_KEYS, WEIGHTS_KEY, unpack_text, unpack_weights};
use crate::scenario::Scenario;
use crate::settings::{self, EDITED};
use crate::slot::Slot;

/// Links that users have kept may hold these keys, and a side may be `earlier` in them.
const EARLIER_PANEL_KEY: &str = "earlier-panel-data";
const PANEL_PIXELS: &str = "wall-panel-pixels";

impl Scenario {
    /// Reads a link, whole or only its fragment. A setting with a bad value stays at its
    /// default, and is reported.
    pub fn from_link(link: &str) -> (Self, Vec<Error>) {
        let mut fields = Fields::read(link);
        let scenario = Self::take_from(&mut fields);
        (scenario, fields.problems().into_iter().map(Error::Link).collect())
    }

    /// A link's fragment, without the `#`.
    pub fn to_link(&self) -> String {
        let mut link = form_urlencoded::Serializer::new(String::new());
        link.append_pair("v", &VERSION.to_string()).extend_pairs(self.pairs()).finish()
    }

    /// The same, if it is short enough to be opened again.
    #[doc(hidden)]
    pub fn to_link_within_limit(&self) -> Option<String> {
        /// Room for the view and the page's own address.
        const RESERVE: usize = 2048;
        Some(self.to_link()).filter(|link| link.len() + RESERVE <= LINK_LIMIT)
    }

    pub(crate) fn pairs(&self) -> impl Iterator<Item = (&'static str, String)> {
        let values =
            settings::all().filter_map(|it| Some((it.name, self.values().given(it)?.to_string())));
        values.chain(self.own.pairs())
    }

    /// Takes a scenario's keys out of a link.
    #[doc(hidden)]
    pub fn take_from(fields: &mut Fields) -> Self {
        let scenario = Self::take_own_data(fields).take_settings(fields);
        fields.take(PANEL_PIXELS, |text| scenario.with_linked_leds(text)).unwrap_or(scenario)
    }

    /// The same, but it leaves the keys of the user's own panels, weights and tables. It is far less code.
    #[doc(hidden)]
    pub fn take_settings_from(fields: &mut Fields) -> Self {
        Self::default().take_settings(fields)
    }

    /// Every panel that a link holds, chosen or not.
    #[doc(hidden)]
    pub fn panels_in(fields: &Fields) -> Vec<Arc<Panel>> {
        let mut fields = fields.clone();
        let keys = PANEL_KEYS.into_iter().chain([EARLIER_PANEL_KEY]);
        keys.filter_map(|key| take_panel(&mut fields, key)).collect()
    }

    fn take_own_data(fields: &mut Fields) -> Self {
        let mut scenario = Self::default();
        scenario.own.panels = PANEL_KEYS.map(|key| take_panel(fields, key).map(Into::into));
        let earlier = take_panel(fields, EARLIER_PANEL_KEY);
        for side in Slot::SIDES {
            if earlier.is_some() && fields.holds(side.choice().id, "earlier") {
                scenario.own.panels[side as usize] = earlier.clone().map(Into::into);
                fields.add(&format!("{}={EDITED}", side.choice().id));
            }
        }
        let weights =
            fields.take(WEIGHTS_KEY, |text| unpack_weights(text).ok_or(Damaged(WEIGHTS_KEY)));
        scenario.own.weights = weights.map(Into::into);
        for key in TABLE_KEYS {
            let text = fields.take(key, |text| unpack_text(key, text));
            match text.map(|it| scenario.with_tables_file(&it)) {
                Some(Ok((next, _))) => scenario = next,
                Some(Err(reason)) => fields.report(format!("{key} was refused: {reason}")),
                None => {}
            }
        }
        scenario
    }

    fn take_settings(self, fields: &mut Fields) -> Self {
        Self::rename_for_what_if(fields);
        // Version 1 may name a matrix of the eye. Only the right one is left.
        fields.take_text("eye-matrix");
        let mut scenario = self.take_passive(fields);
        let has_rows = fields.has(settings::wall::ROWS.name);
        for setting in settings::all() {
            fields.take(setting.name, |value| {
                // A long strip's columns come before its one row.
                if *setting == settings::wall::COLUMNS && has_rows {
                    let adjusted =
                        scenario.parse(setting, value).and_then(|it| scenario.adjusted(it));
                    return adjusted.map(|it| scenario = it.0);
                }
                scenario.set(setting.name, value)
            });
        }
        scenario
    }

    /// Version 1 of links may say beside the panel how many LEDs it is of. Their supply had 5 V unless
    /// the link gave another voltage.
    fn with_linked_leds(&self, text: &str) -> Result<Self, FileError> {
        let refusal = || ValueError::not_accepted(PANEL_PIXELS, "a whole number", text);
        let leds = Some(text.trim().parse().map_err(|_| refusal())?);
        let own = self.panel.description().clone();
        if own.leds == leds || !self.wall_has_panel() {
            return Ok(self.clone());
        }
        let volts = self.values.given(&settings::wall::VOLTS).map(|_| self.wall().volts);
        let volts = volts.or(own.volts).or(Some(5.0));
        Ok(self.with_edited_panel(Description { leds, volts, ..own })?.0)
    }

    /// The passive OLED's numbers are tried together, since one may need a later one.
    fn take_passive(mut self, fields: &mut Fields) -> Self {
        let changes: Vec<Change> = settings::passive::all()
            .filter_map(|it| fields.take(it.name, |text| self.parse(it, text)))
            .collect();
        if let Some(Ok(next)) = (!changes.is_empty()).then(|| self.with_passive(&changes)) {
            return next;
        }
        for change @ Change { setting, value } in changes {
            match self.with_passive(&[change]) {
                Ok(next) => self = next,
                Err(cause) => {
                    let value = value.map(|it| it.to_string()).unwrap_or_default();
                    fields.report(format!("{} cannot be {value}: {cause}", setting.name));
                }
            }
        }
        self
    }
}

/// As its link.
#[doc(hidden)]
impl Serialize for Scenario {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&self.to_link())
    }
}

/// From a link of any length. It is refused whole: figures for other settings must not pass for these.
#[doc(hidden)]
impl<'de> Deserialize<'de> for Scenario {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut fields = Fields::read_unlimited(&String::deserialize(deserializer)?);
        let scenario = Self::take_from(&mut fields);
        fields.problems().pop().map_or(Ok(scenario), |problem| Err(de::Error::custom(problem)))
    }
}

fn take_panel(fields: &mut Fields, key: &'static str) -> Option<Arc<Panel>> {
    let read = panel::read(&fields.take(key, |text| unpack_text(key, text))?);
    read.map_err(|reason| fields.report(format!("the link's panel was refused: {reason}")))
        .ok()
        .map(Arc::new)
}
