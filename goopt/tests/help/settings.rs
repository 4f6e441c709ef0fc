//! What an application can set about its help.

use std::fs::{self, File};

use goopt::help::{Color, ColorChoice, Colors, Look};
use goopt::{Command, Flag, Parser, validate};

use crate::fixtures::{check, help, parser};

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

fn pack() -> Command {
    let level = Flag::value::<u8>("level").default("3").hidden_default().desc("How hard");
    let mode =
        Flag::value::<String>("mode").validator(validate::isoneof(["a", "b"])).hidden_choices();
    Command::new("pack")
        .header("pack 1.0")
        .desc("Packs files")
        .long_desc("Packs files into *one* archive")
        .footer("Examples:\n  pack --level 9 --mode a --a-long-line that-is-never-wrapped\nSee also\ntar")
        .max_width(50)
        .flag(level.long_desc("How hard to try\n\nHigher levels take longer, and give smaller archives."))
        .flag(mode.desc("# *One*   way\n  or another, on a line that is wider than the page").verbatim())
        .flag(Flag::switch("expert").hidden_in_short_help())
}

#[test]
fn the_short_help_has_the_short_texts() {
    check(
        &help(&parser(pack()), "-h"),
        "
pack 1.0

Packs files

Usage: pack [OPTIONS]

Options:
      --level <LEVEL>  How hard
      --mode <MODE>    # *One*   way
                         or another, on a line that is wider than the page
  -h, --help           Print help (--help shows
                       more)

Examples:
  pack --level 9 --mode a --a-long-line that-is-never-wrapped
See also
tar
",
    );
}

#[test]
fn the_long_help_has_the_long_texts_in_their_place() {
    check(
        &help(&parser(pack()), "--help"),
        "
pack 1.0

Packs files into one archive

Usage: pack [OPTIONS]

Options:
      --level <LEVEL>
          How hard to try

          Higher levels take longer, and give
          smaller archives.

      --mode <MODE>
          # *One*   way
            or another, on a line that is wider than the page

      --expert

  -h, --help
          Print help

Examples:
  pack --level 9 --mode a --a-long-line that-is-never-wrapped
See also
tar
",
    );
}

#[test]
fn manuals_have_both_descriptions_the_header_and_the_footer() {
    let (man, markdown) = (parser(pack()).man_page("en"), parser(pack()).markdown("en"));
    assert!(
        man.contains("pack \\- Packs files\n") && man.contains("into \\fIone\\fR archive"),
        "{man}"
    );
    for page in [man, markdown] {
        assert!(
            ["pack 1.0", "Examples:", "expert"].iter().all(|part| page.contains(part)),
            "{page}"
        );
    }
}
