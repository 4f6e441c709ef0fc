//! Reading and changing a result.

use goopt::{Flag, Source};

use crate::commands::{Action, Server, chain, tree};
use crate::harness::*;

#[test]
fn names_resolve_in_the_scope_of_the_last_command() {
    let parsed = parse(&tree().1, "--level 1 server start").unwrap();
    assert_eq!(parsed.path(), "server start");
    assert_eq!(
        (parsed.get("level"), parsed.source("level")),
        (Some(1_u8), Some(Source::CommandLine))
    );
    assert_eq!((parsed.get("port"), parsed.source("port")), (Some(80_u16), Some(Source::Default)));
    assert_eq!((parsed.get::<u8>("workers"), parsed.source("workers")), (None, None));
    assert_eq!((parsed.get::<bool>("long"), parsed.source("long")), (None, None));
}

#[test]
fn each_command_has_its_own_scope() {
    let parsed = parse(&chain().0, "resize --width 4 copy a resize --width 1").unwrap();
    let seen = |scope: &goopt::Scope<'_>| (scope.get::<u32>("width"), scope.positionals().len());
    let scopes: Vec<_> = parsed.commands().iter().map(seen).collect();
    assert_eq!(scopes, [(Some(4), 0), (None, 1), (Some(1), 0)]);
    assert_eq!(parsed.get::<u32>("width"), Some(1));
}

#[test]
fn get_all_gives_a_list_or_the_one_value() {
    let parser = app([Flag::list::<u8>("many"), Flag::value::<u8>("one").alias("uno")]);
    let parsed = parse(&parser, "--many 1,2 --one 3").unwrap();
    assert_eq!(parsed.get_all::<u8>("many"), [1, 2]);
    assert_eq!(parsed.get_all::<u8>("uno"), [3]);
    assert_eq!(parsed.get::<u8>("many"), Some(2));
    assert_eq!(parse(&parser, "").unwrap().get_all::<u8>("many"), [0; 0]);
}

#[test]
#[should_panic(expected = "`level` does not hold")]
fn a_wrong_type_panics_even_with_no_value() {
    let _ = parse(&tree().1, "server").unwrap().get::<String>("level");
}

#[test]
#[should_panic(expected = "`level` does not hold")]
fn setting_a_wrong_type_panics() {
    parse(&tree().1, "server").unwrap().set("level", "high");
}

#[test]
fn set_and_remove_reach_the_struct() {
    let mut parsed = parse(&tree().0, "-v --level 1 server -p 1").unwrap();
    assert!(parsed.set("port", 2_u16));
    assert_eq!(parsed.action, Action::Server(Server { port: 2, step: None }));
    assert_eq!((parsed.get("port"), parsed.source("port")), (Some(2_u16), Some(Source::Program)));

    assert!(parsed.remove("port") && parsed.remove("level") && parsed.remove("verbose"));
    assert_eq!(parsed.action, Action::Server(Server { port: 80, step: None }));
    assert_eq!((parsed.level, parsed.verbose, parsed.flags()), (None, false, vec![]));
    assert!(!parsed.set("nope", 1) && !parsed.remove("nope"));
}

#[test]
fn a_value_that_the_struct_needs_cannot_be_removed() {
    let mut parsed = parse(&chain().0, "resize --width 4").unwrap();
    assert!(!parsed.remove("width"));
    assert_eq!(parsed.get::<u32>("width"), Some(4));
}

#[test]
fn a_list_is_set_whole_or_to_one_item() {
    let mut parsed = parse(&app([Flag::list::<u8>("n")]), "--n 1").unwrap();
    parsed.set("n", vec![2_u8, 3]);
    assert_eq!(parsed.get_all::<u8>("n"), [2, 3]);
    parsed.set("n", 4_u8);
    assert_eq!(parsed.get_all::<u8>("n"), [4]);
}

#[test]
fn a_parser_is_reusable_from_many_threads() {
    let parser = &tree().0;
    std::thread::scope(|scope| {
        for level in 0..4 {
            scope.spawn(move || {
                assert!(parser.try_parse_str("-v --nope").is_err());
                let parsed = parser.try_parse_str(&format!("--level {level} list")).unwrap();
                assert_eq!((parsed.level, parsed.verbose), (Some(level), false));
            });
        }
    });
}
