//! When callbacks run, what they see, and what a failure does.

use std::error::Error;

use goopt::{Args, Call, Command, Commands, Execution, Flag, Outcome, Parser, message};

use crate::harness::*;

/// Logs its command's path, and fails if `--fail` names that path.
fn note(call: &Call<'_>) -> Outcome {
    call.with(|log: &mut Log| log.add(&format!("{};", call.path()))).ok_or("no log")?;
    match call.get_all::<String>("fail").contains(&call.path()) {
        true => Err(message!("broke").into()),
        false => Ok(()),
    }
}

#[derive(Args)]
#[goopt(name = "app")]
#[expect(dead_code, reason = "read by name")]
struct Tool {
    fail: Vec<String>,
    #[goopt(command)]
    steps: Vec<Step>,
}

#[derive(Commands)]
#[expect(dead_code, reason = "read by name")]
enum Step {
    #[goopt(run = note)]
    Db(Db),
    #[goopt(run = note)]
    Resize { width: Option<u8> },
}

#[derive(Commands)]
enum Db {
    #[goopt(run = note)]
    Backup,
}

fn twins(log: &Log) -> Twins<Tool> {
    let built = root([Flag::list::<String>("fail")])
        .chain()
        .command(Command::new("db").run(note).command(Command::new("backup").run(note)))
        .command(Command::new("resize").run(note).flag(Flag::value::<u8>("width")));
    let log = log.clone();
    let hand_on = move |call: &Call<'_>| {
        call.insert(log.clone());
        Ok(())
    };
    let texts = || bundle(&[("en", &[("broke", "it broke")]), ("de", &[("broke", "kaputt")])]);
    both!((Tool::parser(), Parser::new(built)),
        .edit("", |root| root.run(hand_on.clone())).user_bundle(texts()))
}

/// What runs on `execute()`, then the paths that failed.
fn executed(line: &str, keep_going: bool) -> String {
    let log = Log::default();
    let (derived, built) = both!(twins(&log), .keep_going(keep_going));
    let (derived, built) = (parse(&derived, line).unwrap(), parse(&built, line).unwrap());
    assert_eq!(log.take(), "", "a parse alone runs nothing");
    let account = |result: Result<(), goopt::RunError>| {
        let failures = result.as_ref().err().map_or(&[][..], |error| error.failures());
        failures.iter().fold(log.take(), |text, failure| format!("{text} !{}", failure.path()))
    };
    let text = account(derived.execute());
    assert_eq!(text, account(built.execute()));
    text
}

#[test]
fn parent_before_child_and_a_chain_in_order() {
    assert_eq!(executed("resize db backup resize", false), "resize;db;db backup;resize;");
}

#[test]
fn a_failure_stops_the_run() {
    assert_eq!(executed("--fail db db backup resize", false), "db; !db");
}

#[test]
fn keep_going_skips_only_the_children() {
    assert_eq!(executed("--fail db,resize db backup resize", true), "db;resize; !db !resize");
    assert_eq!(
        executed("--fail 'db backup' db backup resize", true),
        "db;db backup;resize; !db backup"
    );
}

#[test]
fn the_error_lists_each_failure_in_the_users_language() {
    let parser = twins(&Log::default()).0.keep_going(true);
    let parsed = parse(&parser, "--lang de --fail 'db backup,resize' db backup resize").unwrap();
    let text = parsed.execute().unwrap_err().to_string();
    let [first, second] = text.lines().collect::<Vec<_>>()[..] else { panic!("{text}") };
    assert!(first.contains("db backup") && first.ends_with("kaputt"), "{first}");
    assert!(second.contains("resize"), "{second}");
}

#[test]
fn callbacks_can_be_stepped_through() {
    let log = Log::default();
    let parsed = parse(&twins(&log).0, "--fail db resize db backup").unwrap();
    let mut steps = parsed.stepwise();
    while let Some(next) = steps.peek() {
        log.add(&format!("[{}]", next.path()));
        if let Some(Err(failure)) = steps.run_next() {
            log.add(&format!("!{}", failure.path()));
        }
    }
    assert_eq!(log.take(), "[][resize]resize;[db]db;!db");
    assert!(steps.run_next().is_none());
    assert_eq!(steps.finish().unwrap_err().failures().len(), 1);
}

#[test]
fn a_parse_can_run_them() {
    use Execution::{AfterParse, OnParse};
    let log = Log::default();
    for (execution, line, summary, ran) in [
        (AfterParse, "db backup", "db: db/backup:", "db;db backup;"),
        (AfterParse, "db backup resize --width x", "InvalidValue(width)", ""),
        (AfterParse, "--fail db db backup", "callbackfailed", "db;"),
        (AfterParse, "resize --help", "help", ""),
        (OnParse, "db backup", "db: db/backup:", "db;db backup;"),
        (OnParse, "resize resize --width x resize", "InvalidValue(width)", "resize;"),
        (OnParse, "resize resize --nope", "UnknownFlag(nope)", ""),
        (OnParse, "--fail resize resize resize --width x", "callbackfailed", "resize;"),
        (OnParse, "resize resize --help", "help", ""),
    ] {
        gives(&both!(twins(&log), .execution(execution)), &[(line, summary)]);
        assert_eq!(log.take(), ran.repeat(2), "{execution:?} {line}");
    }
    parse(&twins(&log).0.execution(AfterParse), "resize").unwrap().execute().unwrap();
    assert_eq!(log.take(), "resize;", "nothing runs twice");
}

#[test]
fn a_failure_during_the_parse_has_status_1_and_is_the_source() {
    let failing = root([]).run(|_| Err(std::io::Error::other("disk full").into()));
    for execution in [Execution::AfterParse, Execution::OnParse] {
        let stop = parse(&Parser::new(failing.clone()).execution(execution), "").unwrap_err();
        assert_eq!((stop.exit_code(), stop.errors().len()), (1, 0));
        assert!(stop.source().unwrap().is::<std::io::Error>());
        assert!(stop.to_string().contains("disk full"));
    }
}

#[test]
fn on_parse_a_callback_can_make_the_file_that_the_next_command_reads() {
    let write = Command::new("write")
        .flag(text("to").pos(0))
        .run(|call| Ok(std::fs::write(call.get::<String>("to").unwrap(), "made")?));
    let read = Command::new("read").flag(text("from").pos(0).file());
    let parser = Parser::new(root([]).chain().command(write).command(read));
    let folder = Folder::new();
    let line = format!("write {0} read {0}", folder.path("made"));
    gives(&parser, &[(&line, "InvalidValue(from)")]);
    let parsed = parse(&parser.execution(Execution::OnParse), &line).unwrap();
    assert_eq!(parsed.get::<String>("from").unwrap(), "made");
}

#[test]
fn a_call_sees_its_own_values_and_the_struct() {
    let log = Log::default();
    let report = |call: &Call<'_>| {
        assert!(call.config::<String>().is_none());
        assert!(call.help().to_string().contains("--width"));
        assert_eq!((call.command().name(), call.translator().language()), ("resize", "de"));
        let (width, tool) = (call.get::<u8>("width"), call.config::<Tool>());
        let seen = format!("{width:?} {:?};", tool.map(|tool| tool.steps.len()));
        call.with(|log: &mut Log| log.add(&seen));
        Ok(())
    };
    let parser = twins(&log).0.edit("resize", |resize| resize.run(report));
    let line = "resize --width 4 resize --lang de";
    parse(&parser, line).unwrap().execute().unwrap();
    assert_eq!(log.take(), "Some(4) Some(2);None Some(2);");
    parse(&parser.execution(Execution::OnParse), line).unwrap();
    assert_eq!(log.take(), "Some(4) None;None None;");
}

#[test]
fn kept_values_last_for_one_run() {
    let parser = Parser::new(root([]).run(|call| {
        assert_eq!(call.insert(1_u8), None);
        assert_eq!(call.insert(2_u8), Some(1));
        call.insert("other");
        assert_eq!(call.with(|n: &mut u8| (*n, call.take::<&str>())), Some((2, Some("other"))));
        Err("ran".into())
    }));
    let parsed = parse(&parser, "").unwrap();
    for _ in 0..2 {
        assert_eq!(parsed.execute().unwrap_err().failures()[0].error().to_string(), "ran");
    }
}
