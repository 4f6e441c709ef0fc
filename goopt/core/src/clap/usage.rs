//! What to type: the labels of arguments, and the usage line.
//!
//! clap has many rules for a usage line, and fits the one in an error to what was typed. So the
//! line is clap's own, with each name in it translated.

use ::clap::Arg;

use super::route::Route;
use super::sequences::{plain, stands_at};
use super::texts::{source_names, system_text};
use crate::i18n::Translator;
use crate::text::{Role, Styled};

/// A part of clap's usage line, and what replaces it.
struct Replacement {
    source: String,
    translation: Styled,
    /// The characters that can stand before it. They tell `<add>` from the command `add`.
    after: &'static str,
}

impl Route<'_> {
    /// An argument as clap shows it in an error, such as `--level <LEVEL>` or `[FILE]...`.
    pub(super) fn argument_label(&self, arg: &Arg, translator: &Translator) -> Styled {
        let names: Vec<_> = self.value_names(arg).iter().map(|n| n.plain(translator)).collect();
        let mut translated = arg.clone();
        if let Some(long) = self.spelled_flag(arg, translator) {
            translated = translated.long(long);
        }
        if !names.is_empty() {
            translated = translated.value_names(names);
        }
        let whole = plain(&translated.to_string());
        let name = match (translated.get_long(), arg.get_short()) {
            (Some(long), _) => format!("--{long}"),
            (None, short) => short.map(|short| format!("-{short}")).unwrap_or_default(),
        };
        let values = whole.strip_prefix(&name).unwrap_or_default();
        let (space, values) = values.split_at(values.len() - values.trim_start().len());
        let mut label = Styled::new(Role::Literal, &name);
        label.push(Role::Plain, space);
        label.push(Role::Placeholder, values);
        label
    }

    /// One line for each way to call the last command.
    pub(super) fn usage(&self, translator: &Translator) -> Styled {
        self.translated_usage(&self.last().clone().render_usage().to_string(), translator)
    }

    /// `usage` is clap's text for the last command, with its heading.
    pub(super) fn translated_usage(&self, usage: &str, translator: &Translator) -> Styled {
        let own = self.own_usage().plain(translator);
        let usage = usage.split_once(':').map_or("", |(_heading, lines)| lines.trim());
        let mut translated = Styled::default();
        for line in if own.is_empty() { usage } else { &own }.lines() {
            translated.separate("\n");
            match own.is_empty() {
                true => translated.append(&self.translated_line(line.trim(), translator)),
                false => translated.push(Role::Plain, line.trim()),
            }
        }
        translated
    }

    /// The route to the deepest command that a usage line names, from this one down.
    pub(super) fn follow(&self, line: &str) -> Self {
        let mut words = line.split_whitespace().peekable();
        for typed in self.upwards().rev() {
            let command = typed.last();
            let names = [Some(command.get_name()), command.get_bin_name()];
            words.next_if(|word| names.contains(&Some(word)));
        }
        words.fold(self.clone(), |route, word| {
            let child = route.children().find(|child| child.last().get_name() == word);
            child.unwrap_or(route)
        })
    }

    fn translated_line(&self, line: &str, translator: &Translator) -> Styled {
        // With `flatten_help` the subcommands have lines here too.
        let route = if self.last().is_flatten_help_set() { &self.follow(line) } else { self };
        let replacements = route.replacements(translator);
        let (mut translated, mut at) = (Styled::default(), 0);
        let mut role = Role::Literal;
        while let Some(c) = line[at..].chars().next() {
            let fitting = replacements.iter().filter(|replacement| {
                line[..at].ends_with(|before| replacement.after.contains(before))
                    && stands_at(line, at, &replacement.source)
            });
            // Of equals the last wins, which is that of the deepest command.
            if let Some(found) = fitting.max_by_key(|replacement| replacement.source.len()) {
                translated.append(&found.translation);
                at += found.source.len();
                continue;
            }
            role = match c {
                ' ' => Role::Plain,
                '<' | '>' | '[' | ']' | '|' => Role::Placeholder,
                '.' => role,
                _ => Role::Literal,
            };
            translated.push(role, c.encode_utf8(&mut [0; 4]));
            at += c.len_utf8();
        }
        translated
    }

    /// Those of the commands above count too: clap repeats their required arguments.
    fn replacements(&self, translator: &Translator) -> Vec<Replacement> {
        let placeholder = |source: &str, text: &str| Replacement {
            source: source.to_owned(),
            translation: Styled::new(Role::Placeholder, text),
            after: "<[|",
        };
        let mut all = vec![placeholder("OPTIONS", &system_text(translator, "usage_options"))];
        let command = self.last().get_subcommand_value_name().unwrap_or("COMMAND");
        all.push(placeholder(command, &self.command_placeholder_in(translator)));
        for route in self.upwards().rev() {
            for arg in route.last().get_arguments() {
                if arg.is_positional() {
                    let names = source_names(arg).into_iter().zip(route.value_names(arg));
                    all.extend(
                        names.map(|(source, name)| placeholder(source, &name.plain(translator))),
                    );
                } else {
                    let translation = route.argument_label(arg, translator);
                    all.push(Replacement { source: arg.to_string(), translation, after: " <|" });
                }
            }
            if !route.is_root() {
                let translation = Styled::new(Role::Literal, &route.spelled(translator));
                let source = route.last().get_name().to_owned();
                all.push(Replacement { source, translation, after: " {" });
            }
        }
        all
    }

    /// What stands for a subcommand in the usage line.
    pub(super) fn command_placeholder_in(&self, translator: &Translator) -> String {
        let own = self.command_placeholder().plain(translator);
        if own.is_empty() { system_text(translator, "usage_command") } else { own }
    }
}
