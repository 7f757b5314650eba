//! What the Passive OLED and LED wall tabs open on, and the captions of saved plots.

use reference::assert_near;
use subpixel_app::Tab;
use subpixel_jobs::passive::{Leftover, Scanned};
use subpixel_jobs::{OledScan, OledSchemes};

use crate::browser::{Browser, assert_has};

fn mean_nc(scanned: &Scanned, part: fn(&Leftover) -> f64) -> f64 {
    let all = scanned.rows.concat();
    all.iter().map(part).sum::<f64>() / all.len() as f64
}

#[test]
fn the_scan_dumps_the_charge_that_the_figures_count() {
    let page = Browser::at("tab=passive");
    assert!(page.state.answers.current::<OledSchemes>().is_none(), "the overview has no table");
    let [conventional, sqc] = page.state.answers.current::<OledScan>().unwrap();
    let figures = &page.state.passive().overview().unwrap().figures;
    // The display has 96 × 64 pixels, and Codrea scans it 91.9 times a second.
    let frame_hz = page.state.scenario.display().design().frame_hz;
    let dumped_ma = |scanned| 1e-6 * 96.0 * 64.0 * frame_hz * mean_nc(scanned, |it| it.dumped_nc);
    assert_near(dumped_ma(conventional), figures.conventional_discharge_ma, 1e-9, "conventional");
    assert_near(dumped_ma(sqc), figures.sqc_discharge_ma, 1e-9, "SQC");
    assert_near(mean_nc(conventional, |it| it.kept_nc), 0.0, 0.0, "it keeps nothing");
    assert!(mean_nc(sqc, |it| it.kept_nc) > mean_nc(sqc, |it| it.dumped_nc));
}

#[test]
fn the_scan_takes_a_display_of_any_size() {
    for (columns, rows, groups) in [(1, 1, 1), (49, 2, 25), (160, 3, 40)] {
        let page =
            Browser::at(&format!("tab=passive&columns={columns}&rows={rows}&current-ua=330"));
        let scanned = &page.state.answers.current::<OledScan>().unwrap()[1];
        assert_eq!((scanned.light.size, scanned.rows[0].len()), ([columns, rows], groups));
    }
}

#[test]
fn the_wall_s_button_opens_a_large_wall_and_a_link_its_own() {
    assert_eq!(Browser::at("tab=wall").state.scenario.wall().size, [8, 8]);
    let mut page = Browser::at("converter=kodak");
    page.show_tab(Tab::Wall);
    page.reload();
    assert_eq!(page.state.scenario.wall().size, [64, 64]);
    page.show_tab(Tab::Rgbw);
    assert_eq!(page.state.link(), "v=1&converter=kodak");
    page.show_tab(Tab::Wall);
    page.set("wall-columns", "20");
    page.show_tab(Tab::Rgbw);
    page.show_tab(Tab::Wall);
    assert_eq!(page.state.scenario.wall().size, [20, 64]);
}

#[test]
fn the_wall_s_overview_looks_at_an_edge_between_white_and_a_colour() {
    // Three rows: black, then red from column 4, then white from column 8.
    let row = [[0; 4], [255, 0, 0, 0], [0, 0, 0, 255]].map(|levels| [levels; 4]);
    let cursor = |link| {
        Browser::at(link).state.wall().followed_pixel([12, 3], &row.as_flattened().repeat(3))
    };
    assert!(matches!(cursor("tab=wall"), [7 | 8, 1]));
    assert_eq!(cursor("tab=wall&wall-pixel=2,0&closer=off"), [2, 0]);
}

#[test]
fn a_caption_names_the_image_the_panel_and_the_converter() {
    for (link, plot, words) in [
        (
            "sample=cat&converter=kodak&ratio=0.5",
            "diagram",
            "Image: Cat. Panel: White-OLED microdisplay. Converter: Kodak. White mixing ratio: 0.5.",
        ),
        (
            "tab=passive&sample=cat&scheme=hz&rotate=90",
            "oscilloscope",
            "Image: Cat. Panel: passive OLED, 96×64. Driving scheme: hZ. Rotate: 90°.",
        ),
        ("tab=wall&wall-content=bars", "bit-planes", "LED wall, 8×8. The wall shows: Colour bars."),
        (
            "tab=compare&set=cat,coffee",
            "panels",
            "Images: Cat, Coffee. Device: Phone (concept). Panel: ",
        ),
    ] {
        assert_has(&Browser::at(link).state.caption(plot), words);
    }
}
