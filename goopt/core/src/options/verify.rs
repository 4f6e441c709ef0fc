//! The application's own check of a whole command.

use crate::definition::Command;
use crate::error::{ErrorKind, OUTSIDE};
use crate::evaluate::{Evaluation, Passes};
use crate::i18n::Message;
use crate::result::Scope;

type Check = dyn Fn(&Scope<'_>) -> Result<(), Message> + Send + Sync;

struct Verifier(Box<Check>);

impl Command {
    /// Adds a check of the command's values together, for a condition that no rule expresses. It
    /// runs once each value is valid and all rules hold. Its error is shown as a usage error, in
    /// the user's language and with exit status 2.
    ///
    /// ```
    /// use goopt::{Command, ErrorKind, Flag, Parser, message};
    ///
    /// let flags = [Flag::value::<u8>("from").default("0"), Flag::value::<u8>("to").default("9")];
    /// let root = Command::new("count").flatten(flags).verify(|scope| {
    ///     if scope.get::<u8>("from") <= scope.get("to") { Ok(()) } else { Err(message!("backwards")) }
    /// });
    /// let stop = Parser::new(root).try_parse_str("--from 5 --to 1").unwrap_err();
    /// assert_eq!(stop.errors()[0].kind(), ErrorKind::Rejected);
    /// ```
    #[doc(alias = "args_conflicts_with_subcommands")]
    pub fn verify(
        mut self,
        check: impl Fn(&Scope<'_>) -> Result<(), Message> + Send + Sync + 'static,
    ) -> Self {
        let attachments = &mut self.extra_mut().attachments;
        attachments.set(Verifier(Box::new(check)));
        attachments.edit::<Passes>().verify = Some(verify);
        self
    }
}

fn verify(Evaluation { line, report, .. }: &mut Evaluation, index: usize) {
    let command = &line.at(index).command;
    if let Some(Verifier(check)) = command.attached()
        && !report.has_errors()
        && let Err(message) = check(&Scope::new(line, index))
    {
        report.add(OUTSIDE, ErrorKind::Rejected, command.name(), message);
    }
}
