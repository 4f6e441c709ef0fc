//! `validators(..)`: a closed list of names, and the user's own functions.

use crate::errors::{Errors, closest};
use crate::syntax::entry::{Entry, Form, elements};
use crate::syntax::split::split_commas;
use crate::syntax::text::{Text, Word};
use crate::syntax::validator_names::{LENGTHS, PLAIN, is_listed, listed_names};
use proc_macro2::{Ident, TokenStream};
use syn::{Error, Lit, Result};

/// One check of a value. The identifiers are names from the closed list.
#[derive(Clone, Debug)]
pub enum Validator {
    /// One without arguments, such as `email`.
    Plain(Ident),
    /// A limit on the length, such as `minlength(3)`.
    Length(Ident, TokenStream),
    /// `min`, `max`, `range` or `intrange` with its one or two bounds.
    Bounds(Ident, Vec<TokenStream>),
    /// `url`, `isoneof` or `fileext` with the texts that it accepts. One expression may stand for
    /// all of them.
    Texts(Ident, Vec<Text>),
    /// `regex(..)`.
    Regex(Regex),
    /// `all` or `oneof`.
    Combined(Ident, Vec<Validator>),
    /// `not(..)`.
    Not(Box<Validator>),
    /// The user's own function.
    Custom(TokenStream),
}

/// The arguments of `regex(..)`.
#[derive(Clone, Debug)]
pub struct Regex {
    /// The regular expression.
    pub pattern: Text,
    /// What it accepts, in words.
    pub desc: Option<Text>,
    /// The key of those words.
    pub desckey: Option<Text>,
}

impl Validator {
    pub(crate) fn read_all(items: Vec<TokenStream>, errors: &mut Errors) -> Vec<Self> {
        let read = |item| {
            let validator = Self::read(item, errors);
            errors.keep(validator)
        };
        items.into_iter().filter_map(read).collect()
    }

    fn read(tokens: TokenStream, errors: &mut Errors) -> Result<Self> {
        if syn::parse2::<Lit>(tokens.clone()).is_ok() {
            let message =
                "write a validator without quotes, as in `validators(email, minlength(3))`";
            return Err(Error::new_spanned(tokens, message));
        }
        let entry = match Entry::parse(tokens.clone()) {
            Ok(entry) if is_listed(&entry.name) => entry,
            Ok(entry) if !entry.is_bare() => return Err(unknown(&entry)),
            _ => return Ok(Self::Custom(tokens)),
        };
        let arguments = match &entry.form {
            Form::Bare => Vec::new(),
            Form::List(tokens) => split_commas(tokens.clone()),
            Form::Value(tokens) => elements(tokens.clone()),
        };
        let ident = Ident::new(&entry.name, entry.span);
        let usage = |what: &str, example: &str| {
            Error::new(entry.span, format!("`{0}` takes {what}, as in `{0}{example}`", entry.name))
        };
        match (entry.name.as_str(), arguments.as_slice()) {
            (name, []) if PLAIN.contains(&name) => Ok(Self::Plain(ident)),
            (name, _) if PLAIN.contains(&name) => Err(usage("no arguments", "")),
            (name, [length]) if LENGTHS.contains(&name) => {
                literal::<usize>(length, "a length is a whole number, zero or more")?;
                Ok(Self::Length(ident, length.clone()))
            }
            (name, _) if LENGTHS.contains(&name) => Err(usage("one length", "(8)")),
            ("min" | "max", [_]) | ("range" | "intrange", [_, _]) => bounds(ident, arguments),
            ("min" | "max", _) => Err(usage("one number", "(10)")),
            ("range" | "intrange", _) => Err(usage("the least and the greatest value", "(1, 10)")),
            ("isoneof", []) => Err(usage("the accepted values", "(\"json\", \"yaml\")")),
            ("fileext", []) => Err(usage("the accepted extensions", "(\".txt\", \".md\")")),
            ("url" | "isoneof" | "fileext", _) => {
                let texts = arguments.into_iter().flat_map(elements).map(Text::new);
                Ok(Self::Texts(ident, texts.collect()))
            }
            ("regex", [pattern, options @ ..]) => Regex::read(pattern, options).map(Self::Regex),
            ("regex", []) => Err(usage("a pattern", "(\"^[a-z]+$\")")),
            ("not", [inner]) => Ok(Self::Not(Box::new(Self::read(inner.clone(), errors)?))),
            ("not", _) => Err(usage("one validator", "(isoneof(\"root\"))")),
            (_, []) => Err(usage("validators", "(email, hostname)")),
            _ => Ok(Self::Combined(ident, Self::read_all(arguments, errors))),
        }
    }

    /// Every `regex(..)` in this validator, however deep.
    pub fn regexes(&self) -> Vec<&Regex> {
        match self {
            Self::Regex(regex) => vec![regex],
            Self::Combined(_, inner) => inner.iter().flat_map(Self::regexes).collect(),
            Self::Not(inner) => inner.regexes(),
            _ => Vec::new(),
        }
    }
}

impl Regex {
    fn read(pattern: &TokenStream, options: &[TokenStream]) -> Result<Self> {
        let named = Entry::parse(pattern.clone()).ok();
        let pattern = match named.map(|entry| (entry.name, entry.form)) {
            Some((name, Form::Value(value))) if name == "pattern" => value,
            Some((_, Form::Value(_))) => {
                let message =
                    "the pattern comes first, as in `regex(\"^[a-z]+$\", desc = \"...\")`";
                return Err(Error::new_spanned(pattern, message));
            }
            _ => pattern.clone(),
        };
        let mut regex = Self { pattern: Text::new(pattern), desc: None, desckey: None };
        for option in options {
            match Entry::parse(option.clone()) {
                Ok(entry) if entry.name == "desc" && regex.desc.is_none() => {
                    regex.desc = Some(entry.text()?);
                }
                Ok(entry) if entry.name == "desckey" && regex.desckey.is_none() => {
                    regex.desckey = Some(entry.text()?);
                }
                _ => {
                    let message = "`regex` takes one pattern, then `desc = \"...\"` or \
                        `desckey = \"...\"`; for several patterns write `oneof(regex(..), regex(..))`";
                    return Err(Error::new_spanned(option, message));
                }
            }
        }
        Ok(regex)
    }
}

fn unknown(entry: &Entry) -> Error {
    let name = &entry.name;
    let advice = match closest(&name.replace('_', ""), listed_names()) {
        Some(meant) => format!("did you mean `{meant}`?"),
        None => {
            format!("to call a function of your own that returns one, write `self::{name}(..)`")
        }
    };
    Error::new(entry.span, format!("there is no validator `{name}`; {advice}"))
}

fn bounds(name: Ident, bounds: Vec<TokenStream>) -> Result<Validator> {
    let mut known = Vec::new();
    for bound in &bounds {
        if name == "intrange" {
            literal::<i128>(bound, "`intrange` takes whole numbers; for fractions use `range`")?;
        }
        known.push(literal::<f64>(bound, "a bound is a number without quotes, such as `2.5`")?);
    }
    if let [Some(least), Some(greatest)] = known[..]
        && least > greatest
    {
        let message = format!("no value is in this range; write `{name}({greatest}, {least})`");
        return Err(Error::new(name.span(), message));
    }
    Ok(Validator::Bounds(name, bounds))
}

/// The value of `tokens` if they are a literal, which must then be a number of type `N`.
fn literal<N: std::str::FromStr>(tokens: &TokenStream, refusal: &str) -> Result<Option<N>> {
    let Ok(literal) = syn::parse2::<Lit>(tokens.clone()) else { return Ok(None) };
    Word::from_literal(tokens)
        .filter(|_| matches!(literal, Lit::Int(_) | Lit::Float(_)))
        .and_then(|word| word.text.parse().ok())
        .map(Some)
        .ok_or_else(|| Error::new_spanned(tokens, refusal))
}
