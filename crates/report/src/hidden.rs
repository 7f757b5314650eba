//! Words without their numbers, for a figure that must not give an answer away.

/// With a question mark for each. Digits that end a name, as in CIEDE2000 or BT.2020, stay.
pub fn without_numbers(text: &str) -> String {
    let (mut hidden, mut rest) = (String::new(), text);
    while let Some(start) = rest.find(|it: char| it.is_ascii_digit()) {
        let (before, from) = rest.split_at(start);
        let length =
            from.find(|it: char| !it.is_ascii_digit() && !".,".contains(it)).unwrap_or(from.len());
        let number = from[..length].trim_end_matches(['.', ',']);
        if before.ends_with(char::is_alphabetic) || before.ends_with("BT.") {
            hidden.extend([before, number]);
        } else {
            hidden.extend([before.trim_end_matches('−'), "?"]);
        }
        rest = &from[number.len()..];
    }
    hidden + rest
}

#[cfg(test)]
mod tests {
    #[test]
    fn numbers_go_and_names_stay() {
        let text = "CIEDE2000 is 10.5, (−1,200\u{a0}mW) or 3%. BT.2020";
        assert_eq!(super::without_numbers(text), "CIEDE2000 is ?, (?\u{a0}mW) or ?%. BT.2020");
    }
}
