//! An image's levels on a display, and the schemes that have been simulated on them.

use std::rc::Rc;

use subpixel_jobs::passive::ByScheme;
use subpixel_pmoled::frame::{Cost, Frame};
use subpixel_pmoled::scan::{Faults, Scan};
use subpixel_pmoled::{Display, Figures, Levels, Scheme, Simulation};
use subpixel_scenario::Scenario;
use subpixel_settings::Named;

use super::fit::{Fitted, Fitting};
use crate::Image;
use crate::progress::{Progress, finish};
use crate::recent::Recent;

/// Pixels between pauses: a few milliseconds' work.
const CHUNK: u16 = 1024;

/// An image on a display.
#[derive(Debug)]
pub struct Run {
    pub(super) image: Image,
    pub(super) fitted: Rc<Fitted>,
    simulation: Simulation,
}

impl Run {
    /// Fits the image to the scenario's display. Schemes are simulated when they are needed.
    pub fn of(image: &Image, scenario: &Scenario) -> Self {
        finish(async |progress| Self::of_async(image, scenario, progress).await)
    }

    pub(crate) async fn of_async(image: &Image, scenario: &Scenario, progress: &Progress) -> Self {
        Self::new(
            image,
            Fitting::of(scenario).apply(image, progress).await.into(),
            scenario.display(),
        )
    }

    /// The one among `recent`, or a new one that borrows what it can of theirs.
    pub(crate) async fn among<const KEPT: usize>(
        recent: &Recent<Self, KEPT>,
        image: &Image,
        scenario: &Scenario,
        progress: &Progress,
    ) -> Rc<Self> {
        let (fitting, display) = (Fitting::of(scenario), scenario.display());
        let fits = |run: &Self| run.image.is(image) && run.fitted.fitting == fitting;
        let fitted = match recent.find(fits) {
            Some(run) => run.fitted.clone(),
            None => fitting.apply(image, progress).await.into(),
        };
        recent.find_or_add(
            |run| fits(run) && run.display() == display,
            || Self::new(image, fitted, display),
        )
    }

    fn new(image: &Image, fitted: Rc<Fitted>, display: &Display) -> Self {
        Self {
            image: image.clone(),
            simulation: Simulation::run(display, &fitted.levels(display)),
            fitted,
        }
    }

    /// The image as the display gets it.
    pub fn levels(&self) -> &Levels {
        self.simulation.levels()
    }

    /// The shares of the image's width and height that are on the display.
    pub fn kept(&self) -> [f64; 2] {
        self.fitted.kept
    }

    pub(super) fn display(&self) -> &Display {
        self.simulation.display()
    }

    /// The pixel of the display that is nearest a column and row.
    pub(super) fn nearest(&self, pixel: [u16; 2]) -> [u16; 2] {
        [0, 1].map(|axis| pixel[axis].min(self.display().size()[axis] - 1))
    }

    pub(super) fn scan(&self, scheme: Scheme) -> Scan {
        Scan::new(self.display(), scheme, Faults::NONE)
    }

    pub(super) async fn frame(&self, scheme: Scheme, progress: &Progress) -> &Frame {
        if !self.simulation.has(scheme) {
            self.simulation.keep(
                simulate(self.display(), self.levels(), scheme, Faults::NONE, progress).await,
            );
        }
        self.simulation.frame(scheme)
    }

    pub(crate) async fn cost(&self, scheme: Scheme, progress: &Progress) -> Cost {
        let conventional = self.frame(Scheme::Conventional, progress).await;
        self.frame(scheme, progress).await.cost(self.display(), conventional)
    }

    pub(crate) async fn figures(&self, chosen: Scheme, progress: &Progress) -> Figures {
        for scheme in Simulation::needed_for(chosen) {
            self.frame(scheme, progress).await;
        }
        self.simulation.figures(chosen)
    }

    pub(crate) async fn schemes(&self, progress: &Progress) -> ByScheme<Cost> {
        let mut costs = ByScheme::new();
        for &scheme in Scheme::ALL {
            costs.insert(scheme.choice().id.into(), self.cost(scheme, progress).await);
        }
        costs
    }
}

/// Visits each column of a display, with pauses.
pub async fn each_column(display: &Display, progress: &Progress, mut visit: impl FnMut(u16)) {
    let [columns, rows] = display.size();
    for column in 0..columns {
        visit(column);
        if (column + 1) % (CHUNK / rows) == 0 {
            progress
                .report("Driving the passive OLED", f64::from(column) / f64::from(columns))
                .await;
        }
    }
}

pub async fn simulate(
    display: &Display,
    levels: &Levels,
    scheme: Scheme,
    faults: Faults,
    progress: &Progress,
) -> Frame {
    let scan = Scan::new(display, scheme, faults);
    let mut frame = Frame::empty(&scan);
    each_column(display, progress, |column| frame.add(&scan, levels, column)).await;
    frame
}

/// Conventional driving, and the scheme that is shown beside it.
pub fn pair(scenario: &Scenario) -> [Scheme; 2] {
    [Scheme::Conventional, scenario.scheme().or_rival()]
}
