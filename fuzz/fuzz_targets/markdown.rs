//! Markdown in help. An input is the description of a program or of its flag.
//!
//! - Help, the man page and the Markdown page each show every letter of the text.
//! - A text in which the macros see no markup is shown character for character.
//! - No page holds a control character or a bidi override.
//! - Only code or a table makes a line of help wider than the terminal.
//! - The man page has only goopt's own requests and escapes, and closes what it opens.
//! - A CommonMark reader finds only goopt's own HTML in the Markdown page, and no image.

#![no_main]

use std::collections::BTreeMap;
use std::sync::LazyLock;

use goopt::help::Section;
use goopt::{Command, Flag, Parser};
use goopt_catalog::markup::may_have_markup;
use pulldown_cmark::{Event, Options, Tag};
use regex_lite::Regex;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

/// The markup whose letters are not shown: the language of fenced code, the title of a link, and
/// the name by which a link finds its URL.
static UNSHOWN: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r#"(?m)(```|~~~).*| ".*\)|\]\[.*\]|(^|[\x{2028}\x{2029}])\s*\[.*\]: "#).unwrap()
});

/// The letters that the pages have with a description of no letters: the program's, and the flag's.
static OWN_LETTERS: LazyLock<[[Letters; 3]; 2]> = LazyLock::new(|| {
    [false, true].map(|of_flag| pages(&parser(".", of_flag)).map(|page| letters(&page)))
});

type Letters = BTreeMap<char, usize>;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let is_of_flag = text.len() % 2 == 1;
    let parser = parser(text, is_of_flag);
    let (pages, expected) = (pages(&parser), expected_letters(text));
    for (page, own) in pages.iter().zip(&OWN_LETTERS[usize::from(is_of_flag)]) {
        let shown = letters(page);
        for (letter, count) in &expected {
            let least = own.get(letter).unwrap_or(&0) + count;
            assert!(shown.get(letter) >= Some(&least), "{letter} is lost in\n{page}");
        }
        check_controls(page);
    }
    check_width(text, &pages[0]);

    let help = parser.help("").unwrap();
    let is_printable = text.bytes().all(|byte| matches!(byte, b' '..=b'~' | b'\n'));
    if !is_of_flag && is_printable && !may_have_markup(text) {
        let shown = help.section(Section::Description).to_string();
        assert_eq!(shown.replace([' ', '\n'], ""), text.replace([' ', '\n'], ""));
    } else if text.len().is_multiple_of(3) {
        check_controls(&help.language("ar").to_string());
    } else {
        check_controls(&help.short().to_string());
    }
});

fn columns(text: &str) -> usize {
    20 + text.len() % 41
}

fn parser(text: &str, is_of_flag: bool) -> Parser {
    let (root, flag) = (Command::new("app"), Flag::switch("flag"));
    let root = match is_of_flag {
        true => root.flag(flag.desc(text.to_owned())),
        false => root.flag(flag).desc(text.to_owned()),
    };
    // The visual mode joins Arabic letters into others, which would count as a loss.
    let bidi = if text.is_ascii() { "visual" } else { "marks" };
    Parser::new(root).environment([("GOOPT_BIDI", bidi), ("COLUMNS", &columns(text).to_string())])
}

/// The text of the help, of the man page and of the Markdown page.
fn pages(parser: &Parser) -> [String; 3] {
    let help = parser.help("").unwrap().to_string();
    [help, read_roff(&parser.man_page("en")), read_markdown(&parser.markdown("en"))]
}

/// How often a text has each letter and digit. A man page has its headings in capitals.
fn letters(text: &str) -> Letters {
    let mut counts = BTreeMap::new();
    for letter in text.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_uppercase) {
        *counts.entry(letter).or_default() += 1;
    }
    counts.retain(|letter, _| letter.is_alphanumeric());
    counts
}

fn expected_letters(text: &str) -> Letters {
    let mut expected = letters(&UNSHOWN.replace_all(text, ""));
    // A link whose words are its URL shows them once, and so do two definitions of one URL.
    if text.contains("](") || text.contains("]: ") {
        expected.values_mut().for_each(|count| *count = 1);
    }
    expected
}

fn check_controls(page: &str) {
    let is_obeyed = |c: char| c.is_control() || ('\u{2028}'..='\u{202e}').contains(&c);
    for line in page.split('\n') {
        assert!(!line.contains(is_obeyed), "{line:?}");
        let opened = line.matches(['\u{2066}', '\u{2067}', '\u{2068}']).count();
        assert_eq!(opened, line.matches('\u{2069}').count(), "{line:?}");
    }
}

fn check_width(text: &str, help: &str) {
    let columns = columns(text);
    let starts_code = |line: &str| line.starts_with([' ', '\t']);
    let has_code = text.split(['\n', '\u{2028}', '\u{2029}']).any(starts_code);
    if !has_code && !["```", "~~~", "|"].iter().any(|mark| text.contains(mark)) {
        // Terminals differ on whether a sequence such as a flag emoji is measured whole.
        let width = |line: &str| line.width().min(line.chars().filter_map(|c| c.width()).sum());
        assert!(help.lines().all(|line| width(line) <= columns), "over {columns}:\n{help}");
    }
}

/// The text of a man page, without its requests and escapes.
fn read_roff(page: &str) -> String {
    let (mut text, mut open) = (String::new(), Vec::new());
    // The first six lines are the same for every description.
    for mut line in page.split_terminator('\n').skip(6) {
        if line.starts_with(['.', '\'']) {
            let request;
            (request, line) = line.split_once(' ').unwrap_or((line, ""));
            match request {
                ".RS" | ".EX" => open.push(request),
                ".RE" => assert_eq!(open.pop(), Some(".RS"), "{page}"),
                ".EE" => assert_eq!(open.pop(), Some(".EX"), "{page}"),
                ".SH" | ".SS" | ".TP" | ".PP" | ".IP" | ".br" | ".sp" => {}
                _ => panic!("{request} in\n{page}"),
            }
        }
        while let Some((before, after)) = line.split_once('\\') {
            let escapes = "& e - : fB fI fR (aq (dq (ga (ti (ha (bu";
            let rest = escapes.split(' ').find_map(|escape| after.strip_prefix(escape));
            text += before;
            line = rest.unwrap_or_else(|| panic!("\\{after} in\n{page}"));
        }
        text.extend([line, "\n"]);
    }
    assert!(open.is_empty(), "{page}");
    text
}

/// The text of a Markdown page, with its URLs and the numbers of its lists.
fn read_markdown(page: &str) -> String {
    check_controls(page);
    let mut text = String::new();
    for (event, range) in
        pulldown_cmark::Parser::new_ext(page, Options::ENABLE_TABLES).into_offset_iter()
    {
        match event {
            Event::Text(words) | Event::Code(words) => text += &words,
            Event::Start(Tag::Link { dest_url, .. }) => text += &dest_url,
            Event::Start(Tag::Item) => text.extend(page[range].split_whitespace().next()),
            Event::Start(Tag::Image { .. }) => panic!("an image in\n{page}"),
            Event::Html(tag) | Event::InlineHtml(tag) => {
                assert!(["<em>", "</em>", "<strong>", "</strong>"].contains(&&*tag), "{page}");
            }
            Event::End(_) | Event::SoftBreak | Event::HardBreak => text.push('\n'),
            _ => {}
        }
    }
    text
}
