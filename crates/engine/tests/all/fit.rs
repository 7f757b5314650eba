//! Readings as people bring them, and the panel that they give.

use reference::assert_near;
use subpixel_color::Response;
use subpixel_formats::readings::{self, Power};
use subpixel_jobs::fit::{Fit, FitError, FitInput, LoadLimit, Metered};
use subpixel_report::fit::{basis, refusal};
use subpixel_rgbw::panel::{Aspect, Origin, Scale};
use subpixel_scenario::Scenario;

fn fixture(name: &str) -> String {
    std::fs::read_to_string(reference::path(&format!("crates/scenario/tests/fixtures/{name}")))
        .unwrap()
}

fn input(text: &str) -> FitInput {
    let readings = readings::read(text).unwrap().0;
    FitInput {
        name: "Mine".into(),
        readings,
        scale: Scale::default(),
        rest_from: None,
        load_limit: LoadLimit::Off,
    }
}

fn fit(text: &str) -> Fit {
    subpixel_engine::fit::of(&input(text)).unwrap()
}

const FULL_DRIVES: &str = "r,g,b,power_mw\n0,0,0,10\n255,0,0,110\n0,255,0,210\n0,0,255,310\n";

#[test]
fn the_fit_and_its_held_out_error_are_scipy_s() {
    let own = fit(&fixture("readings-v1.csv")).figures;
    let all = [
        own.idle_mw,
        own.red_mw,
        own.green_mw,
        own.blue_mw,
        own.white_mw,
        own.gamma,
        own.held_out_error_percent,
    ];
    for (own, row) in all.into_iter().zip(reference::table("fit")) {
        // We keep four digits.
        assert_near(own.unwrap(), row.get("value"), 5e-4 * row.get::<f64>("value") + 1e-4, &row);
    }
}

/// ArgyllCMS's `fakeread` wrote its readings from a profile with Adobe RGB's primaries and gamma.
#[test]
fn a_ti3_file_gives_the_display_that_it_was_made_from() {
    let fit = fit(&fixture("readings-v1.ti3"));
    let panel = fit.scenario.panel().description();
    for (own, [x, y]) in panel.corners().into_iter().zip([[0.64, 0.33], [0.21, 0.71], [0.15, 0.06]])
    {
        assert_near((own.x - x).hypot(own.y - y), 0.0, 5e-4, own);
    }
    assert_near(panel.nits.unwrap(), 120.0, 0.1, "LUMINANCE_XYZ_CDM2");
    let origins = [Aspect::Colour, Aspect::Response, Aspect::Power].map(|it| panel.weakest(it));
    assert_eq!(
        (panel.response, origins),
        (Response::Gamma(2.2), [Origin::Measured, Origin::Measured, Origin::Assumed])
    );
}

#[test]
fn full_drives_take_their_response_and_the_rest_from_another_panel_as_assumed() {
    let rest_from = Some(Scenario::from_link("panel=led-wall").0);
    let fit = subpixel_engine::fit::of(&FitInput { rest_from, ..input(FULL_DRIVES) }).unwrap();
    let panel = fit.scenario.panel().description();
    assert_eq!(
        (panel.response, fit.figures.gamma, fit.figures.held_out_error_percent),
        (Response::Linear, None, None)
    );
    assert_eq!(panel.marked(), ["blue.power_mw", "green.power_mw", "idle_mw", "red.power_mw"]);
    // That panel's W draws 0.91 A for the 1.78 A of R, G and B.
    assert_near(panel.white.as_ref().unwrap().power_mw, 600.0 * 0.91 / 1.78, 0.1, "W");
}

#[test]
fn a_display_that_does_not_add_up_is_offered_the_limit_that_explains_it() {
    let limited = input(&format!(
        "{FULL_DRIVES}255,255,255,360\n0,255,255,360\n255,0,255,360\n255,255,0,310"
    ));
    let plain = subpixel_engine::fit::of(&limited).unwrap();
    assert_eq!((plain.figures.additive, plain.offered_limit), (Some(false), Some(350.0)));
    let fit = subpixel_engine::fit::of(&FitInput { load_limit: LoadLimit::On, ..limited }).unwrap();
    assert_eq!(
        (fit.figures.blue_mw, fit.scenario.panel().description().load_limit_mw),
        (Some(300.0), Some(350.0))
    );
    assert_near(fit.figures.held_out_error_percent.unwrap(), 0.0, 1e-6, "the error");
}

#[test]
fn too_few_readings_say_which_to_take() {
    for (rows, words) in [
        ("255,0,0,0,9\n0,255,0,0,9\n0,0,255,0,9", "Take black (0, 0, 0)"),
        (
            "0,0,0,0,1\n128,128,128,0,4\n255,255,255,0,9",
            "Take full red (255, 0, 0) and full green (0, 255, 0)",
        ),
        ("0,0,0,0,1\n255,0,0,0,4\n0,255,0,0,4\n0,0,0,255,9", "Take full blue (0, 0, 255)"),
    ] {
        let cause =
            subpixel_engine::fit::of(&input(&format!("r,g,b,w,power_mw\n{rows}"))).unwrap_err();
        assert!(refusal(&cause).ends_with(words), "{cause:?}");
    }
}

#[test]
fn power_is_read_in_the_unit_that_the_file_states() {
    for table in [
        "r,g,b,power_w\n255,0,0,0.04",
        "R;G;B;Power (W)\n255;0;0;0,04",
        "red,green,blue,mW\n255,0,0,40",
        "r,g,b,Watts\n255,0,0,0.04",
        "r,g,b,power\n255,0,0,40 mW",
        "r,g,b,current_ma,voltage\n255,0,0,8,5",
        "r,g,b,I (A),V\n255,0,0,0.008,5",
        "r,g,b,mA,volts\n255,0,0,8,5",
        "r,g,b,VBUS(V),IBUS(A)\n255,0,0,5,0.008",
        "r (%),g (%),b (%),power\n,,,mW\n100,0,0,40",
    ] {
        let (own, notes) = readings::read(table).expect(table);
        assert_eq!(
            (own[0].power, own[0].drives, notes),
            (Some(Power::Milliwatts(40.0)), [1.0, 0.0, 0.0, 0.0], vec![]),
            "{table}"
        );
    }
}

#[test]
fn light_is_read_as_chromaticity_or_as_tristimulus_values() {
    for (columns, cells, is_in_nits) in [
        ("x,y,luminance_cdm2", "0.5,0.25,10", true),
        ("Y,x,y", "10,0.5,0.25", false),
        ("X,Y,Luminance (lm)", "0.5,0.25,10", false),
        ("X,Y,Z", "20,10,10", false),
        ("x,y,nits", "0.5,0.25,10", true),
        ("x,y,cd/m2", "0.5,0.25,10", true),
        ("x,y,z", "20,10,10", false),
        ("X (cd/m²),Y (cd/m²),Z (cd/m²)", "20,10,10", true),
        ("X,Y,Z,x,y", "20,10,10,0.5,0.25", false),
    ] {
        let (own, notes) =
            readings::read(&format!("r,g,b,{columns}\n255,0,0,{cells}")).expect(columns);
        assert_eq!(
            (own[0].light, own[0].is_in_nits, notes),
            ([20.0, 10.0, 10.0].map(Some), is_in_nits, vec![]),
            "{columns}"
        );
    }
}

#[test]
fn what_could_be_misread_is_refused_with_the_cause() {
    let ti3 = fixture("readings-v1.ti3");
    for (text, words) in [
        ("r,g,b,power\n255,0,0,5.4".into(), "line 2: power must be under a heading with its unit"),
        ("r,g,b,power_mw\n100,0,0,5".into(), "its levels end at 100"),
        ("r,g,b,power_mw\n1,0.5,0,5".into(), "its levels end at 1"),
        ("r,g,b,power_mw\n1023,0,0,5".into(), "a level from 0 to 255"),
        ("r,g,b,brightness,power_mw\n255,0,0,0.5,5".into(), "its brightness ends at 0.5"),
        ("r,g,b,power_mw\n255,0,0,-5".into(), "line 2: power must be from 0"),
        ("r,g,b,x,y,z\n255,0,0,0.6,0.3,0.1".into(), "need a column of luminance"),
        ("r,g,b,W\n255,0,0,5".into(), "no column of power_mw"),
        (format!("r,g,b,mW\n{}", "255,0,0,5\n".repeat(10_001)), "limit of 10,000 readings"),
        (ti3[..ti3.find("12 0.0").unwrap()].into(), "cut short"),
        (ti3.replace("SETS 16", "SETS 17"), "announces 17 readings, but has 16"),
        (ti3.replace("XYZ_Y", "LAB_L"), "no field XYZ_Y"),
    ] {
        let cause = readings::read(&text).expect_err(words).to_string();
        assert!(cause.contains(words), "{cause}");
    }
}

#[test]
fn readings_that_could_be_misread_are_refused_with_the_cause() {
    for (table, words) in [
        ("r;g;b;power_mw\n0;0;0;950\n255;0;0;1.200", "thousands separator"),
        ("r,g,b,power_mw\n0,0,0,950\n255,0,0,\"1,200\"", "thousands separator"),
        ("r,g,b,W,mA\n255,0,0,0.45,90", "For watts, call the column power_w"),
    ] {
        let cause = readings::read(table).unwrap_err().to_string();
        assert!(cause.contains(words), "{cause}");
    }
    let (own, _) = readings::read("r;g;b;power_w\n0;0;0;0,95\n255;0;0;1,200").unwrap();
    assert_eq!(own[1].power, Some(Power::Milliwatts(1200.0)));
}

#[test]
fn light_in_nits_is_not_fitted_together_with_light_on_another_scale() {
    let mut both = input(&fixture("readings-v1.ti3"));
    both.readings.extend(input("r,g,b,X,Y,Z\n255,0,0,0.4,0.2,0.02").readings);
    assert_eq!(subpixel_engine::fit::of(&both), Err(FitError::MixedUnits));
}

/// One of the files that were made from a known display.
fn made(name: &str) -> String {
    let bytes = std::fs::read(reference::path(&format!("tests/inputs/readings/{name}"))).unwrap();
    readings::decode(&bytes).unwrap()
}

fn refused(text: &str) -> FitError {
    subpixel_engine::fit::of(&input(text)).unwrap_err()
}

#[test]
fn readings_give_the_nits_and_the_response_that_they_were_made_from() {
    let video = made("levels-16-235.csv").replacen("R,G,B", "R (16-235),G (16-235),B (16–235)", 1);
    for (text, nits, response) in [
        (video, 100.0, Response::Gamma(2.4)),
        (made("srgb-curve.ti3"), 400.0, Response::Srgb),
        (made("nits-heading.csv"), 300.0, Response::Gamma(2.2)),
        (made("monitor.icc"), 120.0, Response::Gamma(2.2)),
    ] {
        let own = fit(&text).figures;
        assert_eq!((own.nits, own.response), (Some(nits), Some(response)));
    }
}

#[test]
fn a_stated_white_is_believed_over_the_fit() {
    // Its white is now 5% short of R+G+B, which alone would give about 124 nits.
    let text = made("monitor.icc").replace("95.04559 100.00000 108.90578", "90.3 95.0 103.5");
    assert_eq!(fit(&text.replace("120.000", "114.000")).figures.nits, Some(114.0));
}

#[test]
fn files_that_hold_no_readings_or_hide_their_scale_are_refused_with_the_way_out() {
    let printer = made("hdr-mode.ti3").replace("\"DISPLAY\"", "\"OUTPUT\"");
    for (text, words) in [
        (made("levels-16-235.csv"), "as in “r (16-235)”"),
        (made("levels-to-1.ti3"), "its levels end at 1, but in such a file full drive is 100"),
        (made("chart.ti1"), "nothing was measured"),
        (made("tv.ColorCheckerSheet.csv"), "computed from the light"),
        (printer, "not of a display"),
        ("r,g,b,mW\n0,0,0,1\n63,0,0,5".into(), "its levels end at 63"),
        (
            "r,g,b,WW,CW,mW\n0,0,0,0,0,1\n255,0,0,0,0,5\n0,0,0,255,0,5\n0,0,0,0,255,5".into(),
            "“WW” and “CW” are two white",
        ),
        (
            "r,g,b,w,Cool,mW\n0,0,0,0,0,1\n255,0,0,0,0,5\n0,0,0,255,0,5\n0,0,0,0,255,5".into(),
            "“w” and “Cool” are two white",
        ),
        (
            "r,g,b,Amber,mW\n0,0,0,0,1\n255,0,0,0,5\n0,0,0,255,5".into(),
            "“Amber” looks like a drive level",
        ),
    ] {
        let cause = readings::read(&text).expect_err(words).to_string();
        assert!(cause.contains(words), "{cause}");
    }
    let mut profile = std::fs::read(reference::path("tests/inputs/readings/monitor.icc")).unwrap();
    let tag = profile.windows(4).position(|it| it == b"targ").unwrap();
    profile[tag..tag + 4].copy_from_slice(b"zzzz");
    assert!(readings::decode(&profile).unwrap_err().to_string().contains("holds no readings"));
}

#[test]
fn one_white_is_w_whatever_it_is_called() {
    for name in ["WW", "cw", "Warm White", "white 3000K", "W1", "Weiß (0-255)"] {
        let text = made("rgb-ww.csv").replacen("WW", name, 1);
        let (own, notes) = (fit(&text).figures, readings::read(&text).unwrap().1);
        assert_eq!((own.red_mw, own.white_mw, notes), (Some(60.0), Some(90.0), vec![]), "{name}");
    }
    let numbered = "n,r,g,b,mW\n0,0,0,0,1\n255,255,0,0,5";
    assert_eq!(readings::read(numbered).unwrap().0[1].drives[..], [1.0, 0.0, 0.0, 0.0]);
}

#[test]
fn readings_that_no_panel_explains_are_refused_by_their_kind() {
    let flat = "r,g,b,mW\n0,0,0,5000\n255,0,0,5020\n0,255,0,4990\n0,0,255,5030";
    for (text, error) in [
        (made("mostly-noise.csv"), FitError::Flat(Metered::Power)),
        (flat.into(), FitError::MaybeNoise(Metered::Power)),
        (
            format!("{flat}\n128,128,128,5040\n255,255,255,5010\n255,255,0,5000"),
            FitError::Flat(Metered::Power),
        ),
        (made("strip-of-60.csv"), FitError::NoVoltage),
    ] {
        assert_eq!(refused(&text), error);
    }
}

#[test]
fn noise_of_any_size_is_never_marked_as_a_measured_display() {
    let mut rng = fastrand::Rng::with_seed(7);
    let patches = made("mostly-noise.csv");
    for spread in [0.01, 0.05, 0.3, 2.0].repeat(50) {
        let mut noisy = input(&patches);
        for reading in &mut noisy.readings {
            reading.power = Some(Power::Milliwatts(9000.0 * (1.0 + spread * rng.f64())));
        }
        let origin = subpixel_engine::fit::of(&noisy)
            .map(|it| it.scenario.panel().description().weakest(Aspect::Power));
        assert_ne!(origin, Ok(Origin::Measured), "{:?}", noisy.readings);
    }
}

#[test]
fn a_number_that_the_readings_do_not_determine_is_not_marked_as_measured() {
    // Red's 10 mW are half of what a meter is taken to be off by, and green was never driven far.
    let text = "r,g,b,mW\n0,0,0,2000\n255,0,0,2010\n0,100,0,2100\n0,0,255,2600";
    let fit = fit(text);
    assert_eq!(fit.scenario.panel().description().marked(), ["blue.power_mw", "idle_mw"]);
}

#[test]
fn a_limit_on_leds_is_fitted_only_if_it_is_known_to_dim_the_whole_picture() {
    let with = |load_limit| {
        subpixel_engine::fit::of(&FitInput { load_limit, ..input(&made("shared-limit-led.csv")) })
    };
    assert_eq!(with(LoadLimit::On), Err(FitError::LimitUnclear));
    // 10 mA at the limit and 1 mA at idle, at 12 V.
    assert_eq!(with(LoadLimit::Picture).unwrap().figures.load_limit_mw, Some(108.0));
}

#[test]
fn the_panel_has_the_scale_of_its_own_readings_and_not_of_the_panel_that_gave_the_rest() {
    let scale = |text: &str, scale| {
        let rest_from = Some(Scenario::from_link("panel=led-wall").0);
        let fit = subpixel_engine::fit::of(&FitInput { rest_from, scale, ..input(text) }).unwrap();
        fit.scenario.panel().description().scale()
    };
    let (none, strip) = (Scale::default(), Scale { leds: Some(60), ..Scale::default() });
    assert_eq!(scale(FULL_DRIVES, none), Scale { brightness: Some(false), ..none });
    assert_eq!(scale(&fixture("readings-v1.csv"), none), Scale { brightness: Some(true), ..none });
    assert_eq!(scale(&made("shared-limit-led.csv"), strip), Scale { volts: Some(12.0), ..strip });
}

#[test]
fn the_advice_asks_for_no_patch_that_was_read() {
    let said = basis(&fit("r,g,b,mW\n0,0,0,10\n255,0,0,110\n255,255,0,310\n255,255,255,610"));
    assert!(said.contains("Read cyan and magenta,"), "{said}");
    // Red draws all of its power short of full drive, which no gamma gives.
    let said = basis(&fit(&format!("{FULL_DRIVES}235,0,0,110\n255,255,255,610")));
    assert!(said.contains("settle on no gamma"), "{said}");
}
