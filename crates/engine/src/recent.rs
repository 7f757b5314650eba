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
        let mut kept = self.0.borrow_mut();
        let index = kept.iter().position(|it| wanted(it))?;
        let item = kept.remove(index)?;
        kept.push_front(item.clone());
        Some(item)
    }

    pub fn add(&self, item: T) -> Rc<T> {
        let (mut kept, item) = (self.0.borrow_mut(), Rc::new(item));
        kept.push_front(item.clone());
        kept.truncate(KEPT);
        item
    }

    pub fn find_or_add(&self, wanted: impl Fn(&T) -> bool, make: impl FnOnce() -> T) -> Rc<T> {
        self.find(wanted).unwrap_or_else(|| self.add(make()))
    }
}
