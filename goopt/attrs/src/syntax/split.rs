//! Splits a list of expressions without parsing them, which would need all of `syn`.

use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};

/// The items of a comma-separated list. Commas between the parameters of a closure or inside
/// generic arguments stay with their item.
pub fn split_commas(tokens: TokenStream) -> Vec<TokenStream> {
    let mut items = Vec::new();
    let mut item: Vec<TokenTree> = Vec::new();
    let mut nesting = Nesting::default();
    for token in tokens {
        if is_punct(&token, ',') && nesting.is_flat() {
            items.push(item.drain(..).collect());
            nesting = Nesting::default();
        } else {
            nesting.step(&token, item.last());
            item.push(token);
        }
    }
    if !item.is_empty() {
        items.push(item.into_iter().collect());
    }
    items
}

/// The tokens of `tokens`, without the invisible group that `macro_rules!` puts around `$x`.
pub(crate) fn ungrouped(tokens: TokenStream) -> Vec<TokenTree> {
    let trees: Vec<TokenTree> = tokens.into_iter().collect();
    match trees.as_slice() {
        [TokenTree::Group(group)] if group.delimiter() == Delimiter::None => {
            ungrouped(group.stream())
        }
        _ => trees,
    }
}

pub(crate) fn is_punct(token: &TokenTree, wanted: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == wanted)
}

/// The brackets that are no token groups: `<..>` and `|..|`.
#[derive(Default)]
struct Nesting {
    angles: usize,
    in_parameters: bool,
    /// After `->` or `as`, where `<` cannot be a comparison.
    in_type: bool,
    /// The last token was the first half of `||` or `<<`.
    in_operator: bool,
}

impl Nesting {
    fn is_flat(&self) -> bool {
        self.angles == 0 && !self.in_parameters
    }

    fn step(&mut self, token: &TokenTree, previous: Option<&TokenTree>) {
        let follows = |wanted| previous.is_some_and(|token| is_punct(token, wanted));
        let starts_operand = !std::mem::take(&mut self.in_operator)
            && match previous {
                None => true,
                Some(TokenTree::Ident(word)) => word == "move",
                Some(TokenTree::Punct(punct)) => !matches!(punct.as_char(), '?' | '>'),
                Some(_) => false,
            };
        match token {
            TokenTree::Ident(word) if word == "as" => self.in_type = true,
            TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => {
                self.in_type = false;
            }
            TokenTree::Punct(punct) => match punct.as_char() {
                '|' if self.in_parameters => self.in_parameters = false,
                '|' if starts_operand => self.in_parameters = true,
                '<' if starts_operand || self.in_type || !self.is_flat() => self.angles += 1,
                '>' if follows('-') => self.in_type = true,
                '>' => self.angles = self.angles.saturating_sub(1),
                '|' | '<' => self.in_operator = punct.spacing() == Spacing::Joint,
                _ if self.is_flat() && !matches!(punct.as_char(), ':' | '&' | '\'') => {
                    self.in_type = false;
                }
                _ => {}
            },
            _ => {}
        }
    }
}

#[cfg(test)]
mod tests {
    use super::split_commas;

    #[test]
    fn commas_inside_an_expression_do_not_split() {
        for item in [
            "f = |a, b| a || b",
            "f = move |a: Map<K, V>, b| a | b",
            "f = || 1",
            "f = parse::<Map<K, V>, u8>",
            "f = <T as Trait<A, B>>::parse",
            "f = |s: &str| -> Result<u8, Bad> { s.parse() }",
            "f = |n| n < 3",
            "1 << 4",
            "x as Pair<A, B>",
            "f(a, b)",
        ] {
            let items = split_commas(format!("{item}, {item},").parse().unwrap());
            assert_eq!(items.len(), 2, "{item}");
            assert_eq!(items[0].to_string(), items[1].to_string());
        }
    }
}
