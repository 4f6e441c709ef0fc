//! Ready-made completers, which decide what Tab offers for a flag's value.
//!
//! With [`Parser::completions`](crate::Parser::completions) on, goopt completes commands, flags,
//! choices and paths by itself. A *completer* is a function that offers something else for one
//! flag. This module has the common ones, for [`Flag::complete`](crate::Flag::complete) or the
//! attribute `complete`.
//!
//! ```
//! use std::path::PathBuf;
//!
//! use goopt::{Args, complete};
//!
//! #[derive(Args)]
//! struct Unpack {
//!     #[goopt(pos = 0, complete = complete::files(["zip", "tar.gz"]))]
//!     archive: PathBuf,
//!     #[goopt(complete = complete::folders)]
//!     into: Option<PathBuf>,
//! }
//! ```

// A shell's script knows nothing of the program. On each Tab it runs
// `GOOPT_COMPLETE=<the line up to the cursor> program --goopt-complete <shell>`. That line is
// `split` into words, the parse loop says what can come next (`offers`), and `reply` formats that
// for the shell. Scripts stay installed across releases, so an old one must understand every reply.

pub(crate) mod candidate;
mod completer;
mod offers;
mod paths;
mod quoting;
mod reply;
pub(crate) mod shell;
mod split;

use std::ffi::OsString;
use std::path::Path;
use std::sync::Arc;

use candidate::Candidate;
pub use paths::{commands, files, folders, nothing, paths};
use shell::Shell;

use crate::definition::{Command, Settings};
use crate::error::{Error, ErrorKind};
use crate::i18n::{Argument, Message};
use crate::output::print;
use crate::result::{Cause, Stop, program_name};
use crate::text::{Stream, escape_os};

/// Asks for a script.
const SCRIPT_VARIABLE: &str = "COMPLETE";
/// Holds the unfinished line.
const LINE_VARIABLE: &str = "GOOPT_COMPLETE";
/// The variable alone is not enough, as a `complete` function's child processes inherit it.
const REQUEST_FLAG: &str = "--goopt-complete";

/// Answers and exits if a shell asks. Any other run goes on untouched.
pub(crate) fn answer(settings: &Arc<Settings>, root: &Arc<Command>, arguments: &[OsString]) {
    match respond(settings, root, arguments) {
        None => {}
        Some(Ok(text)) => {
            let is_written =
                print(settings, &settings.translator(None), Stream::Out, &|_| text.clone());
            std::process::exit(if is_written { 0 } else { 1 })
        }
        Some(Err(stop)) => stop.exit(),
    }
}

pub(crate) fn respond(
    settings: &Arc<Settings>,
    root: &Arc<Command>,
    arguments: &[OsString],
) -> Option<Result<String, Stop>> {
    let shell_named = |name: &OsString| {
        Shell::at_path(Path::new(name)).ok_or_else(|| unknown_shell(settings, root, name))
    };
    match arguments {
        [program] => {
            let name = settings.environment.get(SCRIPT_VARIABLE).filter(|name| name != "0")?;
            // The shell knows the program by the name of its file, which may not be the root's.
            let program = program_name(program);
            Some(shell_named(&name).map(|shell| shell.script(program.unwrap_or(root.name()))))
        }
        [_, flag, name, replaced @ ..] if flag == REQUEST_FLAG => {
            let line = settings.environment.get(LINE_VARIABLE)?;
            let (line, replaced) =
                (line.to_string_lossy(), replaced.first().map(|text| text.to_string_lossy()));
            Some(shell_named(name).map(|shell| {
                let typed = split::split(&line, shell);
                let offers = offers::find(settings, root, &typed);
                reply::write(shell, offers, &typed, &line, replaced.as_deref())
            }))
        }
        _ => None,
    }
}

fn unknown_shell(settings: &Arc<Settings>, root: &Arc<Command>, name: &OsString) -> Stop {
    let translator = settings.translator(None);
    let known = Argument::list(Shell::ALL.map(|shell| shell.to_string()).into());
    let headline = Message::new("goopt.error.unknown_shell").arg(escape_os(name)).arg(known);
    let error = Error::new(ErrorKind::InvalidValue, SCRIPT_VARIABLE, headline, &translator);
    Stop::new(Cause::Errors(vec![error].into()), settings, &translator, vec![root.clone()])
}
