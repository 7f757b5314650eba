//! A television's readings, and a limiter by window size in every tab's figures.

use std::fmt::Write;

use reference::assert_near;
use subpixel_engine::what_if::ScreenImage;
use subpixel_engine::{Engine, Image};
use subpixel_formats::readings;
use subpixel_jobs::fit::{Fit, FitError, FitInput, LoadLimit};
use subpixel_report::fit::basis;
use subpixel_rgbw::panel::{Origin, Scale};
use subpixel_scenario::Scenario;
use subpixel_versus::drive::{Beyond, Driven};
use subpixel_versus::figures::Peaks;
use subpixel_versus::itp::pq_nits;
use subpixel_whatif::question::{Question, Screen};

/// A whole LG C2, as Greening of Streaming read it.
const C2: &str =
    "r,g,b,power_w\n0,0,0,37.3\n255,255,255,90.3\n255,0,0,106.3\n0,255,0,95.9\n0,0,255,95.5";
const WINDOWS: &str = "window,luminance\n2,1000\n10,500\n100,250";

fn made(name: &str) -> String {
    let bytes = std::fs::read(reference::path(&format!("tests/inputs/readings/{name}"))).unwrap();
    readings::decode(&bytes).unwrap()
}

fn fit(files: &[&str], panel: Option<&str>) -> Result<Fit, FitError> {
    subpixel_engine::fit::of(&FitInput {
        name: "Mine".into(),
        readings: files.iter().flat_map(|it| readings::read(it).unwrap().0).collect(),
        scale: Scale::default(),
        rest_from: panel.map(|it| Scenario::from_link(&format!("panel={it}")).0),
        load_limit: LoadLimit::Off,
    })
}

fn driven(fit: &Fit) -> Driven {
    Driven::new(fit.scenario.panel().clone(), 203.0, Beyond::Dim)
}

fn flat(colour: [u8; 3]) -> Image {
    Image::from_rgb([1, 1], colour.into()).unwrap()
}

#[test]
fn five_fields_of_a_white_oled_give_a_panel_that_draws_them() {
    let own = fit(&[C2], None).unwrap();
    assert!(own.figures.hidden_white && basis(&own).contains("Kodak’s rule"));
    let mut scenario = own.scenario;
    scenario.set("converter", "kodak").unwrap();
    for (colour, watts) in [([255; 3], 90.3), ([255, 0, 0], 106.3), ([0, 0, 255], 95.5)] {
        let figures = Engine::default().rgbw(&flat(colour), &scenario);
        assert_near(figures.power_mw.unwrap() / 1000.0, watts, 0.1, colour);
    }
}

#[test]
fn a_white_oled_s_peak_is_its_measured_white_and_its_nits_stay_r_g_b() {
    for (file, panel, [colours, white]) in [
        ("white-oled.ti3", None, [400.0, 800.0]),
        ("white-oled.ti3", Some("woled-tv"), [400.0, 800.0]),
        ("monitor.icc", Some("woled-hdr"), [120.0, 120.0]),
        ("monitor.icc", Some("woled-tv"), [120.0, 120.0]),
        ("hdr-mode.ti3", None, [1000.0, 1000.0]),
    ] {
        let own = fit(&[&made(file)], panel).unwrap();
        assert_near(own.figures.nits.unwrap() / colours, 1.0, 0.01, (file, panel));
        assert_near(Peaks::of(&driven(&own)).white / white, 1.0, 0.01, (file, panel));
        assert_eq!(own.figures.pq, file == "hdr-mode.ti3");
        assert!(own.figures.held_out_error_percent.unwrap() < 3.0, "{file}: {:?}", own.figures);
    }
}

#[test]
fn a_white_oled_in_pq_is_found_from_its_ramps() {
    // It follows PQ in BT.2020's shares of luminance. White ends at 700 nits, and a primary at half of its share.
    let mut text = String::from("r,g,b,nits\n0,0,0,0\n");
    for level in [64_u8, 96, 128, 144, 160, 176, 192, 255] {
        let asked = pq_nits(f64::from(level) / 255.0);
        writeln!(text, "{level},{level},{level},{}", asked.min(700.0)).unwrap();
        for ([r, g, b], share) in
            [([level, 0, 0], 0.2627), ([0, level, 0], 0.678), ([0, 0, level], 0.0593)]
        {
            writeln!(text, "{r},{g},{b},{:.5}", share * asked.min(350.0)).unwrap();
        }
    }
    let own = fit(&[&text], None).unwrap();
    assert!(own.figures.pq && own.figures.hidden_white, "{:?}", own.figures);
    let peaks = Peaks::of(&driven(&own));
    assert_near(peaks.colour(), 350.0, 2.0, "R+G+B");
    assert_near(peaks.white, 700.0, 7.0, "white");
}

#[test]
fn a_table_of_windows_is_read_as_people_save_it() {
    let table =
        |text: &str| fit(&[text], None).unwrap().scenario.panel().description().windows.clone();
    let expected = [[2.0, 1000.0], [10.0, 500.0], [100.0, 250.0]];
    for text in [
        WINDOWS,
        "window_percent,nits\n100,250\n2,1000\n10,500",
        "My TV\r\n\r\nWindow (%);Luminance (cd/m²)\r\n2;1000,0\r\n10;500,0\r\n25;\r\n100;250,0\r\n",
        "Window size\tNits\n2%\t1000\n10%\t490\n10%\t510\n100%\t250",
        "window (0-1),nits\n0.02,1000\n0.1,500\n1,250",
        "r,g,b,window,nits\n255,255,255,2,1000\n255,255,255,10,500\n255,255,255,100,250",
    ] {
        assert!(readings::is_in(text), "{text}");
        assert_eq!(table(text), expected, "{text}");
    }
    for (text, words) in [
        ("window,nits\n0.02,1000\n1,250", "State the scale"),
        ("window,nits\n2,1000\n150,250", "up to 100"),
        ("window,nits\n10,1000", "at least two"),
        ("window,peak\n2,1000\n100,250", "columns window, luminance"),
        ("window;nits\n2;1.016\n100;250", "thousands"),
    ] {
        let cause = readings::read(text).unwrap_err().to_string();
        assert!(cause.contains(words), "{cause}");
    }
}

#[test]
fn windows_beside_other_readings_keep_both() {
    let own = fit(&[C2, WINDOWS], None).unwrap();
    let (panel, description) = (driven(&own), own.scenario.panel().description());
    assert_eq!(description.origin("windows"), Origin::Measured);
    for (share, nits) in [(0.02, 1000.0), (0.1, 500.0), (1.0, 250.0)] {
        assert_near(panel.window_nits(share), nits, 0.5, share);
    }
    // The fields were read under the limiter.
    let white = panel.brightest(subpixel_color::Xy::D65).0;
    assert_near(panel.window(white, 1.0)[1] / 1000.0, 90.3, 0.5, "a white field");
    assert_eq!(fit(&[&made("monitor.icc"), WINDOWS], None), Err(FitError::OtherMode(120.0)));
}

#[test]
fn every_tab_dims_a_picture_by_the_table() {
    // A tenth of the pixels are blue. The Dell leaves 469.8 of 1016 nits at a load of 10%.
    let image = Image::from_rgb([10, 1], [vec![0, 0, 255], vec![0; 27]].concat()).unwrap();
    let (engine, share) = (Engine::default(), 469.8 / 1016.0);
    let figures = engine.rgbw(&image, &Scenario::from_link("panel=qd-oled").0);
    assert_near(figures.load_share_percent.unwrap(), 100.0 * share, 1e-6, "the RGBW tab");
    assert_near(figures.reference_power_mw, 50_000.0 + share * 20_000.0, 1e-3, "its power");
    let screens = vec![Screen { name: String::new(), image: ScreenImage::new(&image), share: 1.0 }];
    let question = Question { screens, ..Question::default() };
    for (brightness, nits) in [(100, 469.8), (50, 778.1), (20, 1016.0)] {
        let link = format!("whatif-panel=qd-oled&whatif-screen-brightness={brightness}");
        let (scenario, problems) = Scenario::from_link(&link);
        assert!(problems.is_empty(), "{problems:?}");
        let left = engine.what_if(&question, &scenario).baseline.load_limited_percent;
        assert_near(left, 100.0 * nits / 1016.0, 1e-6, brightness);
    }
}

#[test]
fn version_1_files_with_windows_open_whole() {
    let fixture = |name: &str| {
        std::fs::read_to_string(reference::path(&format!("crates/scenario/tests/fixtures/{name}")))
            .unwrap()
    };
    let panel = subpixel_formats::panel::read(&fixture("panel-v1-windows.json")).unwrap();
    assert_eq!(
        subpixel_formats::panel::read(&subpixel_formats::panel::write(&panel)).unwrap(),
        panel
    );
    assert_eq!(
        (panel.description().ppi, panel.description().origin("ppi")),
        (Some(68.0), Origin::Declared)
    );
    assert_near(
        Driven::new(panel.into(), 203.0, Beyond::Dim).window_nits(0.1),
        760.0,
        1e-6,
        "the panel",
    );
    let own = fit(&[&fixture("readings-v1-windows.csv")], None).unwrap();
    assert_near(driven(&own).window_nits(0.1), 800.0, 1.0, "the readings");
}

#[test]
fn a_limiter_that_was_not_read_is_assumed_and_spares_a_dim_display() {
    let dim = fit(&[&made("monitor.icc")], Some("qd-oled")).unwrap();
    assert_near(driven(&dim).window_nits(1.0), 120.0, 1.0, "an SDR white");
    let own = fit(&[C2], Some("woled-hdr")).unwrap();
    let (panel, description) = (driven(&own), own.scenario.panel().description());
    assert!(panel.window_nits(1.0) < 0.5 * panel.window_nits(0.02));
    assert_eq!(description.origin("windows"), Origin::Assumed);
    let white = panel.brightest(subpixel_color::Xy::D65).0;
    assert_near(panel.window(white, 1.0)[1] / 1000.0, 90.3, 0.5, "a white field");
    assert_eq!(
        fit(&[WINDOWS, "window,nits\n2,700\n100,240"], None),
        Err(FitError::WindowTwice(2.0))
    );
}
