//! Hands each job to the code that does it.

use std::rc::Rc;

use subpixel_color::Codes;
use subpixel_formats::Sample;
use subpixel_jobs::code::GRID_STEPS;
use subpixel_jobs::{
    AnyJob, AnyOutput, Export, Job, JobError, Painted, Raster, Request, Target, Written,
};
use subpixel_scenario::Scenario;
use subpixel_settings::Named;

use super::attachment::Attachment;
use super::kept::Kept;
use crate::pace::Pace;
use crate::passive::{self, Run};
use crate::{Image, counts, diagram, export, measure, picture, resample, samples, swatch, wall};
use subpixel_decode::Animation;

pub async fn answer(
    kept: &Kept,
    request: Request,
    file: Attachment,
    pace: &Pace,
) -> Result<AnyOutput, JobError> {
    let (engine, scenario) = (&kept.engine, &request.scenario);
    let image = || kept.image(request.image);
    let conversion = async || Ok(engine.conversion(&image()?, scenario, pace).await);
    let run = async || Ok(Run::among(&engine.runs, &image()?, scenario, pace).await);
    let paint = async |what| {
        let (rasters, is_sharp) = picture::paint(engine, &image()?, scenario, what, pace).await;
        Ok(Painted { rasters, is_sharp })
    };
    let not_ce_rrc = || JobError::NotCeRrc(scenario.converter().id.into());
    Ok(match &request.job {
        AnyJob::OpenImage(job) => {
            let id = request.image.ok_or(JobError::ImageNotOpen)?;
            job.answer(kept.open(id, job.0, file, scenario, pace).await?)
        }
        AnyJob::DrawThumbnails(job) => job.answer(thumbnails(pace).await),
        AnyJob::WriteFile(job) => job.answer(write(kept, &job.0, image, scenario, pace).await?),
        AnyJob::Measure(job) => {
            let measured = measure::of(engine, &image()?, scenario, &job.0, pace).await;
            let (value, unit) = measured.ok_or_else(|| JobError::NoQuantity(job.0.name.clone()))?;
            job.answer((value, unit.show(Some(value))))
        }
        AnyJob::ComputeFigures(job) => job.answer(engine.figures(&image()?, scenario, pace).await),
        AnyJob::Estimate(job) => {
            let rasters = match &job.0 {
                Some(what) => picture::estimate(engine, &image()?, scenario, what, pace).await,
                None => Vec::new(),
            };
            job.answer((conversion().await?.estimate().clone(), rasters))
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
            job.answer(diagram::plot(engine, &*conversion().await?, &job.0, pace).await)
        }
        AnyJob::CountLevels(job) => {
            job.answer(counts::histograms(&*conversion().await?, pace).await)
        }
        AnyJob::CountGroups(job) => {
            job.answer(counts::groups(&*conversion().await?, pace).await.ok_or_else(not_ce_rrc)?)
        }
        AnyJob::SweepResolutions(job) => job.answer(engine.sweep(&image()?, scenario, pace).await),
        AnyJob::FeedCircuit(job) => {
            let image = image()?;
            let fed = engine.circuit(&image, scenario, colour_of(job.0, &image), job.1, pace).await;
            job.answer(fed.map(|(table, vectors)| (table.into(), vectors)).ok_or_else(not_ce_rrc)?)
        }
        AnyJob::OledOverview(job) => {
            job.answer(passive::overview::of(&*run().await?, scenario, job.0, pace).await)
        }
        AnyJob::OledSchemes(job) => job.answer(run().await?.schemes(pace).await),
        AnyJob::OledScope(job) => {
            job.answer(passive::scope::of(&*run().await?, scenario, job.0, job.1))
        }
        AnyJob::OledCurves(job) => {
            job.answer(passive::curves::of(&*run().await?, scenario, pace).await)
        }
        AnyJob::OledPower(job) => {
            job.answer(passive::power::of(&*run().await?, scenario, pace).await)
        }
        AnyJob::OledRobustness(job) => {
            job.answer(passive::robustness::of(&*run().await?, scenario, pace).await)
        }
        AnyJob::OledDecay(job) => {
            job.answer(passive::robustness::decay(&*run().await?, scenario, job.0))
        }
        AnyJob::OledLifetime(job) => job.answer(passive::lifetime::of(scenario)),
        AnyJob::OledColour(job) => {
            job.answer(passive::colour::of(engine, &image()?, scenario, pace).await)
        }
        AnyJob::LightWall(job) => {
            let image = scenario.wall_shows_image().then(image).transpose()?;
            job.answer(wall::light(image.as_ref(), scenario, pace).await)
        }
        AnyJob::OpenAnimation(job) => {
            let animation = Animation::read(file.bytes()?.into()).map_err(JobError::File)?;
            kept.video.borrow_mut().animation = Some(animation);
            job.answer(())
        }
        AnyJob::AnalyseFrame(job) => {
            let mut video = kept.video.take();
            let analysed = video.next(engine, || file.frame(), job.0, scenario, pace).await;
            kept.video.replace(video);
            job.answer(analysed?)
        }
        AnyJob::Compare(job) => {
            let offer = |so_far: &_| pace.offer(job.answer(Clone::clone(so_far)));
            job.answer(kept.set(&job.0)?.paced(engine, scenario, &job.0.pins, offer, pace).await)
        }
    })
}

async fn write(
    kept: &Kept,
    file: &Export,
    image: impl Fn() -> Result<Image, JobError>,
    scenario: &Scenario,
    pace: &Pace,
) -> Result<Written, JobError> {
    let engine = &kept.engine;
    let bytes = match *file {
        Export::Png(paint, pixel) => {
            let (bytes, note) =
                export::view(engine, &image()?, scenario, (paint, pixel), pace).await;
            return Ok(Written { bytes, note });
        }
        Export::Code(file) => engine.paced_code(scenario, file, GRID_STEPS, pace).await?.into(),
        Export::Drive(file) => {
            let run = Run::among(&engine.runs, &image()?, scenario, pace).await;
            run.paced_file(scenario, file, pace).await
        }
        Export::Report(ref set) => {
            let set = kept.set(set)?;
            let comparison = set.paced(engine, scenario, &[], |_| {}, pace).await;
            set.paced_report(engine, scenario, &comparison, pace).await.into()
        }
    };
    Ok(Written { bytes, note: None })
}

fn colour_of(target: Target, image: &Image) -> Codes {
    match target {
        Target::Pixel(place) => image.at(place),
        Target::Colour(codes) => codes,
    }
}

async fn thumbnails(pace: &Pace) -> Vec<(Sample, Rc<Raster>)> {
    let mut thumbnails = Vec::new();
    for &sample in Sample::ALL {
        if let Some(image) = samples::draw(sample).map(|it| Image::new(it, Vec::new())) {
            thumbnails.push((sample, Rc::new(resample::thumbnail(&image, pace).await)));
        }
    }
    thumbnails
}
