//! The pictures and numbers of the story's figures.

use std::collections::BTreeSet;
use std::rc::Rc;

use glam::DVec3;
use subpixel_color::figures::deficiency::Deficiency;
use subpixel_color::figures::standards::Standard;
use subpixel_color::quantize::round_u8;
use subpixel_color::{Codes, Primaries, Uv, Xy, Xyz, srgb_code, srgb_light};
use subpixel_jobs::story::{
    Boxes, Bright, Dots, METHODS, Method, OtherDisplay, PURE_COLOURS, Placed, Split, Tinted,
};
use subpixel_jobs::{JobError, Paint, Picture, Raster, Viewport};
use subpixel_led::{look, study};
use subpixel_pmoled::Scheme;
use subpixel_rgbw::cil::{Group, Shape};
use subpixel_rgbw::layout::Mode;
use subpixel_scenario::settings::CONVERTER;
use subpixel_scenario::{Pair, Scenario};
use subpixel_settings::Named;
use subpixel_versus::drive::Driven;

use crate::passive::{self, Run};
use crate::progress::Progress;
use crate::{Engine, Image, picture, resample, swatch, versus, wall};

/// The box that the small copy fits.
const SMALL: [u32; 2] = [480, 480];

/// The close-up's size, and its pixels for each of the image's at the end of the zoom.
const CLOSE_UP: [u32; 2] = [960, 480];
const CLOSEST: f64 = 120.0;

/// It leaves the monitor room for a tint.
const LIGHT_GREY: Codes = Codes([232; 3]);

/// One image under one scenario.
pub struct Story<'a> {
    pub engine: &'a Engine,
    pub image: Image,
    pub scenario: &'a Scenario,
    pub progress: &'a Progress,
}

impl Story<'_> {
    fn under<'a>(&'a self, scenario: &'a Scenario) -> Story<'a> {
        Story { engine: self.engine, image: self.image.clone(), scenario, progress: self.progress }
    }

    async fn small(&self) -> Image {
        if let Some(kept) = self.engine.small_copies.find(|it| it[0].is(&self.image)) {
            return kept[1].clone();
        }
        let small = resample::preview(&self.image, SMALL, self.progress).await;
        self.engine.small_copies.add([self.image.clone(), small])[1].clone()
    }

    async fn paint(&self, image: &Image, paint: Paint, viewport: Viewport) -> Rc<Raster> {
        let what =
            Picture { layers: vec![paint.into()], viewport, highlight: None, thorough: false };
        picture::paint(self.engine, image, self.scenario, &what, self.progress).await.0.remove(0)
    }

    /// The small copy as the converter shows it.
    async fn converted(&self) -> Rc<Raster> {
        let small = self.small().await;
        let viewport = Viewport { size: small.size(), scale: 1.0, offset: [0.0; 2] };
        self.paint(&small, Paint::Appearance { as_driven: false, mark_clipped: false }, viewport)
            .await
    }

    pub async fn dots(&self, zoom_percent: f64, target: [u32; 2]) -> Dots {
        let (sides, frame) = (self.image.size().map(f64::from), CLOSE_UP.map(f64::from));
        let fitting = (frame[0] / sides[0]).min(frame[1] / sides[1]).min(CLOSEST);
        let scale = fitting * (CLOSEST / fitting).powf(zoom_percent / 100.0);
        let shown = [0, 1].map(|axis| (frame[axis] / scale).min(sides[axis]));
        let centre = [0, 1].map(|axis| {
            (f64::from(target[axis]) + 0.5)
                .max(shown[axis] / 2.0)
                .min(sides[axis] - shown[axis] / 2.0)
        });
        let (viewport, faded_in) =
            (Viewport::centred(CLOSE_UP, scale, centre), Viewport::subpixels_shown(scale));
        let mut subpixels = None;
        if faded_in > 0.0 {
            let paint = Paint::Subpixels(self.scenario.panel().layout(), Mode::WhiteOn);
            subpixels = Some((self.paint(&self.image, paint, viewport).await, faded_in));
        }
        let [left, top] = [0, 1].map(|axis| (centre[axis] - shown[axis] / 2.0) / sides[axis]);
        Dots {
            picture: self.paint(&self.image, Paint::Source, viewport).await,
            subpixels,
            whole: resample::small(&self.small().await, [160, 160], self.progress).await.into(),
            part: [left, top, shown[0] / sides[0], shown[1] / sides[1]],
        }
    }

    pub async fn split(&self) -> Split {
        let (small, srgb) = (self.small().await, Primaries::srgb());
        let rest = |codes: Codes| {
            Codes(codes.0.map(|it| srgb_code(srgb_light(it) - srgb_light(codes.min()))))
        };
        let (mut grey, mut whole) = (0.0, 0.0);
        for &(codes, count) in self.image.histogram().colours() {
            grey += f64::from(count) * srgb_light(codes.min());
            whole += f64::from(count) * srgb.xyz(light(codes)).luminance();
        }
        Split {
            rasters: [
                shaded(&small, &|it| it),
                shaded(&small, &|it| Codes([it.min(); 3])),
                shaded(&small, &rest),
            ],
            grey_percent: (whole > 0.0).then(|| 100.0 * grey / whole),
        }
    }

    pub async fn with_deficiency(&self, deficiency: Deficiency) -> [Rc<Raster>; 2] {
        let small = self.small().await;
        [shaded(&small, &|it| it), shaded(&small, &|it| deficiency.seen(it))]
    }

    pub async fn placed(&self) -> Placed {
        /// A square's side in u′v′, and the luminance under which a pixel's colour is noise.
        const SIDE: f64 = 0.006;
        const DARK: f64 = 0.005;
        let (srgb, mut squares) = (Primaries::srgb(), BTreeSet::new());
        let (mut outside, mut lit) = ([0.0; 3], 0.0);
        for &(rgb, count) in versus::own_colours(&self.image, self.progress).await {
            let Some(uv) =
                Some(srgb.xyz(rgb)).filter(|it| it.luminance() >= DARK).and_then(Xyz::uv)
            else {
                continue;
            };
            squares.insert([uv.u, uv.v].map(|it| round_u8(it / SIDE)));
            for (sum, _) in outside.iter_mut().zip(Standard::ALL).filter(|it| !it.1.holds(uv)) {
                *sum += count;
            }
            lit += count;
        }
        let middle = |[u, v]: [u8; 2]| Uv { u: SIDE * f64::from(u), v: SIDE * f64::from(v) };
        Placed {
            squares: squares.into_iter().map(middle).collect(),
            outside_percent: (lit > 0.0).then(|| outside.map(|it| 100.0 * it / lit)),
        }
    }

    /// W moves from D65 towards sRGB's blue, or its green.
    pub async fn tinted(&self, delta_uv: f64) -> Tinted {
        let (from, to) = (Xy::D65.uv(), Primaries::SRGB[if delta_uv < 0.0 { 1 } else { 2 }].uv());
        let share = delta_uv.abs() / from.distance(to);
        let Xy { x, y } =
            Uv { u: from.u + share * (to.u - from.u), v: from.v + share * (to.v - from.v) }.xy();
        let mut panel = self.scenario.panel().description().clone();
        panel.assume("white.x", x);
        panel.assume("white.y", y);
        let scenario = &self.scenario.with_edited_panel(panel).expect("a white near D65").0;
        let conversion = self.engine.prepare(&self.image, scenario, self.progress).await;
        let patch = swatch::describe_all(&conversion, &[LIGHT_GREY]).remove(0);
        Tinted {
            patches: [patch.before.appearance, patch.after.appearance],
            raster: self.under(scenario).converted().await,
            shift: conversion.estimate().shift,
        }
    }

    async fn method(&self, raster: Rc<Raster>) -> Method {
        let (figures, is_exact) =
            self.engine.rate(&self.image, &self.scenario.rgbw_only(), self.progress).await;
        Method { figures, is_exact, raster }
    }

    pub async fn methods(&self) -> [Method; 3] {
        let mut all = Vec::new();
        for converter in METHODS {
            let scenario = &self.scenario.with(&[CONVERTER.to(converter)]);
            let own = self.under(scenario);
            all.push(own.method(own.converted().await).await);
        }
        all.try_into().expect("one for each")
    }

    /// `None` unless the converter is CE-RRC.
    pub async fn boxes(&self, colour: Option<Codes>) -> Option<Boxes> {
        let table = self.engine.table(self.scenario, self.progress).await?;
        let (shape, histogram) = (table.shape(), self.image.histogram());
        let (slot, mut counts) =
            (|bands| shape.slot(Group::Colours(bands)), vec![0.0; shape.slots()]);
        for &(codes, count) in histogram.colours() {
            counts[slot(shape.bands(codes))] += f64::from(count);
        }
        let chosen =
            colour.map_or_else(|| telling_box(shape, &|it| counts[slot(it)]), |it| shape.bands(it));
        let lit = |codes: Codes| {
            if shape.bands(codes) == chosen { codes } else { Codes([codes.max() / 5; 3]) }
        };
        let method = self.method(shaded(&self.small().await, &lit)).await;
        let pixels_percent = 100.0 * counts[slot(chosen)] / histogram.pixels() as f64;
        Some(Boxes { table: table.into(), chosen, pixels_percent, method })
    }

    pub async fn bright(&self) -> [Bright; 2] {
        let (sides, small, srgb) =
            (self.scenario.sides(Pair::Panels), self.small().await, Primaries::srgb());
        let [first, second] = sides.each_ref().map(|it| it.brightest(Xy::D65).0.luminance());
        let white_nits = first.min(second);
        let on = |driven: &Driven| {
            let shown = |codes: Codes| {
                let asked = srgb.xyz(light(codes)) * white_nits;
                let given = driven.output(driven.drive(asked).shares).0;
                (
                    versus::on_monitor(srgb.rgb(given) / white_nits),
                    100.0 * given.luminance() / asked.luminance(),
                )
            };
            Bright {
                white_nits,
                raster: shaded(&small, &|it| shown(it).0),
                colours: PURE_COLOURS.map(|it| shown(it.1)),
            }
        };
        sides.each_ref().map(on)
    }

    pub async fn elsewhere(&self) -> Result<[OtherDisplay; 2], JobError> {
        let Self { engine, ref image, scenario, progress } = *self;
        let run = Run::among(&engine.runs, image, scenario, progress).await;
        let overview =
            passive::overview::of(&run, scenario, Scheme::Conventional.or_sqc(), progress).await;
        let lit = wall::light(engine, Some(image), scenario, progress).await?;
        let drives: Vec<_> =
            lit.rgbw.levels.iter().map(|it| it.map(|level| f64::from(level) / 255.0)).collect();
        Ok([
            OtherDisplay {
                raster: overview.bitmaps[0].raster.clone(),
                power_mw: [overview.figures.conventional_mw, overview.figures.sqc_mw],
                light_percent: None,
            },
            OtherDisplay {
                raster: Raster {
                    size: scenario.wall().size,
                    rgba: look::diffused(&study::panel(), false, &drives),
                }
                .into(),
                power_mw: [lit.rgb.power_w, lit.rgbw.power_w].map(|it| 1000.0 * it),
                light_percent: lit.brightness_percent,
            },
        ])
    }
}

/// The box whose pixels are easiest to find in the picture: many, light and colourful.
fn telling_box(shape: Shape, pixels: &dyn Fn([u8; 3]) -> f64) -> [u8; 3] {
    let score = |&bands: &[u8; 3]| {
        let colour = shape.box_colour(bands);
        pixels(bands)
            * (1.0 + f64::from(colour.max()))
            * (16.0 + f64::from(colour.max() - colour.min()))
    };
    shape.combinations().max_by(|a, b| score(a).total_cmp(&score(b))).unwrap_or_default()
}

fn light(codes: Codes) -> DVec3 {
    codes.0.map(srgb_light).into()
}

fn shaded(image: &Image, shade: &dyn Fn(Codes) -> Codes) -> Rc<Raster> {
    let opaque = |&codes: &[u8; 3]| {
        let Codes([r, g, b]) = shade(Codes(codes));
        [r, g, b, 255]
    };
    Raster { size: image.size(), rgba: image.rgb().as_chunks().0.iter().flat_map(opaque).collect() }
        .into()
}
