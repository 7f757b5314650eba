//! Whole images against other programs' figures and the theses'.

mod common;

use common::{image, sample, scenario};
use reference::assert_near;
use subpixel_engine::Engine;
use subpixel_engine::passive::Run;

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

#[test]
fn an_image_of_the_passive_display_s_size_is_not_resampled() {
    // Table 6.7's checkerboard of 2 pixels: 30.10% measured, to 3 points, and 75% discharges.
    let board = image([96, 64], |x, y| [if (x / 2 + y / 2) % 2 == 0 { 255 } else { 0 }; 3]);
    let figures = Engine::default().pmoled(&board, &scenario(""));
    assert_near(figures.saving_percent.unwrap(), 30.10, 3.0, "saving");
    assert_near(figures.discharge_percent, 75.0, 0.0, "discharges");
}

#[test]
fn the_passive_display_gets_the_middle_of_the_image_averaged_on_codes() {
    // Red sides that are cropped away, around stripes of 0 and 200 that average to 100.
    let wide = image([400, 128], |x, _| match x {
        104..296 => [if x % 2 == 0 { 0 } else { 200 }; 3],
        _ => [255, 0, 0],
    });
    let run = Run::of(&wide, &scenario(""));
    assert!(run.levels.pixels().iter().all(|level| level.0 == 12), "round(100/255 × 31)");
    assert_near(run.summary().kept[0], 192.0 / 400.0, 1e-12, "width kept");
}

#[test]
fn any_shape_of_image_covers_the_passive_display() {
    for size in [[1, 1], [1, 30_000], [30_000, 1], [97, 63], [7, 3], [1441, 961]] {
        let run = Run::of(&image(size, |_, _| [0, 255, 0]), &scenario(""));
        assert!(run.levels.pixels().iter().all(|level| level.0 == 18), "{size:?}: 0.587 × 31");
    }
}
