//! What a file says about its colours, as a profile.

use crate::chromaticities::{SRGB, profile_of};
use moxcms::{
    CicpColorPrimaries, CicpProfile, ColorProfile, DataColorSpace, MatrixCoefficients,
    TransferCharacteristics,
};

use crate::directory::Directory;
use crate::{display_curve, interop, profile_name};

#[derive(Clone, Debug)]
pub enum ColourTag {
    /// ITU-T H.273's primaries, transfer function, matrix and full-range flag.
    Cicp([u8; 4]),
    Icc(Vec<u8>),
    Srgb,
    /// A display's exponent, and x and y of white, red, green and blue.
    Described {
        gamma: Option<f32>,
        chromaticities: Option<[f32; 8]>,
    },
    AdobeRgb,
    /// An EXR file's `colorInteropID`.
    Interop(String),
}

impl ColourTag {
    /// The mark of DCF 2.0's optional colour space, which cameras write in place of a profile.
    pub fn of_exif(exif: &[u8]) -> Option<Self> {
        const EXIF: u16 = 0x8769;
        const COLOUR_SPACE: u16 = 0xA001;
        const INTEROPERABILITY: u16 = 0xA005;
        const INDEX: u16 = 1;
        const UNCALIBRATED: usize = 0xFFFF;
        /// Not in the standard, but some cameras write it.
        const ADOBE_RGB: usize = 2;
        let camera = Directory::first(exif)?.children(EXIF).next()?;
        let is_r03 = |it: Directory| it.values(INDEX).take(3).eq(b"R03".map(usize::from));
        let is_adobe = match camera.value(COLOUR_SPACE)? {
            UNCALIBRATED => camera.children(INTEROPERABILITY).any(is_r03),
            other => other == ADOBE_RGB,
        };
        is_adobe.then_some(Self::AdobeRgb)
    }

    /// A TIFF's white point and primaries.
    pub fn of_tiff(file: &[u8]) -> Option<Self> {
        let first = Directory::first(file)?;
        let parts: Vec<usize> =
            first.values(318).take(4).chain(first.values(319).take(12)).collect();
        let fractions: [[usize; 2]; 8] = parts.as_chunks().0.try_into().ok()?;
        let chromaticities = Some(fractions.map(|[above, below]| above as f32 / below as f32));
        Some(Self::Described { gamma: None, chromaticities })
    }

    /// The endpoints and the gamma of a calibrated bitmap, from version 4 of its header on.
    pub fn of_bmp(file: &[u8]) -> Option<Self> {
        let word = |place: usize| Some(u32::from_le_bytes(*file.get(place..)?.first_chunk()?));
        if word(14)? < 108 || word(70)? != 0 || word(74)? == 0 {
            return None;
        }
        let mut own = SRGB;
        for (xy, place) in own[2..].chunks_mut(2).zip([74, 86, 98]) {
            let [x, y, z] = [word(place)?, word(place + 4)?, word(place + 8)?].map(|it| it as f32);
            xy.copy_from_slice(&[x / (x + y + z), y / (x + y + z)]);
        }
        let gamma = Some(word(114)?).filter(|&it| it > 0).map(|it| it as f32 / 65_536.0);
        Some(Self::Described { gamma, chromaticities: Some(own) })
    }

    /// Whether black is 16 and white 235, as in video.
    pub fn has_narrow_range(&self) -> bool {
        matches!(self, Self::Cicp([.., 0]))
    }

    /// What messages call it.
    pub fn noun(&self) -> &'static str {
        match self {
            Self::Icc(_) => "colour profile",
            Self::Described { .. } => "gamma or chromaticity tag",
            _ => "colour tag",
        }
    }

    /// With the name of its colours. `None` if it is damaged, or names none that are known.
    pub fn profile(&self) -> Option<(ColorProfile, String)> {
        match *self {
            Self::Cicp([primaries, transfer, 0, _]) => of_cicp(primaries, transfer),
            Self::Cicp(_) => None,
            Self::Icc(ref icc) => {
                let own = ColorProfile::new_from_slice(icc).ok()?;
                let name = profile_name::name(&own);
                matches!(own.color_space, DataColorSpace::Rgb | DataColorSpace::Gray)
                    .then(|| (display_curve::settle(own), name))
            }
            Self::Srgb => Some((ColorProfile::new_srgb(), "sRGB".into())),
            Self::Described { gamma, chromaticities } => described(gamma, chromaticities),
            Self::Interop(ref id) => interop::profile(id),
            Self::AdobeRgb => Some((ColorProfile::new_adobe_rgb(), "Adobe RGB".into())),
        }
    }
}

fn of_cicp(primaries: u8, transfer: u8) -> Option<(ColorProfile, String)> {
    let profile = ColorProfile::new_from_cicp(CicpProfile {
        color_primaries: CicpColorPrimaries::try_from(primaries).ok()?,
        transfer_characteristics: TransferCharacteristics::try_from(transfer).ok()?,
        matrix_coefficients: MatrixCoefficients::Identity,
        full_range: true,
    });
    let gamut = match primaries {
        1 => "BT.709".into(),
        9 => "BT.2020".into(),
        11 => "DCI-P3".into(),
        12 => "Display P3".into(),
        other => format!("H.273's primaries {other}"),
    };
    let curve = match transfer {
        _ if display_curve::is_video(&profile) => " video, with the gamma 2.4 of BT.1886",
        8 => ", linear",
        16 => " PQ",
        18 => " HLG",
        _ => "",
    };
    profile.red_trc.is_some().then(|| (display_curve::settle(profile), gamut + curve))
}

fn described(gamma: Option<f32>, own: Option<[f32; 8]>) -> Option<(ColorProfile, String)> {
    let own = own.filter(|own| own.iter().zip(SRGB).any(|(a, b)| (a - b).abs() > 0.002));
    // Programs write a gamma of about 2.2 to mean sRGB's curve.
    let gamma = gamma.filter(|gamma| own.is_some() || (gamma - 2.2).abs() > 0.05);
    let parts = [gamma.map(|it| format!("gamma {it:.1}")), own.map(|_| "its own primaries".into())];
    let parts: Vec<String> = parts.into_iter().flatten().collect();
    Some((profile_of(gamma, own)?, parts.join(" and ")))
}
