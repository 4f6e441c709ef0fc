//! Man pages and Markdown.

use goopt::{Command, Flag, Parser};

use crate::fixtures::{check, parser, run, shop};

const MARKUP: &str =
    ".so /etc/hostname\n'br \\fB \"a\" `b ~c^ -d\n\n  # *e* <b>&amp; [f](g) _h_ i_j\n1. k";

fn awkward() -> Parser {
    let flag = Flag::value::<String>("flag").value_name("A`B").desc(MARKUP).heading(".x \"y\" \\z");
    parser(Command::new("app").desc(MARKUP).version("\"1\\").flag(flag))
}

fn groff(page: &str) -> String {
    let (text, warnings) = run("groff", &["-k", "-man", "-Tutf8", "-ww", "-P-cbou"], page);
    assert_eq!(warnings, "", "{page}");
    text
}

#[test]
fn the_page_of_one_command() {
    let pages = shop(&[]).man_pages("en");
    let names: Vec<&str> = pages.iter().map(|(name, _)| name.as_str()).collect();
    assert_eq!(
        names.join(" "),
        "shop.1 shop-list.1 shop-server.1 shop-server-start.1 shop-server-stop.1 shop-count.1"
    );
    check(
        &pages[2].1,
        r#"
.\" -*- coding: UTF-8 -*-
.TH "SHOP\-SERVER" "1" "" "shop 1.2.3" "shop"
.nr HY 0
.ds AD l
.nh
.ad l
.SH "NAME"
shop\-server \- Manage the server
.SH "SYNOPSIS"
\fBshop\fR \fBserver\fR \fI[OPTIONS]\fR \fI<COMMAND>\fR
.SH "DESCRIPTION"
Manage the server
.SH "COMMANDS"
.TP
\&\fBstart\fR
Start the server
.TP
\&\fBstop\fR
.TP
\&\fBhelp\fR
Print the help of a command
.SH "OPTIONS"
.TP
\&\fB\-p\fR, \fB\-\-port\fR \fI<PORT>\fR
Port to listen on [default: 18080]
.TP
\&\fB\-\-language\fR \fI<LANGUAGE>\fR
Show messages in this language
.TP
\&\fB\-h\fR, \fB\-\-help\fR
Print help
.TP
\&\fB\-V\fR, \fB\-\-version\fR
Print the version
.SH "GLOBAL OPTIONS"
.TP
\&\fB\-v\fR, \fB\-\-verbose\fR
Print more detail
.TP
\&\fB\-o\fR, \fB\-\-output\fR \fI<OUTPUT>\fR
Write the report to this file
.sp
A file that is there already is replaced without a question, unless it is under /var/lib/shop.
.TP
\&\fB\-\-limit\fR \fI<LIMIT>\fR
Most TCP connections [default: 10,000] [env: SHOP_LIMIT]
.SH "ENVIRONMENT"
.TP
\&\fBSHOP_LIMIT\fR
\fB\-\-limit\fR \fI<LIMIT>\fR
.br
Most TCP connections
.SH "VERSION"
1.2.3
.SH "SEE ALSO"
\fBshop\fR(1), \fBshop\-server\-start\fR(1), \fBshop\-server\-stop\fR(1)
"#,
    );
}

#[test]
fn the_programs_page_covers_every_command_once() {
    let page = shop(&[]).man_page("en");
    for once in
        [".SH \"shop server start\"", "Port to listen on", "Print more detail", "\\-\\-version"]
    {
        assert_eq!(page.matches(once).count(), 1, "{once} in\n{page}");
    }
}

#[test]
fn the_language_is_the_one_asked_for_and_not_the_users() {
    let parser = shop(&[("GOOPT_LANG", "he"), ("GOOPT_BIDI", "visual"), ("COLUMNS", "40")]);
    assert_eq!(parser.man_page("ja"), shop(&[]).man_page("ja"));
    assert!(parser.man_page("ja").contains("\\-\\-出力"));
    assert_eq!(parser.man_page("xx"), shop(&[]).man_page("en"));
    assert_eq!(parser.markdown("not a tag"), shop(&[]).markdown("en"));
}

#[test]
fn no_description_becomes_a_request() {
    let requests = ".\\\" .TH .nr .ds .nh .ad .SH .TP .PP .IP .RS .RE .EX .EE .br .sp";
    for line in awkward().man_page("en").lines().filter(|line| line.starts_with(['.', '\''])) {
        assert!(requests.split(' ').any(|request| line.starts_with(request)), "{line}");
    }
}

#[test]
fn markdown_has_a_section_for_each_command() {
    let item = Flag::value::<String>("item").pos(0).required().desc("The item\n\nAs on its label.");
    let root = Command::new("shop").desc("Runs a shop").command(Command::new("count").flag(item));
    check(
        &parser(root).markdown("en"),
        r"
# `shop`

Runs a shop

## Usage

```text
shop [OPTIONS] [COMMAND]
```

## Commands

- `count`
- `help`: Print the help of a command

## Options

- `-h, --help`: Print help

## `shop count`

### Usage

```text
shop count [OPTIONS] <ITEM>
```

### Arguments

- `<ITEM>`: The item

  As on its label.
",
    );
}

#[test]
fn markup_stays_text_in_markdown() {
    let page = awkward().markdown("en");
    check(
        page.split_once("\n## ").unwrap().0,
        r#"
# `app`

.so /etc/hostname\
'br \\fB "a" \`b \~c^ -d

```text
# *e* <b>&amp; [f](g) _h_ i_j
```

1. k
"#,
    );
    assert!(page.contains("- `` --flag <A`B> ``: "), "{page}");
}

#[test]
fn right_to_left_markdown_gives_its_direction() {
    let page = shop(&[]).markdown("he");
    assert!(page.starts_with("<div dir=\"rtl\">\n\n# `shop`\n"), "{page}");
    assert!(page.contains("- <span dir=\"ltr\">`-v, --verbose`</span>: הצג"), "{page}");
}

#[test]
#[ignore = "needs groff"]
fn groff_has_no_warning_in_any_language() {
    let parser = shop(&[]);
    for (language, words) in
        [("en", "small shop"), ("ja", "小さな店"), ("ar", "يدير"), ("he", "מנהל")]
    {
        assert!(groff(&parser.man_page(language)).contains(words));
        for (_, page) in parser.man_pages(language) {
            groff(&page);
        }
    }
}

#[test]
#[ignore = "needs groff"]
#[cfg(feature = "all-locales")]
fn groff_has_no_warning_for_any_of_goopts_own_messages() {
    for language in "de fr es pt it pl ru tr hi ko zh zh-Hant fa ur".split(' ') {
        let page = shop(&[]).man_page(language);
        assert!(!groff(&page).contains("Print the version"), "{page}");
    }
}

#[test]
#[ignore = "needs groff"]
fn groff_shows_markup_as_text() {
    let text = groff(&awkward().man_page("en"));
    for line in MARKUP.lines().chain([".X \"Y\" \\Z", "app \"1\\"]) {
        assert!(text.contains(line), "{line} in\n{text}");
    }
}

#[test]
#[ignore = "needs lexgrog"]
#[cfg(feature = "all-locales")]
fn man_db_can_index_the_pages() {
    for language in "en de fr es pt it pl ru tr ja ko zh zh-Hant fa ur".split(' ') {
        let (entry, _) = run("lexgrog", &[], &shop(&[]).man_page(language));
        assert!(entry.contains("\"shop - "), "{language}: {entry}");
    }
}
