//! Slots, gaps, names and surplus words.

use goopt::{Args, Command, Commands, Flag, Parser};

use crate::harness::*;

#[derive(Args, Debug, PartialEq)]
struct Copy {
    #[goopt(pos = 0)]
    input: String,
    #[goopt(pos = 1, default = "-")]
    output: String,
    #[goopt(rest)]
    extra: Vec<String>,
}

fn copy() -> Twins<Copy> {
    let (input, output) = (text("input").pos(0).required(), text("output").pos(1).default("-"));
    (Copy::parser(), app([input, output, Flag::list::<String>("extra").rest()]))
}

#[derive(Args)]
struct Gaps {
    #[goopt(pos = 2)]
    third: Option<u8>,
    #[goopt(pos = 0)]
    first: Option<String>,
}

fn gaps() -> Twins<Gaps> {
    (Gaps::parser(), app([Flag::value::<u8>("third").pos(2), text("first").pos(0)]))
}

#[test]
fn words_fill_slots_in_order() {
    gives(
        &copy(),
        &[
            ("a", "input=a"),
            ("a b", "input=a output=b"),
            ("a b c d,e", "input=a output=b extra=c+d,e"),
            ("''", "input="),
            ("help", "input=help"),
            ("", "MissingArgument(input)"),
        ],
    );
    says(&copy(), &[("", "<INPUT>")]);
    let expected = Copy { input: "a".into(), output: "-".into(), extra: vec![] };
    assert_eq!(*parse(&copy().0, "a").unwrap(), expected);
}

#[test]
fn a_name_wins_and_the_words_move_on() {
    gives(
        &copy(),
        &[
            ("--input a b", "input=a output=b"),
            ("b --input a", "input=a output=b"),
            ("a --output b c", "input=a output=b extra=c"),
            ("c --output b --input a", "input=a output=b extra=c"),
            ("--output b", "MissingArgument(input)"),
        ],
    );
}

#[test]
fn words_in_gaps_are_unbound_and_surplus_words_are_errors() {
    gives(
        &gaps(),
        &[
            ("a b 3", "third=3 first=a <b>"),
            ("a b", "first=a <b>"),
            ("--first a b 3", "third=3 first=a <b>"),
            ("a b x", "InvalidValue(third)"),
            ("a b 3 d", "UnexpectedArgument(d)"),
            ("a b 3 --third 4", "UnexpectedArgument(3)"),
        ],
    );
    let parsed = parse(&gaps().0, "a b 3").unwrap();
    assert_eq!((parsed.first.as_deref(), parsed.third), (Some("a"), Some(3)));
}

#[test]
fn the_last_slot_can_be_a_list() {
    #[derive(Args)]
    struct Sum {
        #[goopt(pos = 0, required)]
        terms: Vec<i32>,
    }
    let twins = (Sum::parser(), app([Flag::list::<i32>("terms").pos(0).required()]));
    gives(
        &twins,
        &[
            ("", "MissingArgument(terms)"),
            ("1,2", "InvalidValue(terms)"),
            ("x 1 y", "InvalidValue(terms) InvalidValue(terms)"),
        ],
    );
    assert_eq!(parse(&twins.0, "1 -2 3").unwrap().terms, [1, -2, 3]);
    gives(&app([Flag::list::<i32>("n").pos(0).delimiters(",")]), &[("1,2 3", "n=1+2+3")]);
}

#[test]
fn an_unbound_command_keeps_surplus_words() {
    #[derive(Args)]
    #[goopt(unbound)]
    struct Loose {}
    gives(&(Loose::parser(), Parser::new(root([]).unbound())), &[("a b", "<a> <b>")]);

    #[derive(Commands)]
    enum Verb {
        #[goopt(unbound)]
        Echo,
        Quit,
    }
    let built = root([]).command(Command::new("echo").unbound()).command(Command::new("quit"));
    gives(
        &(Verb::parser(), Parser::new(built)),
        &[("echo a quit", "echo: <a> <quit>"), ("quit a", "UnexpectedArgument(a)")],
    );
}

#[test]
fn positionals_are_not_inherited() {
    gives(
        &Parser::new(root([text("site").pos(0)]).command(Command::new("run"))),
        &[("a run", "site=a run:"), ("run a", "UnexpectedArgument(a)")],
    );
}

#[test]
fn a_positional_has_the_other_sources() {
    gives(
        &app([text("host").pos(0).required().env("HOST")]),
        &[("HOST=a", "host=a(Environment)"), ("HOST=a b", "host=b")],
    );
}

#[test]
fn the_listing_has_index_slot_value_and_flag() {
    let parsed = parse(&gaps().1.edit("", Command::unbound), "a --third 3 b -- c").unwrap();
    let listed: Vec<_> = (parsed.positionals().into_iter())
        .map(|word| (word.index(), word.slot(), word.value().to_str().unwrap(), word.flag()))
        .collect();
    assert_eq!(listed, [(1, 0, "a", Some("first")), (4, 1, "b", None), (6, 3, "c", None)]);
}
