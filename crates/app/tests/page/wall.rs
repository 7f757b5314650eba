//! Sizing a supply.

use reference::assert_near;
use subpixel_color::Codes;
use subpixel_engine::Engine;
use subpixel_jobs::LightWall;

use crate::browser::{Browser, assert_has};

/// Amperes for the picture, for the worst colour, and at idle.
fn amperes(link: &str) -> [f64; 3] {
    let page = Browser::at(&format!("tab=wall&wall-content=solid&{link}"));
    assert_eq!(page.notices(), "");
    let own = &page.state.answers.current::<LightWall>().unwrap().rgbw;
    [own.current_a, own.worst_a, own.idle_a]
}

/// An SK6812 draws 40, 41, 40 and 81 mW, and 1.15 mW at idle.
#[test]
fn a_strip_draws_its_panel_s_milliwatts_under_its_converter_at_its_voltage() {
    for (link, milliwatts, scale) in [
        ("converter=canon&wall-columns=300&wall-rows=1", [81.0, 81.0], 300.0 / 5.0),
        (
            "converter=rgb-only&wall-columns=16384&wall-rows=1&wall-volts=12",
            [121.0, 121.0],
            16_384.0 / 12.0,
        ),
        ("converter=samsung&wall-colour=ff0000&wall-panel-pixels=8", [40.0, 202.0], 8.0 / 5.0),
    ] {
        let expected = [milliwatts[0], milliwatts[1], 0.0].map(|it| scale * (it + 1.15) / 1000.0);
        for (own, expected) in amperes(&format!("panel=sk6812&{link}")).into_iter().zip(expected) {
            assert_near(own, expected, 1e-6, link);
        }
    }
}

#[test]
fn the_prototype_stays_and_its_panel_gives_the_same_current() {
    for link in [
        "",
        "panel=ideal",
        "panel=sk6812&wall-leds=prototype",
        "panel=led-wall&wall-leds=panel&converter=canon",
    ] {
        assert_near(amperes(link)[0], 0.91, 1e-9, link);
    }
}

#[test]
fn rows_give_way_to_a_long_strip_and_say_so() {
    let mut page = Browser::at("tab=wall&wall-content=bars&wall-rows=64");
    page.set("wall-columns", "10000");
    assert_has(&page.notices(), "at most 16384 pixels. Rows is now 1");
    page.reload();
    assert_eq!(page.state.scenario.wall().size, [10_000, 1]);
    assert_has(&Browser::at("wall-columns=200&wall-rows=200").notices(), "at most 16384 pixels");
}

#[test]
fn a_link_of_version_1_that_counts_the_leds_beside_its_panel_keeps_that_count() {
    let mut page = Browser::at("tab=wall&wall-leds=panel&wall-volts=12&wall-panel-pixels=60");
    page.reload();
    let own = page.state.scenario.panel().description();
    assert_eq!(
        (own.leds, page.state.scenario.wall().volts, &*page.notices()),
        (Some(60), 12.0, "")
    );
}

/// The tests of exported code hold the header to the circuit's levels on all colours.
#[test]
fn the_supply_is_enough_for_the_exported_code_on_any_colour() {
    let codes = || (0..=255).step_by(5);
    let colours: Vec<Codes> = codes()
        .flat_map(|r| codes().flat_map(move |g| codes().map(move |b| Codes([r, g, b]))))
        .collect();
    for settings in ["manage=on", "weights=tuned&manage=on", "wall-gamma=on&weights=tuned&levels=7"]
    {
        let page =
            Browser::at(&format!("tab=wall&panel=sk6812&wall-columns=300&wall-rows=1&{settings}"));
        let milliwatts = |levels: [u16; 4]| -> f64 {
            levels
                .into_iter()
                .zip([40.0, 41.0, 40.0, 81.0])
                .map(|(level, full)| f64::from(level) / 255.0 * full)
                .sum()
        };
        let exported = Engine::default().convert(&colours, &page.state.scenario.as_circuit());
        let most_w =
            300.0 * (1.15 + exported.into_iter().map(milliwatts).fold(0.0, f64::max)) / 1000.0;
        let supply_w = page.state.answers.current::<LightWall>().unwrap().rgbw.supply_w;
        // The wall tries fewer colours, which may cost a little of the margin of 1.2.
        assert!(supply_w >= 1.15 * most_w, "{settings}: {supply_w} W for {most_w} W");
    }
}
