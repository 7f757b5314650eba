//! A tree of HTML or SVG. Text stays text, whoever renders it.

use std::fmt::{self, Display};

use subpixel_formats::is_unprintable;

use crate::unit::Unit;

/// The page turns it into elements, and `Display` into markup.
#[derive(Clone, Debug, PartialEq)]
pub enum Node {
    /// Plain text.
    Text(String),
    /// A tag, its attributes and its children.
    Element(&'static str, Vec<(&'static str, String)>, Vec<Node>),
}

/// An empty element.
pub(crate) fn tag(name: &'static str) -> Node {
    Node::Element(name, Vec::new(), Vec::new())
}

/// A number of a comparison, by its path within that.
pub(crate) fn figure(path: &str, value: impl Into<Option<f64>>, unit: Unit) -> Node {
    figure_at(format!("compare.{path}"), value.into(), unit)
}

/// A number as shown, with its path in the JSON and its unrounded value.
pub(crate) fn figure_at(path: String, value: Option<f64>, unit: Unit) -> Node {
    (tag("span").set("data-figure", path))
        .set("data-value", value.map_or("null".into(), |value| value.to_string()))
        .add(unit.show(value))
}

/// A table with a row of column headings.
pub(crate) fn table(
    class: &'static str,
    headings: impl IntoIterator<Item = impl Into<Node>>,
    rows: impl IntoIterator<Item = Node>,
) -> Node {
    let headings = headings.into_iter().map(|heading| match heading.into() {
        cell @ Node::Element("th", ..) => cell,
        content => tag("th").add(content),
    });
    let head = tag("thead").add(tag("tr").all(headings.map(|cell| cell.set("scope", "col"))));
    tag("table").class(class).add(head).add(tag("tbody").all(rows))
}

/// A table's row, with its heading.
pub(crate) fn row(heading: impl Into<Node>, cells: impl IntoIterator<Item = Node>) -> Node {
    let cells = cells.into_iter().map(|cell| tag("td").add(cell));
    tag("tr").add(tag("th").set("scope", "row").add(heading)).all(cells)
}

impl Node {
    pub fn set(mut self, name: &'static str, value: impl Display) -> Self {
        if let Self::Element(_, attributes, _) = &mut self {
            attributes.push((name, value.to_string()));
        }
        self
    }

    pub fn class(self, class: &str) -> Self {
        if class.is_empty() { self } else { self.set("class", class) }
    }

    #[expect(clippy::should_implement_trait, reason = "it adds a child, and is no sum")]
    pub fn add(self, child: impl Into<Self>) -> Self {
        self.all([child])
    }

    pub fn all(mut self, more: impl IntoIterator<Item = impl Into<Self>>) -> Self {
        if let Self::Element(.., children) = &mut self {
            children.extend(more.into_iter().map(Into::into));
        }
        self
    }
}

impl From<String> for Node {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<&str> for Node {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

impl Display for Node {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Text(text) => f.write_str(&escaped(text)),
            Self::Element(name, attributes, children) => {
                write!(f, "<{name}")?;
                for (name, value) in attributes {
                    write!(f, " {name}=\"{}\"", escaped(value))?;
                }
                if *name == "img" {
                    return f.write_str("/>");
                }
                f.write_str(">")?;
                children.iter().try_for_each(|child| child.fmt(f))?;
                write!(f, "</{name}>")
            }
        }
    }
}

/// XML has no way to write most control characters, not even as entities.
pub(crate) fn printable(text: &str) -> String {
    text.replace(is_unprintable, "\u{FFFD}")
}

fn escaped(text: &str) -> String {
    let text = printable(text);
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}
