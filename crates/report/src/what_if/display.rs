//! Whose display a question is asked of, and how well its power is known.

use subpixel_rgbw::panel::{Aspect, Description};
use subpixel_scenario::settings::device::WHITE_MW;
use subpixel_scenario::settings::what_if::{DEVICE, PANEL};
use subpixel_settings::Named;
use subpixel_whatif::evidence;

use super::answered::Answered;
use crate::glossary::Unit;
use crate::panel_words;

impl Answered<'_> {
    /// The user's own panel, if its milliwatts count as they are.
    fn unscaled_panel(&self) -> Option<Description> {
        let device = self.scenario.what_if_device();
        let own_mw = subpixel_rgbw::PowerSplit::of_white(device.panel()).total();
        let is_unscaled =
            device.preset().is_none() && device.get(&WHITE_MW).total_cmp(&own_mw).is_eq();
        is_unscaled.then(|| device.panel().description().clone())
    }

    /// What the milliwatts of the answer are of.
    pub fn metered(&self) -> &'static str {
        let is_whole = self.scenario.what_if_device().is_whole_device();
        if is_whole { "device" } else { "display" }
    }

    /// The device in a few words, to follow “on”.
    pub fn device(&self) -> String {
        if self.answer.model_error_percent.is_some() {
            "a measured AMOLED phone".into()
        } else if let Some(own) = self.unscaled_panel() {
            format!(
                "your panel “{}”, whose power is {}",
                own.name,
                own.weakest(Aspect::Power).word()
            )
        } else {
            let device = self.scenario.get(&DEVICE).choice().label;
            format!(
                "“{device}” with the panel “{}”, whose power is not measured",
                self.answer.panel
            )
        }
    }

    /// The same in whole sentences, with the source.
    pub(super) fn display_in_words(&self) -> String {
        if let Some(error) = self.answer.model_error_percent {
            return format!(
                "Modelled. Display power is a fit to {} readings of a recent AMOLED phone, with a \
                 mean error of {} (Guégain, Raes, Chachignot, Quinton and Rouvoy, AndroWatts, 2025).",
                evidence::errors().readings,
                Unit::Percent(0).show(Some(error))
            );
        }
        let more = match self.unscaled_panel() {
            Some(own) if !own.lacks_device_scale() => format!(" {}", panel_words::scale(&own)),
            None if self.scenario.values().given(&PANEL).is_some() => {
                " The panel is your choice.".into()
            }
            _ => String::new(),
        };
        format!("Modelled on {}.{more}", self.device())
    }
}
