//! The descriptor of the tab Which converter?

use subpixel_formats::set::Entry;
use subpixel_jobs::{ImageSet, Recommend, Request};
use subpixel_report::departures::bearing_on_comparison;
use subpixel_report::glossary::converter_in_words;
use subpixel_report::image_notes;
use subpixel_scenario::{Fields, Slot};
use subpixel_settings::Named;

use super::answers::Compare;
use crate::core::link_values::Pairs;
use crate::core::{Core, KeptImage, LinkedImage, Needs, Source, unstopped};
use crate::tabs::descriptor::{Command, Descriptor, TabRef, file_name};

impl Descriptor for Compare {
    /// The overview needs only the decision, which is the first part of a comparison.
    fn jobs(&self, core: &Core) -> Vec<Request> {
        let is_known = !core.scenario.panel().description().lacks_device_scale();
        let Some(images) =
            core.set.digested().filter(|_| is_known && !core.paused && core.set.has_screen_time())
        else {
            return Vec::new();
        };
        let job = if core.is_overview() {
            Request::of(Recommend(ImageSet { images, pins: Vec::new() }))
        } else {
            let pins = TabRef::new(self, core).pins().into_iter().map(|it| it.1).collect();
            Request::of(subpixel_jobs::Compare(ImageSet { images, pins }))
        };
        vec![Request { scenario: core.scenario.clone(), ..job }]
    }

    fn needs(&self, _: &Core) -> Needs {
        Needs { digests: true, is_long: true, slot: Some(Slot::Main), ..Needs::default() }
    }

    fn own_images(&self, core: &Core) -> Vec<Source> {
        core.set
            .members
            .iter()
            .map(|it| it.source.clone())
            .filter(|it| it.own().is_some())
            .collect()
    }

    fn take_work(&mut self, core: &mut Core, fields: &mut Fields) {
        core.set.follow(fields, &core.images.files());
    }

    fn work_parts(&self, core: &Core) -> Pairs {
        let mut part = String::new();
        core.set.write_to(&mut part);
        vec![("set", part)]
    }

    fn remark_on_link(&self, core: &Core, linked: LinkedImage) -> Option<String> {
        let text = match (linked.is_own, core.set.has_own()) {
            (true, false) => {
                "These settings were for images that are not open here, so you see them on samples. A \
                 link carries no images, nor their screen times and crops; a scenario file has those two."
            }
            (false, true) if core.set.loaded.is_none() => {
                "This link was made on samples, but your own images are in the set, so its figures differ."
            }
            _ => return None,
        };
        Some(text.into())
    }

    fn awaits(&self, core: &Core, image: &KeptImage) -> bool {
        let checksum = image.entry.checksum;
        checksum.is_some()
            && core.set.awaited(&core.images.files()).iter().any(|it| it.checksum == checksum)
    }

    fn subjects(&self) -> &'static [(&'static str, &'static str)] {
        &[
            ("assumptions", "How far the saving moves when each assumption is varied"),
            ("converters", "The converters compared, by saving and by colour shift"),
            ("panels", "The saving on each panel"),
            ("sweep", "The result as one setting is varied"),
        ]
    }

    fn basis(&self, core: &Core, _: &str) -> Vec<String> {
        /// Of a larger set, the other images are only counted.
        const NAMED: usize = 4;
        let comparison = TabRef::new(self, core).comparison();
        let members = &core.set.members;
        let names = members.iter().take(NAMED).map(|it| it.source.name());
        let more = (members.len() > NAMED).then(|| format!("and {} more", members.len() - NAMED));
        let decided = comparison.and_then(|it| it.decision.as_ref());
        let scenario = decided.map(|it| it.settings.applied_to(&core.scenario));
        let named = vec![
            format!("Images: {}", names.chain(more).collect::<Vec<_>>().join(", ")),
            format!("Device: {}", core.scenario.device().choice().label),
            format!("Panel: {}", core.scenario.panel().description().name),
            format!(
                "Converter: {}",
                converter_in_words(scenario.as_ref().unwrap_or(&core.scenario))
            ),
        ];
        let notes = comparison.map(image_notes::of_comparison).unwrap_or_default();
        [named, core.scenario.changed_in_words(bearing_on_comparison()), unstopped(&notes)].concat()
    }

    fn command(&self, core: &Core) -> Option<Command> {
        let (mut words, mut files) = (
            vec!["compare".into(), "--scenario".into(), core.scenario.to_link_within_limit()?],
            Vec::new(),
        );
        for member in &core.set.members {
            let (file, Entry { share, group, crop, .. }) =
                (file_name(&member.source)?, &member.entry);
            // Only a scenario file can give each image its own crop.
            crop.is_none().then_some(())?;
            if share.total_cmp(&1.0).is_ne() {
                words.extend(["--share".into(), format!("{file}={share}")]);
            }
            words.extend(
                group
                    .iter()
                    .flat_map(|it| ["--group".into(), format!("{file}={}", it.choice().id)]),
            );
            files.push(file);
        }
        Some(Command::Words([words, files].concat()))
    }
}
