//! The pictures of a comparison, and the report that shows them.

use std::rc::Rc;

use subpixel_jobs::compare::Comparison;
use subpixel_jobs::{Paint, Picture, Raster, Viewport};
use subpixel_report::Pictures;
use subpixel_scenario::{Saved, Scenario};

use super::item::Item;
use crate::progress::Progress;
use crate::{Engine, export, picture};

/// Which pictures are wanted.
#[derive(Clone, Copy)]
pub struct Wanted {
    /// Of how many images at most.
    images: usize,
    /// How many times smaller than the previews.
    reduction: u32,
}

pub const IN_OVERVIEW: Wanted = Wanted { images: 2, reduction: 1 };
const IN_REPORT: Wanted = Wanted { images: 3, reduction: 2 };

pub async fn html(
    engine: &Engine,
    set: &[Item],
    scenario: &Scenario,
    comparison: &Comparison,
    progress: &Progress,
) -> String {
    let painted = pictures(engine, set, scenario, comparison, IN_REPORT, progress).await;
    let encoded = |(place, rasters): &(usize, [Rc<Raster>; 2])| Pictures {
        name: set[*place].name.clone(),
        share_percent: 100.0 * set[*place].share,
        pngs: rasters.each_ref().map(|it| export::png(it)),
    };
    let images = set.iter().map(|item| item.entry.clone()).collect();
    let saved = Saved { name: String::new(), scenario: scenario.clone(), images };
    subpixel_report::html(comparison, &saved, &painted.iter().map(encoded).collect::<Vec<_>>())
}

/// A few images by their places in the set: with W off, then as was decided.
pub async fn pictures(
    engine: &Engine,
    set: &[Item],
    scenario: &Scenario,
    comparison: &Comparison,
    wanted: Wanted,
    progress: &Progress,
) -> Vec<(usize, [Rc<Raster>; 2])> {
    let subject = comparison
        .decision
        .as_ref()
        .map_or_else(|| scenario.clone(), |it| it.settings.applied_to(scenario));
    let mut order: Vec<(usize, &Item)> = set.iter().enumerate().collect();
    order.retain(|(_, item)| item.share > 0.0);
    order.sort_by(|a, b| b.1.share.total_cmp(&a.1.share));
    // The most watched of each group comes first.
    let mut seen = Vec::new();
    let (firsts, others): (Vec<_>, Vec<_>) = order.into_iter().partition(|(_, item)| {
        seen.push(item.group);
        !seen[..seen.len() - 1].contains(&item.group)
    });
    let mut pictures = Vec::new();
    for (place, item) in firsts.into_iter().chain(others).take(wanted.images) {
        let preview = &item.digest.preview;
        let size = preview.size().map(|side| side.div_ceil(wanted.reduction));
        let after = Paint::Appearance { as_driven: false, mark_clipped: false };
        let what = Picture {
            layers: vec![Paint::Source.into(), after.into()],
            viewport: Viewport::covering(size, preview.size()),
            highlight: None,
            thorough: true,
        };
        let (rasters, _) = picture::paint(engine, preview, &subject, &what, progress).await;
        pictures.push((place, [rasters[0].clone(), rasters[1].clone()]));
    }
    pictures
}
