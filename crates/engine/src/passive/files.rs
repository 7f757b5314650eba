//! The files of the chosen scheme's drive, and of the display's tables.

use image::codecs::png::PngEncoder;
use image::{ExtendedColorType, ImageEncoder};
use subpixel_formats::drive::{self, DriveFile, tick_bits};
use subpixel_formats::tables;
use subpixel_pmoled::{Display, Scheme, Ticks};
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::passive::{SCHEME, of_picture};
use subpixel_settings::{Named, Setting, short};

use super::run::Run;
use crate::progress::{Progress, finish};

impl Run {
    /// One file's content.
    pub fn file(&self, scenario: &Scenario, file: DriveFile) -> Vec<u8> {
        finish(async |progress| self.file_async(scenario, file, progress).await)
    }

    pub(crate) async fn file_async(
        &self,
        scenario: &Scenario,
        file: DriveFile,
        progress: &Progress,
    ) -> Vec<u8> {
        let (display, scheme) = (self.display(), scenario.scheme());
        let (own, source_ua) = (
            &self.frame(scheme, progress).await.drive,
            self.cost(scheme, progress).await.source_ua,
        );
        let [injection, discharge] = drive::cells(own);
        let comment = provenance(scenario, source_ua);
        let text = match file {
            DriveFile::InjectionPng => return grey_png(display, &injection, tick_bits(display)),
            DriveFile::DischargePng => {
                return grey_png(
                    display,
                    &discharge.iter().map(|bit| 255 * bit).collect::<Vec<_>>(),
                    8,
                );
            }
            DriveFile::InjectionCsv => drive::csv(display, &injection),
            DriveFile::DischargeCsv => drive::csv(display, &discharge),
            DriveFile::InjectionCoe => {
                drive::coe(display, &comment, &injection, tick_bits(display))
            }
            DriveFile::DischargeCoe => drive::coe(display, &comment, &discharge, 1),
            DriveFile::Header => drive::header(display, &comment, own),
            DriveFile::LevelsCsv => drive::csv(
                display,
                &self.levels().pixels().iter().map(|it| it.0.into()).collect::<Vec<_>>(),
            ),
            DriveFile::Tables1d => tables::write_curves(&display.curves()),
            DriveFile::Tables2d => tables::write_grid(&display.grid()),
        };
        text.into()
    }
}

/// The cells as they are, in 8 bits if those hold `bits`, and otherwise in 16.
fn grey_png(display: &Display, cells: &[u16], bits: u32) -> Vec<u8> {
    let (samples, kind): (Vec<u8>, _) = if bits <= 8 {
        (cells.iter().map(|cell| cell.to_le_bytes()[0]).collect(), ExtendedColorType::L8)
    } else {
        (cells.iter().flat_map(|cell| cell.to_ne_bytes()).collect(), ExtendedColorType::L16)
    };
    let ([width, height], mut file) = (display.size().map(u32::from), Vec::new());
    PngEncoder::new(&mut file).write_image(&samples, width, height, kind).expect("into memory");
    file
}

/// When things happen in a row, where the drive alone does not say.
fn timing(scheme: Scheme) -> &'static str {
    match scheme {
        Scheme::Ground => "Inject from the row's start, then discharge to 0 V at once.",
        Scheme::Precharge => {
            "Hold a lit pixel at threshold for 3/34 of the row, inject, then discharge to 0 V at once."
        }
        Scheme::Conventional => "Inject from the row's start, then discharge to threshold at once.",
        Scheme::BackToBack => {
            "A row that keeps its charge ends its injection at 31/34 of the row. The others inject from the start, then discharge to threshold at once."
        }
        _ => {
            "Inject from the row's start, then float. A discharge to threshold starts at 31/34 of the row."
        }
    }
}

/// What a file was made for.
fn provenance(scenario: &Scenario, source_ua: f64) -> [String; 4] {
    let (display, scheme) = (scenario.display(), scenario.scheme());
    let [columns, rows] = display.size();
    let pair = |it: &Setting| Some(format!("&{}={}", it.name, scenario.values().given(it)?));
    let settings: String = of_picture().chain([&SCHEME as &Setting]).filter_map(pair).collect();
    let tables = if scenario.has_tables_for(scheme) { ", with measured tables" } else { "" };
    [
        format!(
            "Subpixel Lab: {} on a {columns} x {rows} passive OLED, row by row.",
            scheme.choice().id
        ),
        format!(
            "A tick is {} us, a row {} us, and the source {} uA.",
            short(1e6 * display.seconds(Ticks(1))),
            short(1e6 * display.row_seconds()),
            short(source_ua)
        ),
        timing(scheme).into(),
        format!("Settings: #v=1{settings}{tables}"),
    ]
}
