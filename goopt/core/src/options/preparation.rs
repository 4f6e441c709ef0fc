//! What happens to a value before its conversion: read the file, pre-filter, validate, post-filter.

use std::ffi::{OsStr, OsString};
use std::path::Path;
use std::sync::Arc;

use crate::definition::Flag;
use crate::error::{ErrorKind, Role};
use crate::evaluate::{Conversion, Item};
use crate::i18n::Message;
use crate::validate::Validator;
use crate::value::{self, Class, utf8};

type Filter = Arc<dyn Fn(&str) -> String + Send + Sync>;

#[derive(Clone, Default)]
struct Preparation {
    file: Option<FileReading>,
    pre_filters: Vec<Filter>,
    post_filters: Vec<Filter>,
}

/// The reading of a `file` flag. It is a pointer so that other programs link no file access.
#[derive(Clone, Copy)]
struct FileReading {
    read: fn(&Path, u64) -> Result<String, Message>,
    limit: u64,
}

impl Flag {
    /// Makes the flag take a path. Its value is then the contents of that file, which may have up
    /// to 64 MiB.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// # let name = format!("goopt-{}-note.txt", std::process::id());
    /// # let file = std::env::temp_dir().join(name);
    /// # let path = file.to_str().unwrap();
    /// std::fs::write(path, "Hello")?;
    /// let flag = Flag::value::<String>("note").file();
    /// let parser = Parser::new(Command::new("app").flag(flag));
    /// let parsed = parser.try_parse_from(["app", "--note", path])?;
    /// assert_eq!(parsed.get::<String>("note").unwrap(), "Hello");
    /// # std::fs::remove_file(path)?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn file(self) -> Self {
        self.file_limit(value::FILE_LIMIT)
    }

    /// Like [`file`](Self::file), for a file of up to `bytes`.
    ///
    /// ```
    /// use goopt::{Command, ErrorKind, Flag, Parser};
    ///
    /// # let name = format!("goopt-{}-long-note.txt", std::process::id());
    /// # let file = std::env::temp_dir().join(name);
    /// # let path = file.to_str().unwrap();
    /// std::fs::write(path, "Hello")?;
    /// let flag = Flag::value::<String>("note").file_limit(4);
    /// let parser = Parser::new(Command::new("app").flag(flag));
    /// let stop = parser.try_parse_from(["app", "--note", path]).unwrap_err();
    /// assert_eq!(stop.errors()[0].kind(), ErrorKind::InvalidValue);
    /// # std::fs::remove_file(path)?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn file_limit(mut self, bytes: u64) -> Self {
        self.extra_mut().reads_file = true;
        self.prepared().file = Some(FileReading { read: value::read_text, limit: bytes });
        self
    }

    /// Changes the text before the validators see it.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let flag = Flag::value::<u32>("size").pre_filter(|text| text.replace('k', "000"));
    /// let parser = Parser::new(Command::new("app").flag(flag));
    /// assert_eq!(parser.try_parse_str("--size 4k")?.get::<u32>("size"), Some(4000));
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[doc(alias("BoolishValueParser", "FalseyValueParser"))]
    pub fn pre_filter(mut self, filter: impl Fn(&str) -> String + Send + Sync + 'static) -> Self {
        self.prepared().pre_filters.push(Arc::new(filter));
        self
    }

    /// Adds a check from [`validate`](crate::validate), or a `fn(&str) -> Result<(), Message>`.
    /// On a list it applies to each item.
    ///
    /// ```
    /// use goopt::{Command, ErrorKind, Flag, Parser, validate};
    ///
    /// let flag = Flag::value::<u8>("level").validator(validate::intrange(1, 9));
    /// let parser = Parser::new(Command::new("app").flag(flag));
    /// assert!(parser.try_parse_str("--level 9").is_ok());
    /// let stop = parser.try_parse_str("--level 10").unwrap_err();
    /// assert_eq!(stop.errors()[0].kind(), ErrorKind::InvalidValue);
    /// ```
    #[doc(alias = "value_parser")]
    pub fn validator(mut self, validator: impl Into<Validator>) -> Self {
        self.passes_mut().prepare = Some(prepare);
        self.extra_mut().validators.push(validator.into());
        self
    }

    /// Changes the text after the validators have passed it, before it is converted.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let flag = Flag::value::<String>("country").post_filter(str::to_uppercase);
    /// let parser = Parser::new(Command::new("app").flag(flag));
    /// assert_eq!(parser.try_parse_str("--country ch")?.get::<String>("country").unwrap(), "CH");
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    pub fn post_filter(mut self, filter: impl Fn(&str) -> String + Send + Sync + 'static) -> Self {
        self.prepared().post_filters.push(Arc::new(filter));
        self
    }

    fn prepared(&mut self) -> &mut Preparation {
        self.passes_mut().prepare = Some(prepare);
        self.extra_mut().attachments.edit()
    }
}

/// The text to convert; `None` once the reason is reported.
fn prepare(item: &Item<'_>) -> Option<OsString> {
    let (flag, none) = (item.conversion.flag, Preparation::default());
    let steps = flag.attached().unwrap_or(&none);
    let mut text = item.raw.text.to_owned();
    if let Some(file) = steps.file {
        let read = (file.read)(Path::new(&text), file.limit);
        let mut contents =
            read.map_err(|reason| item.refuse(ErrorKind::InvalidValue, Some(reason))).ok()?;
        // The line end that editors add is part of a text, but not of a number or a password.
        if flag.is_secret() || !matches!(flag.value_type.class, Class::Text | Class::Bytes) {
            contents.truncate(contents.trim_end_matches(['\r', '\n']).len());
        }
        text = contents.into();
    }
    let text = item.canonical_choice(&item.filter(text, &steps.pre_filters)?)?;
    item.validate(&text)?;
    item.filter(text, &steps.post_filters)
}

impl Item<'_> {
    fn as_text<'t>(&self, text: &'t OsStr) -> Option<&'t str> {
        utf8(text).map_err(|reason| self.refuse(ErrorKind::InvalidUtf8, Some(reason))).ok()
    }

    fn filter(&self, text: OsString, filters: &[Filter]) -> Option<OsString> {
        filters.iter().try_fold(text, |text, filter| Some(filter(self.as_text(&text)?).into()))
    }

    fn validate(&self, text: &OsStr) -> Option<()> {
        let Conversion { flag, settings, translator, report, .. } = *self.conversion;
        if !matches!(flag.value_type.class, Class::Path | Class::Bytes) {
            self.as_text(text)?;
        }
        let (text, mut reasons) = (text.to_string_lossy(), Vec::new());
        for validator in flag.validators() {
            validator.check(&text, settings.lookup(translator), &mut reasons);
        }
        if reasons.is_empty() {
            return Some(());
        }
        self.refuse(ErrorKind::InvalidValue, None);
        // Any other reason may quote a part of the secret, or list what it can be.
        reasons.retain(|reason| !flag.is_secret() || reason.role == Role::Rule);
        reasons.into_iter().for_each(|reason| report.explain(reason));
        None
    }
}
