//! One named value of a file, in terms that all three formats share.

use std::ops::Range;

#[derive(Clone, Debug)]
pub struct Definition {
    /// With the groups that it lies in.
    pub path: String,
    /// As CSS. A reference in any format is a `var()`.
    pub value: String,
    /// Whether the file says that it is a colour, or that it is none.
    pub is_colour: Option<bool>,
    /// Where its value stands in the file.
    pub span: Range<usize>,
    pub form: Form,
}

/// How the value is written.
#[derive(Clone, Debug)]
pub enum Form {
    /// As CSS, or inside the quotation marks of a JSON string.
    Text,
    /// As another JSON value, which a string can replace.
    Json,
    /// With any alpha first.
    Android,
    /// As a colour object, with its colour space and the places of its components and its `hex`.
    Object { space: String, components: Vec<Range<usize>>, hex: Option<Range<usize>> },
}

/// One theme of a file.
#[derive(Default)]
pub struct Scope {
    pub group: String,
    /// The theme's own, each with its name there. Of two with one name, the later counts.
    pub named: Vec<(String, Definition)>,
    /// Where those begin that the theme lays over the ones that all themes share.
    pub own_from: usize,
    /// Those that can only be referred to.
    pub others: Vec<Definition>,
}

pub fn reference(name: &str) -> String {
    let mut text = "var(".to_owned();
    _ = cssparser::serialize_string(name, &mut text);
    text + ")"
}
