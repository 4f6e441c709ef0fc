//! Nested structs: `group`, `flatten` and `capacity`.

use goopt::{Args, Flag, Parser};

use crate::harness::*;

#[derive(Args, Debug, PartialEq)]
struct Database {
    #[goopt(short = 'H', default = "localhost")]
    host: String,
    #[goopt(requires = "user", env = "PASS")]
    password: Option<String>,
    #[goopt(mutex = "login")]
    user: Option<String>,
    #[goopt(mutex = "login")]
    guest: bool,
}

#[derive(Args, Debug, PartialEq)]
struct Backup {
    #[goopt(group)]
    replica: Database,
}

#[derive(Args, Debug, PartialEq)]
struct Common {
    quiet: bool,
}

#[derive(Args, Debug, PartialEq)]
struct Item {
    name: String,
    #[goopt(default = 1)]
    count: u8,
}

#[derive(Args, Debug, PartialEq)]
#[goopt(name = "app", env_prefix = "APP")]
struct Nested {
    #[goopt(group = "db")]
    primary: Database,
    #[goopt(group)]
    backup: Backup,
    #[goopt(flatten)]
    common: Common,
    #[goopt(group, capacity = 3)]
    items: Vec<Item>,
}

fn twins() -> Twins<Nested> {
    let database = [
        text("host").short('H').default("localhost"),
        text("password").requires("user").env("PASS"),
        text("user").mutex("login"),
        Flag::switch("guest").mutex("login"),
    ];
    let item = [text("name").required(), Flag::value::<u8>("count").default("1")];
    let built = root([])
        .env_prefix("APP")
        .group("db", database.clone())
        .group("backup.replica", database)
        .flatten([Flag::switch("quiet")])
        .indexed_group("items", 3, item);
    (Nested::parser(), Parser::new(built))
}

#[test]
fn one_struct_serves_twice_at_any_depth() {
    let line = "--db.host a --backup.replica.host b --quiet";
    gives(
        &twins(),
        &[
            (line, "db.host=a backup.replica.host=b quiet=true"),
            ("-H a", "db.host=a"),
            ("--host=a", "UnknownFlag(host)"),
        ],
    );
    let parsed = parse(&twins().0, line).unwrap();
    assert_eq!((&*parsed.primary.host, &*parsed.backup.replica.host), ("a", "b"));
    assert!(parsed.common.quiet);
    assert_eq!(kinds(&twins().0.check()), "");
}

#[test]
fn variables_and_keys_follow_the_prefix() {
    gives(
        &twins(),
        &[
            ("APP_BACKUP_REPLICA_HOST=b", "backup.replica.host=b(Environment)"),
            ("APP_ITEMS_0_NAME=a", "items.0.name=a(Environment)"),
            ("DB_PASS=p --db.user u", "db.password=p(Environment) db.user=u"),
            (
                "PASS=p DB_PASS=q --db.user u --backup.replica.user v",
                "db.password=q(Environment) db.user=u \
             backup.replica.password=p(Environment) backup.replica.user=v",
            ),
        ],
    );
    gives(&both!(twins(), .config([("db.host", "c")])), &[("", "db.host=c(Config)")]);
}

#[test]
fn rules_follow_the_prefix() {
    gives(
        &twins(),
        &[
            ("--db.user u --db.guest", "Conflict(db.guest)"),
            ("--db.user u --backup.replica.guest", "db.user=u backup.replica.guest=true"),
            ("--db.password p --backup.replica.user u", "MissingRequirement(db.password)"),
        ],
    );
}

#[test]
fn a_vector_ends_at_the_highest_index_given() {
    let items = |line| parse(&twins().0, line).unwrap().into_inner().items;
    let item = |name: &str, count| Item { name: name.into(), count };
    assert_eq!(items(""), []);
    assert_eq!(
        items("--items.1.name b --items.1.count 5 --items.0.name a"),
        [item("a", 1), item("b", 5)]
    );
    gives(
        &twins(),
        &[
            ("--items.1.name b", "MissingArgument(items.0.name)"),
            ("--items.0.count 2", "MissingArgument(items.0.name)"),
            ("--items.3.name d", "IndexOutOfRange(items.3.name)"),
        ],
    );
    says(
        &twins(),
        &[
            ("--items.3.name d", "from 0 to 2"),
            ("--items.99999999999999999999.name d", "from 0 to 2"),
        ],
    );
}
