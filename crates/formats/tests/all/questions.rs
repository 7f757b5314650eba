//! Question files that were repacked, edited or damaged.

use std::io::{Cursor, Write};

use subpixel_formats::question::read;
use zip::write::SimpleFileOptions;

const MANIFEST: &str = r#"{"format": "subpixel-lab-question", "version": 1,
    "screens": [{"file": "a.png", "share": 2}], "options": [{"try": "dark"}]}"#;

/// Deflated, as a file manager would.
fn zipped(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (path, content) in files {
        zip.start_file(*path, SimpleFileOptions::DEFAULT).unwrap();
        zip.write_all(content).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn with_manifest(manifest: &str) -> Vec<u8> {
    zipped(&[("manifest.json", manifest.as_bytes()), ("a.png", b"pixels")])
}

#[test]
fn a_question_that_was_unpacked_edited_and_zipped_again_reads_the_same() {
    let clean = read(&with_manifest(MANIFEST)).unwrap();
    assert_eq!(
        (&*clean.question.screens[0].image, clean.question.options.len()),
        (&b"pixels"[..], 1)
    );
    let edited = format!(
        "\u{FEFF}// Mine\r\n{}",
        MANIFEST.replace(": 2}", ": \"2\",}").replace("dark", "Dark")
    );
    let repacked = zipped(&[
        ("__MACOSX/question/._manifest.json", b"?"),
        ("question/a.png", b"pixels"),
        ("question/manifest.json", edited.as_bytes()),
    ]);
    assert_eq!(read(&repacked), Ok(clean));
}

#[test]
fn a_bad_file_is_refused_by_its_cause() {
    let edited = |from: &str, to: &str| with_manifest(&MANIFEST.replace(from, to));
    let whole = with_manifest(MANIFEST);
    let one = r#"{"file": "a.png", "share": 2}"#;
    for (file, cause) in [
        (whole[..whole.len() / 2].to_vec(), "cut short"),
        (zipped(&[("a.png", b"pixels")]), "did not write"),
        (edited("\"version\": 1", "\"version\": 3"), "it is version 3"),
        (edited("lab-question", "lab-lesson"), "its format is"),
        (edited("a.png", "b.png"), "lacks its file “b.png”"),
        (edited("dark", "sepia"), "a change must be"),
        (edited("\"try\": \"dark\"", ""), "either “try” or “theme”, or else “against”"),
        (edited(": 2}", ": 0}"), "needs some screen time"),
        (edited(": 2}", ": -1}"), "from 0 up"),
        (edited(one, &[one; 201].join(",")), "limit of 200 screens"),
    ] {
        let error = read(&file).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn no_more_is_unpacked_than_the_limit_whatever_the_archive_claims() {
    let one = r#"{"file": "a.png", "share": 2}"#;
    let manifest = MANIFEST.replace(one, &[one; 40].join(","));
    let file = zipped(&[("manifest.json", manifest.as_bytes()), ("a.png", &vec![0; 13 << 20])]);
    assert!(read(&file).err().unwrap().to_string().contains("unpacks to over the limit of 512 MB"));
    // The last central directory entry has its unpacked size 24 bytes in (APPNOTE 4.3.12).
    let mut lying = file.clone();
    let entry = file.windows(4).rposition(|it| it == b"PK\x01\x02").unwrap();
    lying[entry + 24..entry + 28].copy_from_slice(&9_u32.to_le_bytes());
    assert!(read(&lying).unwrap_err().to_string().contains("“a.png” is damaged"));
}

#[test]
fn backslashes_between_folders_read_as_slashes() {
    let clean = read(&with_manifest(MANIFEST)).unwrap();
    for in_manifest in ["images/a.png", r"images\\a.png"] {
        let manifest =
            MANIFEST.replace("\"a.png\"", &format!("\"{in_manifest}\", \"name\": \"a.png\""));
        for folder in ["", r"question\"] {
            let file = zipped(&[
                (&format!(r"{folder}images\a.png"), b"pixels"),
                (&format!("{folder}manifest.json"), manifest.as_bytes()),
            ]);
            assert_eq!(read(&file).as_ref(), Ok(&clean), "{folder}, {in_manifest}");
        }
    }
}
