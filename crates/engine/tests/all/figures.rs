//! Whole images against other programs' figures and the theses'.

use crate::common::{image, sample, scenario};
use reference::assert_near;
use subpixel_engine::{Engine, Image};
use subpixel_report::verdict::word;
use subpixel_rgbw::converters::CONVERTERS;

/// The reference's television has 60 W an emitter, and 30 W idle.
fn as_in_the_reference(scenario: subpixel_scenario::Scenario) -> subpixel_scenario::Scenario {
    if scenario.preset().is_none_or(|it| it.id != "woled-tv") {
        return scenario;
    }
    let mut own = scenario.panel().description().clone();
    own.emitters_mut().into_iter().for_each(|it| it.power_mw = 60_000.0);
    own.idle_mw = 30_000.0;
    scenario.with_panel(subpixel_rgbw::panel::Panel::new(own).unwrap()).0
}

#[test]
fn figures_match_numpy_and_colour_science() {
    let engine = Engine::default();
    for row in reference::table("rgbw-figures") {
        let settings = ["panel", "converter", "domain", "levels", "grouping"];
        let link = settings.map(|name| format!("{name}={}", row.text(name))).join("&");
        let figures =
            engine.rgbw(&sample(row.text("image")), &as_in_the_reference(scenario(&link)));
        let check = |name: &str, actual: Option<f64>, tolerance: &dyn Fn(f64) -> f64| {
            let expected = row.get(name);
            assert_near(actual.unwrap(), expected, tolerance(expected), (&row, name));
        };
        // The reference's README allows 0.05 points of a share, and 1% of a colour error.
        let (points, error) = (|_| 0.05, |expected: f64| 0.01 * expected);
        check("saving_percent", figures.saving_percent, &points);
        check("saving_as_driven_percent", figures.saving_as_driven_percent, &points);
        check("drive_level_saving_percent", figures.drive_level_saving_percent, &points);
        check("within_tolerance_percent", figures.within_tolerance_percent, &points);
        check("luminance_gain", figures.luminance_gain, &|expected| 0.0005 * expected);
        check("delta_uv_mean", figures.delta_uv_mean, &error);
        check("delta_uv_p95", figures.delta_uv_p95, &error);
        check("delta_e2000_mean", figures.delta_e2000_mean, &error);
    }
}

#[test]
fn verdicts_match_numpy_and_colour_science() {
    let engine = Engine::default();
    for row in reference::table("verdicts") {
        let figures = engine.rgbw(&sample(row.text("image")), &scenario(row.text("settings")));
        let expected: f64 = row.get("delta_e2000_p95");
        // The reference has six digits, and the engine sorts its differences in single precision.
        assert_near(figures.delta_e2000_p95.unwrap(), expected, 1e-4 * expected, &row);
        assert_eq!(word(figures.shift.unwrap()), row.text("shift"), "{row:?}");
    }
}

#[test]
fn a_black_image_has_no_verdict() {
    let figures = Engine::default().rgbw(&image([2, 2], |_, _| [0; 3]), &scenario(""));
    assert_eq!((figures.delta_e2000_p95, figures.shift), (None, None));
}

#[test]
fn tuned_weights_save_more_at_each_resolution_and_stay_within_the_tolerance() {
    let engine = Engine::default();
    for name in ["astronaut.png", "coffee.png", "chelsea.png", "hubble_deep_field.jpg"] {
        let image = sample(name);
        let savings = [2, 4, 8, 16].map(|levels| {
            let figures = engine.rgbw(&image, &scenario(&format!("weights=tuned&levels={levels}")));
            let within = figures.within_tolerance_percent.unwrap();
            assert!(within >= 97.0, "{name} at {levels}: {within}");
            figures.saving_percent.unwrap()
        });
        assert!(savings.is_sorted_by(|a, b| a < b), "{name}: {savings:?}");
    }
}

#[test]
fn an_estimated_saving_is_within_a_twentieth_of_a_point() {
    let mut random = fastrand::Rng::with_seed(16_384);
    let noise = Image::from_rgb([700; 2], (0..3 * 700 * 700).map(|_| random.u8(..)).collect());
    let samples = ["astronaut.png", "coffee.png", "chelsea.png", "hubble_deep_field.jpg"];
    let others = ["weights=tuned&levels=8", "domain=code", "panel=woled-tv&manage=on&bits=6"];
    let converters = CONVERTERS.iter().map(|it| format!("converter={}", it.id));
    let links: Vec<String> = converters.chain(others.map(Into::into)).collect();
    let engine = Engine::default();
    for (image, name) in
        samples.map(sample).into_iter().zip(samples).chain([(noise.unwrap(), "noise")])
    {
        for link in &links {
            let exact = engine.rgbw(&image, &scenario(link)).saving_percent.unwrap();
            let estimate = engine.rgbw_estimate(&image, &scenario(link)).saving_percent.unwrap();
            assert_near(estimate, exact, 0.05, (name, link));
        }
    }
}

#[test]
fn the_estimate_of_few_colours_is_exact() {
    let (engine, ramps) =
        (Engine::default(), image([90, 90], |x, y| [x, y, 99].map(|it| 2 * it.to_le_bytes()[0])));
    assert_eq!(engine.rgbw_estimate(&ramps, &scenario("")), engine.rgbw(&ramps, &scenario("")));
}
