//! SQC's half-life against each baseline.

use subpixel_jobs::passive::{Lifetime, THESIS_BASELINE};
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::passive::LIFE_EXPONENT;

use super::by_scheme::figure;
use crate::glossary::Unit;
use crate::node::{Node, row, table};

const BASELINES: [(&str, &str); 4] = [
    (THESIS_BASELINE, "Codrea's: from 0 V, less a precharge's time"),
    ("ground", "Discharge to ground"),
    ("precharge", "Voltage precharge"),
    ("conventional", "Conventional"),
];

/// A row for each baseline.
pub fn grid(lifetime: &Lifetime) -> Node {
    let rows = BASELINES.into_iter().filter_map(|(id, name)| {
        let it = lifetime.baselines.get(id)?;
        let at = |field: &str, value: f64, unit| {
            figure(&format!("lifetime.baselines.{id}.{field}"), value, unit)
        };
        let cells = [
            at("source_ua", it.source_ua, Unit::Microamps),
            at("current_percent", it.current_percent, Unit::Percent(0)),
            at("gain", it.gain, Unit::Times),
        ];
        Some(row(name, cells))
    });
    table("numbers", ["Baseline", "Its source", "SQC needs", "SQC lasts"], rows)
}

/// What the gains assume.
pub fn method(scenario: &Scenario) -> String {
    format!(
        "SQC outlasts drivers that discharge to ground, which need a higher current. It gains nothing over \
         conventional driving here, which has the same current. Eq. 6.3 of Codrea's thesis assumes that the half-life depends only \
         on that current, here to the power −{}; the law was fitted to other OLEDs. Codrea reckons with 70% \
         of the current, for about three times the life. His baseline both climbs from 0 V and gives up a \
         precharge's time, although a real precharge would spare it that climb.",
        scenario.get(&LIFE_EXPONENT)
    )
}
