//! Where the image's power goes, and Codrea's budget against resolution.

use subpixel_jobs::passive::{ByScheme, Estimate, Power, Spent};
use subpixel_pmoled::budget::{Budget, THESIS_SIZES};
use subpixel_pmoled::power::Split;
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::passive::Model;
use subpixel_settings::Named;

use super::run::{Run, each_column, pair};
use crate::progress::Progress;

pub async fn of(run: &Run, scenario: &Scenario, progress: &Progress) -> Power {
    let (display, mut schemes) = (run.display(), ByScheme::new());
    for scheme in pair(scenario) {
        let scan = run.scan(scheme);
        let mut panel = Split::of_traces(&scan, &run.frame(scheme, progress).await.drive);
        each_column(display, progress, |column| {
            panel.add(&scan, &scan.column(run.levels(), column));
        })
        .await;
        let supply_mw = run.cost(scheme, progress).await.power_mw;
        let sources_mw =
            Some(supply_mw - panel.total_mw()).filter(|&rest| rest >= 0.0 || supply_mw == 0.0);
        let spent = Spent { panel, sources_mw: sources_mw.map(|rest| rest.max(0.0)), supply_mw };
        schemes.insert(scheme.choice().id.into(), spent);
    }
    let presets = Model::ALL.iter().map(|model| [model.design().columns, model.design().rows]);
    let mut sizes: Vec<[u16; 2]> = presets.chain(THESIS_SIZES).chain([display.size()]).collect();
    sizes.sort_unstable_by_key(|&[columns, rows]| (rows, columns));
    sizes.dedup();
    let estimates = |budget: Budget| sizes.iter().map(|&size| estimate(&budget, size)).collect();
    Power {
        schemes,
        thesis_budget: estimates(Budget::THESIS),
        display_budget: estimates(Budget::of(display)),
    }
}

fn estimate(budget: &Budget, [columns, rows]: [u16; 2]) -> Estimate {
    let panel = budget.at([columns, rows]);
    let total_mw = panel.total_mw();
    Estimate {
        columns,
        rows,
        panel,
        total_mw,
        capacitance_percent: 100.0 * panel.capacitance_mw / total_mw,
    }
}
