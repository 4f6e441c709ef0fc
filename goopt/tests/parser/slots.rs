//! Which positional gets which word when there are too few for all.

use std::io::Write;

use goopt::{Args, Commands};

use crate::harness::*;

#[derive(Commands, Debug)]
#[expect(dead_code, reason = "read through `Debug`")]
enum Action {
    List,
    Show {
        #[goopt(pos = 0)]
        what: String,
    },
}

#[derive(Args, Debug)]
#[expect(dead_code, reason = "read through `Debug`")]
struct Board {
    #[goopt(pos = 0, env = "URL")]
    url: String,
    #[goopt(config_file)]
    config: Option<std::path::PathBuf>,
    #[goopt(command)]
    action: Option<Action>,
}

#[test]
fn a_positional_that_another_source_sets_leaves_the_command_alone() {
    fills(
        &Board::parser(),
        &[
            ("URL=u list", "url: u, action: Some(List)"),
            ("URL=u show list", "url: u, action: Some(Show { what: list })"),
            ("URL=u other list", "url: other, action: Some(List)"),
            ("URL=u list list", "url: list, action: Some(List)"),
            ("URL=u help", "help"),
            ("list", "url: list"),
        ],
    );
    fills(&Board::parser().config([("url", "c")]), &[("list", "url: c, action: Some(List)")]);
    let folder = Folder::new();
    let file = folder.file("c.json", r#"{"url": "f"}"#);
    let board = parse(&Board::parser(), &format!("list --config {file}")).unwrap();
    assert!(board.url == "f" && matches!(board.action, Some(Action::List)));
}

#[test]
fn a_configuration_is_read_once_however_often_the_line_is() {
    let reads = Log::default();
    let log = reads.clone();
    let config = text("config").config_file_with(move |_| {
        log.clone().write_all(b"read")?;
        Ok(vec![("name".into(), "x".into())])
    });
    let parser = app([config, text("name"), text("first").pos(0), text("last").pos(1).required()]);
    gives(&parser, &[("--config c 5", "config=c name=x(Config) last=5")]);
    assert_eq!(reads.take(), "read");
}

#[derive(Args, Debug)]
#[expect(dead_code, reason = "read through `Debug`")]
struct Count {
    #[goopt(pos = 0)]
    first: Option<String>,
    #[goopt(pos = 1, env = "LAST")]
    last: String,
    #[goopt(command)]
    action: Option<Action>,
}

#[test]
fn an_optional_positional_yields_to_a_required_one() {
    fills(
        &Count::parser(),
        &[
            ("5", "last: 5"),
            ("2 5", "first: Some(2), last: 5"),
            ("LAST=9 2", "first: Some(2), last: 9"),
            ("--last 9 2", "first: Some(2), last: 9"),
            ("5 list", "last: 5, action: Some(List)"),
            ("5 list list", "first: Some(5), last: list, action: Some(List)"),
            ("", "MissingArgument(last)"),
        ],
    );
}

#[derive(Args, Debug)]
#[expect(dead_code, reason = "read through `Debug`")]
struct CopyFiles {
    #[goopt(pos = 0, required)]
    sources: Vec<String>,
    #[goopt(pos = 1)]
    target: String,
}

#[test]
fn a_list_leaves_a_word_for_the_last_positional() {
    fills(
        &CopyFiles::parser(),
        &[
            ("a b c", "sources: [a, b], target: c"),
            ("a b --target c", "sources: [a, b], target: c"),
            ("a", "MissingArgument(target)"),
        ],
    );
    assert_eq!(kinds(&CopyFiles::parser().check()), "");
}
