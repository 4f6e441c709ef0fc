//! The layouts, and the ways a user picks one.

use goopt::help::Style;
use goopt::{Command, Flag};

use crate::fixtures::{check, help, parser, shop};

#[test]
fn short_help() {
    check(
        &help(&shop(&[]), "-h"),
        "
Runs a small shop

Usage: shop [OPTIONS] [COMMAND]

Commands:
  list                       List the stock
  server                     Manage the server
  count                      Count an item
  help                       Print the help of a command

Options:
  -v, --verbose              Print more detail
  -o, --output <OUTPUT>      Write the report to this file
      --limit <LIMIT>        Most TCP connections [default: 10,000] [env: SHOP_LIMIT]
      --language <LANGUAGE>  Show messages in this language
  -h, --help                 Print help
  -V, --version              Print the version
",
    );
}

#[test]
fn long_help_has_every_paragraph() {
    check(
        &help(&shop(&[]), "--help"),
        "
Runs a small shop

Usage: shop [OPTIONS] [COMMAND]

Commands:
  list    List the stock
  server  Manage the server
  count   Count an item
  help    Print the help of a command

Options:
  -v, --verbose
          Print more detail

  -o, --output <OUTPUT>
          Write the report to this file

          A file that is there already is replaced without a question, unless it is under
          /var/lib/shop.

      --limit <LIMIT>
          Most TCP connections [default: 10,000] [env: SHOP_LIMIT]

      --language <LANGUAGE>
          Show messages in this language

  -h, --help
          Print help

  -V, --version
          Print the version
",
    );
}

#[test]
fn a_subcommand_lists_what_it_inherits() {
    check(
        &help(&shop(&[]), "server start -h"),
        "
Start the server

Usage: shop server start [OPTIONS]

Options:
      --language <LANGUAGE>  Show messages in this language
  -h, --help                 Print help
  -V, --version              Print the version

Global options:
  -p, --port <PORT>          Port to listen on [default: 18080]
  -v, --verbose              Print more detail
  -o, --output <OUTPUT>      Write the report to this file
      --limit <LIMIT>        Most TCP connections [default: 10,000] [env: SHOP_LIMIT]
",
    );
}

#[test]
fn the_help_command_gives_the_long_help() {
    assert_eq!(help(&shop(&[]), "help server"), help(&shop(&[]), "server --help"));
}

#[test]
fn grouped() {
    check(
        &help(&shop(&[]), "-h --style grouped"),
        "
Runs a small shop

Usage: shop [OPTIONS] [COMMAND]

Commands:
  list                       List the stock
  server                     Manage the server
    -p, --port <PORT>        Port to listen on [default: 18080]
  server start               Start the server
  server stop
  count                      Count an item
    <ITEM>                   The item
  help                       Print the help of a command

Options:
  -v, --verbose              Print more detail
  -o, --output <OUTPUT>      Write the report to this file
      --limit <LIMIT>        Most TCP connections [default: 10,000] [env: SHOP_LIMIT]
      --language <LANGUAGE>  Show messages in this language
  -h, --help                 Print help
  -V, --version              Print the version
",
    );
}

#[test]
fn compact() {
    check(
        &help(&shop(&[]), "server --help --style compact"),
        "
Manage the server
Usage: shop server [OPTIONS] <COMMAND>
Commands:
  start                      Start the server
  stop
  help                       Print the help of a command
Options:
  -p, --port <PORT>          Port to listen on [default: 18080]
      --language <LANGUAGE>  Show messages in this language
  -h, --help                 Print help
  -V, --version              Print the version
Global options:
  -v, --verbose              Print more detail
  -o, --output <OUTPUT>      Write the report to this file
      --limit <LIMIT>        Most TCP connections [default: 10,000]
",
    );
}

#[test]
fn a_tree_carries_its_lines_past_wrapped_descriptions() {
    let server = Command::new("server")
        .desc("Manage the server that the tills talk to")
        .command(Command::new("start").command(Command::new("now")))
        .command(Command::new("secret").hidden())
        .command(Command::new("stop"));
    let root = Command::new("shop").command(server).command(Command::new("list").desc("List"));
    let tree = parser(root).help("").unwrap().style(Style::Tree).width(50);
    check(
        &tree.section(goopt::help::Section::Commands).to_string(),
        "
Commands:
  ├── server       Manage the server that the
  │                tills talk to
  │   ├── start
  │   │   └── now
  │   └── stop
  └── list         List
",
    );
}

#[test]
fn a_narrow_terminal_puts_descriptions_below_wide_names() {
    check(
        &help(&shop(&[("COLUMNS", "40")]), "-h"),
        "
Runs a small shop

Usage: shop [OPTIONS] [COMMAND]

Commands:
  list    List the stock
  server  Manage the server
  count   Count an item
  help    Print the help of a command

Options:
  -v, --verbose
              Print more detail
  -o, --output <OUTPUT>
              Write the report to this
              file
      --limit <LIMIT>
              Most TCP connections
              [default: 10,000]
              [env: SHOP_LIMIT]
      --language <LANGUAGE>
              Show messages in this
              language
  -h, --help  Print help
  -V, --version
              Print the version
",
    );
}

#[test]
fn the_users_style_wins_over_the_applications() {
    let tree = shop(&[]).help_style(Style::Tree);
    assert_eq!(help(&tree, "--help"), help(&shop(&[]), "--help --style TREE"));
    assert_eq!(help(&tree, "--help --style flat"), help(&shop(&[]), "--help"));
}

#[test]
fn many_commands_are_listed_compactly_with_a_way_to_the_rest() {
    let root =
        (0..41).fold(Command::new("big"), |root, n| root.command(Command::new(format!("c{n}"))));
    let parser = parser(root);
    let pointer = "\nThis help is shortened. To see all of it, run “big --help --style flat”.\n";
    assert_eq!(help(&parser, "--help"), help(&parser, "--help --style compact") + pointer);
}

#[test]
fn many_flags_keep_their_notes_in_the_short_help() {
    let flags = (0..41).map(|n| Flag::switch(format!("f{n}")).env(format!("F{n}")));
    assert!(help(&parser(Command::new("big").flatten(flags)), "-h").contains("[env: F40]"));
}

#[test]
fn search_goes_through_the_whole_tree() {
    check(
        &help(&shop(&[]), "--help --search LISTEN"),
        "
Commands:
  server               Manage the server
    -p, --port <PORT>  Port to listen on [default: 18080]
",
    );
    check(
        &help(&shop(&[]), "--help --search sto"),
        "
Commands:
  list         List the stock
  server       Manage the server
  server stop
",
    );
}

#[test]
fn search_finds_later_paragraphs_variables_and_canonical_names() {
    let finds = |line, expected| assert!(help(&shop(&[]), line).contains(expected), "{line}");
    finds("-h --search replaced", "is replaced");
    finds("--help --search shop_limit", "--limit");
    finds("--help --search=--output --lang ja", "--出力");
    finds("--help --search 待ち受け --lang ja", "--port");
}

#[test]
fn search_ignores_letter_case_in_any_script() {
    let flags = [Flag::switch("size").desc("Größe"), Flag::switch("file").desc("Файл")];
    let parser = parser(Command::new("app").flatten(flags));
    check(&help(&parser, "--help --search GRÖSSE"), "Options:\n  --size  Größe\n");
    check(&help(&parser, "--help --search фАЙЛ"), "Options:\n  --file  Файл\n");
}

#[test]
fn a_search_with_no_result_says_so_and_echoes_safely() {
    check(
        &help(&shop(&[]), "--help --search '\x1b[2J'"),
        "Nothing in the help matches “\\x1B[2J”.\n",
    );
}

#[test]
fn search_ignores_greek_accents_and_thai_word_boundaries() {
    let flags =
        [Flag::switch("a").desc("Όνομα χρήστης"), Flag::switch("b").desc("แสดง\u{200b}รายการ")];
    let parser = parser(Command::new("app").flatten(flags));
    check(&help(&parser, "--help --search 'ονομα ΧΡΗΣΤΗΣ'"), "Options:\n  --a  Όνομα χρήστης\n");
    check(&help(&parser, "--help --search แสดงราย"), "Options:\n  --b  แสดงรายการ\n");
}

#[test]
fn a_wide_label_squeezes_neither_other_flags_nor_commands() {
    let root = Command::new("app")
        .flag(Flag::value::<u8>("a-very-long-name").desc("Over half the line"))
        .flag(Flag::value::<u8>("jobs").desc("How many at once"))
        .command(Command::new("run").desc("Run all the jobs that are waiting for it"));
    check(
        &parser(root).help("").unwrap().width(56).to_string(),
        "
Usage: app [OPTIONS] [COMMAND]

Commands:
  run   Run all the jobs that are waiting for it
  help  Print the help of a command

Options:
      --a-very-long-name <A_VERY_LONG_NAME>
                     Over half the line
      --jobs <JOBS>  How many at once
  -h, --help         Print help
",
    );
}
