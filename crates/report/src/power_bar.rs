//! One quantity as a bar, with its name and its value above.

use crate::node::{Node, tag};

/// A bar that is as long as `value`'s share of `full`. The `class` `chosen` picks it out.
pub fn bar(class: &str, name: impl Into<Node>, text: String, [value, full]: [f64; 2]) -> Node {
    let percent = if full > 0.0 { (100.0 * value / full).clamp(0.0, 100.0) } else { 0.0 };
    let length = tag("i").set("style", format!("width:{percent:.1}%"));
    (tag("div").class(format!("power-bar {class}").trim_end())).all([
        tag("span").add(name),
        tag("b").add(text),
        tag("div").add(length),
    ])
}
