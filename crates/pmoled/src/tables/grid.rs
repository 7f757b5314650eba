//! The 2D characterisation (§5.2.2): light and end voltage by start voltage and injection time.

use super::{Between, check_size, level_out};
use crate::design::{DRIVING_LSB, ROW_LSB};
use crate::{Display, Phase, Volts};

/// Those of Table 5.1. They lie closer together where the eye is keener.
const START_VOLTS: [f64; 11] = [0.0, 2.5, 2.75, 3.0, 3.25, 3.5, 4.0, 4.5, 5.5, 6.5, 7.5];

/// The most start voltages that are added to reach a display's peak.
const MOST_ADDED: f64 = 24.0;

/// The table: a column for each start voltage, rising.
#[derive(Clone, Debug, PartialEq)]
pub struct Grid(Vec<GridColumn>);

/// All that was recorded from one start voltage.
#[derive(Clone, Debug, PartialEq)]
pub struct GridColumn {
    /// On the anode.
    pub start_v: f64,
    /// From no injection to the longest.
    pub entries: Vec<Entry>,
}

/// One injection from one start voltage.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Entry {
    /// 0 to 31, whatever the bits of grey.
    pub injection_lsb: f64,
    /// At the discharge slot.
    pub native: Reading,
    /// At the row's end, if it was recorded.
    pub extended: Option<Reading>,
}

/// The state at one moment of a row.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Reading {
    /// So far. Simulated light is in nC.
    pub light: f64,
    /// On the anode.
    pub volts: f64,
}

impl Grid {
    /// From measurements, each with its start voltage, in any order.
    ///
    /// # Errors
    /// If a column is incomplete, has a time twice, or its light falls.
    pub fn new(mut rows: Vec<(f64, Entry)>) -> Result<Self, String> {
        let numbers = rows.iter().flat_map(|&(start_v, Entry { native, extended, .. })| {
            let extended = extended.unwrap_or(native);
            [start_v, native.light, native.volts, extended.light, extended.volts]
        });
        check_size(rows.len(), numbers)?;
        rows.sort_by(|a, b| {
            (a.0 + 0.0)
                .total_cmp(&(b.0 + 0.0))
                .then(a.1.injection_lsb.total_cmp(&b.1.injection_lsb))
        });
        let columns = rows.chunk_by(|a, b| a.0 >= b.0).map(|rows| {
            let (start_v, entries) = (rows[0].0, rows.iter().map(|row| row.1).collect());
            GridColumn { start_v, entries }
                .checked()
                .map_err(|cause| format!("from {start_v} V, {cause}"))
        });
        let columns: Vec<GridColumn> = columns.collect::<Result<_, _>>()?;
        if columns.len() < 2 {
            return Err("it needs at least two start voltages".into());
        }
        Ok(Self(columns))
    }

    /// From the display's circuit, with start voltages up to its peak.
    pub fn simulate(display: &Display) -> Self {
        let (last, peak) = (START_VOLTS[START_VOLTS.len() - 1], display.full_scale().end.0);
        let step = ((peak - last) / MOST_ADDED).ceil().max(1.0);
        let added = (1..=u8::MAX).map(|count| last + step * f64::from(count));
        let mut starts: Vec<f64> = (START_VOLTS.into_iter().chain([display.threshold().0]))
            .chain(added.take_while(|volts| volts - step < peak))
            .collect();
        starts.sort_by(f64::total_cmp);
        starts.dedup_by(|a, b| (*a - *b).abs() < 1e-3);
        let lsb = display.row_seconds() / ROW_LSB;
        let entry = |start_v: f64, injection_lsb: f64| {
            let until = |end_lsb: f64| {
                let floating = (end_lsb - injection_lsb) * lsb;
                let Phase { light, end } =
                    display.pulse_for(Volts(start_v), injection_lsb * lsb, floating);
                Reading { light: 1e9 * light.0, volts: end.0 }
            };
            Entry { injection_lsb, native: until(DRIVING_LSB), extended: Some(until(ROW_LSB)) }
        };
        let column = |start_v| GridColumn {
            start_v,
            entries: (0..32).map(|time| entry(start_v, time.into())).collect(),
        };
        Self(starts.into_iter().map(column).collect())
    }

    /// The light of the longest injection from threshold, in the table's unit.
    pub(crate) fn full_scale(&self, display: &Display) -> f64 {
        Between::find(&self.0, |it| it.start_v, display.threshold().0)
            .read(|it| it.entries[it.entries.len() - 1].native.light)
    }

    /// By rising start voltage.
    pub fn columns(&self) -> &[GridColumn] {
        &self.0
    }
}

impl GridColumn {
    fn checked(mut self) -> Result<Self, String> {
        let entries = &mut self.entries;
        let ends = [0, entries.len() - 1].map(|index| entries[index].injection_lsb);
        if ends[0].abs() > 1e-9 || (ends[1] - DRIVING_LSB).abs() > 1e-9 {
            let [from, to] = ends;
            return Err(format!("injections must run from 0 to 31 lsb, not from {from} to {to}"));
        }
        if let Some(pair) = entries.windows(2).find(|it| it[0].injection_lsb >= it[1].injection_lsb)
        {
            return Err(format!("{} lsb is listed twice", pair[0].injection_lsb));
        }
        let mut extended: Vec<Reading> = entries.iter().filter_map(|it| it.extended).collect();
        let mut fault = level_out(entries, 1.0, |it| &mut it.native.light).err();
        if extended.len() == entries.len() {
            fault = fault.or(level_out(&mut extended, 1.0, |it| &mut it.light).err());
            entries.iter_mut().zip(extended).for_each(|(entry, it)| entry.extended = Some(it));
        } else if !extended.is_empty() {
            return Err("only some rows have their extended light and voltage".into());
        }
        if let Some(index) = fault {
            let time = entries[index].injection_lsb;
            return Err(format!(
                "light must grow with the injection, but at {time} lsb it does not"
            ));
        }
        Ok(self)
    }
}
