//! From a call's flags to the scenario that they ask for.

use std::path::{Path, PathBuf};

use clap::ArgMatches;
use subpixel_rgbw::converters::ce_rrc::{LEVELS, WEIGHTS};
use subpixel_rgbw::driver::TOLERANCE;
use subpixel_rgbw::setting::Setting;
use subpixel_scenario::compare::device::DEVICE;
use subpixel_scenario::compare::{COMPARE_TOLERANCE, USE};
use subpixel_scenario::files::scenario::Saved;
use subpixel_scenario::intake::Crop;
use subpixel_scenario::link::Fields;
use subpixel_scenario::passive::settings::DISPLAY;
use subpixel_scenario::settings::{self, CONVERTER, EDITED, PANEL};
use subpixel_scenario::view::PassiveView;
use subpixel_scenario::{Scenario, files, passive};

use crate::arguments::takes_file;

pub struct Call {
    pub saved: Saved,
    pub crop: Option<Crop>,
    /// The passive OLED's pixel that is followed.
    pub cursor: [u16; 2],
}

/// What is passed over is reported on stderr.
pub fn read(command: &str, matches: &ArgMatches) -> Result<Call, String> {
    let given = |name: &str| matches.try_get_one::<String>(name).ok().flatten().map(String::as_str);
    let (start, crop, view) = from_link_or_file(given("scenario").unwrap_or("v=1"))?;
    let mut scenario = start.scenario;
    if command == "compare" {
        if [&CONVERTER, &WEIGHTS, &LEVELS].iter().any(|it| given(it.name).is_some()) {
            scenario = scenario.overlaid(&format!("{}=chosen", USE.name));
        }
        warn_of_rgbw_settings(&scenario);
    }
    let (of_passive, others): (Vec<_>, Vec<_>) = settings::all()
        .filter_map(|it| Some((it, given(it.name)?)))
        .partition(|it| passive::settings::has(it.0));
    if let Some(Ok((_, notes))) = given(DISPLAY.name).map(|id| scenario.adjusted(&DISPLAY, id)) {
        for note in notes {
            eprintln!("subpixel: {note}");
        }
    }
    scenario = scenario.with_passive(&of_passive).map_err(|error| error.to_string())?;
    for path in matches.get_many::<PathBuf>("tables").into_iter().flatten() {
        let loaded = crate::inputs::read(path, files::check_size)
            .and_then(|it| scenario.with_tables_file(&it));
        scenario = loaded.map_err(|cause| format!("{}: {cause}", path.display()))?;
    }
    let is_unread = matches.contains_id("tables") && !scenario.has_tables_for(scenario.scheme());
    if is_unread && command == "pmoled" {
        eprintln!(
            "subpixel: --tables: the chosen scheme does not read them; sqc-1d reads 1D tables, and sqc-2d a 2D one"
        );
    }
    let mut wanted = Vec::new();
    for (setting, text) in others {
        // Settings give way here, so that their order does not matter…
        let (next, value) = match scenario.adjusted(setting, text) {
            Ok((next, notes)) => {
                notes
                    .iter()
                    .filter(|_| setting.name == DEVICE.name)
                    .for_each(|note| eprintln!("subpixel: {note}"));
                (next, text)
            }
            Err(_) if takes_file(setting) && Path::new(text).exists() => {
                let next = load(&scenario, setting, Path::new(text));
                (next.map_err(|cause| format!("{text}: {cause}"))?, EDITED)
            }
            Err(error) if takes_file(setting) => {
                return Err(format!("{error}, and there is no such file"));
            }
            Err(error) => return Err(error.to_string()),
        };
        scenario = next;
        wanted.push((setting, value));
    }
    // …and whatever gave way is refused here.
    for (setting, value) in wanted {
        scenario.set(setting.name, value).map_err(|error| error.to_string())?;
        // A comparison runs every converter, so all their settings count.
        if let Some(reason) = scenario.idle_because(setting).filter(|_| command != "compare") {
            eprintln!("subpixel: --{} has no effect: {reason}", setting.name);
        }
    }
    if let Some(path) = matches.get_one::<PathBuf>("measurements") {
        let bytes = crate::inputs::read(path, files::check_size);
        let panel = bytes.and_then(|bytes| files::measurements::read(&bytes, scenario.panel()));
        let (next, notes) =
            scenario.with_panel(panel.map_err(|cause| format!("{}: {cause}", path.display()))?);
        for note in notes {
            eprintln!("subpixel: {note}");
        }
        scenario = next;
    }
    let cursor = cursor(view, given("oled-pixel"), scenario.display().size())?;
    Ok(Call { saved: Saved { scenario, ..start }, crop, cursor })
}

fn cursor(linked: PassiveView, flag: Option<&str>, size: [u16; 2]) -> Result<[u16; 2], String> {
    let Some(text) = flag else { return Ok(linked.cursor(size)) };
    let view = PassiveView::take_from(&mut Fields::read(&format!("oled-pixel={text}")));
    let [column, row] = size.map(|side| side - 1);
    (Some(view.cursor(size)).filter(|cursor| view.pixel == Some(cursor.map(u32::from)))).ok_or_else(
        || {
            format!(
                "oled-pixel must be a column and a row from 0,0 to {column},{row}, not “{text}”"
            )
        },
    )
}

/// A link holds the settings of both tabs, and a comparison passes over two of the RGBW tab's.
fn warn_of_rgbw_settings(scenario: &Scenario) {
    let set = |setting| scenario.values().get(setting).is_some();
    if set(&TOLERANCE)
        && !set(&COMPARE_TOLERANCE)
        && scenario.value(&TOLERANCE) != scenario.value(&COMPARE_TOLERANCE)
    {
        eprintln!("subpixel: --scenario: a comparison uses compare-tolerance, not tolerance");
    }
    if set(&CONVERTER) && !set(&USE) {
        eprintln!("subpixel: --scenario: its converter is used only with use=chosen");
    }
}

fn load(scenario: &Scenario, setting: &Setting, path: &Path) -> Result<Scenario, String> {
    let bytes = crate::inputs::read(path, files::check_size)?;
    Ok(if setting.name == PANEL.name {
        scenario.with_panel(files::panel::read(&bytes)?).0
    } else {
        scenario.with_weights(files::weights::read(&bytes)?)
    })
}

fn from_link_or_file(text: &str) -> Result<(Saved, Option<Crop>, PassiveView), String> {
    let is_link = |text: &str| text.contains('=') || text.contains("://");
    let link = if is_link(text) && !Path::new(text).exists() {
        text.to_owned()
    } else {
        let content = crate::inputs::read(Path::new(text), files::check_size)
            .and_then(|it| files::decode(&it));
        let content = content.map_err(|cause| format!("{text}: {cause}"))?;
        if content.contains('{') {
            let saved = files::scenario::read(content.as_bytes());
            return saved
                .map(|saved| (saved, None, PassiveView::default()))
                .map_err(|cause| format!("{text}: {cause}"));
        }
        let link = content.lines().find(|line| is_link(line));
        link.ok_or_else(|| format!("{text}: it holds no link such as #v=1&converter=kodak"))?.into()
    };
    let mut fields = Fields::read(&link);
    let (scenario, crop) = (Scenario::take_from(&mut fields), fields.take("crop", str::parse));
    let view = PassiveView::take_from(&mut fields);
    for problem in fields.problems() {
        eprintln!("subpixel: --scenario: {problem}; the default is used");
    }
    Ok((Saved { name: String::new(), scenario, images: Vec::new() }, crop, view))
}
