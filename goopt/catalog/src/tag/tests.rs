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
fn a_rare_language_names_a_file_once_it_is_listed() {
    let extra = [tag("aii"), tag("en-pirate")];
    for stem in ["aii", "aii_IQ", "en-pirate"] {
        assert_eq!(Tag::from_file_stem(stem), None);
        assert_eq!(Tag::from_file_stem_with(stem, &extra), Some(tag(stem)));
    }
    for stem in ["enm", "aii-backup", "aii.old"] {
        assert_eq!(Tag::from_file_stem_with(stem, &extra), None, "{stem}");
    }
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
        ("sr_ME", "sr-Latn", Some(Fit::General)),
        ("sr_ME", "sr", Some(Fit::OtherRegion)),
        ("sr-Latn-ME", "sr", None),
        ("sh", "sr-Latn", Some(Fit::General)),
        ("es_AR", "es-419", Some(Fit::Parent(0))),
        ("es_AR", "es-MX", Some(Fit::Sibling)),
        ("es_AR", "es-ES", Some(Fit::MainRegion)),
        ("pt_AO", "pt-PT", Some(Fit::Parent(0))),
        ("en_DE", "en-001", Some(Fit::Parent(1))),
        ("en_AU", "en-GB", Some(Fit::Parent(1))),
        ("en-001", "en-GB", Some(Fit::Sibling)),
        ("zh_MO", "zh-HK", Some(Fit::Parent(0))),
        ("prs", "fa", Some(Fit::General)),
        ("fa_AF", "prs", Some(Fit::Region)),
        ("fa", "prs", Some(Fit::OtherRegion)),
        ("nob", "no", Some(Fit::General)),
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
    for text in [
        "ar", "iw", "fa-IR", "ur", "ckb", "pa-PK", "az-Arab", "ar-XB", "en-XB", "dv", "aii", "prs",
        "pnb",
    ] {
        assert!(tag(text).is_right_to_left(), "{text}");
    }
    for text in ["en", "pa", "ku", "ar-Latn", "sd-Deva", "en-XA", "grc"] {
        assert!(!tag(text).is_right_to_left(), "{text}");
    }
}
