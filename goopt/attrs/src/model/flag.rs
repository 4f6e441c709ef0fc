//! A field that is a flag or positional.

use super::label::{Label, Surroundings};
use super::shape::{Shape, name_of};
use super::validator::Validator;
use crate::check::{self, spelling};
use crate::syntax::attributes::Attributes;
use crate::syntax::entry::{Entry, Form};
use crate::syntax::split::{split_commas, ungrouped};
use crate::syntax::text::{Text, Word};
use heck::ToShoutySnakeCase;
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::{Error, Result};

/// A flag or positional. Each field is the attribute of that name; tokens are a function.
#[derive(Clone, Debug)]
#[allow(missing_docs)]
pub struct Flag {
    pub label: Label,
    /// The containers around [`Self::value_type`].
    pub shape: Shape,
    /// The type of one value.
    pub value_type: TokenStream,
    /// The last segment of that type's path, such as `PathBuf`.
    pub type_name: String,
    /// `pos` or `rest`, and where it is written.
    pub position: Option<(Position, Span)>,
    pub short: Option<Word>,
    pub value_name: Option<Text>,
    pub default: Option<Text>,
    pub raw_default: bool,
    pub env: Option<Variable>,
    pub required: bool,
    pub required_if: Option<TokenStream>,
    pub count: bool,
    pub negatable: bool,
    pub optional_value: Option<Text>,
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
    pub depends: Vec<Dependency>,
    pub mutex: Vec<Word>,
    pub exactly_one: Vec<Word>,
    pub conflicts: Vec<Word>,
    pub requires: Vec<Word>,
    pub required_on: Vec<Word>,
}

/// The place of a positional. Later ones compare greater.
#[derive(Clone, Copy, Debug, Eq, Ord, PartialEq, PartialOrd)]
pub enum Position {
    /// `pos = N`
    At(u32),
    /// `rest`
    Rest,
}

/// The environment variable of a flag.
#[derive(Clone, Debug)]
pub enum Variable {
    /// The bare `env`: the flag's name in capitals.
    AfterFlag(String),
    /// `env = "NAME"`
    Named(Text),
}

/// Where a word splits into the items of a list.
#[derive(Clone, Debug)]
pub enum Splitting {
    /// At commas, bars and spaces.
    Chained,
    /// At each of these characters.
    At(Text),
    /// Where this function says.
    With(TokenStream),
}

/// `file`: the value is the contents of the file that the user names.
#[derive(Clone, Debug)]
pub struct File {
    /// The most bytes to read, where that is not the usual limit.
    pub limit: Option<TokenStream>,
}

/// `config_file`: how the file that the user names is read.
#[derive(Clone, Debug)]
pub enum ConfigFile {
    /// As JSON.
    Json,
    /// By this function.
    With(TokenStream),
}

/// `depends(flag = "...", values = [..])`
#[derive(Clone, Debug)]
pub struct Dependency {
    /// The flag that is expected too.
    pub flag: Word,
    /// The values that it may have; none means any.
    pub values: Vec<Text>,
}

impl Flag {
    pub(crate) fn read(
        ident: &Ident,
        field: &syn::Field,
        around: &Surroundings,
        attrs: &mut Attributes,
    ) -> Self {
        let label = Label::read(ident, &field.attrs, around, attrs, spelling::name);
        let (shape, value_type) = Shape::of(&field.ty);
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
            value_type: value_type.to_token_stream(),
            type_name: name_of(value_type),
            position: slot.or(rest.map(|span| (Position::Rest, span))),
            short: attrs.get("short", |entry| short_name(entry, &label.name)).flatten(),
            value_name: attrs.get("value_name", Entry::key),
            raw_default: inline_default.is_some()
                || attrs.get("raw_default", Entry::switch) == Some(true),
            default: inline_default.or_else(|| attrs.get("default", Entry::text)),
            env: attrs.get("env", |entry| Variable::read(entry, &label.name)).flatten(),
            required: attrs.switch("required"),
            required_if: attrs.get("required_if", Entry::function),
            count: attrs.switch("count"),
            negatable: attrs.switch("negatable"),
            optional_value: attrs.get("optional_value", Entry::text),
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
            depends: attrs.all("depends", |entry| Ok(vec![Dependency::read(entry)?])),
            mutex: attrs.all("mutex", Entry::words),
            exactly_one: attrs.all("exactly_one", Entry::words),
            conflicts: attrs.all("conflicts", flag_names),
            requires: attrs.all("requires", flag_names),
            required_on: attrs.all("required_on", flag_names),
            label,
        };
        check::flag::check(&flag, value_type, attrs);
        flag
    }

    /// Whether the flag stands alone, with no value after it.
    pub fn is_switch(&self) -> bool {
        let takes_word = self.position.is_some() || self.parse_with.is_some();
        self.type_name == "bool" && !self.shape.is_list() && !takes_word
    }

    /// Whether the field has no value unless the user gives one.
    pub fn is_required(&self) -> bool {
        let has_fallback = self.default.is_some() || self.count || self.is_switch();
        self.required || self.shape == Shape::Plain && !has_fallback
    }

    /// The flags that its rules name. `required_on` is left out, as it may name a command.
    pub(crate) fn targets(&self) -> impl Iterator<Item = &Word> {
        let depended = self.depends.iter().map(|dependency| &dependency.flag);
        depended.chain(&self.conflicts).chain(&self.requires)
    }

    /// Every name in its rules.
    pub(crate) fn targets_mut(&mut self) -> impl Iterator<Item = &mut Word> {
        let depended = self.depends.iter_mut().map(|dependency| &mut dependency.flag);
        depended.chain(&mut self.conflicts).chain(&mut self.requires).chain(&mut self.required_on)
    }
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

/// Names of other flags, which may be written with their dashes.
fn flag_names(entry: &Entry) -> Result<Vec<Word>> {
    let undashed = |word: Word| Word::new(word.text.trim_start_matches('-'), word.span);
    Ok(entry.words()?.into_iter().map(undashed).collect())
}

impl Variable {
    fn read(entry: &Entry, flag: &Word) -> Result<Option<Self>> {
        match entry.switch() {
            Ok(is_on) => Ok(is_on.then(|| Self::AfterFlag(flag.text.to_shouty_snake_case()))),
            Err(_) => spelling::variable(entry.key()?).map(|name| Some(Self::Named(name))),
        }
    }
}

impl File {
    fn read(entry: &Entry) -> Result<Option<Self>> {
        if let Ok(is_on) = entry.switch() {
            return Ok(is_on.then_some(Self { limit: None }));
        }
        let mut limit = entry.value("1024")?;
        if let Ok(Entry { name, form: Form::Value(bytes), .. }) = Entry::parse(limit.clone())
            && name == "limit"
        {
            limit = bytes;
        }
        if matches!(syn::parse2(limit.clone()), Ok(syn::Lit::Str(_))) {
            let message =
                "the user gives the path; write just `file`, or `file(limit = 1024)` in bytes";
            return Err(Error::new_spanned(limit, message));
        }
        Ok(Some(Self { limit: Some(limit) }))
    }
}

impl ConfigFile {
    fn read(entry: &Entry) -> Result<Option<Self>> {
        match entry.switch() {
            Ok(is_on) => Ok(is_on.then_some(Self::Json)),
            Err(_) => entry.function().map(|load| Some(Self::With(load))),
        }
    }
}

impl Splitting {
    fn read(entry: &Entry) -> Result<Self> {
        let text = Text::new(entry.value("\";\"")?);
        let Text::Expression(tokens) = &text else { return Ok(Self::At(text)) };
        let is_constant = matches!(
            ungrouped(tokens.clone()).as_slice(),
            [TokenTree::Ident(name)] | [.., TokenTree::Punct(_), TokenTree::Ident(name)]
                if !tokens.to_string().contains('|') && !name.to_string().contains(char::is_lowercase)
        );
        Ok(if is_constant { Self::At(text) } else { Self::With(tokens.clone()) })
    }
}

impl Dependency {
    fn read(entry: &Entry) -> Result<Self> {
        let usage =
            "write `depends(flag = \"format\", values = [\"json\"])`, with or without `values`";
        let items = match &entry.form {
            Form::List(tokens) => split_commas(tokens.clone()),
            Form::Value(tokens) => vec![tokens.clone()],
            Form::Bare => Vec::new(),
        };
        let (mut flag, mut values) = (None, None);
        for item in items {
            let named = Entry::parse(item.clone()).ok().filter(|named| !named.is_bare());
            let name = if flag.is_none() { "flag" } else { "values" };
            let part = named.unwrap_or_else(|| Entry {
                name: name.to_owned(),
                span: entry.span,
                form: Form::Value(item.clone()),
            });
            match part.name.as_str() {
                "flag" if flag.is_none() => match <[_; 1]>::try_from(flag_names(&part)?) {
                    Ok([name]) => flag = Some(name),
                    Err(_) => {
                        return Err(Error::new_spanned(
                            item,
                            "write one `depends(..)` for each flag",
                        ));
                    }
                },
                "values" | "value" if values.is_none() => {
                    values = Some(part.values("").unwrap_or_default());
                }
                _ => return Err(Error::new_spanned(item, usage)),
            }
        }
        Ok(Self {
            flag: flag.ok_or_else(|| Error::new(entry.span, usage))?,
            values: values.into_iter().flatten().map(Text::new).collect(),
        })
    }
}
