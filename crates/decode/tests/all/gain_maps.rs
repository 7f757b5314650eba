//! A JPEG's gain map, against libultrahdr.

use reference::assert_near;
use subpixel_decode::Note;
use subpixel_formats::intake::{Crop, Intake};

use crate::common::{input, open_with_source};

const XMP: &str = "gain-map-xmp.jpg";

fn replaced(file: &[u8], from: &str, to: &str) -> Vec<u8> {
    assert!(to.len() <= from.len());
    let at = file.windows(from.len()).position(|it| it == from.as_bytes()).unwrap();
    [&file[..at], format!("{to:<0$}", from.len()).as_bytes(), &file[at + from.len()..]].concat()
}

#[test]
fn the_light_is_libultrahdr_s() {
    for row in reference::table("gain-maps") {
        let image = open_with_source(&input(row.text("file"))).unwrap();
        let own = image.source.unwrap().at(row.get::<usize>("y") * 96 + row.get::<usize>("x"));
        let expected: [f64; 3] = row.all(["r", "g", "b"]);
        // Two JPEG decoders differ by a code or two, and libultrahdr puts a map's samples on its pixels' corners.
        let tolerance = 0.03 * expected.into_iter().fold(0.0, f64::max);
        for (own, expected) in own.unwrap().into_iter().zip(expected) {
            assert_near(own.into(), expected, tolerance, &row);
        }
    }
}

#[test]
fn the_map_is_turned_and_cropped_with_its_picture() {
    let file = input(XMP);
    let whole = open_with_source(&file).unwrap().source.unwrap();
    // Exif's orientation 6 is a quarter turn clockwise.
    let exif =
        b"\xFF\xE1\0\x22Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0";
    let frame = subpixel_decode::read(&[&file[..2], exif, &file[2..]].concat()).unwrap();
    let intake = Intake { crop: Crop::new([10, 70], [5, 5]), ..Intake::default() };
    let part = frame.keeping_source(true).finish(&intake).unwrap().source.unwrap();
    assert_eq!(part.at(0), whole.at((63 - 10) * 96 + 70));
}

#[test]
fn xmp_may_give_each_channel_in_an_element() {
    let file = input(XMP);
    let attributes = r#"hdrgm:GainMapMin="-0.3" hdrgm:GainMapMax="2.5" hdrgm:Gamma="1.4" hdrgm:OffsetSDR="0.02" hdrgm:OffsetHDR="0.01" hdrgm:HDRCapacityMin="0" hdrgm:HDRCapacityMax="2.5"/>"#;
    let elements = "hdrgm:GainMapMin='1'><hdrgm:GainMapMax><rdf:Seq><rdf:li>1</rdf:li><rdf:li>1</rdf:li><rdf:li>1</rdf:li></rdf:Seq></hdrgm:GainMapMax></rdf:Description>";
    let image = open_with_source(&replaced(&file, attributes, elements)).unwrap();
    // One stop, with the default offsets of 1/64.
    let expected = 2.0 * subpixel_color::srgb_light(image.pixels[(0, 0)][1]) + 1.0 / 64.0;
    assert_near(image.source.unwrap().at(0).unwrap()[1].into(), expected, 1e-3, "green");
}

#[test]
fn a_map_that_cannot_be_used_leaves_the_picture_and_says_so() {
    let file = input(XMP);
    for damaged in [
        file[..file.len() - 150].to_vec(),
        replaced(&file, "Gamma=\"1.4\"", "Gamma=\"0\""),
        replaced(&file, "Max=\"2.5\"", "Max=\"NaN\""),
        replaced(
            &file,
            "hdrgm:OffsetSDR=\"0.02\" hdrgm:OffsetHDR=\"0.01\"",
            "hdrgm:BaseRenditionIsHDR=\"True\"",
        ),
    ] {
        let image = open_with_source(&damaged).unwrap();
        assert!(image.source.is_none() && image.notes == [Note::GainMapIgnored]);
    }
}
