//! Collecting the errors and warnings of one run.

use std::cell::{Cell, RefCell};

use super::{Detail, Error, ErrorKind, Errors};
use crate::i18n::{Message, Translator};

/// The position of an error about a variable, the configuration or a default: after every word.
pub(crate) const OUTSIDE: usize = usize::MAX - 1;
/// The position of an error about something missing: last.
pub(crate) const MISSING: usize = usize::MAX;

/// How many errors, and how many warnings, are kept.
const MOST: usize = 20;

/// The first 20 errors and the first 20 warnings, in the order of their positions.
///
/// It is added to through a shared reference, so that the facts can borrow from its owner.
pub(crate) struct Report {
    translator: Translator,
    found: RefCell<Errors>,
    /// Errors that replace any other about the word at their position, which may be a secret.
    substitutes: Errors,
    /// The index of what was added last, unless there was no room for it.
    latest: Cell<Option<usize>>,
    /// Whether errors about what is missing are left out.
    ignores_missing: Cell<bool>,
}

impl Report {
    pub(crate) fn new(translator: &Translator) -> Self {
        Self {
            translator: translator.clone(),
            found: RefCell::default(),
            substitutes: Errors::default(),
            latest: Cell::new(None),
            ignores_missing: Cell::new(false),
        }
    }

    /// Adds an error or warning about the word at `position`. `name` is what it concerns.
    #[inline(never)]
    pub(crate) fn add(&self, position: usize, kind: ErrorKind, name: &str, headline: Message) {
        self.insert(position, Error::new(kind, name, headline, &self.translator));
    }

    pub(crate) fn insert(&self, position: usize, mut error: Error) {
        if position == MISSING && self.ignores_missing.get() {
            return self.latest.set(None);
        }
        let substitute = self.substitutes.binary_search_by_key(&position, |one| one.0.position);
        let substitute = substitute.ok().and_then(|index| self.substitutes.get(index));
        if let Some(Error(facts)) = substitute {
            error = Error::new(facts.kind, &facts.name, facts.headline.clone(), &self.translator);
        }
        error.0.position = position;
        let kind = error.kind();
        let mut found = self.found.borrow_mut();
        let index = found.iter().take_while(|other| other.0.position <= position).count();
        found.insert(index, error);
        let mut alike = (0..found.len()).filter(|&i| found[i].is_warning() == kind.is_warning());
        let surplus = alike.nth(MOST);
        if let Some(surplus) = surplus {
            found.remove(surplus);
        }
        self.latest.set((surplus != Some(index) && substitute.is_none()).then_some(index));
    }

    /// Leaves out all later errors about what is missing. After a word that was not understood,
    /// the user may well have meant to give just that.
    pub(crate) fn ignore_missing(&self) {
        self.ignores_missing.set(true);
    }

    /// Has `error` reported in place of anything about the word at `position`, which may be a
    /// secret. Positions must come in order.
    pub(crate) fn conceal(&mut self, position: usize, mut error: Error) {
        error.0.position = position;
        self.substitutes.push(error);
    }

    /// Adds a reason or hint to what was added last.
    #[inline(never)]
    pub(crate) fn hint(&self, hint: Option<impl Into<Detail>>) {
        if let Some(detail) = hint {
            self.explain(detail.into());
        }
    }

    pub(crate) fn explain(&self, detail: Detail) {
        let mut found = self.found.borrow_mut();
        if let Some(error) = self.latest.get().and_then(|index| found.get_mut(index)) {
            error.0.details.push(detail);
        }
    }

    #[inline(never)]
    pub(crate) fn count(&self, is_counted: &dyn Fn(&Error) -> bool) -> usize {
        self.found.borrow().iter().filter(|error| is_counted(error)).count()
    }

    pub(crate) fn has_errors(&self) -> bool {
        self.found.borrow().iter().any(|error| !error.is_warning())
    }

    /// Whether an error at `position` would be dropped, and so is not worth working out.
    pub(crate) fn is_full_at(&self, position: usize) -> bool {
        self.count(&|error| !error.is_warning() && error.0.position <= position) >= MOST
    }

    /// Takes out what `is_taken` accepts.
    pub(crate) fn take(&self, is_taken: &dyn Fn(&Error) -> bool) -> Errors {
        self.latest.set(None);
        self.found.borrow_mut().extract_if(.., |error| is_taken(error)).collect::<Vec<_>>().into()
    }
}
