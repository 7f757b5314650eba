//! Panels that cannot exist are refused by name; those with tables follow them.

use crate::common::{drifting, figures, pipeline, preset};
use reference::assert_near;
use subpixel_color::Codes;
use subpixel_rgbw::converters::CONVERTERS;
use subpixel_rgbw::panel::{Description, PRESETS, Panel};

fn refusal(base: &Panel, change: impl Fn(&mut Description)) -> String {
    let mut description = base.description().clone();
    change(&mut description);
    Panel::new(description).unwrap_err().to_string()
}

#[test]
fn impossible_numbers_are_refused_with_the_reason() {
    let cases: [(&[(&str, f64)], &str); 9] = [
        (&[("red.y", 0.0)], "red has y = 0"),
        (&[("green.x", 0.394), ("green.y", 0.2595)], "collinear"),
        (&[("blue.power_mw", -1.0)], "blue's power is negative"),
        (&[("white.x", f64::NAN)], "not a number"),
        (&[("idle_mw", f64::INFINITY)], "idle power is over"),
        (&[("white.luminance", 0.0)], "white gives no light"),
        (&[("response", 0.0)], "gamma"),
        (&[("balanced_to.y", 0.55)], "outside the triangle"),
        (&[("blue.x", 0.02)], "outside the spectral locus"),
    ];
    for (changes, reason) in cases {
        let message = refusal(&preset("microoled"), |description| {
            for &(key, value) in changes {
                description.assume(key, value);
            }
        });
        assert!(message.contains(reason), "{message}");
    }
}

#[test]
fn a_load_limit_and_nits_are_checked_like_the_other_numbers() {
    let amoled = preset("amoled");
    for (value, reason) in [(0.0, "at least"), (-1.0, "negative"), (f64::NAN, "not a number")] {
        let limit = refusal(&amoled, |it| it.load_limit_mw = Some(value));
        assert!(limit.contains("the load limit") && limit.contains(reason), "{limit}");
        let nits = refusal(&amoled, |it| it.nits = Some(value));
        assert!(nits.contains("nits") && nits.contains(reason), "{nits}");
    }
    assert!(refusal(&preset("rgbw-lcd"), |it| it.load_limit_mw = Some(9.0)).contains("backlit"));
}

#[test]
fn the_amoled_draws_its_fitted_milliwatts_under_any_converter_and_saves_nothing() {
    let light = |code: f64| (code / 255.0).powf(2.2);
    let expected = 149.0 + 254.0 * light(200.0) + 365.0 * light(100.0) + 698.0 * light(37.0);
    for converter in CONVERTERS {
        let it = figures(&preset("amoled"), converter.id, &[[200, 100, 37]]);
        assert_near(it.reference_power_mw, expected, 1e-9, converter.id);
        assert_eq!(it.power_split_mw, Some(it.reference_power_split_mw));
        let savings =
            [it.saving_percent, it.saving_as_driven_percent, it.drive_level_saving_percent];
        assert_eq!(savings, [None; 3]);
    }
}

#[test]
fn laser_primaries_are_real_colours() {
    let mut description = preset("ideal").description().clone();
    // ITU-R BT.2020: all three lie on the spectral locus.
    let corners = [(0.708, 0.292), (0.170, 0.797), (0.131, 0.046)];
    for (emitter, corner) in description.emitters_mut().into_iter().zip(corners) {
        (emitter.x, emitter.y) = corner;
    }
    let green = Panel::new(description).unwrap().description().green.luminance;
    assert_near(green, 0.6780, 1e-4, "BT.2020's luma weight");
}

#[test]
fn a_table_must_rise_to_full_drive() {
    let falling =
        refusal(&drifting(), |description| description.emitters_mut()[3].table[4].luminance = 0.0);
    assert!(falling.contains("white's table at 50.0% drive is not monotone"), "{falling}");
    let short = refusal(&drifting(), |description| description.emitters_mut()[3].table.truncate(5));
    assert!(short.contains("ends before full drive"), "{short}");
}

#[test]
fn tables_give_a_glowing_black_and_their_own_power() {
    assert!(pipeline(&drifting(), "canon").pixel(Codes([0; 3])).light.luminance() > 0.0004);
    // Half drive is a row of the red table, where the response alone would give 25 × 0.5^2.2.
    let power = figures(&drifting(), "rgb-only", &[[127, 0, 0], [128, 0, 0]]).reference_power_mw;
    assert_near(power, 25.0 * 0.5_f64.powf(2.4), 0.01, "roll-off");
}

#[test]
fn an_edited_number_is_no_longer_measured() {
    let mut description = preset("microoled").description().clone();
    assert!(description.measured.contains("red.x"));
    description.assume("red.x", 0.6);
    assert!(!description.measured.contains("red.x"));
    for preset in PRESETS {
        let mut description = preset.panel().description().clone();
        let keys = description.measured.clone();
        assert!(keys.iter().all(|key| description.has(key)), "{}", preset.id);
    }
}
