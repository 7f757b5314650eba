//! The maps of an image, which give each pixel a colour for one quantity. To add one, write its
//! file and name it below. The page, its links and the command line's `--out` follow.

mod map;

use std::ops::Deref;

use serde::{Deserialize, Serialize};
use subpixel_settings::{Choice, Named};

pub use map::{ColourBar, Legend, Map, UNLIT};

macro_rules! registry {
    ($($file:ident,)+) => {
        $(pub mod $file;)+
        const MAPS: &[Map] = &[$($file::MAP),+];
    };
}

// In the order of the page's buttons.
registry! {
    colour_error,
    power_saved,
    cil_groups,
}

/// Stands for one of the maps.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct MapId(usize);

impl Named for MapId {
    const ALL: &'static [Self] = &{
        let (mut all, mut index) = ([Self(0); MAPS.len()], 0);
        while index < all.len() {
            all[index] = Self(index);
            index += 1;
        }
        all
    };

    fn choice(self) -> Choice {
        Choice { id: self.id, label: self.label }
    }
}

impl Deref for MapId {
    type Target = Map;

    fn deref(&self) -> &Map {
        &MAPS[self.0]
    }
}
