//! Where the power goes, for the image and against resolution.

use subpixel_formats::csv;
use subpixel_jobs::passive::{Estimate, Power, Spent};
use subpixel_settings::choices;

use super::by_scheme::{Line, figure, long_sheet, side_by_side};
use crate::glossary::Unit;
use crate::node::{Node, row, table};

choices! {
    /// Whose numbers the budget against resolution takes.
    BudgetFor {
        Thesis = "thesis", "Codrea's numbers";
        Display = "display", "This display's";
    }
}

const MW: Unit = Unit::Milliwatts;

/// The parts of the panel's power, in the order of `Split::parts`.
pub const PARTS: [(&str, &str); 4] = [
    ("Light", "light_mw"),
    ("Anode traces", "anode_mw"),
    ("Cathode traces", "cathode_mw"),
    ("Capacitance", "capacitance_mw"),
];

const LINES: [Line<Spent>; 6] = [
    (PARTS[0].0, "panel.light_mw", MW, |it| Some(it.panel.light_mw)),
    (PARTS[1].0, "panel.anode_mw", MW, |it| Some(it.panel.anode_mw)),
    (PARTS[2].0, "panel.cathode_mw", MW, |it| Some(it.panel.cathode_mw)),
    (PARTS[3].0, "panel.capacitance_mw", MW, |it| Some(it.panel.capacitance_mw)),
    ("Current sources", "sources_mw", MW, |it| it.sources_mw),
    ("From the supply", "supply_mw", MW, |it| Some(it.supply_mw)),
];

/// How the image's split is computed.
pub const METHOD: &str = "Light is the energy that the lit pixels take, which is less when the same charge passes at a \
    lower voltage. Capacitance is what discharges take out of the columns. The traces follow Eq. 3.15 and 3.19 of Codrea's thesis, with rectangular currents. The sources burn the rest \
    of the supply's voltage on every charge that they pass, so less charge saves there too.";

/// What it means that the sources have no share.
pub const OVERDRAWN: &str = "The panel alone would take more than this supply gives, so the parts add up to \
    more than the supply's power, and nothing is left for the sources. It needs a higher supply, or traces with less resistance.";

/// The image's split under both schemes.
pub fn split(power: &Power) -> Node {
    side_by_side("Goes into", "power.schemes", &power.schemes, &LINES)
}

/// The same numbers, unrounded.
pub fn split_sheet(power: &Power) -> String {
    long_sheet(&power.schemes, &LINES)
}

/// One of the two budgets, and its JSON field.
pub fn estimates(power: &Power, whose: BudgetFor) -> (&'static str, &[Estimate]) {
    match whose {
        BudgetFor::Thesis => ("thesis_budget", &power.thesis_budget),
        BudgetFor::Display => ("display_budget", &power.display_budget),
    }
}

/// What a budget assumes.
pub fn budget_method(whose: BudgetFor) -> String {
    let numbers = match whose {
        BudgetFor::Thesis => {
            "The numbers are those of its Table 3.3: 310 µA, 7 V, 100 Hz, 72 pF, 100 Ω and 50 mΩ."
        }
        BudgetFor::Display => {
            "The current, peak voltage, frame rate, capacitance and traces are this display's."
        }
    };
    format!(
        "Eq. 3.29 to 3.32 of Codrea's thesis, for a flat picture at half scale and columns that are charged from 0 V. {numbers} \
         They stay fixed as the size grows, so the larger displays are also dimmer."
    )
}

/// A row for each size.
pub fn budget(power: &Power, whose: BudgetFor) -> Node {
    let (field, estimates) = estimates(power, whose);
    let rows = estimates.iter().enumerate().map(|(index, it)| {
        let at = |name: &str, value: f64, unit| {
            figure(&format!("power.{field}.{index}.{name}"), value, unit)
        };
        let parts = PARTS
            .iter()
            .zip(it.panel.parts())
            .map(|(part, value)| at(&format!("panel.{}", part.1), value, MW));
        let sums = [
            at("total_mw", it.total_mw, MW),
            at("capacitance_percent", it.capacitance_percent, Unit::Percent(0)),
        ];
        row(format!("{}×{}", it.columns, it.rows), parts.chain(sums))
    });
    table(
        "numbers",
        ["Size"].into_iter().chain(PARTS.map(|it| it.0)).chain(["Total", "Of which capacitance"]),
        rows,
    )
}

/// The same numbers, unrounded.
pub fn budget_sheet(power: &Power, whose: BudgetFor) -> String {
    let cells = |it: &Estimate| {
        let [light, anode, cathode, capacitance] = it.panel.parts();
        [it.columns.into(), it.rows.into(), light, anode, cathode, capacitance]
            .map(|it: f64| it.to_string())
    };
    let [light, anode, cathode, capacitance] = PARTS.map(|it| it.1);
    csv(
        ["columns", "rows", light, anode, cathode, capacitance],
        estimates(power, whose).1.iter().map(cells),
    )
}
