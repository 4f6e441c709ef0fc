//! From a translation to a PO file.

use std::collections::HashMap;
use std::io::BufWriter;

use goopt_catalog::json::Entry;
use goopt_catalog::plural::Category;
use polib::catalog::Catalog;
use polib::message::{Message as PoMessage, MessageFlags};
use polib::metadata::CatalogMetadata;

use super::plural_forms;
use super::read::{PoEntry, PoFile};
use crate::model::{Forms, Message, Records, Source, Translation, hash};
use crate::write::MARK;

/// The fields of the header that a translator's editor fills in, and what they hold until then.
/// No present date goes in, so the same messages give the same bytes.
const EDITORS_FIELDS: [(&str, &str); 3] = [
    ("PO-Revision-Date", "1970-01-01 00:00+0000"),
    ("Last-Translator", "none"),
    ("Language-Team", "none"),
];

/// What is the same in the files of all languages.
#[derive(Debug)]
pub struct Export<'a> {
    pub source: &'a Source<'a>,
    /// The name of the package.
    pub name: &'a str,
    /// By key, each place that uses it, as `file:line`.
    pub places: HashMap<&'a str, Vec<String>>,
}

/// The `msgid` of a message, and its `msgid_plural` if it is given as a plural.
pub(super) fn ids<'a>(message: &Message<'a>, is_plural: bool) -> (&'a str, Option<&'a str>) {
    let form = |form| message.texts.nearest(Some(form));
    match is_plural {
        true => (form(Category::One), Some(form(Category::Other))),
        false => (message.texts.nearest(None), None),
    }
}

impl Export<'_> {
    /// The file with no translations, from which a new language starts.
    pub fn template(&self) -> String {
        let required = self.source.expected().filter(|&(number, _)| self.has_text(number));
        let entries = required.flat_map(|(number, message)| {
            let kinds = kinds(message, false).into_iter();
            kinds.map(move |is_plural| {
                let texts = vec![String::new(); 1 + usize::from(is_plural)];
                (number, PoEntry { texts, ..untranslated(message, is_plural) })
            })
        });
        self.render("", None, entries.collect())
    }

    /// The file of one language. The comments and drafts in the `earlier` one are carried over.
    pub fn file(
        &self,
        translation: &Translation<'_>,
        records: &Records,
        earlier: Option<&PoFile>,
    ) -> String {
        let forms = Forms::of(translation.locale.tag);
        let old = earlier.iter().flat_map(|file| &file.entries);
        let old: HashMap<_, _> = old.map(|entry| (&entry.context, entry)).collect();
        let mut entries = Vec::new();
        for (number, message) in self.source.messages.iter().enumerate() {
            let own = &translation.texts[number];
            if !self.has_text(number) || (!message.is_expected() && own.entries().next().is_none())
            {
                continue;
            }
            let text = |entry: Option<Entry<'_>>| {
                entry.and_then(Entry::translation).unwrap_or_default().to_owned()
            };
            // A language with one form may give a plural as a single text.
            let single = own.plain.filter(|_| message.texts.plain.is_none());
            for is_plural in kinds(message, !own.forms.is_empty()) {
                let mut entry = untranslated(message, is_plural);
                entry.texts = match is_plural {
                    true => {
                        forms.whole.iter().map(|&f| text(own.get(Some(f)).or(single))).collect()
                    }
                    false => vec![text(own.plain)],
                };
                entry.is_fuzzy = records.is_stale(translation, number) || upsets_msgfmt(&entry);
                if let Some(old) = old.get(&entry.context) {
                    entry.comments = old.comments.clone();
                    let is_draft = old.is_fuzzy && old.texts.len() == entry.texts.len();
                    if is_draft && !old.is_empty() && entry.is_empty() {
                        (entry.texts, entry.is_fuzzy) = (old.texts.clone(), true);
                    }
                }
                entries.push((number, entry));
            }
        }
        let language = translation.locale.tag.to_string().replace('-', "_");
        let rule = plural_forms::header(&forms);
        self.render(&format!("Language: {language}\nPlural-Forms: {rule}\n"), earlier, entries)
    }

    /// gettext has no room for an empty `msgid`, or for the two characters that end its strings.
    fn has_text(&self, number: usize) -> bool {
        let message = &self.source.messages[number];
        let mut texts = message.texts.translations().chain([message.key]);
        self.source.fingerprint(number).is_some()
            && !texts.any(|text| text.contains(['\0', '\u{4}']))
    }

    fn render(
        &self,
        fields: &str,
        earlier: Option<&PoFile>,
        entries: Vec<(usize, PoEntry)>,
    ) -> String {
        let mut header = format!(
            "Project-Id-Version: {}\nMIME-Version: 1.0\nContent-Type: text/plain; charset=UTF-8\n\
             Content-Transfer-Encoding: 8bit\nPlural-Forms: nplurals=2; plural=(n != 1);\n{fields}",
            self.name
        );
        for (name, default) in EDITORS_FIELDS {
            let value = earlier.and_then(|file| file.field(name)).unwrap_or(default);
            header += &format!("{name}: {value}\n");
        }
        let mut catalog = Catalog::new(CatalogMetadata::parse(&header).expect("the rule is ours"));
        catalog.preheader.push(mark(entries.iter().map(|(_, entry)| entry)));
        let comments = earlier.iter().flat_map(|file| &file.header.comments);
        catalog.preheader.extend(comments.filter(|line| !line.starts_with(MARK)).cloned());
        for (number, entry) in entries {
            catalog.append_or_update(self.po_message(number, entry));
        }
        let mut writer = BufWriter::new(Vec::new());
        polib::po_file::write(&catalog, &mut writer).expect("a vector takes any bytes");
        String::from_utf8_lossy(writer.get_ref()).trim_end().to_owned() + "\n"
    }

    fn po_message(&self, number: usize, mut entry: PoEntry) -> PoMessage {
        let key = self.source.messages[number].key;
        let mut builder = match entry.plural_id {
            Some(plural_id) => {
                let mut builder = PoMessage::build_plural();
                builder.with_msgid_plural(plural_id).with_msgstr_plural(entry.texts);
                builder
            }
            None => {
                let mut builder = PoMessage::build_singular();
                builder.with_msgstr(entry.texts.remove(0));
                builder
            }
        };
        let mut flags = MessageFlags::new();
        if entry.is_fuzzy {
            flags.add_flag("fuzzy");
        }
        let note = self.source.note(number).unwrap_or_default();
        (builder.with_msgctxt(entry.context.unwrap_or_default()).with_msgid(entry.id))
            .with_translator_comments(entry.comments.join("\n"))
            .with_extracted_comments(note.lines().collect::<Vec<_>>().join("\n"))
            .with_source(self.places.get(key).map(|places| places.join("\n")).unwrap_or_default())
            .with_flags(flags)
            .done()
    }
}

/// For each entry that a message gets, whether it is a plural. A key with both a plain text and
/// forms gets two.
fn kinds(message: &Message<'_>, is_made_plural: bool) -> Vec<bool> {
    match (message.texts.plain, message.is_plural()) {
        (Some(_), true) => vec![false, true],
        (_, is_plural) => vec![is_plural || is_made_plural],
    }
}

fn untranslated(message: &Message<'_>, is_plural: bool) -> PoEntry {
    let (id, plural_id) = ids(message, is_plural);
    // Beside a plain text with the same key, the forms go by the key of the last of them.
    let last_form =
        message.texts.forms.last().filter(|_| is_plural && message.texts.plain.is_some());
    let context = last_form.map_or(message.key, |(_, entry)| entry.key());
    let plural_id = plural_id.map(String::from);
    PoEntry { context: Some(context.into()), id: id.into(), plural_id, ..PoEntry::default() }
}

/// `msgfmt` refuses a whole file for one entry whose texts do not all start, or all end, with a
/// line break. It does not look at a fuzzy entry.
fn upsets_msgfmt(entry: &PoEntry) -> bool {
    let breaks = |text: &String| (text.starts_with('\n'), text.ends_with('\n'));
    let mut others = entry.texts.iter().chain(&entry.plural_id);
    !entry.is_empty() && others.any(|text| breaks(text) != breaks(&entry.id))
}

/// The first comment of an exported file. Its number changes when a translator changes an entry.
fn mark<'a>(entries: impl Iterator<Item = &'a PoEntry>) -> String {
    let hashes = entries.filter(|entry| !entry.is_empty()).map(|entry| {
        let (context, texts) =
            (entry.context.as_deref().unwrap_or_default(), entry.texts.join("\0"));
        hash(None, &format!("{context}\0{texts}\0{}", entry.is_fuzzy))
    });
    format!("{MARK}, checksum {:08x}", hashes.fold(0, u32::wrapping_add))
}

impl PoFile {
    /// Whether it has the very translations that it was exported with.
    pub fn is_as_exported(&self) -> bool {
        self.header.comments.contains(&mark(self.entries.iter()))
    }
}
