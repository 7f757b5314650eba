//! Whose work the lab is built on.

use subpixel_report::credits::sections;
use yew::prelude::*;

pub fn view() -> Html {
    html! {
        for section in sections() {
            <section class="card">
                <h2>{ section.heading }</h2>
                <dl class="glossary">
                    for credit in section.credits {
                        <div><dt>{ credit.name }</dt><dd>{ credit.text }</dd></div>
                    }
                </dl>
            </section>
        }
    }
}
