//! Files of floats give the light that their headers describe.

use std::io::Cursor;

use exr::prelude::{
    AnyChannel, AnyChannels, AttributeValue, Encoding, FlatSamples, Image, Layer, LayerAttributes,
    Vec2, WritableImage,
};
use moxcms::{ColorProfile, ToneReprCurve};
use reference::assert_near;
use subpixel_formats::image::Range;
use tiff::encoder::{TiffEncoder, colortype};
use tiff::tags::Tag;

use crate::common::{input, mean_nits, open_with_source as open, said};

/// One pixel with these channels.
fn exr(channels: &[(&str, f32)], edit: impl FnOnce(&mut LayerAttributes)) -> Vec<u8> {
    let channel =
        |&(name, value): &(&str, f32)| AnyChannel::new(name, FlatSamples::F32(vec![value]));
    let (channels, mut attributes) =
        (AnyChannels::sort(channels.iter().map(channel).collect()), LayerAttributes::default());
    edit(&mut attributes);
    let mut file = Cursor::new(Vec::new());
    let layer = Layer::new((1, 1), attributes, Encoding::UNCOMPRESSED, channels);
    Image::from_layer(layer).write().non_parallel().to_buffered(&mut file).unwrap();
    file.into_inner()
}

fn with_id(id: &str, [r, g, b]: [f32; 3]) -> Vec<u8> {
    exr(&[("R", r), ("G", g), ("B", b)], |it| {
        it.other.insert("colorInteropID".into(), AttributeValue::Text(id.into()));
    })
}

#[track_caller]
fn assert_rgb(file: &[u8], expected: [f64; 3]) {
    let found = open(file).unwrap().source.unwrap().at(0).unwrap();
    // A profile's way through D50 is good to about this.
    found.into_iter().zip(expected).for_each(|(a, b)| assert_near(a.into(), b, 3e-3, expected));
}

#[test]
fn each_file_asks_for_the_nits_that_it_was_made_with() {
    for (name, nits, note) in [
        ("linear-float.tif", 119.9, "Converted from linear light."),
        ("exposure.hdr", 406.0, "exposure in its header was undone"),
        ("layers.exr", 101.5, "“ViewLayer.Combined”"),
    ] {
        let image = open(&input(name)).unwrap();
        assert_near(mean_nits(&image), nits, 0.05, name);
        assert!(said(&image).contains(note), "{name}: {}", said(&image));
    }
}

#[test]
fn every_exposure_and_colour_correction_of_a_radiance_file_is_undone() {
    // A mantissa of 128 with an exponent of 129 is 1.
    let file = |lines: &str| {
        let header = format!("#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n{lines}\n\n-Y 1 +X 1\n");
        [header.as_bytes(), &[128, 128, 128, 129]].concat()
    };
    assert_rgb(&file("EXPOSURE=2\nEXPOSURE= 2e0\nCOLORCORR=1 0.5 2"), [0.25, 0.5, 0.125]);
    assert!(open(&file("EXPOSURE=0")).unwrap_err().to_string().contains("EXPOSURE"));
}

#[test]
fn an_exr_s_white_luminance_fixes_its_nits() {
    let image = open(&exr(&[("Y", 0.5)], |it| it.white_luminance = Some(1000.0))).unwrap();
    assert_near(mean_nits(&image), 500.0, 0.01, "half of it");
    assert!(image.source.as_ref().unwrap().white_nits().is_some());
    assert!(said(&image).contains("1 is 1000 nits"));
    assert_eq!(open(&exr(&[("Y", 0.5)], |_| {})).unwrap().source.unwrap().white_nits(), None);
}

#[test]
fn an_interop_id_gives_the_primaries_and_the_curve() {
    // The matrices' columns are those of ITU-R BT.2407 and of OpenColorIO's ACES configuration.
    assert_rgb(&input("interop-rec2020.exr"), [-0.5876, 1.1329, -0.1006]);
    for (id, own, expected) in [
        ("lin_ap0_scene", [1.0, 0.0, 0.0], [2.5217, -0.2765, -0.0154]),
        ("lin_ap1_scene", [1.0, 0.0, 0.0], [1.7051, -0.1303, -0.0240]),
        ("ocio:lin_p3d65_display", [1.0, 0.0, 0.0], [1.2249, -0.0421, -0.0196]),
        ("srgb_rec709_scene", [0.5, 0.0, 1.825], [0.2140, 0.0, 4.0010]),
        ("g22_rec709_scene", [0.5, 0.0, 2.0], [0.2176, 0.0, 4.5948]),
        ("unknown", [0.5, 0.0, 2.0], [0.5, 0.0, 2.0]),
    ] {
        assert_rgb(&with_id(id, own), expected);
    }
    for id in ["data", "ocio:acescct_ap1_scene"] {
        assert!(open(&with_id(id, [0.5; 3])).unwrap_err().to_string().contains(id));
    }
}

#[test]
fn the_finished_layer_is_taken_and_none_is_guessed() {
    let layered = |names: &[(&str, f32)]| {
        let all: Vec<(String, f32)> = names
            .iter()
            .flat_map(|&(name, value)| ["R", "G", "B"].map(|it| (format!("{name}{it}"), value)))
            .collect();
        exr(&all.iter().map(|it| (&*it.0, it.1)).collect::<Vec<_>>(), |_| {})
    };
    assert_rgb(&layered(&[("View.AO.", 0.1), ("View.Combined.", 0.2)]), [0.2; 3]);
    assert_rgb(&layered(&[("A.Combined.", 0.1), ("Composite.Combined.", 0.2)]), [0.2; 3]);
    assert_rgb(&layered(&[("Beauty.", 0.1), ("", 0.2)]), [0.2; 3]);
    assert_rgb(&layered(&[("anything.", 0.3)]), [0.3; 3]);
    assert_rgb(&exr(&[("Y", 0.4), ("Z", 9.0)], |_| {}), [0.4; 3]);
    let refusal = |file: Vec<u8>| open(&file).unwrap_err().to_string();
    assert!(
        refusal(layered(&[("diffuse.", 0.1), ("specular.", 0.2)]))
            .contains("“diffuse”, “specular”")
    );
    for others in [["X", "Z"], ["RY", "BY"]] {
        let file = exr(&[("Y", 0.4), (others[0], 0.1), (others[1], 0.1)], |_| {});
        assert!(refusal(file).contains("nor luminance alone"));
    }
}

#[test]
fn a_data_window_keeps_its_place_in_the_display_window() {
    let channels = AnyChannels::sort(
        [AnyChannel::new("Y", FlatSamples::F32(vec![1.0; 2]))].into_iter().collect(),
    );
    let attributes = LayerAttributes::default().with_position(Vec2(2, 1));
    let mut image =
        Image::from_layer(Layer::new((2, 1), attributes, Encoding::SMALL_LOSSLESS, channels));
    image.attributes.display_window = exr::prelude::IntegerBounds::from_dimensions((3, 2));
    let mut file = Cursor::new(Vec::new());
    image.write().non_parallel().to_buffered(&mut file).unwrap();
    let greys: Vec<u8> = open(file.get_ref()).unwrap().pixels.pixels().map(|it| it[1]).collect();
    assert_eq!(greys, [0, 0, 0, 0, 0, 255]);
}

#[test]
fn what_is_not_read_is_named_with_a_way_out_that_keeps_its_range() {
    for (name, cause, way_out) in [
        ("htj2k32.exr", "HTJ2K", "ZIP or PIZ"),
        ("game-half.jxr", "JPEG XR", "in PQ"),
        ("pq.avif", "AVIF", "in PQ"),
    ] {
        let text = open(&input(name)).unwrap_err().to_string();
        assert!(text.contains(cause) && text.contains(way_out), "{text}");
        assert!(!text.contains("damaged") && !text.contains("or a JPEG"), "{text}");
    }
}

fn float_tiff(rgba: [f32; 4], profile: Option<&ColorProfile>, tags: &[(Tag, u16)]) -> Vec<u8> {
    let mut file = Cursor::new(Vec::new());
    let mut tiff = TiffEncoder::new(&mut file).unwrap();
    let mut page = tiff.new_image::<colortype::RGBA32Float>(2, 1).unwrap();
    if let Some(profile) = profile {
        page.encoder().write_tag(Tag::IccProfile, &*profile.encode().unwrap()).unwrap();
    }
    for &(tag, value) in tags {
        page.encoder().write_tag(tag, value).unwrap();
    }
    page.write_data(&[rgba, [0.0, 0.0, 0.0, 1.0]].concat()).unwrap();
    file.into_inner()
}

#[test]
fn a_float_tiff_follows_its_profile_its_alpha_and_its_orientation() {
    let mut linear_p3 = ColorProfile::new_display_p3();
    linear_p3.cicp = None;
    [linear_p3.red_trc, linear_p3.green_trc, linear_p3.blue_trc] =
        [(); 3].map(|()| Some(ToneReprCurve::Lut(Vec::new())));
    assert_rgb(
        &float_tiff([2.0, 0.0, 0.0, 1.0], Some(&linear_p3), &[]),
        [2.4499, -0.0841, -0.0393],
    );
    let srgb = ColorProfile::new_srgb();
    assert_rgb(&float_tiff([0.5, 0.0, 1.825, 1.0], Some(&srgb), &[]), [0.2140, 0.0, 4.0010]);
    for (kind, light) in [(1, 2.0), (2, 1.0)] {
        assert_rgb(
            &float_tiff([2.0, 2.0, 2.0, 0.5], None, &[(Tag::ExtraSamples, kind)]),
            [light; 3],
        );
    }
    let turned = open(&float_tiff([4.0, 4.0, 4.0, 1.0], None, &[(Tag::Orientation, 8)])).unwrap();
    let source = turned.source.unwrap();
    assert_eq!((turned.pixels.dimensions(), source.range()), ((1, 2), Range::Hdr));
    assert_near(source.at(1).unwrap()[1].into(), 4.0, 3e-3, "the left pixel is now the lower");
}
