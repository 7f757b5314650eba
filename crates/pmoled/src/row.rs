//! One row's time on one column, integrated.

use serde::{Deserialize, Serialize};

use crate::circuit::Circuit;
use crate::{Coulombs, Volts};

/// What the driver does in a row, in this order. Times are in seconds. Outside these phases the
/// column is held, and gives no light.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Plan {
    /// A voltage source holds the column here during the delay.
    pub precharge: Option<Volts>,
    pub delay: f64,
    pub injecting: f64,
    pub floating: f64,
    /// Where a discharge leaves the column.
    pub reset: Option<Volts>,
}

/// The circuit and its source, as they really are.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Hardware {
    pub circuit: Circuit,
    /// In amperes.
    pub current: f64,
}

/// What became of a plan.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Row {
    pub(crate) plan: Plan,
    /// At the row's start.
    pub start: Volts,
    /// When the injection ends.
    pub peak: Volts,
    /// When the light ends.
    pub end: Volts,
    /// From the supply, by the current source and any precharge.
    pub injected: Coulombs,
    /// What passed through the diode.
    pub light: Coulombs,
    /// The diode's current at `end`, in amperes.
    pub(crate) end_current: f64,
}

/// Where a row's charge comes from and goes to, counted from 0 V (Eq. 4.10 and 4.11).
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Balance {
    /// On the column at the row's start.
    pub carried_in_nc: f64,
    /// From the supply.
    pub injected_nc: f64,
    /// From the discharge switch, if the column had sagged below its level.
    pub topped_up_nc: f64,
    /// Through the diode.
    pub light_nc: f64,
    /// On the column at the row's end.
    pub handed_on_nc: f64,
    /// Into the discharge switch.
    pub thrown_away_nc: f64,
}

impl Row {
    /// What the next row finds.
    pub fn handed_on(&self) -> Volts {
        self.plan.reset.unwrap_or(self.end)
    }
}

impl Hardware {
    pub fn play(&self, start: Volts, plan: Plan) -> Row {
        self.play_knowing(start, plan, None)
    }

    /// A `known` voltage and the diode's current at it save a search, if the row starts there.
    pub fn play_knowing(&self, start: Volts, plan: Plan, known: Option<(Volts, f64)>) -> Row {
        let circuit = &self.circuit;
        let lifted = plan.precharge.unwrap_or(start);
        let early_light = self.precharge_light(&plan);
        let known = known.filter(|it| it.0 == lifted);
        let initial = known.unwrap_or_else(|| (lifted, circuit.current_at(lifted)));
        let (fed, current) = circuit.run_from(initial, self.current, plan.injecting);
        let (floated, end_current) = circuit.run_from((fed.end, current), 0.0, plan.floating);
        let precharged = circuit.capacitance * (lifted.0 - start.0) + early_light;
        Row {
            plan,
            start,
            peak: fed.end,
            end: floated.end,
            injected: Coulombs(precharged + self.current * plan.injecting),
            light: Coulombs(early_light + fed.light.0 + floated.light.0),
            end_current,
        }
    }

    pub fn balance(&self, row: &Row) -> Balance {
        let charge = |volts: f64| 1e9 * self.circuit.capacitance * volts;
        let drop = row.end.0 - row.handed_on().0;
        Balance {
            carried_in_nc: charge(row.start.0),
            injected_nc: 1e9 * row.injected.0,
            topped_up_nc: charge((-drop).max(0.0)),
            light_nc: 1e9 * row.light.0,
            handed_on_nc: charge(row.handed_on().0),
            thrown_away_nc: charge(drop.max(0.0)),
        }
    }

    /// The joules that the pixel takes, and those that a discharge takes out of the column.
    pub fn energies(&self, row: &Row) -> [f64; 2] {
        let (circuit, plan) = (&self.circuit, &row.plan);
        let lifted = plan.precharge.unwrap_or(row.start);
        let pixel = lifted.0 * self.precharge_light(plan)
            + circuit.delivered(lifted, self.current, plan.injecting)
            + (circuit.stored(lifted) - circuit.stored(row.end));
        [pixel, (circuit.stored(row.end) - circuit.stored(row.handed_on())).max(0.0)]
    }

    fn precharge_light(&self, plan: &Plan) -> f64 {
        plan.precharge.map_or(0.0, |volts| self.circuit.current_at(volts) * plan.delay)
    }
}
