//! The first screen's cards and lens, and the command line that it offers.

use subpixel_app::tabs::compare::CompareAction;
use subpixel_app::{Motion, Tab, View};
use subpixel_engine::Engine;
use subpixel_formats::set::Entry;
use subpixel_jobs::ReadLens;
use subpixel_scenario::Slot;
use subpixel_scenario::settings::CONVERTER;
use subpixel_settings::Named;

use crate::browser::{Browser, photo, setting};

#[test]
fn each_card_has_the_figures_that_choosing_it_gives_and_outlasts_another_s_settings() {
    let mut page = Browser::at("weights=tuned&panel=woled-tv");
    page.send(setting("levels", "8", Motion::Glide));
    let waiting = page.state.rgbw().cards().into_iter().filter(|it| it.figures.is_none());
    assert_eq!(waiting.map(|it| it.converter.id).collect::<Vec<_>>(), ["ce-rrc"]);
    page.settle();
    assert_eq!(page.state.rgbw().cards().len(), 4);
    for card in page.state.rgbw().cards() {
        let chosen = page.state.scenario.with(&[CONVERTER.to(card.converter)]);
        assert_eq!(card.figures, Some((&Engine::default().rgbw(&page.image(), &chosen), true)));
    }
}

#[test]
fn the_lens_has_the_levels_that_the_engine_gives_its_pixels() {
    let page = Browser::at("converter=kodak&pixel=11,0");
    let (lens, image) = (page.state.answers.current::<ReadLens>().unwrap(), page.image());
    // The image is 12 by 8, so the lens is its last 7 columns.
    let colours: Vec<_> = (image.rgb().chunks(3 * 12).flat_map(|row| &row.as_chunks().0[5..]))
        .map(|&rgb| subpixel_color::Codes(rgb))
        .collect();
    let levels: Vec<_> = lens.pixels[1].iter().map(|four| four.map(|it| it.level)).collect();
    assert_eq!(
        (lens.size, levels),
        ([7, 8], Engine::default().convert(&colours, &page.state.scenario))
    );
}

#[test]
fn a_file_s_name_stays_one_word_of_the_command() {
    let (mut page, file) = (Browser::at("converter=kodak"), photo("-it's $(here).png"));
    page.open(std::slice::from_ref(&file));
    let name = r"./-it'\''s $(here).png";
    assert_eq!(
        page.state.command_line().unwrap(),
        format!("subpixel rgbw --scenario 'v=1&converter=kodak' '{name}'")
    );
    page.act(CompareAction::EditMember(
        file.clone(),
        Entry { share: 3.0, ..Entry::new(file.name()) },
    ));
    page.show_tab(Tab::Compare);
    assert!(page.state.command_line().unwrap().ends_with(&format!("--share '{name}=3' '{name}'")));
}

#[test]
fn a_panel_without_white_has_no_cards_and_no_views_of_a_saving() {
    let mut page = Browser::at("panel=amoled&converter=kodak&view=saving&detail=ramp&versus=canon");
    assert!(page.state.rgbw().cards().is_empty());
    assert_eq!(page.state.rgbw().figures().unwrap().saving_percent, None);
    page.change_view(|view: &mut View| view.editor = Some(Slot::Main));
    assert_eq!((page.state.rgbw().show(), page.state.rgbw().detail()), Default::default());
    assert_eq!(page.state.rgbw().painted().unwrap().1.len(), 1);
    page.set("panel", "microoled");
    assert_eq!(
        (page.state.scenario.converter().id, page.state.rgbw().show().choice().id),
        ("kodak", "saving")
    );
}
