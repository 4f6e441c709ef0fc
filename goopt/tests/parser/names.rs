//! Translated names of flags, commands and choices.

use goopt::{Args, Choice, Command, Commands, Flag, Parser};

use crate::harness::*;

#[derive(Args)]
#[goopt(name = "app", namekey)]
#[expect(dead_code, reason = "read by name")]
pub struct Shop {
    max_connections: Option<u8>,
    size: Option<String>,
    #[goopt(negatable, namekey = "wrap")]
    wrap: bool,
    gift: bool,
    poison: bool,
    color: Option<Color>,
    #[goopt(namekey = false)]
    fixed: bool,
    #[goopt(command)]
    action: Option<Action>,
}

#[derive(Commands)]
#[goopt(namekey)]
#[expect(dead_code, reason = "read by name")]
enum Action {
    List { output: Option<String> },
}

#[derive(Choice, Clone, Debug, PartialEq)]
#[goopt(namekey)]
enum Color {
    Red,
    Green,
}

/// The German for `poison` is the canonical name of another flag, and `taille` and `port` each
/// mean different flags in different languages.
const TEXTS: &[(&str, &[(&str, &str)])] = &[
    (
        "de",
        &[
            ("shop.max_connections.name", "max-verbindungen"),
            ("shop.size.name", "größe"),
            ("wrap", "umbruch"),
            ("shop.poison.name", "gift"),
            ("shop.fixed.name", "fest"),
            ("action.list.name", "auflisten"),
            ("action.list.output.name", "ausgabe"),
            ("color.green.name", "grün"),
        ],
    ),
    ("fr", &[("shop.size.name", "taille"), ("action.list.name", "énumérer")]),
    ("nl", &[("shop.max_connections.name", "taille"), ("action.list.name", "auflisten")]),
    ("he", &[("shop.size.name", "גודל"), ("action.list.name", "רשימה")]),
];

pub fn twins() -> Twins<Shop> {
    let output = text("output").namekey("action.list.output.name");
    let built = root([
        Flag::value::<u8>("max-connections").namekey("shop.max_connections.name"),
        text("size").namekey("shop.size.name"),
        Flag::switch("wrap").negatable().namekey("wrap"),
        Flag::switch("gift"),
        Flag::switch("poison").namekey("shop.poison.name"),
        Flag::value::<Color>("color"),
        Flag::switch("fixed"),
    ])
    .command(Command::new("list").namekey("action.list.name").flag(output));
    both!((Shop::parser(), Parser::new(built)), .user_bundle(bundle(TEXTS)))
}

#[test]
fn translations_are_extra_spellings() {
    gives(
        &twins(),
        &[
            ("--lang de --größe=1 auflisten --ausgabe a", "size=1 list: output=a"),
            ("auflisten --größe 1 --size 2 --lang de", "size=2 list:"),
            ("LANG=de_DE.UTF-8 --no-umbruch --color GRÜN", "wrap=false color=green"),
            ("--lang de --fest", "UnknownFlag(fest)"),
            ("--lang de --ausgabe a list", "MisplacedFlag(output)"),
        ],
    );
    assert_eq!(typed(&twins(), "--color grün", "color"), Some(Color::Green));
}

#[test]
fn a_line_of_canonical_names_means_the_same_in_every_language() {
    let stop = parse(&twins().0, "--lang xx").unwrap_err();
    let hint = stop.errors()[0].to_string();
    let languages: Vec<_> = hint
        .rsplit_once(": ")
        .unwrap()
        .1
        .split(", ")
        .filter_map(|one| one.split([' ', '.']).next())
        .collect();
    assert!(languages.contains(&"en") && languages.contains(&"he"), "{hint}");
    for language in languages {
        for (line, summary) in [
            ("--gift", "gift=true"),
            ("--poison --no-wrap --color RED", "wrap=false poison=true color=red"),
            ("list --output ausgabe --size 1.250", "size=1.250 list: output=ausgabe"),
            ("--max-connections 1.000", "InvalidValue(max-connections)"),
        ] {
            gives(
                &twins(),
                &[
                    (&format!("{line} --language {language}"), summary),
                    (&format!("GOOPT_LANG={language} {line}"), summary),
                ],
            );
        }
    }
}

#[test]
fn other_languages_count_if_they_agree() {
    gives(
        &twins(),
        &[
            ("--größe 1 auflisten", "size=1 list:"),
            ("--lang fr --größe 1 auflisten", "size=1 list:"),
            ("--taille 1 --lang fr", "size=1"),
            ("--taille 1 --lang nl", "max-connections=1"),
            ("--taille 1", "UnknownFlag(taille)"),
        ],
    );
}

#[test]
fn a_word_that_could_be_a_positional_is_never_a_translated_command() {
    let optional = both!(twins(), .edit("", |root| root.flag(text("file").pos(0))));
    gives(&optional, &[("--lang de auflisten", "file=auflisten"), ("--lang de list", "list:")]);
    never_says(&optional, &[("--lang de --help", "auflisten")]);
    let required = both!(twins(), .edit("", |root| root.flag(text("file").pos(0).required())));
    gives(&required, &[("auflisten auflisten", "file=auflisten list:")]);
}

#[test]
fn accents_and_marks_do_not_matter_in_names_and_stay_in_values() {
    gives(
        &twins(),
        &[
            ("--gro\u{308}ße gro\u{308}ß", "size=gro\u{308}ß"),
            ("e\u{301}nume\u{301}rer", "list:"),
            ("--color gru\u{308}n", "color=green"),
            ("--color GRU\u{308}N", "color=green"),
            ("\u{2067}--גודל\u{2069} \u{200f}א", "size=\u{200f}א"),
            ("--\u{200f}גודל=\u{200f}א", "size=\u{200f}א"),
            ("\u{200f}רשימה\u{200e}", "list:"),
            ("\u{200e}list \u{200e}--gift\u{200e}", "gift=true list:"),
        ],
    );
}

#[test]
fn errors_quote_what_was_typed_and_else_use_the_active_language() {
    gives(&twins(), &[("--max-verbindungen x", "InvalidValue(max-connections)")]);
    says(
        &twins(),
        &[
            ("--max-verbindungen x", "--max-verbindungen"),
            ("--lang de --max-connections x", "--max-connections"),
            ("--lang de --color x", "red, grün"),
            ("--lang de --help", "--größe"),
        ],
    );
    let required = both!(twins(), .edit("", |root| root.edit_flag("size", Flag::required)));
    says(&required, &[("--lang de", "--größe")]);
}

#[test]
fn a_suggestion_is_the_closest_spelling_in_any_language() {
    says(
        &twins(),
        &[
            ("--max-verbindung", "--max-verbindungen"),
            ("--lang de --max-connection", "--max-connections"),
            ("auflistn", "auflisten"),
            ("--color grun", "grün"),
        ],
    );
}

#[test]
fn a_word_that_languages_disagree_on_gets_its_meanings_as_suggestions() {
    says(&twins(), &[("--taille 1", "--max-connections, --size"), ("-größe", "--größe?")]);
}

#[test]
fn check_finds_the_clash() {
    assert_eq!(kinds(&twins().0.check()), "NameClash(poison)");
}

#[test]
fn a_translation_that_would_mean_something_else_is_not_shown() {
    let required = both!(twins(), .edit("", |root| root.edit_flag("poison", Flag::required)));
    says(&required, &[("--lang de --help", "--poison"), ("--lang de", "--poison")]);
    never_says(&required, &[("--lang de", "--gift")]);

    let texts = [
        ("shop.size.name", "lang"),
        ("shop.max_connections.name", "no-wrap"),
        ("action.list.name", "help"),
        ("action.list.output.name", "gift"),
        ("color.green.name", "Red"),
    ];
    let clashing = both!(twins(), .user_bundle(bundle(&[("de", &texts)])));
    let help = "--lang de --help";
    let canonical = ["--size", "--max-connections", "  list", "red, green"];
    says(&clashing, &canonical.map(|name| (help, name)));
    says(&clashing, &[("--lang de list --help", "--output"), ("--lang de --color x", "green")]);

    let commands = root([]).command(Command::new("a").namekey("k")).command(Command::new("b"));
    let parser = Parser::new(commands).user_bundle(bundle(&[("de", &[("k", "b")])]));
    says(&parser, &[(help, "  a")]);
}
