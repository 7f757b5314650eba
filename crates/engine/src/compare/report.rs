//! The pictures of a comparison's report.

use subpixel_jobs::compare::Comparison;
use subpixel_jobs::{Paint, Picture, Viewport};
use subpixel_report::Pictures;
use subpixel_scenario::Scenario;

use super::item::Item;
use crate::progress::Progress;
use crate::{Engine, export, picture};

/// How many images the report shows.
const SHOWN: usize = 3;

pub async fn html(
    engine: &Engine,
    set: &[Item],
    scenario: &Scenario,
    comparison: &Comparison,
    progress: &Progress,
) -> String {
    let subject = comparison
        .decision
        .as_ref()
        .map_or_else(|| scenario.clone(), |it| it.settings.applied_to(scenario));
    let mut order: Vec<&Item> = set.iter().collect();
    order.sort_by(|a, b| b.share.total_cmp(&a.share));
    // The most watched of each group comes first.
    let mut seen = Vec::new();
    let (firsts, others): (Vec<&Item>, Vec<&Item>) = order.into_iter().partition(|item| {
        seen.push(item.group);
        !seen[..seen.len() - 1].contains(&item.group)
    });
    let mut pictures = Vec::new();
    for item in firsts.into_iter().chain(others).take(SHOWN) {
        let preview = &item.digest.preview;
        let after = Paint::Appearance { as_driven: false, mark_clipped: false };
        let what = Picture {
            layers: vec![Paint::Source.into(), after.into()],
            viewport: Viewport::covering(preview.size(), preview.size()),
            highlight: None,
            thorough: true,
        };
        let (rasters, _) = picture::paint(engine, preview, &subject, &what, progress).await;
        let pngs = [0, 1].map(|layer| export::png(&rasters[layer]));
        pictures.push(Pictures {
            name: item.name.clone(),
            share_percent: 100.0 * item.share,
            pngs,
        });
    }
    subpixel_report::html(comparison, scenario, &pictures)
}
