//! What a gain map's samples stand for, from Ultra HDR's XMP or from ISO 21496-1's segment.

/// Each array is by channel.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Metadata {
    /// The gains of the least and the greatest sample, in stops.
    pub stops: [[f64; 3]; 2],
    pub gamma: [f64; 3],
    /// Added to the ordinary picture before the gain, and taken from the HDR one after it.
    pub offsets: [[f64; 3]; 2],
    /// Whether the gain acts in the picture's primaries, rather than in the map's.
    pub uses_base_primaries: bool,
}

impl Metadata {
    fn if_possible(self) -> Option<Self> {
        /// No picture has more range.
        const MOST_STOPS: f64 = 24.0;
        let is_possible = self.stops.as_flattened().iter().all(|it| it.abs() <= MOST_STOPS)
            && self.gamma.iter().all(|it| (0.01..=100.0).contains(it))
            && self.offsets.as_flattened().iter().all(|it| it.abs() <= 1.0);
        is_possible.then_some(self)
    }

    /// From what follows the segment's name. `None` if it is damaged, or makes an HDR picture dimmer.
    pub fn of_iso(mut bytes: &[u8]) -> Option<Self> {
        const THREE_CHANNELS: u8 = 0x80;
        const BASE_PRIMARIES: u8 = 0x40;
        // A draft's flags, which libultrahdr writes.
        const COMMON_DENOMINATOR: u8 = 0x08;
        const BACKWARD: u8 = 0x04;
        let &[0, 0, _, _, flags] = bytes.split_off(..5)? else { return None };
        let mut word = || bytes.split_off(..4)?.try_into().ok();
        let common = if flags & COMMON_DENOMINATOR == 0 { None } else { Some(word()?) };
        let mut fraction = || {
            let above = f64::from(i32::from_be_bytes(word()?));
            Some(above / f64::from(u32::from_be_bytes(common.or_else(&mut word)?)))
        };
        let [base_headroom, other_headroom] = [fraction()?, fraction()?];
        let mut channel =
            || Some([fraction()?, fraction()?, fraction()?, fraction()?, fraction()?]);
        let first = channel()?;
        let channels =
            if flags & THREE_CHANNELS == 0 { [first; 3] } else { [first, channel()?, channel()?] };
        let all = |field: usize| channels.map(|it| it[field]);
        let own = Self {
            stops: [all(0), all(1)],
            gamma: all(2),
            offsets: [all(3), all(4)],
            uses_base_primaries: flags & BASE_PRIMARIES != 0,
        };
        own.if_possible().filter(|_| flags & BACKWARD == 0 && base_headroom <= other_headroom)
    }

    /// The same from a segment that may be XMP, with the defaults of Ultra HDR.
    pub fn of_xmp(text: &str) -> Option<Self> {
        let of = |name: &str, default: Option<f64>| {
            let Some(values) = values(text, name) else { return default.map(|it| [it; 3]) };
            match values.iter().map(|it| it.parse().ok()).collect::<Option<Vec<f64>>>()?[..] {
                [all] => Some([all; 3]),
                [r, g, b] => Some([r, g, b]),
                _ => None,
            }
        };
        let is_hdr = values(text, "BaseRenditionIsHDR")
            .is_some_and(|it| it.iter().any(|it| it.eq_ignore_ascii_case("true")));
        let own = Self {
            stops: [of("GainMapMin", Some(0.0))?, of("GainMapMax", None)?],
            gamma: of("Gamma", Some(1.0))?,
            offsets: [of("OffsetSDR", Some(1.0 / 64.0))?, of("OffsetHDR", Some(1.0 / 64.0))?],
            uses_base_primaries: true,
        };
        own.if_possible().filter(|_| !is_hdr)
    }
}

/// A property's attribute, or the text in its element, where a sequence may have three.
fn values<'a>(xmp: &'a str, name: &str) -> Option<Vec<&'a str>> {
    let name = format!("hdrgm:{name}");
    let after = xmp.split_once(&name)?.1.trim_start();
    if let Some(quoted) = after.strip_prefix('=') {
        return Some(vec![quoted.split(['"', '\'']).nth(1)?.trim()]);
    }
    let texts = after.split_once(&name)?.0.split('<').filter_map(|it| it.split_once('>'));
    Some(texts.map(|it| it.1.trim()).filter(|it| !it.is_empty()).collect())
}
