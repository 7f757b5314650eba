//! Sizing a supply.

use reference::assert_near;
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
        "panel=led-wall&wall-leds=panel&converter=canon&wall-volts=3.3",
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
