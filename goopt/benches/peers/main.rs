//! goopt beside its peers: instructions, size and build time, each over an empty program.
//!
//! `cargo bench -p goopt --bench peers` writes the same programs for each library under
//! `target/peers`, builds them, checks that they parse to the same values, and prints a table. It
//! needs valgrind. Words after `--` choose sections (see `SECTIONS`) and libraries, by their names.
//! The word `budget` measures only what `budget.rs` limits, and fails if a limit is passed.

mod budget;
mod locales;
mod messages;
mod parsers;
mod table;
mod workload;
mod workspace;

use std::error::Error;

use parsers::Library;
use table::{Table, Unit};
use workload::{Line, Workload};
use workspace::{Program, Workspace};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const SECTIONS: [&str; 8] =
    ["small", "large", "crates", "message", "languages", "arguments", "build", "rebuild"];

fn main() -> Result<()> {
    let mut words: Vec<String> = std::env::args().skip(1).collect();
    let is_budget = words.iter().any(|word| word == "budget");
    if is_budget {
        words = budget::CHOICE.map(String::from).into();
    } else if !words.iter().any(|word| word == "--bench") {
        // `cargo test --all-targets` runs a bench without `--bench`, and should not wait for it.
        return Ok(());
    }
    let has = |word: &str| words.iter().any(|given| given == word);
    let is_chosen = |section| has(section) || !SECTIONS.into_iter().any(has);
    let has_all_libraries = !Library::ALL.into_iter().any(|library| has(library.name()));
    let libraries = Library::ALL.into_iter();
    let libraries = libraries.filter(|library| has_all_libraries || has(library.name())).collect();
    let mut bench = Bench { workspace: Workspace::create()?, table: Table::default(), libraries };

    if is_chosen("small") {
        bench.parsers(&Workload::small())?;
    }
    if is_chosen("large") {
        bench.parsers(&Workload::large())?;
    }
    if is_chosen("crates") {
        bench.crates()?;
    }
    if is_chosen("message") {
        bench.one_message(has_all_libraries)?;
    }
    if is_chosen("languages") {
        bench.more_languages()?;
    }
    if is_chosen("arguments") {
        bench.more_arguments()?;
    }
    if is_chosen("build") {
        bench.clean_builds()?;
    }
    if is_chosen("rebuild") {
        bench.rebuilds()?;
    }
    print!("{}", bench.table);
    if is_budget { budget::check(&bench.table) } else { Ok(()) }
}

struct Bench {
    workspace: Workspace,
    table: Table,
    libraries: Vec<Library>,
}

impl Bench {
    fn parsers(&mut self, workload: &Workload) -> Result<()> {
        let size = workload.name;
        for library in self.libraries.clone() {
            let (name, is_goopt) = (library.name(), library == Library::Goopt);
            let program = self.workspace.build(&parsers::package(library, workload, 10))?;
            let mut lines = vec![("Parse", workload.line())];
            if is_goopt {
                let translated = workload.german_line();
                lines.push(("Translated names", translated.clone()));
                lines.push(("Names of another language", translated.typed_in("fr_FR.UTF-8")));
            }
            for (measure, line) in lines {
                program.expect(&line, &workload.expected())?;
                self.instructions(&format!("{measure}, {size}"), name, &program, &line)?;
            }

            if let Some((line, meant)) = workload.mistyped_command() {
                // Not every peer suggests a name.
                let suggests = is_goopt || library == Library::Clap;
                program.expect_refusal(&line, if suggests { &meant } else { "" })?;
                self.instructions(&format!("A mistyped command, {size}"), name, &program, &line)?;
            }

            let help = Line::of(["--help"]);
            if is_goopt {
                program.expect(&help, locales::GERMAN_MARK)?;
            }
            self.instructions(&format!("`--help`, {size}"), name, &program, &help)?;
            self.size(&format!("Size, {size}"), name, &program)?;
        }
        Ok(())
    }

    fn crates(&mut self) -> Result<()> {
        for &library in &self.libraries {
            let count =
                self.workspace.crates(&parsers::package(library, &Workload::small(), 10))?;
            self.table.set("Crates in `cargo tree`", Unit::Count, library.name(), count as f64);
        }
        Ok(())
    }

    fn one_message(&mut self, with_peers: bool) -> Result<()> {
        for (library, package) in
            messages::packages().into_iter().take(if with_peers { 3 } else { 1 })
        {
            let program = self.workspace.build(&package)?;
            program.expect(&Line::empty(), &messages::expected())?;
            self.instructions("One message of 2,000 x 10", library, &program, &Line::empty())?;
            self.size("Size, 2,000 x 10 messages", library, &program)?;
        }
        Ok(())
    }

    fn more_languages(&mut self) -> Result<()> {
        let workload = Workload::small();
        for (count, noun) in [(1, "language"), (50, "languages")] {
            let program =
                self.workspace.build(&parsers::package(Library::Goopt, &workload, count))?;
            let measure = format!("Parse, small, {count} {noun}");
            self.instructions(&measure, "goopt", &program, &workload.line())?;
        }
        let untranslated = self.workspace.build(&parsers::derive_only(&workload))?;
        self.size("Size, small, only `derive`", "goopt", &untranslated)
    }

    fn more_arguments(&mut self) -> Result<()> {
        for &library in self.libraries.iter().filter(|library| library.is_linear()) {
            let program =
                self.workspace.build(&parsers::package(library, &Workload::small(), 10))?;
            let [few, many] =
                [10_000, 100_000].map(|count| program.cost(&Line::of(vec!["file"; count])));
            let (few, many) = (few?, many?);
            for (what, ratio) in
                [("time", many.seconds / few.seconds), ("memory", many.kib / few.kib)]
            {
                let measure = format!("100,000 arguments against 10,000, {what}");
                self.table.set(&measure, Unit::Ratio, library.name(), ratio);
            }
        }
        Ok(())
    }

    fn clean_builds(&mut self) -> Result<()> {
        let workload = Workload::small();
        for &library in &self.libraries {
            let seconds = self.workspace.clean_build(&parsers::package(library, &workload, 10))?;
            self.table.set("Clean debug build, small", Unit::CpuSeconds, library.name(), seconds);
        }
        if self.libraries.contains(&Library::Goopt) {
            let seconds = self.workspace.clean_build(&parsers::derive_only(&workload))?;
            self.table.set("Clean debug build, only `derive`", Unit::CpuSeconds, "goopt", seconds);
        }
        Ok(())
    }

    fn rebuilds(&mut self) -> Result<()> {
        for workload in [Workload::small(), Workload::large()] {
            let measure = format!("Debug build after an edit, {}", workload.name);
            for &library in &self.libraries {
                let seconds = self.workspace.rebuild(parsers::package(library, &workload, 10))?;
                self.table.set(&measure, Unit::CpuSeconds, library.name(), seconds);
            }
        }
        Ok(())
    }

    fn instructions(
        &mut self,
        measure: &str,
        library: &str,
        program: &Program,
        line: &Line,
    ) -> Result<()> {
        let thousands = self.workspace.instructions(program, line)? as f64 / 1000.0;
        self.table.set(measure, Unit::ThousandInstructions, library, thousands);
        Ok(())
    }

    fn size(&mut self, measure: &str, library: &str, program: &Program) -> Result<()> {
        self.table.set(measure, Unit::Kib, library, self.workspace.kib(program)?);
        Ok(())
    }
}
