//! The files about a question: the slide, the changed screens, and the question itself.

use std::rc::Rc;

use subpixel_decode::ImageError;
use subpixel_formats::intake::Intake;
use subpixel_formats::question::{self, Record};
use subpixel_formats::{EXPORT_MEGAPIXELS, FileError, archive};
use subpixel_jobs::what_if::Answer;
use subpixel_jobs::{JobError, Loaded, QuestionFile, WhatIfFile};
use subpixel_report::what_if::{Answered, slide};
use subpixel_scenario::Scenario;
use subpixel_whatif::ContentChange;
use subpixel_whatif::question::{Question, check_memory};

use super::Asked;
use super::answer::answer;
use super::edit::Edit;
use super::painting::{Painter, paint_changed};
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
            .noting(question, |it| it.own.notes.clone())
    }

    /// The slide as SVG, with the first screen.
    pub fn slide(&self, answer: &Answer) -> String {
        finish(async |progress| self.slide_async(answer, 0, progress).await)
    }

    /// An option's screens as PNG files, each with its name.
    pub fn screens(&self, answer: &Answer, option: usize) -> Vec<(String, Vec<u8>)> {
        finish(async |progress| self.screens_async(answer, option, progress).await)
    }

    /// The file of an option's theme, or else today's, with the option's colours; `None` if that changes no tokens.
    pub fn tokens(&self, answer: &Answer, option: usize) -> Option<String> {
        let changes = &answer.options.get(option).filter(|it| !it.tokens.is_empty())?.tokens;
        let colours: Vec<_> = changes.iter().map(|it| (it.name.clone(), it.to.0)).collect();
        subpixel_tokens::rewrite(self.question.token_file_of(option)?.source(), &colours).ok()
    }

    /// The heat maps of today's screens, likewise.
    pub fn heat_maps(&self) -> Vec<(String, Vec<u8>)> {
        let map = |screen: &Rc<ScreenImage>| {
            finish(async |progress| {
                Painter::new(self.engine, self.scenario, Some(MOST_PIXELS), progress)
                    .heat_map(screen)
                    .await
            })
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
            question: self.question.convert(&mut |name, it| Some((name.into(), whole(it)))),
            settings: self.scenario.what_if_only().to_pairs(),
            chosen: self.chosen,
        })
    }

    async fn slide_async(&self, answer: &Answer, screen: usize, progress: &Progress) -> String {
        let Self { engine, question, scenario, .. } = *self;
        let answered = self.answered(answer);
        let row = question.row(screen);
        let today = question.screens.get(row).map(|it| (&*it.name, &it.image, Edit::default()));
        let mut pictures = Vec::new();
        for (_, image, edit) in
            today.into_iter().chain(answered.shown().and_then(|it| self.shown_by(answer, it, row)))
        {
            let raster = paint_changed(engine, image, &edit, scenario, progress).await;
            pictures.push((raster.size, export::png(&raster)));
        }
        slide::svg(&answered, &pictures)
    }

    /// The image that an option shows in a row, with its name and what is done to it.
    fn shown_by(
        &self,
        answer: &Answer,
        place: usize,
        row: usize,
    ) -> Option<(&str, &Rc<ScreenImage>, Edit)> {
        let option = self.question.options.get(place)?;
        let (name, image) = self.question.shown_by(option, row)?;
        let changes = ContentChange::on_screen(&option.changes, row);
        Some((name, image, Edit { tokens: answer.options.get(place)?.recoloured(), changes }))
    }

    async fn screens_async(
        &self,
        answer: &Answer,
        option: usize,
        progress: &Progress,
    ) -> Vec<(String, Vec<u8>)> {
        let (painter, mut files) =
            (Painter::new(self.engine, self.scenario, Some(MOST_PIXELS), progress), Vec::new());
        for (name, image, edit) in (0..).map_while(|row| self.shown_by(answer, option, row)) {
            let raster = painter.changed(image, &edit).await;
            files.push((png_name(files.len() + 1, name), export::png(&raster)));
        }
        files
    }
}

/// A screen as it was understood, with the notes on what that took.
fn whole(screen: &ScreenImage) -> Vec<u8> {
    let size = screen.own.pixels.size().map(|side| u32::try_from(side).unwrap_or(u32::MAX));
    export::with_notes(&screen.own.runs().rgb(), size, &screen.own.notes)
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
    let shown = answer.shown(files.chosen).unwrap_or(0);
    match file {
        WhatIfFile::Slide | WhatIfFile::SlideToDraw => {
            Ok(files.slide_async(&answer, screen, progress).await.into())
        }
        WhatIfFile::Question => files.question(),
        WhatIfFile::Tokens => files
            .tokens(&answer, shown)
            .map(Vec::from)
            .ok_or(FileError::Rule("the option changes no tokens")),
        WhatIfFile::Screens => match &mut files.screens_async(&answer, shown, progress).await[..] {
            [(_, only)] => Ok(std::mem::take(only)),
            all => archive::pack(all.iter().map(|(name, png)| (&**name, &**png))),
        },
    }
    .map_err(JobError::of_file)
}

/// A question file's question, settings and chosen option, with what `keep` makes of each image and
/// its file. One image that cannot be read refuses it whole.
fn read<I: Clone>(
    bytes: &[u8],
    keep: impl Fn(Rc<ScreenImage>, &[u8]) -> I,
) -> Result<(Question<I>, Scenario, Option<usize>), FileError> {
    let Record { question, settings, chosen } = question::read(bytes)?;
    let (scenario, mut memory) = (Scenario::from_pairs(settings)?, 0);
    let intake = Intake { backdrop: scenario.backdrop(), crop: None };
    let mut question = question.try_convert(|name, file| {
        let refusal =
            |cause: ImageError| FileError::Image { name: name.into(), cause: cause.to_string() };
        let screen = ScreenImage::new(&Image::decode_with(file, &intake).map_err(refusal)?);
        memory += screen.bytes();
        check_memory(memory)?;
        Ok::<_, FileError>((screen.look(), keep(screen, file)))
    })?;
    question.pair(&|it| Some(it.0.clone()));
    Ok((question.convert(&mut |name, it| Some((name.into(), it.1.clone()))), scenario, chosen))
}

/// Reads a question file: its question, its settings, and the place of the option that was on show.
///
/// # Errors
/// Names the cause, as a clause.
pub fn read_question(bytes: &[u8]) -> Result<(Asked, Scenario, Option<usize>), FileError> {
    read(bytes, |screen, _| screen)
}

/// The page opens each image as a file of the user's, so that it can keep it.
pub fn read_for_page(bytes: &[u8]) -> Result<Loaded, FileError> {
    let (question, scenario, chosen) =
        read(bytes, |_, file| (file.to_vec().into(), crc32fast::hash(file)))?;
    Ok(Loaded::Question(QuestionFile { question, scenario, chosen }))
}
