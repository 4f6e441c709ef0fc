//! Rules between flags.

mod apply;
mod check;
mod excuses;
mod order;
mod precedence;
mod targets;

use std::borrow::Cow;
use std::sync::Arc;

pub(crate) use check::{check, check_excuses};
pub(super) use excuses::excusing_commands;

use crate::definition::{Flag, GroupKind, Rule, Text};
use crate::result::Scope;

/// What [`Rule::RequiredIf`] holds.
struct Condition(Box<dyn Fn(&Scope<'_>) -> bool + Send + Sync>);

/// *Rules* are checks between flags. They name a flag by its [canonical name](Self::name). A
/// *group* is all the flags that give the same name to [`mutex`](Self::mutex) or a method like it.
///
/// A flag that only has its default, or a switch that is set to false, does not count as given. A
/// rule may name a flag of a command above or below, and applies only if that command is typed.
///
/// If two conflicting flags come from different [sources](crate::Source), there is no error. The
/// value from the weaker source is dropped, so a flag on the command line overrules a variable.
impl Flag {
    /// Requires the flag when `condition` is true of the other values.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let key = Flag::value::<String>("key").required_if(|all| all.get("port") == Some(443_u16));
    /// let parser = Parser::new(Command::new("app").flatten([key, Flag::value::<u16>("port")]));
    /// assert!(parser.try_parse_str("--port 80").is_ok());
    /// assert!(parser.try_parse_str("--port 443").is_err());
    /// ```
    #[doc(alias("required_if_eq", "requires_if", "requires_ifs"))]
    #[doc(alias("required_if_eq_any", "required_if_eq_all"))]
    #[doc(alias = "required_unless_present_all")]
    pub fn required_if(
        self,
        condition: impl Fn(&Scope<'_>) -> bool + Send + Sync + 'static,
    ) -> Self {
        self.rule(Rule::RequiredIf(Arc::new(Condition(Box::new(condition)))))
    }

    /// Requires the flag when `target` is given: a flag, or a command by its name or path.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let flags = [Flag::value::<String>("key").required_on("tls"), Flag::switch("tls")];
    /// let parser = Parser::new(Command::new("app").flatten(flags));
    /// assert!(parser.try_parse_str("").is_ok());
    /// assert!(parser.try_parse_str("--tls").is_err());
    /// ```
    pub fn required_on(self, target: impl Into<Cow<'static, str>>) -> Self {
        self.rule(Rule::RequiredOn(target.into()))
    }

    /// Puts the flag in a group of which at most one may be given.
    ///
    /// ```
    /// use goopt::{Command, ErrorKind, Flag, Parser};
    ///
    /// let flags = [Flag::switch("json").mutex("format"), Flag::switch("csv").mutex("format")];
    /// let parser = Parser::new(Command::new("app").flatten(flags));
    /// assert!(parser.try_parse_str("--json").is_ok());
    /// let stop = parser.try_parse_str("--json --csv").unwrap_err();
    /// assert_eq!(stop.errors()[0].kind(), ErrorKind::Conflict);
    /// ```
    #[doc(alias = "ArgGroup")]
    pub fn mutex(self, group: impl Into<Cow<'static, str>>) -> Self {
        self.in_group_of(group.into(), GroupKind::AtMostOne)
    }

    /// Puts the flag in a group of which exactly one must be given.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let flags =
    ///     [Flag::switch("on").exactly_one("state"), Flag::switch("off").exactly_one("state")];
    /// let parser = Parser::new(Command::new("app").flatten(flags));
    /// assert!(parser.try_parse_str("--on").is_ok());
    /// assert!(parser.try_parse_str("").is_err());
    /// assert!(parser.try_parse_str("--on --off").is_err());
    /// ```
    pub fn exactly_one(self, group: impl Into<Cow<'static, str>>) -> Self {
        self.in_group_of(group.into(), GroupKind::ExactlyOne)
    }

    /// Makes it an error to give both this flag and `flag`. If `flag` names a group, this flag
    /// conflicts with each of its other members.
    ///
    /// ```
    /// use goopt::{Command, ErrorKind, Flag, Parser};
    ///
    /// let flags = [Flag::switch("quiet").conflicts("verbose"), Flag::switch("verbose")];
    /// let parser = Parser::new(Command::new("app").flatten(flags));
    /// let stop = parser.try_parse_str("--quiet --verbose").unwrap_err();
    /// assert_eq!(stop.errors()[0].kind(), ErrorKind::Conflict);
    /// ```
    #[doc(alias("conflicts_with", "conflicts_with_all"))]
    pub fn conflicts(self, flag: impl Into<Cow<'static, str>>) -> Self {
        self.rule(Rule::Conflicts(flag.into())).with_precedence()
    }

    /// Makes it an error to give this flag without `flag`. If `flag` names a group, any one member
    /// is enough.
    ///
    /// ```
    /// use goopt::{Command, ErrorKind, Flag, Parser};
    ///
    /// let flags = [Flag::switch("verify").requires("tls"), Flag::switch("tls")];
    /// let parser = Parser::new(Command::new("app").flatten(flags));
    /// assert!(parser.try_parse_str("--verify --tls").is_ok());
    /// let stop = parser.try_parse_str("--verify").unwrap_err();
    /// assert_eq!(stop.errors()[0].kind(), ErrorKind::MissingRequirement);
    /// ```
    #[doc(alias = "requires_all")]
    pub fn requires(self, flag: impl Into<Cow<'static, str>>) -> Self {
        self.rule(Rule::Requires(flag.into()))
    }

    /// Warns if this flag is given while `flag` has none of `values`. Letter case is ignored. If
    /// `values` is empty, it warns if `flag` is not given. Unlike [`requires`](Self::requires), it
    /// never stops the program.
    ///
    /// ```
    /// use goopt::{Command, ErrorKind, Flag, Parser};
    ///
    /// let flags = [Flag::switch("pretty").depends("to", &["json"]), Flag::value::<String>("to")];
    /// let parser = Parser::new(Command::new("app").flatten(flags));
    /// let parsed = parser.try_parse_str("--pretty --to csv")?;
    /// assert_eq!(parsed.warnings()[0].kind(), ErrorKind::UnmetDependency);
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    pub fn depends(self, flag: impl Into<Cow<'static, str>>, values: &[&str]) -> Self {
        let values = values.iter().map(|&value| value.to_owned()).collect();
        self.rule(Rule::Depends { flag: flag.into(), values })
    }

    /// Requires the flag unless `target` is given: a flag, a member of a group, or a command by its
    /// name or path. If this is called several times, any one is enough.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let flags = [Flag::value::<String>("name").required_unless("all"), Flag::switch("all")];
    /// let parser = Parser::new(Command::new("app").flatten(flags));
    /// assert!(parser.try_parse_str("--all").is_ok());
    /// assert!(parser.try_parse_str("").is_err());
    /// ```
    #[doc(alias("required_unless_present", "required_unless_present_any"))]
    pub fn required_unless(self, target: impl Into<Cow<'static, str>>) -> Self {
        self.rule(Rule::RequiredUnless(target.into()))
    }

    /// Adds an explanation to the error that the flag is missing. The [derived key](Self::key)
    /// `<stem>.reason` translates it.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let key = Flag::value::<String>("key")
    ///     .required_if(|scope| scope.get("tls") == Some(true))
    ///     .reason("TLS needs a private key.");
    /// let parser = Parser::new(Command::new("serve").flatten([Flag::switch("tls"), key]));
    /// assert!(parser.try_parse_str("--tls").unwrap_err().to_string().contains("private key"));
    /// ```
    pub fn reason(mut self, text: impl Into<Cow<'static, str>>) -> Self {
        self.extra_mut().reason = Some(text.into());
        self
    }

    /// Puts the flag in a group of which one or more must be given.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let parts = ["docs", "code"].map(|name| Flag::switch(name).at_least_one("part"));
    /// let parser = Parser::new(Command::new("build").flatten(parts));
    /// assert!(parser.try_parse_str("--docs --code").is_ok());
    /// assert!(parser.try_parse_str("").is_err());
    /// ```
    pub fn at_least_one(self, group: impl Into<Cow<'static, str>>) -> Self {
        self.in_group_of(group.into(), GroupKind::AtLeastOne)
    }

    /// Puts the flag in a group that has no rule of its own. Other flags' rules can then name the
    /// group to mean any of its members.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let format = |name| Flag::switch(name).in_group("format");
    /// let flags = [format("json"), format("xml"), Flag::switch("pretty").requires("format")];
    /// let parser = Parser::new(Command::new("app").flatten(flags));
    /// assert!(parser.try_parse_str("--pretty --xml").is_ok());
    /// assert!(parser.try_parse_str("--pretty").is_err());
    /// ```
    #[doc(alias("group", "groups", "multiple"))]
    pub fn in_group(self, group: impl Into<Cow<'static, str>>) -> Self {
        self.in_group_of(group.into(), GroupKind::Plain)
    }

    /// Makes the flag one that must be given alone. Any other flag of its command, or of a
    /// subcommand that inherits it, is then an error, and none of them is required.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let flags = [Flag::switch("list").exclusive(), Flag::value::<u16>("port").required()];
    /// let parser = Parser::new(Command::new("app").flatten(flags));
    /// assert!(parser.try_parse_str("--list").is_ok());
    /// assert!(parser.try_parse_str("--list --port 80").is_err());
    /// ```
    pub fn exclusive(self) -> Self {
        self.rule(Rule::Exclusive).with_precedence().excuses_required()
    }

    pub(super) fn in_group_of(self, name: Text, kind: GroupKind) -> Self {
        let mut flag = self.rule(Rule::Group { name, kind });
        if kind.is_required() {
            flag.extra_mut().attachments.set(crate::help::UsageOfRules::LINKED);
        }
        if kind.is_exclusive() { flag.with_precedence() } else { flag }
    }

    fn with_precedence(mut self) -> Self {
        self.passes_mut().precedence = Some(precedence::drop_lower_sources);
        self
    }

    fn rule(mut self, rule: Rule) -> Self {
        self.extra_mut().rules.push(rule);
        self.passes_mut().rules = Some(apply::apply_rules);
        self
    }
}
