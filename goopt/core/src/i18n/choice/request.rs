//! Which languages the user wants: the flag, the variable, the application's choice, the system.

use goopt_catalog::tag::Tag;

use super::layers::Layers;
use super::{Languages, system};
use crate::environment::Environment;

#[derive(Clone)]
pub(in crate::i18n) enum Request {
    /// This language, available or not.
    Named(Tag),
    Detect {
        environment: Environment,
        flag: Option<String>,
    },
}

/// Whose conventions numbers and dates follow. `None` leaves them raw, as the C locale asks.
pub(in crate::i18n) struct Formats {
    pub(in crate::i18n) numbers: Option<Tag>,
    #[cfg(feature = "dates")]
    pub(in crate::i18n) dates: Option<Tag>,
}

impl Formats {
    pub(super) fn of(tag: Tag) -> Self {
        Self {
            numbers: Some(tag),
            #[cfg(feature = "dates")]
            dates: Some(tag),
        }
    }
}

impl Request {
    /// The wanted languages, best first and perhaps none, and the formats to go with them.
    pub(super) fn resolve(&self, languages: &Languages, layers: &Layers) -> (Vec<Tag>, Formats) {
        let (environment, flag) = match self {
            Self::Named(tag) => return (vec![*tag], Formats::of(*tag)),
            Self::Detect { environment, flag } => (environment, flag),
        };
        let variable = languages.variable.as_ref().and_then(|name| environment.text(name));
        for list in [flag, &variable, &languages.preset].into_iter().flatten() {
            let (wanted, _) = tags_in(list, &|tag| layers.has(tag), |_| false);
            if let Some(&first) = wanted.first() {
                return (wanted, Formats::of(first));
            }
        }
        let is_translated = |tag: &Tag| layers.translated().any(|own| tag.is_served_by(&own.tag));
        let chosen = languages.follow_system.then(|| system::choose(environment, &is_translated));
        chosen.flatten().unwrap_or_else(|| (Vec::new(), Formats::of(languages.source_tag())))
    }
}

/// The usable tags of a list such as `fr_CA:de`, and whether an entry that `is_end` cut it short.
pub(super) fn tags_in(
    list: &str,
    is_usable: &dyn Fn(&Tag) -> bool,
    is_end: fn(&str) -> bool,
) -> (Vec<Tag>, bool) {
    let mut tags = Vec::new();
    for entry in list.split(':') {
        if is_end(entry) {
            return (tags, true);
        }
        tags.extend(Tag::parse(entry).filter(is_usable));
    }
    (tags, false)
}
