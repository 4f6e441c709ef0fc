//! `validate` and `sync` on 50 languages, against only parsing the same files with `serde_json`.
//!
//! It fails if a command takes over 3 times as long as that, needs 100 MiB, or takes over 12 times
//! as long for 10 times the keys.

use std::fmt::Write;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, ExitCode, Stdio};
use std::time::{Duration, Instant};

const LANGUAGES: &str = "en de nl sv da fi et el hu it es pt fr ca eu gl bg tr az sq af sw ta te \
    ml kn mr ne ur hi bn gu pa fa hy ka kk ky mn uz nb nn is mk si so am zu eo fo";
const KEYS: usize = 5000;
const ROUNDS: usize = 9;

/// A command line, and whether one key in a hundred of the source is new when it starts.
const CASES: [(&str, &str, bool); 3] = [
    ("validate", "validate", false),
    ("sync, nothing to do", "sync", false),
    ("sync, 1% of keys new", "sync", true),
];

struct Project {
    folder: PathBuf,
    keys: usize,
}

impl Project {
    fn new(keys: usize) -> Self {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("scale-{keys}"));
        let _ = fs::remove_dir_all(&folder);
        fs::create_dir_all(folder.join("locales")).unwrap();
        Self { folder, keys }
    }

    fn files(&self) -> impl Iterator<Item = (&str, PathBuf)> {
        LANGUAGES.split(' ').map(|tag| (tag, self.folder.join(format!("locales/{tag}.json"))))
    }

    /// Brings every file in step, and then gives the source its new keys, if any.
    fn prepare(&self, has_new_keys: bool) {
        self.write(usize::MAX, has_new_keys);
        self.time("sync");
        self.write(1, false);
    }

    /// Writes the first `count` languages, of which the source is the very first.
    fn write(&self, count: usize, has_gaps: bool) {
        for (tag, path) in self.files().take(count) {
            let mut text = String::from("{");
            for number in (0..self.keys).filter(|n| !has_gaps || n % 100 != 7) {
                let key = format!("area{}.message{number}", number / 50);
                let _ = match number % 20 {
                    0 => write!(
                        text,
                        "\n    \"{key}\": {{\"one\": \"%d {tag}\", \"other\": \"%d {tag}s\"}},"
                    ),
                    1..=6 => {
                        write!(text, "\n    \"{key}\": \"Die Datei %s in {tag} hat %d Einträge\",")
                    }
                    _ => write!(
                        text,
                        "\n    \"{key}\": \"Ein gewöhnlicher Satz in {tag}, Nr. {number}\","
                    ),
                };
            }
            text.pop();
            fs::write(&path, text + "\n}\n").unwrap();
            // Or the first command that writes would wait for these files too.
            fs::File::options().write(true).open(path).unwrap().sync_all().unwrap();
        }
    }

    fn start(&self, command: &str) -> Child {
        let mut tool = Command::new(env!("CARGO_BIN_EXE_goopt-i18n-gen"));
        tool.arg(command).current_dir(&self.folder).stdout(Stdio::null()).spawn().unwrap()
    }

    fn time(&self, command: &str) -> Duration {
        let start = Instant::now();
        assert!(self.start(command).wait().unwrap().success(), "{command} failed");
        start.elapsed()
    }

    fn time_parsing(&self) -> Duration {
        let start = Instant::now();
        for (_, path) in self.files() {
            let text = fs::read_to_string(path).unwrap();
            std::hint::black_box(serde_json::from_str::<serde_json::Value>(&text).unwrap());
        }
        start.elapsed()
    }

    /// The most memory that a run holds, in MiB, where `/proc` tells.
    fn peak_memory(&self, command: &str) -> Option<f64> {
        let (mut child, mut peak) = (self.start(command), None);
        while child.try_wait().unwrap().is_none() {
            let status = fs::read_to_string(format!("/proc/{}/status", child.id()));
            let status = status.unwrap_or_default();
            let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:"));
            peak = line.and_then(|line| line.trim_end_matches("kB").trim().parse().ok()).or(peak);
        }
        peak.map(|kibibytes: f64| kibibytes / 1024.0)
    }
}

fn main() -> ExitCode {
    let (small, large) = (Project::new(KEYS / 10), Project::new(KEYS));
    large.prepare(false);
    let bytes: u64 = large.files().map(|(_, path)| path.metadata().unwrap().len()).sum();
    println!("{} languages x {KEYS} keys, {:.1} MB\n", large.files().count(), bytes as f64 / 1e6);
    println!("| Command | ms | serde_json, ms | Ratio | MiB | Against a tenth of the keys |");
    println!("|---|--:|--:|--:|--:|--:|");
    let mut is_met = true;
    for (title, command, has_new_keys) in CASES {
        // The three take turns, so that a busy moment slows them alike.
        let mut best = [f64::MAX; 3];
        for _ in 0..ROUNDS {
            [&small, &large].iter().for_each(|project| project.prepare(has_new_keys));
            let times = [large.time(command), large.time_parsing(), small.time(command)];
            best = std::array::from_fn(|at| best[at].min(times[at].as_secs_f64() * 1000.0));
        }
        large.prepare(has_new_keys);
        let (memory, [time, parsing, tenth]) = (large.peak_memory(command), best);
        let (ratio, growth) = (time / parsing, time / tenth);
        let shown = memory.map_or("?".into(), |memory| format!("{memory:.0}"));
        println!("| {title} | {time:.0} | {parsing:.0} | {ratio:.1} | {shown} | {growth:.1} |");
        is_met &= ratio <= 3.0 && growth <= 12.0 && memory.is_none_or(|memory| memory < 100.0);
    }
    if is_met { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
