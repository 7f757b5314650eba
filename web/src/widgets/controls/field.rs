//! A line of text that is committed on Enter or on leaving it.

use web_sys::HtmlInputElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: AttrValue,
    pub value: AttrValue,
    pub commit: Callback<String>,
    #[prop_or_default]
    pub class: Classes,
    #[prop_or_default]
    pub disabled: bool,
    #[prop_or_default]
    pub placeholder: Option<AttrValue>,
}

/// A refused entry gives way to `value` again.
#[component]
pub fn Field(Props { label, value, commit, class, disabled, placeholder }: &Props) -> Html {
    // Without a draft, each answer from the worker would overwrite what is being typed.
    let draft = use_state(|| None::<AttrValue>);
    let text = |event: &Event| event.target_unchecked_into::<HtmlInputElement>().value();
    let oninput = {
        let draft = draft.clone();
        move |event: InputEvent| draft.set(Some(text(&event).into()))
    };
    let onchange = {
        let (draft, commit) = (draft.clone(), commit.clone());
        move |event: Event| {
            let text = text(&event);
            draft.set(None);
            commit.emit(text);
        }
    };
    let onblur = {
        let draft = draft.clone();
        move |_| draft.set(None)
    };
    html! {
        <input type="text" class={class.clone()} aria-label={label} disabled={*disabled}
            value={draft.as_ref().unwrap_or(value)} {placeholder} {oninput} {onchange} {onblur}
            data-typing={draft.is_some().then_some("")} autocomplete="off" spellcheck="false" />
    }
}
