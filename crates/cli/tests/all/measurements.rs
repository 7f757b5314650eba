//! Holds the measured phone and `subpixel fit` to the public readings. They are not in the repository, so
//! `./dev measurements` runs this.

use reference::assert_near;
use subpixel_engine::what_if::ScreenImage;
use subpixel_engine::{Engine, Image};
use subpixel_rgbw::panel::{Description, Preset};
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::what_if::BRIGHTNESS;
use subpixel_whatif::evidence;
use subpixel_whatif::question::{Question, Screen};

/// Each reading as the engine's prediction and the measured milliwatts, by rising prediction.
fn predicted_and_measured() -> Vec<[f64; 2]> {
    let table =
        std::fs::read_to_string(reference::path("../shared/measurements/phone-power.csv")).unwrap();
    let engine = Engine::default();
    let pair = |[r, g, b, brightness, measured]: [f64; 5]| {
        let codes = [r, g, b].map(subpixel_color::quantize::round_u8);
        let image = ScreenImage::new(Image::from_rgb([1, 1], codes.into()).unwrap());
        let screens = vec![Screen { name: String::new(), image, share: 1.0 }];
        let scenario = Scenario::default().with(&[BRIGHTNESS.to(brightness)]);
        [
            engine
                .what_if(&Question { screens, ..Question::default() }, &scenario)
                .baseline
                .display_mw,
            measured,
        ]
    };
    let mut pairs: Vec<[f64; 2]> =
        subpixel_color::table::numeric_rows(&table, 0).map(pair).collect();
    pairs.sort_by(|a, b| a[0].total_cmp(&b[0]));
    pairs
}

fn mean(values: impl ExactSizeIterator<Item = f64>) -> f64 {
    let count = values.len() as f64;
    values.sum::<f64>() / count
}

#[test]
#[ignore = "it needs ../shared/measurements"]
fn the_phone_predicts_its_readings_as_well_as_the_page_says() {
    let (pairs, stated) = (predicted_and_measured(), evidence::errors());
    assert_eq!((pairs.len(), stated.readings), (796, 796.0));
    let mut errors: Vec<f64> =
        pairs.iter().map(|[own, measured]| 100.0 * (own / measured - 1.0).abs()).collect();
    errors.sort_by(f64::total_cmp);
    let error = mean(errors.iter().copied());
    // The preset saw every reading, so it does a little better than the fits that did not.
    assert!(
        error <= stated.held_out_percent && stated.held_out_percent < error + 0.1 && error < 3.5,
        "{error}"
    );
    assert!((errors[755]..=errors[756]).contains(&stated.p95_percent));
    assert_near(errors[795], stated.worst_percent, 0.005, "the worst");
    assert_near(mean(pairs.iter().map(|[own, measured]| own / measured)), 1.0, 0.005, "no bias");

    // The tolerances are the table's rounding.
    let mut rest = &pairs[..];
    for group in evidence::groups() {
        let own = rest.split_off(..subpixel_color::quantize::floor_index(group.readings)).unwrap();
        assert_near(mean(own.iter().map(|it| it[0])), group.predicted_mw, 0.05, group);
        assert_near(mean(own.iter().map(|it| it[1])), group.measured_mw, 0.05, group);
        let ratios = || own.iter().map(|[own, measured]| measured / own);
        assert_near(ratios().fold(9.0, f64::min), group.ratios[0], 0.0005, group);
        assert_near(ratios().fold(0.0, f64::max), group.ratios[1], 0.0005, group);
    }
    assert!(rest.is_empty());
}

/// The JSON of `subpixel fit` on a public file, and the panel that it writes.
fn fit(name: &str, flags: &[&str]) -> (serde_json::Value, Description) {
    let folder = tempfile::tempdir().unwrap();
    let out = folder.path().join("panel.json");
    let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_subpixel"));
    let file = reference::path(&format!("../shared/measurements/{name}.csv"));
    let printed = command
        .args(["fit", "--json", "--out"])
        .args([&out, &file])
        .args(flags)
        .output()
        .unwrap()
        .stdout;
    let panel = subpixel_formats::panel::read(&std::fs::read_to_string(out).unwrap()).unwrap();
    (
        serde_json::from_slice::<serde_json::Value>(&printed).unwrap()["fit"].clone(),
        panel.description().clone(),
    )
}

fn milliwatts(panel: &Description) -> Vec<f64> {
    panel.emitters().iter().map(|it| it.power_mw).chain([panel.idle_mw]).collect()
}

#[test]
#[ignore = "needs ../shared/measurements"]
fn the_fit_gives_the_presets_and_the_published_gamma_and_finds_the_laptop_out() {
    // The SK6812's single colours are slopes, which the fit takes to include the idle 0.23 mA.
    for (name, flags, preset, share) in [
        ("phone-power", &[][..], "amoled", 0.03),
        ("sk6812-current", &["--volts", "5"], "sk6812", 0.05),
    ] {
        let (own, expected) = (
            milliwatts(&fit(name, flags).1),
            milliwatts(Preset::find(preset).unwrap().panel().description()),
        );
        assert_eq!(own.len(), expected.len());
        for (own, expected) in own.into_iter().zip(expected) {
            assert_near(own / expected, 1.0, share, name);
        }
    }
    assert_near(
        fit("phone-power", &[]).0["held_out_error_percent"].as_f64().unwrap(),
        evidence::errors().held_out_percent,
        0.05,
        "NumPy's error",
    );
    let light = fit("phone-light", &[]).0;
    assert!(
        ["gamma", "best_gamma"]
            .iter()
            .all(|it| (2.1..=2.25).contains(&light[it].as_f64().unwrap())),
        "{light}"
    );
    assert_eq!(fit("laptop-power", &[]).0["additive"], false);
    assert_eq!(fit("laptop-power", &["--load-limit"]).1.load_limit_mw, Some(18_970.0 - 5470.0));
    for panel in ["led-strip", "led-wall"] {
        let (json, own) = fit("sk6812-current", &["--volts", "5", "--panel", panel]);
        assert_eq!(
            (own.response, &json["additive"]),
            (Preset::find(panel).unwrap().panel().response(), &true.into())
        );
    }
}
