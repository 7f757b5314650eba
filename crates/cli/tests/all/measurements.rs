//! Holds the measured presets and `subpixel fit` to the public readings. They are not in the repository, so
//! `./dev measurements` runs this.

use reference::assert_near;
use subpixel_engine::what_if::ScreenImage;
use subpixel_engine::{Engine, Image};
use subpixel_rgbw::panel::{Description, Panel, Preset};
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::what_if::BRIGHTNESS;
use subpixel_versus::drive::{Beyond, Driven};
use subpixel_versus::evidence as televisions;
use subpixel_versus::figures::Peaks;
use subpixel_whatif::evidence;
use subpixel_whatif::question::{Question, Screen};

/// Each reading as the engine's prediction and the measured milliwatts, by rising prediction.
fn predicted_and_measured() -> Vec<[f64; 2]> {
    let table =
        std::fs::read_to_string(reference::path("../shared/measurements/phone-power.csv")).unwrap();
    let engine = Engine::default();
    let pair = |[r, g, b, brightness, measured]: [f64; 5]| {
        let codes = [r, g, b].map(subpixel_color::quantize::round_u8);
        let image = ScreenImage::new(&Image::from_rgb([1, 1], codes.into()).unwrap());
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

fn readings<const N: usize>(name: &str) -> Vec<[f64; N]> {
    let path = reference::path(&format!("../shared/measurements/{name}.csv"));
    subpixel_color::table::numeric_rows(&std::fs::read_to_string(path).unwrap(), 0).collect()
}

fn preset(id: &str) -> Panel {
    Preset::find(id).unwrap().panel()
}

#[test]
#[ignore = "needs ../shared/measurements"]
fn the_television_gives_the_c2_s_five_fields_within_2_percent() {
    let scenario = Scenario::from_link("v=1&panel=woled-tv&converter=kodak&manage=on").0;
    let (fields, shown) = (readings("lg-c2-power"), televisions::field_watts(&preset("woled-tv")));
    assert_eq!((fields.len(), shown.len()), (5, 5));
    for ([r, g, b, watts], (levels, [stated, predicted])) in fields.into_iter().zip(shown) {
        let codes = [r, g, b].map(subpixel_color::quantize::round_u8);
        let image = Image::from_rgb([1, 1], codes.into()).unwrap();
        let figures = Engine::default().rgbw(&image, &scenario);
        let own = figures.power_mw.unwrap_or(figures.reference_power_mw) / 1000.0;
        assert_eq!((levels, stated), (codes, watts));
        assert_near(own / watts, 1.0, 0.02, codes);
        assert_near(predicted / watts, 1.0, 0.02, codes);
    }
}

#[test]
#[ignore = "needs ../shared/measurements"]
fn the_white_oled_gives_the_g2_s_four_peaks_within_3_percent() {
    let (panel, measured) = (preset("woled-hdr"), readings::<6>("lg-g2-light"));
    let Peaks { white, red, green, blue } =
        Peaks::of(&Driven::new(panel.clone().into(), 203.0, Beyond::Dim));
    let shown = televisions::peak_nits(&panel);
    assert_eq!((measured.len(), shown.len()), (4, 4));
    for (at, (own, [.., x, y, nits])) in
        [red, green, blue, white].into_iter().zip(measured).enumerate()
    {
        let (emitter, [stated, predicted]) = (panel.description().emitters()[at], shown[at].1);
        assert_eq!((emitter.x, emitter.y, stated), (x, y, nits));
        assert_near(own / nits, 1.0, 0.03, at);
        assert_near(predicted / nits, 1.0, 0.03, at);
    }
}

#[test]
#[ignore = "needs ../shared/measurements"]
fn the_qd_oled_gives_the_dell_s_coloured_windows_within_3_percent_on_average() {
    let panel = preset("qd-oled");
    assert_eq!(panel.description().windows, readings("aw3225qf-windows"));
    let driven = Driven::new(panel.into(), 203.0, Beyond::Dim);
    let pair = |[percent, x, y, z, nits]: [f64; 5]| {
        [driven.window(subpixel_color::Xyz::new(x, y, z), percent / 100.0)[0], nits]
    };
    let mut pairs: Vec<_> = readings("aw3225qf-colours").into_iter().map(pair).collect();
    pairs.sort_by(|a, b| a[0].total_cmp(&b[0]));
    let error =
        |own: &[[f64; 2]]| mean(own.iter().map(|[own, nits]| 100.0 * (own / nits - 1.0).abs()));
    assert!(pairs.len() == 180 && error(&pairs) < 3.0, "{}", error(&pairs));

    // The page's summary is NumPy's, which does not clip a colour to the assumed primaries.
    let groups = televisions::window_groups();
    assert_near(error(&pairs), mean(groups.iter().map(|it| it[3])), 0.05, "the mean error");
    for (own, [count, measured, predicted, _]) in pairs.chunks(9).zip(groups) {
        assert_near(own.len() as f64, count, 0.0, "the group");
        assert_near(mean(own.iter().map(|it| it[0])) / predicted, 1.0, 0.01, predicted);
        assert_near(mean(own.iter().map(|it| it[1])) / measured, 1.0, 0.01, measured);
    }
}

#[test]
#[ignore = "needs ../shared/measurements"]
fn the_fit_takes_the_three_televisions_own_files() {
    let c2 = fit("lg-c2-power", &["--whole-device"]).1;
    for (own, watts) in milliwatts(&c2).into_iter().zip([69.0, 58.6, 58.2, 53.0, 37.3]) {
        assert_near(own / 1000.0, watts, 0.05, "each field less black");
    }
    let peaks = |own| Peaks::of(&Driven::new(Panel::new(own).unwrap().into(), 203.0, Beyond::Dim));
    let g2 = fit("lg-g2-light", &[]).1;
    assert_near(g2.nits.unwrap(), 378.0, 0.1, "R+G+B");
    assert_near(peaks(g2).white / 685.1, 1.0, 0.01, "the G2's white");
    let dell = fit("aw3225qf-windows", &[]).1;
    assert_eq!(dell.windows, readings("aw3225qf-windows"));
    assert_near(peaks(dell).white, 1016.0, 0.5, "the Dell's white");
}
