//! The order of hooks, and whose error wins.

use std::error::Error;

use goopt::{Call, Command, Execution, Flag, HookOrder, Outcome, Parser};

use crate::harness::*;

type Failed<'a> = Option<&'a (dyn Error + Send + Sync + 'static)>;

/// A step that logs its name, and fails if `--fail` holds that name.
fn step(log: &Log, name: &'static str) -> impl Fn(&Call<'_>) -> Outcome + use<> {
    let log = log.clone();
    move |call| {
        log.add(&format!("{name} "));
        match call.get_all::<String>("fail").iter().any(|failing| failing == name) {
            true => Err(name.into()),
            false => Ok(()),
        }
    }
}

/// A step that also logs the error that it gets.
fn after(log: &Log, name: &'static str) -> impl Fn(&Call<'_>, Failed<'_>) -> Outcome + use<> {
    let (log, step) = (log.clone(), step(log, name));
    move |call, error| {
        log.add(&error.map(|error| format!("{error}>")).unwrap_or_default());
        step(call)
    }
}

fn parser(log: &Log) -> Parser {
    let run = Command::new("run")
        .pre_hook(step(log, "c1"))
        .pre_hook(step(log, "c2"))
        .post_hook(after(log, "C1"))
        .post_hook(after(log, "C2"))
        .run(step(log, "run"));
    let idle = Command::new("idle").command(Command::new("leaf"));
    let busy = Command::new("busy").run(step(log, "busy")).command(Command::new("leaf"));
    let root = root([Flag::list::<String>("fail")]).version("1").chain();
    Parser::new(root.command(run).command(idle).command(busy))
        .pre_hook(step(log, "g1"))
        .pre_hook(step(log, "g2"))
        .post_hook(after(log, "G1"))
        .post_hook(after(log, "G2"))
}

/// Each line runs these steps, and ends with this result.
#[track_caller]
fn runs(order: HookOrder, cases: &[(&str, &str)]) {
    let log = Log::default();
    for (line, expected) in cases {
        let result = parse(&parser(&log).hook_order(order), line).unwrap().execute();
        let result = result.map_or_else(|e| e.failures()[0].error().to_string(), |()| "ok".into());
        assert_eq!(format!("{}= {result}", log.take()), *expected, "{line}");
    }
}

#[test]
fn post_hooks_mirror_pre_hooks() {
    runs(HookOrder::GlobalFirst, &[("run", "g1 g2 c1 c2 run C2 C1 G2 G1 = ok")]);
    runs(HookOrder::CommandFirst, &[("run", "c1 c2 g1 g2 run G2 G1 C2 C1 = ok")]);
}

#[test]
fn hooks_wrap_each_callback_and_each_last_command() {
    runs(
        HookOrder::default(),
        &[
            ("", "g1 g2 G2 G1 = ok"),
            ("idle leaf", "g1 g2 G2 G1 = ok"),
            ("idle idle", "g1 g2 G2 G1 g1 g2 G2 G1 = ok"),
            ("busy leaf", "g1 g2 busy G2 G1 g1 g2 G2 G1 = ok"),
        ],
    );
}

#[test]
fn every_post_hook_runs_and_the_first_cause_wins() {
    runs(
        HookOrder::default(),
        &[
            ("run --fail g1", "g1 g1>C2 g1>C1 g1>G2 g1>G1 = g1"),
            ("run --fail c1,G1", "g1 g2 c1 c1>C2 c1>C1 c1>G2 c1>G1 = c1"),
            ("run --fail run,C2", "g1 g2 c1 c2 run run>C2 run>C1 run>G2 run>G1 = run"),
            ("run run --fail C2,G2", "g1 g2 c1 c2 run C2 C1 G2 G1 = G2"),
        ],
    );
}

#[test]
fn help_and_version_run_nothing() {
    let log = Log::default();
    for execution in [Execution::AfterParse, Execution::OnParse] {
        gives(
            &parser(&log).execution(execution),
            &[("run --help", "help"), ("help run", "help"), ("run -V", "version")],
        );
    }
    assert_eq!(log.take(), "");
}
