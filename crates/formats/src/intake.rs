//! What a user chooses about the way that a file becomes an image.

use std::fmt;
use std::str::FromStr;
use subpixel_settings::ValueError;

use serde::{Deserialize, Serialize};
use subpixel_color::Codes;

/// The choices for one image.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Intake {
    /// Behind its transparent areas.
    pub backdrop: Codes,
    /// The part that is kept.
    pub crop: Option<Crop>,
}

/// A part of the upright image, in pixels. It is never empty.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Crop {
    corner: [u16; 2],
    size: [u16; 2],
}

impl Crop {
    /// `None` if it would be empty, or lie beyond any image.
    pub fn new(corner: [u32; 2], size: [u32; 2]) -> Option<Self> {
        let small = |[a, b]: [u32; 2]| Some([a.try_into().ok()?, b.try_into().ok()?]);
        Some(Self { corner: small(corner)?, size: small(size).filter(|size| !size.contains(&0))? })
    }

    /// Its top left column and row.
    pub fn corner(self) -> [u32; 2] {
        self.corner.map(u32::from)
    }

    /// The width and height of what lies inside an image; `None` if nothing does.
    pub fn size_within(self, image: [u32; 2]) -> Option<[u32; 2]> {
        let side = |axis: usize| {
            image[axis].saturating_sub(self.corner()[axis]).min(self.size[axis].into())
        };
        Some([side(0), side(1)]).filter(|size| !size.contains(&0))
    }
}

/// Prints `x,y,width,height`.
impl fmt::Display for Crop {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ([x, y], [width, height]) = (self.corner, self.size);
        write!(f, "{x},{y},{width},{height}")
    }
}

impl FromStr for Crop {
    type Err = ValueError;

    fn from_str(text: &str) -> Result<Self, ValueError> {
        let numbers: Option<Vec<u32>> =
            text.split([',', '_']).map(|it| it.trim().parse().ok()).collect();
        let crop = match numbers.as_deref() {
            Some(&[x, y, width, height]) => Self::new([x, y], [width, height]),
            _ => None,
        };
        crop.ok_or_else(|| {
            ValueError::not_accepted("crop", "x,y,width,height in whole pixels", text)
        })
    }
}
