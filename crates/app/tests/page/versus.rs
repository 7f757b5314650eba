//! Two panels, each of which may be the user's.

use subpixel_app::tabs::fit::FitAction;
use subpixel_app::tabs::versus::{Reviewed, Versus, VersusAction};
use subpixel_app::{Action, Motion, Tab, View};
use subpixel_formats::review::{Part, Review, ReviewError};
use subpixel_jobs::{FileKind, RateSides, ShowText};
use subpixel_report::versus::titles;
use subpixel_rgbw::layout::Layout;
use subpixel_scenario::{Pair, Slot};

use crate::browser::{Browser, assert_has, fixture};

fn names(page: &Browser) -> [String; 2] {
    titles(&page.state.scenario, Pair::Panels)
}

#[test]
fn editing_one_side_keeps_the_user_s_panel_on_the_other_through_a_reload() {
    let mut page = Browser::at("tab=versus");
    page.load(FileKind::Json, "mine.json", fixture("panel-v1-rgb.json"));
    let [first, mine] = names(&page);
    assert_eq!(first, "White OLED, HDR (LG G2)");
    page.change_view(|view: &mut View| view.editor = Some(Slot::First));
    page.act(FitAction::EditNumber("nits".into(), 600.0));
    page.change_view(|view: &mut View| view.editor = None);
    page.reload();
    assert_eq!(names(&page), ["White OLED, HDR (LG G2), edited".into(), mine]);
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

fn paste(side: usize, part: Part, text: &'static str) -> Action {
    Action::change_view(Motion::Step, move |tab: &mut Versus| {
        tab.reviews[side].is_open = true;
        tab.reviews[side].paste(part, 0, text);
    })
}

#[test]
fn a_review_s_numbers_make_a_panel_on_their_side_alone_and_outlive_a_reload() {
    let mut page = Browser::at("tab=versus");
    page.act(paste(0, Part::WindowNits, "1,300\r\n1300\r\n700\r\n400\r\n220\r\n"));
    page.act(paste(0, Part::Peaks, "White\t1150 cd/m²\nRed\t110\nGreen\t350\nBlue\t40"));
    page.act(paste(0, Part::Ppi, "68"));
    // The click comes before the fit of the last column.
    page.send(paste(0, Part::Watts, "37.3\t90.3\t106.3\t95.9\t95.5"));
    page.act(VersusAction::UseReview(0));
    page.reload();
    assert_eq!(names(&page), ["My display", "QD-OLED (Dell AW3225QF)"]);
    assert_eq!((page.state.view.tab, page.names()), (Tab::Versus, vec!["My display".to_owned()]));
    assert!(page.state.scenario.preset().is_some());
    assert_eq!(page.state.tabs.versus.reviews[0].fields.cell(Part::Peaks, 1), "350");
    let (own, _) = page.state.scenario.sides(Pair::Panels).into();
    let peaks = page.state.answers.current::<RateSides>().unwrap().panels[0].peak_nits;
    let field = |at| own.window(own.brightest(at).0, 1.0)[1] / 1000.0;
    let [red, ..] = own.panel().description().corners();
    for (own, typed) in [
        (peaks.white, 1300.0),
        (peaks.red, 110.0),
        (peaks.blue, 40.0),
        (own.window_nits(0.25), 700.0),
        (field(subpixel_color::Xy::D65), 90.3),
        (field(red), 106.3),
    ] {
        reference::assert_near(own / typed, 1.0, 0.02, typed);
    }
    assert_eq!(page.state.scenario.screens().map(|it| it.ppi.to_string()), ["68", "140"]);
}

#[test]
fn a_form_makes_a_new_version_of_its_panel_and_names_what_is_wrong() {
    let mut page = Browser::at("tab=versus&aspect=text");
    page.act(paste(1, Part::Peaks, "200\n\n50\n900"));
    let Reviewed::Refused(cause) = page.state.versus().reviewed(1) else {
        panic!("green is empty")
    };
    assert_has(&cause, "Peak nits of green is empty");
    page.act(VersusAction::UseReview(1));
    assert!(page.names().is_empty());
    page.act(paste(1, Part::Peaks, "200\n650\n50\n900"));
    page.act(VersusAction::UseReview(1));
    page.change_view(|tab: &mut Versus| tab.reviews[1].fields.layout = Some(Layout::BgrStripe));
    page.act(paste(1, Part::Ppi, "163 ppi"));
    page.act(VersusAction::UseReview(1));
    assert_eq!(page.names(), ["My display"]);
    // Another display's form takes none of its numbers as measured.
    page.reload();
    page.change_view(|tab: &mut Versus| tab.reviews[1].fields = Review::default());
    page.act(paste(1, Part::Ppi, "90"));
    let Reviewed::Panel(other, _) = page.state.versus().reviewed(1) else { panic!("it has a ppi") };
    assert!(other.description().measured.is_empty());
    let shown = page.state.answers.current::<ShowText>().unwrap().screens.iter();
    let shown: Vec<_> = shown.map(|it| (it.screen.layout, it.screen.ppi.round())).collect();
    assert_eq!(shown, [(Layout::Rwbg, 80.0), (Layout::BgrStripe, 163.0)]);
}

#[test]
fn pasted_cells_go_where_their_labels_say_or_are_refused_whole() {
    let pasted = |part, text: &str| {
        let mut review = Review::default();
        review.paste(part, 0, text).and_then(|()| review.readings())
    };
    let windows = pasted(Part::WindowNits, "1016\n470\n\n\n251").unwrap();
    assert_eq!(
        windows.iter().map(|it| it.as_window().unwrap()).collect::<Vec<_>>(),
        [[2.0, 1016.0], [10.0, 470.0], [100.0, 251.0]]
    );
    for text in [
        "Window\tcd/m2\r\nPeak 2% Window\t1,016 cd/m²\r\n10%\t470\r\n100\t251,0\r\n",
        "2\t10\t100\n1 016\t470 nits\t251",
        "1016\n470\nn/a\n—\n251",
        "Nits\r1.016\r470\r\r\r251",
    ] {
        assert_eq!(pasted(Part::WindowNits, text).as_ref(), Ok(&windows), "{text}");
    }
    assert_eq!(pasted(Part::Peaks, "W\t4\nR\t1\nG\t2\nB\t3"), pasted(Part::Peaks, "1\t2\t3\t4"));
    assert_eq!(
        pasted(Part::Peaks, "1\n2\n3\n4\n5"),
        Err(ReviewError::TooMany { found: 5, room: 4 })
    );
    assert_eq!(
        pasted(Part::Peaks, "Red\t1\nCyan\t2"),
        Err(ReviewError::OtherColour("Cyan".into()))
    );
    assert_eq!(pasted(Part::WindowNits, "n/a\n470\n\n\n251").unwrap(), windows[1..]);
    assert_eq!(
        pasted(Part::Peaks, "Green (measured)\t2\nRed\t1\nB\t3\nW\t4"),
        pasted(Part::Peaks, "1\n2\n3\n4")
    );
    for text in ["2 1400\n10 1350", "2,1400\n10,1350", "25 700\n50 400"] {
        assert!(
            matches!(pasted(Part::WindowNits, text), Err(ReviewError::NotANumber { .. })),
            "{text}"
        );
    }
    assert!(matches!(pasted(Part::Peaks, "1\n27,700\n3\n4"), Err(ReviewError::Ambiguous { .. })));
    assert!(matches!(pasted(Part::Watts, "1\n2 mW\n3\n4\n5"), Err(ReviewError::NotANumber { .. })));
}

#[test]
fn any_paste_is_taken_or_refused_and_gives_only_possible_readings() {
    const PIECES: [&str; 16] =
        ["\t", "\n", "\r", "1", "20", "300", ",", ".", "%", " ", "-", "e9", "red", "W", "é", "NaN"];
    let (mut rng, mut given) = (fastrand::Rng::with_seed(25), 0);
    for _ in 0..20_000 {
        let (mut review, length) = (Review::default(), rng.usize(..14));
        let part = rng
            .choice([Part::WindowSizes, Part::WindowNits, Part::Peaks, Part::Watts, Part::Ppi])
            .unwrap();
        let piece = |at: usize| {
            if rng.u8(..5) == 0 { rng.choice(PIECES).unwrap() } else { ["47", "\n"][at % 2] }
        };
        let text: String = (0..length).map(piece).collect();
        if review.paste(part, 0, &text).is_err() {
            assert_eq!(review, Review::default(), "{text:?}");
        }
        let readings = review.readings().unwrap_or_default();
        assert!(readings.iter().all(subpixel_formats::readings::Reading::is_possible), "{text:?}");
        given += readings.len();
        assert_eq!(Review::read(&review.write()), Some(review));
    }
    assert!(given > 100, "{given}");
}
