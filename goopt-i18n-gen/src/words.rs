//! Lets a pattern work whether or not the shell has expanded it.

use std::ffi::OsString;
use std::path::Path;

const FLAGS_OF_PATHS: [&str; 6] = ["-i", "--input", "-s", "--scan", "-t", "--target"];

/// Turns `-i a.json b.json`, which a shell makes of `-i *.json`, into `-i a.json -i b.json`.
pub fn regroup(words: impl Iterator<Item = OsString>) -> Vec<OsString> {
    let mut regrouped: Vec<OsString> = Vec::new();
    for word in words {
        if let [.., flag, value] = &regrouped[..]
            && FLAGS_OF_PATHS.iter().any(|known| flag == known)
            && is_next_match(Path::new(value), Path::new(&word))
        {
            regrouped.push(flag.clone());
        }
        regrouped.push(word);
    }
    regrouped
}

fn is_next_match(previous: &Path, word: &Path) -> bool {
    word.extension().is_some() && word.extension() == previous.extension() && word.is_file()
}
