//! `optimal` against a search that shares none of its algebra. All is before rounding.

use crate::common::{awkward_colours, pipeline, preset, with_white};
use glam::DVec3;
use reference::assert_near;
use subpixel_color::{Uv, Xy, Xyz};
use subpixel_rgbw::panel::{PRESETS, Panel, Preset};

/// The emissive presets, two odd whites, and a W that wastes power.
fn panels() -> Vec<Panel> {
    let mut wasteful = preset("led-strip").description().clone();
    wasteful.assume("white.power_mw", 900.0);
    let odd = [
        with_white("ideal", Xy::new(0.538, 0.411)),
        with_white("microoled", Xy::new(0.25, 0.5)),
        Panel::new(wasteful).unwrap(),
    ];
    PRESETS
        .iter()
        .map(Preset::panel)
        .filter(|it| it.has_white() && !it.is_backlit())
        .chain(odd)
        .collect()
}

fn power(panel: &Panel, drives: [f64; 4]) -> f64 {
    panel.curves().iter().zip(drives).map(|(curve, drive)| curve.full().power_mw * drive).sum()
}

/// The cheapest mix of one light. Power is linear in W, so W is at an end of what is possible.
fn cheapest(panel: &Panel, light: Xyz) -> f64 {
    let (rgb, a) = (panel.primaries().rgb(light), panel.white_as_rgb());
    let ends = [rgb / a, (rgb - 1.0) / a, DVec3::ZERO, DVec3::ONE].map(|it| it.to_array());
    let mixes = ends.as_flattened().iter().map(|&w| (rgb - a * w).extend(w).to_array());
    let possible = mixes.filter(|mix| mix.iter().all(|it| (-1e-12..=1.0 + 1e-12).contains(it)));
    possible.map(|mix| power(panel, mix)).fold(f64::INFINITY, f64::min)
}

/// Tries a grid over the tolerance circle, then finer grids around the best so far.
fn brute_force(panel: &Panel, reference: Xyz, tolerance: f64) -> f64 {
    let centre = reference.uv().unwrap();
    let (mut least, mut best) = (cheapest(panel, reference), centre);
    for reach in [1.0, 0.25, 0.06, 0.015, 0.004, 0.001].map(|share| share * tolerance) {
        let around = best;
        for (across, up) in (-20..=20).flat_map(|i| (-20..=20).map(move |j| (i, j))) {
            let step = |index: i32| reach * f64::from(index) / 20.0;
            let uv = Uv { u: around.u + step(across), v: around.v + step(up) };
            let cost = cheapest(panel, uv.xy().with_luminance(reference.luminance()));
            if uv.distance(centre) <= tolerance && cost < least {
                (least, best) = (cost, uv);
            }
        }
    }
    least
}

#[test]
fn it_is_within_half_a_percent_of_a_brute_force_search() {
    for panel in panels() {
        for tolerance in [0.004, 0.01, 0.04, 0.5] {
            let optimal = pipeline(&panel, &format!("optimal tolerance={tolerance}"));
            for codes in awkward_colours().into_iter().skip(1).step_by(37) {
                let searched =
                    brute_force(&panel, optimal.driver().unrounded_reference(codes), tolerance);
                let solved = power(&panel, optimal.mix(codes).to_array());
                let case = (&panel.description().name, tolerance, codes);
                assert!(solved <= searched * (1.0 + 1e-6), "{solved} > {searched}: {case:?}");
                assert_near(solved / searched, 1.0, 0.005, case);
            }
        }
    }
}

#[test]
fn it_keeps_luminance_and_tolerance_and_never_costs_more_than_kodak() {
    for panel in panels() {
        let kodak = pipeline(&panel, "kodak");
        for tolerance in [0.0001, 0.004, 0.04, 0.5] {
            let optimal = pipeline(&panel, &format!("optimal tolerance={tolerance}"));
            for codes in awkward_colours().into_iter().skip(1) {
                let (mix, case) = (optimal.mix(codes).to_array(), (tolerance, codes));
                let (light, before) = (panel.light(mix), kodak.driver().unrounded_reference(codes));
                assert_near(light.luminance(), before.luminance(), 1e-9, case);
                assert!(
                    light.uv().unwrap().distance(before.uv().unwrap()) <= tolerance,
                    "{case:?}"
                );
                let rival = power(&panel, kodak.mix(codes).to_array());
                assert!(power(&panel, mix) <= rival * (1.0 + 1e-9), "{case:?}");
            }
        }
    }
}
