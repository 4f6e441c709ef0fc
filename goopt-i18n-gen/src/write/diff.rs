//! What `--dry-run` shows.

use std::path::Path;
use std::time::Duration;

use similar::TextDiff;

use crate::report::{Report, printable, shown};

/// After this, the diff is still right but no longer the shortest.
const PATIENCE: Duration = Duration::from_secs(2);

/// Prints a unified diff. `old` is `None` for a new file.
pub fn show(path: &Path, old: Option<&str>, new: &str, report: &mut Report) {
    let name = shown(path);
    report.say(&format!("--- {}", if old.is_some() { &name } else { "/dev/null" }));
    report.say(&format!("+++ {name}"));
    let diff = TextDiff::configure().timeout(PATIENCE).diff_lines(old.unwrap_or_default(), new);
    for hunk in diff.unified_diff().missing_newline_hint(false).iter_hunks() {
        report.say(&hunk.header().to_string());
        for change in hunk.iter_changes() {
            let line = change.value().trim_end_matches(['\r', '\n']);
            let between_tabs: Vec<_> = line.split('\t').map(printable).collect();
            report.say_verbatim(&format!("{}{}", change.tag(), between_tabs.join("\t")));
        }
    }
}
