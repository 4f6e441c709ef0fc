//! The entries that one file has for one message.

use goopt_catalog::json::Entry;
use goopt_catalog::plural::Category;

/// A plain text, plural forms, both or neither.
#[derive(Clone, Debug, Default)]
pub struct Texts<'a> {
    pub plain: Option<Entry<'a>>,
    /// In the order of the file.
    pub forms: Vec<(Category, Entry<'a>)>,
}

impl<'a> Texts<'a> {
    /// Each entry, with its form unless it is the plain one.
    pub fn slots(&self) -> impl Iterator<Item = (Option<Category>, Entry<'a>)> {
        let forms = self.forms.iter().map(|&(form, entry)| (Some(form), entry));
        self.plain.map(|entry| (None, entry)).into_iter().chain(forms)
    }

    pub fn entries(&self) -> impl Iterator<Item = Entry<'a>> {
        self.slots().map(|(_, entry)| entry)
    }

    /// The texts that are translated.
    pub fn translations(&self) -> impl Iterator<Item = &'a str> {
        self.entries().filter_map(Entry::translation)
    }

    pub fn get(&self, slot: Option<Category>) -> Option<Entry<'a>> {
        self.slots().find(|(other, _)| *other == slot).map(|(_, entry)| entry)
    }

    /// The text of this slot, or else the one that best stands in for it.
    pub fn nearest(&self, slot: Option<Category>) -> &'a str {
        let slots = [slot].into_iter().chain(Category::FALLBACKS.map(Some)).chain([None]);
        slots.filter_map(|slot| self.get(slot)).next().map_or("", Entry::text)
    }

    /// A hash of the translated texts that ignores their order and spelling in the file, or nothing
    /// if none is translated. It is stored, so it must never change.
    pub fn fingerprint(&self) -> Option<u32> {
        let hashes =
            self.slots().filter_map(|(form, entry)| Some(hash(form, entry.translation()?)));
        hashes.reduce(u32::wrapping_add)
    }
}

/// What one text adds to a fingerprint.
pub fn hash(form: Option<Category>, text: &str) -> u32 {
    [form.map_or("", Category::name), "\0", text].into_iter().fold(FNV_OFFSET, fnv1a)
}

const FNV_OFFSET: u32 = 0x811C_9DC5;

fn fnv1a(hash: u32, text: &str) -> u32 {
    text.bytes().fold(hash, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}
