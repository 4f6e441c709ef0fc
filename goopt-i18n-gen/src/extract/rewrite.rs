//! Turns one call into a message and the edits that use it.

use super::Reason;
use super::calls::Call;
use super::template::{self, Piece, Reference};
use crate::scan::syntax::is_punct;
use goopt_attrs::Word;
use goopt_catalog::format::MAX_INDEX;
use goopt_catalog::table::is_untranslated;
use proc_macro2::{Ident, TokenTree};
use std::ops::Range;
use syn::ext::IdentExt;

/// A replacement of some bytes of the source.
pub(super) struct Edit {
    bytes: Range<usize>,
    text: String,
}

/// How a call is converted, once its message has a key.
pub(super) struct Plan {
    /// The text, with goopt's placeholders.
    pub(super) message: String,
    /// The text without placeholders.
    pub(super) words: String,
    /// The format string that is left: `{}`, and the white space around the message.
    frame: String,
    literal: Range<usize>,
    /// The `name = ` of each named argument.
    labels: Vec<Range<usize>>,
    /// The variables that the format string named.
    captures: Vec<String>,
    /// The end of the last argument.
    end: usize,
}

impl Plan {
    /// The literal with words in `call`, if there is one, and what can be done with it.
    pub(super) fn of(call: &Call) -> Option<(Word, Result<Self, Reason>)> {
        let first = match call.name.as_str() {
            "assert_eq" | "assert_ne" | "debug_assert_eq" | "debug_assert_ne" => 2,
            _ => 0,
        };
        let candidates = call.arguments.get(first..)?;
        let index = candidates
            .iter()
            .position(|tokens| string(tokens).is_some() || concatenated(tokens).is_some())?;
        let (format, arguments) = (&candidates[index], &candidates[index + 1..]);
        let is_wordy =
            |literal: &Word| template::has_words(&template::prose(&template::parse(&literal.text)));
        let Some(literal) = string(format) else {
            let parts = concatenated(format)?;
            let literal = parts.chunks(1).filter_map(string).find(is_wordy)?;
            return Some((literal, Err(Reason::NotALiteral)));
        };
        if is_wordy(&literal) {
            let plan = Self::new(&literal, arguments);
            return Some((literal, plan));
        }
        let literal = arguments.iter().filter_map(|tokens| string(tokens)).find(is_wordy)?;
        Some((literal, Err(Reason::LiteralArgument)))
    }

    fn new(literal: &Word, arguments: &[Vec<TokenTree>]) -> Result<Self, Reason> {
        let pieces = template::parse(&literal.text);
        let (order, captures) = number(&pieces, arguments)?;
        let is_sequential = order.iter().copied().eq(0..order.len());
        let mut indices = order.iter();
        let mut message = String::new();
        for piece in &pieces {
            match piece {
                Piece::Text(text) => message.push_str(&text.replace('%', "%%")),
                _ if is_sequential => message.push_str("%v"),
                _ => message.extend(indices.next().map(|index| format!("%[{}]v", index + 1))),
            }
        }
        // A translator would overlook blank lines and indentation, so they stay in the source.
        let blank = [' ', '\t', '\r', '\n'];
        let (unindented, trimmed) =
            (message.trim_start_matches(blank), message.trim_matches(blank));
        if is_untranslated(trimmed) {
            return Err(Reason::LooksUntranslated);
        }
        let (before, after) =
            (&message[..message.len() - unindented.len()], &unindented[trimmed.len()..]);
        let start = |token: &TokenTree| token.span().byte_range().start;
        let named = arguments.iter().filter(|tokens| label(tokens).is_some());
        let last = arguments.last().and_then(|tokens| tokens.last());
        Ok(Self {
            message: trimmed.to_owned(),
            words: template::prose(&pieces),
            frame: format!("{}{{}}{}", before.escape_default(), after.escape_default()),
            literal: literal.span.byte_range(),
            labels: named
                .map(|tokens| start(&tokens[0])..tokens[1].span().byte_range().end)
                .collect(),
            captures,
            end: last.map_or(literal.span, TokenTree::span).byte_range().end,
        })
    }

    /// The arguments stay where they are, so they are evaluated in the same order. Captured
    /// variables come after them, which is when `format_args!` borrows them too.
    pub(super) fn edits(&self, key: &str) -> Vec<Edit> {
        let opening = format!("\"{}\", goopt::t!({key:?}", self.frame);
        let captures: String = self.captures.iter().map(|name| format!(", {name}")).collect();
        let mut edits = vec![Edit { bytes: self.literal.clone(), text: opening }];
        edits.extend(
            self.labels.iter().map(|label| Edit { bytes: label.clone(), text: String::new() }),
        );
        edits.push(Edit { bytes: self.end..self.end, text: captures + ")" });
        edits
    }
}

/// `code` with `edits`, which do not overlap.
pub(super) fn apply(code: &str, mut edits: Vec<Edit>) -> String {
    edits.sort_by_key(|edit| edit.bytes.start);
    let (mut rewritten, mut done) = (String::new(), 0);
    for Edit { bytes, text } in edits {
        rewritten.push_str(&code[done..bytes.start]);
        rewritten.push_str(&text);
        done = bytes.end;
        if text.is_empty() {
            // The space after a removed `name =` goes with it; a comment there does not.
            done = code.len() - code[done..].trim_start_matches(' ').len();
        }
    }
    rewritten + &code[done..]
}

/// The index of the argument of each placeholder, and the captured variables that follow the
/// written arguments.
fn number(
    pieces: &[Piece],
    arguments: &[Vec<TokenTree>],
) -> Result<(Vec<usize>, Vec<String>), Reason> {
    let mut names: Vec<Option<String>> = arguments.iter().map(|tokens| label(tokens)).collect();
    let (mut order, mut positional) = (Vec::new(), 0..arguments.len());
    for piece in pieces {
        let index = match piece {
            Piece::Text(_) => continue,
            Piece::Special(written) => return Err(Reason::FormatSpec(written.clone())),
            Piece::Plain(Reference::Next) => positional.next(),
            Piece::Plain(Reference::Index(index)) => (*index < arguments.len()).then_some(*index),
            Piece::Plain(Reference::Name(name)) => {
                if !names.iter().flatten().any(|known| known == name) {
                    names.push(Some(name.clone()));
                }
                names.iter().position(|known| known.as_ref() == Some(name))
            }
        };
        order.push(index.ok_or(Reason::Arguments)?);
    }
    if names.len() > MAX_INDEX {
        return Err(Reason::TooManyArguments);
    }
    if (0..arguments.len()).any(|index| !order.contains(&index) || arguments[index].is_empty()) {
        return Err(Reason::Arguments);
    }
    Ok((order, names.drain(arguments.len()..).flatten().map(as_variable).collect()))
}

/// A format string names `r#type` as `type`.
fn as_variable(name: String) -> String {
    let is_plain = name == "self" || name != "gen" && syn::parse_str::<Ident>(&name).is_ok();
    if is_plain { name } else { format!("r#{name}") }
}

/// The name of the argument `name = value`.
fn label(argument: &[TokenTree]) -> Option<String> {
    match argument {
        [TokenTree::Ident(name), equals, value, ..]
            if is_punct(equals, '=') && !is_punct(value, '=') =>
        {
            Some(name.unraw().to_string())
        }
        _ => None,
    }
}

/// The value of `tokens`, if they are one string literal.
fn string(tokens: &[TokenTree]) -> Option<Word> {
    let [TokenTree::Literal(token)] = tokens else { return None };
    let syn::Lit::Str(literal) = syn::Lit::new(token.clone()) else { return None };
    // The compiler reads every line end as `\n`, in raw strings too.
    let is_raw = token.to_string().starts_with('r');
    let text = if is_raw { literal.value().replace("\r\n", "\n") } else { literal.value() };
    Some(Word { text, span: token.span() })
}

/// The tokens inside `concat!(..)`.
fn concatenated(tokens: &[TokenTree]) -> Option<Vec<TokenTree>> {
    match tokens {
        [.., TokenTree::Ident(name), bang, TokenTree::Group(parts)]
            if name == "concat" && is_punct(bang, '!') =>
        {
            Some(parts.stream().into_iter().collect())
        }
        _ => None,
    }
}
