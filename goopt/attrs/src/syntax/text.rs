//! The values that stand after `=`.

use proc_macro2::{Span, TokenStream};
use quote::ToTokens;
use syn::spanned::Spanned;
use syn::{Lit, LitStr};

/// Text that is written out, or left to the compiler to work out.
#[derive(Clone, Debug)]
pub enum Text {
    /// A literal. Numbers, characters and `true` stand for their usual spelling.
    Literal(Word),
    /// Any other expression, such as a constant or `env!("NAME")`.
    Expression(TokenStream),
}

/// Text that is known while the macro runs, and where it comes from.
#[derive(Clone, Debug)]
pub struct Word {
    /// The text, with escapes resolved.
    pub text: String,
    /// The token to blame for it.
    pub span: Span,
}

impl Word {
    pub(crate) fn new(text: impl Into<String>, span: Span) -> Self {
        Self { text: text.into(), span }
    }

    /// The spelling of `tokens`, if they are one literal.
    pub(crate) fn from_literal(tokens: &TokenStream) -> Option<Self> {
        let literal = syn::parse2::<Lit>(tokens.clone()).ok()?;
        let text = match &literal {
            Lit::Str(text) => text.value(),
            Lit::Char(letter) => letter.value().to_string(),
            Lit::Int(number) => number.base10_digits().to_owned(),
            Lit::Float(number) => number.base10_digits().to_owned(),
            Lit::Bool(truth) => truth.value.to_string(),
            _ => return None,
        };
        Some(Self::new(text, literal.span()))
    }
}

impl Text {
    pub(crate) fn new(tokens: TokenStream) -> Self {
        Word::from_literal(&tokens).map_or(Self::Expression(tokens), Self::Literal)
    }

    /// The text, if it is written out.
    pub fn literal(&self) -> Option<&str> {
        match self {
            Self::Literal(word) => Some(&word.text),
            Self::Expression(_) => None,
        }
    }

    /// Where the text is written.
    pub fn span(&self) -> Span {
        match self {
            Self::Literal(word) => word.span,
            Self::Expression(tokens) => tokens.span(),
        }
    }
}

impl ToTokens for Word {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        LitStr::new(&self.text, self.span).to_tokens(tokens);
    }
}

impl ToTokens for Text {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        match self {
            Self::Literal(word) => word.to_tokens(tokens),
            Self::Expression(expression) => expression.to_tokens(tokens),
        }
    }
}
