//! The converters that are compared, and how they stand to each other.

use subpixel_jobs::compare::{Origin, Point, Summary};
use subpixel_report::glossary;
use subpixel_rgbw::cil::{Shape, WeightTable};
use subpixel_rgbw::converters::ce_rrc::{CE_RRC, GROUPING, LEVELS, WEIGHTS, Weights};
use subpixel_rgbw::converters::optimal::OPTIMAL;
use subpixel_rgbw::converters::{CONVERTERS, Converter};
use subpixel_rgbw::driver::TOLERANCE;
use subpixel_scenario::settings::CONVERTER;
use subpixel_scenario::{ConverterChoice, Scenario};

use super::evaluator::Evaluator;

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
        Self { scenario: base.with(&[CONVERTER.to(&CE_RRC)]).with_weights(table), fitted: true }
    }

    /// Every converter but CE-RRC that suits the panel. These need no tuning.
    pub fn direct(base: &Scenario) -> Vec<Self> {
        let variant = |&converter: &&'static Converter| {
            let scenario = base.with(&[CONVERTER.to(converter)]);
            (scenario.converter() == converter).then(|| Self::chosen(scenario))
        };
        CONVERTERS.iter().filter(|it| ***it != CE_RRC).filter_map(variant).collect()
    }

    pub fn ce_rrc(base: &Scenario, weights: Weights, shape: Shape) -> Self {
        Self::chosen(base.with(&[
            CONVERTER.to(&CE_RRC),
            WEIGHTS.to(weights),
            LEVELS.to(shape.levels().into()),
        ]))
    }

    pub fn optimal_curve(base: &Scenario) -> Vec<Self> {
        let at = |tolerance| base.with(&[CONVERTER.to(&OPTIMAL), TOLERANCE.to(tolerance)]);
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

    fn point(&self, figures: Summary) -> Point {
        let (converter, shape) = (self.scenario.converter(), self.scenario.shape());
        Point {
            label: self.label(),
            converter: converter.id.into(),
            levels: shape.map(Shape::levels),
            weights: self.origin(),
            settings: ConverterChoice::of(&self.scenario),
            table_entries: shape.map_or(converter.table_entries, |it| it.colour_groups().count()),
            on_front: false,
            of_optimal_percent: None,
            figures,
        }
    }
}

/// Each candidate on the whole set.
pub async fn measure(evaluator: &Evaluator<'_>, candidates: &[Candidate]) -> Vec<Point> {
    let scenarios: Vec<_> = candidates.iter().map(|it| it.scenario.clone()).collect();
    let summaries = evaluator.summaries(&scenarios, &evaluator.whole_set()).await;
    candidates.iter().zip(summaries).map(|(candidate, figures)| candidate.point(figures)).collect()
}

/// CE-RRC's resolutions under the scenario's grouping.
pub fn shapes(base: &Scenario) -> Vec<Shape> {
    Shape::all(base.get(&GROUPING)).collect()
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
