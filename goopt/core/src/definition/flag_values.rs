//! Where a flag's value comes from, and what it passes through.

use std::borrow::Cow;
use std::error::Error;
use std::path::Path;
use std::sync::Arc;

use super::flag::Extra;
use super::{Arity, Flag, Label, Place, Text};
use crate::i18n::Message;
use crate::validate::Validator;
use crate::value::{self, Class, ConfigEntry};

pub(crate) type Filter = Arc<dyn Fn(&str) -> String + Send + Sync>;

/// Where the text of a list is split.
#[derive(Clone)]
pub(crate) enum Splitting {
    At(Text),
    Where(Arc<dyn Fn(char) -> bool + Send + Sync>),
}

/// The reading of a `file` flag. It is a pointer so that other programs link no file access.
#[derive(Clone, Copy)]
pub(crate) struct FileReading {
    pub(crate) read: fn(&Path, u64) -> Result<String, Message>,
    pub(crate) limit: u64,
}

pub(crate) type ConfigLoader =
    Arc<dyn Fn(&Path) -> Result<Vec<ConfigEntry>, Message> + Send + Sync>;

impl Flag {
    /// Splits a list at commas, bars and spaces.
    pub fn chained(self) -> Self {
        self.delimiters(",| ")
    }

    /// Splits a list at each of these characters; `""` turns splitting off.
    pub fn delimiters(mut self, characters: impl Into<Cow<'static, str>>) -> Self {
        self.extra_mut().splitting = Some(Splitting::At(characters.into()));
        self
    }

    /// Splits a list at each character for which the function is true.
    pub fn delimiters_with(
        mut self,
        splits: impl Fn(char) -> bool + Send + Sync + 'static,
    ) -> Self {
        self.extra_mut().splitting = Some(Splitting::Where(Arc::new(splits)));
        self
    }

    /// Takes a path from the user, and the contents of that file, up to 64 MiB, as the value.
    pub fn file(self) -> Self {
        self.file_limit(value::FILE_LIMIT)
    }

    /// Like [`file`](Self::file), for a file of up to `bytes`.
    pub fn file_limit(mut self, bytes: u64) -> Self {
        self.prepared().file = Some(FileReading { read: value::read_text, limit: bytes });
        self
    }

    /// Makes the value the path of a JSON file of settings, which outrank
    /// [`Parser::config`](crate::Parser::config). Nested objects read as dotted keys and arrays as
    /// lists. A default path that does not exist is passed over.
    ///
    /// Needs the feature `json`.
    #[cfg(feature = "json")]
    pub fn config_file(self) -> Self {
        self.loading(value::read_json_config)
    }

    /// Like `config_file`, with the application's own reader, which gives pairs of key and value.
    pub fn config_file_with(
        self,
        load: impl Fn(&Path) -> Result<Vec<(String, String)>, Box<dyn Error + Send + Sync>>
        + Send
        + Sync
        + 'static,
    ) -> Self {
        self.loading(move |path| match load(path) {
            Ok(pairs) => Ok(pairs.into_iter().map(|(k, v)| ConfigEntry::new(k, v)).collect()),
            Err(error) => Err(value::boxed_reason(&*error)),
        })
    }

    fn loading(
        mut self,
        load: impl Fn(&Path) -> Result<Vec<ConfigEntry>, Message> + Send + Sync + 'static,
    ) -> Self {
        self.extra_mut().config = Some(Arc::new(load));
        self.extra_mut().passes.use_config();
        self
    }

    /// Makes the value a secret. It comes from its variable or the configuration, else from a
    /// prompt without echo. It is refused on the command line and never shown.
    ///
    /// Needs the feature `secure`.
    #[cfg(feature = "secure")]
    pub fn secure(mut self) -> Self {
        self.extra_mut().passes.use_prompt();
        self
    }

    /// Sets the question that asks for the value of a `secure` flag.
    pub fn prompt(mut self, text: impl Into<Cow<'static, str>>) -> Self {
        self.extra_mut().prompt = Some(text.into());
        self
    }

    /// Changes the text before the validators see it.
    pub fn pre_filter(mut self, filter: impl Fn(&str) -> String + Send + Sync + 'static) -> Self {
        self.prepared().pre_filters.push(Arc::new(filter));
        self
    }

    /// Adds a check from [`validate`](crate::validate), or a `fn(&str) -> Result<(), Message>`.
    /// On a list it applies to each item.
    pub fn validator(mut self, validator: impl Into<Validator>) -> Self {
        self.prepared().validators.push(validator.into());
        self
    }

    /// Changes the text after the validators have passed it, before it is converted.
    pub fn post_filter(mut self, filter: impl Fn(&str) -> String + Send + Sync + 'static) -> Self {
        self.prepared().post_filters.push(Arc::new(filter));
        self
    }

    fn prepared(&mut self) -> &mut Extra {
        let extra = self.extra_mut();
        extra.passes.use_preparation();
        extra
    }

    pub(crate) fn validators(&self) -> &[Validator] {
        self.extra().map_or(&[], |extra| &extra.validators)
    }

    pub(crate) fn is_secret(&self) -> bool {
        self.extra().is_some_and(|extra| extra.passes.secret.is_some())
    }

    pub(crate) fn reads_file(&self) -> bool {
        self.extra().is_some_and(|extra| extra.file.is_some())
    }

    /// Whether the flag refuses a value on the command line. The path of a secret is no secret.
    pub(crate) fn is_prompted(&self) -> bool {
        self.is_secret() && !self.reads_file()
    }

    /// Whether one word can hold several of its values.
    #[inline(never)]
    pub(crate) fn is_split(&self) -> bool {
        self.arity == Arity::List
            && match self.splitting() {
                Some(Splitting::Where(_)) => true,
                Some(Splitting::At(characters)) => !characters.is_empty(),
                None => {
                    self.place == Place::Named
                        && !self.takes_path()
                        && !self.is_secret()
                        && !matches!(self.value_type.class, Class::Bytes | Class::Float)
                }
            }
    }

    /// Whether `c` is a delimiter, for a flag that [is split](Self::is_split).
    #[inline(never)]
    pub(crate) fn splits_at(&self, c: char) -> bool {
        match self.splitting() {
            Some(Splitting::Where(splits)) => splits(c),
            Some(Splitting::At(characters)) => characters.chars().any(|delimiter| delimiter == c),
            None => c == ',',
        }
    }

    fn splitting(&self) -> Option<&Splitting> {
        self.extra()?.splitting.as_ref()
    }

    /// Whether what the user types is a path.
    pub(crate) fn takes_path(&self) -> bool {
        self.value_type.class == Class::Path
            || self.extra().is_some_and(|extra| extra.file.is_some() || extra.config.is_some())
    }

    /// The values that a `Choice` type or an `isoneof` validator allows, hidden ones included.
    pub(crate) fn choices(&self) -> Vec<Label> {
        for validator in self.validators() {
            let labels = validator.choices();
            if !labels.is_empty() {
                return labels;
            }
        }
        self.value_type.choices.map_or(Vec::new(), |choices| (choices.labels)())
    }
}
