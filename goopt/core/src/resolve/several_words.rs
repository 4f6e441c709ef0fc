//! Flags that take a number of words other than exactly one.

use std::borrow::Cow;
use std::ops::{Bound, Range, RangeBounds, RangeFrom, RangeInclusive, RangeTo, RangeToInclusive};

use super::Resolver;
use super::flags::Use;
use crate::definition::{Flag, WordCount};
use crate::error::ErrorKind;
use crate::i18n::Message;
use crate::line::Span;

/// Takes a flag's words, given any value in its own word. It is attached to the flags that need it,
/// so that other programs do not link it.
pub(super) struct TakeWords(pub(super) fn(&mut Resolver<'_>, &Use, WordCount, Option<Span>));

/// Checks how many items a variable, a file or a default gives such a flag.
pub(crate) struct CheckCount(pub(crate) fn(WordCount, usize, &str) -> Option<Message>);

/// How many words a flag takes: a number such as `2`, or a range such as `0..=1` or `1..`.
///
/// [`Flag::words`] converts any of those to it.
#[doc(alias = "ValueRange")]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Words(WordCount);

impl From<usize> for Words {
    fn from(exactly: usize) -> Self {
        Self(WordCount { min: exactly, max: exactly })
    }
}

macro_rules! from_ranges {
    ($($range:ident)*) => {$(
        impl From<$range<usize>> for Words {
            fn from(range: $range<usize>) -> Self {
                Self::between(range.start_bound(), range.end_bound())
            }
        }
    )*};
}
from_ranges!(Range RangeFrom RangeInclusive RangeTo RangeToInclusive);

impl Words {
    fn between(start: Bound<&usize>, end: Bound<&usize>) -> Self {
        let min = if let Bound::Included(&min) = start { min } else { 0 };
        let max = match end {
            Bound::Included(&max) => max,
            Bound::Excluded(end) => end.saturating_sub(1),
            Bound::Unbounded => usize::MAX,
        };
        Self(WordCount { min, max })
    }
}

impl Flag {
    /// Sets how many of the words after the flag are its values: a number, or a range such as
    /// `1..`.
    ///
    /// The flag takes words up to that limit or up to the next flag, even a word that names a
    /// command. With `--flag=value` it takes no further word.
    ///
    /// If the count allows more than one word, the flag becomes a list that is not split at commas.
    /// If it allows none and the user types none, the flag has its
    /// [`optional_value`](Self::optional_value), or else counts as given but has no value. With
    /// `words(0)`, a value can be given only with `=`.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let define = Flag::list::<String>("define").words(2);
    /// let color = Flag::value::<String>("color").optional_value("auto").words(0..=1);
    /// let parser = Parser::new(Command::new("app").flatten([define, color]));
    /// let parsed = parser.try_parse_str("--color --define size 2,3")?;
    /// assert_eq!(parsed.get_all::<String>("define"), ["size", "2,3"]);
    /// assert_eq!(parsed.get::<String>("color").as_deref(), Some("auto"));
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[doc(alias("num_args", "number_of_values"))]
    pub fn words(mut self, count: impl Into<Words>) -> Self {
        let (Words(count), extra) = (count.into(), self.extra_mut());
        extra.words = Some(count);
        extra.attachments.set(TakeWords(take_words));
        extra.attachments.set(CheckCount(check_count));
        if count.max > 1 && self.takes_value() { self.many() } else { self }
    }

    /// Ends the flag's words at this one, as `;` does for `find -exec`. Unless
    /// [`words`](Self::words) says otherwise, the flag takes one or more.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let exec = Flag::list::<String>("exec").terminator(";").allow_dash();
    /// let parser = Parser::new(Command::new("find").flag(exec).flag(Flag::switch("all")));
    /// let parsed = parser.try_parse_str("--exec rm -i ';' --all")?;
    /// assert_eq!(parsed.get_all::<String>("exec"), ["rm", "-i"]);
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[doc(alias = "value_terminator")]
    pub fn terminator(mut self, word: impl Into<Cow<'static, str>>) -> Self {
        self.extra_mut().terminator = Some(word.into());
        if self.word_count().is_some() { self } else { self.words(1..) }
    }

    /// Sets a placeholder in help for each of the flag's words. Unless [`words`](Self::words) says
    /// otherwise, the flag takes as many words as there are names.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let flag = Flag::list::<u8>("at").value_names(["X", "Y"]);
    /// let parser = Parser::new(Command::new("app").flag(flag));
    /// assert_eq!(parser.try_parse_str("--at 3 4")?.get_all::<u8>("at"), [3, 4]);
    /// assert!(parser.help("").unwrap().to_string().contains("<X> <Y>"));
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    pub fn value_names(mut self, names: impl IntoIterator<Item: Into<Cow<'static, str>>>) -> Self {
        self.extra_mut().value_names = names.into_iter().map(Into::into).collect();
        match self.extra_mut().value_names.len() {
            count @ 2.. if self.word_count().is_none() => self.words(count),
            _ => self,
        }
    }
}

fn take_words(resolver: &mut Resolver<'_>, used: &Use, count: WordCount, attached: Option<Span>) {
    let (mut first, mut taken) = (attached, usize::from(attached.is_some()));
    while attached.is_none() && taken < count.max {
        let Some(word) = resolver.words.get(resolver.next) else {
            (resolver.out.awaited, resolver.out.may_end_values) =
                (Some(used.target), taken >= count.min);
            break;
        };
        let terminator = resolver.flag_of(used.target).and_then(Flag::terminator_word);
        if terminator.is_some_and(|terminator| word == terminator) {
            resolver.next += 1;
            break;
        }
        if !resolver.next_is_value(used) {
            if taken == 0 && count.min > 0 {
                return resolver.refuse_missing_value(used);
            }
            break;
        }
        first = first.or(resolver.take_next());
        taken += 1;
    }
    if taken >= count.min {
        return resolver.record(used, first, taken.saturating_sub(1));
    }
    let headline = too_few(count, &resolver.typed_as(used));
    resolver.refuse_with(used, ErrorKind::MissingValue, headline);
}

/// A flag with a fixed count can be repeated, so any multiple of that count is right.
fn check_count(count: WordCount, items: usize, flag: &str) -> Option<Message> {
    let is_right = if count.min == count.max && count.min > 0 {
        items.is_multiple_of(count.min)
    } else {
        items >= count.min
    };
    (!is_right && items > 0).then(|| too_few(count, flag))
}

fn too_few(count: WordCount, flag: &str) -> Message {
    let key = if count.min == count.max {
        "goopt.error.value_count"
    } else {
        "goopt.error.too_few_values"
    };
    Message::common(key, &[]).arg(count.min).arg(flag)
}
