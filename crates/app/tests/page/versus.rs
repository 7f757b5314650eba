//! Two panels, each of which may be the user's.

use subpixel_app::tabs::fit::FitAction;
use subpixel_app::{Tab, View};
use subpixel_jobs::{FileKind, RateSides};
use subpixel_report::versus::titles;
use subpixel_scenario::{Pair, Slot};

use crate::browser::{Browser, fixture};

fn names(page: &Browser) -> [String; 2] {
    titles(&page.state.scenario, Pair::Panels)
}

#[test]
fn editing_one_side_keeps_the_user_s_panel_on_the_other_through_a_reload() {
    let mut page = Browser::at("tab=versus");
    page.load(FileKind::Json, "mine.json", fixture("panel-v1-rgb.json"));
    let [first, mine] = names(&page);
    assert_eq!(first, "White OLED, HDR");
    page.change_view(|view: &mut View| view.editor = Some(Slot::First));
    page.act(FitAction::EditNumber("nits".into(), 600.0));
    page.change_view(|view: &mut View| view.editor = None);
    page.reload();
    assert_eq!(names(&page), ["White OLED, HDR, edited".into(), mine]);
    let peaks = page.state.answers.current::<RateSides>().unwrap().panels[0].peak_nits;
    assert!((peaks.colour() - 600.0).abs() < 1e-6, "{peaks:?}");
}

#[test]
fn the_tab_opens_on_the_hdr_sample_and_leaves_the_first_screen_its_own() {
    let mut page = Browser::at("");
    let first = page.shown();
    page.show_tab(Tab::Versus);
    assert_eq!(page.shown(), "Neon street");
    page.show_tab(Tab::Rgbw);
    assert_eq!(page.shown(), first);
}
