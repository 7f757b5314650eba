//! Why a job gave no output.

use serde::{Deserialize, Serialize};

/// Why a job gave no output. It prints as a clause.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
pub enum JobError {
    /// A file was refused. Its cause comes from the worker in words, so that the page needs no reader's code.
    #[error("{0}")]
    File(String),
    /// The file is good, but the crop lies outside it, as this clause says.
    #[error("{0}")]
    Crop(String),
    #[error("the image is not open")]
    ImageNotOpen,
    #[error("there is no image with a share of screen time above 0")]
    NoScreenTime,
    #[error("only ce-rrc has a table and a circuit, and the converter is {0}")]
    NotCeRrc(String),
    #[error(
        "{0} has no C code; ce-rrc, kodak, canon, canon-lut, canon-matrix, philips and samsung have"
    )]
    NoC(String),
    #[error("the panel does not say how many LEDs it is of, and at what voltage")]
    NoScale,
    #[error("this part of the engine is not loaded")]
    NeedsFullWorker,
    #[error("the engine stopped, perhaps for lack of memory, and was restarted")]
    WorkerStopped,
}

impl JobError {
    pub fn of_file(cause: impl std::error::Error) -> Self {
        Self::File(cause.to_string())
    }
}
