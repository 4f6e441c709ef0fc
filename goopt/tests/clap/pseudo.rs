//! With every text translated, no English is left.

use goopt::clap::{Bridge, catalog, translate};
use goopt::i18n::{Bundle, Translator};
use goopt_catalog::json::Document;

use crate::errors::MISTAKES;
use crate::{pack, words};

/// What the user types, and so all that may stand in Latin letters.
const NAMES: &str = "pack add put remote show run export help into all json yaml verbose level \
    mode size tags color key licence language version fast small PACK COLOR";

/// The text in full-width letters, but for its placeholders.
fn widened(text: &str) -> String {
    let mut in_placeholder = false;
    let widen = |c: char| {
        let is_kept = in_placeholder || !c.is_ascii_alphabetic();
        in_placeholder = c == '%' || (in_placeholder && !c.is_ascii_alphabetic());
        if is_kept { c } else { char::from_u32(c as u32 + 0xfee0).unwrap() }
    };
    text.chars().map(widen).collect()
}

fn pseudo_locale() -> Bundle {
    let mut bundle = Bundle::new();
    let goopts_own = include_str!("../../../system-locales/en.json");
    for json in [goopts_own, &catalog(&pack()).replace("%s", "")] {
        let file = Document::parse(json).unwrap();
        bundle.add("qps", file.translations().map(|(key, text)| (key, widened(text)))).unwrap();
    }
    bundle
}

#[track_caller]
fn has_no_english(line: &str, text: &str) {
    for word in text.split(|c: char| !c.is_ascii_alphabetic()).filter(|word| word.len() > 1) {
        let is_name = NAMES.split_whitespace().any(|name| name == word);
        assert!(is_name || line.contains(word), "{line}: {word:?} in\n{text}");
    }
}

#[test]
fn a_translated_command_has_no_english_but_claps_word_for_aliases() {
    let translator = Translator::new(&pseudo_locale(), "qps").unwrap();
    for line in ["-h", "--help", "add -h", "help remote", "remote show --help", "export -h"] {
        let help = translate(pack(), &translator).try_get_matches_from(words(line)).unwrap_err();
        let help = help.to_string().replace("[alias: ", "").replace("[aliases: ", "");
        has_no_english(line, &help);
    }
}

#[test]
fn no_help_or_error_holds_english() {
    let bridge = Bridge::new(pseudo_locale()).environment([("GOOPT_LANG", "qps")]);

    let paths = ["", "add", "remote", "remote show", "run", "export"];
    let helps = paths
        .iter()
        .flat_map(|path| [format!("{path} -h"), format!("{path} --help"), format!("help {path}")]);
    let mistakes = MISTAKES.iter().map(|(line, ..)| line.to_string());
    for line in helps.chain(mistakes).chain(["help help".to_owned()]) {
        let text = bridge.try_get_matches_from(pack(), words(&line)).unwrap_err().to_string();
        has_no_english(&line, &text);
    }
}
