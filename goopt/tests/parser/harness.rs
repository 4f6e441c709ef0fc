//! Every test is a line and what it should give.
//!
//! A line may start with variables, as in a shell; it sees no others. Its summary is `help`,
//! `version`, its errors as `Kind(name)`, or else these, split by spaces:
//!
//! | Form | Is |
//! |---|---|
//! | `tag=a+b` | a flag that was given, and its items; `(Config)` follows if it was not typed |
//! | `server/start:` | a command; its own flags follow it |
//! | `<word>` | an unbound positional |
//! | `~Kind(name)` | a warning |

use std::fmt::Debug;
use std::sync::{Arc, Mutex};

use goopt::i18n::Bundle;
use goopt::{Command, Error, Flag, GivenFlag, Parsed, Parser, Source, Stop, StopKind};

/// One command line defined twice: by the derive, and by the builder.
pub type Twins<T> = (Parser<T>, Parser);

/// Calls the same methods on both twins.
macro_rules! both {
    ($twins:expr, $($methods:tt)+) => {{
        let (derived, built) = $twins;
        (derived $($methods)+, built $($methods)+)
    }};
}
pub(crate) use both;

/// A parser, or twins that must agree.
pub trait Subject {
    /// The summary of a line, and the text of its errors or warnings, from each parser.
    fn outcomes(&self, line: &str) -> Vec<(String, String)>;
}

impl<T: 'static> Subject for Parser<T> {
    fn outcomes(&self, line: &str) -> Vec<(String, String)> {
        let result = parse(self, line);
        let text = match &result {
            Ok(parsed) => parsed.warnings().iter().map(|one| format!("{one}\n")).collect(),
            Err(stop) => stop.to_string(),
        };
        vec![(summary(&result), text)]
    }
}

impl<T: 'static> Subject for Twins<T> {
    fn outcomes(&self, line: &str) -> Vec<(String, String)> {
        [self.0.outcomes(line), self.1.outcomes(line)].concat()
    }
}

/// Each line has this summary.
#[track_caller]
pub fn gives(subject: &dyn Subject, cases: &[(&str, &str)]) {
    compare(subject, cases, &|expected, summary, _| summary == expected);
}

/// Each line's errors, warnings or help hold this text.
#[track_caller]
pub fn says(subject: &dyn Subject, cases: &[(&str, &str)]) {
    compare(subject, cases, &|expected, _, text| text.contains(expected));
}

/// Each line has errors, warnings or help, and they do not hold this text.
#[track_caller]
pub fn never_says(subject: &dyn Subject, cases: &[(&str, &str)]) {
    compare(subject, cases, &|unwanted, _, text| !text.is_empty() && !text.contains(unwanted));
}

#[track_caller]
fn compare(subject: &dyn Subject, cases: &[(&str, &str)], fits: &dyn Fn(&str, &str, &str) -> bool) {
    let mut faults = String::new();
    for (line, expected) in cases {
        let outcomes = subject.outcomes(line);
        let wrong = outcomes.iter().position(|(summary, text)| !fits(expected, summary, text));
        if let Some(twin) = wrong {
            let (summary, text) = &outcomes[twin];
            faults +=
                &format!("\n$ {line}\n  case: {expected}\n  parser {twin}: {summary} {text:?}");
        }
    }
    assert!(faults.is_empty(), "{faults}");
}

/// Each line fills the derived type like this, or has these errors; and twins read it alike.
///
/// The summary of a line shows what the parser saw. This shows what the application gets: the
/// `Debug` text without the type's name, and without fields that are `None`, false or empty.
#[track_caller]
pub fn fills<T: Debug + 'static>(subject: &dyn Derived<T>, cases: &[(&str, &str)]) {
    let mut faults = String::new();
    for (line, expected) in cases {
        let result = parse(subject.derived(), line);
        let found = result.as_ref().map_or_else(|_| summary(&result), |parsed| contents(&**parsed));
        let summaries: Vec<String> =
            subject.outcomes(line).into_iter().map(|(summary, _)| summary).collect();
        if found != *expected || summaries.iter().any(|other| *other != summaries[0]) {
            faults += &format!(
                "\n$ {line}\n  case: {expected}\n  found: {found}\n  read as {summaries:?}"
            );
        }
    }
    assert!(faults.is_empty(), "{faults}");
}

/// A subject whose first parser fills a `T`.
pub trait Derived<T>: Subject {
    fn derived(&self) -> &Parser<T>;
}

impl<T: 'static> Derived<T> for Parser<T> {
    fn derived(&self) -> &Parser<T> {
        self
    }
}

impl<T: 'static> Derived<T> for Twins<T> {
    fn derived(&self) -> &Parser<T> {
        &self.0
    }
}

fn contents(value: &dyn Debug) -> String {
    let is_empty =
        |line: &&str| [": None,", ": false,", ": [],"].iter().any(|end| line.ends_with(end));
    let text = format!("{value:#?}");
    let lines: Vec<&str> = text.lines().map(str::trim).filter(|line| !is_empty(line)).collect();
    let tidy = [
        ("\"", ""),
        (", )", ")"),
        (", ]", "]"),
        (", }", " }"),
        ("( ", "("),
        ("[ ", "["),
        (" { }", ""),
    ];
    let text = tidy.iter().fold(lines.join(" "), |text, (from, to)| text.replace(from, to));
    let fields = text.split_once(" { ").and_then(|(_, fields)| fields.strip_suffix(" }"));
    fields.unwrap_or_default().to_owned()
}

/// The typed value of a flag, on which both twins agree.
#[track_caller]
pub fn typed<V, T>(twins: &Twins<T>, line: &str, name: &str) -> Option<V>
where
    V: Clone + Debug + PartialEq + 'static,
    T: 'static,
{
    let derived = parse(&twins.0, line).unwrap().get(name);
    assert_eq!(derived, parse(&twins.1, line).unwrap().get(name), "{line}");
    derived
}

pub fn parse<T: 'static>(parser: &Parser<T>, mut line: &str) -> Result<Parsed<T>, Stop> {
    let mut variables = Vec::new();
    loop {
        let (word, rest) = line.split_once(' ').unwrap_or((line, ""));
        match word.split_once('=') {
            Some(pair) if word.starts_with(|c: char| c.is_ascii_uppercase()) => {
                variables.push(pair)
            }
            _ => return parser.clone().environment(variables).try_parse_str(line),
        }
        line = rest;
    }
}

pub fn summary<T>(result: &Result<Parsed<T>, Stop>) -> String {
    let parsed = match result {
        Ok(parsed) => parsed,
        Err(stop) if stop.kind() == StopKind::BadArguments => return kinds(stop.errors()),
        Err(stop) => return format!("{:?}", stop.kind()).to_lowercase(),
    };
    let flags = parsed.flags();
    let mut parts: Vec<_> = flags.iter().filter(|flag| flag.path().is_empty()).map(given).collect();
    for command in parsed.commands() {
        parts.push(command.path().replace(' ', "/") + ":");
        parts.extend(command.flags().iter().map(given));
    }
    let unbound = parsed.positionals().into_iter().filter(|word| word.flag().is_none());
    parts.extend(unbound.map(|word| format!("<{}>", word.value().to_string_lossy())));
    parts.extend(parsed.warnings().iter().map(|warning| format!("~{}", kind(warning))));
    parts.join(" ")
}

fn given(flag: &GivenFlag) -> String {
    let text = format!("{}={}", flag.name(), flag.values().join("+"));
    match flag.source() {
        Source::CommandLine => text,
        source => format!("{text}({source:?})"),
    }
}

pub fn kinds(errors: &[Error]) -> String {
    errors.iter().map(kind).collect::<Vec<_>>().join(" ")
}

fn kind(error: &Error) -> String {
    format!("{:?}({})", error.kind(), error.name())
}

pub fn text(name: &'static str) -> Flag {
    Flag::value::<String>(name)
}

pub fn root(flags: impl IntoIterator<Item = Flag>) -> Command {
    Command::new("app").flatten(flags)
}

/// A program with these flags, which sees no variables.
pub fn app(flags: impl IntoIterator<Item = Flag>) -> Parser {
    Parser::new(root(flags)).environment::<&str, &str>([])
}

pub fn bundle(languages: &[(&str, &[(&str, &str)])]) -> Bundle {
    let mut bundle = Bundle::new();
    for (tag, texts) in languages {
        bundle.add(tag, texts.iter().copied()).unwrap();
    }
    bundle
}

/// Text that callbacks, readers and output streams add to.
#[derive(Clone, Default)]
pub struct Log(Arc<Mutex<String>>);

impl Log {
    pub fn add(&self, text: &str) {
        self.0.lock().unwrap().push_str(text);
    }

    pub fn take(&self) -> String {
        std::mem::take(&mut self.0.lock().unwrap())
    }
}

impl std::io::Write for Log {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        self.add(&String::from_utf8_lossy(bytes));
        Ok(bytes.len())
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}

/// A temporary folder.
pub struct Folder(tempfile::TempDir);

impl Folder {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    /// The path of a file in it, quoted for a line.
    pub fn path(&self, name: &str) -> String {
        format!("'{}'", self.0.path().join(name).display())
    }

    /// Writes a file, and gives its quoted path.
    pub fn file(&self, name: &str, contents: impl AsRef<[u8]>) -> String {
        std::fs::write(self.0.path().join(name), contents).unwrap();
        self.path(name)
    }
}
