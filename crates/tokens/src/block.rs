//! The blocks of CSS: what stands between brackets.

use cssparser::{ParseError, Parser, Token};

/// What `read` makes of the block that was just opened; `None` also if that nests too deep.
pub fn nested<T>(input: &mut Parser, read: impl FnOnce(&mut Parser) -> Option<T>) -> Option<T> {
    let whole = input.parse_nested_block(|inner| {
        let found = read(inner);
        while inner.next().is_ok() {}
        Ok::<_, ParseError<()>>(found)
    });
    whole.ok().flatten()
}

pub fn opens(token: &Token) -> bool {
    matches!(
        token,
        Token::Function(_)
            | Token::ParenthesisBlock
            | Token::SquareBracketBlock
            | Token::CurlyBracketBlock
    )
}
