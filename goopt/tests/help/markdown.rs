//! Descriptions are Markdown, in help, man pages and Markdown pages alike.

use goopt::help::Section;
use goopt::i18n::Bundle;
use goopt::{Command, Flag, Parser};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::fixtures::{check, help, parser, run};

const RICH: &str = "\
Packs *your* files, such as `a b.txt` or *.md

# Exit status

| Status | Meaning |
|--:|---|
| 0 | all is **well** |
| 12 | a file is missing, or `--from` names one that cannot be read |

## Steps

1. Read the list of files, which may be as long as it likes
   - one name a line
2. See [the guide](https://example.org/guide)

```sh
pack --level 9 --into archives --a-long-option value notes.txt

.hidden \\n
```
That is <ALL>.";

fn pack() -> Parser {
    parser(Command::new("pack").desc(RICH))
}

fn with_flag() -> Parser {
    parser(Command::new("pack").flag(Flag::value::<u8>("level").default("3").desc(RICH)))
}

#[test]
fn on_a_terminal() {
    check(
        &pack().help("").unwrap().width(44).section(Section::Description).to_string(),
        r"
Packs your files, such as “a b.txt” or *.md

Exit status:

Status  Meaning
------  ------------------------------------
     0  all is well
    12  a file is missing, or --from names
        one that cannot be read

Steps:

1. Read the list of files, which may be as
   long as it likes
   - one name a line
2. See the guide (https://example.org/guide)

  pack --level 9 --into archives --a-long-option value notes.txt

  .hidden \n
That is <ALL>.
",
    );
}

#[test]
fn short_help_has_the_first_paragraph_with_its_list() {
    let flag = Flag::switch("mode").desc("One\nof:\n- `fast`\n- safe\n\nMore");
    let text = help(&parser(Command::new("app").flag(flag)), "-h");
    assert!(
        text.contains("--mode  One of:\n              - fast\n              - safe\n  -h"),
        "{text}"
    );
}

#[test]
fn in_a_markdown_page() {
    check(
        pack().markdown("en").split_once("\n## Usage").unwrap().0,
        r"
# `pack`

Packs *your* files, such as `a b.txt` or \*.md

## Exit status

| Status | Meaning |
| --: | --- |
| 0 | all is **well** |
| 12 | a file is missing, or `--from` names one that cannot be read |

### Steps

1. Read the list of files, which may be as long as it likes
   - one name a line
2. See [the guide](https://example.org/guide)

```text
pack --level 9 --into archives --a-long-option value notes.txt

.hidden \n
```

That is &lt;ALL&gt;.
",
    );
}

#[test]
fn a_links_target_is_not_read_as_an_entity() {
    let text = "[a](https://e.org/?x&copy;) [b](https://e.org/?x&y)";
    let page = parser(Command::new("app").desc(text)).markdown("en");
    assert!(page.contains("[a](https://e.org/?x&amp;copy;) [b](https://e.org/?x&y)"), "{page}");
}

#[test]
fn under_a_flag_in_a_markdown_page() {
    check(
        with_flag().markdown("en").split_once("## Options\n\n").unwrap().1,
        r"
- `--level <LEVEL>`: Packs *your* files, such as `a b.txt` or \*.md

  **Exit status**

  | Status | Meaning |
  | --: | --- |
  | 0 | all is **well** |
  | 12 | a file is missing, or `--from` names one that cannot be read |

  **Steps**

  1. Read the list of files, which may be as long as it likes
     - one name a line
  2. See [the guide](https://example.org/guide)

  ```text
  pack --level 9 --into archives --a-long-option value notes.txt

  .hidden \n
  ```

  That is &lt;ALL&gt;.

  \[default: 3\]
- `-h, --help`: Print help
",
    );
}

#[test]
#[ignore = "needs groff"]
fn in_a_man_page() {
    let shown = |parser: Parser| {
        let options = ["-k", "-man", "-Tutf8", "-ww", "-P-cbou"];
        let (text, warnings) = run("groff", &options, &parser.man_page("en"));
        assert_eq!(warnings, "");
        text
    };
    // groff's versions indent differently, so only the order within the lines is compared.
    for (text, heading) in [(shown(pack()), "EXIT STATUS"), (shown(with_flag()), "Exit status")] {
        let lines: Vec<String> = text
            .lines()
            .map(|line| line.split_whitespace().collect::<Vec<_>>().join(" "))
            .collect();
        for line in [
            heading,
            "0 all is well",
            "• one name a line",
            "2. See the guide (https://example.org/guide)",
            "pack --level 9 --into archives --a-long-option value notes.txt",
            ".hidden \\n",
            "That is <ALL>.",
        ] {
            assert!(lines.iter().any(|own| own == line), "{line} in\n{text}");
        }
    }
}

#[test]
fn a_translation_is_read_with_its_languages_punctuation() {
    let mut bundle = Bundle::new();
    let french = [("about", "# Voir\nLancez `ls -l`"), ("goopt.msg.heading", "%s\u{a0}:")];
    bundle.add("fr", french).unwrap();
    let parser = parser(Command::new("app").desckey("about")).user_bundle(bundle);
    let text = help(&parser, "--help --language fr").replace(['\u{a0}', '\u{202f}'], "_");
    assert!(text.starts_with("Voir_:\nLancez «") && text.contains("ls -l"), "{text}");
}

proptest! {
    #![proptest_config(Config {
        cases: 1000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    })]

    /// Markup may go, and a link's URL may be repeated, but every letter is shown.
    #[test]
    fn no_letter_is_lost_and_no_request_gets_in(
        text in r"(q|é|語| |  |\n|\n|\*|_|`|\[|\]|\(|\)|<|>|\\|\||#|- |1\. |\.|'|:|\t|http://q|\n\|-\|-\|\n|\n```\n){0,30}",
        columns in 20..50_usize,
    ) {
        // What follows an opening fence names the code's language.
        prop_assume!(!text.lines().any(|line| line.trim().starts_with("```") && line.trim() != "```"));
        let parser = parser(Command::new("app").desc(text.clone()).flag(Flag::switch("f").desc(text.clone())));
        let letters = |text: &str| text.matches(['q', 'Q', 'é', 'É', '語']).count();
        let page = parser.help("").unwrap().width(columns).to_string();
        let man = parser.man_page("en");
        for shown in [&page, &man, &parser.markdown("en")] {
            prop_assert!(letters(shown) >= 2 * letters(&text), "{shown}");
        }
        for line in man.lines().skip(6).filter(|line| line.starts_with(['.', '\''])) {
            let requests = ".SH .SS .TP .PP .IP .RS .RE .EX .EE .br .sp";
            prop_assert!(requests.split(' ').any(|request| line.starts_with(request)), "{line}");
        }
    }
}

#[test]
#[cfg(feature = "derive")]
fn every_derived_description_is_read() {
    /// The *root*
    #[derive(goopt::Args)]
    #[allow(dead_code)]
    struct App {
        /// A *flag*
        flag: bool,
        /// Plain
        level: Option<Level>,
        #[goopt(command)]
        action: Option<Action>,
    }
    #[derive(Clone, goopt::Choice)]
    enum Level {
        /// A *choice*
        Low,
    }
    #[derive(goopt::Commands)]
    #[allow(dead_code)]
    enum Action {
        /// A *variant*
        One,
        Two(Payload),
    }
    /// A *payload*
    #[derive(goopt::Args)]
    struct Payload {}

    let text = help(&<App as goopt::Args>::parser().environment([("COLUMNS", "80")]), "--help");
    for words in ["The root", "A flag", "A choice", "A variant", "A payload"] {
        assert!(text.contains(words), "{text}");
    }
}
