//! A crate's README is shown without the repository, so it may link only to files of its package.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;

use crate::page::{Page, book, repository};

fn cargo(folder: &Path, arguments: &[&str]) -> String {
    let output = Command::new(env!("CARGO")).args(arguments).current_dir(folder).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// The folder and the README of each crate that can be published.
fn crates() -> Vec<(PathBuf, Page)> {
    let metadata = cargo(repository(), &["metadata", "--no-deps", "--format-version", "1"]);
    let metadata: Value = serde_json::from_str(&metadata).unwrap();
    let packages = metadata["packages"].as_array().unwrap().iter();
    let with_readme = |package: &Value| {
        let folder = Path::new(package["manifest_path"].as_str().unwrap()).parent().unwrap();
        let readme = package["readme"].as_str();
        let readme = readme.unwrap_or_else(|| panic!("{} has no README", package["name"]));
        (folder.to_owned(), Page::read(&folder.join(readme)))
    };
    packages.filter(|package| package["publish"].is_null()).map(with_readme).collect()
}

/// The links and pictures that would lead nowhere if `readme` lay in the package of `folder`.
fn dead_targets(folder: &Path, readme: &Page) -> Vec<String> {
    let mut targets = readme.targets.clone();
    targets.retain(|target| !target.starts_with("https://"));
    // Most READMEs have no link, and listing a package takes a run of Cargo.
    if targets.is_empty() {
        return targets;
    }
    let files = cargo(folder, &["package", "--list", "--allow-dirty"]);
    let is_packaged = |file: &str| files.lines().any(|line| line == file);
    targets.retain(|target| match target.split_once('#') {
        None => !is_packaged(target),
        Some(("", anchor)) => !readme.anchors.iter().any(|known| known == anchor),
        Some((file, anchor)) => {
            !is_packaged(file) || !Page::read(&folder.join(file)).anchors.contains(&anchor.into())
        }
    });
    targets
}

#[test]
fn no_link_of_a_crates_readme_leaves_its_package() {
    let crates = crates();
    assert!(crates.iter().any(|(_, readme)| !readme.targets.is_empty()));
    for (folder, readme) in crates {
        assert_eq!(dead_targets(&folder, &readme), [""; 0], "in {}", readme.path.display());
    }
}

#[test]
fn a_target_that_is_only_in_the_repository_is_found() {
    let folder = repository().join("goopt");
    let alive = ["help.png", "examples/builder.rs", "#licence", "README.md#licence"];
    let dead = ["../README.md", "tests/parser/main.rs", "none.png", "#none", "README.md#none"];
    let mut readme = Page::read(&folder.join("README.md"));
    readme.targets = alive.into_iter().chain(dead).map(String::from).collect();
    assert_eq!(dead_targets(&folder, &readme), dead);
}

/// The crate has a copy, since a site that shows a README does not follow a symbolic link.
#[test]
fn the_crate_has_the_manuals_picture() {
    let (original, copy) = (book().join("images/help.png"), repository().join("goopt/help.png"));
    let is_same = fs::read(&original).unwrap() == fs::read(&copy).unwrap();
    assert!(is_same, "copy {} to {}", original.display(), copy.display());
}
