//! The files about a question: the slide, the changed screens, and the question itself.

use subpixel_formats::intake::Intake;
use subpixel_formats::question::{self, Record};
use subpixel_formats::{EXPORT_MEGAPIXELS, FileError, archive};
use subpixel_jobs::what_if::Answer;
use subpixel_jobs::{JobError, Loaded, QuestionFile, WhatIfFile};
use subpixel_report::what_if::{Answered, slide};
use subpixel_scenario::Scenario;
use subpixel_whatif::ContentChange;
use subpixel_whatif::question::{Question, check_pixels};

use super::Asked;
use super::answer::answer;
use super::painting::{costs, heat_map, paint, paint_changed};
use super::screen::ScreenImage;
use crate::engine::Engine;
use crate::export;
use crate::image::Image;
use crate::progress::{Progress, finish};

const MOST_PIXELS: f64 = EXPORT_MEGAPIXELS as f64 * 1e6;

/// Writes the files about one question.
pub struct Files<'a> {
    /// What has answered it.
    pub engine: &'a Engine,
    /// The question.
    pub question: &'a Asked,
    /// Its settings.
    pub scenario: &'a Scenario,
    /// The place of the option to show; without one, the best is.
    pub chosen: Option<usize>,
}

impl Files<'_> {
    /// The question with its answer, for the words about them.
    pub fn answered<'a>(&'a self, answer: &'a Answer) -> Answered<'a> {
        let Self { question, scenario, chosen, .. } = *self;
        Answered::new(question, answer, scenario, chosen)
            .noting(question, |it| it.image.notes().to_vec())
    }

    /// The slide as SVG, with the first screen.
    pub fn slide(&self, answer: &Answer) -> String {
        finish(async |progress| self.slide_async(answer, 0, progress).await)
    }

    /// An option's screens as PNG files, each with its name.
    pub fn screens(&self, option: usize) -> Vec<(String, Vec<u8>)> {
        finish(async |progress| self.screens_async(option, progress).await)
    }

    /// The heat maps of today's screens, likewise.
    pub fn heat_maps(&self) -> Vec<(String, Vec<u8>)> {
        let costs = costs(self.engine, self.scenario);
        let map = |screen: &ScreenImage| {
            finish(async |progress| heat_map(&costs, screen, MOST_PIXELS, progress).await)
        };
        let screens = (1..).zip(&self.question.screens);
        screens.map(|(at, it)| (png_name(at, &it.name), export::png(&map(&it.image)))).collect()
    }

    /// The question file. It holds each image as it was understood, so any reader gets the same pixels.
    ///
    /// # Errors
    /// If it would be over the limit for one.
    pub fn question(&self) -> Result<Vec<u8>, FileError> {
        question::write(Record {
            question: self
                .question
                .try_convert(|it| Ok::<_, FileError>(export::whole(&it.image.image)))?,
            settings: self.scenario.what_if_only().to_pairs(),
            chosen: self.chosen,
        })
    }

    async fn slide_async(&self, answer: &Answer, screen: usize, progress: &Progress) -> String {
        let Self { engine, question, scenario, .. } = *self;
        let answered = self.answered(answer);
        let (today, with_option) = question.pictured(answered.shown(), screen);
        let mut pictures = Vec::new();
        for (screen, changes) in today.map(|it| (it, Vec::new())).into_iter().chain(with_option) {
            let raster = paint_changed(engine, &screen.image, &changes, scenario, progress).await;
            pictures.push((raster.size, export::png(&raster)));
        }
        slide::svg(&answered, &pictures)
    }

    async fn screens_async(&self, option: usize, progress: &Progress) -> Vec<(String, Vec<u8>)> {
        let Some(option) = self.question.options.get(option) else { return Vec::new() };
        let costs = costs(self.engine, self.scenario);
        let screens =
            if option.screens().is_empty() { &self.question.screens } else { option.screens() };
        let mut files = Vec::new();
        for (number, screen) in (1..).zip(screens) {
            let recipe = costs.recipe(&ContentChange::on_screen(option.changes(), number - 1));
            let raster = paint(&screen.image.image, MOST_PIXELS, &recipe, &|it| it, progress).await;
            files.push((png_name(number, &screen.name), export::png(&raster)));
        }
        files
    }
}

/// The number keeps namesakes apart, and nothing in the name can lead out of a folder.
fn png_name(number: usize, name: &str) -> String {
    let file = name.rsplit(['/', '\\']).next().unwrap_or_default();
    let stem = file.rsplit_once('.').map_or(file, |it| it.0).chars().take(60);
    let safe: String = stem.map(|it| if it.is_alphanumeric() { it } else { '-' }).collect();
    format!("{number}-{safe}.png")
}

/// One of them for the page, which shows the screen at that place.
pub async fn write(
    files: Files<'_>,
    file: WhatIfFile,
    screen: usize,
    progress: &Progress,
) -> Result<Vec<u8>, JobError> {
    let Files { engine, question, scenario, .. } = files;
    let answer = answer(engine, question, scenario, progress).await;
    match file {
        WhatIfFile::Slide | WhatIfFile::SlideToDraw => {
            Ok(files.slide_async(&answer, screen, progress).await.into())
        }
        WhatIfFile::Question => files.question(),
        WhatIfFile::Screens => {
            let shown = files.answered(&answer).shown();
            match &mut files.screens_async(shown.unwrap_or(0), progress).await[..] {
                [(_, only)] => Ok(std::mem::take(only)),
                all => archive::pack(all.iter().map(|(name, png)| (&**name, &**png))),
            }
        }
    }
    .map_err(JobError::of_file)
}

/// A question file's question, settings and chosen option, with what `keep` makes of each image and
/// its file. One image that cannot be read refuses it whole.
fn read<I>(
    bytes: &[u8],
    keep: impl Fn(Image, &[u8]) -> I,
) -> Result<(Question<I>, Scenario, Option<usize>), FileError> {
    let Record { question, settings, chosen } = question::read(bytes)?;
    let (scenario, mut sizes) = (Scenario::from_pairs(settings)?, Vec::new());
    let intake = Intake { backdrop: scenario.backdrop(), crop: None };
    let question = question.try_convert(|screen| {
        let image = Image::decode_with(&screen.image, &intake).map_err(|cause| {
            FileError::Image { name: screen.name.clone(), cause: cause.to_string() }
        })?;
        sizes.push(image.size());
        check_pixels(sizes.iter().copied())?;
        Ok::<_, FileError>(keep(image, &screen.image))
    })?;
    Ok((question, scenario, chosen))
}

/// Reads a question file: its question, its settings, and the place of the option that was on show.
///
/// # Errors
/// Names the cause, as a clause.
pub fn read_question(bytes: &[u8]) -> Result<(Asked, Scenario, Option<usize>), FileError> {
    read(bytes, |image, _| ScreenImage::new(image))
}

/// The page opens each image as a file of the user's, so that it can keep it.
pub fn read_for_page(bytes: &[u8]) -> Result<Loaded, FileError> {
    let (question, scenario, chosen) =
        read(bytes, |_, file| (file.to_vec().into(), crc32fast::hash(file)))?;
    Ok(Loaded::Question(QuestionFile { question, scenario, chosen }))
}
