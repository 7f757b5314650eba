//! Every term with its meaning.

use subpixel_course::glossary::terms;
use yew::prelude::*;

pub fn view() -> Html {
    html! {
        <section class="card">
            <h2>{ "Glossary" }<small>{ "A term with a dotted line under it opens its entry" }</small></h2>
            <dl class="glossary">
                for term in terms() {
                    <div><dt>{ &term.name }</dt><dd>{ &term.meaning }</dd></div>
                }
            </dl>
        </section>
    }
}
