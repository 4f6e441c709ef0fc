//! Follows each page from top to bottom: saves its files, types its `$ ` lines and compares.
//!
//! With `UPDATE_TRANSCRIPTS=1` the pages get the real output instead.

use std::{env, fs};

use crate::page::{Page, pages};
use crate::shell::Shell;

fn builds_a_package(page: &Page) -> bool {
    page.text.contains("\n$ cargo ")
}

/// Returns the differences.
fn follow(page: Page) -> Vec<String> {
    let (mut shell, mut differences) = (Shell::new(), Vec::new());
    let (mut updated, mut copied) = (String::new(), 0);
    for block in &page.blocks {
        let shown = &page.text[block.body.clone()];
        if let Some(file) = &block.file {
            shell.save(file, shown);
        } else if block.label == "console" {
            let lines = shown.lines().filter_map(|line| line.strip_prefix("$ "));
            let real: String = lines.map(|line| format!("$ {line}\n{}", shell.run(line))).collect();
            if !real.lines().map(str::trim_end).eq(shown.lines().map(str::trim_end)) {
                differences
                    .push(format!("{} shows\n{shown}\nbut gives\n{real}", page.place(block)));
                updated.extend([&page.text[copied..block.body.start], real.trim_end(), "\n"]);
                copied = block.body.end;
            }
        }
    }
    if !differences.is_empty() && env::var_os("UPDATE_TRANSCRIPTS").is_some() {
        fs::write(&page.path, updated + &page.text[copied..]).unwrap();
        differences.clear();
    }
    differences
}

fn check(pages: impl Iterator<Item = Page>) {
    let pages: Vec<_> = pages.filter(|page| page.text.contains("```console")).collect();
    assert!(!pages.is_empty());
    let differences: Vec<_> = pages.into_iter().flat_map(follow).collect();
    assert!(differences.is_empty(), "\n{}", differences.join("\n"));
}

#[test]
fn the_programs_print_what_the_pages_show() {
    check(pages().filter(|page| !builds_a_package(page)));
}

#[test]
#[ignore = "needs cargo"]
fn the_tutorials_work_as_written() {
    check(pages().filter(builds_a_package));
}
