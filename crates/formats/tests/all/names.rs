//! What images are called in a file that is passed on.

use subpixel_formats::names::without_folders;

#[test]
fn a_name_keeps_only_the_folders_that_tell_it_from_another() {
    for (paths, names) in [
        (["/home/ann/a.png", "../acme/b.png"], ["a.png", "b.png"]),
        ([r"C:\Users\ann\light\a.png", r"C:\Users\ann\dark\a.png"], ["light/a.png", "dark/a.png"]),
        (["/home/ann/a.png", "/home/ann/dark/a.png"], ["a.png", "dark/a.png"]),
        (["/home/ann/v1/ui/a.png", "/home/ann/v2/ui/a.png"], ["v1/ui/a.png", "v2/ui/a.png"]),
        (["/home/ann/a.png", "/home/ann/./a.png"], ["a.png", "a.png"]),
    ] {
        assert_eq!(without_folders(paths), names);
        assert_eq!(without_folders(names), names);
    }
}
