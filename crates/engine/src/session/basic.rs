//! The jobs of the basic worker. All that this file reaches is downloaded before the first figures.

use std::rc::Rc;

use subpixel_color::Codes;
use subpixel_decode::Upright;
use subpixel_formats::Sample;
use subpixel_jobs::{
    AnyJob, AnyOutput, Job, JobError, Opening, Painted, Raster, Request, Target, WorkerKind,
};
use subpixel_settings::Named;

use super::attachment::{Attachment, refusal};
use super::data::SessionData;
use crate::image::Image;
use crate::passive::{self, Run};
use crate::progress::Progress;
use crate::{counts, diagram, lens, picture, resample, samples, swatch};

pub async fn answer(
    data: &SessionData,
    request: Request,
    file: Attachment,
    progress: &Progress,
) -> Result<AnyOutput, JobError> {
    let (engine, scenario) = (&data.engine, &request.scenario);
    let image = || data.image(request.image);
    let conversion = async || Ok(engine.conversion(&image()?, scenario, progress).await);
    let paint = async |what| {
        let (rasters, is_sharp) = picture::paint(engine, &image()?, scenario, what, progress).await;
        Ok(Painted { rasters, is_sharp })
    };
    let not_ce_rrc = || JobError::NotCeRrc(scenario.converter().id.into());
    Ok(match &request.job {
        AnyJob::OpenImage(job) if request.job.worker() == WorkerKind::Basic => {
            let id = request.image.ok_or(JobError::ImageNotOpen)?;
            let Opening { sample, keep, purpose, intake } = job.0;
            data.forget_images_but(keep);
            let whole = match sample.and_then(samples::draw) {
                Some(pixels) => pixels.into(),
                None => Upright::of_plain_png(&file.bytes()?).map_err(refusal)?,
            };
            job.answer(
                data.add(id, whole.cropped(intake.crop).map_err(refusal)?, purpose, progress)
                    .await
                    .1,
            )
        }
        AnyJob::DrawThumbnails(job) => job.answer(thumbnails(progress).await),
        AnyJob::ComputeFigures(job) => {
            job.answer(engine.figures(&image()?, scenario, progress).await)
        }
        AnyJob::Estimate(job) => {
            let rasters = match &job.0 {
                Some(what) => picture::estimate(engine, &image()?, scenario, what, progress).await,
                None => Vec::new(),
            };
            job.answer((conversion().await?.estimate().clone(), rasters))
        }
        AnyJob::RateConverter(job) => job.answer(engine.rate(&image()?, scenario, progress).await),
        AnyJob::ReadLens(job) => job.answer(lens::read(&*conversion().await?, job.0)),
        AnyJob::SweepErrors(job) => {
            job.answer(engine.sweep_errors(&image()?, scenario, progress).await)
        }
        AnyJob::PaintPicture(job) => job.answer(paint(&job.0).await?),
        AnyJob::SharpenPicture(job) => job.answer(paint(&job.0).await?),
        AnyJob::PaintLoupe(job) => job.answer(paint(&job.0).await?),
        AnyJob::PaintWholeImage(job) => job.answer(paint(&job.0).await?),
        AnyJob::ProbeColour(job) => {
            let conversion = conversion().await?;
            let codes = colour_of(job.0, &conversion.image);
            let swatch = swatch::describe_all(&conversion, &[codes]).remove(0);
            job.answer((swatch, conversion.pipeline.explain(codes).1))
        }
        AnyJob::ConvertColours(job) => {
            job.answer(swatch::describe_all(&*conversion().await?, &job.0))
        }
        AnyJob::PaintDiagramFill(job) => job.answer(diagram::backdrop(&job.0, job.1).into()),
        AnyJob::PlotColours(job) => {
            job.answer(diagram::plot(engine, &*conversion().await?, &job.0, progress).await)
        }
        AnyJob::CountLevels(job) => {
            job.answer(counts::histograms(&*conversion().await?, progress).await)
        }
        AnyJob::CountGroups(job) => job
            .answer(counts::groups(&*conversion().await?, progress).await.ok_or_else(not_ce_rrc)?),
        AnyJob::SweepResolutions(job) => {
            job.answer(engine.sweep(&image()?, scenario, progress).await)
        }
        AnyJob::FeedCircuit(job) => {
            let image = image()?;
            let fed =
                engine.circuit(&image, scenario, colour_of(job.0, &image), job.1, progress).await;
            job.answer(fed.map(|(table, vectors)| (table.into(), vectors)).ok_or_else(not_ce_rrc)?)
        }
        AnyJob::OledOverview(job) => {
            let run = Run::among(&engine.runs, &image()?, scenario, progress).await;
            job.answer(passive::overview::of(&run, scenario, job.0, progress).await)
        }
        _ => return Err(JobError::NeedsFullWorker),
    })
}

fn colour_of(target: Target, image: &Image) -> Codes {
    match target {
        Target::Pixel(place) => image.at(place),
        Target::Colour(codes) => codes,
    }
}

async fn thumbnails(progress: &Progress) -> Vec<(Sample, Rc<Raster>)> {
    let mut thumbnails = Vec::new();
    for &sample in Sample::ALL {
        if let Some(image) = samples::draw(sample).map(Image::new) {
            thumbnails.push((sample, Rc::new(resample::thumbnail(&image, progress).await)));
        }
    }
    thumbnails
}
