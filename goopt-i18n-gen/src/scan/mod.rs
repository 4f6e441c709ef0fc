//! Finds the keys that Rust sources use.
//!
//! [`Sources::load`] reads the files and [`scan`] searches them. Nothing is compiled, so a name
//! counts as goopt's unless the file imports it from elsewhere.

mod builder;
mod calls;
mod collector;
mod conditions;
mod derived;
mod imports;
mod members;
mod modules;
mod result;
mod scopes;
mod sources;
mod survey;
pub(crate) mod syntax;
#[cfg(test)]
mod tests;
mod visitor;

pub(crate) use modules::identity;
pub use result::{
    Arguments, Call, Gap, KeyUse, Literal, Name, NameKind, NameSet, Origin, Place, Role, Scan,
};
pub(crate) use sources::package_of;
pub use sources::{Cause, SourceFile, Sources};

/// Every key in `sources`, in the order of files and lines.
pub fn scan(sources: &Sources) -> Scan {
    let mut found = collector::Found::default();
    for file in &sources.files {
        // `Sources` holds only files that parse.
        let _ =
            syntax::with_syntax(file, |tree, _| visitor::search(tree, file, sources, &mut found));
    }
    found.finish(sources)
}
