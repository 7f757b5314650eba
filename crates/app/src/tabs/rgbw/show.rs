//! What the main picture shows.

use subpixel_jobs::maps::MapId;
use subpixel_settings::{Choice, Named};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Show {
    #[default]
    Compare,
    Subpixels,
    Planes,
    Map(MapId),
}

impl Named for Show {
    const ALL: &'static [Self] = &{
        let mut all = [Self::Compare; 3 + MapId::ALL.len()];
        (all[1], all[2]) = (Self::Subpixels, Self::Planes);
        let mut index = 0;
        while index < MapId::ALL.len() {
            all[3 + index] = Self::Map(MapId::ALL[index]);
            index += 1;
        }
        all
    };

    fn choice(self) -> Choice {
        match self {
            Self::Compare => Choice { id: "before-after", label: "Before and after" },
            Self::Subpixels => Choice { id: "subpixels", label: "Sub-pixels" },
            Self::Planes => Choice { id: "planes", label: "R G B W planes" },
            Self::Map(map) => map.choice(),
        }
    }
}
