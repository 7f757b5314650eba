//! Files to sRGB pixels.

mod common;

use common::encoded;
use image::codecs::png::PngEncoder;
use image::{ImageEncoder, ImageFormat, Rgb, RgbImage, Rgba, RgbaImage};
use subpixel_engine::{Image, ImageError};

fn noise() -> RgbImage {
    let mut random = fastrand::Rng::with_seed(1);
    RgbImage::from_fn(64, 48, |_, _| Rgb([(); 3].map(|()| random.u8(..))))
}

fn png_with(
    rgb: &[u8],
    size: [u32; 2],
    prepare: impl FnOnce(&mut PngEncoder<&mut Vec<u8>>),
) -> Image {
    let mut file = Vec::new();
    let mut encoder = PngEncoder::new(&mut file);
    prepare(&mut encoder);
    encoder.write_image(rgb, size[0], size[1], image::ExtendedColorType::Rgb8).unwrap();
    Image::decode(&file).unwrap()
}

#[test]
fn lossless_formats_come_back_exactly() {
    for format in [ImageFormat::Png, ImageFormat::Bmp, ImageFormat::Tiff, ImageFormat::WebP] {
        let image = Image::decode(&encoded(noise(), format)).unwrap();
        assert_eq!((image.size(), image.rgb()), ([64, 48], &*noise().into_raw()), "{format:?}");
    }
}

#[test]
fn alpha_is_composited_on_codes_over_black() {
    let faint = RgbaImage::from_pixel(1, 1, Rgba([200, 100, 37, 3]));
    let image = Image::decode(&encoded(faint, ImageFormat::Png)).unwrap();
    assert_eq!(image.rgb(), [2, 1, 0]);
    assert_eq!(image.notes(), ["Transparent areas counted as black."]);
}

#[test]
fn a_profile_is_converted_to_srgb() {
    let profile = moxcms::ColorProfile::new_display_p3().encode().unwrap();
    let image = png_with(&[200, 100, 50], [1, 1], |png| png.set_icc_profile(profile).unwrap());
    // colour-science 0.4.7, RGB_to_RGB from Display P3 to sRGB; a code either way for rounding.
    for (&actual, expected) in image.rgb().iter().zip([215, 93, 31]) {
        assert!(actual.abs_diff(expected) <= 1, "{:?}", image.rgb());
    }
    assert!(image.notes()[0].starts_with("Converted from"));
}

#[test]
fn an_srgb_profile_changes_nothing() {
    let profile = moxcms::ColorProfile::new_srgb().encode().unwrap();
    let image = png_with(&noise(), [64, 48], |png| png.set_icc_profile(profile).unwrap());
    assert_eq!((image.rgb(), image.notes()), (&*noise().into_raw(), &[][..]));
}

#[test]
fn the_orientation_tag_is_applied() {
    // A little-endian TIFF header, and tag 274 with the value 6: turn clockwise.
    let exif = b"II*\0\x08\0\0\0\x01\0\x12\x01\x03\0\x01\0\0\0\x06\0\0\0\0\0\0\0".to_vec();
    let image = png_with(&[1, 1, 1, 2, 2, 2], [2, 1], |png| png.set_exif_metadata(exif).unwrap());
    assert_eq!((image.size(), image.rgb()), ([1, 2], &[1, 1, 1, 2, 2, 2][..]));
}

#[test]
fn a_file_that_is_cut_short_is_damaged() {
    for format in
        [ImageFormat::Png, ImageFormat::Jpeg, ImageFormat::Bmp, ImageFormat::Gif, ImageFormat::WebP]
    {
        let file = encoded(noise(), format);
        assert!(Image::decode(&file).is_ok());
        let outcome = Image::decode(&file[..file.len() * 2 / 3]);
        assert!(matches!(outcome, Err(ImageError::Damaged(_))), "{format:?}");
    }
}

#[test]
fn other_kinds_of_file_are_named() {
    let cases: [(&[u8], &str); 5] = [
        (b"", "empty"),
        (b"%PDF-1.7", "PDF"),
        (b"\0\0\0\x18ftypheic\0\0\0\0mif1", "HEIC"),
        (b"<?xml version='1.0'?><svg/>", "SVG"),
        (b"Dear all,", "not an image"),
    ];
    for (file, word) in cases {
        let error = Image::decode(file).unwrap_err();
        assert!(
            matches!(error, ImageError::Unsupported(_)) && error.to_string().contains(word),
            "{error}"
        );
    }
}

#[test]
fn a_header_over_the_limit_is_refused() {
    let mut file = encoded(noise(), ImageFormat::Bmp);
    for place in [18, 22] {
        file[place..place + 4].copy_from_slice(&12_000_u32.to_le_bytes());
    }
    let error = Image::decode(&file).unwrap_err();
    assert!(
        error.to_string().contains("12000 × 12000 it is over the limit of 120 megapixels"),
        "{error}"
    );
}

#[test]
fn raw_pixels_must_fit_their_size() {
    for (size, bytes) in [([2, 2], 11), ([2, 2], 13), ([0, 5], 0)] {
        assert!(Image::from_rgb(size, vec![0; bytes]).is_err());
    }
}
