//! A command's settings for how the words after it are read.

use std::sync::Arc;

use goopt_rules::Builtin;

use super::{Command, Settings};

#[derive(Clone, Copy, Default)]
pub(crate) struct Grammar {
    pub(crate) abbreviates_flags: bool,
    pub(crate) abbreviates_commands: bool,
    pub(crate) help_command: Option<bool>,
    pub(crate) language_flag: Option<bool>,
    pub(crate) is_external: bool,
    pub(crate) excuses_required: bool,
}

impl Command {
    /// Turns the built-in command `help` on or off, here and in all commands below. `--help` stays.
    ///
    /// ```
    /// use goopt::{Command, ErrorKind, Parser};
    ///
    /// let root = Command::new("app").command(Command::new("list")).help_command(false);
    /// let stop = Parser::new(root).try_parse_str("help").unwrap_err();
    /// assert_eq!(stop.errors()[0].kind(), ErrorKind::UnknownCommand);
    /// ```
    #[doc(alias = "disable_help_subcommand")]
    pub fn help_command(mut self, on: bool) -> Self {
        self.extra_mut().grammar.help_command = Some(on);
        self
    }

    /// Turns the built-in `--language` and `--lang` on or off, here and in all commands below. It
    /// wins over [`Parser::language_flag`](crate::Parser::language_flag).
    ///
    /// ```
    /// use goopt::{Command, ErrorKind, Parser};
    ///
    /// let root = Command::new("app").language_flag(false);
    /// let parser = Parser::new(root);
    /// let stop = parser.try_parse_str("--language=en").unwrap_err();
    /// assert_eq!(stop.errors()[0].kind(), ErrorKind::UnknownFlag);
    /// ```
    pub fn language_flag(mut self, on: bool) -> Self {
        self.extra_mut().grammar.language_flag = Some(on);
        self
    }

    /// Makes this subcommand catch every unknown command, as `git` does for its plugins. The user
    /// never types its own name. The unknown word and all after it become its positionals.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let plugin = Command::new("plugin").external().flag(Flag::list::<String>("words").rest());
    /// let parser = Parser::new(Command::new("app").command(plugin));
    /// let parsed = parser.try_parse_str("deploy --to x")?;
    /// assert_eq!(parsed.get_all::<String>("words"), ["deploy", "--to", "x"]);
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[doc(alias("external_subcommand", "allow_external_subcommands"))]
    #[doc(alias = "external_subcommand_value_parser")]
    pub fn external(mut self) -> Self {
        self.extra_mut().grammar.is_external = true;
        self.greedy().hidden()
    }

    /// Whether it is [`external`](Self::external): it catches every unknown subcommand of its
    /// parent.
    #[must_use]
    pub fn is_external(&self) -> bool {
        self.grammar().is_external
    }

    pub(crate) fn grammar(&self) -> Grammar {
        self.extra().map_or(Grammar::default(), |extra| extra.grammar)
    }

    /// Whether the word `help` asks for help after the last command of `path`.
    pub(crate) fn has_help_command(path: &[Arc<Self>]) -> bool {
        path.iter().rev().find_map(|command| command.grammar().help_command).unwrap_or(true)
    }

    /// Whether the last command of `path` has a built-in flag. The application's own flag of that
    /// name would still win.
    pub(crate) fn has_builtin(path: &[Arc<Self>], settings: &Settings, builtin: Builtin) -> bool {
        let mut nearest_first = path.iter().rev();
        match builtin {
            Builtin::Version => nearest_first.any(|command| command.version_text().is_some()),
            Builtin::Language => nearest_first
                .find_map(|command| command.grammar().language_flag)
                .unwrap_or(!settings.without_language_flag),
            _ => true,
        }
    }
}
