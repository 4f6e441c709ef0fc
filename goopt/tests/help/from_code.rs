//! Help that the application renders or rewords.

use goopt::help::{Context, Entry, Renderer, Section, Style};
use goopt::{Command, t};

use crate::fixtures::{check, help, parser, shop};

#[test]
fn code_gets_what_the_user_gets() {
    let parser = shop(&[]);
    let server = || parser.help("server").unwrap();
    assert_eq!(server().to_string(), help(&parser, "server --help"));
    assert_eq!(server().short().to_string(), help(&parser, "server -h"));
    assert_eq!(
        server().style(Style::Tree).to_string(),
        help(&parser, "server --help --style tree")
    );
    assert_eq!(server().search("port").to_string(), help(&parser, "server --help --search port"));
    assert_eq!(server().language("ja").to_string(), help(&parser, "server --help --lang ja"));
    assert!(parser.help("no such").is_none());
}

#[test]
fn the_sections_add_up_to_the_page() {
    let page = shop(&[]).help("count").unwrap().short();
    let sections = [
        Section::Description,
        Section::Usage,
        Section::Arguments,
        Section::Options,
        Section::GlobalOptions,
    ];
    let parts = sections.map(|section| page.clone().section(section).to_string());
    // A section by itself needs no column as wide as the whole page's.
    assert_eq!(parts.join("\n").replace(' ', ""), page.to_string().replace(' ', ""));
    assert_eq!(page.section(Section::Commands).to_string(), "");
}

#[test]
fn a_callback_gets_the_help_of_its_command() {
    let sub =
        Command::new("sub").run(|call| Err(call.help().section(Section::Usage).to_string().into()));
    let parser = parser(Command::new("app").command(sub));
    let error = parser.try_parse_str("sub").unwrap().execute().unwrap_err();
    assert!(error.to_string().contains("Usage: app sub [OPTIONS]"), "{error}");
}

#[test]
fn a_renderer_with_no_methods_changes_nothing() {
    struct Idle;
    impl Renderer for Idle {}
    assert_eq!(help(&shop(&[]).help_renderer(Idle), "--help"), help(&shop(&[]), "--help"));
}

struct Loud;

impl Renderer for Loud {
    fn description(&self, context: &Context<'_>, text: String) -> String {
        format!("{}: {text}", context.path())
    }

    fn usage(&self, _: &Context<'_>, text: String) -> String {
        text + "\nshop server --all"
    }

    fn heading(&self, _: &Context<'_>, section: Section, text: String) -> String {
        if section == Section::Commands { text.to_uppercase() } else { text }
    }

    fn label(&self, _: &Context<'_>, entry: &Entry, text: String) -> String {
        if entry.section() == Section::Commands { format!("* {text}") } else { text }
    }

    fn explanation(&self, _: &Context<'_>, entry: &Entry, text: String) -> String {
        if entry.name() == "port" { entry.description().into() } else { text }
    }

    fn footer(&self, context: &Context<'_>, _: String) -> String {
        t!(context.translator() => "shop")
    }

    fn page(&self, _: &Context<'_>, text: String) -> String {
        format!("====\n{text}")
    }
}

#[test]
fn a_renderer_rewords_each_part_and_the_layout_follows() {
    check(
        &help(&shop(&[]).help_renderer(Loud), "server -h"),
        "
====
server: Manage the server

Usage: shop server [OPTIONS] <COMMAND>
       shop server --all

COMMANDS:
  * start                    Start the server
  * stop
  * help                     Print the help of a command

Options:
  -p, --port <PORT>          Port to listen on
      --language <LANGUAGE>  Show messages in this language
  -h, --help                 Print help
  -V, --version              Print the version

Global options:
  -v, --verbose              Print more detail
  -o, --output <OUTPUT>      Write the report to this file
      --limit <LIMIT>        Most TCP connections [default: 10,000] [env: SHOP_LIMIT]

Runs a small shop
",
    );
}

#[test]
fn a_renderer_reaches_the_man_page() {
    let page = shop(&[]).help_renderer(Loud).man_page("en");
    assert!(page.contains("shop server \\-\\-all") && !page.contains("===="), "{page}");
}
