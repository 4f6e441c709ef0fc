//! Pressing Tab in real shells. Each check reads the arguments that the program finally gets.

use goopt::{Command, Parser, Shell};

use crate::terminal::Terminal;

/// Saved notes that a careless script would run or garble.
const NOTES: [&str; 5] = [
    "a $(touch ran) `touch ran` (touch ran)",
    r#"b "quoted" 'too' \ !! * ; touch ran"#,
    "c ends in a quote'",
    "d ends in a quote\"",
    "e ${HOME} ~ {a,b} [x] #1 & | < >",
];

fn open(shell: Shell) -> Terminal {
    let terminal = Terminal::open(shell);
    terminal.write("notes.txt", &NOTES.join("\n"));
    for path in ["old trips/größe.txt", "a[1].txt", "pictures/alps/x", "pictures/all.txt"] {
        terminal.write(path, "");
    }
    for path in ["pilgrim.txt", "route.gpx", "route.txt"] {
        terminal.write(path, "");
    }
    terminal
}

impl Terminal {
    /// Checks the arguments that the program gets from these keys.
    #[track_caller]
    fn gives(&mut self, keys: &str, arguments: &[&str]) {
        let shown = self.enter(keys);
        let ran = shown.rfind("ran trip").map_or(shown.as_str(), |start| &shown[start..]);
        assert!(ran.contains(&format!("{arguments:?}")), "{keys:?} showed {ran:?}");
    }

    #[track_caller]
    fn books(&mut self, keys: &str, arguments: &[&str]) {
        let arguments = [&["trip", "book"], arguments].concat();
        self.gives(&format!("completion trip book {keys}"), &arguments);
    }

    /// What the user types after a whole word. PowerShell adds no space itself.
    fn space(&self) -> &'static str {
        if self.shell == Shell::PowerShell { " " } else { "" }
    }

    fn has_posix_quotes(&self) -> bool {
        matches!(self.shell, Shell::Bash | Shell::Zsh | Shell::Fish)
    }

    fn names(&mut self) {
        let space = self.space();
        let keys = format!("completion tr\t{space}b\t{space}--no-c\t");
        self.gives(&keys, &["trip", "book", "--no-color"]);
        let keys = format!("completion --lang de trip bu\t{space}--ü\t{space}x");
        self.gives(&keys, &["--lang", "de", "trip", "buchen", "--übersicht", "x"]);
    }

    fn values(&mut self) {
        self.books("--to Zü\t", &["--to", "Zürich"]);
        self.books("--to=東\t", &["--to=東京"]);
        self.books("--to St\t", &["--to", "St. John's"]);
        self.books("--to=St\t", &["--to=St. John's"]);
        self.books("--to 'New D\t", &["--to", "New Delhi"]);
        self.books("--seat row:f\t", &["--seat", "row:front"]);
        self.books("--seat=row:back,row:f\t", &["--seat=row:back,row:front"]);
        let quotes: &[&str] = if self.has_posix_quotes() { &["", "'", "\""] } else { &[""] };
        for note in NOTES {
            for quote in quotes {
                self.books(&format!("--note {quote}{}\t", &note[..1]), &["--note", note]);
            }
        }
        if self.has_posix_quotes() {
            self.books("--to New\\ Y\t", &["--to", "New York"]);
            self.books("--to=\"St\t", &["--to=St. John's"]);
            self.books("--to \\'s\t", &["--to", "'s-Hertogenbosch"]);
        }
    }

    fn unfinished_values(&mut self) {
        self.books("--wish me\tvegan", &["--wish", "meal=vegan"]);
        self.books("--wish=ra\tnight", &["--wish=rail/night"]);
        self.books(&format!("--wish q\t{}x", self.space()), &["--wish", "quiet", "x"]);
    }

    fn paths(&mut self) {
        self.books("not\t", &["notes.txt"]);
        self.books("--output a\t", &["--output", "a[1].txt"]);
        self.books("--output=a\t", &["--output=a[1].txt"]);
        // Control-E leaves the quotes that PowerShell keeps the cursor in.
        let end = if self.shell == Shell::PowerShell { "\x05" } else { "" };
        self.books(&format!("old\tgr\t{end}"), &["old trips/größe.txt"]);
        self.books(&format!("--output=old\tgr\t{end}"), &["--output=old trips/größe.txt"]);
    }

    fn ready_made_completers(&mut self) {
        self.books("--album pi\tal\t", &["--album", "pictures/alps/"]);
        let alps = format!("{}/pictures/alps/", self.home().display());
        self.books("--album ~/pi\tal\t", &["--album", &alps]);
        if self.has_posix_quotes() {
            self.books("--album $HOME/pi\tal\t", &["--album", &alps]);
        }
        self.books("--map=rou\t", &["--map=route.gpx"]);
        self.books("--viewer completio\t", &["--viewer", "completion"]);
        // Enter closes Nushell's empty menu.
        let close = if self.shell == Shell::Nushell { "\r" } else { "" };
        self.books(&format!("--journal not\t{close}e"), &["--journal", "note"]);
    }

    fn runs_nothing_else(&mut self) {
        if self.has_posix_quotes() {
            // Control-U drops the line without running it.
            self.enter(
                "completion \"$(touch ran)\" `touch ran` --output \"$(touch ran)/\t\x15true",
            );
        }
        let name = "a'\\'\"$(touch ran)`touch ran`(touch ran)\ntouch ran\n@NAME@";
        // Nushell allows no parenthesis in a command's name.
        let name = if self.shell == Shell::Nushell { name.replace('(', ";") } else { name.into() };
        self.write("odd.ps1", &Parser::new(Command::new(name)).completion_script(self.shell));
        let load = match self.shell {
            Shell::PowerShell => ". ./odd.ps1; printf load%s $?",
            Shell::Nushell => "source odd.ps1; printf load%s True",
            Shell::Elvish => "eval (slurp < odd.ps1); printf load%s True",
            _ => "source ./odd.ps1 && printf load%s True",
        };
        assert!(self.enter(load).contains("loadTrue"));
        assert!(!self.home().join("ran").exists());
    }

    /// This comes last, as it leaves the shell in its list.
    fn lists_descriptions(mut self) {
        let tabs = if self.has_posix_quotes() { "\t\t" } else { "\t" };
        match self.shell {
            Shell::PowerShell => drop(self.enter("Set-PSReadLineKeyHandler Tab MenuComplete")),
            Shell::Elvish => {
                drop(self.enter("set edit:insert:binding[Tab] = $edit:completion:start~"))
            }
            _ => {}
        }
        self.press(&format!("completion --lang de --{tabs}"));
        self.wait_for("Beleg hierhin schreiben");
    }
}

/// Runs what holds in every shell, and the shell's `own` checks.
fn press_tab_in(shell: Shell, own: impl FnOnce(&mut Terminal)) {
    let mut terminal = open(shell);
    match shell {
        Shell::Bash => drop(terminal.enter("alias tb='completion trip book' again=tb")),
        Shell::PowerShell => drop(terminal.enter("Set-Alias c completion; Set-Alias again c")),
        _ => {}
    }
    terminal.load_completion();
    terminal.names();
    terminal.values();
    terminal.unfinished_values();
    terminal.paths();
    terminal.ready_made_completers();
    own(&mut terminal);
    terminal.runs_nothing_else();
    terminal.lists_descriptions();
}

const TO_ZURICH: &[&str] = &["trip", "book", "--to", "Zürich"];

/// A function with the program's name runs on Enter, and not also on Tab.
fn a_function_runs_only_on_enter(terminal: &mut Terminal) {
    terminal.enter(r#"completion() { echo >> calls; command completion "$@"; }"#);
    terminal.books("--to Z\t", &["--to", "Zürich"]);
    assert_eq!(std::fs::read_to_string(terminal.home().join("calls")).unwrap(), "\n");
    terminal.enter("unset -f completion");
}

#[test]
#[ignore = "needs bash"]
fn bash() {
    press_tab_in(Shell::Bash, |terminal| {
        a_function_runs_only_on_enter(terminal);
        terminal.gives("tb --to Z\t", TO_ZURICH);
        terminal.gives("again --to Z\t", TO_ZURICH);
        terminal.enter("alias late='completion trip'; complete -F _goopt_completion late");
        terminal.gives("late b\t--to Z\t", TO_ZURICH);
        terminal.enter("alias completion='completion trip'");
        terminal.load_completion();
        terminal.gives("completion b\t--to Z\t", TO_ZURICH);
        terminal.enter("unalias completion");
        terminal.books(
            "--album \"$HOME/old\t",
            &["--album", &format!("{}/old trips/", terminal.home().display())],
        );
    });
}

#[test]
#[ignore = "needs zsh"]
fn zsh() {
    press_tab_in(Shell::Zsh, |terminal| {
        a_function_runs_only_on_enter(terminal);
        terminal.enter("alias tb='completion trip book'");
        terminal.gives("tb --to Z\t", TO_ZURICH);
    });
}

#[test]
#[ignore = "needs fish"]
fn fish() {
    press_tab_in(Shell::Fish, |terminal| {
        terminal.enter("alias tb 'completion trip book'");
        terminal.gives("tb --to Z\t", TO_ZURICH);
    });
}

#[test]
#[ignore = "needs PowerShell"]
fn powershell() {
    press_tab_in(Shell::PowerShell, |terminal| {
        terminal.gives("c trip book --to Z\t", TO_ZURICH);
        terminal.gives("again trip book --to Z\t", TO_ZURICH);
        terminal.enter("function status { sh -c 'exit 7'; $null = TabExpansion2 'completion t'; $LASTEXITCODE }");
        assert!(terminal.enter("printf is%s (status)").contains("is7"));
        // Where nothing fits, the line stays as it is and no error is left behind.
        terminal.enter("$Error.Clear()");
        terminal.books("--journal \tx", &["--journal", "x"]);
        terminal.books("--journal 'a b'\t", &["--journal", "a b"]);
        terminal.books("--wish=a,b\t", &["--wish=a,b"]);
        assert!(terminal.enter("printf errors%s $Error.Count").contains("errors0"));
    });
}

#[test]
#[ignore = "needs Nushell"]
fn nushell() {
    press_tab_in(Shell::Nushell, |terminal| {
        terminal.enter("alias tb = completion trip book");
        terminal.gives("tb --to Z\t", TO_ZURICH);
        // The script's `extern` must not make numbers of the arguments.
        terminal.books("--wish 007 --note 1kb", &["--wish", "007", "--note", "1kb"]);
    });
}

#[test]
#[ignore = "needs Elvish"]
fn elvish() {
    press_tab_in(Shell::Elvish, |terminal| {
        assert!(
            terminal.enter("printf is%s (to-string (has-env GOOPT_COMPLETE))").contains("is$false")
        );
    });
}

#[test]
#[ignore = "needs zsh"]
fn zsh_loads_the_script_from_a_file() {
    let mut terminal = open(Shell::Zsh);
    terminal.enter("COMPLETE=zsh completion > _completion; fpath+=($HOME); autoload _completion");
    terminal.enter("autoload compinit; compinit -u; compdef _completion completion");
    terminal.names();
}
