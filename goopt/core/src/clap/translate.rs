//! A `clap::Command` with its texts translated, for what clap and its companions print.

use std::mem;

use ::clap::builder::{Resettable, StyledStr};
use ::clap::{Arg, Command};

use super::dry_run::edit_tree;
use super::inspect;
use super::page::{DEFAULT_TEMPLATE, Notes};
use super::route::Route;
use super::sequences::painted;
use super::texts::{Length, Pair, section_rank, section_title, source_names, system_text};
use super::theme::usage_heading;
use crate::i18n::Translator;

/// Gives `command` and its subcommands the translator's texts, for `print_help`, `clap_complete`
/// and `clap_mangen`. clap's headings, its notes and its `help` and `version` are translated too,
/// and a translated name becomes a visible alias. In the source language the texts stay as they
/// are. In every language, help shows no variable's value.
///
/// Call it last: clap lets no further argument be added to the result.
///
/// ```
/// use goopt::i18n::{Bundle, Translator};
///
/// let mut bundle = Bundle::new();
/// bundle.add("de", [("app.desc", "Packt Dateien")])?;
/// let german = Translator::new(&bundle, "de")?;
///
/// let command = clap::Command::new("pack").about("Packs files");
/// let help = goopt::clap::translate(command, &german).render_help().to_string();
/// assert!(help.starts_with("Packt Dateien"));
/// # Ok::<(), goopt::i18n::LoadError>(())
/// ```
#[must_use]
pub fn translate(command: Command, translator: &Translator) -> Command {
    if translator.is_source_language() {
        return edit_tree(command, &|command| command.mut_args(without_value_of_variable));
    }
    let mut model = command.clone();
    model.build();
    translated(command, &Route::new(&model), translator)
}

fn without_value_of_variable(arg: Arg) -> Arg {
    let is_set = arg.get_env().is_some_and(|name| std::env::var_os(name).is_some());
    if is_set { arg.hide_env_values(true) } else { arg }
}

/// `route` leads to the same command in a fully built copy, which has the keys and source texts.
fn translated(command: Command, route: &Route<'_>, translator: &Translator) -> Command {
    let mut command = with_aliases(with_sections_in_order(command), route, translator);
    // This adds clap's own flags and `help`. `build` would also fix the program's name in every
    // subcommand, and clap_complete must be able to set another.
    command.render_usage();
    let mut command = with_own_texts(command, route, translator)
        .mut_args(|arg| translated_argument(arg, route, translator));
    for child in command.get_subcommands_mut() {
        if route.is_help_command(child) {
            let leaf = help_command(translator);
            *child = leaf.clone().subcommands(help_topics(route, translator)).subcommand(leaf);
        } else if let Some(below) = route.child(child.get_name()) {
            *child = translated(mem::take(child), &below, translator);
        }
    }
    command
}

/// To clap a translated "Options" is the application's own heading, and such headings come in the
/// order of their first arguments.
fn with_sections_in_order(command: Command) -> Command {
    let mut sorted: Vec<Arg> = command.get_arguments().cloned().collect();
    // A command that clap has built already finds its arguments by their places.
    let is_built = |arg: &Arg| {
        arg.get_num_args().is_some() && (!arg.is_positional() || arg.get_index().is_some())
    };
    if sorted.iter().all(is_built) {
        return command;
    }
    sorted.sort_by_key(|arg| if arg.is_positional() { 0 } else { section_rank(arg) });
    let mut sorted = sorted.into_iter();
    command.mut_args(|arg| sorted.next().unwrap_or(arg))
}

fn with_aliases(command: Command, route: &Route<'_>, translator: &Translator) -> Command {
    let name = route.spelled(translator);
    let is_new = !route.is_root() && name != command.get_name();
    let command = if is_new { command.visible_alias(name) } else { command };
    command.mut_args(|arg| {
        let is_inherited = route.argument(arg.get_id()).is_some_and(|it| route.inherits(it));
        let name = route.argument(arg.get_id()).and_then(|it| route.spelled_flag(it, translator));
        match name.filter(|name| !is_inherited && Some(&**name) != arg.get_long()) {
            Some(name) => arg.visible_alias(name),
            None => arg,
        }
    })
}

fn with_own_texts(mut command: Command, route: &Route<'_>, translator: &Translator) -> Command {
    type Setter = fn(Command, String) -> Command;
    let texts: [(Pair, Setter, Setter); 3] = [
        (route.about(), Command::about, Command::long_about),
        (route.before_help(), Command::before_help, Command::before_long_help),
        (route.after_help(), Command::after_help, Command::after_long_help),
    ];
    for (pair, set_short, set_long) in texts {
        for (length, set) in [(Length::Short, set_short), (Length::Long, set_long)] {
            let text = pair.styled(translator, length);
            if !text.is_empty() && (length == Length::Short || !pair.long.source.is_empty()) {
                command = set(command, text);
            }
        }
    }

    let template = route.template_in(translator);
    if inspect::own_help(&command).is_some() {
        command = command.override_help(template.clone());
    }
    let template = if template.is_empty() { DEFAULT_TEMPLATE } else { &template };
    let title = usage_heading(translator);
    let style = command.get_styles().get_usage().render().to_string();
    let indent = format!("\n{}", " ".repeat(crate::text::width(title.as_str()) + 1));
    command
        .help_template(template.replace("{usage-heading}", &painted(&style, title.as_str())))
        .override_usage(route.usage(translator).as_str().replace('\n', &indent))
        .subcommand_help_heading(route.commands_title(translator))
        .subcommand_value_name(route.command_placeholder_in(translator))
}

fn translated_argument(mut arg: Arg, route: &Route<'_>, translator: &Translator) -> Arg {
    let Some(model) = route.argument(arg.get_id()) else { return arg };
    let names: Vec<_> = route.value_names(model).iter().map(|it| it.plain(translator)).collect();
    if !names.is_empty() {
        arg = arg.value_names(names);
    }
    // clap sorts the positionals under a heading by name.
    if let Some(index) = model.get_index().filter(|_| model.get_help_heading().is_none()) {
        arg = arg.display_order(index);
    }
    // clap's own notes are in English, so they are hidden and become part of the text.
    let text = |length| {
        let notes = Notes::of(route, model, translator, length);
        let mut choices: Vec<String> = notes.choices_title.into_iter().collect();
        choices.extend(notes.choices.iter().map(|(name, meaning)| match meaning.is_empty() {
            true => format!("- {name}"),
            false => format!("- {name}: {meaning}"),
        }));
        let (gap, between) = if length == Length::Long { ("\n\n", "\n") } else { (" ", " ") };
        let description = route.description(model, translator, length);
        let mut parts = vec![description, choices.join("\n"), notes.bracketed.join(between)];
        parts.retain(|part| !part.is_empty());
        Resettable::from((!parts.is_empty()).then(|| StyledStr::from(parts.join(gap))))
    };
    let has_meanings = model.get_possible_values().iter().any(|choice| choice.get_help().is_some());
    if model.get_long_help().is_some() || has_meanings {
        arg = arg.long_help(text(Length::Long));
    }
    if !source_names(model).is_empty() {
        arg = arg.hide_default_value(true).hide_possible_values(true);
    }
    arg.help(text(Length::Short)).hide_env(true).help_heading(section_title(model, translator))
}

fn help_command(translator: &Translator) -> Command {
    topic("help", system_text(translator, "help_command_description"))
}

/// What may follow `help`, for completion.
fn help_topics(route: &Route<'_>, translator: &Translator) -> Vec<Command> {
    let to_topic = |child: Route<'_>| {
        topic(child.last().get_name(), child.about().styled(translator, Length::Short))
            .hide(child.last().is_hide_set())
            .subcommands(help_topics(&child, translator))
    };
    route.children().map(to_topic).collect()
}

fn topic(name: &str, about: String) -> Command {
    Command::new(name.to_owned())
        .about(about)
        .disable_help_flag(true)
        .disable_version_flag(true)
        .disable_help_subcommand(true)
}
