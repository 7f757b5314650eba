//! A passive OLED that goes from one picture to the next.

use std::rc::Rc;

use subpixel_jobs::Raster;
use subpixel_pmoled::frame::{Cost, Frame};
use subpixel_pmoled::scan::{Carried, Scan};
use subpixel_pmoled::{Display, Scheme};
use subpixel_scenario::Scenario;

use super::run::each_column;
use super::{Run, bitmap};
use crate::Image;
use crate::progress::Progress;

/// Conventional driving and SQC, with what each column holds between two frames.
pub struct Refresh {
    display: Display,
    scheme: Scheme,
    drivers: [(Scan, Vec<Carried>); 2],
}

impl Refresh {
    /// Drives one frame, from where the `last` left off if that was the same display.
    /// Gives both costs, SQC's picture, and the shares of the image that it shows.
    pub async fn next(
        last: &mut Option<Self>,
        image: &Image,
        scenario: &Scenario,
        progress: &Progress,
    ) -> ([Cost; 2], Rc<Raster>, [f64; 2]) {
        let (run, scheme) =
            (Run::of_async(image, scenario, progress).await, scenario.scheme().or_sqc());
        let display = run.display();
        last.take_if(|it| (&it.display, it.scheme) != (display, scheme));
        let own = last.get_or_insert_with(|| {
            let drivers = [Scheme::Conventional, scheme].map(|scheme| {
                let scan = run.scan(scheme);
                let columns = vec![scan.discharged(); display.size()[0].into()];
                (scan, columns)
            });
            Self { display: display.clone(), scheme, drivers }
        });
        let mut frames = own.drivers.each_ref().map(|(scan, _)| Frame::empty(scan));
        each_column(display, progress, |column| {
            for ((scan, columns), frame) in own.drivers.iter_mut().zip(&mut frames) {
                frame.carry_on(scan, run.levels(), column, &mut columns[usize::from(column)]);
            }
        })
        .await;
        (
            frames.each_ref().map(|it| it.cost(display, &frames[0])),
            bitmap::light(&run, &frames[1].light).raster.clone(),
            run.kept(),
        )
    }
}
