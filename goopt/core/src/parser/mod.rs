//! The parser: a definition with its settings, and the order of the stages.

mod completion;
mod help;
mod languages;
mod manual;
mod reading;
mod settings;
mod stages;
mod traits;

use std::ffi::OsString;
use std::fmt;
use std::sync::Arc;

pub use languages::SystemLanguage;
use stages::{Caller, Timing};
pub use traits::{Args, Commands};

use crate::definition::{Command, Settings};
use crate::derive::{Derived, Fill, Filling, Libraries, Reader};
use crate::error::{Error, Errors};
use crate::i18n::{Languages, Message};
use crate::line::Line;
use crate::result::{Parsed, Stop, program_name};

type Rename = fn(&Arc<Command>, &OsString) -> Option<Arc<Command>>;
type Completion = fn(&Arc<Settings>, &Arc<Command>, &[OsString]);

/// Reads command lines. `T` is the derived type that it fills, or `()` for a [`Command`] that was
/// built by hand.
///
/// A parser can be used many times, from many threads.
///
/// ```
/// use goopt::{Command, Flag, Parser};
///
/// let parser = Parser::new(Command::new("app").flag(Flag::list::<u32>("size")));
/// let parsed = parser.try_parse_from(["app", "--size", "1,2", "--size", "3"])?;
/// assert_eq!(parsed.get_all::<u32>("size"), [1, 2, 3]);
/// # Ok::<(), goopt::Stop>(())
/// ```
///
/// | To | Call |
/// |---|---|
/// | get one | [`new`](Self::new), or [`Args::parser`](crate::Args::parser) |
/// | read the process's arguments | [`parse`](Self::parse) |
/// | read other arguments | [`try_parse_from`](Self::try_parse_from), [`try_parse_str`](Self::try_parse_str) |
/// | change or test the definition | [`edit`](Self::edit), [`check`](Self::check) |
/// | add translations | [`user_bundle`](Self::user_bundle) |
/// | keep a test from using the real environment and terminal | [`environment`](Self::environment), [`output`](Self::output) |
#[must_use]
pub struct Parser<T = ()> {
    pub(crate) root: Arc<Command>,
    pub(crate) settings: Arc<Settings>,
    timing: Timing,
    /// Answers a shell's request and exits, if there is one. It is a pointer so that only a
    /// program with completion links it.
    pub(crate) completion: Option<Completion>,
    /// Names the root after the first argument, where the derive could not know the binary.
    rename: Option<Rename>,
    fill: Fill<T>,
}

impl Parser {
    /// A parser for a command line made with the builder.
    pub fn new(root: Command) -> Self {
        Self::assemble(root, Languages::default(), |_| Some(()))
    }
}

impl<T: Derived> Parser<T> {
    pub(crate) fn derived() -> Self {
        let mut root = Command::new(T::NAME);
        root.define = Some(T::define);
        let mut languages = Languages::default();
        if let Some((bundle, source)) = T::locales() {
            (languages.user, languages.source) = (bundle, source.into());
        }
        languages.libraries = Some(Libraries::below::<T>);
        let mut parser = Self::assemble(T::describe(root), languages, T::fill);
        if T::IS_NAME_GUESSED {
            parser.rename = Some(named_after);
        }
        if T::HAS_COMPLETIONS { parser.completions() } else { parser }
    }
}

fn named_after(root: &Arc<Command>, first_argument: &OsString) -> Option<Arc<Command>> {
    let name = program_name(first_argument).filter(|&name| name != root.name())?;
    let mut renamed = Command::clone(root);
    renamed.label.name = name.to_owned().into();
    Some(Arc::new(renamed))
}

impl<T: 'static> Parser<T> {
    fn assemble(root: Command, languages: Languages, fill: Fill<T>) -> Self {
        let settings = Arc::new(Settings::new(languages));
        Self {
            root: Arc::new(root),
            settings,
            timing: Timing::Manual,
            completion: None,
            rename: None,
            fill,
        }
    }

    /// Reads the process's arguments. This is the call for `main`.
    ///
    /// It prints any warnings, and makes [`t!`](crate::t) use the user's language. On `--help`,
    /// `--version` or an error, it prints the text and exits.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let root = Command::new("serve").flag(Flag::value::<u16>("port").default("8080"));
    /// let parsed = Parser::new(root).parse();
    /// // This example is run with no arguments.
    /// assert_eq!(parsed.get::<u16>("port"), Some(8080));
    /// ```
    #[doc(alias = "get_matches")]
    pub fn parse(&self) -> Parsed<T> {
        self.try_parse().unwrap_or_else(|stop| stop.exit())
    }

    /// Like [`parse`](Self::parse), but returns help and errors as a [`Stop`] and does not exit on
    /// them. Use it to choose the exit status yourself.
    ///
    /// It still sets the language and prints warnings. If [`completions`](Self::completions) is on
    /// and a shell asks for them, it still answers and exits.
    ///
    /// ```
    /// use goopt::{Command, Parser};
    ///
    /// let parsed = Parser::new(Command::new("grep")).try_parse().unwrap_or_else(|stop| {
    ///     stop.print();
    ///     std::process::exit(if stop.errors().is_empty() { 0 } else { 64 })
    /// });
    /// // This example is run with no arguments.
    /// assert!(parsed.flags().is_empty());
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`try_parse_from`](Self::try_parse_from).
    #[doc(alias = "try_get_matches")]
    pub fn try_parse(&self) -> Result<Parsed<T>, Stop> {
        self.parse_words(self.process_arguments(), Caller::Process)
    }

    /// The process's arguments. If they are a shell's request, it is answered and the process ends.
    fn process_arguments(&self) -> Vec<OsString> {
        let words: Vec<OsString> = std::env::args_os().collect();
        if let Some(complete) = self.completion {
            complete(&self.settings, &self.root, &words);
        }
        words
    }

    /// Like [`parse`](Self::parse), for a derived parser as it is and only its value, which can
    /// then be moved out of the line instead of cloned.
    pub(crate) fn parse_value(&self) -> T {
        let read = self.read(self.process_arguments(), Timing::Manual, Caller::Process);
        read.and_then(|(mut line, _)| self.fill(&mut line, Filling::Move))
            .unwrap_or_else(|stop| stop.exit())
    }

    fn read(
        &self,
        words: Vec<OsString>,
        timing: Timing,
        caller: Caller,
    ) -> Result<(Line, Errors), Stop> {
        let renamed = self.rename.and_then(|rename| rename(&self.root, words.first()?));
        stages::read(&self.settings, renamed.as_ref().unwrap_or(&self.root), words, timing, caller)
    }

    fn fill(&self, line: &mut Line, filling: Filling) -> Result<T, Stop> {
        let mut reader = Reader::new(line, filling);
        let (value, rejection) = ((self.fill)(&mut reader), reader.rejection);
        value.ok_or_else(|| stages::unfilled(line, rejection))
    }

    /// Reads these arguments, program name first. It never prints or exits.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let parser = Parser::new(Command::new("app").flag(Flag::value::<String>("title")));
    /// let parsed = parser.try_parse_from(["app", "--title", "Two words"])?;
    /// assert_eq!(parsed.get::<String>("title").unwrap(), "Two words");
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    ///
    /// # Errors
    ///
    /// A [`Stop`] for help, the version, bad arguments or a failed callback.
    #[doc(alias("try_get_matches_from", "multicall"))]
    pub fn try_parse_from(
        &self,
        arguments: impl IntoIterator<Item: Into<OsString>>,
    ) -> Result<Parsed<T>, Stop> {
        self.parse_words(arguments.into_iter().map(Into::into).collect(), Caller::Library)
    }

    /// Reads a line that is given as one string, without the program's name. Use it in tests, or
    /// for an interactive prompt. It never prints or exits.
    ///
    /// The line is split into words by a POSIX shell's rules for quoting, but nothing in it is
    /// expanded. A backslash is an escape on Windows too, so put a path in single quotes.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let parser = Parser::new(Command::new("app").flag(Flag::value::<String>("title")));
    /// let parsed = parser.try_parse_str("--title 'Two words'")?;
    /// assert_eq!(parsed.get::<String>("title").unwrap(), "Two words");
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`try_parse_from`](Self::try_parse_from), and a quotation that is not closed.
    #[doc(alias = "no_binary_name")]
    pub fn try_parse_str(&self, line: &str) -> Result<Parsed<T>, Stop> {
        self.parse_words(stages::split(&self.settings, &self.root, line)?, Caller::Library)
    }

    fn parse_words(&self, words: Vec<OsString>, caller: Caller) -> Result<Parsed<T>, Stop> {
        let (mut line, warnings) = self.read(words, self.timing, caller)?;
        let value = self.fill(&mut line, Filling::Copy)?;
        if let Timing::AfterParse(execute) = self.timing {
            execute(&line, &value)?;
        }
        let is_executed = !matches!(self.timing, Timing::Manual);
        Ok(Parsed { value, line, warnings, fill: self.fill, is_executed })
    }

    /// Changes the command at `path`. Use it to give a derived command line what is known only at
    /// run time.
    ///
    /// A *path* is the [canonical names](Command::name) of subcommands with spaces between them,
    /// such as `"server start"`. The path `""` is the program itself.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let root = Command::new("app").command(Command::new("server").command(Command::new("start")));
    /// let parser = Parser::new(root).edit("server start", |start| start.flag(Flag::switch("trace")));
    /// assert_eq!(parser.try_parse_str("server start --trace")?.get("trace"), Some(true));
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[doc(alias("mut_subcommand", "mut_subcommands", "mut_group"))]
    pub fn edit(mut self, path: &str, change: impl FnOnce(Command) -> Command) -> Self {
        let mut change = Some(change);
        Arc::make_mut(&mut self.root).edit_at(path, &mut |command| match change.take() {
            Some(change) => change(command),
            None => command,
        });
        self
    }

    /// The program's own [`Command`], from which all flags and subcommands can be read.
    ///
    /// ```
    /// use goopt::Args;
    ///
    /// #[derive(Args)]
    /// struct Cli { dry_run: bool }
    ///
    /// assert_eq!(Cli::parser().root().flags()[0].name(), "dry-run");
    /// ```
    #[doc(alias = "CommandFactory")]
    pub fn root(&self) -> &Command {
        &self.root
    }

    /// Finds the mistakes in the definition that the compiler cannot, such as a rule that names no
    /// flag. Assert in a unit test that the result is empty.
    ///
    /// The result also has warnings, of doubtful names and of settings that can never take effect.
    /// In a debug build, each parse checks the commands on its line too, but not their
    /// translations.
    ///
    /// ```
    /// use goopt::{Command, ErrorKind, Flag, Parser};
    ///
    /// let parser = Parser::new(Command::new("app").flag(Flag::switch("json").conflicts("yaml")));
    /// assert_eq!(parser.check()[0].kind(), ErrorKind::UnknownTarget);
    /// ```
    #[doc(alias = "debug_assert")]
    #[must_use]
    pub fn check(&self) -> Vec<Error> {
        use crate::options::{callbacks, config, rules, variables};
        let checks = [
            rules::check,
            rules::check_excuses,
            callbacks::check,
            variables::check,
            config::check_settable,
        ];
        crate::check::whole(&self.settings, &self.root, &self.settings.translator(None), &checks)
    }

    /// Makes a usage error of the application's own, which is shown like goopt's and has exit
    /// status 2. After a parse, prefer [`Parsed::usage_error`], which follows `--language` and
    /// points to the help of the command that was typed.
    ///
    /// ```
    /// use goopt::i18n::{Bundle, Message};
    /// use goopt::{Command, ErrorKind, Parser};
    ///
    /// let mut bundle = Bundle::new();
    /// bundle.add("en", [("no_input", "There is nothing to read")])?;
    /// let parser = Parser::new(Command::new("app")).user_bundle(bundle);
    /// let stop = parser.usage_error(Message::new("no_input"));
    /// assert_eq!((stop.errors()[0].kind(), stop.exit_code()), (ErrorKind::Rejected, 2));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[doc(alias = "error")]
    #[must_use]
    pub fn usage_error(&self, message: Message) -> Stop {
        Stop::rejecting(
            message,
            &self.settings,
            &self.settings.translator(None),
            vec![self.root.clone()],
        )
    }

    pub(crate) fn settings_mut(&mut self) -> &mut Settings {
        Arc::make_mut(&mut self.settings)
    }

    /// The commands from the root down to `path`, a list of names split by spaces.
    pub(crate) fn path_to(&self, path: &str) -> Option<Vec<Arc<Command>>> {
        let mut commands = vec![self.root.clone()];
        for name in path.split_whitespace() {
            commands.push(commands[commands.len() - 1].body().commands.find(name)?);
        }
        Some(commands)
    }
}

impl<T> Clone for Parser<T> {
    fn clone(&self) -> Self {
        Self { root: self.root.clone(), settings: self.settings.clone(), ..*self }
    }
}

impl<T> fmt::Debug for Parser<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // The settings are left out: the configuration and the variables may hold secrets.
        f.debug_struct("Parser").field("root", &self.root).finish_non_exhaustive()
    }
}
