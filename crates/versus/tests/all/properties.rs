//! What holds for any colour, on seeded random ones.

use crate::common::driven;
use fastrand::Rng;
use glam::{DVec3, Vec3};
use reference::assert_near;
use subpixel_color::{Primaries, Xyz};
use subpixel_rgbw::layout::Layout;
use subpixel_rgbw::panel::PRESETS;
use subpixel_settings::Named;
use subpixel_versus::colours::{Counter, MOST};
use subpixel_versus::drive::{Beyond, Driven};
use subpixel_versus::itp::Itp;
use subpixel_versus::text::{Page, Screen};

/// Each preset dimming and diluting, with colours from far below to far above what it reaches.
fn for_each_colour(least: f64, check: impl Fn(&[Driven; 2], Xyz)) {
    let mut random = Rng::with_seed(19);
    for preset in PRESETS {
        let both = [Beyond::Dim, Beyond::Dilute].map(|it| driven(preset.id, it));
        for _ in 0..3000 {
            let rgb = DVec3::from([(); 3].map(|()| least + random.f64().powi(3)));
            check(&both, both[0].panel().primaries().xyz(rgb * 1e4_f64.powf(random.f64())));
        }
    }
}

fn shown(panel: &Driven, wanted: Xyz) -> Xyz {
    panel.output(panel.drive(wanted).shares).0
}

#[test]
fn no_drive_leaves_0_to_1() {
    for_each_colour(-0.2, |both, wanted| {
        for shares in both.iter().map(|it| it.drive(wanted).shares) {
            assert!(shares.min_element() >= 0.0 && shares.max_element() <= 1.0, "{shares}");
        }
    });
}

#[test]
fn dim_keeps_chromaticity_and_gives_up_no_more_light_than_it_must() {
    for_each_colour(1e-3, |[dim, _], wanted| {
        let (light, drive) = (shown(dim, wanted), dim.drive(wanted));
        assert_near(light.uv().unwrap().distance(wanted.uv().unwrap()), 0.0, 1e-6, wanted);
        let is_full = drive.shares.truncate().max_element() > 1.0 - 1e-9;
        assert!(
            is_full || (light.luminance() / wanted.luminance() - 1.0).abs() < 1e-9,
            "{wanted:?}"
        );
    });
}

#[test]
fn dilute_never_gives_less_luminance_than_dim_nor_more_than_is_asked() {
    for_each_colour(0.0, |both, wanted| {
        let [dim, dilute] = both.each_ref().map(|it| shown(it, wanted).luminance());
        assert!(dilute >= dim && dilute <= wanted.luminance() * (1.0 + 1e-9), "{wanted:?}");
        assert!(both[0].uses_white() || dilute <= dim);
    });
}

#[test]
fn an_srgb_colour_within_both_volumes_looks_the_same_on_both() {
    let both = ["woled-hdr", "qd-oled"].map(|it| driven(it, Beyond::Dim));
    let (mut random, mut inside) = (Rng::with_seed(19), 0);
    for _ in 0..5000 {
        let wanted = Primaries::srgb().xyz(DVec3::from([(); 3].map(|()| 203.0 * random.f64())));
        let is_within = |it: &Driven| it.panel().primaries().rgb(wanted).min_element() >= 0.0;
        if both.iter().all(is_within) {
            let [first, second] = both.each_ref().map(|it| Itp::shared().place(shown(it, wanted)));
            assert_near(first.distance(second), 0.0, 1e-3, wanted);
            inside += 1;
        }
    }
    assert!(inside > 4900, "{inside}");
}

#[test]
fn a_flat_colour_has_the_same_mean_light_on_every_layout() {
    let mut random = Rng::with_seed(19);
    for _ in 0..20 {
        let rgb = Vec3::from([(); 3].map(|()| random.f32()));
        let page = Page::of_pixels([4, 2], vec![rgb; 8]);
        let (eye, wanted) = (page.eye(40.0, 30.0), Primaries::srgb().xyz(rgb.as_dvec3()));
        for &layout in Layout::ALL {
            let seen = page
                .on(Screen { layout, ppi: 40.0, is_rotated: (layout as u8).is_multiple_of(2) })
                .seen(&eye);
            let mean = seen.iter().sum::<DVec3>() / seen.len() as f64;
            assert_near(mean.distance(wanted.to_array().into()), 0.0, 1e-4, (layout, rgb));
        }
    }
}

#[test]
fn counting_near_colours_together_keeps_every_pixel_and_all_light() {
    let (mut random, mut counter, mut sum) = (Rng::with_seed(19), Counter::default(), DVec3::ZERO);
    for _ in 0..2 * MOST {
        let light = Vec3::from([(); 3].map(|()| 50.0 * random.f32().powi(4) - 0.1));
        counter.add(&[(light, 1)]);
        sum += light.as_dvec3();
    }
    let counted = counter.finish();
    assert!(counted.len() <= MOST);
    assert_near(counted.iter().map(|it| it.1).sum(), 2.0 * MOST as f64, 0.0, "pixels");
    assert_near(
        counted.iter().map(|it| it.0 * it.1).sum::<DVec3>().distance(sum),
        0.0,
        1e-3,
        "light",
    );
}
