//! The command lines that every library is given.

/// What a flag holds.
#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Switch,
    Text,
    Path,
    /// A `u32` with a default.
    Number,
    Size,
    Fraction,
    /// A flag that may be repeated.
    Texts,
    /// Positionals.
    Files,
}

pub struct Field {
    pub name: String,
    pub kind: Kind,
    pub about: String,
}

pub struct Workload {
    pub name: &'static str,
    /// The fields of the program itself.
    pub fields: Vec<Field>,
    /// The fields of each command.
    pub commands: Vec<Vec<Field>>,
}

/// A command line, and the locale of the user who types it.
#[derive(Clone)]
pub struct Line {
    pub words: Vec<String>,
    pub locale: &'static str,
}

impl Line {
    /// The line as a German user types it.
    pub fn of(words: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self { words: words.into_iter().map(Into::into).collect(), locale: "de_DE.UTF-8" }
    }

    pub fn empty() -> Self {
        Self::of(Vec::<String>::new())
    }

    pub fn typed_in(self, locale: &'static str) -> Self {
        Self { locale, ..self }
    }
}

/// The command that the large line invokes.
pub const TYPED_COMMAND: usize = 57;
/// How many fields, from the first on, a line sets.
const GIVEN: usize = 6;

pub fn command_about(index: usize) -> String {
    format!("Runs job number {index} of the pipeline")
}

impl Kind {
    pub fn rust_type(self) -> &'static str {
        match self {
            Self::Switch => "bool",
            Self::Text => "Option<String>",
            Self::Path => "Option<std::path::PathBuf>",
            Self::Number => "u32",
            Self::Size => "Option<u64>",
            Self::Fraction => "Option<f64>",
            Self::Texts => "Vec<String>",
            Self::Files => "Vec<std::path::PathBuf>",
        }
    }

    /// The words that follow the flag, and the field's value as `Debug` then shows it.
    fn sample(self) -> (&'static [&'static str], &'static str) {
        match self {
            Self::Switch => (&[], "true"),
            Self::Text => (&["nightly"], r#"Some("nightly")"#),
            Self::Path => (&["out.txt"], r#"Some("out.txt")"#),
            Self::Number => (&["8"], "8"),
            Self::Size => (&["4096"], "Some(4096)"),
            Self::Fraction => (&["0.5"], "Some(0.5)"),
            Self::Texts => (&["red"], r#"["red"]"#),
            Self::Files => (&["a.txt", "b.txt", "c.txt"], r#"["a.txt", "b.txt", "c.txt"]"#),
        }
    }
}

impl Workload {
    /// Five flags and a list of files.
    pub fn small() -> Self {
        let fields = [
            ("verbose", Kind::Switch, "Print more detail"),
            ("force", Kind::Switch, "Overwrite files that exist"),
            ("output", Kind::Path, "Write the report to this file"),
            ("jobs", Kind::Number, "How many files to work on at once"),
            ("label", Kind::Text, "A name for this run"),
            ("files", Kind::Files, "The files to read"),
        ];
        let field = |(name, kind, about): (&str, _, &str)| Field {
            name: name.into(),
            kind,
            about: about.into(),
        };
        Self { name: "small", fields: fields.map(field).into(), commands: Vec::new() }
    }

    /// 100 commands of 20 described flags each. No two commands have the same row of types, or the
    /// compiler would merge their code, which it cannot do in a real program.
    pub fn large() -> Self {
        use Kind::{Fraction, Number, Path, Size, Switch, Text, Texts};
        const KINDS: [Kind; 10] =
            [Switch, Switch, Switch, Text, Text, Path, Number, Size, Fraction, Texts];
        let field = |command: usize, index: usize| {
            // Fibonacci hashing scatters the types, and gives the same program every time.
            let hash = ((command * 20 + index).pow(2) as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15);
            Field {
                name: format!("flag{index}"),
                kind: KINDS[(hash >> 32) as usize % KINDS.len()],
                about: format!("Sets option {index} of command {command}"),
            }
        };
        let command = |command| (0..20).map(|index| field(command, index)).collect();
        Self { name: "large", fields: Vec::new(), commands: (0..100).map(command).collect() }
    }

    /// The fields that the line sets, and that the programs print.
    pub fn given(&self) -> &[Field] {
        &self.commands.get(TYPED_COMMAND).unwrap_or(&self.fields)[..GIVEN]
    }

    pub fn line(&self) -> Line {
        self.line_in("en")
    }

    pub fn german_line(&self) -> Line {
        self.line_in("de")
    }

    /// The line with a letter missing from its command, and the name that was meant.
    pub fn mistyped_command(&self) -> Option<(Line, String)> {
        self.commands.get(TYPED_COMMAND)?;
        let mut line = self.line();
        let meant = line.words[0].clone();
        line.words[0].remove(2);
        Some((line, meant))
    }

    fn line_in(&self, language: &str) -> Line {
        let spell = |name: &str| crate::locales::name(language, name);
        let mut words = Vec::new();
        words
            .extend((!self.commands.is_empty()).then(|| spell(&format!("command{TYPED_COMMAND}"))));
        for field in self.given() {
            words.extend((field.kind != Kind::Files).then(|| format!("--{}", spell(&field.name))));
            words.extend(field.kind.sample().0.iter().map(|&word| word.to_owned()));
        }
        Line::of(words)
    }

    pub fn expected(&self) -> String {
        let values: Vec<&str> = self.given().iter().map(|field| field.kind.sample().1).collect();
        format!("({})", values.join(", "))
    }
}
