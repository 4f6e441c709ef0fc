//! What a `complete` function offers.

/// One value offered on Tab, made from a string or from a pair of value and description.
///
/// The shell adds no space after a value that ends in `/`, `=` or `:`, so the user can type on.
///
/// ```
/// use goopt::Candidate;
///
/// let branch = Candidate::from(("main", "The default branch"));
/// assert_eq!((branch.value(), branch.description()), ("main", "The default branch"));
/// ```
#[doc(alias = "CompletionCandidate")]
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Candidate {
    pub(crate) value: String,
    pub(crate) description: String,
}

impl Candidate {
    /// The text that Tab inserts.
    #[must_use]
    pub fn value(&self) -> &str {
        &self.value
    }

    /// What the shell lists beside the value. It is empty if there is none.
    #[must_use]
    pub fn description(&self) -> &str {
        &self.description
    }
}

impl From<String> for Candidate {
    fn from(value: String) -> Self {
        Self { value, description: String::new() }
    }
}

impl From<&str> for Candidate {
    fn from(value: &str) -> Self {
        value.to_owned().into()
    }
}

impl<V: Into<String>, D: Into<String>> From<(V, D)> for Candidate {
    fn from((value, description): (V, D)) -> Self {
        Self { value: value.into(), description: description.into() }
    }
}
