//! Turns doc comments into descriptions.

use quote::{ToTokens, quote};
use syn::{Attribute, Meta};

use super::reflow::{margin, reflow};
use super::text::{Text, Word};

/// Stands for an expression while the lines around it are joined. No comment contains it.
const EXPRESSION: &str = "\u{ffff}";

/// The description that the doc comments in `attrs` give, if they hold any text. The lines of a
/// paragraph are joined.
pub(crate) fn description(attrs: &[Attribute]) -> Option<Text> {
    read(attrs, reflow)
}

/// The same with every line as it is written.
pub(crate) fn verbatim(attrs: &[Attribute]) -> Option<Text> {
    read(attrs, |lines| lines.join("\n").trim_matches('\n').to_owned())
}

fn read(attrs: &[Attribute], join: fn(&[&str]) -> String) -> Option<Text> {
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
    let written: Vec<&str> = pieces.iter().filter_map(Text::literal).flat_map(lines_of).collect();
    let margin = margin(&written);
    let mut lines = Vec::new();
    for piece in &pieces {
        match piece.literal() {
            Some(comment) => lines.extend(
                lines_of(comment).iter().map(|line| line.get(margin..).unwrap_or_default()),
            ),
            None => lines.push(EXPRESSION),
        }
    }
    let text = join(&lines);
    let expressions: Vec<&Text> = pieces.iter().filter(|piece| piece.literal().is_none()).collect();
    if expressions.is_empty() {
        return (!text.is_empty()).then(|| Text::Literal(Word::new(text, pieces[0].span())));
    }
    let mut literals = text.split(EXPRESSION);
    let first = literals.next();
    let later = expressions.iter().zip(literals).map(|(value, text)| quote!(, #value, #text));
    Some(Text::Expression(quote!(::core::concat!(#first #(#later)*))))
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

#[cfg(test)]
mod tests {
    use super::*;

    fn attrs(comments: &str) -> Vec<Attribute> {
        syn::parse_str::<syn::DeriveInput>(&format!("{comments}\nstruct S;")).unwrap().attrs
    }

    #[track_caller]
    fn check(comments: &str, expected: Option<&str>) {
        assert_eq!(description(&attrs(comments)).as_ref().and_then(Text::literal), expected);
    }

    #[test]
    fn paragraphs_are_joined() {
        check("/// One\n/// two.\n///\n///\n/// Three\n///", Some("One two.\n\nThree"));
        check("/**\n * One\n * two\n *\n * Three\n */", Some("One two\n\nThree"));
        check("/// 詳細を\n/// 表示する", Some("詳細を表示する"));
        check("///\n#[doc(hidden)]", None);
    }

    #[test]
    fn verbatim_keeps_every_line() {
        let text = verbatim(&attrs("///\n/// One\n///  two\n///\n///\n/// # Three\n///")).unwrap();
        assert_eq!(text.literal(), Some("One\n two\n\n\n# Three"));
    }

    #[test]
    fn an_expression_is_a_line_among_the_others() {
        let text = description(&attrs("/// One\n#[doc = name!()]\n///\n/// Two")).unwrap();
        let expected = quote!(::core::concat!("One ", name!(), "\n\nTwo"));
        assert_eq!(text.to_token_stream().to_string(), expected.to_string());
    }
}
