//! What the page has to tell.

/// A later try at the same thing clears its notices.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topic {
    Images,
    /// What a drop held besides images.
    Drop,
    /// What came of the panels, scenarios and tables that were loaded last.
    Files,
    /// What the last step took away. It is shown with an Undo button.
    Undo,
    /// It is shown with a button that opens the list of work.
    Storage,
    /// Code that did not arrive. It is shown with a button that tries again.
    Download,
    Link,
    Settings,
    /// A typed colour; any change of view clears it.
    Colour,
    /// Shown in the editor, if that is open.
    Panel,
    Worker,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Notice {
    pub topic: Topic,
    pub is_error: bool,
    pub text: String,
}

impl Notice {
    pub fn error(topic: Topic, text: String) -> Self {
        Self { topic, is_error: true, text }
    }

    pub fn remark(topic: Topic, text: String) -> Self {
        Self { topic, is_error: false, text }
    }

    /// For a value that was refused.
    pub fn not_changed(topic: Topic, cause: impl std::fmt::Display) -> Self {
        Self::error(topic, format!("Not changed: {cause}."))
    }

    /// If more than one file came to be played.
    pub fn one_at_a_time(files: usize) -> Option<Self> {
        let text = format!("Files play one at a time, so this is the first of the {files}.");
        (files > 1).then(|| Self::remark(Topic::Drop, text))
    }
}
