//! Mistakes in a definition.

use goopt::i18n::Locale;
use goopt::{Case, Command, Flag, Parser, validate};

use crate::harness::*;

/// Faulty definitions, and what `check()` finds in each.
pub fn faulty() -> Vec<(Parser, &'static str)> {
    let commands = |a, b| Parser::new(root([]).command(a).command(b));
    let named = |flags: [Flag; 2], texts| app(flags).user_bundle(bundle(&[("de", texts)]));
    let (a, b) = (|| text("a"), || text("b"));
    let number = || Flag::value::<u8>("a");
    let optional = root([a().pos(0)]).command(Command::new("b").namekey("k"));
    vec![
        (app([a(), a()]), "Duplicate(a)"),
        (app([a(), b().alias("a")]), "Duplicate(b)"),
        (app([a().short('x'), b().short('x')]), "Duplicate(b)"),
        (app([Flag::switch("a").negatable(), text("no-a")]), "Duplicate(no-a)"),
        (app([a().pos(0), b().pos(0)]), "Duplicate(b)"),
        (app([a().pos(0).many(), b().pos(1)]), "Duplicate(b)"),
        (commands(Command::new("a"), Command::new("b").alias("a")), "Duplicate(b)"),
        (app([text("a b")]), "InvalidName(a b)"),
        (app([text("--a")]), "InvalidName(--a)"),
        (app([text("a=b")]), "InvalidName(a=b)"),
        (app([text("")]), "InvalidName()"),
        (app([a().short("ab")]).strict_posix(true), "InvalidName(a)"),
        (app([a().requires("x")]), "UnknownTarget(a)"),
        (app([a().conflicts("x")]), "UnknownTarget(a)"),
        (app([a().required_on("x")]), "UnknownTarget(a)"),
        (app([a().depends("x", &[])]), "UnknownTarget(a)"),
        (app([]).edit("x", |x| x), "UnknownTarget(x)"),
        (app([a().depends("b", &[]), b().depends("a", &[])]), "DependencyCycle(a)"),
        (app([a().depends("a", &[])]), "DependencyCycle(a)"),
        (app([number().default("256")]), "InvalidDefault(a)"),
        (app([number().optional_value("x")]), "InvalidDefault(a)"),
        (app([a().default("x").validator(validate::port())]), "InvalidDefault(a)"),
        (app([a().validator(validate::not(validate::regex("(")))]), "InvalidPattern(a)"),
        (app([Flag::switch("a").words(2)]), "Contradiction(a)"),
        (app([a().words(2).pos(0)]), "Contradiction(a)"),
        (app([a().short_only()]), "NoEffect(a)"),
        (app([a().many().trailing()]), "NoEffect(a)"),
        (app([a().switches()]), "NoEffect(a)"),
        (app([a().reason("b")]), "NoEffect(a)"),
        (app([a().short_alias('x'), b().short('x')]), "Duplicate(b)"),
        (app([a().negatable_as("b"), b()]), "Duplicate(b)"),
        (app([a().hidden_alias("b"), b()]), "Duplicate(b)"),
        (app([a().overrides("x")]), "UnknownTarget(a)"),
        (app([a().last_of("g")]), "LoneGroup(g)"),
        (app([a().env("A")]).variable_names(Case::Lower), "NoEffect(variable_names)"),
        (
            commands(Command::new("a").greedy().flatten([a(), b().env("B")]), Command::new("b")),
            "NoEffect(a)",
        ),
        (
            commands(Command::new("a").greedy().command(Command::new("c")), Command::new("b")),
            "NoEffect(c)",
        ),
        (commands(Command::new("a").external(), Command::new("b").external()), "NoEffect(b)"),
        (
            commands(Command::new("a").command(Command::new("b")), Command::new("a-b")),
            "NoEffect(app-a-b.1)",
        ),
        (
            Parser::new(
                root([]).command(Command::new("a")).command_required().pre_hook(|_| Ok(())),
            ),
            "NoEffect(app)",
        ),
        (app([a().key("k").desc("1"), b().key("k").desc("2")]), "SharedKey(k.desc)"),
        (app([Flag::switch("a").file()]), "Contradiction(a)"),
        (app([Flag::switch("a").secure()]), "Contradiction(a)"),
        (app([number().count().allow_dash()]), "Contradiction(a)"),
        (app([number().count().pos(0)]), "Contradiction(a)"),
        (app([a().chained()]), "Contradiction(a)"),
        (app([a().secure().pos(0)]), "Contradiction(a)"),
        (app([a().secure().optional_value("x")]), "Contradiction(a)"),
        (app([a().mutex("g"), b().exactly_one("x")]), "LoneGroup(g) LoneGroup(x)"),
        (commands(Command::new("a"), Command::new("b").flatten([a(), a()])), "Duplicate(a)"),
        (named([a().namekey("k"), b()], &[("k", "b")]), "NameClash(a)"),
        (named([a().namekey("k"), b().namekey("k")], &[("k", "x")]), "NameClash(b)"),
        (named([a().namekey("k"), b()], &[("k", "help")]), "NameClash(a)"),
        (named([a().namekey("k"), b()], &[("k", "x x")]), "InvalidName(a)"),
        (
            named([a().namekey("k"), Flag::switch("b").negatable()], &[("k", "no-b")]),
            "NameClash(a)",
        ),
        (app([]).system_locale(Locale::new("nl", "damaged")), "InvalidLocale()"),
        (
            Parser::new(optional).user_bundle(bundle(&[("de", &[("k", "x")])])),
            "UnusedTranslation(b)",
        ),
        (app([text("a_b")]).flag_names(Case::Kebab), "NamingConvention(a_b)"),
    ]
}

#[test]
fn each_mistake_is_found_once() {
    let found = faulty().into_iter().map(|(parser, expected)| (kinds(&parser.check()), expected));
    assert_eq!(found.filter(|(found, expected)| found != expected).collect::<Vec<_>>(), []);
}

#[test]
fn what_can_never_take_effect_stops_no_parse() {
    let idle = faulty()
        .into_iter()
        .filter(|(_, found)| found.starts_with("NoEffect") || found.starts_with("SharedKey"));
    for (parser, found) in idle {
        assert_eq!(summary(&parse(&parser, "--help")), "help", "{found}");
    }
}

#[test]
fn a_sound_definition_has_none() {
    let (derived, built) = crate::commands::tree();
    assert_eq!([kinds(&derived.check()), kinds(&built.check())], ["", ""]);
    let own_names = app([text("help").short('h'), text("version"), text("language")]);
    assert_eq!(kinds(&own_names.check()), "");
}

#[cfg(debug_assertions)]
#[test]
fn a_debug_build_checks_the_commands_that_are_typed() {
    let bad = Command::new("bad").flatten([text("a"), text("a")]);
    gives(
        &Parser::new(root([]).command(bad).command(Command::new("good"))),
        &[("good", "good:"), ("bad", "Duplicate(a)")],
    );
}

#[test]
fn a_bad_default_or_pattern_never_lets_a_value_through() {
    gives(&app([Flag::value::<u8>("a").default("x")]), &[("", "InvalidDefault(a)")]);
    assert!(parse(&app([text("a").validator(validate::regex("("))]), "--a x").is_err());
}
