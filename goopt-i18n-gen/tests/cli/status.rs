use crate::sandbox::{DE, EN, Sandbox};

#[test]
fn the_table_counts_each_message_once() {
    let source = r#"{"a": "A", "b": "B", "c": "C", "n": {"one": "%d", "other": "%d"}}"#;
    let german = r#"{"a": "x", "b": "x", "c": "x"}"#;
    let sandbox = Sandbox::with(&[(EN, source), (DE, german), ("locales/de-CH.json", "")]);
    sandbox.run("sync").exits(0);
    sandbox.write(EN, source.replace('B', "New"));
    let table = sandbox.run("status").exits(0).stdout;
    let rows: Vec<Vec<_>> =
        table.lines().skip(2).map(|row| row.split_whitespace().collect()).collect();
    assert_eq!(rows[0][..4], ["de-CH", "3", "1", "0"]);
    assert_eq!(rows[1], ["de", "2", "1", "1", "██████████░░░░░░░░░░", "50%"]);
}

#[test]
fn the_page_keeps_markup_as_text_and_knows_direction() {
    let source = r#"{"<b>": "<script>alert(1)</script> %s"}"#;
    let sandbox = Sandbox::with(&[(EN, source), ("locales/ar.json", r#"{"<b>": "ملف %s"}"#)]);
    sandbox.run("status --html page.html").exits(0);
    let page = sandbox.read("page.html");
    assert!(page.contains("alert(1)") && !page.contains("<script") && !page.contains("<b>"));
    assert!(page.contains(r#"<td dir="rtl" lang="ar"><p>ملف <bdi dir="ltr">%s</bdi>"#));
}

#[test]
fn pseudo_locales_are_valid_translations_and_follow_the_source() {
    let source = r#"{"x.a.name": "all", "m": "Copy %[1]s", "n": {"one": "%d a", "other": "%d b"}}"#;
    let sandbox = Sandbox::with(&[(EN, source)]);
    sandbox.run("pseudo").exits(0);
    sandbox.run("validate --strict").exits(0);
    assert_eq!(sandbox.json("locales/en-XA.json")["m"], "[Çöþý %[1]s ····]");
    assert_eq!(sandbox.json("locales/ar-XB.json")["n"].as_object().unwrap().len(), 6);
    sandbox.write(EN, r#"{"m": "b"}"#);
    sandbox.run("pseudo").exits(0);
    assert_eq!(sandbox.json("locales/ar-XB.json"), serde_json::json!({"m": "ب"}));
}
