//! How each image counts in a set.

use serde::{Deserialize, Serialize};
use subpixel_settings::{Named, ValueError, choices, typed_number};

use crate::intake::Crop;
use crate::sample::Sample;

/// The most images in a set.
pub const MAX_IMAGES: usize = 1000;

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
    /// The file's CRC-32, which tells files of one name apart. A sample has none.
    pub checksum: Option<u32>,
}

impl Entry {
    /// With a share of 1, grouped by its look.
    pub fn new(name: String) -> Self {
        Self { name, share: 1.0, group: None, crop: None, checksum: None }
    }

    /// Takes another's screen time, group and crop.
    pub fn count_as(&mut self, other: &Self) {
        (self.share, self.group, self.crop) = (other.share, other.group, other.crop);
    }

    /// The sample that it stands for, if it is not a file's.
    pub fn sample(&self) -> Option<Sample> {
        let is_named = |it: &Sample| it.choice().label == self.name && self.checksum.is_none();
        Sample::ALL.iter().copied().find(is_named)
    }

    /// Reads `share:group:crop`, as links and the browser's storage have it. Each may be empty.
    ///
    /// # Errors
    /// Names the part that is refused.
    pub fn parse(name: String, text: &str) -> Result<Self, ValueError> {
        let mut parts = text.splitn(3, ':');
        let mut next = || parts.next().filter(|part| !part.is_empty());
        Ok(Self {
            name,
            share: next().map_or(Ok(1.0), parse_share)?,
            group: next().map(|group| Content::parse("a group", group)).transpose()?,
            crop: next().map(str::parse).transpose()?,
            checksum: None,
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
    pub fn parse_samples(text: &str) -> Result<Vec<(Sample, Self)>, ValueError> {
        let sample = |text: &str| {
            let (id, rest) = text.split_once(':').unwrap_or((text, ""));
            let sample = Sample::parse("a sample in set", id)?;
            Ok((sample, Self::parse(sample.choice().label.into(), rest)?))
        };
        text.split(',').filter(|it| !it.is_empty()).map(sample).collect()
    }

    /// Reads a link's `files`: a line for each, as `entry;checksum;name`.
    ///
    /// # Errors
    /// Names the part that is refused.
    pub fn parse_files(text: &str) -> Result<Vec<Self>, ValueError> {
        let file = |line: &str| {
            let mut parts = line.splitn(3, ';');
            let (Some(entry), Some(checksum), Some(name)) =
                (parts.next(), parts.next(), parts.next())
            else {
                return Err(ValueError::not_accepted(
                    "each line of files",
                    "entry;checksum;name",
                    line,
                ));
            };
            let checksum = (!checksum.is_empty()).then(|| parse_checksum(checksum)).transpose()?;
            Ok(Self { checksum, ..Self::parse(name.into(), entry)? })
        };
        text.lines().map(file).collect()
    }
}

/// As files and links have it: eight hexadecimal digits.
pub fn checksum_text(checksum: u32) -> String {
    format!("{checksum:08x}")
}

/// Reads what [`checksum_text`] wrote.
///
/// # Errors
/// Says what is accepted.
pub fn parse_checksum(text: &str) -> Result<u32, ValueError> {
    u32::from_str_radix(text, 16)
        .map_err(|_| ValueError::not_accepted("a checksum", "eight hexadecimal digits", text))
}

/// Reads a share of screen time, such as `3` or `40%`.
///
/// # Errors
/// Says what is accepted.
pub fn parse_share(text: &str) -> Result<f64, ValueError> {
    let number = typed_number(text.trim().trim_end_matches('%'));
    (number.filter(|share| *share == 0.0 || (1e-6..=1e9).contains(share)).map(f64::abs)).ok_or_else(
        || ValueError::not_accepted("a share of screen time", "a number from 0 up", text),
    )
}

/// Whether one path ends like the other.
pub fn are_alike(a: &str, b: &str) -> bool {
    a.rsplit(['/', '\\']).zip(b.rsplit(['/', '\\'])).all(|(own, other)| own == other)
}

/// For each file, the entry that is meant for it. Each entry serves once, for a file whose path
/// ends like its own. A file with its checksum comes first, and then one of exactly its name.
pub fn assign<'a>(entries: &'a [Entry], files: &[Entry]) -> Vec<Option<&'a Entry>> {
    let (mut free, mut assigned) = (Vec::from_iter(entries), vec![None; files.len()]);
    for (by_checksum, exactly) in [(true, true), (true, false), (false, true), (false, false)] {
        for (slot, file) in assigned.iter_mut().zip(files).filter(|it| it.0.is_none()) {
            let fits = |entry: &&Entry| {
                (!by_checksum || entry.checksum.is_some() && entry.checksum == file.checksum)
                    && (entry.name == file.name || !exactly && are_alike(&entry.name, &file.name))
            };
            *slot = free.iter().position(fits).map(|place| free.remove(place));
        }
    }
    assigned
}

/// The entries that [`assign`] has no file for.
pub fn unassigned(entries: &[Entry], files: &[Entry]) -> Vec<Entry> {
    let assigned = assign(entries, files);
    let is_free = |entry: &&Entry| !assigned.iter().flatten().any(|it| std::ptr::eq(*it, *entry));
    entries.iter().filter(is_free).cloned().collect()
}

/// Each present image's part of a pin's screen time; one that the pin lacks has none. `None` if no
/// image that the pin watches is present.
pub fn pinned_shares(pinned: &[Entry], present: &[Entry]) -> Option<Vec<f64>> {
    let share = |entry: Option<&Entry>| entry.map_or(0.0, |it| it.share);
    let shares: Vec<f64> = assign(pinned, present).into_iter().map(share).collect();
    let total: f64 = shares.iter().sum();
    (total > 0.0).then(|| shares.iter().map(|share| share / total).collect())
}
