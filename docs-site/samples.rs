//! Makes each Rust sample of the manual and the READMEs a doctest.
//!
//! A sample that names the folder `locales` gets the one beside this file.

macro_rules! pages {
    ($($module:ident: $file:literal,)*) => {
        $(#[cfg(doctest)] #[doc = include_str!($file)] mod $module {})*

        /// The files whose samples are tested, relative to this package.
        pub const PAGES: &[&str] = &[$($file),*];
    };
}

pages! {
    readme: "../README.md",
    crate_readme: "../goopt/README.md",
    adding_a_language: "src/adding-a-language.md",
    architecture: "src/architecture.md",
    attributes: "src/attributes.md",
    bundles: "src/bundles.md",
    callbacks: "src/callbacks.md",
    clap_bridge: "src/clap-bridge.md",
    completion: "src/completion.md",
    defining: "src/defining.md",
    errors: "src/errors.md",
    extracting: "src/extracting.md",
    flags: "src/flags.md",
    findings: "src/findings.md",
    formats: "src/formats.md",
    from_clap: "src/from-clap.md",
    from_go: "src/from-go.md",
    getting_started: "src/getting-started.md",
    glossary: "src/glossary.md",
    help: "src/help.md",
    introduction: "src/introduction.md",
    libraries: "src/libraries.md",
    man_pages: "src/man-pages.md",
    performance: "src/performance.md",
    platforms: "src/platforms.md",
    positionals: "src/positionals.md",
    right_to_left: "src/right-to-left.md",
    scanning: "src/scanning.md",
    sources: "src/sources.md",
    teams: "src/teams.md",
    tool: "src/tool.md",
    translating: "src/translating.md",
    translators: "src/translators.md",
    validation: "src/validation.md",
    wrapping: "src/wrapping.md",
}
