//! Which of the given arguments makes a missing one required. clap's error does not tell.

use std::ffi::OsStr;

use ::clap::parser::ValueSource;
use ::clap::{Arg, ArgMatches, Id};

use super::inspect;
use super::route::Route;

/// A given argument, with its value if only that value has the effect.
pub(super) struct Trigger<'a> {
    pub(super) arg: &'a Arg,
    pub(super) value: Option<&'a OsStr>,
}

/// What requires the argument or group `missing` of the route's last command. `matches` are the
/// whole line's, from a parse that ignores errors.
pub(super) fn trigger<'a>(
    route: &Route<'a>,
    matches: &'a ArgMatches,
    missing: &Id,
) -> Option<Trigger<'a>> {
    let command = route.last();
    let target = command.get_arguments().find(|arg| arg.get_id() == missing);
    let mut required_groups = command.get_groups().filter(|group| group.is_required_set());
    if target.is_some_and(Arg::is_required_set) || required_groups.any(|g| g.get_id() == missing) {
        return None;
    }
    let mut above = route.upwards().skip(1);
    let matches = above.try_fold(matches, |level, _| Some(level.subcommand()?.1))?;
    let is_given = |arg: &&Arg| {
        matches.ids().any(|id| id == arg.get_id())
            && matches.value_source(arg.get_id().as_str()) != Some(ValueSource::DefaultValue)
    };
    command.get_arguments().filter(is_given).find_map(|arg| {
        let mut groups = route.groups().filter(|(_, members)| members.contains(&arg));
        if inspect::requires(arg, missing)
            || groups.any(|(group, _)| inspect::group_requires(group, missing))
        {
            return Some(Trigger { arg, value: None });
        }
        let value = matches.get_raw(arg.get_id().as_str())?.find(|value| {
            inspect::requires_if(arg, value, missing)
                || target.is_some_and(|it| inspect::is_required_if(it, arg.get_id(), value))
        })?;
        Some(Trigger { arg, value: Some(value) })
    })
}
