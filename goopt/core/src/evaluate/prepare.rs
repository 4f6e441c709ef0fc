//! What happens to a value before its conversion: read the file, pre-filter, validate, post-filter.

use std::ffi::{OsStr, OsString};
use std::path::Path;

use super::{Conversion, Item};
use crate::definition::Filter;
use crate::i18n::{Message, Translator};
use crate::value::{Class, utf8};

/// The text to convert; `None` once the reason is reported.
pub(crate) fn prepare(item: &Item<'_>) -> Option<OsString> {
    let flag = item.conversion.flag;
    let extra = flag.extra()?;
    let mut text = item.raw.text.to_owned();
    if let Some(file) = extra.file {
        let mut contents = item.unless_refused((file.read)(Path::new(&text), file.limit))?;
        // The line end that editors add is part of a text, but not of a number or a password.
        if flag.is_secret() || !matches!(flag.value_type.class, Class::Text | Class::Bytes) {
            contents.truncate(contents.trim_end_matches(['\r', '\n']).len());
        }
        text = contents.into();
    }
    let text = item.canonical_choice(&item.filter(text, &extra.pre_filters)?)?;
    item.validate(&text)?;
    item.filter(text, &extra.post_filters)
}

impl Item<'_> {
    fn unless_refused<T>(&self, result: Result<T, Message>) -> Option<T> {
        result.map_err(|reason| self.refuse(Some(reason))).ok()
    }

    fn filter(&self, text: OsString, filters: &[Filter]) -> Option<OsString> {
        filters
            .iter()
            .try_fold(text, |text, filter| Some(filter(self.unless_refused(utf8(&text))?).into()))
    }

    fn validate(&self, text: &OsStr) -> Option<()> {
        let Conversion { flag, settings, translator, report, .. } = *self.conversion;
        if !matches!(flag.value_type.class, Class::Path | Class::Bytes) {
            self.unless_refused(utf8(text))?;
        }
        let (text, mut reasons) = (text.to_string_lossy(), Vec::new());
        for validator in flag.validators() {
            validator.check(&text, settings.lookup(translator), &mut reasons);
        }
        if reasons.is_empty() {
            return Some(());
        }
        self.refuse(None);
        reasons.retain(|reason| !flag.is_secret() || !reveals(&reason.message, &text, translator));
        reasons.into_iter().for_each(|reason| report.explain(reason));
        None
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
