//! The user's own words that a link holds, so that nobody passes them on unseen.

use subpixel_report::panel_words::{also_holds, packed_in_link};

use crate::state::State;
use crate::view::VersusView;

impl State {
    /// A sentence after a space; `None` if it holds none. The link holds those of every tab.
    pub fn own_words_in_link(&self) -> Option<String> {
        let mut things = packed_in_link(&self.scenario);
        let (question, text) = (&self.what_if.linked.question.wording, &self.view.sides.text);
        if !question.is_empty() {
            things.push(format!("your question “{question}”"));
        }
        if *text != VersusView::default().text {
            things.push(format!("your text “{text}”"));
        }
        also_holds(&things)
    }
}
