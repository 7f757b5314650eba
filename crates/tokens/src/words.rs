//! The words in the name of a token, a theme or a file.

/// What a theme that is not the usual one is called.
const OTHER_THEMES: [&str; 9] =
    ["dark", "night", "black", "amoled", "oled", "dim", "dimmed", "sepia", "contrast"];

/// Words that stand beside a theme's name and add nothing to it.
const FILLERS: [&str; 7] = ["theme", "mode", "scheme", "data", "prefers", "color", "colour"];

/// In lower case. They part at anything but a letter or a digit, and before a capital that follows a small letter.
pub fn of(name: &str) -> Vec<String> {
    let (mut words, mut last) = (Vec::<String>::new(), ' ');
    for letter in name.chars() {
        if letter.is_alphanumeric() {
            if !last.is_alphanumeric() || last.is_lowercase() && letter.is_uppercase() {
                words.push(String::new());
            }
            words.last_mut().into_iter().for_each(|word| word.extend(letter.to_lowercase()));
        }
        last = letter;
    }
    words
}

/// The same for `--bg-default`, `bg.default` and `bgDefault`.
pub fn key(name: &str) -> String {
    of(name).join("-")
}

/// The same for `dark`, `.theme-dark` and `[data-mode=dark]`.
pub(crate) fn theme_key(name: &str) -> String {
    let mut words = of(name);
    if words.iter().any(|it| !is_filler(it)) {
        words.retain(|it| !is_filler(it));
    }
    words.dedup();
    words.join("-")
}

/// Whether it adds nothing to a theme's name.
pub fn is_filler(word: &str) -> bool {
    FILLERS.contains(&word)
}

/// Whether it names the theme that most apps start in.
pub fn is_usual_theme(word: &str) -> bool {
    ["light", "day"].contains(&word)
}

/// Whether it names any theme.
pub fn is_theme(word: &str) -> bool {
    is_usual_theme(word) || OTHER_THEMES.contains(&word)
}

/// Whether a name says that its theme is dark.
pub fn says_dark(name: &str) -> bool {
    of(name).iter().any(|it| ["dark", "night"].contains(&&**it))
}

/// Whether it names a colour, as `--white` and `gray.100` do, and not a part of the screen.
pub fn is_shade(name: &str) -> bool {
    of(name).last().is_some_and(|it| it.parse::<u32>().is_ok() || color::parse_color(it).is_ok())
}
