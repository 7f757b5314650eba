//! An image's own colours, for the u′v′ diagram and the colour volume.

use glam::DVec3;
use subpixel_color::quantize::{floor_index, single};
use subpixel_color::{Primaries, Uv, Xyz};
use subpixel_jobs::versus::{Point, SourceColours};
use subpixel_rgbw::panel::Panel;
use subpixel_scenario::Scenario;

use super::light::{self, Grid};
use crate::image::Image;
use crate::progress::Progress;

/// Patches along each axis, from 0 to [`SPAN`].
const PATCHES: usize = 110;
const SPAN: f64 = 0.7;

/// The pixels that become dots.
const DOTS: [u32; 2] = [56, 32];

pub async fn plot(image: &Image, scenario: &Scenario, progress: &Progress) -> SourceColours {
    let (srgb, white_nits) = (Primaries::srgb(), light::white_nits(image, scenario));
    // In the dark, chromaticity is mostly noise.
    let point = |light: Xyz| {
        let Uv { u, v } =
            light.uv().filter(|_| light.luminance() >= Panel::LIT_SHARE * white_nits)?;
        [u, v]
            .iter()
            .all(|it| (0.0..SPAN).contains(it))
            .then(|| DVec3::new(u, v, light.luminance()))
    };
    let mut sums = vec![(DVec3::ZERO, 0.0); PATCHES * PATCHES];
    for &(rgb, count) in light::colours(image, progress).await {
        if let Some(own) = point(srgb.xyz(rgb * white_nits)) {
            let [column, row] =
                [own.x, own.y].map(|it| floor_index(it / SPAN * PATCHES as f64).min(PATCHES - 1));
            let sum = &mut sums[row * PATCHES + column];
            *sum = (sum.0 + own * count, sum.1 + count);
        }
    }
    let narrowed = |it: DVec3| -> Point { it.to_array().map(single) };
    SourceColours {
        patches: sums.into_iter().filter(|it| it.1 > 0.0).map(|it| narrowed(it.0 / it.1)).collect(),
        dots: Grid::of(image, DOTS, 1)
            .nits(scenario)
            .into_iter()
            .filter_map(point)
            .map(narrowed)
            .collect(),
    }
}
