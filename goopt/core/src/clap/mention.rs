//! From clap's rendering of an argument, which is all that its errors hold, to goopt's.

use ::clap::Arg;

use super::errors::Explainer;
use super::route::{Route, answers_to};
use super::texts::source_names;
use crate::lex::{self, Token};
use crate::text::escape;

impl<'a> Route<'a> {
    /// The nearest argument that clap renders as `shown`, and the route to the command with it.
    pub(super) fn find(&self, shown: &str) -> Option<(Self, &'a Arg)> {
        // The brackets and dots around a positional depend on where it is shown.
        let bare = |text: &str| text.replace(['<', '>', '[', ']'], "").replace("...", "");
        let is_it = |arg: &&Arg| match arg.is_positional() {
            true => {
                let own = [bare(&arg.to_string()), source_names(arg).join(" ")];
                own.contains(&bare(shown.trim_start_matches("-- ")))
            }
            false => arg.to_string() == shown,
        };
        self.upwards().find_map(|route| {
            let arg = route.last().get_arguments().find(is_it)?;
            Some((route, arg))
        })
    }
}

/// The members of a group that clap renders as `<a|b>`. A value's name may hold a bar too.
pub(super) fn members(shown: &str) -> Vec<&str> {
    let Some(inner) = shown.strip_prefix('<').and_then(|rest| rest.strip_suffix('>')) else {
        return vec![shown];
    };
    let mut depth = 0;
    let is_divider = |c| {
        depth += i32::from(matches!(c, '<' | '[')) - i32::from(matches!(c, '>' | ']'));
        c == '|' && depth == 0
    };
    inner.split(is_divider).collect()
}

impl Explainer<'_> {
    /// The canonical name of an argument.
    pub(super) fn name(&self, shown: &str) -> String {
        let found = self.route.find(shown);
        found.map_or(shown, |(_, arg)| arg.get_long().unwrap_or(arg.get_id().as_str())).to_owned()
    }

    /// An argument as the user has typed it, or else as help shows it.
    pub(super) fn mention(&self, shown: &str) -> String {
        let Some((route, arg)) = self.route.find(shown) else {
            return match &members(shown)[..] {
                [only] if *only == shown => escape(shown),
                members => members.iter().map(|m| self.mention(m)).collect::<Vec<_>>().join("|"),
            };
        };
        if arg.is_positional() {
            let names = route.value_names(arg);
            let names = names.iter().map(|name| format!("<{}>", name.plain(self.translator)));
            return names.collect::<Vec<_>>().join(" ");
        }
        let spelled = || route.spelled_flag(arg, self.translator).map(|name| format!("--{name}"));
        let short = || arg.get_short().map(|short| format!("-{short}"));
        self.as_typed(&route, arg).or_else(spelled).or_else(short).unwrap_or_default()
    }

    /// The same with the names of its values, for an error about those that are missing.
    pub(super) fn mention_with_values(&self, shown: &str) -> String {
        let mention = self.mention(shown);
        let Some((route, arg)) = self.route.find(shown) else { return mention };
        let label = route.argument_label(arg, self.translator);
        let name_end = label.as_str().find([' ', '=', '[']).filter(|_| !arg.is_positional());
        mention + name_end.map_or("", |end| &label.as_str()[end..])
    }

    /// The name of a flag, if a word of the line starts with it.
    pub(super) fn as_typed(&self, route: &Route<'_>, arg: &Arg) -> Option<String> {
        let mut translations = Vec::new();
        if let Some(label) = route.flag_label(arg) {
            let languages = &self.settings.languages;
            label.for_each_translation(languages, &mut |_, name| translations.push(name));
        }
        let short = arg.get_short().map(|short| format!("-{short}"));
        let words = self.typed.iter().map(|word| lex::token(word));
        words.take_while(|token| *token != Token::Terminator).find_map(|token| match token {
            Token::Long(lex::Named { name, .. })
                if answers_to(arg, &name) || translations.iter().any(|own| *own == name) =>
            {
                Some(format!("--{name}"))
            }
            Token::Short(named) if arg.get_short().is_some_and(|c| named.name.starts_with(c)) => {
                short.clone()
            }
            _ => None,
        })
    }
}
