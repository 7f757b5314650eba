//! The browser's files, as the state holds them.

use std::rc::Rc;

use subpixel_app::OwnFile;
use web_sys::File;

/// `name` has the file's folders, if it came in one.
pub fn own_file(name: String, file: File) -> OwnFile {
    OwnFile::new(name, file.size(), file.last_modified(), Rc::new(file))
}

/// An image out of an archive becomes a file when it is first needed.
pub fn file_of(own: &OwnFile) -> File {
    let mut handle = own.handle.borrow_mut();
    if let Some(bytes) = handle.downcast_ref::<Vec<u8>>() {
        *handle =
            Rc::new(AsRef::<File>::as_ref(&gloo::file::File::new(&own.name, &**bytes)).clone());
    }
    handle.downcast_ref::<File>().expect("the page makes every other handle").clone()
}
