//! Comparisons, against sums that can be done by hand and against the single-image figures.

mod words;

use std::rc::Rc;

use reference::assert_near;
use subpixel_engine::compare::{Digest, Set};
use subpixel_engine::{Engine, Image};
use subpixel_formats::set::Entry;
use subpixel_jobs::compare::{Comparison, Origin, Point};
use subpixel_rgbw::Shift;
use subpixel_scenario::settings::compare::sweepable;

use crate::common::{image, sample, scenario};

fn set(images: &[(&Image, f64)]) -> Set {
    let member = |&(image, share): &(&Image, f64)| {
        (Rc::new(Digest::of(image, &scenario(""))), Entry { share, ..Entry::new("<i>=a".into()) })
    };
    Set::new(images.iter().map(member).collect()).unwrap()
}

fn compare(images: &[(&Image, f64)], link: &str) -> Comparison {
    set(images).compare(&Engine::default(), &scenario(link))
}

fn flat(colour: [u8; 3]) -> Image {
    image([4, 4], |_, _| colour)
}

/// Every 10th pixel each way, so that tests are quick.
fn thinned(name: &str) -> Image {
    let whole = sample(name);
    let [width, height] = whole.size();
    let at = |x, y| whole.rgb().as_chunks().0[(10 * y * width + 10 * x) as usize];
    image([width / 10, height / 10], at)
}

fn point<'a>(comparison: &'a Comparison, label: &str) -> &'a Point {
    comparison.points.iter().find(|point| point.label == label).unwrap()
}

#[test]
fn the_decision_follows_from_summed_energy() {
    // At half brightness, white draws 1500 mW on three emitters or 500 on one; red draws 500.
    let device = "panel=ideal&white-mw=3000&rest-mw=500&battery-wh=10&hours=2&price=0.5";
    let result = compare(&[(&flat([255; 3]), 1.0), (&flat([255, 0, 0]), 3.0)], device);
    let decision = result.decision.unwrap();
    let (light, dark, all) = (&decision.groups[0], &decision.groups[1], &decision.overall);
    assert_eq!((&*light.name, &*dark.name), ("light", "dark"));
    for (actual, expected) in [
        (light.rgb.power_mw, 1500.0),
        (light.rgbw.power_mw, 500.0),
        (dark.rgb.gain_over_baseline.unwrap().saving_percent.unwrap(), 200.0 / 3.0),
        (all.rgb.power_mw, 750.0),
        // The mean of the two percentages would be 16.7.
        (all.figures.saving_percent.unwrap(), 100.0 / 3.0),
        (light.rgb.battery_minutes.unwrap(), 300.0),
        (all.rgbw.gain.minutes.unwrap(), 120.0),
        (all.rgbw.gain_over_baseline.unwrap().minutes.unwrap(), 300.0),
        (all.rgbw.kwh_year, 0.73),
        (all.rgbw.cost_year, 0.365),
        // The rival's white is twice as efficient as three emitters, and W three times.
        (light.rival.power_mw, 750.0),
        (light.break_even_efficiency.unwrap(), 3.0),
    ] {
        assert_near(actual, expected, 1e-6, "by hand");
    }
    // Red is 3.06 of the rival's 13.94, and has luminance 0.2126 in sRGB.
    assert_near(dark.rival.power_mw, 750.0 * 3.06 / 13.94 * 0.2126 / RIVAL_RED, 0.1, "rival red");
}

/// From colour-science's `normalised_primary_matrix` for the rival's primaries and D65.
const RIVAL_RED: f64 = 0.2855;

#[test]
fn brightness_does_not_lower_idle_power() {
    let result = compare(&[(&flat([255; 3]), 1.0)], "panel=woled-tv&white-mw=236.3&battery-wh=0");
    let rgb = result.decision.unwrap().overall.rgb;
    assert_near(rgb.power_mw, 37.3 + 199.0 / 2.0, 1e-9, "idle, and half of three emitters");
    assert_eq!(rgb.battery_minutes, None);
}

#[test]
fn every_point_opens_on_the_same_figures() {
    let (photo, engine) = (thinned("coffee.png"), Engine::default());
    let result = compare(&[(&photo, 1.0)], "");
    assert_eq!(result.points.len(), subpixel_rgbw::converters::CONVERTERS.len() - 1 + 3 * 15);
    let other =
        compare(&[(&photo, 1.0)], "device=led-sign&domain=code&grouping=concat&ratio=0.5&bits=6");
    for (link, point) in [&result, &other]
        .iter()
        .flat_map(|it| it.points.iter().map(|point| (it.scenario.as_ref().unwrap(), point)))
    {
        let (own, opened) =
            (point.figures, engine.rgbw(&photo, &scenario(&format!("{link}&{}", point.settings))));
        assert_near(own.saving_percent.unwrap(), opened.saving_percent.unwrap(), 1e-9, point);
        let within = [own.within_tolerance_percent, opened.within_tolerance_percent];
        assert_near(within[0].unwrap(), within[1].unwrap(), 1e-9, point);
        assert_eq!(own.holds_colour, own.colour_error.unwrap() <= 0.004, "{point:?}");
    }
    let savings: Vec<_> =
        result.optimal_curve.iter().map(|it| it.figures.unrounded_saving_percent).collect();
    assert!(savings.len() > 5 && savings.is_sorted(), "{savings:?}");
    assert!(savings[0] >= point(&result, "Kodak").figures.unrounded_saving_percent);
    assert!(point(&result, "Kodak").on_front && !point(&result, "White off").on_front);
}

#[test]
fn weights_tuned_on_images_keep_their_share_once_rounded_and_beat_those_tuned_to_the_panel() {
    let photos = ["astronaut.png", "chelsea.png", "hubble_deep_field.jpg"].map(thinned);
    let images = [(&photos[0], 1.0), (&photos[1], 5.0), (&photos[2], 0.5)];
    for (link, keep) in [
        ("", 99.0),
        ("keep=100&compare-tolerance=0.01", 100.0),
        ("panel=led-strip-warm&keep=90&grouping=concat", 90.0),
        ("panel=woled-tv&manage=on&bits=6", 99.0),
        ("panel=woled-tv&manage=on&bits=10", 99.0),
        ("panel=rgbw-lcd", 99.0),
        ("domain=code&grouping=concat", 99.0),
    ] {
        let result = compare(&images, link);
        let of = |origin| result.points.iter().filter(move |it| it.weights == Some(origin));
        assert!(of(Origin::Fitted).count() >= 4);
        let mut gained = 0.0;
        for (fitted, tuned) in of(Origin::Fitted).zip(of(Origin::Tuned)) {
            let [own, floor] =
                [fitted, tuned].map(|it| it.figures.unrounded_saving_percent.unwrap());
            let keeps = |it: &Point| {
                let within =
                    [it.figures.unrounded_within_percent, it.figures.within_tolerance_percent];
                within.into_iter().all(|within| within.unwrap() >= keep - 1e-9)
            };
            assert!(keeps(fitted), "{link}: {fitted:?}");
            assert!(own >= floor || !keeps(tuned), "{link}: {fitted:?}");
            gained += own - floor;
        }
        // The backlit panel's W is exact, so its tuned weights are at 255 already. With six bits,
        // those tuned to the panel lose most pixels to rounding, so their saving is no floor.
        assert!(gained > 1.0 || link.contains("lcd") || link.contains("bits=6"), "{link}");
    }
}

#[test]
fn a_fitted_weight_is_the_largest_that_keeps_the_share() {
    // One group, so trying every weight on the single-image figures finds the best.
    let photo = image([20, 20], |x, y| {
        [130 + 6 * x, 250 - 5 * y, 140 + x + y].map(|it| it.to_le_bytes()[0])
    });
    let link = "keep=90&bits=16";
    let result = compare(&[(&photo, 1.0)], link);
    let fitted = point(&result, "CE-RRC, 2 levels, tuned on your images")
        .settings
        .applied_to(&scenario(link));
    let (group, mut table) =
        (subpixel_rgbw::cil::Group::Colours([1; 3]), fitted.own_weights().unwrap().clone());
    let found = table.get(group);
    let best = (0..=255).rfind(|&weight| {
        table.set(group, weight);
        Engine::default().rgbw(&photo, &fitted.with_weights(table.clone())).within_tolerance_percent
            >= Some(90.0)
    });
    assert!(found.abs_diff(best.unwrap()) <= 1, "{found}, {best:?}");
}

#[test]
fn held_out_images_are_judged_by_a_table_that_has_not_seen_them() {
    // One group at 2 levels. Only the last has a grey part large enough to fail.
    let flats = [10, 11, 12, 13, 14, 127].map(|low| flat([255, low, low]));
    let images: Vec<_> = flats.iter().map(|it| (it, 1.0)).collect();
    let result = compare(&images, "table-budget=4");
    let tuning = result.tuning.unwrap();
    assert!(result.points[tuning.fitted].figures.holds_colour);
    assert_near(
        tuning.held_out.unwrap().unrounded_within_percent.unwrap(),
        500.0 / 6.0,
        1e-9,
        "the palest fails",
    );
    assert_eq!(compare(&images[..5], "").tuning.unwrap().held_out, None);
}

#[test]
fn the_advice_heeds_tolerance_and_says_when_nothing_beats_rgb() {
    let advice = |colour, link| compare(&[(&flat(colour), 1.0)], link).recommendation.unwrap();
    // On the microdisplay, W alone is 0.0106 from the RGB white.
    assert!(advice([255; 3], "").text.starts_with("Use the converter “Kodak”"));
    assert!(
        advice([255; 3], "compare-tolerance=0.02").text.starts_with("Use the converter “Canon”")
    );
    // HSV boost saves on red, by washing it out.
    for (colour, link, words) in [
        ([255, 0, 0], "", "No converter qualifies"),
        ([255, 0, 0], "panel=rgbw-lcd", "No converter qualifies"),
        ([0; 3], "", "Nothing beats plain RGB"),
    ] {
        let advice = advice(colour, link);
        assert!(advice.point.is_none() && advice.text.starts_with(words), "{advice:?}");
    }
}

#[test]
fn a_converter_that_dims_strong_colours_is_not_recommended() {
    let page = image([10, 10], |x, _| if x == 0 { [255, 0, 0] } else { [255; 3] });
    let result = compare(&[(&page, 1.0)], "panel=rgbw-lcd");
    let samsung = point(&result, "Samsung").figures;
    assert!(
        samsung.holds_colour && !samsung.holds_brightness && samsung.saving_percent > Some(20.0)
    );
    assert_eq!(result.recommendation.unwrap().point, None);
}

#[test]
fn the_range_varies_only_what_is_assumed() {
    let result = compare(&[(&flat([255; 3]), 1.0)], "converter=canon&use=chosen");
    let range = result.range.unwrap();
    let keys: Vec<&str> = range.assumptions.iter().map(|it| &*it.key).collect();
    assert_eq!((keys[0], keys.len()), ("white.power_mw", 5));
    // W, a third brighter, replaces three emitters: 25 mW ± 20% against 75 mW ∓ 20%.
    let [low, high] = [range.low, range.high].map(|it| it.figures.saving_percent.unwrap());
    assert_near(low, 100.0 * (1.0 - 30.0 * 0.75 / 60.0), 1e-9, "low");
    assert_near(high, 100.0 * (1.0 - 20.0 * 0.75 / 90.0), 1e-9, "high");
}

#[test]
fn every_sweep_passes_through_the_present_value() {
    let (set, engine) = (set(&[(&flat([200, 180, 150]), 1.0)]), Engine::default());
    for setting in sweepable() {
        let sweep =
            set.compare(&engine, &scenario(&format!("sweep={}", setting.name))).sweep.unwrap();
        assert_eq!(sweep.steps.iter().filter(|step| step.is_present).count(), 1, "{sweep:?}");
        assert!(sweep.steps.len() >= 2, "{}", setting.name);
    }
}

#[test]
fn a_report_keeps_names_as_text_and_has_no_nan() {
    for colour in [[0; 3], [250; 3]] {
        let (set, engine, scenario) =
            (set(&[(&flat(colour), 1.0)]), Engine::default(), scenario(""));
        let comparison = set.compare(&engine, &scenario);
        let report = set.report(&engine, &scenario, &comparison);
        assert!(
            report.contains("&lt;i&gt;=a") && !report.contains("<i>") && !report.contains("NaN")
        );
    }
}

#[test]
fn a_sweep_of_the_tolerance_moves_the_saving() {
    let sweep = compare(&[(&flat([200, 180, 150]), 1.0)], "sweep=tolerance").sweep.unwrap();
    let savings: Vec<_> =
        sweep.steps.iter().map(|it| it.outcome.figures.unrounded_saving_percent).collect();
    assert!(sweep.converter == "Least power" && savings.is_sorted_by(|a, b| a < b), "{savings:?}");
}

#[test]
fn the_advice_warns_when_the_rival_draws_less() {
    let warns = |link| {
        compare(&[(&flat([255; 3]), 1.0)], link).recommendation.unwrap().notes[0].contains("rival")
    };
    assert!(
        warns("panel=ideal&rival-efficiency=3.1") && !warns("panel=ideal&rival-efficiency=2.9")
    );
}

#[test]
fn a_set_gets_the_verdict_of_its_worst_watched_image() {
    let expected: f64 = reference::table("verdicts")
        .iter()
        .find(|it| it.text("image") == "coffee.png" && it.text("settings") == "converter=canon")
        .unwrap()
        .get("delta_e2000_p95");
    // Pure red has no grey part, so Canon leaves it as it is.
    let (coffee, red, black) = (sample("coffee.png"), flat([255, 0, 0]), flat([0; 3]));
    let link = "converter=canon&use=chosen&grouping=concat";
    let result = compare(&[(&red, 9.0), (&coffee, 1.0), (&black, 1.0)], link);
    let decision = result.decision.unwrap();
    let shifts: Vec<_> = decision.images.iter().map(|it| it.verdict.map(|it| it.shift)).collect();
    assert_eq!(shifts, [Some(Shift::Invisible), Some(Shift::Visible), None]);
    assert_near(decision.verdict.unwrap().delta_e2000_p95, expected, 1e-4 * expected, "coffee");
    assert!(result.recommendation.unwrap().text.contains("The colour shift is invisible."));

    let unwatched = compare(&[(&red, 1.0), (&thinned("coffee.png"), 0.0)], link).decision.unwrap();
    assert_eq!(unwatched.verdict.unwrap().shift, Shift::Invisible);
}

#[test]
fn the_advice_admits_a_visible_shift_that_the_tolerance_lets_pass() {
    let advice =
        compare(&[(&flat([255; 3]), 1.0)], "compare-tolerance=0.02").recommendation.unwrap();
    assert!(advice.text.contains("The colour shift is visible."), "{}", advice.text);
}

#[test]
fn the_passive_oled_is_in_the_report_only_on_request() {
    let (set, engine) = (set(&[(&flat([250; 3]), 1.0)]), Engine::default());
    for (link, is_shown) in [
        ("", false),
        ("show-passive=on", true),
        ("grey-bits=4", true),
        ("grey-bits=4&show-passive=off", false),
    ] {
        let comparison = set.compare(&engine, &scenario(link));
        let report = set.report(&engine, &scenario(link), &comparison);
        assert_eq!(report.contains("Passive OLED"), is_shown, "{link}");
        assert!(comparison.decision.unwrap().overall.passive.power_mw > 0.0, "JSON keeps it");
    }
}

#[test]
fn a_table_tuned_on_an_image_opens_on_the_share_that_it_promises() {
    // A dark screen's few colours are rounded coarsely, and a photograph's many are estimated.
    let dark =
        image([64, 64], |x, y| [24 + x / 8, 26 + y / 8, 30 + x / 16].map(|it| it.to_le_bytes()[0]));
    let cat = sample("chelsea.png");
    for (picture, keep) in [(&dark, 99.0), (&cat, 99.0), (&cat, 100.0)] {
        let link = &format!("grouping=concat&keep={keep}");
        let result = compare(&[(picture, 1.0)], link);
        let fitted: Vec<_> =
            result.points.iter().filter(|it| it.weights == Some(Origin::Fitted)).collect();
        assert_eq!(fitted.len(), 4);
        for point in fitted {
            let opened =
                Engine::default().rgbw(picture, &point.settings.applied_to(&scenario(link)));
            assert!(opened.within_tolerance_percent >= Some(keep), "{point:?}");
            assert!(opened.saving_percent > Some(1.0), "{point:?}");
        }
    }
}

#[test]
fn a_phone_is_held_against_the_measured_amoled() {
    let (white, red) = (flat([255; 3]), flat([255, 0, 0]));
    let result = compare(&[(&white, 1.0), (&red, 3.0)], "panel=ideal&screen-brightness=40");
    let amoled = result.decision.unwrap().amoled.unwrap();
    // The phone draws 149 + b·(254 R + 365 G + 698 B). At half its efficiency, the ideal panel's
    // white takes 2 × 1317 mW, and each of its four emitters a third of that.
    let (measured, emitter) = (0.25 * 1317.0 + 0.75 * 254.0, 2.0 * 1317.0 / 3.0);
    for (actual, expected) in [
        (amoled.amoled_mw, 149.0 + 0.4 * measured),
        (amoled.rgb_mw, 149.0 + 0.4 * 1.5 * emitter),
        (amoled.rgbw_mw, 149.0 + 0.4 * emitter),
        (amoled.saving_percent, 100.0 * (1.0 - 500.2 / 356.9)),
        (amoled.break_even_efficiency.unwrap(), measured / 439.0),
    ] {
        assert_near(actual, expected, 1e-6, "by hand");
    }
    for device in ["watch", "tv", "led-sign"] {
        let result = compare(&[(&white, 1.0)], &format!("device={device}"));
        assert_eq!(result.decision.unwrap().amoled, None, "{device}");
    }
}

#[test]
fn a_load_limit_dims_both_pictures_alike_at_the_device_s_brightness() {
    let limited = |brightness: u8| {
        let plain = scenario(&format!("panel=ideal&white-mw=300&screen-brightness={brightness}"));
        let mut panel = plain.panel().description().clone();
        panel.load_limit_mw = Some(120.0);
        let limited = plain.with_edited_panel(panel).unwrap().0;
        let result = set(&[(&flat([255; 3]), 1.0)]).compare(&Engine::default(), &limited);
        result.decision.unwrap().overall
    };
    // White takes 300 mW on three emitters, 100 mW on one, and 150 mW on the rival.
    for (brightness, rgb_mw) in [(100, 120.0), (50, 120.0), (20, 60.0)] {
        let it = limited(brightness);
        assert_near(it.rgb.power_mw, rgb_mw, 1e-9, brightness);
        assert_near(it.rgbw.power_mw, rgb_mw / 3.0, 1e-9, brightness);
        assert_near(it.rival.power_mw, rgb_mw / 2.0, 1e-9, brightness);
    }
}
