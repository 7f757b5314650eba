//! Held to colour-science, to NumPy, and to figures that can be worked out on paper.

use crate::common::driven;
use reference::{assert_near, table};
use subpixel_color::{Primaries, Xy, Xyz};
use subpixel_rgbw::layout::Layout;
use subpixel_rgbw::panel::{Description, Panel};
use subpixel_settings::Named;
use subpixel_versus::drive::{Beyond, Driven};
use subpixel_versus::gamut::{BT_2020, p3_percent};
use subpixel_versus::itp::{Itp, pq_signal};
use subpixel_versus::lettering::Lettering;
use subpixel_versus::text::{FINE, Page, Rendering, Screen, chroma, fringe};
use subpixel_versus::wear::{Law, Wear, drift, grey_field};

#[test]
fn delta_e_itp_is_colour_science_s() {
    for row in table("versus-itp") {
        let [first, second] = [["x1", "y1", "z1"], ["x2", "y2", "z2"]].map(|names| {
            let [x, y, z] = row.all(names);
            Itp::shared().place(Xyz::new(x, y, z))
        });
        assert_near(first.distance(second), row.get("delta_e"), 0.005, &row);
    }
    // BT.2408, Table 1.
    assert_near(pq_signal(203.0), 0.58, 0.005, "white");
}

fn fringe_of(lettering: &Lettering, rendering: Rendering, screen: Screen) -> f64 {
    let page = Page::of_text(lettering, [1.0, 0.0], rendering);
    let eye = page.eye(screen.ppi, 60.0);
    fringe(&chroma(&page.on(screen).seen(&eye)), &chroma(&page.seen_sharp(&eye)))
}

#[test]
fn fringes_are_those_of_numpy_at_full_resolution() {
    let is_ink = |at: usize| {
        let (x, y) = (at % (48 * FINE), at / (48 * FINE));
        let slanted = x + if x > 300 { y / 3 } else { 0 };
        (50..170).contains(&y) && (slanted % 53 < 15 || y / 14 == 7 && x % 159 < 60)
    };
    let ink = (0..48 * 20 * FINE * FINE).map(|at| is_ink(at).into()).collect();
    let strokes = Lettering { size: [48, 20], ink, missing: String::new() };
    for row in table("versus-fringes") {
        let rendering = Rendering::from_id(row.text("rendering")).unwrap();
        let layout = Layout::from_id(row.text("layout")).unwrap();
        let expected: f64 = row.get("fringe");
        let screen = Screen { layout, ppi: row.get("ppi"), is_rotated: row.text("rotated") == "1" };
        let found = fringe_of(&strokes, rendering, screen);
        assert_near(found, expected, 0.02 * expected, &row);
    }
}

#[test]
fn letters_that_the_font_lacks_are_named() {
    let text = Lettering::of("aä\tЖ漢", 14.0);
    assert_eq!(text.missing, "漢");
    assert_eq!(text.ink, Lettering::of("aä Ж", 14.0).ink);
}

#[test]
fn p3_is_covered_as_the_triangles_areas_say() {
    let srgb = [Xy::new(0.64, 0.33), Xy::new(0.3, 0.6), Xy::new(0.15, 0.06)];
    // sRGB lies within P3, and their areas in u′v′ are 0.06489 and 0.08148.
    assert_near(p3_percent(srgb), 79.64, 0.02, "sRGB");
    assert_near(p3_percent(Primaries::P3), 100.0, 1e-9, "P3");
    assert_near(p3_percent(BT_2020), 100.0, 0.1, "BT.2020");
}

#[test]
fn a_white_window_dims_once_it_draws_the_load_limit() {
    // Full white is 600 W of emitters, and the limit is 150 W.
    let own = driven("qd-oled", Beyond::Dim).panel().description().clone();
    let own = Description { windows: Vec::new(), load_limit_mw: Some(150_000.0), ..own };
    let panel = Driven::new(Panel::new(own).unwrap().into(), 203.0, Beyond::Dim);
    for (share, nits) in [(0.1, 1016.0), (0.25, 1016.0), (0.5, 508.0), (1.0, 254.0)] {
        assert_near(panel.window_nits(share), nits, 0.01, share);
    }
}

#[test]
fn a_table_of_windows_dims_by_the_largest_channel_and_is_interpolated_on_logarithms() {
    let panel = driven("qd-oled", Beyond::Dim);
    // Yoshihara's readings, and the geometric mean of two of them.
    let between = ((0.05_f64 * 0.1).sqrt(), (778.1_f64 * 469.8).sqrt());
    for (share, nits) in [(0.0, 1016.0), (0.01, 1016.0), (0.1, 469.8), between, (1.0, 251.2)] {
        assert_near(panel.window_nits(share), nits, 0.01, share);
    }
    // A fifth of the screen at half of blue's peak is a load of 10%.
    let blue = panel.panel().primaries().xyz([0.0, 0.0, 508.0].into());
    assert_near(panel.window(blue, 0.2)[0] / blue.luminance(), 469.8 / 1016.0, 1e-9, "blue");
}

#[test]
fn no_colour_is_brighter_than_a_panel_s_stated_peak() {
    let own = driven("woled-hdr", Beyond::Dim).panel().description().clone();
    let panel = Panel::new(Description { peak_nits: Some(400.0), ..own }).unwrap();
    for beyond in [Beyond::Dim, Beyond::Dilute] {
        let panel = Driven::new(panel.clone().into(), 203.0, beyond);
        assert_near(panel.window_nits(0.01), 400.0, 1e-6, "white");
        let drive = panel.drive(Xy::new(0.33, 0.34).with_luminance(450.0));
        assert!(drive.is_beyond);
        assert_near(panel.output(drive.shares).0.luminance(), 400.0, 1e-6, "a pale colour");
    }
}

const LAW: Law = Law { exponent: 1.5, shape: 1.0, loss: 0.1 };

#[test]
fn an_emitter_at_a_quarter_of_the_drive_lasts_eight_times_as_long() {
    let (panel, mut wear) = (driven("qd-oled", Beyond::Dim), Wear::new(LAW, 2));
    let colour = panel.panel().primaries().xyz([400.0, 100.0, 0.0].into());
    wear.add(&panel, &[colour, Xyz::default()], 1.0);
    let [Some(red), Some(green), None, None] = wear.relative_lives() else { panic!("two are lit") };
    assert_near(green / red, 4.0_f64.powf(1.5), 1e-6, "Codrea, Eq. 6.3");
    let left = wear.left();
    assert_near(left[0].x, 0.9, 1e-9, "the most worn");
    let (worn, new) = grey_field(&panel, &left, 100.0);
    assert!(worn[0].luminance() < 98.0 && worn[1] == new);
    let [whole, most] = drift(&worn, new);
    assert_near(whole, most / 2.0, 0.03 * most, "half of the screen is worn");
}

#[test]
fn on_grey_w_wears_first() {
    let (panel, mut wear) = (driven("woled-hdr", Beyond::Dim), Wear::new(LAW, 1));
    wear.add(&panel, &[Xy::D65.with_luminance(200.0)], 1.0);
    let lives = wear.relative_lives();
    assert_eq!(lives[3], Some(1.0));
    assert!(lives[..3].iter().flatten().all(|&it| it > 1.0), "{lives:?}");
}
