//! The ready-made completers, and how their results reach each shell.

use std::fs;

use goopt::{Candidate, complete};
use tempfile::TempDir;

/// A directory with a few entries, and its path with a slash at the end.
fn directory() -> (TempDir, String) {
    let directory = tempfile::tempdir().unwrap();
    for name in ["archives", "old trips", ".cache"] {
        fs::create_dir(directory.path().join(name)).unwrap();
    }
    for name in ["article.txt", "a[1].txt", "art.TAR.gz", "art.gz", "artzip", "art.zip"] {
        fs::write(directory.path().join(name), "").unwrap();
    }
    let path = format!("{}/", directory.path().display());
    (directory, path)
}

fn names(completer: impl Fn(&str) -> Vec<Candidate>, directory: &str, start: &str) -> Vec<String> {
    let name = |one: &Candidate| one.value().strip_prefix(directory).unwrap().to_owned();
    completer(&[directory, start].concat()).iter().map(name).collect()
}

#[test]
fn folders_leaves_out_files_and_what_is_hidden() {
    let (_guard, path) = directory();
    assert_eq!(names(complete::folders, &path, ""), ["archives/", "old trips/"]);
    assert_eq!(names(complete::folders, &path, "ar"), ["archives/"]);
    assert_eq!(names(complete::folders, &path, "."), [".cache/"]);
    assert_eq!(names(complete::folders, &path, ".."), ["../"]);
    assert_eq!(names(complete::folders, &path, "missing/"), [""; 0]);
    assert_eq!(names(complete::folders, &path, "article.txt/"), [""; 0]);
}

#[test]
fn files_go_by_their_whole_extension_in_any_case() {
    let (_guard, path) = directory();
    let archives = complete::files([".zip", "tar.gz"]);
    assert_eq!(names(archives, &path, "a"), ["archives/", "art.TAR.gz", "art.zip"]);
    assert_eq!(names(complete::paths, &path, "arti"), ["article.txt"]);
}

#[cfg(unix)]
#[test]
fn commands_are_executable_and_each_is_offered_once() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let (_guard, path) = directory();
    fs::set_permissions(format!("{path}artzip"), fs::Permissions::from_mode(0o755)).unwrap();
    symlink("artzip", format!("{path}arty")).unwrap();
    symlink("missing", format!("{path}artless")).unwrap();
    assert_eq!(names(complete::commands, &path, "a"), ["archives/", "arty", "artzip"]);

    let variables = [
        ("GOOPT_COMPLETE", "completion trip book --viewer a"),
        ("PATH", &format!("{path}:{path}")),
    ];
    let reply = crate::run(&variables, &["--goopt-complete", "fish"]).1;
    assert_eq!(reply, "words\narty\t\nartzip\t\n");
}

#[cfg(unix)]
#[test]
fn the_home_directory_is_kept_or_expanded_to_suit_the_shell() {
    let (_guard, path) = directory();
    let home = path.trim_end_matches('/');
    for (shell, candidate) in [
        ("bash", "~/old\\ trips/\told trips/".to_owned()),
        ("zsh", "~/old trips/\told trips/".to_owned()),
        ("nushell", format!("\"{path}old trips/\"\told trips/\t")),
        ("powershell", format!("'{path}old trips/'\told trips/\t~/old trips/")),
    ] {
        let variables = [("GOOPT_COMPLETE", "completion trip book --album ~/o"), ("HOME", home)];
        let reply = crate::run(&variables, &["--goopt-complete", shell, "~/o"]).1;
        assert_eq!(reply, format!("words\n{candidate}\n"));
    }
}
