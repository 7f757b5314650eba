//! Two sides for the command line, and their slide.

use subpixel_jobs::Raster;
use subpixel_jobs::versus::{Shading, SlideView, Worn};
use subpixel_report::versus::{self as words, Compared, SlideSide};
use subpixel_scenario::settings::versus::{TEXT_SOURCE, TextSource};
use subpixel_scenario::{Pair, Scenario};
use subpixel_settings::Named;
use subpixel_versus::figures::Versus;

use super::figures::rate;
use super::light::wear_grid;
use super::pictures::paint;
use super::text::show_text;
use super::wear::age;
use crate::export::png;
use crate::progress::{Progress, finish};
use crate::{Engine, Image};

/// Two sides on one image.
#[derive(Clone, Copy, Debug)]
pub struct Sides<'a> {
    pub engine: &'a Engine,
    pub image: &'a Image,
    pub scenario: &'a Scenario,
    pub pair: Pair,
}

impl Sides<'_> {
    pub fn figures(self) -> Versus {
        let Self { engine, image, scenario, pair } = self;
        finish(async |progress| rate(engine, image, scenario, pair, progress).await.versus.clone())
    }

    /// If this image is on show all the time.
    pub fn wear(self) -> Vec<Worn> {
        let grid = wear_grid(self.image);
        let aged =
            finish(async |progress| age(&[(grid, 1.0)], self.scenario, self.pair, progress).await);
        aged.into_iter().map(|it| it.0).collect()
    }

    /// The slide and each side's pictures, with their files' names. `name` is the image's.
    pub fn files(self, name: &str) -> Vec<(String, Vec<u8>)> {
        let Self { engine, image, scenario, pair } = self;
        finish(async |progress| {
            let mut files = vec![(
                "slide.svg".into(),
                slide(self, name, &SlideView::default(), progress).await.into(),
            )];
            let mut add = |noun: &str, side: usize, raster| {
                files.push((format!("panel-{}-{noun}.png", ["a", "b"][side]), raster));
            };
            for &shading in Shading::ALL {
                let pictures = paint(engine, image, scenario, (pair, shading, 0.0), progress).await;
                pictures
                    .rasters
                    .iter()
                    .enumerate()
                    .for_each(|(side, it)| add(shading.choice().id, side, png(it)));
            }
            let aged = age(&[(wear_grid(image), 1.0)], scenario, pair, progress).await;
            aged.iter().enumerate().for_each(|(side, it)| add("ghost", side, png(&it.1)));
            files
        })
    }
}

pub async fn slide(
    Sides { engine, image, scenario, pair }: Sides<'_>,
    name: &str,
    view: &SlideView,
    progress: &Progress,
) -> String {
    if let Some(range) = image.lost_range() {
        return words::lost_range::slide(range, name);
    }
    let rated = rate(engine, image, scenario, pair, progress).await;
    let exposed = (pair, Shading::Picture, view.exposure);
    let pictures = paint(engine, image, scenario, exposed, progress).await;
    let aged = age(&[(wear_grid(image), 1.0)], scenario, pair, progress).await;
    // Both sides of any other pair are one panel.
    let has_text = pair == Pair::Panels
        && (!view.text.trim().is_empty() || scenario.get(&TEXT_SOURCE) == TextSource::Image);
    let screens = if has_text { scenario.screens().to_vec() } else { Vec::new() };
    let fringes = show_text(image, scenario, (&view.text, view.text_at), &screens, progress).await;
    let file = |raster: &Raster| (raster.size, png(raster));
    let sides = [0, 1].map(|side| SlideSide {
        picture: file(&pictures.rasters[side]),
        text: fringes.screens.get(side).map(|it| (it, file(&it.stressed))),
        wear: (&aged[side].0, file(&aged[side].1)),
    });
    let compared = Compared::new(scenario, pair, &rated.versus);
    words::slide(&compared, (name, &image.source_notes()), &sides, pictures.white_nits)
}
