//! The maps' colours, as colour-blind viewers see them.

use subpixel_color::{Codes, Lab, Primaries, srgb_light};
use subpixel_jobs::legend::Shade;
use subpixel_jobs::maps::cil_groups::Class;
use subpixel_jobs::maps::{colour_error, power_saved};
use subpixel_settings::Named;

/// Protanopia, deuteranopia and tritanopia on linear sRGB, from Machado, Oliveira and Fernandes,
/// “A Physiologically-based Model for Simulation of Color Vision Deficiency”, 2009.
const VIEWERS: [[[f64; 3]; 3]; 3] = [
    [[0.152, 1.053, -0.205], [0.115, 0.786, 0.099], [-0.004, -0.048, 1.052]],
    [[0.367, 0.861, -0.228], [0.280, 0.673, 0.047], [-0.012, 0.043, 0.969]],
    [[1.256, -0.077, -0.179], [-0.078, 0.931, 0.148], [0.005, 0.691, 0.304]],
];

/// In CIEDE2000, where about 1 is just noticeable side by side.
const PLAINLY_DIFFERENT: f64 = 10.0;

fn assert_distinct(a: Codes, b: Codes) {
    for viewer in VIEWERS {
        let seen = |codes: Codes| {
            let mixed = viewer.map(|row| {
                row.iter()
                    .zip(codes.0)
                    .map(|(weight, code)| weight * srgb_light(code))
                    .sum::<f64>()
                    .clamp(0.0, 1.0)
            });
            Lab::of(Primaries::srgb().xyz(mixed.into()), Primaries::srgb().white())
        };
        let difference = seen(a).delta_e2000(seen(b));
        assert!(
            difference > PLAINLY_DIFFERENT,
            "{a} and {b} are {difference} apart for {viewer:?}"
        );
    }
}

#[test]
fn the_kinds_of_group_stay_apart_at_any_shade() {
    let shades = [0.0, 0.5, 1.0];
    for (index, a) in Class::ALL.iter().enumerate() {
        for b in &Class::ALL[..index] {
            shades
                .iter()
                .flat_map(|&own| shades.map(|other| (own, other)))
                .for_each(|(own, other)| assert_distinct(a.shade(own), b.shade(other)));
        }
    }
}

#[test]
fn within_and_beyond_the_tolerance_stay_apart_and_so_do_signs() {
    let steps = [0.25, 0.5, 0.75, 1.0];
    for (a, b) in steps.into_iter().flat_map(|a| steps.map(|b| (a, b))) {
        assert_distinct(colour_error::colour(a), colour_error::colour(0.76 + b));
        assert_distinct(power_saved::colour(100.0 * a), power_saved::colour(-100.0 * b));
        assert_distinct(Shade::Signed.colour(0.5 + a / 2.0), Shade::Signed.colour(0.5 - b / 2.0));
    }
}
