//! Varies the panel's assumed numbers, one at a time and then all together.

use subpixel_jobs::compare::{Assumption, Uncertainty};
use subpixel_rgbw::panel::{Description, EMITTERS, Panel};
use subpixel_scenario::Scenario;

use super::evaluator::Evaluator;

/// An assumed number, and how far it is varied each way.
struct Variation {
    key: String,
    label: String,
    ends: [f64; 2],
}

/// `None` if there is no saving to vary.
pub async fn of(evaluator: &Evaluator<'_>, subject: &Scenario) -> Option<Uncertainty> {
    // The table is in the chip by now, so it does not follow the panel.
    let table = evaluator.engine.table(subject, evaluator.pace).await;
    let subject = table.map_or_else(|| subject.clone(), |table| subject.with_weights(table));
    let nominal = evaluator.overall(&subject).await.figures.saving_percent?;
    let varied = |from: &Scenario, key: &str, value: f64| {
        let mut description = from.panel().description().clone();
        description.assume(key, value);
        Panel::new(description).map_or_else(|_| from.clone(), |panel| from.with_panel(panel).0)
    };
    let variations = variations(subject.panel().description());
    let (mut worst, mut best, mut assumptions) = (subject.clone(), subject.clone(), Vec::new());
    let ends = variations.iter().flat_map(|it| it.ends.map(|end| varied(&subject, &it.key, end)));
    evaluator.at("Varying the assumptions", 0, 1);
    let summaries = evaluator.summaries(&ends.collect::<Vec<_>>(), &evaluator.whole_set()).await;
    for (Variation { key, label, ends }, pair) in variations.iter().zip(summaries.chunks(2)) {
        let mut savings =
            [0, 1].map(|end| (pair[end].saving_percent.unwrap_or(nominal), ends[end]));
        savings.sort_by(|a, b| a.0.total_cmp(&b.0));
        let [low, high] = savings;
        (worst, best) = (varied(&worst, key, low.1), varied(&best, key, high.1));
        assumptions.push(Assumption {
            key: key.clone(),
            label: label.clone(),
            low_saving_percent: low.0.min(nominal),
            high_saving_percent: high.0.max(nominal),
        });
    }
    let swing = |it: &Assumption| it.high_saving_percent - it.low_saving_percent;
    assumptions.sort_by(|a, b| swing(b).total_cmp(&swing(a)));
    let (low, high) = (evaluator.overall(&worst).await, evaluator.overall(&best).await);
    Some(Uncertainty { low, high, assumptions })
}

/// The assumed numbers that are free to vary, and that count.
fn variations(panel: &Description) -> Vec<Variation> {
    let mut names = vec![
        ("response".to_owned(), "Gamma".to_owned()),
        ("idle_mw".into(), "Idle power".into()),
        ("backlight_mw".into(), "Backlight power".into()),
        ("balanced_to.x".into(), "RGB white's x".into()),
        ("balanced_to.y".into(), "RGB white's y".into()),
    ];
    for (index, name) in ["Red", "Green", "Blue", "White"].into_iter().enumerate() {
        let solved = index < 3 && panel.balanced_to.is_some();
        let parts = [
            Some(("x", "x")),
            Some(("y", "y")),
            (!solved).then_some(("luminance", "luminance")),
            panel.backlight_mw.is_none().then_some(("power_mw", "power")),
        ];
        let free = parts.into_iter().flatten().filter(|_| panel.emitters()[index].table.is_empty());
        names.extend(free.map(|(part, noun)| {
            (format!("{}.{part}", EMITTERS[index]), format!("{name}'s {noun}"))
        }));
    }
    let variation = |(key, name): (String, String)| {
        let value = *panel.clone().number_mut(&key).filter(|value| **value > 0.0)?;
        let (reach, text) = match key.rsplit('.').next()? {
            "x" | "y" => (0.005, "0.005"),
            "response" => (0.2, "0.2"),
            _ => (0.2 * value, "20%"),
        };
        Some(Variation {
            key,
            label: format!("{name} ±{text}"),
            ends: [value - reach, value + reach],
        })
    };
    names
        .into_iter()
        .filter(|(key, _)| !panel.measured.contains(key))
        .filter_map(variation)
        .collect()
}
