use goopt::i18n::{Bundle, LoadError, Translator};
use goopt::t;

fn load(files: &[(&str, &str)]) -> Result<Bundle, LoadError> {
    let folder = tempfile::tempdir().unwrap();
    for (name, json) in files {
        std::fs::write(folder.path().join(name), json).unwrap();
    }
    Bundle::from_dir(folder.path())
}

fn in_english(error: &LoadError) -> String {
    Translator::new(&Bundle::new(), "en").unwrap().format(error.message())
}

#[test]
fn a_folder_loads_and_its_other_files_become_warnings() {
    let bundle = load(&[
        ("en.json", r#"{"a": {"b": "B", "c": "C", "d": "D", "e": "E"}}"#),
        (
            "pt_BR.json",
            "\u{feff}{\r\n\"a.b\": \"Bê\", \"a.c\": null, \"a.d\": \"\", \"a.e\": \"[TODO]\"}",
        ),
        ("fr.json", ""),
        ("package.json", "[1, 2]"),
    ])
    .unwrap();
    assert_eq!(bundle.languages(), ["en", "fr", "pt-BR"]);
    let portuguese = Translator::new(&bundle, "pt").unwrap();
    let texts = ["a.b", "a.c", "a.d", "a.e"].map(|key| t!(portuguese => key));
    assert_eq!(texts, ["Bê", "C", "D", "E"]);
    let [warning] = bundle.warnings() else { panic!("{:?}", bundle.warnings()) };
    assert!(portuguese.format(warning).contains("package.json"));
}

#[test]
fn a_refusal_names_the_file_the_place_and_the_cause() {
    let deep = format!("{}\"x\"{}", "{\"a\":".repeat(33), "}".repeat(33));
    for (json, place, cause) in [
        ("{\n  \"a\": \"b\",\n}", "de.json:2:11:", "comma"),
        ("{\"a.b\": \"x\",\n\"a\": {\"b\": \"y\"}}", "de.json:2:", "line 1"),
        ("{\n\"a\": \"%[100]s\"}", "de.json:2:1:", "limit of 99"),
        ("{\n\"a\": \"%2000d\"}", "de.json:2:1:", "limit of 1024"),
        (&deep, "de.json:1:", "limit of 32"),
    ] {
        let text = in_english(&load(&[("de.json", json)]).unwrap_err());
        assert!(text.contains(place) && text.contains(cause), "{text}");
    }
}

#[test]
fn two_files_for_one_language_are_both_named() {
    let text = in_english(&load(&[("pt-BR.json", "{}"), ("pt_BR.json", "{}")]).unwrap_err());
    assert!(text.contains("pt-BR.json") && text.contains("pt_BR.json"), "{text}");
}

#[test]
fn a_missing_folder_is_named() {
    assert!(in_english(&Bundle::from_dir("no/such").unwrap_err()).starts_with("no/such: "));
}

#[test]
fn control_characters_from_a_file_are_escaped_in_its_error() {
    let error = Bundle::new().add_json("de", r#"{"\u001b[2J": "%2000s"}"#).unwrap_err();
    let text = in_english(&error);
    assert!(text.contains("[2J") && !text.contains('\x1b'), "{text}");
}
