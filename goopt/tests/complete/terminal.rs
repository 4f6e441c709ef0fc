//! A real shell on a pseudo-terminal, with the example's completion loaded.

use std::fs::{self, File};
use std::io::{Read, Write};
use std::path::Path;
use std::process::Command;
use std::sync::mpsc::{Receiver, channel};
use std::thread;
use std::time::{Duration, Instant};

use goopt::Shell;
use nix::sys::termios::{LocalFlags, tcgetattr};
use rexpect::process::PtyProcess;
use tempfile::TempDir;

/// Nothing waits this long unless a test fails, so it can be generous to a busy machine.
const PATIENCE: Duration = Duration::from_secs(120);

/// What line editors ask a terminal and then wait for: the cursor's place, and the terminal's kind.
const ANSWERS: [(&str, &str); 3] =
    [("\x1b[6n", "\x1b[1;1R"), ("\x1b[c", "\x1b[?62c"), ("\x1b[0c", "\x1b[?62c")];

pub struct Terminal {
    process: PtyProcess,
    keyboard: File,
    screen: Receiver<Vec<u8>>,
    pub shell: Shell,
    home: TempDir,
}

impl Terminal {
    /// Starts the shell in a new home directory, with none of the user's settings.
    pub fn open(shell: Shell) -> Self {
        let invocation = match shell {
            Shell::Bash => "bash --norc --noprofile",
            Shell::Zsh => "zsh -f",
            Shell::Fish => "fish --no-config",
            Shell::PowerShell => "pwsh -NoLogo -NoProfile",
            Shell::Nushell => "nu --no-config-file --no-history",
            Shell::Elvish => "elvish -norc",
            _ => panic!("no way to start {shell}"),
        };
        let home = tempfile::tempdir().unwrap();
        let bin = home.path().join(".bin");
        fs::create_dir(&bin).unwrap();
        std::os::unix::fs::symlink(crate::example(), bin.join("completion")).unwrap();
        let mut command = Command::new("sh");
        command.arg("-c").arg(format!("stty sane rows 50 cols 200 && exec {invocation}"));
        command.current_dir(&home).env_clear().env("HOME", home.path());
        command.env("PATH", format!("{}:{}", bin.display(), std::env::var("PATH").unwrap()));
        command.env("LANG", "C.UTF-8").env("TERM", "xterm");
        command.env("POWERSHELL_TELEMETRY_OPTOUT", "1").env("POWERSHELL_UPDATECHECK", "Off");
        let mut process = PtyProcess::new(command).unwrap();
        // An interactive shell ignores the polite signal.
        process.set_kill_timeout(Some(0));
        let keyboard = process.get_file_handle().unwrap();
        let screen = watch(process.get_file_handle().unwrap());
        let mut terminal = Self { process, keyboard, screen, shell, home };
        match shell {
            // By default, zsh's Tab expands the word at the cursor before it asks any script.
            Shell::Zsh => drop(terminal.enter("bindkey '^I' complete-word")),
            // A suggestion from the history would be taken by the key that goes to the line's end.
            Shell::PowerShell => {
                drop(terminal.enter("Set-PSReadLineOption -PredictionSource None"))
            }
            // Elvish waits for Enter before it inserts a candidate that needs quotes.
            Shell::Elvish => drop(terminal.enter(
                "set edit:insert:binding[Tab] = { edit:completion:start; edit:completion:accept }",
            )),
            _ => {}
        }
        terminal
    }

    /// Loads the script in the way that the manual gives.
    pub fn load_completion(&mut self) {
        if self.shell == Shell::Nushell {
            self.enter("COMPLETE=nushell completion | save completion.nu");
        }
        self.enter(match self.shell {
            Shell::Bash => r#"eval "$(COMPLETE=bash command completion)""#,
            Shell::Zsh => "source <(COMPLETE=zsh command completion)",
            Shell::Fish => "COMPLETE=fish command completion | source",
            Shell::PowerShell => {
                "$env:COMPLETE = 'powershell'; completion | Out-String | Invoke-Expression; \
                 $env:COMPLETE = $null"
            }
            Shell::Nushell => "source completion.nu",
            _ => "eval ({ tmp E:COMPLETE = elvish; completion } | slurp)",
        });
    }

    pub fn home(&self) -> &Path {
        self.home.path()
    }

    /// Makes a file in the home directory, and the directories above it.
    pub fn write(&self, path: &str, text: &str) {
        let path = self.home().join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    /// Types a line, and gives all that the terminal shows until the line has run.
    #[track_caller]
    pub fn enter(&mut self, keys: &str) -> String {
        self.press(keys);
        self.press("; printf fini%s shed\r");
        self.wait_for("finished")
    }

    /// Presses keys once a line editor reads them. Until then the terminal would edit them itself.
    #[track_caller]
    pub fn press(&mut self, keys: &str) {
        let deadline = Instant::now() + PATIENCE;
        while tcgetattr(&self.keyboard).unwrap().local_flags.contains(LocalFlags::ICANON) {
            let is_running = self.process.status() == Some(nix::sys::wait::WaitStatus::StillAlive);
            assert!(is_running && Instant::now() < deadline, "{} reads no keys", self.shell);
            thread::sleep(Duration::from_millis(5));
        }
        self.keyboard.write_all(keys.as_bytes()).unwrap();
    }

    /// Gives what the terminal shows from now until `text` has appeared.
    #[track_caller]
    pub fn wait_for(&mut self, text: &str) -> String {
        let (deadline, mut bytes) = (Instant::now() + PATIENCE, Vec::new());
        loop {
            let shown = String::from_utf8_lossy(&bytes).into_owned();
            if shown.contains(text) {
                return shown;
            }
            match self.screen.recv_timeout(deadline.saturating_duration_since(Instant::now())) {
                Ok(more) => bytes.extend(more),
                Err(_) => panic!("{} did not show {text:?}, but {shown:?}", self.shell),
            }
        }
    }
}

/// Passes on what the shell writes, and answers its questions as a terminal would.
fn watch(mut device: File) -> Receiver<Vec<u8>> {
    let (sender, receiver) = channel();
    thread::spawn(move || {
        let (mut buffer, mut sequence) = ([0; 4096], Vec::new());
        while let Ok(length @ 1..) = device.read(&mut buffer) {
            for &byte in &buffer[..length] {
                if byte == b'\x1b' {
                    sequence.clear();
                }
                sequence.push(byte);
                if let Some((_, answer)) = ANSWERS.iter().find(|one| one.0.as_bytes() == sequence) {
                    let _ = device.write_all(answer.as_bytes());
                }
            }
            let _ = sender.send(buffer[..length].to_vec());
        }
    });
    receiver
}
