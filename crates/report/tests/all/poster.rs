//! The sheet on which a plot is saved.

use subpixel_report::poster::{Layer, Picture, Piece, Poster, poster};

fn piece(left: f64, top: f64) -> Piece {
    Piece { svg: String::new(), from: [left, top], to: [left + 200.0, top + 50.0], picture: None }
}

#[test]
fn the_sheet_is_no_larger_than_its_pieces_and_one_line_of_caption() {
    let pieces = [piece(900.0, 400.0), piece(900.0, 700.0), piece(1100.0, 700.0)];
    let Poster { svg, size, .. } = poster(&pieces, "a < b", "serif", ["black", "white"]);
    // Two bands of 50, their gap of 12, a line of 16, and two margins of 14.
    assert_eq!(size.map(|side| format!("{side:.0}")), ["428", "156"]);
    assert!(svg.contains(">a &lt; b</text>"));
}

#[test]
fn a_caption_breaks_between_words_unless_one_is_longer_than_a_line() {
    let caption = format!("{}{}", "words ".repeat(12), "x".repeat(60));
    let svg = poster(&[piece(0.0, 0.0)], &caption, "serif", ["black", "white"]).svg;
    let lines = svg.split("</text>").filter_map(|it| Some(it.rsplit_once('>')?.1));
    let lines: Vec<&str> = lines.filter(|it| !it.trim().is_empty()).collect();
    assert_eq!((lines.len(), lines.concat()), (4, caption));
    assert!(lines[..2].iter().all(|line| line.ends_with("words ")), "{lines:?}");
}

#[test]
fn a_sheet_holds_only_characters_that_xml_allows() {
    let name: String = ('\0'..' ').chain(['\u{FFFE}', '\u{FFFF}', 'é']).collect();
    let drawing = Piece { svg: format!("<text>{name}</text>"), ..piece(0.0, 0.0) };
    let svg = poster(&[drawing], &name, "serif", ["black", "white"]).svg;
    // XML 1.0, §2.2.
    let is_allowed = |it| matches!(it, '\t' | '\n' | '\r' | ' '..='\u{FFFD}' | '\u{10000}'..);
    assert!(svg.chars().all(is_allowed) && svg.matches('é').count() == 3);
}

#[test]
fn a_picture_is_a_layer_of_its_own_between_what_lies_under_and_over_it() {
    let (sides, shown) = ([100.0, 40.0, 200.0, 50.0], [[100.0, 40.0], [300.0, 90.0]]);
    let own = Picture { address: "data:".into(), sides, shown, is_pixelated: false };
    let with = |svg: &str, picture| Piece { svg: svg.into(), picture, ..piece(100.0, 40.0) };
    let pieces =
        [with("<under/>", None), with("<image/>", Some(own.clone())), with("<over/>", None)];
    let Poster { svg, layers, .. } = poster(&pieces, "caption", "serif", ["black", "white"]);
    let [Layer::Drawing(back), picture, Layer::Drawing(front)] = &layers[..] else {
        panic!("{layers:?}")
    };
    assert_eq!(*picture, Layer::Picture(&own, [14.0 - 100.0, 14.0 - 40.0]));
    let has = |svg: &str| {
        ["white", "<under/>", "<image/>", "<over/>", "caption</text>"]
            .map(|it| u8::from(svg.contains(it)))
    };
    assert_eq!([&svg, back, front].map(|it| has(it)), [[1; 5], [1, 1, 0, 0, 0], [0, 0, 0, 1, 1]]);
}
