//! Turns doc comments into descriptions.

use super::text::{Text, Word};
use quote::ToTokens;
use syn::{Attribute, Meta};

/// The description that the doc comments in `attrs` give, if they hold any text.
pub(crate) fn description(attrs: &[Attribute]) -> Option<Text> {
    let pieces: Vec<Text> = attrs
        .iter()
        .filter_map(|attr| match &attr.meta {
            Meta::NameValue(doc) if doc.path.is_ident("doc") => {
                Some(Text::new(doc.value.to_token_stream()))
            }
            _ => None,
        })
        .collect();
    if let [included @ Text::Expression(_)] = pieces.as_slice() {
        return Some(included.clone());
    }
    let lines: Vec<&str> = pieces.iter().filter_map(Text::literal).flat_map(lines_of).collect();
    let text = reflow(&lines);
    (!text.is_empty()).then(|| Text::Literal(Word::new(text, pieces[0].span())))
}

/// The lines of one comment, without the column of stars that a block comment may have.
fn lines_of(comment: &str) -> Vec<&str> {
    let mut lines: Vec<&str> = comment.split('\n').map(str::trim_end).collect();
    let rest = &mut lines[1..];
    if rest.iter().all(|line| line.is_empty() || line.trim_start().starts_with('*')) {
        for line in rest {
            *line = line.trim_start().strip_prefix('*').unwrap_or_default();
        }
    }
    lines
}

/// Joins the lines of each paragraph, since help wraps them anew. List items, indented lines and
/// fenced code keep their own lines.
fn reflow(lines: &[&str]) -> String {
    let indent_of = |line: &str| line.len() - line.trim_start_matches([' ', '\t']).len();
    let margin = lines.iter().filter(|line| !line.is_empty()).map(|line| indent_of(line)).min();
    let mut text = String::new();
    let (mut in_fence, mut after_blank, mut after_code) = (false, false, false);
    for line in lines {
        let line = line.get(margin.unwrap_or(0)..).unwrap_or_default();
        if line.trim_start().starts_with("```") {
            in_fence = !in_fence;
            continue;
        }
        if line.is_empty() {
            after_blank = true;
            continue;
        }
        let is_code = in_fence || indent_of(line) >= 4;
        let stands_alone = is_code || is_list_item(line.trim_start());
        let words = if stands_alone { line } else { line.trim_start() };
        text.push_str(match text.chars().next_back() {
            None => "",
            Some(_) if after_blank => "\n\n",
            Some(_) if stands_alone || after_code => "\n",
            Some(last) if is_unspaced(last) && words.starts_with(is_unspaced) => "",
            Some(_) => " ",
        });
        text.push_str(words);
        (after_blank, after_code) = (false, is_code);
    }
    text
}

fn is_list_item(line: &str) -> bool {
    let after_number = line.trim_start_matches(|c: char| c.is_ascii_digit());
    let is_numbered = after_number.len() < line.len() && after_number.starts_with(". ");
    is_numbered || line.starts_with("- ") || line.starts_with("* ")
}

/// Chinese and Japanese put no space between words.
fn is_unspaced(letter: char) -> bool {
    matches!(letter, '\u{3000}'..='\u{30ff}' | '\u{3400}'..='\u{9fff}' | '\u{ff00}'..='\u{ff60}')
}

#[cfg(test)]
mod tests {
    #[track_caller]
    fn check(comments: &str, expected: Option<&str>) {
        let item: syn::DeriveInput = syn::parse_str(&format!("{comments}\nstruct S;")).unwrap();
        let text = super::description(&item.attrs);
        assert_eq!(text.as_ref().and_then(super::Text::literal), expected);
    }

    #[test]
    fn paragraphs_are_joined() {
        check("/// One\n/// two.\n///\n///\n/// Three\n///", Some("One two.\n\nThree"));
        check("/**\n * One\n * two\n *\n * Three\n */", Some("One two\n\nThree"));
        check("/// 詳細を\n/// 表示する", Some("詳細を表示する"));
        check("///\n#[doc(hidden)]", None);
    }

    #[test]
    fn lists_and_code_keep_their_lines() {
        check("/// Modes:\n/// - a\n///   b\n/// 2. c", Some("Modes:\n- a b\n2. c"));
        check("/// Try\n/// ```sh\n/// a\n/// b\n/// ```\n/// then", Some("Try\na\nb\nthen"));
        check("/// Try\n///\n///     a -x\n///     b", Some("Try\n\n    a -x\n    b"));
    }
}
