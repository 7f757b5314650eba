//! Keeps each number on the page on one line with its unit, whichever component wrote it.

use gloo::utils::document;
use js_sys::Array;
use subpixel_report::with_units_tied;
use wasm_bindgen::prelude::*;
use web_sys::{Element, MutationObserver, MutationObserverInit, MutationRecord, Node};

/// For as long as the page lives. It runs before the browser paints what has changed.
pub fn tie_units() {
    let notice = Closure::<dyn Fn(Array, MutationObserver)>::new(
        |records: Array, observer: MutationObserver| {
            for record in records.iter().map(MutationRecord::unchecked_from_js) {
                let added = record.added_nodes();
                (0..added.length()).filter_map(|at| added.get(at)).for_each(|it| tie(&it));
                record.target().filter(|it| it.node_type() == Node::TEXT_NODE).inspect(tie);
            }
            // These are its own changes.
            observer.take_records();
        },
    );
    let options = MutationObserverInit::new();
    options.set_subtree(true);
    options.set_child_list(true);
    options.set_character_data(true);
    if let Ok(observer) = MutationObserver::new(notice.into_js_value().unchecked_ref()) {
        observer.observe_with_options(&document(), &options).ok();
    }
}

fn tie(node: &Node) {
    let text = node.text_content().unwrap_or_default();
    if !text.as_bytes().array_windows().any(|[a, b]| a.is_ascii_digit() && *b == b' ') {
        return;
    }
    if node.node_type() == Node::TEXT_NODE {
        // What is copied or saved from these keeps its plain spaces.
        let is_plain = |it: Element| matches!(it.closest("pre, code, textarea, svg"), Ok(Some(_)));
        let tied = with_units_tied(&text);
        if tied != text && !node.parent_element().is_some_and(is_plain) {
            node.set_node_value(Some(&tied));
        }
    }
    std::iter::successors(node.first_child(), Node::next_sibling).for_each(|it| tie(&it));
}
