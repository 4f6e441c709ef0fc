//! Programs that pass words on to others.

use goopt::{Args, Command, Commands, Flag, Parser};

use crate::harness::*;

#[derive(Args, Debug)]
#[goopt(name = "app")]
#[expect(dead_code, reason = "read through `Debug`")]
struct Wrap {
    #[goopt(short)]
    verbose: bool,
    #[goopt(command)]
    action: Option<Action>,
}

#[derive(Commands, Debug)]
#[expect(dead_code, reason = "read through `Debug`")]
enum Action {
    #[goopt(namekey = "run")]
    Run {
        #[goopt(pos = 0)]
        host: String,
        #[goopt(rest, trailing)]
        program: Vec<String>,
    },
    Test {
        #[goopt(rest)]
        filters: Vec<String>,
        #[goopt(rest, after_dashes)]
        harness: Vec<String>,
    },
    #[goopt(external)]
    Other(Vec<String>),
}

fn twins() -> Twins<Wrap> {
    let rest = |name| Flag::list::<String>(name).rest();
    let built = root([Flag::switch("verbose").short('v')])
        .command(
            Command::new("run")
                .namekey("run")
                .flatten([text("host").pos(0).required(), rest("program").trailing()]),
        )
        .command(Command::new("test").flatten([rest("filters"), rest("harness").after_dashes()]))
        .command(Command::new("other").external().flag(rest("words")));
    (Wrap::parser(), Parser::new(built))
}

#[test]
fn flags_end_at_the_first_trailing_word() {
    fills(
        &twins(),
        &[
            (
                "run h -v rm -v --help --lang xx -- x",
                "verbose: true, action: Some(Run { host: h, program: [rm, -v, --help, --lang, xx, --, x] })",
            ),
            ("run h -- -x", "action: Some(Run { host: h, program: [-x] })"),
            ("run h -x", "UnknownFlag(x)"),
            ("run h --help", "help"),
        ],
    );
}

#[test]
fn the_words_after_dashes_stay_apart() {
    fills(
        &twins(),
        &[
            ("test a b -- c -- -v", "action: Some(Test { filters: [a, b], harness: [c, --, -v] })"),
            ("test -- a", "action: Some(Test { harness: [a] })"),
            ("test a", "action: Some(Test { filters: [a] })"),
        ],
    );
    let single = app([text("last").pos(0).after_dashes()]);
    gives(
        &single,
        &[("-- a", "last=a"), ("a", "UnexpectedArgument(a)"), ("-- a b", "UnexpectedArgument(b)")],
    );
}

#[test]
fn an_unknown_command_is_external() {
    fills(
        &twins(),
        &[
            ("-v deploy -v --help", "verbose: true, action: Some(Other([deploy, -v, --help]))"),
            ("other x", "action: Some(Other([other, x]))"),
            ("help", "help"),
        ],
    );
    let translated = both!(twins(), .user_bundle(bundle(&[("de", &[("run", "starte")])])));
    fills(
        &translated,
        &[
            ("LANG=de starte h", "action: Some(Run { host: h })"),
            ("starte h", "action: Some(Other([starte, h]))"),
        ],
    );
}
