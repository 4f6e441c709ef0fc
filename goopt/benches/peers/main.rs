//! goopt beside its peers: instructions, size and build time, each over an empty program.
//!
//! `cargo bench -p goopt --bench peers` writes the same programs for each library under
//! `target/peers`, builds them, checks that they parse to the same values, and prints a table. It
//! needs valgrind. Words after `--` choose sections: `small`, `large`, `message`, `languages`,
//! `arguments` and `build`. With `goopt` among them the peers are left out.

mod locales;
mod messages;
mod parsers;
mod table;
mod workload;
mod workspace;

use std::error::Error;

use parsers::Library;
use table::Table;
use workload::Workload;
use workspace::{Program, Workspace};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const SECTIONS: [&str; 6] = ["small", "large", "message", "languages", "arguments", "build"];

fn main() -> Result<()> {
    let words: Vec<String> = std::env::args().skip(1).collect();
    let has = |word: &str| words.iter().any(|given| given == word);
    // `cargo test --all-targets` runs a bench without `--bench`, and should not wait for it.
    if !has("--bench") {
        return Ok(());
    }
    let is_chosen = |section| has(section) || !SECTIONS.into_iter().any(has);
    let with_peers = !has("goopt");
    let libraries = if with_peers { &Library::ALL[..] } else { &Library::ALL[..1] };
    let mut bench = Bench { workspace: Workspace::create()?, table: Table::default() };

    if is_chosen("small") {
        bench.parsers(&Workload::small(), libraries)?;
        let lean = bench.workspace.build(&parsers::derive_only(&Workload::small()))?;
        bench.table.set("Size, small, only `derive` (KiB)", "goopt", bench.workspace.kib(&lean)?);
    }
    if is_chosen("large") {
        bench.parsers(&Workload::large(), libraries)?;
    }
    if is_chosen("message") {
        bench.one_message(with_peers)?;
    }
    if is_chosen("languages") {
        bench.more_languages()?;
    }
    if is_chosen("arguments") {
        bench.more_arguments(libraries)?;
    }
    if is_chosen("build") {
        bench.build_times(libraries)?;
    }
    print!("{}", bench.table);
    Ok(())
}

struct Bench {
    workspace: Workspace,
    table: Table,
}

impl Bench {
    fn parsers(&mut self, workload: &Workload, libraries: &[Library]) -> Result<()> {
        let size = workload.name;
        for &library in libraries {
            let program = self.workspace.build(&parsers::package(library, workload, 10))?;
            let mut lines = vec![("Parse", workload.line(false))];
            if library == Library::Goopt {
                lines.push(("Parse with translated names", workload.line(true)));
            }
            for (measure, line) in lines {
                program.expect(&line, &workload.expected())?;
                self.instructions(&format!("{measure}, {size}"), library.name(), &program, &line)?;
            }
            let help = ["--help".to_owned()];
            if library == Library::Goopt {
                program.expect(&help, locales::GERMAN_MARK)?;
            }
            self.instructions(&format!("`--help`, {size}"), library.name(), &program, &help)?;
            self.table.set(
                &format!("Size, {size} (KiB)"),
                library.name(),
                self.workspace.kib(&program)?,
            );
        }
        Ok(())
    }

    fn one_message(&mut self, with_peers: bool) -> Result<()> {
        for (library, package) in
            messages::packages().into_iter().take(if with_peers { 3 } else { 1 })
        {
            let program = self.workspace.build(&package)?;
            program.expect(&[], &messages::expected())?;
            self.instructions("One message of 2,000 x 10", library, &program, &[])?;
            self.table.set(
                "Size, 2,000 x 10 messages (KiB)",
                library,
                self.workspace.kib(&program)?,
            );
        }
        Ok(())
    }

    fn more_languages(&mut self) -> Result<()> {
        let workload = Workload::small();
        for (count, noun) in [(1, "language"), (50, "languages")] {
            let program =
                self.workspace.build(&parsers::package(Library::Goopt, &workload, count))?;
            let measure = format!("Parse, small, {count} {noun}");
            self.instructions(&measure, "goopt", &program, &workload.line(false))?;
        }
        Ok(())
    }

    fn more_arguments(&mut self, libraries: &[Library]) -> Result<()> {
        for &library in libraries.iter().filter(|library| library.is_linear()) {
            let program =
                self.workspace.build(&parsers::package(library, &Workload::small(), 10))?;
            let [few, many] =
                [10_000, 100_000].map(|count| program.cost(&vec!["file".to_owned(); count]));
            let (few, many) = (few?, many?);
            for (what, ratio) in
                [("time", many.seconds / few.seconds), ("memory", many.kib / few.kib)]
            {
                let measure = format!("100,000 arguments against 10,000, {what}");
                self.table.set(&measure, library.name(), format!("{ratio:.1} x"));
            }
        }
        Ok(())
    }

    fn build_times(&mut self, libraries: &[Library]) -> Result<()> {
        let workload = Workload::small();
        for &library in libraries {
            let seconds = self.workspace.clean_build(&parsers::package(library, &workload, 10))?;
            self.table.set("Clean debug build, small (s)", library.name(), format!("{seconds:.1}"));
        }
        let seconds = self.workspace.clean_build(&parsers::derive_only(&workload))?;
        self.table.set("Clean debug build, only `derive` (s)", "goopt", format!("{seconds:.1}"));
        Ok(())
    }

    fn instructions(
        &mut self,
        measure: &str,
        library: &str,
        program: &Program,
        line: &[String],
    ) -> Result<()> {
        let thousands = self.workspace.instructions(program, line)? as f64 / 1000.0;
        let digits = usize::from(thousands < 100.0);
        self.table.set(
            &format!("{measure} (k instructions)"),
            library,
            format!("{thousands:.digits$}"),
        );
        Ok(())
    }
}
