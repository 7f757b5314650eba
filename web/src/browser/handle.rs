//! The browser's files, as the state holds them.

use std::rc::Rc;

use subpixel_app::OwnFile;
use web_sys::File;

/// `name` has the file's folders, if it came in one.
pub fn own_file(name: String, file: File) -> OwnFile {
    OwnFile::new(name, file.size(), file.last_modified(), Rc::new(file))
}

pub fn file_of(own: &OwnFile) -> File {
    own.handle.borrow().downcast_ref::<File>().expect("the page makes every handle").clone()
}
