//! From floats to light in sRGB's primaries, with white at 1.

use image::{DynamicImage, Rgb32FImage, RgbImage};
use moxcms::{ColorProfile, DataColorSpace, Matrix3d, ToneCurveEvaluator, Vector3d};
use subpixel_color::quantize::single;
use subpixel_color::{Codes, Encoder, srgb_light};
use subpixel_formats::image::Range;

use crate::colour_tag::ColourTag;
use crate::hdr::VISIBLY_OVER;
use crate::light::{self, Transfer};
use crate::note::Note;
use crate::source::SourcePixels;
use crate::upright::Upright;

/// The largest half float. Brighter suns count as this.
const BRIGHTEST: f64 = 65_504.0;

/// What a file's floats stand for.
pub struct Meaning {
    /// `None` if they are linear.
    curves: Option<[Curve; 3]>,
    matrix: Option<Matrix3d>,
    /// What a light of 1 is as a share of HDR's white, if the file says so.
    scale: Option<f32>,
    note: Option<Note>,
}

impl Meaning {
    /// Floats are linear unless a profile or an id gives them a curve. `None` for a profile that
    /// only takes signals from 0 to 1: one of PQ, of HLG or of tables.
    pub fn of(tag: Option<&ColourTag>, scale: Option<f32>) -> Option<Self> {
        let linear = |note| Some(Self { curves: None, matrix: None, scale, note });
        let Some(tag) = tag else { return linear(None) };
        let Some((profile, name)) = tag.profile() else {
            return linear(Some(Note::UnusableTag(tag.noun(), Some("linear sRGB"))));
        };
        let matrix = light::to_srgb(&profile);
        let has_primaries = matrix.is_some() || profile.color_space == DataColorSpace::Gray;
        if Transfer::of(&profile) != Transfer::Relative || !has_primaries {
            return None;
        }
        let has_curves = matches!(tag, ColourTag::Icc(_) | ColourTag::Interop(_));
        let curves = if has_curves { Some(Curve::all_of(&profile)?) } else { None };
        let curves = curves.filter(|all| !all.iter().all(Curve::is_linear));
        let note = match curves {
            Some(_) => Note::Converted(name),
            None => Note::FromLinear(Some(name).filter(|it| !it.is_empty())),
        };
        Some(Self { curves, matrix, scale, note: Some(note) })
    }

    /// A pixel's light, multiplied by its `cover`.
    #[inline]
    fn light(&self, own: [f64; 3], cover: f64, is_premultiplied: bool) -> [f64; 3] {
        let own = match &self.curves {
            None if is_premultiplied => own,
            None => own.map(|it| it * cover),
            Some(curves) => {
                let full = if is_premultiplied && cover > 0.0 { cover } else { 1.0 };
                [0, 1, 2].map(|at| curves[at].light(own[at] / full) * cover)
            }
        };
        let scale = self.scale.map_or(1.0, f64::from);
        let v = own.map(|it| (it * scale).clamp(-BRIGHTEST, BRIGHTEST));
        self.matrix.map_or(v, |it| it.mul_vector(Vector3d { v }).v)
    }
}

/// A profile's curve, continued below 0 and above 1, where a table ends.
struct Curve {
    own: Box<dyn ToneCurveEvaluator + Send + Sync>,
    /// The light of half the signal.
    middle: f64,
}

impl Curve {
    fn all_of(profile: &ColorProfile) -> Option<[Self; 3]> {
        let [r, g, b] = [&profile.red_trc, &profile.green_trc, &profile.blue_trc].map(|curve| {
            let own = curve.as_ref().or(profile.gray_trc.as_ref())?.make_linear_evaluator().ok()?;
            Some(Self { middle: own.evaluate_value(0.5).into(), own })
        });
        Some([r?, g?, b?])
    }

    fn is_linear(&self) -> bool {
        (self.middle - 0.5).abs() < 1e-3
    }

    fn light(&self, signal: f64) -> f64 {
        let srgb = |it: f64| ((it + 0.055) / 1.055).powf(2.4);
        let light = match signal.abs() {
            size if size <= 1.0 => self.own.evaluate_value(single(size)).into(),
            size if (self.middle - srgb(0.5)).abs() < 1e-3 => srgb(size),
            size => size.powf(-self.middle.log2()),
        };
        if light.is_nan() { 0.0 } else { light.copysign(signal) }
    }
}

/// Over the backdrop, both as it is and clipped to 8 bits.
pub fn upright(
    image: DynamicImage,
    meaning: Meaning,
    is_premultiplied: bool,
    backdrop: Codes,
) -> Upright {
    let (width, height, channels) =
        (image.width(), image.height(), usize::from(image.color().channel_count()));
    let mut samples = if channels == 4 {
        image.into_rgba32f().into_raw()
    } else {
        image.into_rgb32f().into_raw()
    };
    let (count, behind) = (samples.len() / channels, backdrop.0.map(srgb_light));
    let (mut transparent, mut not_finite) = (false, 0);
    for place in 0..count {
        let own = &samples[place * channels..][..channels];
        // Any light that stood in for infinity would outweigh the rest of the picture.
        let light = if own.iter().all(|it| it.is_finite()) {
            let cover = own.get(3).map_or(1.0, |&it| f64::from(it).clamp(0.0, 1.0));
            let rgb =
                meaning.light([own[0], own[1], own[2]].map(f64::from), cover, is_premultiplied);
            transparent |= cover < 1.0;
            [0, 1, 2].map(|at| single(rgb[at] + (1.0 - cover) * behind[at]))
        } else {
            not_finite += 1;
            [0.0; 3]
        };
        samples.as_chunks_mut().0[place] = light;
    }
    samples.truncate(3 * count);
    let is_bright = samples.iter().any(|&it| f64::from(it) > VISIBLY_OVER);
    let range = if is_bright {
        Range::Hdr
    } else if samples.iter().any(|&it| it < -0.005) {
        Range::Wide
    } else {
        Range::Srgb
    };
    let notes = [
        meaning.note,
        (not_finite > 0).then_some(Note::NotFinite(not_finite)),
        is_bright.then_some(Note::Clipped),
        transparent.then_some(Note::Backdrop(backdrop)),
    ];
    let encoder = Encoder::srgb();
    let codes = samples.iter().map(|&it| encoder.code(f64::from(it).clamp(0.0, 1.0))).collect();
    let pixels = RgbImage::from_raw(width, height, codes).expect("three codes a pixel");
    let source = Rgb32FImage::from_raw(width, height, samples)
        .map(|it| SourcePixels::linear(it, range, meaning.scale.is_some()));
    Upright { pixels, notes: notes.into_iter().flatten().collect(), source }
}
