//! One image of a set.

use std::rc::Rc;

use subpixel_formats::set::{Content, Entry};

use super::digest::Digest;

#[derive(Clone, Debug)]
pub struct Item {
    pub digest: Rc<Digest>,
    pub name: String,
    /// Its part of the screen time. Those of a set add up to 1.
    pub share: f64,
    pub group: Content,
    /// As it was given, for whatever has to name this image again.
    pub entry: Entry,
}
