//! Flags that undo earlier ones.

use goopt::{Args, Flag, Parsed};

use crate::harness::*;

#[derive(Args, Debug)]
#[goopt(name = "app")]
#[expect(dead_code, reason = "read through `Debug`")]
struct Search {
    #[goopt(short, overrides = exact, env = "IGNORE")]
    ignore_case: bool,
    #[goopt(short, env = "EXACT")]
    exact: bool,
    #[goopt(short = 't', last_of = "sort")]
    by_time: bool,
    #[goopt(short = 'k', last_of = "sort")]
    keys: Vec<String>,
    #[goopt(negatable = "plain", env = "COLOR")]
    color: Option<String>,
    #[goopt(negatable, env = "TAG")]
    tag: Vec<String>,
    #[goopt(overrides = only)]
    only: Vec<String>,
    #[goopt(negatable = "show")]
    hide: Option<bool>,
}

fn twins() -> Twins<Search> {
    let list = Flag::list::<String>;
    let built = app([
        Flag::switch("ignore-case").short('i').overrides("exact").env("IGNORE"),
        Flag::switch("exact").short('e').env("EXACT"),
        Flag::switch("by-time").short('t').last_of("sort"),
        list("keys").short('k').last_of("sort"),
        text("color").negatable_as("plain").env("COLOR"),
        list("tag").negatable().env("TAG"),
        list("only").overrides("only"),
        Flag::switch("hide").negatable_as("show"),
    ]);
    (Search::parser(), built)
}

#[test]
fn the_later_of_two_wins_both_ways() {
    fills(
        &twins(),
        &[
            ("-i -e", "exact: true"),
            ("-ei", "ignore_case: true"),
            ("-iei", "ignore_case: true"),
            ("-i --exact=false", "ignore_case: true"),
            ("IGNORE=1 -e", "exact: true"),
            ("IGNORE=1 EXACT=1", "Conflict(exact)"),
            ("-k a -t -k b -k c", "keys: [b, c]"),
            ("-k a -t", "by_time: true"),
            ("--only a --only b,c", "only: [b, c]"),
        ],
    );
}

#[test]
fn a_negation_resets_whatever_came_before() {
    fills(
        &twins(),
        &[
            ("--color red --plain", ""),
            ("--plain --color red", "color: Some(red)"),
            ("COLOR=red --plain", ""),
            ("--no-color", "UnknownFlag(no-color)"),
            ("--plain=red", "UnexpectedValue(color)"),
            ("TAG=x --tag a --no-tag --tag b", "tag: [b]"),
            ("TAG=x --no-tag", ""),
            ("--hide --show", "hide: Some(false)"),
        ],
    );
    let configured = both!(twins(), .config([("tag", "x")]).edit("", |root| root.edit_flag("color", |color| color.default("auto"))));
    fills(&configured, &[("--no-tag --color red --plain", "color: Some(auto)")]);
}

#[test]
fn every_occurrence_is_kept_in_order() {
    let parsed = parse(&twins().0, "-k a,b -tie --no-tag --color=red").unwrap();
    let all = Parsed::occurrences(&parsed);
    let found: Vec<_> =
        all.iter().map(|one| (one.name(), one.index(), one.is_overridden())).collect();
    let expected = [
        ("keys", 1, true),
        ("by-time", 3, false),
        ("ignore-case", 3, true),
        ("exact", 3, false),
        ("tag", 4, false),
        ("color", 5, false),
    ];
    assert_eq!(found, expected);
    assert!(all[0].values() == ["a,b"] && all[4].is_negated() && all[5].values() == ["red"]);
}
