//! The attributes of clap's `#[command(..)]`, `#[group(..)]` and `#[value(..)]`.

use super::When::{Bare, Beside, False, Is};
use super::{Row, already, counterpart, missing};

#[rustfmt::skip]
pub(super) const TYPE: &[Row] = &[
    counterpart(&["alias", "aliases"], "write `hidden_alias = $` on the variant that holds this type"),
    counterpart(&["visible_alias", "visible_aliases"], "write `alias = $` on the variant that holds this type"),
    counterpart(&["hide"], "write `hidden = $` on the variant that holds this type"),
    counterpart(&["bin_name", "display_name"], "write `name = $`, unless there is one"),
];

#[rustfmt::skip]
pub(super) const VARIANT: &[Row] = &[
    counterpart(&["aliases"], "write `hidden_alias = $`"),
    counterpart(&["visible_alias", "visible_aliases"], "write `alias = $`"),
    counterpart(&["hide"], "write `hidden = $`"),
    missing(&["bin_name", "display_name"], "help shows a command by its path"),
    counterpart(&["external_subcommand"], "write `external`"),
    already(&["subcommand"], "a variant can hold an enum that derives `Commands`"),
    counterpart(&["rename_all"], "write `rename_all(flags = $)` on the enum, or `name` on each field"),
    missing(&["skip"], "every variant can be typed, so move this one to another enum"),
];

#[rustfmt::skip]
pub(super) const GRAMMAR: &[Row] = &[
    missing(&["args_override_self"], "remove it, and of a repeated flag the last wins").when(False, "`false`"),
    already(&["args_override_self"], "of a repeated flag the last wins"),
    counterpart(&["infer_long_args"], "write one `abbreviations` for both")
        .when(Beside(&["infer_subcommands"]), "with `infer_subcommands`"),
    counterpart(&["infer_long_args"], "write `abbreviations(flags)`"),
    counterpart(&["infer_subcommands"], "write one `abbreviations` for both")
        .when(Beside(&["infer_long_args"]), "with `infer_long_args`"),
    counterpart(&["infer_subcommands"], "write `abbreviations(commands)`"),
    counterpart(&["trailing_var_arg"], "write `rest, trailing` on the last positional"),
    counterpart(&["allow_hyphen_values"], "write `allow_dash` on each field that takes a value, and `trailing` too on a positional `Vec`"),
    already(&["allow_negative_numbers"], ""),
    already(&["allow_missing_positional"], "required positionals get their words first"),
    missing(&["dont_delimit_trailing_values"], "`delimiters = \"\"` keeps all words of a list whole"),
    counterpart(&["subcommand_required"], "make the `command` field an `Option`").when(False, "`false`"),
    counterpart(&["subcommand_required"], "remove it, and give the `command` field a type that is no `Option`"),
    counterpart(&["subcommand_negates_reqs"], "write `excuses_required` on the `command` field"),
    missing(&["args_conflicts_with_subcommands"], "write `excuses_required` on the `command` field, and refuse both together in `verify`"),
    missing(&["subcommand_precedence_over_arg"], "a command ends a list of positionals, but not the `words` of a flag"),
    counterpart(&["allow_external_subcommands", "external_subcommand_value_parser"],
        "add a variant `#[goopt(external)] Other(Vec<OsString>)` to the enum of commands"),
    missing(&["short_flag", "long_flag", "short_flag_alias", "long_flag_alias", "short_flag_aliases", "long_flag_aliases",
        "visible_short_flag_alias", "visible_long_flag_alias", "visible_short_flag_aliases", "visible_long_flag_aliases"],
        "a command's name has no dash, so define a flag for it"),
    missing(&["multicall"], "pass the binary's name as the second word to `Parser::try_parse_from`"),
    counterpart(&["no_binary_name"], "put any name before the words, or call `Parser::try_parse_str`"),
    missing(&["ignore_errors"], "`unbound` keeps surplus words, and `Parser::pass_unknown_flags` unknown flags"),
    counterpart(&["rename_all_env"], "call `Parser::variable_names`, or write out each `env = \"..\"`"),
    counterpart(&["arg"], "add a field, or call `Command::flag` in `Parser::edit`"),
    counterpart(&["subcommand", "subcommands"], "add a variant to the enum of commands"),
    counterpart(&["mut_arg", "mut_args", "mut_group", "mut_subcommand", "mut_subcommands"], "call `Parser::edit`"),
    already(&["defer"], "a command is built when a line names it"),
    missing(&["add"], "remove it"),
];

#[rustfmt::skip]
pub(super) const HELP: &[Row] = &[
    counterpart(&["about"], "write `desc = env!(\"CARGO_PKG_DESCRIPTION\")`, or a doc comment").when(Bare, "bare"),
    counterpart(&["about"], "write `desc = $`, or a doc comment"),
    counterpart(&["long_about"], "remove it, and keep the doc comment to one paragraph").when(Is("None"), "`None`"),
    already(&["long_about"], "`--help` shows the whole doc comment").when(Bare, "bare"),
    counterpart(&["long_about"], "write `long_desc = $`"),
    counterpart(&["verbatim_doc_comment"], "write `verbatim`"),
    counterpart(&["before_help", "before_long_help"], "write `header = $`, of which there is one for `-h` and `--help`"),
    counterpart(&["after_help", "after_long_help"], "write `footer = $`, of which there is one for `-h` and `--help`"),
    missing(&["author"], "remove it, or name the authors in `footer`"),
    counterpart(&["arg_required_else_help"], "write `help_if_empty`"),
    counterpart(&["max_term_width", "term_width"], "write `max_width = $`"),
    counterpart(&["next_help_heading"], "write `heading = $` on the `flatten` field that holds this type, or on each flag"),
    counterpart(&["subcommand_help_heading"], "write `heading = $` on each variant"),
    counterpart(&["hide_possible_values"], "write `hidden(choices)` on each flag"),
    counterpart(&["disable_help_subcommand"], "write `help_command = false`"),
    missing(&["disable_help_flag"], "remove it, since a flag of your own named `-h` or `--help` replaces goopt's"),
    counterpart(&["disable_version_flag"], "remove it and `version`; a flag of your own named `-V` or `--version` replaces goopt's in any case"),
    already(&["propagate_version"], "`--version` is valid after subcommands"),
    counterpart(&["color", "disable_colored_help"], "call `Parser::color`"),
    counterpart(&["styles"], "call `Parser::colors`"),
    counterpart(&["flatten_help"], "call `Parser::help_style`"),
    missing(&["help_template", "override_help", "override_usage"], "`header` and `footer` add text, and `Parser::help_renderer` replaces parts of the page"),
    missing(&["display_order", "next_display_order"], "help follows the order of the fields and variants"),
    missing(&["next_line_help"], "remove it, and the width of the terminal decides"),
    missing(&["help_expected", "dont_collapse_args_in_usage", "subcommand_value_name"], "remove it"),
];

#[rustfmt::skip]
pub(super) const GROUP: &[Row] = &[
    counterpart(&["group", "groups", "args"], "write `mutex = \"name\"` on each member; if the group is `required`, `exactly_one`; \
        if it is `multiple`, `in_group`; if it is both, `at_least_one`"),
    counterpart(&["id"], "write `in_group = $` on each field, if a rule names the group"),
    counterpart(&["multiple"], "write `mutex = \"name\"` on each field, or `exactly_one` if the group is `required`")
        .when(False, "`false`"),
    already(&["multiple"], "the flags of a struct can be given together"),
    counterpart(&["required"], "write `at_least_one = \"name\"` on each field, or `exactly_one` with `multiple = false`"),
    counterpart(&["requires", "requires_all"], "write `requires = $` on each field"),
    counterpart(&["conflicts_with", "conflicts_with_all"], "write `conflicts = $` on each field"),
    already(&["skip"], "a struct is no group"),
];

#[rustfmt::skip]
pub(super) const FLATTEN: &[Row] = &[
    counterpart(&["next_help_heading"], "write `heading = $`"),
    missing(&["next_display_order"], "help follows the order of the fields"),
];

#[rustfmt::skip]
pub(super) const VALUE: &[Row] = &[
    counterpart(&["help"], "write `desc = $`, or a doc comment"),
    counterpart(&["hide"], "write `hidden = $`"),
    counterpart(&["aliases"], "write `hidden_alias = $`"),
    counterpart(&["verbatim_doc_comment"], "write `verbatim`"),
    missing(&["skip"], "every variant can be typed, so move this one to another enum, or implement `FromStr`"),
];
