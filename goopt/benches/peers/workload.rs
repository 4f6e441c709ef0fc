//! The command lines that every library is given.

/// What a flag holds.
#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Switch,
    Text,
    Path,
    /// A `u32` with a default.
    Number,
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
    /// How many commands have `fields`; with none, the root has them.
    pub commands: usize,
    pub fields: Vec<Field>,
}

/// The command that the large line invokes.
pub const TYPED_COMMAND: usize = 57;
/// How many fields, from the first on, a line sets.
const GIVEN: usize = 6;

impl Kind {
    pub fn rust_type(self) -> &'static str {
        match self {
            Self::Switch => "bool",
            Self::Text => "Option<String>",
            Self::Path => "Option<std::path::PathBuf>",
            Self::Number => "u32",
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
        Self { name: "small", commands: 0, fields: fields.map(field).into() }
    }

    /// 100 commands of 20 described flags each.
    pub fn large() -> Self {
        let field = |index: usize| Field {
            name: format!("flag{index}"),
            kind: [Kind::Switch, Kind::Text, Kind::Number][index % 3],
            about: format!("Sets option {index}"),
        };
        Self { name: "large", commands: 100, fields: (0..20).map(field).collect() }
    }

    /// A field's description, which differs from command to command as real ones do.
    pub fn about(&self, command: usize, field: &Field) -> String {
        match self.commands {
            0 => field.about.clone(),
            _ => format!("{} of command {command}", field.about),
        }
    }

    /// The fields that the line sets, and that the programs print.
    pub fn given(&self) -> &[Field] {
        &self.fields[..GIVEN]
    }

    pub fn line(&self, in_german: bool) -> Vec<String> {
        let spell =
            |name: &str| if in_german { crate::locales::name("de", name) } else { name.to_owned() };
        let mut words = Vec::new();
        words.extend((self.commands > 0).then(|| spell(&format!("command{TYPED_COMMAND}"))));
        for field in self.given() {
            words.extend((field.kind != Kind::Files).then(|| format!("--{}", spell(&field.name))));
            words.extend(field.kind.sample().0.iter().map(|&word| word.to_owned()));
        }
        words
    }

    pub fn expected(&self) -> String {
        let values: Vec<&str> = self.given().iter().map(|field| field.kind.sample().1).collect();
        format!("({})", values.join(", "))
    }
}
