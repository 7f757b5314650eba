//! Why a job gave no output.

use std::fmt;

use serde::{Deserialize, Serialize};

/// Why a job gave no output. It prints as a clause.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum JobError {
    /// The attached file gave no image, for the cause that this clause names.
    File(String),
    /// The file is good, but the crop lies outside it, as this clause says.
    Crop(String),
    /// The request names an image that the engine does not hold.
    ImageNotOpen,
    /// No image of the set has a share of screen time.
    NoScreenTime,
    /// The job needs CE-RRC, and the converter has this id.
    NotCeRrc(String),
    /// The converter with this id cannot be exported as C.
    NoC(String),
    /// The wall's panel does not say what its milliwatts are of.
    NoScale,
    /// Only the full worker does this job.
    NeedsFullWorker,
    /// The worker died while it had the job.
    WorkerStopped,
}

impl fmt::Display for JobError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::File(cause) | Self::Crop(cause) => f.write_str(cause),
            Self::ImageNotOpen => f.write_str("the image is not open"),
            Self::NoScreenTime => {
                f.write_str("there is no image with a share of screen time above 0")
            }
            Self::NotCeRrc(id) => {
                write!(f, "only ce-rrc has a table and a circuit, and the converter is {id}")
            }
            Self::NoC(id) => write!(
                f,
                "{id} has no C code; ce-rrc, kodak, canon, canon-lut, canon-matrix, philips and samsung have"
            ),
            Self::NoScale => {
                f.write_str("the panel does not say how many LEDs it is of, and at what voltage")
            }
            Self::NeedsFullWorker => f.write_str("this part of the engine is not loaded"),
            Self::WorkerStopped => {
                f.write_str("the engine stopped, perhaps for lack of memory, and was restarted")
            }
        }
    }
}
