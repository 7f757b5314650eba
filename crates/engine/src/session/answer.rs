//! Hands each job to the code that does it. Those of the basic worker are passed on.

use subpixel_decode::{Animation, Frame};
use subpixel_formats::Sample;
use subpixel_jobs::code::GRID_STEPS;
use subpixel_jobs::{
    AnyJob, AnyOutput, Export, ImageId, ImageInfo, Job, JobError, Opening, Request, Written,
};
use subpixel_scenario::Scenario;

use super::attachment::{Attachment, refusal};
use super::basic;
use super::data::SessionData;
use crate::compare::Digest;
use crate::image::Image;
use crate::passive::{self, Run};
use crate::progress::Progress;
use crate::story::Story;
use crate::{export, load, measure, rgbw_slide, samples, versus, wall, what_if};

#[expect(
    clippy::too_many_lines,
    reason = "one match, so that a job without a handler does not compile"
)]
pub async fn answer(
    data: &SessionData,
    request: Request,
    file: Attachment,
    progress: &Progress,
) -> Result<AnyOutput, JobError> {
    let (engine, scenario) = (&data.engine, &request.scenario);
    let image = || data.image(request.image);
    let run = async || Ok(Run::among(&engine.runs, &image()?, scenario, progress).await);
    let story = || image().map(|image| Story { engine, image, scenario, progress });
    Ok(match &request.job {
        AnyJob::OpenImage(job) => {
            let id = request.image.ok_or(JobError::ImageNotOpen)?;
            job.answer(open(data, (id, job.0), file, scenario, progress).await?)
        }
        AnyJob::ReadFile(job) => {
            job.answer(load::file(&file.bytes()?, job.0, scenario).map_err(JobError::of_file)?)
        }
        AnyJob::WriteFile(job) => job.answer(write(data, &job.0, image, scenario, progress).await?),
        AnyJob::Measure(job) => {
            let measured = measure::of(engine, &image()?, scenario, &job.0, progress).await;
            job.answer(measured.map(|(value, unit)| (value, unit.show(Some(value)))))
        }
        AnyJob::CopyImage(job) => {
            job.answer(with_checksum(export::for_step(&image()?, progress).await))
        }
        AnyJob::ShowDots(job) => job.answer(story()?.dots(job.0, job.1).await),
        AnyJob::SplitGrey(job) => job.answer(story()?.split().await),
        AnyJob::SimulateDeficiency(job) => job.answer(story()?.with_deficiency(job.0).await),
        AnyJob::PlaceColours(job) => job.answer(story()?.placed().await),
        AnyJob::TintWhite(job) => job.answer(story()?.tinted(job.0).await),
        AnyJob::ShowMethods(job) => job.answer(story()?.methods().await),
        AnyJob::ShowBoxes(job) => {
            let boxes = story()?.boxes(job.0).await;
            job.answer(boxes.ok_or_else(|| JobError::NotCeRrc(scenario.converter().id.into()))?)
        }
        AnyJob::ShowBright(job) => job.answer(story()?.bright().await),
        AnyJob::ShowElsewhere(job) => job.answer(story()?.elsewhere().await?),
        AnyJob::DrawRgbwSlide(job) => job.answer(
            rgbw_slide::draw(engine, &image()?, scenario, (&job.0, job.1), progress).await.into(),
        ),
        AnyJob::OledSchemes(job) => job.answer(run().await?.schemes(progress).await),
        AnyJob::OledScan(job) => {
            job.answer(passive::scanning::of(&*run().await?, scenario, progress).await)
        }
        AnyJob::OledScope(job) => {
            job.answer(passive::scope::of(&*run().await?, scenario, job.0, job.1))
        }
        AnyJob::OledCurves(job) => {
            job.answer(passive::curves::of(&*run().await?, scenario, progress).await)
        }
        AnyJob::OledPower(job) => {
            job.answer(passive::power::of(&*run().await?, scenario, progress).await)
        }
        AnyJob::OledRobustness(job) => {
            job.answer(passive::robustness::of(&*run().await?, scenario, progress).await)
        }
        AnyJob::OledDecay(job) => {
            job.answer(passive::robustness::decay(&*run().await?, scenario, job.0))
        }
        AnyJob::OledLifetime(job) => job.answer(passive::lifetime::of(scenario)),
        AnyJob::OledColour(job) => {
            job.answer(passive::colour::of(engine, &image()?, scenario, progress).await)
        }
        AnyJob::LightWall(job) => {
            let image = scenario.wall_shows_image().then(image).transpose()?;
            job.answer(wall::light(engine, image.as_ref(), scenario, progress).await?)
        }
        AnyJob::FitPanel(job) => job.answer(crate::fit::of(&job.0)),
        AnyJob::OpenAnimation(job) => {
            let animation = Animation::read(file.bytes()?).map_err(JobError::of_file)?;
            data.video.borrow_mut().animation = Some(animation);
            job.answer(())
        }
        AnyJob::AnalyseFrame(job) => {
            let mut video = data.video.take();
            let analysed = video.next(engine, || file.pixels(), job.0, scenario, progress).await;
            data.video.replace(video);
            job.answer(analysed?)
        }
        AnyJob::Compare(job) => {
            let offer = |so_far: &_| progress.offer(job.answer(Clone::clone(so_far)));
            job.answer(
                data.set(&job.0)?
                    .compare_async(engine, scenario, &job.0.pins, offer, progress)
                    .await,
            )
        }
        AnyJob::Recommend(job) => {
            job.answer(data.set(&job.0)?.recommend(engine, scenario, progress).await)
        }
        AnyJob::AskWhatIf(job) => {
            data.forget_screens_but(&job.0);
            job.answer(what_if::answer(engine, &data.question(&job.0)?, scenario, progress).await)
        }
        AnyJob::PaintToday(job) => {
            job.answer(what_if::paint_today(engine, &data.screen(job.0)?, scenario, progress).await)
        }
        AnyJob::PaintChanged(job) => {
            let screen = data.screen(job.0)?;
            let edit = what_if::Edit { tokens: job.1.clone(), changes: job.2.clone() };
            job.answer(
                what_if::paint_changed(engine, &screen, &edit, scenario, progress).await.into(),
            )
        }
        AnyJob::RateSides(job) => job.answer(
            versus::rate(engine, &image()?, scenario, job.0, progress).await.versus.clone(),
        ),
        AnyJob::PaintSides(job) => job.answer(
            versus::paint(engine, &image()?, scenario, (job.0, job.1, job.2), progress).await,
        ),
        AnyJob::PlotSource(job) => job.answer(versus::plot(&image()?, scenario, progress).await),
        AnyJob::ShowText(job) => {
            let (text, screens) = ((&*job.0, job.1), scenario.screens());
            job.answer(versus::show_text(&image()?, scenario, text, &screens, progress).await)
        }
        AnyJob::AgeSides(job) => {
            let of_set = job.1.iter().map(|&(id, share)| Ok((data.digest(id)?.wear_grid(), share)));
            let alone = || Ok((versus::wear_grid(&image()?), 1.0));
            let images: Result<Vec<_>, JobError> =
                of_set.chain(job.1.is_empty().then(alone)).collect();
            job.answer(versus::age(&images?, scenario, job.0, progress).await)
        }
        AnyJob::DrawThumbnails(_)
        | AnyJob::ComputeFigures(_)
        | AnyJob::Estimate(_)
        | AnyJob::RateConverter(_)
        | AnyJob::ReadLens(_)
        | AnyJob::SweepErrors(_)
        | AnyJob::PaintPicture(_)
        | AnyJob::SharpenPicture(_)
        | AnyJob::PaintLoupe(_)
        | AnyJob::ProbeColour(_)
        | AnyJob::ConvertColours(_)
        | AnyJob::PaintDiagramFill(_)
        | AnyJob::PlotColours(_)
        | AnyJob::CountLevels(_)
        | AnyJob::CountGroups(_)
        | AnyJob::SweepResolutions(_)
        | AnyJob::FeedCircuit(_)
        | AnyJob::OledOverview(_)
        | AnyJob::PaintWholeImage(_) => basic::answer(data, request, file, progress).await?,
    })
}

async fn open(
    data: &SessionData,
    (id, Opening { sample, keep, purpose, intake }): (ImageId, Opening),
    file: Attachment,
    scenario: &Scenario,
    progress: &Progress,
) -> Result<ImageInfo, JobError> {
    data.forget_images_but(keep);
    let checksum = file.checksum().filter(|_| sample.is_none());
    let frame = match sample.and_then(samples::draw) {
        _ if sample == Some(Sample::Hdr) => Frame::linear(samples::neon::whole().into()),
        Some(pixels) => Frame::plain(pixels.into(), None),
        None => file.frame()?,
    };
    let upright = frame.keeping_source(purpose.show || purpose.digest).finish(&intake);
    let (image, info) = data.add(id, upright.map_err(refusal)?, purpose, progress).await;
    if purpose.digest {
        data.add_digest(id, Digest::of_async(&image, scenario, progress).await);
    }
    let screen = purpose.screen.then(|| data.add_screen(id, &image));
    Ok(ImageInfo { checksum, screen, ..info })
}

fn with_checksum<File: From<Vec<u8>>>(file: Vec<u8>) -> (File, u32) {
    let checksum = crc32fast::hash(&file);
    (file.into(), checksum)
}

async fn write(
    data: &SessionData,
    file: &Export,
    image: impl Fn() -> Result<Image, JobError>,
    scenario: &Scenario,
    progress: &Progress,
) -> Result<Written, JobError> {
    let engine = &data.engine;
    let bytes = match *file {
        Export::Png(paint, pixel) => {
            let (bytes, note) =
                export::view(engine, &image()?, scenario, (paint, pixel), progress).await;
            return Ok(Written { bytes, note });
        }
        Export::Code(file) => engine.code_async(scenario, file, GRID_STEPS, progress).await?.into(),
        Export::Drive(file) => {
            let run = Run::among(&engine.runs, &image()?, scenario, progress).await;
            run.file_async(scenario, file, progress).await
        }
        Export::WhatIf(file, ref question, chosen, screen) => {
            let question = &data.question(question)?;
            let files = what_if::Files { engine, question, scenario, chosen };
            what_if::write(files, file, screen, progress).await?
        }
        Export::SidesSlide(pair, ref name, ref view, _) => versus::slide(
            versus::Sides { engine, image: &image()?, scenario, pair },
            name,
            view,
            progress,
        )
        .await
        .into(),
        Export::Report(ref set) => {
            let set = data.set(set)?;
            let comparison = set.compare_async(engine, scenario, &[], |_| {}, progress).await;
            set.report_async(engine, scenario, &comparison, progress).await.into()
        }
    };
    Ok(Written { bytes, note: None })
}
