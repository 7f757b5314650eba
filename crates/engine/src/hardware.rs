//! The chosen converter as source code and as tables, and pixels to step through its circuit.

use std::fmt::Write;

use subpixel_codegen::{c, firmware, verilog, vhdl};
use subpixel_color::Codes;
use subpixel_color::quantize::round_u8;
use subpixel_jobs::JobError;
use subpixel_jobs::code::CodeFile;
use subpixel_rgbw::cil::{PUBLISHED_LEVELS, WeightTable};
use subpixel_rgbw::converters::ce_rrc::Weights;
use subpixel_rgbw::driver::{BITS, DOMAIN, MANAGE};
use subpixel_rgbw::hardware::{LATENCY, Netlist, Vector, test_colours};
use subpixel_rgbw::panel::{Description, Panel};
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::PANEL;
use subpixel_settings::{Named, Setting};

use crate::progress::{Progress, finish};
use crate::{Engine, Image};

/// How many pixels of the chosen one's row follow it and white into the circuit.
const NEIGHBOURS: u32 = 6;

#[doc(hidden)]
impl Engine {
    /// A file's content. A grid has `steps` values along each channel.
    ///
    /// # Errors
    /// If the chosen converter has no such file.
    pub fn code(&self, scenario: &Scenario, file: CodeFile, steps: u8) -> Result<String, JobError> {
        finish(async |progress| self.code_async(scenario, file, steps, progress).await)
    }

    pub(crate) async fn code_async(
        &self,
        scenario: &Scenario,
        file: CodeFile,
        steps: u8,
        progress: &Progress,
    ) -> Result<String, JobError> {
        let circuit = scenario.as_circuit();
        let table = async |scenario: &Scenario| {
            let missing = || JobError::NotCeRrc(scenario.converter().id.into());
            self.table(scenario, progress).await.ok_or_else(missing)
        };
        let design = async |write: fn(&WeightTable, &[String]) -> String| {
            Ok(write(&table(&circuit).await?, &header(&circuit)))
        };
        let bench = async |write: fn(&[Vector], &[String]) -> String| {
            let colours = test_colours(table(&circuit).await?.shape());
            Ok(write(&self.vectors(&colours, &circuit, progress).await, &header(&circuit)))
        };
        match file {
            CodeFile::C | CodeFile::CBench if scenario.shape().is_none() => {
                self.firmware(scenario, file, progress).await
            }
            CodeFile::Vhdl => {
                design(|table, header| vhdl::design(&Netlist::new(table), header)).await
            }
            CodeFile::Verilog => {
                design(|table, header| verilog::design(&Netlist::new(table), header)).await
            }
            CodeFile::C => design(c::header).await,
            CodeFile::VhdlBench => bench(vhdl::bench).await,
            CodeFile::VerilogBench => bench(verilog::bench).await,
            CodeFile::CBench => bench(c::bench).await,
            CodeFile::Weights => {
                let settings = format!(
                    "\n# For the domain {}: {}\n",
                    scenario.domain().choice().id,
                    link(scenario)
                );
                Ok(subpixel_formats::weights::write(&table(scenario).await?)
                    .replacen('\n', &settings, 1))
            }
            CodeFile::Grid => {
                let colours = grid(steps);
                Ok(levels_csv(&colours, &self.convert_async(&colours, scenario, progress).await))
            }
        }
    }

    /// The C header of another converter than CE-RRC, or its test program.
    async fn firmware(
        &self,
        scenario: &Scenario,
        file: CodeFile,
        progress: &Progress,
    ) -> Result<String, JobError> {
        let scenario = &scenario.with(&[BITS.to(8.0)]);
        let (converter, header) = (scenario.converter(), firmware_header(scenario));
        let code =
            firmware::header(converter, &scenario.driver(), &|it| scenario.number(it), &header);
        let code = code.ok_or_else(|| JobError::NoC(converter.id.into()))?;
        if file == CodeFile::C {
            return Ok(code);
        }
        Ok(firmware::bench(
            &self.vectors(&grid(9), scenario, progress).await,
            scenario.panel().response(),
            &header,
        ))
    }

    /// The circuit's table, and what the converter gives for `first`, white, and pixels along a `row`.
    pub(crate) async fn circuit(
        &self,
        image: &Image,
        scenario: &Scenario,
        first: Codes,
        row: u32,
        progress: &Progress,
    ) -> Option<(WeightTable, Vec<Vector>)> {
        let along = (0..NEIGHBOURS)
            .map(|step| image.at([(2 * step + 1) * image.size()[0] / (2 * NEIGHBOURS), row]));
        let colours: Vec<Codes> = [first, Codes([255; 3])].into_iter().chain(along).collect();
        Some((
            self.table(scenario, progress).await?,
            self.vectors(&colours, scenario, progress).await,
        ))
    }

    async fn vectors(
        &self,
        colours: &[Codes],
        circuit: &Scenario,
        progress: &Progress,
    ) -> Vec<Vector> {
        let levels = self.convert_async(colours, circuit, progress).await;
        colours
            .iter()
            .zip(levels)
            .map(|(&codes, levels)| Vector(codes, levels.map(|it| it.to_le_bytes()[0])))
            .collect()
    }
}

/// Each colour with its drive levels, under a header.
pub fn levels_csv(colours: &[Codes], levels: &[[u16; 4]]) -> String {
    let mut text = "r,g,b,R,G,B,W\n".to_owned();
    for (Codes([r, g, b]), [red, green, blue, white]) in colours.iter().zip(levels) {
        writeln!(text, "{r},{g},{b},{red},{green},{blue},{white}").ok();
    }
    text
}

/// Evenly spaced from 0 to 255, with blue changing fastest.
pub(crate) fn grid(steps: u8) -> Vec<Codes> {
    let codes = || (0..steps).map(|step| round_u8(255.0 * f64::from(step) / f64::from(steps - 1)));
    codes()
        .flat_map(|r| codes().flat_map(move |g| codes().map(move |b| Codes([r, g, b]))))
        .collect()
}

/// What a file of code was made for. It is ASCII, which every tool reads.
fn header(circuit: &Scenario) -> Vec<String> {
    let weights = match circuit.weights() {
        Weights::Tuned => format!(
            "tuned on code values to panel {} at tolerance {}",
            circuit.value(&PANEL),
            circuit.tolerance()
        ),
        Weights::Published if circuit.shape().is_some_and(|it| it.levels() != PUBLISHED_LEVELS) => {
            "resampled by Subpixel Lab from the published four levels".into()
        }
        other => other.choice().id.into(),
    };
    let shape = circuit
        .shape()
        .map(|it| format!("levels {}, grouping {}, ", it.levels(), it.grouping().choice().id));
    vec![
        "CE-RRC RGB-to-RGBW conversion, generated by Subpixel Lab.".into(),
        "The method is from Chi Can, \"A Compact and Efficient Method of RGB to RGBW Data Conversion".into(),
        "for OLED Microdisplays\", University of Edinburgh, 2011.".into(),
        format!("Settings: {}weights {weights},", shape.unwrap_or_default()),
        "domain code, rounding hardware: W = (min(r, g, b) * weight) >> 8, taken from each of r, g and b.".into(),
        "Warning: this code has no gamma tables. On a panel with gamma, subtracting code values can dim".into(),
        "a picture and shift its colours. Open the link below in Subpixel Lab to see by how much.".into(),
        format!("In hardware it takes one pixel a clock, with {LATENCY} clocks of latency."),
        format!("Link: {}", link(circuit)),
    ]
}

/// Its panel is named by its id, since a name of the user's could end a comment.
fn firmware_header(scenario: &Scenario) -> Vec<String> {
    let converter = scenario.converter();
    let own = [&PANEL as &Setting, &DOMAIN, &MANAGE]
        .into_iter()
        .chain(converter.parameters.iter().copied());
    let settings: Vec<String> =
        own.map(|it| format!("{} {}", it.name, scenario.value(it).short())).collect();
    let source: String =
        converter.source.chars().map(|it| if it.is_ascii() { it } else { '"' }).collect();
    vec![
        format!("RGB-to-RGBW conversion by the converter {}, generated by Subpixel Lab.", converter.id),
        format!("Source of the method: {source}"),
        format!("Settings: {}, 8 bits.", settings.join(", ")),
        "The panel's response is included, so apply no gamma table afterwards. A load limit is not.".into(),
        format!("Link: {}", link(scenario)),
    ]
}

/// A panel's name and source would lie packed in it, where nobody who passes the code on sees them.
fn link(scenario: &Scenario) -> String {
    let own = scenario.preset().is_none().then(|| scenario.panel().description().clone());
    let unnamed = own.and_then(|own| {
        Panel::new(Description { name: "Own panel".into(), source: String::new(), ..own }).ok()
    });
    let scenario = unnamed.map_or_else(|| scenario.clone(), |it| scenario.with_panel(it).0);
    let link = scenario.rgbw_only().to_link_within_limit();
    link.map_or_else(|| "none, since the panel is too large for one".into(), |it| format!("#{it}"))
}
