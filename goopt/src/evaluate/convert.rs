//! From text to value: split, read the file, pre-filter, validate, post-filter, convert.

use std::borrow::Cow;
use std::ffi::OsStr;
use std::path::Path;

use super::{Evaluation, MASK};
use crate::definition::{Arity, Flag, Settings};
use crate::error::{Detail, Error, ErrorKind, Report};
use crate::i18n::{Message, Translator};
use crate::lex;
use crate::line::{FlagRef, Line, Origin, Raw, Source};
use crate::text::escape_os;
use crate::value::{Class, Stored, utf8};

impl Evaluation {
    pub(super) fn convert(&mut self, invocation: usize) {
        for at in self.line.flags_of(invocation) {
            convert_flag(&mut self.line, at, &mut self.report);
        }
    }
}

fn convert_flag(line: &mut Line, at: FlagRef, report: &mut Report) {
    let (flag, mut stored) = (line.flag(at), Stored::Nothing);
    match (line.entry(at).source, flag.arity) {
        (None, Arity::Switch) => stored = Stored::Switch(false),
        (None, Arity::Count) => drop(store(flag, "0".as_ref(), &mut stored)),
        (None, _) => return,
        (Some(_), _) => line.for_each_raw(at, &mut |raw| {
            let context = (&*line.settings, &line.translator);
            convert_raw(flag, &raw, &line.words, context, &mut stored, report);
        }),
    }
    line.entry_mut(at).stored = stored;
}

/// Gives a flag the value that it has when no source sets it.
pub(crate) fn fill_from_default(line: &mut Line, at: FlagRef) {
    let source = line.flag(at).default.is_some().then_some(Source::Default);
    let entry = line.entry_mut(at);
    (entry.source, entry.stored) = (source, Stored::Nothing);
    convert_flag(line, at, &mut Report::default());
}

/// Converts each item of `raw` into `stored`, and reports those that are refused.
pub(crate) fn convert_raw(
    flag: &Flag,
    raw: &Raw<'_>,
    words: &[std::ffi::OsString],
    context: (&Settings, &Translator),
    stored: &mut Stored,
    report: &mut Report,
) {
    for_each_item(flag, raw, &mut |item| {
        if let Err(reasons) = convert_item(flag, item, context, stored) {
            let error = invalid(flag, item, raw.origin, words, context.1, reasons);
            report.add(raw.origin.position(), error);
        }
    });
}

/// The items of a flag's value as text, with translated choices in their canonical spelling.
pub(crate) fn canonical_texts(line: &Line, at: FlagRef) -> Vec<String> {
    let (flag, mut texts) = (line.flag(at), Vec::new());
    line.for_each_raw(at, &mut |raw| {
        for_each_item(flag, &raw, &mut |item| {
            let text = item.to_string_lossy();
            let choice = flag.value_type.choices;
            let choice =
                choice.and_then(|c| c.canonical(&text, &line.settings, &line.translator).ok());
            texts.push(choice.unwrap_or_else(|| text.into_owned()));
        });
    });
    texts
}

fn for_each_item(flag: &Flag, raw: &Raw<'_>, visit: &mut dyn FnMut(&OsStr)) {
    if flag.arity != Arity::List || matches!(raw.origin, Origin::Config { is_item: true, .. }) {
        return visit(&raw.text);
    }
    if !flag.is_split() {
        // An empty array in a configuration file, or an empty default, is an empty list.
        if !raw.text.is_empty() || matches!(raw.origin, Origin::Word(_)) {
            visit(&raw.text);
        }
        return;
    }
    let (mut start, mut offset) = (0, 0);
    let mut visit_range = |range: std::ops::Range<usize>| {
        if !range.is_empty() {
            visit(&lex::slice(&raw.text, range));
        }
    };
    for chunk in raw.text.as_encoded_bytes().utf8_chunks() {
        for (index, c) in chunk.valid().char_indices().filter(|&(_, c)| flag.splits_at(c)) {
            visit_range(start..offset + index);
            start = offset + index + c.len_utf8();
        }
        offset += chunk.valid().len() + chunk.invalid().len();
    }
    visit_range(start..offset);
}

fn convert_item(
    flag: &Flag,
    item: &OsStr,
    (settings, translator): (&Settings, &Translator),
    stored: &mut Stored,
) -> Result<(), Vec<Detail>> {
    let refusal = |message: Message| vec![Detail::from(message)];
    let mut text = Cow::Borrowed(item);
    let extra = flag.extra();
    if let Some(file) = extra.and_then(|extra| extra.file) {
        let mut contents = (file.read)(Path::new(item), file.limit).map_err(refusal)?;
        // The line end that editors add is part of a text, but not of a number or a password.
        if flag.is_secret() || !matches!(flag.value_type.class, Class::Text | Class::Bytes) {
            contents.truncate(contents.trim_end_matches(['\r', '\n']).len());
        }
        text = Cow::Owned(contents.into());
    }
    for filter in extra.map_or(&[][..], |extra| &extra.pre_filters) {
        text = Cow::Owned(filter(utf8(&text).map_err(refusal)?).into());
    }
    if let Some(choices) = flag.value_type.choices {
        let canonical = choices.canonical(utf8(&text).map_err(refusal)?, settings, translator);
        let canonical =
            canonical.map_err(|all| all.into_iter().map(Detail::from).collect::<Vec<_>>())?;
        text = Cow::Owned(canonical.into());
    }
    let mut reasons = Vec::new();
    for validator in flag.validators() {
        if !matches!(flag.value_type.class, Class::Path | Class::Bytes) {
            utf8(&text).map_err(refusal)?;
        }
        validator.check(&text.to_string_lossy(), (settings, translator), 0, &mut reasons);
    }
    if !reasons.is_empty() {
        if flag.is_secret() {
            reasons.retain(|reason| !reveals(&reason.message, &text.to_string_lossy(), translator));
        }
        return Err(reasons);
    }
    for filter in extra.map_or(&[][..], |extra| &extra.post_filters) {
        text = Cow::Owned(filter(utf8(&text).map_err(refusal)?).into());
    }
    // A conversion's reason can quote any part of the value.
    store(flag, &text, stored)
        .map_err(|reason| if flag.is_secret() { Vec::new() } else { refusal(reason) })
}

fn store(flag: &Flag, text: &OsStr, stored: &mut Stored) -> Result<(), Message> {
    let in_list = flag.arity == Arity::List;
    match flag.extra().and_then(|extra| extra.parser.as_ref()) {
        Some(parser) => parser(text, stored, in_list),
        None => (flag.value_type.store)(text, stored, in_list),
    }
}

/// Whether a validator's reason gives a secret away. goopt's own quote the value only to suggest
/// a spelling.
fn reveals(reason: &Message, secret: &str, translator: &Translator) -> bool {
    match reason.key().strip_prefix("goopt.") {
        Some(own) => own.starts_with("hint.") || own == "value.number_spelling",
        None => {
            let text = translator.format(reason);
            !secret.is_empty()
                && text.as_bytes().windows(secret.len()).any(|part| part == secret.as_bytes())
        }
    }
}

fn invalid(
    flag: &Flag,
    item: &OsStr,
    origin: Origin<'_>,
    words: &[std::ffi::OsString],
    translator: &Translator,
    reasons: Vec<Detail>,
) -> Error {
    let is_masked = flag.is_prompted() || matches!(origin, Origin::Prompt);
    let value = if is_masked { MASK.to_owned() } else { escape_os(item) };
    let (key, holder) = match origin {
        Origin::Word(_) | Origin::Prompt => ("goopt.error.invalid_value", None),
        Origin::Variable(name) => ("goopt.error.invalid_variable", Some(name)),
        Origin::Config { key, .. } => ("goopt.error.invalid_config", Some(key)),
        Origin::Default => ("goopt.error.invalid_default", None),
    };
    let mut headline = Message::new(key).arg(value);
    if let Some(holder) = holder {
        headline = headline.arg(holder);
    }
    let headline = headline.arg(match origin {
        Origin::Word(occurrence) => occurrence.typed(flag, words, translator),
        _ => flag.mention(translator),
    });
    let kind = match origin {
        Origin::Default => ErrorKind::InvalidDefault,
        _ if reasons.iter().any(|one| one.message.key() == "goopt.value.utf8") => {
            ErrorKind::InvalidUtf8
        }
        _ => ErrorKind::InvalidValue,
    };
    let mut error = Error::new(kind, flag.name(), headline, translator);
    error.explain(reasons);
    error
}
