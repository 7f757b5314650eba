//! A list of work on every core, with the results in the list's order.

use std::collections::BTreeMap;
use std::num::NonZero;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc;
use std::thread;

pub fn count() -> usize {
    thread::available_parallelism().map_or(1, NonZero::get)
}

/// Runs `work` on each item, and hands each result to `take` as soon as all before it are taken.
/// Each thread has a state of its own, such as an engine.
///
/// # Errors
/// The first of `take`. No more items are started then.
pub fn map_in_order<Item: Sync, State: Default, Output: Send, Error>(
    items: &[Item],
    work: impl Fn(&State, &Item) -> Output + Sync,
    mut take: impl FnMut(usize, Output) -> Result<(), Error>,
) -> Result<(), Error> {
    let (threads, next) = (count().min(items.len()), AtomicUsize::new(0));
    let results = || {
        let (state, work) = (State::default(), &work);
        let indices = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
        indices.map_while(move |index| Some((index, work(&state, items.get(index)?))))
    };
    if threads < 2 {
        return results().try_for_each(|(index, output)| take(index, output));
    }
    thread::scope(|scope| {
        let (sender, receiver) = mpsc::sync_channel(threads);
        for sender in vec![sender; threads] {
            scope.spawn(move || results().try_for_each(|result| sender.send(result)).is_ok());
        }
        let (mut early, mut taken) = (BTreeMap::new(), 0);
        for (index, output) in receiver {
            early.insert(index, output);
            while let Some(output) = early.remove(&taken) {
                take(taken, output)?;
                taken += 1;
            }
        }
        Ok(())
    })
}
