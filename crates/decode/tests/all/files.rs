//! One picture gives the same pixels however it was saved, and a file without its pixels is refused.

use std::io::Cursor;

use crate::common::{encoded, input, said, tagged};
use image::{ImageFormat, RgbImage};
use subpixel_decode::{Animation, ImageError, Upright};
use subpixel_formats::intake::Intake;

fn open(file: &[u8]) -> Result<Upright, ImageError> {
    subpixel_decode::read(file)?.finish(&Intake::default())
}

fn mean_difference(a: &RgbImage, b: &RgbImage) -> f64 {
    let sum: f64 = a.iter().zip(b.iter()).map(|(a, &b)| f64::from(a.abs_diff(b))).sum();
    sum / a.len() as f64
}

fn grey(signal: u16, chunks: &[(&[u8; 4], &[u8])]) -> (u8, String) {
    let pixel = image::ImageBuffer::from_pixel(1, 1, image::Rgb([signal; 3]));
    let image = open(&tagged(&encoded(pixel, ImageFormat::Png), chunks)).unwrap();
    (image.pixels[(0, 0)][1], said(&image))
}

#[test]
fn every_colour_tag_gives_the_clean_picture_and_a_note() {
    let clean = open(&input("clean.png")).unwrap().pixels;
    let jpeg_loss = mean_difference(&open(&input("clean.jpg")).unwrap().pixels, &clean);
    for (name, source, loss) in [
        ("cicp-p3.png", "Display P3", 0.0),
        ("cicp-pq.png", "BT.2020 PQ", 0.0),
        ("cicp-hlg.png", "BT.2020 HLG", 0.0),
        ("icc-pq.png", "Rec2020 PQ", 0.0),
        ("gama-linear.png", "gamma 1.0", 0.0),
        ("chrm-adobe.png", "gamma 2.2 and its own primaries", 0.0),
        ("dcf-adobe.jpg", "Adobe RGB", jpeg_loss),
    ] {
        let image = open(&input(name)).unwrap();
        let difference = mean_difference(&image.pixels, &clean);
        assert!(difference < 1.5 + loss, "{name}: {difference}");
        assert_eq!(image.notes[0].to_string(), format!("Converted from {source}."));
        assert!(!said(&image).contains("clipped"), "{name}");
    }
}

#[test]
fn hdr_white_is_at_203_nits_and_what_is_brighter_is_said_to_be_clipped() {
    // BT.2408, Table 1: white is 58% of PQ and 75% of HLG, and an 18% grey card 38% of either.
    for (transfer, white) in [(16, 38_055), (18, 49_151)] {
        let cicp: (&[u8; 4], &[u8]) = (b"cICP", &[9, transfer, 0, 1]);
        let (code, notes) = grey(white, &[cicp]);
        assert!(code == 255 && !notes.contains("clipped"), "{code} {notes}");
        // The card's 26 nits are 0.128 of white, which is code 100 of sRGB.
        assert!(grey(24_903, &[cicp]).0.abs_diff(100) <= 1);
        assert!(grey(60_000, &[cicp]).1.contains("HDR highlights were clipped."));
    }
}

#[test]
fn the_first_tag_that_can_be_used_counts() {
    let gamma = |encoding: u32| encoding.to_be_bytes();
    let linear: (&[u8; 4], &[u8]) = (b"gAMA", &gamma(100_000));
    // Half the light is code 188 of sRGB.
    let (half, as_light) = (128 * 257, 188);
    assert_eq!(grey(half, &[linear]).0, as_light);
    assert_eq!(grey(half, &[linear, (b"sRGB", &[0])]).0, 128);
    assert_eq!(grey(half, &[(b"sRGB", &[0]), (b"cICP", &[1, 8, 0, 1])]).0, as_light);
    assert_eq!(grey(20 * 257, &[(b"gAMA", &gamma(45_000))]), grey(20 * 257, &[]));
    let (code, notes) = grey(half, &[linear, (b"cICP", &[2, 2, 0, 1])]);
    assert!(code == as_light && notes.starts_with("Its colour tag could not be used. "), "{notes}");
    for impossible in [(b"gAMA", &[0; 4][..]), (b"cHRM", &[0; 32])] {
        let (code, notes) = grey(half, &[impossible]);
        assert!(code == 128 && notes.contains("so it is taken as sRGB"), "{notes}");
    }
    let narrow: (&[u8; 4], &[u8]) = (b"cICP", &[1, 13, 0, 0]);
    assert_eq!([16, 235].map(|code| grey(256 * code, &[narrow]).0), [0, 255]);
}

#[test]
fn a_png_s_gamma_counts_only_before_its_pixels_and_with_its_checksum() {
    let clean = input("clean.png");
    let mut wrong = tagged(&clean, &[(b"gAMA", &100_000_u32.to_be_bytes())]);
    let (pixels, end) = clean.split_at(clean.len() - 12);
    let late = [pixels, &wrong[33..49], end].concat();
    wrong[48] ^= 1;
    for file in [late, wrong] {
        assert_eq!(open(&file).unwrap().pixels, open(&clean).unwrap().pixels);
    }
}

#[test]
fn a_tiff_s_primaries_and_a_bitmap_s_gamma_count() {
    let mut bitmap = encoded(
        image::RgbaImage::from_pixel(1, 1, image::Rgba([128, 128, 128, 255])),
        ImageFormat::Bmp,
    );
    let words = [0, 64, 33, 3, 30, 60, 10, 15, 6, 79, 1 << 16, 1 << 16, 1 << 16_u32];
    bitmap.splice(70..122, words.into_iter().flat_map(u32::to_le_bytes));
    assert_eq!(open(&bitmap).unwrap().pixels[(0, 0)].0, [188; 3]);

    let mut file = Cursor::new(Vec::new());
    let mut tiff = tiff::encoder::TiffEncoder::new(&mut file).unwrap();
    let mut page = tiff.new_image::<tiff::encoder::colortype::RGB8>(1, 1).unwrap();
    let display_p3 = [3127, 3290, 6800, 3200, 2650, 6900, 1500, 600]
        .map(|n| tiff::encoder::Rational { n, d: 10_000 });
    for (tag, part) in [(318, &display_p3[..2]), (319, &display_p3[2..])] {
        page.encoder().write_tag(tiff::tags::Tag::Unknown(tag), part).unwrap();
    }
    page.write_data(&[200, 100, 50]).unwrap();
    // colour-science 0.4.7, RGB_to_RGB from Display P3 to sRGB.
    let found = open(file.get_ref()).unwrap().pixels[(0, 0)].0;
    assert!(found.iter().zip([215, 93, 31]).all(|(a, b)| a.abs_diff(b) <= 1), "{found:?}");
}

#[test]
fn a_gain_map_is_mentioned() {
    let (jpeg, name) = (input("clean.jpg"), b"urn:iso:std:iso:ts:21496:-1\0\0\0\0\0");
    let file = [&jpeg[..2], b"\xFF\xE2\0\x22", name, &jpeg[2..], &jpeg].concat();
    let image = open(&file).unwrap();
    assert_eq!(said(&image), "Its HDR gain map was not applied.");
    assert_eq!(image.pixels, open(&jpeg).unwrap().pixels);
}

#[test]
fn a_file_with_all_its_pixels_opens_whatever_its_end() {
    let pixels = |file: &[u8]| open(file).unwrap().pixels;
    for name in ["no-eoi.jpg", "no-eoi-trailer.jpg"] {
        assert_eq!(pixels(&input(name)), pixels(&input("clean.jpg")), "{name}");
    }
    let (clean, no_end) = (pixels(&input("clean.png")), input("no-iend.png"));
    // Its last eight bytes are two checksums.
    for missing in 0..=8 {
        assert_eq!(pixels(&no_end[..no_end.len() - missing]), clean, "{missing}");
    }
    assert_eq!(pixels(&[&no_end[..], b"what a phone appended"].concat()), clean);
    let gif = encoded(clean, ImageFormat::Gif);
    assert_eq!(pixels(&gif[..gif.len() - 1]), pixels(&gif));
    let mut animation = Animation::read(gif[..gif.len() - 1].into()).unwrap();
    assert_eq!([0.0, 0.1, 0.2].map(|at| animation.advance(at)), [Ok(true), Ok(true), Ok(true)]);
}

/// Sequential and progressive, each with and without restart markers.
fn jpegs() -> Vec<Vec<u8>> {
    let clean = open(&input("clean.png")).unwrap().pixels;
    let saved = [(false, 0), (false, 3), (true, 0), (true, 3)].map(|(progressive, restart)| {
        let mut file = Vec::new();
        let mut encoder = jpeg_encoder::Encoder::new(&mut file, 95);
        encoder.set_progressive(progressive);
        encoder.set_restart_interval(restart);
        encoder.encode(&clean, 120, 80, jpeg_encoder::ColorType::Rgb).unwrap();
        file
    });
    let by_libjpeg = ["clean.jpg", "progressive.jpg", "progressive-restarts.jpg", "restarts.jpg"];
    saved.into_iter().chain(by_libjpeg.map(input)).collect()
}

#[test]
fn a_jpeg_is_judged_by_its_pixels_and_not_by_its_end_marker() {
    let mut random = fastrand::Rng::with_seed(3);
    for (kind, file) in jpegs().iter().enumerate() {
        let (whole, data) = (open(file).unwrap().pixels, &file[..file.len() - 2]);
        for _ in 0..20 {
            let trailer: Vec<u8> = (0..random.usize(..400)).map(|_| random.u8(..)).collect();
            assert_eq!(open(&[data, &trailer].concat()).unwrap().pixels, whole, "{kind}");
            let cut = &data[..random.usize(700..data.len() - 40)];
            for end in [&b""[..], b"\xFF\xD9"] {
                // A progressive file that ends between two scans has every pixel, if less exactly.
                match open(&[cut, end].concat()) {
                    Ok(image) => assert!(
                        mean_difference(&image.pixels, &whole) < 1.0
                            || said(&image).contains("may be cut short"),
                        "{kind} {}",
                        cut.len()
                    ),
                    Err(error) => assert!(matches!(error, ImageError::Damaged(_)), "{error}"),
                }
            }
        }
    }
    let mut unfinished = input("clean.jpg");
    unfinished[2500..].fill(0);
    assert!(open(&unfinished).unwrap_err().to_string().contains("cut short"));
    assert!(open(&input("half-eoi.jpg")).unwrap_err().to_string().contains("cut short"));
}

#[test]
fn a_jpeg_that_is_cut_in_its_last_restart_interval_is_refused() {
    let mut missed = Vec::new();
    for (kind, file) in jpegs().iter().enumerate() {
        let whole = open(file).unwrap().pixels;
        for missing in 3..300 {
            let cut = open(&file[..file.len() - missing]);
            if let Some(image) = cut.ok().filter(|it| it.pixels != whole && it.notes.is_empty()) {
                missed.push((kind, missing, mean_difference(&image.pixels, &whole)));
            }
        }
    }
    assert_eq!(missed, []);
}

#[test]
fn spare_bytes_before_a_jpeg_s_markers_do_no_harm() {
    let file = input("restarts.jpg");
    let padded = file.iter().enumerate().flat_map(|(place, &byte)| {
        let is_marker = byte == 0xFF && matches!(file[place + 1], 0xD0..=0xD7 | 0xD9 | 0xC4);
        [0, 0, byte].into_iter().skip(if is_marker { 0 } else { 2 })
    });
    assert_eq!(open(&padded.collect::<Vec<_>>()).unwrap().pixels, open(&file).unwrap().pixels);
}

#[test]
fn a_png_with_an_end_but_half_its_pixels_is_cut_short() {
    let clean = input("clean.png");
    let half = tagged(
        &[&clean[..33], &clean[clean.len() - 12..]].concat(),
        &[(b"IDAT", &clean[41..9000])],
    );
    for file in [&half, &clean[..9000]] {
        assert!(
            open(file).unwrap_err().to_string().contains("cut short"),
            "{:?}",
            open(file).err()
        );
    }
}

#[test]
fn a_raw_file_is_refused_as_one() {
    let dng = input("raw.dng");
    // Nikon's and Sony's have the same layout without DNG's tag.
    let mut other = dng.clone();
    other[0xCA] = 0x11;
    for file in
        [&dng[..], &other, b"II*\0\x10\0\0\0CR\x02\0", b"\0\0\0\x18ftypcrx ", b"FUJIFILMCCD-RAW "]
    {
        assert!(open(file).unwrap_err().to_string().contains("raw file"));
    }
}

#[test]
fn an_animation_over_its_limit_is_refused_from_the_header() {
    let mut gif = encoded(RgbImage::new(1, 1), ImageFormat::Gif);
    let mut sized = |width: u16, height: u16| {
        gif.splice(6..10, [width.to_le_bytes(), height.to_le_bytes()].concat());
        Animation::read(gif.clone()).err().map(|it| it.to_string())
    };
    assert_eq!(sized(3840, 2160), None);
    assert!(sized(10_000, 10_000).unwrap().contains("9 megapixels for an animation"));
}
