//! Values from environment variables, and the names of those.

use std::borrow::Cow;
use std::ffi::OsString;
use std::sync::Arc;

use crate::check::Checker;
use crate::definition::{
    Adjustment, Attachments, Case, Command, Flag, Place, Settings, SwitchRole, Text, VariableNames,
    variables,
};
use crate::evaluate::{Evaluation, Passes};
use crate::line::{Origin, Outside, Raw, Source};

/// The variable that a flag names itself.
struct OwnName(Text);

/// On a flag with a bare `env`, which gets a prefixed variable even if it is the `rest`.
struct WantsVariable;

/// The `env_prefix` of a command.
struct Prefix(Text);

/// The `env_prefix` of the flattened, grouped or command type that a flag or command comes from.
struct TypePrefix {
    prefix: Text,
    /// How many of the dotted parts of a flag's name lie inside that type.
    parts: usize,
}

/// Converts what follows a prefix. It is a closure so that other programs link no conversions.
struct Convention(Box<dyn Fn(&str) -> String + Send + Sync>);

impl Flag {
    /// Reads the value from this environment variable when neither the command line nor the
    /// configuration gives one.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let root = Command::new("app").flag(Flag::value::<u16>("port").env("PORT"));
    /// let parser = Parser::new(root).environment([("PORT", "80")]);
    /// assert_eq!(parser.try_parse_str("")?.get::<u16>("port"), Some(80));
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[doc(alias = "env_os")]
    pub fn env(mut self, variable: impl Into<Cow<'static, str>>) -> Self {
        attach(&mut self.extra_mut().attachments, OwnName(variable.into()));
        self
    }

    /// The variable that [`env`](Self::env) has set. A variable from [`Command::env_prefix`] is not
    /// reported here, because its name depends on the command.
    #[doc(alias = "get_env")]
    #[must_use]
    pub fn env_name(&self) -> Option<&str> {
        self.attached().map(|OwnName(name)| &**name)
    }
}

impl Command {
    /// Gives every flag of this command and its subcommands an environment variable. With the
    /// prefix `SHOP`, the `--port` of `server start` is set by `SHOP_SERVER_START_PORT`.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let root = Command::new("shop").env_prefix("SHOP").flag(Flag::value::<u16>("port"));
    /// let parser = Parser::new(root).environment([("SHOP_PORT", "80")]);
    /// assert_eq!(parser.try_parse_str("")?.get::<u16>("port"), Some(80));
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    pub fn env_prefix(mut self, prefix: impl Into<Cow<'static, str>>) -> Self {
        attach(&mut self.extra_mut().attachments, Prefix(prefix.into()));
        self
    }
}

/// Marks a flag that has a bare `env` in a type with an `env_prefix`.
pub fn prefixed_env(mut flag: Flag) -> Flag {
    flag.extra_mut().attachments.set(WantsVariable);
    flag
}

fn attach<T: Send + Sync + 'static>(attachments: &mut Attachments, value: T) {
    attachments.set(value);
    attachments.set(VariableNames(names));
    attachments.edit::<Passes>().variables = Some(read_variables);
}

pub(crate) fn set_convention(settings: &mut Settings, case: Case) {
    settings.attachments.set(Convention(Box::new(move |words| case.apply(words))));
}

/// Gives a flag the prefix of the type that it comes from. That of a type further in stays.
pub(super) fn prefix_flag(flag: &mut Flag, prefix: &Text) {
    if flag.attached::<TypePrefix>().is_none() {
        let parts = flag.name().split('.').count();
        attach(&mut flag.extra_mut().attachments, TypePrefix { prefix: prefix.clone(), parts });
    }
}

/// Like [`prefix_flag`], for the commands of a type.
pub(super) fn prefix_commands(prefix: Text) -> Adjustment {
    Arc::new(move |command| {
        if command.attached::<TypePrefix>().is_none() {
            attach(
                &mut command.extra_mut().attachments,
                TypePrefix { prefix: prefix.clone(), parts: 1 },
            );
        }
    })
}

/// The variables of a flag, most specific first.
///
/// A member of a group has two for its own name or its type's prefix: one under the group's name,
/// for this use of the struct, and one as written, for every use.
fn names(settings: &Settings, path: &[Arc<Command>], flag: &Flag) -> Vec<String> {
    let convert = |words: &str| {
        let words = words.replace('.', "-");
        settings
            .attachments
            .get()
            .map_or_else(|| screaming(&words), |Convention(convert)| convert(&words))
    };
    let in_group = |group: &str, name: String| match group.strip_suffix('.') {
        Some(group) => vec![[&convert(group), "_", &name].concat(), name],
        None => vec![name],
    };
    let prefixed = |prefix: &str, commands: &[Arc<Command>], name: &str| {
        let words: String =
            commands.iter().flat_map(|command| [command.name(), "-"]).chain([name]).collect();
        let joint = if prefix.is_empty() || prefix.ends_with('_') { "" } else { "_" };
        [prefix, joint, &convert(&words)].concat()
    };
    if let Some(own) = flag.env_name() {
        return in_group(flag.label.prefix(), own.to_owned());
    }
    let takes_none = matches!(flag.place, Place::Rest | Place::AfterDashes)
        || matches!(flag.switch_role(), Some(SwitchRole::Switch(_)));
    if takes_none && flag.attached::<WantsVariable>().is_none() {
        return Vec::new();
    }

    let mut names = Vec::new();
    if let Some(TypePrefix { prefix, parts }) = flag.attached() {
        let start = flag.name().rmatch_indices('.').nth(parts - 1).map_or(0, |(dot, _)| dot + 1);
        let (group, inside) = flag.name().split_at(start);
        names = in_group(group, prefixed(prefix, &[], inside));
    }
    for (depth, command) in path.iter().enumerate().rev() {
        let (name, is_last) = match (command.attached(), command.attached()) {
            (Some(Prefix(prefix)), _) => (prefixed(prefix, &path[depth + 1..], flag.name()), true),
            (_, Some(TypePrefix { prefix, .. })) => {
                (prefixed(prefix, &path[depth..], flag.name()), false)
            }
            _ => continue,
        };
        if !names.contains(&name) {
            names.push(name);
        }
        if is_last {
            break;
        }
    }
    names
}

/// Screaming snake case, without the Unicode tables that every program would otherwise link.
fn screaming(words: &str) -> String {
    let mut name = String::with_capacity(words.len());
    let mut after_lower = false;
    for c in words.chars() {
        if after_lower && c.is_ascii_uppercase() {
            name.push('_');
        }
        after_lower = c.is_ascii_lowercase();
        name.push(if c == '-' { '_' } else { c.to_ascii_uppercase() });
    }
    name
}

struct Variable {
    name: String,
    value: OsString,
}

impl Outside for Variable {
    fn holder(&self) -> &str {
        &self.name
    }

    fn for_each_raw(&self, visit: &mut dyn FnMut(Raw<'_>)) {
        visit(Raw::new(&self.value, Origin::Variable(&self.name)));
    }
}

fn read_variables(Evaluation { line, .. }: &mut Evaluation) {
    for invocation in 0..line.len() {
        let path = line.path(invocation);
        for at in line.flags_of(invocation) {
            if line.entry(at).source == Some(Source::CommandLine) || line.entry(at).is_reset {
                continue;
            }
            let read = |name: String| {
                Some(Variable { value: line.settings.environment.get(&name)?, name })
            };
            if let Some(variable) =
                variables(&line.settings, &path, line.flag(at)).into_iter().find_map(read)
            {
                let entry = line.entry_mut(at);
                entry.source = Some(Source::Environment);
                entry.outside = Some(Box::new(variable));
            }
        }
    }
}

/// Reports a convention for variables' names where no name is converted by it.
pub(crate) fn check(checker: &mut Checker<'_>) {
    if checker.path.len() > 1 || checker.settings.attachments.get::<Convention>().is_none() {
        return;
    }
    let mut is_used = false;
    Command::walk(&mut checker.path.to_vec(), &mut |path| {
        is_used |= path[path.len() - 1].flags().iter().any(|flag| {
            variables(checker.settings, path, flag)
                .iter()
                .any(|name| Some(&**name) != flag.env_name())
        });
    });
    if !is_used {
        checker.no_effect("variable_names", "variable_names");
    }
}
