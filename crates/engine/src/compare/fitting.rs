//! CE-RRC's weights tuned on the set, and how they do on images that they have not seen.

use subpixel_jobs::compare::Summary;
use subpixel_rgbw::cil::{FitSums, Fitter, Shape, WeightTable};
use subpixel_rgbw::converters::ce_rrc::{ROUNDING, Weights};
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::compare::KEEP;

use super::cache::{FitKey, ImageKey};
use super::evaluator::Evaluator;
use super::item::Item;
use super::points::Candidate;
use super::summary;
use super::tasks::{CHUNK, Fit};

/// The fewest images for a held-out result, which leaves out every third in turn.
const HELD_OUT_FROM: usize = 6;
const FOLDS: usize = 3;

/// The most trials of one table.
const ROUNDS: usize = 4;

/// A table for each shape that keeps the share of `items`' pixels, also once drive levels are
/// rounded. None saves less than the one tuned to the panel, if that keeps the share too.
pub async fn tables<'a>(
    evaluator: &Evaluator<'a>,
    base: &Scenario,
    items: &[&'a Item],
    shapes: &[Shape],
) -> Vec<WeightTable> {
    let tuned = |&shape| Candidate::ce_rrc(base, Weights::Tuned, shape).scenario;
    let tuned: Vec<Scenario> = shapes.iter().map(tuned).collect();
    let Some(first) = tuned.first() else { return Vec::new() };
    let key = FitKey {
        tuned: first.rgbw_only(),
        keep_percent: base.get(&KEEP),
        shares: items.iter().map(|it| (ImageKey::of(&it.digest), it.share)).collect(),
        shapes: shapes.to_vec(),
    };
    let fits = &evaluator.engine.comparisons.fits;
    if let Some(fit) = fits.find(|fit| fit.0 == key) {
        return fit.1.clone();
    }
    let task = |item: &&Item| Fit {
        image: item.digest.histogram.clone(),
        scenario: key.tuned.clone(),
        shapes: shapes.to_vec(),
    };
    let (tasks, mut sums) = (items.iter().map(task).collect::<Vec<_>>(), FitSums::new(shapes));
    let merge = |index: usize, image| {
        sums.merge(&image, items[index].share / tasks[index].image.pixels() as f64);
    };
    evaluator.at("Tuning on your images", 0, 2);
    evaluator.run(&tasks, merge).await;
    evaluator.at("Tuning on your images", 1, 2);
    let tables = checked(evaluator, &sums, &tuned, key.keep_percent, items).await;
    fits.find_or_add(|_| false, || (key, tables.clone()));
    tables
}

/// The share of lit pixels that fail before or after rounding, whichever is larger, beyond what
/// `keep` allows. It is at most 0 if the table keeps its promise.
fn excess(figures: &Summary, keep_percent: f64) -> f64 {
    let within = [figures.unrounded_within_percent, figures.within_tolerance_percent];
    (keep_percent - summary::SLACK - within.into_iter().flatten().fold(100.0, f64::min)) / 100.0
}

/// The sums are estimates, so each table is run on the images, and tried again more strictly.
async fn checked<'a>(
    evaluator: &Evaluator<'a>,
    sums: &FitSums<f64>,
    tuned: &[Scenario],
    keep_percent: f64,
    items: &[&'a Item],
) -> Vec<WeightTable> {
    let of_tuned = evaluator.summaries(tuned, items).await;
    let holds = |figures: &Summary| excess(figures, keep_percent) <= 0.0;
    // Each starts as a table that keeps the promise.
    let mut tables = Vec::new();
    for (scenario, figures) in tuned.iter().zip(&of_tuned) {
        let table = evaluator.engine.table(scenario, evaluator.progress).await;
        tables.extend(table.map(|it| if holds(figures) { it } else { sums.cleared(&it) }));
    }
    let allowed = 1.0 - keep_percent / 100.0;
    let mut open: Vec<(usize, f64)> = (0..tables.len()).map(|index| (index, allowed)).collect();
    for round in 1..=ROUNDS {
        let mut trials = Vec::new();
        for &(index, may_fail) in &open {
            let mut table = sums.table(&tables[index], may_fail);
            if round == ROUNDS || allowed <= 0.0 {
                tighten(evaluator, &mut table, &tuned[index], items).await;
            }
            trials.push(tuned[index].with_weights(table));
            evaluator.progress.report("Tuning on your images", 0.5).await;
        }
        let results = evaluator.summaries(&trials, items).await;
        for (((index, may_fail), trial), own) in
            std::mem::take(&mut open).into_iter().zip(trials).zip(results)
        {
            let floor =
                Some(of_tuned[index]).filter(holds).and_then(|it| it.unrounded_saving_percent);
            if holds(&own) {
                let better =
                    trial.edited_weights().filter(|_| own.unrounded_saving_percent >= floor);
                better.inspect(|&table| tables[index] = table.clone());
            } else if allowed > 0.0 {
                // Less by as much as too many failed, and by more in each round.
                let failed = allowed + excess(&own, keep_percent);
                open.push((index, may_fail * allowed / failed * (1.0 - 0.15 * round as f64)));
            }
        }
    }
    tables
}

/// Lowers weights until no lit pixel fails. It is exact but slow, and so the last resort.
async fn tighten(
    evaluator: &Evaluator<'_>,
    table: &mut WeightTable,
    tuned: &Scenario,
    items: &[&Item],
) {
    let (driver, rounding) = (tuned.driver(), tuned.get(&ROUNDING));
    let mut has_lowered = true;
    while std::mem::take(&mut has_lowered) {
        for image in items.iter().map(|item| &item.digest.histogram) {
            let fitter = Fitter::new(&driver, rounding, tuned.tolerance(), &[], image);
            for chunk in image.colours().chunks(4 * CHUNK) {
                has_lowered |= fitter.tighten(table, chunk);
                evaluator.progress.report("Tuning on your images", 0.5).await;
            }
        }
    }
}

/// Each image under a table fitted to the others; `None` if there are too few.
pub async fn held_out(evaluator: &Evaluator<'_>, base: &Scenario, shape: Shape) -> Option<Summary> {
    let mut items = evaluator.watched();
    if items.len() < HELD_OUT_FROM {
        return None;
    }
    // So that each fold gets some of each group.
    items.sort_by_key(|item| item.group);
    let mut counted = Vec::new();
    for fold in 0..FOLDS {
        let part = |left_out: bool| -> Vec<&Item> {
            let numbered = items.iter().enumerate();
            numbered
                .filter(|(index, _)| (index % FOLDS == fold) == left_out)
                .map(|it| *it.1)
                .collect()
        };
        let table = tables(evaluator, base, &part(false), &[shape]).await.pop()?;
        counted
            .extend(evaluator.count(&Candidate::fitted(base, table).scenario, &part(true)).await);
    }
    Some(summary::of(&counted, base))
}
