//! Moves the literals that a program prints into its source locale.
//!
//! A call such as `println!("Hello, {name}")` becomes
//! `println!("{}", goopt::t!("main.hello", name))`, which prints the same. Only the literal and the
//! names of named arguments are replaced, so comments and layout stay. Nothing here touches a file.

mod calls;
mod keys;
mod regions;
mod rewrite;
mod template;
#[cfg(test)]
mod tests;

use crate::scan::syntax::{code_offset, with_syntax};
use crate::scan::{Place, SourceFile, Sources};
use calls::Call;
use keys::Keys;
use regions::Regions;
use rewrite::{Edit, Plan};
use std::fmt;

/// The macros that are searched without being asked for.
const PRINTING_MACROS: [&str; 3] = ["println", "eprintln", "bail"];

/// Converts one file after another, giving equal texts one key.
pub struct Extractor<'a> {
    sources: &'a Sources,
    macros: Vec<String>,
    wanted: &'a (dyn Fn(&str) -> bool + Sync),
    keys: Keys,
}

/// What became of one file.
#[derive(Debug, Default)]
pub struct Extraction {
    /// Its new text, if a call was converted.
    pub rewritten: Option<String>,
    /// The literals that are messages now.
    pub converted: Vec<Converted>,
    /// The literals that need a hand.
    pub skipped: Vec<Skipped>,
}

/// A literal that became a message.
#[derive(Debug)]
pub struct Converted {
    /// Where the literal stood.
    pub place: Place,
    /// The message's key.
    pub key: String,
    /// The message, with goopt's placeholders.
    pub text: String,
    /// Whether the source locale has yet to get this key. Only a key's first use says so.
    pub is_new: bool,
}

/// A literal with words in it that was left as it is.
#[derive(Debug)]
pub struct Skipped {
    /// Where it stands.
    pub place: Place,
    /// Why it was left.
    pub reason: Reason,
}

/// Why a literal cannot be converted exactly.
#[derive(Clone, Debug, Eq, PartialEq)]
pub enum Reason {
    /// This placeholder, such as `{:?}` or `{:>8}`, has no exact counterpart.
    FormatSpec(String),
    /// The format string is put together by another macro.
    NotALiteral,
    /// The words are in an argument, not in the format string.
    LiteralArgument,
    /// The placeholders and the arguments do not match.
    Arguments,
    /// There are more arguments than a message can number.
    TooManyArguments,
    /// It stands in a `macro_rules!`, which may be used where goopt is not.
    InMacroDefinition,
    /// It is evaluated at compile time.
    InConstant,
    /// The program's own macro of this name takes no format string and arguments.
    NotAFormatMacro(String),
    /// In a locale file, this text would count as not translated.
    LooksUntranslated,
}

impl fmt::Debug for Extractor<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Extractor").field("macros", &self.macros).finish_non_exhaustive()
    }
}

impl<'a> Extractor<'a> {
    /// Searches `extra_macros` too, takes only the literals that `wanted` accepts, and reuses the
    /// keys of `existing`, the entries of the source locale.
    pub fn new<K: AsRef<str>, T: AsRef<str>>(
        sources: &'a Sources,
        extra_macros: &[String],
        wanted: &'a (dyn Fn(&str) -> bool + Sync),
        existing: impl IntoIterator<Item = (K, T)>,
    ) -> Self {
        let names = PRINTING_MACROS.into_iter().chain(extra_macros.iter().map(String::as_str));
        let last_segment =
            |name: &str| name.trim_end_matches('!').rsplit("::").next().map(str::to_owned);
        let mut keys = Keys::new(&crate::scan::scan(sources));
        existing.into_iter().for_each(|(key, text)| keys.add(key.as_ref(), text.as_ref()));
        Self { sources, macros: names.filter_map(last_segment).collect(), wanted, keys }
    }

    /// Converts `file`. Tests and build scripts are passed over.
    pub fn file(&mut self, file: &SourceFile) -> Extraction {
        if self.sources.is_scaffolding(file) {
            return Extraction::default();
        }
        let (mark, code) = file.text.split_at(code_offset(&file.text));
        let converted = with_syntax(file, |tree, tokens| {
            let regions = Regions::of(tree, &tokens, code);
            let (mut extraction, mut edits) = (Extraction::default(), Vec::new());
            for call in calls::find(tokens, &self.macros) {
                if !regions.passes_over(&call) {
                    edits.extend(self.convert(&call, &regions, file, &mut extraction));
                }
            }
            extraction.rewritten =
                (!edits.is_empty()).then(|| mark.to_owned() + &rewrite::apply(code, edits));
            extraction
        });
        // `Sources` holds only files that parse.
        converted.unwrap_or_default()
    }

    fn convert(
        &mut self,
        call: &Call,
        regions: &Regions,
        file: &SourceFile,
        extraction: &mut Extraction,
    ) -> Vec<Edit> {
        let Some((literal, plan)) = Plan::of(call) else { return Vec::new() };
        if !(self.wanted)(&literal.text) {
            return Vec::new();
        }
        let place = file.place(literal.span);
        match self.obstacle(call, regions).map_or(plan, Err) {
            Ok(plan) => {
                let (key, is_new) = self.keys.choose(&file.path, &plan.message, &plan.words);
                let edits = plan.edits(&key);
                extraction.converted.push(Converted { place, key, text: plan.message, is_new });
                edits
            }
            Err(reason) => {
                extraction.skipped.push(Skipped { place, reason });
                Vec::new()
            }
        }
    }

    /// What stands in the way of `call`, whatever its text.
    fn obstacle(&self, call: &Call, regions: &Regions) -> Option<Reason> {
        if call.in_macro_definition {
            Some(Reason::InMacroDefinition)
        } else if regions.is_constant(call) {
            Some(Reason::InConstant)
        } else {
            let is_fixed = self.sources.survey.is_fixed_macro(&call.name);
            is_fixed.then(|| Reason::NotAFormatMacro(call.name.clone()))
        }
    }
}
