//! Cases that tripped other RGBW software. Those of drawing and alpha are the engine's tests.

use crate::common::{figures, pipeline, preset, with_white};
use reference::assert_near;
use subpixel_color::{Codes, Xy, planckian};

#[test]
fn a_warm_white_shifts_canon_but_not_kodak() {
    let white = |id| figures(&preset("led-strip-warm"), id, &[[255; 3]]);
    assert!(white("canon").delta_uv_max.unwrap() > 0.04);
    assert_eq!(white("canon").within_tolerance_percent, Some(0.0));
    assert!(white("kodak").delta_uv_max.unwrap() < 0.002);
}

#[test]
fn kodak_holds_grey_at_any_colour_temperature() {
    for kelvin in (2700..=6500).step_by(100) {
        let panel = with_white("led-strip", planckian(f64::from(kelvin)).unwrap());
        let pixel = pipeline(&panel, "kodak").pixel(Codes([128; 3]));
        // Only rounding to 8 bits is left, which is under a just-noticeable 0.004.
        assert!(pixel.levels[3] > 0 && pixel.delta_uv().unwrap() < 0.004, "{kelvin} K: {pixel:?}");
    }
}

#[test]
fn extreme_whites_leave_pure_red_alone() {
    for white in [Xy::new(0.538, 0.411), Xy::new(0.2, 0.7)] {
        for id in ["kodak", "kodak-lut", "canon-matrix"] {
            let converter = pipeline(&with_white("ideal", white), id);
            assert!(
                converter.mix(Codes([255, 0, 0])).to_array().iter().all(|drive| drive.is_finite())
            );
            assert_eq!(
                converter.pixel(Codes([255, 0, 0])).levels,
                [255, 0, 0, 0],
                "{id} {white:?}"
            );
        }
    }
}

#[test]
fn only_linear_light_keeps_the_colour() {
    let pixel = |settings| pipeline(&preset("ideal"), settings).pixel(Codes([254, 191, 127]));
    let (linear, code) = (pixel("canon"), pixel("canon domain=code"));
    assert_eq!(code.levels, [127, 64, 0, 127]);
    assert_ne!(linear.levels, code.levels);
    assert!(linear.delta_uv().unwrap() < 0.001 && code.delta_uv().unwrap() > 0.01);
}

#[test]
fn the_weight_jumps_beside_an_exact_grey() {
    let converter = pipeline(&preset("microoled"), "ce-rrc");
    for (codes, weight) in [([128, 128, 128], 255.0), ([128, 129, 128], 243.0)] {
        let grey = (128.0_f64 / 255.0).powf(2.2);
        assert_near(255.0 * converter.mix(Codes(codes)).white / grey, weight, 1e-9, codes);
    }
}

#[test]
fn pixels_too_dark_to_have_a_hue_do_not_spoil_the_figures() {
    let panel = preset("led-strip");
    let alone = figures(&panel, "kodak", &[[255, 160, 0]]);
    let with_dim = figures(&panel, "kodak", &[[255, 160, 0], [2, 1, 0], [1, 0, 0]]);
    assert_near(with_dim.lit_percent, 100.0 / 3.0, 1e-9, "lit");
    assert_eq!(with_dim.delta_uv_max, alone.delta_uv_max);
    assert_eq!(with_dim.within_tolerance_percent, alone.within_tolerance_percent);
}

#[test]
fn power_comes_from_the_four_outputs() {
    let driven = |codes| {
        let result = figures(&preset("led-strip"), "canon", &[codes]);
        result.reference_power_mw * (1.0 - result.saving_as_driven_percent.unwrap() / 100.0)
    };
    assert_near(driven([255; 3]), 100.0 + 5.0, 1e-9, "W alone");
    assert_near(driven([255, 0, 0]), 90.0 + 5.0, 1e-9, "red alone");
}

#[test]
fn a_black_image_has_no_figures() {
    for id in ["microoled", "woled-tv", "rgbw-lcd"] {
        let black = figures(&preset(id), "ce-rrc", &[[0; 3]; 4]);
        let missing = [
            black.saving_percent,
            black.saving_as_driven_percent,
            black.drive_level_saving_percent,
            black.luminance_gain,
            black.delta_uv_mean,
            black.delta_uv_p95,
            black.delta_uv_max,
            black.within_tolerance_percent,
            black.delta_e2000_mean,
            black.power_mw,
        ];
        assert_eq!(missing, [None; 10]);
        assert_near(black.lit_percent, 0.0, 0.0, id);
    }
}

#[test]
fn power_follows_light_not_codes() {
    let power = |code| figures(&preset("ideal"), "rgb-only", &[[code; 3]]).reference_power_mw;
    assert_near(100.0 * power(0x12) / power(255), 0.6, 0.01, "#121212");
}

#[test]
fn a_backlit_panel_gains_on_white_and_loses_on_pure_colours() {
    let backlight =
        |codes| figures(&preset("rgbw-lcd"), "samsung", &[codes]).power_split_mw.unwrap().backlight;
    assert_near(backlight([255; 3]), 800.0 / 1.5, 1e-6, "white is 50% brighter");
    assert_near(backlight([255, 0, 0]), 800.0 / 0.75, 1e-6, "red is 25% darker");
}
