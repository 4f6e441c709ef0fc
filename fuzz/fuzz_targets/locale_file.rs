//! Locale files: read, sync, read again. An input is a target file, `@@` and a source file.
//!
//! - A file that reads has the entries that `serde_json` finds, at the positions that it reports.
//! - A file that is refused is no locale file to `serde_json` either, and its fault has a place
//!   inside the file. Loading at run time refuses it too, in words with no control character.
//! - With no change, the editor gives back every byte.
//! - After a sync the file reads in the same encoding, has the source's keys, and keeps every byte
//!   of each entry that stays, in order. A second sync changes nothing.

#![no_main]

use std::collections::BTreeMap;

use goopt::i18n::Bundle;
use goopt_catalog::json::{Cause, Document, Editor, Encoding, Entry, Fault, Place, Position};
use serde_json::Value;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let (target, source) = match input.windows(2).position(|pair| pair == b"@@") {
        Some(at) => (&input[..at], &input[at + 2..]),
        None => (input, &br#"{"a": {"one": "A", "other": "\u00e4"}, "b.c": "B"}"#[..]),
    };
    if let (Some(target), Some(source)) = (read(target), read(source)) {
        check_sync(&target, &source, false);
        check_sync(&target, &source, true);
    }
});

fn read(bytes: &[u8]) -> Option<Document> {
    let document = Document::parse(bytes).map_err(|fault| check_refusal(bytes, &fault)).ok()?;
    assert_eq!(document.encoding().encode(&Editor::new(&document).text()), bytes);
    for entry in document.entries() {
        assert_eq!(entry.position(), Position::of(document.text(), entry.span().start));
        assert_eq!(entry.path().join("."), entry.key());
        assert_eq!(document.get(entry.key()).map(Entry::span), Some(entry.span()));
    }
    // Metadata and notes are no entries, and may hold any JSON, so the comparisons below leave
    // out the files that may have some.
    if may_have_annotations(document.text()) {
        return None;
    }
    // A blank file and a tab inside a text are allowed here and not in JSON.
    match by_serde(document.text()) {
        Some(expected) => assert_eq!(texts(&document), expected),
        None => assert!(document.text().trim_ascii().is_empty() || document.text().contains('\t')),
    }
    Some(document)
}

fn may_have_annotations(text: &str) -> bool {
    let escaped = ["\\u0040", "\\u0024", "\\u005f", "\\u005F"];
    ["@", "$", "\"_"].iter().chain(&escaped).any(|sign| text.contains(sign))
}

fn check_refusal(bytes: &[u8], fault: &Fault) {
    let message = Bundle::new().add_json("de", bytes).unwrap_err().to_string();
    assert!(!message.contains(char::is_control) && !message.starts_with("goopt."), "{message:?}");
    let position = fault.position.expect("a fault has a place");
    let Ok((text, _)) = Encoding::decode(bytes.to_vec()) else { return };
    assert!(position <= Position::of(&text, text.len()), "{fault:?}");
    if !matches!(fault.cause, Cause::DuplicateKey { .. } | Cause::TooDeep) {
        // `serde_json` keeps the last of a repeated name, which can hide a value of a wrong type.
        let is_wrong_type = matches!(fault.cause, Cause::Array | Cause::Unquoted);
        assert!(by_serde(&text).is_none() || is_wrong_type, "{fault:?}");
    }
}

fn texts(document: &Document) -> BTreeMap<String, String> {
    document.entries().map(|entry| (entry.key().into(), entry.text().into())).collect()
}

fn by_serde(text: &str) -> Option<BTreeMap<String, String>> {
    fn flatten(object: &Value, prefix: &str, texts: &mut BTreeMap<String, String>) -> Option<()> {
        for (name, value) in object.as_object()? {
            let key = [prefix, name].concat();
            match value {
                Value::Null => drop(texts.insert(key, String::new())),
                Value::String(text) => drop(texts.insert(key, text.clone())),
                _ => flatten(value, &(key + "."), texts)?,
            }
        }
        Some(())
    }
    let mut texts = BTreeMap::new();
    flatten(&serde_json::from_str(text).ok()?, "", &mut texts)?;
    Some(texts)
}

/// The target's text after the edits of `sync`, and the entries that it should have.
fn sync(target: &Document, source: &Document, prunes: bool) -> (String, BTreeMap<String, String>) {
    let (mut editor, mut expected) = (Editor::modelled_on(target, source), texts(target));
    for extra in target.entries().filter(|entry| prunes && source.get(entry.key()).is_none()) {
        editor.remove(extra.key());
        expected.remove(extra.key());
    }
    let mut place = Place::First;
    for entry in source.entries() {
        let text = format!("[TODO] {}", entry.text());
        if !editor.contains(entry.key()) && editor.set(&entry.path(), &text, place) {
            expected.insert(entry.key().into(), text);
        }
        place = Place::After(entry.key());
    }
    (editor.text(), expected)
}

fn check_sync(target: &Document, source: &Document, prunes: bool) {
    let (text, expected) = sync(target, source, prunes);
    let synced = Document::parse(target.encoding().encode(&text))
        .unwrap_or_else(|fault| panic!("{fault:?} in {text:?}"));
    assert_eq!((synced.encoding(), texts(&synced)), (target.encoding(), expected));
    assert!(written(target, &synced).eq(written(&synced, target)), "{text:?}");
    assert_eq!(sync(&synced, source, prunes).0, text);
}

/// The bytes of each entry of `document` that `other` has too.
fn written<'a>(document: &'a Document, other: &'a Document) -> impl Iterator<Item = &'a str> {
    let shared = document.entries().filter(|entry| other.get(entry.key()).is_some());
    shared.map(|entry| &document.text()[entry.span()])
}
