//! A field that is a flag or positional.

use super::check;
use super::flag_parts::{ConfigFile, File, OtherDefault, Rules, Splitting, Variable};
use super::label::{Label, Surroundings};
use super::shape::{Shape, argument_of, name_of};
use super::validator::Validator;
use crate::syntax::attributes::Attributes;
use crate::syntax::entry::{Entry, Form};
use crate::syntax::spelling;
use crate::syntax::text::{Text, Word};
use proc_macro2::{Ident, Span, TokenStream};
use quote::ToTokens;
use syn::{Error, Result, Type};

/// A flag or positional. Each field is the attribute of that name; tokens are a function.
#[derive(Clone, Debug)]
#[allow(missing_docs)]
pub struct Flag {
    pub label: Label,
    /// The containers around [`Self::value_type`].
    pub shape: Shape,
    /// Whether the innermost of those is doubled: `Option<Option<T>>`, or `Vec<Vec<T>>` with one
    /// list for each occurrence.
    pub is_nested: bool,
    /// The type of one value.
    pub value_type: TokenStream,
    /// The last segment of that type's path, such as `PathBuf`.
    pub type_name: String,
    /// `pos` or `rest`, and where it is written.
    pub position: Option<(Position, Span)>,
    pub trailing: bool,
    pub after_dashes: bool,
    pub short: Option<Word>,
    pub short_aliases: Vec<Word>,
    pub short_only: bool,
    pub local: bool,
    pub switches: bool,
    /// The text that its key translates. Several names are joined by spaces.
    pub value_name: Option<Text>,
    /// The names of `value_name = [..]`.
    pub value_names: Vec<Word>,
    pub default: Option<Text>,
    pub other_default: Option<OtherDefault>,
    pub raw_default: bool,
    pub env: Option<Variable>,
    pub required: bool,
    /// Its key ends in `reason`.
    pub reason: Option<Text>,
    pub count: bool,
    pub negatable: bool,
    /// The name of `negatable = "..."`.
    pub negation: Option<Word>,
    pub optional_value: Option<Text>,
    /// The bare `optional_value`: a value needs `=`, and without one the field is `Some(None)`.
    pub needs_equals: bool,
    /// A number or a range.
    pub words: Option<TokenStream>,
    pub terminator: Option<Text>,
    pub allow_dash: bool,
    /// `chained` or `delimiters`.
    pub splitting: Option<Splitting>,
    pub file: Option<File>,
    pub config_file: Option<ConfigFile>,
    pub secure: bool,
    pub prompt: Option<Text>,
    pub parse_with: Option<TokenStream>,
    pub pre_filter: Option<TokenStream>,
    pub post_filter: Option<TokenStream>,
    pub validators: Vec<Validator>,
    pub complete: Option<TokenStream>,
    pub complete_with: Option<TokenStream>,
    pub rules: Rules,
    /// Whether it had attributes of clap's, which were refused.
    pub(crate) is_for_clap: bool,
}

/// The place of a positional. Later ones compare greater.
#[derive(Clone, Copy, Debug, Eq, Ord, PartialEq, PartialOrd)]
pub enum Position {
    /// `pos = N`
    At(u32),
    /// `rest`
    Rest,
}

impl Flag {
    pub(crate) fn read(
        ident: &Ident,
        field: &syn::Field,
        around: &Surroundings,
        attrs: &mut Attributes,
    ) -> Self {
        let label = Label::read(ident, &field.attrs, around, attrs, spelling::name);
        let (shape, is_nested, value_type) = shape_of(&field.ty, attrs);
        let names =
            attrs.get(
                "value_name",
                |entry| if entry.is_array() { entry.words() } else { Ok(Vec::new()) },
            );
        let value_names = names.unwrap_or_default();
        let other_default = attrs.get("default", other_default).flatten();
        let negation = attrs.get("negatable", |entry| match entry.switch() {
            Ok(_) => Ok(None),
            Err(_) => spelling::name(entry.word()?).map(Some),
        });
        let needs_equals = attrs.get("optional_value", |entry| Ok(entry.is_bare())) == Some(true);
        let inline_default = attrs.get("raw_default", Entry::text_if_any).flatten();
        if inline_default.is_some() {
            attrs.refuse(
                "default",
                "`raw_default = \"...\"` gives the default already; remove `default`",
            );
        }
        let slot = attrs.get("pos", |entry| Ok((Position::At(entry.number("0")?), entry.span)));
        let rest = attrs.switch("rest").then(|| attrs.span("rest")).flatten();
        let chained = attrs.switch("chained").then_some(Splitting::Chained);
        let validators = attrs.all("validators", |entry| match entry.form {
            Form::Bare => Err(Error::new(entry.span, "list them, as in `validators(email)`")),
            _ => Ok(entry.values("").unwrap_or_default()),
        });
        let flag = Self {
            shape,
            is_nested,
            value_type: value_type.to_token_stream(),
            type_name: name_of(value_type),
            position: slot.or(rest.map(|span| (Position::Rest, span))),
            short: attrs.get("short", |entry| short_name(entry, &label.name)).flatten(),
            trailing: attrs.switch("trailing"),
            after_dashes: attrs.switch("after_dashes"),
            short_aliases: attrs.all("short_alias", |entry| {
                entry.words()?.into_iter().map(spelling::name).collect()
            }),
            short_only: attrs.switch("short_only"),
            local: attrs.switch("local"),
            switches: attrs.switch("switches"),
            value_name: match &value_names[..] {
                [] => attrs.get("value_name", Entry::key),
                [first, ..] => {
                    let names: Vec<&str> =
                        value_names.iter().map(|name| name.text.as_str()).collect();
                    Some(Text::Literal(Word::new(names.join(" "), first.span)))
                }
            },
            value_names,
            raw_default: inline_default.is_some()
                || attrs.get("raw_default", Entry::switch) == Some(true),
            default: inline_default
                .or_else(|| other_default.is_none().then(|| attrs.get("default", Entry::text))?),
            other_default,
            env: attrs.get("env", |entry| Variable::read(entry, &label.name)).flatten(),
            required: attrs.switch("required"),
            reason: attrs.get("reason", Entry::text),
            count: attrs.switch("count"),
            negatable: attrs.has("negatable"),
            negation: negation.flatten(),
            optional_value: if needs_equals {
                None
            } else {
                attrs.get("optional_value", Entry::text)
            },
            needs_equals,
            words: attrs.get("words", |entry| entry.value("2")),
            terminator: attrs.get("terminator", Entry::key),
            allow_dash: attrs.switch("allow_dash"),
            splitting: attrs.get("delimiters", Splitting::read).or(chained),
            file: attrs.get("file", File::read).flatten(),
            config_file: attrs.get("config_file", ConfigFile::read).flatten(),
            secure: attrs.switch("secure"),
            prompt: attrs.get("prompt", Entry::text),
            parse_with: attrs.get("parse_with", Entry::function),
            pre_filter: attrs.get("pre_filter", Entry::function),
            post_filter: attrs.get("post_filter", Entry::function),
            validators: Validator::read_all(validators, attrs.errors),
            complete: attrs.get("complete", Entry::function),
            complete_with: attrs.get("complete_with", Entry::function),
            rules: Rules::read(attrs),
            is_for_clap: attrs.is_for_clap,
            label,
        };
        if !flag.is_for_clap {
            check::flag::check(&flag, value_type, attrs);
        }
        flag
    }

    /// Whether the flag stands alone, with no value after it.
    pub fn is_switch(&self) -> bool {
        let takes_word = self.position.is_some()
            || self.parse_with.is_some()
            || self.words.is_some()
            || self.is_nested;
        self.type_name == "bool" && !self.shape.is_list() && !takes_word
    }

    /// Whether the field has no value unless the user gives one.
    pub fn is_required(&self) -> bool {
        let has_fallback = self.default.is_some()
            || self.other_default.is_some()
            || self.count
            || self.is_switch();
        self.required || self.shape == Shape::Plain && !has_fallback
    }
}

/// The containers of a field, whether the innermost is doubled, and the type of one value.
fn shape_of<'t>(ty: &'t Type, attrs: &Attributes) -> (Shape, bool, &'t Type) {
    let (shape, value) = Shape::of(ty);
    // The application's own function makes the inner `Option` or `Vec` of one word.
    let is_parsed_whole =
        attrs.has("parse_with") && !attrs.has("words") && !attrs.has("terminator");
    let inner = match shape {
        _ if is_parsed_whole => None,
        Shape::Plain => None,
        Shape::Optional => argument_of(value, "Option"),
        Shape::List | Shape::OptionalList => argument_of(value, "Vec"),
    };
    (shape, inner.is_some(), inner.unwrap_or(value))
}

fn other_default(entry: &Entry) -> Result<Option<OtherDefault>> {
    if entry.is_array() {
        return Ok(Some(OtherDefault::Items(
            entry.values("[\"a\"]")?.into_iter().map(Text::new).collect(),
        )));
    }
    Ok(entry.is_bare().then_some(OtherDefault::OfType))
}

fn short_name(entry: &Entry, long: &Word) -> Result<Option<Word>> {
    match entry.switch() {
        Ok(is_on) => {
            let initial = long.text.chars().next().filter(|_| is_on);
            Ok(initial.map(|initial| Word::new(initial, entry.span)))
        }
        Err(_) => spelling::name(entry.word()?).map(Some),
    }
}
