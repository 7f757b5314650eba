//! Each chapter's figure and control, from the time that it nears the view.

use subpixel_app::Embed;
use subpixel_app::course::controls::Control;
use subpixel_app::tabs::learn::LearnAction;
use yew::prelude::*;

use super::chapters::{self, Chapter};
use crate::browser::{first_screen, use_nearness};
use crate::store::Store;
use crate::widgets::story;
use crate::widgets::terms::href;

pub fn view(store: &Store) -> Html {
    html! { for chapter in chapters::all() { <Live store={store.clone()} {chapter} /> } }
}

#[derive(Properties)]
struct Props {
    store: Store,
    chapter: Chapter,
}

impl Props {
    fn is_near(&self) -> bool {
        self.store.tabs.learn.is_near(self.chapter.figure)
    }
}

/// A chapter that is far from the view is not drawn again.
impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        self.store == other.store || !self.is_near() && !other.is_near()
    }
}

#[component]
fn Live(props @ Props { store, chapter }: &Props) -> Html {
    let figure = chapter.figure;
    let part = |selector| {
        first_screen::story()?.query_selector(&format!("#{}{selector}", chapter.id())).ok()?
    };
    use_nearness(part(""), store.on(move |is_near| LearnAction::Near(figure, is_near)));
    let last = use_mut_ref(|| None);
    if props.is_near() {
        // On top of the present link, so that the picture, the theme and the other tabs' work stay.
        let keys = chapter.onward().1;
        let address = if figure == Embed::FourDots {
            href(store, keys)
        } else {
            format!("#{}&{keys}", store.link())
        };
        part(" a").map(|link| link.set_attribute("href", &address));
        let control = Some(chapter.control()).filter(|&it| it != Control::None);
        last.replace(story::view(store, figure, true).map(|drawn| html! {
            <>{ drawn }{ control.map(|it| html! { <div class="story-control">{ story::controls::of_article(store, it) }</div> }) }</>
        }));
    }
    let drawn = last.borrow().clone();
    drawn.zip(part(" .alive")).map(|(drawn, host)| create_portal(drawn, host)).unwrap_or_default()
}
