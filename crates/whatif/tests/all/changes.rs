//! Changes as text and on single colours, against their definitions and other programs.

use fastrand::Rng;
use reference::assert_near;
use subpixel_color::Codes;
use subpixel_rgbw::histogram::Histogram;
use subpixel_rgbw::panel::Preset;
use subpixel_whatif::ContentChange::{self, Cheapest, Dark, Dim, Recolour, TrueBlack, Warm, White};
use subpixel_whatif::contrast::ratio;
use subpixel_whatif::letters::Letters;
use subpixel_whatif::runs::Runs;
use subpixel_whatif::text::{TextColours, commonest};
use subpixel_whatif::{ColourPower, Recipe, Region, cheapest, slider};

const BLUE: Codes = Codes([0x25, 0x63, 0xEB]);

fn applied(text: &str, colour: [u8; 3]) -> [u8; 3] {
    let changes = ContentChange::parse_all(text).unwrap();
    Recipe::new(&changes, (Codes([255; 3]), &[]), |colour, _| colour).apply(Codes(colour), 0).0
}

fn power(id: &str) -> ColourPower {
    ColourPower::new(&Preset::find(id).unwrap().panel())
}

#[test]
fn changes_are_read_as_people_type_them() {
    let region = Some(Region { sides: [0, 120, 400, 300], screen: None });
    for (text, expected) in [
        ("true-black", vec![TrueBlack(Some(24))]),
        ("True_Black=30", vec![TrueBlack(Some(30))]),
        ("recolor=#2563EB:#000", vec![Recolour(BLUE, Codes([0; 3]))]),
        ("recolour=37, 99, 235 : rgb(0 0 0)", vec![Recolour(BLUE, Codes([0; 3]))]),
        ("cheapest=2563eb", vec![Cheapest(BLUE, 2.0)]),
        ("cheapest=2563eb:1,5", vec![Cheapest(BLUE, 1.5)]),
        ("dim = 70 %", vec![Dim(70.0, None)]),
        ("dim=70%@0, 120, 400, 300", vec![Dim(70.0, region)]),
        ("warm=3400 K", vec![Warm(3400.0)]),
        ("dark + white=2x", vec![Dark, White(2.0)]),
        ("dark true-black dim=50", vec![Dark, TrueBlack(Some(24)), Dim(50.0, None)]),
    ] {
        assert_eq!(ContentChange::parse_all(text), Ok(expected), "{text}");
    }
}

#[test]
fn a_bad_change_is_refused_by_its_cause() {
    for (text, cause) in [
        ("", "from 1 to 8 changes"),
        ("sepia", "a change must be true-black, recolour"),
        ("dim", "dim takes a percentage"),
        ("dim=120", "up to 100"),
        ("dim=NaN", "dim takes"),
        ("dim=50@1,2,0,4", "dim takes"),
        ("dim=50:1,2,3,4", "dim takes"),
        ("warm=3,400", "could mean 3.4 or 3400"),
        ("true-black=2.5", "a code from 0 to 255"),
        ("recolour=2563eb", "two colours"),
        ("dark=1", "takes no value"),
        (&"dark+".repeat(9), "from 1 to 8 changes"),
    ] {
        let error = ContentChange::parse_all(text).unwrap_err().to_string();
        assert!(error.contains(cause), "{text}: {error}");
    }
}

#[test]
fn any_option_reads_back_as_it_was_written() {
    let rng = &mut Rng::with_seed(16);
    let any = |rng: &mut Rng| {
        let [from, to] = [(); 2].map(|()| Codes::from_packed(rng.u32(..)));
        let region = rng.bool().then(|| Region {
            sides: [rng.u16(..), rng.u16(..), rng.u16(1..), rng.u16(1..)],
            screen: rng.usize(..3).checked_sub(1),
        });
        let share = rng.f64();
        let all =
            [TrueBlack(Some(rng.u8(..))), Recolour(from, to), Cheapest(from, 10.0 * share), Dark];
        let more = [Dim(100.0 * share, region), Warm(1000.0 + 9000.0 * share), White(0.1 + share)];
        [&all[..], &more].concat()[rng.usize(..7)]
    };
    for _ in 0..2000 {
        let changes: Vec<_> = (0..rng.u8(1..=8)).map(|_| any(rng)).collect();
        let text = ContentChange::join(&changes);
        assert_eq!(ContentChange::parse_all(&text).as_ref(), Ok(&changes), "{text}");
        assert_eq!(ContentChange::parse_all(&text.replace('+', " ")), Ok(changes));
    }
}

#[test]
fn each_change_does_what_its_definition_says() {
    assert_eq!(applied("true-black", [24, 3, 24]), [0; 3]);
    assert_eq!(applied("true-black", [25, 3, 24]), [25, 3, 24]);
    // Half way to the reach of 24, a colour moves half as far.
    assert_eq!(applied("recolour=646464:c8643c", [100; 3]), [200, 100, 60]);
    assert_eq!(applied("recolour=646464:c8643c", [100, 112, 100]), [150, 112, 80]);
    assert_eq!(applied("recolour=646464:c8643c", [100, 124, 100]), [100, 124, 100]);
    // IEC 61966-2-1 encodes half of white's light as 187.5.
    assert_eq!(applied("dim=50", [255, 0, 255]), [188, 0, 188]);
    assert_eq!(applied("dark", [255; 3]), [0; 3]);
    assert_eq!(applied("dark", [255, 200, 200]), [55, 0, 0]);
    assert_eq!(applied("dark+true-black", [240; 3]), [0; 3]);
    assert_eq!(applied("true-black+dark", [240; 3]), [15; 3]);
}

#[test]
fn changes_that_should_do_nothing_do_nothing() {
    let rng = &mut Rng::with_seed(7);
    for _ in 0..200 {
        let colour = Codes::from_packed(rng.u32(..)).0;
        for text in ["dim=100", "dark+dark", "white", "recolour=808080:808080", "true-black=0"] {
            assert_eq!(applied(text, colour), colour, "{text}");
        }
    }
}

#[test]
fn a_row_is_cut_at_the_edges_of_its_regions() {
    let changes = ContentChange::parse_all("dim=50@2,0,4,1+dark+dim=50@4,0,99,2").unwrap();
    let recipe = Recipe::new(&changes, (Codes([255; 3]), &[]), |colour, _| colour);
    assert_eq!(recipe.spans(0, 8), [(0..2, 0), (2..4, 1), (4..6, 3), (6..8, 2)]);
    assert_eq!(recipe.spans(1, 3), [(0..3, 0)]);
    assert_eq!(recipe.spans(2, 8), [(0..8, 0)]);
}

#[test]
fn the_cheapest_look_alike_is_the_one_that_colour_science_finds_among_all_colours() {
    let amoled = power("amoled");
    for row in reference::table("look-alikes") {
        let found = cheapest(row.get("colour"), row.get("distance"), &amoled);
        assert_eq!(found, row.get("cheapest"), "{row:?}");
    }
}

#[test]
fn under_a_backlight_no_colour_is_cheaper() {
    assert_eq!(cheapest(BLUE, 2.0, &power("rgbw-lcd")), BLUE);
}

#[test]
fn contrast_is_that_of_wcag() {
    let white = Codes([255; 3]);
    assert_near(ratio(Codes([0; 3]), white), 21.0, 1e-9, "WCAG 2's greatest");
    // WebAIM's contrast checker prints these, cut to two decimals.
    for (colour, printed) in
        [(0x76_7676, 4.54), (0x77_7777, 4.47), (0x00_00FF, 8.59), (0xFF_0000, 3.99)]
    {
        assert_near(ratio(white, Codes::from_packed(colour)), printed + 0.005, 0.005, colour);
    }
}

#[test]
fn text_is_what_stands_out_from_a_flat_background() {
    let grey = |code| Codes([code; 3]);
    // Two rows, over three of their soft edge.
    let find = |parts: &[(Codes, usize)], soft: &[(Codes, usize)]| {
        let row = |parts: &[(Codes, usize)]| {
            parts.iter().flat_map(|it| vec![it.0.0; it.1]).collect::<Vec<_>>()
        };
        let pixels = [parts, parts, soft, soft, soft].map(row).concat();
        let (counted, runs) = (Histogram::count(&pixels), Runs::of(pixels.len() / 5, &pixels));
        let letters = Letters::find(
            &runs,
            commonest(counted.colours()).0,
            &subpixel_whatif::flat_colours(&runs),
        );
        let found = TextColours::find(counted.colours(), &letters, letters.pixels.counts());
        found.texts.iter().map(|it| [it.ink, it.surface]).collect::<Vec<_>>()
    };
    let (page, card) = ([(grey(255), 900)], [(grey(240), 500)]);
    let screen = |ink, link| [&page[..], &[(link, 9)], &page, &card, &[(ink, 5)], &card].concat();
    let found = find(&screen(grey(20), BLUE), &screen(grey(130), Codes([146, 177, 245])));
    assert_eq!(found, [[grey(20), grey(240)], [BLUE, grey(255)]]);
    let photograph: Vec<_> = (0..=255).map(|code| (grey(code), 10)).collect();
    assert!(find(&photograph, &photograph).is_empty());

    // Its shadows have far more pixels than the letter beside it.
    let shadows: Vec<_> =
        (0..100).map(|code| (grey(code % 10), [9, 40][usize::from(code == 50)])).collect();
    let beside = [&page[..], &[(BLUE, 3)], &page, &shadows].concat();
    assert_eq!(find(&beside, &beside), [[BLUE, grey(255)]]);

    // A long word, with a narrow margin on its card.
    let word =
        [&page[..], &[(grey(240), 16)], &[(BLUE, 2), (grey(240), 4)].repeat(20), &card].concat();
    assert_eq!(find(&word, &word), [[BLUE, grey(240)]]);
}

#[test]
fn the_slider_follows_the_hlg_curve() {
    // BT.2100 puts a twelfth of the light at half the signal, and all of it at the whole.
    assert_near(slider::brightness(50.0), 1.0 + 254.0 / 12.0, 1e-9, "half way");
    assert_near(slider::brightness(100.0), 255.0, 1e-4, "the top");
    for position in 0..=100 {
        assert_near(
            slider::position(slider::brightness(position.into())),
            position.into(),
            1e-6,
            position,
        );
    }
}
