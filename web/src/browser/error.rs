//! Why the browser gave no file or no video.

use subpixel_jobs::JobError;
use subpixel_settings::OverLimit;

/// It prints as a clause.
#[derive(Clone, Debug, thiserror::Error)]
pub enum BrowserError {
    #[error(transparent)]
    Limit(#[from] OverLimit),
    #[error(transparent)]
    Job(#[from] JobError),
    #[error("this browser no longer keeps it")]
    NotKept,
    #[error("it could not be downloaded. Check the connection")]
    NotDownloaded,
    #[error("the browser would not hand it over. Save it as PNG")]
    NotHandedOver,
    #[error(
        "it is in HEIC format, which this browser could not read. Open this page in Safari, or save the image as JPEG"
    )]
    Heic,
    #[error(
        "it is in {0} format, but this browser could not read it. It may be damaged; if not, save it as PNG"
    )]
    NotDecoded(&'static str),
    #[error("the engine did not load. Check the connection and reload")]
    NoEngine,
    #[error("the engine stopped, perhaps for lack of memory")]
    EngineStopped,
    #[error(
        "the browser blocks videos from playing by themselves. Allow autoplay beside the address bar, and try again"
    )]
    AutoplayBlocked,
    #[error(
        "this browser finds no picture in it. It may be damaged, or use a codec that the browser lacks"
    )]
    NoPicture,
    #[error("permission was refused. Allow the camera beside the address bar, and try again")]
    CameraRefused,
    #[error("sharing was cancelled or refused")]
    SharingRefused,
    #[error("the browser finds none")]
    NoDevice,
    #[error("it could not be started. Another program may be using it")]
    DeviceBusy,
    #[error(
        "this browser does not offer it here. It needs https or localhost, and phones cannot share a window"
    )]
    NoCapture,
}
