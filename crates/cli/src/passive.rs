//! `subpixel pmoled`: one image's results as JSON, as text and as files.

use serde::Serialize;
use subpixel_engine::passive::{Results, Run};
use subpixel_formats::drive::DriveFile;
use subpixel_jobs::passive::{ByScheme, Colour, Decay, Facts, Lifetime, Power, Probed, Rebuilt};
use subpixel_pmoled::Figures;
use subpixel_pmoled::frame::Cost;
use subpixel_report::passive::power::{self, BudgetFor};
use subpixel_report::passive::{colour, lifetime, pixel, robustness, schemes};
use subpixel_report::{glossary, plain};
use subpixel_scenario::Scenario;
use subpixel_settings::Named;

use crate::error::Refusal;
use crate::folder::Folder;
use crate::rows::rows;
use crate::views::BITMAPS;

#[derive(Serialize)]
pub struct Json<'a> {
    #[serde(flatten)]
    figures: &'a Figures,
    scheme: &'static str,
    display: &'a Facts,
    kept: [f64; 2],
    warnings: &'a [String],
    schemes: &'a ByScheme<Cost>,
    pixel: &'a Probed,
    power: &'a Power,
    robustness: &'a ByScheme<Rebuilt>,
    decay: &'a Decay,
    lifetime: &'a Lifetime,
    colour: &'a Colour,
}

pub fn json<'a>(it: &'a Results, scenario: &Scenario) -> Json<'a> {
    Json {
        figures: &it.overview.figures,
        scheme: scenario.scheme().choice().id,
        display: &it.overview.display,
        kept: it.overview.kept,
        warnings: &it.overview.warnings,
        schemes: &it.schemes,
        pixel: &it.scope.pixel,
        power: &it.power,
        robustness: &it.robustness,
        decay: &it.decay.0,
        lifetime: &it.lifetime.0,
        colour: &it.colour,
    }
}

pub fn text(it: &Results, scenario: &Scenario) -> Vec<String> {
    let mut lines = vec![glossary::pmoled_assumptions(scenario)];
    lines.extend(glossary::trace_caveat(scenario.display()));
    lines.push(format!("The chosen scheme: {}.", scenario.scheme().choice().label));
    lines.extend(it.overview.warnings.iter().map(|warning| format!("Warning: {warning}")));
    lines.extend(rows(glossary::PMOLED.all(), &it.overview.figures));
    let Probed { column, row, level, .. } = it.scope.pixel;
    let overdrawn = it.power.schemes.values().any(|spent| spent.sources_mw.is_none());
    let split = format!("{} {}", power::METHOD, if overdrawn { power::OVERDRAWN } else { "" });
    let sections = [
        ("Schemes".into(), schemes::grid(&it.schemes, scenario, false), schemes::METHOD.into()),
        (
            format!("Pixel {column}, {row}, at level {level}"),
            pixel::balance(&it.scope.pixel),
            String::new(),
        ),
        ("Where the power goes".into(), power::split(&it.power), split),
        (
            "Against resolution".into(),
            power::budget(&it.power, BudgetFor::Thesis),
            power::budget_method(BudgetFor::Thesis),
        ),
        (
            "Robustness".into(),
            robustness::errors(&it.robustness),
            plain(&robustness::decay(&it.decay.0)),
        ),
        ("Lifetime".into(), lifetime::grid(&it.lifetime.0), lifetime::method(scenario)),
        (
            "In colour".into(),
            colour::grid(&it.colour),
            plain(&colour::verdict(&it.colour, scenario)) + "\n" + &colour::method(scenario),
        ),
    ];
    lines.extend(sections.map(|(title, table, words)| {
        format!("\n{title}\n{}\n{words}", plain(&table)).trim_end().to_owned()
    }));
    lines
}

pub fn save(folder: &Folder, run: &Run, it: &Results, scenario: &Scenario) -> Result<(), Refusal> {
    for (name, bitmap) in BITMAPS.into_iter().zip(&it.overview.bitmaps) {
        folder.write_raster(name, &bitmap.raster)?;
    }
    for &file in DriveFile::ALL {
        folder.write(file.choice().id, run.file(scenario, file))?;
    }
    let plots = it.curves.linearisation.iter().chain([&it.decay.1, &it.lifetime.1]);
    let sheets = [
        ("schemes", schemes::sheet(&it.schemes)),
        ("oscilloscope", pixel::waveforms(&it.scope)),
        ("passive-power", power::split_sheet(&it.power)),
        ("budget", power::budget_sheet(&it.power, BudgetFor::Thesis)),
        ("waterfall", colour::sheet(&it.colour)),
    ];
    (plots.map(|plot| (&*plot.name, plot.csv())).chain(sheets))
        .try_for_each(|(name, text)| folder.write(&format!("{name}.csv"), text))
}
