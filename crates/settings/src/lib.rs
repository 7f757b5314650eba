//! What a setting is: its name, range, default, help and typed value.
//!
//! This crate joins the workspace's crates to each other and may change in any release.
#![doc(hidden)]

mod choice;
mod error;
mod kind;
mod setting;
mod text;
mod value;
mod values;

pub use choice::{Choice, Named, Switch};
pub use error::{OverLimit, ValueError};
pub use kind::{Kind, Range};
pub use setting::{AnyType, Change, Setting, Typed};
pub use text::{
    all_of, comma_advice, grouped, one_of, short, significant, six_digits, typed_colour,
    typed_number,
};
pub use value::{Value, ValueType};
pub use values::Values;
