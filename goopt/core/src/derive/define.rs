//! Building a definition from generated code.

use std::any::TypeId;
use std::borrow::Cow;

use super::{Derived, Variants};
use crate::definition::{Arity, Body, Case, Command, CommandSet, Flag, Label, Need, Text};
use crate::i18n::Message;
use crate::label::KeyedText;
use crate::resolve::SUBCOMMAND_CODE;
use crate::value::{self, ValueType};

/// The flag is a switch.
pub const SWITCH: u8 = 1;
/// The flag is a list.
pub const LIST: u8 = 2;
/// The flag is required.
pub const REQUIRED: u8 = 4;
/// The flag has a default, even if that is empty.
pub const DEFAULT: u8 = 8;
/// The key `<stem>.name` translates the name.
pub const NAMEKEY: u8 = 16;
/// The author wrote the name out, so no naming convention changes it.
pub const EXPLICIT_NAME: u8 = 32;
/// The field is no `Option` or `Vec`.
pub const NEEDS_VALUE: u8 = 64;
/// The description's lines are shown as they are.
pub const VERBATIM: u8 = 128;

/// A flag in a table: the lengths of its name, short name, default, key stem and description, the
/// bits above, and the index of its type. The last description of a table can be of any length.
type FlagRow = ([u16; 5], u8, u8);

/// Takes `length` bytes off the front of `text`.
fn cut(text: &mut &'static str, length: u16) -> Cow<'static, str> {
    let (front, rest) = text.split_at_checked(length.into()).unwrap_or((text, ""));
    *text = rest;
    Cow::Borrowed(front)
}

/// A label from its name, and from its stem followed by its description.
fn label(name: Cow<'static, str>, mut rest: &'static str, stem_length: u16, traits: u8) -> Label {
    let mut label = Label::new(name);
    label.stem = cut(&mut rest, stem_length);
    label.desc = Cow::Borrowed(rest);
    label.translates_name = traits & NAMEKEY != 0;
    label.from_identifier = traits & EXPLICIT_NAME == 0;
    if traits & VERBATIM != 0 {
        label.rare().verbatim = true;
    }
    label
}

/// A choice from its name, key stem and description, with the lengths of the first two.
pub fn choice(mut text: &'static str, [name, stem]: [u16; 2], traits: u8) -> Label {
    label(cut(&mut text, name), text, stem, traits)
}

/// A variant's command, from texts as for [`choice`]. `define` is called if the command is used.
pub fn command(
    text: &'static str,
    lengths: [u16; 2],
    traits: u8,
    define: fn(&mut Body),
) -> Command {
    let mut command = Command::labelled(choice(text, lengths, traits));
    command.define = Some(define);
    command
}

/// Gives a command the description of a type, unless its variant has one.
pub fn describe(
    mut command: Command,
    stem: &'static str,
    desc: &'static str,
    desckey: Option<&'static str>,
    is_verbatim: bool,
) -> Command {
    let label = &mut command.label;
    if label.is_described() || (desc.is_empty() && desckey.is_none() && !label.stem.is_empty()) {
        return command;
    }
    label.desc = Cow::Borrowed(desc);
    if is_verbatim {
        label.rare().verbatim = true;
    }
    match desckey {
        Some(key) => label.rare().desckey = Some(Cow::Borrowed(key)),
        None if label.stem.is_empty() => label.stem = Cow::Borrowed(stem),
        None => label.rare().desc_stem = Some(stem.into()),
    }
    command
}

/// Applies the attributes of a type to the command of the variant that holds it.
pub fn describe_variant<T: Derived>(command: Command) -> Command {
    const {
        assert!(
            !T::HAS_COMPLETIONS,
            "`completions` is for the whole program; move it to the type that is parsed"
        )
    };
    T::describe(command)
}

/// A text that a type gives its command.
#[derive(Clone, Copy, Debug)]
pub enum TypeText {
    /// `header`
    Header,
    /// `footer`
    Footer,
    /// `long_desc`
    LongDesc,
}

/// Sets a text whose key starts with the type's `stem`, and not with that of the command.
pub fn type_text(
    mut command: Command,
    which: TypeText,
    stem: &'static str,
    text: impl Into<Text>,
) -> Command {
    *match which {
        TypeText::Header => &mut command.extra_mut().presentation.header,
        TypeText::Footer => &mut command.extra_mut().presentation.footer,
        TypeText::LongDesc => &mut command.label.rare().long_desc,
    } = Some(KeyedText { text: text.into(), stem: Some(stem) });
    command.__markdown()
}

/// Which variant the command with this index belongs to, and its index there. `counts` has how many
/// commands each variant stands for, which is more than one if it flattens another enum.
pub fn locate(mut index: usize, counts: &[usize]) -> (usize, usize) {
    let mut variant = 0;
    while let Some(count) = counts.get(variant).filter(|&&count| index >= count) {
        (index, variant) = (index - count, variant + 1);
    }
    (variant, index)
}

impl Label {
    /// Adds a name of a choice that help leaves out.
    #[must_use]
    pub fn hidden_alias(mut self, alias: &'static str) -> Self {
        self.rare().hidden_aliases.push(Cow::Borrowed(alias));
        self
    }

    /// Adds another name of a choice.
    #[must_use]
    pub fn alias(mut self, alias: &'static str) -> Self {
        self.rare().aliases.push(Cow::Borrowed(alias));
        self
    }

    /// Links the Markdown reader for a choice's description.
    #[must_use]
    pub fn __markdown(mut self) -> Self {
        self.markdown = crate::text::Markdown::LINKED;
        self
    }

    /// Sets the explicit key of a choice's description.
    #[must_use]
    pub fn desckey(mut self, key: &'static str) -> Self {
        self.rare().desckey = Some(Cow::Borrowed(key));
        self
    }

    /// Sets the explicit key of a choice's name.
    #[must_use]
    pub fn namekey(mut self, key: &'static str) -> Self {
        self.rare().namekey = Some(Cow::Borrowed(key));
        self
    }

    /// Leaves a choice out of help, or not.
    #[must_use]
    pub fn hidden_if(mut self, is_hidden: bool) -> Self {
        self.hidden = is_hidden;
        self
    }
}

impl Body {
    /// Makes room for `flags` more.
    pub fn reserve(&mut self, flags: usize) {
        self.flags.reserve_exact(flags);
    }

    /// Adds a flag for each of `rows`. `texts` has their texts one after the other.
    pub fn flags(
        &mut self,
        mut texts: &'static str,
        rows: &[FlagRow],
        types: &[&'static ValueType],
    ) {
        for (index, &(lengths, traits, value_type)) in rows.iter().enumerate() {
            let [name, short, default, stem, _] = lengths;
            let length = lengths.into_iter().map(usize::from).sum();
            let (text, rest) = match texts.split_at_checked(length) {
                Some(parts) if index + 1 < rows.len() => parts,
                _ => (texts, ""),
            };
            texts = rest;
            self.flag(text, [name, short, default, stem], traits, types[usize::from(value_type)]);
        }
    }

    /// Adds a flag from its name, short name, default, key stem and description, with the lengths
    /// of the first four.
    fn flag(
        &mut self,
        mut text: &'static str,
        [name, short, default, stem]: [u16; 4],
        traits: u8,
        value_type: &'static ValueType,
    ) {
        let (name, short) = (cut(&mut text, name), cut(&mut text, short));
        let default = cut(&mut text, default);
        let arity = match traits & (SWITCH | LIST) {
            SWITCH => Arity::Switch,
            LIST => Arity::List,
            _ => Arity::One,
        };
        self.flags.push(Flag {
            short,
            default: (traits & DEFAULT != 0).then_some(default),
            required: traits & REQUIRED != 0,
            derived: true,
            needs_value: traits & NEEDS_VALUE != 0,
            ..Flag::new(label(name, text, stem, traits), value_type, arity)
        });
    }

    /// Adds the list that takes all the words of an external command.
    pub fn external_words(&mut self, value_type: &'static ValueType) {
        let words = Flag::new(Label::new("words".into()), value_type, Arity::List).rest();
        self.flags.push(Flag { derived: true, ..words });
    }

    /// Applies builder methods to the flag added last.
    pub fn refine(&mut self, change: fn(Flag) -> Flag) {
        if let Some(flag) = self.flags.pop() {
            self.push(change(flag));
        }
    }

    /// Sets the conversion of the flag added last, whose type is `ValueType::custom::<T>()`.
    pub fn parse_with<T: Send + Sync + 'static, E: 'static>(
        &mut self,
        explain: fn(E) -> Message,
        parse: impl Fn(&str) -> Result<T, E> + Send + Sync + 'static,
    ) {
        if let Some(flag) = self.flags.last_mut() {
            flag.extra_mut().parser = Some(value::custom_parser(parse, explain));
        }
    }

    /// Adds the variants of `E` as subcommands.
    pub fn commands<E: Variants>(&mut self, need: Need) {
        self.command_case = E::CASE;
        self.add_commands(CommandSet {
            id: TypeId::of::<E>(),
            need,
            count: E::COUNT,
            has_external: E::HAS_EXTERNAL,
            is_shared: false,
            find: E::find,
            find_stem: (!E::HAS_OTHER_NAME_KEYS).then_some(E::find_stem),
            build: E::variant,
            adjustments: Vec::new(),
        });
    }

    fn add_commands(&mut self, set: CommandSet) {
        let either = |one: Need, other: Need| Need {
            required: one.required || other.required,
            chain: one.chain || other.chain,
        };
        self.commands.code = Some(&SUBCOMMAND_CODE);
        self.need = either(self.need, set.need);
        match self.commands.sets.iter_mut().find(|other| other.id == set.id) {
            Some(same) => (same.need, same.is_shared) = (either(same.need, set.need), true),
            None => self.commands.sets.push(set),
        }
    }

    /// Notes the `rename_all` that the flags follow, for `check`.
    pub fn convention(&mut self, case: Case) {
        self.flag_case = Some(case);
    }
}
