//! Ready-made completers, most of which list a directory.

use std::collections::BTreeSet;
use std::env;
use std::fs::{self, Metadata};
use std::path::{Path, is_separator};

use super::Candidate;

/// Offers directories only.
///
/// ```
/// use goopt::complete;
///
/// # let root = std::env::temp_dir().join(format!("goopt-{}-folders", std::process::id()));
/// # std::fs::create_dir_all(root.join("src"))?;
/// # std::fs::write(root.join("site.zip"), "")?;
/// # std::fs::write(root.join("style.css"), "")?;
/// # std::env::set_current_dir(&root)?;
/// // The current directory contains `site.zip`, `src/` and `style.css`.
/// assert_eq!(complete::folders("s"), ["src/".into()]);
/// # std::env::set_current_dir(std::env::temp_dir())?;
/// # std::fs::remove_dir_all(root)?;
/// # Ok::<(), std::io::Error>(())
/// ```
#[must_use]
pub fn folders(typed: &str) -> Vec<Candidate> {
    list(typed, &|_, _| false)
}

/// Offers files and directories, for a value whose type does not say that it is a path.
///
/// ```
/// use goopt::complete;
///
/// # let root = std::env::temp_dir().join(format!("goopt-{}-paths", std::process::id()));
/// # std::fs::create_dir_all(root.join("src"))?;
/// # std::fs::write(root.join("site.zip"), "")?;
/// # std::fs::write(root.join("style.css"), "")?;
/// # std::env::set_current_dir(&root)?;
/// // The current directory contains `site.zip`, `src/` and `style.css`.
/// assert_eq!(complete::paths("s"), ["site.zip".into(), "src/".into(), "style.css".into()]);
/// # std::env::set_current_dir(std::env::temp_dir())?;
/// # std::fs::remove_dir_all(root)?;
/// # Ok::<(), std::io::Error>(())
/// ```
#[must_use]
pub fn paths(typed: &str) -> Vec<Candidate> {
    list(typed, &|_, _| true)
}

/// Offers the files that have one of these extensions, and directories, which may lead to more.
/// Letter case and a leading dot are ignored, and an extension may have several parts.
///
/// ```
/// use goopt::complete;
///
/// # let root = std::env::temp_dir().join(format!("goopt-{}-files", std::process::id()));
/// # std::fs::create_dir_all(root.join("src"))?;
/// # std::fs::write(root.join("site.zip"), "")?;
/// # std::fs::write(root.join("style.css"), "")?;
/// # std::env::set_current_dir(&root)?;
/// // The current directory contains `site.zip`, `src/` and `style.css`.
/// let archives = complete::files(["zip", "tar.gz"]);
/// assert_eq!(archives("s"), ["site.zip".into(), "src/".into()]);
/// # std::env::set_current_dir(std::env::temp_dir())?;
/// # std::fs::remove_dir_all(root)?;
/// # Ok::<(), std::io::Error>(())
/// ```
pub fn files<I: IntoIterator<Item: AsRef<str>>>(
    extensions: I,
) -> impl Fn(&str) -> Vec<Candidate> + Send + Sync + 'static + use<I> {
    let ending = |extension: &str| [".", extension.trim_start_matches('.')].concat().to_lowercase();
    let endings: Vec<String> = extensions.into_iter().map(|one| ending(one.as_ref())).collect();
    move |typed| {
        list(typed, &|name, _| endings.iter().any(|ending| name.to_lowercase().ends_with(ending)))
    }
}

/// Offers the programs on the `PATH`. Once a slash is typed, it offers the programs and directories
/// in that place.
///
/// ```
/// use goopt::complete;
///
/// # let root = std::env::temp_dir().join(format!("goopt-{}-commands", std::process::id()));
/// # std::fs::create_dir_all(root.join("src"))?;
/// # std::fs::write(root.join("site.zip"), "")?;
/// # std::fs::write(root.join("style.css"), "")?;
/// # std::env::set_current_dir(&root)?;
/// // The current directory contains `site.zip`, `src/` and `style.css`.
/// assert_eq!(complete::commands("./s"), ["./src/".into()]);
/// # std::env::set_current_dir(std::env::temp_dir())?;
/// # std::fs::remove_dir_all(root)?;
/// # Ok::<(), std::io::Error>(())
/// ```
#[must_use]
pub fn commands(typed: &str) -> Vec<Candidate> {
    if typed.contains(is_separator) {
        return list(typed, &is_executable);
    }
    let search_path = env::var_os("PATH").unwrap_or_default();
    let programs: BTreeSet<String> = env::split_paths(&search_path)
        .flat_map(|directory| entries(&directory, typed))
        .filter(|(name, metadata)| is_executable(name, metadata))
        .map(|(name, _)| name)
        .collect();
    programs.into_iter().map(Candidate::from).collect()
}

/// Offers nothing. Use it where goopt would offer paths or choices that are of no help, as for the
/// name of a new file.
///
/// ```
/// use goopt::{Command, Flag, Parser, complete, validate};
///
/// let answer = Flag::value::<String>("answer").validator(validate::isoneof(["yes", "no"]));
/// let parser = Parser::new(Command::new("app").flag(answer.complete(complete::nothing)));
/// # let tab = |line: &str| -> Vec<String> {
/// #     let parser = parser.clone().environment([("GOOPT_COMPLETE", line)]);
/// #     let request = ["app", "--goopt-complete", "fish"].map(Into::into);
/// #     let reply = goopt::__private::completion_reply(&parser, &request).unwrap().unwrap();
/// #     reply.lines().skip(1).map(|row| row.split('\t').next().unwrap().to_owned()).collect()
/// # };
/// // `tab` stands in for a shell: it gives what Tab offers at the end of a line.
/// assert!(tab("app --answer y").is_empty());
/// ```
#[must_use]
pub fn nothing(_typed: &str) -> Vec<Candidate> {
    Vec::new()
}

/// The directories that `typed` is the start of, and the files among them that are wanted.
fn list(typed: &str, is_wanted: &dyn Fn(&str, &Metadata) -> bool) -> Vec<Candidate> {
    let (directory, start) = typed.split_at(directory_length(typed));
    let expanded = expand(directory);
    let mut names = BTreeSet::new();
    for (name, metadata) in entries(Path::new(".").join(&expanded).as_path(), start) {
        if metadata.is_dir() {
            names.insert(name + "/");
        } else if is_wanted(&name, &metadata) {
            names.insert(name);
        }
    }
    // No directory lists its parent.
    if start == ".." {
        names.insert("../".to_owned());
    }
    names.iter().map(|name| [directory, name].concat().into()).collect()
}

/// The entries whose names begin with `start`. As in a shell, hidden ones need a typed dot. A
/// directory that cannot be read has none, and a name that is not Unicode is left out.
fn entries(directory: &Path, start: &str) -> Vec<(String, Metadata)> {
    let described = |entry: fs::DirEntry| {
        let name = entry.file_name().into_string().ok()?;
        if !begins_with(&name, start) || (start.is_empty() && name.starts_with('.')) {
            return None;
        }
        // A link counts as what it points to, unless it is broken.
        Some((name, fs::metadata(entry.path()).or_else(|_| entry.metadata()).ok()?))
    };
    fs::read_dir(directory).into_iter().flatten().flatten().filter_map(described).collect()
}

/// Whether `text` begins with what is typed. Windows ignores letter case.
pub(super) fn begins_with(text: &str, typed: &str) -> bool {
    let start = text.get(..typed.len());
    start.is_some_and(|start| start == typed || cfg!(windows) && start.eq_ignore_ascii_case(typed))
}

/// The length of `path` up to and including its last separator.
pub(super) fn directory_length(path: &str) -> usize {
    path.rfind(is_separator).map_or(0, |index| index + 1)
}

/// The directory that the shell will make of one that starts with `~` or a variable. The quotes
/// are gone by now, so a directory that really has such a name wins.
pub(super) fn expand(directory: &str) -> String {
    let (first, rest) = directory.split_at(directory.find(is_separator).unwrap_or(0));
    let value = match first.strip_prefix('$') {
        Some(name) => {
            let name = name.trim_matches(['{', '}']).trim_start_matches("env:");
            let is_name = name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
            is_name.then(|| env::var_os(name)).flatten()
        }
        None if first == "~" => env::home_dir().map(Into::into),
        None => None,
    };
    match value.and_then(|value| value.into_string().ok()) {
        Some(value) if !Path::new(first).is_dir() => value + rest,
        _ => directory.to_owned(),
    }
}

#[cfg(unix)]
fn is_executable(_name: &str, metadata: &Metadata) -> bool {
    use std::os::unix::fs::PermissionsExt;

    metadata.is_file() && metadata.permissions().mode() & 0o111 != 0
}

#[cfg(not(unix))]
fn is_executable(name: &str, metadata: &Metadata) -> bool {
    let endings = env::var("PATHEXT").unwrap_or_else(|_| ".COM;.EXE;.BAT;.CMD".to_owned());
    let has_ending = |ending: &str| name.to_uppercase().ends_with(&ending.to_uppercase());
    metadata.is_file() && endings.split(';').filter(|ending| !ending.is_empty()).any(has_ending)
}
