//! Asking for a script, and not asking.

use goopt::{Command, Parser, Shell};

use crate::run;

#[test]
fn the_variable_and_the_method_give_the_same_script() {
    let parser = Parser::new(Command::new("completion"));
    for (name, shell) in [
        ("bash", Shell::Bash),
        ("/usr/bin/zsh", Shell::Zsh),
        ("fish", Shell::Fish),
        ("pwsh", Shell::PowerShell),
        ("nushell", Shell::Nushell),
        ("/usr/bin/nu", Shell::Nushell),
        ("elvish", Shell::Elvish),
    ] {
        assert_eq!(run(&[("COMPLETE", name)], &[]).1, parser.completion_script(shell));
    }
}

#[test]
fn an_unknown_shell_is_an_error_that_lists_the_known() {
    let (status, out, err) = run(&[("COMPLETE", "tcsh")], &[]);
    assert_eq!((status, out.as_str()), (2, ""));
    assert!(err.contains("tcsh") && err.contains("bash, zsh, fish, powershell, nushell"), "{err}");
}

#[test]
fn other_runs_are_untouched() {
    for off in ["", "0"] {
        assert_eq!(run(&[("COMPLETE", off)], &[]), run(&[], &[]));
    }
    let inherited = [("COMPLETE", "bash"), ("GOOPT_COMPLETE", "completion t")];
    assert!(run(&inherited, &["trip", "book"]).1.starts_with("ran trip book"));
    assert_eq!(run(&[], &["--goopt-complete", "bash"]).0, 2);
}
