//! The 2D characterisation (§5.2.2): light and end voltage by start voltage and injection time.

use super::error::MeasuredError;
use super::series::{Between, check_size, level_out};
use crate::Volts;
use crate::design::DRIVING_LSB;

/// The table: a column for each start voltage, rising.
#[derive(Clone, Debug, PartialEq)]
pub struct Grid(pub(super) Vec<GridColumn>);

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
    pub fn new(mut rows: Vec<(f64, Entry)>) -> Result<Self, MeasuredError> {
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
                .map_err(|cause| MeasuredError::InColumn(start_v, cause.into()))
        });
        let columns: Vec<GridColumn> = columns.collect::<Result<_, _>>()?;
        if columns.len() < 2 {
            return Err(MeasuredError::OneStartVoltage);
        }
        Ok(Self(columns))
    }

    /// The light of the longest injection from threshold, in the table's unit.
    pub(crate) fn full_scale(&self, threshold: Volts) -> f64 {
        Between::find(&self.0, |it| it.start_v, threshold.0)
            .read(|it| it.entries[it.entries.len() - 1].native.light)
    }

    /// By rising start voltage.
    pub fn columns(&self) -> &[GridColumn] {
        &self.0
    }
}

impl GridColumn {
    fn checked(mut self) -> Result<Self, MeasuredError> {
        let entries = &mut self.entries;
        let ends = [0, entries.len() - 1].map(|index| entries[index].injection_lsb);
        if ends[0].abs() > 1e-9 || (ends[1] - DRIVING_LSB).abs() > 1e-9 {
            let [from, to] = ends;
            return Err(MeasuredError::InjectionRange(from, to));
        }
        if let Some(pair) = entries.windows(2).find(|it| it[0].injection_lsb >= it[1].injection_lsb)
        {
            return Err(MeasuredError::InjectionTwice(pair[0].injection_lsb));
        }
        let mut extended: Vec<Reading> = entries.iter().filter_map(|it| it.extended).collect();
        let mut fault = level_out(entries, 1.0, |it| &mut it.native.light).err();
        if extended.len() == entries.len() {
            fault = fault.or(level_out(&mut extended, 1.0, |it| &mut it.light).err());
            entries.iter_mut().zip(extended).for_each(|(entry, it)| entry.extended = Some(it));
        } else if !extended.is_empty() {
            return Err(MeasuredError::PartlyExtended);
        }
        if let Some(index) = fault {
            let time = entries[index].injection_lsb;
            return Err(MeasuredError::LightFalls(time));
        }
        Ok(self)
    }
}
