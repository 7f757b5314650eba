//! What a colour profile calls itself.

use crate::note::printable;
use moxcms::{ColorProfile, ProfileText};

pub fn name(profile: &ColorProfile) -> String {
    let text = profile.description.as_ref().and_then(|text| match text {
        ProfileText::PlainString(text) => Some(text),
        ProfileText::Localizable(texts) => texts.first().map(|text| &text.value),
        ProfileText::Description(text) => Some(&text.ascii_string),
    });
    let name = printable(text.map_or("", String::as_str), 60);
    if name.is_empty() { "its colour profile".into() } else { name }
}
