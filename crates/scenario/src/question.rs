//! A what-if question as a link holds it: `screens=light-app&try=dim%3D80&against=dark-app`.

use subpixel_formats::set::parse_share;
use subpixel_settings::ValueError;
use subpixel_whatif::ContentChange;
use subpixel_whatif::question::{
    MAX_OPTIONS, MAX_SCREENS, MAX_WORDING, Question, Screen, WhatIfOption,
};

use crate::fields::Fields;

/// What the user has decided of a question. Each image is a key: a sample's id, or a checksum that
/// stands for someone's file without giving its name away.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct LinkedQuestion {
    /// If it has no screens, the page chooses one.
    pub question: Question<String>,
    /// Whether its options are the user's. Until then, the page suggests some.
    pub has_options: bool,
}

impl LinkedQuestion {
    /// Takes its keys out of a link. A bad option is left out, and reported.
    pub fn take_from(fields: &mut Fields) -> Self {
        let wording = fields.take_text("question").map(|it| it.chars().take(MAX_WORDING).collect());
        let mut question = Question {
            wording: wording.unwrap_or_default(),
            screens: fields.take("screens", screens).unwrap_or_default(),
            options: Vec::new(),
        };
        let pairs = fields.take_all(&["try", "against"]);
        for (key, value) in pairs.iter().filter(|pair| !pair.1.is_empty()) {
            let option = match &**key {
                _ if question.options.len() == MAX_OPTIONS => {
                    fields.report(format!("it has more than the limit of {MAX_OPTIONS} options"));
                    break;
                }
                "try" => ContentChange::parse_all(value).map(WhatIfOption::Changes),
                _ => screens(value).map(WhatIfOption::Version),
            };
            match option {
                Ok(option) => question.options.push(option),
                Err(problem) => fields.report(problem.to_string()),
            }
        }
        if question.all_screens().count() > MAX_SCREENS {
            fields.report(format!("it has more than the limit of {MAX_SCREENS} images"));
            return Self::default();
        }
        Self { question, has_options: !pairs.is_empty() }
    }

    /// Appends `&key=value` for each thing that is decided.
    pub fn write_to(&self, link: &mut String) {
        let Question { wording, screens, options } = &self.question;
        let mut link = form_urlencoded::Serializer::for_suffix(link, 0);
        if !wording.is_empty() {
            link.append_pair("question", wording);
        }
        if !screens.is_empty() {
            link.append_pair("screens", &list(screens));
        }
        for option in options {
            match option {
                WhatIfOption::Changes(changes) => {
                    link.append_pair("try", &ContentChange::join(changes))
                }
                WhatIfOption::Version(own) => link.append_pair("against", &list(own)),
            };
        }
        if self.has_options && options.is_empty() {
            link.append_pair("try", "");
        }
    }
}

/// Reads `key:share`, with commas between. A share of 1 may be left out.
fn screens(text: &str) -> Result<Vec<Screen<String>>, ValueError> {
    let mut screens = Vec::new();
    for part in text.split(',') {
        let (key, share) = part.split_once(':').unwrap_or((part, "1"));
        let (image, share) = (key.trim().to_ascii_lowercase(), parse_share(share)?);
        if image.is_empty() || !image.bytes().all(|it| it.is_ascii_alphanumeric() || it == b'-') {
            return Err(ValueError::not_accepted("a screen", "a sample such as light-app", key));
        }
        screens.push(Screen { name: String::new(), image, share });
    }
    Ok(screens)
}

fn list(screens: &[Screen<String>]) -> String {
    let text = |it: &Screen<String>| format!("{}:{}", it.image, it.share);
    let texts: Vec<String> = screens.iter().map(text).collect();
    texts.iter().map(|it| it.strip_suffix(":1").unwrap_or(it)).collect::<Vec<_>>().join(",")
}
