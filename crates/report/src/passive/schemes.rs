//! The seven schemes side by side.

use subpixel_formats::csv;
use subpixel_jobs::passive::ByScheme;
use subpixel_pmoled::Scheme;
use subpixel_pmoled::frame::Cost;
use subpixel_scenario::Scenario;
use subpixel_settings::Named;

use super::by_scheme::{Line, figure, in_order};
use crate::glossary::{SchemeWords, Unit};
use crate::node::{Node, row, table, tag};

const COLUMNS: [Line<Cost>; 8] = [
    ("Power", "power_mw", Unit::Milliwatts, |it| Some(it.power_mw)),
    ("Saving", "saving_percent", Unit::Percent(1), |it| it.saving_percent),
    ("Supply current", "supply_ma", Unit::Milliamps, |it| Some(it.supply_ma)),
    ("Discharge current", "discharge_ma", Unit::Milliamps, |it| Some(it.discharge_ma)),
    ("Worst error", "level_error_max", Unit::Plain, |it| Some(it.level_error_max)),
    ("Mean error", "level_error_mean", Unit::Plain, |it| Some(it.level_error_mean)),
    ("Source I0", "source_ua", Unit::Microamps, |it| Some(it.source_ua)),
    ("Peak", "peak_v", Unit::Of("V"), |it| Some(it.peak_v)),
];

/// How the table's columns are computed.
pub const METHOD: &str = "All reach the same full scale. Saving is against conventional driving. Errors are \
    in grey levels, between the source and the light of the integrated circuit. Codrea's thesis only sketches the \
    two schemes marked *, so their timing is reconstructed.";

/// A row for each. With `buttons` it is the page's table: each name is a button with the scheme's
/// summary, and all power is in milliwatts. The page has the other columns in [`currents`].
pub fn grid(costs: &ByScheme<Cost>, scenario: &Scenario, buttons: bool) -> Node {
    if !buttons {
        return plain(costs, scenario, &COLUMNS);
    }
    let most = costs.values().map(|it| it.power_mw).fold(f64::MIN_POSITIVE, f64::max);
    let [power, saving, _, _, worst, mean, ..] = COLUMNS;
    let rows = in_order(costs).map(|(scheme, cost)| {
        let (id, is_chosen) = (scheme.choice().id, scheme == scenario.scheme());
        let button = tag("button")
            .class("link")
            .set("data-scheme", id)
            .set("aria-pressed", is_chosen)
            .add(name(scheme));
        let [power, saving, worst, mean] =
            [power, saving, worst, mean].map(|it| cell(scheme, cost, it));
        let gauge = tag("span")
            .class("gauge")
            .set("style", format!("--share:{:.1}%", 100.0 * cost.power_mw / most))
            .add(power);
        let dumped = Unit::Milliwatts.show(Some(cost.discharge_ma * scenario.display().supply().0));
        let heading = tag("div").add(button).add(tag("small").add(scheme.summary()));
        row(heading, [gauge, dumped.into(), saving, worst, mean]).class(if is_chosen {
            "chosen"
        } else {
            ""
        })
    });
    table(
        "numbers schemes",
        ["Scheme", power.0, "Of which dumped", saving.0, worst.0, mean.0],
        rows,
    )
}

/// The currents and voltages that the page's table leaves out.
pub fn currents(costs: &ByScheme<Cost>, scenario: &Scenario) -> Node {
    let [_, _, supply, discharge, _, _, source, peak] = COLUMNS;
    plain(costs, scenario, &[supply, discharge, source, peak])
}

fn plain(costs: &ByScheme<Cost>, scenario: &Scenario, columns: &[Line<Cost>]) -> Node {
    let rows = in_order(costs).map(|(scheme, cost)| {
        let cells = columns.iter().map(|&column| {
            let number = cell(scheme, cost, column);
            if column.1 == "peak_v" && cost.peak_v > scenario.display().supply().0 {
                return tag("span")
                    .class("over")
                    .set("title", "Above the supply")
                    .add("⚠ ")
                    .add(number);
            }
            number
        });
        row(name(scheme), cells)
    });
    table("numbers schemes", ["Scheme"].into_iter().chain(columns.iter().map(|it| it.0)), rows)
}

fn name(scheme: Scheme) -> String {
    format!("{}{}", scheme.choice().label, if scheme.is_reconstructed() { " *" } else { "" })
}

fn cell(scheme: Scheme, cost: &Cost, (_, field, unit, value): Line<Cost>) -> Node {
    figure(&format!("schemes.{}.{field}", scheme.choice().id), value(cost), unit)
}

/// The same numbers, unrounded.
pub fn sheet(costs: &ByScheme<Cost>) -> String {
    let header: [&str; 9] =
        std::array::from_fn(|index| index.checked_sub(1).map_or("scheme", |it| COLUMNS[it].1));
    let cells = |(scheme, cost): (Scheme, &Cost)| {
        std::array::from_fn(|index| match index.checked_sub(1) {
            Some(column) => COLUMNS[column].3(cost).map(|it| it.to_string()).unwrap_or_default(),
            None => scheme.choice().id.into(),
        })
    };
    csv(header, in_order(costs).map(cells))
}
