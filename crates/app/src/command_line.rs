//! The call of `subpixel` that gives the figures on screen.

use subpixel_formats::set::Entry;
use subpixel_settings::Named;
use subpixel_whatif::question::Screen;

use crate::source::Source;
use crate::state::State;
use crate::view::{Aspect, Tab};

impl State {
    /// For a POSIX shell, in the folder of the images. `None` if the tab has no command, or if an
    /// image is a drawn sample, which has no file.
    pub fn command_line(&self) -> Option<String> {
        let command = match self.view.tab {
            Tab::Rgbw => "rgbw",
            Tab::Passive => "pmoled",
            Tab::Compare => "compare",
            Tab::Versus
                if self.aspect() != Aspect::Text
                    && self.aspect() != Aspect::Dilute
                    && !self.wears_set() =>
            {
                "versus"
            }
            Tab::WhatIf => return self.what_if_command(),
            _ => return None,
        };
        let mut words = vec!["subpixel".to_owned(), command.into()];
        let mut flag = |name: &str, value: String| words.extend([format!("--{name}"), value]);
        flag("scenario", self.scenario.to_link_within_limit()?);
        let files = if self.view.tab == Tab::Compare {
            let mut files = Vec::new();
            for member in &self.set.members {
                let (file, Entry { share, group, crop, .. }) =
                    (file_name(&member.source)?, &member.entry);
                // Only a scenario file can give each image its own crop.
                crop.is_none().then_some(())?;
                if share.total_cmp(&1.0).is_ne() {
                    flag("share", format!("{file}={share}"));
                }
                group.inspect(|group| flag("group", format!("{file}={}", group.choice().id)));
                files.push(file);
            }
            files
        } else {
            let source = self.images.chosen()?;
            self.images.crop(source).inspect(|crop| flag("crop", crop.to_string()));
            vec![file_name(source)?]
        };
        Some(line(&[words, files].concat()))
    }

    /// Only a question file can give each image its own crop, or a version loose files.
    fn what_if_command(&self) -> Option<String> {
        let (question, link) =
            (self.question(), self.scenario.what_if_only().to_link_within_limit()?);
        let file = |it: &Screen<Source>| {
            file_name(&it.image).filter(|_| self.images.crop(&it.image).is_none())
        };
        let mut words: Vec<String> =
            ["subpixel", "whatif", "--scenario", &link].map(String::from).into();
        for option in &question.options {
            words.extend(match option.screens() {
                [] => ["--try".into(), option.name()],
                [only] => ["--against".into(), file(only)?],
                _ => return None,
            });
        }
        for screen in &question.screens {
            if screen.share.total_cmp(&1.0).is_ne() {
                words.extend(["--share".into(), format!("{}={}", file(screen)?, screen.share)]);
            }
            words.push(file(screen)?);
        }
        Some(line(&words))
    }
}

fn line(words: &[String]) -> String {
    words.iter().map(|word| quoted(word)).collect::<Vec<_>>().join(" ")
}

/// One that starts with a dash would be read as a flag.
fn file_name(source: &Source) -> Option<String> {
    let name = match source {
        Source::Sample(sample) => sample.file()?,
        Source::Own(own) => &own.name,
    };
    Some(if name.starts_with('-') { format!("./{name}") } else { name.into() })
}

fn quoted(word: &str) -> String {
    if word.chars().all(|it| it.is_ascii_alphanumeric() || "-_.,/".contains(it)) {
        return word.into();
    }
    format!("'{}'", word.replace('\'', r"'\''"))
}
