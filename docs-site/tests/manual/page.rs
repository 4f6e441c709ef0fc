//! What the tests need to know of a Markdown file.

use std::fs;
use std::ops::Range;
use std::path::{Path, PathBuf};

use pulldown_cmark::{BrokenLink, CodeBlockKind, Event, LinkType, Options, Parser, Tag, TagEnd};

pub struct Page {
    pub path: PathBuf,
    pub text: String,
    pub blocks: Vec<Block>,
    /// Of links and images.
    pub targets: Vec<String>,
    pub anchors: Vec<String>,
}

pub struct Block {
    /// What follows the opening fence.
    pub label: String,
    /// The lines between the fences, in the page's text.
    pub body: Range<usize>,
    /// From a comment `<!-- file: PATH -->` before the block: the reader saves it there.
    #[cfg_attr(not(unix), expect(dead_code, reason = "only Unix runs the transcripts"))]
    pub file: Option<String>,
}

pub fn package() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

pub fn repository() -> &'static Path {
    package().parent().unwrap()
}

pub fn pages() -> impl Iterator<Item = Page> {
    goopt_manual::PAGES.iter().map(|file| Page::read(&package().join(file)))
}

impl Page {
    pub fn read(path: &Path) -> Self {
        let text = fs::read_to_string(path).unwrap();
        let (mut blocks, mut targets, mut anchors) = (Vec::new(), Vec::new(), Vec::new());
        let (mut file, mut words) = (None, String::new());
        // `[text][label]` with no such label becomes a link to nowhere. `[TODO]` stays text.
        let undefined = |link: BrokenLink<'_>| {
            (link.link_type != LinkType::Shortcut)
                .then(|| (format!("[{}]", link.reference).into(), "".into()))
        };
        let parser =
            Parser::new_with_broken_link_callback(&text, Options::ENABLE_TABLES, Some(undefined));
        for (event, span) in parser.into_offset_iter() {
            match event {
                Event::Html(html) => {
                    let path = html.trim().strip_prefix("<!-- file: ");
                    file = path.and_then(|path| path.strip_suffix(" -->")).map(str::to_owned);
                }
                Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(label))) => {
                    let fenced = &text[span.clone()];
                    let after = |newline: Option<usize>| span.start + newline.unwrap() + 1;
                    let body = after(fenced.find('\n'))..after(fenced.trim_end().rfind('\n'));
                    blocks.push(Block { label: label.into_string(), body, file: file.take() });
                }
                Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) => {
                    targets.push(dest_url.into_string());
                }
                Event::Start(Tag::Heading { .. }) => words.clear(),
                Event::Text(text) | Event::Code(text) => words.push_str(&text),
                Event::End(TagEnd::Heading(_)) => anchors.push(anchor(&words)),
                _ => {}
            }
        }
        Self { path: path.canonicalize().unwrap(), text, blocks, targets, anchors }
    }

    /// The file that a link's target names, if it exists.
    pub fn resolve(&self, target: &str) -> Option<PathBuf> {
        match target.split('#').next()? {
            "" => Some(self.path.clone()),
            file => self.path.with_file_name(file).canonicalize().ok(),
        }
    }

    pub fn links_to(&self, other: &Self) -> bool {
        self.targets.iter().any(|target| self.resolve(target).as_ref() == Some(&other.path))
    }

    pub fn is_in_book(&self) -> bool {
        self.path.starts_with(book())
    }

    /// `path:line` of the block's first line.
    pub fn place(&self, block: &Block) -> String {
        format!("{}:{}", self.path.display(), self.text[..block.body.start].lines().count() + 1)
    }
}

pub fn book() -> PathBuf {
    package().join("src").canonicalize().unwrap()
}

/// As mdBook and GitHub make it.
fn anchor(heading: &str) -> String {
    let is_kept = |c: &char| c.is_alphanumeric() || " -_".contains(*c);
    heading.chars().filter(is_kept).collect::<String>().to_lowercase().replace(' ', "-")
}
