//! Shares work among cores: on threads, or in a browser on workers that pass messages.

mod pool;
mod task;
#[cfg(not(target_arch = "wasm32"))]
mod threads;

pub(crate) use pool::Cores;
pub use pool::{Pool, Reply};
pub(crate) use task::Task;
#[cfg(not(target_arch = "wasm32"))]
pub use threads::map_in_order;
