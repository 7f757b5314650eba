//! The images that are compared on, each with its screen time and its group.

use std::fmt::Write;

use subpixel_formats::Sample;
use subpixel_formats::intake::{Crop, Intake};
use subpixel_formats::set::{Content, Entry, assign, unassigned};
use subpixel_jobs::{ImageId, ImageInfo};
use subpixel_scenario::{Fields, Scenario};
use subpixel_settings::Named;

use crate::source::Source;
use crate::visits::KeptImage;

/// What is compared on until someone brings their own.
const FIRST: [Sample; 2] = [Sample::LightApp, Sample::DarkApp];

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

#[derive(Clone, Debug, Default)]
pub struct Set {
    pub members: Vec<Member>,
    /// From a scenario file, for images that have not arrived yet.
    awaited: Vec<Entry>,
    /// Images that were taken out, or are on their way back from an earlier visit.
    aside: Vec<KeptImage>,
    /// The passive OLED that the digests were made for.
    digested_for: Scenario,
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

    /// Someone's first image takes the place of the samples that were there by default. Gives the
    /// crop that was waiting for it.
    pub fn add_own(&mut self, source: Source) -> Option<Crop> {
        let (entry, in_set) = self.entry_of(&source);
        let mut member = Member { entry, ..Member::new(source) };
        let awaited = assign(&self.awaited, &[&member.entry.name])[0].cloned();
        if let Some(place) = self.awaited.iter().position(|it| Some(it) == awaited.as_ref()) {
            member.entry = Entry { name: member.entry.name, ..self.awaited.remove(place) };
        } else if !in_set {
            return None;
        }
        if !self.has_own() && self.linked_samples() == self.implied_samples() {
            self.members.clear();
        }
        let crop = member.entry.crop;
        self.add(member);
        crop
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

    /// Takes a scenario file's entries, and gives the names of those that have no image here.
    pub fn restore(&mut self, entries: &[Entry]) -> Vec<String> {
        if entries.is_empty() {
            return Vec::new();
        }
        let sample = |entry: &Entry| Sample::ALL.iter().find(|it| it.choice().label == entry.name);
        let samples: Vec<_> =
            entries.iter().filter_map(|it| Some((*sample(it)?, it.clone()))).collect();
        self.put_samples(samples);
        let names: Vec<String> =
            self.members.iter().map(|member| member.entry.name.clone()).collect();
        let names: Vec<&str> = names.iter().map(String::as_str).collect();
        for (member, entry) in self.members.iter_mut().zip(assign(entries, &names)) {
            if let Some(entry) = entry {
                member.entry = Entry { name: member.entry.name.clone(), ..entry.clone() };
            }
        }
        self.awaited = unassigned(entries, &names);
        self.awaited.iter().map(|entry| entry.name.clone()).collect()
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

    /// A link holds the samples of a set. One's own images stay.
    pub fn follow(&mut self, fields: &mut Fields) {
        let linked = fields.take("set", Entry::parse_samples);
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
            set.follow(&mut fields);
            set.write_to(&mut written);
            assert_eq!((&*written, fields.problems().len()), (link, 0));
        }
    }
}
