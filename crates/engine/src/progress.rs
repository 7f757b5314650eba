//! Long work is `async` so that it can pause between chunks. Nothing here waits on the outside.

use std::cell::Cell;
use std::pin::{Pin, pin};
use std::task::{Context, Poll, Waker};

use subpixel_jobs::AnyOutput;

/// Where a job pauses, and what it last said of itself.
#[derive(Default)]
pub struct Progress {
    latest: Cell<(&'static str, f64)>,
    interim: Cell<Option<AnyOutput>>,
}

impl Progress {
    /// Lets other work run. `share` is how much of `doing` is done, 0..1.
    pub async fn report(&self, doing: &'static str, share: f64) {
        self.latest.set((doing, share));
        let mut paused = false;
        let pause_once = |_: &mut Context| {
            if std::mem::replace(&mut paused, true) { Poll::Ready(()) } else { Poll::Pending }
        };
        std::future::poll_fn(pause_once).await;
    }

    pub fn latest(&self) -> (&'static str, f64) {
        self.latest.get()
    }

    /// Leaves the answer so far, for whoever runs the job.
    pub fn offer(&self, answer: AnyOutput) {
        self.interim.set(Some(answer));
    }

    pub fn take_interim(&self) -> Option<AnyOutput> {
        self.interim.take()
    }
}

/// Runs a job to its next pause.
pub fn advance<T>(job: Pin<&mut (impl Future<Output = T> + ?Sized)>) -> Poll<T> {
    job.poll(&mut Context::from_waker(Waker::noop()))
}

/// Runs a job to its end.
pub fn finish<T>(job: impl AsyncFnOnce(&Progress) -> T) -> T {
    let progress = Progress::default();
    let mut job = pin!(job(&progress));
    loop {
        if let Poll::Ready(result) = advance(job.as_mut()) {
            return result;
        }
    }
}
