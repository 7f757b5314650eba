//! The planes of an AVIF file, as a browser hands them over.

use image::metadata::Orientation;
use image::{DynamicImage, RgbImage};
use reference::assert_near;
use subpixel_decode::{Frame, Planes, Upright};
use subpixel_formats::intake::Intake;

use crate::common::{input, mean_nits};

fn open(file: &[u8], format: &str, size: [u32; 2], bytes: Vec<u8>) -> Option<Upright> {
    let planes = Planes {
        format: format.into(),
        size,
        video: ("smpte170m".into(), true),
        colours: ["bt2020".into(), "pq".into()],
        bytes,
    };
    let frame = Frame::from_planes(planes, "AVIF".into(), file)?;
    Some(frame.keeping_source(true).finish(&Intake::default()).unwrap())
}

#[test]
fn narrow_and_full_range_give_bt_2100_s_nits() {
    let full = input("pq-420.avif");
    let mut narrow = full.clone();
    narrow[full.windows(4).position(|it| it == b"nclx").unwrap() + 10] = 0;
    let mut untagged = full.clone();
    untagged[full.windows(4).position(|it| it == b"colr").unwrap()] = b'x';
    // 203 nits are 58% of PQ (BT.2408), and its red alone has 26.27% of that.
    for (file, codes, nits) in [
        (&full, [594_u16, 512, 512], 203.0),
        (&untagged, [594, 512, 512], 203.0),
        (&narrow, [573, 512, 512], 203.0),
        (&narrow, [198, 439, 772], 0.2627 * 203.0),
    ] {
        let planes =
            [4, 1, 1].into_iter().zip(codes).flat_map(|(count, it)| it.to_le_bytes().repeat(count));
        let image = open(file, "I420P10", [2, 2], planes.collect()).unwrap();
        assert_near(mean_nits(&image) / nits, 1.0, 0.01, codes);
    }
}

#[test]
fn planes_that_are_not_understood_give_no_frame() {
    let file = input("pq-420.avif");
    for (format, length) in [("BGRA", 16), ("I420AP10", 20), ("I420P10", 11)] {
        assert!(open(&file, format, [2, 2], vec![0; length]).is_none(), "{format}");
    }
}

#[test]
fn they_are_turned_as_libavif_means_its_boxes() {
    let greys = [0, 50, 100, 150, 200, 250];
    let ranks = |image: &RgbImage| {
        let rank = |own: &image::Rgb<u8>| image.pixels().filter(|it| it[1] < own[1]).count();
        (image.dimensions(), image.pixels().map(rank).collect::<Vec<_>>())
    };
    for exif in [2, 5, 6] {
        let file = input(&format!("turned-{exif}.avif"));
        let own = open(&file, "I444", [3, 2], [greys, [128; 6], [128; 6]].concat()).unwrap();
        let mut expected =
            DynamicImage::from(image::GrayImage::from_raw(3, 2, greys.into()).unwrap());
        expected.apply_orientation(Orientation::from_exif(exif).unwrap());
        assert_eq!(ranks(&own.pixels), ranks(&expected.into_rgb8()), "{exif}");
    }
}
