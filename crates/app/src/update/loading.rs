//! How loaded files change the scenario.

use subpixel_course::experiment;
use subpixel_formats::{self, scenario};
use subpixel_pmoled::Scheme;
use subpixel_pmoled::tables::Measured;
use subpixel_rgbw::converters::ce_rrc::CE_RRC;
use subpixel_scenario::Saved;
use subpixel_scenario::settings::CONVERTER;
use subpixel_scenario::settings::passive::SCHEME;

use crate::action::FileKind;
use crate::notice::{Notice, Topic};
use crate::state::State;
use crate::view::Tab;

const NEITHER: &str = "it is no image, and has neither the columns of weights (group, weight), nor \
                       those of measurements (emitter, level, x, y, luminance), nor those of a \
                       passive OLED's tables (phase, time_us, voltage_v, light; or start_v, \
                       injection_lsb, light, end_v)";

impl State {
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

    pub(super) fn load_named(
        &mut self,
        kind: FileKind,
        name: &str,
        bytes: Result<Vec<u8>, String>,
    ) {
        if let Err(cause) = bytes.and_then(|bytes| self.load(kind, &bytes)) {
            let in_editor = matches!(kind, FileKind::Panel | FileKind::Measurements);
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

    fn load(&mut self, kind: FileKind, bytes: &[u8]) -> Result<(), String> {
        match kind {
            FileKind::Json => {
                let kind = match subpixel_formats::format_of(bytes).as_deref() {
                    Some(scenario::FORMAT) => FileKind::Scenario,
                    Some(experiment::FORMAT) => FileKind::Answers,
                    None if self.view.tab == Tab::Learn => FileKind::Answers,
                    _ => FileKind::Panel,
                };
                return self.load(kind, bytes);
            }
            FileKind::Spreadsheet => {
                let kind = match (
                    subpixel_formats::weights::is_in(bytes),
                    subpixel_formats::measurements::is_in(bytes),
                ) {
                    (true, _) => FileKind::Weights,
                    (_, true) => FileKind::Measurements,
                    _ if subpixel_formats::tables::is_in(bytes) => FileKind::Characterisation,
                    _ => {
                        return Err(subpixel_formats::decode(bytes)
                            .err()
                            .unwrap_or(NEITHER.into()));
                    }
                };
                return self.load(kind, bytes);
            }
            FileKind::Answers => return self.load_answers(bytes),
            FileKind::Characterisation => return self.load_characterisation(bytes),
            FileKind::Scenario => {
                self.restore(Saved::read(bytes)?);
                return Ok(());
            }
            FileKind::Weights => {
                let scenario = self.scenario.with_weights(subpixel_formats::weights::read(bytes)?);
                self.adopt((scenario.with(&[CONVERTER.to(&CE_RRC)]), Vec::new()));
                return Ok(());
            }
            FileKind::Panel => self.adopt_panel(subpixel_formats::panel::read(bytes)?)?,
            FileKind::Measurements => {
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
