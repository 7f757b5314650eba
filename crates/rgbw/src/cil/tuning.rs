//! Tunes weights to a panel: for each group, the largest at which every lit colour stays within
//! tolerance before drive levels are rounded. This automates §3.3.2.3.

use super::search::Search;
use super::table::{Shape, WeightTable};
use super::worst_case::WorstCases;
use crate::driver::Domain;
use crate::panel::Panel;

/// Tunes tables of any shape for one panel, domain and tolerance, and keeps what it has done.
#[derive(Debug)]
pub struct Tuner {
    panel: Panel,
    domain: Domain,
    tolerance: f64,
    /// Where light is linear in the weight, a table takes no search.
    worst_cases: Option<WorstCases>,
    searches: Vec<Search>,
    tables: Vec<WeightTable>,
}

impl Tuner {
    /// Does no work yet.
    pub fn new(panel: &Panel, domain: Domain, tolerance: f64) -> Self {
        let linear = domain == Domain::Linear && !panel.has_tables();
        Self {
            panel: panel.clone(),
            domain,
            tolerance,
            worst_cases: linear.then(|| WorstCases::new(panel, tolerance)),
            searches: Vec::new(),
            tables: Vec::new(),
        }
    }

    /// Whether it was made for these.
    pub fn serves(&self, panel: &Panel, domain: Domain, tolerance: f64) -> bool {
        (&self.panel, self.domain, self.tolerance) == (panel, domain, tolerance)
    }

    /// A step toward a shape's table. Gives the share that is done, or `None` once all is.
    pub fn step(&mut self, shape: Shape) -> Option<f64> {
        if self.tables.iter().any(|table| table.shape() == shape) {
            return None;
        }
        if let Some(worst_cases) = &self.worst_cases {
            self.tables.push(worst_cases.table(shape));
            return Some(1.0);
        }
        let begun = self.searches.iter().position(|search| search.table().shape() == shape);
        let mut search = match begun {
            Some(index) => self.searches.swap_remove(index),
            None => Search::new(&self.panel, self.domain, self.tolerance, shape),
        };
        let share = search.step();
        match share {
            Some(_) => self.searches.push(search),
            None => self.tables.push(search.table().clone()),
        }
        share
    }

    /// A shape's table, after any steps that are left.
    pub fn table(&mut self, shape: Shape) -> WeightTable {
        loop {
            if let Some(table) = self.tables.iter().find(|table| table.shape() == shape) {
                return table.clone();
            }
            self.step(shape);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cil::Grouping;
    use crate::panel::Preset;

    #[test]
    fn the_closed_form_agrees_with_the_search() {
        let cases = [("microoled", 5, Grouping::Adder), ("led-strip-warm", 4, Grouping::Concat)];
        for (id, levels, grouping) in cases {
            let panel = Preset::find(id).unwrap().panel();
            let shape = Shape::new(levels, grouping).unwrap();
            let closed = WorstCases::new(&panel, 0.01);
            let mut search = Search::new(&panel, Domain::Linear, 0.01, shape);
            while search.step().is_some() {}
            assert_eq!(closed.table(shape), *search.table());
        }
    }
}
