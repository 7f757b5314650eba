//! The converters whose circuits we have counted.

use super::{Converter, Operations, canon, ce_rrc, kodak, optimal};
use crate::cil::Shape;

impl Converter {
    /// Its circuit, if we have counted that. CE-RRC's needs the `shape` of its table.
    pub fn operations(&self, shape: Option<Shape>) -> Option<Operations> {
        let counted = [
            (&canon::CANON, Some(canon::OPERATIONS)),
            (&kodak::KODAK, Some(kodak::OPERATIONS)),
            (&optimal::OPTIMAL, Some(optimal::OPERATIONS)),
            (&ce_rrc::CE_RRC, shape.map(ce_rrc::operations)),
        ];
        counted.into_iter().find(|it| it.0 == self)?.1
    }
}
