//! Readings as people bring them, and the panel that they give.

use reference::assert_near;
use subpixel_color::Response;
use subpixel_formats::readings::{self, Power};
use subpixel_jobs::fit::{Fit, FitInput};
use subpixel_rgbw::panel::{Aspect, Origin};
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
        volts: Some(5.0),
        rest_from: None,
        is_of_leds: false,
        has_load_limit: false,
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
    let fit = subpixel_engine::fit::of(&FitInput { has_load_limit: true, ..limited }).unwrap();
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
        assert!(cause.ends_with(words), "{cause}");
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
        (format!("r,g,b,mW\n{}", "255,0,0,5\n".repeat(10_001)), "limit of 10000 readings"),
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
    assert!(subpixel_engine::fit::of(&both).unwrap_err().contains("a scale of its own"));
}

#[test]
fn a_display_that_draws_the_same_for_any_colour_gives_no_gamma() {
    let rows =
        "0,0,0,5000\n255,0,0,5020\n0,255,0,4990\n0,0,255,5030\n128,128,128,5040\n255,255,255,5050";
    assert_eq!(fit(&format!("r,g,b,power_mw\n{rows}")).figures.gamma, None);
}
