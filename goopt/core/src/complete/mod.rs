//! Completion from the live parser.
//!
//! A shell's script knows nothing of the program. On each Tab it runs
//! `GOOPT_COMPLETE=<the line up to the cursor> program --goopt-complete <shell>`. That line is cut
//! into `words`, the parse loop says what can come next (`offers`), and the `reply` words that for
//! the shell. Scripts stay installed across releases, so this exchange must not change.

mod candidate;
mod completer;
mod offers;
mod reply;
mod shell;
mod words;

use std::ffi::OsString;
use std::path::Path;
use std::sync::Arc;

pub use candidate::Candidate;
pub use shell::Shell;

use crate::definition::{Command, Settings};
use crate::error::{Error, ErrorKind};
use crate::i18n::{Argument, Message};
use crate::output::print;
use crate::result::{Cause, Stop};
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
            let program = Path::new(program).file_name().and_then(|name| name.to_str());
            let program = program.map(|name| without_suffix(name, std::env::consts::EXE_SUFFIX));
            Some(shell_named(&name).map(|shell| shell.script(program.unwrap_or(root.name()))))
        }
        [_, flag, name, replaced @ ..] if flag == REQUEST_FLAG => {
            let line = settings.environment.get(LINE_VARIABLE)?;
            let (line, replaced) =
                (line.to_string_lossy(), replaced.first().map(|text| text.to_string_lossy()));
            Some(shell_named(name).map(|shell| {
                let typed = words::split(&line, shell);
                let offers = offers::find(settings, root, &typed);
                reply::write(shell, &offers, &line, replaced.as_deref())
            }))
        }
        _ => None,
    }
}

/// Windows ignores letter case, and its list of suffixes has `.EXE`.
fn without_suffix<'a>(file: &'a str, suffix: &str) -> &'a str {
    let parts = file.split_at_checked(file.len().saturating_sub(suffix.len()));
    parts.filter(|(_, end)| end.eq_ignore_ascii_case(suffix)).map_or(file, |(name, _)| name)
}

fn unknown_shell(settings: &Arc<Settings>, root: &Arc<Command>, name: &OsString) -> Stop {
    let translator = settings.translator(None);
    let known = Argument::list(Shell::ALL.map(|shell| shell.to_string()).into());
    let headline = Message::new("goopt.error.unknown_shell").arg(escape_os(name)).arg(known);
    let error = Error::new(ErrorKind::InvalidValue, SCRIPT_VARIABLE, headline, &translator);
    Stop::new(Cause::Errors(vec![error].into()), settings, &translator, vec![root.clone()])
}

#[cfg(test)]
mod tests {
    use super::without_suffix;

    #[test]
    fn a_program_is_known_without_its_suffix() {
        let names = ["shop.exe", "shop.EXE", "shop", "東京", "a"];
        assert_eq!(
            names.map(|name| without_suffix(name, ".exe")),
            ["shop", "shop", "shop", "東京", "a"]
        );
        assert_eq!(without_suffix("shop.exe", ""), "shop.exe");
    }
}
