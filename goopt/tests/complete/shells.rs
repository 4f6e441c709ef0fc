//! Pressing Tab in real shells, on a pseudo-terminal.

use std::fs;
use std::process::Command;

use goopt::{Parser, Shell};
use rexpect::session::{PtySession, spawn_command};
use tempfile::TempDir;

/// Saved notes that a careless script would run or garble.
const NOTES: [&str; 5] = [
    "a $(touch ran) `touch ran` (touch ran)",
    r#"b "quoted" 'too' \ !! * ; touch ran"#,
    "c ends in a quote'",
    "d ends in a quote\"",
    "e ${HOME} ~ {a,b} [x] #1 & | < >",
];

struct Terminal {
    session: PtySession,
    folder: TempDir,
}

impl Terminal {
    fn open(shell: Shell) -> Self {
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join("notes.txt"), NOTES.join("\n")).unwrap();
        fs::create_dir(folder.path().join("old trips")).unwrap();
        fs::write(folder.path().join("old trips/größe.txt"), "").unwrap();

        let (options, setup): (&[&str], _) = match shell {
            Shell::Bash => (&["--norc", "--noprofile"], "source <(COMPLETE=bash completion)"),
            // By default, zsh's Tab expands the word at the cursor before it asks any script.
            Shell::Zsh => {
                (&["-f"], "source <(COMPLETE=zsh completion); bindkey '^I' complete-word")
            }
            _ => (&["--no-config"], "COMPLETE=fish completion | source"),
        };
        let examples = crate::example().parent().unwrap().display().to_string();
        let mut command = Command::new(shell.to_string());
        command.args(options).current_dir(&folder).env_clear();
        command.env("PATH", format!("{examples}:{}", std::env::var("PATH").unwrap()));
        command.env("HOME", folder.path()).env("LANG", "C.UTF-8").env("TERM", "xterm");
        let mut terminal = Self { session: spawn_command(command, Some(60_000)).unwrap(), folder };
        terminal.enter(&format!("stty echo rows 50 cols 200; {setup}"));
        terminal
    }

    /// Types a line, and gives all that the terminal shows until the line has run.
    fn enter(&mut self, keys: &str) -> String {
        self.session.send_line(&format!("{keys}; printf 'fini%s\\n' shed")).unwrap();
        let shown = self.session.exp_string("finished").unwrap();
        // rexpect makes a character of each byte.
        let bytes: Option<Vec<u8>> = shown.chars().map(|c| u8::try_from(c).ok()).collect();
        bytes.and_then(|bytes| String::from_utf8(bytes).ok()).unwrap_or(shown)
    }

    /// Checks the arguments that the program gets from these keys.
    #[track_caller]
    fn gives(&mut self, keys: &str, arguments: &[&str]) {
        let shown = self.enter(&format!("completion {keys}"));
        assert!(shown.contains(&format!("{arguments:?}")), "{keys:?} showed {shown:?}");
    }
}

impl Drop for Terminal {
    /// An interactive shell ignores the signal that rexpect would end it with.
    fn drop(&mut self) {
        let _ = self.session.send_line("exit");
    }
}

fn press_tab_in(shell: Shell) {
    let mut terminal = Terminal::open(shell);
    let mut booking = |keys: &str, arguments: &[&str]| {
        terminal.gives(&format!("tr\tb\t{keys}"), &[&["trip", "book"], arguments].concat());
    };
    booking("--no-c\t", &["--no-color"]);
    booking("--to Zü\t", &["--to", "Zürich"]);
    booking("--to=東\t", &["--to=東京"]);
    booking("--to New\\ Y\t", &["--to", "New York"]);
    booking("--to 'New D\t", &["--to", "New Delhi"]);
    booking("--to=\"St\t", &["--to=St. John's"]);
    booking("--to \\'s\t", &["--to", "'s-Hertogenbosch"]);
    booking("--seat row:f\t", &["--seat", "row:front"]);
    booking("--seat=row:back,row:f\t", &["--seat=row:back,row:front"]);
    booking("old\tgr\t", &["old trips/größe.txt"]);
    booking("--output=old\tgr\t", &["--output=old trips/größe.txt"]);
    for note in NOTES {
        for quote in ["", "'", "\""] {
            booking(&format!("--note {quote}{}\t", &note[..1]), &["--note", note]);
        }
    }
    terminal.gives(
        "--lang de trip bu\t--ü\tnot\t",
        &["--lang", "de", "trip", "buchen", "--übersicht", "notes.txt"],
    );

    // Control-U drops the line without running it.
    let typed = "completion \"$(touch ran)\" `touch ran` --output \"$(touch ran)/\t\x15true";
    terminal.enter(typed);
    let listed = terminal.enter("completion --lang de --\t\t\x15\x15true");
    assert!(listed.contains("Beleg hierhin schreiben"), "{listed:?}");
    assert!(!terminal.folder.path().join("ran").exists());

    let odd = Parser::new(goopt::Command::new("a'\\'$(touch ran)`touch ran`\ntouch ran\n@NAME@"));
    fs::write(terminal.folder.path().join("odd"), odd.completion_script(shell)).unwrap();
    assert!(terminal.enter("source ./odd && printf 'load%s' ed").contains("loaded"));
    assert!(!terminal.folder.path().join("ran").exists());
}

#[test]
#[ignore = "needs bash"]
fn bash() {
    press_tab_in(Shell::Bash);
}

#[test]
#[ignore = "needs zsh"]
fn zsh() {
    press_tab_in(Shell::Zsh);
}

#[test]
#[ignore = "needs fish"]
fn fish() {
    press_tab_in(Shell::Fish);
}

#[test]
#[ignore = "needs zsh"]
fn zsh_loads_the_script_from_a_file() {
    let mut terminal = Terminal::open(Shell::Zsh);
    terminal.enter("COMPLETE=zsh completion > _completion; fpath+=($HOME); autoload _completion");
    terminal.enter("compdef _completion completion");
    terminal.gives("tr\tb\t--no-c\t", &["trip", "book", "--no-color"]);
}
