//! Tables from a real display.

use std::sync::Arc;

use super::{Curves, Grid};

/// The tables that someone measured. Where there is none, a simulated one is used.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Measured {
    /// For `sqc-1d`.
    pub curves: Option<Arc<Curves>>,
    /// For `sqc-2d`.
    pub grid: Option<Arc<Grid>>,
}
