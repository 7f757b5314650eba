//! Shares tasks with other workers, and never waits for one.
//!
//! The engine does tasks itself too. When none is left it starts again on one that it gave away,
//! and takes whichever output comes first. So a worker that is slow, dead or missing costs nothing.

use std::cell::Cell;
use std::collections::VecDeque;
use std::pin::pin;
use std::rc::Rc;
use std::task::Poll;

use super::task::Task;
use crate::progress::{Progress, advance};

/// Where a worker's answer is put when it comes.
pub type Reply = Rc<Cell<Option<Vec<u8>>>>;

/// Other workers, which answer a message with [`crate::compare::serve`].
pub trait Pool {
    /// How many there can be.
    fn size(&self) -> usize;

    /// Sends the message to a worker that has room for it, if one has.
    fn send(&self, message: &dyn Fn() -> Option<Vec<u8>>) -> Option<Reply>;
}

/// Without a pool, these are the machine's threads, if it has any.
#[derive(Default)]
pub struct Cores(pub Option<Rc<dyn Pool>>);

enum State<Output> {
    Unstarted,
    Sent(Reply),
    Running,
    Done(Output),
}

impl Cores {
    pub fn count(&self) -> usize {
        #[cfg(not(target_arch = "wasm32"))]
        if self.0.is_none() {
            return super::threads::count();
        }
        1 + self.0.as_ref().map_or(0, |pool| pool.size())
    }

    /// Hands each output to `take`, in order. `pause` is told the share that is done.
    pub async fn run<T: Task>(
        &self,
        tasks: &[T],
        pause: impl AsyncFn(f64),
        mut take: impl FnMut(usize, T::Output),
    ) {
        #[cfg(not(target_arch = "wasm32"))]
        if self.0.is_none() {
            let work = |(): &(), task: &T| {
                crate::progress::finish(async |progress| task.run(progress).await)
            };
            let Ok(()) = super::threads::map_in_order(tasks, work, |index, output| {
                take(index, output);
                Ok::<_, std::convert::Infallible>(())
            });
            return pause(1.0).await;
        }
        // Only so many are open, which bounds the outputs that wait for an earlier one.
        let (mut open, mut taken, most) = (VecDeque::new(), 0, 4 * self.count());
        while taken < tasks.len() {
            open.resize_with(most.min(tasks.len() - taken), || State::Unstarted);
            let own = open.iter().position(|it| matches!(it, State::Unstarted));
            // A worker does its tasks in order, so the last that was sent is the least advanced.
            let own = own.or_else(|| open.iter().rposition(|it| matches!(it, State::Sent(_))));
            if let Some(own) = own {
                if matches!(open[own], State::Unstarted) {
                    open[own] = State::Running;
                }
                let progress = Progress::default();
                let mut running = pin!(tasks[taken + own].run(&progress));
                while !matches!(open[own], State::Done(_)) {
                    for (state, task) in open.iter_mut().zip(&tasks[taken..]) {
                        self.exchange(state, task);
                    }
                    if let Poll::Ready(output) = advance(running.as_mut()) {
                        open[own] = State::Done(output);
                    }
                    pause(taken as f64 / tasks.len() as f64).await;
                }
            }
            while let Some(State::Done(output)) =
                open.pop_front_if(|it| matches!(it, State::Done(_)))
            {
                take(taken, output);
                taken += 1;
            }
        }
    }

    /// Sends a task that nobody has, or takes the answer to one that was sent.
    fn exchange<T: Task>(&self, state: &mut State<T::Output>, task: &T) {
        let next = match (&*state, &self.0) {
            (State::Unstarted, Some(pool)) if task.is_worth_sending() => {
                pool.send(&|| postcard::to_extend(task, vec![T::TAG]).ok()).map(State::Sent)
            }
            (State::Sent(reply), _) => {
                reply.take().and_then(|bytes| postcard::from_bytes(&bytes).ok()).map(State::Done)
            }
            _ => None,
        };
        if let Some(next) = next {
            *state = next;
        }
    }
}
