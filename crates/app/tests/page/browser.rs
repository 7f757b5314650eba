//! A browser in memory: it carries out every effect, with the real engine as its worker.

use std::collections::{BTreeMap, VecDeque};
use std::io::Cursor;
use std::rc::Rc;
use std::sync::atomic::{AtomicU64, Ordering};

use subpixel_app::view::Tab;
use subpixel_app::visits::{self, FILE, Stored, VISIT};
use subpixel_app::{
    Action, AddressChange, Effect, FileHandle, ImageNumber, Motion, OwnFile, Signal, Source, State,
    course, tabs,
};
use subpixel_engine::session::{Attachment, Session};
use subpixel_engine::{Engine, Image};
use subpixel_formats::image::Kind;
use subpixel_formats::intake::Intake;
use subpixel_jobs::{
    FileKind, Job, OpenImage, Opening, Order, Purpose, Reply, Request, WorkerKind, decode, encode,
};
use subpixel_rgbw::Figures;
use subpixel_scenario::{Saved, Scenario, settings};

/// Gives each start of the course another seed, as a browser does.
static STARTS: AtomicU64 = AtomicU64::new(0);

#[derive(Default)]
pub struct Browser {
    pub state: State,
    pub storage: BTreeMap<String, Stored>,
    pub pins: BTreeMap<String, String>,
    /// What is kept of the course.
    pub records: BTreeMap<String, String>,
    pub lesson_images: BTreeMap<String, FileHandle>,
    pub downloads: Vec<(String, Vec<u8>)>,
    /// The change from the basic worker to the full one is not counted.
    pub workers_started: u32,
    pub worker: Option<WorkerKind>,
    /// Whether the photographs among the samples are the real ones, and not small stand-ins.
    pub has_real_samples: bool,
    /// How often a visit was stored.
    pub stores: u32,
    cleared: Vec<BTreeMap<String, Stored>>,
    awaits_rest: bool,
    session: Session,
    /// What has happened, and has not reached the page yet.
    inbox: VecDeque<Action>,
    entries: Vec<(String, Option<ImageNumber>)>,
    entry: usize,
    visits: u32,
}

fn tab_jobs(state: &State) -> Vec<Request> {
    match state.screen_tab() {
        Tab::Versus => tabs::versus::jobs(state),
        Tab::Rgbw => tabs::rgbw::jobs(state),
        Tab::Passive => tabs::passive::jobs(state),
        Tab::Wall => tabs::wall::jobs(state),
        Tab::Compare => tabs::compare::jobs(state),
        Tab::WhatIf => tabs::what_if::jobs(state),
        Tab::Learn => tabs::learn::jobs(state),
        Tab::Fit => tabs::fit::jobs(state),
        Tab::Video => Vec::new(),
    }
}

/// What only a browser reads comes as a canvas has it: here, one grey pixel.
fn attachment(file: Vec<u8>) -> Attachment {
    match Kind::of(&file) {
        Kind::ForBrowser(format, _) => Attachment::Decoded {
            format: format.into(),
            file,
            size: [1, 1],
            rgba: vec![200, 200, 200, 255],
        },
        _ => Attachment::File(file),
    }
}

/// A small PNG file whose colours follow from `seed`.
pub fn png(seed: u8, alpha: u8) -> Vec<u8> {
    let colour = |x: u32, y: u32| {
        let [r, g] = [255 - 9 * x, 250 - 11 * y].map(|it| it.to_le_bytes()[0]);
        image::Rgba([r, g, seed.wrapping_mul(37), alpha])
    };
    let mut file = Cursor::new(Vec::new());
    let pixels = image::DynamicImage::from(image::RgbaImage::from_fn(12, 8, colour));
    let pixels = if alpha == 255 { pixels.into_rgb8().into() } else { pixels };
    pixels.write_to(&mut file, image::ImageFormat::Png).unwrap();
    file.into_inner()
}

pub fn file(name: &str, bytes: Vec<u8>) -> Source {
    Source::Own(OwnFile::new(name.into(), bytes.len() as f64, 5.0, Rc::new(bytes)).into())
}

pub fn photo(name: &str) -> Source {
    file(name, png(name.as_bytes()[0], 255))
}

/// A link of these settings that was made on the [`photo`] of this name.
pub fn on_photo(settings: &str, name: &str) -> String {
    let checksum = crc32fast::hash(&png(name.as_bytes()[0], 255));
    format!("{settings}&images=own&image-checksum={checksum:08x}")
}

pub fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(reference::path(&format!("crates/scenario/tests/fixtures/{name}"))).unwrap()
}

impl Browser {
    pub fn at(fragment: &str) -> Self {
        let mut browser = Self::default();
        browser.visit(fragment);
        browser
    }

    /// Loads the page anew. Only the storage stays.
    pub fn visit(&mut self, fragment: &str) {
        let read = |text: &String| Saved::read(text).unwrap();
        let (state, effects) =
            State::start(fragment, self.pins.values().map(read).collect(), tab_jobs);
        (self.state, self.entries, self.entry) = (state, vec![(fragment.into(), None)], 0);
        self.visits += 1;
        self.inbox.clear();
        self.carry_out(effects);
        self.send(Action::StageSize([60.0, 40.0], 1.0));
        self.act(Action::PlotSize(30.0, 1.0));
    }

    pub fn reload(&mut self) {
        let (address, _) = self.entries[self.entry].clone();
        self.visit(&address);
    }

    pub fn address(&self) -> &str {
        &self.entries[self.entry].0
    }

    /// An action, without waiting for its results.
    pub fn send(&mut self, action: Action) {
        let effects = self.state.apply(action);
        self.carry_out(effects);
    }

    /// An action, and all that follows from it.
    pub fn act(&mut self, action: Action) {
        self.send(action);
        self.settle();
    }

    pub fn settle(&mut self) {
        while self.deliver() || self.work() {}
        if std::mem::take(&mut self.awaits_rest) {
            self.send(Action::Rest);
        }
        assert!(self.state.is_ready());
    }

    /// Lets the worker finish one job; `false` if it has none.
    pub fn work(&mut self) -> bool {
        let mut replies = std::iter::from_fn(|| self.session.step());
        let finished = replies.find(|it| matches!(it, Reply::Finished(..)));
        let sent = |reply| Action::Worker(Signal::Replied(decode(&encode(&reply)).unwrap()));
        finished.map(|reply| self.inbox.push_back(sent(reply))).is_some()
    }

    /// Hands the page the oldest thing that it has not heard of; `false` if there is none.
    pub fn deliver(&mut self) -> bool {
        self.inbox.pop_front().map(|action| self.send(action)).is_some()
    }

    /// Back or Forward; `false` if there is no entry there.
    pub fn go(&mut self, by: isize) -> bool {
        let place = self.entry.checked_add_signed(by).filter(|&it| it < self.entries.len());
        let Some(place) = place else { return false };
        self.entry = place;
        let (fragment, image) = self.entries[place].clone();
        self.send(Action::Follow(fragment, image));
        true
    }

    pub fn place_in_history(&self) -> usize {
        self.entry
    }

    /// Types into the address bar.
    pub fn navigate(&mut self, fragment: &str) {
        self.add_entry();
        self.entries[self.entry] = (fragment.into(), None);
        self.send(Action::Follow(fragment.into(), None));
    }

    pub fn set(&mut self, name: &str, text: &str) {
        self.act(setting(name, text, Motion::Step));
    }

    pub fn open(&mut self, files: &[Source]) {
        self.act(Action::AddImages(files.into()));
    }

    pub fn load(&mut self, kind: FileKind, name: &str, bytes: Vec<u8>) {
        self.act(load(&[(kind, name, bytes)]));
    }

    pub fn show_tab(&mut self, tab: Tab) {
        self.act(Action::Look(Box::new(move |_, view| view.tab = tab), Motion::Step));
    }

    pub fn shown(&self) -> String {
        self.state.images.shown().unwrap().source.name()
    }

    pub fn saving(&self) -> f64 {
        self.state.figures().unwrap().saving_percent.unwrap()
    }

    /// Every notice, a line each.
    pub fn notices(&self) -> String {
        self.state.notices.iter().map(|it| &*it.text).collect::<Vec<_>>().join("\n")
    }

    /// The chosen image, read from its file with the present backdrop and crop.
    pub fn image(&self) -> Image {
        let source = self.state.images.chosen().unwrap();
        let intake = Intake {
            backdrop: self.state.scenario.backdrop(),
            crop: self.state.images.crop(source),
        };
        Image::decode_with(&self.bytes(source), &intake).unwrap()
    }

    /// What a new engine gives for that, under the present settings.
    pub fn expected(&self) -> Figures {
        Engine::default().rgbw(&self.image(), &self.state.scenario)
    }

    /// What a new session gives for a job on that image, under the present settings.
    pub fn fresh<J: Job<Output: Clone>>(&self, job: J) -> J::Output {
        let source = self.state.images.chosen().unwrap();
        let intake = Intake {
            backdrop: self.state.scenario.backdrop(),
            crop: self.state.images.crop(source),
        };
        let opening = Opening {
            sample: None,
            keep: None,
            purpose: Purpose { show: true, compare: false, what_if: false },
            intake,
        };
        let mut session = Session::default();
        ask(&mut session, OpenImage(opening), Scenario::default(), self.bytes(source));
        ask(&mut session, job, self.state.scenario.clone(), Vec::new())
    }

    fn bytes(&self, source: &Source) -> Vec<u8> {
        match source {
            Source::Own(own) => own.handle.borrow().downcast_ref::<Vec<u8>>().unwrap().clone(),
            Source::Sample(sample) if self.has_real_samples => {
                std::fs::read(reference::path(&format!("web/samples/{}", sample.file().unwrap())))
                    .unwrap()
            }
            Source::Sample(sample) => png(*sample as u8, 255),
        }
    }

    fn add_entry(&mut self) {
        self.entries.truncate(self.entry + 1);
        self.entries.push(self.entries[self.entry].clone());
        self.entry += 1;
    }

    fn carry_out(&mut self, effects: Vec<Effect>) {
        for effect in effects {
            match effect {
                Effect::StartWorker(kind) => {
                    self.session = match kind {
                        WorkerKind::Basic => Session::basic(),
                        WorkerKind::Full => Session::default(),
                    };
                    self.workers_started +=
                        u32::from(self.worker.replace(kind).is_none_or(|it| it >= kind));
                    self.inbox.retain(|it| !matches!(it, Action::Worker(_)));
                    self.inbox.push_back(Action::Worker(Signal::Started { same_build: true }));
                }
                Effect::Send(order) => {
                    self.session.order(decode(&encode(&order)).unwrap(), Attachment::default);
                }
                Effect::Attach(ticket, source) => {
                    let file = attachment(self.bytes(&source));
                    self.session.order(Order::Attach(ticket), || file);
                }
                Effect::AttachText(ticket, own) => {
                    let file = Attachment::File(self.bytes(&Source::Own(own)));
                    self.session.order(Order::Attach(ticket), || file);
                }
                Effect::Address(AddressChange { link, image, is_new_entry, .. }) => {
                    if is_new_entry {
                        self.add_entry();
                    }
                    self.entries[self.entry] =
                        (link.unwrap_or_else(|| self.address().into()), image);
                }
                Effect::Save(name, bytes) | Effect::SaveDrawn(name, bytes) => {
                    self.downloads.push((name, bytes));
                }
                Effect::ReadVisits => {
                    let (earlier, outdated) = visits::read(&self.storage);
                    self.storage.retain(|key, _| !outdated.contains(key));
                    self.inbox.push_back(Action::Earlier(earlier));
                }
                Effect::StoreVisit(record, files) => {
                    self.stores += 1;
                    self.storage.insert(
                        format!("{VISIT}{}", 2_000_000_000_000 + u64::from(self.visits)),
                        Stored::Text(record),
                    );
                    let stored = |own: &Rc<OwnFile>| {
                        (format!("{FILE}{}", own.id), Stored::File(own.handle.borrow().clone()))
                    };
                    self.storage.extend(files.iter().map(stored));
                }
                Effect::BeginVisit => self.visits += 1,
                Effect::ClearVisits => self.cleared.push(std::mem::take(&mut self.storage)),
                Effect::RestoreVisits => self.storage.extend(self.cleared.pop().unwrap()),
                Effect::AwaitRest => self.awaits_rest = true,
                Effect::StorePin(pin) => drop(self.pins.insert(pin.name.clone(), pin.write())),
                Effect::DeletePin(name) => drop(self.pins.remove(&name)),
                Effect::StartCourse => {
                    let seed = STARTS.fetch_add(1, Ordering::Relaxed);
                    let (action, unused) =
                        course::start(seed, self.records.clone(), self.lesson_images.clone());
                    self.lesson_images.retain(|path, _| !unused.contains(path));
                    self.inbox.push_back(action);
                }
                Effect::StoreRecord(key, Some(text)) => drop(self.records.insert(key, text)),
                Effect::StoreRecord(key, None) => drop(self.records.remove(&key)),
                Effect::StoreLessonImage(path, own) => {
                    self.lesson_images.insert(path, own.handle.borrow().clone());
                }
                Effect::Update | Effect::CheckOffline | Effect::ScrollToTop => {}
            }
        }
    }
}

/// Has a session do one job, on its only image.
pub fn ask<J: Job<Output: Clone>>(
    session: &mut Session,
    job: J,
    scenario: Scenario,
    file: Vec<u8>,
) -> J::Output {
    let request = Request { job: job.into(), image: Some(1), scenario };
    session.order(Order::only(1, &request), Attachment::default);
    session.order(Order::Attach(1), || Attachment::File(file));
    match std::iter::from_fn(|| session.step()).last() {
        Some(Reply::Finished(_, Ok(output))) => J::output(&output).unwrap().clone(),
        other => panic!("{request:?}: {other:?}"),
    }
}

/// What a drop of tables sends.
pub fn load(files: &[(FileKind, &str, Vec<u8>)]) -> Action {
    let own = |(kind, name, bytes): &(_, &str, Vec<u8>)| {
        (*kind, file(name, bytes.clone()).own().unwrap().clone())
    };
    Action::Load(files.iter().map(own).collect())
}

/// What a setting's control sends.
pub fn setting(name: &str, text: &str, motion: Motion) -> Action {
    Action::Set(settings::all().find(|it| it.name == name).unwrap(), text.into(), motion)
}

#[track_caller]
pub fn assert_has(text: &str, part: &str) {
    assert!(text.contains(part), "“{part}” is not in “{text}”");
}
