//! The flags that every program has, unless it uses their names itself.

use goopt_catalog::tag::Tag;

use super::{Builtin, Resolver, Target};
use crate::definition::{HelpRequest, Style};
use crate::error::{Detail, Error, ErrorKind};
use crate::i18n::{Languages, Message, Translator, own_name};
use crate::lex;
use crate::line::Span;
use crate::suggest::Closest;
use crate::text::escape_os;

/// The error for a `--language` that is not available.
pub(crate) fn unknown_language(tag: &str, languages: &Languages, translator: &Translator) -> Error {
    let headline = Message::of("goopt.error.unknown_language", &[tag]);
    let mut error = Error::new(ErrorKind::UnknownLanguage, "language", headline, translator);
    let mut closest = Closest::new(tag, None);
    let mut listed = Vec::new();
    for own_tag in languages.available() {
        let Some(name) = own_name(&own_tag) else {
            listed.push(own_tag);
            continue;
        };
        closest.offer(&own_tag, name);
        let both = Message::of("goopt.msg.language_with_name", &[&own_tag, name]);
        listed.push(translator.format(&both));
    }
    // A tag such as `es` starts some name or other, but is no try at that name.
    let misspelt = || closest.best().filter(|_| Tag::parse(tag).is_none()).map(str::to_owned);
    let meant = languages.tag_named(tag).or_else(misspelt);
    error.hint(meant.map(|meant| Detail::suggestion("goopt.hint.did_you_mean", vec![meant])));
    error.hint(Some(Message::listing("goopt.hint.languages", listed)));
    error
}

/// What the built-in flags ask for.
#[derive(Default)]
pub(crate) struct Requests {
    pub(crate) wants_help: bool,
    pub(crate) help: HelpRequest,
    pub(crate) wants_version: bool,
    /// Whether that was `--version`, and not `-V`.
    pub(crate) wants_long_version: bool,
    /// Set only if the language is available.
    pub(crate) language: Option<String>,
    /// Help cannot be shown as it was asked for, so the errors are shown instead.
    pub(crate) is_refused: bool,
    /// `--style` or `--search`, and its position.
    help_flag: Option<(Builtin, usize)>,
}

impl Resolver<'_> {
    pub(super) fn builtin(&mut self, builtin: Builtin, position: usize, value: Option<Span>) {
        let value = value.map(|span| escape_os(&span.text(self.words))).unwrap_or_default();
        let is_long = matches!(lex::token(self.word(position)), lex::Token::Long(_));
        let requests = &mut self.out.requests;
        match builtin {
            Builtin::Help | Builtin::ShortHelp => {
                requests.wants_help = true;
                requests.help.long |= builtin == Builtin::Help;
            }
            Builtin::Version => {
                (requests.wants_version, requests.wants_long_version) = (true, is_long)
            }
            Builtin::Language => self.choose_language(position, value),
            Builtin::Style => {
                requests.help_flag = Some((builtin, position));
                self.choose_style(position, &value);
            }
            Builtin::Search => {
                requests.help_flag = Some((builtin, position));
                requests.help.search = Some(value);
            }
        }
    }

    /// The built-in flag that `name` is the local word for, as `hilfe` is in German. It is asked
    /// only where the word would otherwise be an error.
    pub(super) fn local_builtin(&self, name: &str) -> Option<Target> {
        let keys = [
            (Builtin::Help, "goopt.name.help"),
            (Builtin::Version, "goopt.name.version"),
            (Builtin::Language, "goopt.name.language"),
        ];
        let name = lex::without_marks(name);
        let is_it = |key| {
            let mut translators = self.earlier_languages.iter().chain([self.translator]);
            translators
                .any(|one| one.spelling(key, "", false).is_some_and(|word| word.matches(&name)))
        };
        // A built-in flag that has yielded its own name to the application is gone altogether.
        let is_built_in = |&builtin: &Builtin| {
            builtin == Builtin::Language
                || self.find_exact_long(builtin.name()) == Some(Target::Builtin(builtin))
        };
        self.offered(
            keys.into_iter()
                .find(|(_, key)| is_it(key))
                .map(|(builtin, _)| builtin)
                .filter(is_built_in),
        )
    }

    fn choose_language(&mut self, position: usize, tag: String) {
        let (languages, report) = (&self.settings.languages, &self.out.report);
        if languages.offers(&tag) {
            self.out.requests.language = Some(tag);
            return;
        }
        report.insert(position, unknown_language(&tag, languages, self.translator));
        report.ignore_missing();
        self.out.requests.is_refused = true;
    }

    fn choose_style(&mut self, position: usize, name: &str) {
        self.out.requests.help.style = Style::from_name(name);
        if self.out.requests.help.style.is_some() {
            return;
        }
        let headline = Message::of("goopt.error.invalid_value", &[name, &self.typed(position)]);
        self.out.report.add(position, ErrorKind::InvalidValue, "style", headline);
        let (mut closest, mut styles) =
            (Closest::new(name, self.settings.suggestion_distance), Vec::new());
        for style in Style::NAMES {
            closest.offer(style, style);
            styles.push(style.to_owned());
        }
        self.out.report.hint(Some(Message::listing("goopt.value.choice", styles)));
        self.out.report.hint(closest.hint(""));
        self.out.requests.is_refused = true;
    }

    /// A script with a stray `--search` must not succeed by printing help.
    pub(super) fn require_help_for_its_flags(&self) {
        let Requests { help_flag: Some((builtin, position)), wants_help: false, .. } =
            self.out.requests
        else {
            return;
        };
        self.out.report.take(&|error| error.kind() == ErrorKind::InvalidValue);
        let headline =
            Message::of("goopt.error.flag_needs_help", &[&self.typed(position), "--help"]);
        self.out.report.add(position, ErrorKind::MisplacedFlag, builtin.name(), headline);
    }

    /// The word at `position` up to any `=`, so that no value is echoed with it.
    pub(super) fn typed(&self, position: usize) -> String {
        lex::echo_name(self.word(position))
    }
}
