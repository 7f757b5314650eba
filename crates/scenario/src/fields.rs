//! A link as keys and values.

use subpixel_color::quantize::floor_u32;
use subpixel_settings::ValueError;

/// The link format that this release writes.
pub const VERSION: u32 = 1;

/// The longest link, in bytes.
pub const LINK_LIMIT: usize = 64 * 1024;

/// The keys that say what the page shows, in the order that it writes them. They change no figure, so a
/// scenario passes over them.
pub const VIEW_KEYS: [&str; 96] = [
    "sample",
    "crop",
    "tab",
    "figure",
    "editor",
    "panel-part",
    "panel-unit",
    "settings",
    "view",
    "zoom",
    "at",
    "pixel",
    "colour",
    "versus",
    "brightness",
    "clipped",
    "layout",
    "mode",
    "loupe",
    "plane",
    "plot",
    "layers",
    "select",
    "detail",
    "ramp",
    "divider",
    "enlarge",
    "clock",
    "section",
    "oled-pixel",
    "oled-zoom",
    "oled-at",
    "scope-rows",
    "budget",
    "leds",
    "wall-pixel",
    "guide",
    "meter",
    "volts",
    "strip-leds",
    "order",
    "readings",
    "rest-from",
    "load-limit",
    "readings-of",
    "other-meter",
    "other-readings",
    "option",
    "screen",
    "aspect",
    "shading",
    "exposure",
    "turn",
    "text",
    "text-at",
    "learn",
    "mix",
    "surface",
    "drive",
    "match",
    "spectrum",
    "metamer",
    "filters",
    "pair",
    "wavelength",
    "lamps",
    "matched",
    "curves",
    "standard",
    "grey-code",
    "colours",
    "deficiency",
    "severity",
    "dots-zoom",
    "white-share",
    "white-tint",
    "cube-turn",
    "theme",
    "projector",
    "embed",
    "present",
    "loop",
    "closer",
    "set",
    "files",
    "question",
    "screens",
    "try",
    "against",
    "images",
    "image-checksum",
    "lesson",
    "lesson-data",
    "draft",
    "step",
    "edit",
];

/// A link's keys and values. Each part of the program takes its own.
#[derive(Clone, Debug, Default)]
pub struct Fields {
    pairs: Vec<(String, String)>,
    problems: Vec<String>,
}

impl Fields {
    /// Reads a whole address or its fragment, as it may come out of a mail or a chat.
    pub fn read(link: &str) -> Self {
        if link.len() > LINK_LIMIT {
            let problem = format!("the link is over the limit of {} KB", LINK_LIMIT / 1024);
            return Self { pairs: Vec::new(), problems: vec![problem] };
        }
        Self::read_unlimited(link)
    }

    /// The same for a link that this program wrote.
    pub fn read_unlimited(link: &str) -> Self {
        let bare = if link.contains("://") { "" } else { link };
        let fragment = link.split_once('#').map_or(bare, |(_, fragment)| fragment);
        let fragment = fragment.trim().replace("&amp;", "&");
        Self::of(form_urlencoded::parse(fragment.as_bytes()))
    }

    /// From keys and values that are apart already.
    pub fn of(pairs: impl Iterator<Item = (impl AsRef<str>, impl AsRef<str>)>) -> Self {
        let pairs = pairs.map(|(key, value)| {
            (key.as_ref().trim().to_ascii_lowercase(), value.as_ref().trim().to_owned())
        });
        let mut fields = Self { pairs: pairs.collect(), problems: Vec::new() };
        fields.take("v", |version| match version.parse() {
            Ok(1..=VERSION) => Ok(()),
            _ => Err(format!("the link is version “{version}”, but this release knows {VERSION}")),
        });
        fields
    }

    /// Removes a key and parses its last value. A refusal is noted, and gives `None`.
    pub fn take<T, E: ToString>(
        &mut self,
        key: &str,
        parse: impl FnOnce(&str) -> Result<T, E>,
    ) -> Option<T> {
        let value = self.take_text(key)?;
        parse(&value).map_err(|problem| self.problems.push(problem.to_string())).ok()
    }

    /// The same for a key that may have any value.
    #[inline(never)]
    pub fn take_text(&mut self, key: &str) -> Option<String> {
        self.pairs.extract_if(.., |pair| pair.0 == key).last().map(|(_, value)| value)
    }

    /// The same for a column and a row. A refusal gives the `example`.
    pub fn take_pixel(&mut self, key: &str, example: &str) -> Option<[u32; 2]> {
        self.take(key, |text| {
            typed_pixel(text).ok_or_else(|| {
                ValueError::not_accepted(
                    key,
                    &format!("a column and a row such as {example}"),
                    text,
                )
            })
        })
    }

    /// Whether no keys are left but these.
    pub fn has_only(&self, keys: &[&str]) -> bool {
        self.pairs.iter().all(|pair| keys.contains(&&*pair.0))
    }

    /// Whether this key is among those that are left.
    pub fn has(&self, key: &str) -> bool {
        self.pairs.iter().any(|pair| pair.0 == key)
    }

    /// Whether a key that is left has this value, in any letter case.
    pub(crate) fn holds(&self, key: &str, value: &str) -> bool {
        self.pairs.iter().any(|pair| pair.0 == key && pair.1.eq_ignore_ascii_case(value))
    }

    pub(crate) fn rename(&mut self, from: &str, to: &str) {
        self.pairs.iter_mut().filter(|pair| pair.0 == from).for_each(|pair| pair.0 = to.into());
    }

    /// Removes keys that may come many times, and gives each pair in the link's order.
    pub fn take_all(&mut self, keys: &[&str]) -> Vec<(String, String)> {
        self.pairs.extract_if(.., |pair| keys.contains(&&*pair.0)).collect()
    }

    /// Adds the keys of another link.
    pub fn add(&mut self, link: &str) {
        self.pairs.extend(Self::read(link).pairs);
    }

    pub(crate) fn report(&mut self, problem: String) {
        self.problems.push(problem);
    }

    /// What was refused, and what nobody took.
    pub fn problems(mut self) -> Vec<String> {
        let unknown = self.pairs.iter().filter(|(key, _)| !VIEW_KEYS.contains(&key.as_str()));
        self.problems.extend(unknown.map(|(key, _)| format!("there is no setting called “{key}”")));
        self.problems
    }
}

/// Reads `column,row`.
pub fn typed_pixel(text: &str) -> Option<[u32; 2]> {
    let number = |part: &str| part.trim().parse().ok().filter(|it| (0.0..=65_535.0).contains(it));
    let (column, row) = text.split_once(',')?;
    Some([number(column)?, number(row)?].map(floor_u32))
}
