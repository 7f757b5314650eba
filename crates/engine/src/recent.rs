//! A small cache.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

/// The `KEPT` things that were last used.
pub struct Recent<T, const KEPT: usize>(RefCell<VecDeque<Rc<T>>>);

impl<T, const KEPT: usize> Default for Recent<T, KEPT> {
    fn default() -> Self {
        Self(RefCell::default())
    }
}

impl<T, const KEPT: usize> Recent<T, KEPT> {
    pub fn clear(&self) {
        self.0.borrow_mut().clear();
    }

    pub fn find(&self, wanted: impl Fn(&T) -> bool) -> Option<Rc<T>> {
        self.0.borrow().iter().find(|it| wanted(it)).cloned()
    }

    pub fn find_or_add(&self, wanted: impl Fn(&T) -> bool, make: impl FnOnce() -> T) -> Rc<T> {
        let mut kept = self.0.borrow_mut();
        let found = kept.iter().position(|it| wanted(it)).and_then(|index| kept.remove(index));
        let item = found.unwrap_or_else(|| Rc::new(make()));
        kept.push_front(item.clone());
        kept.truncate(KEPT);
        item
    }
}
