//! What an application can set about its help.

use std::fs::{self, File};

use goopt::help::{Color, ColorChoice, Colors, Look};
use goopt::{Command, Flag, Parser};

/// What `line` prints to either stream.
fn printed(parser: Parser, line: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("output");
    let file = File::create(&path).unwrap();
    parser.output(file.try_clone().unwrap(), file).try_parse_str(line).unwrap_err().print();
    fs::read_to_string(path).unwrap()
}

fn app() -> Parser {
    let root = Command::new("app").flag(Flag::value::<u8>("jobs").default("4"));
    Parser::new(root).environment([("NO_COLOR", "1")])
}

#[test]
fn the_application_can_insist_on_color() {
    assert!(!printed(app(), "-h").contains('\x1b'));
    let always = || app().color(ColorChoice::Always);
    assert!(printed(always(), "-h").starts_with("\x1b[1;4mUsage:\x1b[0m"));
    assert!(!always().help("").unwrap().to_string().contains('\x1b'));
}

#[test]
fn the_applications_colors_replace_goopts() {
    let colors = Colors::default()
        .heading(Look::new().color(Color::Green).bold())
        .literal(Look::new())
        .note(Look::new().dim())
        .error(Look::new().color(Color::Rgb(1, 2, 3)));
    let colored = || app().color(ColorChoice::Always).colors(colors.clone());
    let help = printed(colored(), "-h");
    assert!(
        help.contains("\x1b[1;32mOptions:\x1b[0m\n      --jobs <JOBS>  \x1b[2m[default: 4]"),
        "{help:?}"
    );
    assert!(printed(colored(), "--nope").starts_with("\x1b[38;2;1;2;3mError:\x1b[0m"));
}
