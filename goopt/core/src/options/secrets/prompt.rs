//! Asking for secrets, once everything else is valid.

use std::io;

use super::SecretReader;
use crate::definition::{Flag, Key};
use crate::error::{ErrorKind, MISSING};
use crate::evaluate::{Conversion, Evaluation};
use crate::i18n::{Message, Translator};
use crate::line::{FlagRef, Origin, Raw, Source};
use crate::text::escape;
use crate::value::Stored;

impl Flag {
    /// Makes the value a secret, such as a password. It comes from the flag's variable or the
    /// configuration, or else the user is asked for it without echo. It is refused on the command
    /// line and never shown.
    ///
    /// Needs the feature `secure`.
    ///
    /// ```
    /// use goopt::{Command, ErrorKind, Flag, Parser};
    ///
    /// let root = Command::new("app").flag(Flag::value::<String>("pin").secure().env("PIN"));
    /// let parser = Parser::new(root).environment([("PIN", "1234")]);
    /// assert_eq!(parser.try_parse_str("")?.get::<String>("pin").unwrap(), "1234");
    /// let stop = parser.try_parse_str("--pin=1234").unwrap_err();
    /// assert_eq!(stop.errors()[0].kind(), ErrorKind::SecretOnCommandLine);
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[cfg(feature = "secure")] // The badge in the API reference needs it on the item.
    pub fn secure(mut self) -> Self {
        self.extra_mut().is_secret = true;
        self.passes_mut().secret = Some(ask_for_secret);
        self
    }
}

fn ask_for_secret(evaluation: &mut Evaluation, at: FlagRef) {
    let Evaluation { line, report, .. } = &*evaluation;
    if line.entry(at).source != Some(Source::Prompt) || report.has_errors() {
        return;
    }
    let flag = line.flag(at);
    let prompt = prompt(flag, &line.translator);
    let answer = match line.settings.attachments.get() {
        Some(SecretReader(read)) => read(&prompt),
        None => rpassword::prompt_password(prompt),
    };
    let answer = match answer {
        Ok(answer) => answer,
        Err(error) => {
            let key = match error.kind() {
                // The user declined to answer.
                io::ErrorKind::UnexpectedEof | io::ErrorKind::Interrupted => {
                    "goopt.error.missing_value"
                }
                _ => "goopt.error.secret_without_terminal",
            };
            report.add(
                MISSING,
                ErrorKind::SecretUnavailable,
                flag.name(),
                Message::common(key, &[&line.mention(at)]),
            );
            return evaluation.hint_at_variable(at);
        }
    };
    let mut stored = Stored::Nothing;
    Conversion::new(line, flag, report)
        .convert(Raw::new(answer.as_ref(), Origin::Prompt), &mut stored);
    evaluation.line.entry_mut(at).stored = stored;
}

/// The question, ending in a colon or question mark and a space.
fn prompt(flag: &Flag, translator: &Translator) -> String {
    let translated = Key::derived(&flag.label.stem, ".prompt").and_then(|key| key.text(translator));
    let text =
        match translated.as_deref().or(flag.extra().and_then(|extra| extra.prompt.as_deref())) {
            Some(text) => text.trim_end().to_owned(),
            None => translator
                .format(&Message::new("goopt.msg.prompt").arg(flag.mention(&[], translator))),
        };
    let text = match text.ends_with([':', '：', '?', '？', '؟', '>']) {
        true => text,
        false => translator.format(&Message::new("goopt.msg.heading").arg(text)),
    };
    escape(&text) + " "
}
