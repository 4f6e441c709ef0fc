use crate::page::{Page, book, pages};

/// Links to the web are not followed.
fn leads_somewhere(page: &Page, target: &str) -> bool {
    if target.starts_with("https://") {
        return true;
    }
    let Some(file) = page.resolve(target) else { return false };
    // The built book holds nothing from outside its folder.
    if page.is_in_book() && !file.starts_with(book()) {
        return false;
    }
    let anchor = target.split_once('#').map(|(_, anchor)| anchor.to_owned());
    anchor.is_none_or(|anchor| Page::read(&file).anchors.contains(&anchor))
}

#[test]
fn no_link_is_broken() {
    let mut broken = Vec::new();
    for page in pages() {
        let targets = page.targets.iter().filter(|target| !leads_somewhere(&page, target));
        broken.extend(targets.map(|target| format!("{}: {target}", page.path.display())));
    }
    assert!(broken.is_empty(), "{broken:#?}");
}

#[test]
fn each_kind_of_broken_link_is_found() {
    let page = Page::read(&book().join("errors.md"));
    for target in ["help.md", "help.md#styles", "#stop", "images/help.png"] {
        assert!(leads_somewhere(&page, target), "{target}");
    }
    for target in ["none.md", "help.md#none", "#styles", "../../README.md"] {
        assert!(!leads_somewhere(&page, target), "{target}");
    }
}
