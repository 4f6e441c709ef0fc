//! What `validate` says about placeholders and the calls that fill them.

use serde_json::{Value, json};

use crate::sandbox::{EN, MAIN, Sandbox};

/// The findings for the message `k`, in English and in `language`, with `calls` in the sources.
fn findings(source: Value, language: &str, translation: Value, calls: &str) -> Vec<String> {
    let sandbox = Sandbox::with(&[(EN, &json!({"k": source}).to_string())]);
    if !translation.is_null() {
        sandbox.write(&format!("locales/{language}.json"), json!({"k": translation}).to_string());
    }
    if !calls.is_empty() {
        sandbox.write(MAIN, format!("fn main() {{ {calls}; }}"));
    }
    let found = sandbox.findings("");
    if found.iter().all(|finding| !finding.starts_with('!')) {
        sandbox.run("validate --strict").exits(0);
    }
    found
}

#[track_caller]
fn check(cases: &[(&str, &str, &str, &[&str])]) {
    for (source, german, calls, expected) in cases {
        let german = if german.is_empty() { Value::Null } else { json!(german) };
        assert_eq!(
            findings(json!(source), "de", german.clone(), calls),
            *expected,
            "{source} {german} {calls}"
        );
    }
}

#[test]
fn a_call_is_held_against_its_source_text() {
    check(&[
        ("{a} of {b:>c$}, 100%s", "", r#"t!("k", b = 1, a = 2, c = 3)"#, &[]),
        ("{a} of {b}", "", r#"t!("k", a = 1)"#, &["!arguments k"]),
        ("{a} of {}", "", r#"t!("k", a = 1, b = 2)"#, &["!arguments k"]),
        ("Hi %s", "", r#"t!("k", name = 1)"#, &["!arguments k"]),
        ("Hi {a}", "", r#"t!("k", a = 1, b = 2)"#, &["arguments k"]),
        ("Files", "", r#"t!("k", count = 1)"#, &[]),
        ("Hi {a:?}", "", r#"t!("k", a = 1)"#, &["arguments k", "!placeholder-misspelt k"]),
        ("Hi {a:2000}", "", r#"t!("k", a = 1)"#, &["!placeholder-limit k"]),
        ("Hi {}", "", r#"t!("k", 1)"#, &["!arguments k"]),
        ("Hi {name}", "", r#"t!("k", name)"#, &["!arguments k"]),
        ("Write {} for %s", "", r#"t!("k", 1)"#, &["arguments k"]),
        ("Hi %s", "", r#"t!("k", 1, 2)"#, &["arguments k"]),
        ("Write {name} or {}", "", r#"t!("k")"#, &[]),
        ("Hi {name}", "", r#"let name = 1; t!("k")"#, &["arguments k"]),
        ("Hi {name}", "", r#"t!("k", name = 1); t!("k")"#, &["!arguments k"]),
    ]);
}

#[test]
fn named_placeholders_have_the_codes_of_the_others() {
    let call = r#"t!("k", a = 1, b = 2)"#;
    check(&[
        ("{a} of {b}", "{b:n} mit {a:q}, 5%d {{c}}", call, &[]),
        ("{a} of {b}", "{a}", call, &["!placeholder-lost k"]),
        ("{a} of {b}", "{a} {b} {c}", call, &["!placeholder-added k"]),
        ("{a} of {b}", "{a} {b} {}", call, &["!placeholder-added k"]),
        ("{a} of {b}", "{a} {ä}", call, &["!placeholder-misspelt k"]),
        ("{a} of {b}", "{a} {b", call, &["!placeholder-misspelt k"]),
        ("{a} of {b}", "{a} {b:x}", call, &["!placeholder-type k"]),
        ("{a} of {b:.1}", "{a:.1} {b:.2}", call, &["!placeholder-type k"]),
        ("{a} of {b}", "{a} {b:1025}", call, &["!placeholder-limit k"]),
    ]);
}

#[test]
fn without_a_call_braces_of_any_library_only_warn() {
    check(&[
        ("{a} of {b}", "{b} mit {a}", "", &[]),
        ("{a} of {b}", "{a}", "", &["placeholder-lost k"]),
        ("{0} of {1}", "{0} von {2}", "", &["placeholder-misspelt k"]),
        ("{} of {}", "{} von", "", &["placeholder-lost k"]),
        ("Hi {{name}}", "Hallo {{ name }}", "", &[]),
        ("Hi {{name}}", "Hallo {name}", "", &["placeholder-misspelt k"]),
        ("Hi {{.Name}}", "Hallo", "", &["placeholder-lost k"]),
        ("Hi %{name}", "Hallo % {name}", "", &["placeholder-misspelt k"]),
        ("Hi", "Hallo %{name}", "", &["placeholder-added k"]),
        ("{share}% done", "%{share} fertig", "", &[]),
        ("{n, plural, one {file} other {files}}", "{n, plural, other {Dateien}}", "", &[]),
        (r#"As in {"a": 1} or { }"#, r#"Wie {"b": 1}"#, "", &[]),
    ]);
}

#[test]
fn the_error_placeholder_of_go_counts_where_a_call_fills_it() {
    check(&[
        ("%s: %w", "%s: %v", r#"t!("k", 1, 2)"#, &[]),
        ("%s: %w", "%s", r#"t!("k", 1, 2)"#, &["!placeholder-lost k"]),
        ("%s: %w", "%s", r#"t!("k", 1)"#, &[]),
        ("%s: %w", "%s", "", &["placeholder-lost k"]),
        ("%s: %v", "%s: %w", r#"t!("k", 1, 2)"#, &[]),
    ]);
}

#[test]
fn only_a_form_for_one_number_may_drop_the_count() {
    for (count, call, level) in [
        ("%d", "", "!"),
        ("{count}", r#"t!("k", count = 1)"#, "!"),
        ("{n}", r#"t!("k", n = 1)"#, "!"),
        ("{{count}}", "", ""),
    ] {
        let source = json!({"one": "a file", "other": format!("{count} files")});
        let found = |language, forms| findings(source.clone(), language, forms, call);
        let lost = |form| [format!("{level}placeholder-lost k.{form}")];
        assert_eq!(found("de", json!({"one": "eine", "other": count})), [""; 0]);
        assert_eq!(found("de", json!({"one": count, "other": "viele"})), lost("other"));
        assert_eq!(found("ru", json!({"one": "один", "few": count, "many": count})), lost("one"));
        assert_eq!(found("fr", json!({"one": "un", "other": count})), lost("one"));
        assert_eq!(found("ja", json!({"other": "多"})), lost("other"));
        let arabic = json!({"zero": "0", "one": "1", "two": "2", "few": count, "many": count, "other": count});
        assert_eq!(found("ar", arabic), [""; 0]);
    }
    let source = json!({"one": "%d file", "other": "files"});
    assert_eq!(findings(source, "de", Value::Null, ""), ["!placeholder-lost k.other"]);
}

#[test]
fn a_zero_form_serves_named_calls_only() {
    let source = json!({"zero": "Nothing", "one": "{a}: one", "other": "{a}: {count}"});
    let named =
        |language, forms| findings(source.clone(), language, forms, r#"t!("k", a = 1, count = 2)"#);
    assert_eq!(named("de", json!({"one": "{a}", "other": "{a} {count}"})), [""; 0]);
    assert_eq!(named("fr", json!({"zero": "Rien", "one": "{a}", "other": "{a} {count}"})), [""; 0]);
    let latvian = json!({"zero": "{a}", "one": "{a} {count}", "other": "{a} {count}"});
    assert_eq!(named("lv", latvian), ["!placeholder-lost k.zero"]);

    let source = json!({"zero": "Nothing", "one": "%d file", "other": "%d files"});
    assert_eq!(findings(source, "de", Value::Null, r#"t!("k", 1)"#), ["plural-form k.zero"]);
}

#[test]
fn a_help_template_keeps_its_tags() {
    for (german, expected) in [
        ("{usage}\n{tab}Mehr: {all-args}", &[][..]),
        ("{usage}", &["!placeholder-lost app.help_template"]),
        ("{usage} {alle}", &["!placeholder-misspelt app.help_template"]),
        ("{usage} {all-args} {version}", &["!placeholder-added app.help_template"]),
    ] {
        let file = |text| json!({"app.help_template": text}).to_string();
        let sandbox = Sandbox::with(&[
            (EN, &file("More: {all-args} 5%d\n{usage}")),
            ("locales/de.json", &file(german)),
        ]);
        assert_eq!(sandbox.findings(""), expected);
        sandbox.write(MAIN, "use goopt::clap::parse;");
        assert_eq!(sandbox.findings(""), expected);
    }
}

#[test]
fn whatever_the_text_its_pseudo_translation_has_its_placeholders() {
    let parts =
        ["{", "}", "{{", "%", "s", "w", "a", "é", "1", ":", ",", " ", "\n", "{a}", "%d", "](", ")"];
    let mut seed = 1_u64;
    let mut part = || {
        seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        parts[(seed >> 33) as usize % parts.len()]
    };
    let texts = (0..1500).map(|n| (format!("k{n}"), (0..8).map(|_| part()).collect::<String>()));
    let source: serde_json::Map<_, _> = texts.map(|(key, text)| (key, json!(text))).collect();
    let calls: String = (0..500).map(|n| format!("t!(\"k{n}\", a = 1);")).collect();
    let sandbox = Sandbox::with(&[
        (EN, &json!(source).to_string()),
        (MAIN, &format!("fn f() {{ {calls} }}")),
    ]);
    for line in ["pseudo", "pseudo", "generate --named -o made.rs"] {
        sandbox.run(line).exits(0);
    }
    syn::parse_file(&sandbox.read("made.rs")).unwrap();
    let findings: Vec<Value> =
        serde_json::from_str(&sandbox.run("validate --format json").stdout).unwrap();
    let is_damage = |finding: &&Value| {
        finding["file"] != EN && finding["code"].as_str().unwrap().starts_with("placeholder")
    };
    let damaged = findings.iter().filter(is_damage).map(|it| &source[it["key"].as_str().unwrap()]);
    assert_eq!(damaged.collect::<Vec<_>>(), [&Value::Null; 0]);
}
