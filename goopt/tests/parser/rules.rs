//! Rules between flags.

use goopt::{Args, Command, Commands, Flag, Parser, Scope};

use crate::harness::*;

fn is_remote(scope: &Scope<'_>) -> bool {
    scope.get::<u8>("hops").is_some_and(|hops| hops > 0)
}

#[derive(Args)]
#[goopt(name = "app", env_prefix = "APP")]
#[expect(dead_code, reason = "read by name")]
struct Ruled {
    #[goopt(mutex = "style")]
    json: bool,
    #[goopt(mutex = "style")]
    yaml: bool,
    #[goopt(mutex = "style", default = "text")]
    format: String,
    #[goopt(conflicts = loud)]
    quiet: bool,
    #[goopt(conflicts = "quiet")]
    loud: bool,
    #[goopt(requires = "format")]
    out: Option<String>,
    #[goopt(depends(flag = "format", values = ["json", "xml"]))]
    pretty: bool,
    #[goopt(depends(flag = "loud"))]
    bell: bool,
    #[goopt(required_on = "loud", required_on = "deploy")]
    who: Option<String>,
    hops: Option<u8>,
    #[goopt(required_if = is_remote)]
    via: Option<String>,
    #[goopt(command)]
    action: Option<Action>,
}

#[derive(Commands)]
#[expect(dead_code, reason = "read by name")]
enum Action {
    Deploy {
        #[goopt(conflicts = "quiet", requires = "out")]
        ask: bool,
        #[goopt(mutex = "style")]
        table: bool,
    },
    Load {
        #[goopt(exactly_one = "source")]
        file: Option<String>,
        #[goopt(exactly_one = "source")]
        stdin: bool,
    },
}

fn twins() -> Twins<Ruled> {
    let deploy = Command::new("deploy")
        .flag(Flag::switch("ask").conflicts("quiet").requires("out"))
        .flag(Flag::switch("table").mutex("style"));
    let load = Command::new("load")
        .flag(text("file").exactly_one("source"))
        .flag(Flag::switch("stdin").exactly_one("source"));
    let built = root([
        Flag::switch("json").mutex("style"),
        Flag::switch("yaml").mutex("style"),
        text("format").mutex("style").default("text"),
        Flag::switch("quiet").conflicts("loud"),
        Flag::switch("loud").conflicts("quiet"),
        text("out").requires("format"),
        Flag::switch("pretty").depends("format", &["json", "xml"]),
        Flag::switch("bell").depends("loud", &[]),
        text("who").required_on("loud").required_on("deploy"),
        Flag::value::<u8>("hops"),
        text("via").required_if(is_remote),
    ]);
    (Ruled::parser(), Parser::new(built.env_prefix("APP").command(deploy).command(load)))
}

#[test]
fn mutex() {
    gives(
        &twins(),
        &[
            ("", ""),
            ("--json --json", "json=true"),
            ("--json --yaml", "Conflict(yaml)"),
            ("--yaml --json", "Conflict(json)"),
            ("--json --format text", "Conflict(format)"),
            ("--json --yaml=false", "json=true yaml=false"),
            ("APP_YAML=1 --json", "json=true"),
            ("APP_YAML=1 APP_JSON=1", "Conflict(yaml)"),
            ("APP_YAML=1 --json --yaml=no", "json=true yaml=no"),
        ],
    );
    says(
        &twins(),
        &[("--yaml --json", "--yaml and --json"), ("APP_YAML=1 APP_JSON=1", "APP_YAML")],
    );
}

#[test]
fn exactly_one() {
    gives(
        &twins(),
        &[
            ("load --stdin", "load: stdin=true"),
            ("load", "MissingArgument(source)"),
            ("load --stdin=false", "MissingArgument(source)"),
            ("load --stdin --file a", "Conflict(file)"),
            ("load --file", "MissingValue(file)"),
            ("load --stdim", "UnknownFlag(stdim)"),
        ],
    );
    says(&twins(), &[("load", "--file, --stdin")]);
}

#[test]
fn conflicts_and_requires() {
    gives(
        &twins(),
        &[
            ("--quiet --loud --who a", "Conflict(loud)"),
            ("--quiet --loud=off", "quiet=true loud=off"),
            ("--out a", "MissingRequirement(out)"),
            ("--out a --format b", "format=b out=a"),
            ("APP_FORMAT=b --out a", "format=b(Environment) out=a"),
            ("--out a --format", "MissingValue(format)"),
        ],
    );
}

#[test]
fn required_on_and_required_if() {
    gives(
        &twins(),
        &[
            ("--loud", "MissingArgument(who)"),
            ("--loud=false", "loud=false"),
            ("deploy", "MissingArgument(who)"),
            ("deploy --loud", "MissingArgument(who)"),
            ("deploy --who a", "who=a deploy:"),
            ("--hops 0", "hops=0"),
            ("--hops 1", "MissingArgument(via)"),
            ("--hops x", "InvalidValue(hops)"),
        ],
    );
    says(&twins(), &[("--loud", "when --loud"), ("deploy", "deploy is used")]);
}

#[test]
fn depends_only_warns() {
    gives(
        &twins(),
        &[
            ("--pretty --format xml", "format=xml pretty=true"),
            ("--pretty --format csv", "format=csv pretty=true ~UnmetDependency(pretty)"),
            ("--pretty", "pretty=true ~UnmetDependency(pretty)"),
            ("--pretty=false", "pretty=false"),
            ("--bell", "bell=true ~UnmetDependency(bell)"),
            ("--bell --loud --who a", "loud=true bell=true who=a"),
        ],
    );
    says(&twins(), &[("--pretty", "--format has one of these values: json, xml")]);
}

#[test]
fn rules_hold_across_a_command_boundary() {
    gives(
        &twins(),
        &[
            ("--quiet deploy --who a --ask", "Conflict(ask) MissingRequirement(ask)"),
            ("--json deploy --who a --table", "Conflict(table)"),
        ],
    );
    let run = Command::new("run").flag(Flag::switch("force"));
    gives(
        &Parser::new(root([Flag::switch("dry").conflicts("force")]).command(run)),
        &[("--dry run --force", "Conflict(force)"), ("--dry", "dry=true")],
    );
}

#[test]
fn a_rule_about_a_command_that_is_not_invoked_does_not_hold() {
    let run = Command::new("run").flag(text("key"));
    let root =
        root([Flag::switch("sign").requires("key")]).command(run).command(Command::new("ls"));
    gives(
        &Parser::new(root),
        &[("--sign run", "MissingRequirement(sign)"), ("--sign ls", "sign=true ls:")],
    );
}

#[test]
fn two_flags_may_require_each_other() {
    gives(
        &app([text("x").requires("y"), text("y").requires("x")]),
        &[("--x 1 --y 2", "x=1 y=2"), ("--y 2", "MissingRequirement(y)")],
    );
}

#[test]
fn each_command_of_a_chain_is_held_to_its_own_rules() {
    gives(
        &twins().1.edit("", Command::chain),
        &[
            ("load --stdin load --file a", "load: stdin=true load: file=a"),
            ("load --stdin --file a load --stdin --file b", "Conflict(file) Conflict(file)"),
        ],
    );
}

#[test]
fn a_switch_with_a_refused_value_sets_off_no_rule() {
    gives(
        &twins(),
        &[
            ("--json=maybe --yaml", "InvalidValue(json)"),
            ("APP_YAML=maybe APP_JSON=1", "InvalidValue(yaml)"),
            ("--quiet --loud=maybe", "InvalidValue(loud)"),
            ("deploy --who me --ask=maybe", "InvalidValue(ask)"),
            ("load --stdin=maybe", "InvalidValue(stdin)"),
        ],
    );
}
