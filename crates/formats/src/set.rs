//! How each image counts in a set.

use serde::{Deserialize, Serialize};
use subpixel_settings::{Named, choices, typed_number};

use crate::intake::Crop;
use crate::sample::Sample;

/// The most images in a set.
pub const MAX_IMAGES: usize = 500;

choices! {
    /// The groups that images are sorted into.
    Content {
        Light = "light", "Light";
        Dark = "dark", "Dark";
        Photos = "photos", "Photos";
        Other = "other", "Other";
    }
}

/// One image's place in a set.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Entry {
    /// The file's name, or the sample's.
    pub name: String,
    /// Its screen time, on any scale that the set shares.
    pub share: f64,
    /// `None` leaves it to the image's look.
    pub group: Option<Content>,
    /// The part of it that counts.
    pub crop: Option<Crop>,
}

impl Entry {
    /// With a share of 1, grouped by its look.
    pub fn new(name: String) -> Self {
        Self { name, share: 1.0, group: None, crop: None }
    }

    /// Reads `share:group:crop`, as links and the browser's storage have it. Each may be empty.
    ///
    /// # Errors
    /// Names the part that is refused.
    pub fn parse(name: String, text: &str) -> Result<Self, String> {
        let mut parts = text.splitn(3, ':');
        let mut next = || parts.next().filter(|part| !part.is_empty());
        Ok(Self {
            name,
            share: next().map_or(Ok(1.0), parse_share)?,
            group: next().map(|group| Content::parse("a group", group)).transpose()?,
            crop: next().map(str::parse).transpose()?,
        })
    }

    /// What [`Self::parse`] reads.
    pub fn text(&self) -> String {
        let group = self.group.map_or("", |group| group.choice().id);
        let crop = self.crop.map(|crop| crop.to_string().replace(',', "_")).unwrap_or_default();
        format!("{}:{group}:{crop}", self.share).trim_end_matches(':').into()
    }

    /// Reads a link's `set`: each sample's id, a colon and its entry, with commas between.
    ///
    /// # Errors
    /// Names the part that is refused.
    pub fn parse_samples(text: &str) -> Result<Vec<(Sample, Self)>, String> {
        let sample = |text: &str| {
            let (id, rest) = text.split_once(':').unwrap_or((text, ""));
            let sample = Sample::parse("a sample in set", id)?;
            Ok((sample, Self::parse(sample.choice().label.into(), rest)?))
        };
        text.split(',').filter(|it| !it.is_empty()).map(sample).collect()
    }
}

/// Reads a share of screen time, such as `3` or `40%`.
///
/// # Errors
/// Says what is accepted.
pub fn parse_share(text: &str) -> Result<f64, String> {
    let number = typed_number(text.trim().trim_end_matches('%'));
    (number.filter(|share| *share == 0.0 || (1e-6..=1e9).contains(share)).map(f64::abs))
        .ok_or_else(|| format!("a share of screen time must be a number from 0 up, not “{text}”"))
}

/// For each file, the entry that is meant for it. Each entry serves once: first for a file of
/// exactly its name, and otherwise for one whose path ends like its own.
pub fn assign<'a>(entries: &'a [Entry], files: &[&str]) -> Vec<Option<&'a Entry>> {
    let alike = |a: &str, b: &str| {
        a.rsplit(['/', '\\']).zip(b.rsplit(['/', '\\'])).all(|(own, other)| own == other)
    };
    let (mut free, mut assigned) = (Vec::from_iter(entries), vec![None; files.len()]);
    for exactly in [true, false] {
        for (slot, file) in assigned.iter_mut().zip(files).filter(|it| it.0.is_none()) {
            let fits = |entry: &&Entry| entry.name == *file || !exactly && alike(&entry.name, file);
            *slot = free.iter().position(fits).map(|place| free.remove(place));
        }
    }
    assigned
}

/// The entries that [`assign`] has no file for.
pub fn unassigned(entries: &[Entry], files: &[&str]) -> Vec<Entry> {
    let assigned = assign(entries, files);
    let is_free = |entry: &&Entry| !assigned.iter().flatten().any(|it| std::ptr::eq(*it, *entry));
    entries.iter().filter(is_free).cloned().collect()
}
