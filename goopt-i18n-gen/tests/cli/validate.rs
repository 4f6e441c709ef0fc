use crate::sandbox::{DE, EN, MAIN, Sandbox};

const NONE: [&str; 0] = [];

fn findings(source: &str, tag: &str, translation: &str) -> Vec<String> {
    Sandbox::with(&[(EN, source), (&format!("locales/{tag}.json"), translation)]).findings("")
}

#[test]
fn placeholders_must_match_in_any_order() {
    let source =
        r#"{"a": "%s", "b": "%s %d", "c": "%[2]s%[1]s", "d": "%s", "e": "%s %s", "f.desc": "%s"}"#;
    let german = r#"{"a": "%s %s", "b": "%s", "c": "%2]s%[1]s", "d": "%d", "e": "%2$s %1$s", "f.desc": "x"}"#;
    assert_eq!(
        findings(source, "de", german),
        [
            "!placeholder-added a",
            "!placeholder-lost b",
            "!placeholder-misspelt c",
            "!placeholder-type d"
        ],
    );
    assert_eq!(findings(r#"{"a": "%2000s"}"#, "en-GB", "{}"), ["!placeholder-limit a"]);
}

#[test]
fn a_plural_needs_the_forms_of_whole_numbers() {
    let source = r#"{"n": {"one": "%d file", "other": "%d files"}}"#;
    assert_eq!(findings(source, "ru", r#"{"n": {"one": "%d", "few": "%d", "many": "%d"}}"#), NONE);
    assert_eq!(findings(source, "fr", r#"{"n_one": "%d fichier", "n_other": "%d"}"#), NONE);
    assert_eq!(findings(source, "pl", r#"{"n": {"one": "%d", "many": "%d"}}"#), ["!plural-form n"]);
    assert_eq!(
        findings(source, "de", r#"{"n": "%d", "n_one": "%d", "n_other": "%d"}"#),
        ["extra n"]
    );
    assert_eq!(findings(r#"{"n": "%d"}"#, "de", r#"{"n": {"one": "%d", "other": "%d"}}"#), NONE);
}

#[test]
fn missing_translations_are_errors_unless_allowed() {
    let source = r#"{"a": "A", "b": "B", "c": "C", "d": "D"}"#;
    let sandbox = Sandbox::with(&[(EN, source), (DE, r#"{"b": "", "c": null, "d": "[TODO] D"}"#)]);
    let found = ["missing a", "untranslated b", "untranslated c", "untranslated d"];
    assert_eq!(sandbox.findings(""), found.map(|found| format!("!{found}")));
    assert_eq!(sandbox.findings("--allow-missing"), found);
    sandbox.run("validate --allow-missing --strict").exits(1);
}

#[test]
fn a_region_inherits_and_a_gap_is_reported_once() {
    let sandbox = Sandbox::with(&[(EN, r#"{"a": "A", "b": "B"}"#), (DE, r#"{"a": "x"}"#)]);
    sandbox.write("locales/de-CH.json", "{}");
    assert_eq!(sandbox.findings(""), ["!missing b"]);
    assert_eq!(sandbox.findings("-i locales/de-CH.json"), ["!missing b"]);
}

#[test]
fn names_are_guessed_when_nothing_is_scanned() {
    let source = r#"{"x.a.name": "a", "x.b.name": "b", "x.c.name": "c", "x.d.name": "d", "y.a.name": "a", "user.name": "Full name"}"#;
    let german = r#"{"x.a.name": "é", "x.b.name": "e\u0301", "x.c.name": "-c", "x.d.name": "a", "y.a.name": "é", "user.name": "Voller Name"}"#;
    let found = ["!name-clash x.b.name", "!untypable-name x.c.name", "!name-clash x.d.name"];
    assert_eq!(findings(source, "de", german), found);
}

#[test]
fn the_sources_say_what_is_a_name() {
    let code =
        r#"#[derive(goopt::Args)] struct App { #[goopt(namekey = "odd")] a: bool, plain: bool }"#;
    let sandbox =
        Sandbox::with(&[(MAIN, code), (EN, r#"{"odd": "a"}"#), (DE, r#"{"odd": "plain"}"#)]);
    assert_eq!(sandbox.findings(""), ["!name-clash odd"]);
    assert_eq!(sandbox.findings("-i locales"), NONE);
}

#[test]
fn the_sources_are_held_against_the_source_locale() {
    let code =
        r#"fn main() { t!("absent"); t!("two", 1); t!("n"); t!(key); t!("goopt.msg.commands"); }"#;
    let source =
        r#"{"two": "%s %s", "n_one": "one", "n_other": "more", "idle": "x", "dyn.a": "x"}"#;
    let sandbox = Sandbox::with(&[(MAIN, code), ("src/bad.rs", "fn ("), (EN, source)]);
    assert_eq!(
        sandbox.findings("--keep dyn.*"),
        ["!unreadable -", "!absent absent", "!arguments two", "!arguments n", "unused idle"],
    );
}

#[test]
fn overrides_are_held_against_goopts_english() {
    let source = r#"{"a": "A", "goopt.msg.optional": "may"}"#;
    let german = r#"{"a": "x", "goopt.error.flag_not_found": "Nein", "goopt.msg.typo": "x"}"#;
    let found = ["!placeholder-lost goopt.error.flag_not_found", "extra goopt.msg.typo"];
    assert_eq!(findings(source, "de", german), found);
}

#[test]
fn the_keys_of_the_clap_bridge_are_known() {
    let code = r#"fn main() { goopt::clap::parse::<Cli>(goopt::include_locales!("locales")); }"#;
    let source = r#"{"app.desc": "A", "flag.all.desc": "A", "flag.bare.desc": "B", "idle": "I"}"#;
    let german = source.replace('}', r#", "flag.all.name": "alle", "flag.bare.name": "all"}"#);
    let sandbox = Sandbox::with(&[(MAIN, code), (EN, source), (DE, &german)]);
    assert_eq!(sandbox.findings(""), ["unused idle", "!name-clash flag.bare.name"]);
}

#[test]
fn a_language_needs_its_feature() {
    let sandbox = Sandbox::with(&[(MAIN, ""), (EN, ""), (DE, ""), ("locales/es_MX.json", "")]);
    for (dependency, warnings) in [
        ("other = \"1\"", 0),
        ("goopt = \"0.1\"", 1),
        ("goopt = { version = \"0.1\", default-features = false }", 2),
        ("cli = { package = \"goopt\", features = [\"es\"] }", 0),
        ("goopt = \"0.1\"\n[features]\nall = [\"goopt/all-locales\"]", 0),
        ("goopt.workspace = true\n[workspace.dependencies]\ngoopt = { features = [\"es\"] }", 0),
    ] {
        sandbox.write("Cargo.toml", format!("[package]\n[dependencies]\n{dependency}"));
        assert_eq!(sandbox.findings(""), vec!["feature -"; warnings], "{dependency}");
    }
}

#[test]
fn one_bad_file_does_not_hide_the_rest() {
    let sandbox = Sandbox::with(&[(EN, r#"{"a": "A"}"#), (DE, "{\"a\": \"\",\n\"a\": \"\"}")]);
    for name in ["notes.json", "pt-BR.json", "pt_BR.json"] {
        sandbox.write(&format!("locales/{name}"), "{}");
    }
    let found = ["not-a-language -", "!unreadable -", "!duplicate-key a", "!missing a"];
    assert_eq!(sandbox.findings(""), found);
    sandbox.write(EN, "[]");
    sandbox.run("validate").exits(1).says("de.json:2:1").says("array");
}

#[test]
fn each_format_gives_place_key_cause_and_remedy() {
    let sandbox =
        Sandbox::with(&[(EN, r#"{"k\u001b": "%s"}"#), (DE, "{\n  \"k\\u001b\": \"x\"\n}")]);
    let human = sandbox.run("validate").says("error[placeholder-lost]").says("locales/de.json:2:3");
    assert!(!human.says(r"k\x1B").says("help: Put %s").stdout.contains('\u{1b}'));
    let start = "::error file=locales/de.json,line=2,col=3,title=placeholder-lost::";
    let github = sandbox.run("validate --format github").says(start).says("%0APut %25s");
    assert_eq!(github.stdout.lines().count(), 1);
    sandbox.run("validate --format json").says(r#""line":2"#).says(r#""remedy":"Put %s"#);
}

#[test]
fn a_pattern_may_be_expanded_by_the_shell() {
    let sandbox = Sandbox::with(&[(EN, r#"{"a": "A"}"#), (DE, ""), ("locales/fr.json", "")]);
    assert_eq!(sandbox.findings("-i locales/*.json").len(), 2);
    assert_eq!(sandbox.findings("-i locales/de.json locales/en.json locales/fr.json").len(), 2);
    sandbox.run("--input locales/en.json locales/de.json validate").exits(1).says("de.json");
}

#[test]
fn a_source_of_overrides_alone_is_not_goopts_own_file() {
    let german = r#"{"goopt.msg.commands": "x", "goopt.error.flag_not_found": "Nein"}"#;
    let found = findings(r#"{"goopt.msg.commands": "Verbs"}"#, "de", german);
    assert_eq!(found, ["!placeholder-lost goopt.error.flag_not_found"]);
}

#[test]
fn a_wrong_call_has_status_2() {
    let sandbox = Sandbox::with(&[(DE, "{}")]);
    sandbox.run("validate -i nowhere/*.json").exits(2).says("nowhere");
    sandbox.run("-s nowhere validate").exits(2).says("nowhere");
    sandbox.run("validate").exits(2).says("en.json");
    sandbox.run("validate --source-language german").exits(2).says("german");
    sandbox.run("validate --source-language de").exits(0);
    Sandbox::with(&[]).run("validate").exits(2).says("init");
}

#[test]
fn a_translated_name_cannot_be_one_of_goopts_own() {
    let code = r#"
        #[derive(goopt::Args)] #[goopt(namekey)]
        struct App { long: bool, style: bool, #[goopt(group)] db: Db, #[goopt(flatten)] more: More }
        #[derive(goopt::Args)] #[goopt(namekey)] struct Db { release: bool }
        #[derive(goopt::Args)] #[goopt(namekey)] struct More { find: bool }
        #[derive(goopt::Commands)] #[goopt(namekey)] enum Go { Aid, Release }"#;
    let german = r#"{"app.long.name": "lang", "app.style.name": "style", "db.release.name": "version",
        "more.find.name": "search", "go.aid.name": "help", "go.release.name": "version"}"#;
    let sandbox = Sandbox::with(&[(MAIN, code), (DE, german)]);
    sandbox.run("audit --write").exits(0);
    let clashes = ["app.long", "more.find", "go.aid"].map(|key| format!("!name-clash {key}.name"));
    assert_eq!(sandbox.findings(""), clashes);
}

#[test]
fn a_translated_name_is_held_against_the_flags_that_a_command_inherits() {
    let code = r#"
        #[derive(goopt::Args)] #[goopt(namekey)]
        struct App {
            gift: bool, quiet: bool, wide: bool, #[goopt(pos = 0)] file: String,
            #[goopt(flatten)] more: More, #[goopt(command)] go: Option<Go>,
        }
        #[derive(goopt::Args)] #[goopt(namekey)] struct More { fast: bool }
        #[derive(goopt::Commands)] #[goopt(namekey)]
        enum Go { Mix { poison: bool, quiet: bool, path: bool }, Rest { calm: bool }, Deep(Deep) }
        #[derive(goopt::Commands)] enum Deep { Last(Box<Last>), Again(Box<Deep>) }
        #[derive(goopt::Args)] #[goopt(namekey)] struct Last { almost: bool, breit: bool, toxin: bool }"#;
    let german = r#"{"app.quiet.name": "still", "app.wide.name": "breit", "app.file.name": "datei",
        "go.mix.poison.name": "gift", "go.mix.quiet.name": "still", "go.mix.path.name": "datei",
        "go.rest.calm.name": "still", "last.almost.name": "fast", "last.toxin.name": "poison"}"#;
    let sandbox = Sandbox::with(&[(MAIN, code), (DE, german)]);
    sandbox.run("audit --write").exits(0);
    let mut found = sandbox.findings("");
    found.retain(|finding| !finding.starts_with("!missing"));
    found.sort();
    let keys = ["app.wide", "go.mix.poison", "go.rest.calm", "last.almost"];
    assert_eq!(found, keys.map(|key| format!("name-shadowed {key}.name")));
}

#[test]
fn a_form_that_spells_out_its_count_numbers_the_other_placeholders() {
    let source = r#"{"n": {"one": "%s file in %s", "other": "%s files in %s"}}"#;
    let german = r#"{"n": {"one": "eine Datei in %s", "other": "%s Dateien in %s"}}"#;
    let sandbox = Sandbox::with(&[(EN, source), (DE, german)]);
    sandbox.run("validate").exits(1).says("n.one").says("%[2]s");
    sandbox.write(DE, german.replace("Datei in %s", "Datei in %[2]s"));
    assert_eq!(sandbox.findings(""), NONE);
}
