//! What a screenshot's name says of its screen and of its theme.

use subpixel_tokens::words::{self, is_filler, is_theme, is_usual_theme};

/// A path, taken apart.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Named {
    /// The same for `Home_Dark.png` and `light/home.png`.
    pub screen: String,
    /// Such as `dark`; empty for the usual theme, and if the name tells none.
    pub theme: String,
    /// Whether the name tells one.
    pub has_theme: bool,
    /// Those of the folders and of the file, but for its extension.
    pub words: Vec<String>,
}

/// Without any folders.
pub fn file_name(path: &str) -> &str {
    path.rsplit(['/', '\\']).next().unwrap_or_default()
}

fn without_extension(path: &str) -> &str {
    let is_extension = |it: &str| {
        it.len() <= 4 && it.starts_with(char::is_alphabetic) && !it.contains(['/', '\\', ' '])
    };
    path.rsplit_once('.').filter(|it| is_extension(it.1)).map_or(path, |it| it.0)
}

impl Named {
    /// The file's own name comes before its folders', and a nearer folder before a farther one.
    pub fn of(path: &str) -> Self {
        let parts: Vec<Vec<String>> =
            without_extension(path).split(['/', '\\']).map(words::of).collect();
        let (mut screen, mut theme) = (None, None);
        for part in parts.iter().rev() {
            let end = part.iter().rposition(|it| is_theme(it)).map_or(0, |it| it + 1);
            let start = part[..end]
                .iter()
                .rposition(|it| !is_theme(it) && it != "high")
                .map_or(0, |it| it + 1);
            let rest =
                part[..start].iter().chain(&part[end..]).filter(|it| end == 0 || !is_filler(it));
            screen = screen
                .or(Some(rest.map(String::as_str).collect::<String>()).filter(|it| !it.is_empty()));
            let own: Vec<&str> = part[start..end]
                .iter()
                .map(String::as_str)
                .filter(|it| !is_usual_theme(it))
                .collect();
            theme = theme.or((end > 0).then(|| own.join(" ").replace("night", "dark")));
        }
        let has_theme = theme.is_some();
        Self {
            screen: screen.unwrap_or_default(),
            theme: theme.unwrap_or_default(),
            has_theme,
            words: parts.concat(),
        }
    }

    /// Its words that `other` lacks, but for numbers.
    pub fn beyond<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = &'a str> {
        let is_new = |it: &&String| {
            !other.words.contains(it) && !is_filler(it) && it.contains(char::is_alphabetic)
        };
        self.words.iter().filter(is_new).map(String::as_str)
    }
}

/// What a row of the grid is called: its file's name, without the usual theme's.
pub fn screen_name(path: &str) -> String {
    let stem = file_name(without_extension(path));
    let parts: Vec<&str> = stem.split_inclusive(['-', '_', ' ', '.']).collect();
    let is_kept = |it: &&str| !is_usual_theme(&words::key(it));
    let kept: String = parts.iter().copied().filter(is_kept).collect();
    Some(kept.trim_end_matches(['-', '_', ' ', '.']))
        .filter(|it| !it.is_empty())
        .unwrap_or(without_extension(path))
        .into()
}
