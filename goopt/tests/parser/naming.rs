//! Naming conventions.

use goopt::{Args, Case, Commands};

use crate::harness::*;

#[derive(Args)]
#[goopt(name = "app", env_prefix = "APP")]
#[expect(dead_code, reason = "read by name")]
struct Plain {
    #[goopt(namekey)]
    max_jobs: Option<u8>,
    #[goopt(conflicts = "max-jobs")]
    one_job: bool,
    #[goopt(command)]
    action: Option<Action>,
}

#[derive(Commands)]
enum Action {
    DryRun,
}

#[test]
fn a_convention_renames_flags_commands_and_rules() {
    for (case, jobs, one, command) in [
        (Case::Kebab, "max-jobs", "one-job", "dry-run"),
        (Case::Snake, "max_jobs", "one_job", "dry_run"),
        (Case::ScreamingSnake, "MAX_JOBS", "ONE_JOB", "DRY_RUN"),
        (Case::LowerCamel, "maxJobs", "oneJob", "dryRun"),
        (Case::Lower, "maxjobs", "onejob", "dryrun"),
        (Case::Custom(|name| name.replace('-', "+")), "max+jobs", "one+job", "dry+run"),
    ] {
        let parser = Plain::parser().flag_names(case).command_names(case);
        gives(
            &parser,
            &[
                (&format!("--{jobs} 1 {command}"), &format!("{jobs}=1 {command}:")),
                (&format!("--{jobs} 1 --{one}"), &format!("Conflict({one})")),
            ],
        );
        assert_eq!(kinds(&parser.check()), "");
    }
}

#[test]
fn flags_commands_and_variables_are_set_apart() {
    gives(
        &Plain::parser().flag_names(Case::LowerCamel),
        &[("APP_MAX_JOBS=1 dry-run", "maxJobs=1(Environment) dry-run:")],
    );
    gives(
        &Plain::parser().variable_names(Case::LowerCamel),
        &[("APP_maxJobs=1", "max-jobs=1(Environment)")],
    );
}

#[test]
fn rename_all_leaves_a_written_name_and_check_warns_of_it() {
    #[derive(Args)]
    #[goopt(rename_all = "snake_case")]
    #[expect(dead_code, reason = "read by name")]
    struct Snake {
        max_jobs: Option<u8>,
        #[goopt(name = "dry-run")]
        dry: bool,
    }
    gives(&Snake::parser(), &[("--max_jobs 1 --dry-run", "max_jobs=1 dry-run=true")]);
    let found = Snake::parser().check();
    assert_eq!(kinds(&found), "NamingConvention(dry-run)");
    assert!(found[0].is_warning());
}

#[test]
fn check_warns_of_a_translation_only_under_a_convention() {
    let texts = bundle(&[("de", &[("plain.max_jobs.name", "max_aufträge")])]);
    let parser = Plain::parser().user_bundle(texts);
    assert_eq!(kinds(&parser.check()), "");
    assert_eq!(kinds(&parser.flag_names(Case::Kebab).check()), "NamingConvention(max-jobs)");
}
