//! PQ, HLG, video and gain maps are known however a file marks them.

use image::{ImageBuffer, ImageEncoder, ImageFormat, Rgb, RgbImage};
use moxcms::{ColorProfile, LocalizableString, ProfileText, ToneReprCurve};
use reference::assert_near;
use subpixel_color::quantize::round_u32;
use subpixel_decode::{Frame, Note};
use subpixel_formats::image::Range;
use subpixel_formats::intake::Intake;

use crate::common::{encoded, input, mean_nits, open_with_source as open, said, tagged};

/// One pixel of 16 bits.
fn profiled(signals: [u16; 3], icc: Vec<u8>) -> Vec<u8> {
    let mut file = Vec::new();
    let mut png = image::codecs::png::PngEncoder::new(&mut file);
    png.set_icc_profile(icc).unwrap();
    let bytes = signals.map(u16::to_ne_bytes);
    png.write_image(bytes.as_flattened(), 1, 1, image::ExtendedColorType::Rgb16).unwrap();
    file
}

/// BT.2020 with this curve as a table, and no `cicp` tag.
fn with_curve(curve: impl Fn(f64) -> f64) -> Vec<u8> {
    let entry =
        |step| round_u32(65_535.0 * curve(f64::from(step) / 1023.0).min(1.0)).try_into().unwrap();
    let (mut profile, table) =
        (ColorProfile::new_bt2020(), ToneReprCurve::Lut((0..1024).map(entry).collect()));
    profile.cicp = None;
    [profile.red_trc, profile.green_trc, profile.blue_trc] = [(); 3].map(|()| Some(table.clone()));
    profile.encode().unwrap()
}

/// ITU-R BT.2100, Table 4, in nits.
fn pq(signal: f64) -> f64 {
    let root = signal.powf(1.0 / 78.843_75);
    10_000.0
        * ((root - 0.835_937_5).max(0.0) / (18.851_562_5 - 18.6875 * root)).powf(16_384.0 / 2610.0)
}

/// Table 5 there, as scene light.
fn hlg(signal: f64) -> f64 {
    if signal <= 0.5 {
        signal * signal / 3.0
    } else {
        (((signal - 0.559_910_73) / 0.178_832_77).exp() + 0.284_668_92) / 12.0
    }
}

#[test]
fn pq_and_hlg_are_known_by_a_profile_s_name_or_by_its_curve() {
    assert_near(mean_nits(&open(&input("pq-named-profile.png")).unwrap()), 350.0, 0.5, "by name");
    // 49,271 of PQ is 1,000 nits, and 75% of HLG is 203 (BT.2408, Table 1).
    for (signal, icc, nits) in [
        (49_271, with_curve(|it| pq(it) / 10_000.0), 1000.0),
        (49_271, with_curve(|it| pq(it) / 203.0), 1000.0),
        (49_151, with_curve(hlg), 203.0),
        (49_151, with_curve(|it| it.powi(2)), 203.0 * 0.5625),
        (49_151, with_curve(|it| it.powf(2.4)), 203.0 * 0.5014),
    ] {
        assert_near(mean_nits(&open(&profiled([signal; 3], icc)).unwrap()), nits, 0.5, signal);
    }
}

/// Display P3's primaries with linear light, as nothing but a table from RGB to XYZ.
fn table_profile(name: &str) -> Vec<u8> {
    let mut profile = ColorProfile::default();
    let own = ColorProfile::new_display_p3();
    let corner = |at: u16| {
        let lit = [(4, own.red_colorant), (2, own.green_colorant), (1, own.blue_colorant)];
        let lit = lit.into_iter().filter(|it| at & it.0 != 0).map(|it| [it.1.x, it.1.y, it.1.z]);
        let sum = lit.fold([0.0; 3], |sum, it| [0, 1, 2].map(|part| sum[part] + it[part]));
        sum.map(|it| u16::try_from(round_u32(32_768.0 * it)).unwrap())
    };
    let ramps = || moxcms::LutStore::Store16([0, u16::MAX].repeat(3));
    profile.lut_a_to_b_perceptual = Some(moxcms::LutWarehouse::Lut(moxcms::LutDataType {
        num_input_channels: 3,
        num_output_channels: 3,
        num_clut_grid_points: 2,
        matrix: moxcms::Matrix3d::IDENTITY,
        num_input_table_entries: 2,
        num_output_table_entries: 2,
        input_table: ramps(),
        clut_table: moxcms::LutStore::Store16((0..8).flat_map(corner).collect()),
        output_table: ramps(),
        lut_type: moxcms::LutType::Lut16,
    }));
    profile.lut_a_to_b_colorimetric = profile.lut_a_to_b_perceptual.clone();
    (profile.color_space, profile.pcs) = (own.color_space, own.pcs);
    let text = LocalizableString::new("en".into(), "US".into(), name.into());
    profile.description = Some(ProfileText::Localizable(vec![text]));
    profile.encode().unwrap()
}

#[test]
fn a_profile_of_tables_keeps_its_gamut_and_its_pq() {
    let red =
        open(&profiled([u16::MAX, 0, 0], table_profile("A monitor"))).unwrap().source.unwrap();
    assert_eq!(red.range(), Range::Wide);
    // Display P3's red in sRGB's primaries, from colour-science. A table is good to about 1%.
    for (found, expected) in red.at(0).unwrap().into_iter().zip([1.2249, -0.0421, -0.0196]) {
        assert_near(found.into(), expected, 0.01, "red");
    }
    let grey = open(&profiled([49_271; 3], table_profile("Rec.2100 PQ"))).unwrap();
    assert_near(mean_nits(&grey), 1000.0, 0.5, "by its name");
}

#[test]
fn a_still_from_video_has_the_display_s_curve() {
    let still = open(&input("video-still.png")).unwrap();
    assert_near(mean_nits(&still), 7.4, 0.05, "code 64");
    assert!(said(&still).contains("BT.1886"));
    let half = encoded(ImageBuffer::from_pixel(1, 1, Rgb([32_768_u16; 3])), ImageFormat::Png);
    for (primaries, transfer) in [(1, 1), (6, 6), (9, 14), (9, 15)] {
        let image = open(&tagged(&half, &[(b"cICP", &[primaries, transfer, 0, 1])])).unwrap();
        assert_near(mean_nits(&image), 203.0 * 0.5_f64.powf(2.4), 0.05, transfer);
        // sRGB's code for that light.
        assert_eq!(image.pixels[(0, 0)][1], 120);
    }
}

fn boxed(kind: &[u8], parts: &[&[u8]]) -> Vec<u8> {
    let content = parts.concat();
    [&u32::try_from(content.len() + 8).unwrap().to_be_bytes()[..], kind, &content].concat()
}

/// The boxes of a file whose item 1 is shown, and has the first colours. Item 2 has the second.
fn heif(brand: &[u8], colours: [&[u8]; 2]) -> Vec<u8> {
    let properties =
        boxed(b"ipco", &[&boxed(b"colr", &[colours[1]]), &boxed(b"colr", &[colours[0]])]);
    let items = boxed(b"ipma", &[&[0, 0, 0, 0, 0, 0, 0, 2], &[0, 2, 1, 1], &[0, 1, 1, 0x82]]);
    let primary = boxed(b"pitm", &[&[0, 0, 0, 0, 0, 1]]);
    let meta = boxed(b"meta", &[&[0; 4], &primary, &boxed(b"iprp", &[&properties, &items])]);
    [boxed(b"ftyp", &[b"avif\0\0\0\0", brand]), boxed(b"mdat", &[&[0; 99]]), meta].concat()
}

/// The notes after the one that names the browser.
fn from_browser(file: &[u8]) -> Vec<Note> {
    let frame = Frame::from_browser(RgbImage::new(1, 1).into(), "AVIF".into(), file);
    frame.finish(&Intake::default()).unwrap().notes.split_off(1)
}

#[test]
fn a_range_that_the_browser_loses_is_that_of_the_picture_on_show() {
    assert_eq!(from_browser(&input("pq.avif")), [Note::RangeLost(Range::Hdr)]);
    let nclx = |primaries: u8, transfer: u8| {
        [&b"nclx"[..], &[0, primaries, 0, transfer, 0, 0, 0x80]].concat()
    };
    let icc = |profile: ColorProfile| [b"prof".to_vec(), profile.encode().unwrap()].concat();
    for (own, lost) in [
        (nclx(9, 18), Some(Range::Hdr)),
        (nclx(12, 13), Some(Range::Wide)),
        (icc(ColorProfile::new_display_p3()), Some(Range::Wide)),
        (icc(ColorProfile::new_srgb()), None),
        (nclx(1, 13), None),
        (nclx(2, 2), None),
    ] {
        let notes = from_browser(&heif(b"mif1", [&own, &nclx(9, 16)]));
        assert_eq!(notes, Vec::from_iter(lost.map(Note::RangeLost)));
    }
    assert_eq!(from_browser(&heif(b"tmap", [&nclx(1, 13), &nclx(9, 16)])), [Note::GainMapIgnored]);
}

#[test]
fn a_screenshot_s_gain_map_is_named() {
    assert_eq!(open(&input("phone-hdr-screenshot.png")).unwrap().notes, [Note::GainMapIgnored]);
}

#[test]
fn our_copy_of_an_image_keeps_its_notes_as_plain_text() {
    let notes =
        ["Transparent areas counted as white.".into(), "Its layer “\u{1B}é” is used.".into()];
    let copy = open(&subpixel_decode::with_notes(input("clean.png"), &notes)).unwrap();
    assert_eq!(said(&copy), "Transparent areas counted as white. Its layer “é” is used.");
    assert_eq!(copy.pixels, open(&input("clean.png")).unwrap().pixels);
}
