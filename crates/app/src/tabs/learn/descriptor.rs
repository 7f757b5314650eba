//! The Learn tab's descriptor and its actions. Of its figures, only the story's need the worker.

use subpixel_jobs::Request;
use subpixel_scenario::Fields;

use super::story::shows_image;
use super::view::{Learn, LearnPage};
use crate::core::link_values::Pairs;
use crate::core::{Core, Kind, Motion, Needs, Source};
use crate::places::{Embed, Tab};
use crate::tabs::descriptor::{Descriptor, TabRef};

#[derive(Clone, Copy)]
pub enum LearnAction {
    /// Opens a page of this tab, with this figure on it.
    Open(LearnPage, Embed),
    /// The article's chapter with this figure has come close to the view, or has left it.
    Near(Embed, bool),
}

impl LearnAction {
    #[expect(clippy::trivially_copy_pass_by_ref, reason = "the registry calls each tab's alike")]
    pub(crate) fn kind(&self) -> Kind {
        match self {
            Self::Open(..) => Kind::Input(Motion::Step),
            Self::Near(..) => Kind::News,
        }
    }

    pub(crate) fn apply(self, learn: &mut Learn, core: &mut Core) {
        match self {
            Self::Open(page, figure) => {
                core.view.open_tab(Tab::Learn);
                core.clear_remarks();
                (learn.page, core.view.figure) = (page, figure);
            }
            Self::Near(figure, is_near) => {
                let others = learn.article.near & !(1 << figure as u8);
                learn.article.near = others | u64::from(is_near) << figure as u8;
            }
        }
    }
}

fn needs_image(core: &Core) -> bool {
    [core.view.figure, core.view.presentation.embed].into_iter().any(shows_image)
}

impl Descriptor for Learn {
    fn jobs(&self, core: &Core) -> Vec<Request> {
        TabRef::new(self, core).story_jobs()
    }

    fn needs(&self, core: &Core) -> Needs {
        Needs { image: needs_image(core), ..Needs::default() }
    }

    fn likeliest_figure(&self, _: &Core) -> Embed {
        if self.page == LearnPage::Spectra { Embed::Spectra } else { Embed::BigPixel }
    }

    fn take_view(&mut self, fields: &mut Fields) {
        *self = Self { article: self.article, ..Self::take_from(fields) };
    }

    fn view_pairs(&self) -> Pairs {
        self.pairs().collect()
    }

    fn catch_up(&mut self, core: &mut Core, _: &[Source]) {
        if !core.shows_story() {
            self.article.near = 0;
        }
    }

    fn show_image(&mut self, core: &mut Core) {
        if !needs_image(core) {
            core.view.tab = Tab::default();
        }
    }

    fn basis(&self, core: &Core, _: &str) -> Vec<String> {
        if needs_image(core) { core.image_basis() } else { Vec::new() }
    }
}
