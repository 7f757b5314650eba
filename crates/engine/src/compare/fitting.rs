//! CE-RRC's weights tuned on the set, and how they do on images that they have not seen.

use std::rc::Rc;

use subpixel_jobs::compare::Summary;
use subpixel_rgbw::cil::{Fitter, Shape, WeightTable};
use subpixel_rgbw::converters::ce_rrc::{CE_RRC, LEVELS, ROUNDING, WEIGHTS, Weights};
use subpixel_rgbw::converters::rgb_only::RGB_ONLY;
use subpixel_rgbw::survey::CHUNK;
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::CONVERTER;
use subpixel_scenario::settings::compare::KEEP;

use super::bench::{Bench, key};
use super::points::Candidate;
use super::{Item, summary};

/// The fewest images for a held-out result, which leaves out every third in turn.
const HELD_OUT_FROM: usize = 6;
const FOLDS: usize = 3;

/// The tables of one fit, under a hash of all that they depend on.
pub type Fit = (u64, Vec<WeightTable>);

/// A table for each shape. None saves less on `items` than the one tuned to the panel.
pub async fn tables<'a>(
    bench: &Bench<'a>,
    base: &Scenario,
    items: &[&'a Item],
    shapes: &[Shape],
) -> Vec<WeightTable> {
    let plain = base.with(&[CONVERTER.to(&RGB_ONLY)]);
    let images: Vec<_> = items.iter().map(|it| (it.digest.serial, it.share.to_bits())).collect();
    let settings = base
        .with(&[CONVERTER.to(&CE_RRC), WEIGHTS.to(Weights::Tuned), LEVELS.to(4.0)])
        .rgbw_only()
        .to_link();
    let key = key((settings, base.get(&KEEP).to_bits(), images, shapes));
    if let Some(fit) = bench.engine.fits.find(|fit| fit.0 == key) {
        return fit.1.clone();
    }
    let rounding = base.get(&ROUNDING);
    let mut fitter = Fitter::new(Rc::new(plain.driver()), rounding, base.tolerance(), shapes);
    let steps = items.len() + shapes.len();
    for (index, (item, tally)) in
        bench.count(&plain, items.iter().copied()).await.iter().enumerate()
    {
        bench.at("Tuning on your images", index, steps);
        let colours = &item.digest.histogram;
        for chunk in colours.colours().chunks(CHUNK / 8) {
            fitter.add(chunk, item.share / colours.pixels() as f64, tally);
            bench.breathe().await;
        }
    }
    let mut tables = Vec::new();
    for (index, &shape) in shapes.iter().enumerate() {
        bench.at("Tuning on your images", items.len() + index, steps);
        let tuned = Candidate::ce_rrc(base, Weights::Tuned, shape).scenario;
        tables.extend(checked(bench, &fitter, &tuned, items).await);
    }
    bench.engine.fits.find_or_add(|_| false, || (key, tables.clone()));
    tables
}

/// The fitter estimates, so each table is run on the images, and tried again more strictly.
async fn checked<'a>(
    bench: &Bench<'a>,
    fitter: &Fitter,
    tuned: &Scenario,
    items: &[&'a Item],
) -> Option<WeightTable> {
    let judge = async |scenario: &Scenario| {
        summary::of(&bench.count(scenario, items.iter().copied()).await, scenario)
    };
    let (start, floor) = (bench.engine.table(tuned, bench.pace).await?, judge(tuned).await);
    let may_fail = 1.0 - tuned.get(&KEEP) / 100.0;
    for strictness in [1.0, 0.5, 0.0] {
        let table = fitter.table(&start, may_fail * strictness);
        let own = judge(&tuned.with_weights(table.clone())).await;
        let holds =
            own.holds_colour || own.unrounded_within_percent >= floor.unrounded_within_percent;
        if holds && own.unrounded_saving_percent >= floor.unrounded_saving_percent {
            return Some(table);
        }
    }
    Some(start)
}

/// Each image under a table fitted to the others; `None` if there are too few.
pub async fn held_out(bench: &Bench<'_>, base: &Scenario, shape: Shape) -> Option<Summary> {
    let mut items: Vec<&Item> = bench.set.iter().filter(|item| item.share > 0.0).collect();
    if items.len() < HELD_OUT_FROM {
        return None;
    }
    // So that each fold gets some of each group.
    items.sort_by_key(|item| item.group);
    let mut counted = Vec::new();
    for fold in 0..FOLDS {
        let part = |left_out: bool| {
            let numbered = items.iter().enumerate();
            numbered.filter(move |(index, _)| (index % FOLDS == fold) == left_out).map(|it| *it.1)
        };
        let table = tables(bench, base, &part(false).collect::<Vec<_>>(), &[shape]).await.pop()?;
        counted.extend(bench.count(&Candidate::fitted(base, table).scenario, part(true)).await);
    }
    Some(summary::of(&counted, base))
}
