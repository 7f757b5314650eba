//! Varies the panel's assumed numbers, one at a time and then all together.

use subpixel_jobs::compare::{Assumption, Summary, Uncertainty};
use subpixel_rgbw::PowerSplit;
use subpixel_rgbw::converters::optimal::OPTIMAL;
use subpixel_rgbw::panel::{Description, EMITTERS, Panel};
use subpixel_rgbw::tally::Tally;
use subpixel_scenario::Scenario;

use super::evaluator::Evaluator;
use super::summary::{self, Counted};
use crate::device::ratio;

/// An assumed number, and how far it is varied each way.
struct Variation {
    key: String,
    label: String,
    ends: [f64; 2],
}

/// `None` if there is no saving to vary.
pub async fn of(evaluator: &Evaluator<'_>, subject: &Scenario) -> Option<Uncertainty> {
    // The table is in the chip by now, so it does not follow the panel.
    let table = evaluator.engine.table(subject, evaluator.progress).await;
    let subject = table.map_or_else(|| subject.clone(), |table| subject.with_weights(table));
    let nominal = evaluator.overall(&subject).await.figures.saving_percent?;
    let varied = |from: &Scenario, key: &str, value: f64| {
        let mut description = from.panel().description().clone();
        description.assume(key, value);
        Panel::new(description).map_or_else(|_| from.clone(), |panel| from.with_panel(panel).0)
    };
    let variations = variations(subject.panel().description());
    let (mut worst, mut best, mut assumptions) = (subject.clone(), subject.clone(), Vec::new());
    let set = evaluator.whole_set();
    let counted = evaluator.count(&subject, &set).await;
    // Only `optimal` heeds milliwatts. Any other converter drives the same levels at another price.
    let is_priced = |it: &Variation| it.key.ends_with("_mw") && *subject.converter() != OPTIMAL;
    let recounted = variations.iter().filter(|it| !is_priced(it));
    let recounted = recounted.flat_map(|it| it.ends.map(|end| varied(&subject, &it.key, end)));
    evaluator.at("Varying the assumptions", 0, 1);
    let mut recounted = evaluator.summaries(&recounted.collect::<Vec<_>>(), &set).await.into_iter();
    for variation @ Variation { key, label, ends } in &variations {
        let mut savings = ends.map(|end| {
            let summary = if is_priced(variation) {
                Some(repriced(&counted, &subject, &varied(&subject, key, end)))
            } else {
                recounted.next()
            };
            (summary.and_then(|it| it.saving_percent).unwrap_or(nominal), end)
        });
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

/// The summary on a panel that differs only in its milliwatts, without a pass over the colours.
fn repriced(counted: &[Counted], from: &Scenario, to: &Scenario) -> Summary {
    let full = |it: &Scenario| {
        let power = PowerSplit::driven(
            it.panel(),
            it.panel().curves().each_ref().map(|it| it.full().power_mw),
        );
        [power.red, power.green, power.blue, power.white, power.backlight, power.idle]
    };
    let (from, new) = (full(from), full(to));
    let reprice = |tally: &Tally| {
        let mut tally = tally.clone();
        for it in [&mut tally.reference, &mut tally.power, &mut tally.unrounded_power] {
            let parts = [
                &mut it.red,
                &mut it.green,
                &mut it.blue,
                &mut it.white,
                &mut it.backlight,
                &mut it.idle,
            ];
            for (index, part) in parts.into_iter().enumerate() {
                *part *= ratio(new[index], from[index]).unwrap_or(1.0);
            }
        }
        tally.into()
    };
    summary::of(
        &counted.iter().map(|(item, tally)| (*item, reprice(tally))).collect::<Vec<_>>(),
        to,
    )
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
    for (index, name) in
        ["Red", "Green", "Blue", "White"].into_iter().enumerate().take(panel.emitters().len())
    {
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
