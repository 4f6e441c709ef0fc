//! The delimiters that a command or a type sets for all its lists.

use std::borrow::Cow;
use std::sync::Arc;

use crate::definition::{Adjustment, Arity, Attachments, Body, Command, Flag, Splitting, Text};

struct Delimiters {
    characters: Text,
    /// Those that the command had before, from its parent or an earlier call.
    replaces: Option<Text>,
    is_inherited: bool,
}

impl Command {
    /// Sets the characters that split lists, in place of the comma, for this command and all its
    /// subcommands. `""` turns splitting off. A flag's or a subcommand's own setting wins.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let root = Command::new("find").delimiters("").flag(Flag::list::<String>("exclude"));
    /// let parsed = Parser::new(root).try_parse_str("--exclude '*.{png,jpg}'")?;
    /// assert_eq!(parsed.get_all::<String>("exclude"), ["*.{png,jpg}"]);
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[doc(alias = "dont_delimit_trailing_values")]
    pub fn delimiters(mut self, characters: impl Into<Cow<'static, str>>) -> Self {
        self.set_delimiters(characters.into(), false);
        self
    }

    fn set_delimiters(&mut self, characters: Text, is_inherited: bool) {
        let replaces = self.attached().map(|old: &Delimiters| old.characters.clone());
        let extra = self.extra_mut();
        extra.attachments.set(Delimiters { characters, replaces, is_inherited });
        extra.hand_down = Some(hand_down);
        self.hand_down();
    }
}

fn hand_down(attachments: &Attachments, body: &mut Body) {
    let Some(Delimiters { characters, replaces, .. }) = attachments.get() else { return };
    for flag in &mut body.flags {
        if matches!(flag.splitting(), Some(Splitting::Inherited(old)) if Some(old) == replaces.as_ref())
        {
            flag.extra_mut().splitting = None;
        }
        inherit(flag, characters);
    }
    body.commands.adjust(0, &inherit_in_commands(characters.clone(), replaces.clone()));
}

/// Gives a list these delimiters, unless it has some.
pub(super) fn inherit(flag: &mut Flag, characters: &Text) {
    if flag.arity == Arity::List && flag.splitting().is_none() {
        flag.extra_mut().splitting = Some(Splitting::Inherited(characters.clone()));
    }
}

/// Gives commands these delimiters, unless they have others than those that are replaced.
pub(super) fn inherit_in_commands(characters: Text, replaces: Option<Text>) -> Adjustment {
    Arc::new(move |command| {
        let is_replaced =
            |own: &Delimiters| own.is_inherited && Some(&own.characters) == replaces.as_ref();
        if command.attached().is_none_or(is_replaced) {
            command.set_delimiters(characters.clone(), true);
        }
    })
}
