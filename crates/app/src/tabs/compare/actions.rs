//! What can be done to the set and to a comparison.

use subpixel_formats::set::Entry;
use subpixel_scenario::settings::compare::{Subject, USE};
use subpixel_scenario::{ConverterChoice, Saved};
use subpixel_settings::Named;

use super::answers::{Compare, first_of};
use crate::core::work::{Content, Item};
use crate::core::{Core, Kind, Motion, Notice, Source, Topic};
use crate::places::Tab;
use crate::tabs::descriptor::TabRef;

pub enum CompareAction {
    /// Puts an image into the set, or takes it out.
    ToggleMember(Source),
    EditMember(Source, Entry),
    /// Takes a converter of the comparison, and shows it on an image of the set.
    Inspect(ConverterChoice, Option<Source>),
    /// Keeps the comparison's decision under a name.
    Pin(String),
}

impl CompareAction {
    pub(crate) fn kind(&self) -> Kind {
        match self {
            Self::ToggleMember(_) | Self::Pin(_) => Kind::Input(Motion::Step),
            Self::EditMember(..) | Self::Inspect(..) => Kind::Edit(Motion::Step),
        }
    }

    pub(crate) fn apply(self, _: &mut Compare, core: &mut Core) {
        match self {
            Self::ToggleMember(source) => core.set.toggle(source),
            Self::EditMember(source, entry) => {
                core.clear(Topic::Settings);
                core.set.edit(&source, |member| member.entry.count_as(&entry));
            }
            Self::Inspect(settings, source) => inspect(core, &settings, source),
            Self::Pin(name) => pin(core, &name),
        }
    }
}

fn inspect(core: &mut Core, settings: &ConverterChoice, source: Option<Source>) {
    core.adopt(settings.applied_to(&core.scenario));
    core.view.tab = Tab::default();
    let shown = core.images.chosen().filter(|chosen| core.set.has(chosen));
    let first = core.set.members.first().map(|member| &member.source);
    if let Some(source) = source.or(shown.or(first).cloned()) {
        core.choose(source, false);
    }
}

fn pin(core: &mut Core, name: &str) {
    let Some(decision) =
        TabRef::new(&Compare, core).comparison().and_then(|it| it.decision.as_ref())
    else {
        return;
    };
    let scenario = decision.settings.applied_to(&core.scenario).with(&[USE.to(Subject::Chosen)]);
    let (device, converter) = (scenario.device().choice().label, scenario.converter().name);
    let name = if name.is_empty() { format!("{device}, {converter}") } else { name.into() };
    let images = core
        .set
        .members
        .iter()
        .filter(|it| it.source.own().is_some())
        .map(|it| core.as_kept(&it.source))
        .collect();
    let saved = Saved { name: name.clone(), scenario, images: core.set.entries() };
    core.work.put(None, Item::new(&name, Content::Comparison(saved.into())).with_images(images));
}

impl Compare {
    /// Takes a scenario's settings and its set, and says what that did beyond the obvious. Its images may be `on_their_way`.
    pub(crate) fn restore(core: &mut Core, saved: Saved, on_their_way: bool) {
        core.adopt(saved.scenario);
        let mut taken_out = core.images.files();
        taken_out.retain(|source| core.set.has(source));
        core.set.restore(&saved.images, &core.images.files());
        taken_out.retain(|source| !core.set.has(source));
        core.take_crops_from_set();
        let name = if saved.name.is_empty() {
            "the scenario".into()
        } else {
            format!("“{}”", saved.name)
        };
        let awaited = TabRef::new(&Self, core).ask_for_awaited().filter(|_| !on_their_way);
        let part = if awaited.is_some() { "the settings of " } else { "" };
        let sentences = [
            Some(format!("Loaded {part}{name}.")),
            awaited,
            taken_out.first().map(|first| {
                let names = first_of(&first.name(), taken_out.len());
                format!("Its set does not have {names}, which Undo puts back.")
            }),
            (core.scenario.get(&USE) == Subject::Chosen).then(|| {
                let name = core.scenario.converter().name;
                format!("It fixes the converter at {name}, whichever is recommended.")
            }),
            (core.scenario.to_link_within_limit().is_none())
                .then(|| "It is too large for a link, so keep its file.".into()),
        ];
        let text = sentences.into_iter().flatten().collect::<Vec<_>>().join(" ");
        core.notify(Notice::remark(Topic::Settings, text));
    }
}
