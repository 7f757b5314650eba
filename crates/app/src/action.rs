//! Everything that can happen to the state.

use std::rc::Rc;

use subpixel_formats::intake::Crop;
use subpixel_jobs::{Export, FileKind};
use subpixel_settings::{Change, Setting};

use crate::core::{
    Dragged, Kind, LoadedFile, Motion, Notice, Offline, OwnFile, Signal, Source, View,
};
use crate::course::CourseAction;
use crate::places::Tab;
use crate::state::State;
use crate::tabs::rgbw::Camera;
use crate::tabs::{self, TabAction, with_tabs};
use crate::your_work::WorkAction;

pub enum Action {
    /// The address has this fragment.
    Follow(String, Origin),
    /// Sets a setting to what was typed or chosen.
    Set(&'static Setting, String, Motion),
    /// Changes that the page itself makes.
    Change(Vec<Change>),
    /// The same for one step of a drag.
    Drag(Change),
    ChangeView(ViewChange, Motion),
    /// The menu that exports code has opened or closed.
    ShowCode(bool),
    /// The Share menu has begun or ceased to show its picture.
    ShowSharedPicture(bool),
    Choose(Source),
    /// Keeps a part of the image on screen, or with `None` all of it.
    Crop(Option<Crop>),
    /// Has the worker make a file of this name.
    Export(String, Export),
    Offline(Offline),
    /// Someone is about to read whether the page works offline.
    CheckOffline,
    /// Reloads into the version that is waiting.
    Update,
    Undo,
    Redo,
    /// A file or a folder is being read; `Read` follows.
    Reading,
    Read(Option<Notice>),
    /// The stage's size in CSS pixels, and the drawn pixels for each.
    StageSize([f64; 2], f64),
    /// The same for the diagram's side.
    PlotSize(f64, f64),
    /// The pointer was lifted, so the next drag is another one.
    Release,
    /// A drag or a zoom has paused.
    EndDrag,
    /// Whether files are being dragged over the page.
    Hover(bool),
    /// The file chooser was opened.
    ExpectFiles,
    Notify(Notice),
    Dismiss(usize),
    DismissAll,
    Cancel,
    /// Takes up what was cancelled, or could not be loaded.
    Resume,
    Worker(Signal),
    /// The deferred code has come.
    CodeLoaded(Code),
    CodeFailed,
    /// It waits for that code.
    Deferred(DeferredAction),
}

pub enum DeferredAction {
    /// Goes to a tab's overview, and changes settings there.
    OpenTab(Tab, Vec<Change>),
    Tab(TabAction),
    File(FileAction),
    Work(WorkAction),
    Course(CourseAction),
}

pub enum FileAction {
    AddImages(Vec<Source>),
    /// Images that took a while to find, so that something else may have been chosen since.
    FoundImages(Vec<Source>),
    /// What if takes their screens. Any other tab gives way to Video, which plays the first.
    AddVideos(Vec<Rc<OwnFile>>),
    /// Files that came together and are no images, each with what it is expected to be.
    Load(Vec<(FileKind, Rc<OwnFile>)>),
}

/// Where an address comes from.
pub enum Origin {
    /// It was typed or clicked.
    Link,
    /// It is an entry of this visit's history, on the image with this key.
    Entry(String),
    /// The page has just loaded on it.
    Start(Option<Reload>),
}

/// What is left of a visit after a reload.
pub struct Reload {
    /// The key of the image that was on show.
    pub image: Option<String>,
    /// What `WorkEffect::KeepTab` last kept.
    pub record: Option<String>,
}

/// The way from the first download into the deferred code.
pub(crate) trait DeferredCode {
    fn follow(&self, state: &mut State, fragment: &str, origin: Origin);
    fn apply(&self, state: &mut State, action: DeferredAction);
    fn take_file(&self, state: &mut State, file: LoadedFile);
    /// Runs after each action, before the tabs do.
    fn catch_up(&self, state: &mut State);
    /// Runs last. `has_changed` says whether anything may have that a link holds.
    fn store(&self, state: &mut State, has_changed: bool);
}

/// That code, with what it does first.
pub struct Code(pub(crate) &'static dyn DeferredCode, pub(crate) StateChange);

type StateChange = Box<dyn FnOnce(&mut State)>;

/// Changes one part of what is shown as it is by then, since inputs can come faster than the page is drawn.
pub struct ViewChange(pub(crate) StateChange);

/// The page's view, or a tab's own.
pub trait ViewPart: 'static {
    fn of(state: &mut State) -> &mut Self;
}

impl ViewPart for View {
    fn of(state: &mut State) -> &mut Self {
        &mut state.core.view
    }
}

macro_rules! conversions {
    ($($field:ident: $state:ident $(($action:ident))?,)+) => {$(
        impl ViewPart for tabs::$field::$state {
            fn of(state: &mut State) -> &mut Self {
                &mut state.tabs.$field
            }
        }

        $(impl From<tabs::$field::$action> for Action {
            fn from(action: tabs::$field::$action) -> Self {
                Self::Deferred(DeferredAction::Tab(TabAction::$state(action)))
            }
        })?
    )+};
}

with_tabs!(conversions);

impl From<FileAction> for Action {
    fn from(action: FileAction) -> Self {
        Self::Deferred(DeferredAction::File(action))
    }
}

impl From<WorkAction> for Action {
    fn from(action: WorkAction) -> Self {
        Self::Deferred(DeferredAction::Work(action))
    }
}

impl From<CourseAction> for Action {
    fn from(action: CourseAction) -> Self {
        Self::Deferred(DeferredAction::Course(action))
    }
}

impl Action {
    pub fn change_view<T: ViewPart>(motion: Motion, change: impl FnOnce(&mut T) + 'static) -> Self {
        Self::ChangeView(ViewChange(Box::new(|state| change(T::of(state)))), motion)
    }

    /// The same for a tab's view and the page's together.
    pub fn change_views<T: ViewPart>(
        motion: Motion,
        change: impl FnOnce(&mut T, &mut View) + 'static,
    ) -> Self {
        let both = |state: &mut State| {
            let mut view = state.view;
            change(T::of(state), &mut view);
            state.view = view;
        };
        Self::ChangeView(ViewChange(Box::new(both)), motion)
    }

    /// The same with the RGBW tab's camera, if it has one.
    pub fn move_camera(
        motion: Motion,
        change: impl FnOnce(&State, Camera, &mut View) + 'static,
    ) -> Self {
        let with_camera = |state: &mut State| {
            let mut view = state.view;
            if let Some(camera) = state.rgbw().camera() {
                change(state, camera, &mut view);
            }
            state.view = view;
        };
        Self::ChangeView(ViewChange(Box::new(with_camera)), motion)
    }

    pub fn open_tab(tab: Tab, changes: Vec<Change>) -> Self {
        Self::Deferred(DeferredAction::OpenTab(tab, changes))
    }

    /// Whether it only brings a result or news. Nobody did anything.
    pub fn is_news(&self) -> bool {
        self.kind() == Kind::News
    }

    #[expect(clippy::match_same_arms, reason = "the deferred actions stand together")]
    pub(crate) fn kind(&self) -> Kind {
        match self {
            Self::Worker(_)
            | Self::Offline(_)
            | Self::CheckOffline
            | Self::Release
            | Self::EndDrag
            | Self::ExpectFiles
            | Self::CodeLoaded(_)
            | Self::CodeFailed => Kind::News,
            Self::Hover(_)
            | Self::Notify(_)
            | Self::Dismiss(_)
            | Self::DismissAll
            | Self::ShowSharedPicture(_)
            | Self::StageSize(..)
            | Self::PlotSize(..)
            | Self::Reading
            | Self::Read(_) => Kind::Glance,
            Self::ShowCode(_)
            | Self::Choose(_)
            | Self::Export(..)
            | Self::Update
            | Self::Undo
            | Self::Redo
            | Self::Resume => Kind::Input(Motion::Step),
            Self::ChangeView(_, motion) => Kind::Input(*motion),
            Self::Follow(fragment, _) if fragment.is_empty() => Kind::Edit(Motion::Settle),
            Self::Follow(..) => Kind::Edit(Motion::Followed),
            Self::Change(_)
            | Self::Crop(_)
            | Self::Cancel
            | Self::Deferred(DeferredAction::OpenTab(..)) => Kind::Edit(Motion::Step),
            Self::Set(setting, _, motion) => Kind::edit(*motion, Dragged::Setting(setting)),
            Self::Drag(change) => Kind::Drag(Dragged::Setting(change.setting)),
            Self::Deferred(DeferredAction::Tab(action)) => action.kind(),
            Self::Deferred(DeferredAction::File(
                FileAction::AddImages(_) | FileAction::FoundImages(_),
            )) => Kind::Edit(Motion::Step),
            Self::Deferred(DeferredAction::File(
                FileAction::Load(_) | FileAction::AddVideos(_),
            )) => Kind::Input(Motion::Step),
            Self::Deferred(DeferredAction::Work(action)) => action.kind(),
            Self::Deferred(DeferredAction::Course(action)) => action.kind(),
        }
    }
}
