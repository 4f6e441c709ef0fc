//! A derived type inside another keeps its commands and its settings.

#![expect(dead_code, reason = "the fields are read through `Debug`")]

use goopt::{Args, Commands};

use crate::harness::*;

#[derive(Commands, Debug)]
enum Upkeep {
    Status,
    Wipe { really: bool },
}

#[derive(Commands, Debug)]
enum Own {
    Build,
    List,
}

#[derive(Args, Debug)]
struct Shared {
    #[goopt(command)]
    upkeep: Option<Upkeep>,
}

#[derive(Args, Debug)]
struct Node {
    #[goopt(flatten)]
    shared: Shared,
    #[goopt(command)]
    own: Option<Own>,
}

#[test]
fn each_field_gets_only_the_commands_of_its_own_set() {
    fills(
        &Node::parser(),
        &[
            ("list", "shared: Shared, own: Some(List)"),
            ("wipe --really", "shared: Shared { upkeep: Some(Wipe { really: true }) }"),
            ("list status", "UnexpectedArgument(status)"),
        ],
    );
    says(&Node::parser(), &[("--help", "wipe"), ("--help", "build")]);
}

#[derive(Args, Debug)]
struct Strict {
    #[goopt(command)]
    own: Own,
    #[goopt(group)]
    one: Shared,
    #[goopt(group)]
    two: Shared,
}

#[test]
fn a_required_set_does_not_shut_out_the_others() {
    let both =
        "own: List, one: Shared { upkeep: Some(Status) }, two: Shared { upkeep: Some(Status) }";
    fills(
        &Strict::parser(),
        &[
            ("build", "own: Build, one: Shared, two: Shared"),
            ("status list", both),
            ("list status", both),
            ("list build", "UnexpectedArgument(build)"),
        ],
    );
    says(&Strict::parser(), &[("status", "commands: build, list")]);
    assert_eq!(kinds(&Strict::parser().check()), "");
}

#[derive(Args, Debug)]
#[goopt(env_prefix = "DB")]
struct Database {
    #[goopt(env)]
    host: Option<String>,
}

#[derive(Commands, Debug)]
#[goopt(env_prefix = "JOB")]
enum Job {
    Dump {
        #[goopt(env)]
        file: Option<String>,
        #[goopt(rest, env)]
        tables: Vec<String>,
    },
}

#[derive(Args, Debug)]
#[goopt(env_prefix = "APP")]
struct Service {
    #[goopt(flatten)]
    main: Database,
    #[goopt(group)]
    replica: Database,
    #[goopt(command)]
    job: Option<Job>,
}

#[test]
fn an_embedded_type_reads_the_variables_of_its_prefix() {
    fills(
        &Service::parser(),
        &[
            ("DB_HOST=a", "main: Database { host: Some(a) }, replica: Database { host: Some(a) }"),
            (
                "APP_HOST=a REPLICA_DB_HOST=b",
                "main: Database { host: Some(a) }, replica: Database { host: Some(b) }",
            ),
            (
                "JOB_DUMP_FILE=f JOB_DUMP_TABLES=t dump",
                "main: Database, replica: Database, job: Some(Dump { file: Some(f), tables: [t] })",
            ),
            (
                "APP_DUMP_FILE=f dump",
                "main: Database, replica: Database, job: Some(Dump { file: Some(f) })",
            ),
        ],
    );
}

#[derive(Args, Debug)]
#[goopt(abbreviations, footer = "Shared footer")]
struct Limits {
    jobs: Option<u8>,
}

#[derive(Args, Debug)]
struct Account {
    user: String,
    #[goopt(default = "main")]
    realm: String,
}

#[derive(Commands, Debug)]
enum Action {
    First,
    #[goopt(flatten)]
    Upkeep(Box<Upkeep>),
    Last,
}

#[derive(Args, Debug)]
struct Framework<Extra: Args, C>
where
    C: Commands,
{
    #[goopt(flatten, heading = "Tuning")]
    extra: Box<Extra>,
    #[goopt(flatten)]
    account: Option<Account>,
    #[goopt(group)]
    proxy: Option<Account>,
    #[goopt(command)]
    action: C,
}

#[test]
fn a_struct_can_be_generic_boxed_or_optional() {
    let parser = Framework::<Limits, Action>::parser();
    fills(
        &parser,
        &[
            ("--jo 2 first", "extra: Limits { jobs: Some(2) }, action: First"),
            ("wipe --really", "extra: Limits, action: Upkeep(Wipe { really: true })"),
            (
                "last --user ada",
                "extra: Limits, account: Some(Account { user: ada, realm: main }), action: Last",
            ),
            (
                "status --proxy.user ada",
                "extra: Limits, proxy: Some(Account { user: ada, realm: main }), action: Upkeep(Status)",
            ),
            ("first --realm x", "MissingArgument(user)"),
        ],
    );
    says(&parser, &[("--help", "Tuning:"), ("--help", "Shared footer")]);
    let names: Vec<&str> = parser.root().commands().map(|command| command.name()).collect();
    assert_eq!(names, ["first", "status", "wipe", "last"]);
}

mod elsewhere {
    #[derive(goopt::Args)]
    pub struct Limits {
        /// Another text
        jobs: Option<u8>,
    }
}

/// Described
#[derive(Commands)]
enum Twice {
    One(elsewhere::Limits),
    Two(self::described::Limits),
}

mod described {
    #[derive(goopt::Args)]
    pub struct Limits {
        /// How many at once
        jobs: Option<u8>,
    }
}

#[test]
fn two_types_that_derive_one_key_are_found() {
    assert_eq!(kinds(&Twice::parser().check()), "SharedKey(limits.jobs.desc)");
}
