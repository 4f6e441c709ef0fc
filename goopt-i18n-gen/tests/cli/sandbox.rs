//! A folder to run the tool in.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError};

use serde_json::Value;
use tempfile::TempDir;

pub const EN: &str = "locales/en.json";
pub const DE: &str = "locales/de.json";
pub const LEDGER: &str = "locales/.goopt-i18n-sync";
pub const MAIN: &str = "src/main.rs";

pub struct Sandbox(TempDir);

#[derive(Debug)]
pub struct Run {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Sandbox {
    pub fn with(files: &[(&str, &str)]) -> Self {
        let sandbox = Self(tempfile::tempdir().unwrap());
        files.iter().for_each(|(name, text)| sandbox.write(name, text));
        sandbox
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), contents).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// A file with the line breaks taken out that a file of one line gets with each new entry.
    pub fn read_joined(&self, name: &str) -> String {
        self.read(name).replace(",\n", ", \n").lines().map(str::trim_start).collect()
    }

    pub fn json(&self, name: &str) -> Value {
        serde_json::from_str(&self.read(name)).unwrap()
    }

    /// Every file with its bytes, to show that nothing changed.
    pub fn snapshot(&self) -> Vec<(PathBuf, Vec<u8>)> {
        let entries = walkdir::WalkDir::new(self.0.path()).sort_by_file_name().into_iter();
        let files = entries.map(|entry| entry.unwrap().into_path()).filter(|path| path.is_file());
        let read = |path: PathBuf| match fs::read(&path) {
            // On Windows, a run that is under way has a lock file that nobody else can open.
            Err(_) if path.ends_with(".goopt-i18n-lock") => None,
            bytes => Some((path, bytes.unwrap())),
        };
        files.filter_map(read).collect()
    }

    /// Runs the tool. The line is split at each `|` if it has one, and else at spaces.
    pub fn run(&self, line: &str) -> Run {
        tool(self.0.path(), line)
    }

    /// Like [`Self::run`], but it does not wait for the tool, whose output goes into pipes.
    pub fn start(&self, line: &str) -> Child {
        command(self.0.path(), line).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
    }

    /// The code and key of each finding of `validate`, with `!` before an error.
    pub fn findings(&self, flags: &str) -> Vec<String> {
        let run = self.run(format!("validate --format json {flags}").trim_end());
        let findings: Vec<Value> = serde_json::from_str(&run.stdout).unwrap();
        let summary = |finding: &Value| {
            let mark = if finding["level"] == "error" { "!" } else { "" };
            let [code, key] = ["code", "key"].map(|name| finding[name].as_str().unwrap_or("-"));
            format!("{mark}{code} {key}")
        };
        let summaries: Vec<_> = findings.iter().map(summary).collect();
        assert_eq!(
            run.status == 1,
            summaries.iter().any(|found| found.starts_with('!')),
            "{run:?}"
        );
        summaries
    }

    /// Makes the folder a package that depends on this checkout's goopt.
    pub fn depend_on_goopt(&self) {
        let goopt = Path::new(env!("CARGO_MANIFEST_DIR")).join("../goopt");
        // With one version for all, Cargo would take another test's build for this package's.
        static PACKAGES: AtomicUsize = AtomicUsize::new(0);
        let version = format!("0.0.{}", PACKAGES.fetch_add(1, Ordering::Relaxed));
        let package = format!(
            "[package]\nname = \"app\"\nversion = {version:?}\nedition = \"2024\"\n[dependencies]"
        );
        self.write("Cargo.toml", format!("{package}\ngoopt = {{ path = {goopt:?} }}\n"));
        fs::copy(goopt.join("../Cargo.lock"), self.path("Cargo.lock")).unwrap();
    }

    pub fn cargo(&self, folder: &str, line: &str) -> Run {
        // The packages share a name and a build folder, so one could run another's program.
        static TURN: Mutex<()> = Mutex::new(());
        let _turn = TURN.lock().unwrap_or_else(PoisonError::into_inner);
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(line.split(' ')).current_dir(self.path(folder)).env("LC_ALL", "C");
        Run::of(cargo.env("CARGO_TARGET_DIR", Path::new(env!("CARGO_TARGET_TMPDIR")).join("apps")))
    }
}

pub fn tool(folder: &Path, line: &str) -> Run {
    Run::of(&mut command(folder, line))
}

fn command(folder: &Path, line: &str) -> Command {
    let words = line.split(if line.contains('|') { '|' } else { ' ' });
    let mut tool = Command::new(env!("CARGO_BIN_EXE_goopt-i18n-gen"));
    tool.args(words).current_dir(folder).env_clear().env("GOOPT_LANG", "en");
    tool
}

impl Run {
    pub fn of(command: &mut Command) -> Self {
        let output = command.output().unwrap();
        let [stdout, stderr] =
            [output.stdout, output.stderr].map(|s| String::from_utf8(s).unwrap());
        assert!(!stderr.contains("panicked"), "{stderr}");
        Self { status: output.status.code().unwrap(), stdout, stderr }
    }

    #[track_caller]
    pub fn exits(self, status: i32) -> Self {
        assert_eq!(self.status, status, "{}{}", self.stdout, self.stderr);
        self
    }

    /// Asserts that one of the two streams holds `text`.
    #[track_caller]
    pub fn says(self, text: &str) -> Self {
        let all = format!("{}{}", self.stdout, self.stderr);
        assert!(all.contains(text), "no {text:?} in:\n{all}");
        self
    }
}
