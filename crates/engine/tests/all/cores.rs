//! Sharing work among cores changes no result.
#![cfg(not(target_arch = "wasm32"))]

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use crate::common::{image, scenario};
use subpixel_engine::Engine;
use subpixel_engine::compare::{Digest, Set, serve};
use subpixel_engine::cores::{Pool, Reply, map_in_order};
use subpixel_formats::set::Entry;

/// Of every four messages it answers one at once, one late, one with rubbish, and one never.
#[derive(Default)]
struct Unreliable {
    size: usize,
    messages: Cell<usize>,
    late: RefCell<Option<(Reply, Vec<u8>)>>,
}

impl Pool for Unreliable {
    fn size(&self) -> usize {
        self.size
    }

    fn send(&self, message: &dyn Fn() -> Option<Vec<u8>>) -> Option<Reply> {
        if self.size == 0 {
            return None;
        }
        let (reply, answer) = (Reply::default(), || serve(&message().unwrap()).unwrap());
        if let Some((reply, answer)) = self.late.take() {
            reply.set(Some(answer));
        }
        match self.messages.replace(self.messages.get() + 1) % 4 {
            0 => reply.set(Some(answer())),
            1 => *self.late.borrow_mut() = Some((reply.clone(), answer())),
            2 => reply.set(Some(vec![0xff; 3])),
            _ => {}
        }
        Some(reply)
    }
}

#[test]
fn a_comparison_is_the_same_on_threads_alone_and_with_unreliable_workers() {
    let (scenario, mut random) = (scenario("grouping=concat"), fastrand::Rng::with_seed(1));
    let noise = |least: u8| {
        let colours: Vec<_> = (0..11_000).map(|_| [(); 3].map(|()| random.u8(least..))).collect();
        let image = image([110, 100], |x, y| colours[(110 * y + x) as usize]);
        (Rc::new(Digest::of(&image, &scenario)), Entry::new(least.to_string()))
    };
    let set = Set::new([0, 60, 120].map(noise).into()).unwrap();
    let on_threads = set.compare(&Engine::default(), &scenario);
    for size in [0, 1, 5] {
        let pool = Rc::new(Unreliable { size, ..Unreliable::default() });
        assert!(set.compare(&Engine::with_pool(pool.clone()), &scenario) == on_threads, "{size}");
        assert_eq!(pool.messages.get() > 20, size > 0);
    }
}

#[test]
fn results_come_in_order_and_stop_at_an_error() {
    let (items, mut taken) = ((0..200).collect::<Vec<u64>>(), Vec::new());
    let slow_then_quick = |(): &(), &item: &u64| {
        std::thread::sleep(std::time::Duration::from_micros(if item % 7 == 0 { 500 } else { 0 }));
        item
    };
    let ended = map_in_order(&items, slow_then_quick, |index, item| {
        taken.push(item);
        if index < 99 { Ok(()) } else { Err(index) }
    });
    assert_eq!((ended, &taken[..]), (Err(99), &items[..100]));
}
