//! Asking for secrets, once everything else is valid.

use std::borrow::Cow;

use super::{Evaluation, convert_raw};
use crate::definition::{Flag, Key};
use crate::error::{ErrorKind, MISSING};
use crate::i18n::{Message, Translator};
use crate::line::{Origin, Raw, Source};
use crate::text::escape;
use crate::value::Stored;

impl Evaluation {
    pub(super) fn ask_for_secrets(&mut self, invocation: usize) {
        for at in self.line.flags_of(invocation) {
            if self.line.entry(at).source != Some(Source::Prompt) || !self.report.errors.is_empty()
            {
                continue;
            }
            let (line, flag) = (&self.line, self.line.flag(at));
            let Some(secret) = flag.extra().and_then(|extra| extra.secret) else { continue };
            let prompt = prompt(flag, &line.translator);
            let answer = match &line.settings.secret_reader {
                Some(read) => read(&prompt),
                None => (secret.ask)(&prompt),
            };
            let Ok(answer) = answer else {
                let headline =
                    Message::new("goopt.error.secret_without_terminal").arg(line.mention(at));
                let mut error = self.error(ErrorKind::SecretUnavailable, flag.name(), headline);
                error.hint(self.variable_hint(at));
                self.report.add(MISSING, error);
                continue;
            };
            let raw = Raw { text: Cow::Owned(answer.into()), origin: Origin::Prompt };
            let (mut stored, context) = (Stored::Nothing, (&*line.settings, &line.translator));
            convert_raw(flag, &raw, &line.words, context, &mut stored, &mut self.report);
            self.line.entry_mut(at).stored = stored;
        }
    }
}

/// The question, ending in a colon or question mark and a space.
fn prompt(flag: &Flag, translator: &Translator) -> String {
    let translated = Key::derived(&flag.label.stem, ".prompt").and_then(|key| key.text(translator));
    let text = match translated
        .as_deref()
        .or(flag.extra().and_then(|extra| extra.prompt.as_deref()))
    {
        Some(text) => text.trim_end().to_owned(),
        None => translator.format(&Message::new("goopt.msg.prompt").arg(flag.mention(translator))),
    };
    let text = match text.ends_with([':', '：', '?', '？', '؟', '>']) {
        true => text,
        false => translator.format(&Message::new("goopt.msg.heading").arg(text)),
    };
    escape(&text) + " "
}
