//! What is drawn, against what the laws of light give.

use std::rc::Rc;
use subpixel_jobs::maps::{MapId, UNLIT, colour_error, power_saved};

use subpixel_color::{Codes, srgb_light};
use subpixel_engine::{Engine, Image};
use subpixel_jobs::{
    Cloud, ConvertColours, CountGroups, CountLevels, Dots, Layer, Paint, Picture, Plane,
    PlotColours, Plotted, Raster, Viewport, Window, legend,
};
use subpixel_rgbw::cil::Group;
use subpixel_rgbw::converters::rgb_only::RGB_ONLY;
use subpixel_rgbw::layout::{Layout, Mode};
use subpixel_settings::Named;

use crate::common::{ask, image, pixel, sample, scenario};

const RESULT: Paint = Paint::Appearance { as_driven: false, mark_clipped: false };
const BOTH: Dots = Dots { image: true, displayed: true };

fn picture(image: &Image, paint: Paint, scale: f64) -> Picture {
    let size =
        image.size().map(|side| subpixel_color::quantize::round_u32(f64::from(side) * scale));
    let viewport = Viewport::centred(size, scale, image.size().map(|side| f64::from(side) / 2.0));
    Picture { layers: vec![paint.into()], viewport, highlight: None, thorough: true }
}

fn paint(image: &Image, link: &str, paint: Paint, scale: f64) -> Rc<Raster> {
    Engine::default().paint(image, &scenario(link), &picture(image, paint, scale)).remove(0)
}

fn plot(image: &Image, link: &str, region: Option<[[f64; 2]; 2]>) -> Plotted {
    let cloud = Cloud { window: Window::whole(Plane::Uv), side: 400, dots: BOTH, region };
    ask(image, link, PlotColours(cloud))
}

#[test]
fn the_reference_looks_like_the_image_on_any_panel() {
    let photograph = sample("chelsea.png");
    for link in ["converter=rgb-only", "converter=rgb-only&panel=led-wall"] {
        let drawn = paint(&photograph, link, RESULT, 1.0);
        let rgb: Vec<u8> = drawn.rgba.chunks(4).flat_map(|rgba| &rgba[..3]).copied().collect();
        assert!(rgb == photograph.rgb(), "{link}");
    }
}

#[test]
fn zooming_out_averages_light_not_codes() {
    let board = image([64, 64], |x, y| [if (x + y) % 2 == 0 { 255 } else { 0 }; 3]);
    // Half of white's light is sRGB code 188, not 128.
    assert_eq!(pixel(&paint(&board, "", Paint::Source, 0.25), 5, 5), [188, 188, 188, 255]);
}

#[test]
fn pixels_are_converted_before_they_are_averaged() {
    // Red and cyan have no grey part, although their mean is grey.
    let stripes = image([64, 64], |x, _| if x % 2 == 0 { [255, 0, 0] } else { [0, 255, 255] });
    assert_eq!(
        pixel(&paint(&stripes, "converter=canon", Paint::Plane(3), 0.25), 5, 5),
        [0, 0, 0, 255]
    );
}

#[test]
fn a_quad_has_red_green_blue_and_white_in_its_corners() {
    let orange = image([1, 1], |_, _| [255, 200, 100]);
    let quad = paint(
        &orange,
        "panel=ideal&converter=canon&domain=code",
        Paint::Subpixels(Layout::Quad, Mode::WhiteOn),
        20.0,
    );
    let corners = [(5, 5), (15, 5), (5, 15), (15, 15)].map(|(x, y)| pixel(&quad, x, y));
    assert_eq!(corners, [[155, 0, 0, 255], [0, 100, 0, 255], [0, 0, 0, 255], [100, 100, 100, 255]]);
}

#[test]
fn the_thesis_s_layouts_carry_drive_levels_as_whole_pixels() {
    let orange = image([1, 1], |_, _| [255, 200, 100]);
    let cells = |layout, mode| {
        let raster =
            paint(&orange, "converter=canon&domain=code", Paint::Subpixels(layout, mode), 8.0);
        let cell = |index: usize| {
            <[u8; 3]>::try_from(&pixel(&raster, index % 4 * 2, index / 4 * 4)[..3]).unwrap()
        };
        (0..8).map(cell).collect::<Vec<_>>()
    };
    let (full, rest, white, off) = ([255, 200, 100], [155, 100, 0], [100; 3], [0; 3]);
    assert_eq!(cells(Layout::Pair, Mode::WhiteOn)[..4], [rest, rest, white, white]);
    assert_eq!(
        cells(Layout::AreaLoss, Mode::WhiteOn),
        [rest, white, rest, white, rest, white, off, off]
    );
    assert_eq!(
        cells(Layout::AreaLoss, Mode::WhiteOff),
        [full, off, full, off, full, off, off, off]
    );
    assert_eq!(
        cells(Layout::AreaLoss, Mode::FullRgb),
        [full, off, full, off, full, off, full, off]
    );
}

#[test]
fn a_flat_field_has_no_moire_at_any_zoom() {
    let grey = image([60, 60], |_, _| [180; 3]);
    for &layout in Layout::ALL {
        for scale in [0.37, 1.0, 1.5, 2.7, 3.9, 4.4, 5.0, 7.3, 11.9] {
            let what = picture(&grey, Paint::Subpixels(layout, Mode::WhiteOn), scale);
            let raster = Engine::default().paint(&grey, &scenario(""), &what).remove(0);
            // Below the scale of sub-pixels it is uniform; above, it repeats with each pixel.
            let period = if scale < 4.0 { 1 } else { subpixel_color::quantize::floor_index(scale) };
            let middle = raster.size[0] as usize / 2 - 8;
            // Its R and B alternate between pixels.
            let period = if layout == Layout::Diamond { 2 * period } else { period };
            for at in middle..middle + 12 {
                assert_eq!(
                    pixel(&raster, at, at),
                    pixel(&raster, at + period, at),
                    "{layout:?} at {scale}"
                );
            }
        }
    }
}

#[test]
fn a_gain_shows_as_driven_and_not_at_equal_brightness() {
    let grey = image([1, 1], |_, _| [100; 3]);
    let link = "panel=ideal&converter=wled-brighter";
    let light =
        |paint_as| srgb_light(pixel(&paint(&grey, link, paint_as, 1.0), 0, 0)[1]) / srgb_light(100);
    // W equals R+G+B and is added to them. A code is 2% of light here.
    reference::assert_near(
        light(Paint::Appearance { as_driven: true, mark_clipped: false }),
        2.0,
        0.04,
        "driven",
    );
    reference::assert_near(light(RESULT), 1.0, 0.02, "equal");
    let marked = Paint::Appearance { as_driven: true, mark_clipped: true };
    assert_eq!(
        pixel(&paint(&image([1, 1], |_, _| [255; 3]), link, marked, 1.0), 0, 0)[..3],
        legend::CLIPPED.0
    );
}

#[test]
fn a_second_converter_paints_its_own_layer() {
    let white = image([1, 1], |_, _| [255; 3]);
    let mut what = picture(&white, Paint::Plane(3), 1.0);
    what.layers.push(Layer { converter: Some(&RGB_ONLY), paint: Paint::Plane(3) });
    let rasters = Engine::default().paint(&white, &scenario("converter=canon"), &what);
    assert_eq!([pixel(&rasters[0], 0, 0), pixel(&rasters[1], 0, 0)], [[255; 4], [0, 0, 0, 255]]);
}

#[test]
fn maps_use_their_legends_and_leave_out_unlit_pixels() {
    let pair = image([2, 1], |x, _| if x == 0 { [255; 3] } else { [2, 1, 0] });
    let link = "panel=ideal&converter=canon";
    let colours = |map| [0, 1].map(|x| pixel(&paint(&pair, link, map, 1.0), x, 0)[..3].to_vec());
    assert_eq!(
        colours(Paint::Map(MapId::from_id("error").unwrap())),
        [colour_error::colour(0.0).0, UNLIT.0]
    );
    assert_eq!(
        colours(Paint::Map(MapId::from_id("saving").unwrap())),
        [power_saved::colour(200.0 / 3.0).0, UNLIT.0]
    );
}

#[test]
fn a_black_image_has_no_dot() {
    let plotted = plot(&image([8, 8], |_, _| [0; 3]), "", None);
    assert!(plotted.raster.rgba.iter().all(|&byte| byte == 0));
    assert_eq!((plotted.arrows.len(), plotted.extent), (0, None));
}

#[test]
fn red_is_plotted_at_srgb_s_corner_and_at_the_panel_s() {
    let halves = image([2, 1], |x, _| if x == 0 { [255, 0, 0] } else { [0, 255, 0] });
    let at = |plotted: &Plotted, uv: [f64; 2]| {
        let [x, y] = Window::whole(Plane::Uv)
            .place(uv)
            .map(|share| subpixel_color::quantize::floor_index(400.0 * share));
        pixel(&plotted.raster, x, y)
    };
    let (srgb_red, panel_red, panel_green) = ([0.4507, 0.5229], [0.4160, 0.5121], [0.1611, 0.5290]);
    let plain = plot(&halves, "", None);
    let picked = plot(&halves, "", Some([[0.0, 0.0], [1.0, 1.0]]));
    // The image's dot is dark red and the panel's is black, whether or not they are selected.
    for plotted in [&plain, &picked] {
        let [r, g, b, alpha] = at(plotted, srgb_red);
        assert!(alpha == 255 && r > 64 && g.max(b) < r / 4, "{r} {g} {b}");
        assert_eq!(at(plotted, panel_red), [11, 12, 14, 255]);
    }
    assert_eq!(at(&picked, panel_green)[..3], legend::DISPLAYED_DOT.0);
    assert!(at(&picked, panel_green)[3] < at(&plain, panel_green)[3] / 4);
}

#[test]
fn selecting_colours_dims_the_other_pixels() {
    let halves = image([2, 1], |x, _| if x == 0 { [255, 0, 0] } else { [0, 255, 0] });
    let highlight = Some((Plane::Uv, [[0.4, 0.5], [0.5, 0.55]], BOTH));
    let what = Picture { highlight, ..picture(&halves, Paint::Source, 1.0) };
    let raster = Engine::default().paint(&halves, &scenario(""), &what).remove(0);
    assert_eq!(pixel(&raster, 0, 0), [255, 0, 0, 255]);
    assert!(pixel(&raster, 1, 0)[1] < 64);
}

#[test]
fn the_histogram_shows_the_w_levels_that_ce_rrc_skips() {
    // As in Figure 4.16 of Can's thesis: just off grey, W = ⌊m·243/256⌋ stops short of the top.
    let ramp = image([255, 1], |x, _| [x, x, x + 1].map(|code| u8::try_from(code).unwrap()));
    let counts = ask(&ramp, "domain=code", CountLevels);
    assert_eq!(counts.output[3].iter().rposition(|&count| count > 0), Some(254 * 243 / 256));
    assert_eq!(counts.input[2].iter().sum::<u64>(), 255);
}

#[test]
fn groups_get_their_share_of_the_pixels() {
    let mostly_grey = image([4, 1], |x, _| if x == 0 { [10, 200, 70] } else { [128; 3] });
    let (table, shares) = ask(&mostly_grey, "", CountGroups);
    let share = |group| shares[table.shape().slot(group)];
    assert_eq!(
        [share(Group::Colours([0, 1, 3])), share(Group::Greys(2))].map(|it| format!("{it}")),
        ["25", "75"]
    );
}

#[test]
fn swatches_carry_the_weight_jump_beside_an_exact_grey() {
    let colours = vec![Codes([128; 3]), Codes([128, 129, 128])];
    let ramp = ask(&image([1, 1], |_, _| [0; 3]), "", ConvertColours(colours));
    assert_eq!([ramp[0].group.unwrap().1, ramp[1].group.unwrap().1], [255, 243]);
}
