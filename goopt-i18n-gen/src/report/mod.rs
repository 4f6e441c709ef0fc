//! Everything that the tool prints, and the status that it ends with.

mod code;
mod finding;
mod path;
mod policy;
mod problem;
mod progress;
mod render;
mod source_problem;

use std::io::{self, BufWriter, Stdout, Write};
use std::path::Path;
use std::process::ExitCode;

pub use code::Code;
use finding::Wording;
pub use finding::{Finding, Level, Site};
/// Makes control characters and bidi overrides visible, so that a terminal does not obey them.
pub use goopt::__private::escape as printable;
use goopt::t;
pub use path::shown;
pub use policy::Policy;
pub use problem::Problem;
pub use source_problem::SourceProblem;

use crate::cli::{Command, Format, Levels};
use progress::Progress;

/// Why a command stops early.
#[derive(Debug)]
pub enum Failure {
    /// The command line asks for something impossible.
    WrongCall(String),
    /// It names a key that this package lacks. That is a wrong call unless another member has it.
    NotHere(String),
    /// A file that all the rest depends on is at fault.
    Finding(Box<Finding>),
}

impl From<Finding> for Failure {
    fn from(finding: Finding) -> Self {
        Self::Finding(Box::new(finding))
    }
}

pub type Outcome<T = ()> = Result<T, Failure>;

/// Prints findings as they come, so that memory does not grow with their number.
pub struct Report {
    format: Format,
    /// Whether findings are the command's result, and so belong on standard output.
    findings_are_output: bool,
    has_started: bool,
    strict: bool,
    pub policy: Policy,
    errors: usize,
    warnings: usize,
    /// Whether `--strict` has met a warning.
    has_failed: bool,
    wants_summary: bool,
    /// Waits for the first line that belongs under it.
    heading: Option<String>,
    stdout: BufWriter<Stdout>,
    write_error: Option<io::Error>,
    progress: Progress,
}

impl Report {
    pub fn new(command: &Command) -> Self {
        let format = format_of(command);
        Self {
            format: format.unwrap_or(Format::Human),
            findings_are_output: format.is_some(),
            has_started: false,
            strict: false,
            policy: Policy::default(),
            errors: 0,
            warnings: 0,
            has_failed: false,
            wants_summary: false,
            heading: None,
            stdout: BufWriter::new(io::stdout()),
            write_error: None,
            progress: Progress::new(),
        }
    }

    /// Takes the settings of the package that comes next, with its `levels` from the weakest on.
    /// The output of all packages is one whole, so the first decides its format.
    pub fn start<'a>(
        &mut self,
        command: &Command,
        levels: impl Iterator<Item = &'a Levels>,
    ) -> Outcome {
        if !std::mem::replace(&mut self.has_started, true) && self.errors + self.warnings == 0 {
            self.format = format_of(command).unwrap_or(Format::Human);
        }
        self.strict = matches!(command, Command::Validate(options) if options.strict);
        self.policy = Policy::new(levels)?;
        Ok(())
    }

    pub fn has_errors(&self) -> bool {
        self.errors > 0
    }

    /// Whether people read the findings, as against a script.
    pub fn is_for_people(&self) -> bool {
        self.format != Format::Json
    }

    /// Sets the heading of what is printed next, unless findings are the output: those name their
    /// files. A heading with nothing under it is never printed.
    pub fn announce(&mut self, heading: Option<String>) {
        self.heading = heading.filter(|_| !self.findings_are_output);
    }

    /// Prints a sentence, or a line of a table.
    pub fn say(&mut self, line: &str) {
        self.say_verbatim(&printable(line));
    }

    /// Prints a line that is already safe for a terminal.
    pub fn say_verbatim(&mut self, line: &str) {
        // Machines read standard output, and would choke on prose.
        self.print(self.format == Format::Human, &format!("{line}\n"));
    }

    /// Prints a finding at the level that the user has set for its code.
    pub fn add(&mut self, finding: Finding) {
        let wording = finding.wording();
        let level = self.level(wording.code, finding.level);
        if level != Level::Off {
            self.print_finding(&Finding { level, ..finding }, &wording);
        }
    }

    /// The level that a finding would be printed at, given its `own`.
    pub fn level(&self, code: Code, own: Level) -> Level {
        // An error of a command that writes means that something was not written.
        let is_fixed = own == Level::Error && !self.findings_are_output;
        if is_fixed { own } else { self.policy.level(code, own) }
    }

    fn print_finding(&mut self, finding: &Finding, wording: &Wording) {
        let text = match self.format {
            Format::Human if self.findings_are_output => {
                render::human(finding, wording, &io::stdout())
            }
            Format::Human => render::human(finding, wording, &io::stderr()),
            Format::Json => {
                let before = if self.errors + self.warnings == 0 { '[' } else { ',' };
                format!("{before}\n{}", render::json(finding, wording))
            }
            Format::Github => render::github(finding, wording),
        };
        match finding.level {
            Level::Error => self.errors += finding.problem.count(),
            Level::Warning | Level::Advice | Level::Off => self.warnings += finding.problem.count(),
        }
        self.has_failed |= self.strict && finding.level == Level::Warning;
        self.print(self.findings_are_output, &text);
    }

    /// The value, or nothing once the finding is printed: one bad file does not hide the rest.
    pub fn passes<T>(&mut self, result: Result<T, impl Into<Failure>>) -> Option<T> {
        match result.map_err(Into::into) {
            Ok(value) => return Some(value),
            // Work was left undone, which no setting may hide.
            Err(Failure::Finding(finding)) => self.print_finding(&finding, &finding.wording()),
            Err(Failure::WrongCall(sentence) | Failure::NotHere(sentence)) => {
                self.errors += 1;
                self.complain(&sentence);
            }
        }
        None
    }

    /// Prints a warning about the command line.
    pub fn warn(&mut self, sentence: &str) {
        self.print(false, &(t!("goopt.msg.warning", printable(sentence)) + "\n"));
    }

    /// Prints a sentence that is no part of the command's result.
    pub fn remark(&mut self, sentence: &str) {
        self.print(false, &(printable(sentence) + "\n"));
    }

    fn complain(&mut self, sentence: &str) {
        self.print(false, &(t!("goopt.msg.error", printable(sentence)) + "\n"));
    }

    /// Shows that work starts on the file at `path`, which has `done` of `total` before it.
    pub fn progress(&mut self, done: usize, total: usize, path: &Path) {
        if self.progress.is_due() {
            self.flush();
            self.progress.draw(done, total, path);
        }
    }

    /// Asks for a last line that says how many findings there were.
    pub fn summarize(&mut self) {
        self.wants_summary = true;
    }

    pub fn finish(mut self, outcome: Outcome) -> ExitCode {
        match (self.errors, self.warnings) {
            _ if !self.wants_summary || outcome.is_err() || self.format != Format::Human => {}
            (0, 0) => self.say(&t!("report.clean")),
            (errors, warnings) => self.say(&t!("report.counts", errors, warnings)),
        }
        let is_wrong_call = matches!(outcome, Err(Failure::WrongCall(_) | Failure::NotHere(_)));
        let found = self.errors + self.warnings;
        self.passes(outcome);
        if self.format == Format::Json {
            let found = if is_wrong_call { found } else { self.errors + self.warnings };
            self.print(true, if found == 0 { "[]\n" } else { "\n]\n" });
        }
        self.progress.clear();
        self.flush();
        // A reader that has seen enough, such as `head`, is no failure.
        let lost = self.write_error.take().filter(|e| e.kind() != io::ErrorKind::BrokenPipe);
        if let Some(error) = &lost {
            self.complain(&t!("report.output_lost", error.to_string()));
        }
        let failed = self.errors > 0 || self.has_failed || lost.is_some();
        ExitCode::from(if is_wrong_call { 2 } else { u8::from(failed) })
    }

    fn print(&mut self, is_output: bool, text: &str) {
        if let Some(heading) = self.heading.take() {
            self.say(&heading);
        }
        self.progress.clear();
        if !is_output {
            self.flush();
            // There is nowhere left to say that this failed.
            let _ = io::stderr().write_all(text.as_bytes());
        } else if self.write_error.is_none() {
            self.write_error = self.stdout.write_all(text.as_bytes()).err();
        }
    }

    fn flush(&mut self) {
        if self.write_error.is_none() {
            self.write_error = self.stdout.flush().err();
        }
    }
}

/// The format of a command whose result is its findings.
fn format_of(command: &Command) -> Option<Format> {
    match command {
        Command::Audit(options) => Some(options.findings.format),
        Command::Validate(options) => Some(options.findings.format),
        _ => None,
    }
}
