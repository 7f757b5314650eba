//! The one form of an answer: words, of which some are numbers. The page, the slides and the terminal all show it.

use std::fmt;

use crate::node::{Node, tag};
use crate::unit::Unit;

/// What a number means to whoever asked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    Gain,
    Cost,
    Neutral,
}

impl Tone {
    /// A cost that rounds to 0% is none.
    pub fn of_saving(percent: f64) -> Self {
        if percent <= -0.5 { Self::Cost } else { Self::Gain }
    }
}

/// It has no full stop.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sentence(Vec<Node>);

impl Sentence {
    pub fn of(words: impl Into<Node>) -> Self {
        Self::default().then(words)
    }

    pub fn then(mut self, words: impl Into<Node>) -> Self {
        self.0.push(words.into());
        self
    }

    /// A number that stands out.
    pub fn number(self, tone: Tone, number: impl Into<Node>) -> Self {
        let class = match tone {
            Tone::Gain => "",
            Tone::Cost => "costs",
            Tone::Neutral => "neutral",
        };
        self.then(tag("strong").class(class).add(number))
    }

    /// The same with its path in the JSON and its value there, which it shows in these words.
    pub fn figure_as(self, tone: Tone, path: &str, value: f64, words: String) -> Self {
        self.number(tone, tag("span").set("data-figure", path).set("data-value", value).add(words))
    }

    pub fn figure(self, tone: Tone, path: &str, value: f64, unit: Unit) -> Self {
        self.figure_as(tone, path, value, unit.show(Some(value)))
    }

    /// A saving in whole percent, without the sign that the words around it give.
    pub fn saving(self, path: Option<&str>, percent: f64) -> Self {
        let (tone, size) = (Tone::of_saving(percent), Unit::Percent(0).show(Some(percent.abs())));
        match path {
            Some(path) => self.figure_as(tone, path, percent, size),
            None => self.number(tone, size),
        }
    }

    pub fn node(self) -> Node {
        tag("span").all(self.0)
    }
}

impl fmt::Display for Sentence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fn write(nodes: &[Node], f: &mut fmt::Formatter<'_>) -> fmt::Result {
            nodes.iter().try_for_each(|node| match node {
                Node::Text(text) => f.write_str(text),
                Node::Element(.., children) => write(children, f),
            })
        }
        write(&self.0, f)
    }
}
