//! The story's chapters: each is a step of its lesson, with a way on into the lab.

use subpixel_app::Embed;
use subpixel_app::course::controls::Control;
use subpixel_course::built_in;
use subpixel_formats::lesson::Step;
use subpixel_scenario::Fields;
use subpixel_settings::Named;

#[derive(Clone, Copy, PartialEq)]
pub struct Chapter {
    pub step: &'static Step,
    pub figure: Embed,
}

/// The first is the title.
pub fn all() -> impl Iterator<Item = Chapter> {
    built_in::lessons()[0].steps.iter().map(|step| {
        let figure =
            Fields::read(&step.setup).take_text("figure").and_then(|it| Embed::from_id(&it));
        Chapter { step, figure: figure.unwrap_or_default() }
    })
}

impl Chapter {
    /// That of its element.
    pub fn id(self) -> String {
        format!("story-{}", self.step.id)
    }

    pub fn control(self) -> Control {
        Control::from_id(&self.step.control).unwrap_or_default()
    }

    /// The words of the link that ends it, and that link's keys.
    pub fn onward(self) -> (&'static str, &'static str) {
        match self.figure {
            Embed::Dots => (
                "Explore the sub-pixels",
                "closer=on&panel=woled-tv&converter=kodak&view=subpixels",
            ),
            Embed::Layers => ("Compare two televisions", "tab=versus"),
            Embed::Losses => {
                ("Mix a pixel yourself", "tab=learn&learn=figures&figure=big-pixel&match=white")
            }
            Embed::Fields => ("Try your picture on it", "closer=on&panel=woled-tv&converter=kodak"),
            Embed::Grey => {
                ("See what each dot does", "closer=on&panel=ideal&converter=canon&view=planes")
            }
            Embed::Whites => {
                ("Map the colour shift", "closer=on&panel=microoled&converter=canon&view=error")
            }
            Embed::Methods => ("Compare all the rules", "tab=compare"),
            Embed::Cil => (
                "See the boxes and their table",
                "closer=on&panel=microoled&converter=ce-rrc&weights=tuned&view=groups&detail=weights",
            ),
            Embed::Bright => ("Try it on HDR", "tab=versus&aspect=dilute"),
            Embed::Elsewhere => ("Watch the charge", "tab=passive"),
            _ => ("Present this as a talk", "lesson=story&present=on"),
        }
    }
}
