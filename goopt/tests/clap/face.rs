//! In another language a program keeps its template, its layout and its colours.

use clap::builder::styling::{AnsiColor, Styles};
use clap::{Arg, ArgAction, ColorChoice, Command};
use goopt::clap::Bridge;
use goopt::i18n::Bundle;

use crate::{option, pack, switch, words};

/// A "translation" that has clap's own words, so that its pages can be held against clap's.
fn mimic(more: &[(&str, &str)]) -> Bundle {
    let mut bundle = Bundle::new();
    let texts = [
        ("goopt.msg.choices", "possible values: %s"),
        ("goopt.msg.version_description", "Print version"),
        (
            "goopt.msg.help_command_description",
            "Print this message or the help of the given subcommand(s)",
        ),
    ];
    bundle.add("en-GB", texts.iter().chain(more).copied()).unwrap();
    bundle
}

fn page(command: Command, line: &str, columns: &str, texts: &[(&str, &str)]) -> String {
    let bridge =
        Bridge::new(mimic(texts)).environment([("GOOPT_LANG", "en-GB"), ("COLUMNS", columns)]);
    format!("{}\n", bridge.try_get_matches_from(command, words(line)).unwrap_err())
}

fn sample() -> Command {
    let add =
        Command::new("add").about("Add files").long_flag("put").arg(switch("all").help("All"));
    Command::new("pack")
        .version("1.2")
        .author("The authors")
        .about("Packs files")
        .before_help("Before")
        .after_help("After{n}  * <all> _of_ `it`")
        .arg(option("zone").help("Where").help_heading("Layout").require_equals(true))
        .arg(option("mode").short('m').help("How").value_parser(["a", "b c"]).default_value("a"))
        .arg(Arg::new("verbose").short('v').help("More").action(ArgAction::Count))
        .arg(switch("first").help("Listed first").display_order(0))
        .arg(Arg::new("to").help("Target").required(true))
        .arg(Arg::new("rest").help("Others").num_args(1..).last(true))
        .subcommand(Command::new("zip").about("Zip").display_order(9))
        .subcommand(add)
}

#[track_caller]
fn is_like_clap(command: Command, line: &str) {
    let plain = command.clone().try_get_matches_from(words(line)).unwrap_err().to_string();
    let trimmed: String = plain.lines().map(|line| format!("{}\n", line.trim_end())).collect();
    assert_eq!(page(command, line, "100", &[]), trimmed);
}

#[test]
fn the_layout_is_claps() {
    for line in ["-h", "--help", "x add -h", "help zip"] {
        is_like_clap(sample(), line);
        is_like_clap(sample().next_line_help(true), line);
        is_like_clap(sample().subcommand_negates_reqs(true), line);
    }
    is_like_clap(sample().mut_arg("zone", |arg| arg.next_line_help(true)), "-h");
    is_like_clap(sample().override_usage("pack A\n       pack B"), "-h");
}

#[test]
fn every_tag_of_a_template_is_filled() {
    for template in [
        "{name} {version} ({bin})\n{author}\n{about}\n\n{usage-heading}\n{tab}{usage}\n\n{all-args}",
        "{before-help}{author-with-newline}{about-with-newline}Call: {usage}{after-help}",
        "Top\n{author-section}{about-section}{unknown}",
        "Flags:\n{options}\n\nFiles:\n{positionals}\nVerbs:\n{subcommands}\n\nEnd",
    ] {
        let command = sample().mut_subcommand("zip", |zip| zip.help_template(template));
        is_like_clap(command.clone().help_template(template), "-h");
        is_like_clap(command, "help zip");
    }
}

#[test]
fn a_template_is_translated_and_its_table_wraps_in_its_column() {
    let command = sample().help_template("{name}\nVariables:\n  DIR  Where");
    let text = "{name} {version}\nVariablen:\n{tab}DIR{tab}Wo die Daten des Programms liegen";
    assert_eq!(
        page(command, "-h", "30", &[("app.help_template", text)]),
        "pack 1.2\nVariablen:\n  DIR  Wo die Daten des\n       Programms liegen\n"
    );
    let whole = sample().override_help("Ask a friend");
    assert_eq!(page(whole, "-h", "30", &[("app.help_template", "Frag")]), "Frag\n");
}

#[test]
fn a_translated_template_that_has_lost_the_flags_is_passed_over() {
    let command = || sample().help_template("Flags:\n{options}");
    let broken = page(command(), "-h", "100", &[("app.help_template", "Schalter:\n{optionen}")]);
    assert_eq!(broken, page(command(), "-h", "100", &[]));
}

#[test]
fn a_long_help_stacks_its_descriptions() {
    let help = page(pack(), "--help", "100", &[]);
    let mode = "  -m, --mode <mode>\n          possible values:\n          - fast: Spend little time\n          - small\n\n";
    assert!(help.contains(mode), "{help}");
    assert!(help.contains("  -h, --help\n          Print help [summary with -h]\n"), "{help}");
    assert!(page(pack(), "-h", "100", &[]).contains("Print help [more with --help]\n"));
}

#[test]
fn the_width_settings_hold() {
    let widest = |set: fn(Command, usize) -> Command, value, columns| {
        let letters = ["a"; 200].join(" ");
        let command = Command::new("pack").subcommand(Command::new("add").about(letters));
        let help = page(set(command, value), "add -h", columns, &[]);
        help.lines().map(str::len).max().unwrap()
    };
    assert_eq!(widest(|command, _| command, 0, "151"), 151);
    for width in [33, 63, 65, 81, 99] {
        assert_eq!(widest(Command::max_term_width, width, "151"), width);
        assert_eq!(widest(Command::max_term_width, width, "31"), 31);
        assert_eq!(widest(Command::term_width, width, "31"), width);
    }
    assert_eq!(widest(Command::term_width, 201, "31"), 201);
    assert_eq!(widest(Command::term_width, 0, "31"), 399);
}

#[test]
fn no_width_loses_a_character() {
    let letters = |text: String| text.split_whitespace().collect::<String>();
    let sorted = |text| {
        let mut chars: Vec<char> = letters(text).chars().collect();
        chars.sort_unstable();
        chars
    };
    for line in ["-h", "--help", "add -h"] {
        let whole = sorted(page(pack(), line, "500", &[]));
        for columns in (1..70).step_by(3) {
            assert_eq!(sorted(page(pack(), line, &columns.to_string(), &[])), whole, "{columns}");
        }
    }
}

fn print_and_exit(line: &str, color: &str) {
    let styles = Styles::plain()
        .header(AnsiColor::Green.on_default())
        .usage(AnsiColor::Yellow.on_default())
        .literal(AnsiColor::Cyan.on_default())
        .placeholder(AnsiColor::Blue.on_default())
        .error(AnsiColor::Magenta.on_default());
    let command = sample()
        .styles(styles)
        .color(color.parse::<ColorChoice>().unwrap())
        .after_help("\x1b[1mNotes:\x1b[0m\n  See \x1b[4mFILE\x1b[0m");
    let bundle = mimic(&[("app.after_help", "Hinweise:\n  Siehe FILE")]);
    goopt::clap::get_matches_from(command, bundle, words(line));
}

#[test]
fn styles_and_the_colour_choice_hold() {
    // The test runs itself as a program, to see what reaches the streams.
    if let (Ok(line), Ok(color)) = (std::env::var("PRINTED_LINE"), std::env::var("PRINTED_COLOR")) {
        return print_and_exit(&line, &color);
    }
    let run = |line, color, variables: &[(&str, &str)]| {
        let output = std::process::Command::new(std::env::current_exe().unwrap())
            .args(["--exact", "face::styles_and_the_colour_choice_hold", "--nocapture"])
            .env_remove("NO_COLOR")
            .env_remove("CLICOLOR_FORCE")
            .envs([("PRINTED_LINE", line), ("PRINTED_COLOR", color), ("GOOPT_LANG", "en-GB")])
            .envs(variables.iter().copied())
            .output()
            .unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap().replace('\x1b', "^");
        (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
    };
    let (status, help, _) = run("-h", "always", &[]);
    for part in [
        "^[32mOptions:^[0m",
        "^[33mUsage:^[0m",
        "^[36m--mode^[0m ^[34m<mode>^[0m",
        "^[1mHinweise:^[0m\n  Siehe ^[4mFILE^[0m",
    ] {
        assert!(status == 0 && help.contains(part), "{part} is not in:\n{help}");
    }
    let (status, _, error) = run("--nope", "auto", &[("CLICOLOR_FORCE", "1")]);
    assert!(status == 2 && error.starts_with("^[35mError:^[0m"), "{error}");
    assert!(!run("--nope", "auto", &[]).2.contains('^'));
    assert!(!run("--nope", "never", &[("CLICOLOR_FORCE", "1")]).2.contains('^'));
    // In the source language clap does the printing.
    let (status, _, error) = run("--nope", "always", &[("GOOPT_LANG", "en")]);
    assert!(status == 2 && error.starts_with("^[35merror:^[0m unexpected"), "{error}");
}
