//! Two panels on an image, from the file to the figures.

use crate::common::{image, scenario};
use image::codecs::png::PngEncoder;
use image::{ImageBuffer, ImageEncoder, Rgb};
use reference::{assert_near, table};
use subpixel_engine::versus::Sides;
use subpixel_engine::{Engine, Image};
use subpixel_formats::intake::Intake;
use subpixel_report::versus::Compared;
use subpixel_scenario::Pair;
use subpixel_versus::figures::Versus;

/// The frame of `reference/versus.py`. It has more colours than are counted one by one.
fn pq_frame() -> Image {
    let signals = |x, y| [50_000 - 31 * x - 23 * y, 16_000 + 52 * x, 12_000 + 70 * y + 5 * x];
    let pixels = ImageBuffer::from_fn(640, 480, |x, y| {
        Rgb(signals(x, y).map(|it: u32| u16::try_from(it).unwrap()))
    });
    let mut file = Vec::new();
    let mut png = PngEncoder::new(&mut file);
    png.set_icc_profile(moxcms::ColorProfile::new_bt2020_pq().encode().unwrap()).unwrap();
    pixels.write_with_encoder(png).unwrap();
    Image::decode_with_source(&file, &Intake::default()).unwrap()
}

fn figures(image: &Image, link: &str) -> Versus {
    Sides { engine: &Engine::default(), image, scenario: &scenario(link), pair: Pair::Panels }
        .figures()
}

#[test]
fn a_pq_frame_s_figures_are_numpy_s_for_every_pixel() {
    let frame = pq_frame();
    for row in table("versus") {
        let found = figures(&frame, &format!("v=1&beyond={}", row.text("beyond")));
        let own = &found.panels[usize::from(row.text("panel") == "qd-oled")];
        let peaks = own.peak_nits;
        for (name, value, share) in [
            ("power_mw", own.power_mw, 1e-3),
            ("mean_nits", own.mean_nits, 1e-3),
            ("beyond_percent", own.beyond_percent, 0.01),
            ("delta_e_itp_p95", own.delta_e_itp_p95, 0.005),
            ("white", peaks.white, 1e-4),
            ("red", peaks.red, 1e-4),
            ("green", peaks.green, 1e-4),
            ("blue", peaks.blue, 1e-4),
        ] {
            let expected: f64 = row.get(name);
            assert_near(value, expected, share * expected, (name, &row));
        }
    }
}

#[test]
fn an_srgb_image_s_white_is_at_sdr_nits_and_a_pq_frame_ignores_them() {
    let white = image([2, 2], |_, _| [255; 3]);
    for (link, nits) in [("v=1", 203.0), ("v=1&sdr-nits=100", 100.0)] {
        for own in figures(&white, link).panels {
            assert_near(own.mean_nits / (own.load_share_percent / 100.0), nits, 0.01, link);
        }
    }
    let frame = pq_frame();
    assert_eq!(figures(&frame, "v=1"), figures(&frame, "v=1&sdr-nits=100"));
}

#[test]
fn a_black_image_has_no_break_even() {
    let found = figures(&image([2, 2], |_, _| [0; 3]), "v=1");
    assert_eq!((found.break_even, found.saving_percent), (None, None));
}

#[test]
fn a_small_white_window_is_a_highlight_whatever_lies_around_it() {
    for around in [0, 30] {
        let window =
            image([100, 100], |x, y| if x < 10 && y < 10 { [255; 3] } else { [around; 3] });
        let [white] = figures(&window, "v=1&sdr-nits=900").highlights[..] else {
            panic!("one hue")
        };
        assert_near(white.wanted_nits, 900.0, 0.01, around);
    }
}

#[test]
fn a_backlit_panel_loses_a_quarter_of_its_aperture_under_either_signal() {
    let (white, scenario) = (image([2, 2], |_, _| [128; 3]), scenario("v=1&panel=rgbw-lcd"));
    let sides = Sides {
        engine: &Engine::default(),
        image: &white,
        scenario: &scenario,
        pair: Pair::WhiteOffAndOn,
    };
    let own = scenario.panel().description();
    let expected = own.idle_mw + own.backlight_mw.unwrap() / 0.75;
    assert_near(sides.figures().equal_power_mw.unwrap(), expected, 1e-6, "§2.1 of Can's thesis");
    assert_eq!(sides.wear()[1].relative_life, [None; 4]);
}

#[test]
fn lines_of_one_pixel_wear_the_screen_wherever_they_fall() {
    let (engine, scenario) = (&Engine::default(), &scenario("v=1"));
    for phase in 0..4 {
        let image = &image([1024, 144], |x, _| if x % 4 == phase { [255, 0, 0] } else { [0; 3] });
        let worn = Sides { engine, image, scenario, pair: Pair::Panels }.wear();
        assert_eq!(worn[1].relative_life[0], Some(1.0));
    }
}

#[test]
fn the_sentence_names_a_paler_hue_and_a_load_limit() {
    let words = |colour, columns, link| {
        let (versus, scenario) = (
            figures(&image([8, 1], |x, _| if x < columns { colour } else { [0; 3] }), link),
            scenario(link),
        );
        let compared = Compared::new(&scenario, Pair::Panels, &versus);
        format!("{}. {}", compared.sentence(), compared.consequence())
    };
    let paler = words([255, 0, 0], 1, "v=1&sdr-nits=900&beyond=dilute&panel-b=ideal");
    assert!(paler.contains("reds are paler on the LG G2"), "{paler}");
    // The Dell gives a full screen 251 of its 1,016 nits.
    assert!(
        words([255; 3], 8, "v=1&sdr-nits=1016&panel-a=ideal").ends_with("and 25% of the light.")
    );
}
