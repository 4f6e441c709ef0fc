//! For files of any layout and encoding, `sync` only ever inserts, and only once, and `rename`
//! either moves every text or changes nothing.

use std::collections::BTreeMap;

use goopt_catalog::json::Document;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use crate::sandbox::Sandbox;

#[derive(Clone, Debug)]
enum Value {
    Literal(&'static str),
    Object(Vec<Member>, &'static str),
}

/// A name, its value, and the white space before the name, the colon, the value and the comma.
type Member = (&'static str, Value, [&'static str; 4]);

/// Few enough that files share keys, nest them in different ways, and form plurals.
const NAMES: [&str; 11] =
    ["a", "b", "a.b", "one", "other", "n_one", "n_other", "n", "\\u00e4", "", "Done. %s"];
const LITERALS: [&str; 7] =
    ["\"x\"", "\"%d ä😀\"", r#""\u00E4\/\"\n""#, "\"\"", "null", "\"[TODO] y\"", "\"}, \""];
const GAPS: [&str; 10] = ["", "", " ", "\n", "\n  ", "\n    ", "\r\n\t", "\n\n  ", " \r\n", "\r"];

fn object() -> impl Strategy<Value = Value> {
    let gap = || select(&GAPS[..]);
    let of = move |value: BoxedStrategy<Value>| {
        let member = (select(&NAMES[..]), value, [gap(), gap(), gap(), gap()]);
        (prop::collection::vec(member, 0..7), gap()).prop_map(|(all, end)| Value::Object(all, end))
    };
    of(select(&LITERALS[..]).prop_map(Value::Literal).prop_recursive(2, 12, 4, of).boxed())
}

/// Writes a value, leaving out each member that would repeat a name or a key.
fn write(value: &Value, prefix: &str, keys: &mut Vec<String>) -> String {
    let (members, end) = match value {
        Value::Literal(written) => return (*written).to_owned(),
        Value::Object(members, end) => (members, end),
    };
    let (mut names, mut written) = (Vec::new(), Vec::new());
    for (name, value, [a, b, c, d]) in members {
        let key = format!("{prefix}{name}");
        if !names.contains(name) && !keys.contains(&key) {
            names.push(name);
            keys.extend(matches!(value, Value::Literal(_)).then(|| key.clone()));
            written.push(format!("{a}\"{name}\"{b}:{c}{}{d}", write(value, &(key + "."), keys)));
        }
    }
    format!("{{{}{end}}}", written.join(","))
}

fn file() -> impl Strategy<Value = Vec<u8>> {
    (object(), select(&GAPS[..]), any::<bool>(), 0..3).prop_map(|(value, end, has_mark, form)| {
        let mark = if has_mark { "\u{FEFF}" } else { "" };
        let text = format!("{mark}{}{end}", write(&value, "", &mut Vec::new()));
        match form {
            0 => text.into_bytes(),
            1 => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            _ => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        }
    })
}

/// Each entry as it is written, with the objects around it, by key.
fn written(document: &Document) -> BTreeMap<&str, (Vec<&str>, &str)> {
    let entries = document.entries();
    entries.map(|entry| (entry.key(), (entry.path(), &document.text()[entry.span()]))).collect()
}

/// The keys of `document` that `other` has too, in order.
fn shared<'a>(document: &'a Document, other: &Document) -> Vec<&'a str> {
    document.entries().map(|entry| entry.key()).filter(|key| other.get(key).is_some()).collect()
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        cases: 128,
        ..ProptestConfig::default()
    })]

    #[test]
    fn sync_keeps_every_entry_and_changes_nothing_twice(
        source in file(),
        target in file(),
        tag in select(&["de", "ar", "ja", "ru"][..]),
        removes in any::<bool>(),
    ) {
        let (sandbox, name) = (Sandbox::with(&[]), format!("locales/{tag}.json"));
        sandbox.write("locales/en.json", &source);
        sandbox.write(&name, &target);
        let line = if removes { "sync --remove-extra" } else { "sync" };
        let run = sandbox.run(line);
        let is_blocked = run.stderr.contains("[blocked]");
        prop_assert_eq!(run.status, i32::from(is_blocked || run.stderr.contains("[unsafe-removal]")), "{:?}", run);

        let (source, before) = (Document::parse(source).unwrap(), Document::parse(target).unwrap());
        let after = Document::read(&sandbox.path(&name)).unwrap();
        prop_assert!(serde_json::from_str::<serde_json::Value>(after.text()).is_ok());
        prop_assert_eq!(after.encoding(), before.encoding());
        prop_assert_eq!(shared(&after, &before), shared(&before, &after));
        let (old, new) = (written(&before), written(&after));
        for (key, entry) in &old {
            let may_go = removes && source.get(key).is_none() && !new.contains_key(key);
            prop_assert!(may_go || new.get(key) == Some(entry), "{}\n{}", key, after.text());
        }
        for added in after.entries().filter(|entry| !old.contains_key(entry.key())) {
            prop_assert!(added.text().starts_with("[TODO]"));
        }

        let once = sandbox.snapshot();
        sandbox.run(line);
        prop_assert!(sandbox.snapshot() == once, "{}", after.text());
        if !is_blocked {
            let gaps = sandbox.findings("");
            let is_gap = |found: &String| found.starts_with("!missing") || found.starts_with("!plural");
 prop_assert!(!gaps.iter().any(is_gap), "{:?}\n{}\n{}", gaps, source.text(), after.text());
        }
    }

    #[test]
    fn rename_keeps_every_text(
        source in file(),
        target in file(),
        old in select(&["a", "b", "a.b", "n", "one"][..]),
        new in select(&["z", "z.y", "b", "a.z", "a.b.z", "n", "other"][..]),
    ) {
        let sandbox = Sandbox::with(&[]);
        let files = [("locales/en.json", source), ("locales/de.json", target)];
        files.iter().for_each(|(name, bytes)| sandbox.write(name, bytes));
        let snapshot = sandbox.snapshot();
        if sandbox.run(&format!("rename {old} {new}")).status != 0 {
            prop_assert!(sandbox.snapshot() == snapshot);
            return Ok(());
        }
        for (name, bytes) in files {
            let before = Document::parse(bytes).unwrap();
            let after = Document::read(&sandbox.path(name)).unwrap();
            prop_assert_eq!(after.encoding(), before.encoding());
            prop_assert_eq!(after.translations().count(), before.translations().count());
            for (key, text) in before.translations() {
                let has = |key: &str| after.get(key).is_some_and(|entry| entry.text() == text);
                let is_kept = match key.strip_prefix(old) {
                    // Whether `n_one` is a form of `n` depends on its neighbours.
                    Some(rest) if rest.starts_with('_') => has(key) || has(&[new, rest].concat()),
                    Some(rest) if rest.is_empty() || rest.starts_with('.') => has(&[new, rest].concat()),
                    _ => has(key),
                };
                prop_assert!(is_kept, "{}\n{}\n{}", key, before.text(), after.text());
            }
        }
    }
}
