//! Derived keys that stand for two texts, as when two modules each have a struct `Options`.

use std::collections::BTreeMap;

use super::Checker;
use crate::definition::{Command, Key, Label};
use crate::error::ErrorKind;
use crate::label::KeyedText;

/// Each derived key with the different texts that the definition has for it.
#[derive(Default)]
struct Texts(BTreeMap<String, Vec<String>>);

impl Checker<'_> {
    pub(super) fn shared_keys(&mut self) {
        let mut texts = Texts::default();
        Command::walk(&mut self.path.to_vec(), &mut |path| texts.command(&path[path.len() - 1]));
        for (key, texts) in &texts.0 {
            if let [first, second, ..] = &texts[..] {
                self.report(
                    ErrorKind::SharedKey,
                    key,
                    "goopt.check.shared_key",
                    &[key, first, second],
                );
            }
        }
    }
}

impl Texts {
    fn command(&mut self, command: &Command) {
        self.label(&command.label);
        if let Some(shown) = command.presentation() {
            self.keyed(&command.label, shown.header.as_ref(), ".header");
            self.keyed(&command.label, shown.footer.as_ref(), ".footer");
        }
        for flag in command.flags() {
            self.label(&flag.label);
            flag.value_type.choice_labels().iter().for_each(|choice| self.label(choice));
            let Some(extra) = flag.extra() else { continue };
            let key = |suffix| Key::derived(&flag.label.stem, suffix);
            self.add(key(".value_name"), &extra.value_names.join(" "));
            self.add(key(".prompt"), extra.prompt.as_deref().unwrap_or_default());
            self.add(key(".reason"), extra.reason.as_deref().unwrap_or_default());
        }
    }

    fn label(&mut self, label: &Label) {
        self.add(label.desc_key(), &label.desc);
        self.add(label.name_key(), &label.name[label.prefix().len()..]);
        self.keyed(label, label.long_desc(), ".long_desc");
    }

    fn keyed(&mut self, owner: &Label, text: Option<&KeyedText>, suffix: &str) {
        if let Some(KeyedText { text, stem }) = text {
            self.add(Key::derived(stem.unwrap_or(&owner.stem), suffix), text);
        }
    }

    fn add(&mut self, key: Option<Key<'_>>, text: &str) {
        let Some(key) = key.filter(|key| key.derived && !text.is_empty()) else { return };
        let texts = self.0.entry([key.stem, key.suffix].concat()).or_default();
        if texts.iter().all(|other| other != text) {
            texts.push(text.to_owned());
        }
    }
}
