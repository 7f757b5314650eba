//! Whose work the lab is built on.

use subpixel_rgbw::converters::ce_rrc::CE_RRC;
use subpixel_rgbw::converters::philips::PHILIPS;
use subpixel_rgbw::converters::{CONVERTERS, Fidelity};
use subpixel_rgbw::panel::{PRESETS, RIVAL};

/// One entry of the credits.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Credit {
    /// An author, or what is credited.
    pub name: String,
    /// The work, and what the lab takes from it.
    pub text: &'static str,
}

/// Credits of one kind.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Section {
    /// What they have in common.
    pub heading: &'static str,
    /// In the order in which they are shown.
    pub credits: Vec<Credit>,
}

/// The credits in one sentence.
pub const SUMMARY: &str = "Subpixel Lab is built on theses by Chi Can, Cosmin Codrea and Neveen \
                           Shlayan, a Philips patent, and other published work.";

const MAIN: [(&str, &str); 4] = [
    (
        "Chi Can",
        "“A Compact and Efficient Method of RGB to RGBW Data Conversion for OLED Microdisplays”, \
         doctoral thesis, University of Edinburgh, 2011. The CE-RRC converter, its published \
         weights and its circuit are Can's, as are the virtual pixels and the microdisplay's \
         measured colours. Tuned and resampled weights are ours.",
    ),
    (
        "Cosmin Codrea",
        "“State-dependent Charge-controlled Driving Scheme – SQC – A Power Saving Technology for \
         PMOLED Displays”, doctoral thesis, Saarland University, 2015. The passive OLED's circuit, \
         SQC driving and the measurements that we check them against are from this thesis.",
    ),
    (
        "Neveen Shlayan",
        "“A Novel RGBW Pixel for LED Displays”, master's thesis, University of Nevada, Las Vegas, \
         2008. The LED wall follows her prototype and its measured currents, and the class \
         experiment repeats her perception study.",
    ),
    (
        "Philips",
        "“Method of driving displays comprising a conversion from the RGB colour space to the RGBW \
         colour space”, patent US 7,986,291, 2011. The Philips converter follows the steps of its \
         first claim. The claim has no formulas, so those are ours.",
    ),
];

const STILL_FRAMES: (&str, &str) = ("White on still frames only", "B. W. Lee, US 2004/0046725.");

const PHOTOGRAPHS: [(&str, &str); 4] = [
    ("Astronaut", "By NASA, in the public domain."),
    ("Coffee", "By Rachel Michetti, under CC0."),
    ("Cat", "By Stefan van der Walt, under CC0."),
    ("Hubble deep field", "By NASA, in the public domain."),
];

const OTHERS: [(&str, &str); 4] = [
    (
        "HDR",
        "PQ and HLG are from ITU-R BT.2100, and the colour difference ΔE ITP from ITU-R BT.2124.",
    ),
    (
        "The eye",
        "Xuemei Zhang and Brian Wandell, “A Spatial Extension of CIELAB for Digital Color Image \
         Reproduction”, 1996, with the filter widths of ISETCam.",
    ),
    (
        "Colour data",
        "The data of the CIE, MacAdam, Stockman and Sharpe, Wright and Guild, and Machado, Oliveira and Fernandes come through the colour-science library.",
    ),
    ("Type", "The drawn samples are set in Noto Sans Mono, and text on the layouts in Arimo."),
];

/// All credits, the main sources first.
pub fn sections() -> Vec<Section> {
    let panels = PRESETS.iter().chain([&RIVAL]).map(|it| (it.name, it.origin));
    [
        ("The main sources", listed(MAIN)),
        ("The other converters", [converters(), listed([STILL_FRAMES])].concat()),
        ("The panels' numbers", listed(panels)),
        ("The sample photographs, which come through scikit-image", listed(PHOTOGRAPHS)),
        ("Also used", listed(OTHERS)),
    ]
    .map(|(heading, credits)| Section { heading, credits })
    .into()
}

fn listed(entries: impl IntoIterator<Item = (&'static str, &'static str)>) -> Vec<Credit> {
    entries.into_iter().map(|(name, text)| Credit { name: name.into(), text }).collect()
}

/// Those that are neither ours nor among the main sources. Converters of one source share an entry.
fn converters() -> Vec<Credit> {
    let mut credits: Vec<Credit> = Vec::new();
    let borrowed = (CONVERTERS.iter().copied())
        .filter(|it| ![&CE_RRC, &PHILIPS].contains(it))
        .filter(|it| !matches!(it.fidelity, Fidelity::Ours | Fidelity::Baseline));
    for converter in borrowed {
        match credits.iter_mut().find(|it| it.text == converter.source) {
            Some(shared) => shared.name = format!("{}; {}", shared.name, converter.name),
            None => credits.push(Credit { name: converter.name.into(), text: converter.source }),
        }
    }
    credits
}
