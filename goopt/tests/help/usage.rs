//! The usage line.

use goopt::help::Section;
use goopt::{Command, Flag};

use crate::fixtures::parser;

#[track_caller]
fn check(root: Command, path: &str, expected: &str) {
    let usage = parser(root).help(path).unwrap().section(Section::Usage).to_string();
    assert_eq!(usage, format!("Usage: {expected}\n"));
}

fn word(name: &'static str) -> Flag {
    Flag::value::<String>(name)
}

fn app(flags: impl IntoIterator<Item = Flag>) -> Command {
    Command::new("app").flatten(flags)
}

#[test]
fn a_required_choice_is_spelled_out() {
    let stdin = || Flag::switch("stdin").exactly_one("source");
    let others = [Flag::switch("a").mutex("m"), word("old").exactly_one("source").hidden()];
    let root = app([stdin(), word("from").exactly_one("source")]).flatten(others);
    check(root, "", "app [OPTIONS] <--stdin|--from <FROM>>");
    let root =
        app([word("to").pos(0).required(), word("file").pos(1).exactly_one("source"), stdin()]);
    check(root, "", "app [OPTIONS] <TO> <--stdin|FILE>");
}

#[test]
fn a_parents_positionals_stand_before_the_command() {
    let dump = Command::new("dump").flag(word("table").pos(0));
    let root = || app([word("file").pos(0).required()]).command(dump.clone());
    check(root(), "dump", "app <FILE> dump [OPTIONS] [TABLE]");
    assert_eq!(parser(root()).try_parse_str("f dump t").unwrap().path(), "dump");
}

#[test]
fn a_gap_between_slots_takes_a_word() {
    check(app([word("a").pos(0), word("c").pos(2)]), "", "app [OPTIONS] [A] [_] [C]");
    let hidden = word("a").pos(0).required().hidden();
    check(app([hidden, word("b").pos(1).required()]), "", "app [OPTIONS] <_> <B>");
    check(app([word("z").pos(4_000_000_000)]), "", "app [OPTIONS] [_]... [Z]");
}

#[test]
fn a_list_shows_where_one_word_is_split() {
    let tag = || Flag::list::<String>("tag").required();
    check(app([tag()]), "", "app [OPTIONS] --tag <TAG>[,...]");
    check(app([tag().delimiters("")]), "", "app [OPTIONS] --tag <TAG>");
    check(app([tag().delimiters_with(|c| c == '+')]), "", "app [OPTIONS] --tag <TAG>[+...]");
    check(app([tag().delimiters(" ")]), "", "app [OPTIONS] --tag \"<TAG> ...\"");
}

#[test]
fn several_words_and_optional_values() {
    let shown = |flag: Flag, expected: &str| {
        check(app([flag.required()]), "", &format!("app [OPTIONS] {expected}"));
    };
    shown(word("set").value_names(["NAME", "VALUE"]), "--set <NAME> <VALUE>");
    shown(word("at").words(2), "--at <AT> <AT>");
    shown(word("to").value_names(["A", "B"]).words(1..=2), "--to <A> [<B>]");
    shown(word("run").terminator(";"), "--run <RUN>... [;]");
    shown(word("color").optional_value("auto").words(0..=1), "--color [<COLOR>]");
    shown(word("color").optional_value("auto"), "--color[=<COLOR>]");
    shown(word("type").short('t').short_only().negatable(), "-t <TYPE>");
}

#[test]
fn words_after_the_dashes_come_last() {
    let harness = || Flag::list::<String>("args").rest().after_dashes();
    check(app([harness(), word("filter").pos(0)]), "", "app [OPTIONS] [FILTER] [-- <ARGS>...]");
    check(app([harness().required()]), "", "app [OPTIONS] -- <ARGS>...");
    check(app([harness()]).command(Command::new("sub")), "sub", "app sub [OPTIONS]");
}

#[test]
fn at_least_one_is_a_required_choice() {
    let flags = ["a", "b"].map(|name| Flag::switch(name).at_least_one("g"));
    check(app(flags), "", "app [OPTIONS] <--a|--b>");
}

#[test]
fn a_local_flag_stands_before_the_subcommand() {
    let root =
        app([word("db").required().local(), word("key").required()]).command(Command::new("sub"));
    check(root.clone(), "sub", "app --db <DB> sub [OPTIONS] --key <KEY>");
    assert!(parser(root).try_parse_str("--db d sub --key k").is_ok());
}

#[test]
fn what_excuses_the_required_has_a_line_of_its_own() {
    let root = app([word("file").pos(0).required(), Flag::switch("themes").excuses_required()])
        .command(Command::new("completions").excuses_required());
    let lines =
        "app [OPTIONS] <FILE> [COMMAND]\n       app --themes\n       app completions [OPTIONS]";
    check(root.clone(), "", lines);
    check(root, "completions", "app completions [OPTIONS]");
}
