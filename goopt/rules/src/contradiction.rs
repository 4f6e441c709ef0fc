//! Settings of one flag that cannot both hold.

macro_rules! settings {
    ($($variant:ident $name:literal,)*) => {
        /// An attribute of a flag, or the kind of flag: a switch, a single value or a list.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Setting {
            $(#[doc = concat!("`", $name, "`")] $variant,)*
        }

        impl Setting {
            /// The name of the attribute and of its builder method.
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }
        }
    };
}

settings! {
    Switch "switch",
    Value "value",
    List "list",
    Count "count",
    Pos "pos",
    Rest "rest",
    AfterDashes "after_dashes",
    Trailing "trailing",
    ShortOnly "short_only",
    ShortAlias "short_alias",
    Local "local",
    Negatable "negatable",
    OptionalValue "optional_value",
    Words "words",
    Terminator "terminator",
    Switches "switches",
    AllowDash "allow_dash",
    Chained "chained",
    Delimiters "delimiters",
    File "file",
    ConfigFile "config_file",
    Secure "secure",
    ParseWith "parse_with",
    ValueName "value_name",
    Complete "complete",
    CompleteWith "complete_with",
    Validators "validators",
    Default "default",
    RawDefault "raw_default",
    Required "required",
    RequiredIf "required_if",
    RequiredOn "required_on",
    RequiredUnless "required_unless",
}

/// Two settings that a flag has, of which only one can hold.
#[derive(Clone, Copy, Debug)]
pub struct Contradiction {
    /// The setting that rules the other out.
    pub first: Setting,
    /// The other setting.
    pub second: Setting,
    /// Why, for a compile error.
    pub reason: &'static str,
    /// Whether lines would be read wrongly. Otherwise one setting is merely needless: the derive
    /// refuses that too, but the builder lets it pass, since edits often leave one behind.
    pub is_harmful: bool,
}

const HARMFUL: bool = true;
const NEEDLESS: bool = false;

/// A setting, those that cannot stand beside it, what that does, and why.
#[rustfmt::skip]
const TABLE: &[(Setting, &[Setting], bool, &str)] = {
    use Setting::*;
    &[
        (File, &[ConfigFile], NEEDLESS,
            "`config_file` reads the file itself"),
        (Required, &[Default, RawDefault], NEEDLESS,
            "a flag with a default is never missing"),
        (Required, &[RequiredIf, RequiredOn, RequiredUnless], NEEDLESS,
            "the flag would be required in any case"),
        (Pos, &[Rest], NEEDLESS,
            "`rest` takes the words after the last position"),
        (Chained, &[Delimiters], NEEDLESS,
            "`chained` is itself a set of delimiters"),
        (Complete, &[CompleteWith], NEEDLESS,
            "a flag has one function for completion"),
        (Count, &[Pos, AllowDash, File, Secure, Words, Terminator, Switches], HARMFUL,
            "a counted flag takes no value"),
        (Count, &[Rest, OptionalValue, ParseWith, ValueName, Complete, CompleteWith], NEEDLESS,
            "a counted flag takes no value"),
        (Count, &[Delimiters], HARMFUL,
            "only a list is split"),
        (Value, &[Delimiters], HARMFUL,
            "only a list is split"),
        (Value, &[Terminator, Trailing], HARMFUL,
            "only a list takes several words"),
        (Switch, &[Delimiters], HARMFUL,
            "only a list is split"),
        (Switch, &[File, Secure, AllowDash, Words, Terminator, Switches, Trailing], HARMFUL,
            "a switch takes no value"),
        (Switch, &[ConfigFile, OptionalValue, ValueName, Complete, CompleteWith, Validators], NEEDLESS,
            "a switch takes no value"),
        (Negatable, &[Pos, Rest], NEEDLESS,
            "a positional has no `--no-` form"),
        (Secure, &[Pos, OptionalValue, Words, Terminator, Switches], HARMFUL,
            "a secret is never typed on the command line"),
        (Secure, &[Rest, AllowDash], NEEDLESS,
            "a secret is never typed on the command line"),
        (Rest, &[OptionalValue], NEEDLESS,
            "the remaining words are values already"),
        (Words, &[Pos, Rest], HARMFUL,
            "a positional list takes every word that is left for it"),
        (Terminator, &[Pos, Rest], HARMFUL,
            "a positional list takes every word that is left for it"),
        (Local, &[Pos, Rest], NEEDLESS,
            "a positional is never inherited"),
        (Trailing, &[AfterDashes], HARMFUL,
            "flags end at `--` already"),
        (Switches, &[Pos, Rest, Words, Terminator, OptionalValue, AllowDash, File, ConfigFile, ParseWith, ShortOnly, ShortAlias], HARMFUL,
            "each switch stands for one value and takes none"),
        (Switches, &[ValueName, Complete, CompleteWith, Chained, Delimiters], NEEDLESS,
            "each switch stands for one value and takes none"),
    ]
};

/// The contradictions of a flag. `has` tells which settings it has.
pub fn contradictions(has: &dyn Fn(Setting) -> bool) -> Vec<Contradiction> {
    let mut found = Vec::new();
    // The path of a secret's file is no secret, so it is typed like any other value.
    let applies = |first| has(first) && !(first == Setting::Secure && has(Setting::File));
    for &(first, others, is_harmful, reason) in TABLE.iter().filter(|row| applies(row.0)) {
        let present = others.iter().filter(|&&second| has(second));
        found.extend(present.map(|&second| Contradiction { first, second, reason, is_harmful }));
    }
    found
}
