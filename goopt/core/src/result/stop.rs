//! A parse that gives no values.

use std::ffi::OsStr;
use std::fmt;
use std::path::Path;
use std::process::{ExitCode, Termination};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use crate::definition::{Command, Settings, is_taken};
use crate::error::{Error, ErrorKind, Errors};
use crate::i18n::{Languages, Message, Translator};
use crate::output::print;
use crate::text::{Screen, Stream, Tone, escape, notice};

/// Why a parse ended without values: help or the version was asked for, the arguments are bad, or
/// a callback failed. `Display` gives the text that [`exit`](Self::exit) prints, without colour.
///
/// ```
/// use goopt::{Command, ErrorKind, Parser};
///
/// let stop = Parser::new(Command::new("app")).try_parse_str("--nope").unwrap_err();
/// assert_eq!(stop.exit_code(), 2);
/// assert_eq!(stop.errors()[0].kind(), ErrorKind::UnknownFlag);
/// ```
#[derive(Clone)]
pub struct Stop(Arc<Stopped>);

struct Stopped {
    cause: Cause,
    settings: Arc<Settings>,
    translator: Translator,
    /// From the root to the last command typed.
    path: Vec<Arc<Command>>,
    /// Whether printing has failed.
    is_unwritten: AtomicBool,
}

pub(crate) type RenderUsage = fn(&Settings, &Translator, &[Arc<Command>], &Screen) -> String;

pub(crate) enum Cause {
    Errors(Errors),
    /// Errors about something that the line lacks, and what renders the usage line below them.
    Incomplete(Errors, RenderUsage),
    /// A `RunError`, boxed so that a program without callbacks does not link it.
    Failed(Box<dyn std::error::Error + Send + Sync>),
    /// Help or the version.
    Shown(StopKind, Box<dyn Fn(&Screen) -> String + Send + Sync>),
    #[cfg(feature = "clap")]
    Bridged(Bridged),
}

/// The stop of a clap program, whose text is not made from its errors alone.
#[cfg(feature = "clap")]
pub(crate) struct Bridged {
    pub(crate) kind: StopKind,
    pub(crate) errors: Vec<Error>,
    pub(crate) render: Box<dyn Fn(&Screen) -> String + Send + Sync>,
    /// Set if clap prints the text itself.
    pub(crate) print: Option<Box<dyn Fn() + Send + Sync>>,
}

/// The kinds of [`Stop`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum StopKind {
    /// The user asked for help. Status 0.
    Help,
    /// The user asked for the version. Status 0.
    Version,
    /// A callback or hook failed during the parse, and is the stop's `source()`. Status 1.
    CallbackFailed,
    /// The arguments, or the definition, have mistakes. Status 2.
    BadArguments,
}

impl Stop {
    pub(crate) fn new(
        cause: Cause,
        settings: &Arc<Settings>,
        translator: &Translator,
        path: Vec<Arc<Command>>,
    ) -> Self {
        let (settings, translator) = (settings.clone(), translator.clone());
        Self(Arc::new(Stopped { cause, settings, translator, path, is_unwritten: false.into() }))
    }

    /// The application's own usage error about the last command of `path`.
    pub(crate) fn rejecting(
        message: Message,
        settings: &Arc<Settings>,
        translator: &Translator,
        path: Vec<Arc<Command>>,
    ) -> Self {
        let name = path.last().map_or("", |command| command.name());
        let error = Error::new(ErrorKind::Rejected, name, message, translator);
        Self::new(Cause::Errors(vec![error].into()), settings, translator, path)
    }

    /// Why the parse stopped.
    ///
    /// ```
    /// use goopt::{Command, Parser, StopKind};
    ///
    /// let parser = Parser::new(Command::new("app"));
    /// assert_eq!(parser.try_parse_str("--help").unwrap_err().kind(), StopKind::Help);
    /// assert_eq!(parser.try_parse_str("--nope").unwrap_err().kind(), StopKind::BadArguments);
    /// ```
    #[must_use]
    pub fn kind(&self) -> StopKind {
        match self.0.cause {
            Cause::Shown(kind, _) => kind,
            #[cfg(feature = "clap")]
            Cause::Bridged(Bridged { kind, .. }) => kind,
            Cause::Failed(_) => StopKind::CallbackFailed,
            Cause::Errors(_) | Cause::Incomplete(..) => StopKind::BadArguments,
        }
    }

    /// The mistakes, at most 20, in the order of the arguments. Errors about something that is
    /// missing come last. It is empty for `--help` and `--version`.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let flags = [Flag::value::<u16>("port").required(), Flag::value::<u8>("level")];
    /// let parser = Parser::new(Command::new("app").flatten(flags));
    /// let stop = parser.try_parse_str("--level high").unwrap_err();
    /// let names: Vec<_> = stop.errors().iter().map(|error| error.name()).collect();
    /// assert_eq!(names, ["level", "port"]);
    /// ```
    #[must_use]
    pub fn errors(&self) -> &[Error] {
        match &self.0.cause {
            Cause::Errors(errors) | Cause::Incomplete(errors, _) => errors,
            #[cfg(feature = "clap")]
            Cause::Bridged(bridged) => &bridged.errors,
            _ => &[],
        }
    }

    /// The status to exit with. [`StopKind`] lists them. For help and the version it changes from 0
    /// to 1 if [`print`](Self::print) could not write the text.
    ///
    /// ```
    /// use goopt::{Command, Parser};
    ///
    /// let parser = Parser::new(Command::new("app"));
    /// assert_eq!(parser.try_parse_str("--help").unwrap_err().exit_code(), 0);
    /// assert_eq!(parser.try_parse_str("--nope").unwrap_err().exit_code(), 2);
    /// ```
    #[must_use]
    pub fn exit_code(&self) -> i32 {
        match self.kind() {
            StopKind::Help | StopKind::Version => {
                self.0.is_unwritten.load(Ordering::Relaxed).into()
            }
            StopKind::CallbackFailed => 1,
            StopKind::BadArguments => 2,
        }
    }

    /// The translator for the user's language.
    #[must_use]
    pub fn translator(&self) -> &Translator {
        &self.0.translator
    }

    /// Prints help and the version to standard output, and anything else to standard error.
    ///
    /// ```
    /// use goopt::{Command, Parser};
    ///
    /// # let name = format!("goopt-{}-errors.txt", std::process::id());
    /// # let file = std::env::temp_dir().join(name);
    /// # let path = file.to_str().unwrap();
    /// let errors = std::fs::File::create(path)?;
    /// let parser = Parser::new(Command::new("app")).output(std::io::sink(), errors);
    /// parser.try_parse_str("--nope").unwrap_err().print();
    /// assert!(std::fs::read_to_string(path)?.contains("nope"));
    /// # std::fs::remove_file(path)?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn print(&self) {
        #[cfg(feature = "clap")]
        if let Cause::Bridged(Bridged { print: Some(print), .. }) = &self.0.cause {
            return print();
        }
        let is_requested = matches!(self.kind(), StopKind::Help | StopKind::Version);
        let stream = if is_requested { Stream::Out } else { Stream::Err };
        if !print(&self.0.settings, &self.0.translator, stream, &|screen| self.render(screen)) {
            self.0.is_unwritten.store(true, Ordering::Relaxed);
        }
    }

    /// Prints as [`print`](Self::print) does, then ends the process with
    /// [`exit_code`](Self::exit_code).
    pub fn exit(&self) -> ! {
        self.print();
        std::process::exit(self.exit_code())
    }

    fn render(&self, screen: &Screen) -> String {
        let Stopped { cause, settings, translator, path, .. } = &*self.0;
        let say = |tone, text: &str| notice(screen, translator.direction(), tone, text);
        let mut text = String::new();
        match cause {
            Cause::Shown(_, render) => return render(screen),
            #[cfg(feature = "clap")]
            Cause::Bridged(bridged) => return (bridged.render)(screen),
            Cause::Failed(error) => {
                let labelled = Message::of("goopt.msg.error", &[&error.to_string()]);
                return say(Tone::Error, &translator.format(&labelled));
            }
            Cause::Errors(errors) | Cause::Incomplete(errors, _) => {
                errors.iter().for_each(|error| text.push_str(&say(Tone::Error, &error.labelled())));
                if let Cause::Incomplete(_, usage) = cause {
                    text.push('\n');
                    text.push_str(&usage(settings, translator, path, screen));
                }
                if let Some(flag) = ["--help", "-h"].into_iter().find(|flag| !is_taken(path, flag))
                {
                    let call = help_call(path, flag, translator);
                    let pointer = translator.format(&Message::of("goopt.msg.see_help", &[&call]));
                    text.push('\n');
                    text.push_str(&say(Tone::Plain, &escape(&pointer)));
                }
            }
        }
        text
    }
}

/// The line that shows the last command's help. A greedy command would pass a later flag on.
fn help_call(path: &[Arc<Command>], flag: &str, translator: &Translator) -> String {
    let words = Command::spelled_path(path, translator);
    let program_end = match path {
        [root, .., last] if last.greedy => root.name().len(),
        _ => words.len(),
    };
    let (before, after) = words.split_at_checked(program_end).unwrap_or((&words, ""));
    [before, " ", flag, after].concat()
}

/// The name that a user knows a program by, from its first argument.
pub(crate) fn program_name(first_argument: &OsStr) -> Option<&str> {
    let file = Path::new(first_argument).file_name()?.to_str()?;
    let (name, end) = file
        .split_at_checked(file.len().saturating_sub(std::env::consts::EXE_SUFFIX.len()))
        .unwrap_or((file, ""));
    let name = if end.eq_ignore_ascii_case(std::env::consts::EXE_SUFFIX) { name } else { file };
    Some(name).filter(|name| !name.is_empty() && !name.contains(char::is_control))
}

/// The application's own usage error, from anywhere in a program. It is shown as goopt shows its
/// own, in the process's language and with status 2.
///
/// ```
/// use goopt::{Stop, message};
///
/// let stop = Stop::from(message!("no_such_branch", "main"));
/// assert_eq!(stop.exit_code(), 2);
/// ```
impl From<Message> for Stop {
    fn from(message: Message) -> Self {
        let first = std::env::args_os().next().unwrap_or_default();
        let root = Command::new(program_name(&first).unwrap_or_default().to_owned());
        let settings = Arc::new(Settings::new(Languages::default()));
        Self::rejecting(message, &settings, &Translator::current(), vec![Arc::new(root)])
    }
}

/// The stop's [`exit_code`](Stop::exit_code). Nothing is printed.
impl From<&Stop> for ExitCode {
    fn from(stop: &Stop) -> Self {
        u8::try_from(stop.exit_code()).map_or(Self::FAILURE, Self::from)
    }
}

/// The stop's [`exit_code`](Stop::exit_code). Nothing is printed.
impl From<Stop> for ExitCode {
    fn from(stop: Stop) -> Self {
        (&stop).into()
    }
}

/// Prints the stop and gives its status, for a `main` that must return rather than exit.
///
/// ```no_run
/// use std::process::{ExitCode, Termination};
///
/// use goopt::{Command, Parser};
///
/// fn main() -> ExitCode {
///     match Parser::new(Command::new("app")).try_parse() {
///         Ok(_) => ExitCode::SUCCESS,
///         Err(stop) => stop.report(),
///     }
/// }
/// ```
impl Termination for Stop {
    fn report(self) -> ExitCode {
        self.print();
        self.into()
    }
}

impl fmt::Display for Stop {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let settings = &self.0.settings;
        let text = self.render(&Screen::detect(&settings.environment, None, &settings.terminal));
        f.write_str(text.strip_suffix('\n').unwrap_or(&text))
    }
}

impl fmt::Debug for Stop {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Stop")
            .field("kind", &self.kind())
            .field("errors", &self.errors())
            .field("source", &std::error::Error::source(self))
            .finish()
    }
}

impl std::error::Error for Stop {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        match &self.0.cause {
            Cause::Failed(error) => error.source(),
            _ => None,
        }
    }
}
