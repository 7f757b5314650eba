//! What the page needs to know of a tab. Each method gets the tab's own state and the core, and no other tab.

use std::any::Any;
use std::ops::Deref;
use std::rc::Rc;

use subpixel_jobs::Request;
use subpixel_rgbw::panel::Panel;
use subpixel_scenario::{Fields, Slot};

use crate::core::link_values::Pairs;
use crate::core::{Core, KeptImage, LinkedImage, Needs, Part, Source};
use crate::places::Embed;

/// Keys and values that a reload keeps, and no link holds.
pub type Unlinked = Vec<(String, Rc<str>)>;

/// The tab's state implements it. A plain tab needs only its jobs.
pub(crate) trait Descriptor {
    /// What it asks of the engine while it is on show, most urgent first.
    fn jobs(&self, core: &Core) -> Vec<Request>;

    fn needs(&self, _: &Core) -> Needs {
        Needs::of_image()
    }

    /// Whether the page has told it every size that its jobs depend on.
    fn is_measured(&self, _: &Core) -> bool {
        true
    }

    /// The view that stands for all that it shows, unless one was chosen.
    fn likeliest_figure(&self, _: &Core) -> Embed {
        Embed::Screen
    }

    /// The user's own images that its figures are of.
    fn own_images(&self, core: &Core) -> Vec<Source> {
        core.own_image_on_show().cloned().into_iter().collect()
    }

    /// Takes what it shows out of a link.
    fn take_view(&mut self, _: &mut Fields) {}

    /// Each key that that reads, whether or not it is at its default.
    fn view_pairs(&self) -> Pairs {
        Vec::new()
    }

    /// Whether those mean something only to its closer look, so that a link with one opens that.
    fn has_closer_keys(&self) -> bool {
        false
    }

    /// Takes the user's work on this tab out of a link.
    fn take_work(&mut self, _: &mut Core, _: &mut Fields) {}

    /// That work as `&key=value`, each part under the key that says where in the link it stands.
    fn work_parts(&self, _: &Core) -> Pairs {
        Vec::new()
    }

    /// What it says if a link was made on other images than it has. Otherwise the core speaks of the chosen image.
    fn remark_on_link(&self, _: &Core, _: LinkedImage) -> Option<String> {
        None
    }

    /// Whether the last link names this image, which is not open.
    fn awaits(&self, _: &Core, _: &KeptImage) -> bool {
        false
    }

    /// The user's words that its keys hold, as a noun.
    fn own_words(&self) -> Option<String> {
        None
    }

    fn unlinked(&self) -> Unlinked {
        Vec::new()
    }

    fn take_unlinked(&mut self, _: &Core, _key: &str, _value: &str) {}

    /// What Undo covers of it.
    fn part(&self, _: &Core) -> Option<Rc<dyn Part>> {
        None
    }

    /// Returns to such a part, or without one to its default.
    fn return_to(&mut self, _: &Core, _: Option<&dyn Any>) {}

    /// Someone has come from another tab, and not by a link.
    fn enter(&mut self, _: &mut Core) {}

    fn leave(&mut self, _: &mut Core) {}

    /// Runs after each action, whichever tab is on show, with the images that could not be opened.
    fn catch_up(&mut self, _: &mut Core, _refused: &[Source]) {}

    /// Images were dropped on it. Gives those that it leaves to the core to open.
    fn take_images(&mut self, _: &mut Core, sources: Vec<Source>) -> Vec<Source> {
        sources
    }

    /// Someone has chosen an image on it.
    fn show_image(&mut self, _: &mut Core) {}

    /// Where a panel goes that is dropped on it.
    fn slot_for(&self, core: &Core, _: &Panel) -> Slot {
        core.slot()
    }

    /// What its plots show that have no title of their own, by their names.
    fn subjects(&self) -> &'static [(&'static str, &'static str)] {
        &[]
    }

    /// The image, the display and the settings behind the plot of this name, each as a sentence without its stop.
    fn basis(&self, _: &Core, _plot: &str) -> Vec<String> {
        Vec::new()
    }

    /// What follows `subpixel` in the call that gives its figures.
    fn command(&self, _: &Core) -> Option<Command> {
        None
    }
}

pub(crate) enum Command {
    /// This subcommand, with the page's settings, on the chosen image.
    OnImage(&'static str),
    Words(Vec<String>),
}

/// A tab's state with the core, for reading.
pub struct TabRef<'a, T> {
    pub(super) own: &'a T,
    pub(super) core: &'a Core,
}

impl<'a, T> TabRef<'a, T> {
    pub(crate) fn new(own: &'a T, core: &'a Core) -> Self {
        Self { own, core }
    }
}

impl<T> Deref for TabRef<'_, T> {
    type Target = T;

    fn deref(&self) -> &T {
        self.own
    }
}

/// An image as a command names it; `None` for a drawn sample, which has no file.
pub(crate) fn file_name(source: &Source) -> Option<String> {
    let name = match source {
        Source::Sample(sample) => sample.file()?,
        Source::Own(own) => &own.name,
    };
    // One that starts with a dash would be read as a flag.
    Some(if name.starts_with('-') { format!("./{name}") } else { name.into() })
}
