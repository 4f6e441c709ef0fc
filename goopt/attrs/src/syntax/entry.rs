//! One item of an attribute list: `name`, `name = value` or `name(..)`.

use super::split::{is_punct, split_commas, ungrouped};
use super::text::{Text, Word};
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::{Error, Lit, Result};

#[derive(Clone, Debug)]
pub(crate) struct Entry {
    pub(crate) name: String,
    pub(crate) span: Span,
    pub(crate) form: Form,
}

#[derive(Clone, Debug)]
pub(crate) enum Form {
    Bare,
    Value(TokenStream),
    List(TokenStream),
}

impl Entry {
    pub(crate) fn parse(tokens: TokenStream) -> Result<Self> {
        let trees = ungrouped(tokens.clone());
        let Some((TokenTree::Ident(name), rest)) = trees.split_first() else {
            return Err(Error::new_spanned(
                tokens,
                "expected `name`, `name = value` or `name(..)`",
            ));
        };
        let form = match rest {
            [] => Form::Bare,
            [TokenTree::Group(list)] if list.delimiter() == Delimiter::Parenthesis => {
                Form::List(list.stream())
            }
            [equals] if is_punct(equals, '=') => {
                return Err(Error::new(equals.span(), "write a value after `=`"));
            }
            [equals, value @ ..] if is_punct(equals, '=') => {
                if let [TokenTree::Literal(_), TokenTree::Ident(next), ..] = value
                    && next != "as"
                {
                    return Err(Error::new(next.span(), format!("put a comma before `{next}`")));
                }
                Form::Value(value.iter().cloned().collect())
            }
            [other, ..] => {
                let message = format!("expected `,`, `= value` or `(..)` after `{name}`");
                return Err(Error::new(other.span(), message));
            }
        };
        Ok(Self { name: name.unraw().to_string(), span: name.span(), form })
    }

    pub(crate) fn is_bare(&self) -> bool {
        matches!(self.form, Form::Bare)
    }

    /// The truth of `name = true` or `name = false`.
    pub(crate) fn truth(&self) -> Option<bool> {
        match syn::parse2(self.value("").ok()?) {
            Ok(Lit::Bool(truth)) => Some(truth.value),
            _ => None,
        }
    }

    /// An attribute that is on or off.
    pub(crate) fn switch(&self) -> Result<bool> {
        self.truth().or(self.is_bare().then_some(true)).ok_or_else(|| {
            Error::new(self.span, format!("`{0}` takes no value; write just `{0}`", self.name))
        })
    }

    /// The one expression given. `example` shows one in the error.
    pub(crate) fn value(&self, example: &str) -> Result<TokenStream> {
        match &self.form {
            Form::Value(tokens) => Ok(tokens.clone()),
            Form::List(tokens) => match <[_; 1]>::try_from(split_commas(tokens.clone())) {
                Ok([only]) => Ok(only),
                Err(_) => Err(self.needs("one value", example)),
            },
            Form::Bare => Err(self.needs("a value", example)),
        }
    }

    /// Every expression of `name = a`, `name = [a, b]` or `name(a, b)`.
    pub(crate) fn values(&self, example: &str) -> Result<Vec<TokenStream>> {
        let values = match &self.form {
            Form::Bare => Vec::new(),
            Form::Value(tokens) => elements(tokens.clone()),
            Form::List(tokens) => {
                split_commas(tokens.clone()).into_iter().flat_map(elements).collect()
            }
        };
        if values.is_empty() { Err(self.needs("a value", example)) } else { Ok(values) }
    }

    /// Whether the value is written as `[a, b]` or `&[a, b]`.
    pub(crate) fn is_array(&self) -> bool {
        matches!(&self.form, Form::Value(tokens) if array(tokens).is_some())
    }

    pub(crate) fn text(&self) -> Result<Text> {
        self.value("\"...\"").map(Text::new)
    }

    /// The key of a message.
    pub(crate) fn key(&self) -> Result<Text> {
        match self.text()? {
            Text::Literal(_) => self.word().map(Text::Literal),
            expression => Ok(expression),
        }
    }

    /// The text given, or nothing for the bare attribute.
    pub(crate) fn text_if_any(&self) -> Result<Option<Text>> {
        if self.is_bare() || self.truth().is_some() { Ok(None) } else { self.key().map(Some) }
    }

    /// Text that has to be known without compiling the program.
    pub(crate) fn word(&self) -> Result<Word> {
        let tokens = self.value("\"...\"")?;
        match Word::from_literal(&tokens) {
            Some(word) if word.text.is_empty() => {
                let message = format!("`{}` cannot be empty; fill it in or remove it", self.name);
                Err(Error::new(word.span, message))
            }
            Some(word) if self.truth().is_none() => Ok(word),
            _ => Err(self.needs_quotes(tokens)),
        }
    }

    /// One or more names, with or without quotes.
    pub(crate) fn words(&self) -> Result<Vec<Word>> {
        let word = |tokens: TokenStream| {
            Word::from_literal(&tokens)
                .or_else(|| match ungrouped(tokens.clone()).as_slice() {
                    // A name in capitals is a constant, whose value a macro cannot see.
                    [TokenTree::Ident(name)] if name.to_string().contains(char::is_lowercase) => {
                        Some(Word::new(name.unraw().to_string(), name.span()))
                    }
                    _ => None,
                })
                .ok_or_else(|| self.needs_quotes(tokens))
        };
        self.values("\"...\"")?.into_iter().map(word).collect()
    }

    pub(crate) fn number<N: std::str::FromStr>(&self, example: &str) -> Result<N> {
        let tokens = self.value(example)?;
        Word::from_literal(&tokens).and_then(|word| word.text.parse().ok()).ok_or_else(|| {
            let name = &self.name;
            let message = format!("`{name}` takes a whole number, as in `{name} = {example}`");
            Error::new_spanned(tokens, message)
        })
    }

    /// A path or closure. A path in quotes, as serde has it, is read too.
    pub(crate) fn function(&self) -> Result<TokenStream> {
        let tokens = self.value("my_function")?;
        let refusal = || {
            let message = format!("`{0}` takes a function, as in `{0} = my_function`", self.name);
            Error::new_spanned(&tokens, message)
        };
        match syn::parse2(tokens.clone()) {
            Ok(Lit::Str(path)) if path.parse::<syn::Path>().is_ok() => path.parse(),
            Ok(_) => Err(refusal()),
            Err(_) => Ok(tokens),
        }
    }

    fn needs(&self, what: &str, example: &str) -> Error {
        Error::new(self.span, format!("`{0}` needs {what}, as in `{0} = {example}`", self.name))
    }

    fn needs_quotes(&self, tokens: TokenStream) -> Error {
        let message = format!("`{0}` takes a string literal, as in `{0} = \"...\"`", self.name);
        Error::new_spanned(tokens, message)
    }
}

/// The elements of `[a, b]` or `&[a, b]`; anything else is its own only element.
pub(crate) fn elements(tokens: TokenStream) -> Vec<TokenStream> {
    array(&tokens).map_or_else(|| vec![tokens], split_commas)
}

/// What stands between the brackets of `[a, b]` or `&[a, b]`.
fn array(tokens: &TokenStream) -> Option<TokenStream> {
    let trees = ungrouped(tokens.clone());
    let array = match trees.as_slice() {
        [reference, rest @ ..] if is_punct(reference, '&') => rest,
        all => all,
    };
    match array {
        [TokenTree::Group(list)] if list.delimiter() == Delimiter::Bracket => Some(list.stream()),
        _ => None,
    }
}
