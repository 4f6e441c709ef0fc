//! The shells, and the script for each.

use std::fmt;
use std::path::Path;

use super::quoting::literal;
use super::reply::UNFINISHED;
use crate::definition::Label;
use crate::value::{Choices, Value, ValueType};

/// A shell that goopt completes in. It can be the value of a flag.
///
/// ```
/// use goopt::{Command, Flag, Parser, Shell};
///
/// let parser = Parser::new(Command::new("app").flag(Flag::value::<Shell>("shell")));
/// assert_eq!(parser.try_parse_str("--shell zsh")?.get("shell"), Some(Shell::Zsh));
/// # Ok::<(), goopt::Stop>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Shell {
    /// `bash`
    Bash,
    /// `zsh`
    Zsh,
    /// `fish`
    Fish,
    /// `powershell`
    PowerShell,
    /// `nushell`
    Nushell,
    /// `elvish`
    Elvish,
}

impl Shell {
    pub(super) const ALL: [Self; 6] =
        [Self::Bash, Self::Zsh, Self::Fish, Self::PowerShell, Self::Nushell, Self::Elvish];

    fn name(self) -> &'static str {
        match self {
            Self::Bash => "bash",
            Self::Zsh => "zsh",
            Self::Fish => "fish",
            Self::PowerShell => "powershell",
            Self::Nushell => "nushell",
            Self::Elvish => "elvish",
        }
    }

    /// The shell with this name or executable, so that `COMPLETE=$SHELL` works.
    pub(super) fn at_path(path: &Path) -> Option<Self> {
        match path.file_stem()?.to_str()?.to_ascii_lowercase().as_str() {
            "pwsh" => Some(Self::PowerShell),
            "nu" => Some(Self::Nushell),
            name => Self::from_name(name),
        }
    }

    pub(crate) fn script(self, program: &str) -> String {
        let template = match self {
            Self::Bash => include_str!("scripts/bash.sh"),
            Self::Zsh => include_str!("scripts/zsh.zsh"),
            Self::Fish => include_str!("scripts/fish.fish"),
            Self::PowerShell => include_str!("scripts/powershell.ps1"),
            Self::Nushell => include_str!("scripts/nushell.nu"),
            Self::Elvish => include_str!("scripts/elvish.elv"),
        };
        let reduced = |also: &str| -> String {
            let is_kept = |c: char| c.is_ascii_alphanumeric() || also.contains(c);
            program.chars().map(|c| if is_kept(c) { c } else { '_' }).collect()
        };
        // A checkout on Windows may have changed the line ends. The quoted name goes in last, so
        // that nothing in it is taken for a placeholder.
        template
            .replace('\r', "")
            .replace("@FUNCTION@", &["_goopt_", &reduced("")].concat())
            .replace("@PLAIN_NAME@", &reduced("-.+"))
            .replace("@UNFINISHED@", &String::from_iter(UNFINISHED))
            .replace("@NAME@", &literal(program, self))
    }
}

impl fmt::Display for Shell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl Choices for Shell {
    const COUNT: usize = Self::ALL.len();

    fn name(&self) -> &'static str {
        Shell::name(*self)
    }

    fn labels() -> Vec<Label> {
        Self::ALL.map(|shell| Label::new(shell.name().into())).into()
    }

    fn from_name(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|shell| shell.name() == name)
    }
}

impl Value for Shell {
    const TYPE: &'static ValueType = ValueType::choice::<Self>();
}
