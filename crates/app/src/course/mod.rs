//! Lessons, their writing and their marking, and the class experiment.
//!
//! The rest of this crate reaches it only through `CourseCode`, so that the build can leave it out of the first download.

mod arriving;
pub mod controls;
pub mod experiment;
pub mod playing;
pub mod quantities;
mod records;
mod setup;
pub mod writing;

use std::collections::{BTreeMap, BTreeSet};

pub use records::Shelf;

use crate::action::Action;
use crate::address::Motion;
use crate::learning::Record;
use crate::notice::{Notice, Topic};
use crate::source::FileHandle;
use crate::state::{CourseCode, State};

/// One that gets an entry in the browser's history if it changes the link.
fn action(change: impl FnOnce(&mut State) + 'static) -> Action {
    Action::Course(Box::new(change), Motion::Step)
}

/// The answer to `Effect::StartCourse`, from a random seed and what the browser keeps. Also gives
/// the paths of the images that no lesson needs any more.
pub fn start(
    seed: u64,
    texts: BTreeMap<String, String>,
    mut images: BTreeMap<String, FileHandle>,
) -> (Action, Vec<String>) {
    let read = |(key, text): (String, String)| Some((key.clone(), records::read(&key, &text)?));
    let (count, all) =
        (texts.len(), texts.into_iter().filter_map(read).collect::<BTreeMap<_, _>>());
    let lessons = all
        .values()
        .filter_map(|it| if let Record::Lesson(lesson) = it { Some(lesson) } else { None });
    let needed: BTreeSet<&str> = lessons.flat_map(|it| it.files()).collect();
    // A record that cannot be read may be from a later version, and need any of them.
    let unused = images
        .extract_if(.., |path, _| count == all.len() && !needed.contains(&**path))
        .map(|it| it.0)
        .collect();
    let begin = move |state: &mut State| {
        state.course_code = Some(CourseCode { catch_up, swap: State::swap_records });
        state.learning.is_loading = false;
        let course = state.course_mut();
        (course.seed, course.records) = (seed, all);
        for (path, handle) in images {
            state.know_image(&path, handle);
        }
    };
    (Action::Course(Box::new(begin), Motion::Settle), unused)
}

/// Another tab of the browser has changed or deleted a record, and may have stored images for it.
pub fn changed_elsewhere(
    key: String,
    text: Option<String>,
    images: BTreeMap<String, FileHandle>,
) -> Action {
    let take = move |state: &mut State| {
        let records = &mut state.course_mut().records;
        match text.and_then(|text| records::read(&key, &text)) {
            Some(record) => records.insert(key, record),
            None => records.remove(&key),
        };
        for (path, handle) in images {
            state.know_image(&path, handle);
        }
    };
    Action::Course(Box::new(|state| state.under_editor(take)), Motion::Settle)
}

/// The browser would not keep a record or an image. It is said once.
pub fn storage_refused() -> Action {
    action(|state| {
        if !std::mem::replace(&mut state.course_mut().is_unstored, true) {
            let text = "This browser's storage is full or switched off, so lessons and answers will not \
                        come back after a reload. Save them as files before you leave.";
            state.notify(Notice::error(Topic::Storage, text.into()));
        }
    })
}

fn catch_up(state: &mut State) {
    for arrival in std::mem::take(&mut state.learning.arrivals) {
        state.take_arrival(arrival);
    }
    state.learning.requests.clear();
    match state.learning.place.clone() {
        Some(_) if state.step().is_none() => state.learning.place = None,
        Some(place) if place.is_edited => state.follow_editing(&place),
        Some(_) => state.follow_playing(),
        None => {}
    }
}
