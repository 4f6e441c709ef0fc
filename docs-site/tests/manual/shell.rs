//! A reader's terminal: an empty folder, with this repository's programs on the path.

use std::os::unix::fs::symlink;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::Once;
use std::{env, fs};

use tempfile::TempDir;

use crate::page::repository;

/// What a transcript types, and where cargo puts it.
const PROGRAMS: [(&str, &str); 3] =
    [("shop", "shop"), ("goopt-i18n-gen", "goopt-i18n-gen"), ("convert", "examples/builder")];

pub struct Shell {
    home: TempDir,
    folder: PathBuf,
}

fn scratch() -> &'static Path {
    Path::new(env!("CARGO_TARGET_TMPDIR"))
}

/// Cargo gives a test only its own package's programs. These flags are those of the workspace's
/// test command, after which there is nothing left to build.
fn build_programs() {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["build", "-q", "--workspace", "--all-features", "--bins", "--example", "builder"]);
    cargo.arg("--target-dir").arg(scratch().join("..")).current_dir(repository());
    assert!(cargo.status().unwrap().success());
}

impl Shell {
    pub fn new() -> Self {
        static BUILT: Once = Once::new();
        BUILT.call_once(build_programs);

        let home = TempDir::new().unwrap();
        let folder = home.path().to_owned();
        symlink(repository(), folder.join("goopt")).unwrap();
        fs::create_dir(folder.join("bin")).unwrap();
        for (name, built) in PROGRAMS {
            symlink(scratch().join("../debug").join(built), folder.join("bin").join(name)).unwrap();
        }
        Self { home, folder }
    }

    pub fn save(&self, file: &str, text: &str) {
        let path = self.folder.join(file);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    /// Returns what the line prints on both streams.
    pub fn run(&mut self, line: &str) -> String {
        if let Some(folder) = line.strip_prefix("cd ") {
            self.folder.push(folder);
            // A new package gets the versions that the workspace is tested with.
            fs::copy(repository().join("Cargo.lock"), self.folder.join("Cargo.lock")).unwrap();
            return String::new();
        }
        let mut sh = Command::new("sh");
        sh.arg("-c").arg(format!("exec 2>&1; {line}")).current_dir(&self.folder);
        for (name, _) in env::vars_os() {
            let starts = ["CLICOLOR", "GOOPT_", "LANG", "LC_", "SHOP_"];
            if starts.iter().any(|start| name.to_string_lossy().starts_with(start)) {
                sh.env_remove(name);
            }
        }
        let path = format!("{}/bin:{}", self.home.path().display(), env::var("PATH").unwrap());
        sh.env("PATH", path).env("LANG", "C").env("COLUMNS", "100");
        sh.env("CARGO_TARGET_DIR", scratch().join("apps"));
        String::from_utf8(sh.stdin(Stdio::null()).output().unwrap().stdout).unwrap()
    }
}
