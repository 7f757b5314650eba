//! The notes of many images, in few sentences.

use subpixel_report::image_notes::of_set;

fn said(images: &[(&str, &[&str])]) -> String {
    let notes: Vec<Vec<String>> =
        images.iter().map(|it| it.1.iter().map(|&it| it.into()).collect()).collect();
    of_set(images.iter().zip(&notes).map(|(image, notes)| (image.0, &**notes)))
}

#[test]
fn each_note_is_said_once_with_the_images_that_have_it() {
    assert_eq!(said(&[("a", &[]), ("b", &[])]), "");
    assert_eq!(said(&[("a", &["One.", "Two."])]), "One. Two.");
    assert_eq!(
        said(&[("a", &["One."]), ("in/b", &["One.", "Two."])]),
        "Every image: One. “b”: Two."
    );
    assert_eq!(
        said(&[("a", &["At 1."]), ("b", &["At 22."]), ("c", &["At 1."]), ("d", &[])]),
        "“a”, “b” and 1 more: At 1, or the like."
    );
}
