//! Scenarios as links: `v=1&converter=kodak&panel=ideal`. What is omitted is at its default.

use std::sync::Arc;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use subpixel_formats::{panel, tables};
use subpixel_rgbw::cil::{Grouping, Shape, WeightTable};
use subpixel_rgbw::panel::Description;
use subpixel_settings::{Change, Named};

use crate::error::Error;
use crate::fields::{Fields, LINK_LIMIT, VERSION};
use crate::scenario::Scenario;
use crate::settings;

/// The user's panel, and the earlier one.
const PANEL_DATA: [&str; 2] = ["panel-data", "earlier-panel-data"];
pub const WEIGHT_TABLE: &str = "weight-table";
const PANEL_PIXELS: &str = "wall-panel-pixels";
const OLED_TABLES: [&str; 2] = ["tables-1d", "tables-2d"];

impl Scenario {
    /// Reads a link, whole or only its fragment. A setting with a bad value stays at its
    /// default, and is reported.
    pub fn from_link(link: &str) -> (Self, Vec<Error>) {
        let mut fields = Fields::read(link);
        let scenario = Self::take_from(&mut fields);
        (scenario, fields.problems().into_iter().map(Error::new).collect())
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
        let own_panels = (PANEL_DATA.into_iter().zip([self.own_panel(), self.earlier_panel()]))
            .filter_map(|(key, own)| Some((key, pack(panel::compact(own?).as_bytes()))));
        let own_weights = self.own_weights().map(|own| (WEIGHT_TABLE, pack_weights(own)));
        let measured = self.display.measured();
        let own_tables = [
            measured.curves.as_deref().map(tables::write_curves),
            measured.grid.as_deref().map(tables::write_grid),
        ];
        let own_tables = (OLED_TABLES.into_iter().zip(own_tables))
            .filter_map(|(key, table)| Some((key, pack(table?.as_bytes()))));
        values.chain(own_panels).chain(own_weights).chain(own_tables)
    }

    /// Takes a scenario's keys out of a link.
    #[doc(hidden)]
    pub fn take_from(fields: &mut Fields) -> Self {
        Self::rename_for_what_if(fields);
        let mut scenario = Self::default();
        [scenario.own_panel, scenario.earlier_panel] = PANEL_DATA.map(|key| {
            fields.take(key, |text| {
                let own = panel::read(&unpack_text(key, text)?).map(Arc::new);
                own.map_err(|reason| format!("the link's panel was refused: {reason}"))
            })
        });
        let own_weights = fields
            .take(WEIGHT_TABLE, |text| unpack_weights(text).ok_or_else(|| damaged(WEIGHT_TABLE)));
        scenario.own_weights = own_weights.map(Arc::new);
        scenario = scenario.take_passive(fields);
        let has_rows = fields.has(settings::wall::ROWS.name);
        for setting in settings::all() {
            fields.take(setting.name, |value| {
                // A long strip's columns come before its one row.
                if *setting == settings::wall::COLUMNS && has_rows {
                    let adjusted =
                        scenario.parse(setting, value).and_then(|it| scenario.adjusted(it));
                    return adjusted.map(|it| scenario = it.0).map_err(|error| error.by_name);
                }
                scenario.set(setting.name, value).map_err(|error| error.by_name)
            });
        }
        fields.take(PANEL_PIXELS, |text| scenario.with_linked_leds(text)).unwrap_or(scenario)
    }

    /// Version 1 of links may say beside the panel how many LEDs it is of. Their supply had 5 V unless
    /// the link gave another voltage.
    fn with_linked_leds(&self, text: &str) -> Result<Self, String> {
        let refusal = || format!("{PANEL_PIXELS} must be a whole number, not “{text}”");
        let leds = Some(text.trim().parse().map_err(|_| refusal())?);
        let own = self.panel.description().clone();
        if own.leds == leds || !self.wall_has_panel() {
            return Ok(self.clone());
        }
        let volts = self.values.given(&settings::wall::VOLTS).map(|_| self.wall().volts);
        let volts = volts.or(own.volts).or(Some(5.0));
        let mut next = self.with_edited_panel(Description { leds, volts, ..own })?.0;
        if self.preset().is_some() && next.earlier_panel.is_none() {
            next.earlier_panel.clone_from(&self.own_panel);
        }
        Ok(next)
    }

    /// The passive OLED's numbers are tried together, since one may need a later one.
    fn take_passive(mut self, fields: &mut Fields) -> Self {
        for key in OLED_TABLES {
            let loaded = fields.take(key, |text| {
                self.with_tables_file(&unpack_text(key, text)?)
                    .map_err(|reason| format!("{key} was refused: {reason}"))
            });
            self = loaded.map_or(self, |it| it.0);
        }
        let changes: Vec<Change> = settings::passive::all()
            .filter_map(|it| {
                fields.take(it.name, |text| self.parse(it, text).map_err(|it| it.by_name))
            })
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

fn damaged(key: &str) -> String {
    format!("{key} is damaged; the link may have been cut short")
}

/// As it can stand in a link.
pub fn pack(bytes: &[u8]) -> String {
    URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec_zlib(bytes, 6))
}

fn unpack(text: &str) -> Option<Vec<u8>> {
    let packed = URL_SAFE_NO_PAD.decode(text).ok()?;
    miniz_oxide::inflate::decompress_to_vec_zlib_with_limit(&packed, subpixel_formats::LIMIT).ok()
}

/// What [`pack`] made of a text.
///
/// # Errors
/// Says that the value of this key is damaged.
pub fn unpack_text(key: &str, packed: &str) -> Result<String, String> {
    unpack(packed).and_then(|bytes| String::from_utf8(bytes).ok()).ok_or_else(|| damaged(key))
}

pub fn pack_weights(table: &WeightTable) -> String {
    let shape = table.shape();
    let weights: Vec<u8> = shape.groups().map(|group| table.get(group)).collect();
    format!("{}.{}.{}", shape.levels(), shape.grouping().choice().id, pack(&weights))
}

pub fn unpack_weights(text: &str) -> Option<WeightTable> {
    let [levels, grouping, packed] = text.split('.').collect::<Vec<_>>().try_into().ok()?;
    let shape = Shape::new(levels.parse().ok()?, Grouping::from_id(grouping)?).ok()?;
    let mut weights = unpack(packed)?.into_iter();
    (weights.len() == shape.groups().count())
        .then(|| WeightTable::from_fn(shape, |_| weights.next().unwrap_or_default()))
}
