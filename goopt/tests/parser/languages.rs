//! How a parser chooses its language.

use goopt::i18n::Locale;
use goopt::{Command, Parser, SystemLanguage};

use crate::harness::*;

fn untranslated() -> Parser {
    Parser::new(root([text("name")]).unbound().command(Command::new("exec").greedy()))
}

fn translated() -> Parser {
    untranslated().user_bundle(bundle(&[("de", &[("k", "x")]), ("pt-BR", &[("k", "x")])]))
}

#[track_caller]
fn speaks(parser: &Parser, cases: &[(&str, &str)]) {
    for (line, language) in cases {
        assert_eq!(parse(parser, line).unwrap().translator().language(), *language, "{line}");
    }
}

#[test]
fn flag_then_variable_then_setting_then_system() {
    speaks(
        &translated(),
        &[
            ("", "en"),
            ("LANG=de_DE.UTF-8", "de"),
            ("LANG=de_DE.UTF-8 GOOPT_LANG=fr", "fr"),
            ("GOOPT_LANG=fr --language de", "de"),
            ("--lang=fr --lang DE_at", "de"),
            ("--lang pt", "pt-BR"),
            ("LANG=de GOOPT_LANG=???", "de"),
        ],
    );
    speaks(&translated().language("fr"), &[("LANG=de", "fr"), ("GOOPT_LANG=de", "de")]);
    speaks(&translated().source_language("de"), &[("", "de")]);
}

#[test]
fn the_flag_counts_only_where_a_flag_can_stand() {
    speaks(
        &translated(),
        &[
            ("-- --lang de", "en"),
            ("exec --lang de", "en"),
            ("--name=--lang de", "en"),
            ("--lang de exec", "de"),
        ],
    );
    gives(&translated(), &[("--lang", "MissingValue(language)")]);
}

#[test]
fn the_flag_governs_what_stands_before_it() {
    let own = |texts| translated().system_bundle(bundle(&[("de", texts)]));
    says(
        &own(&[("goopt.error.flag_not_found", "Nicht da: %s")]),
        &[("--nope --lang de", "Nicht da: --nope"), ("--nope --lang en", "Unknown option --nope")],
    );
    says(&own(&[("goopt.msg.help_description", "Zu Hilfe")]), &[("-h --lang de", "Zu Hilfe")]);
}

#[test]
fn an_unavailable_language_lists_those_there_are() {
    gives(&translated(), &[("--lang tlh", "UnknownLanguage(language)")]);
    says(&translated(), &[("--lang tlh", "pt-BR"), ("--lang tlh", "“tlh”"), ("--lang=", "fr")]);
}

#[test]
fn the_system_chooses_only_what_the_application_is_translated_into() {
    speaks(&untranslated(), &[("LANG=de_DE.UTF-8", "en"), ("GOOPT_LANG=de", "de")]);
    speaks(
        &translated(),
        &[
            ("LANG=fr_FR.UTF-8", "en"),
            ("LC_ALL=C LANG=de", "en"),
            ("LC_ALL= LC_MESSAGES=de LANG=en", "de"),
            ("LANGUAGE=fr:pt LANG=de", "pt-BR"),
            ("LANGUAGE=de LANG=C", "en"),
            ("LANG=de_DE.ISO-8859-1", "en"),
        ],
    );
    speaks(&untranslated().system_language(SystemLanguage::AnyBuiltIn), &[("LANG=fr", "fr")]);
    let french = Locale::new(goopt::locales::fr::TAG, goopt::locales::fr::MESSAGES);
    speaks(&untranslated().system_locale(french), &[("LANG=fr", "fr"), ("LANG=de", "en")]);
}

#[test]
fn each_way_can_be_turned_off() {
    gives(&translated().language_flag(false), &[("--lang de", "UnknownFlag(lang)")]);
    speaks(&translated().language_variable(None), &[("GOOPT_LANG=de", "en")]);
    speaks(&translated().language_variable(Some("MINE")), &[("GOOPT_LANG=fr MINE=de", "de")]);
    speaks(&translated().system_language(SystemLanguage::Ignore), &[("LANG=de", "en")]);
}

#[test]
fn help_shows_the_flag_only_with_translations() {
    says(&translated(), &[("--help", "--language")]);
    never_says(&untranslated(), &[("--help", "--language")]);
}

#[test]
fn the_try_forms_leave_the_process_language_alone() {
    let parser = untranslated().user_bundle(bundle(&[("de", &[("greeting", "Hallo")])]));
    let parsed = parse(&parser, "--lang de").unwrap();
    assert_eq!(goopt::t!(parsed.translator() => "greeting"), "Hallo");
    assert_eq!(goopt::t!("greeting"), "greeting");
}

#[test]
fn languages_are_listed_and_suggested_by_their_own_names() {
    let parser =
        untranslated().user_bundle(bundle(&[("eo", &[("k", "x")]), ("aii", &[("k", "x")])]));
    says(&parser, &[("--language xx", "de (Deutsch), "), ("--language xx", "aii, ")]);
    for (typed, meant) in
        [("Deutsch", "de"), ("FRANÇAIS", "fr"), ("Esperant", "eo"), ("Elvish", "")]
    {
        let stop = parse(&parser, &format!("--language {typed}")).unwrap_err();
        assert_eq!(stop.errors()[0].suggestions().concat(), meant, "{typed}");
    }
}
