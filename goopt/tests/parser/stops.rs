//! Stops that the application asks for, and output that fails.

use std::io::{self, Write};
use std::process::ExitCode;

use goopt::i18n::Message;
use goopt::{Args, Command, Commands, Flag, Parsed, Parser, message};

use crate::harness::*;

#[derive(Commands, Debug)]
#[goopt(name = "app")]
enum Action {
    Count(Range),
}

#[derive(Args, Debug)]
#[goopt(verify = in_order)]
struct Range {
    from: u8,
    to: u8,
}

fn in_order(range: &Range) -> Result<(), Message> {
    if range.from <= range.to { Ok(()) } else { Err(message!("backwards")) }
}

fn twins() -> Twins<Action> {
    let count = Command::new("count")
        .flatten(["from", "to"].map(|name| Flag::value::<u8>(name).required()));
    let count = count.verify(|scope| {
        in_order(&Range { from: scope.get("from").unwrap(), to: scope.get("to").unwrap() })
    });
    let twins = (Action::parser(), Parser::new(root([]).command(count).command_required()));
    both!(twins, .user_bundle(bundle(&[("de", &[("backwards", "Rückwärts.")])])))
}

#[test]
fn verify_gives_a_usage_error_in_the_users_language() {
    gives(
        &twins(),
        &[
            ("count --from 2 --to 1", "Rejected(count)"),
            ("count --from 2 --to x", "InvalidValue(to)"),
        ],
    );
    let line = "count --from 2 --to 1 --lang de";
    says(&twins(), &[(line, "Fehler: Rückwärts."), (line, "app count --help")]);
    assert_eq!(ExitCode::from(parse(&twins().0, line).unwrap_err()), ExitCode::from(2));
}

#[test]
fn a_value_that_the_application_sets_is_not_verified() {
    let mut parsed = parse(&twins().0, "count --from 1 --to 2 --lang de").unwrap();
    assert!(parsed.set("from", 9_u8));
    assert!(matches!(*parsed, Action::Count(Range { from: 9, .. })));
    assert!(
        Parsed::usage_error(&parsed, message!("backwards"))
            .to_string()
            .starts_with("Fehler: Rückwärts.")
    );
}

#[test]
fn a_command_that_is_given_nothing_can_show_its_help() {
    let pack = Command::new("pack").help_if_empty().flag(text("into").required().env("INTO"));
    let parser = Parser::new(root([Flag::switch("quiet")]).command(pack));
    for line in ["pack", "--quiet pack", "pack --lang en"] {
        let stop = parse(&parser, line).unwrap_err();
        assert!(stop.exit_code() == 2 && stop.to_string().contains("Print help"), "{line}: {stop}");
    }
    gives(
        &parser,
        &[
            ("pack --quiet", "MissingArgument(into)"),
            ("INTO=a pack", "pack: into=a(Environment)"),
            ("pack -x", "UnknownFlag(x) MissingArgument(into)"),
        ],
    );
}

struct Failing(io::ErrorKind);

impl Write for Failing {
    fn write(&mut self, _: &[u8]) -> io::Result<usize> {
        Err(self.0.into())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[test]
fn help_that_cannot_be_written_is_no_success() {
    for (failure, status) in [(io::ErrorKind::StorageFull, 1), (io::ErrorKind::BrokenPipe, 0)] {
        let errors = Log::default();
        let stop = parse(&app([]).output(Failing(failure), errors.clone()), "--help").unwrap_err();
        stop.print();
        assert_eq!(
            (stop.exit_code(), errors.take().contains("cannot be written")),
            (status, status == 1)
        );
    }
}

#[test]
fn a_mistyped_edit_stops_the_parse_in_every_build() {
    let parser = || Parser::new(root([text("user")]).command(Command::new("add")));
    gives(&parser().edit("ad", |add| add), &[("", "UnknownTarget(ad)")]);
    gives(
        &parser().edit("", |root| root.edit_flag("usr", Flag::required)),
        &[("add", "UnknownTarget(usr)")],
    );
}

#[test]
fn a_commands_hooks_can_cover_the_commands_below_it() {
    let log = Log::default();
    let note = |text: &'static str| {
        let log = log.clone();
        move |_: &goopt::Call<'_>| {
            log.add(text);
            Ok(())
        }
    };
    let after = log.clone();
    let wipe = Command::new("wipe").pre_hook(note("own ")).run(note("wipe "));
    let admin =
        Command::new("admin").command(wipe).command_required().pre_hook(note("admin ")).post_hook(
            move |_, _| {
                after.add("after");
                Ok(())
            },
        );
    let parser =
        Parser::new(root([]).command(admin.hooks_cover_subcommands())).pre_hook(note("all "));
    parse(&parser, "admin wipe").unwrap().execute().unwrap();
    assert_eq!(
        (log.take(), kinds(&parser.check())),
        ("all admin own wipe after".into(), String::new())
    );
}
