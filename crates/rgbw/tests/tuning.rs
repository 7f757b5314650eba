//! Tuned weights against a brute-force search, and against their promise.

mod common;

use common::{awkward_colours, drifting, prepared, preset};
use subpixel_color::Codes;
use subpixel_rgbw::Progress;
use subpixel_rgbw::cil::{Group, Grouping, Shape, Tuner, WeightTable};
use subpixel_rgbw::driver::Domain;
use subpixel_rgbw::histogram::Histogram;
use subpixel_rgbw::panel::Panel;

fn tuned(tuner: &mut Tuner, levels: u8) -> WeightTable {
    let shape = Shape::new(levels, Grouping::Adder).unwrap();
    Progress::complete(|| tuner.step(shape))
}

/// The worst shift of a lit colour, before rounding.
fn worst_shift(panel: &Panel, table: &WeightTable, colours: impl Iterator<Item = Codes>) -> f64 {
    let converter = prepared(panel, "ce-rrc", Some(table), &Histogram::default());
    let shift = |codes| {
        let pixel = converter.pixel(codes);
        let light = panel.light(converter.mix(codes).to_array());
        pixel.lit.then(|| light.uv().unwrap().distance(pixel.reference.uv().unwrap()))
    };
    colours.filter_map(shift).fold(0.0, f64::max)
}

#[test]
fn equals_a_brute_force_search_in_numpy() {
    let panel = preset("microoled");
    let mut tuners = [Domain::Linear, Domain::Code].map(|domain| Tuner::new(&panel, domain, 0.01));
    for row in reference::table("tuned-weights") {
        let table =
            tuned(&mut tuners[usize::from(row.text("domain") == "code")], row.get("levels"));
        let group = Group::Colours(row.all(["band_low", "band_mid", "band_high"]));
        assert_eq!(table.get(group), row.get::<u8>("adder_weight"), "{row:?}");
    }
}

#[test]
fn every_lit_colour_is_within_tolerance_before_rounding() {
    let panel = preset("microoled");
    let mut tuner = Tuner::new(&panel, Domain::Linear, 0.01);
    for levels in [2, 4, 8, 16] {
        let all = (0..1 << 24).map(Codes::from_packed);
        let worst = worst_shift(&panel, &tuned(&mut tuner, levels), all);
        assert!((0.0099..=0.01).contains(&worst), "{worst} at {levels} levels");
    }
}

#[test]
fn follows_measured_tables() {
    let table = tuned(&mut Tuner::new(&drifting(), Domain::Linear, 0.01), 4);
    let worst = worst_shift(&drifting(), &table, awkward_colours().into_iter());
    assert!((0.009..=0.01).contains(&worst), "{worst}");
}

#[test]
fn a_perfect_white_takes_the_whole_grey_part() {
    let table = tuned(&mut Tuner::new(&preset("ideal"), Domain::Linear, 0.0001), 6);
    assert!(table.shape().groups().all(|group| table.get(group) == 255));
}
