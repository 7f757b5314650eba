//! Bars that are divided into named parts.

use crate::glossary::Unit;
use crate::node::{Node, tag};

/// A part's colour class, its name and its size.
pub type Part = (&'static str, &'static str, f64);

/// A bar that would fill its box at `widest`, where about `letters` fit.
pub fn bar(parts: &[Part], widest: f64, unit: Unit, letters: f64) -> Node {
    let part = |&(class, name, size): &Part| {
        let (share, described) = (size / widest, format!("{name} {}", unit.show(Some(size))));
        let fits = |text: &&str| text.len() as f64 + 1.0 < letters * share;
        let length = tag("span").class(class).set("style", format!("width:{}%", 100.0 * share));
        if name.is_empty() {
            return length;
        }
        (length.set("role", "img"))
            .set("aria-label", &described)
            .set("title", &described)
            .add([&*described, name].into_iter().find(fits).unwrap_or_default())
    };
    tag("div").class("bar").all(parts.iter().filter(|part| part.2 > 0.0).map(part))
}

/// The parts' colours and names, in their order along a bar.
pub fn legend(parts: impl IntoIterator<Item = (&'static str, &'static str)>) -> Node {
    tag("div").class("keys").all(parts.into_iter().map(|(class, name)| {
        tag("span").class("key").add(tag("i").class(&format!("chip filled {class}"))).add(name)
    }))
}
