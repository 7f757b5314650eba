//! How typed numbers and loaded files change the scenario.

use subpixel_course::experiment;
use subpixel_formats::{self, scenario};
use subpixel_pmoled::Scheme;
use subpixel_pmoled::tables::Measured;
use subpixel_rgbw::converters::ce_rrc::CE_RRC;
use subpixel_rgbw::panel::{Description, Panel};
use subpixel_scenario::settings::CONVERTER;
use subpixel_scenario::settings::passive::SCHEME;
use subpixel_scenario::{LINK_LIMIT, Saved, Scenario};

use super::{Notice, State, Tab, Table, Topic};

/// Room in a link for the view and the page's own address.
const LINK_RESERVE: usize = 2048;

const NEITHER: &str = "it is no image, and has neither the columns of weights (group, weight), nor \
                       those of measurements (emitter, level, x, y, luminance), nor those of a \
                       passive OLED's tables (phase, time_us, voltage_v, light; or start_v, \
                       injection_lsb, light, end_v)";

impl State {
    /// A refused x or y waits for its partner, since a colour is typed one half at a time.
    pub(super) fn edit_number(&mut self, key: String, value: f64) {
        let stem = |key: &str| key.strip_suffix(".x").or(key.strip_suffix(".y")).map(str::to_owned);
        let mut description = self.scenario.panel().description().clone();
        let waiting = self.half_colour.take().filter(|half| stem(&half.0) == stem(&key));
        for (key, value) in waiting.iter().map(|half| (&half.0, half.1)).chain([(&key, value)]) {
            description.assume(key, value);
        }
        if let Err(cause) = self.edit_panel(description) {
            self.half_colour = stem(&key).map(|_| (key, value));
            let next = if self.half_colour.is_some() {
                " Type its other coordinate, and both will be tried."
            } else {
                ""
            };
            self.notify(Notice::error(Topic::Panel, format!("Not changed: {cause}.{next}")));
        }
    }

    pub(super) fn edit_panel(&mut self, mut description: Description) -> Result<(), String> {
        if self.scenario.preset().is_some_and(|preset| preset.name == description.name) {
            description.name += ", edited";
        }
        self.adopt_panel(Panel::new(description)?)
    }

    fn adopt_panel(&mut self, panel: Panel) -> Result<(), String> {
        self.adopt_linkable(self.scenario.with_panel(panel), "panel")
    }

    fn adopt_linkable(
        &mut self,
        adjusted: (Scenario, Vec<String>),
        noun: &str,
    ) -> Result<(), String> {
        if adjusted.0.to_link().len() + LINK_RESERVE > LINK_LIMIT {
            let limit = LINK_LIMIT / 1024;
            return Err(format!("the {noun} would not fit a link of {limit} KB; use fewer rows"));
        }
        self.adopt(adjusted);
        Ok(())
    }

    /// Also chooses the algorithm that reads them, and shows it.
    fn load_characterisation(&mut self, bytes: &[u8]) -> Result<(), String> {
        let is_2d = subpixel_formats::tables::read(bytes, &Measured::default())?.grid.is_some();
        let (scheme, noun) =
            if is_2d { (Scheme::Sqc2d, "2D table") } else { (Scheme::Sqc1d, "1D tables") };
        let scenario = self.scenario.with_tables_file(bytes)?.with(&[SCHEME.to(scheme)]);
        let note =
            format!("SQC now goes by your {noun}. The simulated circuit still judges its drive.");
        self.adopt_linkable((scenario, vec![note]), noun)?;
        self.view.tab = Tab::Passive;
        Ok(())
    }

    pub(super) fn load_named(&mut self, table: Table, name: &str, bytes: Result<Vec<u8>, String>) {
        if let Err(cause) = bytes.and_then(|bytes| self.load(table, &bytes)) {
            let in_editor = matches!(table, Table::Panel | Table::Measurements);
            let topic = if in_editor { Topic::Panel } else { Topic::Settings };
            let notice = Notice::error(topic, format!("Could not load “{name}”: {cause}."));
            // Answers come many at a time, and each bad one has to be named.
            if self.view.tab == Tab::Learn {
                self.notices.retain(|earlier| *earlier != notice);
                self.notices.push(notice);
            } else {
                self.notify(notice);
            }
        }
    }

    fn load(&mut self, table: Table, bytes: &[u8]) -> Result<(), String> {
        match table {
            Table::Json => {
                let table = match subpixel_formats::format_of(bytes).as_deref() {
                    Some(scenario::FORMAT) => Table::Scenario,
                    Some(experiment::FORMAT) => Table::Answers,
                    None if self.view.tab == Tab::Learn => Table::Answers,
                    _ => Table::Panel,
                };
                return self.load(table, bytes);
            }
            Table::Either => {
                let table = match (
                    subpixel_formats::weights::is_in(bytes),
                    subpixel_formats::measurements::is_in(bytes),
                ) {
                    (true, _) => Table::Weights,
                    (_, true) => Table::Measurements,
                    _ if subpixel_formats::tables::is_in(bytes) => Table::Characterisation,
                    _ => {
                        return Err(subpixel_formats::decode(bytes)
                            .err()
                            .unwrap_or(NEITHER.into()));
                    }
                };
                return self.load(table, bytes);
            }
            Table::Answers => return self.load_answers(bytes),
            Table::Characterisation => return self.load_characterisation(bytes),
            Table::Scenario => {
                self.restore(Saved::read(bytes)?);
                return Ok(());
            }
            Table::Weights => {
                let scenario = self.scenario.with_weights(subpixel_formats::weights::read(bytes)?);
                self.adopt((scenario.with(&[CONVERTER.to(&CE_RRC)]), Vec::new()));
                return Ok(());
            }
            Table::Panel => self.adopt_panel(subpixel_formats::panel::read(bytes)?)?,
            Table::Measurements => {
                let panel = subpixel_formats::measurements::read(bytes, self.scenario.panel())?;
                self.edit_panel(panel.description().clone())?;
            }
        }
        self.editing_panel = true;
        Ok(())
    }

    pub(super) fn restore(&mut self, saved: Saved) {
        self.adopt((saved.scenario, Vec::new()));
        let name = if saved.name.is_empty() {
            "the scenario".into()
        } else {
            format!("“{}”", saved.name)
        };
        let missing = self.set.restore(&saved.images);
        self.take_crops_from_set();
        let text = match &missing[..] {
            [] => format!("Loaded {name}."),
            [first, others @ ..] => {
                let others = if others.is_empty() {
                    String::new()
                } else {
                    format!(" and {} more", others.len())
                };
                format!(
                    "Loaded {name}. A scenario holds no images: drop “{first}”{others}, and their \
                     screen times and groups will apply."
                )
            }
        };
        self.notify(Notice::remark(Topic::Settings, text));
    }
}
