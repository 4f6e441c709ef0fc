use std::fs;

use crate::page::{Page, book, pages, repository};

#[test]
fn every_page_has_its_samples_tested() {
    let tested: Vec<_> = pages().map(|page| page.path).collect();
    for entry in fs::read_dir(book()).unwrap() {
        let path = entry.unwrap().path();
        let is_exempt = path.ends_with("SUMMARY.md") || path.ends_with("images");
        assert!(is_exempt || tested.contains(&path), "add {} to samples.rs", path.display());
    }
}

#[test]
fn every_page_is_in_the_summary_and_the_readme() {
    for list in [book().join("SUMMARY.md"), repository().join("README.md")] {
        let list = Page::read(&list);
        for page in pages().filter(Page::is_in_book) {
            let (missing, from) = (page.path.display(), list.path.display());
            assert!(list.links_to(&page), "add {missing} to {from}");
        }
    }
}

#[test]
fn no_block_escapes_its_test() {
    for page in pages() {
        for block in &page.blocks {
            let is_transcript = page.text[block.body.clone()].starts_with("$ ");
            let labels: &[_] = match is_transcript {
                true => &["console"],
                false => &["rust", "rust,no_run", "json", "sh", "text", "toml"],
            };
            assert!(labels.contains(&&*block.label), "{}: use {labels:?}", page.place(block));
        }
    }
}

#[test]
fn the_minimum_rust_version_is_the_manifests() {
    let version = concat!("Rust ", env!("CARGO_PKG_RUST_VERSION"));
    assert!(Page::read(&book().join("formats.md")).text.contains(version));
}
