//! The teaching figures' lights, against `NumPy`, `SciPy`'s linear programming and colour-science.

use reference::assert_near;
use subpixel_color::figures::big_pixel::{BigPixel, MATCH, Target, absorbed_percent};
use subpixel_color::figures::drawn::{Drawn, STARTS};
use subpixel_color::figures::filters::{self, FilterPair};
use subpixel_color::figures::pairs::ColourPair;
use subpixel_color::lamps::light_of;
use subpixel_settings::Named;

#[test]
fn every_number_is_that_of_the_reference() {
    let rows = reference::table("figures");
    assert_eq!(rows.len(), 25);
    for row in rows {
        let (kind, which) = row.text("name").split_once(' ').unwrap();
        let axis = || "XYZ".find(which).unwrap();
        let own = match kind {
            "absorbed" => absorbed_percent(which.parse().unwrap()),
            "cheapest" => Target::from_id(which).unwrap().drive().unwrap().cheapest().power_mw(),
            "sunset" => Drawn::default().light().to_array()[axis()],
            "stacked" => filters::light(|nm| FilterPair::default().stacked(nm)).to_array()[axis()],
            _ => ColourPair::from_id(which).unwrap().differences()[usize::from(kind == "e2000")],
        };
        // Our copy of the observer's table has fewer digits.
        assert_near(own, row.get("value"), 1e-4, row.text("name"));
    }
}

#[test]
fn the_cheapest_mix_still_matches_on_the_sliders_whole_percents() {
    for &target in &Target::ALL[1..] {
        let mut drive = target.drive().unwrap().cheapest();
        assert!(BigPixel { drive, target }.miss().unwrap() < 1e-9);
        drive.0 = drive.0.map(f64::round);
        assert!(BigPixel { drive, target }.miss().unwrap() < MATCH, "{target:?}");
    }
}

#[test]
fn a_metamer_has_the_same_light_and_exists_only_inside_the_leds_triangle() {
    let found = STARTS.map(|(id, _, drawn)| {
        let Some(lamp) = drawn.metamer() else { return "" };
        let [own, other] = [light_of(|nm| drawn.power(nm)), light_of(|nm| lamp.power(nm))];
        for (own, other) in own.to_array().into_iter().zip(other.to_array()) {
            assert_near(own, other, 1e-6, id);
        }
        id
    });
    assert_eq!(found, ["sunset", "flat", "", "", "ends", ""]);
}
