//! Whole images against other programs' figures and the theses'.

mod common;

use common::{sample, scenario};
use reference::assert_near;
use subpixel_engine::Engine;

#[test]
fn figures_match_numpy_and_colour_science() {
    let engine = Engine::default();
    for row in reference::table("rgbw-figures") {
        let settings = ["panel", "converter", "domain", "levels", "grouping"];
        let link = settings.map(|name| format!("{name}={}", row.text(name))).join("&");
        let figures = engine.rgbw(&sample(row.text("image")), &scenario(&link));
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
fn tuned_weights_save_more_at_each_resolution_and_hold_colour() {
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
