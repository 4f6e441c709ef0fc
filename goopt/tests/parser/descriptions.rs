//! The attributes that only help shows, and their twins in the builder.

use goopt::{Args, Command, Commands, Flag, Parser};

use crate::harness::*;

/// Keeps stock
///
/// At length.
#[derive(Args)]
#[goopt(name = "app", version, key = "shop")]
#[expect(dead_code, reason = "only shown")]
struct Described {
    /// Not this
    #[goopt(name = "out", desc = "Report file", value_name = "FILE", heading = "Output")]
    output: Option<String>,
    /// The fallback
    #[goopt(desckey = "limit", default = 10000)]
    limit: u32,
    #[goopt(default = 20000, raw_default)]
    code: u32,
    #[goopt(command)]
    action: Option<Action>,
}

#[derive(Commands)]
enum Action {
    #[goopt(desc = "Count all", heading = "Reports")]
    Count,
    #[goopt(desckey = "sell")]
    Sell,
}

fn twins() -> Twins<Described> {
    let output = text("out").desc("Report file").value_name("FILE").heading("Output");
    let built = root([
        output.key("shop.output"),
        Flag::value::<u32>("limit").desc("The fallback").desckey("limit").default("10000"),
        Flag::value::<u32>("code").default("20000").raw_default(),
    ])
    .version(env!("CARGO_PKG_VERSION"))
    .desc("Keeps stock\n\nAt length.")
    .key("shop")
    .command(Command::new("count").desc("Count all").heading("Reports"))
    .command(Command::new("sell").desckey("sell"));
    let texts = bundle(&[
        ("en", &[("shop.desc", "Older"), ("limit", "Most items"), ("sell", "Sell one")]),
        ("de", &[("shop.desc", "Führt Lager"), ("shop.output.value_name", "DATEI")]),
    ]);
    both!((Described::parser(), Parser::new(built)), .user_bundle(texts.clone()))
}

#[test]
fn both_twins_give_the_same_help() {
    for line in ["-h", "--help", "--help --lang de", "-V"] {
        let outcomes = twins().outcomes(line);
        assert_eq!(outcomes[0], outcomes[1]);
    }
}

#[test]
fn each_attribute_shows() {
    let english = ["Keeps stock", "At length.", "--out <FILE>", "Report file", "Output:"];
    for text in english.into_iter().chain(["Most items", "Reports:", "Count all", "Sell one"]) {
        says(&twins(), &[("--help", text)]);
    }
    for text in ["Führt Lager", "--out <DATEI>", "10.000", "20000"] {
        says(&twins(), &[("--help --lang de", text)]);
    }
    says(&twins(), &[("-V", env!("CARGO_PKG_VERSION"))]);
    never_says(&twins(), &[("-h", "At length."), ("--help", "Not this")]);
}

#[test]
fn a_folder_and_a_source_language_are_named_on_the_type() {
    #[derive(Args)]
    #[goopt(locales = "tests/i18n/locales", source_language = "de")]
    struct German {}
    let language =
        |line| parse(&German::parser(), line).unwrap().translator().language().to_owned();
    assert_eq!([language(""), language("LANG=en_GB.UTF-8")], ["de", "en"]);
}
