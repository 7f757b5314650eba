//! The wall and its driver, against Shlayan's thesis.

use reference::{assert_near, table};
use subpixel_color::Codes;
use subpixel_led::driver::{Driver, place_in_chain};
use subpixel_led::levels::drives;
use subpixel_led::study::{Colour, SUPPLY_V};
use subpixel_led::wall::{Lit, Wall};
use subpixel_rgbw::panel::Preset;
use subpixel_rgbw::saving_percent;
use subpixel_settings::Named;

fn solid(wall: Wall, codes: [u8; 3]) -> Lit {
    wall.show(&vec![Codes(codes); wall.pixels() as usize])
}

#[test]
fn the_measured_currents_give_table_5_10() {
    for row in table("led-table-5-10") {
        let [rgb, rgbw] = Colour::from_id(row.text("colour")).unwrap().amperes();
        assert_near(SUPPLY_V * rgb, row.get("rgb_w"), 0.005 + 1e-9, &row);
        assert_near(SUPPLY_V * rgbw, row.get("rgbw_w"), 0.005 + 1e-9, &row);
        assert_near(saving_percent(rgbw, rgb).unwrap(), row.get("saving_percent"), 0.5, &row);
    }
}

#[test]
fn the_rule_is_figure_4_1() {
    assert_eq!(drives(Codes([75, 90, 45])), [[75, 90, 45, 0], [30, 45, 0, 45]]);
}

#[test]
fn white_draws_the_measured_currents_for_each_64_pixels() {
    for (size, tiles) in [([8, 8], 1.0), ([128, 128], 256.0), ([1, 16], 0.25)] {
        let lit = solid(Wall { size, ..Wall::PROTOTYPE }, [255; 3]);
        assert_near(lit.rgb.current_a / tiles, 1.78, 1e-9, size);
        assert_near(lit.rgbw.current_a / tiles, 0.91, 1e-9, size);
        // RGBW's worst colour lights two of R, G and B.
        assert_near(lit.rgbw.worst_a / tiles, 1.78 * 2.0 / 3.0, 1e-9, size);
        // In bit 6 of (128, 128, 64), W is on beside them. A full LED is lit for 255 × 858 of 448,200 clocks.
        assert_near(
            lit.rgbw.peak_a / tiles,
            (1.78 * 2.0 / 3.0 + 0.91) * 448_200.0 / (255.0 * 858.0),
            1e-9,
            size,
        );
    }
    assert_eq!(solid(Wall::PROTOTYPE, [0; 3]).saving_percent, None);
}

#[test]
fn a_limit_is_kept_and_dims_only_what_exceeds_it() {
    let lit = solid(Wall { limit_a: Some(1.0), ..Wall::PROTOTYPE }, [255; 3]);
    assert!(lit.rgb.current_a <= 1.0);
    assert_near(lit.rgb.dimmed_to_percent, 100.0 / 1.78, 100.0 / 255.0, "within one level");
    assert_near(lit.rgbw.dimmed_to_percent, 100.0, 0.0, "RGBW draws 0.91 A");
    let black = format!("{:?}", solid(Wall { limit_a: Some(1.0), ..Wall::PROTOTYPE }, [0; 3]));
    assert!(!black.contains("NaN"));
}

#[test]
fn the_chain_s_order_is_figure_4_7() {
    let figure = [
        (0, true, [27, 26, 25, 24, 11, 10, 9, 8]),
        (0, false, [19, 18, 17, 16, 3, 2, 1, 0]),
        (1, true, [28, 29, 30, 31, 12, 13, 14, 15]),
        (1, false, [20, 21, 22, 23, 4, 5, 6, 7]),
    ];
    for (row, is_red, places) in figure {
        assert_eq!(
            [0, 1, 2, 3, 4, 5, 6, 7].map(|column| place_in_chain(column, row, is_red)),
            places
        );
    }
}

#[test]
fn planes_double_and_add_up_to_each_level() {
    let schedule = Driver::PROTOTYPE.schedule(64);
    assert_eq!((schedule.chips, schedule.chain_leds, schedule.fits), (32, 32, true), "§4.4");
    let length = |plane| schedule.enabled(plane)[1] - schedule.enabled(plane)[0];
    for plane in 1..8 {
        assert_near(length(plane), 2.0 * length(plane - 1), 1e-12, "Eq. 4.3");
        assert_near(
            schedule.enabled(plane)[0] - schedule.enabled(plane - 1)[1],
            33.0 / 27e3,
            1e-12,
            "32 shifts and a latch",
        );
    }
    for (level, light) in schedule.levels_by(16.6).into_iter().enumerate() {
        assert_near(light, level as f64, 1e-9, "light is linear in the level");
    }
    assert_near(
        schedule.levels_by(schedule.enabled(3)[1])[0b1010_0101],
        5.0,
        1e-9,
        "four planes in",
    );
}

#[test]
fn a_chain_that_is_too_long_stretches_the_frame_and_dims_the_wall() {
    // 65,536 LEDs in one chain, eight times, and 255 units of 858 clocks, at 27 MHz.
    let driver = Driver { chains: 1, ..Driver::PROTOTYPE };
    let lit = solid(Wall { size: [128, 128], driver, ..Wall::PROTOTYPE }, [255; 3]);
    let needed_ms = (8.0 * 65_537.0 + 255.0 * 858.0) / 27e3;
    assert_near(lit.schedule.needed_ms, needed_ms, 1e-9, "time");
    assert_near(lit.rgb.current_a, 256.0 * 1.78 * 16.6 / needed_ms, 1e-6, "current");
    assert_eq!((lit.schedule.fits, driver.fewest_chains(128 * 128)), (false, Some(3)));
    assert_eq!(Driver { unit_clocks: 2000, ..driver }.fewest_chains(64), None);
}

#[test]
fn a_longer_lowest_bit_is_said_to_brighten_the_wall_even_if_the_frame_stretches() {
    let wall =
        Wall { driver: Driver { unit_clocks: 2000, ..Driver::PROTOTYPE }, ..Wall::PROTOTYPE };
    // Nearly all of the frame is lit, against the prototype's 255 × 858 of 448,200 clocks.
    assert!(
        !wall.driver.schedule(64).fits
            && wall
                .duty_in_words()
                .unwrap()
                .ends_with("brighter, and draws 2.05 times the current.")
    );
    assert_eq!(Wall::PROTOTYPE.duty_in_words(), None);
}

#[test]
fn a_limit_is_kept_on_a_panel_with_gamma_and_idle_current() {
    let (wall, panel) = (
        Wall { size: [100, 1], volts: 5.0, limit_a: Some(2.0), ..Wall::PROTOTYPE },
        Preset::find("led-strip").unwrap().panel(),
    );
    let picture = [drives(Codes([255; 3])); 100];
    let lit = wall.show_on(&panel, 1.0, &picture, &picture).rgb;
    assert_near(
        lit.wanted_a,
        100.0 * (90.0 + 70.0 + 90.0 + 5.0) / 5000.0,
        1e-9,
        "FastLED's milliwatts",
    );
    assert!((1.97..=2.0).contains(&lit.current_a), "{}", lit.current_a);
}
