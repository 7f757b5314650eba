//! One tab's work changes no other's answer, and one screen has one power in all of them.

use reference::assert_near;
use subpixel_app::tabs::fit::FitAction;
use subpixel_app::tabs::what_if::edits::try_change;
use subpixel_app::{Action, Tab, Topic, View};
use subpixel_engine::session::Session;
use subpixel_jobs::{AnalyseFrame, OpenAnimation};
use subpixel_scenario::Slot;
use subpixel_whatif::ContentChange;

use crate::browser::{Browser, ask, assert_has, file, photo};

fn screens(page: &Browser) -> Vec<String> {
    page.state.what_if().question().screens.into_iter().map(|it| it.name).collect()
}

#[test]
fn a_question_stays_on_its_image_when_another_is_dropped_on_the_first_tab() {
    let mut page = Browser::at("");
    page.open(&[photo("a.png")]);
    page.show_tab(Tab::WhatIf);
    page.act(try_change(ContentChange::Dark));
    let answer = page.state.what_if().answer().cloned().unwrap();
    page.show_tab(Tab::Rgbw);
    page.open(&[photo("b.png")]);
    page.show_tab(Tab::WhatIf);
    assert_eq!(
        (screens(&page), page.state.what_if().answer()),
        (vec!["a.png".into()], Some(&answer))
    );
}

#[test]
fn what_if_takes_all_that_were_dropped_together_on_the_first_tab() {
    let mut page = Browser::at("");
    page.open(&["a.png", "b.png", "c.png"].map(photo));
    page.show_tab(Tab::WhatIf);
    assert_eq!(screens(&page), ["a.png", "b.png", "c.png"]);
}

#[test]
fn one_screen_on_one_phone_draws_the_same_in_what_if_in_a_comparison_and_in_a_video() {
    let mut gif = std::io::Cursor::new(Vec::new());
    let pixels = image::RgbImage::from_fn(8, 8, |x, _| {
        image::Rgb(if x < 6 { [255; 3] } else { [37, 99, 235] })
    });
    pixels.write_to(&mut gif, image::ImageFormat::Gif).unwrap();
    let mut page = Browser::at("device=amoled-phone");
    page.open(&[file("screen.gif", gif.get_ref().clone())]);
    page.show_tab(Tab::WhatIf);
    let asked_mw = page.state.what_if().answer().unwrap().baseline.display_mw;
    page.show_tab(Tab::Compare);
    let compared = page.state.compare().comparison().unwrap().decision.as_ref().unwrap();
    assert_near(compared.overall.rgb.power_mw, asked_mw, 1e-3, "in a comparison");
    let (mut session, scenario) = (Session::default(), page.state.scenario.video_only());
    ask(&mut session, OpenAnimation, scenario.clone(), gif.into_inner());
    assert_near(
        ask(&mut session, AnalyseFrame(0.0), scenario, Vec::new()).power_mw[0],
        asked_mw,
        1e-3,
        "in a video",
    );
}

#[test]
fn back_closes_the_panel_s_screen() {
    let mut page = Browser::at("tab=whatif");
    page.change_view(|view: &mut View| view.editor = Some(Slot::WhatIf));
    assert!(page.go(-1));
    page.settle();
    assert_eq!((page.state.view.tab, page.state.view.editor), (Tab::WhatIf, None));
}

#[test]
fn editing_one_tab_s_preset_leaves_the_other_tabs_panels() {
    let mut page = Browser::at("panel=amoled&tab=whatif&editor=whatif-panel");
    let others = [Slot::Main, Slot::First, Slot::Second];
    let before = others.map(|it| page.state.scenario.panel_in(it));
    page.act(FitAction::EditNumber("idle_mw".into(), 70.0));
    assert_eq!(others.map(|it| page.state.scenario.panel_in(it)), before);
    assert_has(&page.state.what_if().answer().unwrap().panel, ", edited");
}

#[test]
fn after_a_failed_download_of_the_full_worker_the_first_tab_works_and_the_rest_can_be_tried_again()
{
    let mut page = Browser::at("converter=kodak");
    page.is_offline = true;
    page.open(&[photo("a.png")]);
    assert_eq!(page.state.notices[0].topic, Topic::Download);
    page.set("converter", "canon");
    assert_eq!(
        (&*page.shown(), page.state.rgbw().figures()),
        ("Astronaut", Some(&page.expected()))
    );
    page.is_offline = false;
    page.act(Action::Resume);
    assert_eq!((&*page.shown(), &*page.notices()), ("a.png", ""));
    page.show_tab(Tab::WhatIf);
    assert!(page.state.what_if().answer().is_some());
}

#[test]
fn a_link_whose_code_did_not_come_shows_no_answer_until_it_is_tried_again() {
    let mut page = Browser::default();
    page.is_offline = true;
    page.visit("tab=whatif&try=dark");
    assert!(!page.state.has_screen() && page.address() == "tab=whatif&try=dark");
    page.is_offline = false;
    page.act(Action::Resume);
    assert_eq!((page.state.what_if().answer().unwrap().options.len(), &*page.notices()), (1, ""));
}
