use super::*;

#[track_caller]
fn check(before: &str, change: impl FnOnce(&mut Editor<'_>), after: &str) {
    let document = Document::parse(before).unwrap();
    let mut editor = Editor::new(&document);
    change(&mut editor);
    assert_eq!(editor.text(), after);
    Document::parse(after).unwrap();
}

fn set<'a>(path: &'a [&str], place: Place<'a>) -> impl FnOnce(&mut Editor<'_>) + 'a {
    move |editor| assert!(editor.set(path, "é", place))
}

#[test]
fn a_new_entry_looks_like_its_neighbours() {
    check("{\n\"a\" : \"A\"\n}", set(&["b"], Place::First), "{\n\"b\" : \"é\",\n\"a\" : \"A\"\n}");
    check(
        "{\n\"a\": {\"b\":\"\\u00e4\"}\n}",
        set(&["a", "c"], Place::Last),
        "{\n\"a\": {\"b\":\"\\u00e4\", \"c\": \"\\u00e9\"}\n}",
    );
    check(
        "{\r\n\t\"a\": \"A\" \r\n\r\n}",
        set(&["b", "c"], Place::Last),
        "{\r\n\t\"a\": \"A\", \r\n\t\"b\": {\r\n\t\t\"c\": \"é\"\r\n\t}\r\n\r\n}",
    );
    check(
        "{\n  \"a\": { \"one\": \"A\" }\n}",
        set(&["b", "one"], Place::After("a.one")),
        "{\n  \"a\": { \"one\": \"A\" },\n  \"b\": { \"one\": \"é\" }\n}",
    );
}

#[test]
fn an_empty_file_gets_the_usual_layout() {
    check("", set(&["a"], Place::Last), "{\n    \"a\": \"é\"\n}\n");
    check("{}\r\n", set(&["a"], Place::Last), "{\r\n    \"a\": \"é\"\r\n}\r\n");
}

#[test]
fn a_text_is_replaced_in_place_and_only_if_it_differs() {
    check(r#"{"a": {"b":  null}}"#, set(&["a.b"], Place::Last), r#"{"a": {"b":  "é"}}"#);
    check(r#"{"a": "\u00E9"}"#, set(&["a"], Place::Last), r#"{"a": "\u00E9"}"#);
}

#[test]
fn removing_an_entry_removes_its_line_alone() {
    let file = "{\n \"a\": \"A\",\n\n \"b\": {\n  \"c\": \"C\"\n },\n \"d\": \"D\"\n}";
    check(file, |editor| editor.remove("b.c"), "{\n \"a\": \"A\",\n\n \"d\": \"D\"\n}");
    check(file, |editor| editor.remove("a"), &file.replace(" \"a\": \"A\",\n", ""));
    check(file, |editor| editor.remove("d"), &file.replace(",\n \"d\": \"D\"", ""));
    check(r#"{"a": "A"}"#, |editor| editor.remove("a"), "{}");
}

#[test]
fn a_name_that_is_taken_is_never_repeated() {
    let joined = |file: &str| format!("{},\n    \"a.b\": \"é\"\n}}", &file[..file.len() - 1]);
    let file = r#"{"a": {"b": {"c": "C"}}}"#;
    for file in [r#"{"a": "A"}"#, file] {
        check(file, set(&["a", "b"], Place::Last), &joined(file));
    }
    check(file, |editor| assert!(!editor.set(&["a"], "A", Place::Last)), file);
}

#[test]
fn in_a_file_of_one_line_only_new_entries_get_lines() {
    let file = r#"{"a":"A","b":"B","c":"C"}"#;
    check(file, |editor| editor.remove("b"), r#"{"a":"A","c":"C"}"#);
    let after = "{\"a\":\"A\",\n    \"n\":\"é\",\n    \"b\":\"B\",\"c\":\"C\"}";
    check(file, set(&["n"], Place::After("a")), after);
}

#[test]
fn a_path_deeper_than_the_limit_ends_in_one_dotted_name() {
    // So long that quadratic work would never end.
    let path = vec!["a"; 500_000];
    let empty = Document::default();
    let mut editor = Editor::new(&empty);
    assert!(editor.set(&path, "é", Place::Last));
    let written = Document::parse(editor.text()).unwrap();
    assert_eq!(written.get(&path.join(".")).unwrap().path().len(), MAX_DEPTH);
}

#[test]
fn outsize_indentation_is_kept_and_not_copied() {
    let old = format!("{{\n{}\"a\": \"A\"", " ".repeat(1000));
    let new = format!("{old},\n    \"b\": {{\n        \"c\": \"é\"\n    }}\n}}");
    check(&format!("{old}\n}}"), set(&["b", "c"], Place::Last), &new);
}
