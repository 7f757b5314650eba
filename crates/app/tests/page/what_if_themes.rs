//! The What if tab's grid of screens and themes, and its tokens.

use reference::app::{DARK, LIGHT, SIZE, Theme, css, screenshot};
use reference::assert_near;
use subpixel_app::tabs::what_if::WhatIfAction;
use subpixel_app::tabs::what_if::edits::{change_colour, dim_region, edit, edit_grid, edit_option};
use subpixel_app::your_work::WorkAction;
use subpixel_app::{Action, Motion, Source, Tab};
use subpixel_color::Codes;
use subpixel_jobs::{Export, FileKind, PaintChanged, WhatIfFile};
use subpixel_report::what_if::labels;
use subpixel_whatif::grid::Place;

use crate::browser::{Browser, assert_has, file, load, photo};
use crate::what_if::{TAB, answer, options, screens};

fn shot(name: &str, layout: u32, theme: Theme) -> Source {
    let mut png = std::io::Cursor::new(Vec::new());
    let pixels = image::RgbImage::from_raw(SIZE[0], SIZE[1], screenshot(layout, theme)).unwrap();
    pixels.write_to(&mut png, image::ImageFormat::Png).unwrap();
    file(name, png.into_inner())
}

/// Home for three parts of the time, and the feed for one.
fn with_two_themes() -> Browser {
    let mut page = Browser::at(TAB);
    page.open(&[
        shot("feed-dark.png", 2, DARK),
        shot("home-light.png", 1, LIGHT),
        shot("feed-light.png", 2, LIGHT),
        shot("home-dark.png", 1, DARK),
    ]);
    page.act(edit(|question, _| question.screens[0].share = 3.0));
    page
}

fn dark_screens(page: &Browser) -> Vec<String> {
    answer(page).options[0].screens.iter().map(|it| it.name.clone()).collect()
}

fn title(page: &Browser) -> String {
    labels::title(&page.state.what_if().question(), page.state.what_if().shown_option().unwrap())
}

#[test]
fn a_drop_is_paired_and_named_in_one_step_and_nothing_is_suggested_beside_it() {
    let mut page = with_two_themes();
    assert_eq!(
        (dark_screens(&page), options(&page).len()),
        (vec!["home-dark.png".into(), "feed-dark.png".into()], 1)
    );
    assert_eq!(title(&page), "The dark theme");
    page.act(edit_option(0, Motion::Step, |it| it.label = "Midnight".into()));
    let before = answer(&page);
    page.show_tab(Tab::Rgbw);
    page.open(&[photo("a.png")]);
    page.show_tab(Tab::WhatIf);
    page.reload();
    assert_eq!((answer(&page), title(&page)), (before, "Midnight".into()));
    let mut page = with_two_themes();
    page.act(Action::Undo);
    page.act(Action::Undo);
    assert_eq!(screens(&page), ["Light phone app"]);
    page.act(Action::Redo);
    assert_eq!(dark_screens(&page).len(), 2);
}

#[test]
fn one_more_screen_leaves_a_theme_its_times_and_its_empty_cell_can_be_filled() {
    let mut page = with_two_themes();
    page.open(&[shot("cart.png", 3, LIGHT)]);
    let all = answer(&page);
    let [home, feed, cart] = [0, 1, 2].map(|it| all.options[0].screens[it].display_mw);
    assert_near(
        all.options[0].display_mw,
        (3.0 * home + feed + all.baseline.screens[2].display_mw) / 5.0,
        1e-9,
        "dark",
    );
    page.act(WhatIfAction::Fill(Place::Version(0, 2), shot("x.png", 3, DARK)));
    assert!(answer(&page).options[0].screens[2].display_mw < cart - 100.0);
}

#[test]
fn a_screen_that_is_taken_out_takes_its_twin_and_a_pair_can_be_changed() {
    let mut page = with_two_themes();
    page.act(edit_grid(|it| it.move_image(Place::Version(0, 0), Place::Version(0, 1))));
    page.reload();
    assert_eq!(dark_screens(&page), ["feed-dark.png", "home-dark.png"]);
    page.act(edit_grid(|it| it.remove(Place::Today(0))));
    let option = &answer(&page).options[0];
    assert_eq!(
        (dark_screens(&page), option.display_mw),
        (vec!["home-dark.png".into()], option.screens[0].display_mw)
    );
}

#[test]
fn a_region_does_not_spread_to_a_screen_that_is_added_later() {
    for link in ["v=1&tab=whatif&try=", "v=1&tab=whatif&try=dim%3D50%400,0,4,6"] {
        let mut page = Browser::at(link);
        page.open(&[photo("a.png")]);
        if options(&page).is_empty() {
            page.act(dim_region([0, 0, 4, 6]));
        }
        page.open(&[photo("b.png")]);
        let all = answer(&page);
        assert_eq!(
            (options(&page), &all.options[0].screens[1]),
            (vec!["dim=50@0,0,4,6:1".into()], &all.baseline.screens[1])
        );
    }
}

#[test]
fn fifty_screens_come_in_two_themes() {
    let mut page = Browser::at(TAB);
    let name = |it: usize| format!("{}/{}.png", ["light", "dark"][it % 2], it / 2);
    page.open(&(0..100).map(|it| photo(&name(it))).collect::<Vec<_>>());
    assert_eq!(
        (screens(&page).len(), &*dark_screens(&page)[49], page.notices()),
        (50, "dark/49.png", String::new())
    );
}

fn with_tokens() -> Browser {
    let mut page = Browser::at(TAB);
    page.open(&[shot("home.png", 1, LIGHT)]);
    let [light, dark] = [css(":root", LIGHT), css(".dark", DARK)].map(String::into_bytes);
    page.act(load(&[(FileKind::Tokens, "dark.css", dark), (FileKind::Tokens, "light.css", light)]));
    page
}

#[test]
fn of_two_token_files_the_dark_one_is_a_theme_and_both_outlast_a_reload_back_and_the_visit() {
    let mut page = with_tokens();
    let before = answer(&page);
    assert_eq!(
        (options(&page), &before.baseline.colours[0].names),
        (vec!["theme=dark.css#dark".into()], &vec!["--card".into()])
    );
    assert!(
        page.state.answers.current::<PaintChanged>().is_some() && !page.address().contains("css")
    );
    page.reload();
    assert_eq!((answer(&page), page.notices()), (before.clone(), String::new()));
    let mut later = page.beside("");
    later.on_item("What if, on home.png", WorkAction::Open);
    assert_eq!(answer(&later), before);
    page.act(WhatIfAction::UseTokens(None));
    assert_eq!(answer(&page).baseline.interface_percent, None);
    page.go(-1);
    page.settle();
    assert_eq!(answer(&page), before);
}

#[test]
fn a_link_waits_for_its_token_files() {
    let page = with_tokens();
    let mut other = Browser::at(page.address());
    other.open(&[shot("home.png", 1, LIGHT)]);
    assert!(other.state.tabs.what_if.lacks_token_file() && options(&other).is_empty());
    other.load(FileKind::Tokens, "light.css", css(":root", LIGHT).into());
    other.load(FileKind::Tokens, "dark.css", css(".dark", DARK).into());
    assert_eq!(answer(&other), answer(&page));
}

#[test]
fn a_picked_token_changes_alone_and_saves_in_the_user_s_file() {
    let mut page = with_tokens();
    page.act(change_colour(Codes(LIGHT[3])));
    page.act(edit_option(1, Motion::Step, |it| {
        it.changes = subpixel_whatif::ContentChange::parse_all("token=2563eb:0f766e").unwrap();
    }));
    assert_eq!(title(&page), "Making “--button” #0f766e");
    let saving = Export::WhatIf(
        WhatIfFile::Tokens,
        page.state.what_if().asked_question().unwrap(),
        Some(1),
        0,
    );
    page.act(Action::Export("light.css".into(), saving));
    assert_eq!(page.downloads[0].1, css(":root", LIGHT).replace("2563eb", "0f766e").as_bytes());
}

#[test]
fn a_json_file_of_two_themes_follows_the_screens_and_says_so_and_a_stranger_is_refused() {
    let mut page = Browser::at("");
    page.open(&[shot("home.png", 1, DARK)]);
    page.load(
        FileKind::Json,
        "t.json",
        br##"{"light":{"bg":{"$value":"#fff"}},"dark":{"bg":{"$value":"#1e1f24"}}}"##.into(),
    );
    assert_has(&page.notices(), "Its theme “dark” counts as today’s");
    assert_eq!(
        (page.state.view.tab, options(&page)),
        (Tab::WhatIf, vec!["theme=t.json#light".into()])
    );
    page.load(FileKind::Tokens, "other.css", b":root{--x:red}".into());
    assert_has(&page.notices(), "none of its names is one of today’s tokens");
}
