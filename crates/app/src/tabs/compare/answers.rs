//! The comparison, and those that are pinned beside it.

use subpixel_jobs::Recommend;
use subpixel_jobs::compare::Comparison;
use subpixel_scenario::Saved;

use crate::core::work::Content;
use crate::tabs::descriptor::TabRef;

#[derive(Clone, Copy, Default)]
pub struct Compare;

impl<'a> TabRef<'a, Compare> {
    /// The settings and the set, as a scenario file holds them.
    pub fn saved(&self) -> Saved {
        Saved {
            name: String::new(),
            scenario: self.core.scenario.clone(),
            images: self.core.set.entries(),
        }
    }

    /// Each with its item's id.
    pub fn pins(&self) -> Vec<(&'a str, Saved)> {
        let work = &self.core.work;
        let pins = work.visible().filter_map(|item| match &item.content {
            Content::Comparison(saved) => {
                Some((&*item.id, Saved { name: work.label(item), ..Saved::clone(saved) }))
            }
            _ => None,
        });
        pins.collect()
    }

    /// As much of the comparison as belongs to the inputs.
    pub fn comparison(&self) -> Option<&'a Comparison> {
        let recommended = || Some(&self.core.answers.current::<Recommend>()?.comparison);
        self.core.answers.so_far::<subpixel_jobs::Compare>().or_else(recommended)
    }

    /// The last whole comparison, if its inputs were others.
    pub fn earlier_comparison(&self) -> Option<&'a Comparison> {
        let (_, comparison) = self.core.answers.latest::<subpixel_jobs::Compare>()?;
        self.core.answers.current::<subpixel_jobs::Compare>().is_none().then_some(comparison)
    }

    /// Says which of the loaded scenario's files are not open, if any are not.
    pub fn ask_for_awaited(&self) -> Option<String> {
        let awaited = self.core.set.awaited(&self.core.images.files());
        let names = first_of(&awaited.first()?.name, awaited.len());
        Some(format!("The saved set is not complete: drop {names} to get the same figures."))
    }
}

/// Names the first of `count` files.
pub(super) fn first_of(name: &str, count: usize) -> String {
    if count > 1 { format!("“{name}” and {} more", count - 1) } else { format!("“{name}”") }
}
