//! The images that are compared on, each with its screen time and its group.

use std::fmt::Write;

use subpixel_formats::Sample;
use subpixel_formats::intake::Intake;
use subpixel_formats::set::{Content, Entry, are_alike, assign, unassigned};
use subpixel_jobs::{ImageId, ImageInfo};
use subpixel_scenario::{Fields, Scenario};
use subpixel_settings::Named;

use super::source::Source;

/// What is compared on until someone brings their own.
const FIRST: [Sample; 2] = [Sample::LightApp, Sample::DarkApp];

/// An image with how it counts.
#[derive(Clone, Debug, PartialEq)]
pub struct KeptImage {
    pub source: Source,
    pub entry: Entry,
    pub in_set: bool,
}

#[derive(Clone, Debug)]
pub struct Member {
    pub source: Source,
    pub entry: Entry,
    /// Known once it has been opened.
    pub info: Option<ImageInfo>,
    /// The id under which the worker holds its digest, and how that was opened.
    pub digest: Option<(ImageId, Intake)>,
}

impl Member {
    fn new(source: Source) -> Self {
        Self { entry: Entry::new(source.name()), source, info: None, digest: None }
    }

    fn is_own(&self) -> bool {
        matches!(self.source, Source::Own(_))
    }

    pub fn group(&self) -> Option<Content> {
        self.entry.group.or(self.info.as_ref().map(|info| info.content))
    }
}

#[derive(Clone, Debug)]
pub struct Set {
    pub members: Vec<Member>,
    /// The files that the loaded scenario names, whether they are open or not.
    pub(crate) loaded: Option<Vec<Entry>>,
    /// Whether a link named the samples, so that they are not there by default.
    has_named_samples: bool,
    /// Images that were taken out, or are on their way back from the work that is kept.
    aside: Vec<KeptImage>,
    /// The passive OLED that the digests were made for.
    digested_for: Scenario,
}

impl Default for Set {
    fn default() -> Self {
        let (loaded, has_named_samples, aside, digested_for) = Default::default();
        Self {
            members: FIRST.map(|it| Member::new(Source::Sample(it))).into(),
            loaded,
            has_named_samples,
            aside,
            digested_for,
        }
    }
}

impl Set {
    pub fn has(&self, source: &Source) -> bool {
        self.members.iter().any(|member| member.source == *source)
    }

    pub fn has_own(&self) -> bool {
        self.members.iter().any(Member::is_own)
    }

    pub fn toggle(&mut self, source: Source) {
        if self.has(&source) {
            return self.remove(&source);
        }
        let entry = self.entry_of(&source).0;
        self.add(Member { entry, ..Member::new(source) });
    }

    /// Its screen time and group are kept for its return.
    pub fn remove(&mut self, source: &Source) {
        if let Some(place) = self.members.iter().position(|member| member.source == *source) {
            let Member { source, entry, .. } = self.members.remove(place);
            self.set_aside(KeptImage { source, entry, in_set: false });
        }
    }

    pub fn set_aside(&mut self, image: KeptImage) {
        self.aside.retain(|other| other.source != image.source);
        self.aside.push(image);
    }

    /// With whether the image is in the set, or will be once it has opened.
    pub fn entry_of(&self, source: &Source) -> (Entry, bool) {
        let member =
            self.members.iter().find(|it| it.source == *source).map(|it| (it.entry.clone(), true));
        let aside = || {
            self.aside
                .iter()
                .find(|it| it.source == *source)
                .map(|it| (it.entry.clone(), it.in_set))
        };
        member.or_else(aside).unwrap_or_else(|| (Entry::new(source.name()), true))
    }

    /// Takes a file that has opened, which is the last of the `open` ones. Someone's first takes the
    /// place of the samples that were there by default. Gives whether the loaded scenario names it.
    pub fn add_own(&mut self, source: &Source, checksum: Option<u32>, open: &[Source]) -> bool {
        let (entry, in_set) = self.entry_of(source);
        let entry = Entry { checksum, ..entry };
        self.set_aside(KeptImage { source: source.clone(), entry, in_set: false });
        // A file of the same name may have taken the entry that is meant for this one.
        let mut namesakes = open.to_vec();
        namesakes.retain(|it| are_alike(&it.name(), &source.name()));
        let loaded = self.loaded.clone().unwrap_or_default();
        let is_named = assign(&loaded, &self.entries_of(&namesakes)).pop().flatten().is_some();
        if is_named {
            self.place_all(&namesakes, &loaded);
        } else if in_set {
            let is_default = !self.has_named_samples && loaded.is_empty() && !self.has_own();
            if is_default && self.linked_samples() == self.implied_samples() {
                self.members.clear();
            }
            self.toggle(source.clone());
        }
        is_named
    }

    fn entries_of(&self, sources: &[Source]) -> Vec<Entry> {
        sources.iter().map(|source| self.entry_of(source).0).collect()
    }

    /// Puts an image into the set with this screen time, group and crop, or takes it out.
    pub fn place(&mut self, source: &Source, entry: Option<&Entry>) {
        let Some(entry) = entry else { return self.remove(source) };
        if !self.has(source) {
            self.toggle(source.clone());
        }
        self.edit(source, |member| member.entry.count_as(entry));
    }

    fn place_all(&mut self, files: &[Source], entries: &[Entry]) {
        for (source, entry) in files.iter().zip(assign(entries, &self.entries_of(files))) {
            self.place(source, entry);
        }
    }

    fn add(&mut self, member: Member) {
        // The samples come first, as the link has them.
        let key = |member: &Member| member.is_own().then(|| member.entry.name.to_lowercase());
        let place = self.members.partition_point(|other| key(other) <= key(&member));
        self.members.insert(place, member);
    }

    pub fn edit(&mut self, source: &Source, change: impl FnOnce(&mut Member)) {
        self.members.iter_mut().find(|member| member.source == *source).map(change);
    }

    /// Digests hold a passive OLED's power, so those that were made for another are forgotten.
    pub fn digest_for(&mut self, passive: Scenario) {
        if self.digested_for != passive {
            self.digested_for = passive;
            self.forget_digests();
        }
    }

    pub fn forget_digests(&mut self) {
        self.members.iter_mut().for_each(|member| member.digest = None);
    }

    pub fn first_undigested(&self) -> Option<&Source> {
        self.members.iter().find(|member| member.digest.is_none()).map(|member| &member.source)
    }

    pub fn has_screen_time(&self) -> bool {
        self.members.iter().any(|member| member.entry.share > 0.0)
    }

    /// `None` until the worker has them all.
    pub fn digested(&self) -> Option<Vec<(ImageId, Entry)>> {
        self.members.iter().map(|member| Some((member.digest?.0, member.entry.clone()))).collect()
    }

    /// Becomes a scenario file's set, as far as its files are among the `open` ones.
    pub fn restore(&mut self, entries: &[Entry], open: &[Source]) {
        if !entries.is_empty() {
            let sample = |entry: &Entry| Some((entry.sample()?, entry.clone()));
            self.put_samples(entries.iter().filter_map(sample).collect());
            let files = entries.iter().filter(|it| it.sample().is_none());
            self.put_files(files.cloned().collect(), open);
        }
    }

    fn put_files(&mut self, entries: Vec<Entry>, open: &[Source]) {
        self.place_all(open, &entries);
        (self.loaded, self.has_named_samples) = (Some(entries), false);
    }

    /// The loaded scenario's files that are not among the `open` ones.
    pub fn awaited(&self, open: &[Source]) -> Vec<Entry> {
        self.loaded.as_ref().map_or_else(Vec::new, |it| unassigned(it, &self.entries_of(open)))
    }

    /// Has exactly these `members` again. Files that were not `open` at the time stay as they are.
    pub fn return_to(&mut self, members: &[(Source, Entry)], open: &[Source]) {
        let sample = |(_, entry): &(Source, Entry)| Some((entry.sample()?, entry.clone()));
        self.put_samples(members.iter().filter_map(sample).collect());
        for source in open {
            self.place(source, members.iter().find(|it| it.0 == *source).map(|it| &it.1));
        }
    }

    pub fn entries(&self) -> Vec<Entry> {
        self.members.iter().map(|member| member.entry.clone()).collect()
    }

    fn linked_samples(&self) -> Vec<(Sample, Entry)> {
        let sample = |member: &Member| match member.source {
            Source::Sample(sample) => Some((sample, member.entry.clone())),
            Source::Own(_) => None,
        };
        self.members.iter().filter_map(sample).collect()
    }

    /// What a link without `set` means.
    fn implied_samples(&self) -> Vec<(Sample, Entry)> {
        let samples = if self.has_own() { &[][..] } else { &FIRST };
        samples.iter().map(|&it| (it, Entry::new(it.choice().label.into()))).collect()
    }

    fn put_samples(&mut self, samples: Vec<(Sample, Entry)>) {
        let (own, before): (Vec<Member>, Vec<Member>) =
            self.members.drain(..).partition(Member::is_own);
        for (sample, entry) in samples {
            let source = Source::Sample(sample);
            if !self.has(&source) {
                let known = before.iter().find(|member| member.source == source).cloned();
                self.members.push(Member { entry, ..known.unwrap_or(Member::new(source)) });
            }
        }
        self.members.extend(own);
    }

    /// A link holds the samples of a set. One's own images stay, unless it names files too.
    pub fn follow(&mut self, fields: &mut Fields, open: &[Source]) {
        let linked = fields.take("set", Entry::parse_samples);
        (self.loaded, self.has_named_samples) = (None, linked.is_some());
        if let Some(files) = fields.take("files", Entry::parse_files) {
            self.put_files(files, open);
        }
        self.put_samples(linked.unwrap_or_else(|| self.implied_samples()));
    }

    pub fn write_to(&self, link: &mut String) {
        let samples = self.linked_samples();
        let text =
            |(sample, entry): &(Sample, Entry)| format!("{}:{}", sample.choice().id, entry.text());
        if samples != self.implied_samples() {
            write!(link, "&set={}", samples.iter().map(text).collect::<Vec<_>>().join(",")).ok();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_set_of_samples_is_written_back_the_same() {
        for link in ["", "&set=", "&set=dark-app:3,cat:0.5:other,text:1::0_5_60_70"] {
            let (mut fields, mut set, mut written) =
                (Fields::read(link), Set::default(), String::new());
            set.follow(&mut fields, &[]);
            set.write_to(&mut written);
            assert_eq!((&*written, fields.problems().len()), (link, 0));
        }
    }
}
