//! Tokens on screenshots, against the same app drawn in the other theme.

use reference::app::{DARK, LIGHT, PHOTOGRAPH, SIZE, Theme, css, screenshot};
use reference::assert_near;
use subpixel_color::Codes;
use subpixel_engine::what_if::{Asked, Files, ScreenImage, read_question};
use subpixel_engine::{Engine, Image};
use subpixel_jobs::what_if::Answer;
use subpixel_scenario::Scenario;
use subpixel_whatif::ContentChange;
use subpixel_whatif::contrast::ratio;
use subpixel_whatif::question::{Question, Screen, WhatIfOption};
use subpixel_whatif::tokens::TokenSet;

fn on_screens(theme: Theme, tokens: &str) -> Asked {
    let screen = |layout| {
        let image = ScreenImage::new(&Image::from_rgb(SIZE, screenshot(layout, theme)).unwrap());
        Screen { name: format!("{layout}.png"), image, share: f64::from(layout) }
    };
    let tokens = Some(TokenSet::of_file("app.css", tokens.into()).read(None).unwrap());
    Question { screens: (1..=3).map(screen).collect(), tokens, ..Question::default() }
}

fn with_theme(mut asked: Asked, text: &str) -> Asked {
    let theme = TokenSet::of_file("dark.css", text.into()).read(asked.tokens.as_ref()).unwrap();
    asked.options.push(WhatIfOption { theme: Some(theme), ..WhatIfOption::default() });
    asked
}

fn with(mut asked: Asked, changes: &str) -> Asked {
    asked.options.push(WhatIfOption::of_changes(ContentChange::parse_all(changes).unwrap()));
    asked
}

fn ask(asked: &Asked) -> Answer {
    Engine::default().what_if(asked, &Scenario::default())
}

fn of_files<T>(asked: &Asked, read: impl FnOnce(&Files, &Answer) -> T) -> T {
    read(
        &Files {
            engine: &Engine::default(),
            question: asked,
            scenario: &Scenario::default(),
            chosen: None,
        },
        &ask(asked),
    )
}

fn first_changed(asked: &Asked) -> Vec<[u8; 3]> {
    of_files(asked, |files, answer| {
        Image::decode(&files.screens(answer, 0)[0].1).unwrap().rgb().as_chunks().0.into()
    })
}

#[test]
fn a_theme_gives_the_app_as_it_is_drawn_in_that_theme_and_leaves_its_photograph() {
    let asked = with_theme(on_screens(LIGHT, &css(":root", LIGHT)), &css(".dark", DARK));
    let (answer, drawn) = (ask(&asked), ask(&on_screens(DARK, &css(":root", DARK))));
    let saved = |mw: f64| 100.0 * (1.0 - mw / answer.baseline.display_mw);
    assert_near(
        saved(answer.options[0].display_mw),
        saved(drawn.baseline.display_mw),
        0.02,
        "the saving",
    );
    let mut wrong = 0;
    for (at, (ours, theirs)) in
        (0..).zip(first_changed(&asked).iter().zip(screenshot(1, DARK).as_chunks::<3>().0))
    {
        let is_photograph =
            PHOTOGRAPH[0].contains(&(at % SIZE[0])) && PHOTOGRAPH[1].contains(&(at / SIZE[0]));
        assert!(ours == theirs || !is_photograph, "{at}");
        wrong += u32::from((0..3).any(|c| ours[c].abs_diff(theirs[c]) > 3));
    }
    // A faint edge on a card may have the very colour of the paper beside it.
    assert!(wrong < SIZE[0] * SIZE[1] / 500, "{wrong}");
    assert!(answer.ties.is_empty() && !answer.options[0].loses_contrast());
    let names: Vec<_> =
        answer.baseline.colours.iter().take(2).map(|it| it.names.join("")).collect();
    assert_eq!(names, ["--card", "--paper"]);
}

#[test]
fn recolouring_white_leaves_another_flat_colour_beside_it() {
    let (before, asked) =
        (screenshot(1, LIGHT), with(on_screens(LIGHT, "--a: red"), "recolour=ffffff:000000"));
    let pairs = || before.as_chunks::<3>().0.iter().copied().zip(first_changed(&asked));
    assert!(pairs().filter(|it| it.0 == LIGHT[0]).all(|it| it.1 == LIGHT[0]));
    assert!(pairs().filter(|it| it.0 == LIGHT[1]).all(|it| it.1 == [0; 3]));
}

#[test]
fn tokens_that_share_a_colour_and_part_are_a_tie_until_one_is_chosen() {
    let today = css(":root", LIGHT)
        + ":root { --white: #fff; --on-button: var(--white); --unused: #abc; --idle: #abc }";
    let mut asked = with_theme(
        on_screens(LIGHT, &today),
        &(css(":root", DARK) + ":root { --on-button: #000; --idle: red }"),
    );
    let ties = ask(&asked).ties;
    let ways =
        [(Codes(DARK[1]), vec!["--card".to_owned()]), (Codes([0; 3]), vec!["--on-button".into()])];
    assert_eq!(
        (ties.len(), ties[0].1.colour, &ties[0].1.ways[..]),
        (1, Codes([255; 3]), &ways[..])
    );
    asked.options[0].theme.as_mut().unwrap().choices.push([Codes([255; 3]), Codes([0; 3])]);
    let answer = ask(&asked);
    assert!(answer.ties.is_empty() && answer.options[0].tokens[1].shown.0 == Codes([0; 3]));
    let (again, ..) =
        read_question(&of_files(&asked, |files, _| files.question().unwrap())).unwrap();
    assert_eq!(ask(&again), answer);
}

#[test]
fn the_cheapest_palette_stays_within_its_distance_and_keeps_contrast_and_its_file_gives_it_again() {
    // This ink has a contrast of 4.51 on this paper, so that either could spoil it.
    let faint = [LIGHT[0], LIGHT[1], [0x71, 0x72, 0x72], LIGHT[3]];
    for (theme, distance) in [(faint, 2.0), (faint, 5.0), (DARK, 2.0)] {
        let text = format!("/* Ours */\n{}:root {{ --unused: #abc }}", css(":root", theme));
        let asked = with(on_screens(theme, &text), &format!("cheapest-palette={distance}"));
        let (answer, saved) =
            of_files(&asked, |files, answer| (answer.clone(), files.tokens(answer, 0).unwrap()));
        let (option, new) =
            (&answer.options[0], [0, 1, 2, 3].map(|it| answer.options[0].tokens[it].to.0));
        assert_eq!(saved, text.replace(&css(":root", theme), &css(":root", new.map(|it| it.0))));
        assert!(option.display_mw < answer.baseline.display_mw && !option.loses_contrast());
        for surface in [0, 1] {
            assert!(
                ratio(new[2], new[surface]) >= 4.5 && new[surface] != Codes(theme[surface]),
                "{new:?}"
            );
        }
        assert_ne!(new[0], new[1]);
        for (old, new) in theme.iter().zip(new) {
            let flat = Image::from_rgb([1, 1], old.to_vec()).unwrap();
            let alone = Question {
                screens: vec![Screen {
                    name: String::new(),
                    image: ScreenImage::new(&flat),
                    share: 1.0,
                }],
                ..Question::default()
            };
            let change = format!("recolour={:06x}:{:06x}", Codes(*old).packed(), new.packed());
            assert!(
                ask(&with(alone, &change)).options[0].delta_e2000_p95.unwrap() <= distance + 1e-4
            );
        }
        assert_near(
            ask(&with_theme(on_screens(theme, &text), &saved)).options[0].display_mw,
            option.display_mw,
            1e-9,
            "the saved file",
        );
    }
}

#[test]
fn a_version_2_question_file_opens_whole() {
    let file =
        std::fs::read(reference::path("crates/scenario/tests/fixtures/question-v2.subpixel"))
            .unwrap();
    let (asked, scenario, _) = read_question(&file).unwrap();
    let answer = Engine::default().what_if(&asked, &scenario);
    let names: Vec<&str> = answer.options.iter().map(|it| &*it.name).collect();
    assert_eq!(names, ["Night", "theme=tokens.css#dark+dim=50", "cheapest-palette=1"]);
    // A white screen and a blue one. Only white has a dark twin, which is black, and a token, which becomes #121212.
    let [blue, dimmed] = [[37.0, 99.0, 235.0], [10.0; 3]].map(|it: [f64; 3]| {
        149.0
            + 0.22
                * it.iter()
                    .zip([254.0, 365.0, 698.0])
                    .map(|(code, mw)| mw * (code / 255.0).powf(2.2))
                    .sum::<f64>()
    });
    assert_near(answer.options[0].display_mw, 0.75 * 149.0 + 0.25 * blue, 1e-9, "the version");
    assert_near(answer.options[1].screens[0].display_mw, dimmed, 1e-9, "the theme");
    assert!(answer.options[0].kwh_a_year.is_some());
}
