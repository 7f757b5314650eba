//! The browser's files, as the state holds them.

use std::rc::Rc;

use subpixel_app::OwnFile;
use subpixel_color::quantize::floor_u32;
use web_sys::File;

/// `name` has the file's folders, if it came in one.
pub fn own_file(name: String, file: File) -> OwnFile {
    OwnFile::new(name, floor_u32(file.size()).into(), file.last_modified(), Rc::new(file))
}

/// `None` if it is only in the browser's storage. An image out of an archive becomes a file when it is first needed.
pub fn held_file(own: &OwnFile) -> Option<File> {
    let mut handle = own.handle.borrow_mut();
    if let Some(bytes) = handle.downcast_ref::<Vec<u8>>() {
        *handle =
            Rc::new(AsRef::<File>::as_ref(&gloo::file::File::new(&own.name, &**bytes)).clone());
    }
    handle.downcast_ref().cloned()
}
