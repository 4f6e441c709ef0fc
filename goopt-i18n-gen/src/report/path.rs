//! How a path is written in messages and in generated code.

use std::path::Path;

/// A path with `/` between its parts. Windows takes that too, and a `build.rs` written there, or
/// an annotation for GitHub, is read on other systems.
pub fn shown(path: &Path) -> String {
    let text = path.display().to_string();
    if cfg!(windows) { from_windows(&text) } else { text }
}

/// `canonicalize` adds the prefix `\\?\`, which no user has typed.
fn from_windows(path: &str) -> String {
    let plain = match path.strip_prefix(r"\\?\UNC") {
        Some(share) => format!(r"\{share}"),
        None => path.strip_prefix(r"\\?\").unwrap_or(path).to_owned(),
    };
    plain.replace('\\', "/")
}

#[cfg(test)]
mod tests {
    use super::from_windows;

    #[test]
    fn a_windows_path_gets_slashes_and_loses_its_verbatim_prefix() {
        assert_eq!(from_windows(r".\i18n\locales/de.json"), "./i18n/locales/de.json");
        assert_eq!(from_windows(r"\\?\C:\app\Cargo.toml"), "C:/app/Cargo.toml");
        assert_eq!(from_windows(r"\\?\UNC\server\share\app"), "//server/share/app");
    }
}
