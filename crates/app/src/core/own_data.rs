//! The user's panels, weights and tables. The scenario holds those in use, and the list of work holds all.

use std::rc::Rc;
use std::sync::Arc;

use subpixel_pmoled::tables::Measured;
use subpixel_rgbw::cil::WeightTable;
use subpixel_rgbw::panel::Panel;
use subpixel_scenario::{Scenario, Slot};

use super::data::Core;
use super::work::{Content, Item, Work};

impl Item {
    /// Those that a scenario's weights and tables are, by the name of the file that they came from, if any.
    pub(crate) fn of_tables(scenario: &Scenario, file: Option<&str>) -> Vec<Self> {
        let Measured { curves, grid } = scenario.display().measured().clone();
        let weights =
            scenario.own_weights().map(|it| (weights_name(it), Content::Weights(it.clone())));
        let curves = curves.map(|it| {
            ("1D tables".into(), Content::Tables(Measured { curves: Some(it), grid: None }))
        });
        let grid = grid.map(|it| {
            ("2D table".into(), Content::Tables(Measured { curves: None, grid: Some(it) }))
        });
        [weights, curves, grid]
            .into_iter()
            .flatten()
            .map(|(name, content)| Self::new(file.unwrap_or(&name), content))
            .collect()
    }

    pub(crate) fn of_panel(panel: Arc<Panel>, readings: Option<Rc<str>>) -> Self {
        Self::new(&panel.description().name.clone(), Content::Panel(panel, readings))
    }
}

fn weights_name(table: &WeightTable) -> String {
    format!("Weights for {} levels", table.shape().levels())
}

impl Work {
    pub fn item_of_panel(&self, panel: &Panel) -> Option<&Rc<Item>> {
        self.find(|it| matches!(&it.content, Content::Panel(own, _) if **own == *panel))
    }

    /// The one with this panel or table, whatever its name and its readings.
    pub(crate) fn holder_of(&self, content: &Content) -> Option<&Rc<Item>> {
        match content {
            Content::Panel(panel, _) => self.item_of_panel(panel),
            _ => self.find(|it| it.content == *content),
        }
    }

    /// For a panel or a table that came in a file or a link. It is added unless it is here already.
    pub(crate) fn keep(&mut self, item: Item) {
        match self.holder_of(&item.content).map(|it| it.id.clone()) {
            Some(id) => self.mark_opened(&id),
            None => drop(self.put(None, item)),
        }
    }
}

impl Core {
    /// Keeps all that a scenario holds of the user's.
    pub(crate) fn keep_own_data(&mut self, scenario: &Scenario, file: Option<&str>) {
        let panels = scenario.own_panels().into_iter().map(|it| Item::of_panel(it.clone(), None));
        for item in panels.chain(Item::of_tables(scenario, file)) {
            self.work.keep(item);
        }
    }

    /// Chooses a panel that was brought.
    pub(crate) fn use_panel(&mut self, slot: Slot, panel: Arc<Panel>) {
        self.work.keep(Item::of_panel(panel.clone(), None));
        self.adopt_noted(self.scenario.with_panel_in(slot, panel));
    }

    /// Puts a panel in place of its `old` version wherever that is chosen, and in the list of work. Without an old
    /// one it is a new panel. It keeps the old one's readings unless it has others.
    pub(crate) fn replace_panel(
        &mut self,
        old: Option<&Panel>,
        new: &Arc<Panel>,
        readings: Option<Rc<str>>,
    ) {
        let item = old.and_then(|it| self.work.item_of_panel(it)).cloned();
        let kept = item.as_ref().and_then(|it| {
            if let Content::Panel(_, own) = &it.content { own.clone() } else { None }
        });
        let next = Item::of_panel(new.clone(), readings.or(kept));
        if item.as_ref().is_none_or(|it| it.content != next.content) {
            self.work.change(item.as_ref(), Some(next));
        }
        if let Some(old) = old {
            self.adopt_noted(self.scenario.with_panel_replaced(old, new));
            let is_now_strip = old.description().leds.is_none() && new.description().leds.is_some();
            if is_now_strip && let Some(change) = self.scenario.change_for_strip(new, self.slot()) {
                self.change(&[change]);
            }
        }
    }

    /// The same for the weights in use.
    pub(crate) fn edit_weights(&mut self, table: WeightTable) {
        let old = self
            .scenario
            .edited_weights()
            .and_then(|it| self.work.holder_of(&Content::Weights(it.clone())))
            .cloned();
        let name = old.as_ref().map_or_else(|| weights_name(&table), |it| it.name.clone());
        if self.scenario.edited_weights() != Some(&table) {
            self.work.change(old.as_ref(), Some(Item::new(&name, Content::Weights(table.clone()))));
        }
        self.adopt(self.scenario.with_weights(table));
    }
}
