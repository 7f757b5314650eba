//! The load limit and nits, on a panel whose figures can be worked out by hand.

use crate::common::{awkward_colours, figures, preset};
use reference::assert_near;
use subpixel_rgbw::converters::CONVERTERS;
use subpixel_rgbw::panel::{Description, PRESETS, Panel, Preset};

/// Rounding error of a few operations.
const EXACT: f64 = 1e-9;

const WHITE: [u8; 3] = [255; 3];

/// Each emitter draws 100 mW, W gives the light of R+G+B, and 20 mW are idle.
fn limited(load_limit_mw: f64) -> Panel {
    let ideal = preset("ideal").description().clone();
    let (load_limit_mw, nits) = (Some(load_limit_mw), Some(600.0));
    Panel::new(Description { load_limit_mw, nits, idle_mw: 20.0, ..ideal }).unwrap()
}

#[test]
fn a_picture_over_the_limit_draws_the_limit_and_loses_as_much_light() {
    let it = figures(&limited(150.0), "rgb-only", &[WHITE]);
    assert_near(it.reference_power_mw, 170.0, EXACT, "the limit and the idle power");
    assert_near(it.reference_load_share_percent.unwrap(), 50.0, EXACT, "150 of 300 mW");
    assert_near(it.mean_nits.unwrap(), 300.0, EXACT, "half of 600 nits");
}

#[test]
fn the_limit_heeds_the_whole_picture_and_not_its_brightest_pixel() {
    let it = figures(&limited(150.0), "rgb-only", &[WHITE, [0; 3], [0; 3]]);
    assert_near(it.reference_power_mw, 120.0, EXACT, "a third of white");
    assert_near(it.reference_load_share_percent.unwrap(), 100.0, EXACT, "not dimmed");
    assert_near(it.mean_nits.unwrap(), 200.0, EXACT, "a third of 600 nits");
}

#[test]
fn white_that_escapes_the_limit_is_brighter_as_driven_and_is_compared_at_the_dimmer_light() {
    // W alone draws 100 mW for the light that R+G+B would give for 300.
    let it = figures(&limited(150.0), "canon", &[WHITE]);
    assert_near(it.load_share_percent.unwrap(), 100.0, EXACT, "not dimmed");
    assert_near(it.luminance_gain.unwrap(), 2.0, EXACT, "gain");
    assert_near(it.power_mw.unwrap(), 70.0, EXACT, "half of W, and the idle power");
    let as_driven = 100.0 * (1.0 - 120.0 / 170.0);
    assert_near(it.saving_as_driven_percent.unwrap(), as_driven, EXACT, "as driven");
    assert_eq!(it.shift, Some(subpixel_rgbw::Shift::Invisible));
}

#[test]
fn a_panel_without_a_limit_or_nits_has_no_such_figures() {
    let it = figures(&preset("amoled"), "rgb-only", &[WHITE]);
    assert_eq!([it.load_share_percent, it.reference_load_share_percent, it.mean_nits], [None; 3]);
}

#[test]
fn on_any_panel_a_limit_bounds_the_power_and_leaves_the_colours_alone() {
    let pixels: Vec<[u8; 3]> = awkward_colours().iter().step_by(40).map(|it| it.0).collect();
    for free in PRESETS.iter().map(Preset::panel).filter(|it| !it.is_backlit()) {
        let free =
            Panel::new(Description { windows: Vec::new(), ..free.description().clone() }).unwrap();
        for converter in CONVERTERS {
            let before = figures(&free, converter.id, &pixels);
            let limit = before.reference_power_split_mw.emitters() / 2.0;
            let own = Description { load_limit_mw: Some(limit), ..free.description().clone() };
            let (case, panel) = ((own.name.clone(), converter.id), Panel::new(own).unwrap());
            let after = figures(&panel, converter.id, &pixels);
            assert_near(after.reference_power_split_mw.emitters() / limit, 1.0, EXACT, &case);
            // CIEDE2000 is worked out in single precision.
            let [was, is] = [before, after].map(|it| it.delta_e2000_mean.unwrap());
            assert_near(is, was, 1e-4, &case);
            let black = format!("{:?}", figures(&panel, converter.id, &[[0; 3]]));
            assert!(!black.contains("NaN") && !black.contains("inf"), "{case:?}: {black}");
        }
    }
}
