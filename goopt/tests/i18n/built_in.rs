use goopt::i18n::{Bundle, Message, Translator};
use goopt::locales;
use goopt_catalog::format::{argument_count, placeholders};
use goopt_catalog::plural;
use goopt_catalog::table::Table;

macro_rules! enabled {
    ($($feature:literal $language:ident)*) => {
        [
            (locales::en::TAG, locales::en::MESSAGES),
            $(#[cfg(feature = $feature)] (locales::$language::TAG, locales::$language::MESSAGES),)*
        ]
    };
}

#[test]
fn every_message_formats_in_every_language() {
    let english = Table::open(locales::en::MESSAGES).unwrap();
    for (tag, table) in enabled! {
        "ar" ar "bg" bg "bn" bn "ca" ca "cs" cs "da" da "de" de "el" el "es" es "fa" fa "fi" fi
        "fr" fr "he" he "hi" hi "hr" hr "hu" hu "id" id "it" it "ja" ja "ko" ko "nb" nb "nl" nl
        "pl" pl "pt" pt "pt-pt" pt_pt "ro" ro "ru" ru "sk" sk "sr" sr "sr-latn" sr_latn "sv" sv
        "ta" ta "th" th "tr" tr "uk" uk "ur" ur "vi" vi "zh" zh "zh-hant" zh_hant
    } {
        assert_eq!(Table::open(table).unwrap().languages().collect::<Vec<_>>(), [tag]);
        let translator = Translator::new(&Bundle::new(), tag).unwrap();
        assert_eq!(translator.language(), tag);
        for (key, source) in english.entries(0) {
            // A key such as `not_zero` is no plural form.
            let form = plural::split(key).filter(|&(.., style)| style == plural::Style::Object);
            let stem = form.map(|(stem, ..)| stem);
            let words: Vec<_> = (0..argument_count(source)).map(|n| format!("<{n}>")).collect();
            let messages = match stem {
                Some(stem) => [0, 1, 2, 3, 11, 100].map(|n| Message::new(stem).arg(n)).into(),
                None => vec![words.iter().fold(Message::new(key), Message::arg)],
            };
            for message in messages {
                let message =
                    words.iter().skip(message.arguments().len()).fold(message, Message::arg);
                let text = translator.format(&message);
                assert!(text != message.key() && placeholders(&text).count() == 0, "{tag}: {text}");
                // A plural form may spell out its count, which is the first argument.
                let mut shown = placeholders(source).filter(|one| stem.is_none() || one.index > 0);
                assert!(shown.all(|one| text.contains(&words[one.index])), "{tag}: {text}");
            }
        }
    }
}

#[test]
#[cfg(feature = "de")]
fn an_english_override_does_not_hide_a_built_in_language() {
    let mut bundle = Bundle::new();
    bundle.add("en", [("goopt.msg.commands", "Verbs")]).unwrap();
    let heading = |tag| goopt::t!(Translator::new(&bundle, tag).unwrap() => "goopt.msg.commands");
    let built_in = Table::open(locales::de::MESSAGES).unwrap().get(0, "goopt.msg.commands", "");
    assert_eq!([heading("en"), heading("de")], ["Verbs", built_in.unwrap()]);
}

/// The messages lie in several tables, which a literal key and a computed one must both reach.
#[test]
fn every_group_of_messages_is_reached_by_any_kind_of_key() {
    let english = Translator::new(&Bundle::new(), "en").unwrap();
    let table = Table::open(locales::en::MESSAGES).unwrap();
    for (key, text) in table.entries(0).filter(|(_, text)| !text.contains('%')) {
        assert_eq!(goopt::t!(english => key), text);
    }
    let literal = goopt::t!(english => "goopt.locale.comment");
    assert_eq!(Some(&*literal), table.get(0, "goopt.locale.comment", ""));
}
