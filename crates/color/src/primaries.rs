//! Three lights, and the matrix between their mix and XYZ.

use glam::{DMat3, DVec3};

use crate::{Xy, Xyz};

/// Below this volume, three unit XYZ vectors count as lying in one plane.
const MIN_VOLUME: f64 = 1e-5;

/// Red, green and blue at full drive. The matrix is always invertible.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Primaries {
    to_xyz: DMat3,
    to_rgb: DMat3,
}

impl Primaries {
    /// The corners of sRGB (IEC 61966-2-1).
    pub const SRGB: [Xy; 3] = [Xy::new(0.64, 0.33), Xy::new(0.30, 0.60), Xy::new(0.15, 0.06)];
    /// The corners of Display P3.
    pub const P3: [Xy; 3] = [Xy::new(0.680, 0.320), Xy::new(0.265, 0.690), Xy::new(0.150, 0.060)];

    /// `None` if the three chromaticities lie on one line, or a light is black.
    pub fn new(lights: [Xyz; 3]) -> Option<Self> {
        let [r, g, b] = lights.map(|light| light.0);
        let volume = r.normalize().dot(g.normalize().cross(b.normalize())).abs();
        let to_xyz = DMat3::from_cols(r, g, b);
        (volume >= MIN_VOLUME).then(|| Self { to_xyz, to_rgb: to_xyz.inverse() })
    }

    /// The luminances at which `corners` add up to `white` at luminance 1. One is negative if
    /// `white` lies outside their triangle; `None` if they make no triangle.
    pub fn balance(corners: [Xy; 3], white: Xy) -> Option<[f64; 3]> {
        let unit = Self::new(corners.map(|corner| corner.with_luminance(1.0)))?;
        Some(unit.rgb(white.with_luminance(1.0)).to_array())
    }

    /// sRGB, with white at luminance 1.
    #[expect(clippy::missing_panics_doc, reason = "sRGB's corners make a triangle")]
    pub fn srgb() -> Self {
        let luminances = Self::balance(Self::SRGB, Xy::D65).expect("a triangle");
        Self::new([0, 1, 2].map(|i| Self::SRGB[i].with_luminance(luminances[i])))
            .expect("a triangle")
    }

    /// The light of a linear mix.
    #[inline(always)]
    pub fn xyz(&self, rgb: DVec3) -> Xyz {
        Xyz(times(&self.to_xyz, rgb))
    }

    /// The linear mix that gives `light`; it leaves 0..1 where the primaries cannot.
    #[inline(always)]
    pub fn rgb(&self, light: Xyz) -> DVec3 {
        times(&self.to_rgb, light.0)
    }

    /// All three at full drive.
    pub fn white(&self) -> Xyz {
        self.xyz(DVec3::ONE)
    }
}

/// `glam`'s own product stays a call in code that is built for size.
#[inline(always)]
fn times(matrix: &DMat3, by: DVec3) -> DVec3 {
    matrix.x_axis * by.x + matrix.y_axis * by.y + matrix.z_axis * by.z
}
