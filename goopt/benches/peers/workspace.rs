//! Writing, building and measuring the programs.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::time::Instant;

use crate::Result;
use crate::workload::Line;

/// A package with one binary.
pub struct Package {
    pub name: String,
    pub dependencies: String,
    pub source: String,
    /// Further files, by their paths in the package.
    pub files: Vec<(String, String)>,
}

pub fn goopt_dependency(settings: &str) -> String {
    format!("goopt = {{ path = '{}'{settings} }}", env!("CARGO_MANIFEST_DIR"))
}

/// A `main` that runs `body`. Asked by a variable, it prints `values` and its peak memory; the
/// empty program has the same code, so that this cancels out.
pub fn main_function(body: &str, values: &str) -> String {
    format!(
        r#"fn main() {{
    {body}
    if std::env::var_os("SHOW").is_some() {{
        eprintln!("{{}}", std::fs::read_to_string("/proc/self/status").unwrap_or_default());
        println!("{{:?}}", {values});
    }}
}}
"#
    )
}

/// A built binary.
pub struct Program(PathBuf);

/// What one run takes, over a run with no arguments.
pub struct Cost {
    pub seconds: f64,
    pub kib: f64,
}

fn succeed(command: &mut Command) -> Result<Output> {
    let output =
        command.output().map_err(|error| format!("{:?}: {error}", command.get_program()))?;
    match output.status.success() {
        true => Ok(output),
        false => Err(String::from_utf8_lossy(&output.stderr).into()),
    }
}

/// Gives `command` the line's words, and no variable but its locale.
fn type_line<'a>(command: &'a mut Command, line: &Line) -> &'a mut Command {
    command.env_clear().env("LANG", line.locale).args(&line.words)
}

/// The CPU time of all the processes that this one has waited for.
fn cpu_seconds_of_children() -> Result<f64> {
    const TICKS_A_SECOND: f64 = 100.0;
    let status = fs::read_to_string("/proc/self/stat")?;
    // The user and system times of children are fields 16 and 17, and the name ends field 2.
    let (_, after_name) = status.rsplit_once(") ").ok_or("no name in /proc/self/stat")?;
    let ticks = after_name.split(' ').skip(13).take(2).map(str::parse::<f64>);
    Ok(ticks.sum::<std::result::Result<f64, _>>()? / TICKS_A_SECOND)
}

impl Program {
    fn shown(&self, line: &Line) -> Result<Output> {
        succeed(type_line(&mut Command::new(&self.0), line).env("SHOW", "1"))
    }

    /// Checks that the program accepts `line`, and prints `text`.
    pub fn expect(&self, line: &Line, text: &str) -> Result<()> {
        self.expect_in(self.shown(line)?.stdout, text)
    }

    /// Checks that the program refuses `line`, with `text` in its error.
    pub fn expect_refusal(&self, line: &Line, text: &str) -> Result<()> {
        let output = type_line(&mut Command::new(&self.0), line).output()?;
        if output.status.success() {
            return Err(format!("{} accepted {:?}", self.0.display(), line.words).into());
        }
        self.expect_in(output.stderr, text)
    }

    fn expect_in(&self, printed: Vec<u8>, text: &str) -> Result<()> {
        let printed = String::from_utf8(printed)?;
        match printed.contains(text) {
            true => Ok(()),
            false => Err(format!("{} printed {printed}, not {text}", self.0.display()).into()),
        }
    }

    pub fn cost(&self, line: &Line) -> Result<Cost> {
        let (loaded, idle) = (self.whole_cost(line)?, self.whole_cost(&Line::empty())?);
        Ok(Cost { seconds: loaded.seconds - idle.seconds, kib: loaded.kib - idle.kib })
    }

    /// The time is the least of 30 runs.
    fn whole_cost(&self, line: &Line) -> Result<Cost> {
        let mut command = Command::new(&self.0);
        type_line(&mut command, line);
        let mut seconds = f64::INFINITY;
        for _ in 0..30 {
            let start = Instant::now();
            succeed(&mut command)?;
            seconds = seconds.min(start.elapsed().as_secs_f64());
        }
        let status = String::from_utf8(self.shown(line)?.stderr)?;
        let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:"));
        let kib = peak.ok_or("no peak memory in /proc")?.trim_end_matches("kB").trim().parse()?;
        Ok(Cost { seconds, kib })
    }
}

pub struct Workspace {
    folder: PathBuf,
    empty: Program,
}

fn empty_package() -> Package {
    let source = main_function("", "()");
    Package { name: "empty".into(), dependencies: String::new(), source, files: Vec::new() }
}

impl Workspace {
    pub fn create() -> Result<Self> {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).with_file_name("peers");
        let mut workspace = Self { folder, empty: Program(PathBuf::new()) };
        workspace.empty = workspace.build(&empty_package())?;
        Ok(workspace)
    }

    /// Each package stands alone, so that none turns on a feature for another.
    fn cargo(&self, package: &Package, arguments: &[&str], target: &str) -> Result<Output> {
        let root = self.folder.join(&package.name);
        let manifest = format!(
            "[package]\nname = \"{}\"\nedition = \"2024\"\n[workspace]\n[profile.release]\nstrip = true\n\
             [lints.rust]\ndead_code = \"allow\"\n[dependencies]\n{}\n",
            package.name, package.dependencies
        );
        let own = [
            ("Cargo.toml".to_owned(), manifest),
            ("src/main.rs".to_owned(), package.source.clone()),
        ];
        for (path, text) in own.iter().chain(&package.files) {
            let path = root.join(path);
            // An unchanged file keeps its time, so that a second run builds only what changed.
            if !fs::read_to_string(&path).is_ok_and(|old| old == *text) {
                fs::create_dir_all(path.parent().unwrap_or(&root))?;
                fs::write(path, text)?;
            }
        }
        // The versions are the repository's, so that a new release of clap cannot move the budget.
        fs::copy(concat!(env!("CARGO_MANIFEST_DIR"), "/../Cargo.lock"), root.join("Cargo.lock"))?;
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(arguments).current_dir(root).env("CARGO_TARGET_DIR", self.folder.join(target));
        succeed(cargo.env_remove("CARGO_MAKEFLAGS"))
    }

    pub fn build(&self, package: &Package) -> Result<Program> {
        self.cargo(package, &["build", "--release"], "target")?;
        Ok(Program(self.folder.join("target/release").join(&package.name)))
    }

    /// How many crates the package depends on, directly or not, to build and to run.
    pub fn crates(&self, package: &Package) -> Result<usize> {
        let arguments = ["tree", "--edges=normal,build", "--prefix=none", "--no-dedupe"];
        let tree = String::from_utf8(self.cargo(package, &arguments, "target")?.stdout)?;
        Ok(tree.lines().skip(1).collect::<HashSet<_>>().len())
    }

    /// The CPU seconds of a debug build.
    fn debug_build(&self, package: &Package, settings: &[&str]) -> Result<f64> {
        let before = cpu_seconds_of_children()?;
        self.cargo(package, &[&["build"], settings].concat(), "debug")?;
        Ok(cpu_seconds_of_children()? - before)
    }

    /// The CPU seconds of a debug build from nothing.
    pub fn clean_build(&self, package: &Package) -> Result<f64> {
        let seconds = |package| -> Result<f64> {
            self.cargo(package, &["fetch"], "debug")?;
            self.cargo(package, &["clean"], "debug")?;
            // Cargo keeps incremental state for goopt, a path dependency here, but for no peer.
            self.debug_build(package, &["--config=profile.dev.incremental=false"])
        };
        Ok(seconds(package)? - seconds(&empty_package())?)
    }

    /// The CPU seconds of a debug build after a line was added to `main`.
    pub fn rebuild(&self, package: Package) -> Result<f64> {
        let seconds = |mut package: Package| -> Result<f64> {
            self.debug_build(&package, &[])?;
            package.source = package.source.replace("fn main() {", "fn main() {\n    println!();");
            self.debug_build(&package, &[])
        };
        Ok(seconds(package)? - seconds(empty_package())?)
    }

    pub fn kib(&self, program: &Program) -> Result<f64> {
        let (whole, empty) = (fs::metadata(&program.0)?.len(), fs::metadata(&self.empty.0)?.len());
        Ok(whole.saturating_sub(empty) as f64 / 1024.0)
    }

    pub fn instructions(&self, program: &Program, line: &Line) -> Result<u64> {
        Ok(self.callgrind(program, line)?.saturating_sub(self.callgrind(&self.empty, line)?))
    }

    fn callgrind(&self, program: &Program, line: &Line) -> Result<u64> {
        // Start-up code reads the program's path, so all run under the same one.
        let (copy, profile) = (self.folder.join("program"), self.folder.join("callgrind.out"));
        fs::copy(&program.0, &copy)?;
        let mut valgrind = Command::new("valgrind");
        valgrind.arg("--tool=callgrind").arg(format!("--callgrind-out-file={}", profile.display()));
        // Every Rust program finds its stack by reading `/proc/self/maps`. How long that takes
        // depends only on where the linker has put the segments, so it is not counted.
        valgrind.args(["--toggle-collect=pthread_getattr_np*", "--collect-atstart=yes"]);
        type_line(valgrind.arg(copy), line)
            .envs(std::env::var_os("PATH").map(|path| ("PATH", path)));
        // The status is not looked at: some lines are mistyped, and some peers fail after help.
        valgrind.output().map_err(|error| format!("valgrind: {error}"))?;
        let profile = fs::read_to_string(profile)?;
        let total = profile.lines().find_map(|line| line.strip_prefix("summary: "));
        Ok(total.ok_or("no summary in the profile")?.trim().parse()?)
    }
}
