//! With every text translated, no English is left.

use goopt::clap::{Bridge, catalog};
use goopt::i18n::Bundle;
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

#[test]
fn no_help_or_error_holds_english() {
    let mut bundle = Bundle::new();
    let goopts_own = include_str!("../../../system-locales/en.json");
    for json in [goopts_own, &catalog(&pack()).replace("%s", "")] {
        let file = Document::parse(json).unwrap();
        bundle.add("qps", file.translations().map(|(key, text)| (key, widened(text)))).unwrap();
    }
    let bridge = Bridge::new(bundle).environment([("GOOPT_LANG", "qps")]);

    let paths = ["", "add", "remote", "remote show", "run", "export"];
    let helps = paths
        .iter()
        .flat_map(|path| [format!("{path} -h"), format!("{path} --help"), format!("help {path}")]);
    let mistakes = MISTAKES.iter().map(|(line, ..)| line.to_string());
    for line in helps.chain(mistakes).chain(["help help".to_owned()]) {
        let text = bridge.try_get_matches_from(pack(), words(&line)).unwrap_err().to_string();
        let latin = text.split(|c: char| !c.is_ascii_alphabetic()).filter(|word| word.len() > 1);
        for word in latin {
            let is_name = NAMES.split_whitespace().any(|name| name == word);
            assert!(is_name || line.contains(word), "{line}: {word:?} in\n{text}");
        }
    }
}
