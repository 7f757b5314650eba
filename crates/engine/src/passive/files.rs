//! The files of the chosen scheme's drive, and of the display's tables.

use image::codecs::png::PngEncoder;
use image::{ExtendedColorType, ImageEncoder};
use subpixel_pmoled::Display;
use subpixel_scenario::Scenario;
use subpixel_scenario::files::drive::{self, DriveFile, tick_bits};
use subpixel_scenario::files::tables;

use super::Run;
use crate::pace::{Pace, finish};

impl Run {
    /// One file's content.
    pub fn file(&self, scenario: &Scenario, file: DriveFile) -> Vec<u8> {
        finish(async |pace| self.paced_file(scenario, file, pace).await)
    }

    pub(crate) async fn paced_file(
        &self,
        scenario: &Scenario,
        file: DriveFile,
        pace: &Pace,
    ) -> Vec<u8> {
        let (display, scheme) = (self.display(), scenario.scheme());
        let (own, source_ua) =
            (&self.frame(scheme, pace).await.drive, self.cost(scheme, pace).await.source_ua);
        let [injection, discharge] = drive::cells(own);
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
                drive::coe(scenario, source_ua, &injection, tick_bits(display))
            }
            DriveFile::DischargeCoe => drive::coe(scenario, source_ua, &discharge, 1),
            DriveFile::Header => drive::header(scenario, source_ua, own),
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
