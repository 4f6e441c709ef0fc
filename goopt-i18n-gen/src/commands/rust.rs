//! Anyone's text as data in Rust source.

/// A string literal. What is escaped is spelt out here, since `{:?}` goes by the compiler's
/// Unicode tables, and would give other bytes from one release to the next.
pub fn literal(text: &str) -> String {
    let mut out = String::from('"');
    for character in text.chars() {
        match character {
            '"' | '\\' | '\n' | '\r' | '\t' => out.extend(character.escape_default()),
            _ if is_unseen(character) => out.extend(character.escape_unicode()),
            _ => out.push(character),
        }
    }
    out + "\""
}

/// A span of code for one line of a doc comment, where no markup or example can start.
pub fn code_span(text: &str) -> String {
    let shown = |c: char| if is_unseen(c) { c.escape_default().collect() } else { c.to_string() };
    let text: String = text.chars().map(shown).collect();
    let fence = "`".repeat(text.split(|c| c != '`').map(str::len).max().unwrap_or(0) + 1);
    let padding = if text.is_empty() || text.contains('`') { " " } else { "" };
    format!("{fence}{padding}{text}{padding}{fence}")
}

/// What a reviewer would not see, and the compiler or clippy may refuse.
fn is_unseen(character: char) -> bool {
    character.is_control()
        || matches!(character, '\u{AD}' | '\u{61C}' | '\u{200B}'..='\u{200F}')
        || matches!(character, '\u{2028}'..='\u{202E}' | '\u{2060}'..='\u{206F}' | '\u{FEFF}')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_literal_reads_back_as_its_text() {
        let text: String = ('\0'..'\u{2100}').collect();
        assert_eq!(syn::parse_str::<syn::LitStr>(&literal(&text)).unwrap().value(), text);
        assert_eq!(literal("é\u{202E}\u{0}7"), r#""é\u{202e}\u{0}7""#);
    }

    #[test]
    fn a_span_stays_on_its_line_and_inside_its_fence() {
        assert_eq!(code_span("a\n```rust"), r"```` a\n```rust ````");
    }
}
