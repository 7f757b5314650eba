//! CMYK to sRGB, with a profile or without.

use crate::{profile_name, transform};
use std::sync::Arc;

use moxcms::{ColorProfile, DataColorSpace, Layout, Transform16BitExecutor};
use subpixel_color::quantize::round_u8;

use crate::note::Note;

pub struct Press(Option<Arc<Transform16BitExecutor>>);

impl Press {
    /// With a note on how it converts.
    pub fn new(icc: Option<&[u8]>) -> (Self, Note) {
        let profiled = |icc| {
            let own = ColorProfile::new_from_slice(icc)
                .ok()
                .filter(|it| it.color_space == DataColorSpace::Cmyk)?;
            let (srgb, options) = transform::destination();
            // moxcms takes any four channels under this layout.
            let transform =
                own.create_transform_16bit(Layout::Rgba, &srgb, Layout::Rgb, options).ok()?;
            Some((Self(Some(transform)), Note::FromCmyk(Some(profile_name::name(&own)))))
        };
        icc.and_then(profiled).unwrap_or((Self(None), Note::FromCmyk(None)))
    }

    /// From four inks a pixel, where 65,535 is full cover.
    pub fn print(&self, inks: &[u16]) -> Vec<[u8; 3]> {
        let share = |sample: u16| f64::from(sample) / 65_535.0;
        let mut deep = vec![0; inks.len() / 4 * 3];
        if self.0.as_ref().is_some_and(|transform| transform.transform(inks, &mut deep).is_ok()) {
            let pixels = deep.as_chunks::<3>().0.iter();
            return pixels.map(|rgb| rgb.map(|it| round_u8(255.0 * share(it)))).collect();
        }
        let naive = |&[c, m, y, k]: &[u16; 4]| {
            [c, m, y].map(|ink| round_u8(255.0 * (1.0 - share(ink)) * (1.0 - share(k))))
        };
        inks.as_chunks().0.iter().map(naive).collect()
    }
}
