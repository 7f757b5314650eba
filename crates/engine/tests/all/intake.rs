//! Files to sRGB pixels.

use image::codecs::png::PngEncoder;
use image::{ImageEncoder, ImageFormat, Rgb, RgbImage, Rgba, RgbaImage};
use subpixel_color::Codes;
use subpixel_engine::{Image, ImageError};
use subpixel_formats::intake::Intake;

use crate::common::encoded;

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
    for format in [ImageFormat::Png, ImageFormat::Bmp, ImageFormat::WebP] {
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
    let image =
        png_with(&[1, 1, 1, 2, 2, 2], [2, 1], |png| png.set_exif_metadata(exif.clone()).unwrap());
    assert_eq!((image.size(), image.rgb()), ([1, 2], &[1, 1, 1, 2, 2, 2][..]));

    let mut webp = Vec::new();
    let mut encoder = image::codecs::webp::WebPEncoder::new_lossless(&mut webp);
    encoder.set_exif_metadata([b"Exif\0\0", &exif[..]].concat()).unwrap();
    encoder.write_image(&[0; 6], 2, 1, image::ExtendedColorType::Rgb8).unwrap();
    let mut png = encoded(RgbImage::new(2, 1), ImageFormat::Png);
    // After the pixels, before the last chunk's 12 bytes.
    let place = png.len() - 12;
    png.splice(place..place, [b"\0\0\0\x1AeXIf", &exif[..], &[0; 4]].concat());
    assert_eq!([webp, png].map(|file| Image::decode(&file).unwrap().size()), [[1, 2]; 2]);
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
    let cases: [(&[u8], &str); 7] = [
        (b"BMW reports a good year", "not an image"),
        (b"<!DOCTYPE html><p><svg/>", "web page"),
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
fn a_header_over_a_limit_is_refused_by_name() {
    let patched = |format, after: &[u8], skip: usize, with: &[u8]| {
        let mut file = encoded(noise(), format);
        let place = file.windows(after.len()).position(|it| it == after).unwrap() + skip;
        file[place..place + with.len()].copy_from_slice(with);
        // Only the header is left, so the refusal has to come from it.
        file.truncate(1200);
        file
    };
    let (large, wide) = ([12_000_u32; 2], [70_000_u32, 2]);
    let lossless = ((11_999_u32 << 14) + 11_999).to_le_bytes();
    for (file, limit) in [
        (
            patched(ImageFormat::Bmp, b"BM", 18, large.map(u32::to_le_bytes).as_flattened()),
            "120 megapixels",
        ),
        (
            patched(ImageFormat::Bmp, b"BM", 18, wide.map(u32::to_le_bytes).as_flattened()),
            "65,535 pixels a side",
        ),
        (
            patched(ImageFormat::Png, b"IHDR", 4, large.map(u32::to_be_bytes).as_flattened()),
            "120 megapixels",
        ),
        (patched(ImageFormat::Png, b"IHDR", 4, &[0x7F; 8]), "65,535 pixels a side"),
        (patched(ImageFormat::Gif, b"GIF", 6, &[0xFF; 4]), "120 megapixels"),
        (patched(ImageFormat::Jpeg, b"\xFF\xC0", 5, &[0xF0; 4]), "120 megapixels"),
        (patched(ImageFormat::WebP, b"VP8L", 9, &lossless), "120 megapixels"),
        (vec![0; (256 << 20) + 1], "256 MB"),
    ] {
        let error = Image::decode(&file).unwrap_err();
        assert!(
            matches!(error, ImageError::TooLarge(_)) && error.to_string().contains(limit),
            "{error}"
        );
    }
}

#[test]
fn a_backdrop_shows_through_and_a_crop_keeps_its_part() {
    let file = encoded(
        RgbaImage::from_fn(3, 2, |x, _| Rgba([200, 100, 0, [0, 51, 255][x as usize]])),
        ImageFormat::Png,
    );
    let with = |crop: &str| {
        Image::decode_with(
            &file,
            &Intake { backdrop: Codes([255, 255, 100]), crop: crop.parse().ok() },
        )
    };
    // A fifth of the colour, and four fifths of the backdrop.
    assert_eq!(with("0,1,2,9").unwrap().rgb(), [255, 255, 100, 244, 224, 80]);
    assert!(with("3,0,1,1").unwrap_err().to_string().contains("outside its 3 × 2 pixels"));
}

#[test]
fn an_animation_gives_its_first_frame_and_says_so() {
    let mut file = Vec::new();
    let frames = [[255, 0, 0, 255], [0, 0, 255, 255]]
        .map(|it| image::Frame::new(RgbaImage::from_pixel(1, 1, Rgba(it))));
    image::codecs::gif::GifEncoder::new(&mut file).encode_frames(frames).unwrap();
    let image = Image::decode(&file).unwrap();
    assert_eq!(
        (image.rgb(), &*image.notes()[0]),
        (&[255, 0, 0][..], "Only its first frame is used. The Video tab plays GIF and WebP.")
    );
    assert!(Image::decode(&encoded(noise(), ImageFormat::Gif)).unwrap().notes().is_empty());
}

#[test]
fn raw_pixels_must_fit_their_size() {
    for (size, bytes) in [([2, 2], 11), ([2, 2], 13), ([0, 5], 0)] {
        assert!(Image::from_rgb(size, vec![0; bytes]).is_err());
    }
}
