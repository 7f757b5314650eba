//! From a call's flags to the scenario that they ask for.

use std::path::{Path, PathBuf};

use clap::ArgMatches;
use subpixel_formats::intake::Crop;
use subpixel_formats::set::Entry;
use subpixel_formats::{measurements, panel, weights};
use subpixel_rgbw::converters::ce_rrc::{LEVELS, WEIGHTS};
use subpixel_rgbw::driver::TOLERANCE;
use subpixel_scenario::settings::compare::{COMPARE_TOLERANCE, Subject, USE};
use subpixel_scenario::settings::device::DEVICE;
use subpixel_scenario::settings::passive::{self, DISPLAY};
use subpixel_scenario::settings::versus::{OF_SOURCE, SIGNAL, Signal, WEAR};
use subpixel_scenario::settings::{self, BACKDROP, CONVERTER, EDITED, PANEL, what_if};
use subpixel_scenario::{Fields, LINK_LIMIT, LinkedQuestion, Saved, Scenario, typed_pixel};
use subpixel_settings::{Setting, ValueError};
use subpixel_whatif::question::Question;

use crate::console::warn;
use crate::error::Refusal;
use crate::inputs;
use crate::setting_flags::{read_by_versus, takes_file};

pub struct Call {
    pub saved: Saved,
    pub crop: Option<Crop>,
    /// The passive OLED's pixel that is followed.
    pub cursor: [u16; 2],
    /// The what-if question that its link holds.
    pub question: Question<String>,
}

/// What is passed over is reported on stderr. A question file's settings come as `from_file`.
pub fn read(
    command: &str,
    matches: &ArgMatches,
    from_file: Option<Scenario>,
) -> Result<Call, Refusal> {
    let given = |name: &str| matches.try_get_one::<String>(name).ok().flatten().map(String::as_str);
    let (start, crop, pixel, question) =
        from_link_or_file(given("scenario").unwrap_or("v=1"), command)?;
    let mut scenario = from_file.unwrap_or(start.scenario);
    if command == "compare" {
        if [CONVERTER.name, WEIGHTS.name, LEVELS.name].iter().any(|it| given(it).is_some()) {
            scenario = scenario.with(&[USE.to(Subject::Chosen)]);
        }
        warn_of_rgbw_settings(&scenario);
    }
    let (of_passive, others): (Vec<_>, Vec<_>) = settings::all()
        .filter_map(|it| Some((it, given(it.name)?)))
        .partition(|it| passive::has(it.0));
    if let Some(Ok((_, notes))) =
        given(DISPLAY.name).map(|id| scenario.adjusted(scenario.parse(&DISPLAY, id)?))
    {
        for note in notes {
            warn(note);
        }
    }
    let changes: Result<Vec<_>, _> =
        of_passive.into_iter().map(|(it, text)| scenario.parse(it, text)).collect();
    scenario = changes.and_then(|it| scenario.with_passive(&it))?;
    for path in matches.get_many::<PathBuf>("tables").into_iter().flatten() {
        scenario = inputs::load(path, |text| scenario.with_tables_file(text))?;
    }
    let is_unread = matches.contains_id("tables") && !scenario.has_tables_for(scenario.scheme());
    if is_unread && command == "pmoled" {
        warn(
            "--tables: the chosen scheme does not read them; sqc-1d reads 1D tables, and sqc-2d a 2D one",
        );
    }
    let mut wanted = Vec::new();
    for (setting, text) in others {
        // Settings give way here, so that their order does not matter…
        let (next, value) = match scenario.parse(setting, text).and_then(|it| scenario.adjusted(it))
        {
            Ok((next, notes)) => {
                notes.iter().filter(|_| setting.name == DEVICE.name).for_each(warn);
                (next, text)
            }
            Err(_) if takes_file(setting) && Path::new(text).exists() => {
                (load(&scenario, setting, Path::new(text))?, EDITED)
            }
            Err(error) if takes_file(setting) => {
                return Err(Refusal::no_such_file(error));
            }
            Err(error) => return Err(error.into()),
        };
        scenario = next;
        wanted.push((setting, value));
    }
    // …and whatever gave way is refused here.
    for (setting, value) in wanted {
        scenario.set(setting.name, value)?;
        let reason = match command {
            "versus" if *setting == SIGNAL => (scenario.get(&SIGNAL) != Signal::Source)
                .then(|| "versus always keeps an image's own colours".into()),
            "versus" => (!read_by_versus().any(|it| it == setting))
                .then(|| "versus does not read it".into()),
            "rgbw" if scenario.get(&SIGNAL) == Signal::Source => {
                (!read_by_versus().chain([&PANEL as &Setting, &SIGNAL]).any(|it| it == setting))
                    .then(|| "the signal source always goes through Kodak's rule".into())
            }
            _ if *setting == WEAR => Some(format!("{command} works out no wear")),
            _ if command != "rgbw" && OF_SOURCE.contains(&setting) => {
                Some(format!("{command} works on sRGB"))
            }
            // A comparison runs every converter, so all their settings count.
            "compare" => scenario.fixed_by_panel(setting).map(String::from),
            "whatif" if what_if::SETTINGS.contains(&setting) || *setting == BACKDROP => {
                scenario.fixed_by_what_if_panel(setting).map(String::from)
            }
            "whatif" => Some("a what-if question does not read it".into()),
            _ => scenario.idle_because(setting),
        };
        if let Some(reason) = reason {
            warn(format!("--{} has no effect: {reason}", setting.name));
        }
    }
    if let Some(path) = matches.get_one::<PathBuf>("measurements") {
        if command == "versus" {
            return Err(Refusal::Usage(
                "versus takes measurements in a panel file, which `subpixel fit` or the page writes",
            ));
        }
        let panel = inputs::load(path, |text| measurements::read(text, scenario.panel()))?;
        let (next, notes) = scenario.with_panel(panel);
        for note in notes {
            warn(note);
        }
        scenario = next;
    }
    if command == "compare" && scenario.panel().description().lacks_device_scale() {
        return Err(Refusal::NoScale);
    }
    let cursor = cursor(&scenario, pixel, given("oled-pixel"))?;
    Ok(Call { saved: Saved { scenario, ..start }, crop, cursor, question })
}

fn cursor(
    scenario: &Scenario,
    linked: Option<[u32; 2]>,
    flag: Option<&str>,
) -> Result<[u16; 2], ValueError> {
    let Some(text) = flag else { return Ok(scenario.cursor(linked)) };
    let pixel = typed_pixel(text);
    let [column, row] = scenario.display().size().map(|side| side - 1);
    let refusal = || {
        ValueError::not_accepted(
            "oled-pixel",
            &format!("a column and a row from 0,0 to {column},{row}"),
            text,
        )
    };
    Some(scenario.cursor(pixel))
        .filter(|cursor| pixel == Some(cursor.map(u32::from)))
        .ok_or_else(refusal)
}

/// A link holds the settings of both tabs, and a comparison passes over two of the RGBW tab's.
fn warn_of_rgbw_settings(scenario: &Scenario) {
    let set = |setting: &Setting| scenario.values().given(setting).is_some();
    if set(&TOLERANCE)
        && !set(&COMPARE_TOLERANCE)
        && scenario.value(&TOLERANCE) != scenario.value(&COMPARE_TOLERANCE)
    {
        warn("--scenario: a comparison uses compare-tolerance, not tolerance");
    }
    if set(&CONVERTER) && !set(&USE) {
        warn("--scenario: its converter is used only with use=chosen");
    }
}

pub fn load(scenario: &Scenario, setting: &Setting, path: &Path) -> Result<Scenario, Refusal> {
    Ok(if setting.name == WEIGHTS.name {
        scenario.with_weights(inputs::load(path, weights::read)?)
    } else {
        let own = inputs::load(path, |text| panel::read(text).map(|it| (it, Vec::new())))?;
        scenario.with_panel(own).0
    })
}

/// A scenario, with the crop, the passive OLED's pixel and the question that a link may name.
type Linked = (Saved, Option<Crop>, Option<[u32; 2]>, Question<String>);

fn from_link_or_file(text: &str, command: &str) -> Result<Linked, Refusal> {
    let is_link = |text: &str| text.contains('=') || text.contains("://");
    let link = if is_link(text) && !Path::new(text).exists() {
        text.to_owned()
    } else {
        let content = inputs::text(Path::new(text)).map_err(|cause| cause.within(text))?;
        if content.contains('{') {
            let saved = Saved::read(&content);
            return saved
                .map(|saved| (saved, None, None, Question::default()))
                .map_err(|cause| Refusal::from(cause).within(text));
        }
        let link = content.lines().find(|line| is_link(line));
        link.ok_or_else(|| Refusal::NoLink.within(text))?.into()
    };
    if link.len() > LINK_LIMIT {
        return Err(Refusal::LongLink(LINK_LIMIT / 1024));
    }
    let mut fields = Fields::read(&link);
    let mut question = Question::default();
    if command == "whatif" {
        fields.add("tab=whatif");
        question = LinkedQuestion::take_from(&mut fields).question;
    }
    let (scenario, crop) = (Scenario::take_from(&mut fields), fields.take("crop", str::parse));
    let pixel = fields.take_pixel("oled-pixel", "48,20");
    let images = fields.take("files", Entry::parse_files).unwrap_or_default();
    for problem in fields.problems() {
        warn(format!("--scenario: {problem}; the default is used"));
    }
    Ok((Saved { name: String::new(), scenario, images }, crop, pixel, question))
}
