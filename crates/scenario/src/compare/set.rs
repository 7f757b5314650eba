//! How each image counts in a set.

use serde::{Deserialize, Serialize};
use subpixel_rgbw::choices;
use subpixel_rgbw::setting::typed_number;

/// The most images in a set.
pub const MAX_IMAGES: usize = 500;

choices! {
    /// The groups that images are sorted into.
    Content {
        Light = "light", "Light";
        Dark = "dark", "Dark";
        Photos = "photos", "Photos";
        Other = "other", "Other";
    }
}

/// One image's place in a set.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Entry {
    /// The file's name, or the sample's.
    pub name: String,
    /// Its screen time, on any scale that the set shares.
    pub share: f64,
    /// `None` leaves it to the image's look.
    pub group: Option<Content>,
}

impl Entry {
    /// With a share of 1, grouped by its look.
    pub fn new(name: String) -> Self {
        Self { name, share: 1.0, group: None }
    }

    /// Whether it is meant for a file. Either may be named by its path, or by the end of it.
    pub fn is_for(&self, file: &str) -> bool {
        let parts = |path: &str| path.rsplit(['/', '\\']).map(str::to_owned).collect::<Vec<_>>();
        parts(&self.name).into_iter().zip(parts(file)).all(|(own, other)| own == other)
    }
}

/// Reads a share of screen time, such as `3` or `40%`.
///
/// # Errors
/// Says what is accepted.
pub fn parse_share(text: &str) -> Result<f64, String> {
    let number = typed_number(text.trim().trim_end_matches('%'));
    (number.filter(|share| *share == 0.0 || (1e-6..=1e9).contains(share)).map(f64::abs))
        .ok_or_else(|| format!("a share of screen time must be a number from 0 up, not “{text}”"))
}
