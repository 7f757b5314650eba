//! Laws that hold before encoding and rounding, over awkward and seeded colours.

use crate::common::{awkward_colours, drifting, pipeline, prepared, preset, with_white};
use glam::DVec3;
use reference::assert_near;
use subpixel_color::{Codes, Primaries, Xy, Xyz, srgb_light};
use subpixel_rgbw::converters::{CONVERTERS, Mix};
use subpixel_rgbw::histogram::Histogram;
use subpixel_rgbw::panel::{PRESETS, Panel, Preset};

/// Rounding error of a few operations on numbers near 1.
const EXACT: f64 = 1e-9;

/// The presets, a candle-like white, and a white outside the gamut.
fn plain_panels() -> Vec<Panel> {
    let odd =
        [with_white("ideal", Xy::new(0.538, 0.411)), with_white("microoled", Xy::new(0.25, 0.5))];
    PRESETS.iter().map(Preset::panel).chain(odd).collect()
}

/// For each colour, the input and the converter's output.
fn mixes(panel: &Panel, settings: &str) -> Vec<(DVec3, Mix)> {
    let converter = pipeline(panel, settings);
    let both = |codes| (converter.driver().input(codes).c, converter.mix(codes));
    awkward_colours().into_iter().map(both).collect()
}

fn without_white(panel: &Panel, c: DVec3) -> Xyz {
    panel.light([c.x, c.y, c.z, 0.0])
}

fn distance(a: Xyz, b: Xyz) -> f64 {
    DVec3::from((a - b).to_array()).length()
}

#[test]
fn drives_are_finite_and_in_range() {
    let colours = awkward_colours();
    let image = Histogram::count(&colours.iter().map(|codes| codes.0).collect::<Vec<_>>());
    for panel in plain_panels().into_iter().chain([drifting()]) {
        for converter in CONVERTERS {
            for extra in ["domain=linear", "domain=code", "manage=on"] {
                let pipeline = prepared(&panel, &format!("{} {extra}", converter.id), None, &image);
                for &codes in &colours {
                    let mix = pipeline.mix(codes).to_array();
                    let in_range = mix.iter().all(|drive| (-EXACT..=1.0 + EXACT).contains(drive));
                    assert!(in_range, "{} {extra}, {codes}: {mix:?} on {panel:?}", converter.id);
                }
            }
        }
    }
}

#[test]
fn kodak_and_the_canon_matrix_keep_xyz() {
    for (panel, settings) in (plain_panels().into_iter())
        .flat_map(|panel| [(panel.clone(), "kodak"), (panel, "kodak ratio=0.4")])
        .chain([(preset("microoled"), "canon-matrix")])
    {
        for (c, mix) in mixes(&panel, settings) {
            assert_near(
                distance(panel.light(mix.to_array()), without_white(&panel, c)),
                0.0,
                EXACT,
                c,
            );
        }
    }
}

#[test]
fn samsung_and_wang_keep_chromaticity_on_the_ideal_panel() {
    let panel = preset("ideal");
    for id in ["samsung", "wang1", "wang2", "wang3", "wang4"] {
        for (c, mix) in mixes(&panel, id).into_iter().filter(|(c, _)| *c != DVec3::ZERO) {
            let (before, after) = (without_white(&panel, c).uv(), panel.light(mix.to_array()).uv());
            assert_near(before.unwrap().distance(after.unwrap()), 0.0, EXACT, (id, c));
        }
    }
}

#[test]
fn philips_scales_luminance_by_its_gain_until_white_is_full() {
    for panel in plain_panels().into_iter().filter(Panel::has_white) {
        // A panel takes no more gain than its W gives.
        for gain in
            [1.0, 1.5, 1.85_f64.min(1.0 + (100.0 * panel.white_luminance()).floor() / 100.0)]
        {
            for (c, mix) in mixes(&panel, &format!("philips gain={gain}")) {
                let wanted = gain * without_white(&panel, c).luminance();
                let given = panel.light(mix.to_array()).luminance();
                assert!(
                    given <= wanted + EXACT && (mix.white >= 1.0 || given >= wanted - EXACT),
                    "{c}"
                );
            }
        }
    }
}

#[test]
fn canon_keeps_hsv_hue() {
    let hue = |c: DVec3| (3.0_f64.sqrt() * (c.y - c.z)).atan2(2.0 * c.x - c.y - c.z);
    for (c, mix) in mixes(&preset("microoled"), "canon") {
        assert_near(hue(mix.rgb), hue(c), EXACT, c);
    }
}

#[test]
fn canon_leaves_white_off_below_its_threshold() {
    let canon = pipeline(&preset("ideal"), "canon domain=code threshold=0.2");
    assert_eq!(canon.pixel(Codes([200, 100, 50])).levels, [200, 100, 50, 0]);
    assert_eq!(canon.pixel(Codes([200, 100, 52])).levels, [148, 48, 0, 52]);
}

#[test]
fn the_boosts_follow_their_formulas() {
    // V = 0.8 and S = 0.75 give 0.32; the luma of (204, 102, 51) is 126.7.
    for (id, white) in [("hsv-boost", 82), ("luma-boost", 63)] {
        let converter = pipeline(&preset("ideal"), &format!("{id} domain=code"));
        assert_eq!(converter.pixel(Codes([204, 102, 51])).levels, [204, 102, 51, white]);
    }
}

#[test]
fn kodak_lut_equals_kodak_without_drift() {
    for panel in plain_panels() {
        for ((c, lut), (_, plain)) in
            mixes(&panel, "kodak-lut").into_iter().zip(mixes(&panel, "kodak"))
        {
            assert_near(
                lut.rgb.distance(plain.rgb) + (lut.white - plain.white).abs(),
                0.0,
                EXACT,
                c,
            );
        }
    }
}

#[test]
fn kodak_lut_beats_kodak_with_drift() {
    let panel = drifting();
    let worst = |id| {
        let error = |(c, mix): (DVec3, Mix)| {
            distance(panel.light(mix.to_array()), without_white(&panel, c))
        };
        mixes(&panel, id).into_iter().map(error).fold(0.0, f64::max)
    };
    assert!(worst("kodak") > 0.01);
    assert_near(worst("kodak-lut"), 0.0, EXACT, "kodak-lut");
}

#[test]
fn adaptive_gain_lets_only_its_share_of_pixels_overflow() {
    let panel = preset("ideal");
    // Pure red overflows at any gain above 1; grey never does.
    let gain_with_reds = |reds: usize| {
        let pixels: Vec<_> =
            (0..1000).map(|i| if i < reds { [255, 0, 0] } else { [99; 3] }).collect();
        let converter = prepared(&panel, "adaptive-gain", None, &Histogram::count(&pixels));
        panel.light(converter.mix(Codes([99; 3])).to_array()).luminance() / srgb_light(99)
    };
    assert_near(gain_with_reds(10), 2.0, EXACT, "1% red");
    assert_near(gain_with_reds(11), 1.0, EXACT, "1.1% red");
}

#[test]
fn colour_management_gives_srgb_chromaticities_inside_the_gamut() {
    let converter = pipeline(&preset("woled-tv"), "rgb-only manage=on");
    for codes in [[255, 255, 255], [200, 100, 37], [90, 160, 220]] {
        let wanted = Primaries::srgb().xyz(codes.map(srgb_light).into()).uv().unwrap();
        let shown = converter.pixel(Codes(codes)).light.uv().unwrap();
        // The managed codes are rounded to 8 bits.
        assert_near(shown.distance(wanted), 0.0, 0.002, codes);
    }
}

#[test]
fn the_reference_looks_like_the_image_on_every_panel() {
    for panel in plain_panels().into_iter().chain([drifting()]) {
        let converter = pipeline(&panel, "rgb-only bits=5");
        for codes in awkward_colours() {
            let pixel = converter.pixel(codes);
            assert_eq!(pixel.levels, pixel.reference_levels);
            assert_eq!(converter.driver().appearance(codes, pixel.light), (codes, false));
        }
    }
}

#[test]
fn every_converter_explains_the_levels_that_it_gives() {
    for converter in CONVERTERS {
        let pipeline = pipeline(&preset("microoled"), converter.id);
        let (pixel, steps) = pipeline.explain(Codes([200, 100, 37]));
        assert_eq!(pixel, pipeline.pixel(Codes([200, 100, 37])));
        let [r, g, b, w] = pixel.levels;
        assert!(steps.len() >= 3, "{}", converter.id);
        assert!(steps[steps.len() - 1].working.ends_with(&format!("({r}, {g}, {b}, {w})")));
    }
}

#[test]
fn no_converter_acts_on_a_panel_without_white() {
    for converter in CONVERTERS {
        for extra in ["domain=code", "manage=on", "bits=5", "bits=12"] {
            let pipeline = pipeline(&preset("amoled"), &format!("{} {extra}", converter.id));
            for codes in awkward_colours() {
                let pixel = pipeline.pixel(codes);
                assert_eq!(pixel.levels, pixel.reference_levels, "{} {extra}", converter.id);
            }
        }
    }
}
