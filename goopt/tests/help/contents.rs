//! What help says about each kind of flag and command, and what it keeps to itself.

use goopt::help::{Section, Style};
use goopt::{Command, Flag, Parser, validate};

use crate::fixtures::{STYLES, check, help, parser};

fn section(root: Command, path: &str, section: Section) -> String {
    parser(root).help(path).unwrap().short().section(section).to_string()
}

#[test]
fn each_kind_of_flag_has_its_label_and_notes() {
    let root = Command::new("app").flatten([
        Flag::value::<u8>("verbose").short('v').count(),
        Flag::switch("wrap").negatable().default("true"),
        Flag::switch("quiet").default("false").alias("silent"),
        Flag::list::<String>("tag").short("tg"),
        Flag::value::<String>("backup").optional_value("simple").value_name("HOW"),
        Flag::value::<String>("name").required(),
        Flag::value::<String>("suffix").default(""),
        Flag::value::<String>("level").validator(validate::isoneof(["low", "high"])),
        Flag::switch("trace").heading("Debugging"),
        Flag::switch("internal").hidden(),
    ]);
    check(
        &section(root, "", Section::Options),
        "
Options:
  -v, --verbose...
      --wrap, --no-wrap   [default: true]
      --quiet             [aliases: --silent]
  -tg, --tag <TAG>[,...]
      --backup[=<HOW>]
      --name <NAME>       [required]
      --suffix <SUFFIX>
      --level <LEVEL>     [choices: low, high]
  -h, --help              Print help

Debugging:
      --trace
",
    );
}

#[test]
fn positionals_stand_in_the_order_of_their_slots() {
    let root = Command::new("copy").flatten([
        Flag::list::<String>("more").rest(),
        Flag::value::<String>("to").pos(1).default("."),
        Flag::value::<String>("from").pos(0).required().desc("What to copy"),
        Flag::value::<u8>("mode").required(),
    ]);
    check(
        &help(&parser(root), "-h"),
        "
Usage: copy [OPTIONS] --mode <MODE> <FROM> [TO] [MORE]...

Arguments:
  <FROM>             What to copy
  [TO]               [default: .]
  [MORE]...

Options:
      --mode <MODE>  [required]
  -h, --help         Print help
",
    );
}

#[test]
fn usage_shows_chains_and_words_that_are_passed_through() {
    let root = || Command::new("app").command(Command::new("exec").greedy()).chain();
    check(&section(root(), "", Section::Usage), "Usage: app [OPTIONS] [COMMAND]...\n");
    check(&section(root(), "exec", Section::Usage), "Usage: app exec [OPTIONS] [ARGUMENTS]...\n");
}

#[test]
fn a_shadowed_name_is_not_listed() {
    let child =
        Command::new("sub").flag(Flag::switch("force")).flag(Flag::switch("all").short('a'));
    let root = Command::new("app")
        .flag(Flag::switch("force").desc("The parent's"))
        .flag(Flag::switch("archive").short('a'))
        .flag(Flag::value::<String>("file").pos(0))
        .command(child);
    check(&section(root, "sub", Section::GlobalOptions), "Global options:\n  --archive\n");
}

#[test]
fn the_flags_that_refine_help_are_listed_where_there_is_enough_to_refine() {
    let listed = |flags: usize, line| {
        let root = Command::new("app").flatten((0..flags).map(|n| Flag::switch(format!("f{n}"))));
        help(&parser(root), line).contains("--search")
    };
    assert_eq!(
        [listed(20, "--help"), listed(21, "--help"), listed(21, "-h")],
        [false, true, false]
    );
}

#[test]
fn own_and_inherited_flags_share_a_heading() {
    let child = Command::new("sub").flag(Flag::switch("trace").heading("Debugging"));
    let root = Command::new("app").flag(Flag::switch("log").heading("Debugging")).command(child);
    assert!(help(&parser(root), "sub -h").ends_with("\nDebugging:\n      --trace\n      --log\n"));
}

#[test]
fn built_in_names_yield_to_the_applications_own() {
    let root = Command::new("app")
        .version("1")
        .flag(Flag::value::<String>("host").short('h'))
        .flag(Flag::switch("version").desc("Own"))
        .flag(Flag::switch("style").desc("Own"))
        .command(Command::new("help").desc("Own"));
    check(
        &help(&parser(root), "--help"),
        "
Usage: app [OPTIONS] [COMMAND]

Commands:
  help               Own

Options:
  -h, --host <HOST>
      --version      Own
      --style        Own
      --help         Print help
  -V                 Print the version
",
    );
}

#[test]
fn a_variable_is_named_and_its_value_is_not() {
    let child = Command::new("sub").flag(Flag::value::<u8>("jobs"));
    let root = Command::new("app").env_prefix("APP").command(child);
    let text = help(&Parser::new(root).environment([("APP_SUB_JOBS", "77")]), "sub --help");
    assert!(text.contains("[env: APP_SUB_JOBS]") && !text.contains("77"), "{text}");
}

#[test]
#[cfg(feature = "secure")]
fn nothing_gives_a_secret_away() {
    let token = Flag::value::<String>("token").secure().env("TOKEN").default("hunter2");
    let root = Command::new("app").flag(token.validator(validate::isoneof(["hunter2"])));
    let parser = Parser::new(root).environment([("TOKEN", "hunter2")]);
    let mut texts = STYLES.map(|style| help(&parser, &format!("--help --style {style}"))).to_vec();
    texts.extend([parser.man_page("en"), parser.markdown("en")]);
    for text in texts {
        assert!(text.contains("token") && !text.contains("hunter2"), "{text}");
    }
    assert!(help(&parser, "--help --search hunter").starts_with("Nothing"));
}

#[test]
#[cfg(feature = "regex")]
fn accepted_patterns_are_listed_by_their_descriptions() {
    let staff = validate::regex("^E[0-9]+$").desc("a staff number");
    let guest = validate::regex("^G[0-9]+$").desc("a guest number");
    let id = Flag::value::<String>("id").validator(validate::oneof([staff, guest]));
    let text = help(&parser(Command::new("app").flag(id)), "-h");
    assert!(text.contains("[format: a staff number, a guest number]"), "{text}");
}

#[test]
#[cfg(feature = "derive")]
fn the_long_help_explains_choices() {
    #[derive(Clone, goopt::Choice)]
    enum Level {
        /// Only what matters
        Info,
        Debug,
    }
    let level = Flag::value::<Level>("level").desc("How much to say").default("info");
    let parser = parser(Command::new("app").flag(level));
    assert!(help(&parser, "-h").contains("How much to say [default: info] [choices: info, debug]"));
    check(
        &help(&parser, "--help --search level"),
        "
Options:
  --level <LEVEL>  How much to say [default: info]
                   - info: Only what matters
                   - debug
",
    );
}

#[test]
fn hidden_things_are_in_no_style() {
    let child = Command::new("sub").flag(Flag::switch("ghost").hidden());
    let root = Command::new("app").command(child).command(Command::new("ghost").hidden());
    let parser = parser(root);
    for style in STYLES {
        assert!(!help(&parser, &format!("--help --style {style}")).contains("ghost"));
    }
    assert!(help(&parser, "--help --search ghost").starts_with("Nothing"));
    assert!(!(parser.man_page("en") + &parser.markdown("en")).contains("ghost"));
}

#[test]
fn no_text_of_an_author_reaches_the_terminal_as_a_command() {
    let evil = "a\x1b[2J\u{9b}\u{202e}\rb";
    let flag = Flag::value::<String>("flag").desc(evil).default(evil).value_name(evil).env(evil);
    let root = Command::new("app").desc(evil).flag(flag.heading(evil)).command(Command::new(evil));
    let parser = parser(root).tree_prefixes(evil, evil, evil, evil);
    let mut texts = vec![parser.man_page("en"), parser.markdown("en")];
    for style in [Style::Flat, Style::Grouped, Style::Compact, Style::Tree] {
        texts.push(parser.help("").unwrap().style(style).to_string());
    }
    for text in texts {
        assert!(!text.contains(['\x1b', '\u{9b}', '\u{202e}', '\r']), "{text:?}");
    }
}

#[test]
fn other_names_and_local_flags() {
    let root = Command::new("app")
        .help_command(false)
        .flag(Flag::switch("by-time").short('t').short_only())
        .flag(Flag::switch("case").short('s').short_alias('S').alias("exact").hidden_alias("old"))
        .flag(Flag::value::<u8>("depth").negatable().local())
        .command(Command::new("list").hidden_alias("ls"))
        .command(Command::new("plugin").external());
    check(
        &help(&parser(root.clone()), "-h"),
        "
Usage: app [OPTIONS] [COMMAND]

Commands:
  list
  <COMMAND>                        Any other name is run as an external command

Options:
  -t
  -s, --case                       [aliases: -S, --exact]
      --depth <DEPTH>, --no-depth
  -h, --help                       Print help
",
    );
    assert!(!help(&parser(root), "list -h").contains("depth"));
}

#[test]
fn one_remark_stands_for_the_negations_if_nearly_every_flag_has_one() {
    let page = |plain| {
        let flags = (0..9).map(|n| Flag::switch(format!("f{n}")).negatable());
        let others = (0..plain).map(|n| Flag::switch(format!("g{n}")));
        help(&parser(Command::new("app").flatten(flags.chain(others))), "-h")
    };
    assert!(page(1).contains(" --f5\n") && page(1).ends_with("as in “--no-f0”.\n"), "{}", page(1));
    assert!(page(2).contains(" --f5, --no-f5\n") && !page(2).contains("as in"), "{}", page(2));
}

#[test]
fn the_default_of_a_list_reads_back() {
    let shown = |flag: Flag| {
        let text = help(&parser(Command::new("app").flag(flag)), "-h");
        text.split_once("[default: ").unwrap().1.split_once(']').unwrap().0.to_owned()
    };
    assert_eq!(shown(Flag::list::<u32>("n").default("10000")), "10000");
    assert_eq!(shown(Flag::list::<u32>("n").defaults(["10000", "2"])), "10000,2");
    assert_eq!(shown(Flag::list::<String>("n").rest().defaults(["a b", "c"])), "\"a b\" c");
}

#[test]
#[cfg(feature = "derive")]
fn switches_show_the_default_and_the_variable_of_their_choice() {
    #[derive(Clone, goopt::Choice)]
    enum Format {
        /// For programs
        Json,
        /// For people
        Text,
    }
    let format = || Flag::value::<Format>("format").switches();
    check(
        &section(
            Command::new("app").flag(format().default("text").env("FORMAT")),
            "",
            Section::Options,
        ),
        "
Options:
      --json  For programs [env: FORMAT=json]
      --text  For people [default] [env: FORMAT=text]
  -h, --help  Print help
",
    );
    let usage = section(Command::new("app").flag(format().required()), "", Section::Usage);
    assert_eq!(usage, "Usage: app [OPTIONS] <--json|--text>\n");
}
