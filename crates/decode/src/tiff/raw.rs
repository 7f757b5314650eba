//! Tells a camera's raw file from a TIFF. Most are TIFFs whose first page is a preview.

use crate::directory::Directory;

const SUBFILE_TYPE: u16 = 254;
const PHOTOMETRIC: u16 = 262;
const SUB_DIRECTORIES: u16 = 330;
const DNG_VERSION: u16 = 50_706;

/// The photometric interpretations of a sensor's samples: a colour filter array, and linear raw.
const SENSOR: [usize; 2] = [32_803, 34_892];

pub fn is_raw(file: &[u8]) -> bool {
    let Some(first) = Directory::first(file) else { return false };
    let is_sensor = |it: Directory| it.value(PHOTOMETRIC).is_some_and(|it| SENSOR.contains(&it));
    let is_reduced = first.value(SUBFILE_TYPE).is_some_and(|flags| flags & 1 == 1);
    first.value(DNG_VERSION).is_some()
        || is_sensor(first)
        || first.children(SUB_DIRECTORIES).any(|child| is_reduced || is_sensor(child))
}
