//! The characterisation tables that SQC goes by, simulated or measured.
//!
//! Their light may be in any unit: a solver takes full scale from its own table.

mod curve_solver;
mod curves;
mod error;
mod grid;
mod grid_solver;
mod guide;
mod measured;
mod nearest;
mod series;
mod simulated;
mod solver;

pub(crate) use curve_solver::CurveSolver;
pub use curves::{Curves, Sample};
pub use error::MeasuredError;
pub use grid::{Entry, Grid, GridColumn, Reading};
pub(crate) use grid_solver::GridSolver;
pub use measured::Measured;
pub(crate) use nearest::nearest;
pub use series::MAX_ROWS;
pub(crate) use solver::Solver;
