//! Images on the passive OLED.

use reference::assert_near;
use subpixel_engine::passive::{Results, Run};
use subpixel_engine::session::Attachment;
use subpixel_engine::{Engine, Image};
use subpixel_formats::Sample;
use subpixel_formats::drive::DriveFile;
use subpixel_jobs::OledSchemes;
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::passive::SCHEME;
use subpixel_settings::Named;

use crate::common::{image, sample, scenario};

fn results(image: &Image, scenario: &Scenario) -> Results {
    Run::of(image, scenario).results(&Engine::default(), scenario, [3, 3])
}

fn levels(image: &Image, settings: &str) -> Vec<u8> {
    Run::of(image, &scenario(settings)).levels().pixels().iter().map(|level| level.0).collect()
}

fn flat(codes: [u8; 3]) -> Image {
    image([1, 1], |_, _| codes)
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
    assert!(run.levels().pixels().iter().all(|level| level.0 == 12), "round(100/255 × 31)");
    assert_near(run.kept()[0], 192.0 / 400.0, 1e-12, "width kept");
}

#[test]
fn any_shape_of_image_covers_the_passive_display() {
    for size in [[1, 1], [1, 30_000], [30_000, 1], [97, 63], [7, 3], [1441, 961]] {
        let run = Run::of(&image(size, |_, _| [0, 255, 0]), &scenario(""));
        assert!(run.levels().pixels().iter().all(|level| level.0 == 18), "{size:?}: 0.587 × 31");
    }
}

/// Through a session, as the page asks, since only that draws samples.
#[test]
fn on_every_sample_sqc_is_within_0_4_of_a_level_in_1d_and_0_5_in_2d() {
    for &sample in Sample::ALL {
        let costs = crate::common::run(
            &mut crate::common::session_of(sample).0,
            "",
            OledSchemes,
            Attachment::None,
        )
        .unwrap();
        assert!(
            costs["sqc-1d"].level_error_max < 0.4 && costs["sqc-2d"].level_error_max < 0.5,
            "{sample:?} {costs:?}"
        );
    }
}

#[test]
fn fit_and_rotation_put_each_pixel_where_it_belongs() {
    // 1 2 3
    // 4 5 6
    let numbered = image([3, 2], |x, y| [u8::try_from(1 + x + 3 * y).unwrap(); 3]);
    let on = |settings: &str| levels(&numbered, &format!("grey-bits=8&{settings}"));
    assert_eq!(on("columns=2&rows=3&rotate=90"), [4, 1, 5, 2, 6, 3]);
    assert_eq!(on("columns=3&rows=2&rotate=180"), [6, 5, 4, 3, 2, 1]);
    assert_eq!(on("columns=2&rows=3&rotate=270"), [3, 6, 2, 5, 1, 4]);
    assert_eq!(on("columns=1&rows=2&fit=cover"), [2, 5]);
    assert_eq!(on("columns=5&rows=2&fit=contain"), [0, 1, 2, 3, 0, 0, 4, 5, 6, 0]);
    assert_eq!(on("columns=6&rows=2&fit=stretch"), [1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6]);
    assert_eq!(on("columns=2&rows=5&fit=contain&rotate=90"), [0, 0, 4, 1, 5, 2, 6, 3, 0, 0]);
}

#[test]
fn any_shape_of_image_fits_any_shape_of_display() {
    for size in [[1, 1], [1, 9000], [9000, 1], [97, 63]] {
        for display in [
            "columns=1&rows=1",
            "columns=640&rows=1",
            "columns=1&rows=480&rotate=90",
            "columns=77&rows=13",
        ] {
            let on =
                |fit: &str| levels(&image(size, |_, _| [255; 3]), &format!("{display}&fit={fit}"));
            assert!(
                [on("cover"), on("stretch")].concat().iter().all(|&it| it == 31),
                "{size:?} {display}"
            );
            assert!(
                on("contain").contains(&31) && on("contain").iter().all(|it| [0, 31].contains(it)),
                "{size:?} {display}"
            );
        }
    }
}

#[test]
fn linear_light_averages_luminance() {
    let stripes = image([2, 1], |x, _| [if x == 0 { 255 } else { 0 }; 3]);
    let one = "columns=1&rows=1&grey-bits=8&grey=linear&fit=stretch";
    // IEC 61966-2-1: code 128 is 21.6% of white, and green is 71.5% of it.
    assert_eq!([&flat([128; 3]), &flat([0, 255, 0])].map(|it| levels(it, one)[0]), [55, 182]);
    assert!([127, 128].contains(&levels(&stripes, one)[0]));
}

#[test]
fn warnings_name_the_supply_and_the_levels_that_cannot_be_reached() {
    let half = image([2, 1], |x, _| [if x == 0 { 255 } else { 0 }; 3]);
    let warnings = |settings: &str| {
        results(&half, &scenario(&format!("columns=2&fit=stretch&{settings}"))).overview.warnings
    };
    assert_eq!(warnings(""), Vec::<String>::new());
    let supply = &warnings("rows=240")[0];
    assert!(
        supply.contains("15.7 V") && supply.contains("14 V") && supply.contains("traces"),
        "{supply}"
    );
    assert_eq!(warnings("rows=240&supply-v=16"), Vec::<String>::new());
    assert!(warnings("scheme=conventional&oled-brightness=5")[0].starts_with("SQC cannot reach"));
    // ngspice: a black pixel that floats from 2.5 V gives 0.1953 nC, of 29.1007 nC in 255 levels.
    let glow = &warnings("grey-bits=8")[0];
    assert!(glow.contains("level 0,") && glow.contains("1.71") && glow.contains("50.0%"), "{glow}");
}

#[test]
fn saved_tables_drive_as_the_simulated_ones_do_in_any_unit_of_light() {
    let (cat, plain) = (sample("chelsea.png"), scenario(""));
    let simulated = results(&cat, &plain).schemes;
    for (file, scheme, light) in
        [(DriveFile::Tables1d, "sqc-1d", 3), (DriveFile::Tables2d, "sqc-2d", 2)]
    {
        let saved = String::from_utf8(Run::of(&cat, &plain).file(&plain, file)).unwrap();
        // As a photocurrent, and without the 2D table's extended columns.
        let measured = saved.lines().map(|line| {
            let mut cells: Vec<String> = line.split(',').take(4).map(String::from).collect();
            if let Some(Ok(charge)) = cells.get(light).map(|it| it.parse::<f64>()) {
                cells[light] = (charge / 1.6).to_string();
            }
            cells.join(",") + "\n"
        });
        for text in [saved.clone(), measured.collect()] {
            let own = results(&cat, &plain.with_tables_file(&text).unwrap().0).schemes[scheme];
            assert_near(own.supply_ma, simulated[scheme].supply_ma, 1e-3, scheme);
            assert!(own.level_error_max < 0.4, "{own:?}");
        }
    }
}

#[test]
fn the_circuit_judges_a_drive_and_not_the_tables_that_chose_it() {
    let (cat, plain, other) = (sample("chelsea.png"), scenario(""), scenario("pixel-pf=120"));
    for (file, wrong, right) in
        [(DriveFile::Tables1d, "sqc-1d", "sqc-2d"), (DriveFile::Tables2d, "sqc-2d", "sqc-1d")]
    {
        let misled = plain
            .with_tables_file(str::from_utf8(&Run::of(&cat, &other).file(&other, file)).unwrap())
            .unwrap()
            .0;
        let found = results(&cat, &misled.with(&[misled.parse(&SCHEME, wrong).unwrap()]));
        assert!(
            found.schemes[wrong].level_error_max > 3.0
                && found.schemes[right].level_error_max < 0.5
        );
        assert!(
            found.overview.warnings[0].contains("from the circuit"),
            "{:?}",
            found.overview.warnings
        );
    }
}

#[test]
fn without_discharges_light_follows_the_real_current_and_not_the_capacitance() {
    // All charge becomes light in the end, whatever holds it on the way.
    let brightness = |settings: &str, scheme: &str| {
        results(&flat([160; 3]), &scenario(settings)).robustness[scheme].brightness_percent.unwrap()
    };
    assert_near(
        brightness("real-current=90", "sqc-1d") / brightness("", "sqc-1d"),
        0.9,
        1e-4,
        "§7.1.3",
    );
    assert_near(
        brightness("real-capacitance=90", "sqc-1d") / brightness("", "sqc-1d"),
        1.0,
        1e-4,
        "capacitance",
    );
    assert!(brightness("real-capacitance=90", "conventional") > 103.0);
    // Noise of up to 10% takes a mean 5% of the column's 4.2 V × 5 nF, out of the 17.8 nC of level 19.
    assert_near(
        brightness("state-noise=10", "sqc-1d"),
        100.0 - 100.0 * 0.05 * 4.2 * 4.992 / 17.8,
        0.5,
        "noise",
    );
}

#[test]
fn a_colour_display_is_simulated_column_by_column() {
    let colour = |codes| results(&flat(codes), &scenario("panel=ideal&converter=canon"));
    let (white, red) = (colour([255; 3]), colour([255, 0, 0]));
    let mono = &white.overview.figures;
    // White lights three columns of RGB, and only W of RGBW. Red lights one of either.
    assert_near(white.colour.rgb.conventional_mw, 3.0 * mono.conventional_mw, 1e-6, "RGB");
    assert_near(white.colour.rgbw.sqc_mw, mono.sqc_mw, 1e-6, "RGBW");
    assert_near(red.colour.rgbw_saving_percent.unwrap(), 0.0, 1e-9, "red");
    // A dim remainder in R, G and B costs a column's charge each, unless SQC keeps it.
    let remainder = results(&flat([255, 250, 245]), &scenario("panel=ideal")).colour;
    assert_near(remainder.rgbw.lit_columns, 4.0, 0.0, "CE-RRC leaves a remainder");
    assert!(
        remainder.saving_percent > remainder.multiplied_percent.map(|it| it + 5.0),
        "{remainder:?}"
    );
    assert_eq!(colour([0; 3]).colour.saving_percent, None);
}

#[test]
fn a_black_picture_has_no_nan_anywhere() {
    for settings in
        ["", "scheme=ground&state-noise=50&start-error=-5", "rows=1&columns=1&threshold-v=0"]
    {
        let all = format!("{:?}", results(&flat([0; 3]), &scenario(settings)));
        assert!(!all.contains("NaN") && !all.contains("inf"), "{settings}");
    }
}

#[test]
fn one_bit_has_a_threshold_or_dithering_that_keeps_the_mean() {
    let lit = |settings: &str| {
        levels(&flat([77; 3]), &format!("display=ssd1306&{settings}"))
            .into_iter()
            .map(f64::from)
            .sum::<f64>()
            / 8192.0
    };
    // 77 is 30.2% of 255.
    for (settings, share, within) in [
        ("", 0.0, 0.0),
        ("grey-threshold=31", 0.0, 0.0),
        ("grey-threshold=30", 1.0, 0.0),
        ("dither=on", 0.302, 0.005),
    ] {
        assert_near(lit(settings), share, within, settings);
    }
}

#[test]
fn few_bits_give_finite_results_under_every_scheme() {
    for settings in ["grey-bits=1", "grey-bits=2&dither=on", "grey-bits=3&scheme=sqc-2d"] {
        let all = format!(
            "{:?}",
            results(&sample("astronaut.png"), &scenario(&format!("columns=8&{settings}")))
        );
        assert!(!all.contains("NaN") && !all.contains("inf"), "{settings}");
    }
}
