//! What the first release printed. Each file in `snapshots/` is a call, and then its output.

use std::fs;
use std::process::Command;

use serde_json::Value;

/// Sums that are added in another order differ in their last digits.
const RELATIVE: f64 = 1e-9;

/// Each place where two JSON values differ.
fn differences(path: &str, now: &Value, then: &Value, found: &mut Vec<String>) {
    match (now, then) {
        (Value::Object(now), Value::Object(then)) if now.keys().eq(then.keys()) => {
            for (key, value) in now {
                differences(&format!("{path}.{key}"), value, &then[key], found);
            }
        }
        (Value::Array(now), Value::Array(then)) if now.len() == then.len() => {
            for (index, (now, then)) in now.iter().zip(then).enumerate() {
                differences(&format!("{path}.{index}"), now, then, found);
            }
        }
        _ => {
            let near =
                |(now, then): (f64, f64)| (now - then).abs() <= RELATIVE * then.abs().max(1.0);
            if now != then && !now.as_f64().zip(then.as_f64()).is_some_and(near) {
                found.push(format!("{path}: {now}, was {then}"));
            }
        }
    }
}

fn check(prefix: &str) {
    let files = fs::read_dir(reference::path("crates/cli/tests/snapshots")).unwrap();
    let files: Vec<_> = files
        .map(Result::unwrap)
        .filter(|file| file.file_name().to_string_lossy().starts_with(prefix))
        .collect();
    assert!(!files.is_empty());
    for file in files {
        let snapshot = fs::read_to_string(file.path()).unwrap();
        let (call, then) = snapshot.split_once('\n').unwrap();
        let output = Command::new(env!("CARGO_BIN_EXE_subpixel"))
            .args(call.split(' '))
            .current_dir(reference::path(""))
            .env("COLUMNS", "100")
            .output()
            .unwrap();
        assert!(output.status.success(), "{call}");
        let now = String::from_utf8(output.stdout).unwrap();
        if !call.ends_with("--json") {
            assert_eq!(now, then, "{call}");
            continue;
        }
        let lines = |text: &str| {
            Value::Array(
                serde_json::Deserializer::from_str(text).into_iter().map(Result::unwrap).collect(),
            )
        };
        let mut found = Vec::new();
        differences("", &lines(&now), &lines(then), &mut found);
        assert!(found.is_empty(), "{call}\n{}", found.join("\n"));
    }
}

#[test]
fn help_is_as_released() {
    check("help");
}

#[test]
fn rgbw_is_as_released() {
    check("rgbw");
}

#[test]
fn pmoled_is_as_released() {
    check("pmoled");
}

#[test]
fn compare_is_as_released() {
    check("compare");
}

#[test]
fn export_is_as_released() {
    check("export");
}
