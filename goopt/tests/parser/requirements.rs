//! Groups in rules, and what lifts a requirement.

use goopt::{Args, Command, Commands, Flag, Parser};

use crate::harness::*;

#[derive(Args, Debug)]
#[goopt(name = "app")]
#[expect(dead_code, reason = "read through `Debug`")]
struct Build {
    #[goopt(pos = 0, required, reason = "It names the result.")]
    target: Option<String>,
    #[goopt(at_least_one = "part")]
    docs: bool,
    #[goopt(at_least_one = "part")]
    code: bool,
    #[goopt(in_group = "cache")]
    local: bool,
    #[goopt(in_group = "cache")]
    remote: bool,
    #[goopt(requires = "cache")]
    warm: bool,
    #[goopt(conflicts = "cache")]
    fresh: bool,
    #[goopt(excuses_required)]
    list: bool,
    #[goopt(exclusive)]
    about: bool,
    #[goopt(command)]
    action: Option<Action>,
}

#[derive(Commands, Debug)]
enum Action {
    #[goopt(excuses_required)]
    Completions,
}

fn twins() -> Twins<Build> {
    let switch = Flag::switch;
    let built = root([
        text("target").pos(0).required().reason("It names the result."),
        switch("docs").at_least_one("part"),
        switch("code").at_least_one("part"),
        switch("local").in_group("cache"),
        switch("remote").in_group("cache"),
        switch("warm").requires("cache"),
        switch("fresh").conflicts("cache"),
        switch("list").excuses_required(),
        switch("about").exclusive(),
    ]);
    (Build::parser(), Parser::new(built.command(Command::new("completions").excuses_required())))
}

#[test]
fn a_rule_can_name_a_group() {
    fills(
        &twins(),
        &[
            ("a --docs --code", "target: Some(a), docs: true, code: true"),
            ("a", "MissingArgument(part)"),
            ("a --docs --warm --remote", "target: Some(a), docs: true, remote: true, warm: true"),
            ("a --docs --warm", "MissingRequirement(warm)"),
            ("a --docs --remote --fresh", "Conflict(fresh)"),
        ],
    );
    says(
        &twins(),
        &[
            ("a --docs --warm", "one of these: --local, --remote"),
            ("--docs", "It names the result"),
        ],
    );
    assert_eq!(kinds(&twins().0.check()), "");
}

#[test]
fn a_flag_or_a_command_can_do_without_the_required_ones() {
    fills(
        &twins(),
        &[
            ("--list", "list: true"),
            ("--list=false --docs", "MissingArgument(target)"),
            ("--about", "about: true"),
            ("--about --docs", "Conflict(docs)"),
            ("completions", "action: Some(Completions)"),
        ],
    );
    let unless = app([
        text("name").required_unless("all").required_unless("id"),
        Flag::switch("all"),
        text("id"),
    ]);
    gives(&unless, &[("", "MissingArgument(name)"), ("--id 1", "id=1"), ("--all", "all=true")]);
}

#[derive(Args, Debug)]
#[expect(dead_code, reason = "read through `Debug`")]
struct Client {
    token: String,
    #[goopt(command)]
    action: Action,
}

#[test]
fn a_field_that_needs_a_value_is_never_excused() {
    assert_eq!(kinds(&Client::parser().check()), "NoEffect(token)");
    fills(&Client::parser(), &[("completions", "MissingArgument(token)")]);
}

#[test]
fn a_word_that_was_not_understood_brings_no_error_about_what_is_missing() {
    gives(
        &twins(),
        &[
            ("--nope", "UnknownFlag(nope)"),
            ("--lang a", "UnknownLanguage(language)"),
            ("--docs -x a", "UnknownFlag(x)"),
        ],
    );
    says(&twins(), &[("--docs", "Usage: app")]);
    never_says(&twins(), &[("--nope", "Usage")]);
}
