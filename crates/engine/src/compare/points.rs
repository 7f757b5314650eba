//! The converters that are compared, and how they stand to each other.

use std::fmt::Write;

use subpixel_rgbw::cil::{Shape, WeightTable};
use subpixel_rgbw::converters::CONVERTERS;
use subpixel_rgbw::converters::ce_rrc::{CE_RRC, GROUPING, Weights};
use subpixel_rgbw::converters::optimal::OPTIMAL;
use subpixel_rgbw::setting::Named;
use subpixel_scenario::compare::{Origin, Point};
use subpixel_scenario::{Scenario, glossary, link};

use super::bench::Bench;

/// The tolerances of the optimal curve.
const CURVE: [f64; 7] = [0.0005, 0.001, 0.002, 0.004, 0.01, 0.02, 0.04];

/// A converter with its settings.
pub struct Candidate {
    pub scenario: Scenario,
    /// Whether its own weights were fitted to the set.
    fitted: bool,
}

impl Candidate {
    /// The scenario's own converter.
    pub fn chosen(scenario: Scenario) -> Self {
        Self { scenario, fitted: false }
    }

    pub fn fitted(base: &Scenario, table: WeightTable) -> Self {
        Self { scenario: base.overlaid("converter=ce-rrc").with_weights(table), fitted: true }
    }

    /// Every converter but CE-RRC that suits the panel. These need no tuning.
    pub fn direct(base: &Scenario) -> Vec<Self> {
        let variant = |id: &str| {
            let scenario = base.overlaid(&format!("converter={id}"));
            (scenario.converter().id == id).then(|| Self::chosen(scenario))
        };
        CONVERTERS.iter().filter(|it| ***it != CE_RRC).filter_map(|it| variant(it.id)).collect()
    }

    pub fn ce_rrc(base: &Scenario, weights: Weights, shape: Shape) -> Self {
        let (weights, levels) = (weights.choice().id, shape.levels());
        Self::chosen(base.overlaid(&format!("converter=ce-rrc&weights={weights}&levels={levels}")))
    }

    pub fn optimal_curve(base: &Scenario) -> Vec<Self> {
        let at = |tolerance| base.overlaid(&format!("converter=optimal&tolerance={tolerance}"));
        let mut tolerances = [&CURVE[..], &[base.tolerance()]].concat();
        tolerances.sort_by(f64::total_cmp);
        tolerances.dedup();
        let suited = tolerances.into_iter().map(at).filter(|it| *it.converter() == OPTIMAL);
        suited.map(Self::chosen).collect()
    }

    fn origin(&self) -> Option<Origin> {
        self.scenario.shape().map(|_| match self.scenario.weights() {
            Weights::Published => Origin::Published,
            Weights::Tuned => Origin::Tuned,
            Weights::Edited if self.fitted => Origin::Fitted,
            Weights::Edited => Origin::Edited,
        })
    }

    pub fn label(&self) -> String {
        match self.scenario.shape().filter(|_| self.fitted) {
            Some(shape) => {
                format!("{}, {} levels, tuned on your images", CE_RRC.name, shape.levels())
            }
            None => glossary::converter_in_words(&self.scenario),
        }
    }

    /// The part of a link that chooses it.
    pub fn settings(&self) -> String {
        let scenario = &self.scenario;
        let (id, tolerance) = (scenario.converter().id, scenario.tolerance());
        let mut settings = format!("converter={id}&tolerance={tolerance}");
        if let Some(shape) = scenario.shape() {
            let (weights, levels) = (scenario.weights().choice().id, shape.levels());
            write!(settings, "&weights={weights}&levels={levels}").ok();
            if let Some(table) = scenario.edited_weights() {
                write!(settings, "&{}", link::of_weights(table)).ok();
            }
        }
        settings
    }

    pub async fn measure(&self, bench: &Bench<'_>) -> Point {
        let (converter, shape) = (self.scenario.converter(), self.scenario.shape());
        Point {
            label: self.label(),
            converter: converter.id.into(),
            levels: shape.map(Shape::levels),
            weights: self.origin(),
            settings: self.settings(),
            table_entries: shape.map_or(converter.table_entries, |it| it.colour_groups().count()),
            on_front: false,
            of_optimal_percent: None,
            figures: bench.summary(&self.scenario).await,
        }
    }
}

/// CE-RRC's resolutions under the scenario's grouping.
pub fn shapes(base: &Scenario) -> Vec<Shape> {
    Shape::all(base.values().choice(&GROUPING)).collect()
}

/// Marks the Pareto front, and holds each point against `optimal`.
pub fn rank(points: &mut [Point]) {
    /// Colour errors below this are rounding error.
    const EXACT: f64 = 1e-6;
    let place = |point: &Point| {
        let (error, saving) = point.figures.colour_error.zip(point.figures.saving_percent)?;
        (point.converter != OPTIMAL.id).then_some((error.max(EXACT), saving))
    };
    let places: Vec<_> = points.iter().filter_map(place).collect();
    let optimal = points.iter().find(|point| point.converter == OPTIMAL.id);
    let best = optimal.and_then(|it| it.figures.saving_percent).filter(|&saving| saving > 0.0);
    for point in points {
        point.on_front = place(point).is_some_and(|own| {
            !places.iter().any(|&other| other != own && other.0 <= own.0 && other.1 >= own.1)
        });
        let saving = point.figures.saving_percent.filter(|_| point.figures.holds_colour);
        point.of_optimal_percent = saving.zip(best).map(|(own, best)| 100.0 * own / best);
    }
}
