//! A browser in memory: it carries out every effect, with the real engine as its worker.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::io::Cursor;
use std::rc::Rc;

use subpixel_app::work::{Content, Item};
use subpixel_app::your_work::WorkAction;
use subpixel_app::{
    Action, AddressChange, App, Effect, FileAction, Motion, Origin, OwnFile, Reload, Signal,
    Source, State, Tab, View, ViewPart, WorkEffect, deferred,
};
use subpixel_engine::session::{Attachment, Session};
use subpixel_engine::{Engine, Image};
use subpixel_formats::image::Kind;
use subpixel_formats::intake::Intake;
use subpixel_jobs::{
    FileKind, Job, OpenImage, Opening, Order, Purpose, Reply, Request, WorkerKind,
};
use subpixel_rgbw::Figures;
use subpixel_scenario::{Scenario, settings};

use crate::storage::Storage;

/// One tab of it.
#[derive(Default)]
pub struct Browser {
    pub state: Rc<State>,
    /// All its tabs share this.
    pub storage: Rc<RefCell<Storage>>,
    pub downloads: Vec<(String, Vec<u8>)>,
    /// The change from the basic worker to the full one is not counted.
    pub workers_started: u32,
    pub worker: Option<WorkerKind>,
    /// Whether the photographs among the samples are the real ones, and not small stand-ins.
    pub has_real_samples: bool,
    /// Whether nothing more can be downloaded.
    pub is_offline: bool,
    app: App,
    awaits_end_of_drag: bool,
    session: Session,
    /// What has happened, and has not reached the page yet.
    inbox: Rc<RefCell<VecDeque<Action>>>,
    entries: Vec<(String, Option<String>)>,
    entry: usize,
    /// What the page has kept for a reload.
    record: Option<String>,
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
    Source::Own(OwnFile::new(name.into(), bytes.len() as u64, 5.0, Rc::new(bytes)).into())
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

    /// Another tab of the same browser.
    pub fn beside(&self, fragment: &str) -> Self {
        let mut browser = Self { storage: self.storage.clone(), ..Self::default() };
        browser.visit(fragment);
        browser
    }

    /// Loads the page anew. Only the storage stays.
    pub fn visit(&mut self, fragment: &str) {
        self.begin_visit(fragment);
        self.settle();
    }

    /// The same, without waiting.
    pub fn begin_visit(&mut self, fragment: &str) {
        (self.entries, self.entry, self.record) = (vec![(fragment.into(), None)], 0, None);
        self.start(None);
    }

    pub fn reload(&mut self) {
        self.start(Some(Reload {
            image: self.entries[self.entry].1.clone(),
            record: self.record.clone(),
        }));
        self.settle();
    }

    fn start(&mut self, reload: Option<Reload>) {
        let effects;
        (self.app, effects) = App::start(self.address(), reload);
        self.inbox = Rc::default();
        self.carry_out(effects);
        self.send(Action::StageSize([60.0, 40.0], 1.0));
        self.send(Action::PlotSize(30.0, 1.0));
    }

    pub fn address(&self) -> &str {
        &self.entries[self.entry].0
    }

    /// An action, without waiting for its results.
    pub fn send(&mut self, action: impl Into<Action>) {
        // Otherwise each action would copy the state.
        self.state = Rc::default();
        let effects = self.app.apply(action.into());
        self.carry_out(effects);
    }

    /// An action, and all that follows from it.
    pub fn act(&mut self, action: impl Into<Action>) {
        self.send(action);
        self.settle();
    }

    pub fn change_view<T: ViewPart>(&mut self, change: impl FnOnce(&mut T) + 'static) {
        self.act(Action::change_view(Motion::Step, change));
    }

    pub fn settle(&mut self) {
        while self.deliver() || self.work() {}
        if std::mem::take(&mut self.awaits_end_of_drag) {
            return self.act(Action::EndDrag);
        }
        assert!(self.state.is_ready());
    }

    /// Lets the worker finish one job; `false` if it has none.
    pub fn work(&mut self) -> bool {
        let mut replies = std::iter::from_fn(|| self.session.step());
        let finished = replies.find(|it| matches!(it, Reply::Finished(..)));
        let sent = |reply: Reply| Reply::decode::<true>(&reply.encode::<true>().unwrap()).unwrap();
        finished.map(|reply| self.tell(Action::Worker(Signal::Replied(sent(reply))))).is_some()
    }

    fn tell(&self, action: impl Into<Action>) {
        self.inbox.borrow_mut().push_back(action.into());
    }

    /// Hands the page the oldest thing that it has not heard of; `false` if there is none.
    pub fn deliver(&mut self) -> bool {
        let action = self.inbox.borrow_mut().pop_front();
        action.map(|action| self.send(action)).is_some()
    }

    /// The names in the list of work, oldest first.
    pub fn names(&self) -> Vec<String> {
        self.state.work.items().iter().map(|it| self.state.work.label(it)).collect()
    }

    pub fn item(&self, label: &str) -> Rc<Item> {
        let found = self.state.work.items().iter().find(|it| self.state.work.label(it) == label);
        found.unwrap_or_else(|| panic!("no “{label}” among {:?}", self.names())).clone()
    }

    /// Does something to the item of this name.
    pub fn on_item(&mut self, label: &str, action: impl FnOnce(String) -> WorkAction) {
        self.act(action(self.item(label).id.clone()));
    }

    /// The texts of all that is stored and fits.
    pub fn stored(&self, fits: fn(&Content) -> bool) -> Vec<String> {
        self.storage
            .borrow()
            .items()
            .into_iter()
            .filter(|it| fits(&it.content))
            .flat_map(|it| it.content.texts())
            .collect()
    }

    /// Back or Forward; `false` if there is no entry there.
    pub fn go(&mut self, by: isize) -> bool {
        let place = self.entry.checked_add_signed(by).filter(|&it| it < self.entries.len());
        let Some(place) = place else { return false };
        self.entry = place;
        let (fragment, image) = self.entries[place].clone();
        self.send(Action::Follow(fragment, image.map_or(Origin::Link, Origin::Entry)));
        true
    }

    pub fn place_in_history(&self) -> usize {
        self.entry
    }

    /// Types into the address bar.
    pub fn navigate(&mut self, fragment: &str) {
        self.add_entry();
        self.entries[self.entry] = (fragment.into(), None);
        self.send(Action::Follow(fragment.into(), Origin::Link));
    }

    pub fn set(&mut self, name: &str, text: &str) {
        self.act(setting(name, text, Motion::Step));
    }

    pub fn open(&mut self, files: &[Source]) {
        self.act(FileAction::AddImages(files.into()));
    }

    pub fn load(&mut self, kind: FileKind, name: &str, bytes: Vec<u8>) {
        self.act(load(&[(kind, name, bytes)]));
    }

    pub fn show_tab(&mut self, tab: Tab) {
        self.change_view(move |view: &mut View| view.tab = tab);
    }

    pub fn shown(&self) -> String {
        self.state.images.shown().unwrap().source.name()
    }

    pub fn saving(&self) -> f64 {
        self.state.rgbw().figures().unwrap().saving_percent.unwrap()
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
            purpose: Purpose { show: true, digest: false, screen: false },
            intake,
        };
        let mut session = Session::default();
        ask(&mut session, OpenImage(opening), Scenario::default(), self.bytes(source));
        ask(&mut session, job, self.state.scenario.clone(), Vec::new())
    }

    pub fn bytes(&self, source: &Source) -> Vec<u8> {
        match source {
            Source::Own(own) => self.storage.borrow().read(own).expect(&own.name),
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
        self.state = self.app.state.clone();
        for effect in effects {
            match effect {
                Effect::StartWorker(kind) => {
                    self.session = match kind {
                        WorkerKind::Basic => Session::basic(),
                        WorkerKind::Full => Session::default(),
                    };
                    self.workers_started +=
                        u32::from(self.worker.replace(kind).is_none_or(|it| it >= kind));
                    self.inbox.borrow_mut().retain(|it| !matches!(it, Action::Worker(_)));
                    let is_missing = self.is_offline && kind == WorkerKind::Full;
                    self.tell(Action::Worker(if is_missing {
                        Signal::Died
                    } else {
                        Signal::Started
                    }));
                }
                Effect::Send(order) => {
                    let bytes = order.encode::<true>().unwrap();
                    let is_basic = self.worker == Some(WorkerKind::Basic);
                    let sent = if is_basic {
                        Order::decode::<false>(&bytes)
                    } else {
                        Order::decode::<true>(&bytes)
                    };
                    self.session
                        .order(sent.expect("an order that this worker knows"), Attachment::default);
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
                Effect::LoadCode { .. } if self.is_offline => self.tell(Action::CodeFailed),
                Effect::LoadCode { is_embedded } => {
                    let stored = self.storage.borrow_mut().open(&self.inbox, is_embedded);
                    self.tell(deferred::start(stored));
                }
                Effect::Work(effect) => self.carry_out_work(effect),
                Effect::AwaitEndOfDrag => self.awaits_end_of_drag = true,
                Effect::PrepareWorker
                | Effect::SplitRecording(_)
                | Effect::Update
                | Effect::CheckOffline
                | Effect::ScrollToTop => {}
            }
        }
    }

    fn carry_out_work(&mut self, effect: WorkEffect) {
        let mut storage = self.storage.borrow_mut();
        match effect {
            WorkEffect::Write(write) => {
                self.tell(WorkAction::Written(storage.write(&write, &self.inbox)));
            }
            WorkEffect::KeepTab(record) => self.record = Some(record),
            WorkEffect::DeleteMigrated(keys) => storage.delete_migrated(&keys),
            WorkEffect::SavePacked(name, files, pack) => {
                self.downloads.push((
                    name,
                    pack(files.iter().map(|it| storage.read(it).unwrap()).collect()).unwrap(),
                ));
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
    session.order(Order::only(1, request.clone()), Attachment::default);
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
    FileAction::Load(files.iter().map(own).collect()).into()
}

/// What a setting's control sends.
pub fn setting(name: &str, text: &str, motion: Motion) -> Action {
    Action::Set(settings::all().find(|it| it.name == name).unwrap(), text.into(), motion)
}

#[track_caller]
pub fn assert_has(text: &str, part: &str) {
    assert!(text.contains(part), "“{part}” is not in “{text}”");
}

/// The page on a link, before the worker has answered anything.
pub fn opened(link: &str) -> Rc<State> {
    let (mut app, _) = App::start(link, None);
    drop(app.apply(deferred::start(Storage::default().open(&Rc::default(), true))));
    app.state
}
