//! Wide and HDR colours are kept as the file has them.

use crate::common::{encoded, input, open_with_source as open, said, tagged};
use image::{ImageBuffer, ImageFormat, Rgb, Rgba};
use reference::{assert_near, table};
use subpixel_color::Primaries;
use subpixel_decode::{ImageError, Upright};
use subpixel_formats::image::Range;
use subpixel_formats::intake::Intake;

/// XYZ with white at 1.
fn light(image: &Upright, place: usize) -> [f64; 3] {
    let rgb = image.source.as_ref().unwrap().at(place).unwrap();
    Primaries::srgb().xyz(rgb.map(f64::from).into()).to_array()
}

#[track_caller]
fn assert_light(found: [f64; 3], expected: [f64; 3], share: f64) {
    let tolerance = share * expected.into_iter().fold(0.0, f64::max);
    found.into_iter().zip(expected).for_each(|(a, b)| assert_near(a, b, tolerance, expected));
}

#[test]
fn pq_and_hlg_give_colour_science_s_nits() {
    for row in table("versus-signals") {
        let transfer = if row.text("transfer") == "pq" { 16 } else { 18 };
        let pixel = ImageBuffer::from_pixel(1, 1, Rgb::<u16>(row.all(["r", "g", "b"])));
        let file = tagged(&encoded(pixel, ImageFormat::Png), &[(b"cICP", &[9, transfer, 0, 1])]);
        let image = open(&file).unwrap();
        let white_nits = image.source.as_ref().unwrap().white_nits().unwrap();
        assert_light(light(&image, 0).map(|it| it * white_nits), row.all(["x", "y", "z"]), 1e-3);
    }
}

#[test]
fn a_pq_pixel_that_is_not_opaque_keeps_its_share_of_the_light() {
    // 49,271 of PQ is 1,000 nits.
    for (alpha, nits) in [(65_534, 1000.0), (16_384, 250.0), (0, 0.0)] {
        let pixel = ImageBuffer::from_pixel(1, 1, Rgba([49_271_u16, 49_271, 49_271, alpha]));
        let file = tagged(&encoded(pixel, ImageFormat::Png), &[(b"cICP", &[9, 16, 0, 1])]);
        assert_near(203.0 * light(&open(&file).unwrap(), 0)[1], nits, 0.5, alpha);
    }
}

/// Display P3's red, from colour-science.
const P3_RED: [f64; 3] = [0.486_571, 0.228_975, 0.0];

#[test]
fn a_p3_screenshot_keeps_its_red_and_an_srgb_one_needs_no_copy() {
    let red = encoded(ImageBuffer::from_pixel(1, 1, Rgb([255_u8, 0, 0])), ImageFormat::Png);
    let image = open(&tagged(&red, &[(b"cICP", &[12, 13, 0, 1])])).unwrap();
    assert_light(light(&image, 0), P3_RED, 1e-3);
    assert_eq!(image.source.unwrap().range(), Range::Wide);
    assert!(open(&red).unwrap().source.is_none());
}

#[test]
fn an_exr_keeps_its_primaries_and_its_range() {
    let image = open(&input("p3.exr")).unwrap();
    assert_light(light(&image, 0), P3_RED.map(|it| 4.0 * it), 1e-3);
    assert_light(light(&image, 1), [0.475_228, 0.5, 0.544_529], 1e-3);
    assert_eq!(image.source.unwrap().range(), Range::Hdr);
    assert_eq!(image.pixels[(1, 0)].0, [188; 3]);
}

#[test]
fn what_is_not_finite_is_black_and_alpha_shows_the_backdrop() {
    let own = [[f32::NAN, f32::INFINITY, -0.0, 1.0], [0.25, 0.0, 0.0, 0.5]];
    let pixels = ImageBuffer::from_fn(2, 1, |x, _| Rgba(own[x as usize]));
    let intake = Intake { backdrop: subpixel_color::Codes([255; 3]), crop: None };
    let frame = subpixel_decode::read(&encoded(pixels, ImageFormat::OpenExr)).unwrap();
    let image = frame.finish(&intake).unwrap();
    assert_eq!(*image.pixels, [0, 0, 0, 225, 188, 188]);
    assert!(said(&image).contains("1 pixel is infinite or not a number"));
}

#[test]
fn a_radiance_file_is_read_under_either_signature() {
    let file = |signature: &str, format: &str| {
        // A mantissa of 128 with an exponent of 131 is 4.
        [
            format!("#?{signature}\nFORMAT=32-bit_rle_{format}\n\n-Y 1 +X 1\n").as_bytes(),
            &[128, 64, 0, 131],
        ]
        .concat()
    };
    for signature in ["RADIANCE", "RGBE"] {
        let rgb = open(&file(signature, "rgbe")).unwrap().source.unwrap().at(0).unwrap();
        assert_light(rgb.map(f64::from), [4.0, 2.0, 0.0], 0.005);
    }
    let error = open(&file("RADIANCE", "xyze")).unwrap_err().to_string();
    assert!(error.contains("32-bit_rle_xyze"), "{error}");
}

#[test]
fn a_cut_or_huge_linear_file_is_refused() {
    let exr = input("p3.exr");
    assert!(open(&exr[..exr.len() - 3]).is_err());
    assert!(open(b"#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 2 +X 2\n\x80\x80\x80\x80").is_err());
    let huge = open(b"#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 7000 +X 7000\n");
    assert!(matches!(huge, Err(ImageError::TooLarge(_))), "{huge:?}");
}
