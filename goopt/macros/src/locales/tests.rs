use goopt_catalog::table::Table;
use goopt_catalog::tag::Tag;

use super::compile::{self, Compiled};

fn compile_as(source: &str, files: &[(&str, &str)]) -> Result<Compiled, Vec<String>> {
    let package = tempfile::tempdir().unwrap();
    for (name, json) in files {
        std::fs::write(package.path().join(name), json).unwrap();
    }
    compile::folder(package.path(), "", &Tag::parse(source).unwrap(), &[Tag::parse("aii").unwrap()])
}

fn faults(files: &[(&str, &str)]) -> Vec<String> {
    compile_as("en", files).err().unwrap_or_default()
}

#[test]
fn languages_share_a_table_and_other_files_are_passed_over() {
    let files = [("en.json", r#"{"a": "A"}"#), ("pt_BR.json", r#"{"a": "Á"}"#), ("app.json", "[")];
    let compiled = compile_as("en", &files).unwrap();
    let table = Table::open(&compiled.table).unwrap();
    assert_eq!(table.languages().collect::<Vec<_>>(), ["en", "pt-BR"]);
    assert_eq!(table.get(1, "a", ""), Some("Á"));
    assert_eq!(compiled.files.len(), 2);
    assert!(compiled.warnings[0].starts_with("app.json is passed over"));
}

#[test]
fn every_bad_file_is_named_with_its_line() {
    let found = faults(&[
        ("en.json", r#"{"hello": "Hello %s"}"#),
        ("de.json", "{\n\"hello\": \"Hallo %s %d\"}"),
        ("fr.json", "{\n\n\"hello\": \"Salut\",}"),
        ("it.json", r#"{"new": "%[100]s"}"#),
    ]);
    let [french, german, italian] = &found[..] else { panic!("{found:?}") };
    assert!(french.starts_with("fr.json:3:") && french.contains("comma"), "{french}");
    assert!(
        german.starts_with("de.json:2:1: the key `hello` has the placeholder `%d`"),
        "{german}"
    );
    assert!(italian.contains("limit of 99"), "{italian}");
}

#[test]
fn a_plural_form_is_held_against_all_the_forms_of_its_source() {
    let english = ("en.json", r#"{"n": {"one": "a file", "other": "%d files"}, "m": "%d left"}"#);
    let good = r#"{"n_one": "%d файл", "n_few": "%d файла", "m_many": "%d"}"#;
    assert_eq!(faults(&[english, ("ru.json", good), ("ja.json", r#"{"n": "%d 件"}"#)]), [""; 0]);
    assert_eq!(faults(&[english, ("ru.json", r#"{"n_few": "%d %s", "m_one": "%2$s"}"#)]).len(), 2);
}

#[test]
fn a_percent_sign_in_a_header_or_footer_is_text() {
    let english = r#"{"shop.header": "All safe", "shop.footer": "All free", "shop.sale": "Free"}"#;
    let french = r#"{"shop.header": "100%sûr", "shop.footer": "0%de frais", "shop.sale": "0%de"}"#;
    let found = faults(&[("en.json", english), ("fr.json", french)]);
    assert!(matches!(&found[..], [sale] if sale.contains("`shop.sale`")), "{found:?}");
}

#[test]
fn the_keys_of_goopt_are_held_against_its_english() {
    assert_eq!(faults(&[("en.json", r#"{"goopt.error.flag_not_found": "No %s"}"#)]), [""; 0]);
    assert_eq!(faults(&[("en.json", r#"{"goopt.error.flag_not_found": "%s %s"}"#)]).len(), 1);
}

#[test]
fn descriptions_and_untranslated_texts_are_not_format_strings() {
    let english = ("en.json", r#"{"a.desc": "Date format", "b": "B"}"#);
    let german = ("de.json", r#"{"a.desc": "Format wie %d.%m.", "b": "[TODO] %s"}"#);
    assert_eq!(faults(&[english, german]), [""; 0]);
}

#[test]
fn a_percent_sign_stops_no_build_where_it_may_be_text_or_gos() {
    let english = ("en.json", r#"{"a": "{share}% sure", "b": "Failed: %w", "c": "%v"}"#);
    let german = ("de.json", r#"{"a": "{share}%sicher", "b": "Fehler: %v", "c": "%w"}"#);
    assert_eq!(faults(&[english, german]), [""; 0]);
}

#[test]
fn a_listed_rare_language_is_compiled_with_its_direction() {
    let compiled = compile_as("en", &[("aii.json", "{}"), ("enm.json", "{}")]).unwrap();
    assert_eq!(Table::open(&compiled.table).unwrap().languages().collect::<Vec<_>>(), ["aii"]);
    assert!(compiled.has_right_to_left && compiled.warnings[0].contains("extra_languages"));
    assert!(!compile_as("en", &[("de.json", "{}")]).unwrap().has_right_to_left);
}

#[test]
fn the_source_language_can_be_another() {
    let files = [("de.json", r#"{"a": "%s"}"#), ("en.json", r#"{"a": "none"}"#)];
    assert!(compile_as("de", &files).is_ok());
    assert!(compile_as("en", &files).is_err());
}

#[test]
fn wrong_input_is_a_compile_error_that_says_what_is_expected() {
    for (input, expected) in [
        (r#""nowhere""#, "relative to the package"),
        (r#""tests/locales", source = "de""#, "source_language"),
        (r#""tests/locales", source_language = "German""#, "language tag"),
        (r#""tests/locales", extra_languages = ["aii", "Elvish"]"#, "language tag"),
        (r#""tests/locales", crate = a, crate = b"#, "twice"),
    ] {
        let output = super::expand(input.parse().unwrap(), super::Product::Bundle).to_string();
        assert!(output.contains("compile_error") && output.contains(expected), "{output}");
    }
}
