use super::{Row, Verdict, arguments, commands};
use crate::syntax::place::Place;
use crate::{ChoiceEnum, CommandEnum, Errors, Struct};

/// The builder methods and the derive's own attributes of clap 4.6, for each place.
const OF_ARG: &str = "id short long alias short_alias aliases short_aliases visible_alias
    visible_short_alias visible_aliases visible_short_aliases index trailing_var_arg last required
    requires exclusive global add action value_parser num_args number_of_values value_name
    value_names value_hint ignore_case allow_hyphen_values allow_negative_numbers require_equals
    use_value_delimiter value_delimiter value_terminator raw default_value default_value_os
    default_values default_values_os default_missing_value default_missing_value_os
    default_missing_values default_missing_values_os env env_os help long_help display_order
    help_heading next_line_help hide hide_possible_values hide_default_value hide_env
    hide_env_values hide_short_help hide_long_help group groups default_value_if default_values_if
    default_value_if_os default_value_ifs default_values_ifs default_value_ifs_os
    required_unless_present required_unless_present_all required_unless_present_any required_if_eq
    required_if_eq_any required_if_eq_all requires_if requires_ifs requires_all conflicts_with
    conflicts_with_all overrides_with overrides_with_all name skip default_value_t default_values_t
    default_value_os_t default_values_os_t value_enum from_global subcommand verbatim_doc_comment";
const OF_COMMAND: &str = "arg args mut_arg mut_args mut_group mut_subcommand mut_subcommands group
    groups subcommand subcommands defer add no_binary_name ignore_errors args_override_self
    dont_delimit_trailing_values color styles term_width max_term_width disable_version_flag
    propagate_version next_line_help disable_help_flag disable_help_subcommand disable_colored_help
    help_expected dont_collapse_args_in_usage hide_possible_values infer_long_args infer_subcommands
    name bin_name display_name author about long_about after_help after_long_help before_help
    before_long_help version long_version override_usage override_help help_template flatten_help
    next_help_heading next_display_order arg_required_else_help allow_hyphen_values
    allow_negative_numbers trailing_var_arg allow_missing_positional short_flag long_flag alias
    short_flag_alias long_flag_alias aliases short_flag_aliases long_flag_aliases visible_alias
    visible_short_flag_alias visible_long_flag_alias visible_aliases visible_short_flag_aliases
    visible_long_flag_aliases display_order hide subcommand_required allow_external_subcommands
    external_subcommand_value_parser args_conflicts_with_subcommands subcommand_precedence_over_arg
    subcommand_negates_reqs multicall subcommand_value_name subcommand_help_heading rename_all
    rename_all_env verbatim_doc_comment id multiple required requires requires_all conflicts_with
    conflicts_with_all skip";
const OF_VALUE: &str = "name help hide alias aliases skip verbatim_doc_comment";

fn messages(item: &str) -> Vec<String> {
    let (input, mut errors) = (syn::parse_str(item).unwrap(), Errors::default());
    match item {
        _ if item.contains("enum Choice") => drop(ChoiceEnum::read(&input, &mut errors)),
        _ if item.starts_with("enum ") => drop(CommandEnum::read(&input, &mut errors)),
        _ => drop(Struct::read(&input, &mut errors)),
    }
    errors.finish().err().into_iter().flatten().map(|error| error.to_string()).collect()
}

#[test]
fn every_attribute_of_clap_is_accepted_or_gets_advice() {
    let places = [
        (Place::Flag, OF_ARG, "struct S { #[goopt(@)] a: Option<String> }"),
        (Place::Type, OF_COMMAND, "#[goopt(@)] struct S;"),
        (Place::Variant, OF_COMMAND, "enum E { #[goopt(@)] A }"),
        (Place::Variant, "external_subcommand flatten", "enum E { #[goopt(@)] A(B) }"),
        (Place::ChoiceVariant, OF_VALUE, "enum Choice { #[goopt(@)] A }"),
        (
            Place::Nested,
            "next_help_heading next_display_order",
            "struct S { #[goopt(flatten, @)] a: A }",
        ),
    ];
    for (place, names, item) in places {
        for name in names.split_whitespace().filter(|name| !place.takes(name)) {
            // `group = true` is goopt's own, for a struct.
            let truths = if name == "group" { &[][..] } else { &[" = true", " = false"] };
            for form in [" = \"x\"", "(a, b)"].iter().chain(truths) {
                let found = messages(&item.replace('@', &format!("{name}{form}")));
                let start = format!("`{name}` is clap's; ");
                assert!(
                    matches!(&found[..], [only] if only.starts_with(&start)),
                    "{name}{form}: {found:?}"
                );
            }
        }
    }
}

#[test]
fn advice_keeps_the_meaning_of_a_line() {
    let cases = [
        (r#"group = "input""#, "Option<PathBuf>", "write `mutex = \"input\"`", "Option"),
        (r#"short, group = "input""#, "Format", "write `mutex = \"input\"`", "prefix"),
        ("value_enum", "Format", "derive `goopt::Choice`", "value_name"),
        ("trailing_var_arg = true", "Vec<String>", "`rest, trailing`", "greedy"),
        (r#"aliases = ["b"]"#, "bool", "`hidden_alias = [\"b\"]`", "`alias ="),
        ("long", "Vec<String>", "add `delimiters = \"\"`", "local"),
        ("long", "Vec<PathBuf>", "remove it", "delimiters"),
        ("long", "Option<bool>", "add `words = 1`", "delimiters"),
        (r#"short, long = "other""#, "bool", "write out the letter", "variable"),
        (r#"env, long = "other""#, "bool", "write out the variable", "letter"),
        (r#"short, long = "field""#, "bool", "`name = \"field\"`", "letter"),
        ("index = 2", "String", "`pos = 1`", "2"),
        ("global = false", "bool", "write `local`", "already"),
        ("hide_short_help = false", "bool", "remove it", "hidden"),
        ("default_value_t = false", "bool", "`default = false`", "remove"),
        ("action = ArgAction::Set", "bool", "`words = 1`", "already"),
        ("action(clap::ArgAction::Count)", "u8", "`count`", "already"),
        ("value_parser = FalseyValueParser::new()", "bool", "pre_filter", "parse_with"),
        ("value_parser = value_parser!(u8).range(1..)", "u8", "intrange", "already"),
        ("rest, num_args = 1..", "Vec<String>", "remove it", "words ="),
        ("num_args = 2", "Vec<String>", "`words = 2`", "remove"),
        (r#"default_missing_value = "x""#, "Option<String>", "`words = 0..=1`", "remove"),
        ("require_equals = true", "Option<Option<u8>>", "bare `optional_value`", "remove"),
    ];
    for (written, ty, wanted, unwanted) in cases {
        let found = messages(&format!("struct S {{ #[goopt({written})] field: {ty} }}")).join("\n");
        assert!(found.contains(wanted) && !found.contains(unwanted), "{written}: {found}");
    }
}

#[test]
fn the_fields_beside_a_flag_shape_its_advice() {
    let found = messages(
        r#"#[goopt(delimiters = "")] struct S {
            #[goopt(long)] tags: Vec<String>,
            #[goopt(long, global = true, exclusive)] all: bool,
            #[goopt(short)] x: bool,
            #[goopt(default_value = "a")] file: String,
            #[goopt(command)] action: Action,
        }"#,
    );
    let expected = ["add `local`", "long name", "unless it is `local`", "default", "`file`", "`x`"];
    assert_eq!(found.len(), expected.len(), "{found:#?}");
    assert!(found.iter().zip(expected).all(|(message, part)| message.contains(part)), "{found:#?}");
    assert!(!found[0].contains("delimiters") && !found[1].contains("local"), "{found:#?}");
}

#[test]
fn a_struct_under_a_prefix_is_not_taken_for_a_flag() {
    assert_eq!(messages(r#"struct S { #[goopt(group = "db")] a: Option<Database> }"#), [""; 0]);
}

#[test]
fn an_unknown_name_does_not_get_the_list_of_all_attributes() {
    for item in ["struct S { #[goopt(zzz)] a: bool }", "#[goopt(zzz)] struct S;"] {
        assert!(messages(item).concat().matches('`').count() <= 4, "{:?}", messages(item));
    }
}

fn manual_row(row: &Row) -> String {
    let names = crate::errors::quoted_list(row.names.iter().copied());
    let condition = if row.condition.is_empty() { "" } else { ": " }.to_owned() + row.condition;
    let advice = if row.verdict == Verdict::Also { "also " } else { "" }.to_owned();
    format!("| {names}{condition} | {advice}{} |\n", row.advice(".."))
}

/// `UPDATE_TRANSCRIPTS=1` rewrites the tables of the page.
#[test]
fn the_manual_gives_the_same_advice() {
    const HEAD: &str = "| clap | In goopt |\n|---|---|\n";
    let tables = [
        ("Names and places of a field", arguments::NAMES),
        ("Values of a field", arguments::VALUES),
        ("Rules of a field", arguments::RULES),
        ("Help of a field", arguments::HELP),
        ("A flattened field", commands::FLATTEN),
        ("The grammar of a command", commands::GRAMMAR),
        ("Help of a command", commands::HELP),
        ("Only on a struct or enum", commands::TYPE),
        ("Only on a variant", commands::VARIANT),
        ("Groups", commands::GROUP),
        ("A variant of a `ValueEnum`", commands::VALUE),
    ];
    let section = |(title, rows): (&str, &[Row])| {
        format!("\n### {title}\n\n{HEAD}{}", rows.iter().map(manual_row).collect::<String>())
    };
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs-site/src/from-clap.md");
    let page = std::fs::read_to_string(path).unwrap().replace("\r\n", "\n");
    let before = page.split(&format!("\n### {}", tables[0].0)).next().unwrap();
    let expected = before.to_owned() + &tables.map(section).concat();
    if std::env::var_os("UPDATE_TRANSCRIPTS").is_some() {
        return std::fs::write(path, expected).unwrap();
    }
    assert!(page == expected, "from-clap.md is out of date; run this with UPDATE_TRANSCRIPTS=1");
}
