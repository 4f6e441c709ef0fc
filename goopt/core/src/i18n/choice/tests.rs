use std::sync::Arc;

use goopt_catalog::table::{Builder, Table};

use crate::environment::Environment;
use crate::i18n::{Bundle, Languages, Locale, NameFilter, Translator};

/// A bundle in which each language answers the key `who` with its tag, as written here.
fn bundle(tags: &str) -> Bundle {
    let mut bundle = Bundle::new();
    for tag in tags.split_whitespace() {
        bundle.add(tag, [("who", tag), (&format!("only.{tag}"), tag)]).unwrap();
    }
    bundle
}

fn application(tags: &str) -> Languages {
    Languages { user: bundle(tags), ..Languages::default() }
}

/// `variables` are written as for a shell, with `--lang=tag` for the flag.
fn translator(languages: &Languages, variables: &str) -> Translator {
    let pairs = || variables.split_whitespace().map(|pair| pair.split_once('=').unwrap());
    let flag = pairs().find(|(name, _)| *name == "--lang").map(|(_, tag)| tag.to_owned());
    Translator::deferred(Arc::new(languages.clone()), Environment::fixed(pairs()), flag)
}

#[track_caller]
fn check(languages: &Languages, cases: &[(&str, &str)]) {
    for (variables, expected) in cases {
        assert_eq!(translator(languages, variables).language(), *expected, "{variables}");
    }
}

#[test]
fn the_flag_beats_the_variable_the_preset_and_the_system() {
    let mut languages = application("de fr it ja");
    check(&languages, &[("", "en"), ("LANG=ja_JP.UTF-8", "ja")]);
    languages.preset = Some("it".into());
    check(
        &languages,
        &[
            ("LANG=ja", "it"),
            ("LANG=ja GOOPT_LANG=fr", "fr"),
            ("LANG=ja GOOPT_LANG=fr --lang=DE", "de"),
            ("GOOPT_LANG=en", "en"),
            ("GOOPT_LANG=xx", "it"),
            ("GOOPT_LANG=!!", "it"),
        ],
    );
}

#[test]
fn the_variable_and_the_system_can_be_turned_off() {
    let off = Languages { variable: None, follow_system: false, ..application("de") };
    check(&off, &[("GOOPT_LANG=de LANG=de", "en")]);
    let renamed = Languages { variable: Some("SHOP_LANG".into()), ..application("de it") };
    check(&renamed, &[("GOOPT_LANG=de SHOP_LANG=it", "it"), ("GOOPT_LANG=de", "en")]);
}

#[test]
fn the_locale_variables_follow_gettext() {
    check(
        &application("de fr ru"),
        &[
            ("LC_ALL=de LC_MESSAGES=fr LANG=ru", "de"),
            ("LC_ALL= LC_MESSAGES=fr LANG=ru", "fr"),
            ("LC_ALL=C LANG=de", "en"),
            ("LC_ALL=nl_NL.UTF-8 LANG=de", "en"),
            ("LANGUAGE=nl::!!:fr LANG=de_DE.utf8", "fr"),
            ("LANGUAGE=en:fr LANG=de", "en"),
            ("LANGUAGE=nl LANG=de", "de"),
            ("LANGUAGE=fr", "fr"),
            ("LANGUAGE=C LANG=de", "en"),
            ("LANGUAGE=nl:POSIX:fr LANG=de", "en"),
            ("LANGUAGE=ru:C:fr LANG=de", "ru"),
            ("LANGUAGE=en@quot:fr LANG=de", "en"),
            ("LANG=de_DE@dict", "de"),
            ("LANGUAGE=fr LANG=POSIX", "en"),
            ("LANGUAGE=fr LANG=C.UTF-8", "en"),
            ("LANG=de_DE.ISO-8859-15@euro", "en"),
            ("LANG=de_DE.UTF-8@euro", "de"),
            ("LC_MESSAGES=de_DE.ISO-8859-1 LANG=fr_FR.UTF-8", "de"),
            ("LC_CTYPE=de_DE.ISO-8859-1 LANG=de_DE.UTF-8", "en"),
            ("LC_MESSAGES=de_DE.UTF-8 LANG=de_DE.ISO-8859-1", "en"),
            ("LC_CTYPE=UTF-8 LANG=de_DE.ISO-8859-1", "de"),
            ("LC_CTYPE=C LANG=de_DE.UTF-8", "de"),
            ("LC_ALL=de_DE.UTF-8 LC_CTYPE=de_DE.ISO-8859-1", "de"),
            ("LANG=../../etc", "en"),
        ],
    );
}

#[test]
fn regions_scripts_and_old_codes_find_their_files() {
    check(
        &application("pt-BR pt-AO zh-CN zh-TW sr sr-Latn no he in de de-CH en-GB en-XA"),
        &[
            ("LANG=pt", "pt-BR"),
            ("LANG=pt_AO", "pt-AO"),
            ("LANG=zh_HK.UTF-8", "zh-TW"),
            ("LANG=zh_SG", "zh-CN"),
            ("LANG=sr_RS@latin", "sr-Latn"),
            ("LANG=sr_RS", "sr"),
            ("LANG=nb_NO", "no"),
            ("LANG=iw_IL", "he"),
            ("LANG=id_ID", "in"),
            ("LANG=de_AT", "de"),
            ("LANG=de_CH", "de-CH"),
            ("LANG=en_US", "en"),
            ("LANG=en_GB", "en-GB"),
        ],
    );
    check(&application("nb no"), &[("LANG=nb_NO", "nb"), ("LANG=no_NO", "no")]);
    check(&application("zh"), &[("LANG=zh_TW", "en")]);
}

#[test]
fn parent_locales_aliases_and_likely_scripts_are_cldrs() {
    check(
        &application("en en-GB es es-ES es-419 pt pt-PT zh-TW zh-HK no sr sr-Latn fa"),
        &[
            ("LANG=es_AR", "es-419"),
            ("LANG=es_GQ", "es"),
            ("LANG=pt_AO", "pt-PT"),
            ("LANG=pt_BR", "pt"),
            ("LANG=en_AU", "en-GB"),
            ("LANG=en_US", "en"),
            ("LANG=zh_MO", "zh-HK"),
            ("LANG=nn_NO", "no"),
            ("LANG=sr_ME", "sr-Latn"),
            ("LANG=prs_AF", "fa"),
        ],
    );
    check(&application("es-ES es-MX sr nn"), &[("LANG=es_AR", "es-MX"), ("LANG=sr_ME", "sr")]);
    check(&application("nn"), &[("LANG=nn", "nn"), ("LANG=is", "en")]);
}

#[test]
fn a_sparse_catalog_falls_back_to_its_parent_in_any_layer() {
    for (tags, parent) in [("pt pt-PT", "pt"), ("nb nn", "nb")] {
        let (_, sparse) = tags.split_once(' ').unwrap();
        let languages = Languages { system: bundle(tags), ..Languages::default() };
        let translator = translator(&languages, &format!("--lang={sparse}"));
        assert_eq!(translator.text("who", "").unwrap(), sparse);
        assert_eq!(translator.text("only.", parent).unwrap(), parent);
    }
}

#[test]
fn a_library_lies_below_the_application_and_does_not_widen_the_choice() {
    let libraries = |bundles: &mut Vec<Bundle>| bundles.push(bundle("en de-CH eo pt-BR"));
    let languages = Languages { libraries: Some(libraries), ..application("de pt") };
    check(&languages, &[("LANG=eo", "en"), ("GOOPT_LANG=eo", "en"), ("LANG=de_CH", "de")]);
    assert!(!languages.offers("eo") && !languages.available().contains(&"eo".to_owned()));

    let swiss = translator(&languages, "LANG=de_CH");
    assert_eq!(swiss.translation("who", "").unwrap(), "de");
    assert_eq!(swiss.translation("only.", "de-CH").unwrap(), "de-CH");
    assert_eq!(swiss.translation("only.", "en"), None);
    assert_eq!(swiss.text("only.", "en").unwrap(), "en");
    assert_eq!(translator(&languages, "LANG=pt").translation("only.", "pt-BR").unwrap(), "pt-BR");
}

#[test]
fn a_librarys_doc_comments_have_a_language_of_their_own() {
    let libraries = |bundles: &mut Vec<Bundle>| bundles.push(bundle("de"));
    let german =
        Languages { source: "de".into(), libraries: Some(libraries), ..Languages::default() };
    assert_eq!(translator(&german, "").translation("who", "").unwrap(), "de");

    // The application's English is no doc comment of the library's, so it overrides one.
    let english = Languages { libraries: Some(libraries), ..application("en") };
    assert_eq!(translator(&english, "").translation("who", "").unwrap(), "en");
    assert_eq!(translator(&english, "").translation("only.", "en"), None);
}

#[test]
fn a_language_is_found_by_its_own_name() {
    let languages = application("eo ru");
    assert_eq!(languages.tag_named("esperanto").unwrap(), "eo");
    assert_eq!(languages.tag_named("Русский").unwrap(), "ru");
    assert_eq!(languages.tag_named("Cymraeg"), None);
}

#[test]
fn a_name_filter_admits_every_key_that_may_match() {
    let german = [("add.name", "neu"), ("size.name", "größe"), ("list.name", "liste")];
    let table = Builder::new().language("de", german).language("fr", [("show.name", "liste")]);
    let table = table.finish().leak();
    let names = Table::open(table).unwrap().name_index().leak();
    let mut languages =
        Languages { user: Bundle::compiled(table, names, ""), ..Languages::default() };
    let admitted = |filter: NameFilter| {
        let stems = ["add", "size", "list", "show"].into_iter();
        stems.filter(|stem| filter.admits(stem, ".name")).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(admitted(translator(&languages, "LANG=de").name_filter("liste")), "list");
    assert_eq!(admitted(translator(&languages, "").name_filter("liste")), "");
    assert_eq!(admitted(languages.name_filter("liste")), "list show");
    assert_eq!(admitted(languages.name_filter("größe")), "size");
    assert!(languages.name_filter("gro\u{308}ße").admits("size", ".name"));
    assert!(languages.name_filter("neu").admits("explicit.key", ""));

    languages.user.add("de", [("show.name", "neu")]).unwrap();
    assert!(languages.name_filter("neu").admits("show", ".name"));
}

#[test]
fn gaps_are_filled_by_the_parent_the_next_choice_and_the_source() {
    let translator = translator(&application("en de de-CH de-AT fr it"), "LANGUAGE=de_CH:fr");
    for (tag, is_reached) in
        [("de-CH", true), ("de", true), ("fr", true), ("en", true), ("de-AT", false), ("it", false)]
    {
        assert_eq!(translator.text("only.", tag).is_some(), is_reached, "{tag}");
    }
    assert_eq!(translator.text("who", "").unwrap(), "de-CH");
}

#[test]
fn doc_comments_stand_in_for_the_source_file() {
    let languages = application("en en-GB de");
    let translated = |variables| translator(&languages, variables).translation("who", "").is_some();
    assert!(translated("LANG=de") && translated("LANG=en_GB"));
    assert!(!translated("") && !translated("LANG=en_US") && !translated("LANGUAGE=en:de"));

    let german = Languages { source: "de".into(), ..languages.clone() };
    assert_eq!(translator(&german, "").translation("who", ""), None);
    assert_eq!(translator(&german, "LANG=en").translation("who", "").unwrap(), "en");
}

#[test]
fn the_system_chooses_only_what_the_application_speaks() {
    let system = Languages { system: bundle("et"), ..Languages::default() };
    check(&system, &[("LANG=et_EE", "en"), ("GOOPT_LANG=et", "et")]);
    assert!(system.offers("et_FI") && !system.offers("lv") && !system.is_translated());

    let all = Languages { all_built_in: true, ..system };
    check(&all, &[("LANG=et_EE", "et")]);

    let table = Builder::new().language("lv", [("who", "lv")]).finish().leak();
    let latvian = Languages { system_locales: vec![Locale::new("lv", table)], ..application("en") };
    check(&latvian, &[("LANG=lv_LV", "lv")]);
    assert!(latvian.is_translated() && !application("en").is_translated());
    assert_eq!(latvian.available().iter().filter(|tag| ["en", "lv"].contains(&&***tag)).count(), 2);
}

#[test]
fn an_unreadable_locale_is_left_out_and_reported() {
    let locale = Locale::new("lv", "goopt table 9:");
    assert!(!Languages { system_locales: vec![locale], ..Languages::default() }.offers("lv"));
    assert_eq!(locale.fault().unwrap().key(), "goopt.locale.bad_table");
    assert!(Locale::new("en", crate::locales::en::MESSAGES).fault().is_none());
}

#[test]
fn each_language_tries_every_layer_before_the_next_language() {
    let layer = |tag, text| {
        let mut bundle = Bundle::new();
        bundle.add(tag, [("k", text)]).unwrap();
        bundle
    };
    for (user, system, expected) in
        [("de", "de", "user"), ("en", "de", "system"), ("de", "de-CH", "system")]
    {
        let (user, system) = (layer(user, "user"), layer(system, "system"));
        let languages = Languages { user, system, ..Languages::default() };
        assert_eq!(translator(&languages, "--lang=de-CH").text("k", "").unwrap(), expected);
    }
}

#[test]
fn spellings_come_once_a_language() {
    let mut languages = application("de fr");
    languages.user.add("de", [("who", "später")]).unwrap();
    let mut seen = Vec::new();
    languages.for_each_spelling("wh", "o", &mut |tag, spelling| {
        seen.push(format!("{tag}={}", spelling.as_str()));
        let is_normalised = cfg!(feature = "json") && tag == "de";
        assert!(!is_normalised || spelling.matches("spa\u{308}ter"));
        assert!(!spelling.matches("spater"));
    });
    assert_eq!(seen, ["de=später", "fr=fr"]);
}

#[test]
fn only_quantities_are_grouped() {
    let translator = translator(&Languages::default(), "");
    assert_eq!(translator.number("-1234567").unwrap(), "-1,234,567");
    for typed in ["", "-", "01234", "1.5", "1e9", "12345x"] {
        assert_eq!(translator.number(typed), None, "{typed}");
    }
}

#[test]
#[cfg(feature = "cldr")]
fn numbers_follow_the_tag_that_was_asked_for() {
    for (variables, expected) in [
        ("--lang=de-CH", "10'000"),
        ("LANGUAGE=de LANG=de_CH.UTF-8", "10'000"),
        ("LANG=de_DE LC_NUMERIC=en_US.UTF-8", "10,000"),
        ("LANG=en_US LC_NUMERIC=de_DE.UTF-8", "10.000"),
        ("LANG=de_DE LC_NUMERIC=C", "10000"),
        ("LANG=de_DE LC_NUMERIC=!!", "10.000"),
        ("LC_ALL=de_DE LC_NUMERIC=en_US", "10.000"),
        ("GOOPT_LANG=de LC_NUMERIC=en_US", "10.000"),
        ("LANG=it_IT LC_NUMERIC=it_IT", "10,000"),
    ] {
        let number = translator(&application("de"), variables).number("10000");
        assert_eq!(number.unwrap(), expected, "{variables}");
    }
}

#[test]
#[cfg(feature = "dates")]
fn dates_follow_lc_time() {
    let date = |variables, iso| translator(&application("de"), variables).date(iso);
    assert_eq!(date("LANG=de_DE", "2026-03-04").unwrap(), "04.03.2026");
    assert_eq!(date("LANG=de_DE LC_TIME=en_GB", "2026-03-04").unwrap(), "4 Mar 2026");
    assert_eq!(
        date("LANG=de", "2026-03-04T05:06:07+05:30").unwrap(),
        "04.03.2026, 05:06:07 UTC+05:30"
    );
    assert_eq!(date("LANG=de_DE LC_TIME=C", "2026-03-04"), None);
    assert_eq!(date("LANG=de_DE", "2026-02-30"), None);
}
