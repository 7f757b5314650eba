//! Holds a page's images, and hands each kind of request to the code that answers it.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use subpixel_color::Codes;
use subpixel_decode::{Animation, Frame};
use subpixel_formats::{self, Sample};
use subpixel_jobs::code::GRID_STEPS;
use subpixel_jobs::{Answer, ImageId, ImageInfo, Purpose, Question, Request, Target, Task};
use subpixel_scenario::{Saved, Scenario};
use subpixel_settings::Named;

use super::Attachment;
use crate::compare::{self, Digest, Set};
use crate::film::Film;
use crate::pace::Pace;
use crate::passive::Run;
use crate::{
    Engine, Image, counts, diagram, export, measure, picture, resample, samples, swatch, wall,
};

/// What the jobs share.
#[derive(Default)]
pub struct Desk {
    engine: Engine,
    images: RefCell<BTreeMap<ImageId, Image>>,
    digests: RefCell<BTreeMap<ImageId, Rc<Digest>>>,
    film: RefCell<Film>,
}

impl Desk {
    pub async fn answer(
        &self,
        request: Request,
        file: Attachment,
        pace: &Pace,
    ) -> Result<Answer, String> {
        let scenario = Scenario::from_link(&request.scenario).0;
        let image =
            || self.images.borrow().get(&request.image).cloned().ok_or("the image is not open");
        let conversion =
            async || Ok::<_, String>(self.engine.conversion(&image()?, &scenario, pace).await);
        let run = async || {
            Ok::<_, String>(Run::among(&self.engine.runs, &image()?, &scenario, pace).await)
        };
        Ok(match request.task {
            Task::Open { drawn, keep, purpose, intake } => {
                self.images.borrow_mut().retain(|&id, _| Some(id) == keep);
                self.engine.forget_images();
                let frame = match drawn.and_then(samples::draw) {
                    Some(pixels) => Frame::plain(pixels.into(), None),
                    None => file.frame()?,
                };
                let opened = Image::of_frame(frame, &intake).map_err(|error| error.to_string())?;
                Answer::Opened(self.keep(request.image, opened, purpose, &scenario, pace).await)
            }
            Task::Picture(what) => {
                let (rasters, sharp) =
                    picture::paint(&self.engine, &image()?, &scenario, &what, pace).await;
                Answer::Picture(rasters, sharp)
            }
            Task::Probe(target) => {
                let conversion = conversion().await?;
                let codes = colour_of(target, &conversion.image);
                let swatch = swatch::describe_all(&conversion, &[codes]).remove(0);
                Answer::Probe(swatch.into(), conversion.pipeline.explain(codes).1)
            }
            Task::Figures => {
                Answer::Figures(self.engine.figures(&image()?, &scenario, pace).await.into())
            }
            Task::Backdrop(window, side) => {
                Answer::Backdrop(Rc::new(diagram::backdrop(&window, side)))
            }
            Task::Cloud(cloud) => Answer::Cloud(
                diagram::plot(&self.engine, &*conversion().await?, &cloud, pace).await,
            ),
            Task::Passive(inquiry) => Answer::Passive(
                run().await?.find(&self.engine, &scenario, inquiry, pace).await.into(),
            ),
            Task::DriveFile(file) => {
                Answer::File(run().await?.paced_file(&scenario, file, pace).await, None)
            }
            Task::Cut => Answer::Cut(
                wall::light(
                    image().ok().as_ref().filter(|_| scenario.wall_shows_image()),
                    &scenario,
                    pace,
                )
                .await,
            ),
            Task::Circuit(target, row) => {
                let image = image()?;
                let circuit = self
                    .engine
                    .circuit(&image, &scenario, colour_of(target, &image), row, pace)
                    .await;
                let (table, vectors) = circuit.ok_or("this converter has no circuit")?;
                Answer::Circuit(table.into(), vectors)
            }
            Task::Code(file) => Answer::File(
                self.engine.paced_code(&scenario, file, GRID_STEPS, pace).await?.into(),
                None,
            ),
            Task::Animation => {
                self.film.borrow_mut().animation = Some(Animation::read(file.bytes()?.into())?);
                Answer::Animation
            }
            Task::Frame(seconds) => self.frame(file, seconds, &scenario, pace).await?,
            Task::Measure(quantity) => {
                let measured =
                    measure::of(&self.engine, &image()?, &scenario, &quantity, pace).await;
                let (value, unit) =
                    measured.ok_or_else(|| format!("there is no {} here", quantity.name))?;
                Answer::Measured(value, unit.show(Some(value)))
            }
            Task::Histograms => {
                Answer::Histograms(counts::histograms(&*conversion().await?, pace).await)
            }
            Task::Groups => {
                let groups = counts::groups(&*conversion().await?, pace).await;
                let (table, shares) = groups.ok_or("this converter has no groups")?;
                Answer::Groups(table, shares)
            }
            Task::Swatches(colours) => {
                Answer::Swatches(swatch::describe_all(&*conversion().await?, &colours))
            }
            Task::Sweep => Answer::Sweep(self.engine.sweep(&image()?, &scenario, pace).await),
            Task::Thumbnails => thumbnails(pace).await,
            Task::Compare(question) => self.compare(&question, &scenario, pace).await?,
            Task::Report(question) => {
                let set = self.set(&question)?;
                let comparison = set.paced(&self.engine, &scenario, &[], pace).await;
                let html = set.paced_report(&self.engine, &scenario, &comparison, pace).await;
                Answer::File(html.into(), None)
            }
            Task::Png(paint, pixel) => {
                let (file, note) =
                    export::view(&self.engine, &image()?, &scenario, (paint, pixel), pace).await;
                Answer::File(file, note)
            }
        })
    }

    async fn frame(
        &self,
        given: Attachment,
        seconds: f64,
        scenario: &Scenario,
        pace: &Pace,
    ) -> Result<Answer, String> {
        let mut film = self.film.take();
        let moment = film.next(&self.engine, || given.frame(), seconds, scenario, pace).await;
        self.film.replace(film);
        Ok(Answer::Frame(moment?.into()))
    }

    async fn compare(
        &self,
        question: &Question,
        scenario: &Scenario,
        pace: &Pace,
    ) -> Result<Answer, String> {
        self.digests.borrow_mut().retain(|id, _| question.images.iter().any(|it| it.0 == *id));
        let set = self.set(question)?;
        let pins = question.pins.iter().map(|pin| Saved::read(pin.as_bytes()));
        let pins: Vec<_> = pins.collect::<Result<_, _>>()?;
        Ok(Answer::Comparison(set.paced(&self.engine, scenario, &pins, pace).await.into()))
    }

    fn set(&self, question: &Question) -> Result<Set, String> {
        let digests = self.digests.borrow();
        let images = question
            .images
            .iter()
            .map(|(id, entry)| Some((digests.get(id)?.clone(), entry.clone())));
        Set::new(images.collect::<Option<_>>().ok_or("an image of the set is not open")?)
    }

    async fn keep(
        &self,
        id: ImageId,
        (image, transparent): (Image, bool),
        purpose: Purpose,
        scenario: &Scenario,
        pace: &Pace,
    ) -> ImageInfo {
        if purpose.show {
            self.images.borrow_mut().insert(id, image.clone());
        }
        if purpose.compare {
            let digest = Digest::paced(&image, scenario, pace).await;
            self.digests.borrow_mut().insert(id, digest.into());
        }
        ImageInfo {
            transparent,
            size: image.size(),
            colours: image.histogram().colours().len(),
            notes: image.notes().to_vec(),
            content: compare::content(image.histogram()),
            thumbnail: Rc::new(resample::thumbnail(&image, pace).await),
        }
    }
}

fn colour_of(target: Target, image: &Image) -> Codes {
    match target {
        Target::Pixel(place) => image.at(place),
        Target::Colour(codes) => codes,
    }
}

async fn thumbnails(pace: &Pace) -> Answer {
    let mut thumbnails = Vec::new();
    for &sample in Sample::ALL {
        if let Some(image) = samples::draw(sample).map(|it| Image::new(it, Vec::new())) {
            thumbnails.push((sample, Rc::new(resample::thumbnail(&image, pace).await)));
        }
    }
    Answer::Thumbnails(thumbnails)
}
