//! Colorimetry against colour-science 0.4.7 and Sharma, Wu and Dalal. The tables hold to 1e-4.

use glam::DVec3;
use reference::{assert_near, table};
use subpixel_color::*;

#[test]
fn srgb_colours_match_colour_science() {
    let srgb = Primaries::srgb();
    for row in table("srgb-colours") {
        let light = srgb.xyz(DVec3::from(row.all(["r", "g", "b"]).map(srgb_light)));
        let lab = Lab::of(light, srgb.white());
        let mut actual = [light.to_array(), lab.to_array()].concat();
        assert_eq!(light.uv().is_none(), row.text("u_prime").is_empty());
        if let (Some(xy), Some(uv)) = (light.xy(), light.uv()) {
            actual.extend([xy.x, xy.y, uv.u, uv.v]);
            assert_near(uv.xy().uv().distance(xy.uv()), 0.0, 1e-12, &row);
        }
        let columns = ["X", "Y", "Z", "L_star", "a_star", "b_star", "x", "y", "u_prime", "v_prime"];
        for (value, column) in actual.into_iter().zip(columns) {
            assert_near(value, row.get(column), 1e-4, (column, &row));
        }
    }
}

#[test]
fn ciede2000_matches_sharma() {
    let rows = table("ciede2000-sharma");
    for row in &rows {
        let [l1, a1, b1, l2, a2, b2] = row.all(["L1", "a1", "b1", "L2", "a2", "b2"]);
        let (first, second) = (Lab::new(l1, a1, b1), Lab::new(l2, a2, b2));
        let [in_vectors, ..] =
            quad::LabQuad::from([first; 4]).against(&[second; 4].into()).delta_e2000();
        assert_near(in_vectors, row.get("dE00"), 1e-4, row);
        let difference = first.delta_e2000(second);
        // Pair 14's hues are exactly opposite, so the last bit picks its side or pair 15's.
        let other_side =
            row.text("pair") == "14" && (difference - rows[14].get::<f64>("dE00")).abs() <= 1e-4;
        if !other_side {
            assert_near(difference, row.get("dE00"), 1e-4, row);
        }
    }
}

#[test]
fn ciede2000_wraps_a_mean_hue_beyond_360_degrees() {
    // colour.delta_E([50, 90, -20], [50, 10, 4]) in colour-science 0.4.7.
    let (first, second) = (Lab::new(50.0, 90.0, -20.0), Lab::new(50.0, 10.0, 4.0));
    let [in_vectors, ..] =
        quad::LabQuad::from([first; 4]).against(&[second; 4].into()).delta_e2000();
    for difference in [in_vectors, first.delta_e2000(second)] {
        assert_near(difference, 26.330_949_869_534_73, 1e-11, "ΔE");
    }
}

#[test]
fn ciede2000_in_vectors_takes_exact_greys_and_black() {
    let srgb = Primaries::srgb();
    let light = |codes: [u8; 3]| srgb.xyz(codes.map(srgb_light).into());
    for code in 0..=255 {
        let grey = light([code; 3]);
        let others = [[code; 3], [0; 3], [code, code, code ^ 1], [255, code, 0]].map(light);
        let [quad, rivals] =
            [[grey; 4], others].map(|it| quad::XyzQuad::from(it).lab(srgb.white()));
        for (other, in_vectors) in others.into_iter().zip(quad.against(&rivals).delta_e2000()) {
            let alone = Lab::of(grey, srgb.white()).delta_e2000(Lab::of(other, srgb.white()));
            // Rounding leaves a grey a chroma of 1e-13, whose root enters the hue difference.
            assert_near(in_vectors, alone, 1e-5, (code, other));
        }
    }
}

#[test]
fn pairs_of_srgb_colours_have_the_printed_formula_s_difference_and_estimates_keep_their_bound() {
    let (srgb, rng) = (Primaries::srgb(), &mut fastrand::Rng::with_seed(1));
    let lab = |it: Codes| Lab::of(srgb.xyz(it.0.map(srgb_light).into()), srgb.white());
    // Hues are least certain beside greys, and the formula jumps where they are opposite.
    let mut pairs = Vec::new();
    for _ in 0..100_001 {
        let [any, other] = [(); 2].map(|()| Codes([(); 3].map(|()| rng.u8(..))));
        let [grey, near_grey, close] = [[any.0[0]; 3], [other.0[0]; 3], any.0]
            .map(|codes| Codes(codes.map(|it| it.saturating_add(rng.u8(..2)))));
        let opposite = Codes(any.0.map(|it| any.max() - it + any.min()));
        pairs.extend([other, near_grey, close, opposite].map(|it| [any, it]));
        pairs.push([grey, near_grey]);
    }
    let (exact, estimates) =
        (srgb_pairs::delta_e2000(&pairs), srgb_pairs::estimate_delta_e2000(&pairs));
    assert_eq!([exact.len(), estimates.len()], [pairs.len(); 2]);
    for ((pair, exact), estimate) in pairs.into_iter().zip(exact).zip(estimates) {
        let [first, second] = pair.map(lab);
        let ([_, a1, b1], [_, a2, b2]) = (first.to_array(), second.to_array());
        // At exactly opposite hues, the last bit picks the side.
        if (a1 * b2 - b1 * a2).abs() > 1e-9 || a1 * a2 + b1 * b2 > -1e-9 {
            assert_near(exact, first.delta_e2000(second), 1e-5, pair);
        }
        assert_near(estimate.into(), exact, srgb_pairs::ESTIMATE_ERROR / 2.0, pair);
    }
}

#[test]
fn planckian_locus_matches_colour_science() {
    for row in table("planckian-locus") {
        let xy = planckian(row.get("kelvin")).unwrap();
        let actual = [xy.x, xy.y, xy.uv().u, xy.uv().v];
        for (value, column) in actual.into_iter().zip(["x", "y", "u_prime", "v_prime"]) {
            assert_near(value, row.get(column), 1e-4, &row);
        }
    }
    assert_eq!(planckian(f64::NAN), None);
}

#[test]
fn spectral_locus_passes_through_cie_15_coordinates() {
    for (nm, x, y) in [(460, 0.14396, 0.02970), (520, 0.07430, 0.83380), (700, 0.73469, 0.26531)] {
        let xy = spectral_xy(nm).unwrap();
        assert_near(xy.x, x, 1e-4, nm);
        assert_near(xy.y, y, 1e-4, nm);
    }
}

#[test]
fn macadams_first_ellipse_has_its_published_axis_and_angle() {
    let ellipses = macadam_ellipses(1.0);
    assert_eq!(ellipses.len(), 25);
    let (dx, dy) = (ellipses[0][0].x - 0.160, ellipses[0][0].y - 0.057);
    assert_near(dx.hypot(dy), 0.85e-3, 1e-9, "semi-major axis");
    assert_near(dy.atan2(dx).to_degrees(), 62.5, 1e-6, "angle");
}

#[test]
fn the_encoder_equals_rounding_the_inverse_curve() {
    for response in [Response::Linear, Response::Srgb, Response::Gamma(2.2), Response::Gamma(0.5)] {
        for full_scale in [15, 255, 1023, 65535] {
            let encoder = Encoder::new(response, full_scale);
            for step in 0..=10_007 {
                let light = (f64::from(step) / 10_007.0).powi(3);
                let exact = response.drive(light) * f64::from(full_scale);
                assert_near(f64::from(encoder.level(light)), exact, 0.5 + 1e-6, (response, light));
            }
            for light in [f64::NEG_INFINITY, -1.0, -0.0, 1e-300, f64::NAN] {
                assert_eq!(encoder.level(light), 0, "{light}");
            }
            assert_eq!([7.0, f64::INFINITY].map(|light| encoder.level(light)), [full_scale; 2]);
        }
    }
    assert_eq!(Encoder::new(Response::Linear, 255).level(1.5 * (67.0 / 255.0)), 101);
}

#[test]
fn the_diagram_fill_has_no_false_edges() {
    let srgb = Primaries::srgb();
    let fill = |x: f64, y: f64| diagram_fill(&srgb, Xy::new(x, y));
    // At a crease, halving the step halves the bend; on a smooth surface it quarters it.
    let worst_bend = |step: f64| {
        let mut worst = 0.0_f64;
        for y in [0.1, 0.2, 0.33, 0.5, 0.7] {
            let mut x = 0.02;
            while x + y < 1.0 {
                assert!(fill(x, y).min_element() >= 0.0 && fill(x, y).max_element() <= 1.0);
                worst =
                    worst.max((fill(x - step, y) + fill(x + step, y) - 2.0 * fill(x, y)).length());
                x += 1e-4;
            }
        }
        worst
    };
    assert_near(worst_bend(1e-3) / worst_bend(5e-4), 4.0, 0.1, "bend ratio");
}

#[test]
fn colours_are_read_as_people_type_them() {
    for text in ["204, 102, 34", "rgb(204 102 34)", "#CC6622", "cc6622", "#c62", " 204;102;34 "] {
        assert_eq!(text.parse(), Ok(Codes([204, 102, 34])), "{text}");
    }
    for text in ["", "1,2", "1,2,256", "#12345", "red", "1,2,3,4", "+12345", "1.5,2,3"] {
        assert!(text.parse::<Codes>().is_err(), "{text}");
    }
}
