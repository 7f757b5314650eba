//! An image's own colours, for those that 8-bit sRGB cannot hold.

use image::{DynamicImage, Rgb32FImage, RgbImage};
use moxcms::{ColorProfile, DataColorSpace, Layout, ToneReprCurve};
use subpixel_color::quantize::single;
use subpixel_color::{Codes, srgb_light};
use subpixel_formats::image::Range;

use crate::display_curve;
use crate::gain_map::GainMap;
use crate::light::{self, Light, Transfer};
use crate::transform::{self, is_deep};

/// A file's samples, and what light they stand for.
#[derive(Debug)]
pub struct SourcePixels {
    /// RGB, with or without alpha, in 8 or 16 bits; or linear sRGB in floats.
    pixels: DynamicImage,
    /// `None` for floats.
    light: Option<Light>,
    range: Range,
    /// The light behind what is not opaque.
    backdrop: [f64; 3],
    is_premultiplied: bool,
    /// Whether the file says how many nits its samples are.
    is_absolute: bool,
    gain_map: Option<GainMap>,
}

impl SourcePixels {
    /// A copy of the pixels, if sRGB's 8 bits would lose anything of them.
    pub(crate) fn of(image: &DynamicImage, profile: &ColorProfile) -> Option<Self> {
        if Transfer::of(profile) == Transfer::Relative && has_only_tables(profile) {
            return Self::through_tables(image, profile);
        }
        let range = match Transfer::of(profile) {
            Transfer::Pq | Transfer::Hlg => Range::Hdr,
            Transfer::Relative if light::is_wide(profile) && image.color().has_color() => {
                Range::Wide
            }
            // Another curve's codes fall between sRGB's.
            Transfer::Relative => {
                (is_deep(image) || has_own_curve(profile)).then_some(Range::Srgb)?
            }
        };
        Self::with_range(image, profile, range)
    }

    fn with_range(image: &DynamicImage, profile: &ColorProfile, range: Range) -> Option<Self> {
        let light = Light::of(profile, if is_deep(image) { u16::MAX } else { u8::MAX.into() })?;
        let pixels = match (is_deep(image), image.color().has_alpha()) {
            (false, false) => image.to_rgb8().into(),
            (false, true) => image.to_rgba8().into(),
            (true, false) => image.to_rgb16().into(),
            (true, true) => image.to_rgba16().into(),
        };
        Some(Self {
            pixels,
            is_absolute: light.transfer != Transfer::Relative,
            light: Some(light),
            range,
            backdrop: [0.0; 3],
            is_premultiplied: false,
            gain_map: None,
        })
    }

    /// By way of BT.2020, which holds every display's colours, for a profile without primaries.
    fn through_tables(image: &DynamicImage, profile: &ColorProfile) -> Option<Self> {
        let mut wide = ColorProfile::new_bt2020();
        display_curve::set(&mut wide, &ToneReprCurve::Parametric(vec![2.0]));
        let (_, options) = transform::destination();
        let transform =
            profile.create_transform_16bit(Layout::Rgb, &wide, Layout::Rgb, options).ok()?;
        let mut pixels = image.to_rgba16();
        transform::apply::<_, 4>(&*transform, false, &mut pixels).ok()?;
        let source = Self::of(&pixels.into(), &wide)?;
        // A table is less exact than a matrix.
        let is_outside = |place| source.at(place).is_some_and(|it| it.iter().any(|&it| it < -0.02));
        let is_wide = (0..image.width() as usize * image.height() as usize).any(is_outside);
        Some(Self { range: if is_wide { Range::Wide } else { Range::Srgb }, ..source })
    }

    pub(crate) fn linear(pixels: Rgb32FImage, range: Range, is_absolute: bool) -> Self {
        Self {
            is_absolute,
            pixels: pixels.into(),
            light: None,
            range,
            backdrop: [0.0; 3],
            is_premultiplied: false,
            gain_map: None,
        }
    }

    pub(crate) fn over(self, backdrop: Codes, is_premultiplied: bool) -> Self {
        Self { backdrop: backdrop.0.map(srgb_light), is_premultiplied, ..self }
    }

    /// `own` with a gain map, or without those the picture in sRGB. A picture that is HDR already takes none.
    pub(crate) fn with_gain_map(own: Option<Self>, srgb: &RgbImage, map: GainMap) -> Option<Self> {
        let plain =
            || Self::with_range(&srgb.clone().into(), &ColorProfile::new_srgb(), Range::Srgb);
        let own = own.or_else(plain)?;
        Some(if own.range == Range::Hdr {
            own
        } else {
            Self { range: Range::Hdr, gain_map: Some(map), ..own }
        })
    }

    pub fn has_gain_map(&self) -> bool {
        self.gain_map.is_some()
    }

    /// All that has to be turned and cropped together.
    pub(crate) fn images_mut(&mut self) -> impl Iterator<Item = &mut DynamicImage> {
        [&mut self.pixels].into_iter().chain(self.gain_map.as_mut().map(|it| &mut it.pixels))
    }

    pub fn range(&self) -> Range {
        self.range
    }

    /// The nits of its white, if the file fixes them.
    pub fn white_nits(&self) -> Option<f64> {
        self.is_absolute.then_some(light::WHITE_NITS)
    }

    /// Linear sRGB with white at 1, for a pixel's place in reading order. Alpha is composited on light.
    #[inline]
    pub fn at(&self, place: usize) -> Option<[f32; 3]> {
        let ([r, g, b, alpha], top) = match &self.pixels {
            DynamicImage::ImageRgb8(own) => {
                let [r, g, b] = own.as_chunks().0[place];
                ([r.into(), g.into(), b.into(), 255], 255)
            }
            DynamicImage::ImageRgba8(own) => (own.as_chunks().0[place].map(u16::from), 255),
            DynamicImage::ImageRgb16(own) => {
                let [r, g, b] = own.as_chunks().0[place];
                ([r, g, b, u16::MAX], u16::MAX)
            }
            DynamicImage::ImageRgba16(own) => (own.as_chunks().0[place], u16::MAX),
            other => return Some(other.as_rgb32f()?.as_chunks().0[place]),
        };
        let light = self.light.as_ref()?;
        if alpha == top {
            let own = light.in_srgb(light.own([r, g, b]));
            let [r, g, b] = self.gain_map.as_ref().map_or(own, |it| it.apply(own, place));
            return Some([single(r), single(g), single(b)]);
        }
        let full = u32::from(if self.is_premultiplied { alpha.max(1) } else { top });
        let straight =
            |it: u16| (u32::from(it) * u32::from(top) / full).try_into().unwrap_or(top).min(top);
        let (own, cover) =
            (light.in_srgb(light.own([r, g, b].map(straight))), f64::from(alpha) / f64::from(top));
        Some([0, 1, 2].map(|at| single(cover * own[at] + (1.0 - cover) * self.backdrop[at])))
    }
}

fn has_only_tables(profile: &ColorProfile) -> bool {
    profile.color_space == DataColorSpace::Rgb
        && (profile.red_trc.is_none() || light::to_srgb(profile).is_none())
}

fn has_own_curve(profile: &ColorProfile) -> bool {
    let curve = profile.green_trc.as_ref().and_then(|it| it.make_linear_evaluator().ok());
    curve.is_some_and(|curve| {
        let light = |code: u8| f64::from(curve.evaluate_value(f32::from(code) / 255.0));
        [32, 64, 128].into_iter().any(|code| (light(code) / srgb_light(code) - 1.0).abs() > 0.02)
    })
}
