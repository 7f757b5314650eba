//! What is known of an image file without a decoder: its kind, and whether it is within limits.

use subpixel_settings::{OverLimit, choices};

choices! {
    /// How far an image's own colours reach.
    Range {
        Srgb = "srgb", "sRGB";
        Wide = "wide", "wide-gamut";
        Hdr = "hdr", "HDR";
    }
}

/// How much of a file's start tells its kind.
pub const HEAD: usize = 4096;

const MAX_FILE_MB: u64 = 256;
const MAX_SIDE: u32 = 65_535;

/// The largest image.
pub const MAX_PIXELS: u64 = 120_000_000;

/// Why a raw file is refused, as a clause.
pub const RAW_FILE: &str = "it is a camera's raw file, which a photo editor has to develop first";

/// What a file is, by its content.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// PNG, JPEG, WebP, GIF, BMP, TIFF, Radiance HDR or EXR: the engine reads it.
    Decodable,
    /// A browser may read it. Its name, and its media type.
    ForBrowser(&'static str, &'static str),
    /// A format that may hold HDR, and that nothing here reads. Its name.
    UnreadHdr(&'static str),
    /// Anything else, as a clause.
    Other(&'static str),
}

impl Kind {
    pub const JPEG_XL: Self = Self::ForBrowser("JPEG XL", "image/jxl");

    /// From the file's first [`HEAD`] bytes, or more.
    pub fn of(file: &[u8]) -> Self {
        const MAGIC: [&[u8]; 11] = [
            b"#?RADIANCE",
            b"#?RGBE",
            b"\x76\x2F\x31\x01",
            b"\x89PNG",
            b"\xFF\xD8\xFF",
            b"GIF87a",
            b"GIF89a",
            b"II*\0",
            b"MM\0*",
            b"II+\0",
            b"MM\0+",
        ];
        // Canon, Fujifilm, Minolta, Olympus, Panasonic and Sigma. The others' are TIFFs.
        const RAW_MAGIC: [(usize, &[u8]); 10] = [
            (6, b"HEAPCCDR"),
            (8, b"CR\x02\0"),
            (4, b"ftypcrx "),
            (0, b"FUJIFILMCCD-RAW"),
            (0, b"\0MRM"),
            (0, b"IIRO"),
            (0, b"IIRS"),
            (0, b"MMOR"),
            (0, b"IIU\0"),
            (0, b"FOVb"),
        ];
        let head = &file[..file.len().min(HEAD)];
        let at =
            |place: usize, word: &[u8]| head.get(place..).is_some_and(|it| it.starts_with(word));
        let find =
            |word: &[u8]| head.windows(word.len()).position(|it| it.eq_ignore_ascii_case(word));
        // A bitmap's second header has a small length, which no text that starts with BM has.
        let bitmap = at(0, b"BM") && at(15, b"\0\0\0");
        if RAW_MAGIC.iter().any(|&(place, magic)| at(place, magic)) {
            return Self::Other(RAW_FILE);
        }
        if MAGIC.iter().any(|magic| at(0, magic)) || bitmap || at(0, b"RIFF") && at(8, b"WEBP") {
            return Self::Decodable;
        }
        if at(4, b"ftyp") {
            let brands = &head[8..head.len().min(usize::from(head[3])).max(8)];
            let has =
                |wanted: &[&[u8; 4]]| brands.as_chunks().0.iter().any(|it| wanted.contains(&it));
            return if has(&[b"avif", b"avis"]) {
                Self::ForBrowser("AVIF", "image/avif")
            } else if has(&[b"heic", b"heix", b"mif1", b"msf1"]) {
                Self::ForBrowser("HEIC", "image/heic")
            } else {
                Self::Other("it is a video, not an image")
            };
        }
        let is_markup =
            head.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(head).trim_ascii_start().starts_with(b"<");
        match (find(b"<html").or(find(b"<!doctype html")), find(b"<svg")) {
            (page, Some(svg)) if is_markup && page.is_none_or(|page| svg < page) => {
                Self::ForBrowser("SVG", "image/svg+xml")
            }
            (Some(_), _) if is_markup => Self::Other("it is a web page, not an image"),
            _ if file.is_empty() => Self::Other("it is empty"),
            _ if at(0, b"%PDF") => Self::Other("it is a PDF document, not an image"),
            _ if at(0, b"PK\x03\x04") => {
                Self::Other("it is a zip archive or an office document, not an image")
            }
            _ if at(0, b"8BPS") => Self::Other("it is a Photoshop file, which is not read"),
            _ if at(0, b"\xFF\x0A") || at(4, b"JXL ") => Self::JPEG_XL,
            _ if at(0, b"II\xBC") => Self::UnreadHdr("JPEG XR"),
            _ => Self::Other("its content is not an image in a known format"),
        }
    }

    /// Whether it is worth trying as an image.
    pub fn is_image(self) -> bool {
        !matches!(self, Self::Other(_))
    }
}

/// Refuses an image by its file's size alone, before it is read.
///
/// # Errors
/// Names the limit.
pub fn check_file_size(bytes: u64) -> Result<(), OverLimit> {
    OverLimit::check("it is", bytes.div_ceil(1 << 20), MAX_FILE_MB, "MB for an image")
}

/// Refuses an image by its width and height.
///
/// # Errors
/// Names the limit.
pub fn check_size([width, height]: [u32; 2]) -> Result<(), OverLimit> {
    OverLimit::check(
        &format!("at {width} × {height} it is"),
        width.max(height).into(),
        MAX_SIDE.into(),
        "pixels a side",
    )?;
    check_megapixels([width, height], MAX_PIXELS / 1_000_000, "megapixels")
}

/// Refuses an animation by its width and height. Each frame is decoded whole, as it plays.
///
/// # Errors
/// Names the limit.
pub fn check_animation_size(size: [u32; 2]) -> Result<(), OverLimit> {
    check_megapixels(size, 9, "megapixels for an animation")
}

/// Refuses an image of floats by its width and height. Decoding takes up to 32 bytes a pixel.
///
/// # Errors
/// Names the limit.
pub fn check_linear_size(size: [u32; 2]) -> Result<(), OverLimit> {
    check_megapixels(size, 40, "megapixels for an image of floats")
}

fn check_megapixels(
    [width, height]: [u32; 2],
    most: u64,
    unit: &'static str,
) -> Result<(), OverLimit> {
    let megapixels = (u64::from(width) * u64::from(height)).div_ceil(1_000_000);
    OverLimit::check(&format!("at {width} × {height} it is"), megapixels, most, unit)
}

/// In a folder, such a file is tried even if its content is no image, so that it is refused by name.
pub fn is_named_as_image(name: &str) -> bool {
    const EXTENSIONS: [&str; 14] = [
        "png", "jpg", "jpeg", "webp", "gif", "bmp", "tif", "tiff", "hdr", "exr", "avif", "heic",
        "jxl", "svg",
    ];
    name.rsplit_once('.')
        .is_some_and(|(_, own)| EXTENSIONS.iter().any(|it| it.eq_ignore_ascii_case(own)))
}
