//! Holds the code to the tables of layers in `architecture.md`: a module imports only modules of
//! lower rows.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

const PAGE: &str = include_str!("../src/architecture.md");

/// The row of each module in the first table after the page names `directory`. The top row is 0.
fn rows(directory: &str) -> BTreeMap<String, usize> {
    let (_, after) = PAGE.split_once(&format!("| Module in `{directory}` |")).expect(directory);
    let table = after.lines().skip(2).take_while(|line| line.starts_with('|'));
    let mut rows = BTreeMap::new();
    for (row, line) in table.enumerate() {
        let modules = line.split('|').nth(1).unwrap().split('`').skip(1).step_by(2);
        rows.extend(modules.map(|module| (module.to_owned(), row)));
    }
    rows
}

fn source_files(directory: &Path, found: &mut Vec<PathBuf>) {
    for entry in fs::read_dir(directory).unwrap() {
        let path = entry.unwrap().path();
        if path.file_stem().is_some_and(|stem| stem == "tests") {
            continue;
        } else if path.is_dir() {
            source_files(&path, found);
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            found.push(path);
        }
    }
}

/// A file's code without its comments and unit tests, which may name anything.
fn code(path: &Path) -> String {
    let text = fs::read_to_string(path).unwrap();
    let lines = text.lines().take_while(|line| *line != "mod tests {");
    lines.filter(|line| !line.trim_start().starts_with("//")).collect::<Vec<_>>().join("\n")
}

fn is_in_name(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

/// The names that directly follow `root` in a path: `a` for `crate::a::b`, and `a` and `c` for
/// `crate::{a::{b}, c}`.
fn names_after<'a>(root: &str, code: &'a str) -> BTreeSet<&'a str> {
    let first_name = |text: &'a str| text.trim_start().split(|c| !is_in_name(c)).next();
    let mut names = BTreeSet::new();
    for (start, _) in code.match_indices(root) {
        // `$crate` in a macro is expanded in the application, and `"crate::` is text.
        if code[..start].ends_with(|c| is_in_name(c) || matches!(c, '$' | '"' | ':')) {
            continue;
        }
        let (rest, mut depth) = (&code[start + root.len()..], 0);
        names.extend(first_name(rest));
        for (at, c) in rest.char_indices() {
            depth += i32::from(c == '{') - i32::from(c == '}');
            match (depth, c) {
                (1, '{' | ',') => names.extend(first_name(&rest[at + 1..])),
                (..=0, _) => break,
                _ => {}
            }
        }
    }
    names
}

/// What is wrong with the imports of the crate in `directory`, whose root is the file `root`.
fn faults(directory: &str, root: &str, rows: &BTreeMap<String, usize>) -> BTreeSet<String> {
    let directory = Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(directory);
    // The crate's root passes names on, so `crate::Parser` is an import of `parser`.
    let root_code = code(&directory.join(root));
    let mut module_of: BTreeMap<&str, &str> = rows.keys().map(|name| (&**name, &**name)).collect();
    for import in root_code.split("use ").skip(1).filter_map(|rest| rest.split(';').next()) {
        let mut names = import.split(|c| !is_in_name(c));
        let module = names.next().filter(|&module| rows.contains_key(module));
        let types = names.filter(|name| name.starts_with(char::is_uppercase));
        module_of.extend(types.filter_map(|name| Some((name, module?))));
    }

    let (mut files, mut faults) = (Vec::new(), BTreeSet::new());
    source_files(&directory, &mut files);
    let mut without_files: BTreeSet<&str> = rows.keys().map(String::as_str).collect();
    for file in files.iter().filter(|file| **file != directory.join(root)) {
        let relative = file.strip_prefix(&directory).unwrap().with_extension("");
        let module = relative.iter().next().unwrap().to_str().unwrap();
        without_files.remove(module);
        let Some(row) = rows.get(module) else {
            faults.insert(format!("`{module}` is in no row"));
            continue;
        };
        let (code, depth) = (code(file), relative.iter().filter(|part| *part != "mod").count());
        let names = [names_after("crate::", &code), names_after(&"super::".repeat(depth), &code)];
        for imported in names.iter().flatten().filter_map(|name| module_of.get(name)) {
            if *imported != module && rows[*imported] <= *row {
                faults.insert(format!("{}.rs imports `{imported}`", relative.display()));
            }
        }
    }
    faults.extend(without_files.iter().map(|module| format!("`{module}` does not exist")));
    faults
}

const CRATES: [(&str, &str); 3] = [
    ("goopt/core/src", "lib.rs"),
    ("goopt/attrs/src", "lib.rs"),
    ("goopt-i18n-gen/src", "main.rs"),
];

#[test]
fn each_module_imports_only_lower_layers() {
    for (directory, root) in CRATES {
        let faults = faults(directory, root, &rows(directory));
        assert!(faults.is_empty(), "{directory} does not follow architecture.md: {faults:#?}");
    }
}

#[test]
fn layers_in_the_wrong_order_are_noticed() {
    for (directory, root) in CRATES {
        let mut rows = rows(directory);
        rows.values_mut().for_each(|row| *row = usize::MAX - *row);
        assert!(faults(directory, root, &rows).iter().any(|fault| fault.contains(" imports ")));
    }
}

#[test]
fn every_form_of_import_is_read() {
    let code = "use crate::{a::{b, c}, d}; crate::e::f(g, h); $crate::i; other_crate::j;";
    let names = names_after("crate::", code);
    assert_eq!(
        names.into_iter().filter(|name| !name.is_empty()).collect::<Vec<_>>(),
        ["a", "d", "e"]
    );
}
