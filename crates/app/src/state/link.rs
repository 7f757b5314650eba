//! The page as a link. What is omitted is at its default.

use crate::tabs::Descriptor;
use std::fmt::Write;

use subpixel_scenario::VIEW_KEYS;
use subpixel_settings::Switch;

use super::data::State;
use crate::core::link_values::{Pairs, id};
use crate::core::{Presentation, View};

impl State {
    pub fn link(&self) -> String {
        let mut link = self.link_outside_lesson();
        if !self.own_images().is_empty() {
            link += "&images=own";
        }
        if let Some(checksum) = self.linked_checksum() {
            write!(link, "&image-checksum={checksum}").ok();
        }
        self.place.iter().fold(link, |link, place| link + "&" + &place.keys())
    }

    /// The link of another view of the same work, outside any lesson.
    pub fn link_with(&self, change: impl FnOnce(&mut Self)) -> String {
        let mut other = self.clone();
        change(&mut other);
        other.link_outside_lesson()
    }

    pub(crate) fn link_outside_lesson(&self) -> String {
        let mut pairs: Pairs = self
            .view_pairs()
            .into_iter()
            .zip(self.blank().view_pairs())
            .filter(|it| it.0 != it.1)
            .map(|it| it.0)
            .collect();
        let closer_keys = self.closer_keys();
        if pairs.iter().any(|it| closer_keys.contains(&it.0)) != (self.view.closer == Switch::On) {
            pairs.push(("closer", id(self.view.closer)));
        }
        pairs.extend(self.image_pairs());
        let (mut link, parts): (_, Pairs) = (
            self.scenario.to_link(),
            self.descriptors().flat_map(|it| it.work_parts(self)).collect(),
        );
        for key in VIEW_KEYS {
            link.extend(parts.iter().filter(|it| it.0 == key).map(|it| &*it.1));
            for (_, value) in pairs.iter().filter(|it| it.0 == key) {
                write!(link, "&{key}={value}").ok();
            }
        }
        link
    }

    /// With every default, and the same code.
    pub(crate) fn blank(&self) -> Self {
        Self { registry: self.registry, ..Self::default() }
    }

    /// Each key that says what is shown, whether or not it is at its default.
    pub fn view_pairs(&self) -> Pairs {
        self.view
            .pairs()
            .into_iter()
            .chain(self.descriptors().flat_map(Descriptor::view_pairs))
            .collect()
    }

    /// Those that open the closer look.
    pub(super) fn closer_keys(&self) -> Vec<&'static str> {
        let of_tabs =
            self.descriptors().filter(|it| it.has_closer_keys()).flat_map(Descriptor::view_pairs);
        of_tabs.map(|it| it.0).chain(View::CLOSER_KEYS).collect()
    }
}

/// A link that says how the page is presented, and then `rest`.
pub fn link_with_presentation(presentation: Presentation, rest: &str) -> String {
    let mut link = "v=1".to_owned();
    for ((key, value), _) in presentation
        .pairs()
        .into_iter()
        .zip(Presentation::default().pairs())
        .filter(|it| it.0 != it.1)
    {
        write!(link, "&{key}={value}").ok();
    }
    format!("{link}&{rest}")
}
