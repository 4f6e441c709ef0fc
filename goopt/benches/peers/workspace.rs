//! Writing, building and measuring the programs.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::time::Instant;

use crate::Result;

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

/// Every run is that of a German user, with no other variable.
fn in_germany(command: &mut Command) -> &mut Command {
    command.env_clear().env("LANG", "de_DE.UTF-8")
}

impl Program {
    fn shown(&self, line: &[String]) -> Result<Output> {
        succeed(in_germany(&mut Command::new(&self.0)).env("SHOW", "1").args(line))
    }

    pub fn expect(&self, line: &[String], text: &str) -> Result<()> {
        let printed = String::from_utf8(self.shown(line)?.stdout)?;
        match printed.contains(text) {
            true => Ok(()),
            false => Err(format!("{} printed {printed}, not {text}", self.0.display()).into()),
        }
    }

    pub fn cost(&self, line: &[String]) -> Result<Cost> {
        let (loaded, idle) = (self.whole_cost(line)?, self.whole_cost(&[])?);
        Ok(Cost { seconds: loaded.seconds - idle.seconds, kib: loaded.kib - idle.kib })
    }

    /// The time is the least of 30 runs.
    fn whole_cost(&self, line: &[String]) -> Result<Cost> {
        let mut command = Command::new(&self.0);
        in_germany(&mut command).args(line);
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
    fn cargo(&self, package: &Package, arguments: &[&str], target: &str) -> Result<()> {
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
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(arguments).current_dir(root).env("CARGO_TARGET_DIR", self.folder.join(target));
        succeed(cargo.env_remove("CARGO_MAKEFLAGS")).map(drop)
    }

    pub fn build(&self, package: &Package) -> Result<Program> {
        self.cargo(package, &["build", "--release"], "target")?;
        Ok(Program(self.folder.join("target/release").join(&package.name)))
    }

    /// The seconds of a debug build from nothing, the least of three.
    pub fn clean_build(&self, package: &Package) -> Result<f64> {
        let seconds = |package| -> Result<f64> {
            self.cargo(package, &["fetch"], "clean")?;
            let mut least = f64::INFINITY;
            for _ in 0..3 {
                self.cargo(package, &["clean"], "clean")?;
                let start = Instant::now();
                self.cargo(package, &["build"], "clean")?;
                least = least.min(start.elapsed().as_secs_f64());
            }
            Ok(least)
        };
        Ok(seconds(package)? - seconds(&empty_package())?)
    }

    pub fn kib(&self, program: &Program) -> Result<u64> {
        Ok(fs::metadata(&program.0)?.len().saturating_sub(fs::metadata(&self.empty.0)?.len())
            / 1024)
    }

    pub fn instructions(&self, program: &Program, line: &[String]) -> Result<u64> {
        Ok(self.callgrind(program, line)?.saturating_sub(self.callgrind(&self.empty, line)?))
    }

    fn callgrind(&self, program: &Program, line: &[String]) -> Result<u64> {
        // Start-up code reads the program's path, so all run under the same one.
        let (copy, profile) = (self.folder.join("program"), self.folder.join("callgrind.out"));
        fs::copy(&program.0, &copy)?;
        let mut valgrind = Command::new("valgrind");
        in_germany(&mut valgrind).envs(std::env::var_os("PATH").map(|path| ("PATH", path)));
        valgrind.arg("--tool=callgrind").arg(format!("--callgrind-out-file={}", profile.display()));
        // Some peers end help with a failing status, and `expect` has checked the other lines.
        valgrind.arg(copy).args(line).output().map_err(|error| format!("valgrind: {error}"))?;
        let profile = fs::read_to_string(profile)?;
        let total = profile.lines().find_map(|line| line.strip_prefix("summary: "));
        Ok(total.ok_or("no summary in the profile")?.trim().parse()?)
    }
}
