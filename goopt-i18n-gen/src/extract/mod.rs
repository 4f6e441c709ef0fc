//! Moves the texts that a program shows into its source locale.
//!
//! A call such as `println!("Hello, {name}")` becomes
//! `println!("{}", goopt::t!("main.hello", name = name))`, which prints the same. Only the literal
//! is replaced and names are added, so comments and layout stay. Nothing here writes a file.
//!
//! `find` gives each literal with its audience, `prose` judges its look, and `rewrite` makes the
//! message and the edits.

mod arguments;
mod crates;
mod find;
mod keys;
mod program;
mod prose;
mod regions;
mod rewrite;
mod site;
mod template;
#[cfg(test)]
mod tests;

use crate::scan::syntax::{code_offset, with_syntax};
use crate::scan::{Place, Scan, SourceFile, Sources};
use crates::{Crates, Declaration};
use keys::Keys;
use program::Program;
use regions::Regions;
use rewrite::{Edit, Plan};
use site::{Audience, Shape, Site, Verdict};
use std::collections::BTreeSet;
use std::fmt;

/// Converts one file after another, giving equal texts of one module one key.
pub struct Extractor<'a> {
    sources: &'a Sources,
    macros: Vec<String>,
    wanted: &'a (dyn Fn(&str) -> bool + Sync),
    program: Program,
    crates: Crates,
    keys: Keys,
}

/// What became of one file.
#[derive(Debug, Default)]
pub struct Extraction {
    /// Its new text, if a literal was converted.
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
    /// Its value.
    pub text: String,
    /// Why it was left.
    pub reason: Reason,
}

/// Why a literal is not converted.
#[derive(Clone, Debug, Eq, PartialEq)]
pub enum Reason {
    /// This placeholder, such as `{0:1$?}`, has no exact counterpart.
    FormatSpec(String),
    /// The text is put together by `concat!`.
    NotALiteral,
    /// It is a `&str` in a place that may not take the `String` of a message.
    Borrowed,
    /// The placeholders and the arguments do not match.
    Arguments,
    /// It shows a field of an error whose type is generic.
    GenericField,
    /// It stands in a `macro_rules!`, which may be used where goopt is not.
    InMacroDefinition,
    /// It is evaluated at compile time.
    InConstant,
    /// It stands in an attribute other than thiserror's.
    InAttribute,
    /// The build script compiles its file too.
    InBuildScript,
    /// The program's own macro of this name takes no format string and arguments.
    NotAFormatMacro(String),
    /// It stands in this macro, of which nothing is known.
    OtherMacro(String),
    /// This macro writes it to something other than a standard stream.
    OtherWriter(String),
    /// It is compared, stored or given to another program.
    Data,
    /// It is the text of a panic, which is for developers.
    Panic,
    /// In a locale file, this text would count as not translated.
    LooksUntranslated,
}

impl fmt::Debug for Extractor<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Extractor").field("macros", &self.macros).finish_non_exhaustive()
    }
}

impl<'a> Extractor<'a> {
    /// Converts the texts of `extra_macros` too, takes only the literals that `wanted` accepts, and
    /// reuses the keys of `existing`, the entries of the source locale.
    pub fn new<K: AsRef<str>, T: AsRef<str>>(
        sources: &'a Sources,
        scan: &Scan,
        extra_macros: &[String],
        wanted: &'a (dyn Fn(&str) -> bool + Sync),
        existing: impl IntoIterator<Item = (K, T)>,
    ) -> Self {
        let last_segment =
            |name: &String| name.trim_end_matches('!').rsplit("::").next().map(str::to_owned);
        let macros = extra_macros.iter().filter_map(last_segment).collect();
        let mut keys = Keys::new(scan);
        existing.into_iter().for_each(|(key, text)| keys.add(key.as_ref(), text.as_ref()));
        Self {
            sources,
            macros,
            wanted,
            program: Program::of(sources),
            crates: Crates::default(),
            keys,
        }
    }

    /// Whether the program defines its command line with clap.
    pub fn uses_clap(&self) -> bool {
        self.program.uses_clap
    }

    /// Whether a package that was searched has a program, which has to choose a language.
    pub fn has_program(&self) -> bool {
        self.crates.has_program()
    }

    /// The roots of crates that need a domain for the calls converted so far.
    pub fn declarations(&self) -> impl Iterator<Item = Declaration<'_>> {
        self.crates.declarations()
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
            let (mut converted_choices, mut kept) = (BTreeSet::new(), Vec::new());
            for site in find::sites(tree, code, self.sources, &self.program, &self.macros) {
                let own_edits = self.convert(&site, &regions, file, &mut extraction);
                if let Shape::Value(value) = site.shape
                    && let Some(choice) = value.choice
                {
                    match own_edits.is_empty() {
                        true => kept.push((choice, value.replaced.end)),
                        false => drop(converted_choices.insert(choice)),
                    }
                }
                edits.extend(own_edits);
            }
            // Beside a message, the other results of an `if` or `match` must be `String`s too.
            kept.retain(|(choice, _)| converted_choices.contains(choice));
            edits.extend(kept.into_iter().map(|(_, end)| Edit::insertion(end, ".to_owned()")));
            extraction.rewritten =
                (!edits.is_empty()).then(|| mark.to_owned() + &rewrite::apply(code, edits));
            extraction
        });
        // `Sources` holds only files that parse.
        converted.unwrap_or_default()
    }

    fn convert(
        &mut self,
        site: &Site,
        regions: &Regions,
        file: &SourceFile,
        extraction: &mut Extraction,
    ) -> Vec<Edit> {
        let verdict = site.verdict();
        if matches!(verdict, Verdict::PassOver)
            || regions.passes_over(&site.extent)
            || !(self.wanted)(&site.literal.text)
        {
            return Vec::new();
        }
        let package = self.crates.around(&file.path);
        // The program's own name, as in `shop: {error}`, is the same in every language.
        if package.has_name(site.prose().trim_matches(|sign: char| !sign.is_alphanumeric())) {
            return Vec::new();
        }
        let code = &file.text[code_offset(&file.text)..];
        let is_constant = regions.is_constant(&site.extent);
        let plan = match (verdict, &site.shape) {
            _ if is_constant && site.audience != Audience::Other(Reason::Panic) => {
                Err(Reason::InConstant)
            }
            (Verdict::List(reason), _) => Err(reason),
            _ if package.is_in_build_script(&file.path) => Err(Reason::InBuildScript),
            (_, Shape::Format(call)) => Plan::of_format(&site.literal, call, code),
            (_, Shape::Value(value)) => Plan::of_value(&site.literal, value),
            (_, Shape::Fixed(reason)) => Err(reason.clone()),
        };
        let place = file.place(site.literal.span);
        match plan {
            Ok(plan) => {
                let module = keys::module(&file.path, &site.modules);
                let (key, is_new) = self.keys.choose(
                    &module,
                    &plan.message,
                    &prose::without_colours(&site.prose()),
                );
                let domain = package.domain_for(&file.path, self.program.is_tested(&site.prose()));
                let text = plan.message.clone();
                let edits = plan.into_edits(&key, domain.as_deref());
                extraction.converted.push(Converted { place, key, text, is_new });
                edits
            }
            Err(reason) => {
                extraction.skipped.push(Skipped { place, text: site.literal.text.clone(), reason });
                Vec::new()
            }
        }
    }
}
