//! How closely the chosen converter follows its source, as it is set.

use subpixel_rgbw::cil::PUBLISHED_LEVELS;
use subpixel_rgbw::converters::Fidelity;
use subpixel_rgbw::converters::ce_rrc::Weights;
use subpixel_rgbw::driver::Domain;
use subpixel_scenario::Scenario;
use subpixel_settings::Named;

/// What stands beside a converter's name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Badge {
    /// In a word or two.
    pub label: &'static str,
    /// What the label promises.
    pub meaning: &'static str,
}

/// CE-RRC is exact only with Can's own table on code values, where his numbers test it.
pub fn badge(scenario: &Scenario) -> Badge {
    let fidelity = scenario.converter().fidelity;
    let (label, meaning) = match scenario.shape().map(|it| (scenario.weights(), it.levels())) {
        Some((Weights::Tuned, _)) => (
            "Our weights",
            "The rule is Can's, but we tuned the weights, so the results are not his.",
        ),
        Some((Weights::Edited, _)) => (
            "Your weights",
            "The rule is Can's, but the weights are yours, so the results are not his.",
        ),
        Some((Weights::Published, levels)) if levels != PUBLISHED_LEVELS => (
            published_label(levels),
            "Can published weights for four levels only. These are our interpolation of them.",
        ),
        Some(_) if scenario.domain() == Domain::Linear => (
            Fidelity::Reconstructed.choice().label,
            "These are Can's weights, applied to linear light after Eq. 4.14 of his thesis. We \
             can test them against his numbers only on code values.",
        ),
        _ => (fidelity.choice().label, fidelity.meaning()),
    };
    Badge { label, meaning }
}

/// What to call the weights that come from Can's table, at a resolution.
pub fn published_label(levels: u8) -> &'static str {
    if levels == PUBLISHED_LEVELS { "Published" } else { "Resampled" }
}
