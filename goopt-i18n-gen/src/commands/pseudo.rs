//! `pseudo`: made-up translations, in which anything untranslated stands out.

use std::collections::HashSet;

use goopt::t;
use goopt_catalog::format::{Piece, pieces};
use goopt_catalog::json::LanguageFile;

use crate::check::{Names, Usage};
use crate::cli::Pseudo;
use crate::files::{Locale, folder_of};
use crate::model::{Source, Translation, Update, is_goopt_key};
use crate::project::Project;
use crate::report::{Outcome, Problem, Report, Site, shown};

struct Disguise {
    file_name: &'static str,
    /// What stands for `a` to `z`, and then for `A` to `Z`.
    letters: &'static str,
    /// Whether a text gets brackets, which show where it is cut, and two fifths more length.
    is_padded: bool,
}

const DISGUISES: [Disguise; 2] = [
    Disguise {
        file_name: "en-XA.json",
        letters: "áƀçðéƒĝĥíĵķļɱñöþǫŕšţüṽŵẋýžÁƁÇÐÉƑĜĤÍĴĶĻṀÑÖÞǪŔŠŢÜṼŴẊÝŽ",
        is_padded: true,
    },
    // Real letters rather than an override, so that joining and reordering are exercised too.
    Disguise {
        file_name: "ar-XB.json",
        letters: "ابثدعفغهيجكلمنوپقرستحڤشخصزآٻٽذۃڦڠھېچگڵݥںۆڀڨڑښطځڥڜڅضژ",
        is_padded: false,
    },
];

pub fn run(project: &Project, options: &Pseudo, report: &mut Report) -> Outcome {
    let files = project.source()?;
    let source = Source::new(&files);
    let names = Names::of(&source, Usage::of(project, report).as_ref());
    let names: HashSet<_> = names.keys().collect();
    let source_file = project.source_file().path;
    let folder = options.output.as_deref().unwrap_or(folder_of(&source_file));
    for disguise in &DISGUISES {
        let file = LanguageFile::at(&folder.join(disguise.file_name)).expect("the name is a tag");
        let Some(locale) = report.passes(Locale::read_or_new(&file)) else { continue };
        let mut overwritten =
            locale.document.translations().filter(|(key, _)| is_goopt_key(key) == source.is_system);
        if !overwritten.all(|(_, text)| disguise.could_have_written(text)) {
            report.add(Site::file(&locale.path).error(Problem::Foreign));
            continue;
        }
        let translation = Translation::new(&source, &locale);
        let text_for = |key: &str, text: &str| disguise.text(text, names.contains(key));
        let mut update = Update::new(&translation);
        for entry in translation.extra.iter().filter(|e| is_goopt_key(e.key()) == source.is_system)
        {
            update.remove(entry.key());
        }
        for (number, message) in source.required() {
            for (slot, entry) in translation.texts[number].slots() {
                update.replace(entry, &text_for(message.key, message.texts.nearest(slot)));
            }
        }
        update.fill(|number| !source.messages[number].is_optional, text_for);
        let saved = update.save(project.writer, report);
        if report.passes(saved).is_some() {
            project.writer.confirm(&t!("write.done", shown(&locale.path)), report);
        }
    }
    Ok(())
}

impl Disguise {
    /// Placeholders stay as they are, and a name stays one word that can be typed.
    fn text(&self, text: &str, is_name: bool) -> String {
        if goopt_catalog::table::is_untranslated(text) {
            return text.to_owned();
        }
        let mut out = String::new();
        for piece in pieces(text) {
            match piece {
                Piece::Text("%") => out.push_str("%%"),
                Piece::Text(words) => out.extend(words.chars().map(|letter| self.letter(letter))),
                Piece::LonePercent(_) => out.push('%'),
                Piece::Placeholder(found) => out.push_str(found.written),
                Piece::OverLimit(written, _) => out.push_str(written),
            }
        }
        if !self.is_padded {
            return out;
        }
        let padding = (text.chars().count() * 2).div_ceil(5);
        match is_name {
            true => out + &"ẋ".repeat(padding),
            false => format!("[{out} {}]", "·".repeat(padding)),
        }
    }

    /// JSON has no comment to mark a file as generated, so its texts have to tell: they have the
    /// padding, and no letter that is still to be disguised.
    fn could_have_written(&self, text: &str) -> bool {
        let has_padding = text.ends_with('ẋ') || (text.starts_with('[') && text.ends_with("·]"));
        let unpadded = Self { is_padded: false, ..*self };
        (has_padding || !self.is_padded) && unpadded.text(text, false) == text
    }

    fn letter(&self, plain: char) -> char {
        let position = ('a'..='z').chain('A'..='Z').position(|letter| letter == plain);
        position.and_then(|position| self.letters.chars().nth(position)).unwrap_or(plain)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_two_letters_look_alike_so_no_names_come_to_clash() {
        for disguise in &DISGUISES {
            let letters: HashSet<_> = disguise.letters.chars().filter(|c| !c.is_ascii()).collect();
            assert_eq!(letters.len(), 52, "{}", disguise.file_name);
        }
    }

    #[test]
    fn placeholders_survive() {
        assert_eq!(DISGUISES[0].text("%[2]s at 5%% or 7%", false), "[%[2]s áţ 5%% öŕ 7% ········]");
    }
}
