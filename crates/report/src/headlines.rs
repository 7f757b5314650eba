//! The sentences that the tabs RGBW, Passive OLED, LED strips and walls, and Video open with.

use subpixel_pmoled::Scheme;
use subpixel_rgbw::Figures;
use subpixel_settings::Named;

use crate::figure::{Figure, WAITING};
use crate::glossary::{Entry, RGBW};
use crate::sentence::{Sentence, Tone};
use crate::unit::Unit;

/// The RGBW tab's, from the `figure` of each entry.
pub fn rgbw(has_white: bool, figure: impl Fn(&'static Entry<Figures>) -> Figure) -> Sentence {
    if has_white {
        return white_saves(figure(&RGBW.saving_percent));
    }
    Sentence::of("On this panel, the picture draws ")
        .number(Tone::Neutral, figure(&RGBW.power_mw).node())
}

fn white_saves(saving: Figure) -> Sentence {
    match saving.value_or_estimate().map(Tone::of_saving) {
        _ if saving.is_missing() => {
            Sentence::of("This picture is too dark for a white sub-pixel to save anything")
        }
        Some(Tone::Cost) => Sentence::of("With a white sub-pixel, this picture takes ")
            .number(Tone::Cost, saving.in_unit(Unit::PercentMore).node())
            .then(" more power"),
        _ => Sentence::of("A white sub-pixel saves ")
            .number(Tone::Gain, saving.in_unit(Unit::Percent(0)).node())
            .then(" of this picture’s power"),
    }
}

/// A saving in percent, as far as it is known.
#[derive(Clone, Copy)]
pub enum Saving {
    Waiting,
    /// Nothing is lit.
    Dark,
    Of(f64),
}

impl Saving {
    /// From an answer that may not have come, and its saving.
    pub fn in_answer<T>(answer: Option<T>, saving: impl FnOnce(T) -> Option<f64>) -> Self {
        answer.map_or(Self::Waiting, |it| saving(it).map_or(Self::Dark, Self::Of))
    }

    fn said(self, subject: &str, path: Option<&str>, object: &str, if_dark: &str) -> Sentence {
        let (verb, joint) = match self {
            Self::Dark => return Sentence::of(format!("{if_dark}, so there is nothing to save")),
            Self::Of(percent) if Tone::of_saving(percent) == Tone::Cost => ("adds", "to"),
            _ => ("saves", "of"),
        };
        let lead = Sentence::of(format!("{subject} {verb} "));
        let lead = if let Self::Of(percent) = self {
            lead.saving(path, percent)
        } else {
            lead.number(Tone::Gain, WAITING)
        };
        lead.then(format!(" {joint} this {object}’s power"))
    }
}

pub fn passive(scheme: Scheme, conventional: Figure, saving: Saving) -> Sentence {
    let is_sqc = scheme == scheme.or_sqc();
    let subject = match scheme {
        Scheme::Conventional => {
            return Sentence::of("Driven conventionally, this picture draws ")
                .number(Tone::Neutral, conventional.node());
        }
        _ if is_sqc => "Reusing charge",
        Scheme::Hz => "Letting the charge glow out",
        Scheme::BackToBack => "Driving rows in pairs",
        _ => scheme.choice().label,
    };
    saving.said(
        subject,
        is_sqc.then_some("pmoled.saving_percent"),
        "picture",
        "This picture is black on the display",
    )
}

pub fn white_led_saves(saving: Saving) -> Sentence {
    saving.said("A white LED", Some("led.saving_percent"), "wall", "The wall is dark")
}

/// `leds` names the strip or the wall.
pub fn leds_draw(leds: &str, amperes: Option<f64>, volts: f64) -> Sentence {
    let current = amperes.map_or(WAITING.into(), |it| Unit::Of("A").show(Some(it)));
    Sentence::of(format!("This {leds} draws "))
        .number(Tone::Neutral, current)
        .then(format!(" at {volts} V"))
}

/// On a panel with no white sub-pixel.
pub fn video_draws(mean_mw: f64) -> Sentence {
    Sentence::of("On this panel, the video has drawn ")
        .figure(Tone::Neutral, "live.mean_power_mw", mean_mw, Unit::Milliwatts)
        .then(" on average")
}

pub fn video_is_black() -> Sentence {
    Sentence::of("This video is black so far, so there is nothing to save")
}

pub fn video_saves(percent: f64) -> Sentence {
    let (verb, tail) = if Tone::of_saving(percent) == Tone::Cost {
        ("cost", " more power on this video")
    } else {
        ("saved", " of this video’s power")
    };
    Sentence::of(format!("A white sub-pixel has {verb} "))
        .saving(Some("live.rgbw_saving_percent"), percent)
        .then(tail)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::glossary::RGBW;

    #[test]
    fn a_cost_is_said_as_one_unless_it_rounds_to_nothing() {
        for (saving, said) in [
            (Saving::Of(56.2), "A white LED saves 56% of this wall’s power"),
            (Saving::Of(-0.4), "A white LED saves 0% of this wall’s power"),
            (Saving::Of(-43.0), "A white LED adds 43% to this wall’s power"),
            (Saving::Dark, "The wall is dark, so there is nothing to save"),
        ] {
            assert_eq!(white_led_saves(saving).to_string(), said);
        }
    }

    #[test]
    fn a_figure_that_has_not_come_has_no_value_in_the_page() {
        let markup = white_saves(Figure::of(&RGBW.saving_percent, None, None)).node().to_string();
        assert!(markup.contains(WAITING) && !markup.contains("data-value"), "{markup}");
    }
}
