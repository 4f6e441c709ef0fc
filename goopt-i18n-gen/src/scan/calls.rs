//! The key and the arguments of a `t!` or `message!`.

use super::result::Arguments;
use super::syntax::{argument_name, is_punct};
use goopt_attrs::split_commas;
use proc_macro2::{TokenStream, TokenTree};

/// `t!("key", a, b)`, `t!("key", name = a)` or `t!(target => "key", ..)`.
pub(super) struct MessageCall {
    /// The translator or the domain before the arrow. It is empty if there is no arrow.
    pub(super) target: TokenStream,
    pub(super) key: TokenStream,
    pub(super) arguments: Arguments,
}

impl MessageCall {
    pub(super) fn read(body: TokenStream) -> Option<Self> {
        let parts = split_commas(body).into_iter().map(|part| part.into_iter().collect());
        let parts: Vec<Vec<TokenTree>> = parts.collect();
        let (first, rest) = parts.split_first()?;
        let arrow =
            first.windows(2).position(|pair| is_punct(&pair[0], '=') && is_punct(&pair[1], '>'));
        let (target, key) = match arrow {
            Some(arrow) => (&first[..arrow], &first[arrow + 2..]),
            None => (&[][..], &first[..]),
        };
        let names: Option<Vec<String>> = rest.iter().map(|tokens| argument_name(tokens)).collect();
        // In a macro's definition, `$(..)*` stands for any number of arguments.
        let arguments = match names {
            _ if rest.iter().flatten().any(|token| is_punct(token, '$')) => Arguments::Unknown,
            Some(names) if !names.is_empty() => Arguments::Named(names),
            _ => Arguments::Positional(rest.len()),
        };
        let stream = |tokens: &[TokenTree]| tokens.iter().cloned().collect();
        Some(Self { target: stream(target), key: stream(key), arguments })
    }
}
