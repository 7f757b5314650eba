//! What each tab shows travels in the link.

use subpixel_scenario::VIEW_KEYS;
use subpixel_settings::Switch;

use crate::browser::{fixture, opened};

#[test]
fn version_1_views_open_whole_and_are_written_back_the_same() {
    for tab in ["", "-passive", "-learn", "-wall", "-fit", "-versus"] {
        let stored = String::from_utf8(fixture(&format!("view-v1{tab}.txt"))).unwrap();
        let page = opened(&stored);
        assert!(page.notices.iter().all(|it| !it.is_error), "{:?}", page.notices);
        // The count of LEDs moves into the panel, which the wall's tests hold.
        if let Some((_, view)) = stored.trim().split_once("&wall-panel-pixels=60") {
            assert!(page.link().ends_with(view), "{}", page.link());
        } else {
            // That rendering is the default, which links omit.
            assert_eq!(page.link(), stored.trim().replace("&text-rendering=rgb", ""));
        }
    }
    let [rgbw, passive] = ["view-v1.txt", "view-v1-passive.txt"]
        .map(|it| opened(str::from_utf8(&fixture(it)).unwrap()));
    assert_eq!((rgbw.view.framing.zoom, rgbw.view.framing.pixel), (Some(12.5), Some([202, 100])));
    assert_eq!(passive.tabs.passive.pixel, Some([12, 34]));
}

#[test]
fn a_link_opens_the_closer_look_if_it_says_so_or_names_a_part_of_it() {
    for (link, closer) in [
        ("v=1&zoom=8&pixel=1,2", Switch::Off),
        ("v=1&closer=on", Switch::On),
        ("v=1&view=planes", Switch::On),
        ("v=1&tab=passive&section=power", Switch::On),
        ("v=1&view=planes&closer=off", Switch::Off),
    ] {
        assert_eq!((opened(link).view.closer, &*opened(link).link()), (closer, link));
    }
    for link in ["detail=figures", "tab=passive&section=curves"] {
        assert_eq!(opened(link).view.closer, Switch::On, "{link}");
    }
}

#[test]
fn a_scenario_knows_every_key_of_a_view_and_each_bad_value_is_named_and_left_at_its_default() {
    let defaults = opened("v=1").view_pairs();
    for (key, _) in &defaults {
        assert!(VIEW_KEYS.contains(key), "{key}");
        for bad in ["NaN", "1e99,1e99", "-5,<b>"] {
            // Only its length can make a text bad.
            let page =
                opened(&format!("{key}={}", bad.repeat(if *key == "text" { 20 } else { 1 })));
            assert_eq!(page.view_pairs(), defaults);
            assert!(page.notices[0].text.contains(key), "{key}={bad}");
        }
    }
}

#[test]
fn each_link_of_the_teaching_route_opens_without_a_complaint() {
    for leg in subpixel_course::route::routes().iter().flatten() {
        let page = opened(&leg.link);
        assert!(page.notices.iter().all(|it| !it.is_error), "{:?}", page.notices);
    }
}
