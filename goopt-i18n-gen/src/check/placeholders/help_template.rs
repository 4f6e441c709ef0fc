//! The tags of a clap program's `help_template`, which clap fills and no call does.

use super::paired;
use crate::report::SourceProblem;

/// What clap replaces, where it stands in braces.
const TAGS: [&str; 18] = [
    "about",
    "about-section",
    "about-with-newline",
    "after-help",
    "all-args",
    "author",
    "author-section",
    "author-with-newline",
    "before-help",
    "bin",
    "name",
    "options",
    "positionals",
    "subcommands",
    "tab",
    "usage",
    "usage-heading",
    "version",
];

/// It only indents, so a translation may have more or fewer.
const TAB: &str = "{tab}";

pub(super) fn is_key(key: &str) -> bool {
    key.ends_with(".help_template")
}

/// Where each word in braces starts, and how it is written. clap looks no further for a tag.
fn candidates(template: &str) -> impl Iterator<Item = (usize, &str)> {
    template.match_indices('{').filter_map(|(start, _)| {
        let end = start + 1 + template[start + 1..].find(['{', '}', '\n'])?;
        template[end..].starts_with('}').then(|| (start, &template[start..=end]))
    })
}

fn is_tag(written: &str) -> bool {
    TAGS.contains(&&written[1..written.len() - 1])
}

/// A translation has the tags of its source in any order, and no others.
pub(super) fn compare(source: &str, translation: &str) -> Vec<SourceProblem> {
    let [expected, found] = [source, translation].map(|template| {
        let mut seen = std::collections::HashSet::from([TAB]);
        let written = candidates(template).map(|(_, written)| written);
        written.filter(|written| seen.insert(*written)).collect::<Vec<_>>()
    });
    let lost: Vec<_> =
        expected.iter().copied().filter(|tag| is_tag(tag) && !found.contains(tag)).collect();
    // Words in braces that are no tag are text, which may be translated if the source has some.
    let has_text_in_braces = !expected.iter().all(|written| is_tag(written));
    let is_added =
        |written: &&str| !source.contains(written) && (is_tag(written) || !has_text_in_braces);
    paired(&lost, &found.into_iter().filter(is_added).collect::<Vec<_>>(), &[])
}
