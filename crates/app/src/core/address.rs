//! When the address bar gets a new entry, and which image each entry was on.

/// How a change enters the browser's history.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Motion {
    /// It gets an entry.
    Step,
    /// It is part of a drag or a zoom, and a run of those shares an entry.
    Glide,
    /// It follows from an earlier change, whose entry it corrects.
    Settle,
    /// It came from the address bar.
    Followed,
}

/// What the address bar has to do.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct AddressChange {
    /// `None` leaves what someone typed, so that they can correct it.
    pub link: Option<String>,
    /// The key of the image on show. A link cannot name one's own file.
    pub image: Option<String>,
    /// Whether it is a new entry, rather than a correction of the present one.
    pub is_new_entry: bool,
    /// Whether more are likely to follow at once, so that it may wait.
    pub is_in_drag: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Address {
    shown: (String, Option<String>),
    gliding: bool,
}

impl Address {
    pub fn end_drag(&mut self) {
        self.gliding = false;
    }

    /// `None` if the address already says this.
    pub fn show(
        &mut self,
        link: String,
        image: Option<String>,
        motion: Motion,
    ) -> Option<AddressChange> {
        if (&link, &image) == (&self.shown.0, &self.shown.1) && motion != Motion::Followed {
            return None;
        }
        self.shown = (link.clone(), image.clone());
        let is_in_drag =
            std::mem::replace(&mut self.gliding, motion == Motion::Glide) && self.gliding;
        let is_new_entry = matches!(motion, Motion::Step | Motion::Glide) && !is_in_drag;
        Some(AddressChange {
            link: (motion != Motion::Followed).then_some(link),
            image,
            is_new_entry,
            is_in_drag,
        })
    }
}
