//! How an item is opened. It changes only what it is about.

use std::rc::Rc;

use subpixel_course::Place;
use subpixel_pmoled::Scheme;
use subpixel_pmoled::tables::Measured;
use subpixel_rgbw::converters::ce_rrc::CE_RRC;
use subpixel_scenario::settings::CONVERTER;
use subpixel_scenario::settings::passive::SCHEME;
use subpixel_scenario::{Fields, Saved, Scenario};
use subpixel_settings::Switch;

use crate::core::work::{Content, Item, Shelf};
use crate::core::{Notice, Topic};
use crate::places::Tab;
use crate::state::State;
use crate::tabs::compare::Compare;
use crate::tabs::fit::PanelPart;
use crate::tabs::learn::LearnPage;
use crate::tabs::rgbw::Detail;

/// The tabs that show one image, and nothing else of the user's.
const OF_ONE_IMAGE: [Tab; 4] = [Tab::Rgbw, Tab::Passive, Tab::Wall, Tab::Versus];

impl State {
    pub(super) fn open_item(&mut self, item: &Rc<Item>) {
        let is_lesson = matches!(item.content, Content::Lesson(..));
        if !is_lesson && !self.open_images_of(item) {
            return;
        }
        self.work.mark_opened(&item.id);
        let presentation = self.view.presentation.as_page();
        (self.showing_work, self.place, self.offer) = (false, None, None);
        match &item.content {
            Content::Image(link) => self.open_image_under(link),
            Content::Settings(link) => {
                let mut fields = Fields::read_unlimited(link);
                let image = item
                    .images
                    .first()
                    .map(|it| it.source.clone())
                    .filter(|_| !fields.has("sample"));
                self.follow(Scenario::take_from(&mut fields), fields, image, true);
                for source in self.images.files() {
                    if !item.images.is_empty() && item.images.iter().all(|it| it.source != source) {
                        self.set.remove(&source);
                    }
                }
            }
            Content::Question(link) => self.tabs.what_if.open_kept(&mut self.core, link, None),
            Content::Panel(panel, _) => {
                let slot = self.slot();
                self.use_panel(slot, panel.clone());
                self.tabs.fit.part = Some(PanelPart::Numbers);
                self.tabs.fit.show_kept_readings(&self.core);
                if self.needs.slot.is_none() {
                    self.view.open_tab(Tab::Fit);
                } else if self.view.tab != Tab::Fit {
                    self.view.editor = Some(slot);
                }
            }
            Content::Weights(table) => {
                let next = self.scenario.with_weights(table.clone()).with(&[CONVERTER.to(&CE_RRC)]);
                self.adopt(next);
                self.view.open_tab(Tab::Rgbw);
                (self.view.closer, self.tabs.rgbw.detail) = (Switch::On, Detail::Weights);
            }
            Content::Tables(tables) => self.open_tables(tables),
            Content::Comparison(saved) => {
                let mut saved = Saved::clone(saved);
                saved.scenario = saved.scenario.with_what_if_of(&self.scenario);
                Compare::restore(self, saved, !item.images.is_empty());
                if self.view.tab != Tab::Compare {
                    self.view.open_tab(Tab::Compare);
                }
            }
            Content::Lesson(Shelf::Draft, _) => self.open_page(LearnPage::Write),
            Content::Lesson(Shelf::Received, lesson) => {
                self.go_on_with(&Place::first_of(&lesson.id));
            }
            Content::Answers(shelf, answers) => {
                self.go_on_with(&Place {
                    is_draft: *shelf == Shelf::Draft,
                    ..Place::first_of(&answers.lesson)
                });
            }
            Content::Results(_) | Content::Sheets(_) => self.open_page(LearnPage::Results),
            Content::Subject(_) => self.open_page(LearnPage::Experiment),
        }
        self.view.presentation = presentation;
    }

    fn open_image_under(&mut self, link: &str) {
        let mut fields = Fields::read_unlimited(link);
        let scenario = Scenario::take_from(&mut fields).with_what_if_of(&self.scenario);
        if let Some((left, core)) = self.descriptor_mut(self.entered) {
            left.leave(core);
        }
        self.adopt(scenario);
        self.take_views(&mut fields, &|tab| OF_ONE_IMAGE.contains(&tab));
        self.view.editor = None;
        if !OF_ONE_IMAGE.contains(&self.view.tab) {
            self.view.open_tab(Tab::Rgbw);
        }
        self.entered = self.view.tab;
    }

    fn open_tables(&mut self, Measured { curves, grid }: &Measured) {
        let present = self.scenario.display().measured().clone();
        let scheme = if grid.is_some() { Scheme::Sqc2d } else { Scheme::Sqc1d };
        match self.scenario.with_tables(Measured {
            curves: curves.clone().or(present.curves),
            grid: grid.clone().or(present.grid),
        }) {
            Ok(next) => self.adopt(next.with(&[SCHEME.to(scheme)])),
            Err(cause) => self.notify(Notice::not_changed(Topic::Settings, cause)),
        }
        self.view.open_tab(Tab::Passive);
    }
}
