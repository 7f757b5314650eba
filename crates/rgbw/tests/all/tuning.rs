//! Tuned weights against a brute-force search, and against their promise.

use crate::common::{awkward_colours, drifting, prepared, preset};
use subpixel_color::Codes;
use subpixel_rgbw::cil::{Group, Grouping, Shape, Tuner, WeightTable};
use subpixel_rgbw::driver::Domain;
use subpixel_rgbw::histogram::Histogram;
use subpixel_rgbw::panel::{PRESETS, Panel};

fn tuned(tuner: &mut Tuner, levels: u8) -> WeightTable {
    let shape = Shape::new(levels, Grouping::Adder).unwrap();
    tuner.table(shape)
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

#[test]
fn no_weight_could_be_larger_on_other_panels() {
    let shape = Shape::new(3, Grouping::Adder).unwrap();
    for (preset, tolerance) in PRESETS.iter().step_by(2).zip([0.002, 0.03, 0.0005, 0.1]) {
        let panel = preset.panel();
        if panel.has_tables() {
            continue;
        }
        let table = tuned(&mut Tuner::new(&panel, Domain::Linear, tolerance), 3);
        let lights: Vec<f64> =
            (0..=255).map(|it| panel.response().light(f64::from(it) / 255.0)).collect();
        let ([r, g, b, w], lit) =
            (panel.curves().each_ref().map(|it| it.full().light), panel.lit_luminance());
        let mut could_rise = vec![true; shape.slots()];
        for codes in (0..1 << 24).map(Codes::from_packed) {
            let [red, green, blue] = codes.0.map(|code| lights[usize::from(code)]);
            let (reference, group) = (r * red + g * green + b * blue, shape.group(codes));
            if reference.luminance() >= lit {
                let shift = |k: f64| {
                    let moved = (w - r - g - b) * (lights[usize::from(codes.min())] * k / 255.0);
                    (reference + moved).uv().unwrap().distance(reference.uv().unwrap())
                };
                let (k, rises) = (f64::from(table.get(group)), &mut could_rise[shape.slot(group)]);
                assert!(shift(k) <= tolerance, "{codes} on {}", preset.id);
                *rises = *rises && shift(k + 1.0) <= tolerance;
            }
        }
        assert!(
            shape.groups().all(|it| table.get(it) == 255 || !could_rise[shape.slot(it)]),
            "{}",
            preset.id
        );
    }
}
