//! The name of the program, for a type that is not compiled as part of one.

use std::env::var_os;
use std::path::Path;

/// The name of the package's binary, if it has exactly one.
pub(super) fn only_binary() -> Option<String> {
    let (directory, package) = (var_os("CARGO_MANIFEST_DIR")?, var_os("CARGO_PKG_NAME")?);
    only_binary_in(Path::new(&directory), package.to_str()?)
}

fn only_binary_in(directory: &Path, package: &str) -> Option<String> {
    let mut names = declared_binaries(&std::fs::read_to_string(directory.join("Cargo.toml")).ok()?);
    if names.is_empty() {
        names.extend(directory.join("src/main.rs").exists().then(|| package.to_owned()));
        let files = directory.join("src/bin").read_dir().into_iter().flatten().flatten();
        names.extend(files.filter_map(|file| Some(file.path().file_stem()?.to_str()?.to_owned())));
    }
    <[String; 1]>::try_from(names).ok().map(|[only]| only)
}

/// The names in the `[[bin]]` tables. A TOML parser would slow every user's build, and a manifest
/// in a rarer form only loses a guess that the running program makes again.
fn declared_binaries(manifest: &str) -> Vec<String> {
    let (mut names, mut is_binary) = (Vec::new(), false);
    for line in manifest.lines().map(str::trim) {
        if line.starts_with('[') {
            is_binary = line.starts_with("[[bin]]");
        } else if let Some((key, value)) = line.split_once('=').filter(|_| is_binary)
            && key.trim() == "name"
        {
            names.extend(value.split(['"', '\'']).nth(1).map(str::to_owned));
        }
    }
    names
}

#[cfg(test)]
mod tests {
    use super::only_binary_in;

    #[test]
    fn only_a_single_binary_names_the_program() {
        let package = tempfile::tempdir().unwrap();
        let write =
            |path: &str, text: &str| std::fs::write(package.path().join(path), text).unwrap();
        let found = || only_binary_in(package.path(), "finder");
        std::fs::create_dir_all(package.path().join("src/bin")).unwrap();
        write("Cargo.toml", "[package]\nname = \"finder\"\n");
        assert_eq!(found(), None);
        write("src/bin/seek.rs", "");
        assert_eq!(found().as_deref(), Some("seek"));
        write("src/main.rs", "");
        assert_eq!(found(), None);
        write("Cargo.toml", "[[bin]]\nname = 'fd' # short\n[lib]\nname = \"other\"\n");
        assert_eq!(found().as_deref(), Some("fd"));
    }
}
