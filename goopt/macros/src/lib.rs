//! The derive macros and `include_locales!` of goopt.
//!
//! This crate has no stable API of its own: depend on `goopt`, which exports them all.

mod derive;
mod locales;

/// Defines a command line, or one command of it, by a struct.
///
/// Each field is a flag, named in kebab-case and described by its doc comment. `bool` is a switch,
/// `T` is required unless it has a default, `Option<T>` is optional and `Vec<T>` is a list.
///
/// ```
/// use goopt::Args;
///
/// /// Serves a folder
/// #[derive(Args)]
/// #[goopt(version)]
/// struct Serve {
///     /// The folder to serve
///     #[goopt(pos = 0)]
///     folder: std::path::PathBuf,
///     /// Port to listen on
///     #[goopt(short, default = 8080, validators(port))]
///     port: u16,
/// }
///
/// let serve = Serve::parser().try_parse_str("site -p 80").unwrap();
/// assert_eq!((serve.folder.to_str(), serve.port), (Some("site"), 80));
/// ```
///
/// # On the struct
///
/// | Attribute | Meaning |
/// |---|---|
/// | `name = "app"`, `version`, `version = "1.2"` | The program's name and version |
/// | `desc = ".."` | The description, in place of the doc comment |
/// | `desckey = ".."` | The key of the description in the locale files |
/// | `namekey` | Makes the names of all its flags and commands translatable |
/// | `key = ".."` | Replaces the type's name in its texts' keys, such as `serve.port.desc` |
/// | `rename_all = "snake_case"` | The flags' naming convention; also `SCREAMING_SNAKE_CASE`, `camelCase`, `lowercase` |
/// | `locales = "dir"` | Compiles in a folder of translations, as [`include_locales!`] does |
/// | `source_language = "de"`, `extra_languages = [..]` | The settings of `include_locales!` for that folder |
/// | `env_prefix = "APP"` | Gives every flag an environment variable, such as `APP_PORT` |
/// | `unbound` | Keeps surplus words instead of refusing them |
/// | `long_desc`, `verbatim`, `header`, `footer`, `long_version`, `help_if_empty`, `max_width` | Shape its help, as the methods of [`Command`](struct.Command.html) do |
/// | `abbreviations`, `delimiters`, `help_command`, `language_flag` | Change how words are read, in subcommands too, as the methods of `Command` do |
/// | `completions` | Lets shells complete the program's words |
/// | `verify = f` | `fn(&Self) -> Result<(), Message>` can reject the filled value |
/// | `crate = "path"` | The path of goopt, where that is not `::goopt` |
///
/// # On a field
///
/// | For | Attributes |
/// |---|---|
/// | names | `name`, `short`, `alias`, `hidden_alias`, `short_alias`, `short_only`, `local`, `switches`, `namekey` |
/// | help | `desc`, `long_desc`, `verbatim`, `desckey`, `value_name`, `heading`, `hidden`, `raw_default`, `complete`, `complete_with` |
/// | positionals | `pos = N`, `rest`, `trailing`, `after_dashes` |
/// | words | `count`, `negatable`, `optional_value`, `words`, `terminator`, `allow_dash`, `chained`, `delimiters` |
/// | sources | `default`, `env`, `file`, `config_file`, `secure`, `prompt` |
/// | values | `pre_filter`, `validators(..)`, `post_filter`, `parse_with` |
/// | rules | `required`, `required_if`, `required_on`, `required_unless`, `reason`, `excuses_required`, `exclusive`, `mutex`, `exactly_one`, `at_least_one`, `in_group`, `last_of`, `overrides`, `conflicts`, `requires`, `depends(flag = "..", values = [..])` |
///
/// Each does what the method of that name on [`Flag`](struct.Flag.html) does. With one of the
/// following attributes, a field is not a flag:
///
/// | Attribute | The field is |
/// |---|---|
/// | `group` | a struct whose flags get a dotted prefix; with `capacity = N`, a `Vec` of them |
/// | `flatten` | a struct whose flags get no prefix; in an `Option`, it is `None` until one is given |
/// | `command` | the subcommand: `E`, `Option<E>`, or `Vec<E>` for several in a row, where `E` derives [`Commands`] |
/// | `skip`, `skip = value` | no part of the command line |
#[doc(alias = "Parser")]
#[proc_macro_derive(Args, attributes(goopt))]
pub fn derive_args(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    derive::args(input.into()).into()
}

/// Defines commands by the variants of an enum.
///
/// A variant holds nothing, named fields as a struct under [`Args`] does, or one type that derives
/// `Args` or `Commands`, in a `Box` or not. The enum takes the attributes of such a struct, and can
/// be a whole command line.
///
/// ```
/// use goopt::Commands;
///
/// #[derive(Commands, Debug, PartialEq)]
/// enum Action {
///     /// List the stock
///     #[goopt(alias = "ls")]
///     List,
///     /// Add to the stock
///     Add {
///         #[goopt(pos = 0)]
///         item: String,
///     },
/// }
///
/// let action = Action::parser().try_parse_str("add tea").unwrap().into_inner();
/// assert_eq!(action, Action::Add { item: "tea".into() });
/// ```
///
/// A variant takes `name`, `alias`, `desc`, `desckey`, `namekey`, `heading`, `hidden`, `greedy`,
/// `external`, `excuses_required`, `run = callback`, and a struct's attributes for help and for how
/// words are read. Each does what the method of that name on [`Command`](struct.Command.html) does.
/// A variant with `flatten` holds another enum, and is replaced by that enum's commands.
#[doc(alias = "Subcommand")]
#[proc_macro_derive(Commands, attributes(goopt))]
pub fn derive_commands(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    derive::commands(input.into()).into()
}

/// Makes the variants of an enum the values of a flag, in any letter case.
///
/// Help and completion list them. The enum must be `Clone`.
///
/// ```
/// use goopt::{Args, Choice};
///
/// #[derive(Choice, Clone, Debug, PartialEq)]
/// enum Format {
///     /// One object a line
///     #[goopt(alias = "jsonl")]
///     JsonLines,
///     Yaml,
/// }
///
/// #[derive(Args)]
/// struct Export {
///     #[goopt(default = "yaml")]
///     format: Format,
/// }
///
/// let export = Export::parser().try_parse_str("--format JSON-lines").unwrap();
/// assert_eq!(export.format, Format::JsonLines);
/// ```
///
/// The enum takes `rename_all`, `key`, `crate`, and `namekey` with no value. A variant takes `name`,
/// `alias`, `hidden_alias`, `desc`, `verbatim`, `desckey`, `namekey` and `hidden`.
#[doc(alias("ValueEnum", "value_enum", "EnumValueParser", "PossibleValue"))]
#[proc_macro_derive(Choice, attributes(goopt))]
pub fn derive_choice(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    derive::choice(input.into()).into()
}

/// Compiles a folder of locale files into a `Bundle`, which costs nothing until a text is needed.
///
/// The folder is relative to the package, and holds one file a language: `de.json`, `pt-BR.json`.
/// These settings may follow it:
///
/// | Setting | Meaning |
/// |---|---|
/// | `source_language = "de"` | The language that the others are translated from, if not English |
/// | `extra_languages = ["aii"]` | Rare languages, whose files would otherwise be ignored |
/// | `crate = path` | Where goopt is, if not at `::goopt` |
///
/// ```
/// use goopt::i18n::Translator;
///
/// let bundle = goopt::include_locales!("tests/locales");
/// let german = Translator::new(&bundle, "de").unwrap();
/// assert_eq!(goopt::t!(german => "files", 2), "2 Dateien");
/// ```
///
/// An unreadable file, or a placeholder that the source text lacks, is a compile error with file,
/// line and key. Keys that start with `goopt.` are checked against goopt's own English.
///
/// An edit to a file takes effect on the next build. A new file is noticed only if the package has
/// a `build.rs` that prints `cargo::rerun-if-changed=dir`. `goopt-i18n-gen init` writes one.
#[proc_macro]
pub fn include_locales(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    locales::expand(input.into(), locales::Product::Bundle).into()
}

/// Compiles a library's folder of locale files into a `Domain`, for a `static`.
///
/// It takes the settings of [`include_locales!`], and checks the files in the same way.
///
/// ```
/// use goopt::i18n::Domain;
///
/// pub static TEXTS: Domain = goopt::include_domain!("tests/locales");
///
/// assert_eq!(goopt::t!(TEXTS => "files", 2), "2 files");
/// ```
#[proc_macro]
pub fn include_domain(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    locales::expand(input.into(), locales::Product::Domain).into()
}
