//! Default < environment < config < command line.

use std::path::{Path, PathBuf};

use goopt::{Args, Command, Commands, Flag, Parser, Source};

use crate::harness::*;

#[derive(Args)]
#[goopt(name = "app", env_prefix = "APP")]
#[expect(dead_code, reason = "read by name")]
struct Sourced {
    #[goopt(default = 2)]
    max_jobs: u8,
    tag: Vec<String>,
    #[goopt(negatable)]
    wrap: bool,
    #[goopt(short, count)]
    verbose: u8,
    #[goopt(env = "EDITOR")]
    editor: Option<String>,
    #[goopt(config_file)]
    config: Option<PathBuf>,
    #[goopt(command)]
    action: Option<Action>,
}

#[derive(Commands)]
#[expect(dead_code, reason = "read by name")]
enum Action {
    DryRun { port: u16 },
}

fn twins() -> Twins<Sourced> {
    let built = root([
        Flag::value::<u8>("max-jobs").default("2"),
        Flag::list::<String>("tag"),
        Flag::switch("wrap").negatable(),
        Flag::value::<u8>("verbose").short('v').count(),
        text("editor").env("EDITOR"),
        Flag::value::<PathBuf>("config").config_file(),
    ]);
    let action = Command::new("dry-run").flag(Flag::value::<u16>("port").required());
    (Sourced::parser(), Parser::new(built.env_prefix("APP").command(action)))
}

#[test]
fn the_highest_source_wins() {
    let configured = both!(twins(), .config([("max-jobs", "6")]));
    for (twins, line, jobs, source) in [
        (&twins(), "", 2_u8, Source::Default),
        (&twins(), "APP_MAX_JOBS=", 2, Source::Default),
        (&twins(), "APP_MAX_JOBS=4", 4, Source::Environment),
        (&configured, "APP_MAX_JOBS=4", 6, Source::Config),
        (&configured, "APP_MAX_JOBS=bad --max-jobs 2", 2, Source::CommandLine),
    ] {
        assert_eq!(typed(twins, line, "max-jobs"), Some(jobs));
        assert_eq!(parse(&twins.0, line).unwrap().source("max-jobs"), Some(source));
    }
}

#[test]
fn a_higher_source_replaces_a_list_a_switch_or_a_count() {
    gives(
        &twins(),
        &[
            ("APP_TAG=a,b", "tag=a+b(Environment)"),
            ("APP_TAG=a,b --tag c", "tag=c"),
            ("APP_WRAP=1 --no-wrap", "wrap=false"),
            ("APP_VERBOSE=3", "verbose=3(Environment)"),
            ("APP_VERBOSE=3 -v", "verbose=1"),
        ],
    );
    gives(
        &both!(twins(), .config([("tag", "x,y"), ("tag", "z")])),
        &[("APP_TAG=a", "tag=x+y+z(Config)"), ("--tag c", "tag=c")],
    );
}

#[test]
fn variables_and_keys_follow_the_command_path() {
    gives(
        &twins(),
        &[
            ("APP_DRY_RUN_PORT=1 dry-run", "dry-run: port=1(Environment)"),
            ("APP_PORT=1 dry-run", "MissingArgument(port)"),
            ("APP_DRY_RUN_PORT=bad", ""),
            ("EDITOR=vi APP_EDITOR=ed", "editor=vi(Environment)"),
        ],
    );
    says(&twins(), &[("dry-run", "APP_DRY_RUN_PORT")]);
    gives(
        &both!(twins(), .config([("dry-run.port", "1")])),
        &[("dry-run", "dry-run: port=1(Config)"), ("", "")],
    );
}

#[test]
fn a_bare_env_is_the_name_in_capitals() {
    #[derive(Args)]
    struct Bare {
        #[goopt(env)]
        log_level: u8,
    }
    assert_eq!(parse(&Bare::parser(), "LOG_LEVEL=3").unwrap().log_level, 3);
}

#[test]
fn an_error_names_the_variable_or_key() {
    gives(&twins(), &[("APP_MAX_JOBS=x --nope", "UnknownFlag(nope) InvalidValue(max-jobs)")]);
    says(&twins(), &[("APP_MAX_JOBS=x", "APP_MAX_JOBS"), ("APP_WRAP=x", "APP_WRAP")]);
    says(&both!(twins(), .config([("dry-run.port", "x")])), &[("dry-run", "key “dry-run.port”")]);
}

#[test]
fn help_names_a_variable_and_never_shows_its_value() {
    says(&twins(), &[("APP_MAX_JOBS=77 --help", "APP_MAX_JOBS")]);
    never_says(&twins(), &[("APP_MAX_JOBS=77 --help", "77")]);
}

#[test]
fn an_unknown_key_is_a_warning() {
    gives(
        &both!(twins(), .config([("max_jobs", "1"), ("port", "1"), ("dry-run", "1")])),
        &[("", "~UnknownConfigKey(max_jobs) ~UnknownConfigKey(port) ~UnknownConfigKey(dry-run)")],
    );
}

#[test]
fn a_flag_can_name_a_json_file() {
    let folder = Folder::new();
    let json = r#"{"max-jobs": 6, "tag": ["a,b", "c"], "wrap": true, "editor": null,
        "dry-run": {"port": 1}}"#;
    let line = format!("APP_MAX_JOBS=4 dry-run --config {}", folder.file("a.json", json));
    let twins = both!(twins(), .config([("max-jobs", "5"), ("editor", "vi")]));
    assert_eq!(typed(&twins, &line, "max-jobs"), Some(6_u8));
    assert_eq!(typed(&twins, &format!("{line} --max-jobs 1"), "max-jobs"), Some(1_u8));
    assert_eq!(typed(&twins, &line, "tag"), Some(vec!["a,b".to_owned(), "c".to_owned()]));
    assert_eq!(typed(&twins, &line, "wrap"), Some(true));
    assert_eq!(typed(&twins, &line, "editor"), Some("vi".to_owned()));
    assert_eq!(typed(&twins, &line, "port"), Some(1_u16));
}

#[test]
fn a_bad_file_is_one_error_with_its_cause() {
    let folder = Folder::new();
    let repeated_key = format!(r#"{{"{}": {:?}}}"#, "k".repeat(100_000), vec![0; 100_000]);
    for (path, cause) in [
        (folder.path("absent.json"), "does not exist"),
        (folder.file("comma.json", "{\n\"wrap\": true,}"), "line 2"),
        (folder.file("deep.json", "{\"a\":".repeat(128)), "limit of 127 levels"),
        (folder.file("open.json", "{\"a\":".repeat(127)), "line 1"),
        (folder.file("array.json", "[]"), "one JSON object"),
        (folder.file("keys.json", &repeated_key), "larger than the limit"),
    ] {
        let line = format!("dry-run --config {path}");
        gives(&twins(), &[(&line, "ConfigFile(config)")]);
        says(&twins(), &[(&line, cause)]);
    }
}

#[test]
fn a_value_of_the_wrong_shape_in_a_file_is_not_misread() {
    let folder = Folder::new();
    let line = |json| format!("--config {}", folder.file("a.json", json));
    gives(&twins(), &[(&line(r#"{"max-jobs": 1.5}"#), "InvalidValue(max-jobs)")]);
    gives(&twins(), &[(&line(r#"{"max-jobs": [1, 2]}"#), "InvalidValue(max-jobs)")]);
}

#[test]
fn a_default_file_need_not_exist() {
    gives(&app([text("config").config_file().default("/no/such/file.json")]), &[("", "")]);
}

#[test]
fn the_application_can_load_the_file() {
    type Pairs = Result<Vec<(String, String)>, Box<dyn std::error::Error + Send + Sync>>;
    fn load(path: &Path) -> Pairs {
        let (key, value) = path.to_str().and_then(|path| path.split_once(':')).ok_or("no colon")?;
        Ok(vec![(key.to_owned(), value.to_owned())])
    }
    #[derive(Args)]
    #[expect(dead_code, reason = "read by name")]
    struct Own {
        #[goopt(config_file = load, env = "RC")]
        rc: Option<PathBuf>,
        jobs: u8,
    }
    let rc = Flag::value::<PathBuf>("rc").config_file_with(load).env("RC");
    let twins = (Own::parser(), app([rc, Flag::value::<u8>("jobs").required()]));
    gives(
        &twins,
        &[
            ("--rc jobs:3", "rc=jobs:3 jobs=3(Config)"),
            ("RC=jobs:3", "rc=jobs:3(Environment) jobs=3(Config)"),
            ("--rc x:3 --jobs 1", "rc=x:3 jobs=1 ~UnknownConfigKey(x)"),
        ],
    );
    says(&twins, &[("--rc x", "no colon")]);
}

#[test]
fn a_replaced_environment_hides_the_real_one() {
    let real = Parser::new(root([text("path").env("PATH")]));
    assert_eq!(real.try_parse_str("").unwrap().get("path"), std::env::var("PATH").ok());
    gives(&real, &[("", "")]);
}
