//! What needs a process of its own: exits, the real streams, and a prompt on a terminal.
//!
//! Each test starts the test binary again to run only itself, and that copy plays the program.

use std::fs::File;
use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Output, Stdio};
use std::time::Duration;

use goopt::{Args, t};
use nix::sys::termios::{LocalFlags, SetArg, tcgetattr, tcsetattr};
use rexpect::process::PtyProcess;
use rexpect::reader::Options;
use rexpect::session::{PtySession, spawn_with_options};

use crate::harness::*;

const ROLE: &str = "PLAY_THE_PROGRAM";

/// The command that runs `program` in a copy of the calling test.
fn copy_running(program: fn()) -> Command {
    if std::env::var_os(ROLE).is_some() {
        program();
        std::process::exit(0);
    }
    let test = std::thread::current().name().unwrap().to_owned();
    let mut command = Command::new(std::env::current_exe().unwrap());
    command.args([&test, "--exact", "--nocapture"]).env(ROLE, "1");
    for name in ["LANG", "LANGUAGE", "LC_ALL", "LC_MESSAGES", "GOOPT_LANG"] {
        command.env_remove(name);
    }
    command
}

#[track_caller]
fn assert_output(output: &Output, status: i32, out: &str, err: &str) {
    let holds = |bytes, text| String::from_utf8_lossy(bytes).contains(text);
    assert_eq!(output.status.code(), Some(status), "{output:?}");
    assert!(holds(&output.stdout, out) && holds(&output.stderr, err), "{output:?}");
    assert_eq!(output.stderr.is_empty(), err.is_empty(), "{output:?}");
}

/// The arguments that the test harness itself takes.
#[derive(Args)]
#[expect(dead_code, reason = "only accepted")]
struct Harness {
    #[goopt(pos = 0)]
    test: String,
    exact: bool,
    nocapture: bool,
    #[goopt(name = "skip", depends(flag = "other"))]
    number: Option<u8>,
    other: bool,
}

#[test]
fn parse_prints_warnings_sets_the_language_and_exits_on_errors() {
    let program = || {
        copy_running(|| {
            let texts = bundle(&[("en", &[("got", "got %d")]), ("de", &[("got", "bekam %d")])]);
            let parsed = Harness::parser().user_bundle(texts).parse();
            println!("{}", t!("got", parsed.number.unwrap_or(0)));
        })
    };
    assert_output(&program().env("LANG", "de_DE.UTF-8").output().unwrap(), 0, "bekam 0", "");
    assert_output(&program().arg("--skip=7").output().unwrap(), 0, "got 7", "Warning: --skip");
    assert_output(&program().arg("--skip=xx").output().unwrap(), 2, "", "Error: “xx”");
}

#[test]
fn help_goes_to_standard_output_and_a_closed_pipe_is_no_panic() {
    let mut program = copy_running(|| {
        println!("ready");
        std::io::stdin().read_line(&mut String::new()).unwrap();
        parse(&app([]), "--help").unwrap_err().exit();
    });
    assert_output(&program.output().unwrap(), 0, "Usage", "");

    let piped = program.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = piped.spawn().unwrap();
    let mut lines = BufReader::new(child.stdout.take().unwrap()).lines();
    assert!(lines.any(|line| line.unwrap().ends_with("ready")));
    drop(lines);
    assert_output(&child.wait_with_output().unwrap(), 0, "", "");
}

fn ask_for_password() {
    let parser = app([text("password").secure().required().prompt("Password")]);
    let parsed = parser.try_parse_str("").unwrap_or_else(|stop| stop.exit());
    let password: String = parsed.get("password").unwrap();
    println!("backwards: {}", password.chars().rev().collect::<String>());
}

/// A session at the prompt, on a terminal that echoed before, and that terminal.
fn at_the_prompt() -> (PtySession, File) {
    let program = copy_running(|| {
        let mut modes = tcgetattr(std::io::stdin()).unwrap();
        modes.local_flags.insert(LocalFlags::ECHO);
        tcsetattr(std::io::stdin(), SetArg::TCSANOW, &modes).unwrap();
        ask_for_password();
    });
    let options = Options { timeout_ms: Some(60_000), ..Options::default() };
    let mut session = spawn_with_options(program, options).unwrap();
    let terminal = PtyProcess::get_file_handle(&session.process).unwrap();
    session.exp_string("Password: ").unwrap();
    // The prompt may be written a moment before the echo is turned off.
    let is_quiet = (0..3000).any(|_| {
        std::thread::sleep(Duration::from_millis(10));
        !echoes(&terminal)
    });
    assert!(is_quiet, "the echo stays on");
    (session, terminal)
}

fn echoes(terminal: &File) -> bool {
    tcgetattr(terminal).unwrap().local_flags.contains(LocalFlags::ECHO)
}

#[test]
fn a_password_is_not_echoed_and_the_echo_comes_back() {
    let (mut session, mut terminal) = at_the_prompt();
    terminal.write_all("hüsx\x7fh\r".as_bytes()).unwrap();
    let shown = session.exp_eof().unwrap();
    assert!(
        shown.contains("backwards: hs") && !shown.contains("sx") && !shown.contains("sh"),
        "{shown}"
    );
    assert!(echoes(&terminal));
}

#[test]
fn the_echo_comes_back_after_ctrl_c() {
    let (mut session, mut terminal) = at_the_prompt();
    terminal.write_all(b"hush\x03").unwrap();
    let shown = session.exp_eof().unwrap();
    assert!(echoes(&terminal), "the terminal is left without echo");
    assert!(
        !["hush", "backwards", "no terminal"].iter().any(|text| shown.contains(text)),
        "{shown}"
    );
}

#[test]
fn ctrl_d_gives_no_password() {
    let (mut session, mut terminal) = at_the_prompt();
    terminal.write_all(b"\x04").unwrap();
    let shown = session.exp_eof().unwrap();
    assert!(echoes(&terminal));
    assert!(shown.contains("--password") && !shown.contains("no terminal"), "{shown}");
}

#[test]
fn without_a_terminal_a_prompt_is_an_error_not_a_hang() {
    let mut program = copy_running(|| {
        nix::unistd::setsid().unwrap();
        ask_for_password();
    });
    let mut child = program
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    // A program that read this open pipe would wait for good.
    let _input = child.stdin.take();
    assert_output(&child.wait_with_output().unwrap(), 2, "", "no terminal");
}
