//! An image on the passive OLED: its levels, its drives, and all that can be asked of them.

mod bitmap;
pub(crate) mod colour;
pub(crate) mod curves;
mod files;
mod fit;
pub(crate) mod lifetime;
pub(crate) mod overview;
pub(crate) mod power;
mod refresh;
mod results;
pub(crate) mod robustness;
mod run;
pub(crate) mod scanning;
pub(crate) mod scope;
mod warnings;

pub(crate) use refresh::Refresh;
pub use results::Results;
pub use run::Run;
