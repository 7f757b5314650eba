//! What to draw, and which part of it.

use serde::{Deserialize, Serialize};
use subpixel_color::{Uv, Xy};
use subpixel_rgbw::cil::Shape;
use subpixel_rgbw::converters::Converter;
use subpixel_rgbw::layout::{Layout, Mode};
use subpixel_settings::choices;

use crate::maps::MapId;

/// One raster of a picture.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Layer {
    /// A converter in place of the scenario's.
    pub converter: Option<&'static Converter>,
    /// How to paint it.
    pub paint: Paint,
}

impl From<Paint> for Layer {
    fn from(paint: Paint) -> Self {
        Self { converter: None, paint }
    }
}

/// One way to paint the image.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Paint {
    /// The image itself, which is how the reference is drawn.
    Source,
    /// How a conversion looks, relative to the reference.
    Appearance {
        /// Whether its luminance gain is left in.
        as_driven: bool,
        /// Whether colours beyond the panel's R, G and B are marked.
        mark_clipped: bool,
    },
    /// Virtual pixels.
    Subpixels(Layout, Mode),
    /// One emitter's drive levels, by its index.
    Plane(usize),
    /// One quantity of each pixel.
    Map(MapId),
    /// Each pixel in the colour that stands for its CIL box.
    Boxes(Shape),
}

/// The part of the image that a raster shows.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Viewport {
    /// Width and height, in screen pixels.
    pub size: [u32; 2],
    /// Screen pixels for each image pixel.
    pub scale: f64,
    /// Where the image's top left corner lies, in screen pixels.
    pub offset: [f64; 2],
}

impl Viewport {
    /// Sub-pixels appear at this scale. Whole scales keep them from beating with the screen's.
    pub const WHOLE_SCALES_FROM: f64 = 4.0;

    /// How far sub-pixels have faded in over the picture at a scale, 0..1.
    pub fn subpixels_shown(scale: f64) -> f64 {
        const WHOLLY_FROM: f64 = 14.0;
        (scale / Self::WHOLE_SCALES_FROM).log(WHOLLY_FROM / Self::WHOLE_SCALES_FROM).clamp(0.0, 1.0)
    }

    /// Centred on a point of the image, at about `scale`.
    pub fn centred(size: [u32; 2], scale: f64, centre: [f64; 2]) -> Self {
        let scale = if scale >= Self::WHOLE_SCALES_FROM { scale.floor() } else { scale };
        let offset =
            [0, 1].map(|axis| (f64::from(size[axis]) / 2.0 - centre[axis] * scale).round());
        Self { size, scale, offset }
    }

    /// Filled by the middle of an image of this width and height.
    pub fn covering(size: [u32; 2], image: [u32; 2]) -> Self {
        let (screen, image) = (size.map(f64::from), image.map(f64::from));
        let scale = (screen[0] / image[0]).max(screen[1] / image[1]);
        let offset = [0, 1].map(|axis| ((screen[axis] - image[axis] * scale) / 2.0).min(0.0));
        Self { size, scale, offset }
    }
}

choices! {
    /// The axes of a chromaticity diagram.
    Plane {
        Uv = "uv", "CIE 1976 u′v′";
        Xy = "xy", "CIE 1931 xy";
    }
}

impl Plane {
    /// A chromaticity's coordinates.
    #[inline]
    pub fn point(self, uv: Uv) -> [f64; 2] {
        match self {
            Self::Uv => [uv.u, uv.v],
            Self::Xy => [uv.xy().x, uv.xy().y],
        }
    }

    /// The chromaticity at coordinates.
    pub fn xy(self, [across, up]: [f64; 2]) -> Xy {
        match self {
            Self::Uv => Uv { u: across, v: up }.xy(),
            Self::Xy => Xy::new(across, up),
        }
    }
}

/// A square part of a chromaticity diagram.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Window {
    /// Its axes.
    pub plane: Plane,
    /// The coordinates at its centre.
    pub centre: [f64; 2],
    /// The length of its side, in coordinates.
    pub span: f64,
}

impl Window {
    /// The whole spectral locus.
    pub fn whole(plane: Plane) -> Self {
        match plane {
            Plane::Uv => Self { plane, centre: [0.315, 0.31], span: 0.67 },
            Plane::Xy => Self { plane, centre: [0.40, 0.43], span: 0.9 },
        }
    }

    /// From coordinates to shares of the side, from the top left.
    #[inline]
    pub fn place(&self, [across, up]: [f64; 2]) -> [f64; 2] {
        [0.5 + (across - self.centre[0]) / self.span, 0.5 - (up - self.centre[1]) / self.span]
    }

    /// The inverse of [`Self::place`].
    pub fn point(&self, [right, down]: [f64; 2]) -> [f64; 2] {
        [self.centre[0] + (right - 0.5) * self.span, self.centre[1] - (down - 0.5) * self.span]
    }
}

/// Which of an image's two sets of colours are plotted.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Dots {
    /// The sRGB colours of the file.
    pub image: bool,
    /// The colours on the panel, with W on.
    pub displayed: bool,
}

/// A rectangle: the least of each coordinate, then the greatest.
pub type Bounds = [[f64; 2]; 2];

/// Pixels picked out in the image or in the diagram.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Selection {
    /// A part of the image, in pixels.
    Region(Bounds),
    /// A part of a diagram.
    Colours(Plane, Bounds),
}
