//! The attributes of clap's `#[arg(..)]`.

use super::When::{
    self, After, All, Array, Bare, Beside, BesideBare, False, Field, Is, Mentions, Not, Positional,
    Renames,
};
use super::{Row, already, also, counterpart, missing};

const LIST: When = Field(|field| field.is_list);
const BOOL: When = Field(|field| field.is_bool);
const TWICE_OPTIONAL: When = Field(|field| field.is_twice_optional);
const NEEDS_EQUALS: When = Beside(&["require_equals"]);
const WORD_COUNTS: &[&str] = &["num_args", "number_of_values"];
const MISSING_VALUES: &[&str] = &[
    "default_missing_value",
    "default_missing_value_os",
    "default_missing_values",
    "default_missing_values_os",
];
const SETS_SPLITTING: &[&str] =
    &["value_delimiter", "use_value_delimiter", "delimiters", "chained", "words", "value_names"];

#[rustfmt::skip]
pub(super) const NAMES: &[Row] = &[
    counterpart(&["long"], "remove it, and give the long name as `name = \"..\"`, since clap took it from the id")
        .when(All(&[Bare, After(&["id", "name"])]), "bare, after an `id`"),
    counterpart(&["long"], "remove it, and give the field's own name as `name`, which is the long name here")
        .when(All(&[Bare, Beside(&["name"])]), "bare, before a `name`"),
    already(&["long"], "every flag has a long name").when(Bare, "bare"),
    counterpart(&["long"], "write `name = $`"),
    also(&["long"], "write out the letter of `short`, which would now follow this name and not the field's")
        .when(All(&[Renames, BesideBare("short")]), "with a new name and a bare `short`"),
    also(&["long"], "write out the variable of `env`, which would now follow this name and not the field's")
        .when(All(&[Renames, BesideBare("env")]), "with a new name and a bare `env`"),
    also(&["long"], "add `delimiters = \"\"`, here or on the type, or else this list is split at commas")
        .when(All(&[Field(|field| field.is_split), Not(&Beside(SETS_SPLITTING))]), "on a `Vec` with no `value_delimiter`"),
    also(&["long"], "add `words = 1`, or else an `Option<bool>` is a switch")
        .when(All(&[BOOL, Field(|field| field.is_optional), Not(&Beside(&["action", "num_args", "words"]))]), "on an `Option<bool>`"),
    also(&["long"], "add `local`, or else the flag is valid after a subcommand too")
        .when(All(&[Field(|field| field.is_beside_commands), Not(&Beside(&["global", "local"]))]), "beside subcommands, with no `global`"),
    counterpart(&["id"], "remove it, and let rules name this flag by its field or its long name"),
    counterpart(&["aliases"], "write `hidden_alias = $`"),
    counterpart(&["visible_alias", "visible_aliases"], "write `alias = $`"),
    counterpart(&["short_aliases", "visible_short_alias", "visible_short_aliases"], "write `short_alias = $`"),
    counterpart(&["global"], "write `local`").when(False, "`false`"),
    already(&["global"], "a flag is valid after subcommands unless it is `local`"),
    missing(&["from_global"], "remove the field, and read the one of the command above"),
    counterpart(&["index"], "write `pos = $`, which counts from 0"),
    counterpart(&["trailing_var_arg"], "write `rest, trailing`"),
    counterpart(&["last", "raw"], "write `rest, after_dashes`").when(LIST, "on a `Vec`"),
    counterpart(&["last", "raw"], "write `pos = N, after_dashes`"),
    counterpart(&["subcommand"], "write `command`"),
];

#[rustfmt::skip]
pub(super) const VALUES: &[Row] = &[
    counterpart(&["action"], "write `count`").when(Mentions(&["Count"]), "`Count`"),
    counterpart(&["action"], "write `default = true, negatable = \"..\"` with the flag's long name, and give `name` its opposite")
        .when(Mentions(&["SetFalse"]), "`SetFalse`"),
    counterpart(&["action"], "remove the field, since goopt has `--help`, `-h` and, with `version` on the type, `--version` and `-V`; \
        under any other name make it a `bool` with `excuses_required`, and print the text yourself")
        .when(Mentions(&["Help", "HelpShort", "HelpLong", "Version"]), "`Help`, `HelpShort`, `HelpLong` or `Version`"),
    counterpart(&["action"], "remove it, and make this field a `bool`")
        .when(Field(|field| field.is_unit), "on a `()`"),
    counterpart(&["action"], "write `words = 1`, so that the `bool` takes a value")
        .when(All(&[Mentions(&["Set"]), BOOL, Not(&Positional), Not(&Beside(WORD_COUNTS))]), "`Set` on a `bool`"),
    counterpart(&["action"], "write `overrides` with this field's own name, so that only the last occurrence counts")
        .when(All(&[Mentions(&["Set"]), LIST, Not(&Positional)]), "`Set` on a `Vec`"),
    already(&["action"], "the field's type decides"),
    already(WORD_COUNTS, "a positional list takes any number of words, and `required` asks for one; count them in `verify`")
        .when(Positional, "on a positional"),
    counterpart(WORD_COUNTS, "remove it, since `optional_value` with no `words` takes a value only after `=`")
        .when(All(&[NEEDS_EQUALS, Is("0..=1")]), "`0..=1` with `require_equals`"),
    counterpart(WORD_COUNTS, "write `words = 0`, so that only `=` gives a value")
        .when(All(&[NEEDS_EQUALS, Is("0..")]), "`0..` with `require_equals`"),
    already(WORD_COUNTS, "a `bool` takes no word").when(All(&[BOOL, Is("0")]), "`0` on a `bool`"),
    counterpart(WORD_COUNTS, "write `words = $`"),
    counterpart(MISSING_VALUES, "write `optional_value = $`"),
    also(MISSING_VALUES, "add `words = 0..=1`, or else a value needs `=`")
        .when(Not(&Beside(&["require_equals", "num_args", "words"])), "with no `require_equals` or `num_args`"),
    also(MISSING_VALUES, "on a `bool` with `require_equals`, remove it instead, since a switch takes `=true` and `=false`")
        .when(All(&[BOOL, NEEDS_EQUALS]), "on a `bool`"),
    counterpart(&["require_equals"], "write a bare `optional_value`")
        .when(All(&[TWICE_OPTIONAL, Not(&Beside(MISSING_VALUES))]), "on an `Option<Option<T>>`"),
    already(&["require_equals"], "`optional_value` takes a value only after `=`")
        .when(Beside(MISSING_VALUES), "with `default_missing_value`"),
    missing(&["require_equals"], "remove it, and the value may follow a space as well"),
    counterpart(&["value_names"], "write `value_name = $`"),
    counterpart(&["value_delimiter"], "write `delimiters = \"\"`").when(Is("None"), "`None`"),
    counterpart(&["value_delimiter"], "write `delimiters = $`"),
    counterpart(&["use_value_delimiter"], "write `delimiters = \"\"`").when(False, "`false`"),
    counterpart(&["use_value_delimiter"], "write `delimiters = \",\"`"),
    missing(&["value_terminator"], "a positional list ends only at `--`, before an `after_dashes` one")
        .when(Positional, "on a positional"),
    counterpart(&["value_terminator"], "write `terminator = $`"),
    counterpart(&["allow_hyphen_values"], "write `allow_dash, trailing`, since in clap no flag is read after the list's first word")
        .when(All(&[Positional, LIST, Not(&Beside(&["trailing_var_arg", "trailing", "last", "after_dashes"]))]), "on a positional `Vec`"),
    counterpart(&["allow_hyphen_values"], "write `allow_dash`"),
    missing(&["allow_negative_numbers"], "remove it, and `-7` is a value unless it is a flag").when(False, "`false`"),
    already(&["allow_negative_numbers"], ""),
    missing(&["ignore_case"], "remove it, and a choice is read in any letter case").when(False, "`false`"),
    already(&["ignore_case"], "a choice is read in any letter case"),
    already(&["value_enum"], "derive `goopt::Choice` on the field's type"),
    counterpart(&["value_parser"], "write `pre_filter = f` with a function that gives \"true\" or \"false\"; \
        without one, only `true`, `false`, `1`, `0`, `yes`, `no`, `on` and `off` are read")
        .when(All(&[BOOL, Mentions(&["FalseyValueParser", "BoolishValueParser"])]), "`FalseyValueParser` or `BoolishValueParser`"),
    counterpart(&["value_parser"], "write `validators(intrange(a, b))`, which includes both ends, or `validators(min(a))`")
        .when(Mentions(&["range"]), "with a `range`"),
    counterpart(&["value_parser"], "write `validators(isoneof($))`, or derive `goopt::Choice` on an enum")
        .when(Array, "an array"),
    counterpart(&["value_parser"], "write `validators(isoneof(..))`, or derive `goopt::Choice` on an enum")
        .when(Mentions(&["PossibleValuesParser", "EnumValueParser"]), "`PossibleValuesParser` or `EnumValueParser`"),
    counterpart(&["value_parser"], "write `validators(minlength(1))`")
        .when(Mentions(&["NonEmptyStringValueParser"]), "`NonEmptyStringValueParser`"),
    already(&["value_parser"], "the field's type decides").when(Bare, "bare"),
    already(&["value_parser"], "the field's type decides")
        .when(All(&[Mentions(&["value_parser", "ValueParser"]), Not(&Mentions(&["new", "map", "try_map"]))]), "`value_parser!(T)`"),
    counterpart(&["value_parser"], "write `parse_with = f`, where `f` is a `fn(&str) -> Result<T, E>`"),
    counterpart(&["default_value_t", "default_value_os_t"], "write a bare `default`").when(Bare, "bare"),
    counterpart(&["default_value", "default_value_os", "default_value_t", "default_value_os_t"], "write `default = $`"),
    counterpart(&["default_values", "default_values_os", "default_values_t", "default_values_os_t"], "write `default = [..]`"),
    missing(&["default_value_if", "default_values_if", "default_value_if_os", "default_value_ifs", "default_values_ifs", "default_value_ifs_os"],
        "make the field an `Option`, and choose its value after parsing"),
    counterpart(&["env_os"], "write `env = $`"),
];

#[rustfmt::skip]
pub(super) const RULES: &[Row] = &[
    counterpart(&["group", "groups"], "write `mutex = $`; if its `ArgGroup` is `required`, `exactly_one`; \
        if it is `multiple`, `in_group`; if it is both, `at_least_one`"),
    counterpart(&["conflicts_with", "conflicts_with_all"], "write `conflicts = $`"),
    counterpart(&["overrides_with", "overrides_with_all"], "write `overrides = $`"),
    counterpart(&["requires_all"], "write `requires = $`"),
    counterpart(&["requires_if", "requires_ifs"], "write `required_if = f` on the other flag, where `f` is a `fn(&Scope) -> bool`"),
    counterpart(&["required_unless_present", "required_unless_present_any"], "write `required_unless = $`"),
    counterpart(&["required_unless_present_all", "required_if_eq", "required_if_eq_any", "required_if_eq_all"],
        "write `required_if = f`, where `f` is a `fn(&Scope) -> bool`"),
];

#[rustfmt::skip]
pub(super) const HELP: &[Row] = &[
    counterpart(&["help"], "write `desc = $`, or a doc comment"),
    already(&["long_help"], "`--help` shows the whole doc comment; make any `help` its first paragraph, which `-h` shows")
        .when(Bare, "bare"),
    counterpart(&["long_help"], "write `long_desc = $`"),
    counterpart(&["verbatim_doc_comment"], "write `verbatim`"),
    counterpart(&["help_heading"], "write `heading = $`"),
    counterpart(&["hide"], "write `hidden = $`"),
    counterpart(&["hide_short_help"], "write `hidden(short)`"),
    counterpart(&["hide_default_value"], "write `hidden(default)`"),
    counterpart(&["hide_possible_values"], "write `hidden(choices)`"),
    missing(&["hide_long_help"], "`hidden` leaves a flag out of all help"),
    already(&["hide_env_values"], "help never shows a variable's value"),
    missing(&["hide_env"], "remove it, and help names the variable"),
    missing(&["display_order"], "help follows the order of the fields"),
    missing(&["next_line_help"], "remove it, and the width of the terminal decides"),
    counterpart(&["value_hint"], "remove it from a `PathBuf`, which completes as a path; for other values write `complete = f`"),
    counterpart(&["add"], "for a completer write `complete = f`, where `f` is a `fn(&str) -> Vec<String>`"),
];
