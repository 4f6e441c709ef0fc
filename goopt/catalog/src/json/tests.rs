use super::*;

fn pairs(bytes: impl Into<Vec<u8>>) -> Vec<String> {
    let document = Document::parse(bytes).unwrap();
    document.entries().map(|entry| format!("{}={}", entry.key(), entry.text())).collect()
}

#[track_caller]
fn refused(bytes: impl Into<Vec<u8>>, cause: Cause, line: u32, column: u32) {
    let position = Some(Position { line, column });
    assert_eq!(Document::parse(bytes).unwrap_err(), Fault { cause, position });
}

#[test]
fn nested_objects_read_as_dotted_keys() {
    let file = r#"{"a": {"b.c": {"d": "1"}, "e": {}}, "\u00e4\n": "\ud83d\ude00\/x", "": null}"#;
    assert_eq!(pairs(file), ["a.b.c.d=1", "ä\n=😀/x", "="]);
    assert_eq!(Document::parse(file).unwrap().get("a.b.c.d").unwrap().path(), ["a", "b.c", "d"]);
}

#[test]
fn untranslated_entries_are_listed_but_give_no_text() {
    let file = Document::parse(r#"{"a": "", "b": null, "c": "[TODO] C", "d": " "}"#).unwrap();
    assert_eq!(file.entries().count(), 4);
    assert_eq!(file.translations().collect::<Vec<_>>(), [("d", " ")]);
}

#[test]
fn every_encoding_reads_alike_and_is_written_back_alike() {
    for mark in ["", "\u{FEFF}"] {
        let text = format!("{mark}{{\r\n\t\"a\": \"été\t😀\"\r\n}}");
        let little = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let big = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
        for bytes in [text.into_bytes(), little, big] {
            assert_eq!(pairs(bytes.clone()), ["a=été\t😀"]);
            let file = Document::parse(bytes.clone()).unwrap();
            assert_eq!(file.encoding().encode(file.text()), bytes);
        }
        assert!(pairs(format!("{mark} \n")).is_empty());
        assert!(pairs(mark).is_empty());
    }
}

#[test]
fn positions_count_characters_and_every_kind_of_line_end() {
    let file = Document::parse("{\"ä\":\"ö\",\"b\":\"\",\r\n \"c\":\"\",\r\"d\":\"\"}").unwrap();
    for entry in file.entries() {
        assert_eq!(entry.position(), Position::of(file.text(), entry.span().start));
    }
    let places: Vec<_> = file.entries().map(|e| (e.position().line, e.position().column)).collect();
    assert_eq!(places, [(1, 2), (1, 10), (2, 2), (3, 1)]);
}

#[test]
fn mistakes_get_their_cause_and_place() {
    refused(b"{\n\"a\": \"Gr\xFC\xDFe\"}", Cause::Encoding, 2, 9);
    refused(b"\xFF\xFE\0\0{\0\0\0", Cause::Encoding, 1, 1);
    refused(b"\xFF\xFE{\0}", Cause::Encoding, 1, 2);
    refused("{\"a\": \"b\",\n}", Cause::TrailingComma, 1, 10);
    refused("{\"a\": \"b\"\n\"c\": \"d\"}", Cause::MissingComma, 1, 10);
    refused("// x\n{}", Cause::Comment, 1, 1);
    refused(r#"{"a": "b" /* "c" */}"#, Cause::Comment, 1, 11);
    refused("{“a”: “b”}", Cause::CurlyQuote('“'), 1, 2);
    refused("{\"a\": \"b”,\n}", Cause::CurlyQuote('”'), 1, 9);
    refused(r#"{"a”: "b"}"#, Cause::CurlyQuote('”'), 1, 4);
    refused(r#"{"a": "b”, "c": "d"}"#, Cause::CurlyQuote('”'), 1, 9);
    refused("{'a': 'b'}", Cause::Unquoted, 1, 2);
    refused(r#"{"a": 12}"#, Cause::Unquoted, 1, 7);
    refused(r#"{"a": nullify}"#, Cause::Unquoted, 1, 7);
    refused(r#"{"a": "say "hi" now"}"#, Cause::InnerQuote, 1, 12);
    refused("{\"a\": \"b\nc\"}", Cause::UnclosedText, 1, 7);
    refused(r#"{"a": "C:\data"}"#, Cause::BadEscape("\\d".into()), 1, 10);
    refused(r#"{"a": "\ud83dx"}"#, Cause::BadEscape("\\ud83d".into()), 1, 8);
    refused("[]", Cause::Array, 1, 1);
    refused(r#"{"a": ["b"]}"#, Cause::Array, 1, 7);
    refused("{\u{A0}}", Cause::Unexpected('\u{A0}'), 1, 2);
    refused("{}{}", Cause::Unexpected('{'), 1, 3);
    refused("{\"a\": {\n\"b\": \"c\"", Cause::UnclosedObject, 1, 7);
}

#[test]
fn a_key_given_twice_names_both_lines() {
    for (file, key, column) in [
        ("{\"a\": \"1\",\n\"a\": null}", "a", 1),
        ("{\"a.b\": \"1\",\n\"a\": {\"b\": \"2\"}}", "a.b", 7),
        ("{\"a\": {},\n\"a\": {}}", "a", 1),
        ("{\"a\": {},\n\"a\": \"\"}", "a", 1),
        ("{\"a\": \"\",\n\"\\u0061\": {}}", "a", 1),
    ] {
        let (first, second) = (Position { line: 1, column: 2 }, Position { line: 2, column });
        refused(file, Cause::DuplicateKey { key: key.into(), first, second }, 2, column);
    }
    assert_eq!(pairs(r#"{"a.b": "1", "a": {"b": {"c": "2"}}}"#), ["a.b=1", "a.b.c=2"]);
}

#[test]
fn limits_are_exact() {
    let nested = |depth| format!("{}\"x\"{}", "{\"a\":".repeat(depth), "}".repeat(depth));
    assert_eq!(pairs(nested(MAX_DEPTH)).len(), 1);
    refused(nested(100_000), Cause::TooDeep, 1, 5 * MAX_DEPTH as u32 + 1);

    let children: Vec<_> = (0..100).map(|number| format!("\"{number}\":null")).collect();
    let wide = format!("{{\"{}\":{{{}}}}}", "k".repeat(1 << 20), children.join(","));
    assert_eq!(Document::parse(wide).unwrap_err().cause, Cause::TooLarge);
    assert_eq!(Document::parse(vec![b' '; MAX_FILE_SIZE + 1]).unwrap_err().cause, Cause::TooLarge);
}

#[test]
fn no_prefix_of_a_file_reads_or_panics() {
    let file = r#"{"ä": {"b": "\u00e4\ud83d\ude00 “x”", "c": null}}"#.as_bytes();
    for length in 1..file.len() {
        assert!(Document::parse(&file[..length]).is_err());
    }
}

#[test]
fn metadata_has_any_type_and_only_its_texts_can_be_looked_up() {
    let file = "{\"$schema\": \"x\", \"_version\": -1.5e3, \"@@locale\": {\"a\": true},\n\
        \"_comment\": [\n\"]\", {\"b\": [null]}, []], \"inner\": {\"_comment\": \"C\"}}";
    assert_eq!(pairs(file), ["inner._comment=C"]);
    let file = Document::parse(file).unwrap();
    let texts: Vec<_> = file.translations().collect();
    assert_eq!(texts, [("$schema", "x"), ("inner._comment", "C")]);
    assert_eq!(file.get("inner._comment").unwrap().position(), Position { line: 3, column: 36 });

    refused(r#"{"_version": 1.2.3}"#, Cause::Unquoted, 1, 14);
    refused(r#"{"_comment": ["a" "b"]}"#, Cause::Unexpected('"'), 1, 19);
    refused(r#"{"_comment": ["a",]}"#, Cause::Unexpected(']'), 1, 19);
    refused(r#"{"a": {"_version": 1}}"#, Cause::Unquoted, 1, 20);
    let deep = format!("{{\"_comment\": {}", "[".repeat(100_000));
    refused(deep, Cause::TooDeep, 1, 13 + MAX_DEPTH as u32);
}

#[test]
fn a_note_stands_beside_its_message() {
    let file = r#"{
        "@a": "first", "a": "A", "@mention": "M",
        "n_one": "1", "n_other": "2", "@n": {"description": "second", "max": 9},
        "g": {"p": {"one": "1"}, "@p": "third"}, "@g": {"description": "fourth"},
        "user": "U", "@user": {"one": "1"}
    }"#;
    let messages =
        ["a=A", "@mention=M", "n_one=1", "n_other=2", "g.p.one=1", "user=U", "@user.one=1"];
    assert_eq!(pairs(file), messages);
    let file = Document::parse(file).unwrap();
    let notes: Vec<_> = file.notes().map(|n| format!("{}={}", n.subject(), n.text())).collect();
    assert_eq!(notes, ["a=first", "n=second", "g.p=third", "g=fourth"]);
    assert!(file.translations().any(|found| found == ("@a", "first")));
}

#[test]
fn edits_keep_metadata_first_and_notes_with_their_messages() {
    let file = "{\n\"_version\": 1,\n\"a\": \"A\",\n\"@a\": \"x\",\n\"c\": \"C\",\n\
        \"@c\": {\"description\": \"y\"}\n}";
    let file = Document::parse(file).unwrap();
    let mut editor = Editor::new(&file);
    assert!(editor.set(&["0"], "Z", Place::First) && editor.set(&["b"], "B", Place::After("a")));
    assert!(editor.add_note(&["@b"], "{\"description\": \"z\"}", Place::After("b")));
    editor.remove("c");
    editor.remove_orphaned_notes();
    let expected = "{\n\"_version\": 1,\n\"0\": \"Z\",\n\"a\": \"A\",\n\"@a\": \"x\",\n\
        \"b\": \"B\",\n\"@b\": {\"description\": \"z\"}\n}";
    assert_eq!(editor.text(), expected);
}

#[test]
fn an_unfinished_merge_is_named_as_the_cause() {
    let file =
        "{\n\"a\": \"A\"\n<<<<<<< HEAD\n,\"b\": \"1\"\n=======\n,\"b\": \"2\"\n>>>>>>> side\n}";
    refused(file, Cause::ConflictMarker, 3, 1);
    refused("{\r\n=======\r\n}", Cause::ConflictMarker, 2, 1);
    assert_eq!(pairs(r#"{"a": "\n======="}"#), ["a=\n======="]);
}

#[test]
fn renaming_changes_only_the_name() {
    let file = Document::parse(r#"{"a" :{"b": "\u0042", "c":null},  "d": "D"}"#).unwrap();
    let mut editor = Editor::new(&file);
    editor.rename(file.get("a.b").unwrap(), 0, "x\"");
    editor.rename(file.get("a.c").unwrap(), 1, "y");
    assert_eq!(editor.text(), r#"{"x\"" :{"b": "\u0042", "y":null},  "d": "D"}"#);
}
