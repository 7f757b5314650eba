//! What plays on the Video tab, and the totals of all that has played.

use std::rc::Rc;

use subpixel_jobs::video::AnalysedFrame;
use subpixel_scenario::Scenario;

use super::energy::EnergyLog;
use super::source::VideoSource;

/// How many sources and settings have their totals kept. The shortest goes first.
const KEPT_TOTALS: usize = 8;

/// Numbers each start of a source.
pub type Serial = u32;

/// One analysed frame.
pub struct Report {
    /// What it was analysed under, which has only the settings that bear on a video.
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
    fn new(source: VideoSource, scenario: Scenario) -> Self {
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
    /// For each reset, the totals that it took away or, once it is undone, those that it had left.
    resets: Vec<Rc<Totals>>,
    /// How many of those are not undone.
    pub(super) reset_count: usize,
}

impl Video {
    /// Those of the source on show, under those of these settings that bear on a video.
    pub fn totals(&self, scenario: &Scenario) -> Option<&Totals> {
        Some(&self.totals[self.place_of(&self.run.as_ref()?.source, &scenario.video_only())?])
    }

    fn place_of(&self, source: &VideoSource, scenario: &Scenario) -> Option<usize> {
        self.totals.iter().position(|it| it.source == *source && it.scenario == *scenario)
    }

    pub(super) fn start(&mut self, source: VideoSource) {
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

    pub(super) fn stop(&mut self) {
        self.starting = None;
        self.run.iter_mut().for_each(|run| run.is_over = true);
    }

    /// Gives its source, unless it had been stopped already.
    pub(super) fn end(&mut self, serial: Serial) -> Option<VideoSource> {
        if let Some(run) = self.starting.take_if(|run| run.serial == serial) {
            return Some(run.source);
        }
        let run = self.run.as_mut().filter(|run| run.serial == serial && !run.is_over)?;
        run.is_over = true;
        Some(run.source.clone())
    }

    pub(super) fn add(&mut self, serial: Serial, report: Report) {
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

    /// Sets the totals on show to nothing. Gives whether there were any.
    pub(super) fn reset(&mut self, scenario: &Scenario) -> bool {
        let Some(totals) = self.totals(scenario).filter(|it| it.energy.seconds > 0.0) else {
            return false;
        };
        let nothing = Totals::new(totals.source.clone(), totals.scenario.clone());
        self.resets.truncate(self.reset_count);
        self.resets.push(nothing.into());
        self.return_to_reset(self.resets.len());
        true
    }

    /// Undoes or redoes resets until there are this many.
    pub(super) fn return_to_reset(&mut self, count: usize) {
        while self.reset_count != count.min(self.resets.len()) {
            let is_undone = count < self.reset_count;
            let at = self.reset_count - usize::from(is_undone);
            if let Some(place) = self.place_of(&self.resets[at].source, &self.resets[at].scenario) {
                std::mem::swap(&mut self.totals[place], &mut self.resets[at]);
            }
            self.reset_count = at + usize::from(!is_undone);
        }
    }
}
