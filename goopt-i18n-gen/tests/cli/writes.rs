use crate::sandbox::{DE, EN, MAIN, Sandbox};

#[test]
fn a_dry_run_shows_the_diff_and_writes_nothing() {
    let code = r#"fn main() { println!("Hello there"); goopt::t!("new"); }"#;
    let sandbox =
        Sandbox::with(&[(EN, r#"{"a": "A", "b": "B"}"#), (DE, r#"{"b": "x"}"#), (MAIN, code)]);
    let before = sandbox.snapshot();
    for (line, added) in [
        ("init -i fresh", "+{}"),
        ("audit --write", "[TODO] new"),
        ("extract --write", "+fn main"),
        ("add c C", "[TODO] C"),
        ("sync", "[TODO] A"),
        ("status --html page.html", "+<!DOCTYPE"),
        ("pseudo", "+++ locales/ar-XB.json"),
        ("generate", "+pub fn a()"),
        ("generate-locales -o out", "+pub const TAG"),
    ] {
        sandbox.run(&format!("{line} --dry-run")).exits(0).says("@@ -").says(added);
        assert_eq!(sandbox.snapshot(), before, "{line}");
    }
}

#[test]
#[cfg(unix)]
fn a_write_follows_links_and_keeps_permissions() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let sandbox = Sandbox::with(&[(EN, r#"{"a": "A"}"#), ("shared/german", "{}")]);
    let real = sandbox.path("shared/german");
    std::fs::set_permissions(&real, PermissionsExt::from_mode(0o640)).unwrap();
    symlink("../shared/german", sandbox.path(DE)).unwrap();
    sandbox.run("sync").exits(0);
    assert!(sandbox.path(DE).is_symlink());
    assert_eq!(sandbox.json("shared/german")["a"], "[TODO] A");
    assert_eq!(real.metadata().unwrap().permissions().mode() & 0o777, 0o640);
}

#[test]
#[cfg(unix)]
fn a_write_that_fails_halfway_leaves_the_old_file_whole() {
    let source = format!(r#"{{"a": "{}"}}"#, "A".repeat(10_000));
    let sandbox = Sandbox::with(&[(EN, &source), (DE, r#"{"old": "x"}"#)]);
    // A limit on the size of files fails a write as a full disk does.
    let mut shell = std::process::Command::new("sh");
    shell.args(["-c", "trap '' XFSZ; ulimit -f 2; exec \"$0\" sync"]);
    shell.arg(env!("CARGO_BIN_EXE_goopt-i18n-gen")).current_dir(sandbox.path(""));
    crate::sandbox::Run::of(&mut shell).exits(1).says("[unwritable]");
    assert_eq!(sandbox.read(DE), r#"{"old": "x"}"#);
    assert!(sandbox.snapshot().iter().all(|(path, _)| path.extension() != Some("tmp".as_ref())));
}

#[test]
fn no_file_grows_too_large_to_be_read_again() {
    let old = format!("{{\n\"b\": \"{}\"}}", "x".repeat((64 << 20) - 10));
    let sandbox = Sandbox::with(&[(EN, r#"{"a": "A"}"#), (DE, &old)]);
    sandbox.run("sync").exits(1).says("[unwritable]").says("64 MiB");
    assert!(sandbox.read(DE) == old);
}
