//! Kinds of file that we take apart ourselves, written here byte by byte from their specifications.

use jpeg_encoder::{ColorType, Encoder};
use subpixel_color::Codes;
use subpixel_engine::{Image, ImageError};
use subpixel_formats::intake::Intake;

const WIDTH: u16 = 256;
const HEIGHT: u16 = 257;
const BITS: u16 = 258;
const PHOTOMETRIC: u16 = 262;
const ORIENTATION: u16 = 274;
const PLANAR: u16 = 284;
const FILL_ORDER: u16 = 266;
const PREDICTOR: u16 = 317;
const TILE_WIDTH: u16 = 322;
const TILE_LENGTH: u16 = 323;
const COLOUR_MAP: u16 = 320;
const EXTRA_SAMPLES: u16 = 338;
const SAMPLE_FORMAT: u16 = 339;
const ICC: u16 = 34675;

type Tags<'a> = &'a [(u16, &'a [u16])];

/// An uncompressed TIFF of 2 × 1 pixels unless `tags` say otherwise, with a strip or tile for each plane.
fn tiff(big_endian: bool, tags: Tags, planes: &[&[u8]]) -> Vec<u8> {
    let short = |it: u16| if big_endian { it.to_be_bytes() } else { it.to_le_bytes() };
    let long = |it: usize| {
        let it = u32::try_from(it).unwrap();
        if big_endian { it.to_be_bytes() } else { it.to_le_bytes() }
    };
    let small = |it: usize| u16::try_from(it).unwrap();
    let mut all: std::collections::BTreeMap<u16, Vec<u16>> =
        [(WIDTH, vec![2]), (HEIGHT, vec![1])].into();
    all.extend(tags.iter().map(|&(tag, values)| (tag, values.to_vec())));
    let [offsets, lengths] = if all.contains_key(&TILE_WIDTH) { [324, 325] } else { [273, 279] };
    all.insert(
        offsets,
        (0..planes.len()).map(|index| small(8 + index * planes[0].len())).collect(),
    );
    all.insert(277, vec![small(all[&BITS].len())]);
    all.insert(lengths, planes.iter().map(|plane| small(plane.len())).collect());
    let (mut body, mut directory) = (planes.concat(), short(small(all.len())).to_vec());
    for (tag, values) in all {
        let (kind, mut bytes): (u16, Vec<u8>) = match tag {
            ICC => (7, values.iter().map(|it| it.to_le_bytes()[0]).collect()),
            _ => (3, values.iter().flat_map(|&it| short(it)).collect()),
        };
        if bytes.len() > 4 {
            let place = long(8 + body.len());
            body.append(&mut bytes);
            bytes.extend(place);
        }
        bytes.resize(4, 0);
        directory.extend([&short(tag)[..], &short(kind), &long(values.len()), &bytes].concat());
    }
    let order: &[u8] = if big_endian { b"MM" } else { b"II" };
    [order, &short(42), &long(8 + body.len()), &body, &directory, &[0; 4]].concat()
}

/// Over white, in both byte orders.
fn pixels(tags: Tags, planes: &[&[u8]]) -> Vec<u8> {
    let intake = Intake { backdrop: Codes([255; 3]), crop: None };
    let [little, big] =
        [false, true].map(|order| Image::decode_with(&tiff(order, tags, planes), &intake).unwrap());
    assert_eq!(little.rgb(), big.rgb());
    little.rgb().to_vec()
}

#[test]
fn greys_of_every_depth() {
    for (bits, photometric, data, [a, b]) in [
        (1, 0, &[0b1000_0000][..], [0, 255]),
        (2, 1, &[0b0110_0000], [85, 170]),
        (4, 1, &[0x3F], [51, 255]),
        (8, 0, &[10, 200], [245, 55]),
        (16, 1, &[7, 7, 99, 99], [7, 99]),
    ] {
        assert_eq!(
            pixels(&[(BITS, &[bits]), (PHOTOMETRIC, &[photometric])], &[data]),
            [a, a, a, b, b, b]
        );
    }
}

#[test]
fn a_palette_is_looked_up_and_rounded() {
    let mut map = [0; 48];
    (map[1], map[16 + 15], map[32 + 15]) = (65_535, 200, 32_896);
    let tags: Tags = &[(BITS, &[4]), (PHOTOMETRIC, &[3]), (COLOUR_MAP, &map)];
    assert_eq!(pixels(tags, &[&[0x1F]]), [255, 0, 0, 0, 1, 128]);
}

#[test]
fn premultiplied_alpha_is_not_multiplied_twice() {
    let rgba = |kind| {
        pixels(
            &[(BITS, &[8; 4]), (PHOTOMETRIC, &[2]), (EXTRA_SAMPLES, &[kind])],
            &[&[50, 25, 0, 51, 1, 2, 3, 255]],
        )
    };
    assert_eq!(rgba(1), [254, 229, 204, 1, 2, 3]);
    assert_eq!(rgba(2), [214, 209, 204, 1, 2, 3]);
    assert_eq!(rgba(0), [50, 25, 0, 1, 2, 3], "an extra channel that is no alpha");
    let planar: Tags =
        &[(BITS, &[8; 2]), (PHOTOMETRIC, &[1]), (EXTRA_SAMPLES, &[1]), (PLANAR, &[2])];
    assert_eq!(pixels(planar, &[&[40, 9], &[51, 255]]), [244, 244, 244, 9, 9, 9]);
}

#[test]
fn a_profile_sees_premultiplied_colours_at_their_full_strength() {
    let icc: Vec<u16> = moxcms::ColorProfile::new_display_p3()
        .encode()
        .unwrap()
        .into_iter()
        .map(u16::from)
        .collect();
    let with = |kind, data: &[u8]| {
        pixels(
            &[(BITS, &[8; 4]), (PHOTOMETRIC, &[2]), (EXTRA_SAMPLES, &[kind]), (ICC, &icc)],
            &[data],
        )
    };
    assert_eq!(with(1, &[40, 20, 10, 51, 0, 0, 0, 0]), with(2, &[200, 100, 50, 51, 9, 9, 9, 0]));
}

#[test]
fn orientation_limits_and_odd_samples() {
    let with = |tag, value: &[u16], data: &[u8]| {
        Image::decode(&tiff(false, &[(BITS, &[8]), (PHOTOMETRIC, &[1]), (tag, value)], &[data]))
    };
    assert_eq!(with(ORIENTATION, &[8], &[1, 2]).unwrap().rgb(), [2, 2, 2, 1, 1, 1]);
    assert!(matches!(with(SAMPLE_FORMAT, &[2], &[1, 2]), Err(ImageError::Unsupported(_))));
    assert!(matches!(with(WIDTH, &[999], &[1, 2]), Err(ImageError::Damaged(_))));
    let huge = tiff(
        false,
        &[(BITS, &[8]), (PHOTOMETRIC, &[1]), (WIDTH, &[20_000]), (HEIGHT, &[20_000])],
        &[&[0]],
    );
    assert!(Image::decode(&huge).unwrap_err().to_string().contains("120 megapixels"));
}

/// A press on which any full ink prints L* 53.7, which is sRGB's 128, and none prints white.
fn grey_press() -> Vec<u8> {
    let fixed = |values: &[u32]| values.iter().flat_map(|it| it.to_be_bytes()).collect::<Vec<u8>>();
    let ramp: Vec<u8> = (0..=255).collect();
    let grid: Vec<u8> =
        (0..16).flat_map(|corner| [if corner == 0 { 255 } else { 137 }, 128, 128]).collect();
    let identity = fixed(&[0x1_0000, 0, 0, 0, 0x1_0000, 0, 0, 0, 0x1_0000]);
    let table =
        [b"mft1\0\0\0\0\x04\x03\x02\0", &identity[..], &ramp.repeat(4), &grid, &ramp.repeat(3)]
            .concat();
    let length = u32::try_from(table.len()).unwrap();
    let mut header =
        [&fixed(&[156 + length, 0, 0x0210_0000])[..], b"prtrCMYKLab ", &[0; 12], b"acsp"].concat();
    header.resize(68, 0);
    header.extend(fixed(&[0xF6D6, 0x1_0000, 0xD32D]));
    header.resize(128, 0);
    let entry = |name: &[u8]| [name, &fixed(&[156, length])].concat();
    [header, fixed(&[2]), entry(b"A2B0"), entry(b"A2B1"), table].concat()
}

fn assert_close(image: &Image, expected: [u8; 3]) {
    // JPEG's and the profile's 8-bit tables each round.
    let close = image.rgb().iter().zip(expected).all(|(own, expected)| own.abs_diff(expected) <= 2);
    assert!(close, "{:?} is not {expected:?}", &image.rgb()[..3]);
}

#[test]
fn cmyk_goes_through_its_profile_or_by_plain_arithmetic() {
    let inks = [255, 0, 51, 51];
    for (icc, expected, note) in
        [(Some(grey_press()), [128; 3], "CMYK by"), (None, [0, 204, 163], "approximate")]
    {
        let mut files = Vec::new();
        for kind in [ColorType::Cmyk, ColorType::CmykAsYcck] {
            let mut file = Vec::new();
            let mut encoder = Encoder::new(&mut file, 100);
            if let Some(icc) = &icc {
                encoder.add_icc_profile(icc).unwrap();
            }
            encoder.encode(&inks.repeat(64), 8, 8, kind).unwrap();
            files.push(file);
        }
        let wide: Vec<u16> = icc.iter().flatten().copied().map(u16::from).collect();
        let tags: Tags = &[(BITS, &[8; 4]), (PHOTOMETRIC, &[5]), (ICC, &wide)];
        files.push(tiff(true, &tags[..2 + usize::from(icc.is_some())], &[&inks.repeat(2)]));
        for image in files.iter().map(|file| Image::decode(file).unwrap()) {
            assert_close(&image, expected);
            assert!(image.notes()[0].contains(note), "{:?}", image.notes());
        }
    }
}

#[test]
fn tiles_that_overhang_a_predictor_beside_an_extra_channel_and_reversed_bits() {
    let tiles = [10, 20, 30].map(|first| (first..=255).chain(0..first).collect::<Vec<u8>>());
    let tiled: Tags = &[
        (BITS, &[8; 3]),
        (PHOTOMETRIC, &[2]),
        (PLANAR, &[2]),
        (TILE_WIDTH, &[16]),
        (TILE_LENGTH, &[16]),
    ];
    assert_eq!(pixels(tiled, &tiles.each_ref().map(Vec::as_slice)), [10, 20, 30, 11, 21, 31]);
    let predicted: Tags =
        &[(BITS, &[8; 4]), (PHOTOMETRIC, &[2]), (EXTRA_SAMPLES, &[0]), (PREDICTOR, &[2])];
    assert_eq!(pixels(predicted, &[&[10, 20, 30, 40, 1, 2, 3, 4]]), [10, 20, 30, 11, 22, 33]);
    assert_eq!(
        pixels(&[(BITS, &[1]), (PHOTOMETRIC, &[1]), (FILL_ORDER, &[2])], &[&[1]]),
        [255, 255, 255, 0, 0, 0]
    );
}
