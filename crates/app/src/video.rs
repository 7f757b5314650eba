//! What plays on the Video tab, and the totals of all that has played.

use std::rc::Rc;

use subpixel_jobs::video::AnalysedFrame;
use subpixel_scenario::Scenario;

use crate::energy::EnergyLog;
use crate::source::VideoSource;

/// How many sources and settings have their totals kept. The shortest goes first.
const KEPT_TOTALS: usize = 8;

/// Numbers each start of a source.
pub type Serial = u32;

pub enum VideoAction {
    Play(VideoSource),
    Stop,
    /// Sets the totals on show to nothing.
    Reset,
    Frame(Serial, Box<Report>),
    /// With the cause, if it failed.
    Ended(Serial, Option<String>),
}

/// One analysed frame.
pub struct Report {
    /// What it was analysed under.
    pub scenario: Scenario,
    pub frame: AnalysedFrame,
    /// In seconds, when it appeared and when its analysis ended.
    pub times: [f64; 2],
    /// How many frames the source has shown so far, if it is known to have shown a new one.
    pub number: Option<u32>,
    pub is_paused: bool,
}

/// One start of a source.
#[derive(Clone)]
pub struct Run {
    pub serial: Serial,
    pub source: VideoSource,
    pub is_over: bool,
    pub is_paused: bool,
    pub latest: Option<Rc<AnalysedFrame>>,
    last_number: Option<u32>,
}

/// What one source has given under one set of settings.
#[derive(Clone, Debug, PartialEq)]
pub struct Totals {
    source: VideoSource,
    scenario: Scenario,
    pub latest: Option<Rc<AnalysedFrame>>,
    pub energy: EnergyLog,
    pub analysed: u32,
    /// Those and the dropped ones.
    pub frames: u32,
}

impl Totals {
    pub(crate) fn new(source: VideoSource, scenario: Scenario) -> Self {
        Self {
            source,
            scenario,
            latest: None,
            energy: EnergyLog::default(),
            analysed: 0,
            frames: 0,
        }
    }
}

#[derive(Clone, Default)]
pub struct Video {
    /// The last that gave a frame.
    pub run: Option<Run>,
    /// It takes that one's place with its first frame, so a broken file ends nothing.
    pub starting: Option<Run>,
    totals: Vec<Rc<Totals>>,
    last_serial: Serial,
}

impl Video {
    /// Those of the source on show.
    pub fn totals(&self, scenario: &Scenario) -> Option<&Totals> {
        Some(&self.totals[self.place_of(&self.run.as_ref()?.source, scenario)?])
    }

    fn place_of(&self, source: &VideoSource, scenario: &Scenario) -> Option<usize> {
        self.totals.iter().position(|it| it.source == *source && it.scenario == *scenario)
    }

    pub(crate) fn start(&mut self, source: VideoSource) {
        let mut running = self.run.iter().chain(&self.starting).filter(|run| !run.is_over);
        // Sharing again is the way to choose another window.
        if source == VideoSource::Window || !running.any(|run| run.source == source) {
            self.last_serial += 1;
            let serial = self.last_serial;
            self.starting = Some(Run {
                serial,
                source,
                is_over: false,
                is_paused: false,
                latest: None,
                last_number: None,
            });
        }
    }

    pub(crate) fn stop(&mut self) {
        self.starting = None;
        self.run.iter_mut().for_each(|run| run.is_over = true);
    }

    /// Gives its source, unless it had been stopped already.
    pub(crate) fn end(&mut self, serial: Serial) -> Option<VideoSource> {
        if let Some(run) = self.starting.take_if(|run| run.serial == serial) {
            return Some(run.source);
        }
        let run = self.run.as_mut().filter(|run| run.serial == serial && !run.is_over)?;
        run.is_over = true;
        Some(run.source.clone())
    }

    pub(crate) fn add(&mut self, serial: Serial, report: Report) {
        self.run = self.starting.take_if(|run| run.serial == serial).or(self.run.take());
        let Some(mut run) = self.run.take_if(|run| run.serial == serial && !run.is_over) else {
            return;
        };
        let place = self.place_of(&run.source, &report.scenario);
        let mut kept = place.map_or_else(
            || Totals::new(run.source.clone(), report.scenario).into(),
            |place| self.totals.remove(place),
        );
        let (totals, [appeared, analysed]) = (Rc::make_mut(&mut kept), report.times);
        let follows = totals
            .latest
            .as_ref()
            .zip(run.latest.as_ref())
            .is_some_and(|it| Rc::ptr_eq(it.0, it.1));
        if follows {
            totals.energy.add(appeared, report.frame.both_powers_mw());
        } else {
            // A first frame also waits for tuning and tables, which is no time on screen.
            totals.energy.resume(analysed, report.frame.both_powers_mw());
            run.last_number = None;
        }
        if let Some(number) = report.number.filter(|&it| Some(it) != run.last_number) {
            let last = run.last_number.replace(number);
            totals.frames += last.map_or(1, |last| number.saturating_sub(last).max(1));
            totals.analysed += 1;
        }
        (run.latest, run.is_paused) = (Some(report.frame.into()), report.is_paused);
        totals.latest.clone_from(&run.latest);
        self.run = Some(run);
        self.totals.sort_by(|a, b| b.energy.seconds.total_cmp(&a.energy.seconds));
        self.totals.truncate(KEPT_TOTALS - 1);
        self.totals.push(kept);
    }

    /// Gives those that there were for the same source and settings.
    pub(crate) fn replace_totals(&mut self, totals: Rc<Totals>) -> Option<Rc<Totals>> {
        let place = self.place_of(&totals.source, &totals.scenario)?;
        Some(std::mem::replace(&mut self.totals[place], totals))
    }
}
