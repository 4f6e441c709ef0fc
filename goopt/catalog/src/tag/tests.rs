use super::{Fit, Tag};

fn tag(text: &str) -> Tag {
    Tag::parse(text).unwrap()
}

#[test]
fn every_usual_spelling_is_normalised() {
    for (written, normal) in [
        ("DE", "de"),
        ("pt_br", "pt-BR"),
        ("de_AT.UTF-8", "de-AT"),
        ("de_DE@euro", "de-DE"),
        ("de_DE@dict", "de-DE"),
        ("de_DE@collation=phonebook", "de-DE"),
        ("sr@latin", "sr-Latn"),
        ("sr_RS.utf8@latin", "sr-Latn-RS"),
        ("ZH-HANT-hk", "zh-Hant-HK"),
        ("es-419", "es-419"),
        ("ca_ES@valencia", "ca-ES-valencia"),
        ("de-CH-1996", "de-CH-1996"),
        ("de-DE-u-co-phonebk", "de-DE"),
    ] {
        assert_eq!(tag(written).to_string(), normal);
        assert_eq!(tag(normal), tag(written));
    }
}

#[test]
fn nonsense_is_no_tag() {
    for text in ["", "C", "C.UTF-8", "POSIX", "!!", "de-", "de_AT_CH", "de AT", "dé", "de@", "12"]
    {
        assert_eq!(Tag::parse(text), None, "{text}");
    }
}

#[test]
fn only_languages_name_locale_files() {
    for stem in ["de", "pt_BR", "sr@latin", "zh-Hant", "fil", "en-XA", "ca-valencia", "iw"] {
        assert_eq!(Tag::from_file_stem(stem), Some(tag(stem)));
    }
    for stem in ["pirate", "package", "app", "db", "en-copy", "de_backup", "de.old", "en-x-y"] {
        assert_eq!(Tag::from_file_stem(stem), None, "{stem}");
    }
    assert_eq!(Tag::from_file_stem("en@quot"), None);
}

#[test]
fn languages_fit_across_regions_but_not_across_scripts() {
    for (wanted, offered, fit) in [
        ("de_AT.UTF-8", "de", Some(Fit::General)),
        ("de-CH", "de-CH", Some(Fit::Region)),
        ("ca_ES@valencia", "ca-valencia", Some(Fit::Variant)),
        ("pt", "pt-BR", Some(Fit::MainRegion)),
        ("pt-BR", "pt-AO", Some(Fit::OtherRegion)),
        ("zh_HK", "zh-Hant", Some(Fit::General)),
        ("zh_HK", "zh-TW", Some(Fit::MainRegion)),
        ("zh_TW", "zh", None),
        ("zh", "zh-TW", None),
        ("sr_RS@latin", "sr-Latn", Some(Fit::General)),
        ("sr_RS", "sr-Latn", None),
        ("sr_ME", "sr", Some(Fit::General)),
        ("sr@ijekavianlatin", "sr-Latn", Some(Fit::General)),
        ("sr@ijekavianlatin", "sr", None),
        ("cmn_TW", "zh-Hant", Some(Fit::General)),
        ("nb_NO", "no", Some(Fit::General)),
        ("he", "iw", Some(Fit::General)),
        ("in", "id", Some(Fit::General)),
        ("en-US", "en-XA", None),
        ("de", "nl", None),
    ] {
        assert_eq!(tag(wanted).fit(&tag(offered)), fit, "{offered} for {wanted}");
    }
}

#[test]
fn a_parent_is_the_same_language_without_the_region() {
    assert!(tag("de").is_parent_of(&tag("de-CH")));
    assert!(tag("zh-Hant").is_parent_of(&tag("zh-HK")));
    assert!(!tag("zh").is_parent_of(&tag("zh-TW")));
    assert!(!tag("de").is_parent_of(&tag("de")));
    assert!(!tag("pt-BR").is_parent_of(&tag("pt")));
}

#[test]
fn direction_follows_the_script() {
    for text in ["ar", "iw", "fa-IR", "ur", "ckb", "pa-PK", "az-Arab", "ar-XB", "en-XB", "dv"] {
        assert!(tag(text).is_right_to_left(), "{text}");
    }
    for text in ["en", "pa", "ku", "ar-Latn", "sd-Deva", "en-XA"] {
        assert!(!tag(text).is_right_to_left(), "{text}");
    }
}
