//! Where a JPEG's picture ends. Its end marker may be missing, or may stand where it was cut.

const RESTART_INTERVAL: u8 = 0xDD;
const END_OF_IMAGE: u8 = 0xD9;
const START_OF_SCAN: u8 = 0xDA;

/// The coefficients of a block.
const BLOCK: usize = 64;

#[derive(Default)]
pub struct Scans {
    pub is_progressive: bool,
    pub has_restarts: bool,
    /// Whether its end marker comes before the finest detail, as a progressive one's may.
    pub is_coarse: bool,
    pub count: usize,
    /// Where the last one's data ends in the file.
    pub end: usize,
    /// How many of the components' coefficients they give at full precision.
    finished: usize,
}

impl Scans {
    /// `None` if the file stops before a scan that its picture needs.
    pub fn of(file: &[u8]) -> Option<Self> {
        let (mut scans, mut place, mut components) = (Self::default(), 2, 1);
        while scans.finished < BLOCK * components {
            place = next_marker(file, place)?;
            let marker = file[place + 1];
            if marker == END_OF_IMAGE {
                scans.is_coarse = true;
                return (scans.is_progressive && scans.count > 0).then_some(scans);
            }
            let length = usize::from(u16::from_be_bytes(*file.get(place + 2..)?.first_chunk()?));
            let segment = file.get(place + 2..)?.get(..length)?;
            place += 2 + length;
            if matches!(marker, 0xC0..=0xC3 | 0xC9..=0xCB) {
                // The start of a frame, as in T.81, B.2.2.
                (scans.is_progressive, components) = (marker % 4 == 2, (*segment.get(7)?).into());
            } else if marker == RESTART_INTERVAL {
                scans.has_restarts = segment.get(2..4)? != [0, 0];
            } else if marker == START_OF_SCAN {
                scans.add(segment)?;
                scans.end =
                    next_marker(file, place).unwrap_or_else(|| without_padding(file).max(place));
                place = scans.end;
            }
        }
        Some(scans)
    }

    /// From a scan's header, as in ITU-T T.81, B.2.3.
    fn add(&mut self, header: &[u8]) -> Option<()> {
        let &[_, _, components, .., first, last, precision] = header else { return None };
        let coefficients = match precision % 16 {
            _ if !self.is_progressive => BLOCK,
            0 => usize::from(last.saturating_sub(first)) + 1,
            _ => 0,
        };
        self.finished += usize::from(components) * coefficients;
        self.count += 1;
        Some(())
    }
}

/// The length of a file without the zeros that a broken download leaves. They would decode as pixels.
fn without_padding(file: &[u8]) -> usize {
    const LEAST: usize = 32;
    let zeros = file.iter().rev().take_while(|&&byte| byte == 0).count();
    // The first may be the stuffing after 0xFF.
    file.len() - if zeros >= LEAST { zeros - 1 } else { 0 }
}

/// Stuffed zeros, fill bytes and restart markers are part of a scan's data.
fn next_marker(file: &[u8], from: usize) -> Option<usize> {
    let mut places = memchr::memchr_iter(0xFF, file.get(from..)?).map(|offset| from + offset);
    places.find(|place| !matches!(file.get(place + 1), None | Some(0 | 0xD0..=0xD7 | 0xFF)))
}
