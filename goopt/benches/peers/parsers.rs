//! The same program, written for each parser.

use crate::locales;
use crate::workload::{Field, Kind, TYPED_COMMAND, Workload, command_about};
use crate::workspace::{Package, goopt_dependency, main_function};

#[derive(Clone, Copy, PartialEq)]
pub enum Library {
    Goopt,
    Clap,
    Argh,
    Bpaf,
    Palc,
}

impl Library {
    pub const ALL: [Self; 5] = [Self::Goopt, Self::Clap, Self::Argh, Self::Bpaf, Self::Palc];

    pub fn name(self) -> &'static str {
        match self {
            Self::Goopt => "goopt",
            Self::Clap => "clap",
            Self::Argh => "argh",
            Self::Bpaf => "bpaf",
            Self::Palc => "palc",
        }
    }

    /// bpaf's time grows with the square of the arguments, so 100,000 take too long to wait for.
    pub fn is_linear(self) -> bool {
        self != Self::Bpaf
    }

    fn dependency(self) -> String {
        match self {
            Self::Goopt => goopt_dependency(""),
            Self::Clap => r#"clap = { version = "4.6", features = ["derive"] }"#.into(),
            Self::Argh => r#"argh = "0.1""#.into(),
            Self::Bpaf => r#"bpaf = { version = "0.9", features = ["derive"] }"#.into(),
            Self::Palc => r#"palc = "0.0.2""#.into(),
        }
    }

    fn field_attribute(self, field: &Field) -> &'static str {
        match (self, field.kind) {
            (Self::Goopt, Kind::Number) => r#"#[goopt(default = "4")]"#,
            (Self::Goopt, Kind::Files) => "#[goopt(pos = 0)]",
            (Self::Goopt, _) | (Self::Clap | Self::Palc, Kind::Files) => "",
            (Self::Clap | Self::Palc, Kind::Number) => r#"#[arg(long, default_value = "4")]"#,
            (Self::Clap | Self::Palc, _) => "#[arg(long)]",
            (Self::Argh, Kind::Switch) => "#[argh(switch)]",
            (Self::Argh, Kind::Number) => r#"#[argh(option, default = "4")]"#,
            (Self::Argh, Kind::Files) => "#[argh(positional)]",
            (Self::Argh, _) => "#[argh(option)]",
            (Self::Bpaf, Kind::Number) => "#[bpaf(long, fallback(4))]",
            (Self::Bpaf, Kind::Files) => "#[bpaf(positional)]",
            (Self::Bpaf, _) => "#[bpaf(long)]",
        }
    }

    /// What stands before the root struct, the command field and the enum, and the call that parses.
    fn frame(self, is_translated: bool) -> [&'static str; 4] {
        match self {
            Self::Goopt => [
                match is_translated {
                    true => r#"#[derive(goopt::Args)] #[goopt(namekey, locales = "locales")]"#,
                    false => "#[derive(goopt::Args)]",
                },
                "#[goopt(command)]",
                "#[derive(goopt::Commands)] #[goopt(namekey)]",
                "<Cli as goopt::Args>::parse()",
            ],
            Self::Clap => [
                "#[derive(clap::Parser)]",
                "#[command(subcommand)]",
                "#[derive(clap::Subcommand)] #[command(defer = true)]",
                "<Cli as clap::Parser>::parse()",
            ],
            Self::Argh => [
                "#[derive(argh::FromArgs)]",
                "#[argh(subcommand)]",
                "#[derive(argh::FromArgs)] #[argh(subcommand)]",
                "argh::from_env::<Cli>()",
            ],
            Self::Bpaf => [
                "#[derive(Clone, bpaf::Bpaf)] #[bpaf(options)]",
                "#[bpaf(external)]",
                "#[derive(Clone, bpaf::Bpaf)]",
                "cli().run()",
            ],
            Self::Palc => [
                "#[derive(palc::Parser)]",
                "#[command(subcommand)]",
                "#[derive(palc::Subcommand)]",
                "<Cli as palc::Parser>::parse()",
            ],
        }
    }

    /// A command's variant, and what stands before its struct.
    fn command(self, index: usize) -> (String, String) {
        let about = self.doc(&command_about(index));
        let variant = format!("{about} Command{index}(Command{index}),");
        match self {
            Self::Goopt => (variant, "#[derive(goopt::Args)] #[goopt(namekey)]".into()),
            Self::Clap => (variant, "#[derive(clap::Args)]".into()),
            Self::Palc => (
                format!("Command{index}(Command{index}),"),
                format!("{about} #[derive(palc::Args)]"),
            ),
            Self::Argh => (
                variant,
                format!(
                    r#"{about} #[derive(argh::FromArgs)] #[argh(subcommand, name = "command{index}")]"#
                ),
            ),
            Self::Bpaf => (
                format!(
                    "{about} #[bpaf(command)] Command{index}(#[bpaf(external(command{index}))] Command{index}),"
                ),
                "#[derive(Clone, bpaf::Bpaf)]".into(),
            ),
        }
    }

    /// argh insists on a lower-case first letter.
    fn doc(self, text: &str) -> String {
        format!("/// {}\n", if self == Self::Argh { text.to_lowercase() } else { text.to_owned() })
    }
}

pub fn package(library: Library, workload: &Workload, languages: usize) -> Package {
    let mut name = format!("{}-{}", library.name(), workload.name);
    let mut files = Vec::new();
    if library == Library::Goopt {
        name += &format!("-{languages:02}");
        files = locales::files(workload, languages);
    }
    Package {
        name,
        dependencies: library.dependency(),
        source: source(library, workload, true),
        files,
    }
}

/// goopt with no feature but `derive`, and so in English.
pub fn derive_only(workload: &Workload) -> Package {
    Package {
        name: format!("goopt-{}-derive", workload.name),
        dependencies: goopt_dependency(r#", default-features = false, features = ["derive"]"#),
        source: source(Library::Goopt, workload, false),
        files: Vec::new(),
    }
}

fn source(library: Library, workload: &Workload, is_translated: bool) -> String {
    let declare = |fields: &[Field]| -> String {
        let declare = |field: &Field| {
            let (doc, attribute) = (library.doc(&field.about), library.field_attribute(field));
            format!("{doc}{attribute} {}: {},\n", field.name, field.kind.rust_type())
        };
        fields.iter().map(declare).collect()
    };
    let [root, command_field, action, parse] = library.frame(is_translated);
    let values: String =
        workload.given().iter().map(|field| format!("&given.{}, ", field.name)).collect();
    let mut text = format!("{}{root} struct Cli {{\n", library.doc("Works through a pipeline"));
    let given = if workload.commands.is_empty() {
        text += &format!("{}}}\n", declare(&workload.fields));
        "let given = &cli;".to_owned()
    } else {
        let commands: Vec<_> =
            (0..workload.commands.len()).map(|index| library.command(index)).collect();
        let variants: String = commands.iter().map(|(variant, _)| format!("{variant}\n")).collect();
        text +=
            &format!("{command_field} action: Action }}\n{action} enum Action {{\n{variants}}}\n");
        for (index, (_, attributes)) in commands.iter().enumerate() {
            let fields = declare(&workload.commands[index]);
            text += &format!("{attributes} struct Command{index} {{\n{fields}}}\n");
        }
        format!("let Action::Command{TYPED_COMMAND}(given) = &cli.action else {{ return }};")
    };
    // A real program has messages of its own, and one with a number needs the most code.
    let count = "std::env::args_os().len()";
    let message = match library == Library::Goopt && is_translated {
        true => format!(r#"goopt::t!("{}", count = {count})"#, locales::COUNT_KEY),
        false => format!(r#"format!("Values: {{}}", {count})"#),
    };
    text + &main_function(
        &format!("let cli = std::hint::black_box({parse}); {given}"),
        &format!("(({values}), {message})"),
    )
}
