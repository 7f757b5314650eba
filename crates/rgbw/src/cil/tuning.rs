//! Tunes weights to a panel: for each group, the largest at which every lit colour stays within
//! tolerance before drive levels are rounded. This automates §3.3.2.3.

use std::collections::HashMap;

use super::search::Search;
use super::worst_case::WorstCases;
use super::{Shape, WeightTable};
use crate::Progress;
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
    searches: HashMap<Shape, Search>,
    tables: HashMap<Shape, WeightTable>,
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
            searches: HashMap::new(),
            tables: HashMap::new(),
        }
    }

    /// Whether it was made for these.
    pub fn serves(&self, panel: &Panel, domain: Domain, tolerance: f64) -> bool {
        (&self.panel, self.domain, self.tolerance) == (panel, domain, tolerance)
    }

    /// A step toward the table of one shape.
    pub fn step(&mut self, shape: Shape) -> Progress<WeightTable> {
        if let Some(table) = self.tables.get(&shape) {
            return Progress::Done(table.clone());
        }
        let progress = match &mut self.worst_cases {
            Some(worst_cases) => Progress::Done(worst_cases.table(shape)),
            None => (self.searches.entry(shape))
                .or_insert_with(|| Search::new(&self.panel, self.domain, self.tolerance, shape))
                .step(),
        };
        if let Progress::Done(table) = &progress {
            self.searches.remove(&shape);
            self.tables.insert(shape, table.clone());
        }
        progress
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
            assert_eq!(closed.table(shape), Progress::complete(|| search.step()));
        }
    }
}
