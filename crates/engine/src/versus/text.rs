//! Typed text, or a part of a screenshot, on each panel.

use std::rc::Rc;

use glam::{DVec3, DVec4, Vec4};
use subpixel_color::{Codes, Primaries, Xyz};
use subpixel_jobs::Raster;
use subpixel_jobs::versus::{Fringes, OnScreen, STRESS};
use subpixel_rgbw::layout::Mode;
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::versus::{DISTANCE, RENDERING, TEXT_PX, TEXT_SOURCE, TextSource};
use subpixel_versus::eye::STRIDE;
use subpixel_versus::lettering::Lettering;
use subpixel_versus::text::{FINE, Mosaic, Page, Screen, chroma, fringe};

use super::pictures::{on_monitor, raster};
use crate::image::Image;
use crate::progress::Progress;
use crate::resample;

/// The part of a screenshot that is used, in pixels.
const PART: [u32; 2] = [96, 24];

/// How many times its height a picture shows of the line.
const SHOWN: f64 = 2.2;

pub async fn show_text(
    image: &Image,
    scenario: &Scenario,
    (text, around): (&str, Option<[u32; 2]>),
    screens: &[Screen],
    progress: &Progress,
) -> Fringes {
    let (page, missing, part) = match scenario.get(&TEXT_SOURCE) {
        TextSource::Image => {
            let corner = around.map_or_else(
                || busiest(image),
                |it| {
                    [0, 1].map(|axis| {
                        it[axis]
                            .saturating_sub(PART[axis] / 2)
                            .min(image.size()[axis].saturating_sub(PART[axis]))
                    })
                },
            );
            let places = (0..PART[1])
                .flat_map(|y| (0..PART[0]).map(move |x| [corner[0] + x, corner[1] + y]));
            let light =
                |place| DVec3::from(image.at(place).0.map(subpixel_color::srgb_light)).as_vec3();
            let share = |own: [u32; 2], axis: usize| {
                (f64::from(own[axis]) / f64::from(image.size()[axis])).min(1.0)
            };
            let part = [share(corner, 0), share(corner, 1), share(PART, 0), share(PART, 1)];
            let small = resample::small(image, [640, 360], progress).await;
            (
                Page::of_pixels(PART.map(|it| it as usize), places.map(light).collect()),
                String::new(),
                Some((small.into(), part)),
            )
        }
        source => {
            let lettering = Lettering::of(text, scenario.get(&TEXT_PX));
            let greys = if source == TextSource::Dark { [1.0, 0.0] } else { [0.0, 1.0] };
            (Page::of_text(&lettering, greys, scenario.get(&RENDERING)), lettering.missing, None)
        }
    };
    let [columns, rows] = page.size();
    let shown = [subpixel_color::quantize::floor_index(SHOWN * rows as f64).min(columns), rows];
    let mut shown_on = Vec::new();
    for &screen in screens {
        progress.report("Looking", shown_on.len() as f64 / screens.len() as f64).await;
        let eye = page.eye(screen.ppi, scenario.get(&DISTANCE));
        // Typed text is grey already.
        let (sharp, own_grey) =
            (page.seen_sharp(&eye), part.is_some().then(|| page.seen_grey(&eye)));
        let (grey, mosaic) = (own_grey.as_ref().unwrap_or(&sharp), page.on(screen));
        let seen = mosaic.seen(&eye);
        let picture = |stress| as_seen([&seen, &sharp, grey], stress, eye.size()[0], shown);
        shown_on.push(OnScreen {
            screen,
            fringe: fringe(&chroma(&seen), &chroma(&sharp)),
            close: close_up(&mosaic, screen, shown),
            seen: picture(1.0),
            stressed: picture(STRESS),
        });
    }
    Fringes { screens: shown_on, missing, part }
}

/// The corner of the part with the most edges, which in a screenshot is text.
fn busiest(image: &Image) -> [u32; 2] {
    let edges = |&[left, top]: &[u32; 2]| {
        let green = |x: u32, y: u32| image.at([left + x, top + y]).0[1];
        let rows = (0..PART[1]).step_by(2);
        rows.flat_map(|y| {
            (1..PART[0] / 2).map(move |x| u32::from(green(x, y).abs_diff(green(x - 1, y))))
        })
        .sum::<u32>()
    };
    let [columns, rows] = [0, 1].map(|axis| {
        let room = image.size()[axis].saturating_sub(PART[axis]);
        (0..=room).step_by((room / 64).max(PART[axis] / 4) as usize)
    });
    rows.flat_map(|top| columns.clone().map(move |left| [left, top]))
        .max_by_key(edges)
        .unwrap_or_default()
}

fn painted([width, height]: [usize; 2], pixel: impl Fn(usize, usize) -> Codes) -> Rc<Raster> {
    let size = [width, height].map(|it| u32::try_from(it).unwrap_or_default());
    raster(size, (0..width * height).map(|at| pixel(at % width, at / width)))
}

fn close_up(mosaic: &Mosaic, screen: Screen, pixels: [usize; 2]) -> Rc<Raster> {
    let tiles = screen.layout.tiles(Mode::WhiteOn, FINE);
    painted(pixels.map(|it| it * FINE), |x, y| {
        let drive: DVec4 = Vec4::from(mosaic.drive([x / FINE, y / FINE])).as_dvec4();
        let [across, down] = screen.sample([x % FINE, y % FINE]);
        let lit = drive * tiles[(x / FINE + y / FINE) % 2][down * FINE + across];
        on_monitor(lit.truncate() + lit.w)
    })
}

/// Without the tint that the model gives a grey picture, which no layout causes.
fn as_seen(lights: [&[DVec3]; 3], stress: f64, width: usize, pixels: [usize; 2]) -> Rc<Raster> {
    let srgb = Primaries::srgb();
    painted(pixels.map(|it| it * FINE / STRIDE), |x, y| {
        let lights = lights.map(|it| it[y * width + x]);
        let [own, sharp, grey] = lights.map(|it| srgb.rgb(Xyz::new(it.x, it.y, it.z)) - it.y);
        on_monitor(lights[0].y + sharp - grey + stress * (own - sharp))
    })
}
