//! What was done to an image reaches the page's answers, and What if asks before it guesses.

use reference::assert_near;
use subpixel_app::{Action, Tab};
use subpixel_formats::image::Range;
use subpixel_jobs::{Export, FileKind, RateSides, WhatIfFile};
use subpixel_scenario::Pair;

use crate::browser::{Browser, assert_has, file, photo};

fn open(page: &mut Browser, name: &str) {
    let bytes = std::fs::read(reference::path(&format!("crates/decode/tests/inputs/{name}")));
    page.open(&[file(name, bytes.unwrap())]);
}

fn saved(page: &mut Browser, export: Export) -> Vec<u8> {
    page.act(Action::Export("file".into(), export));
    page.downloads.pop().unwrap().1
}

fn what_if_file(page: &mut Browser, kind: WhatIfFile) -> Vec<u8> {
    let question = page.state.what_if().asked_question().unwrap();
    saved(page, Export::WhatIf(kind, question, None, 0))
}

/// A slide's words, without the breaks between its lines.
fn words(svg: &[u8]) -> String {
    let svg = String::from_utf8_lossy(svg);
    svg.split('<').filter_map(|it| Some(it.split_once('>')?.1)).collect()
}

#[test]
fn what_if_asks_for_the_backdrop_and_every_answer_names_it() {
    let mut page = Browser::at("tab=whatif");
    open(&mut page, "frame-no-fill.png");
    assert_eq!(page.state.what_if().screen_without_backdrop().unwrap().name(), "frame-no-fill.png");
    assert!(page.state.what_if().answer().is_none() && page.state.is_ready());

    page.set("backdrop", "white");
    assert_near(
        page.state.what_if().answer().unwrap().options[0].minutes_gained.unwrap(),
        94.0,
        0.5,
        "dark",
    );
    assert_has(&words(&what_if_file(&mut page, WhatIfFile::Slide)), "counted as white.");

    let mut other = Browser::at("");
    other.load(FileKind::Archive, "q.subpixel", what_if_file(&mut page, WhatIfFile::Question));
    assert_has(&words(&what_if_file(&mut other, WhatIfFile::Slide)), "counted as white.");
}

#[test]
fn black_is_an_answer_too_and_a_link_keeps_it() {
    let mut page = Browser::at("tab=whatif");
    open(&mut page, "frame-no-fill.png");
    page.set("backdrop", "black");
    assert_has(&words(&what_if_file(&mut page, WhatIfFile::Slide)), "counted as black.");
    let mut other = Browser::at(&page.state.link());
    open(&mut other, "frame-no-fill.png");
    assert_eq!(other.state.what_if().answer(), page.state.what_if().answer());
}

#[test]
fn compare_s_report_and_plots_name_the_image_that_a_note_is_about() {
    let mut page = Browser::at("tab=compare&device=tv");
    page.open(&[photo("plain.png")]);
    open(&mut page, "phone-hdr-screenshot.png");
    let note = "“phone-hdr-screenshot.png”: Its HDR gain map was not applied.";
    assert_has(&page.state.caption("converters"), note);
    let set =
        subpixel_jobs::ImageSet { images: page.state.set.digested().unwrap(), pins: Vec::new() };
    assert_has(&String::from_utf8(saved(&mut page, Export::Report(set))).unwrap(), note);
}

#[test]
fn two_panels_name_a_gain_map_and_refuse_an_image_whose_range_was_lost() {
    let mut page = Browser::at("tab=versus");
    let slide = |page: &mut Browser| {
        words(&saved(
            page,
            Export::SidesSlide(
                Pair::Panels,
                "it".into(),
                subpixel_jobs::versus::SlideView::default(),
                false,
            ),
        ))
    };
    open(&mut page, "phone-hdr-screenshot.png");
    assert_has(&page.state.versus().compared_notes(), "gain map");
    assert_has(&slide(&mut page), "gain map");

    open(&mut page, "pq.avif");
    assert_eq!(page.state.versus().lost_range(), Some(Range::Hdr));
    assert!(page.state.answers.current::<RateSides>().is_none());
    let said = slide(&mut page);
    assert!(said.contains("HDR range was lost") && !said.contains("nits"), "{said}");
    page.show_tab(Tab::Rgbw);
    assert_has(&page.state.caption("answer"), "The browser reduced its HDR range to sRGB.");
}
