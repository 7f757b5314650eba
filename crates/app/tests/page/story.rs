//! The story: as the article under the first screen, and as a talk.

use reference::assert_near;
use subpixel_app::course::{CourseAction, playing, writing};
use subpixel_app::tabs::learn::{Learn, LearnAction};
use subpixel_app::{Action, Embed, FIRST_LINK, Motion, Source, Tab};
use subpixel_color::Codes;
use subpixel_course::Place;
use subpixel_engine::Engine;
use subpixel_formats::Sample;
use subpixel_jobs::story::METHODS;
use subpixel_jobs::{ShowBoxes, ShowBright, ShowMethods, SplitGrey, TintWhite};
use subpixel_rgbw::Shift;
use subpixel_scenario::Scenario;
use subpixel_settings::Named;

use crate::browser::{Browser, photo};

#[test]
fn a_chapter_is_computed_only_while_it_is_near_and_leaves_the_first_screen_alone() {
    let mut page = Browser::at("panel=ideal&converter=philips&levels=2");
    let link = page.state.link();
    assert!(page.state.answers.latest::<ShowBoxes>().is_none());
    page.act(LearnAction::Near(Embed::Cil, true));
    page.change_view(|learn: &mut Learn| learn.article.levels = 16.0);
    let boxes = page.state.answers.current::<ShowBoxes>().unwrap();
    let expected =
        Engine::default().rgbw(&page.image(), &Scenario::from_link("weights=tuned&levels=16").0);
    assert_eq!(
        (&boxes.method.figures, page.state.link(), page.place_in_history()),
        (&expected, link, 0)
    );
    page.show_tab(Tab::Passive);
    page.show_tab(Tab::Rgbw);
    assert!(page.state.answers.current::<ShowBoxes>().is_none());
}

#[test]
fn the_three_methods_and_the_television_s_line_are_of_the_visitor_s_picture() {
    let mut page = Browser::at("");
    page.act(LearnAction::Near(Embed::Methods, true));
    page.open(&[photo("mine.png")]);
    let rated = |link: &str| Engine::default().rgbw(&page.image(), &Scenario::from_link(link).0);
    for (method, converter) in
        page.state.answers.current::<ShowMethods>().unwrap().iter().zip(METHODS)
    {
        assert_eq!(method.figures, rated(&format!("weights=tuned&converter={}", converter.id)));
    }
    let on_television = rated("panel=woled-tv&converter=kodak");
    assert_eq!(page.state.rgbw().other_panel(), Some(("woled-tv", Some((&on_television, true)))));
}

#[test]
fn a_page_of_text_is_nearly_all_grey_and_lies_in_the_white_box() {
    let page = Browser::at("figure=grey&sample=text");
    let grey = page.state.answers.current::<SplitGrey>().unwrap().grey_percent.unwrap();
    assert!((99.5..100.0).contains(&grey), "{grey}");
    let page = Browser::at("figure=cil&sample=text&colour=ffffff");
    let (boxes, image) =
        (page.state.answers.current::<ShowBoxes>().unwrap(), page.state.images.shown().unwrap());
    assert_eq!((boxes.chosen, &image.source), ([3; 3], &Source::Sample(Sample::Text)));
    assert!((90.0..99.0).contains(&boxes.pixels_percent), "{}", boxes.pixels_percent);
}

#[test]
fn a_matching_white_shifts_nothing_and_a_tinted_one_gives_its_tint() {
    let tinted = |tint: i32| {
        let page = Browser::at(&format!("figure=whites&sample=text&white-tint={tint}"));
        let own = page.state.answers.current::<TintWhite>().unwrap();
        (own.patches, own.shift.unwrap())
    };
    assert_eq!(tinted(0), ([Codes([232; 3]); 2], Shift::Invisible));
    for (tint, strongest) in [(-20, 1), (20, 2)] {
        let ([_, white], shift) = tinted(tint);
        assert_eq!((white.0[strongest], shift), (white.max(), Shift::Visible));
    }
}

#[test]
fn only_the_white_oled_dims_pure_colours_and_diluting_trades_their_purity_for_light() {
    let colours = |beyond: &str| {
        let page = Browser::at(&format!("figure=bright&beyond={beyond}"));
        page.state.answers.current::<ShowBright>().unwrap().clone().map(|it| it.colours)
    };
    let ([dimmed, rival], [diluted, _]) = (colours("dim"), colours("dilute"));
    for (_, percent) in rival.into_iter().chain([dimmed[0]]) {
        assert_near(percent, 100.0, 0.01, "of the light that was asked for");
    }
    for (dim, pale) in dimmed.into_iter().zip(diluted).skip(1) {
        assert!(dim.1 < 80.0 && pale.1 > dim.1 && pale.0.min() > dim.0.min(), "{dim:?} {pale:?}");
    }
}

#[test]
fn the_talk_keeps_the_visitor_s_picture_returns_to_the_first_screen_and_can_be_copied() {
    let (mut page, file) = (Browser::at(""), photo("audience.png"));
    page.open(std::slice::from_ref(&file));
    page.act(Action::Crop("1,1,6,6".parse().ok()));
    page.act(CourseAction::OpenStep(Place::first_of(Place::STORY)));
    let mut figures = Vec::new();
    for _ in 0..10 {
        page.act(playing::move_by(1, Motion::Step));
        let shown = page.state.images.shown().unwrap();
        assert_eq!((&shown.source, shown.info.size, &*page.notices()), (&file, [6, 6], ""));
        figures.push(page.state.alone().choice().id);
    }
    assert_eq!(
        figures.join(" "),
        "dots layers losses fields grey whites methods cil bright elsewhere"
    );
    page.act(playing::leave_story());
    assert!(
        page.state.shows_story()
            && page.state.link().starts_with(&format!("{FIRST_LINK}&crop=1,1,6,6"))
    );
    page.act(writing::copy_story());
    assert_eq!(page.state.work.draft().unwrap().steps.len(), 11);
}

#[test]
fn a_link_of_the_tour_opens_the_story_at_its_title() {
    let page = Browser::at("converter=canon&figure=picture&lesson=tour&step=4&present=on");
    assert_eq!((page.state.alone(), &*page.notices()), (Embed::FourDots, ""));
}
