//! Scenarios as links: `v=1&converter=kodak&panel=ideal`. What is omitted is at its default.

use std::rc::Rc;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use subpixel_rgbw::cil::{Grouping, Shape, WeightTable};
use subpixel_rgbw::setting::{Named, Setting};

use crate::files::{self, panel, tables};
use crate::{Error, Scenario, passive, settings};

/// The link format that this release writes.
const VERSION: u32 = 1;

/// The longest link, in bytes.
pub const LIMIT: usize = 64 * 1024;

const PANEL_DATA: &str = "panel-data";
const WEIGHT_TABLE: &str = "weight-table";
const OLED_TABLES: [&str; 2] = ["tables-1d", "tables-2d"];

/// The keys that say what the page shows. They change no figure, so a scenario passes over them.
pub const VIEW_KEYS: [&str; 40] = [
    "sample",
    "set",
    "crop",
    "tab",
    "view",
    "zoom",
    "at",
    "pixel",
    "colour",
    "versus",
    "brightness",
    "clipped",
    "layout",
    "mode",
    "plane",
    "plot",
    "layers",
    "select",
    "ramp",
    "loupe",
    "detail",
    "divider",
    "enlarge",
    "section",
    "oled-pixel",
    "oled-zoom",
    "oled-at",
    "scope-rows",
    "budget",
    "leds",
    "wall-pixel",
    "clock",
    "learn",
    "mix",
    "surface",
    "lesson",
    "step",
    "theme",
    "projector",
    "embed",
];

/// A link's keys and values. Each part of the program takes its own.
#[derive(Debug, Default)]
pub struct Fields {
    pairs: Vec<(String, String)>,
    problems: Vec<String>,
}

impl Fields {
    /// Reads a whole address or its fragment, as it may come out of a mail or a chat.
    pub fn read(link: &str) -> Self {
        if link.len() > LIMIT {
            let problem = format!("the link is over the limit of {} KB", LIMIT / 1024);
            return Self { pairs: Vec::new(), problems: vec![problem] };
        }
        Self::read_unlimited(link)
    }

    pub(crate) fn read_unlimited(link: &str) -> Self {
        let bare = if link.contains("://") { "" } else { link };
        let fragment = link.split_once('#').map_or(bare, |(_, fragment)| fragment);
        let fragment = fragment.trim().replace("&amp;", "&");
        Self::of(form_urlencoded::parse(fragment.as_bytes()))
    }

    pub(crate) fn of(pairs: impl Iterator<Item = (impl AsRef<str>, impl AsRef<str>)>) -> Self {
        let pairs = pairs.map(|(key, value)| {
            (key.as_ref().trim().to_ascii_lowercase(), value.as_ref().trim().to_owned())
        });
        let mut fields = Self { pairs: pairs.collect(), problems: Vec::new() };
        fields.take("v", |version| match version.parse() {
            Ok(1..=VERSION) => Ok(()),
            _ => Err(format!("the link is version “{version}”, but this release knows {VERSION}")),
        });
        fields
    }

    /// Removes a key and parses its last value. A refusal is noted, and gives `None`.
    pub fn take<T>(
        &mut self,
        key: &str,
        parse: impl FnOnce(&str) -> Result<T, String>,
    ) -> Option<T> {
        let value = self.remove(key)?;
        parse(&value).map_err(|problem| self.problems.push(problem)).ok()
    }

    /// Apart from `take`, of which the download holds a copy for each key.
    #[inline(never)]
    fn remove(&mut self, key: &str) -> Option<String> {
        self.pairs.extract_if(.., |pair| pair.0 == key).last().map(|(_, value)| value)
    }

    /// Whether no keys are left but these.
    pub fn has_only(&self, keys: &[&str]) -> bool {
        self.pairs.iter().all(|pair| keys.contains(&&*pair.0))
    }

    /// Adds the keys of another link.
    pub fn add(&mut self, link: &str) {
        self.pairs.extend(Self::read(link).pairs);
    }

    /// What was refused, and what nobody took.
    pub fn problems(mut self) -> Vec<String> {
        let unknown = self.pairs.iter().filter(|(key, _)| !VIEW_KEYS.contains(&key.as_str()));
        self.problems.extend(unknown.map(|(key, _)| format!("there is no setting called “{key}”")));
        self.problems
    }
}

impl Scenario {
    /// Reads a link, whole or only its fragment. A setting with a bad value stays at its
    /// default, and is reported.
    pub fn from_link(link: &str) -> (Self, Vec<Error>) {
        let mut fields = Fields::read(link);
        let scenario = Self::take_from(&mut fields);
        (scenario, fields.problems().into_iter().map(Error).collect())
    }

    /// A link's fragment, without the `#`.
    pub fn to_link(&self) -> String {
        let values =
            settings::all().filter_map(|it| Some((it.name, self.values().get(it)?.to_string())));
        let own_panel =
            self.own_panel().map(|own| (PANEL_DATA, pack(panel::compact(own).as_bytes())));
        let own_weights = self.own_weights().map(|own| (WEIGHT_TABLE, pack_weights(own)));
        let measured = self.display.measured();
        let own_tables = [
            measured.curves.as_deref().map(tables::write_curves),
            measured.grid.as_deref().map(tables::write_grid),
        ];
        let own_tables = (OLED_TABLES.into_iter().zip(own_tables))
            .filter_map(|(key, table)| Some((key, pack(table?.as_bytes()))));
        let mut link = form_urlencoded::Serializer::new(String::new());
        link.append_pair("v", &VERSION.to_string());
        link.extend_pairs(values.chain(own_panel).chain(own_weights).chain(own_tables)).finish()
    }

    /// Takes a scenario's keys out of a link.
    #[doc(hidden)]
    pub fn take_from(fields: &mut Fields) -> Self {
        let mut scenario = Self::default();
        let own_panel = fields.take(PANEL_DATA, |text| {
            panel::read(&unpack(text).ok_or_else(|| damaged(PANEL_DATA))?)
                .map_err(|reason| format!("the link's panel was refused: {reason}"))
        });
        let own_weights = fields
            .take(WEIGHT_TABLE, |text| unpack_weights(text).ok_or_else(|| damaged(WEIGHT_TABLE)));
        scenario.own_panel = own_panel.map(Rc::new);
        scenario.own_weights = own_weights.map(Rc::new);
        scenario = scenario.take_passive(fields);
        for setting in settings::all() {
            fields.take(setting.name, |value| {
                scenario.set(setting.name, value).map_err(|error| error.0)
            });
        }
        scenario
    }

    /// The passive OLED's numbers are tried together, since one may need a later one.
    fn take_passive(mut self, fields: &mut Fields) -> Self {
        for key in OLED_TABLES {
            let loaded = fields.take(key, |text| {
                self.with_tables_file(&unpack(text).ok_or_else(|| damaged(key))?)
                    .map_err(|reason| format!("{key} was refused: {reason}"))
            });
            self = loaded.unwrap_or(self);
        }
        let given: Vec<(&Setting, String)> = passive::settings::all()
            .filter_map(|it| Some((it, fields.take(it.name, |text| Ok(text.to_owned()))?)))
            .collect();
        let given: Vec<(&Setting, &str)> = given.iter().map(|(it, text)| (*it, &**text)).collect();
        self.with_passive(&given)
            .unwrap_or_else(|_| self.with_each_passive(given, &mut fields.problems))
    }

    /// With the settings in a part of a link, such as a point's. Others give way to them.
    #[doc(hidden)]
    pub fn overlaid(&self, settings: &str) -> Self {
        let mut fields = Fields::read_unlimited(settings);
        let table = fields.take(WEIGHT_TABLE, |text| Ok(unpack_weights(text))).flatten();
        let start = table.map_or_else(|| self.clone(), |table| self.with_weights(table));
        let overlaid = settings::all().fold(start, |scenario, setting| {
            let next = fields
                .take(setting.name, |value| scenario.adjusted(setting, value).map_err(|it| it.0));
            next.map_or(scenario, |(next, _)| next)
        });
        debug_assert_eq!(fields.problems(), Vec::<String>::new(), "the program writes these");
        overlaid
    }

    /// Reads what [`Self::to_link`] wrote, at any length.
    ///
    /// # Errors
    /// If any of it is refused: figures for other settings must not pass for these.
    #[doc(hidden)]
    pub fn from_own_link(link: &str) -> Result<Self, Error> {
        let mut fields = Fields::read_unlimited(link);
        let scenario = Self::take_from(&mut fields);
        fields.problems().pop().map_or(Ok(scenario), |problem| Err(Error(problem)))
    }
}

/// The part of a link that holds a weight table.
pub fn of_weights(table: &WeightTable) -> String {
    format!("{WEIGHT_TABLE}={}", pack_weights(table))
}

fn damaged(key: &str) -> String {
    format!("{key} is damaged; the link may have been cut short")
}

fn pack(bytes: &[u8]) -> String {
    URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec_zlib(bytes, 6))
}

fn unpack(text: &str) -> Option<Vec<u8>> {
    let packed = URL_SAFE_NO_PAD.decode(text).ok()?;
    miniz_oxide::inflate::decompress_to_vec_zlib_with_limit(&packed, files::LIMIT).ok()
}

fn pack_weights(table: &WeightTable) -> String {
    let shape = table.shape();
    let weights: Vec<u8> = shape.groups().map(|group| table.get(group)).collect();
    format!("{}.{}.{}", shape.levels(), shape.grouping().choice().id, pack(&weights))
}

fn unpack_weights(text: &str) -> Option<WeightTable> {
    let [levels, grouping, packed] = text.split('.').collect::<Vec<_>>().try_into().ok()?;
    let shape = Shape::new(levels.parse().ok()?, Grouping::from_id(grouping)?).ok()?;
    let mut weights = unpack(packed)?.into_iter();
    (weights.len() == shape.groups().count())
        .then(|| WeightTable::from_fn(shape, |_| weights.next().unwrap_or_default()))
}
