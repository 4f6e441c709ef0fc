//! Whether a plural form has to show its count.

use goopt_catalog::plural::Category;

use crate::model::Forms;

/// What a text owes to the number that it is chosen for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Count {
    /// It is no plural form.
    None,
    /// It is shown for exactly one whole number, or never, and so may spell the number out.
    Optional,
    /// Without the count, users would read a wrong number.
    Needed,
}

impl Count {
    /// If `zero_is_taken`, a form `zero` is shown for 0, whatever the language's rules say.
    pub(super) fn of(form: Option<Category>, forms: &Forms, zero_is_taken: bool) -> Self {
        let Some(form) = form else { return Self::None };
        let is_its_own = |number: &&u32| !zero_is_taken || form == Category::Zero || **number != 0;
        // `other` also stands in for the forms that a file lacks, but that has a finding of its own.
        let is_single = forms.first_numbers(form).iter().filter(is_its_own).count() == 1;
        if is_single || !forms.all.contains(&form) { Self::Optional } else { Self::Needed }
    }
}
