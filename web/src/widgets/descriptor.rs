//! What the frame needs to know of a tab to draw it.

use std::rc::Rc;

use subpixel_app::State;
use yew::Html;

use crate::store::Store;

/// Gives an SVG slide, once the engine has drawn it.
pub type Slide = fn(&State) -> Option<Rc<str>>;

pub struct TabDescriptor {
    /// What it is about, for the menu of tabs.
    pub tagline: &'static str,
    /// Its `<main>`.
    pub view: fn(&Store) -> Html,
    /// The part of it that is embedded or staged.
    pub embedded: fn(&Store) -> Html,
    /// Its part of the Export menu.
    pub exports: fn(&Store) -> Html,
    /// Its answer as a picture to share, if it has one.
    pub slide: Option<Slide>,
    /// What a screen reader is told once its figures have settled.
    pub summary: fn(&State) -> Option<String>,
}

impl TabDescriptor {
    /// The fields that a tab may leave out.
    pub const PLAIN: Self = Self {
        tagline: "",
        view: |_| Html::default(),
        embedded: |_| Html::default(),
        exports: |_| Html::default(),
        slide: None,
        summary: |_| None,
    };
}
