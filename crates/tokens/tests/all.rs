//! Token files as people write them.

use subpixel_color::Codes;
use subpixel_tokens::{Palette, Source, TokenError, groups, read, rewrite};

fn source<'a>(text: &'a str, group: &'a str) -> Source<'a> {
    Source { text, group }
}

fn listed(palette: &Palette) -> String {
    let tokens = palette.tokens.iter().map(|it| format!("{}={:06x}", it.name, it.colour.packed()));
    tokens
        .chain(palette.unresolved.iter().map(|it| format!("{}?", it.name)))
        .collect::<Vec<_>>()
        .join(" ")
}

fn colours(text: &str, group: &str) -> String {
    listed(&read(source(text, group), None).unwrap())
}

fn refusal(text: &str, group: &str) -> String {
    read(source(text, group), None).unwrap_err().to_string()
}

#[test]
fn each_css_colour_is_what_chromium_draws() {
    let table = include_str!("../../../reference/css-colours.tsv");
    for (value, drawn) in table.lines().filter_map(|it| it.split_once('\t')).skip(1) {
        let ours =
            read(source(&format!(":root{{--a:{value}}}"), ""), None).unwrap().tokens[0].colour;
        let drawn: Codes = drawn.parse().unwrap();
        // Chromium converts through matrices of fewer digits.
        let slack =
            u8::from(value.contains("lab") || value.contains("lch") || value.contains("color("));
        assert!(
            (0..3).all(|c| ours.0[c].abs_diff(drawn.0[c]) <= slack),
            "{value}: {ours:?}, not {drawn:?}"
        );
    }
}

const CSS: &str = include_str!("../../scenario/tests/fixtures/tokens.css");

#[test]
fn css_gives_its_colours_and_names_each_that_it_cannot() {
    let rest =
        "--ink=17191c --accent-rgb=2563eb --edge=808080 --veil? --lost? --loop? --typo? --order?";
    assert_eq!(colours(CSS, ""), format!("--white=ffffff --paper=ffffff {rest}"));
    assert_eq!(colours(CSS, "light"), colours(CSS, ""));
    for group in ["dark", ".Dark", "[data-theme=dark]"] {
        assert_eq!(colours(CSS, group), format!("--white=ffffff --paper=121212 {rest}"));
    }
    assert_eq!(groups(CSS).unwrap().names, ["dark", "p3"]);
    assert_eq!(refusal(CSS, "sepia"), "it has no theme “sepia”, but dark and p3");
    let causes: Vec<_> =
        read(source(CSS, ""), None).unwrap().unresolved.iter().map(ToString::to_string).collect();
    assert_eq!(causes[1], "“--lost” refers to “--nowhere”, which the file lacks");
}

#[test]
fn light_dark_is_two_themes() {
    let css = "@theme { --paper: light-dark(white, #111) } @property --ink { syntax: '<color>'; initial-value: red }";
    assert_eq!(
        [colours(css, ""), colours(css, "dark")],
        ["--paper=ffffff --ink=ff0000", "--paper=111111 --ink=ff0000"]
    );
}

const JSON: &str = include_str!("../../scenario/tests/fixtures/tokens.json");

#[test]
fn json_of_each_age_gives_one_theme_with_what_the_themes_share() {
    let base = "base.blue=0066ff base.grey=333333";
    assert_eq!(
        colours(JSON, "light"),
        format!("{base} paper=ffffff link=0066ff ink=333333 base.veil?")
    );
    assert_eq!(colours(JSON, "Dark"), format!("{base} paper=000000 link=0066ff base.veil? ink?"));
    assert_eq!(
        refusal(JSON, ""),
        "it holds the themes light and dark. Say which one, as in FILE#light"
    );
}

const XML: &str = include_str!("../../scenario/tests/fixtures/colors.xml");

#[test]
fn android_has_the_alpha_first() {
    assert_eq!(colours(XML, ""), "paper=fafafa short=0088ff card=fafafa ink=000000 veil? accent?");
}

#[test]
fn a_theme_in_a_file_of_any_format_lies_over_todays_tokens() {
    let today =
        source(":root { --gray-9: #111; --page-paper: #fff; --card: var(--page-paper) }", "");
    for theme in [
        ".dark { --page-paper: var(--gray-9) }",
        r#"{ "dark": { "page": { "paper": { "$value": "{gray.9}" } } } }"#,
        r#"<resources><color name="pagePaper">#111</color></resources>"#,
    ] {
        let laid = read(source(theme, ""), Some(today)).unwrap();
        assert_eq!(listed(&laid), "--gray-9=111111 --page-paper=111111 --card=111111", "{theme}");
    }
    assert!(matches!(
        read(source(XML, ""), Some(source("--a: red", ""))),
        Err(TokenError::NoSharedNames(_))
    ));
}

#[test]
fn a_rewritten_file_differs_only_in_those_values() {
    let changed = |text, group, names: &[&str]| {
        let wanted: Vec<_> =
            names.iter().map(|it| ((*it).to_owned(), Codes([0x33, 0x66, 0xCC]))).collect();
        rewrite(source(text, group), &wanted).unwrap()
    };
    let css = CSS
        .replace("#FFF", "#3366CC")
        .replace("220 10% 10%", "220 60% 50%")
        .replace("37, 99, 235", "51, 102, 204");
    assert_eq!(changed(CSS, "", &["--white", "--paper", "--ink", "--accent-rgb"]), css);
    assert_eq!(changed(CSS, "dark", &["--paper"]), CSS.replace("#121212", "#3366cc"));
    assert_eq!(changed(CSS, "", &["--paper"]), CSS.replace("var(--white)", "#3366cc"));
    let json = JSON
        .replace("[0, 0.4, 1]", "[0.2, 0.4, 0.8]")
        .replace("#0066FF", "#3366CC")
        .replace("#fff", "#3366cc");
    assert_eq!(changed(JSON, "light", &["base.blue", "link", "paper"]), json);
    assert_eq!(changed(XML, "", &["paper", "card"]), XML.replace("FAFAFA", "3366CC"));
}

#[test]
fn a_file_that_is_cut_short_or_holds_no_colours_is_refused() {
    assert_eq!(refusal(":root { --paper: #fff", ""), "it is cut short");
    assert_eq!(refusal(&XML[..XML.len() - 13], ""), "it is cut short");
    assert!(refusal(&JSON[..200], "").starts_with("it is not valid JSON"));
    assert!(refusal("p { color: red }", "").starts_with("it holds no colours"));
    assert!(refusal(":root { --a: var(--b) }", "").contains("“--a” refers to “--b”"));
}

#[test]
fn a_file_that_would_take_all_the_memory_or_the_stack_is_not_followed() {
    let doubling = (1..60).map(|it| format!("--a{it}: var(--a{0}) var(--a{0});", it - 1));
    let chain = (0..5000).map(|it| format!("--b{it}: var(--b{});", it + 1));
    let css: String = ["--a0: red;".into()].into_iter().chain(doubling).chain(chain).collect();
    assert_eq!(read(source(&css, ""), None).unwrap().tokens.len(), 1);
    assert_eq!(refusal(&"a{".repeat(100_000), ""), "it nests too deep");
    assert!(refusal(&"--a:red;".repeat(20_001), "").contains("limit of 20,000"));
    assert_eq!(refusal(&"<a>".repeat(100_000), ""), "it is cut short");
}

#[test]
fn sass_comments_hide_nothing_and_a_dark_root_is_a_theme() {
    let sass = ":root {\n // Text; main (body\n --fg: #222; // was; --fg: red; it's\n --art: url(https://a.example/b); --bg: #fff }";
    assert_eq!(colours(sass, ""), "--fg=222222 --bg=ffffff");
    let css = ":root, .dark { --bg: #111 } .light { --bg: #fff }";
    assert_eq!([colours(css, ""), colours(css, "dark")], ["--bg=ffffff", "--bg=111111"]);
}

#[test]
fn rewriting_one_side_of_light_dark_keeps_the_other() {
    let (css, wanted) =
        (":root{--bg: light-dark(rgb(255, 255, 255), #111 )}", [("--bg".into(), Codes([1; 3]))]);
    assert_eq!(
        ["", "dark"].map(|it| rewrite(source(css, it), &wanted).unwrap()),
        [css.replace("rgb(255, 255, 255)", "#010101"), css.replace("#111", "#010101")]
    );
}

#[test]
fn a_type_with_spaces_or_an_empty_one_hides_no_colour() {
    let json =
        r##"{"a": {"$type": " color ", "$value": "#fff"}, "b": {"$type": "", "$value": "#000"}}"##;
    assert_eq!(colours(json, ""), "a=ffffff b=000000");
}

#[test]
fn a_property_s_value_is_not_joined_to_what_follows_it() {
    // CSS Custom Properties Level 1, §3: `var(--gap)px` is a number and then a word.
    let joined = colours(":root { --a: #fff; --b: var(--a)f }", "");
    assert_eq!(joined, "--a=ffffff --b?");
}
