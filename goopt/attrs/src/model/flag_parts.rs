//! The attributes of a flag that have a grammar of their own.

use crate::syntax::attributes::Attributes;
use crate::syntax::entry::{Entry, Form};
use crate::syntax::spelling;
use crate::syntax::split::{split_commas, ungrouped};
use crate::syntax::text::{Text, Word};
use goopt_rules::Case;
use proc_macro2::{TokenStream, TokenTree};
use syn::{Error, Result};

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

/// A default that is not one text or expression.
#[derive(Clone, Debug)]
pub enum OtherDefault {
    /// The bare `default`: what `Default` gives for the value's type.
    OfType,
    /// `default = [..]`: the items of a list.
    Items(Vec<Text>),
}

/// A flag's rules. Each field is the attribute of that name; tokens are a function.
#[derive(Clone, Debug)]
#[allow(missing_docs)]
pub struct Rules {
    pub required_if: Option<TokenStream>,
    pub required_on: Vec<Word>,
    pub required_unless: Vec<Word>,
    pub excuses_required: bool,
    pub exclusive: bool,
    pub depends: Vec<Dependency>,
    pub conflicts: Vec<Word>,
    pub requires: Vec<Word>,
    pub overrides: Vec<Word>,
    pub mutex: Vec<Word>,
    pub exactly_one: Vec<Word>,
    pub at_least_one: Vec<Word>,
    pub last_of: Vec<Word>,
    pub in_group: Vec<Word>,
}

impl Rules {
    pub(super) fn read(attrs: &mut Attributes) -> Self {
        Self {
            required_if: attrs.get("required_if", Entry::function),
            required_on: attrs.all("required_on", flag_names),
            required_unless: attrs.all("required_unless", flag_names),
            excuses_required: attrs.switch("excuses_required"),
            exclusive: attrs.switch("exclusive"),
            depends: attrs.all("depends", |entry| Ok(vec![Dependency::read(entry)?])),
            conflicts: attrs.all("conflicts", flag_names),
            requires: attrs.all("requires", flag_names),
            overrides: attrs.all("overrides", flag_names),
            mutex: attrs.all("mutex", Entry::words),
            exactly_one: attrs.all("exactly_one", Entry::words),
            at_least_one: attrs.all("at_least_one", Entry::words),
            last_of: attrs.all("last_of", Entry::words),
            in_group: attrs.all("in_group", Entry::words),
        }
    }

    /// The names that cannot be the flag's own. The others may name a command or the flag itself.
    pub(super) fn other_flags(&self) -> impl Iterator<Item = &Word> {
        let depended = self.depends.iter().map(|dependency| &dependency.flag);
        depended.chain(&self.conflicts).chain(&self.requires)
    }

    /// Every name of a flag in the rules.
    pub(super) fn targets_mut(&mut self) -> impl Iterator<Item = &mut Word> {
        let depended = self.depends.iter_mut().map(|dependency| &mut dependency.flag);
        let lists = [
            &mut self.conflicts,
            &mut self.requires,
            &mut self.overrides,
            &mut self.required_on,
            &mut self.required_unless,
        ];
        depended.chain(lists.into_iter().flatten())
    }
}

/// Names of other flags, which may be written with their dashes.
fn flag_names(entry: &Entry) -> Result<Vec<Word>> {
    let undashed = |word: Word| Word::new(word.text.trim_start_matches('-'), word.span);
    Ok(entry.words()?.into_iter().map(undashed).collect())
}

impl Variable {
    pub(super) fn read(entry: &Entry, flag: &Word) -> Result<Option<Self>> {
        match entry.switch() {
            Ok(is_on) => Ok(is_on.then(|| Self::AfterFlag(Case::ScreamingSnake.apply(&flag.text)))),
            Err(_) => spelling::variable(entry.key()?).map(|name| Some(Self::Named(name))),
        }
    }
}

impl File {
    pub(super) fn read(entry: &Entry) -> Result<Option<Self>> {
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
    pub(super) fn read(entry: &Entry) -> Result<Option<Self>> {
        match entry.switch() {
            Ok(is_on) => Ok(is_on.then_some(Self::Json)),
            Err(_) => entry.function().map(|load| Some(Self::With(load))),
        }
    }
}

impl Splitting {
    pub(super) fn read(entry: &Entry) -> Result<Self> {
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
    pub(super) fn read(entry: &Entry) -> Result<Self> {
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
