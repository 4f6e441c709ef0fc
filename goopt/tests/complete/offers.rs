//! What is offered where.

use crate::run;

fn reply(shell: &str, line: &str) -> String {
    let line = format!("completion {line}");
    let (status, out, err) = run(&[("GOOPT_COMPLETE", &line)], &["--goopt-complete", shell]);
    assert_eq!((status, err.as_str()), (0, ""));
    out
}

/// The first line of the reply, then each word.
fn offered(line: &str) -> String {
    let reply = reply("fish", line);
    reply.lines().map(|line| line.split('\t').next().unwrap()).collect::<Vec<_>>().join("|")
}

#[test]
fn commands_are_those_that_the_parser_would_take() {
    assert_eq!(offered(""), "words|trip|help");
    assert_eq!(offered("--color trip "), "words|book|help");
    assert_eq!(offered("help trip "), "words|book");
    assert_eq!(offered("trip book tr"), "paths:");
}

#[test]
fn flags_are_inherited_and_hidden_ones_left_out() {
    assert_eq!(offered("--"), "words|--output|--color|--no-color|--language|--help");
    assert_eq!(offered("trip book --o"), "words|--output");
    assert_eq!(offered("trip book --t"), "words|--to");
    assert_eq!(offered("trip --t"), "words");
    assert_eq!(offered("trip book -t"), "words|-t");
    assert_eq!(offered("--help --s"), "words|--style|--search");
    assert_eq!(offered("trip book -- --"), "paths:");
}

#[test]
fn values_follow_their_flag_in_any_form() {
    assert_eq!(offered("trip book --to N"), "words|New York|New Delhi");
    assert_eq!(offered("trip book --to=Z"), "words|--to=Zürich");
    assert_eq!(offered("trip book -tZ"), "words|-tZürich");
    assert_eq!(offered("trip book --seat row:back,row:f"), "words|row:back,row:front");
    assert_eq!(offered("--color="), "words|--color=true|--color=false");
    assert_eq!(offered("--lang=de"), "words|--lang=de");
    assert_eq!(offered("--help --style t"), "words|tree");
}

#[test]
fn paths_are_left_to_the_shell() {
    assert_eq!(offered("--output "), "paths:");
    assert_eq!(offered("--output=a"), "paths:--output=");
    assert_eq!(offered("trip > "), "paths:");
}

#[test]
fn the_line_chooses_the_language() {
    assert_eq!(reply("fish", "--lang de trip b"), "words\nbuchen\tEine Reise buchen\n");
    assert_eq!(offered("--lang de trip bo"), "words|book");
    assert_eq!(offered("--lang de trip buchen --ü"), "words|--übersicht");
}

#[test]
fn a_language_is_listed_with_its_own_name() {
    let reply = reply("fish", "--language ");
    assert!(reply.contains("\nde\tDeutsch\n") && reply.contains("\nen\tEnglish\n"), "{reply}");
}

#[test]
fn powershell_gets_quoted_words_and_no_empty_tooltip() {
    let reply = reply("powershell", "trip book --to St");
    assert_eq!(reply, "words\n'St. John''s'\tSt. John's\tSt. John's\n");
}

#[test]
fn powershell_gets_only_the_token_that_it_replaces() {
    for (line, inserted) in [
        ("--seat row:f", "row:front"),
        ("--seat=row:f", "--seat=row:front"),
        ("--seat row:back,row:f", "row:front"),
        ("--seat=row:back,row:f", "row:front"),
        ("--seat 'row:back,row:f", "'row:back,row:front'"),
    ] {
        let reply = reply("powershell", &format!("trip book {line}"));
        assert_eq!(reply, format!("words\n{inserted}\trow:front\trow:front\n"), "{line}");
    }
}

#[test]
fn a_substitution_is_one_value() {
    assert_eq!(offered("--output (mktemp -p trip) tr"), "words|trip");
}
