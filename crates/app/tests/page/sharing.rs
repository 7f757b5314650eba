//! What is shared is what was seen: links on someone's own image, and the picture of the answer.

use subpixel_app::{Action, Framing, Tab, View};
use subpixel_formats::intake::Crop;
use subpixel_jobs::code::CodeFile;
use subpixel_jobs::{Export, FileKind, Selection};
use subpixel_pmoled::Scheme;
use subpixel_report::slide::{Layer, layers};
use subpixel_scenario::Scenario;

use crate::browser::{Browser, assert_has, file, fixture, photo, png};

/// On `a.png`, cropped to 5 × 4, zoomed, and with a selection.
fn sender() -> Browser {
    let mut page = Browser::at("converter=kodak");
    page.open(&[photo("a.png")]);
    page.act(Action::Crop(Crop::new([2, 2], [5, 4])));
    let frame = |View { framing: view, .. }: &mut View| {
        (view.zoom, view.at, view.pixel) = (Some(30.0), Some([3.0, 2.0]), Some([4, 3]));
        view.select = Some(Selection::Region([[1.0, 1.0], [3.0, 3.0]]));
    };
    page.change_view(frame);
    page
}

fn is_unframed(page: &Browser) -> bool {
    page.state.view.framing == Framing::default()
}

#[test]
fn a_link_s_crop_and_view_wait_for_the_file_that_it_was_made_on() {
    let sender = sender();
    let mut page = Browser::at(sender.address());
    assert_has(&page.notices(), "with the link’s crop");
    assert!(is_unframed(&page));

    page.open(&[photo("b.png")]);
    assert_has(&page.notices(), "not the file that the link was made on");
    assert!(is_unframed(&page) && page.state.images.crops.is_empty());

    // It is known by its content, under any name and among others.
    page.open(&[photo("c.png"), file("renamed.png", png(b'a', 255)), photo("d.png")]);
    assert_eq!(
        (&*page.shown(), page.state.images.shown().unwrap().info.size),
        ("renamed.png", [5, 4])
    );
    assert_eq!(
        (page.state.rgbw().figures(), page.address()),
        (sender.state.rgbw().figures(), sender.address())
    );
}

#[test]
fn a_link_finds_its_file_among_the_open_ones_or_says_that_it_shows_another() {
    let (sender, mut page) = (sender(), Browser::at(""));
    page.open(&[photo("b.png")]);
    page.navigate(sender.address());
    page.settle();
    assert_has(&page.notices(), "so you see them on “b.png”");
    assert!(is_unframed(&page));

    let mut page = Browser::at("");
    page.open(&[photo("b.png"), photo("a.png")]);
    page.navigate(sender.address());
    page.settle();
    assert_eq!((&*page.shown(), &*page.notices()), ("a.png", ""));
    assert_eq!(
        (page.state.rgbw().figures(), &page.state.view),
        (sender.state.rgbw().figures(), &sender.state.view)
    );
}

#[test]
fn a_link_without_a_checksum_crops_the_image_that_is_opened_for_it() {
    let mut page = Browser::at("v=1&converter=kodak&crop=2,2,5,4&images=own");
    page.open(&[photo("a.png")]);
    assert_eq!(page.state.rgbw().figures(), sender().state.rgbw().figures());
}

#[test]
fn a_link_made_on_a_sample_says_so_on_one_s_own_image_and_leaves_its_zoom_out() {
    for (link, remark) in [
        ("v=1&zoom=16&at=400,400&select=image,300,300,400,400", "on your image “a.png”"),
        ("v=1&tab=whatif", "choose the sample Light phone app"),
        ("v=1&tab=compare&grouping=concat", "your own images are in the set"),
    ] {
        let mut page = Browser::at("");
        page.open(&[photo("a.png")]);
        page.navigate(link);
        page.settle();
        assert_has(&page.notices(), remark);
        assert!(is_unframed(&page), "{link}");
    }
}

#[test]
fn a_panel_s_name_is_told_of_in_a_link_and_left_out_of_code() {
    let mut page = Browser::at("converter=kodak");
    assert_eq!(page.state.own_words_in_link(), None);
    page.load(FileKind::Json, "panel.json", fixture("panel-v1.json"));
    page.act(Action::Export("kodak.h".into(), Export::Code(CodeFile::C)));
    let code = String::from_utf8(page.downloads.pop().unwrap().1).unwrap();
    let link = code.split("Link: ").nth(1).unwrap().split_whitespace().next().unwrap();
    let (linked, own) = (Scenario::from_link(link).0, page.state.scenario.panel().description());
    let linked = linked.panel().description();
    assert_eq!((&*linked.name, linked.emitters()), ("Own panel", own.emitters()));
    assert_has(&page.state.own_words_in_link().unwrap(), "the panel “Drifting white”");
    page.set("panel", "ideal");
    assert_eq!(
        (page.state.own_words_in_link(), page.address().contains("panel-data")),
        (None, false)
    );
}

fn shared_picture(link: &str, colour: [u8; 3]) -> String {
    let mut bytes = std::io::Cursor::new(Vec::new());
    let pixels = image::RgbImage::from_pixel(40, 30, image::Rgb(colour));
    pixels.write_to(&mut bytes, image::ImageFormat::Png).unwrap();
    let mut page = Browser::at("");
    page.open(&[file("acme/<image a.png", bytes.into_inner())]);
    page.navigate(&format!("v=1&images=own&{link}"));
    page.act(Action::ShowSharedPicture(true));
    page.state.rgbw().rgbw_slide().unwrap().to_string()
}

#[test]
fn the_shared_picture_is_the_same_whatever_the_stage_shows() {
    let plain = shared_picture("converter=canon", [200, 150, 90]);
    for view in
        ["view=error", "view=planes", "versus=philips", "zoom=40&at=3,3", "brightness=driven"]
    {
        assert!(
            shared_picture(&format!("converter=canon&{view}"), [200, 150, 90]) == plain,
            "{view}"
        );
    }
    assert!(plain.contains("Converter: Canon.") && !plain.contains("acme"));
}

#[test]
fn the_shared_picture_says_what_the_page_says() {
    for (link, colour, sentence) in [
        // The ideal W gives the light of R, G and B for the power of one of them.
        ("panel=ideal&converter=kodak", [255; 3], "saves 67% of this picture’s power"),
        // The smaller sub-pixels need 800 mW ÷ 0.75 of backlight beside 200 idle.
        ("panel=rgbw-lcd&converter=kodak", [255; 3], "takes 27% more power"),
        // 149 + 1317 mW.
        ("panel=amoled", [255; 3], "the picture draws 1466 mW"),
        ("converter=kodak", [0; 3], "too dark"),
    ] {
        assert!(shared_picture(link, colour).contains(sentence), "{link}");
    }
}

#[test]
fn a_slide_s_picture_is_a_layer_of_its_own_under_its_marks() {
    let slide = shared_picture("converter=kodak", [9, 99, 199]);
    let [Layer::Drawing(back), Layer::Picture(address, sides), Layer::Drawing(front)] =
        &layers(&slide)[..]
    else {
        panic!("not three layers");
    };
    // 4:3 and as high as the room for it, to one of the picture's whole pixels, which is half a unit.
    for (side, expected) in sides.iter().zip([60.0, 286.0, 490.0 * 4.0 / 3.0, 490.0]) {
        reference::assert_near(*side, expected, 0.5, expected);
    }
    assert!(address.starts_with("data:image/png;base64,") && front.contains("<circle"));
    for svg in [back, front] {
        assert!(
            svg.starts_with("<svg")
                && svg.trim_end().ends_with("</svg>")
                && !svg.contains("<image")
        );
    }
}

#[test]
fn under_conventional_driving_the_passive_tab_shows_no_other_scheme_s_drive() {
    let mut page = Browser::at("scheme=conventional");
    page.show_tab(Tab::Passive);
    let overview = page.state.passive().overview().unwrap();
    assert_eq!((overview.shown, overview.cost.saving_percent), (Scheme::Conventional, Some(0.0)));
    // It discharges every column after every row.
    assert!(overview.bitmaps[4].values.iter().all(|&bit| bit > 0.5));
    assert_has(&page.state.caption("bitmaps"), "Driving scheme: Conventional");
}
